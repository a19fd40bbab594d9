/** What chapter 18 adds for moment frames with bars of up to grade 420 (60,000 psi). */
import type { Bar } from "../../mechanics/bars";
import type { BendingSection } from "../../mechanics/bending";
import { FULL, limitState, rule } from "../../mechanics/check";
import type { Review } from "../../mechanics/review";
import { ceiling, clamp } from "../../mechanics/steps";
import type { Cage } from "../designCode";
import { hookDevelopment } from "./detailing";
import { type AciParameters, lengthOf, lightweightFactor, printed, rootOf, source, stressOf } from "./parameters";

const SOURCE = source("earthquake-resistant frames");
const FACE_SAGGING = rule("sagging strength at the joint's face", SOURCE, "moment");
const STRENGTH_ANYWHERE = rule("strength along the span", SOURCE, "moment");
const CLEAR_SPAN = rule("clear span of four depths", SOURCE, "size");
const LEAST_WIDTH = rule("least width", SOURCE, "size");
const MOST_STEEL = rule("steel up to 2.5 %", SOURCE, "area");
const HOOP_SPACING = rule("hoop spacing", SOURCE, "size");
const LEG_SPACING = rule("spacing of legs", SOURCE, "size");
const CONFINEMENT = limitState("confinement", SOURCE, "area", "Amin ≤ Av");
const STRONG_COLUMN = limitState("strong column, weak beam", SOURCE, "moment", "1.2 Mnb ≤ Mnc");
const JOINT_SHEAR = limitState("joint shear", SOURCE, "force", "Q ≤ Vr");
const JOINT_DEPTH = rule("column of half the beam's depth", SOURCE, "size");
const BARS_THROUGH = rule("column width for bars that pass through", SOURCE, "size");
const HOOK = rule("hook within the column", source("development of bars"), "size");

export type FrameSystem = "ordinary" | "intermediate" | "special";

/** On the yield strength, for a probable moment. */
export const OVERSTRENGTH = 1.25;

/** The least sagging strength at the face, over the hogging. The least strength anywhere, over the greater of them. */
const BEAM_SHARES = {
  ordinary: { face: 1 / 4, anywhere: 0 },
  intermediate: { face: 1 / 3, anywhere: 1 / 5 },
  special: { face: 1 / 2, anywhere: 1 / 4 },
};

/** Nominal. `through` is that of the top bars that run the whole span. */
export interface BeamStrengths {
  hogging: number;
  sagging: number;
  through: number;
}

export function leastSagging(system: FrameSystem, hogging: number): number {
  return BEAM_SHARES[system].face * hogging;
}

export function leastAnywhere(system: FrameSystem, hogging: number, sagging: number): number {
  return BEAM_SHARES[system].anywhere * Math.max(hogging, sagging);
}

export function checkBeamStrengths(system: FrameSystem, strengths: BeamStrengths, review: Review): void {
  const { hogging, sagging, through } = strengths;
  review.check(FACE_SAGGING, leastSagging(system, hogging), sagging);
  if (system !== "ordinary") review.check(STRENGTH_ANYWHERE, leastAnywhere(system, hogging, sagging), through);
}

/** `section` has the greater of the top and the bottom steel. */
export function checkSpecialBeam(code: AciParameters, section: BendingSection, Ln: number, review: Review): void {
  const { b, h, d, As } = section;
  review.check(CLEAR_SPAN, 4 * d, Ln);
  review.check(LEAST_WIDTH, Math.min(0.3 * h, lengthOf(code, 10, 250)), b);
  review.check(MOST_STEEL, As, 0.025 * b * d);
}

/** The outer layer of a beam's bars. `across` is between the centres of its corner bars. */
export interface OuterLayer {
  across: number;
  count: number;
  db: number;
}

/** Legs are up to 350 mm apart. A special frame holds alternate bars, or all where one would be 150 mm clear of a held bar. */
export function hoopLegs(code: AciParameters, system: FrameSystem, { across, count, db }: OuterLayer): number {
  const widest = lengthOf(code, 14, 350);
  const bySpacing = Math.max(2, 1 + ceiling(across / widest));
  if (system !== "special") return bySpacing;
  const close = across <= (count - 1) * Math.min(lengthOf(code, 6, 150) + db, widest / 2) * FULL;
  return Math.max(bySpacing, close ? Math.floor(count / 2) + 1 : count);
}

/** Within two depths of a joint's face. `db` is the smallest main bar. */
export function checkBeamHoops(
  code: AciParameters,
  system: FrameSystem,
  { d, db, hoop, spacing }: { d: number; db: number; hoop: Bar; spacing: number },
  review: Review,
): void {
  if (system === "special") review.check(HOOP_SPACING, spacing, Math.min(d / 4, 6 * db, lengthOf(code, 6, 150)));
  if (system === "intermediate")
    review.check(HOOP_SPACING, spacing, Math.min(d / 4, 8 * db, 24 * hoop.diameter, lengthOf(code, 12, 300)));
}

/** At each end of a column. */
export function confinedLength(code: AciParameters, width: number, clearHeight: number): number {
  return Math.max(width, clearHeight / 6, lengthOf(code, 18, 450));
}

function legSpacing({ width, inset, barsPerSide }: Cage): number {
  return (width - 2 * inset) / (barsPerSide.x - 1);
}

export function checkColumnHoops(
  code: AciParameters,
  system: FrameSystem,
  cage: Cage,
  atEnd: boolean,
  review: Review,
): void {
  const { width, bar, tie, tieSpacing } = cage;
  const [close, wide] = [lengthOf(code, 4, 100), lengthOf(code, 6, 150)];
  if (system === "special") {
    const so = clamp(close + (lengthOf(code, 14, 350) - legSpacing(cage)) / 3, close, wide);
    review.check(HOOP_SPACING, tieSpacing, Math.min(6 * bar.diameter, atEnd ? Math.min(width / 4, so) : wide));
  } else if (system === "intermediate" && atEnd) {
    const most =
      code.edition === "318-19" ? lengthOf(code, 8, 200) : Math.min(24 * tie.diameter, lengthOf(code, 12, 300));
    review.check(HOOP_SPACING, tieSpacing, Math.min(8 * bar.diameter, width / 2, most));
  }
}

/** At the ends of a special frame's column, with a leg at every bar. */
export function checkConfinement(
  code: AciParameters,
  cage: Cage,
  cover: number,
  Pu: number,
  fc: number,
  review: Review,
): void {
  const { width: D, bars: n, tieSpacing: s } = cage;
  const { fyLinks: fyt } = code;
  const bc = D - 2 * cover;
  const heavy = Pu > 0.3 * D * D * fc || fc > stressOf(code, 10000, 70);
  const k = (Math.max(1, fc / stressOf(code, 25000, 175) + 0.6) * n) / (n - 2);
  const byCore = Math.max(0.3 * ((D * D) / (bc * bc) - 1), 0.09) * fc;
  const Amin = (Math.max(byCore, heavy ? (0.2 * k * Pu) / (bc * bc) : 0) * s * bc) / fyt;
  review.log?.step("Core", "bc = D - 2*cover", { bc, D, cover }, "Geometry");
  review.log?.step(
    `Least hoops${heavy ? "; k is kf·kn" : ""}`,
    `Amin = max(0.3*(D^2/bc^2 - 1)*fc, 0.09*fc${heavy ? ", 0.2*k*Pu/bc^2" : ""})*s*bc/fyt`,
    { Amin, D, bc, fc, k, Pu, s, fyt },
    SOURCE,
  );
  review.check(CONFINEMENT, Amin, cage.barsPerSide.x * cage.tie.area);
  review.check(LEG_SPACING, legSpacing(cage), heavy ? lengthOf(code, 8, 200) : lengthOf(code, 14, 350));
}

export function checkSpecialColumn(code: AciParameters, width: number, review: Review): void {
  review.check(LEAST_WIDTH, lengthOf(code, 12, 300), width);
}

/** 318-19 spares a lightly loaded column that ends at the joint. */
export function needsStrongColumn(code: AciParameters, roof: boolean, Pu: number, width: number, fc: number): boolean {
  return !(roof && code.edition === "318-19" && Pu < (width * width * fc) / 10);
}

export function checkStrongColumn(Mnb: number, Mnc: number, review: Review): void {
  review.check(STRONG_COLUMN, 1.2 * Mnb, Mnc);
}

/** As it is sheared by the beams of one direction. Beams are centred on the column, so its whole section resists. */
export interface JointShape {
  width: number;
  roof: boolean;
  /** The beams of this direction, and those across it: on how many faces, and how wide. */
  along: { faces: number; b: number };
  across: { faces: number; b: number };
}

function jointFactor(code: AciParameters, { width, roof, along, across }: JointShape): number {
  const [alongFaces, acrossFaces] = [along, across].map(({ faces, b }) => (b * FULL >= 0.75 * width ? faces : 0));
  const merits =
    code.edition === "318-19"
      ? Number(!roof) + Number(along.faces === 2) + Number(acrossFaces === 2)
      : 1 + Number(alongFaces === 2) + Number(acrossFaces === 2);
  return code.customary ? [8, 12, 15, 20][merits] : [0.7, 1, 1.2, 1.7][merits];
}

export function checkJointShear(code: AciParameters, joint: JointShape, Q: number, fc: number, review: Review): void {
  const [k, D] = [jointFactor(code, joint), joint.width];
  const lambdaW = lightweightFactor(code) < 1 ? 0.75 : 1;
  const Vr = 0.85 * k * lambdaW * rootOf(code, fc) * D * D;
  review.log?.step("Strength of the joint", `Vr = 0.85*${k}*lambdaW*sqrt(fc)*D^2`, { Vr, lambdaW, fc, D }, SOURCE);
  review.check(JOINT_SHEAR, Q, Vr);
}

/** The columns at a beam's ends: the narrowest that its bars pass through, and end in. Infinity where there is none. */
export interface Anchorage {
  through: number;
  end: number;
  /** From the column's far face to the back of the hook. */
  hookCover: number;
}

/** `db` is the beam's largest bar, and `pitch` the closest spacing of its bars. */
export function checkAnchorage(
  code: AciParameters,
  system: FrameSystem,
  { through, end, hookCover }: Anchorage,
  { db, h, pitch }: { db: number; h: number; pitch: number },
  fc: number,
  review: Review,
): void {
  if (system !== "special") return review.check(HOOK, hookDevelopment(code, db, fc, pitch), end - hookCover);
  const light = lightweightFactor(code) < 1;
  const byBond = (code.fy * db) / (printed(code, 65, 5.4) * (light ? 0.75 : 1) * rootOf(code, fc));
  review.check(HOOK, Math.max(byBond, (light ? 1.25 : 1) * Math.max(8 * db, lengthOf(code, 6, 150))), end - hookCover);
  const inLightweight = code.edition === "318-19" ? 20 / 0.75 : 26;
  if (through < Infinity) review.check(BARS_THROUGH, (light ? inLightweight : 20) * db, through);
  review.check(JOINT_DEPTH, h / 2, Math.min(through, end));
}
