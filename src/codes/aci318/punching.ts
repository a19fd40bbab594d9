/** Two-way shear round a square support without shear reinforcement, and the passing of moment to it. */
import { limitState } from "../../mechanics/check";
import {
  type PunchingSection,
  type TransferMoments,
  type TransferSection,
  transferSection,
} from "../../mechanics/punchingSection";
import { flexureShare } from "../../mechanics/perimeter";
import type { Log, Review } from "../../mechanics/review";
import type { TransferDemand, TransferJoint } from "../floorClauses";
import { type AciParameters, cappedRoot, cappedRootFormula, lightweightFactor, printed, source } from "./parameters";
import { shearPhi, sizeFactor } from "./shear";

const SOURCE = source("two-way shear");
const PUNCHING = limitState("punching", SOURCE, "stress", "q ≤ qr");
const POSITION_FACTOR = { interior: 40, edgeX: 30, edgeY: 30, corner: 20 };
const FACES = { interior: 4, edgeX: 3, edgeY: 3, corner: 2 };

export const CONCENTRIC: TransferMoments = { x: 0, y: 0 };

/** The width of slab whose top bars pass that share to an inner or edge column. */
export function transferWidth(columnWidth: number, h: number): number {
  return columnWidth + 3 * h;
}

function recordSection(
  { b1, b2, alongFaces, acrossFaces, cAB, Jc }: TransferSection,
  { depth: d, perimeter: bo }: PunchingSection,
  log: Log,
): void {
  const centroid = acrossFaces === 2 ? "cAB = b1/2" : `cAB = ${alongFaces}*b1^2/(2*bo)`;
  log.step("Centroid; b1 lies along the moment's span", centroid, { cAB, b1, bo }, "Geometry");
  const formula = `Jc = ${alongFaces}*(b1*d*(d^2 + b1^2)/12 + b1*d*(b1/2 - cAB)^2) + ${acrossFaces}*b2*d*cAB^2`;
  log.step("Polar moment", formula, { Jc, b1, b2, d, cAB }, SOURCE);
}

/** The greatest shear stress: at the inner corner or, where the moment reverses it, at the slab's edge. */
export function punchingStress(section: PunchingSection, Q: number, moments: TransferMoments, log?: Log): number {
  const { depth: d, perimeter: bo } = section;
  const q0 = Q / (bo * d);
  log?.step("Stress from the force alone", "q0 = Q/(bo*d)", { q0, Q, bo, d }, SOURCE);
  let inner = q0;
  let reversed = 0;
  for (const axis of ["x", "y"] as const) {
    const Msc = moments[axis];
    if (Msc === 0) continue;
    const transfer = transferSection(section, axis);
    const { b1, cAB, Jc } = transfer;
    if (log) recordSection(transfer, section, log);
    const gammaF = flexureShare(transfer, log);
    const slope = ((1 - gammaF) * Msc) / Jc;
    const values = log && { q: inner + slope * cAB, q0: inner, gammaF, Msc, cAB, Jc };
    if (values)
      log.step(`With the moment along ${axis.toUpperCase()}`, "q = q0 + (1 - gammaF)*Msc*cAB/Jc", values, SOURCE);
    inner += slope * cAB;
    const atEdge = slope * (b1 - cAB) - q0;
    if (values && atEdge > inner) {
      log.step(
        "Reversed, at the slab's edge",
        "q = (1 - gammaF)*Msc*(b1 - cAB)/Jc - q0",
        { ...values, q: atEdge, q0, b1 },
        SOURCE,
      );
    }
    reversed = Math.max(reversed, atEdge);
  }
  return Math.max(inner, reversed);
}

/** φvc. Footings are spared the size effect. */
export function punchingStrength(
  code: AciParameters,
  section: PunchingSection,
  fc: number,
  footing: boolean,
  log?: Log,
): number {
  const { depth: d, perimeter: bo } = section;
  const [phi, lambdaW, alpha] = [shearPhi(code), lightweightFactor(code), POSITION_FACTOR[section.position]];
  const lambdaS = footing ? 1 : sizeFactor(code, d, log);
  const [most, k] = [printed(code, 4, 0.33), printed(code, 1, 0.083)];
  const { aspect: r = 1 } = section;
  const forShape = printed(code, 2, 0.17);
  const coefficient = Math.min(most, k * (2 + (alpha * d) / bo), forShape * (1 + 2 / r));
  const qr = phi * lambdaS * lambdaW * coefficient * cappedRoot(code, fc);
  if (log) {
    const factors = `phi*${code.edition === "318-19" && !footing ? "lambdaS*" : ""}lambdaW`;
    const byPerimeter = k === 1 ? "2 + alpha*d/bo" : `${k}*(2 + alpha*d/bo)`;
    const byShape = r > 1 ? `, ${forShape}*(1 + 2/r)` : "";
    const formula = `qr = ${factors}*min(${most}, ${byPerimeter}${byShape})*${cappedRootFormula(code, fc)}`;
    log.step("Design strength", formula, { qr, phi, lambdaS, lambdaW, alpha, d, bo, r, fc }, SOURCE);
  }
  return qr;
}

export function checkPunching(
  code: AciParameters,
  section: PunchingSection,
  Q: number,
  moments: TransferMoments,
  fc: number,
  review: Review,
): void {
  review.check(
    PUNCHING,
    punchingStress(section, Q, moments, review.log),
    punchingStrength(code, section, fc, false, review.log),
  );
}

export function checkFootingPunching(
  code: AciParameters,
  section: PunchingSection,
  Q: number,
  fc: number,
  review: Review,
): void {
  review.check(
    PUNCHING,
    punchingStress(section, Q, CONCENTRIC, review.log),
    punchingStrength(code, section, fc, true, review.log),
  );
}

function highShear(code: AciParameters, d: number, fc: number): number {
  return shearPhi(code) * printed(code, 2, 0.17) * sizeFactor(code, d) * lightweightFactor(code) * cappedRoot(code, fc);
}

/** 318-19: top steel within `width` over a column in high shear, so that yield cannot set off punching. Else zero. */
export function leastSteelOverColumn(
  code: AciParameters,
  section: PunchingSection,
  Q: number,
  width: number,
  fc: number,
  log?: Log,
): number {
  if (code.edition !== "318-19") return 0;
  const { depth: d, perimeter: bo } = section;
  const [phi, alpha, { fy }] = [shearPhi(code), POSITION_FACTOR[section.position], code];
  const q0 = Q / (bo * d);
  if (q0 <= highShear(code, d, fc)) return 0;
  const Amin = (5 * q0 * width * bo) / (phi * alpha * fy);
  log?.step(
    "Least top steel over the column",
    "Amin = 5*q0*b*bo/(phi*alpha*fy)",
    { Amin, q0, b: width, bo, phi, alpha, fy },
    SOURCE,
  );
  return Amin;
}

export function transferDemand(code: AciParameters, joint: TransferJoint, fc: number, log?: Log): TransferDemand {
  const { section, axis, Q, Msc, width } = joint;
  const gammaF = flexureShare(transferSection(section, axis), log);
  const Mu = gammaF * Msc;
  log?.step("Moment passed by flexure", "Mu = gammaF*Msc", { Mu, gammaF, Msc }, SOURCE);
  const { position, support, depth: d, perimeter } = section;
  const dueUpTo = support + (Q / (d * highShear(code, d, fc)) - perimeter) / FACES[position];
  return { Mu, leastSteel: leastSteelOverColumn(code, section, Q, width, fc, log), dueUpTo };
}
