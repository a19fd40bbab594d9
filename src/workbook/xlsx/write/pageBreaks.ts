/** Keeps printed charts whole. A spreadsheet program breaks pages by rows alone, straight through a chart. */
import type { Sheet } from "../../../report/model";

/** Inches. */
export const MARGINS = { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.3 };

const POINTS_PER_INCH = 72;
const A4 = { portrait: { width: 595, height: 842 }, landscape: { width: 842, height: 595 } };
/** Points. */
const DEFAULT_ROW = 15;
const CHARACTER_WIDTH = 5.25;
const COLUMN_PADDING = 3.75;
/** Printers differ a little in what fits on a page. */
const USABLE_SHARE = 0.97;

/** The height of rows that fits on a page, once the sheet is shrunk to one page wide. */
function pageHeight({ orientation, columnWidths }: Sheet): number {
  const paper = A4[orientation];
  const width = paper.width - (MARGINS.left + MARGINS.right) * POINTS_PER_INCH;
  const height = paper.height - (MARGINS.top + MARGINS.bottom) * POINTS_PER_INCH;
  const sheetWidth = columnWidths.reduce((sum, characters) => sum + characters * CHARACTER_WIDTH + COLUMN_PADDING, 0);
  return USABLE_SHARE * height * Math.max(1, sheetWidth / width);
}

/** The rows that start a new page: those that the sheet asks for, or else as far as the last chart. Later breaks are left to the program. */
export function pageStarts(sheet: Sheet): number[] {
  if (sheet.pageBreaks) return sheet.pageBreaks;
  const places = sheet.charts.map(({ place }) => place);
  const end = Math.max(0, ...places.map(({ row, rows }) => row + rows));
  const heightOf = (row: number): number => sheet.rows[row]?.height ?? DEFAULT_ROW;
  const repeated = sheet.rows.slice(0, sheet.frozenRows).reduce((sum, { height }) => sum + height, 0);
  const room = pageHeight(sheet) - repeated;

  const starts: number[] = [];
  let top = sheet.frozenRows;
  let used = 0;
  for (let row = top; row < end; row++) {
    used += heightOf(row);
    if (used <= room || row === top) continue;
    // A chart that starts the page and still does not fit has to be cut.
    const cut = places.filter((place) => place.row > top && place.row < row && row < place.row + place.rows);
    // The gap above a chart goes with it, or the chart's border would print at the foot of the page before.
    const withGap = (start: number): number =>
      start - 1 > top && heightOf(start - 1) < DEFAULT_ROW ? start - 1 : start;
    top = row = Math.min(row, ...cut.map((place) => withGap(place.row)));
    used = heightOf(row);
    starts.push(top);
  }
  return starts;
}
