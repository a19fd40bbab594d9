/** The first step of a write: every sheet that it concerns is emptied and marked as incomplete, and the names are set. */
import type { Report, Sheet } from "../../report/model";
import { freeSheetName, markName, NOT_IN_LAST_RUN } from "../marks";
import type { Batch } from "./batch";
import { clearSheet, isOurPicture, loadContents, showNotice } from "./clearSheet";
import { addName, defineName, deleteName } from "./defineName";
import { protectedSheetsError, protectedWorkbookError } from "./errors";
import { cellAt } from "./ranges";
import { type MarkedSheet, type Survey, surveyWorkbook } from "./survey";

const INCOMPLETE = {
  input: "INCOMPLETE: Slabwise has not finished writing this sheet. Create the inputs again.",
  result: "INCOMPLETE: Slabwise has not finished writing these results. Do not use them.",
};

const INCOMPLETE_ADDITION = "INCOMPLETE: Slabwise has not finished writing this sheet. Delete it, and try again.";

/** A sheet of the report and the worksheet that shows it. Plain data, so that it outlasts a failed request. */
export interface Tab {
  sheet: Sheet;
  id: string;
  name: string;
  hidden: boolean;
  /** An earlier write made it. */
  reused: boolean;
  /** The ids of the shapes that the user has put on it. */
  usersShapes: string[];
}

/** What becomes of the worksheets that earlier writes made. */
interface Fates {
  reused: MarkedSheet[];
  /** Results that this run does not have. */
  emptied: MarkedSheet[];
  /** Another study's inputs. */
  deleted: MarkedSheet[];
}

function isTabOf(sheet: Sheet, marked: MarkedSheet): boolean {
  return markName(sheet).toLowerCase() === markName(marked).toLowerCase();
}

function fatesOf({ marked }: Survey, { sheets, partial }: Report, role: Sheet["role"]): Fates {
  const reused = sheets.flatMap((sheet) => marked.filter((earlier) => isTabOf(sheet, earlier)));
  const others = partial ? [] : marked.filter((earlier) => earlier.role === role && !reused.includes(earlier));
  return role === "result" ? { reused, emptied: others, deleted: [] } : { reused, emptied: [], deleted: others };
}

function worksheetsOf(...lists: MarkedSheet[][]): Excel.Worksheet[] {
  return lists.flat().map(({ worksheet }) => worksheet);
}

/** A new worksheet with its mark. */
function addWorksheet(batch: Batch, survey: Survey, sheet: Sheet, notice: string): Excel.Worksheet {
  const tabName = freeSheetName(sheet.name, survey.tabNames);
  survey.tabNames.push(tabName);
  const worksheet = batch.workbook.worksheets.add(tabName);
  addName(batch, survey, markName(sheet), cellAt(worksheet, 0, 0)).visible = false;
  showNotice(worksheet, notice);
  return worksheet.load(["id", "name", "visibility"]);
}

function obsoleteNames(survey: Survey, { sheets, partial, staleNames = [] }: Report, role: Sheet["role"]): string[] {
  const wanted = new Set(sheets.flatMap(({ names }) => names.map(({ name }) => name.toLowerCase())));
  const earlier = role === "result" && !partial ? [...survey.resultNames.keys()] : [];
  return [...earlier.filter((name) => !wanted.has(name)), ...staleNames];
}

export async function openTabs(batch: Batch, report: Report, role: Sheet["role"]): Promise<Tab[]> {
  const survey = await surveyWorkbook(batch);
  const { reused, emptied, deleted } = fatesOf(survey, report, role);
  const overwritten = worksheetsOf(reused, emptied);
  const changed = worksheetsOf(reused, emptied, deleted);
  for (const worksheet of changed) worksheet.protection.load("protected");
  overwritten.forEach(loadContents);
  await batch.sync();

  const locked = changed.filter(({ protection }) => protection.protected);
  if (locked.length > 0) throw protectedSheetsError(locked.map(({ name }) => name));
  const changesStructure = reused.length < report.sheets.length || deleted.length > 0;
  if (survey.structureProtected && changesStructure) throw protectedWorkbookError();

  const notice = report.partial && role === "input" ? INCOMPLETE_ADDITION : INCOMPLETE[role];
  // Every title goes before any sheet is emptied, because one sheet's formulas read another's cells.
  for (const worksheet of overwritten) cellAt(worksheet, 0, 0).values = [[notice]];
  for (const marked of [...reused, ...emptied]) {
    clearSheet(marked.worksheet);
    showNotice(marked.worksheet, reused.includes(marked) ? notice : NOT_IN_LAST_RUN);
  }
  const opened = report.sheets.map((sheet) => {
    const earlier = reused.find((marked) => isTabOf(sheet, marked))?.worksheet;
    const usersShapes = earlier?.shapes.items.filter((shape) => !isOurPicture(shape)).map(({ id }) => id) ?? [];
    const worksheet = earlier ?? addWorksheet(batch, survey, sheet, notice);
    return { sheet, worksheet, usersShapes, reused: earlier !== undefined };
  });
  for (const name of [...obsoleteNames(survey, report, role), ...deleted.map(markName)]) deleteName(survey, name);
  for (const { sheet, worksheet } of opened) for (const name of sheet.names) defineName(batch, survey, worksheet, name);
  for (const worksheet of worksheetsOf(deleted)) worksheet.delete();
  await batch.sync();

  return opened.map(({ worksheet, ...tab }) => ({
    ...tab,
    id: worksheet.id,
    name: worksheet.name,
    hidden: worksheet.visibility !== "Visible",
  }));
}

export function worksheetOf(batch: Batch, { id }: Pick<Tab, "id">): Excel.Worksheet {
  return batch.workbook.worksheets.getItem(id);
}
