import { rule } from "../../mechanics/check";
import { outerAlong, POSITIONS, punchingSection, type PunchingSection } from "../../mechanics/punchingSection";
import type { Log, Review } from "../../mechanics/review";
import type { Basis } from "../../members/basis";
import type { SlabSteel } from "../../members/slab/section";
import type { SlabBars } from "../../members/slab/strips";
import { POSITION_LABELS } from "../../model/columns";
import { areaAt, type Grid } from "../../model/grid";
import type { FlatSizes, FloorPlan } from "../../model/sizes";
import { type Bearings, transferMoments } from "../bearings";
import { overhangOf } from "./measure";
import { reactionFactor, recordTributaryArea } from "./supports";

const WITHIN_DROP = rule("column within its drop", "Geometry", "size");

function recordSection(section: PunchingSection, grid: Grid, e: number, log: Log): void {
  const { position, support, depth: d, sideX: b1, sideY: b2 } = section;
  const outer = outerAlong(position);
  const side = (symbol: "b1" | "b2", axis: string, atEdge: boolean): void => {
    const b = atEdge ? { b1, b2 }[symbol] - d / 2 : support;
    const label = `Side along ${axis}; b is the support's ${atEdge ? "reach from the edge" : "width"}`;
    log.step(label, `${symbol} = b + d${atEdge ? "/2" : ""}`, { b1, b2, b, d }, "Geometry");
  };
  side("b1", "X", outer.x);
  side("b2", "Y", outer.y);
  recordTributaryArea(position, grid, e, log);
}

/** A flat slab with its bars chosen. */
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
  const [d1, d2] = bars.supports.map(([{ outerSupport, firstSupport }]) =>
    Math.min(depthAtColumn(plan, firstSupport), depthAtColumn(plan, outerSupport)),
  );
  const d = (d1 + d2) / 2;
  log?.step("Mean of the two top layers", "d = (d1 + d2)/2", { d, d1, d2 }, "Geometry");
  return d;
}

export function punchingForce({ basis, plan, wu }: ReinforcedSlab, section: PunchingSection, log?: Log): number {
  const { grid, sizes } = plan;
  const { position, sideX: b1, sideY: b2 } = section;
  const A = areaAt(position, grid.x.span, grid.y.span, overhangOf(basis, sizes));
  const k = reactionFactor(basis, position);
  const Q = wu * Math.max(0, k * A - b1 * b2);
  if (log) {
    const outside = `${k > 1 ? "k*" : ""}A - b1*b2`;
    const label = `Punching force${k > 1 ? "; k is for the end spans beside the column" : ""}`;
    log.step(label, Q > 0 ? `Q = wu*(${outside})` : `Q = wu*max(0, ${outside})`, { Q, wu, k, A, b1, b2 }, "Statics");
  }
  return Q;
}

/** Punching round the columns and round the drops. */
export function punchingChecks(slab: ReinforcedSlab, review: Review): Bearings["checkJoint"] {
  const { basis, plan, supports } = slab;
  const { grade, grid, sizes } = plan;
  const overhang = overhangOf(basis, sizes);
  review.log?.open("Punching", "Depth at the columns");
  const d = punchingDepth(slab, review.log);

  const check = (section: PunchingSection, trial: Review): void => {
    const { position, sideX: b1, sideY: b2, perimeter: bo } = section;
    const outer = outerAlong(position);
    if (trial.log) recordSection(section, grid, overhang, trial.log);
    trial.log?.step(
      "Critical perimeter, d/2 from the support",
      `bo = ${outer.y ? "" : "2*"}b1 + ${outer.x ? "" : "2*"}b2`,
      { bo, b1, b2 },
      "Geometry",
    );
    const Q = punchingForce(slab, section, trial.log);
    basis.code.flatSlab.checkPunching(section, Q, transferMoments(supports[position]), grade, trial);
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
