/** A square pad under one column, loaded at its centre, with the stub of column that stands on it. */
import type { Bar } from "../../mechanics/bars";
import type { BendingSection } from "../../mechanics/bending";
import { FULL, limitState } from "../../mechanics/check";
import { punchingSection } from "../../mechanics/punchingSection";
import { type Log, type Review, violationOf } from "../../mechanics/review";
import { ceiling, floor, roundUp } from "../../mechanics/steps";
import { costOf, spacedRun, type Takeoff } from "../../mechanics/takeoff";
import { cheapestSpaced, unless } from "../barChoice";
import { type Basis, type Ground, HOOK } from "../basis";

const BEARING = limitState("bearing pressure", "Net allowable pressure", "pressure", "qs ≤ qa");
const THICKEST = 3000;
/** The least that a pad projects from its column. */
const LEDGE = 150;

export interface PadLoading {
  grade: number;
  columnWidth: number;
  side: number;
  /** Factored. */
  qu: number;
}

export interface Pad {
  side: number;
  thickness: number;
  columnWidth: number;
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

export function leastPadSide({ leastSide, step }: Ground, columnWidth: number): number {
  return roundUp(Math.max(leastSide, columnWidth + 2 * LEDGE), step);
}

/** The smallest side, in steps, that bears this service load. */
export function padSide(ground: Ground, columnWidth: number, serviceLoad: number): number {
  return Math.max(
    leastPadSide(ground, columnWidth),
    roundUp(Math.sqrt(serviceLoad / ground.bearingPressure), ground.step),
  );
}

/** Over the unit width, at the column's face. */
function faceMoment({ code }: Basis, { side: B, columnWidth: D, qu }: PadLoading, log?: Log): number {
  const b = code.slab.unitWidth;
  const Mu = (qu * b * (B - D) * (B - D)) / 8;
  log?.step("Moment at the column's face", "Mu = qu*b*(B - D)^2/8", { Mu, qu, b, B, D }, "Statics");
  return Mu;
}

function checkShears({ code }: Basis, loading: PadLoading, section: BendingSection, review: Review): void {
  const { grade, side: B, columnWidth: D, qu } = loading;
  const { b, d } = section;
  const { log } = review;
  const critical = punchingSection("interior", D, d);
  const punching = qu * Math.max(0, B * B - (D + d) * (D + d));
  log?.step("Critical perimeter, d/2 from the column", "bo = 4*(D + d)", { bo: critical.perimeter, D, d }, "Geometry");
  log?.step("Punching force", "Q = qu*max(0, B^2 - (D + d)^2)", { Q: punching, qu, B, D, d }, "Statics");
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

export function checkBearing({ bearingPressure: qa }: Ground, Ps: number, B: number, review: Review): void {
  const qs = Ps / (B * B);
  review.log?.step("Side needed", "B = sqrt(Ps/qa)", { B: Math.sqrt(Ps / qa), Ps, qa }, "Statics");
  review.log?.step("Service pressure on the side chosen", "qs = Ps/B^2", { qs, Ps, B }, "Statics");
  review.check(BEARING, qs, qa);
}

/** Bars are bent up at both ends to the pad's top cover, which anchors them. */
function barLength({ cover }: Ground, side: number, thickness: number, diameter: number): number {
  return side - 2 * cover + 2 * Math.max(HOOK * diameter, thickness - 2 * cover);
}

function measureShell(
  { topDepth, workingSpace }: Ground,
  side: number,
  thickness: number,
  columnWidth: number,
): Takeoff {
  const element = "footings";
  const pit = side + 2 * workingSpace;
  return {
    concrete: [{ element, volume: side * side * thickness + columnWidth * columnWidth * topDepth }],
    formwork: [
      { element, surface: "footing", area: 4 * side * thickness },
      { element, surface: "column", area: 4 * columnWidth * topDepth },
    ],
    bars: [],
    excavation: pit * pit * (topDepth + thickness),
  };
}

export function measurePad(
  ground: Ground,
  { side, thickness, columnWidth, bar, spacing }: Pad,
  member: string,
): Takeoff {
  const length = barLength(ground, side, thickness, bar.diameter);
  const bars = [spacedRun({ element: "footings", member, mark: "both ways" }, { bar, spacing }, 2 * side, length)];
  return { ...measureShell(ground, side, thickness, columnWidth), bars };
}

/** No pad with this side costs less. */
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

function padViolation(basis: Basis, loading: PadLoading, pad: Pad): number {
  return violationOf((trial) => checkPad(basis, loading, pad, trial));
}

/** The cheapest thickness and bars that pass or, where none do, the thickest pad with the most steel. */
export function cheapestPad(basis: Basis, ground: Ground, loading: PadLoading): PricedPad {
  const { code, rates, spacings } = basis;
  const { side, columnWidth, grade } = loading;
  const { cover, bars } = ground;
  const b = code.slab.unitWidth;
  const Mu = faceMoment(basis, loading);
  let best: Pad | undefined;
  let bestCost = Infinity;
  for (let thickness = thinnestInShear(basis, ground, loading); thickness <= THICKEST; thickness += ground.step) {
    const shell = costOf(measureShell(ground, side, thickness, columnWidth), grade, rates);
    let withLeastSteel = Infinity;
    const padOf = (bar: Bar, spacing: number): Pad => ({ side, thickness, columnWidth, bar, spacing, cover });
    const chosen = cheapestSpaced(bars, (bar) => {
      const d = thickness - cover - bar.diameter;
      const least = code.slab.leastSteel(b, d, thickness);
      const needed = Math.max(least, code.flexure.requiredSteel(Mu, b, d, grade));
      const atUnitSpacing = 2 * side * barLength(ground, side, thickness, bar.diameter) * rates.bar(bar, false);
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
  const pad = { side, thickness: THICKEST, columnWidth, bar, spacing, cover };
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
  const { side, columnWidth } = loading;
  for (let thickness = thinnestInShear(basis, ground, loading); thickness <= THICKEST; thickness += ground.step) {
    if (hopeless(measureShell(ground, side, thickness, columnWidth))) return;
    for (const bar of ground.bars) {
      const pads = basis.spacings.slab.map((spacing): Pad => ({
        side,
        thickness,
        columnWidth,
        bar,
        spacing,
        cover: ground.cover,
      }));
      const widest = pads.find((pad) => padViolation(basis, loading, pad) === 0);
      if (widest) yield widest;
    }
  }
}
