import type { Area } from "../../report/model";
import { INPUT_NAMES, inputsOf } from "../../studies/catalogue";
import { cellAddress, placeAddress } from "../../inputs/cells";
import { statedKind } from "../../studies/lostInputs";
import { type Selection, WorkbookError } from "../workbook";
import type { Batch } from "./batch";
import { defineName } from "./defineName";
import { flagHome, homesOf, overlaps, readSheets } from "./homes";
import { areaOf, POSITION, sheetNameOf } from "./ranges";
import { readNames, readRanges } from "./readNames";
import { markedTabs, surveyWorkbook } from "./survey";

/** Kept beyond the last entry of whole columns or rows. The bill's formulas would otherwise go through a million. */
const SPARE = 50;

function clipped(area: Area, used: Area): Area {
  return {
    ...area,
    rows: Math.min(area.rows, used.row + used.rows + SPARE - area.row),
    columns: Math.min(area.columns, used.column + used.columns + SPARE - area.column),
  };
}

function addressOf(sheet: string, { row, column, rows, columns }: Area): string {
  const first = placeAddress({ sheet, row, column });
  return rows * columns === 1 ? first : `${first}:${cellAddress(row + rows - 1, column + columns - 1)}`;
}

export async function readSelection(batch: Batch): Promise<Selection> {
  const resultTabs = markedTabs(await surveyWorkbook(batch), "result");
  const selected = batch.workbook.getSelectedRange().load(POSITION);
  const used = selected.getUsedRangeOrNullObject(true).load(POSITION);
  await batch.sync();

  const sheet = sheetNameOf(selected);
  if (resultTabs.includes(sheet)) {
    throw new WorkbookError(`"${sheet}" is a result sheet, which each run clears. Select cells on another sheet.`);
  }
  const whole = areaOf(selected);
  const area = clipped(whole, used.isNullObject ? { ...whole, rows: 1, columns: 1 } : areaOf(used));
  const worksheet = batch.workbook.worksheets.getItem(sheet);
  const range = worksheet.getRangeByIndexes(area.row, area.column, area.rows, area.columns).load(POSITION);
  await batch.sync();
  const { cells } = await readRanges(batch, new Map([["cells", range]]));
  return { sheet, area, address: addressOf(sheet, area), cells };
}

export async function pointName(batch: Batch, name: string, { sheet, area }: Selection): Promise<void> {
  const input = inputsOf(statedKind(await readNames(batch, INPUT_NAMES))).find((known) => known.name === name);
  const survey = await surveyWorkbook(batch);
  if (!input || !survey.tabNames.includes(sheet)) {
    throw new WorkbookError("The workbook has changed since the cells were read. Select them again.");
  }
  const homes = homesOf(await readSheets(batch, markedTabs(survey, "input")), input);
  defineName(batch, survey, batch.workbook.worksheets.getItem(sheet), { name, area });
  for (const home of homes) flagHome(home, home.worksheet.name !== sheet || !overlaps(home.area, area));
}
