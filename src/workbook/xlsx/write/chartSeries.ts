/** The series of a chart. Each refers to its cells and carries their values, for viewers that do not calculate. */
import { type Area, type Cell, type ChartKind, isBars, type Sheet, type SheetChart } from "../../../report/model";
import { SERIES_COLOURS } from "../../../report/styles";
import { areaReference } from "../package/references";
import { element, escapeText, fill, line, NO_LINE, settings } from "./chartMarkup";

const LINE_POINTS = 2;
const MARKER_POINTS = 6;

export function isScatter(kind: ChartKind): boolean {
  return kind === "scatter" || kind === "scatterLines";
}

export function isColumns(kind: ChartKind): boolean {
  return kind === "columns" || kind === "stackedColumns";
}

/** Row by row. */
export function valuesIn(sheet: Sheet, area: Area): Cell["value"][] {
  return Array.from({ length: area.rows * area.columns }, (_, index) => {
    const row = sheet.rows[area.row + Math.floor(index / area.columns)];
    return row?.cells[area.column + (index % area.columns)]?.value ?? null;
  });
}

function reference(sheet: Sheet, area: Area, type: "str" | "num"): string {
  const values = valuesIn(sheet, area);
  const points = values.map((value, index) => {
    const isPoint = type === "num" ? Number.isFinite(value) : value !== null;
    return isPoint ? `<c:pt idx="${index}">${element("c:v", escapeText(String(value)))}</c:pt>` : "";
  });
  const format = type === "num" ? element("c:formatCode", "General") : "";
  const cache = element(`c:${type}Cache`, format, settings({ ptCount: values.length }), points.join(""));
  return element(`c:${type}Ref`, element("c:f", escapeText(areaReference(sheet.name, area))), cache);
}

function solid(paint: string): string {
  return element("c:spPr", paint, NO_LINE) + settings({ invertIfNegative: 0 });
}

function appearance(kind: ChartKind, colour: string, points: number): string {
  if (isColumns(kind) || isBars(kind)) return solid(fill(colour));

  const stroke = element("c:spPr", kind === "scatter" ? NO_LINE : line(colour, LINE_POINTS));
  const dot = settings({ symbol: "circle", size: MARKER_POINTS }) + element("c:spPr", fill(colour), line(colour, 0.75));
  // Markers would crowd a long curve, but a lone point needs one to be seen.
  const isBareCurve = kind === "scatterLines" && points > 1;
  return stroke + element("c:marker", isBareCurve ? settings({ symbol: "none" }) : dot);
}

export function seriesXml(sheet: Sheet, { kind, data, colours }: SheetChart): string[] {
  const xs = { row: data.row + 1, column: data.column, rows: data.rows - 1, columns: 1 };
  const xXml = isScatter(kind)
    ? element("c:xVal", reference(sheet, xs, "num"))
    : element("c:cat", reference(sheet, xs, "str"));

  return Array.from({ length: data.columns - 1 }, (_, index) => {
    const ys = { ...xs, column: data.column + 1 + index };
    const colour = colours[index] ?? SERIES_COLOURS[index % SERIES_COLOURS.length];
    return element(
      "c:ser",
      settings({ idx: index, order: index }),
      element("c:tx", reference(sheet, { ...ys, row: data.row, rows: 1 }, "str")),
      kind === "ranges" && index === 0
        ? solid("<a:noFill/>")
        : appearance(kind, colour, valuesIn(sheet, ys).filter(Number.isFinite).length),
      xXml,
      element(isScatter(kind) ? "c:yVal" : "c:val", reference(sheet, ys, "num")),
      isColumns(kind) || isBars(kind) ? "" : settings({ smooth: 0 }),
    );
  });
}
