/** The table in which an engineer enters a design. Each study says which members it has. */
import type { Check } from "../../mechanics/check";
import { SI, type Units } from "../../mechanics/units";
import type { BarList, Entry } from "../../members/basis";
import { plainBar, readBar } from "../../inputs/barInputs";
import type { Converter } from "../../inputs/converter";
import type { InputDefinition, Typed } from "../../inputs/definition";
import { type NumberSpec, shownValue } from "../../inputs/readCell";

export type Field = "width" | "count" | "bar" | "spacing";

/** One place in a structure that can be entered. Its checks are logged under `entryKey(member, where)`. */
export interface Slot {
  member: string;
  /** Empty where the member has only one place. */
  where: string;
  fields: readonly Field[];
  list: BarList;
  /** The number of bars is a multiple of this. */
  countStep?: number;
  /** Its bars are added to a mesh, so there may be none. */
  added?: boolean;
  /** The search cannot complete it, so a row gives every field. */
  whole?: boolean;
  /** Whether a check depends on it, where its checks are logged under other names than its own. */
  bearsOn?: (check: Check) => boolean;
}

export const ENTRIES_NAME = "Design_Entries";
export const ENTRY_ROWS = 100;
export const COLUMNS = { system: 0, member: 1, where: 2, width: 3, count: 4, bar: 5, spacing: 6 } as const;
export const FIELDS: readonly Field[] = ["width", "count", "bar", "spacing"];
export const FIELD_LABELS: Record<Field, string> = {
  width: "Width",
  count: "Number of bars",
  bar: "Bar size",
  spacing: "Spacing",
};
export const FIELD_SPECS: Record<Field, NumberSpec> = {
  width: { unit: "size", least: 150, most: 3000 },
  count: { unit: "count", least: 0, most: 80 },
  bar: { unit: "size", least: 6, most: 50 },
  spacing: { unit: "size", least: 40, most: 1000, prefix: /^@$/ },
};
export const NO_BARS = "none";
/** Values are written to four figures, so one this close to a spacing on offer stands for it. */
export const ROUNDING = 5e-4;

function convertEntries(converter: Converter): void {
  for (const [row, cells] of converter.source.rows.entries()) {
    if (/^\s*system\s*$/i.test(String(cells[COLUMNS.system]))) continue;
    converter.number(row, COLUMNS.width, FIELD_SPECS.width);
    converter.item(row, COLUMNS.bar, readBar);
    converter.number(row, COLUMNS.spacing, FIELD_SPECS.spacing);
  }
}

/** `members` tells the user what may be entered. The rows are read by `readEntries`, once the members are known. */
export function entriesInput(
  systems: readonly string[],
  members: string,
  { sizeLabel = FIELD_LABELS.width, rows = ENTRY_ROWS } = {},
): InputDefinition<null> {
  const columns = [
    { label: "System", choices: systems },
    { label: "Member" },
    { label: "Where" },
    ...FIELDS.map((field) => ({
      label: field === "width" ? sizeLabel : FIELD_LABELS[field],
      spec: field === "bar" ? undefined : FIELD_SPECS[field],
    })),
  ];
  return {
    name: ENTRIES_NAME,
    label: "Your own sizes and bars",
    help: members,
    initial: [],
    table: { columns, rows },
    expected: () => `seven columns: ${columns.map(({ label }) => label.toLowerCase()).join(", ")}`,
    read: () => null,
    convert: convertEntries,
  };
}

export function entryRow(system: string, { member, where }: Slot, entry: Entry, units: Units): Typed[] {
  const shown = (size: number | undefined): Typed =>
    size === undefined ? null : Number(shownValue(size, FIELD_SPECS.width, units).toPrecision(4));
  const count = entry.count === 0 ? NO_BARS : (entry.count ?? null);
  const bar = entry.bar ? (units === SI ? plainBar(entry.bar, units) : entry.bar.name) : null;
  return [system, member, where || null, shown(entry.width), count, bar, shown(entry.spacing)];
}
