import type { FloorSizes, SizeName } from "../../model/sizes";
import { SIZE_LABELS } from "../../systems/sizeRules";

/** With zeros for the sizes that its system lacks. */
export function allSizes(sizes: FloorSizes): Record<SizeName, number> & FloorSizes {
  return {
    ...(Object.fromEntries(Object.keys(SIZE_LABELS).map((name) => [name, 0])) as Record<SizeName, number>),
    ...sizes,
  };
}
