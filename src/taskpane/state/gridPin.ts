import type { GridLine, GridTable } from "../../report/outcome";
import { PINS } from "../../studies/building/inputs";
import { type RawCell, type RawInputs, unlabelled } from "../../inputs/cells";
import { isBlank } from "../../inputs/readCell";
import type { NamedValues } from "../../workbook/workbook";
import { fingerprint } from "./fingerprint";

/** Numbers of spans. Null leaves that direction to the search. */
export interface GridPin {
  x: number | null;
  y: number | null;
}

export const NO_PIN: GridPin = { x: null, y: null };

const [PIN_X, PIN_Y] = [PINS.spansX.name, PINS.spansY.name];

export function pinValues({ x, y }: GridPin): NamedValues {
  return { [PIN_X]: [[x]], [PIN_Y]: [[y]] };
}

function spansIn(found: RawCell | undefined): number | null {
  const cell = unlabelled(found);
  if (isBlank(cell) || (typeof cell !== "number" && typeof cell !== "string")) return null;
  return Number.isInteger(Number(cell)) ? Number(cell) : null;
}

export function pinOf(inputs: RawInputs): GridPin {
  return { x: spansIn(inputs[PIN_X]?.rows[0]?.[0]), y: spansIn(inputs[PIN_Y]?.rows[0]?.[0]) };
}

export function isPinned({ x, y }: GridPin): boolean {
  return x !== null || y !== null;
}

export function pinText({ x, y }: GridPin): string {
  if (x !== null && y !== null) return `${x} × ${y} spans`;
  return x !== null ? `${x} spans along X` : `${y} spans along Y`;
}

/** A listed direction is left as it is. */
export function pinAt(x: GridLine, y: GridLine): GridPin {
  return { x: x.listed ? null : x.spans, y: y.listed ? null : y.spans };
}

/** The grid tables on show, and the inputs that they hold for. */
export interface GridSurvey {
  tables: GridTable[];
  /** Of every input but the grid's pins. */
  basis: string;
  /** Made with the grid left free. */
  complete: boolean;
}

/** A pinned run compares no other grid, so the free run's tables stay for as long as nothing else changes. */
export function nextSurvey(earlier: GridSurvey | undefined, inputs: RawInputs, tables: GridTable[]): GridSurvey {
  const others = Object.entries(inputs).filter(([name]) => name !== PIN_X && name !== PIN_Y);
  const basis = fingerprint(Object.fromEntries(others));
  const pinned = isPinned(pinOf(inputs));
  if (pinned && earlier?.complete && earlier.basis === basis) return earlier;
  const worthShowing = tables.filter(({ x, y }) => x.length * y.length > 1);
  return { tables: worthShowing, basis, complete: !pinned && worthShowing.length > 0 };
}
