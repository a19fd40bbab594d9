/** Rules from the codes of loading and of fire that go with a code of design. */
import type { Log } from "../mechanics/review";
import type { ColumnGroup } from "../model/columns";

export interface CarriedFloors {
  /** Above the column's storey, without the roof, whose load is never reduced. */
  floors: number;
  group: ColumnGroup;
  /** The floors' live load, as a pressure. */
  live: number;
}

/** The share of the floors' live load that a column or pad is designed for. */
export type LiveReduction = (carried: CarriedFloors, log?: Log) => number;

/** The least sizes and clear covers for a fire rating, in mm. What is absent is not known. */
export interface FireRules {
  /** The tabulated rating that was used. */
  minutes: number;
  source: string;
  slabThickness?: number;
  columnSide?: number;
  /** To the main bars. */
  cover: { slab: number; beam?: number; column?: number };
  /** What a reader must know of them, and what they leave out. */
  assumption: string;
  unknown: string;
}

export const FIRE_RATINGS = [60, 90, 120, 180, 240];

/** Of the first tabulated rating that is long enough. */
export function fireRatingIndex(minutes: number): number {
  return FIRE_RATINGS.findIndex((rating) => rating >= minutes);
}
