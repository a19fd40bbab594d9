/** What the heading of a column says that it holds, in English, German and Arabic. */
import type { UnitKind } from "../mechanics/units";
import { tidy } from "./numerals";
import { termsInHeading } from "./priceTerms";

/** Matches any of these words or phrases, whole, also with an Arabic article or a plural "s". */
export function anyWord(words: string): RegExp {
  return new RegExp(String.raw`(?:^|[^\p{L}])(?:ال)?(?:${words})s?(?![\p{L}])`, "iu");
}

export type Role =
  /** Names a thing, which may be the key or only a description. */
  | "item"
  | "rate"
  /** A rate times a quantity, or a sum of rates. */
  | "amount"
  | "quantity"
  /** Or the currency. */
  | "unit"
  | "other";

const ITEM = anyWord(
  "item|description|particular|material|product|type|mix|concrete|steel|rebar|name|bezeichnung|beschreibung|artikel|leistung|beton|sorte|بند|وصف|بيان|صنف|نوع",
);
const RATE = anyWord(String.raw`rate|price|cost|\p{L}*preis|kosten|ep|سعر|فئة|تكلفة|(?:kg ?)?co2e?|carbon|gwp|factor`);
/** A rate that is split into these has no one column. */
const PART_OF_RATE = anyWord("labou?r|plant|equipment|supply|fixing|placing|pump|pumping|transport|delivery|lohn");
const AMOUNT = anyWord(String.raw`amount|total|value|sum|extension|gp|gesamt\p{L}*|betrag|summe|إجمالي|اجمالي|قيمة`);
const QUANTITY = anyWord("qty|quantity|quantities|menge|كمية");
const UNIT = anyWord("unit|uom|u/m|per|basis|currency|ccy|einheit|me|währung|وحدة|عملة");
/** These are no rate, whatever follows: "VAT rate", "Cost code". */
const NEVER_A_RATE = /^(?:vat|tax|gst|mwst|discount|rabatt|waste|exchange)\b|\b(?:code|date|list|index)\b|liste/i;
const OTHER = anyWord(
  "no|nr|#|sr|sl|s/n|serial|ref|id|pos|oz|year|datum|supplier|vendor|source|lieferant|note|remark|comment|bemerkung|slump|aggregate|cement|w/c|length|weight|رقم|ملاحظات|تاريخ|مورد",
);

export function isPartOfRate(heading: string): boolean {
  return PART_OF_RATE.test(heading) && !/\b(?:and|with|incl?|including|inkl)\b|[&+]/i.test(heading);
}

/** Undefined where the words are not known. `kind` is what the table's rates are per. */
export function roleOf(typed: string, kind: UnitKind): Role | undefined {
  const heading = tidy(typed);
  const { currencies, per } = termsInHeading(heading, kind);
  if (NEVER_A_RATE.test(heading)) return "other";
  if (AMOUNT.test(heading) && !/rate|unit/i.test(heading) && (per === "" || QUANTITY.test(heading)))
    return QUANTITY.test(heading) ? "quantity" : "amount";
  if (RATE.test(heading)) return "rate";
  if (QUANTITY.test(heading)) return "quantity";
  if (OTHER.test(heading)) return "other";
  if (PART_OF_RATE.test(heading) || currencies.length > 0 || per !== "") return "rate";
  if (UNIT.test(heading)) return "unit";
  return ITEM.test(heading) ? "item" : undefined;
}
