import type { FireRules } from "../../codes/buildingRules";
import type { Basis } from "../../members/basis";
import type { Tower } from "../../members/column/support";
import type { SizeName } from "../../model/sizes";
import type { AxisChoices, Method } from "./readAxis";

/** A building with its inputs read: what is fixed, and the values that each variable may take, from the least up. */
export interface Building extends Tower {
  method: Method;
  /** Absent where the roof is built as a floor, or is the only floor. */
  roof?: Basis;
  /** Absent where fire is not checked. */
  fire?: FireRules;
  x: AxisChoices;
  y: AxisChoices;
  /** Sizes that follow from others are left out. */
  sizes: Partial<Record<SizeName, number[]>> & { columnWidth: number[] };
}
