/** What each column of a table of rates holds, by its heading and its cells. Across, read rows for columns. */
import { labelOf, type RawCell, textOf } from "./cells";
import { type Role, roleOf } from "./headings";
import { attempt, parseNumeral } from "./numerals";
import { termsOf } from "./priceTerms";
import type { RateTable } from "./rateTable";
import { isBlank } from "./readCell";
import { holdsFigure, isAmount, isDate, isShortFigure, isUnitsOnly, type TableView } from "./tableView";

export interface Column<Key = unknown> {
  place: number;
  /** Empty where there is none. */
  heading: string;
  role?: Role | "key";
  /** By line under the heading; undefined where the cell is no key. */
  keys: (Key | undefined)[];
  hasKeys: boolean;
  /** Most of its cells are keys that could be nothing else: C25 or Ø12, but not 25. */
  isMarked: boolean;
  hasAmounts: boolean;
  hasFigures: boolean;
  /** Most of its cells show a currency, or a price's unit. */
  isPriced: boolean;
  /** Most of its cells hold only a unit or a currency. */
  isUnits: boolean;
  /** It counts 1, 2, 3. */
  isSerial: boolean;
}

/** A key's cell, with what its heading adds. */
export function keyUnder<Key>(table: RateTable<Key>, heading: string, cell: RawCell | undefined): RawCell | undefined {
  const text = textOf(cell);
  const completed = text === undefined || heading === "" || isBlank(cell) ? text : table.key.under?.(heading, text);
  return completed === undefined || completed === text ? cell : completed;
}

export function keyIn<Key>(view: TableView, table: RateTable<Key>, cell: RawCell | undefined): Key | undefined {
  const { units, surroundings } = view.source;
  return isBlank(cell) ? undefined : attempt(() => table.readKey(cell, units, { surroundings }));
}

function roleIn<Key>(table: RateTable<Key>, heading: string): Column["role"] {
  if (heading === "") return undefined;
  const role = roleOf(heading, table.rate.spec.unit);
  // "Bar price" heads rates, but "Bar no." and "Dia (mm)" head keys.
  const isRate = role === "rate" && roleOf(heading.replace(/\bmm\b/gi, ""), table.rate.spec.unit) === "rate";
  return !isRate && role !== "amount" && table.key.heading.test(heading) ? "key" : role;
}

/** The least weight of a line that heads the rates, and the keys or their descriptions. */
const HEADS_BOTH = 3;

/** The line that heads the columns, and one of units under it. Empty where there is none. */
export function headingLines<Key>(view: TableView, table: RateTable<Key>): number[] {
  const isWords = (line: number): boolean =>
    view.filledPlaces(line).every((place) => {
      const cell = view.cell(line, place);
      const text = view.text(line, place);
      const isRefusedKey = table.key.heading.test(text) && isShortFigure(text);
      return !isAmount(cell) && !isDate(cell) && !isRefusedKey && keyIn(view, table, cell) === undefined;
    });
  const weight = (line: number): number => {
    const filled = view.filledPlaces(line);
    // A lone cell at the start of its line is a title.
    if (filled.length === 1 && filled[0] === view.places[0]) return 0;
    const roles = new Set(filled.map((place) => roleIn(table, view.text(line, place))));
    const known = 2 * Number(roles.has("rate")) + 2 * Number(roles.has("key")) + Number(roles.has("item"));
    return known > 0 && isWords(line) ? known + filled.length / (view.places.length + 1) : 0;
  };
  // Across, a column of notes could pass for headings, so they must come first unless they head both keys and rates.
  const firstFigures = view.lines.findIndex((line) => view.places.some((place) => isAmount(view.cell(line, place))));
  const isLate = (index: number): boolean => view.across && firstFigures >= 0 && index >= firstFigures;
  const weights = view.lines.map(weight).map((own, index) => (isLate(index) && own < HEADS_BOTH ? 0 : own));
  const at = weights.indexOf(weights.reduce((most, own) => Math.max(most, own), 0));
  if (at < 0 || weights[at] === 0) return [];
  const [line, next] = view.lines.slice(at);
  const isOfUnits =
    next !== undefined &&
    isWords(next) &&
    view.places.some((place) => isUnitsOnly(unbracketed(view.text(next, place))));
  return isOfUnits ? [line, next] : [line];
}

function unbracketed(text: string): string {
  return text.replace(/[()[\]]/g, "");
}

function isPricedCell(cell: RawCell | undefined): boolean {
  const numeral = typeof cell === "string" ? attempt(() => parseNumeral(cell)) : undefined;
  const label = numeral ? `${numeral.prefix} ${numeral.suffix}` : labelOf(cell);
  return isAmount(cell) && /\/|\bper\b/.test(label) ? isUnitsOnly(label.trim()) : hasCurrency(label);
}

function hasCurrency(label: string): boolean {
  return (termsOf(label)?.currencies.length ?? 0) > 0;
}

export function columnsOf<Key>(view: TableView, table: RateTable<Key>, headings: number[]): Column<Key>[] {
  const below = view.lines.filter((line) => headings.every((heading) => line > heading));
  const body = below.length > 0 ? below : view.lines.filter((line) => !headings.includes(line));
  const priced = body.filter((line) => view.places.some((place) => isAmount(view.cell(line, place))));
  // Titles and notes must not outvote a short table, and an optional one may have no rate at all.
  const lines = priced.length > 0 ? priced : body;
  const isMost = (holds: (index: number) => boolean): boolean =>
    2 * lines.filter((_, index) => holds(index)).length > lines.length;

  return view.places.map((place) => {
    const heading = headings
      .map((line) => view.text(line, place))
      .join(" ")
      .trim();
    const cells = lines.map((line) => view.cell(line, place));
    const keys = cells.map((cell) => keyIn(view, table, keyUnder(table, heading, cell)));
    const isWorded = (cell: RawCell | undefined): boolean =>
      typeof cell === "string" && /[\p{L}#⌀/]/u.test(cell) && !isPricedCell(cell);
    return {
      place,
      heading,
      role: roleIn(table, heading),
      keys,
      hasKeys: keys.some((key) => key !== undefined),
      isMarked: isMost((index) => keys[index] !== undefined && isWorded(cells[index])),
      hasAmounts: cells.some(isAmount),
      hasFigures: cells.some(holdsFigure),
      isPriced: isMost((index) => isPricedCell(cells[index])),
      isUnits: isMost((index) => isUnitsOnly(view.text(lines[index], place))),
      isSerial: place === view.places[0] && cells.length > 1 && cells.every((cell, index) => cell === index + 1),
    };
  });
}
