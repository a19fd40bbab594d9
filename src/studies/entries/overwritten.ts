import { type RawInputs, unlabelled } from "../../inputs/cells";
import { isBlank } from "../../inputs/readCell";
import type { CellValues } from "../levers";
import { ENTRIES_NAME } from "./table";

/** The pins and entries that writing these values would lose. */
export function overwritten(raw: RawInputs, values: CellValues): string[] {
  return Object.keys(values).filter(
    (name) =>
      (name === ENTRIES_NAME || name.startsWith("Fix_")) &&
      raw[name]?.rows.some((cells, row) =>
        cells.some((cell, column) => !isBlank(cell) && unlabelled(cell) !== values[name][row]?.[column]),
      ),
  );
}
