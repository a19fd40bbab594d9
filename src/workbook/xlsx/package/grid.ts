import type { Area } from "../../../report/model";
import { cellAddress } from "../../../inputs/cells";
import { contains, parseArea, type Position } from "./references";
import { addChild, attribute, child, children, remove, type Element } from "./xml";

export interface GridCell extends Position {
  element: Element;
}

interface GridRow {
  element: Element;
  /** By column. */
  cells: Map<number, Element>;
}

/** The first entry that lies after `index`. Rows and cells must be stored in order. */
function following<Value>(entries: Map<number, Value>, index: number): Value | undefined {
  const later = [...entries.keys()].filter((other) => other > index);
  return entries.get(later.reduce((a, b) => Math.min(a, b), Infinity));
}

/** The cell elements of a worksheet, by position. */
export class Grid {
  private readonly rows = new Map<number, GridRow>();

  constructor(private readonly worksheet: Element) {
    // Addresses are optional: a row or cell without one follows the one before. They are filled in, so that an
    // insertion cannot shift its neighbours.
    let row = -1;
    for (const element of children(child(worksheet, "sheetData"), "row")) {
      row = Number(attribute(element, "r") ?? row + 2) - 1;
      element.setAttribute("r", String(row + 1));
      const cells = new Map<number, Element>();
      let column = -1;
      for (const cell of children(element, "c")) {
        column = parseArea(attribute(cell, "r") ?? "")?.column ?? column + 1;
        if (!cell.hasAttribute("r")) cell.setAttribute("r", cellAddress(row, column));
        cells.set(column, cell);
      }
      this.rows.set(row, { element, cells });
    }
  }

  at({ row, column }: Position): Element | undefined {
    return this.rows.get(row)?.cells.get(column);
  }

  isHidden(row: number): boolean {
    return ["1", "true"].includes(attribute(this.rows.get(row)?.element, "hidden") ?? "");
  }

  /** The cells of an area that hold a value or a formula. */
  filled(area: Area): GridCell[] {
    const found: GridCell[] = [];
    for (const [row, { cells }] of this.rows) {
      if (row < area.row || row >= area.row + area.rows) continue;
      for (const [column, element] of cells) {
        if (contains(area, { row, column }) && children(element).length > 0) found.push({ row, column, element });
      }
    }
    return found;
  }

  merges(): Area[] {
    const merges = children(child(this.worksheet, "mergeCells"));
    return merges.flatMap((merge) => parseArea(attribute(merge, "ref") ?? "") ?? []);
  }

  /** The cell's element, made if the file leaves it out. */
  ensure(position: Position): Element {
    const existing = this.at(position);
    if (existing) return existing;

    const { row, column } = position;
    const { element, cells } = this.ensureRow(row);
    const cell = addChild(element, "c", { r: cellAddress(row, column) }, following(cells, column));
    cells.set(column, cell);
    // Both are optional hints about the extent of the cells, which may now be wrong.
    element.removeAttribute("spans");
    remove(child(this.worksheet, "dimension"));
    return cell;
  }

  private ensureRow(row: number): GridRow {
    const existing = this.rows.get(row);
    if (existing) return existing;

    const data = child(this.worksheet, "sheetData") ?? addChild(this.worksheet, "sheetData");
    const element = addChild(data, "row", { r: row + 1 }, following(this.rows, row)?.element);
    const made = { element, cells: new Map<number, Element>() };
    this.rows.set(row, made);
    return made;
  }
}
