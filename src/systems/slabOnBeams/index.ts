/** A two-way solid slab with a beam on every grid line. */
import type { Review } from "../../mechanics/review";
import type { BarRun } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import { designBeam } from "../../members/beam/beam";
import { atEachPosition, longThenShort } from "../../model/grid";
import type { FloorPlan, TwoWaySizes } from "../../model/sizes";
import { BarMemory } from "../barMemory";
import { supportsOf } from "../bearings";
import { factoredLoad, type Floor, type FloorSystem } from "../floor";
import { beamLimits, sizeChecker } from "../sizeRules";
import { leastSlabOnBeamsCost } from "./bound";
import { beamsAlong, partitionLine, slabDeadLoad } from "./loads";
import { measure, overhangOf } from "./measure";
import { designSlab } from "./slab";
import { leastDeadLoad, supportAt } from "./supports";

function designBeams(
  basis: Basis,
  plan: FloorPlan<TwoWaySizes>,
  g: number,
  slabBars: BarRun[],
  review: Review,
): Floor | undefined {
  const { grid, sizes } = plan;
  if (basis.loads.partitionsOnBeams) review.log?.open("Loads", "Partitions");
  const Gp = partitionLine(basis, grid, review.log);
  const alongX = beamsAlong(basis, plan, grid.x, g, Gp, review.log);
  const alongY = beamsAlong(basis, plan, grid.y, g, Gp, review.log);
  const bars = [...slabBars];
  // Over the columns, the longer beams' top bars lie outermost.
  let crossingBar = 0;
  for (const axis of longThenShort(grid)) {
    const { inner, edge } = axis === grid.x ? alongX : alongY;
    let topDiameter = 0;
    for (const beam of [inner, edge]) {
      if (beam.lines === 0) continue;
      const designed = designBeam(basis, beam, crossingBar, review);
      if (review.abandoned) return undefined;
      bars.push(...designed.runs);
      topDiameter = Math.max(topDiameter, designed.topDiameter);
    }
    crossingBar = topDiameter;
  }
  const overhang = overhangOf(basis, sizes);
  const cornerLoad = { dead: g * overhang ** 2, live: basis.loads.live * overhang ** 2 };
  const bearings = atEachPosition((position) => supportAt(basis, position, alongX, alongY, cornerLoad));
  return {
    takeoff: measure(grid, sizes, overhang, bars),
    supports: supportsOf(grid, {
      bearings,
      record: (position, log) => supportAt(basis, position, alongX, alongY, cornerLoad, log),
    }),
  };
}

export function slabOnBeamsSystem(basis: Basis): FloorSystem<TwoWaySizes> {
  const { solidSlab } = basis.code;
  const sizeNames = ["slabThickness", "beamWidth", "beamDepth", "columnWidth"] as const;
  const limits: FloorSystem<TwoWaySizes>["limits"] = (name, grid, sizes) => {
    if (name === "slabThickness") return { least: solidSlab.leastThickness(grid), most: Infinity };
    return beamLimits(basis.code, name, sizes);
  };
  const checkSizes = sizeChecker({ sizeNames, limits }, basis.code.name);
  const slab = new BarMemory<TwoWaySizes>(basis.rates, ["slabThickness", "beamWidth"], (plan, review) =>
    designSlab(basis, plan, review),
  );
  return {
    blank: () => ({ system: "on beams", slabThickness: 0, beamWidth: 0, beamDepth: 0, columnWidth: 0 }),
    sizeNames,
    limits,
    suits: solidSlab.suits,
    design(plan, review) {
      review.log?.open("Loads", "Slab");
      const dead = slabDeadLoad(basis, plan.sizes.slabThickness, review.log);
      factoredLoad(basis, dead, review.log);
      review.log?.open("Analysis", "Floor");
      solidSlab.checkRange(plan.grid, dead, basis.loads.live, review);
      checkSizes(plan, review);
      solidSlab.checkStiffness?.(plan.grid, plan.sizes, review);
      if (review.abandoned) return undefined;
      const bars = slab.reviewed(plan, review);
      return review.abandoned ? undefined : designBeams(basis, plan, dead, bars, review);
    },
    leastCost: (low, high, budget) => leastSlabOnBeamsCost(basis, slab, low, high, budget),
    leastDeadLoad: ({ position }, grid, low) => leastDeadLoad(basis, position, grid, low),
  };
}
