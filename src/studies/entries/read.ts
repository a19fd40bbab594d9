/** From the rows of Design_Entries to what the engine honours. */
import type { Check } from "../../mechanics/check";
import { type Entry, entryKey } from "../../members/basis";
import { readBar } from "../../inputs/barInputs";
import { type RawCell, unlabelled } from "../../inputs/cells";
import { numberAt } from "../../inputs/numberAt";
import { Unreadable } from "../../inputs/numerals";
import { isBlank, readChoice, shownValue } from "../../inputs/readCell";
import type { Source } from "../../inputs/source";
import {
  COLUMNS,
  ENTRIES_NAME,
  type Field,
  FIELD_LABELS,
  FIELD_SPECS,
  FIELDS,
  NO_BARS,
  ROUNDING,
  type Slot,
} from "./table";

export interface EnteredRow {
  system: string;
  key: string;
  entry: Entry;
  /** In the table, from 0. */
  row: number;
  bearsOn?: Slot["bearsOn"];
}

export interface EntryRules {
  /** By system: every one that the study has. */
  slots: Record<string, Slot[]>;
  /** The systems of this run. */
  running: readonly string[];
  /** Those on offer. */
  spacings: readonly number[];
  /** By system: what to do about a member that is not among its slots. */
  advice?: Record<string, string>;
}

/** mm: concrete cannot be placed between bars closer than this. */
const LEAST_GAP = 25;

/** Case, spaces and punctuation do not count, and "1-4" is "storeys 1 to 4". */
function plain(found: RawCell | undefined): string {
  const cell = unlabelled(found);
  if (cell === null || cell === undefined) return "";
  if (typeof cell === "object") return "?";
  return String(cell)
    .toLowerCase()
    .replace(/(\d)\s*[-–—.,]\s*(?=\d)/g, "$1to")
    .replace(/(\d)\s*\/\s*(?=\d)/g, "$1over")
    .replace(/stor(eys?|ies|y)|throughout|[^\p{L}\p{N}]/gu, "");
}

const MOST_LISTED = 16;

/** Of a long list, those that start most like what was typed. */
function oneOf(names: string[], cell: RawCell | undefined): string {
  if (names.length <= MOST_LISTED) return `one of: ${names.join("; ")}.`;
  const typed = plain(cell);
  const likeness = (name: string): number => [...`${plain(name)} `].findIndex((letter, at) => letter !== typed[at]);
  const nearest = [...names].sort((a, b) => likeness(b) - likeness(a)).slice(0, MOST_LISTED);
  return `one of: ${nearest.join("; ")}; or ${names.length - MOST_LISTED} more that the schedules name.`;
}

function slotAt(source: Source, row: number, slots: Slot[], advice = ""): Slot | undefined {
  const places = source.at(row, COLUMNS.member, (cell) => {
    const found = slots.filter(({ member }) => plain(member) === plain(cell));
    if (found.length > 0) return found;
    const members = [...new Set(slots.map(({ member }) => member))];
    throw new Unreadable(`Expected ${oneOf(members, cell)} ${advice}`.trim());
  });
  if (!places) return undefined;
  return source.at(row, COLUMNS.where, (cell) => {
    const found =
      isBlank(cell) && places.length === 1 ? places[0] : places.find(({ where }) => plain(where) === plain(cell));
    if (found) return found;
    throw new Unreadable(
      `Expected ${oneOf(
        places.map(({ where }) => where || "an empty cell"),
        cell,
      )}`,
    );
  });
}

function entryAt(source: Source, row: number, slot: Slot, spacings: readonly number[]): Entry | undefined {
  const cells = source.rows[row];
  const filled = FIELDS.filter((field) => !isBlank(cells[COLUMNS[field]]));
  if (filled.length === 0) return undefined;
  const refuse = (field: Field, expected: string): void => source.refuse(row, COLUMNS[field], expected);
  if (slot.added && [NO_BARS, "0"].includes(plain(cells[COLUMNS.count]))) {
    for (const field of filled) if (field !== "count") refuse(field, "Expected an empty cell, as no bars are added.");
    return { count: 0, list: slot.list };
  }

  const takes = slot.fields.map((field) => FIELD_LABELS[field].toLowerCase()).join(", ");
  const missing = slot.whole ? slot.fields.find((field) => !filled.includes(field)) : undefined;
  if (missing)
    refuse(missing, `${entryKey(slot.member, slot.where)} needs all of: ${takes}. Fill it in, or clear the row.`);
  const [width, count, , spacing] = FIELDS.map((field) => {
    if (!filled.includes(field)) return undefined;
    const spec = field === "count" ? { ...FIELD_SPECS.count, least: 1 } : FIELD_SPECS[field];
    if (slot.fields.includes(field)) return field === "bar" ? undefined : numberAt(source, row, COLUMNS[field], spec);
    refuse(field, `It does not apply to ${entryKey(slot.member, slot.where)}, which takes: ${takes}.`);
    return undefined;
  });
  const bar =
    filled.includes("bar") && slot.fields.includes("bar")
      ? source.at(row, COLUMNS.bar, (cell) => readBar(cell, source.units, FIELD_SPECS.bar))
      : undefined;
  const gap = `${Number(shownValue(LEAST_GAP, FIELD_SPECS.spacing, source.units).toPrecision(2))} ${source.units.size.label}`;
  if (count !== undefined && slot.countStep && count % slot.countStep !== 0)
    refuse(
      "count",
      `Expected a multiple of ${slot.countStep}, so that ${slot.countStep === 2 ? "opposite faces have" : "every face has"} the same bars.`,
    );
  if (spacing !== undefined && bar && slot.list !== "column" && spacing < bar.diameter + LEAST_GAP)
    refuse("spacing", `It leaves less than ${gap} between the bars.`);
  return {
    width,
    count,
    bar,
    spacing: spacing && (spacings.find((offered) => Math.abs(spacing / offered - 1) <= ROUNDING) ?? spacing),
    list: slot.list,
  };
}

/** Reports faults to the source. Rows that enter nothing, or belong to a system that is not run, are left out. */
export function readEntries(source: Source, { slots, running, spacings, advice }: EntryRules): EnteredRow[] {
  const entered: EnteredRow[] = [];
  const idle = new Set<string>();
  for (const [row, cells] of source.rows.entries()) {
    const heading = plain(cells[COLUMNS.system]) === "system" && plain(cells[COLUMNS.member]) === "member";
    if (heading || cells.every(isBlank)) continue;
    const stray = cells.findIndex((cell, column) => column > COLUMNS.spacing && !isBlank(cell));
    if (stray >= 0) source.refuse(row, stray, "Expected an empty cell: the table has seven columns.");
    const system = source.at(row, COLUMNS.system, (cell) => readChoice(cell, Object.keys(slots)));
    if (system === undefined) continue;
    const slot = slotAt(source, row, slots[system], advice?.[system]);
    const entry = slot && entryAt(source, row, slot, spacings);
    if (!slot || !entry) continue;

    const key = entryKey(slot.member, slot.where);
    const earlier = entered.find((other) => other.system === system && other.key === key);
    if (earlier) source.refuse(row, COLUMNS.member, `Row ${earlier.row + 1} of the table enters ${key} too: keep one.`);
    else entered.push({ system, key, entry, row, bearsOn: slot.bearsOn });
    if (!running.includes(system) && !idle.has(system)) {
      idle.add(system);
      source.warn(row, COLUMNS.system, "That system is not in Study_Systems, so its entries were not used.");
    }
  }
  return entered.filter(({ system }) => running.includes(system));
}

export function entryMap(rows: EnteredRow[]): Map<string, Entry> {
  return new Map(rows.map(({ key, entry }) => [key, entry]));
}

/** A member that is checked under several load cases names each in brackets. */
export function isCheckOf(check: Check, { key, bearsOn }: EnteredRow): boolean {
  return check.member === key || check.member.startsWith(`${key} (`) || (bearsOn?.(check) ?? false);
}

/** Every place that a design has is checked, so an entry without a check was not used. */
export function unusedEntryWarnings(rows: EnteredRow[], checks: Check[]): string[] {
  return rows
    .filter((row) => !checks.some((check) => isCheckOf(check, row)))
    .map(({ key, row }) => `Row ${row + 1} of ${ENTRIES_NAME} (${key}) was not used: this grid has no such place.`);
}
