/** One cell to one value. Each reader throws Unreadable with what it expected. */
import { type Units, withoutNoise } from "../mechanics/units";
import { isDash, type RawCell, textOf, unlabelled } from "./cells";
import type { NumberSpec } from "./numberSpec";
import { folded, tidy, Unreadable } from "./numerals";
import { type Context, understand } from "./understand";

export { describeRange, expectedNumber, type NumberSpec, shownValue, within } from "./numberSpec";

export function isBlank(cell: RawCell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && tidy(cell) === "");
}

/** Blank, or a dash. */
export function isNothing(cell: RawCell | undefined): boolean {
  return isBlank(cell) || isDash(cell);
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
  if (cell.kind === "labelled") return holdsNumber(cell.value);
  if (cell.kind === "error") return `holds the error ${cell.text}`;
  if (cell.kind === "percent") return holdsNumber(100 * cell.fraction, "%");
  if (cell.kind === "date") return "holds a date (set the cell's format to General and type the value again)";
  return "holds a formula that has not been calculated (open the workbook in Excel and save it)";
}

export function readNumber(cell: RawCell | undefined, spec: NumberSpec, units: Units, context?: Context): number {
  return understand(cell, spec, units, context).value;
}

const SYNONYMS: Record<string, string> = { true: "yes", y: "yes", 1: "yes", false: "no", n: "no", 0: "no" };

export function readChoice<Choice extends string>(found: RawCell | undefined, choices: readonly Choice[]): Choice {
  const cell = unlabelled(found);
  const typed = typeof cell === "object" || cell === undefined ? "" : folded(String(cell)).replace("center", "centre");
  const wanted = Object.hasOwn(SYNONYMS, typed) ? [typed, SYNONYMS[typed]] : [typed];
  const choice = choices.find((candidate) => wanted.includes(folded(candidate)));
  if (choice === undefined) throw new Unreadable(`Expected one of: ${choices.join(", ")}.`);
  return choice;
}

export function readText(found: RawCell | undefined, mostLength: number): string {
  const cell = textOf(found) ?? found;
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
  const number = unlabelled(cell);
  if (typeof number === "number" && !Number.isInteger(number))
    throw new Unreadable(`Excel may have taken two items for one number. ${PART_ITEMS}`);
  if (typeof cell !== "string") return [cell ?? null];
  const text = tidy(cell)
    .replace(/(\d) (?=mm\b|in\b)/gi, "$1")
    .replace(/(#|\bno\.?|[øφ⌀]) (?=\d)/giu, "$1");
  const mixesMarks = (/\d,\d/.test(text) && text.includes(";")) || (/\d,\d(?!\d)/.test(text) && text.includes(" "));
  if (mixesMarks) throw new Unreadable(`A comma there could part two items or be a decimal sign. ${PART_ITEMS}`);
  return text.split(/[,; ]+/).filter((item) => item !== "");
}
