/** The anchorage of a one-way slab's bars. */
import { FULL, rule } from "../../mechanics/check";
import type { Log } from "../../mechanics/review";
import { developmentLength } from "./detailing";
import { type AciParameters, lengthOf, source } from "./parameters";

const ANCHORAGE = source("development of bars");
export const DEVELOPMENT = rule("development length", ANCHORAGE, "size");
export const HOOK = rule("hook within the support", ANCHORAGE, "size");
export const EMBEDMENT = rule("length within the support", ANCHORAGE, "size");

export interface BarPlace {
  diameter: number;
  spacing: number;
  clearCover: number;
  /** Depth of fresh concrete under the bar. */
  below: number;
}

/** Half as long again without a diameter of cover and two of gap. */
export function slabDevelopment(code: AciParameters, place: BarPlace, fc: number, log?: Log): number {
  const { diameter, spacing, clearCover, below } = place;
  const roomy = clearCover * FULL >= diameter && spacing * FULL >= 3 * diameter;
  const Ld = developmentLength(code, diameter, fc, below > lengthOf(code, 12, 300)) * (roomy ? 1 : 1.5);
  if (!roomy) log?.note("The cover or the gap is small for this bar, so its development length is half as long again.");
  return Ld;
}

/** How far bars run past a point of inflection. */
export function pastInflection(d: number, diameter: number, clearSpan = 0): number {
  return Math.max(d, 12 * diameter, clearSpan / 16);
}

/** The longest development length that bottom bars may have where the moment is zero. `beyond` is their run past it. */
export function mostDevelopment(Mn: number, Q: number, beyond: number, confined: boolean, log?: Log): number {
  const k = confined ? 1.3 : 1;
  const Ld = (k * Mn) / Q + beyond;
  log?.step(
    `Longest development at ${confined ? "a simple support" : "a point of inflection"}`,
    "Ld = k*Mn/Q + La",
    { Ld, k, Mn, Q, La: beyond },
    ANCHORAGE,
  );
  return Ld;
}
