/** What Excel makes of an entry, whether a user types it or an add-in assigns it. */

export type Entry = string | number | boolean;
export type Value = Entry | null | { error: string };

export interface Content {
  /** A formula's last result, kept where Excel calculates only on request. */
  held?: Value;
  value: Value;
  /** Without the leading "=". */
  formula?: string;
  format: string;
}

const ERROR_VALUE = /^#(DIV\/0!|N\/A|NAME\?|NULL!|NUM!|REF!|VALUE!)$/;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const MONTH_AND_DAY = /^(1[0-2]|0?[1-9])[-/]([12]\d|3[01]|0?[1-9])$/;
const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const YEAR_OF_SHORT_DATES = 2026;

function serialDate(year: number, month: number, day: number): number {
  return (Date.UTC(year, month - 1, day) - Date.UTC(1899, 11, 30)) / 86_400_000;
}

export function interpret(entry: Entry, format: string): Content {
  if (entry === "") return { value: null, format };
  if (format === "@") return { value: String(entry), format };
  if (typeof entry !== "string") return { value: entry, format };
  if (entry.startsWith("'")) return { value: entry.slice(1), format };

  const shownAs = (implied: string): string => (format === "General" ? implied : format);
  const text = entry.trim();
  if (NUMBER.test(text)) return { value: Number(text), format };
  if (text.endsWith("%") && NUMBER.test(text.slice(0, -1))) {
    return { value: parseFloat(text) / 100, format: shownAs("0%") };
  }
  if (/^[=+-]./.test(entry)) return { value: null, formula: entry.replace(/^=/, ""), format };
  if (/^(true|false)$/i.test(text)) return { value: text.toLowerCase() === "true", format };
  if (ERROR_VALUE.test(text)) return { value: { error: text }, format };

  const short = MONTH_AND_DAY.exec(text);
  if (short) return { value: serialDate(YEAR_OF_SHORT_DATES, +short[1], +short[2]), format: shownAs("d-mmm") };
  const iso = ISO_DATE.exec(text);
  if (iso) return { value: serialDate(+iso[1], +iso[2], +iso[3]), format: shownAs("m/d/yyyy") };
  return { value: entry, format };
}

/** As Range.values gives it. */
export function shown(value: Value): Entry {
  if (value === null) return "";
  return typeof value === "object" ? value.error : value;
}

/** As Range.valueTypes gives it. */
export function valueType(value: Value): string {
  if (value === null) return "Empty";
  if (typeof value === "object") return "Error";
  if (typeof value === "number") return "Double";
  return typeof value === "string" ? "String" : "Boolean";
}
