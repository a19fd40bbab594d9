/** What floors put on their columns, whatever analysis found it. */
import type { PunchingSteelKind } from "../../codes/frameClauses";
import type { Bar } from "../../mechanics/bars";
import type { Position, TransferMoments } from "../../mechanics/punchingSection";
import type { Log, Review } from "../../mechanics/review";
import type { Takeoff } from "../../mechanics/takeoff";
import type { Band, ColumnGroup, ColumnKind, ColumnShape, Head } from "../../model/columns";
import type { Basis } from "../basis";

/** Unfactored. */
export interface FloorLoad {
  dead: number;
  live: number;
}

/** On the most and on the least loaded column of a group. */
export interface Reaction {
  most: FloorLoad;
  least: FloorLoad;
}

/** One storey of a column. */
export interface Storey {
  shape: ColumnShape;
  height: number;
}

/** What a floor needs over one column, beyond its own bars. */
export interface JointSteel {
  takeoff: Takeoff;
  punching?: PunchingSteel;
}

/** Rows of links or studs round a column. The first is `spacing` from its face, or d/2 where that is less. */
export interface PunchingSteel {
  kind: PunchingSteelKind;
  /** Of the critical section, which says what faces of the column have rows. */
  position: Position;
  rows: number;
  /** Legs or studs. */
  perRow: number;
  bar: Bar;
  spacing: number;
  firstRow: number;
  /** Of one leg with its hooks, or of one stud. */
  length: number;
}

/** What one floor puts on a group of columns. */
export interface Support {
  /** The greatest load on the narrowest column. No wider one is designed for less. */
  load: FloorLoad;
  /** Dead and live load by tributary area, as the group's mean. Over all columns these add up to the floor's weight. */
  tributaryLoad: number;
  /** Whether the moments from the two directions act together. */
  biaxial: boolean;
  /** Writes out what holds for every size of column. */
  record(log: Log): void;
  reaction(column: ColumnShape, log?: Log): Reaction;
  /** Factored, in a column that shares its joint with `other`. At a roof there is none. */
  moments(column: Storey, other: Storey | undefined, log?: Log): TransferMoments;
  /** The floor's checks that depend on its column, and any steel that they add. Absent where there are none. */
  joint?(column: ColumnShape, review: Review): JointSteel | undefined;
}

/** Where the roof is built as a floor, the two are one object. */
export interface Levels<Value> {
  floor: Value;
  roof: Value;
}

export interface Stack extends Levels<Support> {
  group: ColumnGroup;
}

/** All that a building's columns need to know of its floors. */
export interface ColumnPlan {
  /** Of the floors and the pads. */
  grade: number;
  /** Absent where the columns are square and of that grade. */
  columns?: ColumnKind;
  head: Head;
  /** The longer side of the smallest column. */
  narrowest: number;
  stacks: Stack[];
}

/** What is fixed for a building's columns. */
export interface Tower {
  basis: Basis;
  storeys: number;
  bands: Band[];
  /** On offer, from the least up. */
  grades: number[];
  /** Those on offer to the columns. Absent where they are of the floors' concrete. */
  columnGrades?: number[];
  /** Absent for square columns. A system may need them thicker, and then takes a multiple of `step`. */
  oblong?: { thickness: number; longSide: ColumnKind["longSide"]; step: number };
  sizes: { columnWidth: number[] };
}
