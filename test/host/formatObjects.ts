/** The format of a range, or of a list of areas. */
import type { Area } from "../../src/report/model";
import { parseArea } from "./areas";
import type { BookState } from "./bookState";
import { child, type HostObject, type Member, notImplemented, recorded, refuse } from "./members";
import type { SheetState } from "./sheetState";

const FORMAT = {
  HorizontalAlignment: "1.1",
  VerticalAlignment: "1.1",
  WrapText: "1.1",
  Font: { Name: "1.1", Size: "1.1", Bold: "1.1", Italic: "1.1", Color: "1.1" },
};
const TALLEST_ROW = 409.5;
/** Characters. The rest of a list is dropped without an error. */
const LONGEST_LIST = 8192;

const wholeRows = (area: Area): Area => ({ ...area, column: 0, columns: Infinity });
const wholeColumns = (area: Area): Area => ({ ...area, row: 0, rows: Infinity });

/** Both kinds of horizontal border are noted as the line under each cell. */
const RULED: Record<string, (area: Area) => Area> = {
  EdgeBottom: (area) => ({ ...area, row: area.row + area.rows - 1, rows: 1 }),
  InsideHorizontal: (area) => ({ ...area, rows: area.rows - 1 }),
};

export function formatObject(sheet: SheetState, areas: Area[]): HostObject {
  function record(path: string, value: unknown, covered = areas): void {
    sheet.requireUnprotected();
    for (const area of covered) sheet.setFormat(area, path, value);
  }

  /** Reading gives the first cell's. */
  function property(path: string, covered = areas): Member {
    return {
      get: () => sheet.formatAt(covered[0].row, covered[0].column)[path] ?? null,
      set: (value) => record(path, value, covered),
    };
  }

  function setRowHeight(height: number | undefined): void {
    if (height === undefined) sheet.rowsReset += areas[0].rows;
    else if (height > TALLEST_ROW) refuse("InvalidArgument");
    record("RowHeight", height, areas.map(wholeRows));
  }

  function border(side: string): HostObject {
    const ruled = areas.map(RULED[side] ?? notImplemented(`the border ${side}`));
    const members = { Style: property("Rule.Style", ruled), Color: property("Rule.Color", ruled) };
    return { kind: "RangeBorder", members };
  }

  const members: Record<string, Member> = {
    ...recorded(FORMAT, record),
    Fill: child("RangeFill", { Color: property("Fill.Color") }),
    RowHeight: { since: "1.2", ...property("RowHeight"), set: setRowHeight },
    ColumnWidth: { since: "1.2", ...property("ColumnWidth", areas.map(wholeColumns)) },
    UseStandardHeight: { since: "1.7", set: () => setRowHeight(undefined) },
    UseStandardWidth: { since: "1.7", set: () => record("ColumnWidth", undefined, areas.map(wholeColumns)) },
    Borders: { get: (): HostObject => ({ kind: "RangeBorderCollection", members: {}, item: border }) },
  };
  return { kind: "RangeFormat", members };
}

export function areasObject({ language }: BookState, sheet: SheetState, list: string): HostObject {
  const areas = list.slice(0, LONGEST_LIST).split(language.listSeparator).map(parseArea);
  const members: Record<string, Member> = {
    AreaCount: { get: () => areas.length },
    Format: { get: () => formatObject(sheet, areas) },
  };
  return { kind: "RangeAreas", members };
}
