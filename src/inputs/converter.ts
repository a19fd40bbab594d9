/** Restates the cells of one input in other units, so that each is read as the same quantity. */
import type { UnitKind, Units } from "../mechanics/units";
import { isDash, type RawCell, textOf, unlabelled } from "./cells";
import { attempt, parseNumeral, Unreadable } from "./numerals";
import { type NumberSpec, isBlank, listItems, readNumber, shownValue } from "./readCell";
import type { Statement } from "./priceTerms";
import type { Source } from "./source";

export type CellReader = (cell: RawCell | undefined, units: Units) => unknown;
type Restated = string | number;

/** Above the error of a number kept to Excel's 15 figures, and far below any that matters. */
const NOISE = 1e-13;

/** All 15 figures are kept, so that steps still divide bounds and the way back gives what was typed. */
export function inOtherUnits(value: number, spec: Pick<NumberSpec, "unit" | "per">, from: Units, to: Units): number {
  const ratio = from[spec.unit].size / to[spec.unit].size;
  const exact = spec.per ? value / ratio : value * ratio;
  const short = Number(exact.toPrecision(10));
  return Math.abs(short - exact) <= NOISE * Math.abs(exact) ? short : Number(exact.toPrecision(15));
}

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= 10 * NOISE * Math.abs(a);
  return JSON.stringify(a) === JSON.stringify(b);
}

export class Converter {
  readonly changes: { row: number; column: number; value: Restated }[] = [];

  /** Cells that cannot be read are reported to the source, and left. */
  constructor(
    readonly source: Source,
    readonly to: Units,
  ) {}

  /** `restate` gives undefined for a cell that means the same in both units. */
  cell(row: number, column: number, restate: (cell: RawCell | undefined) => Restated | undefined): void {
    const cell = this.source.rows[row]?.[column];
    const value = isBlank(cell) || isDash(cell) ? undefined : this.source.at(row, column, restate);
    if (value !== undefined && value !== cell) this.changes.push({ row, column, value });
  }

  number(row: number, column: number, spec: NumberSpec, stated?: Statement[]): void {
    if (this.source.units[spec.unit] === this.to[spec.unit]) return;
    this.cell(row, column, (cell) => this.restatedNumber(cell, spec, stated));
  }

  /** Throws Unreadable. A number stays where its unit is typed with it, or stated. */
  restatedNumber(cell: RawCell | undefined, spec: NumberSpec, stated?: Statement[]): number | undefined {
    const { units, surroundings } = this.source;
    const read = (own: Units): number => readNumber(cell, spec, own, { surroundings, stated });
    const value = read(units);
    // A pinned grade must equal its row exactly, so every spelling of a grade becomes the same number.
    // A description keeps its words.
    const isPlainGrade = spec.grade && !/\p{L}{4}|\d\/\d/u.test(textOf(cell) ?? "");
    if (
      !isPlainGrade &&
      isSame(
        value,
        attempt(() => read(this.to)),
      )
    )
      return undefined;
    const shown = shownValue(value, spec, units);
    // The cell's own figures, where they are in the sheet's unit, are the most exact.
    const number = unlabelled(cell);
    return inOtherUnits(typeof number === "number" && isSame(number, shown) ? number : shown, spec, units, this.to);
  }

  /** Throws Unreadable. For a bar or a list's item, whose unit only its reader knows. */
  restatedItem(cell: RawCell | undefined, read: CellReader): Restated | undefined {
    const { units } = this.source;
    const meant = read(cell, units);
    const fits = (candidate: RawCell | undefined): boolean =>
      isSame(
        meant,
        attempt(() => read(candidate, this.to)),
      );
    if (fits(cell)) return undefined;
    const typed = parseNumeral(String(unlabelled(cell)))?.value ?? NaN;
    const candidates = [
      ...(meant instanceof Object && "name" in meant ? [String(meant.name)] : []),
      ...(Object.keys(units) as UnitKind[]).flatMap((unit) =>
        [false, true].map((per) => inOtherUnits(typed, { unit, per }, units, this.to)),
      ),
    ];
    const found = candidates.find(fits);
    if (found === undefined) throw new Unreadable("Type it again in the new units.");
    return found;
  }

  item(row: number, column: number, read: CellReader): void {
    this.cell(row, column, (cell) => this.restatedItem(cell, read));
  }

  list(row: number, column: number, read: CellReader): void {
    this.cell(row, column, (cell) => {
      const items = listItems(cell);
      const restated = items.map((item) => this.restatedItem(item, read));
      if (restated.every((item) => item === undefined)) return undefined;
      return restated.map((item, index) => item ?? items[index]).join(", ");
    });
  }
}
