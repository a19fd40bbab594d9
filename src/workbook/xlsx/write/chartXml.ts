/**
 * A native chart's part. hucre's own charts carry no values, cannot take series names from cells and have black
 * grid lines. Switches are written even when off, because Excel reads several missing ones as on.
 */
import { type ChartKind, isBars, type Sheet, type SheetChart } from "../../../report/model";
import { NAVY, STYLES } from "../../../report/styles";
import { DECLARATION, escapeXml } from "../package/xml";
import { CHART_NAMESPACE, DRAWING_NAMESPACE, element, fill, line, NO_LINE } from "./chartMarkup";
import { settings, textStyle, title } from "./chartMarkup";
import { isColumns, isScatter, seriesXml, valuesIn } from "./chartSeries";

const X_AXIS = 1001;
const Y_AXIS = 1002;
const HEADING = { size: 11, colour: NAVY, bold: true };
const LABELS = { size: 9, colour: STYLES.note.colour };
const GRID_LINE = line("#E6E9ED", 0.75);
const FRAME_LINE = line("#C9CFD6", 0.75);
const NO_BACKGROUND = element("c:spPr", "<a:noFill/>");

function plot(kind: ChartKind, series: string[]): string {
  const body = settings({ varyColors: 0 }) + series.join("");
  const axes = settings({ axId: X_AXIS }) + settings({ axId: Y_AXIS });
  if (isScatter(kind)) return element("c:scatterChart", settings({ scatterStyle: "lineMarker" }), body, axes);
  if (kind === "lines") {
    return element("c:lineChart", settings({ grouping: "standard" }), body, settings({ marker: 1 }), axes);
  }
  // Without a full overlap, Excel sets the pieces of a stack side by side.
  const [grouping, overlap] = kind === "columns" ? ["clustered", -10] : ["stacked", 100];
  const barDir = isBars(kind) ? "bar" : "col";
  return element("c:barChart", settings({ barDir, grouping }), body, settings({ gapWidth: 70, overlap }), axes);
}

function axisLabels(format: string, stroke: string): string {
  return [
    `<c:numFmt formatCode="${escapeXml(format || "General")}" sourceLinked="0"/>`,
    settings({ majorTickMark: "none", minorTickMark: "none", tickLblPos: "low" }),
    element("c:spPr", stroke),
    textStyle(LABELS),
  ].join("");
}

function xAxis({ kind, xTitle }: SheetChart): string {
  const shared = [
    settings({ axId: X_AXIS }),
    element("c:scaling", settings({ orientation: isBars(kind) ? "maxMin" : "minMax" })),
    settings({ delete: 0, axPos: isBars(kind) ? "l" : "b" }),
    title(xTitle, LABELS),
    axisLabels("General", FRAME_LINE),
    settings({ crossAx: Y_AXIS, crosses: "autoZero" }),
  ];
  return isScatter(kind)
    ? element("c:valAx", ...shared, settings({ crossBetween: "midCat" }))
    : element("c:catAx", ...shared, settings({ auto: 0, lblAlgn: "ctr", lblOffset: 100, noMultiLvlLbl: 1 }));
}

function yAxis(sheet: Sheet, { kind, data, yTitle, yFrom, format }: SheetChart): string {
  // Left to itself, Excel cuts off the foot of columns that are nearly equal, which overstates their differences.
  const hasNegatives = valuesIn(sheet, data).some((value) => typeof value === "number" && value < 0);
  const min = isColumns(kind) && !hasNegatives ? 0 : yFrom;
  const floor = min === undefined ? "" : settings({ min });
  return element(
    "c:valAx",
    settings({ axId: Y_AXIS }),
    element("c:scaling", settings({ orientation: "minMax" }), floor),
    settings({ delete: 0, axPos: isBars(kind) ? "b" : "l" }),
    element("c:majorGridlines", element("c:spPr", GRID_LINE)),
    title(yTitle, LABELS, { upright: !isBars(kind) }),
    axisLabels(format, NO_LINE),
    // Bars count their categories from the top, so the last is at the foot.
    settings({
      crossAx: X_AXIS,
      crosses: isBars(kind) ? "max" : "autoZero",
      crossBetween: isScatter(kind) ? "midCat" : "between",
    }),
  );
}

export function chartXml(sheet: Sheet, chart: SheetChart): string {
  const series = seriesXml(sheet, chart);
  // LibreOffice counts the entries of a legend of bars from the other end, and so would hide the wrong one.
  const hasLegend = series.length > 1 && chart.kind !== "ranges";
  const legend = element("c:legend", settings({ legendPos: "b" }), settings({ overlay: 0 }), textStyle(LABELS));
  const body = element(
    "c:chart",
    title(chart.title, HEADING),
    settings({ autoTitleDeleted: chart.title === "" ? 1 : 0 }),
    element("c:plotArea", "<c:layout/>", plot(chart.kind, series), xAxis(chart), yAxis(sheet, chart), NO_BACKGROUND),
    hasLegend ? legend : "",
    settings({ plotVisOnly: 0, dispBlanksAs: chart.kind === "scatterLines" ? "span" : "gap" }),
  );
  return [
    DECLARATION,
    `<c:chartSpace xmlns:c="${CHART_NAMESPACE}" xmlns:a="${DRAWING_NAMESPACE}">`,
    settings({ date1904: 0, roundedCorners: 0 }),
    body,
    element("c:spPr", fill("#FFFFFF"), FRAME_LINE),
    "</c:chartSpace>",
  ].join("");
}
