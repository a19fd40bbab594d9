import { isDeepStrictEqual } from "node:util";
import type { Cell, Sheet } from "../../../src/report/model";
import { FONT, type Style, STYLES } from "../../../src/report/styles";
import type { Host } from "../../host";

function formatsOf({ style }: Cell): Record<string, unknown> {
  const { size, colour, bold = false, italic = false, wrap = false, align, fill, rule }: Style = STYLES[style];
  return {
    "Font.Name": FONT,
    "Font.Size": size,
    "Font.Color": colour,
    "Font.Bold": bold,
    "Font.Italic": italic,
    HorizontalAlignment: align[0].toUpperCase() + align.slice(1),
    VerticalAlignment: "Center",
    WrapText: wrap,
    "Fill.Color": fill,
    "Rule.Color": rule,
    "Rule.Style": rule && "Continuous",
  };
}

/** Of an empty cell, only these would show. */
const UNSEEN = { "Fill.Color": undefined, "Rule.Style": undefined };

/** The first few ways in which a tab differs from its description, compared cell by cell. */
export function misfits(host: Host, { name, rows, columnWidths }: Sheet): string[] {
  const tab = host.book.sheet(name);
  const formats = tab.formatsIn({ row: 0, column: 0, rows: rows.length, columns: columnWidths.length });
  const found: string[] = [];
  const merges: string[] = [];
  rows.forEach(({ cells, height }, row) => {
    let covering: { cell: Cell; end: number } | undefined;
    columnWidths.forEach((width, column) => {
      const own = cells[column];
      if (own) covering = { cell: own, end: column + (own.span ?? 1) };
      if (own && (own.span ?? 1) > 1) merges.push([row, column, 1, own.span].join());
      const expected = {
        ...(covering && column < covering.end ? formatsOf(covering.cell) : UNSEEN),
        RowHeight: height,
        ColumnWidth: (7 * width + 5) * 0.75,
        NumberFormat: own?.format && own.format !== "@" ? own.format : "General",
      };
      const actual: Record<string, unknown> = {
        ...formats[row][column],
        NumberFormat: tab.content(row, column).format,
      };
      for (const [path, value] of Object.entries(expected)) {
        if (actual[path] !== value) found.push(`${name} ${row},${column}: ${path} is ${actual[path]}, not ${value}`);
      }
    });
  });
  const merged = tab.merges.map(({ row, column, rows, columns }) => [row, column, rows, columns].join());
  if (!isDeepStrictEqual(merged.sort(), merges.sort())) found.push(`${name}: other merges`);
  return found.slice(0, 5);
}
