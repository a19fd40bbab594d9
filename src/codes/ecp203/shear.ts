import { limitState, rule } from "../../mechanics/check";
import type { PunchingSection } from "../../mechanics/punchingSection";
import type { Log, Review } from "../../mechanics/review";
import type { ShearSection } from "../designCode";
import { type EcpParameters, source } from "./parameters";

const SHEAR_SOURCE = source("shear");
const PUNCHING_SOURCE = source("punching shear");
const SHEAR = limitState("shear", SHEAR_SOURCE, "stress", "q ≤ shear strength");
const CRUSHING = limitState("greatest shear stress", SHEAR_SOURCE, "stress", "q ≤ qmax");
const LEAST_LINKS = rule("least links", SHEAR_SOURCE, "area");
const LINK_SPACING = rule("link spacing", SHEAR_SOURCE, "size");
const PUNCHING = limitState("punching", PUNCHING_SOURCE, "stress", "q ≤ qc");

const POSITION_FACTOR = { interior: 4, edgeX: 3, edgeY: 3, corner: 2 };
export const ECCENTRICITY_FACTOR = { interior: 1.15, edgeX: 1.3, edgeY: 1.3, corner: 1.5 };
const MOST_PUNCHING_STRESS = 1.7;
const MOST_SHEAR_STRESS = 4.4;
const MOST_LINK_SPACING = 200;
/** Links of this yield strength or less are plain bars. */
const PLAIN_BAR_YIELD = 280;

function shearStress(Q: number, b: number, d: number, log?: Log): number {
  const q = Q / (b * d);
  log?.step("Shear stress", "q = Q/(b*d)", { q, Q, b, d }, SHEAR_SOURCE);
  return q;
}

function uncrackedStrength(fcu: number, gammaC: number, log?: Log): number {
  const qc = 0.16 * Math.sqrt(fcu / gammaC);
  log?.step("Strength without links", "qc = 0.16*sqrt(fcu/gammaC)", { qc, fcu, gammaC }, SHEAR_SOURCE);
  return qc;
}

export function checkSlabShear(
  code: EcpParameters,
  Q: number,
  b: number,
  d: number,
  fcu: number,
  review: Review,
): void {
  review.check(SHEAR, shearStress(Q, b, d, review.log), uncrackedStrength(fcu, code.gammaC, review.log));
}

/** What cracked concrete adds to links, MPa. */
export function crackedStrength(fcu: number, gammaC: number): number {
  return 0.12 * Math.sqrt(fcu / gammaC);
}

export function checkBeamShear(
  code: EcpParameters,
  section: ShearSection,
  Q: number,
  fcu: number,
  review: Review,
): void {
  const { gammaC, gammaS, fyLinks: fyt } = code;
  const { b, d, Av, spacing: s } = section;
  const { log } = review;
  const q = shearStress(Q, b, d, log);
  const qmax = Math.min(0.7 * Math.sqrt(fcu / gammaC), MOST_SHEAR_STRESS);
  log?.step("Upper limit", "qmax = min(0.7*sqrt(fcu/gammaC), 4.4)", { qmax, fcu, gammaC }, SHEAR_SOURCE);
  review.check(CRUSHING, q, qmax);

  const qc = uncrackedStrength(fcu, gammaC, log);
  const qr = Math.max(qc, crackedStrength(fcu, gammaC) + (Av * fyt) / gammaS / (b * s));
  const formula = "qr = max(qc, 0.12*sqrt(fcu/gammaC) + Av*fyt/gammaS/(b*s))";
  log?.step("Strength with links", formula, { qr, qc, fcu, gammaC, Av, fyt, gammaS, b, s }, SHEAR_SOURCE);
  review.check(SHEAR, q, qr);

  const k = fyt <= PLAIN_BAR_YIELD ? 0.0015 : 0.001;
  const Amin = Math.max(0.4 / fyt, k) * b * s;
  log?.step("Least links", "Amin = max(0.4/fyt, k)*b*s", { Amin, fyt, k, b, s }, SHEAR_SOURCE);
  review.check(LEAST_LINKS, Amin, Av);
  review.check(LINK_SPACING, s, MOST_LINK_SPACING);
}

/** Punching strength of concrete without links, MPa. */
export function punchingStrength(fcu: number, gammaC: number, section: PunchingSection, log?: Log): number {
  const { depth: d, perimeter: bo } = section;
  const alpha = POSITION_FACTOR[section.position];
  const { aspect: r = 1 } = section;
  const coefficient = Math.min(0.8 * ((alpha * d) / bo + 0.2), 0.316, 0.316 * (0.5 + 1 / r));
  const qc = Math.min(coefficient * Math.sqrt(fcu / gammaC), MOST_PUNCHING_STRESS);
  log?.step(
    "Punching strength",
    `qc = min(min(0.8*(alpha*d/bo + 0.2), 0.316${r > 1 ? ", 0.316*(0.5 + 1/r)" : ""})*sqrt(fcu/gammaC), 1.7)`,
    { qc, alpha, d, bo, r, fcu, gammaC },
    PUNCHING_SOURCE,
  );
  return qc;
}

/** Under a pad's column, which passes it no moment. */
export function checkConcentricPunching(
  code: EcpParameters,
  section: PunchingSection,
  Q: number,
  fcu: number,
  review: Review,
): void {
  const { depth: d, perimeter: bo } = section;
  const q = Q / (bo * d);
  review.log?.step("Punching stress", "q = Q/(bo*d)", { q, Q, bo, d }, PUNCHING_SOURCE);
  review.check(PUNCHING, q, punchingStrength(fcu, code.gammaC, section, review.log));
}

/** The factor β stands for the moment that the slab passes to the column. */
export function checkPunching(
  code: EcpParameters,
  section: PunchingSection,
  Q: number,
  fcu: number,
  review: Review,
): void {
  const { depth: d, perimeter: bo } = section;
  const beta = ECCENTRICITY_FACTOR[section.position];
  const q = (Q * beta) / (bo * d);
  review.log?.step("Punching stress", "q = Q*beta/(bo*d)", { q, Q, beta, bo, d }, PUNCHING_SOURCE);
  review.check(PUNCHING, q, punchingStrength(fcu, code.gammaC, section, review.log));
}
