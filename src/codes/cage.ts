/** What every code needs to know of a cage's geometry. */
import type { BarPattern } from "../mechanics/interaction";
import type { SymbolValues } from "../mechanics/symbols";
import type { ColumnShape } from "../model/columns";
import type { Cage } from "./designCode";

export function shapeOfCage({ width, depth }: Pick<Cage, "width" | "depth">): ColumnShape {
  return { x: width, y: depth };
}

/** Whether it resists bending alike about both axes. */
export function isSymmetric({ section, sectionY }: Cage): boolean {
  return section === sectionY;
}

/** As the spans along X bend it. */
export function patternOf({ barsPerSide, inset, bar }: Cage): BarPattern {
  return { alongH: barsPerSide.x, alongB: barsPerSide.y, inset, barArea: bar.area };
}

export interface Face {
  side: number;
  bars: number;
  pitch: number;
}

/** Along X and then along Y, or one where they are alike. */
export function facesOf(cage: Cage): Face[] {
  const { width, depth, barsPerSide, inset } = cage;
  const face = (side: number, bars: number): Face => ({ side, bars, pitch: (side - 2 * inset) / (bars - 1) });
  return isSymmetric(cage) ? [face(width, barsPerSide.x)] : [face(width, barsPerSide.x), face(depth, barsPerSide.y)];
}

/** A column's area as a formula has it. */
export function areaTerm({ x, y }: ColumnShape): { term: string; values: SymbolValues } {
  return x === y ? { term: "D^2", values: { D: x } } : { term: "D1*D2", values: { D1: x, D2: y } };
}
