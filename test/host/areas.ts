import type { Area } from "../../src/report/model";
import { cellAddress, columnLetters } from "../../src/inputs/cells";
import { refuse } from "./members";

export const WHOLE_SHEET: Area = { row: 0, column: 0, rows: 1_048_576, columns: 16_384 };

function columnIndex(letters: string): number {
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** Reads "B4", "B4:C9", "B:C" and "4:9". */
export function parseArea(address: string): Area {
  const corners = address.replaceAll("$", "").toUpperCase().split(":");
  const areas = corners.map((corner): Area => {
    const [, letters, digits] = /^([A-Z]{0,3})(\d*)$/.exec(corner) ?? refuse("InvalidArgument", address);
    return {
      ...WHOLE_SHEET,
      ...(letters && { column: columnIndex(letters), columns: 1 }),
      ...(digits && { row: Number(digits) - 1, rows: 1 }),
    };
  });
  return boundingArea(areas);
}

export function areaAddress({ row, column, rows, columns }: Area): string {
  if (rows === WHOLE_SHEET.rows) return `${columnLetters(column)}:${columnLetters(column + columns - 1)}`;
  const first = cellAddress(row, column);
  return rows * columns === 1 ? first : `${first}:${cellAddress(row + rows - 1, column + columns - 1)}`;
}

export function boundingArea(areas: Area[]): Area {
  return areas.reduce((a, b) => {
    const row = Math.min(a.row, b.row);
    const column = Math.min(a.column, b.column);
    const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
    const columns = Math.max(a.column + a.columns, b.column + b.columns) - column;
    return { row, column, rows, columns };
  });
}

export function cellArea(row: number, column: number): Area {
  return { row, column, rows: 1, columns: 1 };
}

export function overlap(a: Area, b: Area): boolean {
  const shareRows = a.row < b.row + b.rows && b.row < a.row + a.rows;
  return shareRows && a.column < b.column + b.columns && b.column < a.column + a.columns;
}

/** Of two areas that overlap. */
export function intersection(a: Area, b: Area): Area {
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return { row, column, rows, columns };
}

export function mapArea<T>(area: Area, visit: (row: number, column: number) => T): T[][] {
  if (area.rows * area.columns > 1_000_000) refuse("ResponsePayloadSizeLimitExceeded");
  return Array.from({ length: area.rows }, (_, down) =>
    Array.from({ length: area.columns }, (_, across) => visit(area.row + down, area.column + across)),
  );
}
