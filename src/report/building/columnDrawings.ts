import { shapeOfCage } from "../../codes/cage";
import type { Cage } from "../../codes/designCode";
import type { Check } from "../../mechanics/check";
import type { Position } from "../../mechanics/punchingSection";
import type { Units } from "../../mechanics/units";
import type { Grid } from "../../model/grid";
import type { BuildingDetail, ColumnDetail } from "../../studies/building/describe";
import type { BarUnits } from "../barSchedule";
import { plotInteraction } from "../drawing/interactionPlot";
import type { Drawing } from "../drawing/model";
import { PENS } from "../drawing/pens";
import { BELOW_TITLE, PAGE_WIDTH, paged, Sketch, type Subject } from "../drawing/sketch";
import { spread, Viewport } from "../drawing/viewport";
import { amountIn, unitInWords } from "../wording";
import { isOblong, mainBarsText, placesTexts, sidesText, tiesText } from "./words";

const ACROSS = 4;
const ROWS_ON_PAGE = 4;
/** Points that the widest column takes. */
const WIDEST = 90;

function longerSide({ width, depth }: Cage): number {
  return Math.max(width, depth);
}

function hasOblongs(columns: ColumnDetail[]): boolean {
  return columns.some(({ cage }) => isOblong(shapeOfCage(cage)));
}

/** Longest first. */
function alike(columns: ColumnDetail[]): ColumnDetail[][] {
  const groups = new Map<string, ColumnDetail[]>();
  for (const column of columns) {
    const { width, depth, barsPerSide, bar, tie, tieSpacing } = column.cage;
    const key = [width, depth, barsPerSide.x, barsPerSide.y, bar.name, tie.name, tieSpacing].join();
    groups.set(key, [...(groups.get(key) ?? []), column]);
  }
  return [...groups.values()].sort(([a], [b]) => longerSide(b.cage) - longerSide(a.cage) || b.cage.As - a.cage.As);
}

export function drawCage(sketch: Sketch, view: Viewport, { width, depth, inset, bar, tie, barsPerSide }: Cage): void {
  const edge = Math.min(inset, width / 2, depth / 2);
  const [xs, ys] = [spread(edge, width - edge, barsPerSide.x), spread(edge, depth - edge, barsPerSide.y)];
  const wrap = (bar.diameter + tie.diameter) / 2;
  const near = edge - wrap;
  sketch.outlines([view.rectangle(0, 0, width, depth)], PENS.concrete);
  sketch.outlines([view.rectangle(near, near, width - near, depth - near)], PENS.link);
  const crossTies = [
    ...xs.slice(1, -1).map((x) => view.line(x + wrap, near, x + wrap, depth - near)),
    ...ys.slice(1, -1).map((y) => view.line(near, y + wrap, width - near, y + wrap)),
  ];
  sketch.lines(crossTies, PENS.link);
  ys.forEach((y, row) => {
    const onFace = row === 0 || row === ys.length - 1;
    sketch.barRow(view, onFace ? xs : [edge, width - edge], y, bar.diameter);
  });
}

/** Returns the level of the row's foot. */
function drawRow(
  sketch: Sketch,
  grid: Grid,
  groups: ColumnDetail[][],
  top: number,
  scale: number,
  units: BarUnits,
): number {
  const pitch = PAGE_WIDTH / ACROSS;
  const foot = top + 14 + Math.max(...groups.map(([{ cage }]) => cage.depth)) * scale;
  const ends = groups.map((group, index) => {
    const { cage } = group[0];
    const centre = (index + 0.5) * pitch;
    const view = new Viewport([centre - (cage.width * scale) / 2, foot], scale);
    const [left, right] = view.line(0, cage.depth, cage.width, cage.depth);
    drawCage(sketch, view, cage);
    sketch.dimensionAcross(left, right, left[1] - 5, amountIn(cage.width, units.size));
    if (hasOblongs(group)) sketch.dimensionUp(left, view.at(0, 0), left[0] - 5, amountIn(cage.depth, units.size));
    const below = sketch.paragraphs(
      [centre, foot + 9],
      pitch - 6,
      [`${mainBarsText(cage, units)}, ties ${tiesText(cage, units)}`],
      { bold: true },
    );
    return sketch.paragraphs([centre, below], pitch - 6, placesTexts(grid, group));
  });
  return Math.max(...ends);
}

export function columnSections({ columns, plan }: BuildingDetail, subject: Subject, units: BarUnits): Drawing[] {
  const groups = alike(columns);
  const scale = WIDEST / longerSide(groups[0][0].cage);
  const note = `${hasOblongs(columns) ? "With X across the page" : "Square"}, in ${unitInWords(units.size)}. Under each section are its groups, as the plan names them, and storeys.`;
  return paged("column sections", groups, ROWS_ON_PAGE * ACROSS).map(({ title, items }) => {
    const sketch = new Sketch();
    let level = BELOW_TITLE;
    for (let first = 0; first < items.length; first += ACROSS)
      level = drawRow(sketch, plan.grid, items.slice(first, first + ACROSS), level + 4, scale, units);
    return sketch.finish(subject, title, level - 4, note);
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
  columns.forEach(({ member, cage, designPoints }, index) => {
    const left = 58 + ((index % 2) * PAGE_WIDTH) / 2;
    const top = BELOW_TITLE + Math.floor(index / 2) * ROW;
    const centre = left + PLOT.width / 2;
    sketch.label([centre, top + 6], member, { bold: true });
    sketch.label(
      [centre, top + 16],
      `${sidesText(shapeOfCage(cage), units.size)} ${units.size.label}, ${mainBarsText(cage, units)}`,
    );
    const loads = designPoints.map(({ P }) => P);
    const envelope = detail.building.basis.code.column.envelope(
      cage,
      detail.plan.columns?.grade ?? detail.plan.grade,
      loads,
    );
    plotInteraction(sketch, { left, top: top + 27, ...PLOT }, envelope, designPoints, units);
  });
  const note =
    "The most used column of each position. The shaded area passes the check of axial load with bending; its flat top " +
    "is the axial limit, and any notch is the least eccentricity. " +
    "Each dot is a load case, with its moment raised for slenderness and biaxial bending." +
    (hasOblongs(columns)
      ? " An oblong column's diagram is for the spans along X; the Checks sheet has both ways."
      : "");
  return sketch.finish(subject, "column interaction diagrams", BELOW_TITLE + Math.ceil(columns.length / 2) * ROW, note);
}
