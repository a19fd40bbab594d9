/** Works out what a defined name stands for. */
import type { Area } from "../../../report/model";
import type { RawCell } from "../../../inputs/cells";
import { sameName, type Book, type Tab } from "../package/book";
import { decodeText } from "../package/cellText";
import { parseArea, splitSheet } from "../package/references";
import { parseConstant } from "./constants";
import { tableCells } from "./tableReferences";

export interface Cells {
  kind: "cells";
  tab: Tab;
  area: Area;
}

export type Target = Cells | { kind: "constant"; rows: RawCell[][] } | { kind: "fault"; fault: string };

const LONGEST_CHAIN = 20;

function fault(clause: string): Target {
  return { kind: "fault", fault: clause };
}

function formulaTarget(book: Book, formula: string, visited: string[]): Target {
  if (/^[^"]*#REF!/i.test(formula)) return fault("refers to deleted cells (#REF!)");
  const rows = parseConstant(decodeText(formula));
  if (rows) return { kind: "constant", rows };

  const reference = splitSheet(formula);
  const area = reference && parseArea(reference.rest);
  if (reference && area) {
    const tab = book.tab(reference.sheet);
    return tab ? { kind: "cells", tab, area } : fault(`refers to cells outside this workbook (=${formula})`);
  }
  return (
    resolveName(book, formula, visited) ??
    tableCells(book, formula) ??
    fault(`refers to a formula (=${formula}), not to one block of cells`)
  );
}

/** Nothing if the workbook lacks the name. A name for another name is followed. */
export function resolveName(book: Book, name: string, visited: string[] = []): Target | undefined {
  if (visited.some((other) => sameName(other, name))) return fault("refers to itself");
  if (visited.length > LONGEST_CHAIN) return fault(`leads through more than ${LONGEST_CHAIN} other names`);
  const matches = book.namesCalled(name);
  if (matches.length === 0) return undefined;
  // Copying a sheet makes sheet-level twins of its names, which never count.
  const workbookLevel = matches.find(({ scope }) => scope === undefined);
  if (workbookLevel) return formulaTarget(book, workbookLevel.formula, [...visited, name]);
  const owner = book.tabs().find(({ index }) => index === matches[0].scope);
  return fault(`is defined only for the sheet "${owner?.name}", not for the whole workbook`);
}
