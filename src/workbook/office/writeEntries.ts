/** The values, formulas and number formats of a sheet. */
import type { Cell, Sheet } from "../../report/model";
import type { Batch } from "./batch";
import { rangeAt } from "./ranges";

/** Above this, the client library splits a write up again. */
const CELLS_PER_WRITE = 1500;
/** Bytes that the calls of one write take in a request, at most, besides their entries. */
const CALL_BYTES = 1000;

type Grid = (Cell | null)[][];

export function columnsOf({ rows, columnWidths }: Sheet): number {
  return rows.reduce((widest, { cells }) => Math.max(widest, cells.length), Math.max(1, columnWidths.length));
}

/** Over cleared cells. A1 keeps its notice. */
export async function writeAllButA1(batch: Batch, worksheet: Excel.Worksheet, sheet: Sheet): Promise<void> {
  const columns = columnsOf(sheet);
  const rowsPerWrite = Math.max(1, Math.floor(CELLS_PER_WRITE / columns));
  for (let row = 0; row < sheet.rows.length; row += rowsPerWrite) {
    const grid = sheet.rows
      .slice(row, row + rowsPerWrite)
      .map(({ cells }) => Array.from({ length: columns }, (_, column) => cells[column] ?? null));
    const entries: (string | number | null)[][] = grid.map((cells) => cells.map(entry));
    // Null leaves a cell as it is.
    if (row === 0) entries[0][0] = null;
    rangeAt(worksheet, { row, column: 0, rows: grid.length, columns }).formulas = entries;
    const formats = setNumberFormats(worksheet, grid, row);
    await batch.queued(new Blob([JSON.stringify([entries, formats])]).size + CALL_BYTES);
  }
}

/** Replaces the notice, after which the sheet looks finished. */
export function writeA1(worksheet: Excel.Worksheet, { rows }: Sheet): void {
  const cell = rows[0]?.cells[0] ?? null;
  rangeAt(worksheet, { row: 0, column: 0, rows: 1, columns: 1 }).formulas = [[entry(cell)]];
  setNumberFormats(worksheet, [[cell]], 0);
}

/** What to type into the cell. */
function entry(cell: Cell | null): string | number {
  if (cell?.formula) return `=${cell.formula}`;
  const value = cell?.value ?? "";
  // NaN would travel as null, which Excel skips without a word.
  if (typeof value === "number") return Number.isFinite(value) ? value : "#NUM!";
  return asText(value);
}

/** The apostrophe keeps text as text. The text format would too, but would spoil a number typed there later. */
export function asText(text: string): string {
  return text === "" ? "" : `'${text}`;
}

function numberFormat(cell: Cell | null): string {
  const format = cell?.format ?? "General";
  return format === "@" ? "General" : format;
}

/** Entering a formula can change its cell's format, so even "General" is set there, and afterwards. */
function needsFormat(cell: Cell | null): boolean {
  return Boolean(cell?.formula) || numberFormat(cell) !== "General";
}

/** Only from the first column that needs one to the last. Gives what it has queued. */
function setNumberFormats(worksheet: Excel.Worksheet, grid: Grid, row: number): string[][] {
  const needed = grid[0].map((_, column) => grid.some((cells) => needsFormat(cells[column])));
  const [column, end] = [needed.indexOf(true), needed.lastIndexOf(true) + 1];
  if (column < 0) return [];
  const formats = grid.map((cells) => cells.slice(column, end).map(numberFormat));
  rangeAt(worksheet, { row, column, rows: grid.length, columns: end - column }).numberFormat = formats;
  return formats;
}
