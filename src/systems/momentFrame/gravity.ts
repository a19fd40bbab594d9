/** The weight of a frame's floors and members, on its beams and columns. */
import { type SpanLoad, trapezoidLoad } from "../../analysis/spaceFrame/spaceFrame";
import type { FrameModel, FrameSizes } from "./model";

export interface FrameLoads {
  /** Over the plan between the outer grid lines, the slab's weight included. */
  dead: number;
  live: number;
  unitWeight: number;
}

export interface GravityCase {
  /** By member. Columns have none. */
  spanLoads: (SpanLoad | undefined)[];
  /** By member, then as in FORCE. A column's axial force is that at its foot. */
  forces: Float64Array;
  /** What was applied to each storey. */
  storeyLoads: number[];
}

/** Each panel sheds its load at 45°. A member weighs its whole section over its centre line. */
export function gravityCase(model: FrameModel, sizes: FrameSizes, pressure: number, unitWeight: number): GravityCase {
  const { frame, grid, storeyHeight } = model;
  const loads = frame.noLoads();
  const spanLoads = new Array<SpanLoad | undefined>(model.beams.length + model.columns.length).fill(undefined);
  const storeyLoads = new Array<number>(model.storeys).fill(0);
  for (const { member, storey, band, group, span } of model.beams) {
    const { b, h } = sizes.beams[band][group];
    const slab = trapezoidLoad(pressure * grid.short * (group === "perimeter" ? 0.5 : 1), span, grid.short / 2);
    const own = trapezoidLoad(unitWeight * b * h, span, 0);
    const load = {
      reaction: slab.reaction + own.reaction,
      fixedMoment: slab.fixedMoment + own.fixedMoment,
      simpleMoment: slab.simpleMoment + own.simpleMoment,
    };
    spanLoads[member] = load;
    frame.loadSpan(loads, member, load);
    storeyLoads[storey] += 2 * load.reaction;
  }
  for (const { storey, band, group, to } of model.columns) {
    const weight = unitWeight * sizes.columns[band][group] ** 2 * storeyHeight;
    frame.loadNode(loads, to, 2, -weight);
    storeyLoads[storey] += weight;
  }
  return { spanLoads, forces: frame.memberForces(frame.solve(loads), spanLoads), storeyLoads };
}

/** Each floor's dead load, with half of the columns below it and half of those above. */
export function seismicWeights(model: FrameModel, sizes: FrameSizes, dead: GravityCase, unitWeight: number): number[] {
  const weights = [...dead.storeyLoads];
  for (const { storey, band, group } of model.columns) {
    const half = (unitWeight * sizes.columns[band][group] ** 2 * model.storeyHeight) / 2;
    weights[storey] -= half;
    if (storey > 0) weights[storey - 1] += half;
  }
  return weights;
}
