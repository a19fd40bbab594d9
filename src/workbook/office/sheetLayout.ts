import type { Sheet } from "../../report/model";
import { STYLES } from "../../report/styles";
import { type Batch, supports } from "./batch";
import { equalRuns } from "./blocks";
import { cellAt, rangeAt } from "./ranges";

/** Points. Excel refuses more. */
const TALLEST_ROW = 409;
/** Bytes that sizing one run of rows takes in a request, at most. */
const SIZING_BYTES = 1000;
/** Excel's list of choices holds no more characters. */
const LONGEST_LIST = 255;
/** The API documents no "as many pages as it takes". */
const AMPLE_PAGES = 999;

/** Excel's default font has digits 7 pixels wide, a column has 5 pixels of padding, and a pixel is 0.75 points. */
function widthInPoints(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

/** Empties a sheet whose charts are loaded. Deleting it instead would break the user's references to it. */
export function clearSheet(worksheet: Excel.Worksheet): void {
  for (const chart of worksheet.charts.items) chart.delete();
  const everything = worksheet.getRange();
  everything.unmerge();
  everything.clear("All");
  if (supports("1.8")) everything.dataValidation.clear();
  everything.format.useStandardHeight = true;
  everything.format.useStandardWidth = true;
  worksheet.freezePanes.unfreeze();
}

/** One line in A1. */
export function showNotice(worksheet: Excel.Worksheet, notice: string): void {
  const cell = cellAt(worksheet, 0, 0);
  cell.values = [[notice]];
  cell.format.font.bold = true;
  cell.format.font.color = STYLES.alarm.colour;
  cell.format.wrapText = false;
}

export function removeNotice(worksheet: Excel.Worksheet): void {
  cellAt(worksheet, 0, 0).clear("All");
}

export async function sizeSheet(batch: Batch, worksheet: Excel.Worksheet, sheet: Sheet): Promise<void> {
  for (const { start, count, value } of equalRuns(sheet.columnWidths)) {
    rangeAt(worksheet, { row: 0, column: start, rows: 1, columns: count }).format.columnWidth = widthInPoints(value);
  }
  for (const { start, count, value } of equalRuns(sheet.rows.map(({ height }) => Math.min(height, TALLEST_ROW)))) {
    rangeAt(worksheet, { row: start, column: 0, rows: count, columns: 1 }).format.rowHeight = value;
    await batch.queued(SIZING_BYTES);
  }
  if (sheet.frozenRows > 0) worksheet.freezePanes.freezeRows(sheet.frozenRows);
  if (supports("1.8")) worksheet.showGridlines = false;
}

export function addDropDowns(worksheet: Excel.Worksheet, { dropDowns }: Sheet): void {
  if (!supports("1.8")) return;
  for (const { area, choices } of dropDowns) {
    const source = choices.join(",");
    if (source.length > LONGEST_LIST) continue;
    const { dataValidation } = rangeAt(worksheet, area);
    dataValidation.rule = { list: { inCellDropDown: true, source } };
    // The list only offers. The input reader judges, and it accepts other spellings.
    dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
  }
}

/** Needs ExcelApi 1.9. */
export function setUpPage(worksheet: Excel.Worksheet, { orientation, frozenRows, pageBreaks }: Sheet): void {
  const { pageLayout } = worksheet;
  pageLayout.orientation = orientation === "landscape" ? "Landscape" : "Portrait";
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: AMPLE_PAGES };
  if (frozenRows > 0) pageLayout.setPrintTitleRows(worksheet.getRange(`1:${frozenRows}`));
  if (pageBreaks) worksheet.horizontalPageBreaks.removePageBreaks();
  for (const row of pageBreaks ?? []) worksheet.horizontalPageBreaks.add(cellAt(worksheet, row, 0));
  pageLayout.paperSize = "A4";
}
