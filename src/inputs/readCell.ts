/** One cell to one value. Each reader throws Unreadable with what it expected. */
import { fromEngine, toEngine, type Unit, type UnitKind, type Units, SI, withoutNoise } from "../mechanics/units";
import type { RawCell } from "./cells";
import { isCurrency } from "./currencies";
import { folded, type Numeral, parseNumeral, tidy, Unreadable } from "./numerals";
import { typedUnitSize } from "./typedUnits";

export interface NumberSpec {
  unit: UnitKind;
  /** A price or factor per `unit`, and not an amount of it. */
  per?: boolean;
  /** Limits, in the SI unit of that kind. */
  least: number;
  most: number;
  /** Values outside this are legal, but earn a warning. */
  usual?: readonly [number, number];
  /** Letters that may stand before the number, as in C30. */
  prefix?: RegExp;
  /** A concrete grade: a cube or a cylinder strength, as the code of practice has it. */
  grade?: boolean;
}

export function isBlank(cell: RawCell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && tidy(cell) === "");
}

function holdsNumber(value: number, sign = ""): string {
  const shown = withoutNoise(value);
  return Number.isFinite(shown) ? `holds ${shown}${sign}` : "holds no finite number";
}

export function describeCell(cell: RawCell | undefined): string {
  if (cell === null || cell === undefined || isBlank(cell)) return "is empty";
  if (typeof cell === "string") return `holds "${cell.length > 60 ? `${cell.slice(0, 60)}…` : cell}"`;
  if (typeof cell === "boolean") return `holds ${cell ? "TRUE" : "FALSE"}`;
  if (typeof cell === "number") return holdsNumber(cell);
  if (cell.kind === "error") return `holds the error ${cell.text}`;
  if (cell.kind === "percent") return holdsNumber(100 * cell.fraction, "%");
  if (cell.kind === "date") return "holds a date (set the cell's format to General and type the value again)";
  return "holds a formula that has not been calculated (open the workbook in Excel and save it)";
}

function engineValue(value: number, { per }: NumberSpec, unit: Unit): number {
  return per ? value / unit.size : toEngine(value, unit);
}

/** An engine value in the unit of the sheet. */
export function shownValue(value: number, spec: Pick<NumberSpec, "unit" | "per">, units: Units): number {
  return spec.per ? withoutNoise(value * units[spec.unit].size) : fromEngine(value, units[spec.unit]);
}

export function describeRange(least: number, most: number, spec: NumberSpec, units: Units): string {
  const shown = (limit: number): string => {
    const value = shownValue(engineValue(limit, spec, SI[spec.unit]), spec, units);
    return value.toLocaleString("en-US", { maximumSignificantDigits: 4 });
  };
  const { label } = units[spec.unit];
  // A price's limits only keep the arithmetic finite, and would puzzle a reader.
  if (spec.per && most >= 1e12) return `${least > 0 ? "above zero" : "of zero or more"}, per ${label}`;
  return `from ${shown(least)} to ${shown(most)}${spec.per ? " per" : ""} ${label}`.trim();
}

export function within(value: number, least: number, most: number, spec: NumberSpec): boolean {
  // Limits are shown to four figures in other units, and the limit as shown must pass.
  const slack = spec.unit === "count" ? 0 : 5e-4;
  const inSi = shownValue(value, spec, SI);
  return inSi >= least - slack * Math.abs(least) && inSi <= most + slack * Math.abs(most);
}

/** What is typed round a price: "$ 5 per kg" has the currency $ and the unit kg. */
function priceParts({ prefix, suffix }: Numeral): { currencies: string[]; per: string } {
  const [, currency = "", per = ""] = /^(.*?) ?(?:(?:\/|\bper\b) ?(.+))?$/i.exec(suffix) ?? [];
  return { currencies: [prefix, currency].filter((text) => text !== ""), per };
}

/** Of a cell that has been read as a price. */
export function typedCurrencies(cell: RawCell | undefined): string[] {
  const numeral = numeralOf(cell);
  return numeral ? priceParts(numeral).currencies : [];
}

/** The unit typed with a number: the sheet's own where there is none, undefined where it does not fit. */
function unitOf(numeral: Numeral, spec: NumberSpec, units: Units): Unit | undefined {
  const own = units[spec.unit];
  const named = (text: string): Unit | undefined => {
    if (text === "" || (own.label !== "" && folded(text) === folded(own.label))) return own;
    const size = typedUnitSize(text, spec.unit);
    return size === undefined ? undefined : { ...own, size };
  };
  const { prefix, suffix } = numeral;
  if (!spec.per) return prefix === "" || spec.prefix?.test(prefix) ? named(suffix) : undefined;
  const { currencies, per } = priceParts(numeral);
  return currencies.every(isCurrency) ? named(per) : undefined;
}

function numeralOf(cell: RawCell | undefined): Numeral | undefined {
  if (typeof cell === "number") return { value: cell, prefix: "", suffix: "" };
  if (typeof cell === "string") return parseNumeral(cell);
  const percent = typeof cell === "object" && cell?.kind === "percent";
  return percent ? { value: withoutNoise(100 * cell.fraction), prefix: "", suffix: "%" } : undefined;
}

export function expectedNumber(spec: NumberSpec, units: Units): string {
  return `a ${spec.unit === "count" ? "whole " : ""}number ${describeRange(spec.least, spec.most, spec, units)}`;
}

/** 1,250 or 1.250. The input's limits settle it only where a unit is typed, or in favour of a decimal point. */
function settled({ value, suffix, doubtfulMark }: Numeral, isLegal: (typed: number) => boolean): number {
  const thousands = Math.round(1000 * value);
  const legal = [value, thousands].filter(isLegal);
  if (legal.length === 0 || (legal.length === 1 && suffix !== "")) return legal[0] ?? value;
  if (doubtfulMark === "." && !isLegal(thousands)) return value;
  const decimal = thousands % 10 === 0 ? String(value) : value.toFixed(4);
  throw new Unreadable(`That could mean ${thousands} or ${decimal}: type one of those.`);
}

/** Why the text round a number cannot be taken, as a sentence. */
function unitFault({ value, prefix, suffix }: Numeral, spec: NumberSpec, units: Units): string {
  const cube = spec.grade ? /^\/ ?(\d+)/.exec(suffix)?.[1] : undefined;
  if (cube) return `That names two strengths. Type ${cube} (cube) under ECP 203, or ${value} (cylinder) under ACI 318.`;
  const typed = `${prefix} ${suffix}`.trim();
  return `"${typed}" is no unit that this input can take. Expected ${expectedNumber(spec, units)}.`;
}

export function readNumber(cell: RawCell | undefined, spec: NumberSpec, units: Units): number {
  const numeral = numeralOf(cell);
  if (numeral) {
    const unit = unitOf(numeral, spec, units);
    if (!unit) throw new Unreadable(unitFault(numeral, spec, units));
    const isLegal = (typed: number): boolean => {
      const value = engineValue(typed, spec, unit);
      return within(value, spec.least, spec.most, spec) && (spec.unit !== "count" || Number.isInteger(value));
    };
    const typed = numeral.doubtfulMark ? settled(numeral, isLegal) : numeral.value;
    if (isLegal(typed)) return engineValue(typed, spec, unit) + 0;
  }
  throw new Unreadable(`Expected ${expectedNumber(spec, units)}.`);
}

const SYNONYMS: Record<string, string> = { true: "yes", y: "yes", 1: "yes", false: "no", n: "no", 0: "no" };

export function readChoice<Choice extends string>(cell: RawCell | undefined, choices: readonly Choice[]): Choice {
  const typed = typeof cell === "object" || cell === undefined ? "" : folded(String(cell)).replace("center", "centre");
  const wanted = Object.hasOwn(SYNONYMS, typed) ? [typed, SYNONYMS[typed]] : [typed];
  const choice = choices.find((candidate) => wanted.includes(folded(candidate)));
  if (choice === undefined) throw new Unreadable(`Expected one of: ${choices.join(", ")}.`);
  return choice;
}

export function readText(cell: RawCell | undefined, mostLength: number): string {
  if (cell === null || cell === undefined) return "";
  // Control characters cannot be stored in a sheet or a drawing.
  const text =
    typeof cell === "object"
      ? undefined
      : String(cell)
          .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]+/gu, " ")
          .trim();
  if (text === undefined || text.length > mostLength)
    throw new Unreadable(`Expected text of up to ${mostLength} characters.`);
  return text;
}

const PART_ITEMS = "Put a comma and a space between the items, and write a decimal with a point, as in Ø12.7.";

/** The items of a list typed in one cell. */
export function listItems(cell: RawCell | undefined): RawCell[] {
  // Where the comma is the decimal sign, Excel stores the list 8,10 as the number 8.1.
  if (typeof cell === "number" && !Number.isInteger(cell))
    throw new Unreadable(`Excel may have taken two items for one number. ${PART_ITEMS}`);
  if (typeof cell !== "string") return [cell ?? null];
  const text = tidy(cell)
    .replace(/(\d) (?=mm\b|in\b)/gi, "$1")
    .replace(/(#|\bno\.?|[øφ⌀]) (?=\d)/giu, "$1");
  const mixesMarks = (/\d,\d/.test(text) && text.includes(";")) || (/\d,\d(?!\d)/.test(text) && text.includes(" "));
  if (mixesMarks) throw new Unreadable(`A comma there could part two items or be a decimal sign. ${PART_ITEMS}`);
  return text.split(/[,; ]+/).filter((item) => item !== "");
}
