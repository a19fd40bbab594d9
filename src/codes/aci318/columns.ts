/** Rectangular tied columns with bars on all faces, to 318-14 and 318-19. */
import { limitState, rule } from "../../mechanics/check";
import {
  type ColumnSection,
  diamondSection,
  neutralAxisFor,
  recordResistance,
  resistanceAt,
  type SectionMaterials,
  skewSection,
} from "../../mechanics/interaction";
import type { Log, Review } from "../../mechanics/review";
import { clamp } from "../../mechanics/steps";
import { areaTerm, facesOf, isSymmetric, patternOf, shapeOfCage } from "../cage";
import type { Cage } from "../designCode";
import { concreteModulus } from "./deflection";
import { BLOCK_STRESS, blockRatio, CRUSHING_STRAIN, phiFor } from "./flexure";
import { type AciParameters, lengthOf, printed, source } from "./parameters";

const SOURCE = source("columns");
const AXIAL = limitState("axial load", SOURCE, "force", "Pu ≤ Pr");
const BENDING = limitState("axial load with bending", SOURCE, "moment", "Mu ≤ Mr");
const MAGNIFIER = rule("slenderness: moment magnifier up to 1.4", SOURCE, "ratio");
const LEAST_STEEL = rule("least steel", SOURCE, "area");
const MOST_STEEL = rule("greatest steel", SOURCE, "area");
const BAR_GAP = rule("gap between bars", SOURCE, "size");
const TIE_SIZE = rule("tie diameter", SOURCE, "size");
const TIE_SPACING = rule("tie spacing", SOURCE, "size");

/** Twice as much lies side by side where the bars lap. */
export const MOST_STEEL_RATIO = 0.04;
/** Stands for the magnifier of a column that would buckle. */
const BUCKLED = 100;
/** As the calculation sheet prints it. */
const PI_SQUARED = 9.8696;

export function checkColumnBars(code: AciParameters, cage: Cage, mostRatio: number, review: Review): void {
  const { width, depth, As, bar } = cage;
  const pitch = Math.min(...facesOf(cage).map((face) => face.pitch));
  review.check(LEAST_STEEL, 0.01 * width * depth, As);
  review.check(MOST_STEEL, As, mostRatio * width * depth);
  review.check(BAR_GAP, Math.max(lengthOf(code, 1.5, 40), 1.5 * bar.diameter), pitch - bar.diameter);
}

export function checkTies({ width, depth, bar, tie, tieSpacing }: Cage, review: Review): void {
  review.check(TIE_SIZE, bar.diameter > 32.3 ? 12 : 9.5, tie.diameter);
  review.check(TIE_SPACING, tieSpacing, Math.min(16 * bar.diameter, 48 * tie.diameter, width, depth));
}

export function axialCapacity({ fy }: AciParameters, cage: Cage, fc: number, log?: Log): number {
  const { width, depth, As } = cage;
  const Pr = 0.65 * 0.8 * (BLOCK_STRESS * fc * (width * depth - As) + fy * As);
  if (log) {
    const { term, values } = areaTerm(shapeOfCage(cage));
    const formula = `Pr = 0.65*0.8*(0.85*fc*(${term} - As) + fy*As)`;
    log.step("Greatest axial strength", formula, { ...values, Pr, fc, As, fy }, SOURCE);
  }
  return Pr;
}

/** A probable strength takes the steel at 1.25 times its yield. */
export function columnMaterials(code: AciParameters, fc: number, overstrength = 1): SectionMaterials {
  return {
    blockStress: BLOCK_STRESS * fc,
    blockRatio: blockRatio(code, fc),
    crushingStrain: CRUSHING_STRAIN,
    yieldStress: overstrength * code.fy,
    steelModulus: code.Es,
  };
}

function strainAt({ layers }: ColumnSection, c: number): number {
  return (CRUSHING_STRAIN * (layers[layers.length - 1].depth - c)) / c;
}

/** φMn together with Pu. Zero where the section cannot carry Pu at all. */
export function designMomentAt(code: AciParameters, section: ColumnSection, fc: number, Pu: number, log?: Log): number {
  const materials = columnMaterials(code, fc);
  const c = neutralAxisFor(section, materials, Pu, (depth) => phiFor(code, strainAt(section, depth)));
  if (Number.isNaN(c)) return 0;
  const epsT = strainAt(section, c);
  const phi = phiFor(code, epsT);
  const { P, M } = resistanceAt(section, materials, c);
  if (log) {
    recordResistance(section, materials, c, log, "Nominal axial strength");
    const y = section.layers[section.layers.length - 1].depth;
    log.step("Strain in the farthest bars, which sets φ", "epsT = 0.003*(y - c)/c", { epsT, y, c }, SOURCE);
    log.step("Equilibrium with the load", "Pu = phi*Pr", { Pu: phi * P, phi, Pr: P }, SOURCE);
    log.step("Design strength", "Mr = phi*M", { Mr: phi * M, phi, M }, SOURCE);
  }
  return Math.max(0, phi * M);
}

const DIAMONDS = new WeakMap<ColumnSection, ColumnSection>();

export function diamondOf(cage: Cage): ColumnSection {
  const { section, width, depth, inset, barsPerSide, bar } = cage;
  let diamond = DIAMONDS.get(section);
  if (!diamond) {
    diamond = isSymmetric(cage)
      ? diamondSection(width, inset, barsPerSide.x, bar.area)
      : skewSection(depth, width, patternOf(cage));
    DIAMONDS.set(section, diamond);
  }
  return diamond;
}

const CONTOUR = "The load contour passes through both strengths: α = log 0.5 / log k, with k kept from 0.4 to 0.9.";

/** Of the load contour on which the share k of each axis's strength acts at once. */
function exponentThrough(k: number): number {
  return Math.log(0.5) / Math.log(clamp(k, 0.4, 0.9));
}

/** Of the load contour that passes through the strengths about an axis and about the diagonal. */
export function contourExponent(aboutAxis: number, aboutDiagonal: number): number {
  return exponentThrough(aboutDiagonal / (Math.SQRT2 * aboutAxis));
}

/** The one moment from the spans along X that stands for both. */
function checkOblong(
  code: AciParameters,
  cage: Cage,
  Pu: number,
  [Mx, My]: number[],
  fc: number,
  review: Review,
): number {
  const { log } = review;
  log?.note("Strength against the spans along X, which is Mr1.");
  const Mr1 = designMomentAt(code, cage.section, fc, Pu, log);
  log?.note("Strength against the spans along Y, which is Mr2.");
  const Mr2 = designMomentAt(code, cage.sectionY, fc, Pu, log);
  if (Mr1 === 0 || Mr2 === 0) {
    review.check(BENDING, Math.max(Mx, My, 1), 0);
    return Mx;
  }
  const { width: D1, depth: D2 } = cage;
  const Mr0 = designMomentAt(code, diamondOf(cage), fc, Pu);
  const k = (2 * Mr0) / (Mr1 + (Mr2 * D1) / D2);
  const alpha = exponentThrough(k);
  const Mu = Mr1 * ((Mx / Mr1) ** alpha + (My / Mr2) ** alpha) ** (1 / alpha);
  if (log) {
    const label = "Mr0 is the strength about the diagonal, with the section scaled to a depth of D1";
    log.step(label, "k = 2*Mr0/(Mr1 + Mr2*D1/D2)", { k, Mr0, Mr1, Mr2, D1, D2 }, SOURCE);
    log.note(CONTOUR);
    const formula = "Mu = Mr1*((Mx/Mr1)^alpha + (My/Mr2)^alpha)^(1/alpha)";
    log.step("One moment for both, against Mr1", formula, { Mu, Mx, My, Mr1, Mr2, alpha }, "Load contour");
  }
  review.check(BENDING, Mu, Mr1);
  return Mu;
}

/** Checks a load with its two moments, already magnified. Returns the one moment that stands for both. */
export function checkSection(
  code: AciParameters,
  cage: Cage,
  Pu: number,
  Mx: number,
  My: number,
  fc: number,
  review: Review,
): number {
  const { log } = review;
  review.check(AXIAL, Pu, axialCapacity(code, cage, fc, log));
  let Mu = Math.max(Mx, My);
  if (review.abandoned || (Mu === 0 && Pu >= 0)) return Mu;
  if (!isSymmetric(cage)) return checkOblong(code, cage, Pu, [Mx, My], fc, review);
  const Mr = designMomentAt(code, cage.section, fc, Pu, log);
  if (Math.min(Mx, My) > 0 && Mr > 0) {
    const Mr1 = designMomentAt(code, diamondOf(cage), fc, Pu);
    const alpha = contourExponent(Mr, Mr1);
    Mu *= (1 + (Math.min(Mx, My) / Mu) ** alpha) ** (1 / alpha);
    if (log) {
      const k = Mr1 / (Math.SQRT2 * Mr);
      log.step(
        "Mr1 is the strength about the diagonal, found in the same way",
        "k = Mr1/(sqrt(2)*Mr)",
        { k, Mr1, Mr },
        SOURCE,
      );
      log.note(CONTOUR);
      const formula = "Mu = max(Mx, My)*(1 + (min(Mx, My)/max(Mx, My))^alpha)^(1/alpha)";
      log.step("One moment for both", formula, { Mu, Mx, My, alpha }, "Load contour");
    }
  }
  // A column in more tension than its bars can take has no moment strength, and must fail with no moment too.
  review.check(BENDING, Mr > 0 ? Mu : Math.max(Mu, 1), Mr);
  return Mu;
}

export interface SlenderColumn {
  /** In the plane of bending. */
  width: number;
  /** The other side. Absent for a square. */
  across?: number;
  clearHeight: number;
  Pu: number;
  /** βdns */
  sustained: number;
  /** The lesser end moment over the greater: positive in double curvature. */
  endRatio: number;
}

/** The greater end moment, magnified for curvature between braced ends, with k = 1. The least moment is magnified too. */
export function magnifiedMoment(
  code: AciParameters,
  column: SlenderColumn,
  M: number,
  fc: number,
  review: Review,
): number {
  const { width: D, across: b = D, clearHeight: Ho, Pu, sustained: kS, endRatio: r } = column;
  const { log } = review;
  if (Ho === 0) return M;
  const lambda = Ho / (0.3 * D);
  log?.step("Slenderness, neglected up to min(34 + 12 M1/M2, 40)", "lambda = Ho/(0.3*D)", { lambda, Ho, D }, SOURCE);
  if (Pu <= 0 || lambda <= Math.min(34 + 12 * r, 40)) return M;

  const Ec = concreteModulus(code, fc, log);
  const Pc = (PI_SQUARED * 0.4 * Ec * D * D * D * b) / (12 * (1 + kS) * Ho * Ho);
  const k = 1 / Math.max(1 / BUCKLED, 1 - Pu / (0.75 * Pc));
  const M0 = Pu * (lengthOf(code, 0.6, 15) + 0.03 * D);
  const Cm = 0.6 - 0.4 * r;
  const Mu = Math.max(M, k * Math.max(Cm * M, M0));
  if (log) {
    const formula = `Pc = 9.8696*0.4*Ec*${b === D ? "D^4" : "b*D^3"}/(12*(1 + kS)*Ho^2)`;
    log.step("Buckling load", formula, { Pc, Ec, D, b, kS, Ho }, SOURCE);
    log.step("Magnifier", "k = 1/max(0.01, 1 - Pu/(0.75*Pc))", { k, Pu, Pc }, SOURCE);
    log.step("Least moment", `M0 = Pu*(${printed(code, 0.6, 15)} + 0.03*D)`, { M0, Pu, D }, SOURCE);
    log.step("Magnified moment", "Mu = max(M, k*max(Cm*M, M0))", { Mu, M, k, Cm, M0 }, SOURCE);
  }
  review.check(MAGNIFIER, Mu / Math.max(M, M0), 1.4);
  return Mu;
}
