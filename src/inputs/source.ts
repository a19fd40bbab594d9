import type { Units } from "../mechanics/units";
import { cellAddress, type CellPlace, type InputProblem, placeAddress, type RawCell, type RawInput } from "./cells";
import type { Surroundings } from "./numberSpec";
import { Unreadable } from "./numerals";
import { describeCell, isBlank } from "./readCell";

export interface Findings {
  problems: InputProblem[];
  warnings: string[];
  /** What was converted, chosen or passed over. */
  notes: string[];
}

/** What is said of inputs that can be used. */
export type Remarks = Omit<Findings, "problems">;

function addOnce(messages: string[], message: string): void {
  if (!messages.includes(message)) messages.push(message);
}

/** The cells behind one name, and the way to say what is wrong with any of them. */
export class Source {
  readonly rows: RawCell[][];
  readonly units: Units;
  /** By advice: the warning so far, and the further cells that earn it. */
  private readonly warned = new Map<string, { first: string; more: string[]; message: string }>();

  constructor(
    readonly name: string,
    readonly raw: RawInput,
    readonly surroundings: Surroundings,
    private readonly findings: Findings,
  ) {
    this.rows = raw.rows;
    this.units = surroundings.units;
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
    addOnce(this.findings.warnings, `${this.title()} ${advice}`);
  }

  /** Cells of one range that earn the same advice share a warning. */
  warn(row: number, column: number, advice: string): void {
    const { warnings } = this.findings;
    const earlier = this.warned.get(advice);
    if (!earlier) {
      const message = `${this.found(row, column)} ${advice}`;
      this.warned.set(advice, { first: message, more: [], message });
      return addOnce(warnings, message);
    }
    const place = this.placeOf(row, column);
    earlier.more.push(place ? cellAddress(place.row, place.column) : `row ${row + 1}`);
    if (warnings.includes(earlier.message)) warnings.splice(warnings.indexOf(earlier.message), 1);
    earlier.message = `${earlier.first} The same goes for ${earlier.more.join(", ")}.`;
    addOnce(warnings, earlier.message);
  }

  noteWhole(reading: string): void {
    addOnce(this.findings.notes, `${this.title()} ${reading}`);
  }

  note(row: number, column: number, reading: string): void {
    addOnce(this.findings.notes, `${this.found(row, column)} ${reading}`);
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
