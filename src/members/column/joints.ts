/** The joints that a band of a column has with its floors. */
import type { Review } from "../../mechanics/review";
import type { Band, ColumnShape } from "../../model/columns";
import type { JointSteel, Levels, Stack } from "./support";

export type Level = keyof Levels<unknown>;

/** Each kind of level at the head of the band's storeys, and how many there are of it. */
export function levelsIn({ floor, roof }: Levels<unknown>, { storeys, floorsAtHead }: Band): [Level, number][] {
  if (floorsAtHead > 1 || floor === roof) return [["floor", storeys]];
  return storeys === 1
    ? [["roof", 1]]
    : [
        ["floor", storeys - 1],
        ["roof", 1],
      ];
}

export interface BandJoint extends JointSteel {
  level: Level;
  times: number;
}

/** Checks them, and returns those that add steel. */
export function bandJoints(
  stack: Stack,
  band: Band,
  shape: ColumnShape,
  review: Review,
  before?: (level: Level) => void,
): BandJoint[] {
  return levelsIn(stack, band).flatMap(([level, times]) => {
    if (stack[level].joint) before?.(level);
    const steel = stack[level].joint?.(shape, review);
    return steel ? [{ ...steel, level, times }] : [];
  });
}
