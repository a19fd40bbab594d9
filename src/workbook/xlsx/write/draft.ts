/** Has hucre write the cells, styles and page set-up of a report's sheets. Names and charts are added afterwards. */
import type { Cell as DraftCell, CellStyle, DataValidation, MergeRange, WriteSheet } from "hucre";
import { writeXlsx } from "hucre/xlsx";
import type { Cell, DropDown, Sheet } from "../../../report/model";
import { FONT, STYLES, type Style } from "../../../report/styles";
import { Book } from "../package/book";
import { encodeText } from "../package/cellText";
import { areaAddress } from "../package/references";
import { MARGINS, pageStarts } from "./pageBreaks";

/** The file's column widths include five pixels of padding, which Excel's dialog leaves out. */
const COLUMN_PADDING = 5 / 7;
const FOOTER = "&L&8 &A&R&8 Page &P of &N";

function colour(hex: string): { rgb: string } {
  return { rgb: hex.slice(1).toUpperCase() };
}

function draftStyle(cell: Cell): CellStyle {
  const style: Style = STYLES[cell.style];
  return {
    font: { name: FONT, size: style.size, bold: style.bold, italic: style.italic, color: colour(style.colour) },
    fill: style.fill ? { type: "pattern", pattern: "solid", fgColor: colour(style.fill) } : undefined,
    border: style.rule ? { bottom: { style: "thin", color: colour(style.rule) } } : undefined,
    alignment: { horizontal: style.align, vertical: "center", wrapText: style.wrap },
    numFmt: cell.format === "General" ? undefined : cell.format,
  };
}

function draftContent({ value, formula }: Cell): Partial<DraftCell> {
  if (typeof value === "number" && !Number.isFinite(value)) return { formula };
  const stored = typeof value === "string" ? encodeText(value) : value;
  if (formula) return { formula, formulaResult: stored };
  if (stored === "") return {};
  // As a plain value, hucre would turn "#N/A" into an error and let Excel drop outer spaces and line breaks.
  if (typeof stored === "string" && /^[#\s]|\n|\s$/.test(stored)) return { richText: [{ text: stored }] };
  return { value: stored };
}

/** The list only offers. The input reader judges, and it accepts other spellings. */
function draftDropDown({ area, choices }: DropDown): DataValidation {
  return { type: "list", range: areaAddress(area), values: choices, allowBlank: true, showErrorMessage: false };
}

function draftSheet(sheet: Sheet): WriteSheet {
  const cells = new Map<string, Partial<DraftCell>>();
  const merges: MergeRange[] = [];
  for (const [row, { cells: rowCells }] of sheet.rows.entries()) {
    for (const [column, cell] of rowCells.entries()) {
      if (!cell) continue;
      const style = draftStyle(cell);
      const last = column + (cell.span ?? 1) - 1;
      cells.set(`${row},${column}`, { ...draftContent(cell), style });
      // Excel draws a merged cell's rule from each of the cells that it covers.
      for (let covered = column + 1; covered <= last; covered++) cells.set(`${row},${covered}`, { style });
      if (last > column) merges.push({ startRow: row, endRow: row, startCol: column, endCol: last });
    }
  }
  return {
    name: sheet.name,
    rows: sheet.rows.map(() => []),
    cells,
    merges,
    columns: sheet.columnWidths.map((width) => ({ width: Number((width + COLUMN_PADDING).toFixed(2)) })),
    rowDefs: new Map(sheet.rows.map(({ height }, row) => [row, height > 0 ? { height } : { hidden: true }])),
    dataValidations: sheet.dropDowns.map(draftDropDown),
    freezePane: sheet.frozenRows > 0 ? { rows: sheet.frozenRows } : undefined,
    view: { showGridLines: false },
    pageSetup: {
      paperSize: "a4",
      orientation: sheet.orientation,
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: 0,
      margins: MARGINS,
    },
    rowBreaks: pageStarts(sheet).map((row) => row - 1),
    headerFooter: { oddFooter: FOOTER },
  };
}

/** Text is stored in the cells and not in a shared table, so that a sheet can move to another workbook. */
export async function draftBook(sheets: Sheet[]): Promise<Book> {
  const options = { sheets: sheets.map(draftSheet), defaultFont: { name: FONT, size: 11 } };
  return new Book(await writeXlsx({ ...options, stringMode: "inline" }), { own: true });
}
