/** Where a floor's concrete lies along an axis, measured from the first grid line. */
import type { Axis, Grid } from "../../model/grid";
import { type BeamSizes, type FloorSizes, hasBeams, narrowestOf } from "../../model/sizes";
import type { BuildingDetail } from "../../studies/building/describe";
import { beamGridOf } from "../../systems/frames/beamLayout";
import { otherAxis } from "../../systems/frames/layout";

export type Range = [from: number, to: number];

/** Of the narrowest column, or of a beam. */
export function supportWidthOf({ plan }: BuildingDetail, { name }: Axis): number {
  return hasBeams(plan.sizes) ? plan.sizes.beamWidth : narrowestOf(plan)[name === "X" ? "x" : "y"];
}

export function slabRange(detail: BuildingDetail, axis: Axis): Range {
  const overhang = detail.building.basis.slabToOuterFace ? supportWidthOf(detail, axis) / 2 : 0;
  const [start, end] = axis.cantilevers.map((reach) => Math.max(reach, overhang));
  return [-start, axis.length + end];
}

/** Of a drop, a head or a band. Zero for none. */
export function solidWidthOf(sizes: FloorSizes): number {
  return sizes.system === "waffle" ? sizes.solidWidth : sizes.system === "flat" ? sizes.dropWidth : 0;
}

/** The beams that cross an axis, in order. One along a cantilever's tip lies within the slab's edge. */
export function beamsAcross(grid: Grid, sizes: BeamSizes, { name }: Axis): Range[] {
  const half = sizes.beamWidth / 2;
  return beamGridOf(grid, sizes).lines[otherAxis(name)].map(({ role, at }) => {
    const centre = role === "trimmer" ? at - Math.sign(at) * half : at;
    return [centre - half, centre + half];
  });
}
