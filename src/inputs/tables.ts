/** Reads and converts a table of keys, such as grades, and their rates. */
import type { Units } from "../mechanics/units";
import { isDash, textOf } from "./cells";
import type { Converter } from "./converter";
import type { InputDefinition } from "./definition";
import { isPartOfRate } from "./headings";
import { numberAt } from "./numberAt";
import type { NumberSpec } from "./numberSpec";
import { folded } from "./numerals";
import { includesTax } from "./priceTerms";
import type { RateTable } from "./rateTable";
import type { Source } from "./source";
import { type Layout, layoutOf } from "./tableLayout";
import { isEntry, type Line } from "./tableLines";
import { holdsFigure, isAmount, withoutYears } from "./tableView";
import { understand } from "./understand";

export type { RateTable } from "./rateTable";
export type RateTableInput<Key> = InputDefinition<Map<Key, number>> & RateTable<Key>;

/** Times the most keys: a table may repeat its rows, but one far longer is some other table. */
const MOST_REPEATS = 10;
const IN_THOUSANDS = /thousand|million|lakh|\b000s?\b|\btsd\b|\bteur\b|ألف|آلاف/i;

export function isRateTable(input: InputDefinition): input is RateTableInput<unknown> {
  return "readKey" in input;
}

/** A lone word between entries that are all marked, as C25 is, only heads a group of them. */
function partingLine<Key>({ lines, view }: Layout<Key>, entries: Line<Key>[]): Line<Key> | undefined {
  const between = lines.slice(lines.indexOf(entries[0]), lines.indexOf(entries[entries.length - 1]));
  const areMarked = entries.every(({ line, key }) => /\p{L}/u.test(view.text(line, key[view.across ? 0 : 1])));
  const headsGroup = ({ line, stated }: Line<Key>): boolean =>
    areMarked && view.filledPlaces(line).length === 1 && !stated.some(({ from }) => !from.endsWith("heading"));
  return between.find((line) => !isEntry(line) && !headsGroup(line));
}

/** Undefined, with the fault reported, where the range is no one table. */
function checkedLayout<Key>(source: Source, table: RateTable<Key>): Layout<Key> | undefined {
  const layout = layoutOf(source, table);
  if (layout.advice) source.warnWhole(layout.advice);
  if (layout.fault) return void source.refuseWhole(layout.fault);
  const entries = layout.lines.filter(isEntry);
  if (entries.length > MOST_REPEATS * table.mostRows)
    return void source.refuseWhole(`has ${entries.length} rows. At most ${table.mostRows} are allowed.`);
  const parting = partingLine(layout, entries);
  if (!parting) return layout;
  const advised = "More rows follow it, which may be another table. Take this row out, or end the name above it.";
  return void source.refuse(...parting.key, advised);
}

function sayColumns<Key>({ view, key, rate, unread, headings, advice }: Layout<Key>, table: RateTable<Key>): void {
  const { source } = view;
  const heading = view.spot(headings[0], rate.place);
  if (includesTax(rate.heading))
    source.warn(...heading, "Prices are taken as before tax. Leave Price_Tax at zero, or it is added twice.");
  if (IN_THOUSANDS.test(rate.heading.replace(/1,000/, "")))
    source.warn(...heading, "The rates under it are read as they stand, and not multiplied.");
  if (advice || (key.place === 0 && rate.place === 1 && unread.length === 0)) return;
  const reading = `is read with each ${table.key.label.toLowerCase()} in ${view.named(key.place)} and its rate in ${view.named(rate.place)}.`;
  const left = `The figures in ${view.named(...unread.map(({ place }) => place))} are not used.`;
  if (unread.some(({ role, heading }) => role === undefined || role === "item" || isPartOfRate(heading)))
    source.warnWhole(`${reading} ${left}`);
  else source.noteWhole(unread.length > 0 ? `${reading} ${left}` : reading);
}

/** No line that holds a figure is left out without a word. */
function sayPassedOver<Key>({ view, rate, lines }: Layout<Key>, table: RateTable<Key>): void {
  const { source } = view;
  const word = view.across ? "column" : "row";
  for (const { line, kind, key } of lines) {
    const figures = view.places.filter((place) => holdsFigure(view.cell(line, place)));
    if (kind === "remark" && figures.length > 0) {
      const mayBePrice =
        holdsFigure(withoutYears(view.text(line, rate.place))) &&
        !/\d[./-]\d+[./-]\d/.test(view.text(line, rate.place));
      const spot = view.spot(line, mayBePrice ? rate.place : view.filledPlaces(line)[0]);
      source[mayBePrice ? "warn" : "note"](...spot, `Its ${word} is taken for a title or a note, and is not used.`);
    }
    if (kind !== "unpriced") continue;
    const elsewhere = figures.some(
      (place) => String(view.spot(line, place)) !== String(key) && isAmount(view.cell(line, place)),
    );
    if (table.optional && elsewhere)
      source.warn(...key, `It has no rate in ${view.named(rate.place)}, so it is not used.`);
    else if (table.optional ? figures.length > 0 : isDash(view.cell(line, rate.place)))
      source.note(...key, "It has no rate, so it is not used.");
  }
}

function keyOf<Key>(source: Source, table: RateTable<Key>, { key: spot, keyCell }: Line<Key>): Key | undefined {
  const { units, surroundings } = source;
  const key = source.at(...spot, () => table.readKey(keyCell, units, { surroundings }));
  if (key === undefined) return undefined;
  const { spec } = table.key;
  const plain = String(table.plainKey?.(key, units) ?? key);
  const text = textOf(keyCell) ?? "";
  const isDescribed = /\p{L}{3}|\dM/u.test(text) && folded(text) !== folded(plain);
  const note = spec
    ? understand(keyCell, spec, units, { surroundings }).note
    : isDescribed && `It is read as ${table.key.label.toLowerCase()}: ${plain}.`;
  if (note) source.note(...spot, note);
  return key;
}

function readTable<Key>(source: Source, table: RateTable<Key>): Map<Key, number> | undefined {
  const layout = checkedLayout(source, table);
  if (!layout) return undefined;
  sayColumns(layout, table);
  sayPassedOver(layout, table);
  const isLeftOut = ({ kind, rate: [row, column] }: Line<Key>): boolean =>
    kind === "unpriced" && (table.optional || isDash(source.rows[row]?.[column]));
  const entries = layout.lines.filter((line) => isEntry(line) && !isLeftOut(line));
  const rates = new Map<Key, number>();
  for (const entry of entries) {
    const key = keyOf(source, table, entry);
    const rate = numberAt(source, ...entry.rate, table.rate.spec, entry.stated);
    if (key === undefined || rate === undefined) continue;
    if ((rates.get(key) ?? rate) !== rate)
      source.refuse(...entry.key, "It is listed twice with different values: keep one.");
    rates.set(key, rate);
  }
  if (entries.length === 0 && !table.optional)
    source.refuseWhole(`has no rows. Expected at least one ${table.key.label.toLowerCase()}.`);
  if (rates.size > table.mostRows) source.refuseWhole(`has ${rates.size} rows. At most ${table.mostRows} are allowed.`);
  if (rates.size > 0 && source.raw.hasHiddenRows)
    source.warnWhole("has hidden rows, and they were read too. To take one away, clear it.");
  return rates;
}

/** A heading in Slabwise's own style, "Price, per m³", follows the units, and so its cells must too. */
function restateHeading<Key>(converter: Converter, layout: Layout<Key>, place: number, spec?: NumberSpec): boolean {
  const { view, headings } = layout;
  const ending = (units: Units): string => (spec ? `, ${spec.per ? "per " : ""}${units[spec.unit].label}` : "");
  const [from, to] = [ending(converter.source.units), ending(converter.to)];
  const heading = headings.length === 1 ? view.cell(headings[0], place) : undefined;
  if (!spec || typeof heading !== "string" || !heading.endsWith(from)) return false;
  converter.cell(...view.spot(headings[0], place), () => heading.slice(0, -from.length) + to);
  return true;
}

/** A figure stays where the table states its unit. */
function convertTable<Key>(converter: Converter, table: RateTable<Key>): void {
  const layout = checkedLayout(converter.source, table);
  if (!layout) return;
  const keysFollow = restateHeading(converter, layout, layout.key.place, table.key.spec);
  const ratesFollow = restateHeading(converter, layout, layout.rate.place, table.rate.spec);
  for (const { key, rate, keyCell, stated } of layout.lines.filter(isEntry)) {
    const isUnitStated =
      !keysFollow && keyCell !== converter.source.rows[key[0]]?.[key[1]] && table.key.statesUnit?.(layout.key.heading);
    if (!isUnitStated && table.key.spec) converter.number(...key, table.key.spec);
    else if (!isUnitStated && table.keyMeaning) converter.item(...key, table.keyMeaning);
    const lasting = stated.filter(({ from }) => !ratesFollow || !from.endsWith("heading"));
    converter.number(...rate, table.rate.spec, lasting);
  }
}

export function rateTableInput<Key>(table: RateTable<Key>): RateTableInput<Key> {
  return {
    ...table,
    table: { columns: [table.key, table.rate], rows: table.rows },
    expected: () => `a table of ${table.key.label.toLowerCase()} and ${table.rate.label.toLowerCase()}`,
    read: (source) => readTable(source, table),
    convert: (converter) => convertTable(converter, table),
  };
}
