/** Sizes, merges and styles, in few calls: the whole sheet takes its commonest style, and then only what differs is set. */
import type { Area, Row, Sheet } from "../../report/model";
import { FONT, type Style, type StyleName, STYLES } from "../../report/styles";
import { areaFormatter, type FormatAreas, type Separator } from "./areaLists";
import type { Batch } from "./batch";
import { blocksByKey, stretchesByValue } from "./blocks";
import { rangeAt } from "./ranges";
import { columnsOf } from "./writeEntries";

/** Points. Excel refuses more. */
const TALLEST_ROW = 409;
/** Bytes that one merge takes in a request, at most. */
const MERGE_BYTES = 500;
const ALIGNMENT = { left: "Left", center: "Center", right: "Right" } as const;

/** A style but for its rule, with nothing left to a default. An empty `fill` is none. */
type Look = Required<Omit<Style, "rule">>;

/** Properties that are set together. Cells that differ in one group often agree in the others, and then join up. */
const GROUPS: (keyof Look)[][] = [["size", "colour", "bold", "italic"], ["align", "wrap"], ["fill"]];

function lookOf(name: StyleName): Look {
  const { size, colour, align, bold = false, italic = false, wrap = false, fill = "" }: Style = STYLES[name];
  return { size, colour, align, bold, italic, wrap, fill };
}

function setLook(format: Excel.RangeFormat, { size, colour, bold, italic, align, wrap, fill }: Partial<Look>): void {
  if (size !== undefined) format.font.size = size;
  if (colour !== undefined) format.font.color = colour;
  if (bold !== undefined) format.font.bold = bold;
  if (italic !== undefined) format.font.italic = italic;
  if (align !== undefined) format.horizontalAlignment = ALIGNMENT[align];
  if (wrap !== undefined) format.wrapText = wrap;
  if (fill) format.fill.color = fill;
}

function styleCounts(rows: Row[]): Map<StyleName, number> {
  const counts = new Map<StyleName, number>();
  for (const { cells } of rows) {
    for (const cell of cells) if (cell) counts.set(cell.style, (counts.get(cell.style) ?? 0) + 1);
  }
  return counts;
}

/** As JSON, so that it serves as a key. */
function difference(look: Look, base: Look, group: (keyof Look)[]): string | undefined {
  const differing = group.filter((property) => look[property] !== base[property]);
  return differing.length > 0 ? JSON.stringify(look, differing) : undefined;
}

async function setStyles(formatAreas: FormatAreas, rows: Row[], whole: Area): Promise<void> {
  const styles = [...styleCounts(rows)].sort((a, b) => b[1] - a[1]).map(([name]) => name);
  // Empty cells take the base too, where only a fill would show.
  const base = { ...lookOf(styles[0] ?? "text"), fill: "" };
  await formatAreas([whole], (format) => {
    format.font.name = FONT;
    format.verticalAlignment = "Center";
    setLook(format, base);
  });
  for (const group of GROUPS) {
    const keys = new Map(styles.map((name) => [name, difference(lookOf(name), base, group)]));
    for (const [key, areas] of blocksByKey(rows, ({ style }) => keys.get(style))) {
      await formatAreas(areas, (format) => setLook(format, JSON.parse(key) as Partial<Look>));
    }
  }
}

function drawRule(border: Excel.RangeBorder, colour: string): void {
  border.style = "Continuous";
  border.color = colour;
}

async function drawRules(formatAreas: FormatAreas, rows: Row[]): Promise<void> {
  for (const [colour, areas] of blocksByKey(rows, ({ style }) => (STYLES[style] as Style).rule)) {
    await formatAreas(areas, ({ borders }) => drawRule(borders.getItem("EdgeBottom"), colour));
    const tall = areas.filter((area) => area.rows > 1);
    await formatAreas(tall, ({ borders }) => drawRule(borders.getItem("InsideHorizontal"), colour));
  }
}

/** Excel's default font has digits 7 pixels wide, a column has 5 pixels of padding, and a pixel is 0.75 points. */
function widthInPoints(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

async function setSizes(formatAreas: FormatAreas, { columnWidths, rows }: Sheet, whole: Area): Promise<void> {
  for (const [width, stretches] of stretchesByValue(columnWidths)) {
    const areas = stretches.map(({ start, count }) => ({ row: 0, column: start, rows: 1, columns: count }));
    await formatAreas(areas, (format) => (format.columnWidth = widthInPoints(width)));
  }
  const heights = stretchesByValue(rows.map(({ height }) => Math.min(height, TALLEST_ROW)));
  const commonestFirst = [...heights].sort((a, b) => b[1].length - a[1].length);
  for (const [index, [height, stretches]] of commonestFirst.entries()) {
    const areas = stretches.map(({ start, count }) => ({ row: start, column: 0, rows: count, columns: 1 }));
    await formatAreas(index === 0 ? [whole] : areas, (format) => (format.rowHeight = height));
  }
}

/** A list of areas cannot be merged, so each block is a call. Keying by column keeps neighbours in a row apart. */
async function merge(batch: Batch, worksheet: Excel.Worksheet, rows: Row[]): Promise<void> {
  const blocks = blocksByKey(rows, ({ span = 1 }, column) => (span > 1 ? String(column) : undefined));
  for (const area of [...blocks.values()].flat()) {
    rangeAt(worksheet, area).merge(true);
    await batch.queued(MERGE_BYTES);
  }
}

export async function formatCells(
  batch: Batch,
  worksheet: Excel.Worksheet,
  sheet: Sheet,
  separator: Separator,
): Promise<void> {
  const formatAreas = areaFormatter(batch, worksheet, separator);
  const whole = { row: 0, column: 0, rows: Math.max(1, sheet.rows.length), columns: columnsOf(sheet) };
  // Sizes come first, so that Excel has no rows to fit when the text is wrapped.
  await setSizes(formatAreas, sheet, whole);
  await merge(batch, worksheet, sheet.rows);
  await drawRules(formatAreas, sheet.rows);
  await setStyles(formatAreas, sheet.rows, whole);
}
