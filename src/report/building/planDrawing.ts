/** The floor plan: its slab, beams and thickenings, grid, columns and pads. */
import { shapeOfCage } from "../../codes/cage";
import { clamp } from "../../mechanics/steps";
import type { Units } from "../../mechanics/units";
import type { ColumnGroup, ColumnShape } from "../../model/columns";
import { type Axis, type Grid, gridLineName, gridLines, gridPoints, pointsOf } from "../../model/grid";
import { type FloorPlan, hasBeams } from "../../model/sizes";
import type { BuildingDetail } from "../../studies/building/describe";
import { layoutOf } from "../../systems/oneWayFloor/layout";
import { type Drawing, type Point, textWidth } from "../drawing/model";
import { GREY, PENS } from "../drawing/pens";
import { BELOW_TITLE, PAGE_WIDTH, Sketch, type Subject } from "../drawing/sketch";
import { Viewport } from "../drawing/viewport";
import { amountIn, unitInWords, withUnit } from "../wording";
import { beamsAcross, type Range, slabRange, solidWidthOf } from "./outline";
import { groupTag, hasEqualBays, padSides, shortSidesText } from "./words";

const ROOM = { width: 420, height: 280 };
/** Points of height that a bay is given, so far as the page allows. */
const BAY_HEIGHT = 36;
const TALLEST = 440;
/** Points between the names of grid lines, at least. */
const NAME_PITCH = 14;
/** Points of height that an upright dimension's text may need. */
const LEAST_HEIGHT = 120;
const TAG_SIZE = 6;
const UNBROKEN = "\u00a0";

type Sized = Map<ColumnGroup, ColumnShape>;

function rectangle(view: Viewport, [left, right]: Range, [foot, top]: Range): Point[] {
  return view.rectangle(left, foot, right, top);
}

/** What lies between the solid strips that cross an axis, out to its ends. */
function gapsIn([from, to]: Range, strips: Range[]): Range[] {
  const edges = [from, ...strips.flat(), to];
  return [0, ...strips].map((_, at): Range => [edges[2 * at], edges[2 * at + 1]]).filter(([start, end]) => end > start);
}

function drawFloor(sketch: Sketch, view: Viewport, detail: BuildingDetail): void {
  const { grid, sizes } = detail.plan;
  const axes = [grid.x, grid.y];
  const slab = axes.map((axis) => slabRange(detail, axis));
  const reach = solidWidthOf(sizes) / 2;
  const isBanded = sizes.system === "waffle" && sizes.solid === "bands";
  sketch.outlines([rectangle(view, slab[0], slab[1])], PENS.concrete);
  if (hasBeams(sizes) || isBanded) {
    const strips = axes.map((axis) =>
      hasBeams(sizes) ? beamsAcross(grid, sizes, axis) : gridLines(axis).map((at): Range => [at - reach, at + reach]),
    );
    const whole = isBanded ? slab : strips.map((own): Range => [own[0][0], own[own.length - 1][1]]);
    const [alongX, alongY] = strips.map((own, at) => gapsIn(whole[at], own));
    sketch.outlines([rectangle(view, whole[0], whole[1])], PENS.thickening);
    sketch.outlines(
      alongX.flatMap((x) => alongY.map((y) => rectangle(view, x, y))),
      { ...PENS.thickening, role: "panel", fill: PENS.concrete.fill },
    );
  } else if (reach > 0) {
    const [alongX, alongY] = axes.map((axis, at) =>
      gridLines(axis).map((line): Range => [clamp(line - reach, ...slab[at]), clamp(line + reach, ...slab[at])]),
    );
    sketch.outlines(
      gridPoints(grid).map(([i, j]) => rectangle(view, alongX[i], alongY[j])),
      PENS.thickening,
    );
  }
}

/** Equal bays have one dimension. Otherwise each bay and cantilever has its own, where its figure fits. */
function dimensionsOf(axis: Axis, scale: number, { span: unit }: Units): { range: Range; text: string }[] {
  const { name, spans, span, length, cantilevers } = axis;
  const fitted = (from: number, to: number): { range: Range; text: string } => {
    const text = amountIn(to - from, unit);
    return { range: [from, to], text: textWidth(text, 7) < (to - from) * scale ? text : "" };
  };
  const lines = gridLines(axis);
  const whole = `${name}: ${spans} × ${amountIn(span, unit)} = ${withUnit(length, unit)}`;
  return [
    ...(cantilevers[0] > 0 ? [fitted(-cantilevers[0], 0)] : []),
    ...(hasEqualBays(axis)
      ? [{ range: [0, length] as Range, text: whole }]
      : lines.slice(1).map((to, bay) => fitted(lines[bay], to))),
    ...(cantilevers[1] > 0 ? [fitted(length, length + cantilevers[1])] : []),
  ];
}

/** The grid lines that have room for a name. */
function namedLines(axis: Axis, scale: number): [at: number, name: string][] {
  const named: [number, string][] = [];
  gridLines(axis).forEach((at, index) => {
    if ((at - (named.at(-1)?.[0] ?? -Infinity)) * scale >= NAME_PITCH) named.push([at, gridLineName(axis.name, index)]);
  });
  return named;
}

function drawGrid(sketch: Sketch, view: Viewport, { x, y }: Grid, extents: Range[], units: Units): void {
  const past = 4 / view.scale;
  const [[west, east], [south, north]] = extents.map(([from, to]) => [from - past, to + past]);
  const alongY = gridLines(x).map((at) => view.line(at, south, at, north));
  const alongX = gridLines(y).map((at) => view.line(west, at, east, at));
  sketch.lines([...alongY, ...alongX], PENS.grid);
  const [[left, bottom], [right, top]] = view.line(west, south, east, north);
  for (const [at, name] of namedLines(x, view.scale))
    sketch.label([view.at(at, 0)[0], top - 6], name, { colour: GREY });
  for (const [at, name] of namedLines(y, view.scale))
    sketch.label([right + 3, view.at(0, at)[1]], name, { colour: GREY, anchor: "start" });
  for (const { range, text } of dimensionsOf(x, view.scale, units))
    sketch.dimensionAcross(view.at(range[0], 0), view.at(range[1], 0), bottom + 15, text);
  for (const { range, text } of dimensionsOf(y, view.scale, units))
    sketch.dimensionUp(view.at(0, range[0]), view.at(0, range[1]), left - 6, text);
}

function placesOf(grid: Grid, group: ColumnGroup): Point[] {
  const [xs, ys] = [gridLines(grid.x), gridLines(grid.y)];
  return pointsOf(grid, group).map(([i, j]) => [xs[i], ys[j]]);
}

function outlinesOf(view: Viewport, grid: Grid, shapes: Sized): Point[][] {
  return [...shapes].flatMap(([group, sides]) =>
    placesOf(grid, group).map(([x, y]) =>
      view.rectangle(x - sides.x / 2, y - sides.y / 2, x + sides.x / 2, y + sides.y / 2),
    ),
  );
}

/** Beside each column, towards the middle of the plan. Returns whether the bays had room. */
function tagColumns(sketch: Sketch, view: Viewport, grid: Grid, columns: Sized, { size }: Units): boolean {
  const [width, height] = [grid.x, grid.y].map(({ bays }) => [...bays].sort((a, b) => a - b)[bays.length >> 2]);
  if (width * view.scale < 26 || height * view.scale < 20) return false;
  const hasSizes = width * view.scale >= 44;
  for (const [group, sides] of columns) {
    const texts = [groupTag(grid, group), ...(hasSizes ? [shortSidesText(sides, size)] : [])];
    for (const [x, y] of placesOf(grid, group)) {
      // The last line's tags go under the rest, so that the two do not meet in the last bay.
      const [isEast, isNorth] = [x > grid.x.length - 1, y > grid.y.length - 1];
      const isUnder = isNorth || (isEast && y > 0);
      const [left, level] = view.at(x + ((isEast ? -1 : 1) * sides.x) / 2, y + ((isUnder ? -1 : 1) * sides.y) / 2);
      const first = isUnder ? level + 5 : level + 2 - 7 * texts.length;
      const look = { size: TAG_SIZE, anchor: isEast ? "end" : "start" } as const;
      texts.forEach((text, row) => sketch.label([left + (isEast ? -2 : 2), first + 7 * row], text, look));
    }
  }
  return true;
}

function floorNote({ grid, sizes }: FloorPlan, { size, span }: Units): string {
  const slab = `${sizes.system === "waffle" ? "Waffle slab" : "Slab"} ${withUnit(sizes.slabThickness, size)}.`;
  if (sizes.system === "waffle") {
    const width = withUnit(sizes.solidWidth, size);
    return `${slab} ${sizes.solid === "heads" ? `Solid heads (grey) ${width} square.` : `Band beams (grey) ${width} wide.`}`;
  }
  if (sizes.system === "flat") {
    const [width, depth] = [sizes.dropWidth, sizes.dropThickness].map((value) => withUnit(value, size));
    return sizes.dropWidth > 0 ? `${slab} Drops (grey) ${width} square, ${depth} below the slab.` : slab;
  }
  const section = (depth: number): string => `${amountIn(sizes.beamWidth, size)} × ${withUnit(depth, size)}`;
  if (sizes.system === "on beams") return `${slab} Beams (grey) ${section(sizes.beamDepth)}.`;
  const { girders, beams } = layoutOf(grid, sizes);
  const apart = `${hasEqualBays(girders) ? "" : "up to "}${withUnit(girders.span / (sizes.beamsBetween + 1), span)}`;
  return (
    `${slab} Beams (grey) ${section(sizes.beamDepth)} along ${beams.name}, ${apart} apart. ` +
    `Girders (grey) ${section(sizes.girderDepth)} along ${girders.name}, the way that the slab spans.`
  );
}

function columnsNote(grid: Grid, columns: Sized, areTagged: boolean, { size }: Units): string {
  const sizes = [...columns].map(([group, sides]) =>
    `${groupTag(grid, group)}: ${shortSidesText(sides, size)}`.replaceAll(" ", UNBROKEN),
  );
  const key = "Int is interior, EdX and EdY are on the edges along X and Y, and Cor is corner.";
  return `Columns (black) are those of the lowest storey${areTagged ? `. ${sizes.join("; ")}. ${key}` : "."}`;
}

export function planDrawing(detail: BuildingDetail, subject: Subject, units: Units): Drawing {
  const { grid, sizes } = detail.plan;
  const lowest = detail.columns.filter(({ band }) => band.fromStorey === 1);
  const columns: Sized = new Map(lowest.map(({ group, cage }) => [group, shapeOfCage(cage)]));
  const pads: Sized = new Map(detail.footings.map((pad) => [pad.group, padSides(pad)]));
  const widths = [...columns.values(), ...pads.values()].flatMap(({ x, y }) => [x, y]);
  const beyond = Math.max(hasBeams(sizes) ? sizes.beamWidth : 0, ...widths) / 2;
  const extents = [grid.x, grid.y].map(({ length, cantilevers: [start, end] }): Range => [
    -Math.max(beyond, start),
    length + Math.max(beyond, end),
  ]);
  const [[west, east], [south, north]] = extents;
  const room = { ...ROOM, height: clamp(grid.y.spans * BAY_HEIGHT, ROOM.height, TALLEST) };
  const scale = Viewport.scaleFor(room, east - west, north - south);
  const height = Math.max(LEAST_HEIGHT, (north - south) * scale);
  const top = BELOW_TITLE + 14;
  const origin: Point = [(PAGE_WIDTH - (west + east) * scale) / 2, top + (height + (south + north) * scale) / 2];
  const view = new Viewport(origin, scale);

  const sketch = new Sketch();
  drawFloor(sketch, view, detail);
  drawGrid(sketch, view, grid, extents, units);
  sketch.outlines(outlinesOf(view, grid, pads), PENS.pad);
  sketch.outlines(outlinesOf(view, grid, columns), PENS.column);
  const areTagged = tagColumns(sketch, view, grid, columns, units);
  const sentences = [
    `Spans in ${units.span.label}, and columns in ${unitInWords(units.size)}. North is up.`,
    floorNote(detail.plan, units),
    pads.size > 0 && "Pads are dashed.",
    columnsNote(grid, columns, areTagged, units),
  ];
  return sketch.finish(subject, "floor plan", top + height + 24, sentences.filter(Boolean).join(" "));
}
