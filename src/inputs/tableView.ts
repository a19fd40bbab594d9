/** A range seen as lines of cells, whether its entries run down or across. */
import { columnLetters, type RawCell, unlabelled } from "./cells";
import { isCurrency } from "./currencies";
import { attempt, parseNumeral, tidy } from "./numerals";
import { termsOf } from "./priceTerms";
import { isBlank } from "./readCell";
import type { Source } from "./source";
import { isAnyUnit } from "./typedUnits";

export type Spot = readonly [row: number, column: number];

export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** Down, a line is a row and a place is a column. */
export class TableView {
  /** Those that hold anything. */
  readonly lines: number[];
  readonly places: number[];

  constructor(
    readonly source: Source,
    readonly across: boolean,
  ) {
    const { rows } = source;
    const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    const filledRows = upTo(rows.length).filter((row) => !rows[row].every(isBlank));
    const filledColumns = upTo(width).filter((column) => filledRows.some((row) => !isBlank(rows[row][column])));
    [this.lines, this.places] = across ? [filledColumns, filledRows] : [filledRows, filledColumns];
  }

  spot(line: number, place: number): Spot {
    return this.across ? [place, line] : [line, place];
  }

  cell(line: number, place: number): RawCell | undefined {
    const [row, column] = this.spot(line, place);
    return this.source.rows[row]?.[column];
  }

  /** Empty unless the cell holds text. */
  text(line: number, place: number): string {
    const cell = this.cell(line, place);
    return typeof cell === "string" ? tidy(cell) : "";
  }

  filledPlaces(line: number): number[] {
    return this.places.filter((place) => !isBlank(this.cell(line, place)));
  }

  /** As the user finds them: "column C", or "rows 4 and 5". */
  named(...places: number[]): string {
    const top = this.source.raw.place;
    const names = places.map((place) => {
      if (!top) return place + 1;
      return this.across ? top.row + place + 1 : columnLetters(top.column + place);
    });
    const word = `${this.across ? "row" : "column"}${names.length > 1 ? "s" : ""}`;
    return `${word} ${names.join(", ").replace(/, (\w+)$/, " and $1")}`;
  }
}

const DATE = /^\d{1,4}([./-])\d{1,2}\1\d{1,4}$|^\d{1,2}(?:st|nd|rd|th|\.)?[ -]\p{L}{3,}\.?[ -]\d{2,4}$/u;

export function isDate(cell: RawCell | undefined): boolean {
  return typeof cell === "string" ? DATE.test(tidy(cell)) : typeof cell === "object" && cell?.kind === "date";
}

/** Meant as a price, even if it cannot be read: "EGP 1,250" and "36.8 incl. VAT", but not "Price 2024" or a date. */
export function isAmount(found: RawCell | undefined): boolean {
  const cell = unlabelled(found);
  if (isBlank(cell) || isDate(cell)) return false;
  if (typeof cell !== "string") return true;
  const prefix = attempt(() => parseNumeral(cell)?.prefix ?? "none") ?? "";
  return prefix === "" || isCurrency(prefix);
}

/** The digits of "m3" and "CO2e" are none. */
export function holdsFigure(cell: RawCell | undefined): boolean {
  if (typeof cell !== "string") return !isBlank(cell);
  return /\d/.test(tidy(cell).replace(/(mm?|cm|yd|ft|م)\^?[23]|co2e?/gi, " "));
}

/** Meant as a key, even if it cannot be read: "K300", but not "Prices of 2024". */
export function isShortFigure(cell: RawCell | undefined): boolean {
  return (
    holdsFigure(cell) && !isDate(cell) && (typeof cell !== "string" || !/\p{L}{4}/u.test(cell.replace(/grade/i, "")))
  );
}

/** Text without its years, which titles and headings often hold. */
export function withoutYears(text: string): string {
  return text.replace(/\b20\d\d\b/g, "");
}

/** Such as "m3", "per tonne" or "EGP". */
export function isUnitsOnly(text: string): boolean {
  const terms = termsOf(text);
  return terms !== undefined && (terms.currencies.length > 0 || isAnyUnit(terms.per));
}
