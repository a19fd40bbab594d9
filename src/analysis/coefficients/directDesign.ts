/** ACI 318's direct design method for two-way slabs. 318-19 no longer prints it, but still permits it. */
import { loadFactors } from "../../codes/aci318/loads";
import { type AciParameters, source } from "../../codes/aci318/parameters";
import { FULL, rule } from "../../mechanics/check";
import type { Log, Review } from "../../mechanics/review";
import { clamp } from "../../mechanics/steps";
import type { Panel } from "../../model/grid";
import { type Place, type Station, stationsOf } from "../../model/stations";

const SOURCE = source("direct design method");
export const SPAN_COUNT = rule("range of the method, three spans or more", SOURCE, "count");
const SHAPE = rule("range of the method, long over short span", SOURCE, "ratio");
const NEIGHBOURS = rule("range of the method, successive spans within a third", SOURCE, "span");
const OFFSET = rule("range of the method, columns within a tenth of the span", SOURCE, "span");
const LIVE_LOAD = rule("range of the method, live load up to twice dead", SOURCE, "pressure");

const MOST_ASPECT = 2;

/** Columns are taken to stand on their grid lines, and load to be uniform gravity load: the method's other limits. */
export function checkRange({ long, short, fewestSpans }: Panel, dead: number, live: number, review: Review): void {
  review.check(SPAN_COUNT, 3, fewestSpans);
  review.check(SHAPE, long / short, MOST_ASPECT);
  review.check(LIVE_LOAD, live, 2 * dead);
}

export function checkSuccessiveSpans(one: number, next: number, review: Review): void {
  review.check(NEIGHBOURS, Math.abs(one - next), Math.max(one, next) / 3);
}

export function checkColumnOffset(offset: number, span: number, review: Review): void {
  review.check(OFFSET, offset, 0.1 * span);
}

export function staticMoment(wu: number, L2: number, Ln: number, log?: Log): number {
  const Mo = (wu * L2 * Ln * Ln) / 8;
  log?.step("Static moment", "Mo = wu*L2*Ln^2/8", { Mo, wu, L2, Ln }, SOURCE);
  return Mo;
}

export interface SpanShares {
  outerSupport: number;
  span: number;
  innerSupport: number;
}

/** Shares of Mo in an inner span, and in an end span by the restraint at its outer edge. */
export const SPAN_SHARES = {
  interior: { outerSupport: 0.65, span: 0.35, innerSupport: 0.65 },
  unrestrained: { outerSupport: 0, span: 0.63, innerSupport: 0.75 },
  "beams between all supports": { outerSupport: 0.16, span: 0.57, innerSupport: 0.7 },
  "no edge beam": { outerSupport: 0.26, span: 0.52, innerSupport: 0.7 },
  "edge beam": { outerSupport: 0.3, span: 0.5, innerSupport: 0.7 },
  restrained: { outerSupport: 0.65, span: 0.35, innerSupport: 0.65 },
} satisfies Record<string, SpanShares>;

/**
 * The column strip's share of each moment. `stiffness` is αf1·L2/L1 and `torsion` is βt of the edge beam: both zero
 * without beams. An inner span has no outer support, and takes `innerSupport` at both ends.
 */
export function columnStripShares(L1: number, L2: number, stiffness = 0, torsion = 0): SpanShares {
  const withStiffBeams = 0.75 - 0.3 * (clamp(L2 / L1, 0.5, 2) - 1);
  const between = (none: number, full: number, share: number): number => none + (full - none) * Math.min(1, share);
  const innerSupport = between(0.75, withStiffBeams, stiffness);
  return {
    outerSupport: between(1, innerSupport, torsion / 2.5),
    span: between(0.6, withStiffBeams, stiffness),
    innerSupport,
  };
}

/** A beam's share of its column strip's moment. */
export function beamShare(stiffness: number): number {
  return 0.85 * Math.min(1, stiffness);
}

/** Msc at an inner column: half the live load on the longer span alone. Loads are unfactored. */
export function innerColumnMoment(
  code: AciParameters,
  { dead: g, live: p }: { dead: number; live: number },
  L2: number,
  [Ln1, Ln2]: readonly [longer: number, shorter: number],
  log?: Log,
): number {
  const { dead, live } = loadFactors(code);
  const Msc = 0.07 * L2 * ((dead * g + 0.5 * live * p) * Ln1 * Ln1 - dead * g * Ln2 * Ln2);
  log?.step(
    "Moment into an inner column",
    `Msc = 0.07*L2*((${dead}*g + 0.5*${live}*p)*Ln1^2 - ${dead}*g*Ln2^2)`,
    { Msc, L2, g, p, Ln1, Ln2 },
    SOURCE,
  );
  return Msc;
}

/** Msc for punching at an edge column. */
export function edgeColumnMoment(Mo: number, log?: Log): number {
  log?.step("Moment into an edge column", "Msc = 0.3*Mo", { Msc: 0.3 * Mo, Mo }, SOURCE);
  return 0.3 * Mo;
}

/** The share of Mo at a place. The first inner support takes the end span's, which is the greater. */
export function shareAt(endSpan: SpanShares, place: Place): number {
  return (place.inner ? SPAN_SHARES.interior : endSpan)[partOf(place)];
}

function partOf({ top, fromEnd }: Place): keyof SpanShares {
  return !top ? "span" : fromEnd === 0 ? "outerSupport" : "innerSupport";
}

/** A column strip or a middle strip, or the part of one that a rib or a unit width is. */
export interface DirectStrip {
  name: string;
  column: boolean;
  part: number;
}

export const SHARES_NOTE = "Below, k is a section's share of Mo, and k1 the column strip's share of that.";

/** From the share k of Mo at a section, of which the column strip takes k1. */
export function stripMoment(strip: DirectStrip, label: string, Mo: number, k: number, k1: number, log?: Log): number {
  const { name, column, part: k2 } = strip;
  const M = k * (column ? k1 : 1 - k1) * k2 * Mo;
  log?.step(
    `${name}, ${label}`,
    `M = k*${column ? "k1" : "(1 - k1)"}${k2 === 1 ? "" : "*k2"}*Mo`,
    { M, k, k1, k2, Mo },
    SOURCE,
  );
  return M;
}

/** Equal spans, with the shares of their end spans and of their column strip. */
export interface DirectSpans {
  spans: number;
  Mo: number;
  endSpan: SpanShares;
  inColumnStrip: SpanShares;
}

export function stripStations(
  { spans, Mo, endSpan, inColumnStrip }: DirectSpans,
  strip: DirectStrip,
  log?: Log,
): Station[] {
  return stationsOf(spans, (place) =>
    stripMoment(strip, place.label, Mo, shareAt(endSpan, place), inColumnStrip[partOf(place)], log),
  );
}

/** The part of an end span's load that goes to its inner support, by statics. */
export function innerShear({ innerSupport, outerSupport }: SpanShares): number {
  return 0.5 + (innerSupport - outerSupport) / 8;
}

export function withinRange({ long, short }: Panel): boolean {
  return long / short <= MOST_ASPECT * FULL;
}
