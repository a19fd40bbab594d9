/** How a sheet is viewed and printed. */
import type { Sheet } from "../../report/model";
import type { Tab } from "./openTabs";
import type { Ornament } from "./ornaments";
import { cellAt, rangeAt } from "./ranges";

/** Excel's list of choices holds no more characters. */
const LONGEST_LIST = 255;
/** The API documents no "as many pages as it takes". */
const AMPLE_PAGES = 999;

function freezeRows({ freezePanes }: Excel.Worksheet, { sheet, reused }: Tab): void {
  if (reused) freezePanes.unfreeze();
  if (sheet.frozenRows > 0) freezePanes.freezeRows(sheet.frozenRows);
}

function addDropDowns(worksheet: Excel.Worksheet, { dropDowns }: Sheet): void {
  for (const { area, choices } of dropDowns) {
    const source = choices.join(",");
    if (source.length > LONGEST_LIST) continue;
    const { dataValidation } = rangeAt(worksheet, area);
    dataValidation.rule = { list: { inCellDropDown: true, source } };
    // The list only offers. The input reader judges, and it accepts other spellings.
    dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
  }
}

export function viewSettings(tab: Tab): Ornament[] {
  const { sheet, reused } = tab;
  const settings: Ornament[] = [
    { tab, what: "the hiding of grid lines", add: (worksheet) => void (worksheet.showGridlines = false) },
  ];
  if (reused || sheet.frozenRows > 0) {
    settings.push({ tab, what: "the frozen rows", add: (worksheet) => freezeRows(worksheet, tab) });
  }
  if (sheet.dropDowns.length > 0) {
    settings.push({ tab, what: "the drop-down lists", add: (worksheet) => addDropDowns(worksheet, sheet) });
  }
  return settings;
}

export function pageSetUp(tab: Tab): Ornament {
  const { orientation, frozenRows, pageBreaks } = tab.sheet;
  function add(worksheet: Excel.Worksheet): void {
    const { pageLayout } = worksheet;
    pageLayout.orientation = orientation === "landscape" ? "Landscape" : "Portrait";
    pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: AMPLE_PAGES };
    if (frozenRows > 0) pageLayout.setPrintTitleRows(worksheet.getRange(`1:${frozenRows}`).untrack());
    if (pageBreaks) worksheet.horizontalPageBreaks.removePageBreaks();
    for (const row of pageBreaks ?? []) worksheet.horizontalPageBreaks.add(cellAt(worksheet, row, 0));
    // Last, because desktop Excel asks the printer about it and may fail where there is none.
    pageLayout.paperSize = "A4";
  }
  return { tab, what: "part of the page set-up", add };
}

export function bringingForward(tab: Tab): Ornament {
  function add(worksheet: Excel.Worksheet): void {
    worksheet.activate();
    cellAt(worksheet, 0, 0).select();
  }
  return { tab, what: "the jump to the top of the sheet", add };
}
