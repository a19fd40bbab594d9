import type { Basis } from "../../members/basis";
import type { Band } from "../../members/column/column";
import type { SizeName } from "../../systems/floor";

/** A building with its inputs read: what is fixed, and the values that each variable may take, from the least up. */
export interface Building {
  basis: Basis;
  lengthX: number;
  lengthY: number;
  storeys: number;
  bands: Band[];
  grades: number[];
  spansX: number[];
  spansY: number[];
  /** Sizes that follow from others are left out. */
  sizes: Partial<Record<SizeName, number[]>> & { columnWidth: number[] };
}
