/** Price_OwnItems: what the estimator adds to the bill, as a lump sum or by floor area. */
import type { OwnItem } from "../costing/prices";
import { labelOf, type RawCell } from "../inputs/cells";
import type { Converter } from "../inputs/converter";
import type { InputDefinition } from "../inputs/definition";
import { anyWord } from "../inputs/headings";
import { numberAt } from "../inputs/numberAt";
import { attempt, folded, parseNumeral, Unreadable } from "../inputs/numerals";
import { fitsKind, type Statement, termsOf } from "../inputs/priceTerms";
import { isBlank, isNothing, listItems, type NumberSpec, readChoice, readText } from "../inputs/readCell";
import { Records } from "../inputs/records";
import type { Source } from "../inputs/source";
import { holdsFigure } from "../inputs/tableView";
import { SYSTEM_IDS } from "./building/systems";
import { MOST_PRICE } from "./priceInputs";

const MOST_ITEMS = 30;
const LONGEST_DESCRIPTION = 100;
/** With those of the flat-plate and frame studies. */
const SYSTEMS = [...SYSTEM_IDS, "FP", "MF"];

export const OWN_PRICE: Record<OwnItem["basis"], NumberSpec> = {
  "lump sum": { unit: "ratio", per: true, least: 0, most: MOST_PRICE * 1e3 },
  "floor area": { unit: "planArea", per: true, least: 0, most: MOST_PRICE },
};
const LUMP_SUM = /^(lumpsum|lump|sum|ls|l\/s|item|job|lot|psch|pauschal|مقطوعية)$/;
const FLOOR_AREA = /^(by|per)?(floor)?area$|^gi?fa$/;

const FIELDS = {
  item: {
    label: "Item",
    heading: /^(?:items?|description|particulars|name|bezeichnung|leistung|البند|الوصف|البيان)$/i,
  },
  price: { label: "Price", heading: anyWord(String.raw`price|rate|cost|\p{L}*preis|سعر|فئة`) },
  basis: { label: "Basis", heading: /^(?:basis|per|units?|uom|einheit|الوحدة)$/i, optional: true },
  systems: { label: "Systems", heading: /^(?:(?:floor )?systems?|for|applies to)$/i, optional: true },
};

export type OwnRecords = Records<keyof typeof FIELDS>;

export function ownRecords(source: Source): OwnRecords {
  return new Records(source, FIELDS);
}

function showsArea(price: RawCell | undefined): boolean {
  const shown = typeof price === "string" ? attempt(() => parseNumeral(price)?.suffix) : labelOf(price);
  return fitsKind(
    shown
      ?.split(/\/|\bper\b/)
      .at(-1)
      ?.trim() ?? "",
    "planArea",
  );
}

/** Throws Unreadable. A sum taken for a rate would be thousands of times out, so neither is ever assumed. */
export function termsIn(records: OwnRecords, row: number): { basis: OwnItem["basis"]; stated: Statement[] } {
  const text = records.view.text(...records.spot(row, "basis"));
  const inHeading = records.statedInHeading("price", OWN_PRICE["floor area"]);
  if (LUMP_SUM.test(folded(text))) return { basis: "lump sum", stated: inHeading };
  const terms = termsOf(text);
  if (terms && fitsKind(terms.per, "planArea"))
    return { basis: "floor area", stated: [{ ...terms, from: "Its basis" }, ...inHeading] };
  const isShown =
    showsArea(records.view.cell(...records.spot(row, "price"))) || inHeading.some(({ per }) => per !== "");
  if (FLOOR_AREA.test(folded(text)) || (text === "" && isShown)) return { basis: "floor area", stated: inHeading };
  throw new Unreadable('Expected "lump sum", "floor area" or a unit of area, such as m2.');
}

function readSystems(cell: RawCell | undefined): string[] {
  if (isBlank(cell) || (typeof cell === "string" && /^(all|allsystems|each|every)$/.test(folded(cell)))) return [];
  return [...new Set(listItems(cell).map((item) => readChoice(item, SYSTEMS)))];
}

function readDescription(cell: RawCell | undefined): string {
  const description = readText(cell, LONGEST_DESCRIPTION);
  if (description === "") throw new Unreadable("Expected the item's description.");
  return description;
}

function pricedRows(records: OwnRecords): number[] {
  return records.rows.filter((row) => !isNothing(records.view.cell(...records.spot(row, "price"))));
}

function readItem(records: OwnRecords, row: number): OwnItem | undefined {
  const { source } = records.view;
  const description = source.at(...records.spot(row, "item"), readDescription);
  const terms = source.at(...records.spot(row, "basis"), () => termsIn(records, row));
  const systems = source.at(...records.spot(row, "systems"), readSystems);
  const price = terms && numberAt(source, ...records.spot(row, "price"), OWN_PRICE[terms.basis], terms.stated);
  if (description === undefined || !terms || !systems || price === undefined) return undefined;
  return { row, description, basis: terms.basis, price, systems };
}

function overlap(a: OwnItem, b: OwnItem): boolean {
  const shareSystem = a.systems.length * b.systems.length === 0 || a.systems.some((own) => b.systems.includes(own));
  return shareSystem && folded(a.description) === folded(b.description);
}

function readItems(source: Source): OwnItem[] | undefined {
  const records = ownRecords(source);
  if (!records.check()) return undefined;
  const priced = pricedRows(records);
  if (priced.length > MOST_ITEMS)
    return void source.refuseWhole(`has ${priced.length} rows. At most ${MOST_ITEMS} are allowed.`);
  for (const row of records.rows.filter((own) => !priced.includes(own))) {
    const hasFigure = records.view.places.some((place) => holdsFigure(records.view.cell(row, place)));
    source[hasFigure ? "warn" : "note"](...records.spot(row, "item"), "It has no price, so it is not used.");
  }
  const items: OwnItem[] = [];
  for (const item of priced.flatMap((row) => readItem(records, row) ?? [])) {
    if (items.some((earlier) => overlap(earlier, item)))
      source.refuse(...records.spot(item.row, "item"), "It is listed twice for one system: keep one, or reword it.");
    items.push(item);
  }
  return items;
}

function convertItems(converter: Converter): void {
  const { source } = converter;
  const records = ownRecords(source);
  for (const row of records.check() ? pricedRows(records) : []) {
    const terms = source.at(...records.spot(row, "basis"), () => termsIn(records, row));
    if (terms?.basis === "floor area")
      converter.number(...records.spot(row, "price"), OWN_PRICE[terms.basis], terms.stated);
  }
}

const ownItems: InputDefinition<OwnItem[]> = {
  name: "Price_OwnItems",
  label: "Your own items",
  help: 'Such as a crane or a ceiling. They join the bill and count in the ranking. The basis is "lump sum", or "floor area" for a price per m² or ft² of all floors. Leave Systems blank for all, or name some, such as FS, FSDP.',
  initial: [[null, null, null, null]],
  table: {
    columns: [FIELDS.item, FIELDS.price, { ...FIELDS.basis, choices: Object.keys(OWN_PRICE) }, FIELDS.systems],
    rows: 8,
  },
  expected: () => "a row for each item: its description, price, basis and systems",
  read: readItems,
  convert: convertItems,
};

export const OWN_ITEMS = { ownItems };
