import { type BendingSection, blockDepthFor } from "../../mechanics/bending";
import { FULL, limitState, rule } from "../../mechanics/check";
import type { Log, Review } from "../../mechanics/review";
import { clamp } from "../../mechanics/steps";
import { type AciParameters, printed, rootOf, source, stressOf } from "./parameters";

const SOURCE = source("flexure");
const STRENGTH = limitState("flexure", SOURCE, "moment", "Mu ≤ Mr");
export const LEAST_STEEL = rule("least steel", SOURCE, "area");
const MOST_STEEL = rule("greatest steel", SOURCE, "area");

export const BLOCK_STRESS = 0.85;
export const CRUSHING_STRAIN = 0.003;
export const TENSION_PHI = 0.9;

/** β1: the stress block's depth over that of the neutral axis. */
export function blockRatio(code: AciParameters, fc: number): number {
  return clamp(0.85 - (0.05 * (fc - stressOf(code, 4000, 28))) / stressOf(code, 1000, 7), 0.65, 0.85);
}

function tensionControlledStrain({ edition, fy, Es }: AciParameters): number {
  return edition === "318-19" ? fy / Es + 0.003 : 0.005;
}

/** φ for moment, with or without axial load, in a member with ties. 318-99 has 0.9 for moment alone. */
export function phiFor(code: AciParameters, epsT: number): number {
  if (code.edition === "318-99") return TENSION_PHI;
  const yieldStrain = code.fy / code.Es;
  const share = (epsT - yieldStrain) / (tensionControlledStrain(code) - yieldStrain);
  return clamp(0.65 + 0.25 * share, 0.65, TENSION_PHI);
}

/** c/d: from 0.75 of balanced steel (318-99), a strain of 0.004 (318-14), or tension control (318-19). */
export function mostNeutralAxis(code: AciParameters): number {
  const atStrain = (strain: number): number => CRUSHING_STRAIN / (CRUSHING_STRAIN + strain);
  if (code.edition === "318-99") return 0.75 * atStrain(code.fy / code.Es);
  return atStrain(code.edition === "318-14" ? 0.004 : tensionControlledStrain(code));
}

export function mostSteel(
  code: AciParameters,
  section: Pick<BendingSection, "b" | "d" | "web">,
  fc: number,
  log?: Log,
): number {
  const { fy } = code;
  const { b, d, web } = section;
  const [betaC, kc] = [blockRatio(code, fc), mostNeutralAxis(code)];
  const a = betaC * kc * d;
  const inWeb = web !== undefined && a > web.flangeThickness;
  const Amax = (BLOCK_STRESS * fc * (inWeb ? web.width * a + (b - web.width) * web.flangeThickness : b * a)) / fy;
  log?.step(
    "Greatest steel",
    inWeb ? "Amax = 0.85*fc*(bw*betaC*kc*d + (b - bw)*t)/fy" : "Amax = 0.85*fc*b*betaC*kc*d/fy",
    { Amax, fc, b, bw: web?.width, t: web?.flangeThickness, betaC, kc, d, fy },
    SOURCE,
  );
  return Amax;
}

export function nominalMoment(
  { fy }: AciParameters,
  section: BendingSection,
  fc: number,
  log?: Log,
): { a: number; Mn: number } {
  const { b, d, As, web } = section;
  const fb = BLOCK_STRESS * fc;
  if (!web || As * fy <= fb * b * web.flangeThickness) {
    const a = (As * fy) / (fb * b);
    const Mn = As * fy * (d - a / 2);
    log?.step("Compression block", "a = As*fy/(0.85*fc*b)", { a, As, fy, fc, b }, SOURCE);
    log?.step("Nominal strength", "Mn = As*fy*(d - a/2)", { Mn, As, fy, d, a }, SOURCE);
    return { a, Mn };
  }
  const { width: bw, flangeThickness: t } = web;
  const F = fb * (b - bw) * t;
  const a = (As * fy - F) / (fb * bw);
  const Mn = F * (d - t / 2) + (As * fy - F) * (d - a / 2);
  log?.step("Force in the flange beside the web", "F = 0.85*fc*(b - bw)*t", { F, fc, b, bw, t }, SOURCE);
  log?.step("Compression block in the web", "a = (As*fy - F)/(0.85*fc*bw)", { a, As, fy, F, fc, bw }, SOURCE);
  log?.step("Nominal strength", "Mn = F*(d - t/2) + (As*fy - F)*(d - a/2)", { Mn, F, d, t, As, fy, a }, SOURCE);
  return { a, Mn };
}

/** φMn of tension steel alone. It takes the steel to yield, which the limit on steel ensures. */
export function momentStrength(code: AciParameters, section: BendingSection, fc: number, log?: Log): number {
  const { a, Mn } = nominalMoment(code, section, fc, log);
  const { d } = section;
  const betaC = blockRatio(code, fc);
  const epsT = (CRUSHING_STRAIN * (betaC * d - a)) / a;
  const phi = phiFor(code, epsT);
  const Mr = phi * Mn;
  // A section without bars has no strain to show.
  if (code.edition !== "318-99" && a > 0) {
    log?.step("Strain in the steel, which sets φ", "epsT = 0.003*(betaC*d - a)/a", { epsT, betaC, d, a }, SOURCE);
  }
  log?.step("Design strength", "Mr = phi*Mn", { Mr, phi, Mn }, SOURCE);
  return Mr;
}

/** Tension steel of a rectangle for a factored moment. Infinity where none within the code's limit is enough. */
export function requiredSteel(code: AciParameters, Mu: number, b: number, d: number, fc: number): number {
  const fb = BLOCK_STRESS * fc;
  const a = blockDepthFor(Mu / TENSION_PHI, b, d, fb);
  let low = (fb * b * a) / code.fy;
  const tensionControlled = a * (1 + tensionControlledStrain(code) / CRUSHING_STRAIN) <= blockRatio(code, fc) * d;
  if (tensionControlled || code.edition === "318-99") return low;

  // Beyond tension control φ falls as steel is added.
  const enough = (As: number): boolean => momentStrength(code, { b, h: d, d, As }, fc) >= Mu;
  let high = mostSteel(code, { b, d }, fc);
  if (low > high || !enough(high)) return Infinity;
  while (high - low > 1e-9 * high) {
    const middle = (low + high) / 2;
    if (enough(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** Strength, and the steel against its least and greatest. */
export function checkFlexure(
  code: AciParameters,
  section: BendingSection,
  Mu: number,
  leastSteel: number,
  fc: number,
  review: Review,
): void {
  review.check(STRENGTH, Mu, momentStrength(code, section, fc, review.log));
  review.check(LEAST_STEEL, leastSteel, section.As);
  review.check(MOST_STEEL, section.As, mostSteel(code, section, fc, review.log));
}

/** Of the gross section: for shrinkage and temperature, and the least for flexure in a slab. */
export function leastSlabRatio(code: AciParameters): number {
  if (code.edition === "318-19") return 0.0018;
  const grade60 = stressOf(code, 60000, 420);
  return code.fy * FULL < grade60 ? 0.002 : Math.max((0.0018 * grade60) / code.fy, 0.0014);
}

export function leastSlabSteel(code: AciParameters, b: number, h: number, log?: Log): number {
  const k = leastSlabRatio(code);
  log?.step("Least steel", "Amin = k*b*h", { Amin: k * b * h, k, b, h }, SOURCE);
  return k * b * h;
}

/** A third more than `Areq` is also enough. Give Infinity where that relief is not allowed. */
export function leastBeamSteel(code: AciParameters, b: number, d: number, Areq: number, fc: number, log?: Log): number {
  const { fy } = code;
  const [k, floor] = [printed(code, 3, 0.25), printed(code, 200, 1.4)];
  const byStrength = (Math.max(k * rootOf(code, fc), stressOf(code, 200, 1.4)) / fy) * b * d;
  const Amin = Math.min(byStrength, (4 / 3) * Areq);
  if (log) {
    const term = `max(${k}*sqrt(fc), ${floor})/fy*b*d`;
    log.step(
      "Least steel",
      `Amin = ${Number.isFinite(Areq) ? `min(${term}, 4/3*Areq)` : term}`,
      { Amin, fc, fy, b, d, Areq },
      SOURCE,
    );
  }
  return Amin;
}
