/** ECP 203 for floors that are analysed as frames and continuous beams. */
import { rule } from "../../mechanics/check";
import { transferSection } from "../../mechanics/punchingSection";
import type { Log } from "../../mechanics/review";
import { flexureShare } from "../../mechanics/perimeter";
import type { FrameClauses, PunchingSteelClauses, StripShares } from "../frameClauses";
import { checkDeflectionLimits, serviceMaterials } from "./deflection";
import { momentOfResistance } from "./flexure";
import { type EcpParameters, source } from "./parameters";
import { checkSlabShear, crackedStrength, ECCENTRICITY_FACTOR, punchingStrength } from "./shear";
import { loadShares } from "./solidSlab";

const PUNCHING_SOURCE = source("punching shear");
const THICKNESS_WITH_LINKS = rule("least thickness with punching links", PUNCHING_SOURCE, "size");
const MOST_PUNCHING = rule("greatest punching stress with links", PUNCHING_SOURCE, "stress", "q ≤ qmax");

const FIELD_SHARES: StripShares = { outerSupport: 0.2, span: 0.45, innerSupport: 0.25 };
/** The span over the thickness, by the number of continuous ends. */
const THICKNESS_DIVISORS = { oneWay: [30, 35, 40], twoWay: [35, 40, 45] };
const FLANGE_SPAN = [1, 0.8, 0.7];
const MOST_LINK_YIELD = 350;

function stripShares({ correctStripWidths }: EcpParameters, fieldWidth: number): StripShares {
  const k = correctStripWidths ? 2 * fieldWidth : 1;
  return {
    outerSupport: 1 - k * FIELD_SHARES.outerSupport,
    span: 1 - k * FIELD_SHARES.span,
    innerSupport: 1 - k * FIELD_SHARES.innerSupport,
  };
}

function leastTorsionSteel(code: EcpParameters, b: number, h: number, bo: number, fcu: number, log?: Log): number {
  const { fy, gammaC, gammaS } = code;
  const Amin = Math.max(0, (0.4 * Math.sqrt(fcu / gammaC) * b * h * gammaS - (b * bo) / 6) / fy);
  log?.step(
    "Least steel along the beam for torsion; bo is round its links",
    "Amin = max(0, (0.4*sqrt(fcu/gammaC)*b*h*gammaS - b*bo/6)/fy)",
    { Amin, fcu, gammaC, gammaS, b, h, bo, fy },
    source("torsion"),
  );
  return Amin;
}

function punchingLinks({ gammaC, gammaS, fyLinks }: EcpParameters): PunchingSteelClauses {
  const fyt = Math.min(fyLinks, MOST_LINK_YIELD);
  return {
    checkSlab(_section, h, _bar, q, fcu, review) {
      const qmax = 0.45 * Math.sqrt(fcu / gammaC);
      review.check(THICKNESS_WITH_LINKS, 250, h);
      review.log?.step("Upper limit", "qmax = 0.45*sqrt(fcu/gammaC)", { qmax, fcu, gammaC }, PUNCHING_SOURCE);
      review.check(MOST_PUNCHING, q, qmax);
    },
    mostSpacing: (d) => d / 2,
    steelNeeded({ perimeter: bo }, q, fcu, log) {
      const b = (Math.max(0, q - crackedStrength(fcu, gammaC)) * bo * gammaS) / fyt;
      const formula = "b = max(0, q - 0.12*sqrt(fcu/gammaC))*bo*gammaS/fyt";
      log?.step("Area of a row over its spacing", formula, { b, q, fcu, gammaC, bo, gammaS, fyt }, PUNCHING_SOURCE);
      return b;
    },
    outerStrength: (section, fcu, log) => punchingStrength(fcu, gammaC, section, log),
    reach: (long, short) => ({ least: long / 6, most: Math.max(long / 6, short / 4) }),
  };
}

export function frameClauses(code: EcpParameters): FrameClauses {
  return {
    flatPatterns: { waivedUpTo: 0.75, share: 1 },
    stripShares: (fieldWidth) => stripShares(code, fieldWidth),
    continuity: [1, 0.87, 0.76],
    panelShares: loadShares,
    leastSlabThickness: (span, ends, oneWay) =>
      Math.max(80, span / THICKNESS_DIVISORS[oneWay ? "oneWay" : "twoWay"][ends]),
    flangeOverhang: (t, span, ends, onBothSides) =>
      Math.min((onBothSides ? 8 : 6) * t, (FLANGE_SPAN[ends] * span) / 10),
    flangeSteel: 0.003,
    steelRelief: 1.3,
    shearDistance: 0.5,
    resistance: (section, fcu) => momentOfResistance(code, section, fcu),
    checkRibShear: (Q, { b, d }, fcu, review) => checkSlabShear(code, Q, b, d, fcu, review),
    leastTorsionSteel: (b, h, perimeter, fcu, log) => leastTorsionSteel(code, b, h, perimeter, fcu, log),
    torsionLinkSpacing: (perimeter) => Math.min(perimeter / 8, 200),
    serviceMaterials: (fcu, log) => serviceMaterials(code, fcu, log),
    checkDeflections: (deflections, review) => checkDeflectionLimits(code, deflections, review),
    punchingFactor: (position) => ECCENTRICITY_FACTOR[position],
    punchingStrength: (section, fcu, log) => punchingStrength(fcu, code.gammaC, section, log),
    transfer: {
      width: (columnWidth, h) => columnWidth + 3 * h,
      demand({ section, axis, Msc }, _fcu, log) {
        const gammaF = flexureShare(transferSection(section, axis), log);
        const Mu = gammaF * Msc;
        log?.step("Moment passed by flexure", "Mu = gammaF*Msc", { Mu, gammaF, Msc }, PUNCHING_SOURCE);
        return { Mu, leastSteel: 0, dueUpTo: 0 };
      },
    },
    punchingSteel: { links: punchingLinks(code) },
  };
}
