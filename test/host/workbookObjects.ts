import { areaAddress, cellArea, parseArea, WHOLE_SHEET } from "./areas";
import { type BookState, EVENT, WHOLE_WORKBOOK } from "./bookState";
import { chartCollection } from "./chartObjects";
import { areasObject } from "./formatObjects";
import { child, type HostObject, type Member, recorded, refuse } from "./members";
import { nameCollection } from "./nameObjects";
import { type RangeObject, rangeObject } from "./rangeObject";
import { shapeCollection } from "./shapeObjects";
import type { SheetState } from "./sheetState";

export function workbookObject(book: BookState): HostObject {
  const members: Record<string, Member> = {
    Worksheets: { get: () => sheetCollection(book) },
    Names: { get: () => nameCollection(book) },
    GetSelectedRange: {
      call: () => (book.severalSelected ? refuse("InvalidSelection") : rangeObject(book, book.selection)),
    },
    Protection: child("WorkbookProtection", { Protected: { get: () => book.structureProtected } }, "1.7"),
  };
  return { kind: "Workbook", members };
}

function eventMembers(book: BookState, event: string, subscription: string, since: string): Record<string, Member> {
  return {
    [`_Register${event}Event`]: { since, call: () => void book.subscriptions.add(subscription) },
    [`_Unregister${event}Event`]: { since, call: () => void book.subscriptions.delete(subscription) },
  };
}

function sheetCollection(book: BookState): HostObject {
  function findSheet(key: string): HostObject | null {
    const sheet = book.findSheet(key);
    return sheet ? sheetObject(book, sheet) : null;
  }

  return {
    kind: "WorksheetCollection",
    members: {
      Add: { call: (name: string) => sheetObject(book, book.addSheet(name)) },
      GetFirst: { since: "1.5", call: () => sheetObject(book, book.sheets[0]) },
      GetActiveWorksheet: { call: () => sheetObject(book, book.selection.sheet) },
      GetItemOrNullObject: { since: "1.4", call: findSheet },
      ...eventMembers(book, "DataChanged", `${EVENT.changed} ${WHOLE_WORKBOOK}`, "1.9"),
      ...eventMembers(book, "Deleted", `${EVENT.deleted} ${WHOLE_WORKBOOK}`, "1.7"),
    },
    items: () => book.sheets.map((sheet) => sheetObject(book, sheet)),
    item: (key) => sheetObject(book, book.sheet(key)),
  };
}

function sheetObject(book: BookState, sheet: SheetState): HostObject {
  function record(path: string, value: unknown): void {
    if (path === "PaperSize" && !book.hasPrinter) refuse("GeneralException");
    sheet.settings[path] = value;
  }

  function activate(): void {
    if (sheet.visibility !== "Visible") refuse("InvalidOperation");
    if (book.selection.sheet !== sheet) book.selection = { sheet, area: cellArea(0, 0) };
  }

  function getRange(address?: string): RangeObject {
    return rangeObject(book, { sheet, area: address ? parseArea(address) : WHOLE_SHEET });
  }

  function getRangeByIndexes(row: number, column: number, rows: number, columns: number): RangeObject {
    return rangeObject(book, { sheet, area: { row, column, rows, columns } });
  }

  const freezePanes: Record<string, Member> = {
    FreezeRows: { call: (count: number) => void (sheet.frozenRows = count) },
    Unfreeze: { call: () => void (sheet.frozenRows = 0) },
  };
  const autoFilter: Record<string, Member> = {
    Enabled: { get: () => sheet.filtered },
    Apply: { call: () => void (sheet.filtered = true) },
    Remove: { call: () => void (sheet.filtered = false) },
  };
  const pageLayout: Record<string, Member> = {
    ...recorded({ Orientation: "1.9", PaperSize: "1.9" }, record),
    Zoom: { get: () => sheet.settings.Zoom, set: (zoom) => record("Zoom", zoom) },
    SetPrintTitleRows: { call: ({ area }: RangeObject) => record("PrintTitleRows", areaAddress(area)) },
  };
  const pageBreaks: Record<string, Member> = {
    RemovePageBreaks: { call: () => void (sheet.pageBreaks = []) },
    Add: {
      call: ({ area }: RangeObject): HostObject => {
        sheet.pageBreaks.push(area.row);
        return { kind: "PageBreak", members: {} };
      },
    },
  };
  const members: Record<string, Member> = {
    Id: { get: () => sheet.id },
    Name: { get: () => sheet.name },
    Visibility: { get: () => sheet.visibility },
    Protection: child("WorksheetProtection", { Protected: { get: () => sheet.protected } }, "1.2"),
    Names: { since: "1.4", get: () => nameCollection(book, sheet) },
    Charts: { get: () => chartCollection(book, sheet) },
    Shapes: { since: "1.9", get: () => shapeCollection(book, sheet) },
    FreezePanes: child("WorksheetFreezePanes", freezePanes, "1.7"),
    PageLayout: child("PageLayout", pageLayout, "1.9"),
    HorizontalPageBreaks: child("PageBreakCollection", pageBreaks, "1.9"),
    Activate: { call: activate },
    Calculate: { since: "1.6", call: () => book.recalculate(sheet, sheet.formulaCells()) },
    Delete: { call: () => book.deleteSheet(sheet) },
    GetRange: { call: getRange },
    GetRanges: { since: "1.9", call: (list: string) => areasObject(book, sheet, list) },
    GetUsedRange: { call: () => rangeObject(book, { sheet, area: sheet.touchedArea() }) },
    AutoFilter: child("AutoFilter", autoFilter, "1.9"),
    GetRangeByIndexes: { since: "1.7", call: getRangeByIndexes },
    // The wire's name for showGridlines.
    ...recorded({ Gridlines: "1.8" }, record),
  };
  return { kind: "Worksheet", members, identity: { Id: sheet.id } };
}
