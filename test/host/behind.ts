import type { BookState } from "./bookState";
import { refuse } from "./members";

/** Microsoft's list of the calls that fail while another workbook is in front, with their errors. */
const REFUSALS: Record<string, string> = {
  "Range.select": "GeneralException",
  "Workbook.getSelectedRange": "InvalidSelection",
  "Worksheet.activate": "GeneralException",
  "Worksheet.delete": "InvalidSelection",
  "Worksheet.gridlines": "GeneralException",
  "WorksheetCollection.add": "GeneralException",
  "WorksheetFreezePanes.freezeRows": "GeneralException",
  "WorksheetFreezePanes.unfreeze": "GeneralException",
};

export function refuseIfBehind({ behind }: BookState, call: string): void {
  if (behind && call in REFUSALS) refuse(behind === "documented" ? "InactiveWorkbook" : REFUSALS[call]);
}
