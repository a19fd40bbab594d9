/** The bars and ties that a column can hold. */
import type { Cage } from "../../codes/designCode";
import type { Bar } from "../../mechanics/bars";
import { rule } from "../../mechanics/check";
import { type ColumnSection, rectangularSection } from "../../mechanics/interaction";
import type { Position } from "../../mechanics/punchingSection";
import { Review } from "../../mechanics/review";
import { multiples } from "../../mechanics/steps";
import type { BarRun } from "../../mechanics/takeoff";
import type { Band, ColumnShape } from "../../model/columns";
import { type Basis, type Entry, type Ground, HOOK, LINK_HOOK } from "../basis";
import { bandHeight, heightFrom, heightOf } from "./loads";

/** Longer than this many thicknesses it is a wall, which has other rules. */
export const MOST_ASPECT = 5;
const ASPECT = rule("length over thickness", "Beyond this it is a wall", "ratio");

/** An even number of bars, shared among the faces so that the widest pitch is least. */
function spread({ x, y }: ColumnShape, inset: number, bars: number): Cage["barsPerSide"] {
  const gaps = { x: 1, y: 1 };
  while (2 * (gaps.x + gaps.y) < bars) gaps[(x - 2 * inset) / gaps.x >= (y - 2 * inset) / gaps.y ? "x" : "y"]++;
  return { x: gaps.x + 1, y: gaps.y + 1 };
}

export function makeCage(
  cover: number,
  shape: ColumnShape,
  bar: Bar,
  bars: number,
  tie: Bar,
  tieSpacing: number,
): Cage {
  const { x: width, y: depth } = shape;
  const inset = cover + tie.diameter + bar.diameter / 2;
  const barsPerSide = spread(shape, inset, bars);
  const { x, y } = barsPerSide;
  const core = (side: number): number => side - 2 * cover - tie.diameter;
  const sectionOf = (b: number, h: number, alongB: number, alongH: number): ColumnSection =>
    rectangularSection(b, h, { alongH, alongB, inset, barArea: bar.area });
  const section = sectionOf(depth, width, y, x);
  return {
    width,
    depth,
    bar,
    bars,
    barsPerSide,
    As: bars * bar.area,
    inset,
    section,
    sectionY: width === depth && x === y ? section : sectionOf(width, depth, x, y),
    tie,
    tieSpacing,
    // A hoop, and a cross-tie at every bar between the corners.
    tieLength: x * core(depth) + y * core(width),
  };
}

export function tieCutLength({ tie, tieLength, barsPerSide }: Cage): number {
  const pieces = 1 + (barsPerSide.x - 2) + (barsPerSide.y - 2);
  return tieLength + pieces * 2 * LINK_HOOK * tie.diameter;
}

export function checkCage({ code }: Basis, cage: Cage, position: Position, review: Review): void {
  const { width, depth } = cage;
  if (width !== depth) review.check(ASPECT, Math.max(width / depth, depth / width), MOST_ASPECT);
  code.column.checkCage(cage, position, review);
}

/** In diameters: how far starter bars run down into a pad and along its bars. */
const STARTER_ANCHORAGE = 40;

/** From the ground floor down into the pad. */
function starterRuns({ columnSplice }: Basis, { topDepth }: Ground, cage: Cage, member: string): BarRun[] {
  const { bar, bars: count, tie, tieSpacing: spacing } = cage;
  const element = "footings";
  const length = topDepth + (STARTER_ANCHORAGE + columnSplice) * bar.diameter;
  const ties = { count: topDepth / spacing, length: tieCutLength(cage) };
  return [
    { element, member, mark: "starter bars", bar, link: false, abreast: count, spacing: 0, count, length },
    { element, member, mark: "ties below ground", bar: tie, link: true, abreast: 0, spacing, ...ties },
  ];
}

/** Of one column through a band. Its bars lap those above, and at the roof are bent into the floor. */
export function cageRuns(basis: Basis, cage: Cage, member: string, band: Band): BarRun[] {
  const { storeys } = band;
  const roof = band.floorsAtHead === 1;
  const { bar, bars, tie, tieSpacing: spacing } = cage;

  const element = "columns";
  const runs = basis.ground && band.fromStorey === 1 ? starterRuns(basis, basis.ground, cage, member) : [];
  const addBars = (mark: string, count: number, length: number): void => {
    if (count > 0) runs.push({ element, member, mark, bar, link: false, abreast: bars, spacing: 0, count, length });
  };
  const lapped = roof ? storeys - 1 : storeys;
  const meanHeight = heightFrom(basis, band.fromStorey, lapped) / lapped;
  addBars("bars", bars * lapped, meanHeight + basis.columnSplice * bar.diameter);
  addBars("bars, top storey", roof ? bars : 0, heightOf(basis, band.toStorey) + HOOK * bar.diameter);
  const count = bandHeight(basis, band) / spacing;
  const length = tieCutLength(cage);
  runs.push({ element, member, mark: "ties", bar: tie, link: true, abreast: 0, spacing, count, length });
  return runs;
}

interface RatedCage {
  cage: Cage;
  violation: number;
}

/** These bars with the cheapest ties that the code allows, or else with those that come nearest. */
function withTies(
  basis: Basis,
  position: Position,
  shape: ColumnShape,
  bar: Bar,
  bars: number,
  entry?: Entry,
): RatedCage {
  const spacings = entry?.spacing ? [entry.spacing] : basis.spacings.link;
  const options: (RatedCage & { cost: number })[] = [];
  for (const tie of basis.bars.link) {
    const widest = makeCage(basis.cover.column, shape, bar, bars, tie, spacings[0]);
    const tieCost = basis.rates.bar(tie, true) * tieCutLength(widest);
    let last = Infinity;
    for (const tieSpacing of spacings) {
      const cage = { ...widest, tieSpacing };
      const review = new Review();
      checkCage(basis, cage, position, review);
      options.push({ cage, violation: review.violation, cost: tieCost / tieSpacing });
      // Once closer ties have nothing left to mend, they only cost more.
      if (review.violation === 0 || review.violation === last) break;
      last = review.violation;
    }
  }
  return options.reduce((best, next) => ((next.violation - best.violation || next.cost - best.cost) < 0 ? next : best));
}

/** Every cage that meets the rules of detailing. Where none does, the one that comes nearest. */
export function cagesFor(basis: Basis, position: Position, shape: ColumnShape, entry?: Entry): RatedCage[] {
  const counts = entry?.count ? [entry.count] : multiples(4, basis.mostBars.column, shape.x === shape.y ? 4 : 2);
  const bars = entry?.bar ? [entry.bar] : basis.bars.column;
  const all = counts.flatMap((count) => bars.map((bar) => withTies(basis, position, shape, bar, count, entry)));
  const sound = all.filter(({ violation }) => violation === 0);
  return sound.length > 0 ? sound : [all.reduce((best, next) => (next.violation < best.violation ? next : best))];
}
