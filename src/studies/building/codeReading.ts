/** What each code of practice reads for a building, and gives it. */
import type { Prices } from "../../costing/prices";
import type { ValuesOf } from "../../inputs/definition";
import type { Reader } from "../../inputs/reader";
import type { Bar } from "../../mechanics/bars";
import type { Basis } from "../../members/basis";
import type { Building } from "./building";
import type { PINS } from "./inputs";
import type { Method } from "./readAxis";
import type { DETAILING, MATERIALS } from "./settings";
import type { SystemId } from "./systems";

/** Inputs of every building, already read. Any of them may have been faulty. */
export interface CodeContext {
  reader: Reader;
  prices: Prices;
  systems: SystemId[];
  materials: ValuesOf<typeof MATERIALS>;
  detailing: ValuesOf<typeof DETAILING>;
  pins: ValuesOf<typeof PINS>;
  longestSpan: number;
}

export interface CodePart {
  basis: Pick<Basis, "code" | "coefficients" | "spacings" | "waffle"> & { links: Bar[] };
  codeName: string;
  gradeLabel: string;
  grades: number[];
  /** The values of sizes that only this code's systems have, by system. */
  sizes: Partial<Record<SystemId, Partial<Building["sizes"]>>>;
  assumptions: Record<Method, string[]>;
  notChecked: Record<Method, string[]>;
}

/** It reports faults to the reader. What it returns is called only once there are none. */
export type CodeReading = (context: CodeContext) => () => CodePart;
