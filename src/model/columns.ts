/** Columns as plain data: their sections, their groups on the plan, and their bands of storeys. */
import type { Position } from "../mechanics/punchingSection";

/** A column's sides along X and along Y. */
export interface ColumnShape {
  x: number;
  y: number;
}

export function squareOf(width: number): ColumnShape {
  return { x: width, y: width };
}

/** What all the columns of one design have in common. */
export interface ColumnKind {
  grade: number;
  /** The short side of oblong columns. Absent for square ones. */
  thickness?: number;
  longSide: "X" | "Y";
}

export function columnGradeOf({ grade, columns }: { grade: number; columns?: ColumnKind }): number {
  return columns?.grade ?? grade;
}

/** Of a column whose longer side is `width`. One that would be shorter than the thickness is square. */
export function shapeOf(width: number, kind?: Omit<ColumnKind, "grade">): ColumnShape {
  const short = Math.min(width, kind?.thickness ?? width);
  return kind?.longSide === "Y" ? { x: short, y: width } : { x: width, y: short };
}

/** Grid lines count from 0 in the south-west. */
export type GridPoint = readonly [i: number, j: number];

/** Columns that are built alike. */
export interface ColumnGroup {
  name: string;
  position: Position;
  /** Among the groups of its position, from 0 for the heaviest. */
  rank: number;
  count: number;
  /** Absent where it is every column of its position. */
  points?: GridPoint[];
  /** The greatest and the least tributary area of its columns. */
  area: number;
  leastArea: number;
  /**
   * Under the frame method: its column that carries most of a uniform floor whose columns are as stiff as its spans, and
   * how many times its tributary load that is. No design takes less, so the search's bound can count on it.
   */
  heaviest?: { point: GridPoint; area: number; continuity: number };
  /** Whether its columns carry a cantilever. */
  cantilevered: boolean;
}

export const POSITION_LABELS: Record<Position, string> = {
  interior: "Interior column",
  edgeX: "Edge column along X",
  edgeY: "Edge column along Y",
  corner: "Corner column",
};

/** Storeys count from 1 at the ground. */
export interface Band {
  fromStorey: number;
  toStorey: number;
  storeys: number;
  /** Floors carried by the band's lowest and by its highest storey. */
  floorsAtFoot: number;
  floorsAtHead: number;
}

export function makeBands(storeys: number, perBand: number): Band[] {
  return Array.from({ length: Math.ceil(storeys / perBand) }, (_, index) => {
    const fromStorey = index * perBand + 1;
    const toStorey = Math.min(storeys, fromStorey + perBand - 1);
    return {
      fromStorey,
      toStorey,
      storeys: toStorey - fromStorey + 1,
      floorsAtFoot: storeys - fromStorey + 1,
      floorsAtHead: storeys - toStorey + 1,
    };
  });
}

export function bandLabel({ fromStorey, toStorey }: Pick<Band, "fromStorey" | "toStorey">): string {
  return fromStorey === toStorey ? `storey ${fromStorey}` : `storeys ${fromStorey} to ${toStorey}`;
}

export function columnMember(name: string, band: Band): string {
  return `${name}, ${bandLabel(band)}`;
}

/** The floor where it meets a column. Depths are from its top. */
export interface Head {
  /** Of the slab, with any drop. */
  slabDepth: number;
  dropped: boolean;
  /** Zero without beams. */
  beamWidth: number;
  /** How far the beams along X and along Y reach below the slab. */
  webX: number;
  webY: number;
}

export function headDepth({ slabDepth, webX, webY }: Head): number {
  return slabDepth + Math.max(webX, webY);
}

/** A beam holds a column in its own plane only, so the shallower sets the column's length. */
export function restraintDepth({ slabDepth, webX, webY }: Head): number {
  return slabDepth + Math.min(webX, webY);
}
