import type { RawCell } from "../../inputs/cells";
import { numberCell } from "../numberFormats";

/** A value as Excel's API gives it, with its value type and number format. */
export function rawCell(value: unknown, type: string, format = "General"): RawCell {
  if (type === "Empty") return null;
  if (typeof value === "boolean") return value;
  // Only the type tells an error from text that looks like one. Pictures and linked data arrive as errors too.
  if (typeof value !== "number") return type === "String" ? String(value) : { kind: "error", text: String(value) };
  return numberCell(value, format);
}

export function rawRows(values: unknown[][], types: string[][], formats?: string[][]): RawCell[][] {
  return values.map((cells, row) =>
    cells.map((value, column) => rawCell(value, types[row][column], formats?.[row][column])),
  );
}
