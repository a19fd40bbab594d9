/** What the beams put on their columns. */
import type { LineLoad } from "../../analysis/coefficients/method";
import { grossInertia } from "../../mechanics/bending";
import { outerAlong, type Position } from "../../mechanics/punchingSection";
import type { Log } from "../../mechanics/review";
import type { Basis } from "../../members/basis";
import { areaAt, type Grid } from "../../model/grid";
import type { TwoWaySizes } from "../../model/sizes";
import type { Bearing, JointMoment } from "../bearings";
import { type BeamPair, type PanelBeam, partitionLine, slabDeadLoad } from "./loads";

function jointOf({ coefficients }: Basis, { span, b, h }: PanelBeam, outer: boolean, log?: Log): JointMoment {
  const moment = coefficients.solidSlab.jointMoment(span, outer, log);
  if (moment === 0 || !coefficients.solidSlab.beamSharesJoint) return { moment, stiffness: 0 };
  const L = span.along;
  const Kb = grossInertia(b, h) / L;
  log?.step("Stiffness of that beam", "Kb = b*h^3/(12*L)", { Kb, b, h, L }, "Statics");
  return { moment, stiffness: Kb };
}

/** A beam's reaction over W·L. A column never takes less than its tributary share. */
export function reaction({ coefficients }: Basis, outer: boolean): number {
  return outer ? Math.max(0.5, coefficients.beam.reactions.outer) : Math.max(1, coefficients.beam.reactions.inner);
}

export function supportAt(
  basis: Basis,
  position: Position,
  alongX: BeamPair,
  alongY: BeamPair,
  cornerLoad: LineLoad,
  log?: Log,
): Bearing {
  const outer = outerAlong(position);
  const x = outer.y ? alongX.edge : alongX.inner;
  const y = outer.x ? alongY.edge : alongY.inner;
  const extra = position === "corner" ? 1 : 0;
  const from = (kind: keyof LineLoad, shareX: number, shareY: number): number =>
    shareX * x.forShear[kind] * x.axis.span + shareY * y.forShear[kind] * y.axis.span + extra * cornerLoad[kind];
  const [shareX, shareY] = [outer.x ? 0.5 : 1, outer.y ? 0.5 : 1];
  const [k1, k2] = [reaction(basis, outer.x), reaction(basis, outer.y)];
  const [Pd, Pl] = [from("dead", k1, k2), from("live", k1, k2)];
  if (log) {
    const beams = { k1, k2, L1: x.axis.span, L2: y.axis.span };
    const dead = { ...beams, Pd, G1: x.forShear.dead, G2: y.forShear.dead, Pd0: cornerLoad.dead };
    const live = { ...beams, Pl, Lv1: x.forShear.live, Lv2: y.forShear.live, Pl0: cornerLoad.live };
    const tip = (symbol: string): string => (extra * cornerLoad.dead > 0 ? ` + ${symbol}` : "");
    log.step(
      "Dead load from the beams; k is a reaction coefficient",
      `Pd = k1*G1*L1 + k2*G2*L2${tip("Pd0")}`,
      dead,
      "Statics",
    );
    log.step("Live load from the beams along X and Y", `Pl = k1*Lv1*L1 + k2*Lv2*L2${tip("Pl0")}`, live, "Statics");
  }
  const [jointX, jointY] = [jointOf(basis, x, outer.x, log), jointOf(basis, y, outer.y, log)];
  return {
    position,
    dead: Pd,
    live: Pl,
    tributaryLoad: from("dead", shareX, shareY) + from("live", shareX, shareY),
    x: jointX,
    y: jointY,
    biaxial: position !== "interior" && jointX.moment > 0 && jointY.moment > 0,
  };
}

export function leastDeadLoad(basis: Basis, position: Position, grid: Grid, low: TwoWaySizes): number {
  const outer = outerAlong(position);
  const beams = (outer.x ? 0.5 : 1) * grid.x.span + (outer.y ? 0.5 : 1) * grid.y.span;
  // Only the web below the thickest slab that these beams allow is sure to be there.
  const web = (1 - 1 / basis.code.beam.leastDepthRatio) * low.beamDepth * low.beamWidth * basis.unitWeight;
  const area = areaAt(position, grid.x.span, grid.y.span, 0);
  const tributary = slabDeadLoad(basis, low.slabThickness) * area + (web + partitionLine(basis, grid)) * beams;
  return position === "interior" ? reaction(basis, false) * tributary : tributary;
}
