import type { Coefficients } from "../analysis/coefficients/method";
import type { AciParameters } from "../codes/aci318/parameters";
import type { LiveReduction } from "../codes/buildingRules";
import type { DesignCode } from "../codes/designCode";
import type { PunchingSteelKind } from "../codes/frameClauses";
import type { Bar } from "../mechanics/bars";
import { ceiling } from "../mechanics/steps";
import type { Rates } from "../mechanics/takeoff";

/** What the user fixes for a whole building. N, mm, MPa. */
export interface Basis {
  code: DesignCode;
  coefficients: Coefficients;
  rates: Rates;
  loads: { live: number; finishes: number; partitions: number; partitionsOnBeams: boolean; facade: number };
  unitWeight: number;
  storeyHeight: number;
  groundHeight: number;
  /** The heights of the storeys that meet a floor of this kind: the least and greatest below it, and any above it. */
  level: { below: readonly [least: number, most: number]; above: number | undefined };
  /** What a slab may have round its columns against punching. Absent for nothing. */
  punchingSteel?: PunchingSteelKind;
  /** For columns and pads. Absent where live load is not reduced. */
  liveReduction?: LiveReduction;
  /** Whether the slab is measured to the outer face of its supports, and not just to the outer grid lines. */
  slabToOuterFace: boolean;
  cover: { slab: number; beam: number; column: number; toBarCentre: boolean };
  /** Each from the smallest up. */
  bars: { slab: Bar[]; beam: Bar[]; column: Bar[]; link: Bar[] };
  /** Each from the widest down. */
  spacings: { slab: number[]; extra: number[]; link: number[] };
  mostBars: { beam: number; column: number };
  /** How far bottom bars run past the face of a support. */
  embedment: number;
  /** Longer bars are lapped. Infinity measures no such laps. */
  stockLength: number;
  /** The lap of column bars at each floor, in diameters. */
  columnSplice: number;
  /** Absent where footings are left out. */
  ground?: Ground;
  /** Absent where the code offers no waffles. */
  waffle?: WaffleOffer;
  /** The engineer's own choices, by member and mark. What is not here is chosen for least cost. */
  entered: ReadonlyMap<string, Entry>;
}

/** What waffle floors are made from. They are designed to ACI 318 alone. */
export interface WaffleOffer {
  code: AciParameters;
  moulds: { ribSpacing: number; ribWidth: number; depth: number }[];
  bars: { main: Bar[]; topping: Bar[] };
  /** Of mould and topping together, where that is pinned. */
  overallDepth?: number;
}

/** What the user fixes for pad footings. */
export interface Ground {
  /** Net allowable. */
  bearingPressure: number;
  /** From the ground floor down to the top of a pad. */
  topDepth: number;
  cover: number;
  leastSide: number;
  leastThickness: number;
  /** Of side and thickness. */
  step: number;
  /** Dug beyond each side of a pad. */
  workingSpace: number;
  /** From the smallest up. */
  bars: Bar[];
}

export type BarList = "slab" | "beam" | "column" | "link";

export interface Entry {
  /** The list that its bar stands in for. */
  list?: BarList;
  width?: number;
  /** Zero where no bars are added to a slab's top mesh. */
  count?: number;
  bar?: Bar;
  spacing?: number;
}

export function entryKey(member: string, mark: string): string {
  return mark === "" ? member : `${member}, ${mark}`;
}

export function entryFor({ entered }: Pick<Basis, "entered">, member: string, mark: string): Entry | undefined {
  return entered.size === 0 ? undefined : entered.get(entryKey(member, mark));
}

/** A bend with its tail, in bar diameters. */
export const HOOK = 12;
/** Each end of a link or tie, in bar diameters. */
export const LINK_HOOK = 10;

/** A bar's length with the laps that it needs to be made from stock. */
export function lapped(length: number, lapLength: number, stockLength: number): number {
  if (length <= stockLength) return length;
  // The cap keeps each further piece useful, however short the stock.
  const lap = Math.min(lapLength, stockLength / 2);
  return length + lap * ceiling((length - stockLength) / (stockLength - lap));
}

export function withLaps({ code, stockLength }: Basis, bar: Bar, grade: number, length: number): number {
  return length <= stockLength ? length : lapped(length, code.lapLength(bar, grade), stockLength);
}
