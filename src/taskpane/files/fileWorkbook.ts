import type { Report } from "../../report/model";
import { INPUT_NAMES } from "../../studies/catalogue";
import type { Upgrade } from "../../studies/upgrade";
import type { CellEdit, RawInputs } from "../../inputs/cells";
import { loadPart } from "../../workbook/loadPart";
import { type NamedValues, type Workbook, WorkbookError, type WriteOptions } from "../../workbook/workbook";
import type * as Xlsx from "../../workbook/xlsx";

export interface WorkbookFile {
  name: string;
  bytes: Uint8Array;
  state: "opened" | "created" | "edited" | "solved";
  /** Inputs that hold formulas, once other cells have changed: only a spreadsheet program can recalculate them. */
  uncalculated: string[];
}

const NEW_NAME = "slabwise.xlsx";

/** Excel never needs this code, and a browser not until its first file. */
function loadXlsx(): Promise<typeof Xlsx> {
  return loadPart(import(/* webpackChunkName: "xlsx" */ "../../workbook/xlsx"));
}

/** An edit for every cell of these inputs. */
function blanking(inputs: RawInputs): CellEdit[] {
  return Object.entries(inputs).flatMap(([name, { place, rows }]) =>
    rows.flatMap((cells, row) =>
      cells.map((_, column) => {
        const cell = place && { ...place, row: place.row + row, column: place.column + column };
        return { name, row, column, place: cell, value: "" };
      }),
    ),
  );
}

function notCells(name: string): WorkbookError {
  return new WorkbookError(`Nothing was written, because ${name} does not name cells in this workbook.`);
}

/** A workbook held in the page's memory. The user's own file is only ever read. */
export class FileWorkbook implements Workbook {
  private readonly listeners = new Set<() => void>();

  /** Without a file, it is empty until `writeInputs`. */
  constructor(private current?: WorkbookFile) {}

  /** Rejects with a WorkbookError unless the file is a workbook with inputs. */
  static async open(file: File): Promise<FileWorkbook> {
    const xlsx = await loadXlsx();
    xlsx.checkFileSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (Object.keys(xlsx.readInputs(bytes, INPUT_NAMES)).length === 0) {
      throw new WorkbookError("The workbook has none of Slabwise's named cells. Start from Create inputs.");
    }
    const name = file.name.replace(/\.\w+$/, "") + xlsx.fileExtension(bytes);
    return new FileWorkbook({ name, bytes, state: "opened", uncalculated: [] });
  }

  /** A new object after every write. */
  readonly file = (): WorkbookFile | undefined => this.current;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  async readInputs(names: string[]): Promise<RawInputs> {
    const file = this.current;
    return file ? (await loadXlsx()).readInputs(file.bytes, names) : {};
  }

  /** Starts a new workbook: nothing of the open one is kept. */
  async writeInputs(report: Report): Promise<void> {
    const bytes = await (await loadXlsx()).newWorkbook(report);
    this.keep({ name: NEW_NAME, bytes, state: "created", uncalculated: [] });
  }

  async upgrade(change: Upgrade): Promise<void> {
    const file = this.required();
    const bytes = await (await loadXlsx()).withUpgrade(file.bytes, change);
    // The answer is the same, so results that were current stay so.
    this.keep({ ...file, bytes, state: file.state === "solved" ? "solved" : "edited" });
  }

  async writeValues(values: NamedValues, options?: WriteOptions): Promise<void> {
    const xlsx = await loadXlsx();
    const { bytes } = this.required();
    const names = Object.keys(values);
    const present = xlsx.readInputs(bytes, names);
    const lacking = names.find((name) => !present[name]?.place);
    if (lacking) throw notCells(lacking);
    // A trial on a copy, which throws if a formula would be lost.
    const calculated = xlsx.calculatedInputs(bytes, names);
    if (calculated.length > 0) xlsx.withCells(bytes, blanking(xlsx.readInputs(bytes, calculated)), options);
    const inputs = Object.fromEntries(names.map((name) => [name, { rows: values[name] }]));
    this.keepEdited(xlsx, xlsx.withInputs(bytes, inputs));
  }

  async writeCells(edits: CellEdit[], options?: WriteOptions): Promise<void> {
    const xlsx = await loadXlsx();
    const lacking = edits.find(({ place }) => !place);
    if (lacking) throw notCells(lacking.name);
    this.keepEdited(xlsx, xlsx.withCells(this.required().bytes, edits, options));
  }

  async writeResults(report: Report): Promise<void> {
    const xlsx = await loadXlsx();
    const file = this.required();
    const bytes = await xlsx.withResults(file.bytes, report);
    // An analysis alone does not bring the main results up to date.
    const stateAfterAnalysis = file.state === "solved" ? "solved" : "edited";
    this.keep({ ...file, bytes, state: report.partial ? stateAfterAnalysis : "solved" });
  }

  select(): Promise<void> {
    return Promise.reject(new WorkbookError("Open the workbook in a spreadsheet program to see the cell."));
  }

  onEdit(listener: () => void): Promise<() => void> {
    return Promise.resolve(this.subscribe(listener));
  }

  private required(): WorkbookFile {
    if (!this.current) throw new WorkbookError("No workbook is open. Create inputs or open a workbook first.");
    return this.current;
  }

  private keepEdited(xlsx: typeof Xlsx, bytes: Uint8Array): void {
    this.keep({ ...this.required(), bytes, state: "edited", uncalculated: xlsx.calculatedInputs(bytes, INPUT_NAMES) });
  }

  private keep(file: WorkbookFile): void {
    this.current = file;
    for (const listener of this.listeners) listener();
  }
}
