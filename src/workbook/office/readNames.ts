import type { Area } from "../../report/model";
import {
  cutLength,
  LONGEST_UNCUT,
  MOST_CELLS,
  type RawInput,
  type RawInputs,
  TOO_MANY_CELLS,
} from "../../inputs/cells";
import type { Batch } from "./batch";
import { behindIfInvalidSelection, requireInFront } from "./inFront";
import { findName, refersToDeleted, withoutQuoted } from "./names";
import { areaOf, POSITION, rangeAt, sheetNameOf } from "./ranges";
import { rawCell, rawRows } from "./rawCells";

const OTHER_WORKBOOK = /\[[^[\]]+\][^[\]!*/+,()]*!/;
/** Desktop Excel writes a name's formula with the user's own list separator and decimal sign. */
const SEVERAL_AREAS = /^=[^()]*![$A-Z\d:]+[,;]/i;
const PERCENTAGE = /^=[\d.,]+%$/;

/** Three syncs however many names there are, and one more if a range has to be cut. */
export async function readNames(batch: Batch, wanted: string[]): Promise<RawInputs> {
  const names = batch.workbook.names.load("items/name,items/type");
  const sheets = batch.workbook.worksheets.load("items/name");
  await batch.sync();
  requireInFront(names.items);

  const inputs: RawInputs = {};
  const ranges = new Map<string, Excel.Range>();
  const constants = new Map<string, Excel.NamedItem>();
  for (const name of wanted) {
    const item = findName(names, name);
    if (item?.type === "Range") ranges.set(name, item.getRangeOrNullObject().load(POSITION));
    else if (item) constants.set(name, loadConstant(item));
  }
  const missing = wanted.filter((name) => !ranges.has(name) && !constants.has(name));
  if (missing.length > 0) for (const sheet of sheets.items) sheet.names.load("items/name");
  await batch.sync().catch(behindIfInvalidSelection);

  for (const [name, item] of constants) inputs[name] = constantInput(item);
  for (const name of missing) {
    const owner = sheets.items.find((sheet) => findName(sheet.names, name));
    if (owner) inputs[name] = faulty(`is defined only for the sheet "${owner.name}", not for the whole workbook`);
  }
  return { ...inputs, ...(await readRanges(batch, ranges)) };
}

function faulty(fault: string): RawInput {
  return { rows: [], fault };
}

function loadConstant(item: Excel.NamedItem): Excel.NamedItem {
  if (item.type === "Array") item.arrayValues.load(["values", "types"]);
  return item.load(["formula", "value"]);
}

/** A name that stands for a constant or a formula and not for cells. */
function constantInput(item: Excel.NamedItem): RawInput {
  const formula = String(item.formula);
  const unquoted = withoutQuoted(formula);
  if (refersToDeleted(item)) return faulty("refers to deleted cells (#REF!)");
  // Excel would give what it last saw there, or the first of the areas.
  if (OTHER_WORKBOOK.test(unquoted)) return faulty(`refers to cells outside this workbook (${formula})`);
  if (SEVERAL_AREAS.test(unquoted)) return faulty(`refers to several areas (${formula}), not to one block of cells`);
  if (item.type === "Array") return { rows: rawRows(item.arrayValues.values, item.arrayValues.types) };
  return { rows: [[rawCell(item.value, item.type, PERCENTAGE.test(formula) ? "0%" : "General")]] };
}

export async function readRanges(batch: Batch, ranges: Map<string, Excel.Range>): Promise<RawInputs> {
  const inputs: RawInputs = {};
  const usedParts = new Map<string, Excel.Range>();
  for (const [name, range] of ranges) {
    if (range.isNullObject || Math.max(range.rowCount, range.columnCount) <= LONGEST_UNCUT) continue;
    usedParts.set(name, range.getUsedRangeOrNullObject(true).load(POSITION));
  }
  if (usedParts.size > 0) await batch.sync();

  const loading = new Map<string, Excel.Range>();
  for (const [name, range] of ranges) {
    if (range.isNullObject) {
      inputs[name] = faulty("does not refer to one block of cells in this workbook");
      continue;
    }
    const area = cutToUsed(areaOf(range), usedParts.get(name));
    const place = { sheet: sheetNameOf(range), row: area.row, column: area.column };
    if (area.rows * area.columns > MOST_CELLS) {
      inputs[name] = { place, ...faulty(TOO_MANY_CELLS) };
      continue;
    }
    inputs[name] = { place, rows: [] };
    const cells = rangeAt(batch.workbook.worksheets.getItem(place.sheet), area);
    loading.set(name, cells.load(["values", "valueTypes", "numberFormat", "rowHidden"]));
  }
  await batch.sync();

  for (const [name, cells] of loading) {
    inputs[name].rows = rawRows(cells.values, cells.valueTypes, cells.numberFormat);
    // It is null where only some rows are hidden.
    if (cells.values.length > 1 && cells.rowHidden !== false) inputs[name].hasHiddenRows = true;
  }
  return inputs;
}

/** Cuts only the long way, so that a blank column of a two-column range keeps its place. */
function cutToUsed(area: Area, usedPart: Excel.Range | undefined): Area {
  if (!usedPart) return area;
  const used = usedPart.isNullObject ? { ...area, rows: 1, columns: 1 } : areaOf(usedPart);
  // An extra row or column must still lie in the range.
  const cut = (start: "row" | "column", length: "rows" | "columns"): [number, number] => {
    if (area[length] <= LONGEST_UNCUT) return [area[start], area[length]];
    const kept = cutLength(used[length]);
    return [Math.min(used[start], area[start] + area[length] - kept), kept];
  };
  const [[row, rows], [column, columns]] = [cut("row", "rows"), cut("column", "columns")];
  return { row, column, rows, columns };
}
