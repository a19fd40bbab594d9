/** A frame's period, lateral forces, drift and stability in one direction. */
import {
  ACCIDENTAL_ECCENTRICITY,
  periodCap,
  responseCoefficient,
  storeyForces,
  torsionAmplifier,
} from "../../codes/asce7/lateralForce";
import { designCategory, type Seismic, TORSION_LIMITS } from "../../codes/asce7/site";
import { sum } from "../../mechanics/steps";
import { GRAVITY } from "../../mechanics/units";
import type { FrameModel } from "./model";

/** mm/s² */
const G = 1000 * GRAVITY;
const TWIST = 2;

export interface StoreyResponse {
  weight: number;
  /** For strength, and for drift. */
  force: number;
  driftForce: number;
  /** The elastic drift ratio at the centre of mass under `driftForce`. */
  drift: number;
  /** The drift at the plan's edge over that at its centre, with accidental torsion. */
  torsionRatio: number;
  /** The same, once the torsion is amplified by Ax. */
  edgeRatio: number;
  /** Unfactored dead and live load, and the shear under `driftForce`. */
  gravityLoad: number;
  driftShear: number;
  /** θ */
  stability: number;
}

export interface LateralResponse {
  /** Computed, and as capped for strength. */
  period: number;
  strengthPeriod: number;
  baseShear: number;
  /** From the ground up. */
  storeys: StoreyResponse[];
  /** Under the forces for strength, and under their accidental torsion: by member, then as in FORCE. */
  forces: Float64Array;
  torsionForces: Float64Array;
}

function displacedBy(
  { frame }: FrameModel,
  freedom: number,
  amounts: number[],
): { all: Float64Array; floors: number[] } {
  const all = frame.noLoads();
  const { floors } = frame.geometry;
  floors.forEach((first, floor) => (all[first + freedom] = amounts[floor]));
  frame.solve(all);
  return { all, floors: floors.map((first) => all[first + freedom]) };
}

function driftsOf(floors: number[]): number[] {
  return floors.map((moved, floor) => moved - (floor > 0 ? floors[floor - 1] : 0));
}

function totalsAbove(amounts: number[]): number[] {
  return amounts.map((_, storey) => sum(amounts.slice(storey), (amount) => amount));
}

/** By inverse iteration with Rayleigh's quotient. The plan is symmetric, so the first mode of each direction is pure sway. */
export function fundamentalPeriod(model: FrameModel, freedom: number, weights: number[]): number {
  let shape = weights.map((_, floor) => floor + 1);
  let period = 0;
  for (let round = 0; round < 20; round++) {
    const forces = weights.map((weight, floor) => weight * shape[floor]);
    const { floors } = displacedBy(model, freedom, forces);
    let [kinetic, work] = [0, 0];
    floors.forEach((moved, floor) => {
      kinetic += weights[floor] * moved * moved;
      work += forces[floor] * moved;
    });
    const next = 2 * Math.PI * Math.sqrt(kinetic / (G * work));
    if (Math.abs(next - period) < 1e-5 * next) return next;
    period = next;
    shape = floors.map((moved) => moved / floors[floors.length - 1]);
  }
  return period;
}

export function lateralResponse(
  model: FrameModel,
  seismic: Seismic,
  axis: "x" | "y",
  weights: number[],
  storeyLoads: number[],
): LateralResponse {
  const { frame, grid, storeyHeight } = model;
  const freedom = axis === "x" ? 0 : 1;
  const width = (axis === "x" ? grid.y : grid.x).length;
  const weight = sum(weights, (floor) => floor);
  const period = fundamentalPeriod(model, freedom, weights);
  const strengthPeriod = Math.min(period, periodCap(seismic, model.storeys * storeyHeight));
  const baseShear = responseCoefficient(seismic, strengthPeriod, "strength") * weight;
  const forces = storeyForces(baseShear, weights, strengthPeriod);
  const driftForces = storeyForces(responseCoefficient(seismic, period, "drift") * weight, weights, period);

  const sway = displacedBy(model, freedom, forces);
  const torques = forces.map((force) => force * ACCIDENTAL_ECCENTRICITY * width);
  let twist = displacedBy(model, TWIST, torques);
  const atEdge = (turned: number, moved: number): number => 1 + Math.abs((turned * width) / 2 / moved);
  const swayDrifts = driftsOf(sway.floors);
  const ratiosUnder = (turns: number[]): number[] =>
    driftsOf(turns).map((turned, storey) => atEdge(turned, swayDrifts[storey]));
  const torsionRatios = ratiosUnder(twist.floors);
  let edgeRatios = torsionRatios;
  if (designCategory(seismic) >= "C" && Math.max(...torsionRatios) > TORSION_LIMITS.irregular) {
    const amplified = torques.map(
      (torque, floor) => torque * torsionAmplifier(atEdge(twist.floors[floor], sway.floors[floor])),
    );
    twist = displacedBy(model, TWIST, amplified);
    edgeRatios = ratiosUnder(twist.floors);
  }

  const drifts = driftsOf(displacedBy(model, freedom, driftForces).floors);
  const [gravityLoads, driftShears] = [totalsAbove(storeyLoads), totalsAbove(driftForces)];
  const storeys = weights.map((own, storey): StoreyResponse => {
    const drift = drifts[storey] / storeyHeight;
    const [gravityLoad, driftShear] = [gravityLoads[storey], driftShears[storey]];
    return {
      weight: own,
      force: forces[storey],
      driftForce: driftForces[storey],
      drift,
      torsionRatio: torsionRatios[storey],
      edgeRatio: edgeRatios[storey],
      gravityLoad,
      driftShear,
      stability: (gravityLoad * drift) / driftShear,
    };
  });
  return {
    period,
    strengthPeriod,
    baseShear,
    storeys,
    forces: frame.memberForces(sway.all),
    torsionForces: frame.memberForces(twist.all),
  };
}
