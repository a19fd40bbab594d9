import type { Position } from "../../mechanics/punchingSection";
import { clamp } from "../../mechanics/steps";
import type { Units } from "../../mechanics/units";
import type { Axis, Grid } from "../../model/grid";
import { type FloorPlan, hasBeams } from "../../model/sizes";
import type { BuildingDetail } from "../../studies/building/describe";
import { layoutOf } from "../../systems/oneWayFloor/layout";
import type { Drawing, Point } from "../drawing/model";
import { GREY, PENS } from "../drawing/pens";
import { BELOW_TITLE, PAGE_WIDTH, Sketch, type Subject } from "../drawing/sketch";
import { spread, Viewport } from "../drawing/viewport";
import { amountIn, withUnit } from "../wording";
import { allSizes } from "./sizes";

const ROOM = { width: 420, height: 280 };
/** Points between the names of grid lines, at least. */
const NAME_PITCH = 14;
/** Points of height that an upright dimension's text may need. */
const LEAST_HEIGHT = 120;

export function slabOverhang({ building: { basis }, plan: { sizes } }: BuildingDetail): number {
  return basis.slabToOuterFace ? (hasBeams(sizes) ? sizes.beamWidth : sizes.columnWidth) / 2 : 0;
}

function gridLines({ length, spans }: Axis): number[] {
  return spread(0, length, spans + 1);
}

function crossings({ x, y }: Grid): { x: number; y: number; position: Position }[] {
  return gridLines(x).flatMap((atX, i) =>
    gridLines(y).map((atY, j) => {
      const [outerX, outerY] = [i % x.spans === 0, j % y.spans === 0];
      const position = outerX ? (outerY ? "corner" : "edgeY") : outerY ? "edgeX" : "interior";
      return { x: atX, y: atY, position } as const;
    }),
  );
}

/** A to Z, then AA. */
function letters(index: number): string {
  return (index >= 26 ? letters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

/** The slab's own spans, along X and along Y. */
function panelAxes({ grid, sizes: own }: FloorPlan): Axis[] {
  const sizes = allSizes(own);
  const slab = sizes.system === "one-way" ? layoutOf(grid, sizes).slab : undefined;
  return [grid.x, grid.y].map((axis) => (axis.name === slab?.name ? slab : axis));
}

function drawFloor(sketch: Sketch, view: Viewport, detail: BuildingDetail): void {
  const { grid } = detail.plan;
  const sizes = allSizes(detail.plan.sizes);
  const { x, y } = grid;
  const solid = detail.waffle?.solid;
  const half = (solid === "bands" ? sizes.solidWidth : sizes.beamWidth) / 2;
  const edge = Math.max(sizes.beamWidth / 2, slabOverhang(detail));
  const outline = view.rectangle(-edge, -edge, x.length + edge, y.length + edge);
  sketch.outlines([outline], half > 0 ? { ...PENS.concrete, fill: PENS.thickening.fill } : PENS.concrete);
  const [alongX, alongY] = panelAxes(detail.plan);
  if (half > 0 && 2 * half < Math.min(alongX.span, alongY.span)) {
    const starts = (axis: Axis): number[] => gridLines(axis).slice(0, -1);
    const panels = starts(alongX).flatMap((left) =>
      starts(alongY).map((foot) =>
        view.rectangle(left + half, foot + half, left + alongX.span - half, foot + alongY.span - half),
      ),
    );
    sketch.outlines(panels, { ...PENS.thickening, role: "panel", fill: PENS.concrete.fill });
  }
  const reach = (solid === "heads" ? sizes.solidWidth : sizes.dropWidth) / 2;
  if (reach === 0) return;
  const within = (value: number, axis: Axis): number => clamp(value, -edge, axis.length + edge);
  const drops = crossings(grid).map((at) =>
    view.rectangle(within(at.x - reach, x), within(at.y - reach, y), within(at.x + reach, x), within(at.y + reach, y)),
  );
  sketch.outlines(drops, PENS.thickening);
}

function drawGrid(sketch: Sketch, view: Viewport, { x, y }: Grid, beyond: number, units: Units): void {
  const reach = beyond + 4 / view.scale;
  const alongY = gridLines(x).map((at) => view.line(at, -reach, at, y.length + reach));
  const alongX = gridLines(y).map((at) => view.line(-reach, at, x.length + reach, at));
  sketch.lines([...alongY, ...alongX], PENS.grid);
  const named = (index: number, { span }: Axis): boolean => index % Math.ceil(NAME_PITCH / (span * view.scale)) === 0;
  alongY.forEach(([, [atX, atY]], index) => {
    if (named(index, x)) sketch.label([atX, atY - 6], String(index + 1), { colour: GREY });
  });
  alongX.forEach(([, [atX, atY]], index) => {
    if (named(index, y)) sketch.label([atX + 3, atY], letters(index), { colour: GREY, anchor: "start" });
  });
  const text = ({ name, spans, span, length }: Axis): string =>
    `${name}: ${spans} × ${amountIn(span, units.span)} = ${withUnit(length, units.span)}`;
  const [left, bottom] = view.at(-reach, -reach);
  sketch.dimensionAcross(view.at(0, 0), view.at(x.length, 0), bottom + 15, text(x));
  sketch.dimensionUp(view.at(0, 0), view.at(0, y.length), left - 6, text(y));
}

function beamsNote({ grid, sizes: own }: FloorPlan, { size, span }: Units): string {
  const sizes = allSizes(own);
  const section = (depth: number): string => `${amountIn(sizes.beamWidth, size)} × ${withUnit(depth, size)}`;
  if (sizes.system !== "one-way") return `Beams (grey) ${section(sizes.beamDepth)}.`;
  const { girders, beams, slab } = layoutOf(grid, sizes);
  return (
    `Beams (grey) ${section(sizes.beamDepth)} along ${beams.name}, ${withUnit(slab.span, span)} apart. ` +
    `Girders (grey) ${section(sizes.girderDepth)} along ${girders.name}, the way that the slab spans.`
  );
}

function planNote({ plan, footings, waffle }: BuildingDetail, units: Units): string {
  const { slabThickness, beamWidth, dropWidth, dropThickness, solidWidth } = allSizes(plan.sizes);
  const { size } = units;
  const parts = [
    `${waffle ? "Waffle slab" : "Slab"} ${withUnit(slabThickness, size)}.`,
    waffle?.solid === "heads" && `Solid heads (grey) ${withUnit(solidWidth, size)} square.`,
    waffle?.solid === "bands" && `Band beams (grey) ${withUnit(solidWidth, size)} wide.`,
    beamWidth > 0 && beamsNote(plan, units),
    dropWidth > 0 &&
      `Drops (grey) ${withUnit(dropWidth, size)} square, ${withUnit(dropThickness, size)} below the slab.`,
    "Columns (black) are those of the lowest storey.",
    footings.length > 0 && "Pads are dashed.",
  ];
  return parts.filter(Boolean).join(" ");
}

export function planDrawing(detail: BuildingDetail, subject: Subject, units: Units): Drawing {
  const { grid } = detail.plan;
  const sizes = allSizes(detail.plan.sizes);
  const { x, y } = grid;
  const lowest = detail.columns.filter(({ band }) => band.fromStorey === 1);
  const widths = new Map(lowest.map(({ group: { position }, cage }) => [position, cage.width]));
  const sides = new Map(detail.footings.map(({ group: { position }, side }) => [position, side]));
  const beyond = Math.max(sizes.beamWidth, ...widths.values(), ...sides.values()) / 2;
  const scale = Viewport.scaleFor(ROOM, x.length + 2 * beyond, y.length + 2 * beyond);
  const height = Math.max(LEAST_HEIGHT, (y.length + 2 * beyond) * scale);
  const top = BELOW_TITLE + 14;
  const view = new Viewport([(PAGE_WIDTH - x.length * scale) / 2, top + (height + y.length * scale) / 2], scale);
  const squares = (sideAt: Map<Position, number>): Point[][] =>
    crossings(grid).flatMap((at) => {
      const side = sideAt.get(at.position);
      return side === undefined ? [] : [view.square(at.x, at.y, side)];
    });

  const sketch = new Sketch();
  drawFloor(sketch, view, detail);
  drawGrid(sketch, view, grid, beyond, units);
  sketch.outlines(squares(sides), PENS.pad);
  sketch.outlines(squares(widths), PENS.column);
  return sketch.finish(subject, "floor plan", top + height + 24, planNote(detail, units));
}
