import { areaAddress, boundingArea } from "./areas";
import type { BookState } from "./bookState";
import { child, type HostObject, type Member, notImplemented, recorded, refuse } from "./members";
import type { RangeObject } from "./rangeObject";
import type { ChartState, SeriesState, SheetState } from "./sheetState";

const FONT = { Font: { Size: "1.1", Bold: "1.1", Color: "1.1" } };
const AXIS = {
  Minimum: "1.1",
  ReversePlotOrder: "1.7",
  TickLabelPosition: "1.7",
  NumberFormat: "1.8",
  Title: { Text: "1.1", Visible: "1.1" },
};
const CHART = {
  DisplayBlanksAs: "1.8",
  Axes: { CategoryAxis: AXIS, ValueAxis: AXIS },
};
const SERIES = {
  GapWidth: "1.7",
  Overlap: "1.8",
  InvertIfNegative: "1.8",
  MarkerStyle: "1.7",
  MarkerSize: "1.7",
  MarkerBackgroundColor: "1.7",
  MarkerForegroundColor: "1.7",
};

export function chartCollection(book: BookState, sheet: SheetState): HostObject {
  function add(type: string, source: RangeObject, seriesBy?: string): HostObject {
    sheet.requireUnprotected();
    if (seriesBy !== "Columns") notImplemented("charts whose series are not in columns");
    const id = book.newId();
    const chart: ChartState = {
      id,
      name: `Chart ${id}`,
      type,
      title: "",
      series: guessSeries(book, source),
      settings: {},
    };
    sheet.charts.push(chart);
    return chartObject(sheet, chart);
  }

  function find(key: string): HostObject {
    return chartObject(
      sheet,
      sheet.charts.find(({ id, name }) => id === key || name === key) ?? refuse("ItemNotFound"),
    );
  }

  return {
    kind: "ChartCollection",
    members: { Add: { call: add }, GetItem: { call: find } },
    items: () => sheet.charts.map((chart) => chartObject(sheet, chart)),
    item: find,
  };
}

/** Like Excel, takes the first column for categories only if it holds no numbers. */
function guessSeries(book: BookState, source: RangeObject): SeriesState[] {
  const [header, ...body] = book.values(source);
  const firstIsSeries = body.some(([first]) => typeof first === "number");
  return header.slice(firstIsSeries ? 0 : 1).map((name) => ({ name: String(name), settings: {} }));
}

function chartObject(sheet: SheetState, chart: ChartState): HostObject {
  function record(path: string, value: unknown): void {
    chart.settings[path] = value;
  }

  function setPosition(first: RangeObject, last: RangeObject): void {
    chart.place = areaAddress(boundingArea([first.area, last.area]));
  }

  function addSeries(name: string): HostObject {
    const series = { name, settings: {} };
    chart.series.push(series);
    return seriesObject(chart, series);
  }

  function legendEntry(index: number): HostObject {
    return { kind: "ChartLegendEntry", members: recorded({ Visible: "1.7" }, record, `Legend.Entry${index}.`) };
  }

  function remove(): void {
    sheet.requireUnprotected();
    sheet.charts = sheet.charts.filter((other) => other !== chart);
  }

  const members: Record<string, Member> = {
    ...recorded(CHART, record),
    Id: { since: "1.7", get: () => chart.id },
    Name: { get: () => chart.name, set: (name: string) => void (chart.name = name) },
    Title: child("ChartTitle", {
      ...recorded({ Visible: "1.1", Format: FONT }, record, "Title."),
      Text: { set: (text: string) => void (chart.title = text) },
    }),
    Legend: child("ChartLegend", {
      ...recorded({ Visible: "1.1", Position: "1.1" }, record, "Legend."),
      LegendEntries: child("ChartLegendEntryCollection", { GetItemAt: { call: legendEntry } }, "1.7"),
    }),
    Series: child("ChartSeriesCollection", {
      Add: { since: "1.7", call: addSeries },
      GetCount: { since: "1.4", call: () => chart.series.length },
      GetItemAt: { call: (index: number) => seriesObject(chart, chart.series[index] ?? refuse("InvalidArgument")) },
    }),
    SetPosition: { call: setPosition },
    Delete: { call: remove },
  };
  return { kind: "Chart", members, identity: { Id: chart.id } };
}

function seriesObject(chart: ChartState, series: SeriesState): HostObject {
  function record(path: string, value: unknown): void {
    series.settings[path] = value;
  }

  const members: Record<string, Member> = {
    ...recorded(SERIES, record),
    Format: child("ChartSeriesFormat", {
      ...recorded({ Line: { Color: "1.1" } }, record),
      Fill: child("ChartFill", {
        SetSolidColor: { call: (colour: string) => record("Fill.Color", colour) },
        Clear: { call: () => record("Fill.Color", null) },
      }),
    }),
    SetValues: { since: "1.7", call: ({ area }: RangeObject) => void (series.values = areaAddress(area)) },
    SetXAxisValues: { since: "1.7", call: ({ area }: RangeObject) => void (series.categories = areaAddress(area)) },
    Delete: { since: "1.7", call: () => void chart.series.splice(chart.series.indexOf(series), 1) },
  };
  return { kind: "ChartSeries", members };
}
