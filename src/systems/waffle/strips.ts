/** The direct design method: the moment in each rib and band, with the number and length of its bars. */
import { TOP_REACH } from "../../codes/aci318/detailing";
import {
  SPAN_SHARES,
  clearSpan,
  columnStripShares,
  columnStripWidth,
  staticMoment,
} from "../../codes/aci318/directDesign";
import type { Log } from "../../mechanics/review";
import type { Axis } from "../../model/grid";
import type { Demand, Direction, Place, Strip, WaffleBasis, WaffleSizes } from "./model";

/** Bands are no deeper than the ribs, so they are not counted on as stiff beams. */
export const END_SPAN = SPAN_SHARES["no edge beam"];
const INNER_SPAN = SPAN_SHARES.interior;

/** The part of an end span's load that goes to its inner support, by statics. */
export const INNER_SHEAR = 0.5 + (END_SPAN.innerSupport - END_SPAN.outerSupport) / 8;

const MEMBERS = { X: membersAlong("X"), Y: membersAlong("Y") };

function membersAlong(axis: string): Record<Strip["kind"] | "ribs", string> {
  return {
    column: `${axis} column-strip ribs`,
    middle: `${axis} middle-strip ribs`,
    band: `${axis} band beams`,
    ribs: `${axis} ribs`,
  };
}

/** `face` is from a column's centre to its face, for the lengths of bars. */
export function analyseDirection(
  basis: WaffleBasis,
  sizes: WaffleSizes,
  along: Axis,
  across: Axis,
  wu: number,
  face: number,
  log?: Log,
): Direction {
  const { ribSpacing: s } = sizes;
  const { span: L1, spans } = along;
  const L2 = across.span;
  const e = basis.slabToOuterFace ? face : 0;
  const bands = basis.solid === "bands";
  log?.open("Analysis", `Spans along ${along.name}`);
  const Ln = clearSpan(L1, sizes.columnWidth, log);
  const Mo = staticMoment(wu, L2, Ln, log);
  const width = columnStripWidth(L1, L2);
  log?.step("Column strip", "B1 = min(L1, L2)/2", { B1: width, L1, L2 }, "Geometry");
  const inColumnStrip = columnStripShares(L1, L2);

  const strip = (kind: Strip["kind"], part: number, count: number, reach: number): Strip => {
    const at = (place: Place, ofSpan: number, ofStrip: number, times: number, length: number, hooks = 0): Demand => {
      const share = ofSpan * (kind === "middle" ? 1 - ofStrip : ofStrip);
      return {
        place,
        top: place !== "end span" && place !== "inner span",
        share,
        Mu: share * part * Mo,
        count: times * count,
        length,
        hooks,
      };
    };
    const { span, outerSupport, innerSupport } = inColumnStrip;
    const overSupport = 2 * (face + reach * Ln);
    const sections = [
      at("end span", END_SPAN.span, span, Math.min(2, spans), L1 + e, 1),
      at("inner span", INNER_SPAN.span, span, spans - 2, L1),
      at("outer support", END_SPAN.outerSupport, outerSupport, 2, e + face + reach * Ln, 1),
      at("first inner support", END_SPAN.innerSupport, innerSupport, Math.min(2, spans - 1), overSupport),
      at("inner support", INNER_SPAN.innerSupport, innerSupport, spans - 3, overSupport),
    ];
    return {
      kind,
      member: MEMBERS[along.name][bands && kind === "middle" ? "ribs" : kind],
      Mo,
      part,
      reach: reach * Ln,
      sections: spans > 3 ? sections : sections.filter(({ count }) => count > 0),
    };
  };

  // The middle strip beside an edge also shares the load beyond the grid line.
  const middlePart = (s / (L2 - width)) * (1 + e / L2);
  const ribbedWidth = across.spans * Math.max(L2 - (bands ? sizes.solidWidth : width), s);
  const middle = strip("middle", middlePart, ribbedWidth / s, TOP_REACH.middleStrip[0]);
  // The two edge bands have the bars of an inner one in proportion to their width.
  const main = bands
    ? strip("band", 1, across.spans + (2 * e) / sizes.solidWidth, TOP_REACH.columnStrip[0])
    : strip("column", s / width, (across.spans * width + 2 * e) / s, TOP_REACH.columnStripWithDrops[0]);
  return { along, across, Ln, main, middle };
}
