/** The frame as a whole: its loads, lateral forces, equilibrium, drift and stability. */
import { concreteModulus } from "../../codes/aci318/deflection";
import { source } from "../../codes/aci318/parameters";
import { type Combination, strengthCombinations } from "../../codes/asce7/combinations";
import { distributionExponent, periodCap, responseCoefficient } from "../../codes/asce7/lateralForce";
import {
  asceSource,
  designCategory,
  FRAME_SYSTEMS,
  redundancyFactor,
  RISK_CATEGORIES,
  type Seismic,
  stabilityLimit,
  TORSION_LIMITS,
} from "../../codes/asce7/site";
import { limitState, rule } from "../../mechanics/check";
import type { Log, Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import { analyseFrame, baseReactions, type FrameAnalysis } from "./analysis";
import type { AnalysedFrame, FrameBasis } from "./basis";
import type { LateralResponse, StoreyResponse } from "./lateral";
import type { FrameSizes } from "./model";

const FORCES = asceSource("equivalent lateral force");
const DRIFT = limitState("storey drift", asceSource("storey drift"), "size", "Δ ≤ limit × H / ρ");
const STABILITY = limitState("stability coefficient", asceSource("P-delta effects"), "ratio", "θ ≤ 0.5 / Cd");
const SWAY = rule("sway magnifier up to 1.4", source("columns"), "ratio");
const BALANCE = rule("equilibrium with the reactions, to a millionth", "Statics", "ratio");
const AXES = ["x", "y"] as const;

export function worstTorsion({ x, y }: FrameAnalysis): number {
  return Math.max(...[...x.storeys, ...y.storeys].map(({ torsionRatio }) => torsionRatio));
}

/** δs, from the stability index under the heaviest gravity load of an earthquake. It is neglected up to 0.05. */
function swayMagnifier({ SDS }: Seismic, { stability }: StoreyResponse): number {
  const index = (1.2 + 0.2 * SDS) * stability;
  return index <= 0.05 ? 1 : 1 / Math.max(0.1, 1 - index);
}

const COMBINATIONS = new WeakMap<Seismic, Map<number, Combination[]>>();

function combinationsFor(seismic: Seismic, redundancy: number): Combination[] {
  const known = COMBINATIONS.get(seismic) ?? new Map<number, Combination[]>();
  const combinations = known.get(redundancy) ?? strengthCombinations(seismic, redundancy);
  COMBINATIONS.set(seismic, known.set(redundancy, combinations));
  return combinations;
}

function recordLoads({ loads, slab }: FrameBasis, log: Log): void {
  const values = { g: loads.dead, gamma: loads.unitWeight, t: slab.thickness, gf: slab.finishes, gp: slab.partitions };
  log.open("Loads", "Floors");
  log.step("Dead load, without beams and columns", "g = gamma*t + gf + gp", values, "Statics");
  log.note("Each panel sheds its load at 45° to its four beams. Every member also carries its whole section's weight.");
}

export function analyse(basis: FrameBasis, grade: number, sizes: FrameSizes, log?: Log): AnalysedFrame {
  const { code, model, loads, seismic } = basis;
  if (log) recordLoads(basis, log);
  log?.open("Analysis", "Frame");
  const analysis = analyseFrame(model, sizes, concreteModulus(code, grade, log), loads, seismic);
  const redundancy = redundancyFactor(seismic, model.grid.fewestSpans, worstTorsion(analysis));
  const combinations = combinationsFor(seismic, redundancy);
  const magnifiers = ({ storeys }: LateralResponse): number[] =>
    storeys.map((storey) => swayMagnifier(seismic, storey));
  log?.note(
    `Seismic design category ${designCategory(seismic)}; redundancy factor ${redundancy}. ${combinations.length} strength combinations of dead load D, live load L, the lateral forces Ex and Ey, and their accidental torsions Tx and Ty.`,
  );
  return {
    basis,
    grade,
    sizes,
    analysis,
    redundancy,
    combinations,
    sway: { x: magnifiers(analysis.x), y: magnifiers(analysis.y) },
  };
}

function recordForces({ basis: { seismic, model } }: AnalysedFrame, response: LateralResponse, log: Log): void {
  const { period: T1, strengthPeriod: T, baseShear: Vb, storeys } = response;
  const T2 = periodCap(seismic, model.storeys * model.storeyHeight, log);
  log.step("Period for strength; T1 is that of the model", "T = min(T1, T2)", { T, T1, T2 }, FORCES);
  const [Cs, Wt] = [responseCoefficient(seismic, T, "strength", log), sum(storeys, ({ weight }) => weight)];
  log.step("Base shear", "Vb = Cs*Wt", { Vb, Cs, Wt }, FORCES);
  const k = distributionExponent(T);
  const Wt2 = sum([...storeys.entries()], ([floor, { weight }]) => weight * (floor + 1) ** k);
  log.note("Floor n weighs Wt1. Wt2 is the sum of Wt1·n^k over all floors, and k follows from the period.");
  storeys.forEach(({ force: Fx, weight: Wt1 }, floor) => {
    log.step(`Force on floor ${floor + 1}`, "Fx = Vb*Wt1*n^k/Wt2", { Fx, Vb, Wt1, n: floor + 1, k, Wt2 }, FORCES);
  });
  responseCoefficient(seismic, T1, "drift", log);
}

function checkBalance(applied: number, resisted: number, review: Review): void {
  review.check(BALANCE, Math.max(applied / resisted, resisted / applied, Number(!(resisted > 0)) * 2), 1 + 1e-6);
}

/** The greatest design drift over the storey's height. A moment frame from category D up divides it by ρ. */
export function allowedDrift({ basis, redundancy }: AnalysedFrame): number {
  return basis.driftLimit / redundancy;
}

/** At the centre of mass or, in a torsionally irregular building from category C up, at its edge. */
export function designDrift(frame: AnalysedFrame, storey: StoreyResponse, log?: Log): number {
  const { seismic, model } = frame.basis;
  const [{ Cd }, { Ie: Imp }] = [FRAME_SYSTEMS[seismic.system], RISK_CATEGORIES[seismic.risk]];
  const atEdge = designCategory(seismic) >= "C" && worstTorsion(frame.analysis) > TORSION_LIMITS.irregular;
  const [k, theta, deltaE] = [atEdge ? storey.edgeRatio : 1, storey.stability, storey.drift * model.storeyHeight];
  const amplified = theta > 0.1;
  const Drift = (k * Cd * deltaE) / Imp / (amplified ? Math.max(0.1, 1 - theta) : 1);
  log?.step(
    `Design drift${atEdge ? "; k takes it to the plan's edge" : ""}`,
    `Drift = ${atEdge ? "k*" : ""}Cd*deltaE/Imp${amplified ? "/max(0.1, 1 - theta)" : ""}`,
    { Drift, k, Cd, deltaE, Imp, theta },
    asceSource("storey drift"),
  );
  return Drift;
}

export function checkStoreys(frame: AnalysedFrame, review: Review): void {
  const { analysis, basis } = frame;
  const { model, seismic } = basis;
  const { log } = review;
  const H = model.storeyHeight;
  checkBalance(
    sum(analysis.dead.storeyLoads, (load) => load),
    baseReactions(model, analysis.dead.forces).vertical,
    review,
  );
  for (const axis of AXES) {
    const response = analysis[axis];
    const member = `Earthquake along ${axis.toUpperCase()}`;
    log?.open("Analysis", member);
    if (log) recordForces(frame, response, log);
    const { shearX, shearY } = baseReactions(model, response.forces);
    checkBalance(response.baseShear, Math.abs(axis === "x" ? shearX : shearY), review);
    response.storeys.forEach((storey, index) => {
      const { stability: theta, gravityLoad: Ps, driftShear: Vx } = storey;
      log?.open("Analysis", `${member}, storey ${index + 1}`);
      log?.step(
        "Stability coefficient",
        "theta = Ps*deltaE/(Vx*H)",
        { theta, Ps, deltaE: storey.drift * H, Vx, H },
        STABILITY.clause,
      );
      review.check(STABILITY, theta, stabilityLimit(seismic));
      review.check(DRIFT, designDrift(frame, storey, log), allowedDrift(frame) * H);
      const k = frame.sway[axis][index];
      if (k === 1) return;
      log?.step(
        "Magnifier on the earthquake's actions",
        "k = 1/max(0.1, 1 - (1.2 + 0.2*SDS)*theta)",
        { k, SDS: seismic.SDS, theta },
        SWAY.clause,
      );
      review.check(SWAY, k, 1.4);
    });
  }
}
