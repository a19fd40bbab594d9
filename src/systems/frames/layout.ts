/** The lines of a plan that are alike, and where each group's columns stand on them. It depends on the grid alone. */
import { cantileverAt } from "../../analysis/frame/groups";
import type { Stations } from "../../members/line/strip";
import type { ColumnGroup, GridPoint } from "../../model/columns";
import { type Axis, type AxisName, type Grid, gridLineName, gridLines, pointsOf, SAME_LENGTH } from "../../model/grid";

export type ByAxis<Value> = Record<AxisName, Value>;

export const AXES = ["X", "Y"] as const;

export function byAxis<Value>(value: (along: AxisName) => Value): ByAxis<Value> {
  return { X: value("X"), Y: value("Y") };
}

export function otherAxis(along: AxisName): AxisName {
  return along === "X" ? "Y" : "X";
}

export function axisOf(grid: Pick<Grid, "x" | "y">, along: AxisName): Axis {
  return along === "X" ? grid.x : grid.y;
}

/** Grid lines with the same floor beside them, whichever side it is on. */
export interface LikeLines {
  at: number[];
  /** One or two. With one, the slab's edge is on the other side, beyond any cantilever. */
  bays: number[];
  cantilever: number;
}

/** One support of some like lines. */
export interface Seat {
  line: number;
  support: number;
}

/** Columns that carry the same load: their seats on the lines along each axis, as indices. */
export interface Crossing extends ByAxis<number> {
  points: GridPoint[];
}

export interface GroupLayout {
  group: ColumnGroup;
  seats: ByAxis<Seat[]>;
  crossings: Crossing[];
  /** The crossing of its heaviest column. */
  heaviest: number;
}

export interface Layout {
  stations: ByAxis<Stations>;
  /** The lines that run along each axis, and which of them each grid line is. */
  lines: ByAxis<LikeLines[]>;
  lineAt: ByAxis<number[]>;
  /** Whether the plan is the same from both ends of each axis. */
  symmetric: ByAxis<boolean>;
  groups: GroupLayout[];
}

export function same(one: number, other: number): boolean {
  return Math.abs(one - other) < SAME_LENGTH;
}

function isSymmetric({ bays, cantilevers }: Axis): boolean {
  return same(...cantilevers) && bays.every((bay, index) => same(bay, bays[bays.length - 1 - index]));
}

/** Sorts things into sets whose figures are the same, and returns the indices in each. */
export function alike(figures: number[][]): number[][] {
  const sets: number[][] = [];
  figures.forEach((own, index) => {
    const isLike = ([first]: number[]): boolean =>
      figures[first].length === own.length && figures[first].every((figure, at) => same(figure, own[at]));
    const set = sets.find(isLike);
    if (set) set.push(index);
    else sets.push([index]);
  });
  return sets;
}

function likeLines(across: Axis): LikeLines[] {
  const lines = gridLines(across).map((_, line) => ({
    bays: across.bays.slice(Math.max(0, line - 1), line + 1).sort((a, b) => a - b),
    cantilever: cantileverAt(across, line),
  }));
  return alike(lines.map(({ bays, cantilever }) => [cantilever, ...bays])).map((at) => ({ ...lines[at[0]], at }));
}

function groupLayout(grid: Grid, lineAt: Layout["lineAt"], group: ColumnGroup): GroupLayout {
  const seats = byAxis((): Seat[] => []);
  const mirrors = byAxis((along) => isSymmetric(axisOf(grid, along)));
  const seatOf = (along: AxisName, own: number, across: number): number => {
    const line = lineAt[along][across];
    const support = mirrors[along] ? Math.min(own, axisOf(grid, along).spans - own) : own;
    const index = seats[along].findIndex((seat) => seat.line === line && seat.support === support);
    return index >= 0 ? index : seats[along].push({ line, support }) - 1;
  };
  const crossings: Crossing[] = [];
  for (const point of pointsOf(grid, group)) {
    const [X, Y] = [seatOf("X", point[0], point[1]), seatOf("Y", point[1], point[0])];
    const crossing = crossings.find((other) => other.X === X && other.Y === Y);
    if (crossing) crossing.points.push(point);
    else crossings.push({ X, Y, points: [point] });
  }
  const heaviest = crossings.findIndex(({ points }) => points.some((point) => point === group.heaviest?.point));
  return { group, seats, crossings, heaviest };
}

function makeLayout(grid: Grid): Layout {
  const lines = byAxis((along) => likeLines(axisOf(grid, otherAxis(along))));
  const lineAt = byAxis((along) =>
    gridLines(axisOf(grid, otherAxis(along))).map((_, line) => lines[along].findIndex(({ at }) => at.includes(line))),
  );
  return {
    stations: byAxis((along) => {
      const at = gridLines(axisOf(grid, along));
      return { along, at, names: at.map((_, index) => gridLineName(along, index)) };
    }),
    lines,
    lineAt,
    symmetric: byAxis((along) => isSymmetric(axisOf(grid, along))),
    groups: grid.groups.map((group) => groupLayout(grid, lineAt, group)),
  };
}

const LAYOUTS = new WeakMap<Grid, Layout>();

export function layoutOf(grid: Grid): Layout {
  let layout = LAYOUTS.get(grid);
  if (!layout) LAYOUTS.set(grid, (layout = makeLayout(grid)));
  return layout;
}

/** Such as "B, C", or "B to F" for more than three in a row. */
export function listOf(indices: number[], nameOf: (index: number) => string): string {
  const [first, last] = [indices[0], indices[indices.length - 1]];
  if (indices.length > 3 && last - first === indices.length - 1) return `${nameOf(first)} to ${nameOf(last)}`;
  return indices.map(nameOf).join(", ");
}
