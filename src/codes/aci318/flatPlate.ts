/** What a slab without beams must meet beside the clauses for every slab. */
import type { BendingSection } from "../../mechanics/bending";
import { limitState, rule } from "../../mechanics/check";
import type { Review } from "../../mechanics/review";
import { developmentLength, hookDevelopment, TOP_REACH } from "./detailing";
import { momentStrength } from "./flexure";
import { type AciParameters, lengthOf, source } from "./parameters";

const TRANSFER = limitState("moment transfer by flexure", source("moment transfer"), "moment", "Mu ≤ Mr");
const OVER_COLUMN = rule("least steel over the column", source("two-way shear"), "area");
const EXTENSION = rule("development within the shortest extension", source("development of bars"), "size");
const HOOK = rule("development of the hook", source("development of bars"), "size");

/** Alternate bottom bars of a middle strip may stop this share of the clear span from an inner support's centre. */
export const BOTTOM_CUT_OFF = 0.15;

/** `section` is the slab within the transfer width, and `Mu` the share γf of the column's moment. */
export function checkTransfer(
  code: AciParameters,
  section: BendingSection,
  Mu: number,
  leastSteel: number,
  fc: number,
  review: Review,
): void {
  if (Mu > 0) review.check(TRANSFER, Mu, momentStrength(code, section, fc, review.log));
  if (leastSteel > 0) review.check(OVER_COLUMN, leastSteel, section.As);
}

/** From the support's face, for equal parts of the top bars. 318-19 keeps half a column strip's past a punching crack. */
export function topReaches({ edition }: AciParameters, columnStrip: boolean, Ln: number, d: number): number[] {
  if (!columnStrip) return [TOP_REACH.middleStrip[0] * Ln];
  const [long, short] = TOP_REACH.columnStrip;
  return [Math.max(long * Ln, edition === "318-19" ? 5 * d : 0), short * Ln];
}

export function checkExtension(
  code: AciParameters,
  diameter: number,
  reach: number,
  d: number,
  fc: number,
  review: Review,
): void {
  review.check(EXTENSION, developmentLength(code, diameter, fc, d > lengthOf(code, 12, 300)), reach);
}

export function checkHook(code: AciParameters, diameter: number, room: number, fc: number, review: Review): void {
  review.check(HOOK, hookDevelopment(code, diameter, fc), room);
}
