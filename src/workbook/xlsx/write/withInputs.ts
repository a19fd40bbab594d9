/** Types values into the named cells of a user's workbook. */
import type { Area } from "../../../report/model";
import { STUDY } from "../../../studies/commonInputs";
import { type CellEdit, placeAddress, type RawCell, type RawInputs } from "../../../inputs/cells";
import { FormulasInTheWay, WorkbookError, type WriteOptions } from "../../workbook";
import type { Book } from "../package/book";
import { encodeText } from "../package/cellText";
import { Grid } from "../package/grid";
import { areaReference, contains, parseArea, SHEET_COLUMNS, SHEET_ROWS, type Position } from "../package/references";
import { StyleTable } from "../package/styleTable";
import { addChild, attribute, child, children, remove, setAttributes, type Element } from "../package/xml";
import { formatConstant } from "../read/constants";
import { resolveName, type Cells } from "../read/names";
import { openCopy, saveCopy } from "./editing";
import { refreshLabels } from "./unitLabels";

const WHOLE_SHEET = { row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };
const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
/** The longest text that a formula may quote. */
const MAX_CONSTANT_TEXT = 255;

interface Entry extends Position {
  value: RawCell;
}

/** As Excel takes what is typed: a plain number becomes a number. Other text is kept for the reader to judge. */
function asTyped(value: RawCell | undefined): RawCell {
  if (value === undefined || value === "") return null;
  const isNumber = typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value) && Number.isFinite(Number(value));
  return isNumber ? Number(value) : value;
}

function rectangle(rows: RawCell[][]): RawCell[][] {
  const columns = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  const full = rows.length > 0 ? rows : [[]];
  return full.map((row) => Array.from({ length: columns }, (_, column) => asTyped(row[column])));
}

function clearCell(cell: Element): void {
  children(cell).forEach(remove);
  for (const name of ["t", "cm", "vm"]) cell.removeAttribute(name);
}

function writeCell(cell: Element, value: RawCell, styles: StyleTable): void {
  const writeNumber = (number: number, kind: "plain" | "percent"): void => {
    // In a cell formatted as a date or a percentage, a plain number would read back as something else.
    setAttributes(cell, { s: styles.showingAs(Number(attribute(cell, "s") ?? 0), kind) });
    addChild(cell, "v").textContent = String(number);
  };
  if (typeof value === "string") {
    setAttributes(cell, { t: "inlineStr" });
    const text = addChild(addChild(cell, "is"), "t");
    text.setAttributeNS(XML_NAMESPACE, "xml:space", "preserve");
    text.textContent = encodeText(value);
  } else if (typeof value === "boolean") {
    setAttributes(cell, { t: "b" });
    addChild(cell, "v").textContent = value ? "1" : "0";
  } else if (typeof value === "number") {
    writeNumber(value, "plain");
  } else if (value?.kind === "percent") {
    writeNumber(value.fraction, "percent");
  }
}

/** A formula that is stored once for several cells, which reach outside the area and would be broken by a change. */
function entangledCell(grid: Grid, area: Area): Position | undefined {
  return grid.filled(WHOLE_SHEET).find((cell) => {
    const formula = child(cell.element, "f");
    const block = parseArea(attribute(formula, "ref") ?? "");
    if (!block) return false;
    const last = { row: block.row + block.rows - 1, column: block.column + block.columns - 1 };
    if (contains(area, block) && contains(area, last)) return false;
    // The followers of a filled-down formula can be typed over one by one. Those of an array cannot.
    if (attribute(formula, "t") === "shared") return contains(area, cell);
    return grid.filled(area).some((inside) => contains(block, inside));
  });
}

/** Other named cells of the sheet that a range must not grow into: even when empty, they are another input. */
function neighbours(book: Book, { tab, area }: Cells): Area[] {
  return book.names().flatMap(({ name }) => {
    const other = resolveName(book, name);
    return other?.kind === "cells" && other.tab.index === tab.index && !contains(other.area, area) ? [other.area] : [];
  });
}

/** Why these entries cannot be made, as a clause. */
function obstacle(book: Book, grid: Grid, target: Cells, entries: Entry[]): string | undefined {
  const address = (position: Position): string => placeAddress({ ...position, sheet: target.tab.name });
  const outside = entries.filter((entry) => !contains(target.area, entry));
  if (outside.some((entry) => !contains(WHOLE_SHEET, entry))) return "its values would run off the sheet";

  const reserved = outside.length > 0 ? [...grid.merges(), ...neighbours(book, target)] : [];
  const inUse = outside.find(
    (entry) => children(grid.at(entry)).length > 0 || reserved.some((area) => contains(area, entry)),
  );
  if (inUse) return `its values need more room, and ${address(inUse)} is in use. Enlarge the named range`;

  const isCovered = (entry: Entry): boolean =>
    grid.merges().some((merge) => contains(merge, entry) && (merge.row < entry.row || merge.column < entry.column));
  const covered = entries.find((entry) => entry.value !== null && isCovered(entry));
  if (covered) return `${address(covered)} is hidden by a merged cell. Unmerge it`;

  const entangled = entangledCell(grid, target.area);
  return entangled && `other cells share the formula in ${address(entangled)}. Type the value in Excel instead`;
}

function refusal(name: string, reason: string): WorkbookError {
  return new WorkbookError(`${name} cannot be set in the workbook: ${reason}.`);
}

function setCells(book: Book, name: string, target: Cells, rows: RawCell[][]): void {
  const { tab, area } = target;
  const grid = new Grid(book.archive.edit(tab.path));
  const entries = rows.flatMap((values, down) =>
    values.map((value, across) => ({ row: area.row + down, column: area.column + across, value })),
  );
  const reason = obstacle(book, grid, target, entries);
  if (reason) throw refusal(name, reason);

  const styles = new StyleTable(book);
  for (const { element } of grid.filled(area)) clearCell(element);
  for (const { row, column, value } of entries) {
    const cell = grid.ensure({ row, column });
    // A cell that the range grows into takes the look of the one above it.
    const styleAbove = row >= area.row + area.rows && attribute(grid.at({ row: row - 1, column }), "s");
    if (styleAbove) setAttributes(cell, { s: styleAbove });
    writeCell(cell, value, styles);
  }

  const grown = { ...area, rows: Math.max(area.rows, rows.length), columns: Math.max(area.columns, rows[0].length) };
  if (grown.rows > area.rows || grown.columns > area.columns) {
    book.defineName({ name, formula: areaReference(tab.name, grown) });
  }
}

function setConstant(book: Book, name: string, rows: RawCell[][]): void {
  if (rows.flat().some((value) => typeof value === "string" && value.length > MAX_CONSTANT_TEXT)) {
    throw refusal(name, "it has no cell, and the text is too long for a constant. Give the name a cell");
  }
  book.defineName({ name, formula: encodeText(formatConstant(rows)) });
}

/**
 * A copy of the workbook in which these names hold these values. A range grows if the cells that it needs are free,
 * and a name without cells becomes a constant. Throws a WorkbookError.
 */
export function withInputs(bytes: Uint8Array, inputs: RawInputs): Uint8Array {
  const book = openCopy(bytes);
  for (const [name, input] of Object.entries(inputs)) {
    const target = resolveName(book, name);
    const rows = rectangle(input.rows);
    if (target?.kind === "cells") setCells(book, name, target, rows);
    else setConstant(book, name, rows);
  }
  if (STUDY.units.name in inputs || STUDY.code.name in inputs) refreshLabels(book);
  return saveCopy(book);
}

/** A copy with single cells changed. Edits without a place are passed over. Throws a WorkbookError. */
export function withCells(bytes: Uint8Array, edits: CellEdit[], { replaceFormulas }: WriteOptions = {}): Uint8Array {
  const book = openCopy(bytes);
  const styles = new StyleTable(book);
  const grids = new Map<string, Grid>();
  const formulas: FormulasInTheWay["cells"] = [];
  for (const { name, place, value } of edits) {
    const target = resolveName(book, name);
    if (!place || target?.kind !== "cells") continue;
    const grid = grids.get(place.sheet) ?? new Grid(book.archive.edit(target.tab.path));
    grids.set(place.sheet, grid);
    const reason = obstacle(book, grid, { ...target, area: { ...place, rows: 1, columns: 1 } }, []);
    if (reason) throw refusal(name, reason);
    const cell = grid.ensure(place);
    const formula = child(cell, "f");
    if (formula) formulas.push({ name, address: placeAddress(place), formula: `=${formula.textContent}` });
    clearCell(cell);
    writeCell(cell, value, styles);
  }
  if (edits.some(({ name }) => name === STUDY.units.name)) refreshLabels(book);
  if (formulas.length > 0 && !replaceFormulas) throw new FormulasInTheWay(formulas);
  return saveCopy(book);
}
