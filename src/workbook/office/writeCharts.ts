import { type ChartKind, isBars, type SheetChart } from "../../report/model";
import { NAVY } from "../../report/styles";
import { type Batch, supports } from "./batch";
import { cellAt, rangeAt } from "./ranges";
import type { Page } from "./writeReport";

/** Bytes that one chart or one of its series takes in a request, at most. */
const PART_BYTES = 5000;
/** Per cent of a column's width. */
const COLUMN_GAP = 60;
const MARKER_SIZE = 5;

/**
 * Excel guesses a new chart's series from its cells, and takes numeric categories for one more series.
 * So the series are added one by one, and the guessed ones are deleted.
 */
export async function writeCharts(batch: Batch, pages: Page[]): Promise<void> {
  const added = pages.flatMap((page) =>
    page.sheet.charts.map((look) => {
      const chart = page.worksheet.charts.add(chartType(look.kind), rangeAt(page.worksheet, look.data), "Columns");
      return { page, look, chart, guessed: chart.series.getCount() };
    }),
  );
  if (added.length === 0) return;
  await batch.sync();

  for (const { page, look, chart, guessed } of added) {
    for (let index = 0; index < look.data.columns - 1; index++) addSeries(chart, page, look, index);
    // Deleted last, because a chart with no series loses its axes.
    for (let index = guessed.value - 1; index >= 0; index--) chart.series.getItemAt(index).delete();
    label(chart, look);
    const { row, column, rows, columns } = look.place;
    chart.setPosition(
      cellAt(page.worksheet, row, column),
      cellAt(page.worksheet, row + rows - 1, column + columns - 1),
    );
    await batch.queued(look.data.columns * PART_BYTES);
  }
}

function chartType(kind: ChartKind): Excel.ChartType {
  switch (kind) {
    case "columns":
      return Excel.ChartType.columnClustered;
    case "stackedColumns":
      return Excel.ChartType.columnStacked;
    case "tornado":
    case "ranges":
      return Excel.ChartType.barStacked;
    case "lines":
      return Excel.ChartType.lineMarkers;
    case "scatter":
      return Excel.ChartType.xyscatter;
    case "scatterLines":
      // Before 1.8 gaps cannot be bridged, and a point between two gaps shows only by its marker.
      return supports("1.8") ? Excel.ChartType.xyscatterLinesNoMarkers : Excel.ChartType.xyscatterLines;
  }
}

function addSeries(chart: Excel.Chart, { sheet, worksheet }: Page, look: SheetChart, index: number): void {
  const { data, kind, colours } = look;
  const column = data.column + 1 + index;
  const categories = { row: data.row + 1, column: data.column, rows: Math.max(1, data.rows - 1), columns: 1 };
  const series = chart.series.add(String(sheet.rows[data.row].cells[column]?.value ?? ""));
  series.setValues(rangeAt(worksheet, { ...categories, column }));
  series.setXAxisValues(rangeAt(worksheet, categories));
  if (kind === "ranges" && index === 0) series.format.fill.clear();
  else paint(series, kind, colours[index % colours.length]);
}

function paint(series: Excel.ChartSeries, kind: ChartKind, colour: string): void {
  if (kind === "columns" || kind === "stackedColumns" || isBars(kind)) {
    series.format.fill.setSolidColor(colour);
    series.gapWidth = COLUMN_GAP;
    if (kind !== "columns" && supports("1.8")) series.overlap = 100;
    if (kind === "tornado" && supports("1.8")) series.invertIfNegative = false;
    return;
  }
  if (kind !== "scatter") series.format.line.color = colour;
  if (chartType(kind) === Excel.ChartType.xyscatterLinesNoMarkers) return;
  series.markerStyle = "Circle";
  series.markerSize = MARKER_SIZE;
  series.markerBackgroundColor = colour;
  series.markerForegroundColor = colour;
}

function label(chart: Excel.Chart, { kind, title, xTitle, yTitle, yFrom, format, data }: SheetChart): void {
  chart.title.text = title;
  chart.title.format.font.size = 12;
  chart.title.format.font.bold = true;
  chart.title.format.font.color = NAVY;
  if (xTitle) chart.axes.categoryAxis.title.text = xTitle;
  if (yTitle) chart.axes.valueAxis.title.text = yTitle;
  if (yFrom !== undefined) chart.axes.valueAxis.minimum = yFrom;

  const severalSeries = data.columns > 2;
  chart.legend.visible = severalSeries;
  if (severalSeries) chart.legend.position = "Bottom";
  if (kind === "ranges") chart.legend.legendEntries.getItemAt(0).visible = false;
  if (isBars(kind)) {
    chart.axes.categoryAxis.reversePlotOrder = true;
    chart.axes.categoryAxis.tickLabelPosition = "Low";
  }

  if (!supports("1.8")) return;
  chart.axes.valueAxis.numberFormat = format;
  // "Interplotted" is the API's own spelling.
  chart.displayBlanksAs = kind === "scatterLines" ? "Interplotted" : "NotPlotted";
}
