import type { Area, Report } from "../report/model";
import type { CellEdit, CellPlace, RawInput, RawInputs } from "../inputs/cells";
import type { Upgrade } from "../studies/upgrade";

/** Null is a blank cell. Text stays text, even where it looks like a formula or a date. */
export type Entry = string | number | boolean | null;

/** Rows of entries by input name. One cell is `[[value]]`. */
export type NamedValues = Record<string, Entry[][]>;

export interface WriteOptions {
  /** Only after the user has seen the formulas and agreed. */
  replaceFormulas?: boolean;
}

/** A block of cells that the user has selected. */
export interface Selection {
  sheet: string;
  area: Area;
  /** Such as 'My prices'!B2:C9. */
  address: string;
  cells: RawInput;
}

export interface Restoration {
  /** Names that are back on the cells beside their labels. */
  found: string[];
  /** Names that were given new cells. */
  added: string[];
  /** The rest must wait until the user has filled these in, because their defaults depend on them. */
  awaited: string[];
}

/** Changes what the inputs' names refer to. It never changes an entry. */
export interface NameTools {
  /** Restores each name that is missing or refers to deleted cells. */
  restore(): Promise<Restoration>;
  readSelection(): Promise<Selection>;
  point(name: string, selection: Selection): Promise<void>;
  /** The tabs of the input sheets that Slabwise made. Any other sheet is the user's own. */
  inputTabs(): Promise<string[]>;
}

/** What a write waits out: an open cell, or another workbook in front of this one. */
export type Obstacle = "cellEdit" | "otherWorkbook";

/** A chart, a picture or a setting that Excel refused. The numbers do not depend on it. */
export interface Omission {
  /** Such as "the frozen rows". */
  what: string;
  tab: string;
  /** Such as "Excel refused WorksheetFreezePanes.freezeRows". */
  cause: string;
}

export interface WriteState {
  /** Absent when no sheets are being written. `fraction` runs from 0 to 1. */
  progress?: { message: string; fraction: number };
  waitingFor?: Obstacle;
  /** Of the write under way, or of the last. */
  omissions: Omission[];
}

/** Follows the writing of sheets, whichever method of the workbook started it. */
export interface WriteMonitor {
  /** A new object after every change. */
  state(): WriteState;
  subscribe(listener: () => void): () => void;
  /** The write rejects after its present request. Sheets that it has not finished say so. */
  stop(): void;
}

/** How one kind of call went. */
export interface Trial {
  title: string;
  milliseconds: number;
  /** Absent where it worked. */
  fault?: string;
}

export interface SelfTest {
  /** The versions of Excel and of its browser. Nothing about the workbook. */
  setting: { label: string; value: string }[];
  trials: Trial[];
}

/** What the pane needs of an open workbook. Methods reject with a WorkbookError. */
export interface Workbook {
  /** The cells behind each of these names that the workbook has, in any letter case. */
  readInputs(names: string[]): Promise<RawInputs>;
  /** Makes input sheets, replacing or deleting all that Slabwise made before. Ask the user first. */
  writeInputs(report: Report): Promise<void>;
  /** Adds a sheet of the inputs that are newer than the workbook, and stamps it. No entry changes. */
  upgrade(change: Upgrade): Promise<void>;
  /**
   * Fills each named range from its top left cell and blanks the rest of it. Call it only on the user's click.
   * Writes nothing if any name is missing, too small or protected, or holds a formula (FormulasInTheWay).
   */
  writeValues(values: NamedValues, options?: WriteOptions): Promise<void>;
  /**
   * Changes single cells and leaves the rest of their ranges, with the same safeguards as `writeValues`.
   * If it stops half-way and cannot go back (HalfWritten), the last edit's cell says so in place of a value.
   */
  writeCells(edits: CellEdit[], options?: WriteOptions): Promise<void>;
  /** Writes result sheets over those of the last run, and shows the first. */
  writeResults(report: Report): Promise<void>;
  select(place: CellPlace): Promise<void>;
  /** Calls back after any edit that may have changed an input. Resolves to a function that stops listening. */
  onEdit(listener: () => void): Promise<() => void>;
  /** Absent where the user cannot select cells. */
  names?: NameTools;
  /** Absent where sheets are written all at once. */
  writes?: WriteMonitor;
  /** Tries each kind of call on a scratch sheet, which it then removes. Absent outside Excel. */
  selfTest?(): Promise<SelfTest>;
}

/** A fault that the user can act on. The message says what happened and what to do. */
export class WorkbookError extends Error {}

/** Some cells were changed and could not be put back. Writing the same values again finishes the work. */
export class HalfWritten extends WorkbookError {}

/** Nothing was written, because these formulas would have been lost. */
export class FormulasInTheWay extends WorkbookError {
  constructor(readonly cells: { name: string; address: string; formula: string }[]) {
    const addresses = cells.map(({ address }) => address).join(", ");
    super(`Nothing was written, because it would replace a formula in ${addresses}.`);
  }
}
