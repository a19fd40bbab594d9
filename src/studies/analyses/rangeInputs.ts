/** Price_Ranges: a low and a high for a price or for a whole material, about the likely price of the Prices sheet. */
import type { Prices } from "../../costing/prices";
import { type RawCell, textOf } from "../../inputs/cells";
import type { Converter } from "../../inputs/converter";
import { type InputDefinition, numberInput } from "../../inputs/definition";
import { anyWord } from "../../inputs/headings";
import { numberAt } from "../../inputs/numberAt";
import { valueText } from "../../inputs/numberSpec";
import { folded, parseNumeral, tidy, Unreadable } from "../../inputs/numerals";
import { type Statement, statedInColumn } from "../../inputs/priceTerms";
import { isNothing } from "../../inputs/readCell";
import { Reader } from "../../inputs/reader";
import { Records } from "../../inputs/records";
import type { Source } from "../../inputs/source";
import { readPrices } from "../readPrices";
import {
  ownPrices,
  type PriceItem,
  readPriceItem,
  restatedLabel,
  statedInLabel,
  unitPrices,
  withoutTerms,
} from "./priceItems";

export interface PriceRange {
  item: PriceItem;
  low: number;
  likely: number;
  high: number;
}

export const MATERIAL_GROUPS = ["Concrete", "Steel", "Formwork"];
const ENDS = ["low", "high"] as const;
type End = (typeof ENDS)[number];
/** Converting a workbook's units leaves a price this close to the same price typed elsewhere. */
const SAME = 1e-9;

const FIELDS = {
  item: { label: "Item", heading: anyWord("item|material|description|price|name|البند") },
  low: { label: "Low", heading: anyWord("low|lowest|min|minimum|from|best") },
  high: { label: "High", heading: anyWord("high|highest|max|maximum|to|worst") },
  unit: { label: "Unit", heading: /^(?:units?|uom|per)$/i, optional: true },
};
type RangeRecords = Records<keyof typeof FIELDS>;

/** What a row's label names. */
interface Subject {
  items: PriceItem[];
  /** The price that a low or a high in money is of. The others keep their proportions to it. */
  quoted?: PriceItem;
  isMaterial: boolean;
}

/** Throws Unreadable. */
function subjectOf(cell: RawCell | undefined, prices: Prices, { surroundings, units }: Source): Subject {
  const given = unitPrices(prices, units);
  const material = MATERIAL_GROUPS.find((group) => folded(group) === folded(withoutTerms(cell)));
  const own = ownPrices(prices).filter(({ group }) => folded(group) === folded(textOf(cell) ?? ""));
  if (material || own.length > 0) {
    const items = material ? given.filter(({ group }) => group === material) : own;
    const quoted = items.length === 1 ? items[0] : items.find(({ key }) => key === "steel");
    if (items.length > 0) return { items, quoted, isMaterial: material !== undefined };
  } else {
    const item = readPriceItem(cell, surroundings);
    const isGiven = item.spec.unit === "percent" || given.some(({ key }) => key === item.key);
    if (isGiven) return { items: [item], quoted: item, isMaterial: false };
  }
  throw new Unreadable(
    "It has no price of its own on the Prices sheet. Give it a likely price there, or clear this row.",
  );
}

/** A percentage, as a share of the likely price. Undefined for a price. ±10% stands for both ends. */
function changeIn(cell: RawCell | undefined, end: End, { items }: Subject): number | undefined {
  // The range of a tax runs between two rates of tax.
  if (items[0].spec.unit === "percent") return undefined;
  if (typeof cell === "object" && cell?.kind === "percent") return cell.fraction;
  const numeral =
    typeof cell === "string"
      ? parseNumeral(
          tidy(cell)
            .replace(/^\+\/?-/, "±")
            .replace("–", "-"),
        )
      : undefined;
  if (numeral?.suffix !== "%" || !["", "±"].includes(numeral.prefix)) return undefined;
  return (numeral.prefix === "±" && end === "low" ? -numeral.value : numeral.value) / 100;
}

function cellAt(records: RangeRecords, row: number, field: keyof typeof FIELDS): RawCell | undefined {
  return records.view.cell(...records.spot(row, field));
}

function statedAt(records: RangeRecords, row: number, end: End, item: PriceItem): Statement[] {
  return [
    ...statedInColumn(records.view.text(...records.spot(row, "unit")), "Its unit"),
    ...statedInLabel(cellAt(records, row, "item"), item),
    ...records.statedInHeading(end, item.spec),
  ];
}

/** One end for each of the subject's prices. A blank is the likely price. */
function readEnd(records: RangeRecords, row: number, end: End, subject: Subject, prices: Prices): number[] | undefined {
  const { source } = records.view;
  const { items, quoted } = subject;
  const other = end === "low" ? "high" : "low";
  const isShared =
    isNothing(cellAt(records, row, end)) && /^\s*(±|\+\/?-)/.test(textOf(cellAt(records, row, other)) ?? "");
  const spot = records.spot(row, isShared ? other : end);
  const times = (factor: number): number[] => items.map((item) => factor * item.priceIn(prices));
  if (isNothing(records.view.cell(...spot))) return times(1);

  const change = source.at(...spot, (cell) => changeIn(cell, end, subject) ?? null);
  if (change === undefined) return undefined;
  if (change !== null) {
    if (change <= -1) return void source.refuse(...spot, "A price cannot fall by 100% or more.");
    if (change >= 1) source.warn(...spot, `It is read as ${1 + change} times the likely price.`);
    return times(1 + change);
  }
  if (!quoted)
    return void source.refuse(
      ...spot,
      "Its row stands for several prices. Type a change, such as -10%, or name one price.",
    );
  const price = numberAt(source, ...spot, quoted.spec, statedAt(records, row, end, quoted));
  if (price === undefined) return undefined;
  if (items.length === 1) return [price];
  source.note(...spot, "It is taken for the price of main bars, and the other prices of steel keep their proportions.");
  return times(price / quoted.priceIn(prices));
}

function readRow(records: RangeRecords, row: number, subject: Subject, prices: Prices): PriceRange[] {
  const { source } = records.view;
  const [lows, highs] = ENDS.map((end) => readEnd(records, row, end, subject, prices));
  if (!lows || !highs) return [];
  const ranges = subject.items.map((item, index) => {
    const likely = item.priceIn(prices);
    const [low, high] = [lows[index], highs[index]].map((end) =>
      Math.abs(end - likely) <= SAME * likely ? likely : end,
    );
    return { item, low, likely, high };
  });
  const { item, low, likely, high } = ranges.find((range) => range.item === subject.quoted) ?? ranges[0];
  const price = subject.quoted
    ? `the likely price, ${valueText(likely, item.spec, source.units)}`
    : "the likely prices";
  const refuse = (end: End, advice: string): void => source.refuse(...records.spot(row, end), advice);
  if (low > high && ENDS.every((end) => !isNothing(cellAt(records, row, end))))
    refuse("low", "This low is above its high. Type a fall with its sign, as -10%.");
  else if (low > likely) refuse("low", `This low is above ${price}. Type a fall with its sign, as -10%.`);
  else if (high < likely) refuse("high", `This high is below ${price}.`);
  return ranges;
}

/** The rows with a low or a high, each with what it names. */
function subjectsIn(records: RangeRecords, prices: Prices): { row: number; subject: Subject }[] {
  const { source } = records.view;
  const filled = records.rows.filter((row) => ENDS.some((end) => !isNothing(cellAt(records, row, end))));
  return filled.flatMap((row) => {
    const subject = source.at(...records.spot(row, "item"), (cell) => subjectOf(cell, prices, source));
    return subject ? [{ row, subject }] : [];
  });
}

/** Undefined where they are at fault, which the run reports. */
function likelyPrices({ surroundings, units }: Source): Prices | undefined {
  const reader = new Reader(surroundings.raw, units);
  const prices = readPrices(reader);
  return reader.problems.length > 0 ? undefined : prices;
}

/** A price's own row overrules its material's. */
function readRanges(source: Source): PriceRange[] | undefined {
  const records = new Records(source, FIELDS);
  const prices = likelyPrices(source);
  if (!records.check() || !prices) return undefined;
  const subjects = subjectsIn(records, prices);
  const ranges = new Map<string, PriceRange>();
  for (const isMaterial of [true, false]) {
    const named = new Set<string>();
    for (const { row, subject } of subjects.filter((own) => own.subject.isMaterial === isMaterial)) {
      const [{ key }] = subject.items;
      if (named.has(key)) source.refuse(...records.spot(row, "item"), "That price is listed twice: keep one.");
      named.add(key);
      for (const range of readRow(records, row, subject, prices)) ranges.set(range.item.key, range);
    }
  }
  return [...ranges.values()];
}

function convertRanges(converter: Converter): void {
  const { source } = converter;
  const records = new Records(source, FIELDS);
  const prices = likelyPrices(source);
  if (!records.check()) return;
  if (!prices) {
    const isFilled = records.rows.some((row) => ENDS.some((end) => !isNothing(cellAt(records, row, end))));
    if (isFilled)
      source.refuseWhole("was not converted, as some prices cannot be read. Type it again in the new units.");
    return;
  }
  for (const { row, subject } of subjectsIn(records, prices)) {
    const { quoted } = subject;
    converter.cell(...records.spot(row, "item"), (cell) => restatedLabel(cell, converter));
    for (const end of ENDS) {
      const spot = records.spot(row, end);
      const isPrice = source.at(...spot, (cell) => changeIn(cell, end, subject) === undefined);
      if (quoted && isPrice) converter.number(...spot, quoted.spec, statedAt(records, row, end, quoted));
    }
  }
}

const ranges: InputDefinition<PriceRange[]> = {
  name: "Price_Ranges",
  label: "Price ranges",
  help: 'For "How sure is the winner?". A low and a high about the price on the Prices sheet, as prices or as changes such as -10% and +20%. Name a material, one price as in the lists above, or an item of your own. Left blank, each material takes ±15%.',
  initial: MATERIAL_GROUPS.map((material) => [material, null, null]),
  table: { columns: [FIELDS.item, FIELDS.low, FIELDS.high], rows: 10 },
  expected: () => "a row for each material or price: its label, its low and its high",
  read: readRanges,
  convert: convertRanges,
};

export const RANGE_INPUTS = { ranges };

export const RISK_INPUTS = {
  draws: numberInput({
    name: "Risk_Draws",
    label: "Draws",
    unit: "count",
    initial: 1000,
    least: 10,
    most: 20_000,
    help: "Sets of prices drawn from Price_Ranges, by Search_Seed.",
  }),
};
