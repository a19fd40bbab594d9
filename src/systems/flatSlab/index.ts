/** Flat slabs, with or without drop panels. */
import type { Review } from "../../mechanics/review";
import type { Basis } from "../../members/basis";
import { designStrips } from "../../members/slab/strips";
import { atEachPosition, longThenShort } from "../../model/grid";
import type { FlatSizes, FloorPlan } from "../../model/sizes";
import { type Bearings, supportsOf } from "../bearings";
import { leastFloorCost } from "../bound";
import { factoredLoad, type Floor, type FloorSystem } from "../floor";
import { sizeChecker } from "../sizeRules";
import { analyse, deadLoad } from "./analysis";
import { measure, overhangOf } from "./measure";
import { flatOutline } from "./outline";
import { punchingChecks } from "./punching";
import { deadAt, reactionFactor, supportAt } from "./supports";
import { transferBars } from "./transfer";
import { checkOneWayShear } from "./wideShear";

function design(basis: Basis, plan: FloorPlan<FlatSizes>, dead: number, wu: number, review: Review): Floor | undefined {
  const { grade, grid, sizes } = plan;
  const [long, short] = longThenShort(grid);
  const first = analyse(basis, plan, long, short, { dead, wu }, review.log);
  const second = analyse(basis, plan, short, long, { dead, wu }, review.log);
  const overhang = overhangOf(basis, sizes);
  const bars = designStrips(
    basis,
    {
      grade,
      thickness: sizes.slabThickness,
      supportWidth: sizes.columnWidth,
      overhang,
      dead,
      wu,
      directions: [first.direction, second.direction],
    },
    review,
  );
  if (review.abandoned) return undefined;
  const [x, y] = long.name === "X" ? [first.moments, second.moments] : [second.moments, first.moments];
  const supports = atEachPosition((position) => supportAt(basis, plan, position, x, y));
  const slab = { basis, plan, wu, bars, supports };
  checkOneWayShear(slab, review);
  const checkJoint = punchingChecks(slab, review);
  if (!review.abandoned) bars.runs.push(...transferBars(slab, review));
  if (review.abandoned) return undefined;

  const takeoff = measure(grid, sizes, overhang);
  takeoff.bars = bars.runs;
  const record: Bearings["record"] = (position, log) => supportAt(basis, plan, position, x, y, log);
  return { takeoff, supports: supportsOf(grid, { bearings: supports, record, checkJoint }) };
}

export function flatSlabSystem(basis: Basis, drops: boolean): FloorSystem<FlatSizes> {
  const { flatSlab } = basis.code;
  const method = basis.coefficients.flatSlab;
  const outline = flatOutline(basis, drops);
  const sizeNames: FloorSystem<FlatSizes>["sizeNames"] = drops
    ? ["slabThickness", "columnWidth", "dropThickness", "dropWidth"]
    : ["slabThickness", "columnWidth"];
  const limits: FloorSystem<FlatSizes>["limits"] = (name, grid, sizes) => {
    if (name === "dropWidth") return flatSlab.dropWidths(grid);
    if (name === "dropThickness") return { least: flatSlab.leastDropThickness(sizes.slabThickness), most: Infinity };
    if (name === "slabThickness") return { least: flatSlab.leastThickness(grid, drops), most: Infinity };
    return { least: flatSlab.leastColumnWidth(grid, basis.storeyHeight), most: Infinity };
  };
  const checkSizes = sizeChecker({ sizeNames, limits }, basis.code.name);
  return {
    blank: () => ({ system: "flat", slabThickness: 0, dropThickness: 0, dropWidth: 0, columnWidth: 0 }),
    sizeNames,
    limits,
    suits: method.suits,
    design(plan, review) {
      review.log?.open("Loads", "Slab");
      const dead = deadLoad(basis, plan, review.log);
      const wu = factoredLoad(basis, dead, review.log);
      review.log?.open("Analysis", "Floor");
      method.checkRange(plan.grid, dead, basis.loads.live, review);
      checkSizes(plan, review);
      flatSlab.checkThickness?.(plan.grid, plan.sizes.slabThickness, plan.sizes.columnWidth, drops, review);
      if (drops) flatSlab.checkDrop?.(plan.sizes, plan.sizes.columnWidth, review);
      return review.abandoned ? undefined : design(basis, plan, dead, wu, review);
    },
    leastCost: (low, high, budget) => leastFloorCost(outline, basis.rates, low, high, budget),
    leastDeadLoad: ({ position }, grid, low) =>
      reactionFactor(basis, position) * deadAt(basis, position, grid, low, overhangOf(basis, low)),
  };
}
