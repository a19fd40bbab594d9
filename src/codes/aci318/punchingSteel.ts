/** Two-way shear with stirrups or headed studs. The size effect is kept, although the code may waive it. */
import { rule } from "../../mechanics/check";
import type { PunchingSection } from "../../mechanics/punchingSection";
import type { Log } from "../../mechanics/review";
import type { PunchingSteelClauses, PunchingSteelKind } from "../frameClauses";
import {
  type AciParameters,
  cappedRoot,
  cappedRootFormula,
  lengthOf,
  lightweightFactor,
  printed,
  source,
  stressOf,
} from "./parameters";
import { punchingStrength } from "./punching";
import { shearPhi, sizeFactor } from "./shear";

const SOURCE = source("two-way shear reinforcement");
const LEAST_DEPTH = rule("least depth for punching stirrups", SOURCE, "size");
const MOST_STRESS = rule("greatest punching stress with reinforcement", SOURCE, "stress", "q ≤ qmax");

/** φvc, with the coefficient k on √f′c. */
function concreteShare(code: AciParameters, { depth: d }: PunchingSection, k: number, fc: number, log?: Log): number {
  const [phi, lambdaS, lambdaW] = [shearPhi(code), sizeFactor(code, d), lightweightFactor(code)];
  const qc = phi * k * lambdaS * lambdaW * cappedRoot(code, fc);
  const formula = `qc = phi*${k}*lambdaS*lambdaW*${cappedRootFormula(code, fc)}`;
  log?.step("Design strength of the concrete", formula, { qc, phi, lambdaS, lambdaW, fc }, SOURCE);
  return qc;
}

export function punchingSteel(code: AciParameters, kind: PunchingSteelKind): PunchingSteelClauses {
  const studs = kind === "studs";
  const phi = shearPhi(code);
  const [low, high] = [printed(code, 2, 0.17), printed(code, 6, 0.5)];
  // Studs to ASTM A1044 yield at 51 ksi.
  const fyt = studs ? stressOf(code, 51000, 350) : Math.min(code.fyLinks, stressOf(code, 60000, 420));
  return {
    checkSlab({ depth: d }, _h, bar, q, fc, review) {
      if (!studs) review.check(LEAST_DEPTH, Math.max(lengthOf(code, 6, 150), 16 * bar.diameter), d);
      const k = studs ? printed(code, 8, 0.66) : high;
      const qmax = phi * k * cappedRoot(code, fc);
      review.log?.step("Upper limit", `qmax = phi*${k}*${cappedRootFormula(code, fc)}`, { qmax, phi, fc }, SOURCE);
      review.check(MOST_STRESS, q, qmax);
    },
    mostSpacing: (d, q, fc) => (studs && q <= phi * high * cappedRoot(code, fc) ? 0.75 * d : d / 2),
    steelNeeded(section, q, fc, log) {
      const { perimeter: bo } = section;
      const qc1 = concreteShare(code, section, studs ? printed(code, 3, 0.25) : low, fc, log);
      const qc2 = punchingStrength(code, section, fc, false);
      const least = studs ? low * cappedRoot(code, fc) : 0;
      const b = (Math.max(least, (q - Math.min(qc1, qc2)) / phi) * bo) / fyt;
      log?.step(
        "Area of a row over its spacing; qc2 is the strength without reinforcement",
        `b = max(${studs ? `${low}*${cappedRootFormula(code, fc)}` : 0}, (q - min(qc1, qc2))/phi)*bo/fyt`,
        { b, q, qc1, qc2, phi, bo, fyt, fc },
        SOURCE,
      );
      return b;
    },
    outerStrength: (section, fc, log) => concreteShare(code, section, low, fc, log),
    // The code sets no limit. Rows from neighbouring columns must not meet.
    reach: (_long, short) => ({ least: 0, most: short / 3 }),
  };
}
