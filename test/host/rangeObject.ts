import type { Area } from "../../src/report/model";
import { areaAddress, boundingArea, cellArea, mapArea, overlap } from "./areas";
import { type BookState, EVENT } from "./bookState";
import { formatObject } from "./formatObjects";
import { child, type HostObject, type Member, notImplemented, refuse } from "./members";
import type { Target } from "./sheetState";
import { type Entry, shown, valueType } from "./typing";

export type RangeObject = HostObject & Target;

const LONGEST_LIST = 255;

export function rangeObject(book: BookState, target: Target): RangeObject {
  const { sheet, area } = target;
  if (area.row < 0 || area.column < 0 || area.rows < 1 || area.columns < 1) refuse("InvalidArgument");
  const part = (other: Area): RangeObject => rangeObject(book, { sheet, area: other });

  function requireSize(rows: number, columns: number): void {
    if (rows !== area.rows || columns !== area.columns) refuse("InvalidArgument", "The array does not fit the range.");
  }

  /** Null leaves a cell as it is. */
  function assign<T>(grid: (T | null)[][], put: (row: number, column: number, item: T) => void): void {
    sheet.requireUnprotected();
    if (sheet.filtered && area.rows > 1) refuse("FilteredRangeConflict");
    for (const row of grid) requireSize(grid.length, row.length);
    mapArea(area, (row, column) => {
      const item = grid[row - area.row][column - area.column];
      if (item !== null) put(row, column, item);
    });
  }

  function enter(grid: (Entry | null)[][]): void {
    assign(grid, (row, column, entry) => {
      sheet.enter(row, column, entry);
      book.recalculate(sheet, [cellArea(row, column)]);
    });
    book.raise(EVENT.changed, sheet);
  }

  /** A cell without a formula gives its value. */
  function formulaAt(row: number, column: number): Entry {
    const { formula, value } = sheet.content(row, column);
    return formula === undefined ? shown(value) : `=${formula}`;
  }

  function clear(applyTo?: string): void {
    if (applyTo && applyTo !== "All") notImplemented(`Range.clear("${applyTo}")`);
    sheet.requireUnprotected();
    sheet.clear(area);
    book.raise(EVENT.changed, sheet);
  }

  function merge(across: boolean): void {
    sheet.requireUnprotected();
    const rows = Array.from({ length: area.rows }, (_, down) => ({ ...area, row: area.row + down, rows: 1 }));
    for (const merged of across ? rows : [area]) {
      const met = sheet.merges.find((other) => overlap(other, merged));
      if (!met) sheet.merges.push(merged);
      else if (areaAddress(met) !== areaAddress(merged)) refuse("InvalidOperation", "Merged cells overlap.");
    }
  }

  function unmerge(): void {
    sheet.requireUnprotected();
    sheet.rowsReset += area.rows;
    sheet.merges = sheet.merges.filter((other) => !overlap(other, area));
  }

  function usedRange(valuesOnly: boolean): RangeObject | null {
    if (!valuesOnly) notImplemented("used ranges that count formats");
    const used = sheet.usedArea(area);
    return used ? part(used) : null;
  }

  /** Null where only some rows are. */
  function rowHidden(): boolean | null {
    const hidden = [...sheet.hiddenRows].filter((row) => row >= area.row && row < area.row + area.rows).length;
    return hidden === 0 || hidden === area.rows ? hidden > 0 : null;
  }

  function select(): void {
    if (sheet.visibility !== "Visible") refuse("InvalidOperation");
    book.selection = target;
  }

  const members: Record<string, Member> = {
    Address: { get: () => sheet.address(area) },
    RowIndex: { get: () => area.row },
    ColumnIndex: { get: () => area.column },
    RowCount: { get: () => area.rows },
    ColumnCount: { get: () => area.columns },
    RowHidden: { since: "1.2", get: rowHidden },
    Values: { get: () => book.values(target).map((row) => row.map(shown)), set: enter },
    ValueTypes: { get: () => book.values(target).map((row) => row.map(valueType)) },
    Formulas: { get: () => mapArea(area, formulaAt), set: enter },
    NumberFormat: {
      get: () => mapArea(area, (row, column) => sheet.content(row, column).format),
      set: (grid: string[][]) => assign(grid, (row, column, format) => sheet.setNumberFormat(row, column, format)),
    },
    Format: { get: () => formatObject(sheet, [area]) },
    DataValidation: validation(target),
    Clear: { call: clear },
    Merge: { since: "1.2", call: merge },
    Unmerge: { since: "1.2", call: unmerge },
    Select: { call: select },
    GetUsedRangeOrNullObject: { since: "1.4", call: usedRange },
    // The client library splits a large write with these three.
    GetRow: { call: (index: number) => part({ ...area, row: area.row + index, rows: 1 }) },
    GetBoundingRect: { call: (other: RangeObject) => part(boundingArea([area, other.area])) },
    _ValidateArraySize: { since: "1.3", call: requireSize },
  };
  return { kind: "Range", members, sheet, area };
}

function validation({ sheet, area }: Target): Member {
  function setRule({ list }: Excel.DataValidationRule): void {
    if (typeof list?.source !== "string") notImplemented("validation other than by a typed list");
    if (list.source.length > LONGEST_LIST) refuse("InvalidArgument");
    sheet.setFormat(area, "DropDown", list.source.split(","));
  }

  const members: Record<string, Member> = {
    Rule: { set: setRule },
    ErrorAlert: { set: (alert) => sheet.setFormat(area, "ErrorAlert", alert) },
    Clear: { call: () => sheet.setFormat(area, "DropDown", undefined) },
  };
  return child("DataValidation", members, "1.8");
}
