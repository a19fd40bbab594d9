import type { CellPlace } from "../../inputs/cells";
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
import { writeEdits, writeValues } from "./writeValues";

/** The workbook that the add-in is open in. */
export function officeWorkbook(): Workbook {
  let previous: Promise<unknown> = Promise.resolve();

  /** One job at a time, so that a read never sees half a write and two writes never mix. */
  function inTurn<T>(work: (batch: Batch) => Promise<T>): Promise<T> {
    const result = previous.then(() => runBatch(work));
    previous = Promise.allSettled([result]);
    return result;
  }

  return {
    readInputs: (names) => inTurn((batch) => readNames(batch, names)),
    writeInputs: async (report) => void (await inTurn((batch) => writeReport(batch, report, "input"))),
    upgrade: (change) => inTurn((batch) => upgrade(batch, change)),
    writeValues: (values, options = {}) => inTurn((batch) => writeValues(batch, values, options)),
    writeCells: (edits, options = {}) => inTurn((batch) => writeEdits(batch, edits, options)),
    writeResults: async (report) => void (await inTurn((batch) => writeReport(batch, report, "result"))),
    select: (place) => inTurn((batch) => selectCell(batch, place)),
    onEdit: watchEdits,
    names: {
      restore: () => inTurn(restoreNames),
      readSelection: () => inTurn(readSelection),
      point: (name, selection) => inTurn((batch) => pointName(batch, name, selection)),
      inputTabs: () => inTurn(async (batch) => markedTabs(await surveyWorkbook(batch), "input")),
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
