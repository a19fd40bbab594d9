/** Ranges of two columns: a key, such as a grade, and its rate. */
import type { Units } from "../mechanics/units";
import type { RawCell } from "./cells";
import type { CellReader, Converter } from "./converter";
import { type Declaration, type InputDefinition, numberAt, type TableColumn, type Typed } from "./definition";
import type { NumberSpec } from "./readCell";
import type { Source } from "./source";
import { type Entry, layoutOf, linesOf } from "./tableLayout";

export { entrySpots, readable } from "./tableLayout";

export interface RateTable<Key> extends Declaration {
  key: TableColumn;
  rate: TableColumn & { spec: NumberSpec };
  readKey(cell: RawCell | undefined, units: Units): Key;
  /** The simplest way to type a key that is no plain quantity, such as a bar. */
  plainKey?(key: Key, units: Units): string | number;
  /** What a key must still be in other units, where that is more than `readKey` gives. */
  keyMeaning?: CellReader;
  initial: Typed[][];
  /** Rows that a new workbook offers, filled or not. */
  rows: number;
  mostRows: number;
  /** Whether the table may be empty, and a key may stand without a rate. */
  optional: boolean;
}

/** Times the most keys: a table may repeat its rows, but one far longer is some other table. */
const MOST_REPEATS = 10;

/** Undefined, with the fault reported, where the range is no one table. */
function entriesOf<Key>(source: Source, table: RateTable<Key>): Entry[] | undefined {
  const { spots, fault, advice } = layoutOf(source, table);
  if (advice) source.warnWhole(advice);
  if (fault) return void source.refuseWhole(fault);
  const lines = linesOf(source, table, spots);
  const entries = lines.filter(({ kind }) => kind !== "remark");
  if (entries.length > MOST_REPEATS * table.mostRows)
    return void source.refuseWhole(`has ${entries.length} rows. At most ${table.mostRows} are allowed.`);
  const between = lines.slice(lines.indexOf(entries[0]), lines.indexOf(entries[entries.length - 1]));
  const parting = between.find(({ kind }) => kind === "remark");
  if (!parting) return entries;
  const advised = "More rows follow it, which may be another table. Take this row out, or end the name above it.";
  return void source.refuse(...parting.key, advised);
}

function convertTable<Key>(converter: Converter, table: RateTable<Key>): void {
  for (const { key, rate } of entriesOf(converter.source, table) ?? []) {
    if (table.key.spec) converter.number(...key, table.key.spec);
    else converter.item(...key, table.keyMeaning ?? table.readKey);
    converter.number(...rate, table.rate.spec);
  }
}

function readTable<Key>(source: Source, table: RateTable<Key>): Map<Key, number> | undefined {
  const entries = entriesOf(source, table)?.filter(({ kind }) => kind !== "unpriced" || !table.optional);
  if (!entries) return undefined;
  const rates = new Map<Key, number>();
  for (const entry of entries) {
    const key = source.at(...entry.key, (cell) => table.readKey(cell, source.units));
    const rate = numberAt(source, ...entry.rate, table.rate.spec);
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

export function rateTableInput<Key>(table: RateTable<Key>): InputDefinition<Map<Key, number>> & RateTable<Key> {
  return {
    ...table,
    table: { columns: [table.key, table.rate], rows: table.rows },
    expected: () => `two columns: ${table.key.label.toLowerCase()}, ${table.rate.label.toLowerCase()}`,
    read: (source) => readTable(source, table),
    convert: (converter) => convertTable(converter, table),
  };
}
