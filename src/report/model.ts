/** A report as plain data. Excel and the xlsx writer both draw this description. Rows and columns count from 0. */
import type { Drawing } from "./drawing/model";
import type { StyleName } from "./styles";

export interface Report {
  sheets: Sheet[];
  /** Other result sheets are left as they are. Otherwise they are emptied. */
  partial?: boolean;
  /** With input sheets: the names of other studies' inputs, which are removed. */
  staleNames?: string[];
}

export interface Sheet {
  /** Letters and digits only. Identifies the sheet for good, whatever the user renames it to. */
  id: string;
  /** The tab's name when the sheet is first made. */
  name: string;
  /** Input sheets hold the user's entries. Result sheets are cleared and rewritten by each run. */
  role: "input" | "result";
  /** In characters, as Excel's column-width dialog counts them. */
  columnWidths: number[];
  rows: Row[];
  /** Workbook-level names of ranges on this sheet. */
  names: NamedArea[];
  dropDowns: DropDown[];
  charts: SheetChart[];
  drawings?: SheetDrawing[];
  /** Every sheet prints on A4, one page wide. */
  orientation: "portrait" | "landscape";
  /** Rows at the top that stay in view and repeat on each printed page. */
  frozenRows: number;
  /** Rows that start a printed page. */
  pageBreaks?: number[];
}

export interface Row {
  /** Indexed by column; null is an empty, unformatted cell. */
  cells: (Cell | null)[];
  /** Points. Always given, because Excel does not fit rows to merged cells. Zero hides the row. */
  height: number;
}

export interface Cell {
  /** A string is always text, even "=1+1" or "1-4". With a formula, this is the formula's cached result. */
  value: string | number | null;
  /** En-US, without the leading "=". Refers only to names and to cells of its own sheet. */
  formula?: string;
  style: StyleName;
  /** En-US number format. */
  format?: string;
  /** Columns merged, this one included. The cells that it covers are null. */
  span?: number;
}

export interface Area {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export interface NamedArea {
  name: string;
  area: Area;
}

export interface DropDown {
  area: Area;
  /** None holds a comma, which Excel would split on. */
  choices: string[];
}

export type ChartKind = "columns" | "stackedColumns" | "lines" | "scatterLines" | "scatter" | BarKind;

/**
 * Stacked bars that lie on their sides, the first category at the top. A tornado's spread both ways from zero.
 * In "ranges" the first series is not drawn, so that the others float.
 */
export type BarKind = "tornado" | "ranges";

export function isBars(kind: ChartKind): kind is BarKind {
  return kind === "tornado" || kind === "ranges";
}

export interface ChartLook {
  kind: ChartKind;
  title: string;
  xTitle: string;
  yTitle: string;
  /** Number format of the value axis. */
  format: string;
  /** Where the value axis of lines or ranges starts. Columns always stand on zero. */
  yFrom?: number;
  /** One "#RRGGBB" a series. */
  colours: string[];
}

export interface SheetChart extends ChartLook {
  /**
   * Cells of the same sheet. The first row holds the series' names and the first column the categories or x values,
   * so each further column is a series. Empty cells are gaps in a line, and are bridged in "scatterLines".
   */
  data: Area;
  /** The cells that the chart covers. */
  place: Area;
}

/** A chart with its numbers, for the pane. */
export interface Chart extends ChartLook {
  categories: (string | number)[];
  series: { name: string; values: (number | null)[] }[];
  /** What it shows, in a sentence or two. */
  caption?: string;
}

/** At its own size, from the left of the sheet. */
export interface SheetDrawing {
  drawing: Drawing;
  /** The empty rows that it covers. */
  row: number;
  rows: number;
}

/** Points from the top of the sheet. */
export function rowTop({ rows }: Sheet, row: number): number {
  return rows.slice(0, row).reduce((top, { height }) => top + height, 0);
}
