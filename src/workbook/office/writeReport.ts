import type { NamedArea, Report, Sheet } from "../../report/model";
import { freeSheetName, markName, NOT_IN_LAST_RUN } from "../marks";
import { type Batch, supports } from "./batch";
import { protectedSheetsError, protectedWorkbookError } from "./errors";
import { cellAt, rangeAt } from "./ranges";
import { addDropDowns, clearSheet, removeNotice, setUpPage, showNotice, sizeSheet } from "./sheetLayout";
import { type MarkedSheet, type Survey, surveyWorkbook } from "./survey";
import { writeRows } from "./writeCells";
import { writeCharts } from "./writeCharts";
import { removeDrawings, withinReach, writeDrawings } from "./writeDrawings";

const INCOMPLETE = {
  input: "INCOMPLETE: Slabwise has not finished writing this sheet. Create the inputs again.",
  result: "INCOMPLETE: Slabwise has not finished writing these results. Do not use them.",
};

const INCOMPLETE_ADDITION = "INCOMPLETE: Slabwise has not finished writing this sheet. Delete it, and try again.";

/** A sheet of the report and the tab that shows it. */
export interface Page {
  sheet: Sheet;
  worksheet: Excel.Worksheet;
  hidden: boolean;
}

/**
 * Excel does not undo a request that fails part-way. So each sheet carries a notice in place of its top row
 * from before the first change until after the last, and writing again repairs whatever was left.
 */
export async function writeReport(batch: Batch, report: Report, role: Sheet["role"]): Promise<Page[]> {
  const { sheets, partial, staleNames = [] } = report;
  const notice = partial && role === "input" ? INCOMPLETE_ADDITION : INCOMPLETE[role];
  const survey = await surveyWorkbook(batch);
  const reused = survey.marked.filter((marked) => sheets.some((sheet) => isTabOf(sheet, marked)));
  const leftOver = survey.marked.filter(
    (marked) => !partial && role === "result" && marked.role === "result" && !reused.includes(marked),
  );
  const stale = survey.marked.filter(
    (marked) => !partial && role === "input" && marked.role === "input" && !reused.includes(marked),
  );
  const overwritten = [...reused, ...leftOver].map(({ worksheet }) => worksheet);

  const locked = [...overwritten, ...stale.map(({ worksheet }) => worksheet)].filter(
    ({ protection }) => protection.protected,
  );
  if (locked.length > 0) throw protectedSheetsError(locked.map(({ name }) => name));
  if (survey.structureProtected && (reused.length < sheets.length || stale.length > 0)) throw protectedWorkbookError();

  for (const worksheet of overwritten) showNotice(worksheet, notice);
  for (const worksheet of overwritten) {
    removeDrawings(worksheet);
    clearSheet(worksheet);
    showNotice(worksheet, notice);
  }
  const pages = sheets.map((sheet) => openPage(batch, survey, withinReach(sheet), notice));
  if (role === "result" && !partial) for (const name of survey.resultNames) deleteName(survey, name);
  for (const name of [...staleNames, ...stale.map(markName)]) deleteName(survey, name);
  for (const { sheet, worksheet } of pages) for (const name of sheet.names) defineName(batch, survey, worksheet, name);
  for (const { worksheet } of stale) worksheet.delete();
  await batch.sync();

  for (const { sheet, worksheet } of pages) {
    await writeRows(batch, worksheet, sheet.rows.slice(1), 1);
    await sizeSheet(batch, worksheet, sheet);
    addDropDowns(worksheet, sheet);
  }
  await writeCharts(batch, pages);
  for (const page of pages) await writeDrawings(batch, page);
  await batch.sync();
  await setUpPrinting(batch, pages);

  for (const { worksheet } of leftOver) showNotice(worksheet, NOT_IN_LAST_RUN);
  // The first sheet gives the answer, so it is the last to look finished.
  for (const { sheet, worksheet } of [...pages].reverse()) {
    removeNotice(worksheet);
    await writeRows(batch, worksheet, sheet.rows.slice(0, 1), 0);
  }
  showFirst(pages);
  return pages;
}

function isTabOf(sheet: Sheet, marked: MarkedSheet): boolean {
  return markName(sheet).toLowerCase() === markName(marked).toLowerCase();
}

/** The sheet's tab from last time, or a new one with its mark. */
function openPage(batch: Batch, survey: Survey, sheet: Sheet, notice: string): Page {
  const existing = survey.marked.find((marked) => isTabOf(sheet, marked))?.worksheet;
  if (existing) return { sheet, worksheet: existing, hidden: existing.visibility !== "Visible" };

  const tabName = freeSheetName(sheet.name, survey.tabNames);
  survey.tabNames.push(tabName);
  deleteName(survey, markName(sheet));
  const worksheet = batch.workbook.worksheets.add(tabName);
  batch.workbook.names.add(markName(sheet), cellAt(worksheet, 0, 0)).visible = false;
  showNotice(worksheet, notice);
  return { sheet, worksheet, hidden: false };
}

function deleteName({ names }: Survey, name: string): void {
  names.get(name.toLowerCase())?.delete();
  names.delete(name.toLowerCase());
}

export function defineName(batch: Batch, survey: Survey, worksheet: Excel.Worksheet, { name, area }: NamedArea): void {
  deleteName(survey, name);
  batch.workbook.names.add(name, rangeAt(worksheet, area));
}

async function setUpPrinting(batch: Batch, pages: Page[]): Promise<void> {
  if (!supports("1.9")) return;
  for (const { sheet, worksheet } of pages) setUpPage(worksheet, sheet);
  try {
    await batch.sync();
  } catch (error) {
    // Desktop Excel asks the printer about page settings and may fail where there is none. The results still stand.
    if (!(error instanceof OfficeExtension.Error)) throw error;
  }
}

function showFirst(pages: Page[]): void {
  const first = pages.find(({ hidden }) => !hidden)?.worksheet;
  if (!first) return;
  first.activate();
  cellAt(first, 0, 0).select();
}
