import type { Position, TransferMoments } from "../mechanics/punchingSection";
import type { Log, Review } from "../mechanics/review";
import type { Takeoff } from "../mechanics/takeoff";
import type { Basis } from "../members/basis";
import type { Grid } from "../model/grid";

/** Zero where a system has no such part. */
export interface FloorSizes {
  slabThickness: number;
  dropThickness: number;
  dropWidth: number;
  beamWidth: number;
  beamDepth: number;
  /** Of a one-way floor: 1 where its girders run along X and 2 along Y, and the beams in a bay between column lines. */
  girderAxis: number;
  beamsBetween: number;
  girderDepth: number;
  /** Of a waffle, whose `slabThickness` is its overall depth. Moulds count from 1. */
  mould: number;
  toppingThickness: number;
  ribWidth: number;
  ribSpacing: number;
  solidWidth: number;
  /** The narrowest column of the building. One floor design serves every storey, so it stands on this. */
  columnWidth: number;
}

export type SizeName = keyof FloorSizes;

export function noSizes(): FloorSizes {
  return {
    slabThickness: 0,
    dropThickness: 0,
    dropWidth: 0,
    beamWidth: 0,
    beamDepth: 0,
    girderAxis: 0,
    beamsBetween: 0,
    girderDepth: 0,
    mould: 0,
    toppingThickness: 0,
    ribWidth: 0,
    ribSpacing: 0,
    solidWidth: 0,
    columnWidth: 0,
  };
}

export interface FloorPlan {
  grade: number;
  grid: Grid;
  sizes: FloorSizes;
}

export interface JointMoment {
  /** Shared by the columns above and below and by `stiffness`. */
  moment: number;
  /** I/L of the floor member that takes a share. Zero where the columns take it all. */
  stiffness: number;
}

/** What one floor puts on one column. */
export interface Support {
  position: Position;
  /** Unfactored, on the most loaded column of its position. */
  dead: number;
  live: number;
  /** Dead and live load by tributary area. Over all columns these add up to the floor's weight. */
  tributaryLoad: number;
  x: JointMoment;
  y: JointMoment;
  biaxial: boolean;
}

export interface Floor {
  /** Of one storey. */
  takeoff: Takeoff;
  supports: Record<Position, Support>;
  /** Writes out how a support's loads and moments arise. */
  recordSupport(position: Position, log: Log): void;
  /** Checks of the floor that depend on the column below it. Absent where there are none. */
  checkJoint?(position: Position, columnWidth: number, review: Review): void;
}

export interface FloorSystem {
  /** The sizes to choose, in an order in which each one's limits depend on those before it. */
  sizeNames: readonly SizeName[];
  /** How many of the first are choices of layout, with no order. No bound is asked for until they are fixed. */
  layoutChoices?: number;
  /** Fills in the sizes that follow from those chosen. They do not fall as those rise. */
  derive?(sizes: FloorSizes): void;
  /** Whether the panel's shape is within the range of the method. */
  suits(grid: Grid): boolean;
  /** What the code allows for a size, given those before it. Neither limit falls as they rise. */
  limits(name: SizeName, grid: Grid, sizes: FloorSizes): { least: number; most: number };
  /** Gives up, with undefined, once the review is abandoned. */
  design(plan: FloorPlan, review: Review): Floor | undefined;
  /** No feasible floor with sizes from those of `low` to `high` costs less. It is not refined once above the budget. */
  leastCost(low: FloorPlan, high: FloorSizes, budget: number): number;
  /** No floor with sizes from `low` up puts less dead load on the most loaded column of a position. */
  leastDeadLoad(position: Position, grid: Grid, low: FloorSizes): number;
}

export function floorDepth({ slabThickness, dropThickness, beamDepth, girderDepth }: FloorSizes): number {
  return Math.max(slabThickness + dropThickness, beamDepth, girderDepth);
}

/** Where the two do not act together, the greater acts alone: a column is square. */
export function transferMoments({ x, y, biaxial }: Support): TransferMoments {
  if (biaxial) return { x: x.moment, y: y.moment };
  return x.moment >= y.moment ? { x: x.moment, y: 0 } : { x: 0, y: y.moment };
}

/** Records the factored load on a slab and returns it. */
export function factoredLoad({ code, loads }: Basis, g: number, log?: Log): number {
  const wu = code.factored(g, loads.live);
  log?.step("Factored load", `wu = ${code.factoredFormula("g", "p")}`, { wu, g, p: loads.live }, `${code.name}, loads`);
  return wu;
}
