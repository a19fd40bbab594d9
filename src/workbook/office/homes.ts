/** An input's home is the cells that Slabwise laid out for it, wherever they are now. */
import type { Area } from "../../report/model";
import type { InputDefinition } from "../../inputs/definition";
import type { Batch } from "./batch";
import { type Grid, type Labelled, labelledCells, NOT_READ } from "./labelledCells";
import { cellAt, POSITION, rangeAt } from "./ranges";
import { asText } from "./writeEntries";

/** The corner of a sheet that is searched. Far larger than any input sheet, and small enough for one reply. */
const SEARCHED = { row: 0, column: 0, rows: 2000, columns: 30 };

export interface SheetText {
  /** With its name and protection loaded. */
  worksheet: Excel.Worksheet;
  grid: Grid;
}

export interface Home extends Labelled {
  worksheet: Excel.Worksheet;
  flagged: boolean;
}

export async function readSheets(batch: Batch, tabs: string[]): Promise<SheetText[]> {
  const sheets: SheetText[] = [];
  for (const tab of tabs) {
    const worksheet = batch.workbook.worksheets.getItem(tab).load("name");
    worksheet.protection.load("protected");
    const used = rangeAt(worksheet, SEARCHED).getUsedRangeOrNullObject(true).load(POSITION);
    await batch.sync();
    if (used.isNullObject) continue;
    const area = { ...SEARCHED, rows: used.rowIndex + used.rowCount, columns: used.columnIndex + used.columnCount };
    const cells = rangeAt(worksheet, area).load("values");
    await batch.sync();
    sheets.push({ worksheet, grid: cells.values });
  }
  return sheets;
}

export function homesOf(sheets: SheetText[], input: InputDefinition): Home[] {
  return sheets.flatMap(({ worksheet, grid }) =>
    labelledCells(grid, input).map(({ area, tag }) => ({
      worksheet,
      area,
      tag,
      flagged: grid[tag.row][tag.column] !== tag.text,
    })),
  );
}

/** A yellow cell that nothing reads would mislead, so its label says so. Call it only for Slabwise's own sheets. */
export function flagHome({ worksheet, tag, flagged }: Home, unread: boolean): void {
  if (flagged === unread || worksheet.protection.protected) return;
  const label = cellAt(worksheet, tag.row, tag.column);
  label.values = [[asText(unread ? NOT_READ + tag.text : tag.text)]];
  label.format.font.bold = unread;
}

export function overlaps(a: Area, b: Area): boolean {
  const sharesRows = a.row < b.row + b.rows && b.row < a.row + a.rows;
  return sharesRows && a.column < b.column + b.columns && b.column < a.column + a.columns;
}
