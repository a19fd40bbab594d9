/** The plan: its spans and cantilevers, and the columns at the crossings of its grid lines. */
import { outerAlong, type Position, POSITIONS } from "../mechanics/punchingSection";
import { type ColumnGroup, type GridPoint, POSITION_LABELS } from "./columns";

export type AxisName = "X" | "Y";
export type Cantilevers = readonly [start: number, end: number];

export interface Axis {
  name: AxisName;
  /** Each span between grid lines, from the west or the south. */
  bays: readonly number[];
  /** Their number, and the longest. */
  spans: number;
  span: number;
  /** Between the outer grid lines. */
  length: number;
  /** From the outer grid lines to the slab's edges. Zero for none. */
  cantilevers: Cantilevers;
}

/** The largest panel. */
export interface Panel {
  long: number;
  short: number;
  /** In the direction that has fewer. */
  fewestSpans: number;
}

export interface Grid extends Panel {
  x: Axis;
  y: Axis;
  columns: Record<Position, number>;
  groups: ColumnGroup[];
}

/** mm: lengths this close are the same. */
export const SAME_LENGTH = 1e-6;

export function makeAxis(name: AxisName, bays: readonly number[], length: number, cantilevers: Cantilevers): Axis {
  return { name, bays, spans: bays.length, span: Math.max(...bays), length, cantilevers };
}

export function equalAxis(name: AxisName, length: number, spans: number): Axis {
  return makeAxis(name, new Array<number>(spans).fill(length / spans), length, [0, 0]);
}

/** With one group of columns for each position. */
export function gridOf(x: Axis, y: Axis): Grid {
  const [innerX, innerY] = [x.spans - 1, y.spans - 1];
  const columns = { interior: innerX * innerY, edgeX: 2 * innerX, edgeY: 2 * innerY, corner: 4 };
  const groups = POSITIONS.filter((position) => columns[position] > 0).map((position): ColumnGroup => {
    const area = areaAt(position, x.span, y.span, 0);
    const name = POSITION_LABELS[position];
    return { name, position, rank: 0, count: columns[position], area, leastArea: area, cantilevered: false };
  });
  const [long, short] = [Math.max(x.span, y.span), Math.min(x.span, y.span)];
  return { x, y, long, short, fewestSpans: Math.min(x.spans, y.spans), columns, groups };
}

export function makeGrid(lengthX: number, lengthY: number, spansX: number, spansY: number): Grid {
  return gridOf(equalAxis("X", lengthX, spansX), equalAxis("Y", lengthY, spansY));
}

/** What tells two directions apart, whichever way each is read. */
function signature({ span, spans, bays, cantilevers }: Axis): number[] {
  const forward = [cantilevers[0], ...bays, cantilevers[1]];
  const backward = [...forward].reverse();
  return [span, spans, ...(firstDifference(forward, backward) >= 0 ? forward : backward)];
}

function firstDifference(one: number[], other: number[]): number {
  const index = one.findIndex((value, at) => Math.abs(value - other[at]) >= SAME_LENGTH);
  return index < 0 ? 0 : one[index] - other[index];
}

/** The longer span first. Square panels go by the rest of the plan, so that turning it changes nothing. */
export function longThenShort({ x, y }: Grid): [Axis, Axis] {
  const ahead =
    Math.abs(x.span - y.span) >= SAME_LENGTH ? x.span - y.span : firstDifference(signature(x), signature(y));
  return ahead >= 0 ? [x, y] : [y, x];
}

/** The part at one column of a rectangle centred on it, where the slab ends `overhang` beyond the outer grid lines. */
export function areaAt(position: Position, sideX: number, sideY: number, overhang: number): number {
  const outer = outerAlong(position);
  return (outer.x ? sideX / 2 + overhang : sideX) * (outer.y ? sideY / 2 + overhang : sideY);
}

export function atEachPosition<Value>(value: (position: Position) => Value): Record<Position, Value> {
  return { interior: value("interior"), edgeX: value("edgeX"), edgeY: value("edgeY"), corner: value("corner") };
}

/** From the first grid line to each. */
export function gridLines({ bays }: Pick<Axis, "bays">): number[] {
  const lines = [0];
  for (const bay of bays) lines.push(lines[lines.length - 1] + bay);
  return lines;
}

/** Between the slab's edges, where they lie on the outer grid lines or at the tips of cantilevers. */
export function extentOf({ length, cantilevers }: Pick<Axis, "length" | "cantilevers">): number {
  return length + cantilevers[0] + cantilevers[1];
}

export function positionAt({ x, y }: Pick<Grid, "x" | "y">, [i, j]: GridPoint): Position {
  const [outerX, outerY] = [i % x.spans === 0, j % y.spans === 0];
  return outerX ? (outerY ? "corner" : "edgeY") : outerY ? "edgeX" : "interior";
}

export function gridPoints({ x, y }: Pick<Grid, "x" | "y">): GridPoint[] {
  return gridLines(x).flatMap((_, i) => gridLines(y).map((_, j): GridPoint => [i, j]));
}

export function pointsOf(grid: Grid, { points, position }: ColumnGroup): GridPoint[] {
  return points ?? gridPoints(grid).filter((point) => positionAt(grid, point) === position);
}

/** A to Z, then AA. */
function letters(index: number): string {
  return (index >= 26 ? letters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

/** The grid lines met along X have numbers, and those met along Y letters. */
export function gridLineName(along: AxisName, index: number): string {
  return along === "X" ? String(index + 1) : letters(index);
}

/** Such as "B3". */
export function pointName([i, j]: GridPoint): string {
  return gridLineName("Y", j) + gridLineName("X", i);
}

/** From a grid line halfway to the next on each side, or else to the tip of any cantilever. */
export function flanksAt({ bays, spans, cantilevers }: Axis, line: number): [before: number, after: number] {
  return [line > 0 ? bays[line - 1] / 2 : cantilevers[0], line < spans ? bays[line] / 2 : cantilevers[1]];
}

export function tributaryWidth(axis: Axis, line: number): number {
  const [before, after] = flanksAt(axis, line);
  return before + after;
}
