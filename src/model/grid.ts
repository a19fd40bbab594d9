import type { Panel } from "../codes/floorClauses";
import { outerAlong, type Position } from "../mechanics/punchingSection";

/** The equal spans of one direction. */
export interface Axis {
  name: "X" | "Y";
  spans: number;
  span: number;
  length: number;
}

export interface Grid extends Panel {
  x: Axis;
  y: Axis;
  columns: Record<Position, number>;
}

export function makeGrid(lengthX: number, lengthY: number, spansX: number, spansY: number): Grid {
  const x: Axis = { name: "X", spans: spansX, span: lengthX / spansX, length: lengthX };
  const y: Axis = { name: "Y", spans: spansY, span: lengthY / spansY, length: lengthY };
  return {
    x,
    y,
    long: Math.max(x.span, y.span),
    short: Math.min(x.span, y.span),
    fewestSpans: Math.min(spansX, spansY),
    columns: { interior: (spansX - 1) * (spansY - 1), edgeX: 2 * (spansX - 1), edgeY: 2 * (spansY - 1), corner: 4 },
  };
}

/** The longer span first. Square panels go by their number, so that turning the plan changes nothing. */
export function longThenShort({ x, y }: Grid): [Axis, Axis] {
  const square = Math.abs(x.span - y.span) < 1e-6;
  return (square ? x.spans >= y.spans : x.span > y.span) ? [x, y] : [y, x];
}

/** The part at one column of a rectangle centred on it, where the slab ends `overhang` beyond the outer grid lines. */
export function areaAt(position: Position, sideX: number, sideY: number, overhang: number): number {
  const outer = outerAlong(position);
  return (outer.x ? sideX / 2 + overhang : sideX) * (outer.y ? sideY / 2 + overhang : sideY);
}

export const POSITION_LABELS: Record<Position, string> = {
  interior: "Interior column",
  edgeX: "Edge column along X",
  edgeY: "Edge column along Y",
  corner: "Corner column",
};

export function atEachPosition<Value>(value: (position: Position) => Value): Record<Position, Value> {
  return { interior: value("interior"), edgeX: value("edgeX"), edgeY: value("edgeY"), corner: value("corner") };
}
