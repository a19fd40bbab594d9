/** Braced rectangular columns with ties. */
import { limitState, rule } from "../../mechanics/check";
import {
  type Actions,
  type ColumnSection,
  envelopeUpTo,
  momentCapacity,
  type SectionMaterials,
} from "../../mechanics/interaction";
import type { Position } from "../../mechanics/punchingSection";
import type { Log, Review } from "../../mechanics/review";
import { clamp } from "../../mechanics/steps";
import { areaTerm, facesOf, isSymmetric, shapeOfCage } from "../cage";
import type { Cage, ColumnActions, ColumnClauses } from "../designCode";
import { BLOCK_RATIO, blockStress, CRUSHING_STRAIN } from "./flexure";
import { type EcpParameters, source } from "./parameters";

const SOURCE = source("columns");
const AXIAL = limitState("axial load", SOURCE, "force", "Pu ≤ Pr");
const BENDING = limitState("axial load with bending", SOURCE, "moment", "Mu ≤ M");
const SLENDERNESS = rule("slenderness", SOURCE, "ratio");
const LEAST_STEEL = rule("least steel", SOURCE, "area", "0.8 % of the section ≤ As");
const MOST_STEEL = rule("greatest steel", SOURCE, "area", "4 % of the section inside, 5 % at an edge, 6 % at a corner");
const LEAST_BAR = rule("least bar", SOURCE, "size");
const CORNER_BARS = rule("width with corner bars alone", SOURCE, "size");
const BAR_SPACING = rule("bar spacing", SOURCE, "size");
const BAR_GAP = rule("gap between bars", SOURCE, "size", "at least 25 mm and Ø");
const TIE_SIZE = rule("tie diameter", SOURCE, "size", "at least 8 mm and Ø / 4");
const TIE_SPACING = rule("tie spacing", SOURCE, "size", "at most 15 Ø and 200 mm");
const TIE_VOLUME = rule("tie volume", SOURCE, "percent", "area × length of a tie over the section × s");

const MOST_STEEL_RATIO = { interior: 0.04, edgeX: 0.05, edgeY: 0.05, corner: 0.06 };
const SHORT_UP_TO = 15;
const MOST_SLENDERNESS = 30;

export function axialCapacity(fcu: number, fy: number, grossArea: number, As: number): number {
  return 0.35 * fcu * (grossArea - As) + 0.67 * fy * As;
}

function checkCage(code: EcpParameters, cage: Cage, position: Position, review: Review): void {
  const { As, bar, tie, inset: y } = cage;
  const area = cage.width * cage.depth;
  const faces = facesOf(cage);
  for (const { side: D, bars: n, pitch: s } of faces) {
    const label = "Pitch of n bars a face, their centres y from it";
    review.log?.step(label, "s = (D - 2*y)/(n - 1)", { s, D, y, n }, "Geometry");
  }
  review.check(LEAST_STEEL, 0.008 * area, As);
  review.check(MOST_STEEL, As, MOST_STEEL_RATIO[position] * area);
  review.check(LEAST_BAR, 12, bar.diameter);
  for (const { side, bars, pitch } of faces) {
    if (bars === 2) review.check(CORNER_BARS, side, code.cornerBarsUpTo);
    else review.check(BAR_SPACING, pitch, code.columnBarSpacing);
    review.check(BAR_GAP, Math.max(25, bar.diameter), pitch - bar.diameter);
  }
  review.check(TIE_SIZE, Math.max(8, bar.diameter / 4), tie.diameter);
  review.check(TIE_SPACING, cage.tieSpacing, Math.min(15 * bar.diameter, 200));
  review.check(TIE_VOLUME, code.tieVolume, (tie.area * cage.tieLength) / (area * cage.tieSpacing));
}

/** The materials at an eccentricity e: the nearer the load to the centre, the greater their factors. */
export function columnMaterials(code: EcpParameters, fcu: number, e: number, D: number, log?: Log): SectionMaterials {
  const { fy, gammaC, gammaS } = code;
  const { base: k1, slope: k2 } = code.eccentricFactor;
  const k = e === Infinity ? 1 : Math.max(1, k1 - (k2 * e) / D);
  const fb = blockStress(fcu, k * gammaC);
  const fyd = fy / (k * gammaS);
  if (e < Infinity) log?.step("Factor on γc and γs", "k = max(1, k1 - k2*e/D)", { k, k1, k2, e, D }, SOURCE);
  log?.step("Block stress", "fb = 0.67*fcu/(k*gammaC)", { fb, fcu, k, gammaC }, SOURCE);
  log?.step("Design yield strength", "fyd = fy/(k*gammaS)", { fyd, fy, k, gammaS }, SOURCE);
  return {
    blockStress: fb,
    blockRatio: BLOCK_RATIO,
    crushingStrain: CRUSHING_STRAIN,
    yieldStress: fyd,
    steelModulus: code.Es,
  };
}

function additionalMoment(Pu: number, lambda: number, D: number, log?: Log): number {
  const Madd = lambda > SHORT_UP_TO && Pu > 0 ? (Pu * lambda * lambda * D) / 2000 : 0;
  if (Madd > 0) log?.step("Additional moment", "Madd = Pu*lambda^2*D/2000", { Madd, Pu, lambda, D }, SOURCE);
  return Madd;
}

function biaxialFactor(cage: Cage, Pu: number, fcu: number, log?: Log): number {
  const beta = clamp(0.9 - Pu / (2 * fcu * cage.width * cage.depth), 0.6, 0.8);
  if (log) {
    const { term, values } = areaTerm(shapeOfCage(cage));
    const formula = `beta = min(0.8, max(0.6, 0.9 - Pu/(2*fcu*${term})))`;
    log.step("Biaxial factor", formula, { ...values, beta, Pu, fcu }, SOURCE);
  }
  return beta;
}

/** For a symmetric cage, one moment that stands for both axes and for slenderness. */
function designMoment(cage: Cage, actions: ColumnActions, lambda: number, fcu: number, log?: Log): number {
  const { Pu, Mx, My } = actions;
  const Madd = additionalMoment(Pu, lambda, cage.width, log);
  const greater = Math.max(Mx, My) + Madd;
  if (!actions.biaxial) {
    log?.step("Design moment", "Mu = max(Mx, My) + Madd", { Mu: greater, Mx, My, Madd }, SOURCE);
    return greater;
  }
  const beta = biaxialFactor(cage, Pu, fcu, log);
  const Mu = greater + beta * (Math.min(Mx, My) + Madd);
  const formula = "Mu = max(Mx, My) + Madd + beta*(min(Mx, My) + Madd)";
  log?.step("Design moment", formula, { Mu, Mx, My, Madd, beta }, SOURCE);
  return Mu;
}

function cageCapacity({ fy }: EcpParameters, cage: Cage, fcu: number, log?: Log): number {
  const { As } = cage;
  const Pr = axialCapacity(fcu, fy, cage.width * cage.depth, As);
  if (log) {
    const { term, values } = areaTerm(shapeOfCage(cage));
    log.step("Axial resistance", `Pr = 0.35*fcu*(${term} - As) + 0.67*fy*As`, { ...values, Pr, fcu, As, fy }, SOURCE);
  }
  return Pr;
}

function leastEccentricity(D: number): number {
  return Math.max(0.05 * D, 20);
}

/** In the plane of the side D. */
function checkSlenderness(D: number, { clearHeight: Ho, restraintDepth }: ColumnActions, review: Review): number {
  if (Ho === 0) return 0;
  const k = restraintDepth >= D ? 0.75 : 0.85;
  const lambda = (k * Ho) / D;
  review.log?.step(
    k === 0.75 ? "Slenderness; floor at least D deep" : "Slenderness; floor less than D deep",
    "lambda = k*Ho/D",
    { lambda, k, Ho, D },
    SOURCE,
  );
  review.check(SLENDERNESS, lambda, MOST_SLENDERNESS);
  return lambda;
}

function checkBending(
  code: EcpParameters,
  section: ColumnSection,
  { P: Pu, M: Mu }: Actions,
  fcu: number,
  review: Review,
): void {
  const { log } = review;
  const e = Pu > 0 ? Mu / Pu : Infinity;
  if (Pu > 0) log?.step("Eccentricity", "e = Mu/Pu", { e, Mu, Pu }, "Statics");
  else log?.note("The column is not in compression, so γc and γs are not raised: k is 1.");
  if (e <= leastEccentricity(section.h)) {
    log?.note("The eccentricity is within the least one, max(0.05 D, 20 mm), which the axial resistance allows for.");
  } else if (!review.abandoned) {
    const M = momentCapacity(section, columnMaterials(code, fcu, e, section.h, log), Pu, log);
    // In more tension than its bars can take it has no moment strength, and must fail with no moment too.
    review.check(BENDING, M > 0 ? Mu : Math.max(Mu, 1), M);
  }
}

/** The code checks one axis, given equal steel on all faces. These faces differ, so each axis is checked in turn. */
function checkOblong(code: EcpParameters, cage: Cage, actions: ColumnActions, fcu: number, review: Review): Actions {
  const { log } = review;
  const { Pu } = actions;
  const planes = [
    { axis: "X", section: cage.section, M: actions.Mx },
    { axis: "Y", section: cage.sectionY, M: actions.My },
  ].map(({ axis, section, M }) => {
    if (actions.clearHeight > 0) log?.note(`Buckling along ${axis}.`);
    const Madd = additionalMoment(Pu, checkSlenderness(section.h, actions, review), section.h, log);
    return { axis, section, M, Madd, d: section.h - cage.inset };
  });
  review.check(AXIAL, Pu, cageCapacity(code, cage, fcu, log));
  const beta = biaxialFactor(cage, Pu, fcu, log);
  const [aboutX] = planes.map(({ axis, section, M: M1, Madd: Madd1, d: d1 }, index) => {
    const { M: M2, Madd: Madd2, d: d2 } = planes[1 - index];
    const Mu = M1 + Madd1 + (beta * d1 * (M2 + Madd2)) / d2;
    log?.step(
      `Design moment along ${axis}; 1 is that way and 2 across it`,
      "Mu = M1 + Madd1 + beta*d1*(M2 + Madd2)/d2",
      { Mu, M1, M2, Madd1, Madd2, beta, d1, d2 },
      SOURCE,
    );
    checkBending(code, section, { P: Pu, M: Mu }, fcu, review);
    return Mu;
  });
  return { P: Pu, M: aboutX };
}

function checkColumn(code: EcpParameters, cage: Cage, actions: ColumnActions, fcu: number, review: Review): Actions {
  if (!isSymmetric(cage)) return checkOblong(code, cage, actions, fcu, review);
  const { log } = review;
  const lambda = checkSlenderness(cage.width, actions, review);
  review.check(AXIAL, actions.Pu, cageCapacity(code, cage, fcu, log));
  const point = { P: actions.Pu, M: designMoment(cage, actions, lambda, fcu, log) };
  checkBending(code, cage.section, point, fcu, review);
  return point;
}

/** The resistance falls with the eccentricity, so the moment that just equals it is approached from above. */
function greatestMoment(code: EcpParameters, { section, width: D }: Cage, fcu: number, P: number): number {
  const resistance = (e: number): number => momentCapacity(section, columnMaterials(code, fcu, e, D), P);
  let M = resistance(Number.MAX_SAFE_INTEGER);
  for (let round = 0; P > 0 && round < 50; round++) {
    const last = M;
    M = resistance(last / P);
    if (Math.abs(last - M) <= 1e-6 * last) break;
  }
  return Math.max(M, P * leastEccentricity(D));
}

function envelope(code: EcpParameters, cage: Cage, fcu: number, loads: number[]): Actions[] {
  return envelopeUpTo(cageCapacity(code, cage, fcu), loads, (P) => greatestMoment(code, cage, fcu, P));
}

export function columnClauses(code: EcpParameters): ColumnClauses {
  return {
    leastWidth: 250,
    unloadsFloorsAbove: false,
    checkCage: (cage, position, review) => checkCage(code, cage, position, review),
    axialCapacity: (cage, fcu) => cageCapacity(code, cage, fcu),
    envelope: (cage, fcu, loads) => envelope(code, cage, fcu, loads),
    check: (cage, actions, fcu, review) => checkColumn(code, cage, actions, fcu, review),
  };
}
