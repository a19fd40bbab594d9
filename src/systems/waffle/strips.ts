/** The direct design method: the moment in each rib and band, with the number and length of its bars. */
import {
  columnStripShares,
  innerShear,
  SHARES_NOTE,
  SPAN_SHARES,
  staticMoment,
  stripStations,
} from "../../analysis/coefficients/directDesign";
import { TOP_REACH } from "../../codes/aci318/detailing";
import { clearSpan, columnStripWidth } from "../../codes/aci318/flatSlab";
import type { Log } from "../../mechanics/review";
import type { Axis } from "../../model/grid";
import type { Demand, Direction, Strip, WaffleBasis, WaffleSizes } from "./model";

/** Bands are no deeper than the ribs, so they are not counted on as stiff beams. */
export const END_SPAN = SPAN_SHARES["no edge beam"];

/** The part of an end span's load that goes to its inner support, by statics. */
export const INNER_SHEAR = innerShear(END_SPAN);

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
  const direct = { spans, Mo, endSpan: END_SPAN, inColumnStrip: columnStripShares(L1, L2) };
  log?.note(`${SHARES_NOTE} One rib is the part k2 of its strip.`);

  const strip = (kind: Strip["kind"], part: number, lines: number, share: number): Strip => {
    const member = MEMBERS[along.name][bands && kind === "middle" ? "ribs" : kind];
    const reach = share * Ln;
    const stations = stripStations(direct, { name: member, column: kind !== "middle", part }, log);
    const sections = stations.map(({ place, count, Mu }): Demand => {
      const [fromCentre, outer] = [face + reach, place.fromEnd === 0];
      const length = place.top ? fromCentre + (outer ? e : fromCentre) : L1 + (outer ? e : 0);
      return { place, count: count * lines, Mu, length };
    });
    return { kind, member, reach, sections };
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
