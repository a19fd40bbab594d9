/** What a workbook or the command line hands to the reader: cells as found, not yet judged. */
import { tidy } from "./numerals";

/** A number whose format shows text round it, such as a unit or a currency. */
export interface Labelled {
  kind: "labelled";
  value: number;
  before: string;
  after: string;
}

export type RawCell =
  | string
  | number
  | boolean
  | null
  /** An error value, such as "#DIV/0!". */
  | { kind: "error"; text: string }
  /** A number formatted as a date or time. */
  | { kind: "date" }
  /** A number formatted as a percentage: 5 % is 0.05. */
  | { kind: "percent"; fraction: number }
  | Labelled
  /** A formula whose result the file does not hold. */
  | { kind: "uncalculated" };

/** What a number's format shows round it. Empty for any other cell. */
export function labelOf(cell: RawCell | undefined): string {
  return typeof cell === "object" && cell?.kind === "labelled" ? `${cell.before} ${cell.after}`.trim() : "";
}

/** The cell as a formula sees it, without the text of its format. */
export function unlabelled<Cell extends RawCell | undefined>(cell: Cell): Exclude<Cell, Labelled> | number {
  return typeof cell === "object" && cell?.kind === "labelled" ? cell.value : (cell as Exclude<Cell, Labelled>);
}

/** Text or a number, as the sheet shows it. Undefined for any other cell. */
export function textOf(cell: RawCell | undefined): string | undefined {
  if (typeof cell === "string" || typeof cell === "number") return String(cell);
  if (typeof cell !== "object" || cell?.kind !== "labelled") return undefined;
  return `${cell.before}${cell.value} ${cell.after}`.trim();
}

/** A book-keeper's mark for nothing. */
export function isDash(cell: RawCell | undefined): boolean {
  return typeof cell === "string" && /^(?:\p{Sc} ?)?(?:[-–—]{1,3}|nil)$/iu.test(tidy(cell));
}

/** The top left cell of a range; rows and columns count from 0. */
export interface CellPlace {
  sheet: string;
  row: number;
  column: number;
}

export interface RawInput {
  /** Absent for constants, examples and values given on the command line. */
  place?: CellPlace;
  rows: RawCell[][];
  /** Some of its several rows are hidden or filtered out. */
  hasHiddenRows?: true;
  /** Why the name gives no cells, as a clause that follows the name: "refers to deleted cells (#REF!)". */
  fault?: string;
}

export const MOST_CELLS = 20_000;
export const TOO_MANY_CELLS = `covers more than ${MOST_CELLS.toLocaleString("en-US")} cells`;
/** A range with more rows or columns than this, such as a whole column, is cut down to its entries. */
export const LONGEST_UNCUT = 100;

/** The length of a cut range. Never two, so that its shape still tells whether a table runs down or across. */
export function cutLength(used: number): number {
  return used === 2 ? 3 : used;
}

/** By input name, spelt as declared. A name that the workbook lacks has no entry. */
export type RawInputs = Record<string, RawInput>;

/** A new value for one cell of an input. Its row and column count within the input's range. */
export interface CellEdit {
  name: string;
  row: number;
  column: number;
  /** Absent where the name has no cells. */
  place?: CellPlace;
  value: string | number;
}

export interface InputProblem {
  name: string;
  /** The very cell at fault, also inside a range. */
  place?: CellPlace;
  /** Whole sentences: the input, its cell, the value found and what is expected. */
  message: string;
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

export function cellAddress(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`;
}

/** As Excel writes it: Inputs!B4 or 'My prices'!C7. */
export function placeAddress({ sheet, row, column }: CellPlace): string {
  const prefix = /^[A-Za-z_]+$/.test(sheet) ? sheet : `'${sheet.replaceAll("'", "''")}'`;
  return `${prefix}!${cellAddress(row, column)}`;
}
