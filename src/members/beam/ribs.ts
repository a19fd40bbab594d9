/** The bars of ribs without links. Bottom bars lie in the rib, and top bars are spread in the topping over it. */
import type { BendingSection } from "../../mechanics/bending";
import { rule } from "../../mechanics/check";
import type { Log } from "../../mechanics/review";
import { ceiling } from "../../mechanics/steps";
import { type Basis, entryFor } from "../basis";
import type { Ladder } from "../line/ladder";
import type { Row, Site, Strip } from "../line/strip";
import { Memo } from "../memo";
import { THROUGH_MARKS } from "./continuous";
import { countedFace, countedLadders, type Room } from "./countedFace";

const IN_TOPPING = rule("two layers of bars within the topping", "Cover", "size");
const MOST_BARS = { top: 10, bottom: 4 };

export interface Ribs {
  basis: Basis;
  grade: number;
  h: number;
  topping: number;
  width: number;
  spacing: number;
  /** The diameter of the bars across that lie between these and each face. */
  crossing: { top: number; bottom: number };
  /** Over the supports, the width of solid concrete that one rib has. Zero where it has only its own. */
  solid: number;
  /** Whether the top bars are those of a column strip, and so as close as a slab's. */
  overColumns: boolean;
}

function roomIn({ basis, h, topping, width, spacing, crossing, overColumns }: Ribs, top: boolean): Room {
  const { cover, code } = basis;
  const inset: Room["inset"] = ({ diameter }) => cover.slab + (top ? crossing.top : crossing.bottom) + diameter / 2;
  if (!top) {
    const shape = { b: spacing, h, web: { width, flangeThickness: topping } };
    return {
      shape,
      width,
      side: ({ diameter }) => cover.slab + diameter / 2,
      inset,
      fewest: 1,
      most: MOST_BARS.bottom,
      layers: 2,
    };
  }
  return {
    shape: { b: width, h },
    width: spacing,
    side: (bar) => (bar.diameter + code.beam.clearGap(bar)) / 2,
    inset,
    fewest: overColumns ? ceiling(spacing / code.slab.mostSpacing("two-way", h)) : 1,
    most: MOST_BARS.top,
    layers: 1,
  };
}

const LADDERS = new Memo<Basis, Ladder[]>();

function laddersOf(ribs: Ribs, member: string, top: boolean): Ladder[] {
  const { basis, grade, h, topping, width, spacing, crossing, solid, overColumns } = ribs;
  const { code } = basis;
  const entry = top ? undefined : entryFor(basis, member, THROUGH_MARKS.bottom);
  const own = top ? [crossing.top, solid, overColumns] : [crossing.bottom];
  return LADDERS.of(basis, [entry, top, grade, h, topping, width, spacing, ...own], () => {
    const room = roomIn(ribs, top);
    const meanWidth = width + ((spacing - width) * topping) / h;
    const leastSteel = ({ d }: BendingSection, _required: number, log?: Log): number =>
      Math.max(code.beam.leastSteel(width, d, Infinity, grade, log), code.slab.leastSteel(meanWidth, d, h, log));
    const face = countedFace(basis, grade, top, room, {
      leastSteel,
      deepened: top && solid > 0 ? (section) => ({ ...section, b: solid }) : undefined,
      checkShear: top ? (Q, section, review) => code.frame.checkRibShear(Q, section, grade, review) : undefined,
      checkBars({ extra }, review) {
        if (top && extra) review.check(IN_TOPPING, 2 * (basis.cover.slab + extra.bar.diameter), topping);
      },
    });
    return countedLadders(face, room, top ? [0] : [1, 2], entry);
  });
}

export function ribRow(ribs: Ribs, strip: Strip, top: boolean, sites: Site[]): Row {
  const { member } = strip;
  const through = { member, mark: THROUGH_MARKS[top ? "top" : "bottom"] };
  return { strip, top, sites, through, ladders: laddersOf(ribs, member, top), ladder: undefined };
}
