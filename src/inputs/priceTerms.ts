/** The currency and the unit of a price, as typed with it or as stated by a format, a heading or another column. */
import type { UnitKind } from "../mechanics/units";
import { currencyIn, isCurrency } from "./currencies";
import { tidy } from "./numerals";
import { isAnyUnit, isTon, pricedUnitSize } from "./typedUnits";

export interface PriceTerms {
  currencies: string[];
  /** What the price is for, as it was written. Empty where that is not said. */
  per: string;
}

/** Terms that stand outside a price's own text. */
export interface Statement extends PriceTerms {
  /** The subject of a sentence: "Its heading". */
  from: string;
  /** A unit here that does not fit is an error, and not only a doubt. */
  binding?: boolean;
  /** Of the words that say it, where they stand in the price's own line of a table. */
  place?: number;
}

const PER = /\/|\b(?:per|je|pro)\b|لكل/i;
const TAX = "(?:vat|tax(?:es)?|gst|mwst|ust)\\.?";
const BEFORE_TAX = new RegExp(
  `\\(?(?:(?:\\+|\\b(?:plus|ex|excl|excluding|zzgl)\\.?) ?${TAX}|\\bnet(?:to)?\\b)\\)?`,
  "i",
);
const WITH_TAX = new RegExp(`\\b(?:inc|incl|including|inkl|with)\\.? ?(?:[\\d.,]+ ?% ?)?${TAX}|\\bbrutto\\b|شامل`, "i");
const CARBON = /kg ?co2(?:-?eq?)?/gi;
/** Words that are also units. */
const EVERYDAY_WORDS = /^(to|in|m|s)$/i;
const LONGEST_UNIT = 3;

export function includesTax(text: string): boolean {
  return WITH_TAX.test(tidy(text));
}

export function fitsKind(per: string, kind: UnitKind): boolean {
  return pricedUnitSize(per, kind) !== undefined || isTon(per, kind);
}

/** Of text that holds nothing else: "$", "USD/m3", "per tonne" or "cum". Undefined where it holds other words. */
export function termsOf(...pieces: string[]): PriceTerms | undefined {
  const terms: PriceTerms = { currencies: [], per: "" };
  for (const piece of pieces) {
    const text = tidy(tidy(piece).replace(BEFORE_TAX, "").replace(CARBON, ""));
    const mark = PER.exec(text);
    const head = (mark ? text.slice(0, mark.index) : text).trim();
    if (mark) terms.per = text.slice(mark.index + mark[0].length).trim();
    if (isCurrency(head)) terms.currencies.push(head);
    else if (!mark && isAnyUnit(head)) terms.per = head;
    else if (head !== "") return undefined;
  }
  return terms;
}

function wordsOf(text: string): string[] {
  return text.split(/[\s,;:()[\]]+/).filter((word) => word !== "");
}

/** The longest unit that these words start with. */
function leadingUnit(words: string[], isWanted: (text: string) => boolean): string | undefined {
  const starts = Array.from({ length: LONGEST_UNIT }, (_, dropped) => words.slice(0, LONGEST_UNIT - dropped).join(" "));
  return starts.find(isWanted);
}

/** Among other words, a unit counts only after "per" or a currency: not in "350 kg/m3 of cement". */
function termsInProse(typed: string, kind: UnitKind): PriceTerms {
  const text = tidy(typed);
  const currency = currencyIn(text);
  const after = text.split(/\bper\b|\bje\b|لكل/i)[1] ?? (currency && text.split(currency)[1].match(/^ ?\/(.*)/)?.[1]);
  const per = leadingUnit(wordsOf(after ?? ""), (unit) => fitsKind(unit, kind));
  return { currencies: currency ? [currency] : [], per: per ?? "" };
}

/** Of a column's heading, such as "Rate (EGP/m³)" or "Price, yd3". The unit may be one that does not fit. */
export function termsInHeading(typed: string, kind: UnitKind): PriceTerms {
  const text = tidy(typed).replace(CARBON, " ");
  const currency = currencyIn(text);
  const afterMarks = text.split(PER).slice(1).map(wordsOf);
  const words = wordsOf(text);
  const isOwn = (unit: string): boolean => fitsKind(unit, kind) && !EVERYDAY_WORDS.test(unit);
  const found = [
    ...afterMarks.map((after) => leadingUnit(after, isAnyUnit)),
    ...words.map((_, start) => leadingUnit(words.slice(start), isOwn)),
  ];
  return { currencies: currency ? [currency] : [], per: found.find((unit) => unit !== undefined) ?? "" };
}

/** Empty where the terms say nothing. */
export function stated(terms: PriceTerms, from: string): Statement[] {
  return terms.per === "" && terms.currencies.length === 0 ? [] : [{ ...terms, from }];
}

/** By a description, a note or a title. */
export function statedInWords(text: string, kind: UnitKind, from: string): Statement[] {
  return stated(termsOf(text) ?? termsInProse(text, kind), from);
}

/** By a cell in a column of units. That of a key, such as mm beside a bar's diameter, says nothing of the price. */
export function statedInColumn(text: string, from: string): Statement[] {
  if (/^(|[-–—%]|mm|mpa|psi)$/i.test(text)) return [];
  return [{ ...(termsOf(text) ?? { currencies: [], per: text }), from, binding: true }];
}
