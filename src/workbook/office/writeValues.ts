import { type CellEdit, MOST_CELLS, placeAddress } from "../../inputs/cells";
import { numberKind, showsUnit } from "../numberFormats";
import { type Entry, FormulasInTheWay, type NamedValues, WorkbookError, type WriteOptions } from "../workbook";
import type { Batch } from "./batch";
import { changedNothing, halfWrittenError, protectedSheetsError } from "./errors";
import { requireInFront } from "./inFront";
import { findName } from "./names";
import { POSITION, sheetNameOf } from "./ranges";
import { asText } from "./writeEntries";

const UNFINISHED = "INCOMPLETE: only some inputs were converted. Do not use them";

interface Target {
  name: string;
  rows: Entry[][];
  range: Excel.Range;
}

/** Every name is checked before any is written, so a refusal leaves the workbook as it was. */
export async function writeValues(batch: Batch, values: NamedValues, options: WriteOptions): Promise<void> {
  const targets = await findTargets(batch, values);
  await requireWritable(batch, targets, options);
  await fillOrRevert(batch, targets, targets);
}

export async function writeEdits(batch: Batch, edits: CellEdit[], options: WriteOptions): Promise<void> {
  const targets = edits.map(({ name, place, value }) => {
    if (!place) throw notCells(name);
    const sheet = batch.workbook.worksheets.getItem(place.sheet);
    return { name, rows: [[value]], range: sheet.getRangeByIndexes(place.row, place.column, 1, 1).load(POSITION) };
  });
  await batch.sync();
  await requireWritable(batch, targets, options);
  // Half-converted values look sound, and converting them again would convert some twice.
  const notice = targets.slice(-1).map((last) => ({ ...last, rows: [[UNFINISHED]] }));
  await fillOrRevert(batch, [...notice, ...targets], targets);
}

async function requireWritable(batch: Batch, targets: Target[], options: WriteOptions): Promise<void> {
  targets.forEach(requireFit);

  const sheets = [...new Set(targets.map(({ range }) => sheetNameOf(range)))].map((name) => ({
    name,
    protection: batch.workbook.worksheets.getItem(name).protection.load("protected"),
  }));
  for (const { range } of targets) range.load(["values", "valueTypes", "formulas", "numberFormat"]);
  await batch.sync();

  const locked = sheets.filter(({ protection }) => protection.protected);
  if (locked.length > 0) throw protectedSheetsError(locked.map(({ name }) => name));
  const formulas = targets.flatMap(formulasIn);
  if (formulas.length > 0 && !options.replaceFormulas) throw new FormulasInTheWay(formulas);
}

/** Excel does not undo a request that fails part-way, so the earlier entries are typed back. */
async function fillOrRevert(batch: Batch, writes: Target[], targets: Target[]): Promise<void> {
  const earlier = targets.map(({ range }) => ({ range, entries: entriesIn(range), formats: range.numberFormat }));
  writes.forEach(fill);
  try {
    await batch.sync();
  } catch (error) {
    if (changedNothing(error)) throw error;
    // A request that failed at its very end has already replaced the notice.
    writes.slice(0, -targets.length).forEach(fill);
    for (const { range, entries, formats } of earlier) {
      range.formulas = entries;
      range.numberFormat = formats;
    }
    await batch.sync().catch(() => Promise.reject(halfWrittenError(error)));
    throw error;
  }
}

/** What to type to have the same cells again. */
function entriesIn({ formulas, values, valueTypes }: Excel.Range): unknown[][] {
  return formulas.map((cells: unknown[], row) =>
    cells.map((entry, column) => {
      const isText = valueTypes[row][column] === "String" && entry === values[row][column];
      return isText ? asText(String(entry)) : entry;
    }),
  );
}

function refusal(name: string, fault: string): WorkbookError {
  return new WorkbookError(`Nothing was written, because ${name} ${fault}`);
}

function notCells(name: string): WorkbookError {
  return refusal(name, "does not refer to one block of cells. Point it at its cells in Formulas > Name Manager.");
}

async function findTargets(batch: Batch, values: NamedValues): Promise<Target[]> {
  const names = batch.workbook.names.load("items/name,items/type");
  await batch.sync();
  requireInFront(names.items);
  const targets = Object.entries(values).map(([name, rows]) => {
    const item = findName(names, name);
    if (!item) throw refusal(name, "is not a name in this workbook. Add it with Formulas > Define Name.");
    if (item.type !== "Range") throw notCells(name);
    return { name, rows, range: item.getRangeOrNullObject().load(POSITION) };
  });
  await batch.sync();
  return targets;
}

/** A range never grows: the cells beside it are the user's. */
function requireFit({ name, rows, range }: Target): void {
  if (range.isNullObject) throw notCells(name);
  const { address, rowCount, columnCount } = range;
  if (rowCount * columnCount > MOST_CELLS) {
    throw refusal(name, `(${address}) covers too many cells. Point it at the table alone.`);
  }
  const width = Math.max(0, ...rows.map((row) => row.length));
  if (rows.length > rowCount || width > columnCount) {
    const sizes = `${rowCount} × ${columnCount} cells (rows × columns) and needs ${rows.length} × ${width}`;
    throw refusal(name, `(${address}) has ${sizes}. Make the range larger.`);
  }
  // NaN would travel as null, and Excel would keep the old value without a word.
  if (rows.flat().some((entry) => typeof entry === "number" && !Number.isFinite(entry))) {
    throw refusal(name, "was given a value that is not a number.");
  }
}

function formulasIn({ name, range }: Target): FormulasInTheWay["cells"] {
  const sheet = sheetNameOf(range);
  return range.formulas.flatMap((cells: unknown[], row) =>
    cells.flatMap((formula, column) => {
      // Text that starts with "=" is its own value. A formula is not.
      if (typeof formula !== "string" || !formula.startsWith("=") || formula === range.values[row][column]) return [];
      const address = placeAddress({ sheet, row: range.rowIndex + row, column: range.columnIndex + column });
      return [{ name, address, formula }];
    }),
  );
}

function fill({ rows, range }: Target): void {
  const formats: string[][] = range.numberFormat;
  const entries = formats.map((cells, row) => cells.map((_, column) => rows[row]?.[column] ?? ""));
  // A text or date format, or one that shows a unit, would change what the entry means. Any other is the user's choice.
  const distorts = (format: string): boolean => format === "@" || numberKind(format) === "date" || showsUnit(format);
  if (formats.flat().some(distorts)) {
    range.numberFormat = formats.map((cells) => cells.map((format) => (distorts(format) ? "General" : format)));
  }
  range.values = entries.map((cells) => cells.map((entry) => (typeof entry === "string" ? asText(entry) : entry)));
}
