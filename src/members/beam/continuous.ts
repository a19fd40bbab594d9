/** The top and bottom bars of a beam on an analysed line. */
import { hoggingAt } from "../../analysis/frame/envelope";
import { faceOf } from "../../analysis/frame/lineAnalysis";
import { FULL, limitState, rule } from "../../mechanics/check";
import type { Review } from "../../mechanics/review";
import { multiples } from "../../mechanics/steps";
import { type Basis, entryFor, entryKey } from "../basis";
import { areaOf, type Ladder, type Rung, rungOf } from "../line/ladder";
import {
  bottomSites,
  type CutOffRules,
  type Reinforced,
  type Row,
  type Site,
  type Strip,
  topSites,
} from "../line/strip";
import { Memo } from "../memo";
import { countedFace, countedLadders, roomInBeam } from "./countedFace";

export const THROUGH_MARKS = { top: "through, top", bottom: "through, bottom" };

const OVER_COLUMN = limitState("flexure of the beam over this column", "As for the beam's bars", "moment", "Mu ≤ Mr");

const HANGERS = rule("top bars that hang the links", "Detailing of beams", "area");

export interface BeamSize {
  basis: Basis;
  grade: number;
  b: number;
  h: number;
  /** The narrowest flange of its spans, and the slab's thickness. Absent for a rectangle. */
  flange?: { width: number; thickness: number };
  /** The diameter of any bars of another beam that lie between its own and each face. */
  crossing: { top: number; bottom: number };
}

/** mm: smaller main bars would be too many, and too limp, to fix. */
const LEAST_MAIN_BAR = 12;

/** With only the bars that a fixer would have in a beam, or else the largest on offer. */
export function withMainBars(basis: Basis): Basis {
  const stout = basis.bars.beam.filter(({ diameter }) => diameter >= LEAST_MAIN_BAR);
  return { ...basis, bars: { ...basis.bars, beam: stout.length > 0 ? stout : basis.bars.beam.slice(-1) } };
}

export function beamRules({ code }: Basis): CutOffRules {
  return { reach: { ...code.beam.topReach, least: 0 }, throughShare: 1 / 3, lapped: false };
}

const LADDERS = new Memo<Basis, Ladder[]>();

function laddersOf({ basis, grade, b, h, flange, crossing }: BeamSize, member: string, top: boolean): Ladder[] {
  const entry = entryFor(basis, member, THROUGH_MARKS[top ? "top" : "bottom"]);
  const [width, t] = flange && !top ? [flange.width, flange.thickness] : [b, 0];
  const crossingBar = basis.cover.toBarCentre ? 0 : top ? crossing.top : crossing.bottom;
  return LADDERS.of(basis, [entry, top, grade, b, h, crossingBar, t, width], () => {
    const web = width > b ? { width: b, flangeThickness: t } : undefined;
    const room = roomInBeam(basis, { b: width, h, web }, crossingBar);
    const face = countedFace(basis, grade, top, room, {
      leastSteel: ({ d }, required, log) => basis.code.beam.leastSteel(b, d, required, grade, log),
    });
    return countedLadders(face, room, [room.fewest], entry);
  });
}

/** At any face of its supports, whatever the columns. */
export function greatestHogging({ analysis, face, hogging: shares }: Strip): number {
  let greatest = 0;
  analysis.line.spans.forEach((span, index) => {
    const { restrained } = analysis.envelopes[index];
    const x = faceOf(span, face);
    const [left, right] = [hoggingAt(restrained, x), hoggingAt(restrained, span.length - x)];
    greatest = Math.max(greatest, shares[index] * left, shares[index + 1] * right);
  });
  return greatest;
}

/** Those that meet a wish, or else those that come nearest to it. */
function nearest(ladders: Ladder[], wish: number, offer: (ladder: Ladder) => number): Ladder[] {
  let best = 0;
  for (const ladder of ladders) best = Math.max(best, offer(ladder));
  return ladders.filter((ladder) => offer(ladder) * FULL >= Math.min(wish, best));
}

function hangerSteel({ basis: { code }, grade, b, h, flange }: BeamSize, bottom: Site[]): number {
  const sagging = Math.max(...bottom.map(({ Mu }) => Mu));
  return code.beam.hangerSteel(code.flexure.requiredSteel(sagging, flange?.width ?? b, 0.85 * h, grade));
}

/** Top bars must hang the links, and leave room for what a wider column attracts. */
function topLadders(size: BeamSize, strip: Strip, bottom: Site[]): Ladder[] {
  const hanging = nearest(laddersOf(size, strip.member, true), hangerSteel(size, bottom), ({ through }) =>
    areaOf(through),
  );
  return nearest(hanging, greatestHogging(strip), ({ strongest }) => strongest.capacity);
}

/** Top bars on offer are chosen to meet the rule, so only entered ones are checked. */
export function checkEnteredHangers(size: BeamSize, { top, bottom }: Reinforced, review: Review): void {
  const { basis, b } = size;
  if (!entryFor(basis, top.strip.member, THROUGH_MARKS.top)) return;
  const mostOnOffer = basis.code.beam.fewestBars(b) * basis.bars.beam[basis.bars.beam.length - 1].area;
  review.log?.open("Beams", entryKey(top.strip.member, THROUGH_MARKS.top));
  review.check(HANGERS, Math.min(hangerSteel(size, bottom.sites), mostOnOffer), areaOf(top.ladder?.through));
}

/** Where the engineer has entered added bars, any others on that face are of the same size if they can be. */
function matchingEntries(ladders: Ladder[], sites: Site[]): Ladder[] {
  const entered = sites.find(({ entry }) => entry?.bar)?.entry?.bar;
  const matching = entered ? ladders.filter(({ strongest }) => strongest.extra?.bar.name === entered.name) : [];
  return matching.length > 0 ? matching : ladders;
}

/** `atFaces` is the line's hogging at each support. */
export function beamRows(size: BeamSize, strip: Strip, atFaces: readonly number[]): Reinforced {
  const { basis } = size;
  const { member } = strip;
  const row = (top: boolean, sites: Site[], ladders: Ladder[]): Row => {
    const through = { member, mark: THROUGH_MARKS[top ? "top" : "bottom"] };
    return { strip, top, sites, through, ladders: matchingEntries(ladders, sites), ladder: undefined };
  };
  const sagging = bottomSites(basis, strip);
  return {
    bottom: row(false, sagging, laddersOf(size, member, false)),
    top: row(true, topSites(basis, strip, atFaces), topLadders(size, strip, sagging)),
  };
}

/** The top bars at a support under a greater moment: more of the same, or else the most that fit. */
export function strongerRung({ ladder, sites }: Row, support: number, Mu: number): Rung {
  const { face, through, rungs } = ladder as Ladder;
  const { entry, rung: own } = sites[support] as Site & { rung: Rung };
  if (Mu <= own.capacity * FULL) return own;
  const { extra } = own;
  const stronger =
    entry && extra
      ? multiples(extra.abreast + 1, face.basis.mostBars.beam, 1).map((abreast) =>
          rungOf(face, through, { ...extra, abreast }),
        )
      : rungs;
  const more = stronger.filter(({ flaw, section }) => flaw === 0 && section.As > own.section.As);
  return more.find(({ capacity }) => Mu <= capacity * FULL) ?? more[more.length - 1] ?? own;
}

export function checkOverColumn({ ladder }: Row, rung: Rung, Mu: number, review: Review): void {
  if (review.log) (ladder as Ladder).face.sectionOf(rung, review.log);
  review.check(OVER_COLUMN, Mu, rung.capacity);
}
