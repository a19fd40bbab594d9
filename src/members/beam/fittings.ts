/** The links and side bars of a beam on an analysed line, once its main bars are chosen. */
import { SIDES } from "../../analysis/frame/lineAnalysis";
import type { Review } from "../../mechanics/review";
import { ceiling } from "../../mechanics/steps";
import { type BarRun, countedRun, spacedRun } from "../../mechanics/takeoff";
import { entryKey, withLaps } from "../basis";
import { throughExtent } from "../line/cutOff";
import type { Rung } from "../line/ladder";
import type { Reinforced, Row, Stations } from "../line/strip";
import { type BeamSize, greatestHogging, strongerRung } from "./continuous";
import { designLinks, inset, type LinkedShape, nominalBars } from "./section";

/** Bars that resist torsion are no further apart round the links. */
const TORSION_BAR_SPACING = 300;

export interface Fittings {
  /** The beam's share of its line's shear. */
  shear: number;
  /** Whether the slab lies on one side alone, and so twists it. */
  twisted: boolean;
  /** Absent where it has the fewest that the code allows. */
  legs?: number;
}

/** A span, or with an index of -1 or one past the last, a cantilever. */
export function linkMark({ names }: Stations, index: number): string {
  if (index < 0 || index === names.length - 1) return `cantilever at ${names[Math.max(0, index)]}, links`;
  return `span ${names[index]} to ${names[index + 1]}, links`;
}

/** With the most top bars that a wider column may call for. */
function leastDepth({ top, bottom }: Reinforced): number {
  let least = strongerRung(top, 0, greatestHogging(top.strip)).section.d;
  for (const { sites } of [top, bottom])
    for (const { rung } of sites) least = Math.min(least, (rung as Rung).section.d);
  return least;
}

function linkPerimeter({ basis, b, h }: BeamSize): number {
  const [bar] = basis.bars.beam;
  return Math.max(0, 2 * (b + h) - 8 * (inset(basis, bar) - bar.diameter / 2));
}

export function designBeamLinks(size: BeamSize, rows: Reinforced, fittings: Fittings, review: Review): BarRun[] {
  const { basis, grade, b, h } = size;
  const { frame } = basis.code;
  const { member, analysis, stations, face, ends, count } = rows.top.strip;
  const { log } = review;
  const d = leastDepth(rows);
  const x = face + frame.shearDistance * d;
  const mostSpacing = fittings.twisted ? frame.torsionLinkSpacing(linkPerimeter(size)) : undefined;
  const shape: LinkedShape = { member, grade, b, h, legs: fittings.legs, mostSpacing };
  const runs: BarRun[] = [];
  const link = (index: number, shear: number, from: number, to: number): void => {
    const mark = linkMark(stations, index);
    const Q = fittings.shear * shear;
    log?.open("Beams", entryKey(member, mark));
    log?.step(
      "Greatest shear of the envelope, near the face",
      "Q = k*Q1",
      { Q, k: fittings.shear, Q1: shear },
      "Statics",
    );
    const { bar, spacing, length } = designLinks(basis, shape, mark, Q, d, review);
    const run = spacedRun({ element: "beams", member, mark }, { bar, spacing }, count * (to - from), length, true);
    if (log) run.placed = { along: stations.along, face: "side", inset: basis.cover.beam, extents: [[from, to]] };
    if (log) run.legs = fittings.legs ?? basis.code.beam.linkLegs(b);
    runs.push(run);
  };
  const { at } = stations;
  const last = at.length - 1;
  for (let span = 0; span < last; span++)
    link(span, Math.max(analysis.shear(span, 1, x), analysis.shear(span + 1, 0, x)), at[span], at[span + 1]);
  for (const end of SIDES) {
    if (ends[end] <= face) continue;
    const [root, tip] = end === 0 ? [0, at[0] - ends[0]] : [last, at[last] + ends[1]];
    // The load at the tip is on even the shortest cantilever.
    const shear = analysis.shear(root, end, Math.min(x, (face + ends[end]) / 2));
    link(end === 0 ? -1 : last, shear, Math.min(at[root], tip), Math.max(at[root], tip));
  }
  return runs;
}

function mostSteel({ sites }: Row): number {
  return Math.max(...sites.map(({ rung }) => (rung as Rung).section.As));
}

/** For a deep web and, where the beam is twisted, the least steel for torsion. */
export function designSideBars(size: BeamSize, { bottom }: Reinforced, twisted: boolean, review: Review): BarRun[] {
  const { basis, grade, b, h, flange } = size;
  const { beam, frame } = basis.code;
  const { strip } = bottom;
  const { log } = review;
  const web = h - (flange?.thickness ?? 0);
  if (twisted) log?.open("Beams", `${strip.member}, side bars`);
  const forTorsion = twisted ? frame.leastTorsionSteel(b, h, linkPerimeter(size), grade, log) : 0;
  const forDepth = beam.sideSteel(web, mostSteel(bottom), h);
  if (forTorsion + forDepth === 0) return [];
  const between = h - 2 * inset(basis, basis.bars.beam[0]);
  const rows = Math.max(
    1,
    forDepth > 0 ? ceiling(web / beam.sideBarSpacing) - 1 : 0,
    ceiling(between / TORSION_BAR_SPACING) - 1,
  );
  const [{ bar, abreast }] = [rows, rows + 1, rows + 2]
    .map((count) => nominalBars(basis, Math.max(forTorsion, forDepth), 2 * count))
    .map((bars) => ({ bar: bars.bar, abreast: bars.count + (bars.count % 2) }))
    .sort(
      (one, other) => one.abreast * basis.rates.bar(one.bar, false) - other.abreast * basis.rates.bar(other.bar, false),
    );
  if (twisted)
    log?.step(
      `${abreast} ${bar.name} on the sides`,
      "As = n*Ab",
      { As: abreast * bar.area, n: abreast, Ab: bar.area },
      "Geometry",
    );
  const [from, to] = throughExtent(strip);
  const name = { element: "beams", member: strip.member, mark: "side bars" } as const;
  const run = countedRun(name, bar, abreast, strip.count, withLaps(basis, bar, grade, to - from));
  if (log) run.placed = { along: strip.stations.along, face: "side", inset: inset(basis, bar), extents: [[from, to]] };
  return [run];
}
