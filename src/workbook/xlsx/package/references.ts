/** A1-style references, read and written. */
import type { Area } from "../../../report/model";
import { cellAddress, columnLetters } from "../../../inputs/cells";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

export interface Position {
  row: number;
  column: number;
}

/** One end of a range. "B" has no row and "4" no column. */
function parseCorner(text: string): Partial<Position> | undefined {
  const match = /^(?:\$?([A-Z]{1,3}))?(?:\$?([1-9]\d*))?$/.exec(text.toUpperCase());
  if (!match || text === "") return undefined;
  const [, letters, digits] = match;
  return {
    row: digits ? Number(digits) - 1 : undefined,
    column: letters ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1 : undefined,
  };
}

/** Reads B4, $B$4:$C$9, $B:$C or $4:$9. */
export function parseArea(text: string): Area | undefined {
  const ends = text.split(":");
  const first = parseCorner(ends[0]);
  const last = ends.length === 1 ? first : parseCorner(ends[1]);
  if (!first || !last || ends.length > 2) return undefined;
  if (ends.length === 1 && (first.row === undefined || first.column === undefined)) return undefined;

  const rows = [first.row ?? 0, last.row ?? SHEET_ROWS - 1].sort((a, b) => a - b);
  const columns = [first.column ?? 0, last.column ?? SHEET_COLUMNS - 1].sort((a, b) => a - b);
  if (rows[1] >= SHEET_ROWS || columns[1] >= SHEET_COLUMNS) return undefined;
  return { row: rows[0], column: columns[0], rows: rows[1] - rows[0] + 1, columns: columns[1] - columns[0] + 1 };
}

/** Splits 'My prices'!$B$4 into the sheet's name and the rest. */
export function splitSheet(reference: string): { sheet: string; rest: string } | undefined {
  const match = /^(?:'((?:[^']|'')+)'|([^'"!#(){},;:+*/&=<>^ ]+))!(.*)$/.exec(reference);
  if (!match) return undefined;
  const [, quoted, bare, rest] = match;
  return { sheet: quoted?.replaceAll("''", "'") ?? bare, rest };
}

/** Always quoted, which is never wrong: a tab may be called "A1" or "R2C3". */
export function quoteSheet(sheet: string): string {
  return `'${sheet.replaceAll("'", "''")}'`;
}

function span(area: Area, address: (row: number, column: number) => string): string {
  const first = address(area.row, area.column);
  const last = address(area.row + area.rows - 1, area.column + area.columns - 1);
  return first === last ? first : `${first}:${last}`;
}

/** Such as B4:C9. */
export function areaAddress(area: Area): string {
  return span(area, cellAddress);
}

/** Such as 'Prices'!$B$4:$C$9. */
export function areaReference(sheet: string, area: Area): string {
  return `${quoteSheet(sheet)}!${span(area, (row, column) => `$${columnLetters(column)}$${row + 1}`)}`;
}

export function contains(area: Area, { row, column }: Position): boolean {
  return row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
}
