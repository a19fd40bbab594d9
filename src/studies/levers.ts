/** Changes of input that might make a design feasible. A study lists its own, from the least disruptive. */
import type { Check } from "../mechanics/check";
import { SI, type UnitKind, type Units } from "../mechanics/units";
import { type EnteredRow, isCheckOf } from "./entries/read";
import { ENTRIES_NAME } from "./entries/table";
import type { RawCell, RawInputs } from "../inputs/cells";
import type { InputDefinition, Typed } from "../inputs/definition";
import { shownValue, within } from "../inputs/readCell";

/** What to write into named cells, by input name. */
export type CellValues = Record<string, Typed[][]>;

export interface Change {
  name: string;
  rows: RawCell[][];
  /** Such as "set Limit_SlabMax to 340 mm". */
  text: string;
}

export interface Lever {
  /** Of one input, from the smallest. The last allows most. */
  changes: Change[];
  /** Each change allows all that those before it do, so that they can be bisected. */
  nested: boolean;
}

export function withChanges(raw: RawInputs, changes: Pick<Change, "name" | "rows">[]): RawInputs {
  return { ...raw, ...Object.fromEntries(changes.map(({ name, rows }) => [name, { rows }])) };
}

export function setText({ name }: InputDefinition, text: string): Change {
  return { name, rows: [[text]], text: `set ${name} to ${text}` };
}

/** `values` are in the engine's units. Those that the input would refuse are left out. */
function setNumbers({ name, spec }: InputDefinition, values: number[], units: Units): Change[] {
  if (!spec) return [];
  return values
    .filter((value) => within(value, spec.least, spec.most, spec))
    .map((value) => {
      const shown = Number(shownValue(value, spec, units).toPrecision(6));
      return { name, rows: [[shown]], text: `set ${name} to ${shown} ${units[spec.unit].label}`.trim() };
    });
}

/** Moves an input away from its value, by up to `count` steps. */
export function stepLever(input: InputDefinition, from: number, step: number, count: number, units: Units): Lever {
  const values = Array.from({ length: count }, (_, index) => from + (index + 1) * step);
  return { changes: setNumbers(input, values, units), nested: true };
}

const NEAREST_PIN_VALUES = 8;

/** Moves a pin to the nearest values on offer, or else clears it. */
export function pinLever(input: InputDefinition, pinned: number, offered: number[], units: Units): Lever {
  const nearest = offered
    .filter((value) => value !== pinned)
    .sort((a, b) => Math.abs(a - pinned) - Math.abs(b - pinned) || b - a)
    .slice(0, NEAREST_PIN_VALUES);
  const clear = { name: input.name, rows: [[null]], text: `clear ${input.name}` };
  return { changes: [...setNumbers(input, nearest, units), clear], nested: false };
}

/** Clears the entries that fail, then those of the same kind, then all of the system's. */
export function entriesLever(table: RawCell[][], entered: EnteredRow[], failures: Check[]): Lever {
  const failing = entered.filter((row) => failures.some((check) => isCheckOf(check, row)));
  const alike = entered.filter(({ entry }) => failing.some((other) => other.entry.list === entry.list));
  const groups = [failing, alike, entered].filter((group, index, all) => group.length > (all[index - 1]?.length ?? 0));
  const changes = groups.map((group): Change => {
    const numbers = group.map(({ row }) => row + 1);
    const which =
      group.length === 1
        ? `row ${numbers[0]} (${group[0].key})`
        : group.length === entered.length
          ? `the ${group[0].system} rows`
          : `rows ${numbers.join(", ")}`;
    const rows = table.map((cells, row) => (numbers.includes(row + 1) ? cells.map(() => null) : cells));
    return { name: ENTRIES_NAME, rows, text: `clear ${which} of ${ENTRIES_NAME}` };
  });
  return { changes, nested: true };
}

/** A step that is a round figure in the study's units, in the engine's. */
export function roundIn(units: Units, kind: UnitKind, si: number, us: number): number {
  return (units === SI ? si : us) * units[kind].size;
}
