import { type ChartKind, isBars, type Sheet, type SheetChart } from "../../report/model";
import { NAVY } from "../../report/styles";
import type { Tab } from "./openTabs";
import type { Figure, Ornament } from "./ornaments";
import { cellAt, rangeAt } from "./ranges";

/** Per cent of a column's width. */
const COLUMN_GAP = 60;
const MARKER_SIZE = 5;
const UNFINISHED_TITLE = "INCOMPLETE: do not use this chart";

const CHART_TYPES: Record<ChartKind, `${Excel.ChartType}`> = {
  columns: "ColumnClustered",
  stackedColumns: "ColumnStacked",
  tornado: "BarStacked",
  ranges: "BarStacked",
  lines: "LineMarkers",
  scatter: "XYScatter",
  scatterLines: "XYScatterLinesNoMarkers",
};

export interface ChartFigure extends Figure {
  look: SheetChart;
}

/**
 * Excel guesses a new chart's series from its cells, and takes numeric categories for one more series.
 * So the series are added one by one, and the guessed ones are deleted.
 */
function addChart(worksheet: Excel.Worksheet, sheet: Sheet, look: SheetChart, name: string): () => void {
  const chart = worksheet.charts.add(CHART_TYPES[look.kind], rangeAt(worksheet, look.data), "Columns");
  chart.title.text = UNFINISHED_TITLE;
  const guessed = chart.series.getCount();
  return () => {
    addSeries(chart, worksheet, sheet, look);
    // Deleted last, because a chart with no series loses its axes.
    deleteFirstSeries(chart, guessed);
    const { row, column, rows, columns } = look.place;
    chart.setPosition(cellAt(worksheet, row, column), cellAt(worksheet, row + rows - 1, column + columns - 1));
    label(chart, look);
    chart.name = name;
  };
}

function deleteFirstSeries(chart: Excel.Chart, count: OfficeExtension.ClientResult<number>): void {
  for (let index = count.value - 1; index >= 0; index--) chart.series.getItemAt(index).delete();
}

function addSeries(chart: Excel.Chart, worksheet: Excel.Worksheet, { rows }: Sheet, { data, kind }: SheetChart): void {
  const body = { row: data.row + 1, column: data.column, rows: Math.max(1, data.rows - 1), columns: 1 };
  const categories = rangeAt(worksheet, body);
  for (let column = data.column + 1; column < data.column + data.columns; column++) {
    const series = chart.series.add(String(rows[data.row].cells[column]?.value ?? ""));
    series.setValues(rangeAt(worksheet, { ...body, column }));
    series.setXAxisValues(categories);
    if (kind === "ranges" && column === data.column + 1) series.format.fill.clear();
  }
}

/** All that a chart needs to be read rightly. Its title comes last. */
function label(chart: Excel.Chart, { kind, title, xTitle, yTitle, data }: SheetChart): void {
  if (xTitle) chart.axes.categoryAxis.title.text = xTitle;
  if (yTitle) chart.axes.valueAxis.title.text = yTitle;
  const severalSeries = data.columns > 2;
  chart.legend.visible = severalSeries;
  if (severalSeries) chart.legend.position = "Bottom";
  if (kind === "ranges") chart.legend.legendEntries.getItemAt(0).visible = false;
  // "Interplotted" is the API's own spelling.
  chart.displayBlanksAs = kind === "scatterLines" ? "Interplotted" : "NotPlotted";
  chart.title.text = title;
}

export function chartsOf(tab: Tab): ChartFigure[] {
  return tab.sheet.charts.map((look, index) => {
    const name = `Slabwise chart ${index + 1}`;
    const add = (worksheet: Excel.Worksheet): (() => void) => addChart(worksheet, tab.sheet, look, name);
    return { tab, name, look, row: look.place.row, what: `the chart "${look.title}"`, add };
  });
}

function paintSeries(series: Excel.ChartSeries, kind: ChartKind, colour: string): void {
  if (kind === "columns" || kind === "stackedColumns" || isBars(kind)) {
    series.format.fill.setSolidColor(colour);
    series.gapWidth = COLUMN_GAP;
    if (kind !== "columns") series.overlap = 100;
    if (kind === "tornado") series.invertIfNegative = false;
    return;
  }
  if (kind !== "scatter") series.format.line.color = colour;
  if (kind === "scatterLines") return;
  series.markerStyle = "Circle";
  series.markerSize = MARKER_SIZE;
  series.markerBackgroundColor = colour;
  series.markerForegroundColor = colour;
}

function paint(chart: Excel.Chart, { kind, colours, data }: SheetChart): void {
  chart.title.format.font.size = 12;
  chart.title.format.font.bold = true;
  chart.title.format.font.color = NAVY;
  for (let index = kind === "ranges" ? 1 : 0; index < data.columns - 1; index++) {
    paintSeries(chart.series.getItemAt(index), kind, colours[index % colours.length]);
  }
}

function scale({ axes }: Excel.Chart, { kind, format, yFrom }: SheetChart): void {
  if (isBars(kind)) {
    axes.categoryAxis.reversePlotOrder = true;
    axes.categoryAxis.tickLabelPosition = "Low";
  }
  axes.valueAxis.numberFormat = format;
  if (yFrom !== undefined) axes.valueAxis.minimum = yFrom;
}

/** Of a chart that is in place, and true without them. */
export function finishesOf({ tab, name, look, what }: ChartFigure): Ornament[] {
  return [
    { tab, what: `the colours and markers of ${what}`, add: ({ charts }) => paint(charts.getItem(name), look) },
    { tab, what: `the axis format of ${what}`, add: ({ charts }) => scale(charts.getItem(name), look) },
  ];
}
