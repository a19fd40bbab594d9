import { useState } from "react";
import type { CellPlace } from "../../inputs/cells";
import type { Workbook } from "../../workbook/workbook";
import { describeFault } from "./faults";

export interface CellSelection {
  /** Why the last attempt failed. */
  fault?: string;
  select(place: CellPlace): void;
}

export function useCellSelection(workbook: Workbook): CellSelection {
  const [fault, setFault] = useState<string>();

  function select(place: CellPlace): void {
    setFault(undefined);
    workbook.select(place).catch((error: unknown) => setFault(describeFault(error)));
  }

  return { fault, select };
}
