/** What flat slabs and waffles share under the frame method: their frames, remembered, and their columns. */
import type { Log } from "../../mechanics/review";
import type { Takeoff } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import { Memo } from "../../members/memo";
import type { ColumnGroup, ColumnShape } from "../../model/columns";
import { type AxisName, type Grid, tributaryWidth } from "../../model/grid";
import type { FloorPlan } from "../../model/sizes";
import type { Floor } from "../floor";
import { type FlatFrame, flatFrames, overhangsOf, type Plate } from "./flatFrames";
import { designFlatJoint, type FlatFloor } from "./flatJoints";
import { describeFrame } from "./frame";
import { axisOf, type ByAxis, layoutOf } from "./layout";
import { FrameSupport, type Standing } from "./supports";

/** Analyses are the same for every grade and size of bar. So many spans of them are kept. */
const MOST_SPANS_KEPT = 40_000;

export function spansIn(frames: ByAxis<{ stations: { at: readonly number[] } }[]>): number {
  return (
    (frames.X.length * frames.X[0].stations.at.length + frames.Y.length * frames.Y[0].stations.at.length) /
    MOST_SPANS_KEPT
  );
}

const FRAMES = new Memo<Basis, ByAxis<FlatFrame[]>>(spansIn);

/** `key` lists every size that the plate depends on, beyond its grid and its columns. */
export function framesOf(plate: Plate, key: unknown[], log?: Log): ByAxis<FlatFrame[]> {
  if (log) return flatFrames(plate, log);
  const { basis, grid, narrowest } = plate;
  return FRAMES.of(basis, [grid, narrowest.x, narrowest.y, ...key], () => flatFrames(plate));
}

/** Of the columns' concrete over the floor's. */
export function modulusOf({ code }: Basis, { grade, columns }: FloorPlan<unknown>): number {
  if (!columns || columns.grade === grade) return 1;
  return code.frame.serviceMaterials(columns.grade).Ec / code.frame.serviceMaterials(grade).Ec;
}

export function standFlatFloor(
  floor: FlatFloor,
  frames: ByAxis<FlatFrame[]>,
  modulus: number,
  takeoff: Takeoff,
): Floor {
  const { basis, grid, narrowest } = floor.plate;
  const { groups, lineAt } = layoutOf(grid);
  const standing: Standing = {
    basis,
    frames,
    narrowest,
    modulus,
    sharing: "each carries all",
    tributary([i, j]) {
      const { dead, live } = frames.X[lineAt.X[j]].reactions.simple(i);
      return dead + live;
    },
    joint: (support, column, review) => designFlatJoint(floor, support, column, review),
  };
  return {
    takeoff,
    supports: groups.map((layout) => new FrameSupport(standing, layout)),
    lines: (columnsAt) => [...frames.X, ...frames.Y].map((frame) => describeFrame(basis, frame, modulus, columnsAt)),
  };
}

/** Along one axis: the slab's whole length, and how much of it lies within a solid width round each grid line. */
export function lengthsAlong(
  basis: Basis,
  grid: Grid,
  column: ColumnShape,
  solidWidth: number,
  along: AxisName,
): { whole: number; solid: number } {
  const { bays, length } = axisOf(grid, along);
  const [start, end] = overhangsOf(basis, grid, column, along);
  let solid = Math.min(start, solidWidth / 2) + Math.min(end, solidWidth / 2);
  for (const bay of bays) solid += Math.min(bay, solidWidth);
  return { whole: length + start + end, solid };
}

const FACADES = new WeakMap<ColumnGroup, number>();

/** The length of façade nearest to the group's column with the greatest area. */
function facadeAt(group: ColumnGroup, { x, y }: Grid): number {
  let length = FACADES.get(group);
  if (length === undefined) {
    const widths = (group.points ?? []).map(([i, j]) => ({ i, j, x: tributaryWidth(x, i), y: tributaryWidth(y, j) }));
    const largest = widths.filter((own) => own.x * own.y === group.area);
    length = Math.max(
      0,
      ...largest.map((own) => (own.j % y.spans === 0 ? own.x : 0) + (own.i % x.spans === 0 ? own.y : 0)),
    );
    FACADES.set(group, length);
  }
  return length;
}

/** No floor that is this heavy or more puts less on the group's most loaded column. */
export function leastDeadOn({ loads }: Basis, group: ColumnGroup, grid: Grid, pressure: number): number {
  return pressure * group.area + (loads.facade > 0 ? loads.facade * facadeAt(group, grid) : 0);
}
