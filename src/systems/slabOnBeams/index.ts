/** A two-way solid slab with a beam on every grid line. */
import type { Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import type { BarRun } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import { designBeams } from "../../members/beam/beam";
import { leastAddedBeamCost, lightestBeam, lightestSlab, meanReach } from "../../members/leastBars";
import { atEachPosition, longThenShort } from "../../model/grid";
import type { FloorPlan, TwoWaySizes } from "../../model/sizes";
import { BarMemory } from "../barMemory";
import { supportsOf } from "../bearings";
import { leastFloorCost, type Outline, type Part } from "../bound";
import { factoredLoad, type Floor, type FloorSystem } from "../floor";
import { beamLimits, sizeChecker } from "../sizeRules";
import { beamsAlong, partitionLine, slabDeadLoad } from "./loads";
import { beamLength, measure, overhangOf } from "./measure";
import { designSlab } from "./slab";
import { leastDeadLoad, supportAt } from "./supports";

function withBeams(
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
    const { runs, topDiameter } = designBeams(basis, [inner, edge], crossingBar, review);
    if (review.abandoned) return undefined;
    bars.push(...runs);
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

function outlineOf(basis: Basis, memory: BarMemory<TwoWaySizes>): Outline<TwoWaySizes> {
  const { checkStiffness, topReach } = basis.code.solidSlab;
  const slab: Part<TwoWaySizes> = {
    lightest: ({ grid, sizes }, high) => 2 * lightestSlab(basis, grid, "two-way", sizes, high, meanReach(topReach)),
    memory,
  };
  const beams: Part<TwoWaySizes> = {
    lightest: ({ grid, sizes }, high) =>
      beamLength(grid) * lightestBeam(basis, sizes.beamWidth, sizes.beamDepth, high.beamDepth),
    // The shallowest beams' loads, between the widest columns.
    added({ grade, grid, sizes }, high) {
      if (!memory.settled(sizes, high)) return 0;
      const plan = { grade, grid, sizes: { ...sizes, columnWidth: high.columnWidth } };
      const [g, Gp] = [slabDeadLoad(basis, sizes.slabThickness), partitionLine(basis, grid)];
      return sum([grid.x, grid.y], (axis) => {
        const { edge, inner } = beamsAlong(basis, plan, axis, g, Gp);
        return sum([edge, inner], (beam) => leastAddedBeamCost(basis, beam, beam.b, high.beamDepth));
      });
    },
  };
  return {
    measure: (grid, sizes) => measure(grid, sizes, overhangOf(basis, sizes), []),
    trading: ["slabThickness", "beamWidth"],
    tradesEvenly: false,
    checkStoutest({ grid, sizes }, high, review) {
      // A thicker slab needs stiffer beams.
      if (sizes.slabThickness === high.slabThickness) checkStiffness?.(grid, high, review);
    },
    parts: [slab, beams],
  };
}

export function slabOnBeamsSystem(basis: Basis): FloorSystem<TwoWaySizes> {
  const { solidSlab } = basis.code;
  const method = basis.coefficients.solidSlab;
  const sizeNames = ["slabThickness", "beamWidth", "beamDepth", "columnWidth"] as const;
  const limits: FloorSystem<TwoWaySizes>["limits"] = (name, grid, sizes) => {
    if (name === "slabThickness") return { least: solidSlab.leastThickness(grid), most: Infinity };
    return beamLimits(basis.code, name, sizes);
  };
  const checkSizes = sizeChecker({ sizeNames, limits }, basis.code.name);
  const slab = new BarMemory<TwoWaySizes>(basis.rates, ["slabThickness", "beamWidth"], (plan, review) =>
    designSlab(basis, plan, review),
  );
  const outline = outlineOf(basis, slab);
  return {
    blank: () => ({ system: "on beams", slabThickness: 0, beamWidth: 0, beamDepth: 0, columnWidth: 0 }),
    sizeNames,
    limits,
    suits: method.suits,
    design(plan, review) {
      review.log?.open("Loads", "Slab");
      const dead = slabDeadLoad(basis, plan.sizes.slabThickness, review.log);
      factoredLoad(basis, dead, review.log);
      review.log?.open("Analysis", "Floor");
      method.checkRange(plan.grid, dead, basis.loads.live, review);
      checkSizes(plan, review);
      solidSlab.checkStiffness?.(plan.grid, plan.sizes, review);
      if (review.abandoned) return undefined;
      const bars = slab.reviewed(plan, review);
      return review.abandoned ? undefined : withBeams(basis, plan, dead, bars, review);
    },
    leastCost: (low, high, budget) => leastFloorCost(outline, basis.rates, low, high, budget),
    leastDeadLoad: ({ position }, grid, low) => leastDeadLoad(basis, position, grid, low),
  };
}
