import type { Units } from "../mechanics/units";
import { type CellPlace, type InputProblem, placeAddress, type RawCell, type RawInput } from "./cells";
import { Unreadable } from "./numerals";
import { describeCell, isBlank } from "./readCell";

export interface Findings {
  problems: InputProblem[];
  warnings: string[];
}

/** The cells behind one name, and the way to say what is wrong with any of them. */
export class Source {
  readonly rows: RawCell[][];

  constructor(
    private readonly name: string,
    readonly raw: RawInput,
    readonly units: Units,
    /** The label of the workbook's prices. */
    readonly currency: string,
    private readonly findings: Findings,
  ) {
    this.rows = raw.rows;
  }

  /** What `read` makes of a cell, or undefined with the fault reported. */
  at<Value>(row: number, column: number, read: (cell: RawCell | undefined) => Value): Value | undefined {
    try {
      return read(this.rows[row]?.[column]);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      this.refuse(row, column, error.message);
      return undefined;
    }
  }

  /** Reads the one filled cell. A name on merged cells covers several, of which only the first is filled. */
  single<Value>(read: (row: number, column: number) => Value | undefined): Value | undefined {
    const others = this.rows.flat().slice(1);
    if (others.every(isBlank)) return read(0, 0);
    this.refuseWhole("covers several cells with entries. Point the name at one cell.");
    return undefined;
  }

  refuse(row: number, column: number, expected: string): void {
    const place = this.placeOf(row, column);
    this.findings.problems.push({ name: this.name, place, message: `${this.found(row, column)} ${expected}` });
  }

  /** `fault` follows the name: "has no rows." */
  refuseWhole(fault: string): void {
    this.findings.problems.push({ name: this.name, place: this.raw.place, message: `${this.title()} ${fault}` });
  }

  warnWhole(advice: string): void {
    this.findings.warnings.push(`${this.title()} ${advice}`);
  }

  warn(row: number, column: number, advice: string): void {
    this.findings.warnings.push(`${this.found(row, column)} ${advice}`);
  }

  /** The name and its cell. */
  title(): string {
    const { place } = this.raw;
    return place ? `${this.name} (${placeAddress(place)})` : this.name;
  }

  private placeOf(row: number, column: number): CellPlace | undefined {
    const { place } = this.raw;
    return place && { sheet: place.sheet, row: place.row + row, column: place.column + column };
  }

  private found(row: number, column: number): string {
    const place = this.placeOf(row, column);
    const several = this.rows.length > 1 || this.rows[0]?.length > 1;
    const where = place ? ` (${placeAddress(place)})` : several ? ` (row ${row + 1}, column ${column + 1})` : "";
    return `${this.name}${where} ${describeCell(this.rows[row]?.[column])}.`;
  }
}
