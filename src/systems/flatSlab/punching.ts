import { rule } from "../../mechanics/check";
import { type Position, POSITIONS, punchingSection, type PunchingSection } from "../../mechanics/punchingSection";
import type { Log, Review } from "../../mechanics/review";
import type { Basis } from "../../members/basis";
import { checkPunching } from "../../members/joint/punching";
import type { SlabSteel } from "../../members/slab/section";
import { type SlabBars, steelAt } from "../../members/slab/strips";
import { POSITION_LABELS } from "../../model/columns";
import { areaAt } from "../../model/grid";
import type { FlatSizes, FloorPlan } from "../../model/sizes";
import { PLACE } from "../../model/stations";
import type { Bearings } from "../bearings";
import { overhangOf } from "./measure";
import { reactionFactor, recordTributaryArea } from "./supports";

const WITHIN_DROP = rule("column within its drop", "Geometry", "size");

export interface ReinforcedSlab {
  basis: Basis;
  plan: FloorPlan<FlatSizes>;
  wu: number;
  bars: SlabBars;
  supports: Bearings["bearings"];
}

/** At the column, where any drop counts in full. */
export function depthAtColumn({ sizes }: FloorPlan<FlatSizes>, { section }: SlabSteel): number {
  return section.d + (sizes.slabThickness + sizes.dropThickness - section.h);
}

/** The mean of the two top layers. */
export function punchingDepth({ plan, bars }: ReinforcedSlab, log?: Log): number {
  const [d1, d2] = bars.supports.map(([strip]) =>
    Math.min(depthAtColumn(plan, steelAt(strip, PLACE.firstSupport)), depthAtColumn(plan, strip[0])),
  );
  const d = (d1 + d2) / 2;
  log?.step("Mean of the two top layers", "d = (d1 + d2)/2", { d, d1, d2 }, "Geometry");
  return d;
}

/** What the most loaded column of a position carries. */
export function loadedArea({ basis, plan: { grid, sizes } }: ReinforcedSlab, position: Position, log?: Log): number {
  const e = overhangOf(basis, sizes);
  const [k, A1] = [reactionFactor(basis, position), areaAt(position, grid.x.span, grid.y.span, e)];
  if (log) recordTributaryArea(position, grid, e, log);
  if (k > 1) log?.step("With k for the end spans beside the column", "A = k*A1", { A: k * A1, k, A1 }, "Statics");
  return k * A1;
}

/** Punching round the columns and round the drops. */
export function punchingChecks(slab: ReinforcedSlab, review: Review): Bearings["checkJoint"] {
  const { basis, plan, wu, supports } = slab;
  const { grade, grid, sizes } = plan;
  const overhang = overhangOf(basis, sizes);
  review.log?.open("Punching", "Depth at the columns");
  const d = punchingDepth(slab, review.log);

  const check = (section: PunchingSection, trial: Review): void => {
    const { x, y, biaxial } = supports[section.position];
    const A = loadedArea(slab, section.position, trial.log);
    checkPunching(basis.code, { section, wu, A, moments: { x: x.moment, y: y.moment }, biaxial }, grade, trial);
  };

  const { dropThickness, dropWidth } = sizes;
  if (dropThickness === 0) return (position, width, trial) => check(punchingSection(position, width, d), trial);
  const slabDepth = Math.max(1, d - dropThickness);
  for (const position of POSITIONS) {
    if (grid.columns[position] === 0) continue;
    review.log?.open("Punching", `${POSITION_LABELS[position]}, edge of the drop`);
    const depths = { d: slabDepth, d1: d, td: dropThickness };
    review.log?.step("Depth of the slab", slabDepth > 1 ? "d = d1 - td" : "d = max(1, d1 - td)", depths, "Geometry");
    check(punchingSection(position, dropWidth, slabDepth, dropWidth / 2 + overhang), review);
  }
  return (position, width, trial) => {
    trial.check(WITHIN_DROP, width, dropWidth);
    check(punchingSection(position, width, d), trial);
  };
}
