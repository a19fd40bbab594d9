/** Emptying a sheet. Deleting it instead would break the user's references to it. */
import { STYLES } from "../../report/styles";
import { cellAt } from "./ranges";

/** Tells our pictures from any that the user has added. */
export const PICTURE_NAME = "Slabwise drawing";

/** What `clearSheet` needs to know. */
export function loadContents(worksheet: Excel.Worksheet): void {
  worksheet.autoFilter.load("enabled");
  worksheet.charts.load("items/id");
  worksheet.shapes.load("items/id,items/name");
}

export function isOurPicture({ name }: Excel.Shape): boolean {
  return name.startsWith(PICTURE_NAME);
}

export function clearSheet(worksheet: Excel.Worksheet): void {
  // Under a filter, values can land in the wrong rows.
  if (worksheet.autoFilter.enabled) worksheet.autoFilter.remove();
  for (const shape of worksheet.shapes.items.filter(isOurPicture)) shape.delete();
  for (const chart of worksheet.charts.items) chart.delete();
  // On the whole sheet, these would go through a million rows.
  const used = worksheet.getUsedRange().untrack();
  used.unmerge();
  used.dataValidation.clear();
  used.format.useStandardHeight = true;
  used.format.useStandardWidth = true;
  worksheet.getRange().untrack().clear("All");
}

/** One line in A1. */
export function showNotice(worksheet: Excel.Worksheet, notice: string): void {
  const cell = cellAt(worksheet, 0, 0);
  cell.values = [[notice]];
  cell.format.font.bold = true;
  cell.format.font.color = STYLES.alarm.colour;
}
