/** The declaration of a table of keys, such as grades, and their rates. */
import type { Units } from "../mechanics/units";
import type { RawCell } from "./cells";
import type { CellReader } from "./converter";
import type { Declaration, TableColumn, Typed } from "./definition";
import type { NumberSpec } from "./numberSpec";
import type { Context } from "./understand";

export interface KeyColumn<Key> extends TableColumn {
  /** Words that head this column and no other. */
  heading: RegExp;
  /** The key's text with what its heading adds to it, such as a unit. */
  under?(heading: string, key: string): string;
  /** Whether a heading fixes the keys' unit, so that they stay as they are in other units. */
  statesUnit?(heading: string): boolean;
  /** From 0, for a figure that no one would sell, to 2 for a round one. It tells bare keys from bare rates. */
  roundness?(key: Key): number;
}

export interface RateTable<Key> extends Declaration {
  key: KeyColumn<Key>;
  rate: TableColumn & { spec: NumberSpec };
  readKey(cell: RawCell | undefined, units: Units, context: Context): Key;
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
