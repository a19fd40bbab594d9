import type { Cage } from "../../codes/designCode";
import type { Check } from "../../mechanics/check";
import type { Position } from "../../mechanics/punchingSection";
import type { Units } from "../../mechanics/units";
import { bandLabel, POSITION_LABELS } from "../../model/columns";
import type { BuildingDetail, ColumnDetail } from "../../studies/building/describe";
import { barsText } from "../barSchedule";
import { plotInteraction } from "../drawing/interactionPlot";
import type { Drawing } from "../drawing/model";
import { PENS } from "../drawing/pens";
import { BELOW_TITLE, PAGE_WIDTH, Sketch, type Subject } from "../drawing/sketch";
import { spread, Viewport } from "../drawing/viewport";
import { amountIn, unitInWords, withUnit } from "../wording";

const ACROSS = 4;
/** Points that the widest column takes. */
const WIDEST = 90;
const PLACES: Record<Position, string> = { interior: "Interior", edgeX: "Edge X", edgeY: "Edge Y", corner: "Corner" };

function cageTexts({ bar, bars, tie, tieSpacing }: Cage, units: Units): string[] {
  return [
    barsText({ bar, abreast: bars, spacing: 0 }, units),
    `ties ${barsText({ bar: tie, abreast: 0, spacing: tieSpacing }, units)}`,
  ];
}

/** Widest first. */
function alike(columns: ColumnDetail[]): ColumnDetail[][] {
  const groups = new Map<string, ColumnDetail[]>();
  for (const column of columns) {
    const { width, bars, bar, tie, tieSpacing } = column.cage;
    const key = [width, bars, bar.name, tie.name, tieSpacing].join();
    groups.set(key, [...(groups.get(key) ?? []), column]);
  }
  return [...groups.values()].sort(([a], [b]) => b.cage.width - a.cage.width || b.cage.As - a.cage.As);
}

/** Such as "Corner 1–4, 9–10", one for each position. */
function places(group: ColumnDetail[]): string[] {
  return [...new Set(group.map(({ group }) => group.position))].map((position) => {
    const ranges: [number, number][] = [];
    for (const { band } of group.filter((column) => column.group.position === position)) {
      const last = ranges.at(-1);
      if (last?.[1] === band.fromStorey - 1) last[1] = band.toStorey;
      else ranges.push([band.fromStorey, band.toStorey]);
    }
    return `${PLACES[position]} ${ranges.map(([from, to]) => (from === to ? from : `${from}–${to}`)).join(", ")}`;
  });
}

export function drawCage(sketch: Sketch, view: Viewport, { width, inset, bar, tie, barsPerSide }: Cage): void {
  const barsPerFace = barsPerSide.x;
  const edge = Math.min(inset, width / 2);
  const stations = spread(edge, width - edge, barsPerFace);
  const wrap = (bar.diameter + tie.diameter) / 2;
  const [near, far] = [edge - wrap, width - edge + wrap];
  sketch.outlines([view.rectangle(0, 0, width, width)], PENS.concrete);
  sketch.outlines([view.rectangle(near, near, far, far)], PENS.link);
  const beside = stations.slice(1, -1).map((at) => at + wrap);
  sketch.lines(
    beside.flatMap((at) => [view.line(at, near, at, far), view.line(near, at, far, at)]),
    PENS.link,
  );
  stations.forEach((y, row) => {
    const onFace = row === 0 || row === barsPerFace - 1;
    sketch.barRow(view, onFace ? stations : [edge, width - edge], y, bar.diameter);
  });
}

/** Returns the level of the row's foot. */
function drawRow(sketch: Sketch, groups: ColumnDetail[][], top: number, scale: number, units: Units): number {
  const pitch = PAGE_WIDTH / ACROSS;
  const foot = top + 14 + groups[0][0].cage.width * scale;
  const ends = groups.map((group, index) => {
    const { cage } = group[0];
    const centre = (index + 0.5) * pitch;
    const view = new Viewport([centre - (cage.width * scale) / 2, foot], scale);
    const [left, right] = view.line(0, cage.width, cage.width, cage.width);
    drawCage(sketch, view, cage);
    sketch.dimensionAcross(left, right, left[1] - 5, amountIn(cage.width, units.size));
    const below = sketch.paragraphs([centre, foot + 9], pitch - 6, [cageTexts(cage, units).join(", ")], { bold: true });
    return sketch.paragraphs([centre, below], pitch - 6, places(group));
  });
  return Math.max(...ends);
}

export function columnSections({ columns }: BuildingDetail, subject: Subject, units: Units): Drawing[] {
  const groups = alike(columns);
  const scale = WIDEST / groups[0][0].cage.width;
  const pages = Math.ceil(groups.length / (2 * ACROSS));
  const note =
    `Square, in ${unitInWords(units.size)}. Under each section are its positions and storeys. ` +
    "Edge X columns stand on the edges that run along X.";
  return Array.from({ length: pages }, (_, page) => {
    const sketch = new Sketch();
    let level = BELOW_TITLE;
    for (const row of [2 * page, 2 * page + 1]) {
      const shown = groups.slice(row * ACROSS, (row + 1) * ACROSS);
      if (shown.length > 0) level = drawRow(sketch, shown, level + 4, scale, units);
    }
    return sketch.finish(subject, `column sections${pages > 1 ? `, ${page + 1} of ${pages}` : ""}`, level - 4, note);
  });
}

/** Of each position, the column whose strength is most used. */
function governingColumns(columns: ColumnDetail[], checks: Check[]): ColumnDetail[] {
  const ofStrength = checks.filter(({ unit }) => unit === "force" || unit === "moment");
  const governing = new Map<Position, { column: ColumnDetail; use: number }>();
  for (const column of columns) {
    const prefix = `${column.member} (`;
    const own = ofStrength.filter(({ member }) => member.startsWith(prefix));
    const use = Math.max(0, ...own.map(({ utilisation }) => utilisation));
    if (use > (governing.get(column.group.position)?.use ?? -1)) governing.set(column.group.position, { column, use });
  }
  return [...governing.values()].map(({ column }) => column);
}

export function interactionDrawing(detail: BuildingDetail, checks: Check[], subject: Subject, units: Units): Drawing {
  const PLOT = { width: 180, height: 108 };
  const ROW = 166;
  const sketch = new Sketch();
  const columns = governingColumns(detail.columns, checks);
  columns.forEach(({ group: { position }, band, cage, designPoints }, index) => {
    const left = 58 + ((index % 2) * PAGE_WIDTH) / 2;
    const top = BELOW_TITLE + Math.floor(index / 2) * ROW;
    const centre = left + PLOT.width / 2;
    sketch.label([centre, top + 6], `${POSITION_LABELS[position]}, ${bandLabel(band)}`, { bold: true });
    sketch.label([centre, top + 16], `${withUnit(cage.width, units.size)} square, ${cageTexts(cage, units)[0]}`);
    const loads = designPoints.map(({ P }) => P);
    const envelope = detail.building.basis.code.column.envelope(cage, detail.plan.grade, loads);
    plotInteraction(sketch, { left, top: top + 27, ...PLOT }, envelope, designPoints, units);
  });
  const note =
    "The most used column of each position. The shaded area passes the check of axial load with bending; its flat top " +
    "is the axial limit, and any notch is the least eccentricity. " +
    "Each dot is a load case, with its moment raised for slenderness and biaxial bending.";
  return sketch.finish(subject, "column interaction diagrams", BELOW_TITLE + Math.ceil(columns.length / 2) * ROW, note);
}
