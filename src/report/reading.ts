/** What the reader makes of some cells, in words, so that a wrong cell or unit shows before a run. */
import { UNIT_SYSTEMS, type Units, withoutNoise } from "../mechanics/units";
import { unitLabel } from "./inputSheets";
import { studyOf } from "../studies/catalogue";
import { type RawCell, type RawInputs, textOf } from "../inputs/cells";
import type { InputDefinition } from "../inputs/definition";
import { isBlank, type NumberSpec, shownValue } from "../inputs/readCell";
import { Reader } from "../inputs/reader";
import { isRateTable, type RateTable } from "../inputs/tables";

export interface Reading {
  /** A value, or a row of a table. Empty where there are problems. */
  lines: string[];
  problems: string[];
  warnings: string[];
  notes: string[];
}

function quantity(value: number, spec: NumberSpec, units: Units): string {
  const shown = shownValue(value, spec, units).toLocaleString("en-US", { maximumSignificantDigits: 10 });
  return `${shown} ${unitLabel(spec, units)}`.trim();
}

function rateLines(rates: Map<unknown, number>, table: RateTable<unknown>, units: Units): string[] {
  return [...rates].map(([key, rate]) => {
    const { spec } = table.key;
    const name = spec ? quantity(Number(key), spec, units) : String(table.plainKey?.(key, units) ?? key);
    return `${name}: ${quantity(rate, table.rate.spec, units)}`;
  });
}

function typedText(cell: RawCell): string {
  if (typeof cell !== "object") return String(cell);
  return cell?.kind === "percent" ? `${withoutNoise(100 * cell.fraction)}%` : (textOf(cell) ?? "");
}

function linesOf(input: InputDefinition, value: unknown, rows: RawCell[][], units: Units): string[] {
  if (typeof value === "number" && input.spec) return [quantity(value, input.spec, units)];
  const { listOf } = input;
  if (Array.isArray(value) && listOf) return [value.map((item: number) => quantity(item, listOf, units)).join(", ")];
  if (value instanceof Map && isRateTable(input)) return rateLines(value, input, units);
  const filled = rows.map((cells) => cells.filter((cell) => !isBlank(cell))).filter(({ length }) => length > 0);
  return filled.map((cells) => cells.map(typedText).join(", "));
}

/** The other inputs give the units and the currency. */
export function readingOf(input: InputDefinition, raw: RawInputs): Reading {
  const units = UNIT_SYSTEMS[studyOf(raw).units];
  const reader = new Reader(raw, units);
  const value = reader.read({ input }).input;
  const problems = reader.problems.map(({ message }) => message);
  if (problems.length > 0) return { lines: [], problems, warnings: [], notes: [] };
  const lines = linesOf(input, value, reader.source(input).rows, units);
  return { lines: lines.length > 0 ? lines : ["blank"], problems, warnings: reader.warnings, notes: reader.notes };
}
