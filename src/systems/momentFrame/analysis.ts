/** All load cases of a frame with given sizes, from one factorisation. */
import type { Seismic } from "../../codes/asce7/site";
import { grossInertia } from "../../mechanics/bending";
import { MODES } from "../../analysis/spaceFrame/frameGeometry";
import { type Rigidity, torsionConstant } from "../../analysis/spaceFrame/spaceFrame";
import { type FrameLoads, type GravityCase, gravityCase, seismicWeights } from "./gravity";
import { type LateralResponse, lateralResponse } from "./lateral";
import type { FrameModel, FrameSizes } from "./model";

/** Of the gross second moment, for cracking. */
export const CRACKED = { beam: 0.35, column: 0.7 };
const POISSON = 0.2;

export interface FrameAnalysis {
  dead: GravityCase;
  live: GravityCase;
  x: LateralResponse;
  y: LateralResponse;
}

/** Twist is softened as bending is. */
function rigidityOf(Ec: number, b: number, h: number, cracked: number): Rigidity {
  const E = cracked * Ec;
  return {
    EA: Ec * b * h,
    GJ: (E / (2 + 2 * POISSON)) * torsionConstant(b, h),
    EI1: E * grossInertia(b, h),
    EI2: E * grossInertia(h, b),
  };
}

export function analyseFrame(
  model: FrameModel,
  sizes: FrameSizes,
  Ec: number,
  loads: FrameLoads,
  seismic: Seismic,
): FrameAnalysis {
  const rigidities = new Array<Rigidity>(model.beams.length + model.columns.length);
  for (const { member, band, group } of model.beams) {
    const { b, h } = sizes.beams[band][group];
    rigidities[member] = rigidityOf(Ec, b, h, CRACKED.beam);
  }
  for (const { member, band, group } of model.columns) {
    const width = sizes.columns[band][group];
    rigidities[member] = rigidityOf(Ec, width, width, CRACKED.column);
  }
  model.frame.factorise(rigidities);

  const dead = gravityCase(model, sizes, loads.dead, loads.unitWeight);
  const live = gravityCase(model, sizes, loads.live, 0);
  const weights = seismicWeights(model, sizes, dead, loads.unitWeight);
  const storeyLoads = dead.storeyLoads.map((load, storey) => load + live.storeyLoads[storey]);
  const along = (axis: "x" | "y"): LateralResponse => lateralResponse(model, seismic, axis, weights, storeyLoads);
  return { dead, live, x: along("x"), y: along("y") };
}

/** What the ground-storey columns pass to the ground, to be set against the loads applied. */
export function baseReactions(
  { columns, grid, storeyHeight }: FrameModel,
  forces: Float64Array,
): Record<"vertical" | "shearX" | "shearY" | "overturningX" | "overturningY", number> {
  const total = { vertical: 0, shearX: 0, shearY: 0, overturningX: 0, overturningY: 0 };
  for (const { member, storey, i, j } of columns) {
    if (storey > 0) break;
    const [axial, , footX, headX, footY, headY] = forces.subarray(MODES * member);
    total.vertical -= axial;
    total.shearX -= (footX + headX) / storeyHeight;
    total.shearY -= (footY + headY) / storeyHeight;
    total.overturningX -= footX + axial * (i * grid.x.span - grid.x.length / 2);
    total.overturningY -= footY + axial * (j * grid.y.span - grid.y.length / 2);
  }
  return total;
}
