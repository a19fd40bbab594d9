import type { CellPlace } from "../../inputs/cells";
import type { Report, Sheet } from "../../report/model";
import { loadPart } from "../loadPart";
import { type Workbook, WorkbookError } from "../workbook";
import { upgrade } from "./addInputs";
import { type Batch, runBatch } from "./batch";
import { pointName, readSelection } from "./pointName";
import { cellAt } from "./ranges";
import { readNames } from "./readNames";
import { restoreNames } from "./restoreNames";
import { markedTabs, surveyWorkbook } from "./survey";
import { watchEdits } from "./watchEdits";
import { writeReport } from "./writeReport";
import { WriteStatus } from "./writeStatus";
import { writeEdits, writeValues } from "./writeValues";

/** Every Excel whose browser can run the pane has this, and the manifest asks for it. */
export const API_LEVEL = "1.12";

/** An older Excel can still open the pane through a manifest that was installed earlier. */
export function isRecentEnough(): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", API_LEVEL);
}

/** The workbook that the add-in is open in. */
export function officeWorkbook(): Workbook {
  const status = new WriteStatus();
  let previous: Promise<unknown> = Promise.resolve();

  /** One job at a time, so that a read never sees half a write and two writes never mix. */
  function inTurn<T>(job: () => Promise<T>): Promise<T> {
    const result = previous.then(job);
    previous = Promise.allSettled([result]);
    return result;
  }

  function batchInTurn<T>(work: (batch: Batch) => Promise<T>): Promise<T> {
    return inTurn(() => runBatch(work));
  }

  async function write(report: Report, role: Sheet["role"]): Promise<void> {
    await writeReport(status, report, role);
  }

  return {
    readInputs: (names) => batchInTurn((batch) => readNames(batch, names)),
    writeInputs: (report) => inTurn(() => write(report, "input")),
    upgrade: (change) => batchInTurn((batch) => upgrade(batch, status, change)),
    writeValues: (values, options = {}) => batchInTurn((batch) => writeValues(batch, values, options)),
    writeCells: (edits, options = {}) => batchInTurn((batch) => writeEdits(batch, edits, options)),
    writeResults: (report) => inTurn(() => write(report, "result")),
    select: (place) => batchInTurn((batch) => selectCell(batch, place)),
    onEdit: (listener) => watchEdits(listener, status),
    names: {
      restore: () => batchInTurn((batch) => restoreNames(batch, status)),
      readSelection: () => batchInTurn(readSelection),
      point: (name, selection) => batchInTurn((batch) => pointName(batch, name, selection)),
      inputTabs: () => batchInTurn(async (batch) => markedTabs(await surveyWorkbook(batch), "input")),
    },
    writes: status,
    async selfTest() {
      const { runSelfTest } = await loadPart(import(/* webpackChunkName: "selfTest" */ "./selfTest/runSelfTest"));
      return inTurn(() => runSelfTest(status));
    },
  };
}

async function selectCell(batch: Batch, { sheet, row, column }: CellPlace): Promise<void> {
  const worksheet = batch.workbook.worksheets.getItemOrNullObject(sheet).load("visibility");
  await batch.sync();
  if (worksheet.isNullObject) {
    throw new WorkbookError(`The sheet "${sheet}" has been renamed or deleted. Run again to find the cell.`);
  }
  if (worksheet.visibility !== "Visible") {
    throw new WorkbookError(`The sheet "${sheet}" is hidden. Right-click any tab and choose Unhide to see the cell.`);
  }
  worksheet.activate();
  cellAt(worksheet, row, column).select();
}
