/** Finds an input's cells by the words that Slabwise wrote around them, for when its name cannot lead there. */
import type { Area } from "../../report/model";
import { INPUT_NAMES, KINDS, sectionsOf } from "../../studies/catalogue";
import type { InputDefinition } from "../../inputs/definition";

/** Put before the name on the sheet once the name refers to other cells. */
export const NOT_READ = "NOT READ: ";

/** A row holds the label, the value, the unit, the help and the name. */
const LABEL_TO_NAME = 4;
const TABLE_NOTE = / Name: (\w+)\.$/;

/** The entries of a sheet, from A1. */
export type Grid = unknown[][];

export interface Labelled {
  area: Area;
  /** The cell that states the input's name. */
  tag: { row: number; column: number; text: string };
}

function textAt(grid: Grid, row: number, column: number): string {
  const value = grid[row]?.[column];
  return typeof value === "string" ? value : "";
}

function withoutNotRead(text: string): string {
  return text.startsWith(NOT_READ) ? text.slice(NOT_READ.length) : text;
}

function holdsSingle(grid: Grid, row: number, column: number): boolean {
  return INPUT_NAMES.includes(withoutNotRead(textAt(grid, row, column + LABEL_TO_NAME)));
}

/** Whether a section, another table or a single input starts here. */
function startsSomething(grid: Grid, row: number, column: number, titles: string[]): boolean {
  const isHeading = titles.includes(textAt(grid, row, column)) || TABLE_NOTE.test(textAt(grid, row + 1, column));
  return isHeading || holdsSingle(grid, row, column);
}

/** It runs down to whatever comes next, so that rows which the user has inserted are kept. */
function tableBelow(grid: Grid, note: number, column: number, { table }: InputDefinition): Area | undefined {
  const headed = table?.columns.every(({ label, spec }, across) => {
    const heading = textAt(grid, note + 1, column + across);
    return spec?.grade ? heading.includes("strength") : heading.startsWith(label);
  });
  if (!table || !headed) return undefined;

  const titles = KINDS.flatMap(sectionsOf).flatMap(({ title }) => title || []);
  const row = note + 2;
  let end = row;
  while (end < grid.length && !startsSomething(grid, end, column, titles)) end++;
  const area = { row, column, rows: end - row, columns: table.columns.length };
  if (end >= grid.length) return { ...area, rows: Math.max(area.rows, table.rows) };
  const endsInGap = !holdsSingle(grid, end, column) && grid[end - 1].every((value) => value === "");
  const rows = area.rows - (endsInGap ? 1 : 0);
  return rows > 0 ? { ...area, rows } : undefined;
}

/** Only where the label is as far from the name as it was: otherwise any cell between them might be the value. */
function singleBeside(grid: Grid, row: number, column: number, { label }: InputDefinition): Area | undefined {
  const first = column - LABEL_TO_NAME;
  return textAt(grid, row, first).startsWith(label) ? { row, column: first + 1, rows: 1, columns: 1 } : undefined;
}

export function labelledCells(grid: Grid, input: InputDefinition): Labelled[] {
  const found: Labelled[] = [];
  grid.forEach((cells, row) =>
    cells.forEach((value, column) => {
      if (typeof value !== "string" || !value.includes(input.name)) return;
      const text = withoutNotRead(value);
      if ((input.table ? TABLE_NOTE.exec(text)?.[1] : text) !== input.name) return;
      const area = (input.table ? tableBelow : singleBeside)(grid, row, column, input);
      if (area) found.push({ area, tag: { row, column, text } });
    }),
  );
  return found;
}
