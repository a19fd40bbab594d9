/** Pieces of formulas, and cells that hold them. */
import type { Cell } from "../model";
import { cell, type SheetBuilder } from "../sheetBuilder";
import type { StyleName } from "../styles";

/** A formula and its present result. */
export interface Live<Value = number> {
  formula: string;
  value: Value;
}

/** The number of prices that differ from those of the run, or cannot be read. */
export const CHANGED = "Result_PricesChanged";
export const UNREADABLE = "Result_PricesUnreadable";
/** The label of the first that cannot be read. */
export const FIRST_UNREADABLE = "Result_FirstUnreadable";

/** Excel refuses more than 255 characters between quotes, and one of these may take two. */
const TEXT_PIECES = /.{1,120}/gsu;

export function quoted(text: string): string {
  return (text.match(TEXT_PIECES) ?? [""]).map((piece) => `"${piece.replaceAll('"', '""')}"`).join("&");
}

export function literal(value: string | number): string {
  return typeof value === "string" ? quoted(value) : String(value).toUpperCase();
}

export function liveCell({ value, formula }: Live<string | number>, style: StyleName, format?: string): Cell {
  return cell(value, style, format ? { formula, format } : { formula });
}

export function unlessChanged(value: string, otherwise: string): Live<string> {
  return { value, formula: `IF(${CHANGED}=0,${quoted(value)},${otherwise})` };
}

/** A line whose row is tall enough for the longest text that its formula can give. */
export function liveLine(
  sheet: SheetBuilder,
  { value, formula }: Live<string>,
  longest: string,
  style: StyleName,
): void {
  const line = cell(longest, style, { span: sheet.columns, formula });
  sheet.row([line]);
  line.value = value;
}

const REPRICED =
  "PRICES CHANGED: these designs were optimised for other prices, and are only repriced here. Optimise again.";
const BROKEN = `"PRICES CHANGED, and a formula cannot read one: "&${FIRST_UNREADABLE}&". Optimise again."`;

/** Empty until a price changes. */
export function writePriceNotice(sheet: SheetBuilder): void {
  liveLine(sheet, unlessChanged("", `IF(${UNREADABLE}=0,${quoted(REPRICED)},${BROKEN})`), REPRICED, "notice");
}
