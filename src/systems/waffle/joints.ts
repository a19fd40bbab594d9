/** Where the floor meets a column: loads, moments and punching. */
import { edgeColumnMoment, innerColumnMoment, staticMoment } from "../../analysis/coefficients/directDesign";
import { clearSpan } from "../../codes/aci318/flatSlab";
import { outerAlong, type Position, punchingSection, type PunchingSection } from "../../mechanics/punchingSection";
import type { Log, Review } from "../../mechanics/review";
import { checkPunching } from "../../members/joint/punching";
import { POSITION_LABELS } from "../../model/columns";
import { areaAt } from "../../model/grid";
import type { Bearing } from "../bearings";
import { overhangOf, shearDepth, voidDepth } from "./measure";
import type { WaffleBasis, WaffleLoads, WafflePlan } from "./model";
import { INNER_SHEAR } from "./strips";

const AXES = ["x", "y"] as const;

type Layout = Omit<WafflePlan, "grade">;

/** Of the most loaded column: one next to an end span takes more than half of it. */
export function loadedArea(basis: WaffleBasis, { grid, sizes }: Layout, position: Position): number {
  const outer = outerAlong(position);
  const side = (span: number, isOuter: boolean): number =>
    isOuter ? span / 2 + overhangOf(basis, sizes) : (0.5 + INNER_SHEAR) * span;
  return side(grid.x.span, outer.x) * side(grid.y.span, outer.y);
}

export function jointMoment(
  basis: WaffleBasis,
  { grid, sizes }: WafflePlan,
  loads: WaffleLoads,
  position: Position,
  axis: "x" | "y",
  log?: Log,
): number {
  const outer = outerAlong(position);
  const other = axis === "x" ? "y" : "x";
  const L2 = outer[other] ? grid[other].span / 2 + overhangOf(basis, sizes) : grid[other].span;
  const Ln = clearSpan(grid[axis].span, sizes.columnWidth);
  if (outer[axis]) return edgeColumnMoment(staticMoment(loads.wu, L2, Ln, log), log);
  return innerColumnMoment(basis.code, { dead: loads.dead, live: basis.loads.live }, L2, [Ln, Ln], log);
}

function checkSection(
  basis: WaffleBasis,
  plan: WafflePlan,
  loads: WaffleLoads,
  section: PunchingSection,
  solidShare: number,
  review: Review,
): void {
  const { position } = section;
  const { log } = review;
  const [x, y] = AXES.map((axis) => jointMoment(basis, plan, loads, position, axis, log));
  const A = loadedArea(basis, plan, position);
  // Over an inner column, live load patterned along one axis balances along the other.
  const punching = { section, wu: loads.wu, A, moments: { x, y }, biaxial: position !== "interior", solidShare };
  checkPunching(basis.clauses, punching, plan.grade, review);
}

/** A column counts for no more width than keeps its critical section in solid concrete. */
export function columnSection(
  basis: WaffleBasis,
  { sizes }: WafflePlan,
  position: Position,
  width: number,
  log?: Log,
): PunchingSection {
  const { columnWidth: D, solidWidth: B, slabThickness: h } = sizes;
  // An outer column is taken as flush with the edge, so all its added width lies inward.
  const room = position === "interior" ? B - h : (B + D - h) / 2;
  const counted = Math.min(width, Math.max(D, room));
  if (counted < width)
    log?.note("The column counts for no more width than keeps its critical section in solid concrete.");
  return punchingSection(position, counted, shearDepth(basis, h, log));
}

export function checkColumnPunching(
  basis: WaffleBasis,
  plan: WafflePlan,
  loads: WaffleLoads,
  position: Position,
  width: number,
  review: Review,
): void {
  checkSection(basis, plan, loads, columnSection(basis, plan, position, width, review.log), 1, review);
}

/** At `reach` from the edges of a head. */
export function roundHead(
  basis: WaffleBasis,
  { sizes }: WafflePlan,
  position: Position,
  reach: number,
): PunchingSection {
  return punchingSection(position, sizes.solidWidth, 2 * reach, sizes.solidWidth / 2 + overhangOf(basis, sizes));
}

/** A head's edges lie on ribs, so those that frame into it serve up to half a void beyond it. */
export function framingReach(ribSpacing: number, ribWidth: number): number {
  return Math.max(0, ribSpacing - ribWidth) / 2;
}

/** How many ribs share the shear at `reach` from a head: those that cross the section and frame into the head. */
export function ribsRoundHead(
  basis: WaffleBasis,
  plan: WafflePlan,
  position: Position,
  reach: number,
  log?: Log,
): number {
  const s = plan.sizes.ribSpacing;
  const bo = roundHead(basis, plan, position, reach).perimeter;
  const n = bo / s;
  log?.step("Ribs that frame into the head, from the perimeter they serve", "n = bo/s", { n, bo, s }, "Geometry");
  return n;
}

export function checkHeadPunching(
  basis: WaffleBasis,
  plan: WafflePlan,
  loads: WaffleLoads,
  position: Position,
  review: Review,
): void {
  const { slabThickness, ribWidth, ribSpacing } = plan.sizes;
  review.log?.open("Punching", `${POSITION_LABELS[position]}, at the head's edge`);
  const reach = shearDepth(basis, slabThickness, review.log) / 2;
  const section = roundHead(basis, plan, position, reach);
  const ribs = ribsRoundHead(basis, plan, position, Math.min(reach, framingReach(ribSpacing, ribWidth)), review.log);
  checkSection(basis, plan, loads, section, (ribs * ribWidth) / section.perimeter, review);
}

/** By tributary area, with the head or bands that lie in it. */
function tributaryDead(basis: WaffleBasis, { grid: { x, y }, sizes }: Layout, position: Position): number {
  const B = sizes.solidWidth;
  const e = overhangOf(basis, sizes);
  const area = areaAt(position, x.span, y.span, e);
  const ribbed =
    basis.solid === "heads"
      ? area - areaAt(position, B, B, e)
      : areaAt(position, Math.max(0, x.span - B), Math.max(0, y.span - B), 0);
  const volume = area * sizes.slabThickness - Math.max(0, ribbed) * voidDepth(sizes);
  return basis.unitWeight * volume + (basis.loads.finishes + basis.loads.partitions) * area;
}

/** On the most loaded column. It rises with every size but the spacing of ribs. */
export function deadOnColumn(basis: WaffleBasis, layout: Layout, position: Position): number {
  const { grid, sizes } = layout;
  const tributary = areaAt(position, grid.x.span, grid.y.span, overhangOf(basis, sizes));
  return (tributaryDead(basis, layout, position) / tributary) * loadedArea(basis, layout, position);
}

export function waffleSupport(
  basis: WaffleBasis,
  plan: WafflePlan,
  loads: WaffleLoads,
  position: Position,
  log?: Log,
): Bearing {
  const { grid, sizes } = plan;
  const { live: p } = basis.loads;
  const tributary = areaAt(position, grid.x.span, grid.y.span, overhangOf(basis, sizes));
  const A = loadedArea(basis, plan, position);
  const Pd = deadOnColumn(basis, plan, position);
  log?.step("Dead load from one floor", "Pd = g*A", { Pd, g: Pd / A, A }, "Statics");
  log?.step("Live load from one floor", "Pl = p*A", { Pl: p * A, p, A }, "Statics");
  return {
    position,
    dead: Pd,
    live: p * A,
    tributaryLoad: tributaryDead(basis, plan, position) + p * tributary,
    x: { moment: jointMoment(basis, plan, loads, position, "x", log), stiffness: 0 },
    y: { moment: jointMoment(basis, plan, loads, position, "y", log), stiffness: 0 },
    biaxial: position !== "interior",
  };
}
