/** Changing workbook-level names. */
import type { Area, NamedArea } from "../../report/model";
import type { Batch } from "./batch";
import { findName } from "./names";
import { rangeAt } from "./ranges";
import type { Survey } from "./survey";

/** A copy of a sheet has sheet-level twins of its names. While it is the active sheet, Excel takes a name for its twin. */
function leaveTwins({ worksheets, marked }: Survey, name: string): void {
  const hasTwin = (worksheet: Excel.Worksheet): boolean => findName(worksheet.names, name) !== undefined;
  if (!worksheets.some(hasTwin)) return;
  const oursFirst = [...marked.map(({ worksheet }) => worksheet), ...worksheets];
  oursFirst.find((worksheet) => worksheet.visibility === "Visible" && !hasTwin(worksheet))?.activate();
}

export function deleteName(survey: Survey, name: string): void {
  const key = name.toLowerCase();
  if (!survey.names.has(key)) return;
  leaveTwins(survey, name);
  survey.names.get(key)?.delete();
  survey.names.delete(key);
}

export function addName(batch: Batch, survey: Survey, name: string, range: Excel.Range): Excel.NamedItem {
  if (survey.names.has(name.toLowerCase())) deleteName(survey, name);
  else leaveTwins(survey, name);
  return batch.workbook.names.add(name, range);
}

function sameArea(a: Area, b: Area): boolean {
  return a.row === b.row && a.column === b.column && a.rows === b.rows && a.columns === b.columns;
}

/** A result's name that is already right is left alone. */
export function defineName(batch: Batch, survey: Survey, worksheet: Excel.Worksheet, { name, area }: NamedArea): void {
  const present = survey.resultNames.get(name.toLowerCase());
  if (present?.worksheet === worksheet && sameArea(present.area, area)) return;
  addName(batch, survey, name, rangeAt(worksheet, area));
}
