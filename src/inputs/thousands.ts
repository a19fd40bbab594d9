/** Whether 1,250 or 1.250 is over a thousand, or little over one. */
import { meaningOfMark } from "./currencies";
import { type Numeral, Unreadable } from "./numerals";

export interface Evidence {
  isLegal(typed: number): boolean;
  /** A unit was typed, or the input is a grade: its limits may then decide for thousands. */
  trustsLimits: boolean;
  /** For a price. */
  currency?: { name: string; typed: boolean };
  /** Whether a price suits the others, with their usual range made so many times wider. */
  suits?(typed: number, widened: number): boolean;
}

/** The two readings are a thousand times apart, so one that is a few times out is still the one meant. */
const WIDENINGS = [1, 5];

/** The reading, and a sentence on what decided it. Throws Unreadable where both make sense. */
export function settled({ value, doubtfulMark = "" }: Numeral, evidence: Evidence): { typed: number; reason: string } {
  const { isLegal, trustsLimits, currency, suits } = evidence;
  const thousands = Math.round(1000 * value);
  const decimal = thousands % 10 === 0 ? String(value) : value.toFixed(4);
  const chosen = (typed: number, by: string): { typed: number; reason: string } => ({
    typed,
    reason: `That could mean ${thousands} or ${decimal}, and ${by} ${typed === value ? decimal : thousands}.`,
  });

  const legal = [value, thousands].filter(isLegal);
  if (legal.length === 0) return { typed: value, reason: "" };
  if (legal.length === 1 && (trustsLimits || (doubtfulMark === "." && legal[0] === value)))
    return chosen(legal[0], "this input can only be");

  const meaning = currency && meaningOfMark(doubtfulMark, currency.name);
  const byCurrency = meaning && (meaning === "thousands" ? thousands : value);
  const suiting = WIDENINGS.map((widened) => legal.filter((typed) => suits?.(typed, widened))).find(
    ({ length }) => length > 0,
  );
  const byOthers = suiting?.length === 1 ? suiting[0] : undefined;
  if (byOthers !== undefined && (byCurrency ?? byOthers) === byOthers)
    return chosen(byOthers, "the other prices point to");
  if (currency && byCurrency !== undefined && (byOthers === undefined || (currency.typed && meaning === "thousands")))
    return chosen(byCurrency, `in ${currency.name} it is the way to write`);
  throw new Unreadable(`That could mean ${thousands} or ${decimal}: type one of those.`);
}
