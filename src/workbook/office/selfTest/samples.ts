/** Sheets that have a little of everything that a report can hold. */
import { PENS } from "../../../report/drawing/pens";
import { Sketch } from "../../../report/drawing/sketch";
import type { Area, ChartKind, Sheet } from "../../../report/model";
import { cell, SheetBuilder } from "../../../report/sheetBuilder";
import { SERIES_COLOURS } from "../../../report/styles";

export const SCRATCH_TITLE = "Slabwise is testing this Excel. If this sheet is left behind, you may delete it.";

/** Excel would take these for a formula, a date and a number. The last two try its fonts. */
export const AWKWARD_TEXTS = ["=1+1", "1-4", "007", "kN·m ≤ m²", "بلاطة"];

const CHART_TITLES: Record<ChartKind, string> = {
  columns: "Columns",
  stackedColumns: "Stacked columns",
  lines: "Lines",
  scatter: "Points",
  scatterLines: "Joined points",
  tornado: "Tornado",
  ranges: "Ranges",
};

function rowAt(row: number, columns: number): Area {
  return { row, column: 0, rows: 1, columns };
}

/** Where `sampleSheet` has what the trials read back. */
export const SAMPLE = {
  texts: rowAt(1, AWKWARD_TEXTS.length),
  /** 1234.5, a formula that doubles it, and 25 %. */
  numbers: rowAt(2, 3),
  input: rowAt(2, 1),
  /** The second of two cells that share a fill, a rule and a row height, and lie apart. */
  secondOfPair: rowAt(7, 1),
};

export const PAIR_HEIGHT = 30;

export function sampleSheet(): Sheet {
  const builder = new SheetBuilder("Test", "Slabwise test", [14, 12, 14, 12, 14]);
  builder.line(SCRATCH_TITLE, "note");
  builder.row(AWKWARD_TEXTS.map((text) => cell(text, "text")));
  builder.freeze();
  builder.row([
    cell(1234.5, "input", { format: "#,##0.0" }),
    cell(2469, "number", { formula: "SUM(A3,A3)" }),
    cell(0.25, "number", { format: "0%" }),
  ]);
  builder.dropDown(SAMPLE.input, ["1234.5", "7"]);
  for (let pair = 0; pair < 2; pair++) {
    builder.gap();
    if (pair > 0) builder.line("Merged cells", "paragraph");
    builder.row([cell("Filled", "total")]);
  }
  for (const [kind, title] of Object.entries(CHART_TITLES) as [ChartKind, string][]) {
    const series = ["First", "Second"].map((name, index) => ({ name, values: [1 + index, 3] }));
    const look = { kind, title, xTitle: "x", yTitle: "y", format: "0.0", yFrom: 0, colours: SERIES_COLOURS };
    builder.chart({ ...look, categories: [1, 2], series });
  }
  const sketch = new Sketch();
  sketch.circle([100, 50], 10, PENS.bar);
  builder.drawing(sketch.finish({ subject: "Test", fails: false }, "a bar", 70, "A bar in section."));

  const sheet = builder.build();
  for (const row of sheet.rows) if (row.cells[0]?.style === "total") row.height = PAIR_HEIGHT;
  return { ...sheet, pageBreaks: [SAMPLE.secondOfPair.row] };
}

export const LONG_ROWS = 1200;
export const LAST_FILLED_ROW = LONG_ROWS - 4;

/** As long as a calculation sheet, and as often changing in style. */
export function longSheet(): Sheet {
  const builder = new SheetBuilder("Test", "Slabwise test", [27, 32, 42, 7, 10, 7, 19]);
  builder.line(SCRATCH_TITLE, "note");
  for (let row = 1; row < LONG_ROWS; row++) {
    const [left, right] = row % 4 === 0 ? (["total", "totalRight"] as const) : (["text", "number"] as const);
    const words = [cell(`Step ${row}`, left), cell("M = w × L² / 8", left), cell("12 × 5² / 8", "working")];
    if (row % 6 === 0) builder.line(`Member ${row}`, "subheading");
    else builder.row([...words, cell("kN, m", "help"), cell(row, right), cell("kN·m", left), cell("Statics", "help")]);
  }
  return builder.build();
}
