/** Formulas that read a price cell as the reader does, or give an error. They never guess. */
import { type Units, withoutNoise } from "../../mechanics/units";
import { type RawCell, unlabelled } from "../../inputs/cells";
import { attempt } from "../../inputs/numerals";
import type { Statement } from "../../inputs/priceTerms";
import { type NumberSpec, shownValue } from "../../inputs/readCell";
import { understand } from "../../inputs/understand";
import { literal, quoted } from "./formulas";

/** What a formula sees in a cell. */
export function seen(found: RawCell | undefined): string | number {
  const raw = unlabelled(found);
  if (typeof raw === "number") return raw;
  if (typeof raw === "string") return raw.trim() === "" ? "" : raw;
  return isPercent(raw) ? raw.fraction : "";
}

function isPercent(raw: RawCell | undefined): raw is { kind: "percent"; fraction: number } {
  return typeof raw === "object" && raw?.kind === "percent";
}

export function isQuotable(raw: RawCell | undefined): boolean {
  return typeof raw !== "string" || (raw.length <= 120 && !/\p{Cc}|_x[\da-f]{4}_/iu.test(raw));
}

export interface PriceCell {
  raw: RawCell | undefined;
  spec: NumberSpec;
  /** In the sheet's units, a share as a fraction, and "" for none. */
  read: number | "";
  mayBeBlank: boolean;
  /** Turns a number in the cell into the sheet's unit. Undefined where a formula cannot know its unit. */
  factor: number | undefined;
  /** The cell itself, where its number format matters. */
  reference?: string;
}

/** For a price that is in the unit of its cell's number format, or in one that its table states. */
export function unitFactor(
  raw: RawCell | undefined,
  spec: NumberSpec,
  units: Units,
  stated?: Statement[],
): number | undefined {
  if (!spec.per) return 1;
  const one = typeof raw === "object" && raw?.kind === "labelled" ? { ...raw, value: 1 } : 1;
  return attempt(() => units[spec.unit].size / understand(one, spec, units, { stated }).unit.size);
}

/** Only its format tells 5 % from 0.05. Where CELL is not to be had, a new number below 1 could be either. */
function shareOf(entry: string, { raw, reference }: PriceCell): string {
  const before = Number(seen(raw));
  const guess = `IF(${entry}>=1,FALSE,NA())`;
  const unformatted =
    before > 0 ? `IF(${entry}=${literal(before)},${isPercent(raw) ? "TRUE" : "FALSE"},${guess})` : guess;
  const formatted = `IFERROR(LEFT(CELL("format",${reference}),1)="P",${unformatted})`;
  return `IF(${entry}=0,0,IF(${formatted},IF(${entry}>1,NA(),${entry}),${entry}/100))`;
}

/** The price that the cell at `entry` stands for. Text is understood only while it is the text that the run read. */
export function priceFormula(entry: string, price: PriceCell): string {
  const { raw, spec, read, mayBeBlank, factor } = price;
  const isShare = spec.unit === "percent";
  const limits = `AND(${entry}${spec.least > 0 ? ">" : ">="}0${isShare ? `,${entry}<=${spec.most}` : ""})`;
  const converted = factor === 1 ? entry : factor === undefined ? "NA()" : `${entry}*${literal(factor)}`;
  const number = `IF(${limits},${isShare ? shareOf(entry, price) : converted},NA())`;
  let other = mayBeBlank ? `IF(${entry}="","",NA())` : "NA()";
  if (typeof raw === "string" && seen(raw) !== "")
    other = `IF(EXACT(${entry},${quoted(raw)}),${literal(read)},${other})`;
  return `IF(ISNUMBER(${entry}),${number},${other})`;
}

export function sheetValue(value: number | null | undefined, spec: NumberSpec, units: Units): number | "" {
  if (value === null || value === undefined) return "";
  return spec.unit === "percent" ? withoutNoise(value) : shownValue(value, spec, units);
}
