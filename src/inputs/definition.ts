/** An input is declared once. Its sheet row, its reader, `--set` and its line in the manual all come from this. */
import { SI, type Units } from "../mechanics/units";
import type { RawCell } from "./cells";
import type { Converter } from "./converter";
import { numberAt } from "./numberAt";
import { Unreadable } from "./numerals";
import {
  expectedNumber,
  isBlank,
  isNothing,
  listItems,
  type NumberSpec,
  readChoice,
  readNumber,
  readText,
  shownValue,
} from "./readCell";
import type { Source } from "./source";

export type Typed = string | number | null;

export interface Declaration {
  name: string;
  label: string;
  help: string;
  /** No default can stand in for it: a workbook without it is refused. */
  essential?: boolean;
  /** What a new workbook in US units holds, where the SI default converted would not be a round figure. */
  us?: Typed | Typed[][];
}

export interface TableColumn {
  label: string;
  spec?: NumberSpec;
  choices?: readonly string[];
}

export interface InputDefinition<Value = unknown> extends Declaration {
  /** What a new workbook holds. */
  initial: Typed[][];
  spec?: NumberSpec;
  /** Of each number, where it takes a list of them. */
  listOf?: NumberSpec;
  choices?: readonly string[];
  /** Present for a range of several cells. */
  table?: { columns: TableColumn[]; rows: number };
  /** What may be typed, as a phrase. */
  expected(units: Units): string;
  /** Reports faults to the source. After a fault the value is never used. */
  read(source: Source): Value | undefined;
  /** Restates its cells in other units. Needed only where `spec` and `table` do not tell how. */
  convert?(converter: Converter): void;
}

export type Definitions = Record<string, InputDefinition>;

export type ValuesOf<Inputs extends Definitions> = {
  [Key in keyof Inputs]: Inputs[Key] extends InputDefinition<infer Value> ? Value : never;
};

/** Inputs that stand together under one heading. */
export interface Section {
  sheet: "Inputs" | "Prices" | "Settings" | "Design" | "Scenarios";
  title: string;
  inputs: Definitions;
}

export function numberInput(declared: Declaration & NumberSpec & { initial: number }): InputDefinition<number> {
  return {
    ...declared,
    initial: [[declared.initial]],
    spec: declared,
    expected: (units) => expectedNumber(declared, units),
    read: (source) => source.single((row, column) => numberAt(source, row, column, declared)),
  };
}

/** Blank reads as null. */
export function optionalNumberInput(
  declared: Declaration & NumberSpec & { initial?: number },
): InputDefinition<number | null> {
  return {
    ...declared,
    initial: [[declared.initial ?? null]],
    spec: declared,
    expected: (units) => `blank, or ${expectedNumber(declared, units)}`,
    read: (source) =>
      source.single((row, column) =>
        isNothing(source.rows[row]?.[column]) ? null : numberAt(source, row, column, declared),
      ),
  };
}

function singleCell<Value>(source: Source, read: (cell: RawCell | undefined) => Value): Value | undefined {
  return source.single((row, column) => source.at(row, column, read));
}

export function choiceInput<const Choice extends string>(
  declared: Declaration & { choices: readonly Choice[]; initial: NoInfer<Choice> },
): InputDefinition<Choice> {
  return {
    ...declared,
    initial: [[declared.initial]],
    expected: () => declared.choices.join(", "),
    read: (source) => singleCell(source, (cell) => readChoice(cell, declared.choices)),
  };
}

/** Blank reads as null. */
export function optionalChoiceInput<const Choice extends string>(
  declared: Declaration & { choices: readonly Choice[] },
): InputDefinition<Choice | null> {
  return {
    ...declared,
    initial: [[null]],
    expected: () => `blank, ${declared.choices.join(", ")}`,
    read: (source) => singleCell(source, (cell) => (isNothing(cell) ? null : readChoice(cell, declared.choices))),
  };
}

export function yesNoInput(declared: Declaration & { initial: boolean }): InputDefinition<boolean> {
  const choice = choiceInput({ ...declared, choices: ["yes", "no"], initial: declared.initial ? "yes" : "no" });
  return { ...choice, read: (source) => choice.read(source) === "yes" };
}

export function textInput(declared: Declaration & { initial: string; mostLength: number }): InputDefinition<string> {
  return {
    ...declared,
    initial: [[declared.initial === "" ? null : declared.initial]],
    expected: () => `text of up to ${declared.mostLength} characters`,
    read: (source) => singleCell(source, (cell) => readText(cell, declared.mostLength)),
  };
}

const MOST_LIST_ITEMS = 16;

/** Several values in one cell. Repeats count once. */
export function listInput<Item>(
  declared: Declaration & { initial: string; items: string; readItem(cell: RawCell, units: Units): Item },
): InputDefinition<Item[]> {
  const expected = `a list of ${declared.items}, separated by commas`;
  return {
    ...declared,
    initial: [[declared.initial]],
    expected: () => expected,
    convert: (converter) => converter.list(0, 0, (cell, units) => declared.readItem(cell ?? null, units)),
    read: (source) =>
      singleCell(source, (cell) => {
        const items = isBlank(cell) ? [] : listItems(cell);
        if (items.length === 0) throw new Unreadable(`Expected ${expected}.`);
        if (items.length > MOST_LIST_ITEMS) throw new Unreadable(`Expected at most ${MOST_LIST_ITEMS} items.`);
        return [...new Set(items.map((item) => declared.readItem(item, source.units)))];
      }),
  };
}

/** What a new workbook holds, in its own units. */
export function initialIn({ initial, us, spec, table }: InputDefinition, units: Units): Typed[][] {
  if (units === SI) return initial;
  if (us !== undefined) return Array.isArray(us) ? us : [[us]];
  const converted = (value: Typed, own: NumberSpec | undefined): Typed =>
    typeof value === "number" && own
      ? Number(shownValue(readNumber(value, own, SI), own, units).toPrecision(4))
      : value;
  return initial.map((row) => row.map((value, column) => converted(value, table ? table.columns[column].spec : spec)));
}
