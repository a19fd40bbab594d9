/** What every study gives the shared machinery. */
import type { Prices } from "../costing/prices";
import type { Check } from "../mechanics/check";
import type { Log } from "../mechanics/review";
import type { Rates, Takeoff } from "../mechanics/takeoff";
import type { UnitSystemName } from "../mechanics/units";
import type { Variants } from "../search/pareto";
import type { BoundedProblem, Genes } from "../search/problem";
import type { CodeName } from "./commonInputs";
import type { InputDefinition, Section, Typed } from "../inputs/definition";
import type { Reader } from "../inputs/reader";
import type { CellValues, Lever } from "./levers";

export interface Design<Detail = unknown> {
  grade: number;
  /** Of the whole structure. */
  takeoff: Takeoff;
  /** Of one typical floor, with an average storey of columns. Absent where the structure is a single floor. */
  typicalFloor?: Takeoff;
  /** Every step and check. */
  log: Log;
  warnings: string[];
  detail: Detail;
}

/** One system of a study, ready to be searched. */
export interface DesignSpace<Detail = unknown> {
  system: string;
  title: string;
  problem: BoundedProblem;
  /** The exact search cannot cover it, so analyses use the study's own optimiser. */
  unprovable?: boolean;
  /** How many designs the space holds. */
  combinations(): number;
  describe(genes: Genes): Design<Detail>;
  /**
   * For the cost and carbon front, given the same space priced in carbon. Where absent, a design has two variants:
   * its own in each space.
   */
  variants?(byCarbon: DesignSpace<Detail>): Variants<() => Design<Detail>> | undefined;
  /** Why no design on this one's grid can pass, whatever its sizes. */
  outOfRange?(genes: Genes): string | undefined;
  /** The concrete grades on offer and the variable that picks one. Absent where there is no choice. */
  grades?: { variable: number; values: number[] };
  /** Present where the numbers of spans are variables. */
  grids?: GridChoices;
  /** The inputs that can pin or enter part of this system's design. */
  heldBy?: string[];
  /** The cells that enter a design as the user's own. */
  asCells?(design: Design<Detail>): CellValues;
  /** The cells that take the user's design away again. Absent where nothing is entered. */
  cleared?: CellValues;
  /** Changes that might mend these failures, in tiers from the least disruptive. */
  levers?(failures: Check[]): Lever[][];
}

export interface GridAxis {
  variable: number;
  /** Numbers of equal spans. */
  values: number[];
  length: number;
  /** The user's own spans, which leave one value and are not to be pinned. */
  listed?: number[];
}

export interface GridChoices {
  x: GridAxis;
  y: GridAxis;
}

/** A study with its inputs read. */
export interface Brief<Detail = unknown> {
  codeName: string;
  /** "Cube strength" or "Cylinder strength". */
  gradeLabel: string;
  /** Costs per area divide by this. */
  floorArea: number;
  /** Where the study has a choice of them. */
  analysisMethod?: string;
  /** The subject in one line. */
  description: string;
  assumptions: string[];
  notChecked: string[];
  spaces(rates: Rates): DesignSpace<Detail>[];
}

export interface Example {
  id: string;
  title: string;
  /** What differs from a new workbook, by input name. */
  values: Record<string, Typed | Typed[][]>;
}

export interface Study<Detail = unknown> {
  /** Such as "One-way slab". */
  title: string;
  /** The codes of practice that it offers. A new workbook has the first. */
  codes: readonly CodeName[];
  /** What a new workbook of this study holds in place of the shared inputs' own defaults. */
  starter?(units: UnitSystemName): Example["values"];
  /** The names of shared inputs that mean nothing to it. Its sheets leave them out. */
  unused?: readonly string[];
  /** Shared inputs that its sheets show with other choices or help. */
  restated?: readonly InputDefinition[];
  /** Its own inputs, prices among them. */
  sections: Section[];
  /** What clears a design, where that is more than `clearedCells` gives. */
  cleared?(code: CodeName): CellValues;
  examples: Example[];
  /** Reads its inputs, and throws InputError if the reader has met any problem. */
  read(reader: Reader, prices: Prices, code: CodeName): Brief<Detail>;
}
