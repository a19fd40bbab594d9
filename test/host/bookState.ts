import type { Area } from "../../src/report/model";
import { cellArea, mapArea, parseArea } from "./areas";
import { calculate } from "./formulas";
import { refuse } from "./members";
import { type NameState, SheetState, type Target } from "./sheetState";
import type { Value } from "./typing";

/** The client library's numbers for the events that the host raises. */
export const EVENT = { changed: 10, deleted: 15 };
export const WHOLE_WORKBOOK = "Workbook";

export interface HostEvent {
  type: number;
  target: string;
  worksheetId: string;
}

export const ENGLISH = { listSeparator: ",", decimalSign: ".", deleted: "#REF!" };
export const GERMAN = { listSeparator: ";", decimalSign: ",", deleted: "#BEZUG!" };
export const SPANISH = { ...GERMAN, deleted: "#¡REF!" };

/** "documented" is an Excel that gives the error code InactiveWorkbook. */
export type Behind = "windows" | "mac" | "documented";

const CELL_REFERENCE = /^\$?[A-Z]{1,3}\$?\d+(:\$?[A-Z]{1,3}\$?\d+)?$/i;

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function targetOf({ refersTo }: NameState): Target | undefined {
  return typeof refersTo === "object" && "sheet" in refersTo ? refersTo : undefined;
}

export class BookState {
  sheets: SheetState[] = [];
  names: NameState[] = [];
  structureProtected = false;
  hasPrinter = true;
  /** A formula is worked out as the add-in enters it, and then only when its sheet is calculated. */
  manualCalculation = false;
  /** Another workbook is in front, and this is how Excel shows it. */
  behind?: Behind;
  /** Desktop Excel uses the user's own in lists of areas and in the formulas of names. */
  language = ENGLISH;
  selection: Target;
  /** Several blocks, as with Ctrl and the mouse. */
  severalSelected = false;
  /** "type target" of each event that the add-in has asked for. */
  readonly subscriptions = new Set<string>();
  private readonly pendingEvents = new Map<string, HostEvent>();
  private lastId = 0;

  constructor() {
    this.selection = { sheet: this.addSheet("Sheet1"), area: cellArea(0, 0) };
  }

  newId(): string {
    return `{${++this.lastId}}`;
  }

  findSheet(key: string): SheetState | undefined {
    return this.sheets.find(({ id, name }) => id === key || sameName(name, key));
  }

  sheet(key: string): SheetState {
    return this.findSheet(key) ?? refuse("ItemNotFound", `No sheet is called ${key}.`);
  }

  addSheet(name: string): SheetState {
    if (this.structureProtected) refuse("AccessDenied");
    if (!/^[^:\\/?*[\]]{1,31}$/.test(name)) refuse("InvalidArgument", `${name} is no sheet name.`);
    if (this.findSheet(name)) refuse("ItemAlreadyExists");
    const sheet = new SheetState(this.newId(), name);
    this.sheets.push(sheet);
    return sheet;
  }

  deleteSheet(sheet: SheetState): void {
    this.sheets = this.sheets.filter((other) => other !== sheet);
    for (const name of this.names) if (targetOf(name)?.sheet === sheet) name.refersTo = "#REF!";
    this.raise(EVENT.deleted, sheet);
  }

  findName(wanted: string): NameState | undefined {
    return this.names.find(({ name }) => sameName(name, wanted));
  }

  addName(name: string, refersTo: NameState["refersTo"]): NameState {
    if (!/^[\p{L}_][\p{L}\d_.]*$/u.test(name) || CELL_REFERENCE.test(name)) refuse("InvalidArgument", name);
    const hasActiveTwin = this.selection.sheet.names.some((twin) => sameName(twin.name, name));
    if (this.findName(name) || hasActiveTwin) refuse("ItemAlreadyExists");
    const added = { name, refersTo, visible: true };
    this.names.push(added);
    return added;
  }

  /** `known` holds the results so far, so that one reading works each formula out once. */
  values({ sheet, area }: Target, known = new Map<string, Value>()): Value[][] {
    return mapArea(area, (row, column) => {
      const { value, formula, held } = sheet.content(row, column);
      return formula === undefined ? value : (held ?? this.calculate(formula, sheet, known));
    });
  }

  /** These cells see one another's new results, and the held results of all others. */
  recalculate(sheet: SheetState, cells: Area[]): void {
    if (!this.manualCalculation) return;
    const known = new Map<string, Value>();
    for (const { row, column } of cells) sheet.hold(row, column, undefined);
    for (const area of cells) sheet.hold(area.row, area.column, this.values({ sheet, area }, known)[0][0]);
  }

  nameValues({ refersTo }: NameState, known = new Map<string, Value>()): Value[][] {
    if (typeof refersTo === "string") return [[this.calculate(refersTo, this.sheets[0], known)]];
    return Array.isArray(refersTo) ? refersTo : this.values(refersTo, known);
  }

  raise(type: number, sheet: SheetState): void {
    if (!this.subscriptions.has(`${type} ${WHOLE_WORKBOOK}`)) return;
    this.pendingEvents.set(`${type} ${sheet.id}`, { type, target: WHOLE_WORKBOOK, worksheetId: sheet.id });
  }

  takeEvents(): HostEvent[] {
    const events = [...this.pendingEvents.values()];
    this.pendingEvents.clear();
    return events;
  }

  private calculate(formula: string, sheet: SheetState, known: Map<string, Value>): Value {
    const key = `${sheet.id} ${formula}`;
    const value =
      known.get(key) ??
      calculate(formula, (reference) => {
        if (CELL_REFERENCE.test(reference)) return this.values({ sheet, area: parseArea(reference) }, known);
        const name = this.findName(reference);
        return name ? this.nameValues(name, known) : [[{ error: "#NAME?" }]];
      });
    known.set(key, value);
    return value;
  }
}
