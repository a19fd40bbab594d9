import { type BendingSection, blockDepthFor } from "../../mechanics/bending";
import { limitState, rule } from "../../mechanics/check";
import type { Log, Review } from "../../mechanics/review";
import { type EcpParameters, source } from "./parameters";

const SOURCE = source("flexure");
const STRENGTH = limitState("flexure", SOURCE, "moment", "Mu ≤ Mr");
const MOST_MOMENT = limitState("greatest moment", SOURCE, "moment", "Mu ≤ Mr with Amax");
const LEAST_STEEL = rule("least steel", SOURCE, "area");
const MOST_STEEL = rule("greatest steel", SOURCE, "area");

export const BLOCK_RATIO = 0.8;
export const CRUSHING_STRAIN = 0.003;
const LEVER_ARM_CAP = 0.95;

export function blockStress(fcu: number, gammaC: number): number {
  return (0.67 * fcu) / gammaC;
}

/** cmax/d: two thirds of the balanced depth of the neutral axis. */
export function mostNeutralAxis({ fy, gammaS }: EcpParameters): number {
  return ((2 / 3) * 600) / (600 + fy / gammaS);
}

/** Tension steel for a factored moment, mm². */
export function requiredSteel(code: EcpParameters, Mu: number, b: number, d: number, fcu: number, log?: Log): number {
  const a = blockDepthFor(Mu, b, d, blockStress(fcu, code.gammaC));
  if (a === Infinity) return Infinity;
  const Areq = Mu / ((code.fy / code.gammaS) * Math.min(d - a / 2, LEVER_ARM_CAP * d));
  if (log) {
    const values = { Areq, a0: a, d, Mu, b, fcu, fy: code.fy, gammaC: code.gammaC, gammaS: code.gammaS };
    log.step("Block needed", "a0 = d - sqrt(d^2 - 2*Mu/(0.67*fcu/gammaC*b))", values, SOURCE);
    log.step("Steel needed", "Areq = Mu/(fy/gammaS*min(d - a0/2, 0.95*d))", values, SOURCE);
  }
  return Areq;
}

/** The steel that puts the neutral axis at cmax, mm². A block is counted no deeper than a flange, or else on the web alone. */
export function mostSteel(code: EcpParameters, b: number, d: number, fcu: number, web?: BendingSection["web"]): number {
  const a = BLOCK_RATIO * mostNeutralAxis(code) * d;
  const area = web ? Math.max(b * Math.min(a, web.flangeThickness), web.width * a) : b * a;
  return (blockStress(fcu, code.gammaC) * area) / (code.fy / code.gammaS);
}

/** Rmax: the greatest moment over fcu·b·d²/γc. */
export function mostMomentFactor(code: EcpParameters): number {
  const depth = BLOCK_RATIO * mostNeutralAxis(code);
  return 0.67 * depth * (1 - depth / 2);
}

/** Where the block would reach below a flange, the web alone is counted. */
export function momentOfResistance(code: EcpParameters, section: BendingSection, fcu: number, log?: Log): number {
  const { fy, gammaC, gammaS } = code;
  const { d, As, web } = section;
  const inWeb = web && (As * fy) / gammaS > blockStress(fcu, gammaC) * section.b * web.flangeThickness;
  const b = inWeb ? web.width : section.b;
  const a = (As * fy) / gammaS / (blockStress(fcu, gammaC) * b);
  const Mr = ((As * fy) / gammaS) * Math.min(d - a / 2, LEVER_ARM_CAP * d);
  const block = "a = As*fy/gammaS/(0.67*fcu/gammaC*b)";
  log?.step("Compression block", block, { a, As, fy, gammaS, fcu, gammaC, b }, SOURCE);
  log?.step("Resistance", "Mr = As*fy/gammaS*min(d - a/2, 0.95*d)", { Mr, As, fy, gammaS, d, a }, SOURCE);
  return Mr;
}

export function checkFlexure(
  code: EcpParameters,
  section: BendingSection,
  Mu: number,
  leastSteel: number,
  fcu: number,
  review: Review,
): void {
  const { fy, gammaC, gammaS } = code;
  const { b, d, As, web } = section;
  const { log } = review;
  review.check(LEAST_STEEL, leastSteel, As);
  review.check(STRENGTH, Mu, momentOfResistance(code, section, fcu, log));

  const Amax = mostSteel(code, b, d, fcu, web);
  const formula = web
    ? "Amax = 0.67*fcu/gammaC*max(b*min(0.8*kc*d, t), bw*0.8*kc*d)/(fy/gammaS)"
    : "Amax = 0.67*fcu/gammaC*0.8*kc*b*d/(fy/gammaS)";
  const values = log && {
    bw: web?.width,
    t: web?.flangeThickness,
    Amax,
    fcu,
    gammaC,
    kc: mostNeutralAxis(code),
    b,
    d,
    fy,
    gammaS,
  };
  if (values) log.step("Deepest neutral axis", "kc = 2/3*600/(600 + fy/gammaS)", values, SOURCE);
  if (values) log.step("Greatest steel", formula, values, SOURCE);
  review.check(MOST_STEEL, As, Amax);

  // Implied by the two checks above, so worth a line only where it names the cause of a failure.
  const Mmax = (mostMomentFactor(code) * fcu * b * d * d) / gammaC;
  if (Mu > Mmax) review.check(MOST_MOMENT, Mu, Mmax);
}

export function leastSlabSteel({ fy }: EcpParameters, b: number, d: number, t: number, log?: Log): number {
  const Amin = Math.max((0.6 / fy) * b * d, 0.0015 * b * t);
  log?.step("Least steel", "Amin = max(0.6/fy*b*d, 0.0015*b*t)", { Amin, fy, b, d, t }, SOURCE);
  return Amin;
}

export function leastBeamSteel(
  code: EcpParameters,
  b: number,
  d: number,
  Areq: number,
  fcu: number,
  log?: Log,
): number {
  const { fy } = code;
  const byStrength = (Math.max(1.1, 0.225 * Math.sqrt(fcu)) / fy) * b * d;
  const Amin = Math.max(0.0015 * b * d, Math.min(byStrength, 1.3 * Areq));
  if (log) {
    const rootTerm = "max(1.1, 0.225*sqrt(fcu))/fy*b*d";
    const lesser = Number.isFinite(Areq) ? `min(${rootTerm}, 1.3*Areq)` : rootTerm;
    log.step("Least steel", `Amin = max(0.0015*b*d, ${lesser})`, { Amin, b, d, fcu, fy, Areq }, SOURCE);
  }
  return Amin;
}

/** Of a straight deformed bar in tension, mm. */
export function developmentLength(code: EcpParameters, diameter: number, fcu: number, top: boolean): number {
  const bond = 0.3 * Math.sqrt(fcu / code.gammaC);
  const diameters = ((top ? 1.3 : 1) * 0.75 * (code.fy / code.gammaS)) / (4 * bond);
  return Math.max(diameters, 40) * diameter;
}
