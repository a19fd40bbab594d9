/** Flat plates and slabs with drop panels, without edge beams. */
import { rule } from "../../mechanics/check";
import type { Log } from "../../mechanics/review";
import type { Drop, FlatSlabClauses } from "../floorClauses";
import { TOP_REACH } from "./detailing";
import { type AciParameters, source } from "./parameters";
import { checkPunching, transferDemand, transferWidth } from "./punching";
import { LEAST_THICKNESS, leastFlatThickness } from "./thickness";

const DROP_DEPTH = rule("drop up to a quarter of its reach from the column", source("drop panels"), "size");

export function clearSpan(L1: number, D: number, log?: Log): number {
  const Ln = Math.max(L1 - D, 0.65 * L1);
  log?.step("Clear span", "Ln = max(L1 - D, 0.65*L1)", { Ln, L1, D }, source("direct design method"));
  return Ln;
}

export function columnStripWidth(L1: number, L2: number): number {
  return Math.min(L1, L2) / 2;
}

/** The strip's bars are evenly spread, so those beside a narrower drop have only the slab's depth. */
function countedDrop({ dropThickness: td, dropWidth: B1 }: Drop, B: number, log?: Log): number {
  const td1 = td * Math.min(1, B1 / B);
  if (td > 0)
    log?.step(
      "The drop's depth, as a mean over the column strip",
      "td1 = td*min(1, B1/B)",
      { td1, td, B1, B },
      "Statics",
    );
  return td1;
}

export function aciFlatSlab(code: AciParameters): FlatSlabClauses {
  return {
    // No clear span is counted as less than this.
    leastThickness: ({ long }, drops) => leastFlatThickness(code, clearSpan(long, long), true, drops),
    checkThickness({ long }, t, columnWidth, drops, review) {
      const { log } = review;
      review.check(LEAST_THICKNESS, leastFlatThickness(code, clearSpan(long, columnWidth, log), true, drops, log), t);
    },
    checkDrop: ({ dropThickness, dropWidth }, columnWidth, review) =>
      review.check(DROP_DEPTH, dropThickness, (dropWidth - columnWidth) / 8),
    countedDrop,
    leastDropThickness: (t) => t / 4,
    // The code sets no greatest width. A drop beyond the column strip adds nothing to its strength.
    dropWidths: ({ long, short }) => ({ least: long / 3, most: Math.max(short / 2, 0.37 * long) }),
    leastColumnWidth: () => 0,
    columnStripWidth: ({ long, short }) => columnStripWidth(long, short),
    lapsBottomBars: true,
    leastReach: code.edition === "318-19" ? 5 : 0,
    topReach: (strip, drops) =>
      strip === "field" ? TOP_REACH.middleStrip : drops ? TOP_REACH.columnStripWithDrops : TOP_REACH.columnStrip,
    checkPunching: (section, Q, moments, fc, review) => checkPunching(code, section, Q, moments, fc, review),
    transfer: { width: transferWidth, demand: (joint, fc, log) => transferDemand(code, joint, fc, log) },
  };
}
