import type { Area } from "../../../report/model";
import {
  cutLength,
  LONGEST_UNCUT,
  MOST_CELLS,
  type RawInput,
  type RawInputs,
  TOO_MANY_CELLS,
} from "../../../inputs/cells";
import { Book } from "../package/book";
import type { Grid } from "../package/grid";
import { child } from "../package/xml";
import { CellReader } from "./cellReader";
import { resolveName, type Cells } from "./names";

/** Cuts only the long way, so that a blank column of a two-column range keeps its place. */
function usedPart(grid: Grid, area: Area): Area {
  const shortest = (length: number): number => (length > LONGEST_UNCUT ? 1 : length);
  const used = { ...area, rows: shortest(area.rows), columns: shortest(area.columns) };
  if (used.rows === area.rows && used.columns === area.columns) return area;
  for (const { row, column } of grid.filled(area)) {
    used.rows = Math.max(used.rows, row - area.row + 1);
    used.columns = Math.max(used.columns, column - area.column + 1);
  }
  return {
    ...used,
    rows: area.rows > LONGEST_UNCUT ? cutLength(used.rows) : used.rows,
    columns: area.columns > LONGEST_UNCUT ? cutLength(used.columns) : used.columns,
  };
}

function readCells(reader: CellReader, { tab, area }: Cells): RawInput {
  const grid = reader.grid(tab);
  const { row, column, rows, columns } = usedPart(grid, area);
  const place = { sheet: tab.name, row, column };
  if (rows * columns > MOST_CELLS) return { place, rows: [], fault: TOO_MANY_CELLS };
  const values = Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (_, across) => reader.value(grid.at({ row: row + down, column: column + across }))),
  );
  const hasHiddenRows = rows > 1 && values.some((_, down) => grid.isHidden(row + down));
  return { place, rows: values, ...(hasHiddenRows && { hasHiddenRows }) };
}

/** The cells behind each of these names that the workbook has, in any letter case. Throws a WorkbookError. */
export function readInputs(bytes: Uint8Array, names: string[]): RawInputs {
  return inputsIn(new Book(bytes), names);
}

export function inputsIn(book: Book, names: string[]): RawInputs {
  const reader = new CellReader(book);
  const inputs: RawInputs = {};
  for (const name of names) {
    const target = resolveName(book, name);
    if (target?.kind === "cells") inputs[name] = readCells(reader, target);
    if (target?.kind === "constant") inputs[name] = { rows: target.rows };
    if (target?.kind === "fault") inputs[name] = { rows: [], fault: target.fault };
  }
  return inputs;
}

/** Those of the names that have a formula in their cells. Only a spreadsheet program can bring these up to date. */
export function calculatedInputs(bytes: Uint8Array, names: string[]): string[] {
  const book = new Book(bytes);
  const reader = new CellReader(book);
  return names.filter((name) => {
    const target = resolveName(book, name);
    if (target?.kind !== "cells") return false;
    const cells = reader.grid(target.tab).filled(target.area);
    return cells.some(({ element }) => child(element, "f"));
  });
}
