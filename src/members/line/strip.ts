/** A strip of slab, a rib or a beam along an analysed line, and the places on it where bars may be added. */
import type { LineAnalysis } from "../../analysis/frame/lineAnalysis";
import type { Element } from "../../mechanics/takeoff";
import type { AxisName } from "../../model/grid";
import { type Basis, type Entry, entryFor } from "../basis";
import type { Ladder, Rung } from "./ladder";

/** The supports of a line. */
export interface Stations {
  along: AxisName;
  /** From the first grid line. */
  at: readonly number[];
  names: readonly string[];
}

/** How far added bars must run, whatever the envelope allows. */
export interface CutOffRules {
  /** Of top bars from a support's face: over the clear span, and as a length. */
  reach: { outer: number; inner: number; least: number };
  /** Added bottom bars run from support to support unless the through bars are this share of all. */
  throughShare: number;
  /** Whether they are then lapped with those of the next span. */
  lapped: boolean;
}

/** The concrete of a section: a flange `b` by `t` on a web. A rectangle has `bw` equal to `b`. */
export interface Gross {
  b: number;
  bw: number;
  h: number;
  t: number;
}

export interface Strip {
  member: string;
  element: Element;
  stations: Stations;
  analysis: LineAnalysis;
  /** How many of its sections lie side by side in a floor. */
  count: number;
  /** From a support's centre to its face, and from the outer supports to the strip's ends. */
  face: number;
  ends: readonly [start: number, end: number];
  /** One section's share of the line's moments: in the spans, and at each support. */
  sagging: number;
  hogging: readonly number[];
  rules: CutOffRules;
  gross(span: number): Gross;
}

/** A span's bottom, or a support's top. Its actions are those of one section. */
export interface Site {
  strip: Strip;
  top: boolean;
  index: number;
  /** On the plain section, and on any deeper one over the column. */
  Mu: number;
  deepMu: number;
  /** Zero where links take it. */
  Q: number;
  /** Due whatever the moment. It rises where deflection calls for more. */
  leastArea: number;
  entry: Entry | undefined;
  /** Once chosen. */
  rung?: Rung;
}

/** One face of a strip. */
export interface Row {
  strip: Strip;
  top: boolean;
  sites: Site[];
  /** What the through bars are called. Rows with one name share one run of them. */
  through: { member: string; mark: string };
  /** To choose from. */
  ladders: readonly Ladder[];
  /** Once chosen. */
  ladder?: Ladder;
}

export interface Reinforced {
  top: Row;
  bottom: Row;
}

export function markAt({ names }: Stations, top: boolean, index: number): string {
  return top ? `support ${names[index]}, top` : `span ${names[index]} to ${names[index + 1]}, bottom`;
}

export function markOf({ strip, top, index }: Site): string {
  return markAt(strip.stations, top, index);
}

function siteOf(basis: Basis, strip: Strip, top: boolean, index: number, Mu: number): Site {
  const entry = basis.entered.size > 0 ? entryFor(basis, strip.member, markAt(strip.stations, top, index)) : undefined;
  return { strip, top, index, Mu, deepMu: 0, Q: 0, leastArea: 0, entry, rung: undefined };
}

/** Factored, at the middle of a simple span. */
export function staticMoment({ code }: Basis, { line }: LineAnalysis, span: number): number {
  const { dead, live } = line.spans[span];
  const middle = (dead.moments.length - 1) / 2;
  return code.factored(dead.moments[middle], live.moments[middle]);
}

/** Supports that give are allowed for by a sagging of wL²/16, and ends that are built in by a hogging of wL²/24. */
const ON_KNIFE_EDGES = { sagging: 1 / 2, fixing: 1 / 3 };

/** N·mm: a support always has top bars, and this much moment calls for the least steel. The calculation shows none. */
export const TOKEN_MOMENT = 1;

function onKnifeEdges({ analysis }: Strip): boolean {
  return analysis.line.softest[0] === 0;
}

export function bottomSites(basis: Basis, strip: Strip): Site[] {
  const { analysis } = strip;
  return analysis.envelopes.map(({ peak }, span) => {
    const least = onKnifeEdges(strip) ? ON_KNIFE_EDGES.sagging * staticMoment(basis, analysis, span) : 0;
    return siteOf(basis, strip, false, span, strip.sagging * Math.max(peak, least));
  });
}

/** From the line's hogging at the faces and, where the strip is deeper over its columns, at the edges of those parts. */
export function topSites(basis: Basis, strip: Strip, atFaces: readonly number[], atEdges?: readonly number[]): Site[] {
  const last = atFaces.length - 1;
  return atFaces.map((moment, support) => {
    const isFixed = onKnifeEdges(strip) && support % last === 0;
    const least = isFixed
      ? ON_KNIFE_EDGES.fixing * staticMoment(basis, strip.analysis, Math.min(support, last - 1))
      : 0;
    const share = strip.hogging[support];
    const Mu = Math.max(TOKEN_MOMENT, share * Math.max(moment, least));
    const site = siteOf(basis, strip, true, support, atEdges ? share * atEdges[support] : Mu);
    if (atEdges) site.deepMu = Mu;
    return site;
  });
}

export function rowsOf(strips: readonly Reinforced[]): Row[] {
  const rows: Row[] = [];
  for (const { bottom, top } of strips) rows.push(bottom, top);
  return rows;
}

/** Whether the second half of a strip has the bars of its first. Entries may set them apart. */
export function isMirrored({ entered }: Basis, { analysis }: Strip): boolean {
  return analysis.symmetric && entered.size === 0;
}
