/** The sizes of a floor, by system. */
import { type ColumnKind, type ColumnShape, type Head, shapeOf } from "./columns";
import type { Grid } from "./grid";

interface SlabSizes {
  /** Of a waffle, its overall depth. */
  slabThickness: number;
  /** The longer side of the building's smallest column. One floor design serves every storey, so it stands on this. */
  columnWidth: number;
}

export interface FlatSizes extends SlabSizes {
  system: "flat";
  /** Below the slab, and the side of its square. Both are zero without drops. */
  dropThickness: number;
  dropWidth: number;
}

export interface TwoWaySizes extends SlabSizes {
  system: "on beams";
  beamWidth: number;
  beamDepth: number;
}

export interface OneWaySizes extends SlabSizes {
  system: "one-way";
  beamWidth: number;
  beamDepth: number;
  /** 1 where the girders run along X, and 2 along Y. */
  girderAxis: number;
  /** In the longest bay, between the column lines. */
  beamsBetween: number;
  girderDepth: number;
}

export interface RibSizes extends SlabSizes {
  toppingThickness: number;
  ribWidth: number;
  /** Between centres. */
  ribSpacing: number;
  /** Of a head or a band. */
  solidWidth: number;
}

export interface WaffleFloorSizes extends RibSizes {
  system: "waffle";
  /** A square round each column, or a band along each column line. Both are as deep as the ribs. */
  solid: "heads" | "bands";
  /** Among those on sale, from 1. */
  mould: number;
}

export type BeamSizes = TwoWaySizes | OneWaySizes;
export type FloorSizes = FlatSizes | BeamSizes | WaffleFloorSizes;

type NumbersOf<Sizes> = Sizes extends FloorSizes ? Exclude<keyof Sizes, "system" | "solid"> : never;

export type SizeName = NumbersOf<FloorSizes>;

/** Any system's sizes, for code that goes by their names. */
export type SizesByName = Partial<Record<SizeName, number>>;

export interface FloorPlan<Sizes = FloorSizes> {
  grade: number;
  grid: Grid;
  sizes: Sizes;
  /** Absent where the columns are square and of the floor's concrete. */
  columns?: ColumnKind;
}

export function narrowestOf({ sizes, columns }: FloorPlan<Pick<FloorSizes, "columnWidth">>): ColumnShape {
  return shapeOf(sizes.columnWidth, columns);
}

export function hasBeams(sizes: FloorSizes): sizes is BeamSizes {
  return sizes.system === "on beams" || sizes.system === "one-way";
}

/** The overall depth of the beams that run along X, and along Y. */
export function beamDepths(sizes: BeamSizes): { x: number; y: number } {
  const { beamDepth } = sizes;
  if (sizes.system === "on beams") return { x: beamDepth, y: beamDepth };
  return sizes.girderAxis === 1 ? { x: sizes.girderDepth, y: beamDepth } : { x: beamDepth, y: sizes.girderDepth };
}

export function headOf(sizes: FloorSizes): Head {
  const t = sizes.slabThickness;
  if (hasBeams(sizes)) {
    const { x, y } = beamDepths(sizes);
    const [webX, webY] = [Math.max(0, x - t), Math.max(0, y - t)];
    return { slabDepth: t, dropped: false, beamWidth: sizes.beamWidth, webX, webY };
  }
  const drop = sizes.system === "flat" ? sizes.dropThickness : 0;
  return { slabDepth: t + drop, dropped: drop > 0, beamWidth: 0, webX: 0, webY: 0 };
}

export function floorDepth(sizes: FloorSizes): number {
  if (sizes.system === "flat") return sizes.slabThickness + sizes.dropThickness;
  if (sizes.system === "waffle") return sizes.slabThickness;
  return Math.max(sizes.slabThickness, sizes.beamDepth, sizes.system === "one-way" ? sizes.girderDepth : 0);
}
