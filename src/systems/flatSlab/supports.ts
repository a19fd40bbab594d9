/** What a flat slab puts on its columns. */
import type { FlatMoments } from "../../analysis/coefficients/method";
import { outerAlong, type Position } from "../../mechanics/punchingSection";
import type { Log } from "../../mechanics/review";
import type { Basis } from "../../members/basis";
import { areaAt, type Grid } from "../../model/grid";
import type { FlatSizes, FloorPlan } from "../../model/sizes";
import type { Bearing } from "../bearings";
import { overhangOf } from "./measure";

export function deadAt(
  { loads, unitWeight }: Basis,
  position: Position,
  grid: Grid,
  sizes: FlatSizes,
  overhang: number,
): number {
  const uniform = unitWeight * sizes.slabThickness + loads.finishes + loads.partitions;
  const drop = unitWeight * sizes.dropThickness * areaAt(position, sizes.dropWidth, sizes.dropWidth, overhang);
  return uniform * areaAt(position, grid.x.span, grid.y.span, overhang) + drop;
}

/** The most loaded column of a position stands next to the end spans, and may take more than half of each. */
export function reactionFactor({ coefficients }: Basis, position: Position): number {
  const outer = outerAlong(position);
  const inner = 0.5 + (coefficients.flatSlab.innerShear ?? 0.5);
  return (outer.x ? 1 : inner) * (outer.y ? 1 : inner);
}

function areaFormula(position: Position, alongX: string, alongY: string): string {
  const outer = outerAlong(position);
  const side = (length: string, isOuter: boolean): string => (isOuter ? `(${length}/2 + e)` : length);
  return `${side(alongX, outer.x)}*${side(alongY, outer.y)}`;
}

export function recordTributaryArea(position: Position, { x, y }: Grid, e: number, log: Log): void {
  const values = { A: areaAt(position, x.span, y.span, e), L1: x.span, L2: y.span, e };
  log.step("Tributary area", `A = ${areaFormula(position, "L1", "L2")}`, values, "Geometry");
}

export function supportAt(
  basis: Basis,
  { grid, sizes }: FloorPlan<FlatSizes>,
  position: Position,
  x: FlatMoments,
  y: FlatMoments,
  log?: Log,
): Bearing {
  const overhang = overhangOf(basis, sizes);
  const dead = deadAt(basis, position, grid, sizes, overhang);
  const live = basis.loads.live * areaAt(position, grid.x.span, grid.y.span, overhang);
  const outer = outerAlong(position);
  // A column on an edge has half a panel's width of the spans that run along that edge.
  const { edgeShare } = basis.coefficients.flatSlab;
  const shareX = outer.y ? edgeShare(position === "corner", grid.y.span, overhang) : 1;
  const shareY = outer.x ? edgeShare(position === "corner", grid.x.span, overhang) : 1;
  const k = reactionFactor(basis, position);
  const momentX = (outer.x ? x.intoOuterColumn : x.intoInnerColumn) * shareX;
  const momentY = (outer.y ? y.intoOuterColumn : y.intoInnerColumn) * shareY;
  if (log) {
    const { finishes: gf, partitions: gp, live: p } = basis.loads;
    const { slabThickness: t, dropThickness: td, dropWidth: B } = sizes;
    const A = areaAt(position, grid.x.span, grid.y.span, overhang);
    const values = {
      k,
      Pd: k * dead,
      Pl: k * live,
      A,
      A1: areaAt(position, B, B, overhang),
      gamma: basis.unitWeight,
      t,
      td,
      gf,
      gp,
      p,
    };
    recordTributaryArea(position, grid, overhang, log);
    if (td > 0)
      log.step(
        "Area of the drop",
        `A1 = ${areaFormula(position, "B", "B")}`,
        { A1: values.A1, B, e: overhang },
        "Geometry",
      );
    const weight = `(gamma*t + gf + gp)*A${td > 0 ? " + gamma*td*A1" : ""}`;
    log.step(
      `Dead load from one floor${k > 1 ? "; k is for the end spans beside the column" : ""}`,
      k > 1 ? `Pd = k*(${weight})` : `Pd = ${weight}`,
      values,
      "Statics",
    );
    log.step("Live load from one floor", k > 1 ? "Pl = k*p*A" : "Pl = p*A", values, "Statics");
    const joint = (axis: string, Mj: number, share: number): void =>
      log.step(`Joint moment from spans along ${axis}`, "Mj = k*M", { Mj, k: share, M: Mj / (share || 1) }, "Statics");
    joint("X", momentX, shareX);
    joint("Y", momentY, shareY);
  }
  return {
    position,
    dead: k * dead,
    live: k * live,
    tributaryLoad: dead + live,
    x: { moment: momentX, stiffness: 0 },
    y: { moment: momentY, stiffness: 0 },
    // An outer column always has its outer moment, so the moment along the edge comes on top of it.
    biaxial: position !== "interior",
  };
}
