/** What flat slabs and waffles share under the frame method: their columns, their lengths and their least loads. */
import type { Takeoff } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import type { ColumnGroup, ColumnShape, GridPoint } from "../../model/columns";
import { type AxisName, flanksAt, type Grid, pointsOf, tributaryWidth } from "../../model/grid";
import type { FloorPlan } from "../../model/sizes";
import type { Floor } from "../floor";
import { type FlatFrame, overhangsOf, type Plate } from "./flatFrames";
import { designFlatJoint, type FlatFloor } from "./flatJoints";
import { describeFrame } from "./frame";
import { axisOf, type ByAxis, layoutOf } from "./layout";
import { FrameSupport, type Standing } from "./supports";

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
    tributary: ([i, j]) => frames.X[lineAt.X[j]].reactions.simple(i),
    joint: (support, column, review) => designFlatJoint(floor, support, column, review),
  };
  return {
    takeoff,
    standOn: (plan) => standFlatFloor(floor, frames, modulusOf(basis, plan), takeoff),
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

/** The heaviest column of a group: the distances halfway to its neighbours or to the tips, and its façade. */
export interface Nearest {
  point: GridPoint;
  flanks: ByAxis<number[]>;
  facade: number;
}

const NEAREST = new WeakMap<ColumnGroup, Nearest>();

export function nearestTo(group: ColumnGroup, grid: Grid): Nearest {
  let nearest = NEAREST.get(group);
  if (!nearest) {
    const { x, y } = grid;
    const point = group.heaviest?.point ?? pointsOf(grid, group)[0];
    const [i, j] = point;
    const facade = (j % y.spans === 0 ? tributaryWidth(x, i) : 0) + (i % x.spans === 0 ? tributaryWidth(y, j) : 0);
    NEAREST.set(group, (nearest = { point, flanks: { X: flanksAt(x, i), Y: flanksAt(y, j) }, facade }));
  }
  return nearest;
}

/** No floor that is this heavy or more, with such a solid part or a larger one, has less nearest to the group's heaviest column. */
export function leastDeadOn(
  { loads }: Basis,
  group: ColumnGroup,
  grid: Grid,
  pressure: number,
  solid?: Plate["solid"],
): number {
  const { flanks, facade } = nearestTo(group, grid);
  const load = pressure * (flanks.X[0] + flanks.X[1]) * (flanks.Y[0] + flanks.Y[1]) + loads.facade * facade;
  if (!solid) return load;
  const within = ([one, other]: number[]): number => Math.min(one, solid.width / 2) + Math.min(other, solid.width / 2);
  return load + solid.weight * within(flanks.X) * within(flanks.Y);
}
