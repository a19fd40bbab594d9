/** A pad that projects equally from every face of one column, loaded at its centre, with the stub of column that stands on it. */
import type { Bar } from "../../mechanics/bars";
import type { BendingSection } from "../../mechanics/bending";
import { FULL, limitState } from "../../mechanics/check";
import { punchingSection, type PunchingSection } from "../../mechanics/punchingSection";
import { type Log, type Review, violationOf } from "../../mechanics/review";
import { ceiling, floor, roundUp } from "../../mechanics/steps";
import type { SymbolValues } from "../../mechanics/symbols";
import { type BarRun, costOf, spacedRun, type Takeoff } from "../../mechanics/takeoff";
import type { ColumnShape } from "../../model/columns";
import { cheapestSpaced, unless } from "../barChoice";
import { type Basis, type Ground, HOOK } from "../basis";

const BEARING = limitState("bearing pressure", "Net allowable pressure", "pressure", "qs ≤ qa");
const THICKEST = 3000;
/** The least that a pad projects from its column. */
const LEDGE = 150;

/** A pad and its column in plan. */
export interface PadPlan {
  /** Along X. */
  side: number;
  columnWidth: number;
  /** Along Y. */
  sideY: number;
  columnDepth: number;
  /** Of the stub. Absent where it is of the pad's concrete. */
  columnGrade?: number;
}

export interface PadLoading extends PadPlan {
  grade: number;
  /** Factored. */
  qu: number;
}

export interface Pad extends PadPlan {
  thickness: number;
  /** The same both ways. */
  bar: Bar;
  spacing: number;
  cover: number;
}

export interface PricedPad {
  pad: Pad;
  cost: number;
  violation: number;
}

/** Of the shorter side. */
export function leastPadSide({ leastSide, step }: Ground, { x, y }: ColumnShape): number {
  return roundUp(Math.max(leastSide, Math.min(x, y) + 2 * LEDGE), step);
}

/** The shorter side, in steps, of the smallest pad that bears this service load. */
export function padSide(ground: Ground, column: ColumnShape, serviceLoad: number): number {
  const half = Math.abs(column.x - column.y) / 2;
  const needed = Math.sqrt(half * half + serviceLoad / ground.bearingPressure) - half;
  return Math.max(leastPadSide(ground, column), roundUp(needed, ground.step));
}

export function padPlan(shorterSide: number, { x, y }: ColumnShape, columnGrade?: number): PadPlan {
  const [side, sideY] = [shorterSide + Math.max(0, x - y), shorterSide + Math.max(0, y - x)];
  return { side, sideY, columnWidth: x, columnDepth: y, columnGrade };
}

/** A pad's area as a formula has it. */
export function padAreaTerm({ side, sideY }: PadPlan): { term: string; values: SymbolValues } {
  return side === sideY ? { term: "B^2", values: { B: side } } : { term: "(B1*B2)", values: { B1: side, B2: sideY } };
}

/** Over the unit width, at the column's face. */
function faceMoment({ code }: Basis, { side: B, sideY, columnWidth: D, qu }: PadLoading, log?: Log): number {
  const b = code.slab.unitWidth;
  const M = (qu * b * (B - D) * (B - D)) / 8;
  if (B === sideY) {
    log?.step("Moment at the column's face", "Mu = qu*b*(B - D)^2/8", { Mu: M, qu, b, B, D }, "Statics");
    return M;
  }
  // The codes gather 2/(r + 1) of the short bars in a central band. Even spacing must give that band as much.
  const r = Math.max(B / sideY, sideY / B);
  const Mu = (M * 2 * r) / (r + 1);
  log?.step(
    "Moment at the column's face, raised so that evenly spaced bars fill the central band; r is length over width",
    "Mu = 2*r/(r + 1)*qu*b*(B - D)^2/8",
    { Mu, r, qu, b, B, D },
    "Statics",
  );
  return Mu;
}

function criticalSection({ columnWidth: D1, columnDepth: D2 }: PadPlan, d: number): PunchingSection {
  const square = punchingSection("interior", Math.max(D1, D2), d);
  if (D1 === D2) return square;
  const [sideX, sideY] = [D1 + d, D2 + d];
  return { ...square, aspect: Math.max(D1 / D2, D2 / D1), sideX, sideY, perimeter: 2 * (sideX + sideY) };
}

function checkShears({ code }: Basis, loading: PadLoading, section: BendingSection, review: Review): void {
  const { grade, side: B, sideY: B2, columnWidth: D, columnDepth: D2, qu } = loading;
  const { b, d } = section;
  const { log } = review;
  const critical = criticalSection(loading, d);
  const punching = qu * Math.max(0, B * B2 - (D + d) * (D2 + d));
  if (log) {
    const [perimeter, outside] =
      D === D2 ? ["4*(D + d)", "B^2 - (D + d)^2"] : ["2*(D1 + D2 + 2*d)", "B1*B2 - (D1 + d)*(D2 + d)"];
    const values = { bo: critical.perimeter, Q: punching, qu, B, B1: B, B2, D, D1: D, D2, d };
    log.step("Critical perimeter, d/2 from the column", `bo = ${perimeter}`, values, "Geometry");
    log.step("Punching force", `Q = qu*max(0, ${outside})`, values, "Statics");
  }
  code.footing.checkPunching(critical, punching, grade, review);

  const k = code.footing.shearDistance;
  const Q = qu * b * Math.max(0, (B - D) / 2 - k * d);
  log?.step(
    "One-way shear, k·d from the column",
    "Q = qu*b*max(0, (B - D)/2 - k*d)",
    { Q, qu, b, B, D, k, d },
    "Statics",
  );
  code.footing.checkShear(Q, section, grade, review);
}

export function checkPad(basis: Basis, loading: PadLoading, pad: Pad, review: Review): void {
  const { code } = basis;
  const { thickness: h, cover, bar, spacing: s } = pad;
  const { log } = review;
  const b = code.slab.unitWidth;
  const d = h - cover - bar.diameter;
  const As = (bar.area * b) / s;
  log?.step("Mean depth of the two layers", "d = h - cover - db", { d, h, cover, db: bar.diameter }, "Geometry");
  log?.step(`${bar.name} bars both ways`, "As = Ab*b/s", { As, Ab: bar.area, b, s }, "Geometry");
  const section = { b, h, d, As };
  checkShears(basis, loading, section, review);
  code.flexure.check(
    section,
    faceMoment(basis, loading, log),
    code.slab.leastSteel(b, d, h, log),
    loading.grade,
    review,
  );
  code.slab.checkBars(bar, s, code.slab.mostSpacing("two-way", h), review);
}

export function checkBearing({ bearingPressure: qa }: Ground, Ps: number, plan: PadPlan, review: Review): void {
  const { log } = review;
  const qs = Ps / (plan.side * plan.sideY);
  if (log) {
    const { term, values } = padAreaTerm(plan);
    if (plan.side === plan.sideY)
      log.step("Side needed", "B = sqrt(Ps/qa)", { B: Math.sqrt(Ps / qa), Ps, qa }, "Statics");
    else log.step("Area needed", "A = Ps/qa", { A: Ps / qa, Ps, qa }, "Statics");
    log.step("Service pressure on the side chosen", `qs = Ps/${term}`, { ...values, qs, Ps }, "Statics");
  }
  review.check(BEARING, qs, qa);
}

/** Bars are bent up at both ends to the pad's top cover, which anchors them. */
function barLength({ cover }: Ground, side: number, thickness: number, diameter: number): number {
  return side - 2 * cover + 2 * Math.max(HOOK * diameter, thickness - 2 * cover);
}

function measureShell({ topDepth, workingSpace }: Ground, plan: PadPlan, thickness: number): Takeoff {
  const { side, sideY, columnWidth, columnDepth, columnGrade: grade } = plan;
  const [pad, stub] = [side * sideY * thickness, columnWidth * columnDepth * topDepth];
  const element = "footings";
  return {
    concrete:
      grade === undefined
        ? [{ element, volume: pad + stub }]
        : [
            { element, volume: pad },
            { element, volume: stub, grade },
          ],
    formwork: [
      { element, surface: "footing", area: 2 * (side + sideY) * thickness },
      { element, surface: "column", area: 2 * (columnWidth + columnDepth) * topDepth },
    ],
    bars: [],
    excavation: (side + 2 * workingSpace) * (sideY + 2 * workingSpace) * (topDepth + thickness),
  };
}

export function measurePad(ground: Ground, pad: Pad, member: string): Takeoff {
  const { side, sideY, thickness, bar } = pad;
  const run = (mark: string, along: number, across: number): BarRun =>
    spacedRun({ element: "footings", member, mark }, pad, across, barLength(ground, along, thickness, bar.diameter));
  const bars =
    side === sideY ? [run("both ways", side, 2 * side)] : [run("along X", side, sideY), run("along Y", sideY, side)];
  return { ...measureShell(ground, pad, thickness), bars };
}

/** No pad with the area of a square of this side costs less. */
export function leastPadCost({ rates }: Basis, ground: Ground, grade: number, side: number): number {
  const { leastThickness, topDepth, workingSpace } = ground;
  const pit = side + 2 * workingSpace;
  return (
    side * side * leastThickness * rates.concrete(grade) + pit * pit * (topDepth + leastThickness) * rates.excavation
  );
}

/** No thinner pad passes in shear, even with the deepest and the most steel. */
function thinnestInShear(basis: Basis, ground: Ground, loading: PadLoading): number {
  const { step } = ground;
  const b = basis.code.slab.unitWidth;
  let low = ceiling(ground.leastThickness / step);
  for (let high = Math.max(low, floor(THICKEST / step)); low < high;) {
    const middle = (low + high) >> 1;
    const d = middle * step - ground.cover - ground.bars[0].diameter;
    const section = { b, h: middle * step, d, As: basis.code.flexure.mostSteel(b, d, loading.grade) };
    if (violationOf((trial) => checkShears(basis, loading, section, trial)) > 0) low = middle + 1;
    else high = middle;
  }
  return low * step;
}

function padFor({ cover }: Ground, plan: PadPlan, thickness: number, bar: Bar, spacing: number): Pad {
  const { side, sideY, columnWidth, columnDepth, columnGrade } = plan;
  return { side, sideY, columnWidth, columnDepth, columnGrade, thickness, bar, spacing, cover };
}

function padViolation(basis: Basis, loading: PadLoading, pad: Pad): number {
  return violationOf((trial) => checkPad(basis, loading, pad, trial));
}

/** The cheapest thickness and bars that pass or, where none do, the thickest pad with the most steel. */
export function cheapestPad(basis: Basis, ground: Ground, loading: PadLoading): PricedPad {
  const { code, rates, spacings } = basis;
  const { side, sideY, grade } = loading;
  const { cover, bars } = ground;
  const b = code.slab.unitWidth;
  const Mu = faceMoment(basis, loading);
  let best: Pad | undefined;
  let bestCost = Infinity;
  for (let thickness = thinnestInShear(basis, ground, loading); thickness <= THICKEST; thickness += ground.step) {
    const shell = costOf(measureShell(ground, loading, thickness), grade, rates);
    let withLeastSteel = Infinity;
    const padOf = (bar: Bar, spacing: number): Pad => padFor(ground, loading, thickness, bar, spacing);
    const chosen = cheapestSpaced(bars, (bar) => {
      const d = thickness - cover - bar.diameter;
      const least = code.slab.leastSteel(b, d, thickness);
      const needed = Math.max(least, code.flexure.requiredSteel(Mu, b, d, grade));
      const lengthAlong = (own: number): number => barLength(ground, own, thickness, bar.diameter);
      const atUnitSpacing = (sideY * lengthAlong(side) + side * lengthAlong(sideY)) * rates.bar(bar, false);
      withLeastSteel = Math.min(withLeastSteel, shell + (atUnitSpacing * least) / (bar.area * b));
      const cost = (spacing: number): number => shell + atUnitSpacing / spacing;
      const promising = (spacing: number): boolean =>
        cost(spacing) < bestCost && (bar.area * b * FULL) / spacing >= needed;
      const violation = (spacing: number): number =>
        unless(promising(spacing) && padViolation(basis, loading, padOf(bar, spacing)) === 0);
      return { spacings: spacings.slab, cost, violation };
    });
    if (chosen) [best, bestCost] = [padOf(chosen.bar, chosen.amount), chosen.cost];
    // Concrete and the least steel only grow from here on.
    if (withLeastSteel >= bestCost) break;
  }
  if (best) return { pad: best, cost: bestCost, violation: 0 };
  const [bar, spacing] = [bars[bars.length - 1], spacings.slab[spacings.slab.length - 1]];
  const pad = padFor(ground, loading, THICKEST, bar, spacing);
  return { pad, cost: costOf(measurePad(ground, pad, ""), grade, rates), violation: padViolation(basis, loading, pad) };
}

/**
 * From the thinnest up, each thickness and bar at the widest spacing that passes. It ends at the first thickness whose
 * concrete, formwork and digging are `hopeless` on their own.
 */
export function* soundPads(
  basis: Basis,
  ground: Ground,
  loading: PadLoading,
  hopeless: (shell: Takeoff) => boolean,
): Generator<Pad> {
  for (let thickness = thinnestInShear(basis, ground, loading); thickness <= THICKEST; thickness += ground.step) {
    if (hopeless(measureShell(ground, loading, thickness))) return;
    for (const bar of ground.bars) {
      const pads = basis.spacings.slab.map((spacing) => padFor(ground, loading, thickness, bar, spacing));
      const widest = pads.find((pad) => padViolation(basis, loading, pad) === 0);
      if (widest) yield widest;
    }
  }
}
