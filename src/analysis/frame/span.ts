/** One span on its own. Stiffnesses leave out the modulus, so they are in mm³. Hogging is positive at the ends. */
import { type Cases, integral, type Load } from "./loads";

/** A length of one section. It starts where the piece before it ends. */
export interface Piece {
  to: number;
  inertia: number;
}

/** One case of load. */
export interface SpanLoad {
  loads: readonly Load[];
  /** On simple supports: the reactions, the sagging at each step, and EI times the deflection at midspan. */
  left: number;
  right: number;
  moments: number[];
  sag: number;
  /** With both ends fixed. */
  fixedLeft: number;
  fixedRight: number;
}

export interface Span extends Cases<SpanLoad> {
  length: number;
  /** At midspan. */
  inertia: number;
  /** The moment that turns each end by one radian while the other is fixed, and the moment that arises there. */
  left: number;
  right: number;
  carried: number;
  /** EI times the lift at midspan from unit hogging at each end. */
  liftLeft: number;
  liftRight: number;
}

/** The slab or beam beyond an outer support. Its loads are measured from the tip. */
export interface Overhang extends Cases<readonly Load[]> {
  length: number;
}

/** The fewest steps at which a span's moments are found. */
export const STEPS = 12;

export function freeMoment({ loads, left }: SpanLoad, x: number): number {
  return left * x - integral(loads, x, 1);
}

export function freeShear({ loads, left }: SpanLoad, x: number): number {
  return left - integral(loads, x, 0);
}

/** No piece straddles midspan, and none is empty. */
function halved(pieces: readonly Piece[], length: number): Piece[] {
  const result: Piece[] = [];
  let from = 0;
  for (const piece of pieces) {
    if (from < length / 2 && piece.to > length / 2) result.push({ to: length / 2, inertia: piece.inertia });
    if (piece.to > from) result.push(piece);
    from = Math.max(from, piece.to);
  }
  return result;
}

type Shape = Omit<Span, "dead" | "live">;

function shapeOf(length: number, pieces: Piece[]): Shape {
  const { inertia } = pieces.find(({ to }) => to >= length / 2) ?? pieces[0];
  let [atLeft, atRight, between, liftLeft, liftRight, from] = [0, 0, 0, 0, 0, 0];
  for (const piece of pieces) {
    const to = piece.to / length;
    const squares = (to * to * to - from * from * from) / 3;
    const products = (to * to - from * from) / 2 - squares;
    const opposites = to - from - 2 * products - squares;
    const flexibility = length / piece.inertia;
    atLeft += opposites * flexibility;
    atRight += squares * flexibility;
    between += products * flexibility;
    const scale = (length * inertia * flexibility) / 2;
    liftLeft += scale * (from < 0.5 ? products : opposites);
    liftRight += scale * (from < 0.5 ? squares : products);
    from = to;
  }
  const determinant = atLeft * atRight - between * between;
  const [left, right, carried] = [atRight / determinant, atLeft / determinant, between / determinant];
  return { length, inertia, left, right, carried, liftLeft, liftRight };
}

function loaded(shape: Shape, pieces: Piece[], loads: readonly Load[], steps: number): SpanLoad {
  const { length } = shape;
  const left = integral(loads, length, 1) / length;
  let [turnLeft, turnRight, sag, areaBefore, momentBefore] = [0, 0, 0, 0, 0];
  for (const { to, inertia } of pieces) {
    // Of the moment diagram up to here: its area, and that area's moment about the left end.
    const area = (left * to * to) / 2 - integral(loads, to, 2);
    const moment = to * area - (left * to * to * to) / 6 + integral(loads, to, 3);
    const toRight = (moment - momentBefore) / length / inertia;
    const toLeft = (area - areaBefore) / inertia - toRight;
    turnLeft += toLeft;
    turnRight += toRight;
    sag += ((to <= length / 2 ? toRight : toLeft) * length * shape.inertia) / 2;
    areaBefore = area;
    momentBefore = moment;
  }
  const moments: number[] = [];
  for (let step = 0; step <= steps; step++) {
    const x = (step * length) / steps;
    moments.push(left * x - integral(loads, x, 1));
  }
  return {
    loads,
    left,
    right: integral(loads, length, 0) - left,
    moments,
    sag,
    fixedLeft: shape.left * turnLeft - shape.carried * turnRight,
    fixedRight: shape.right * turnRight - shape.carried * turnLeft,
  };
}

/** The last piece ends at the span's end. `steps` is even, and any point load stands on a step. */
export function makeSpan(pieces: readonly Piece[], loads: Cases<readonly Load[]>, steps = STEPS): Span {
  const length = pieces[pieces.length - 1].to;
  const halves = halved(pieces, length);
  const shape = shapeOf(length, halves);
  const { inertia, left, right, carried, liftLeft, liftRight } = shape;
  const dead = loaded(shape, halves, loads.dead, steps);
  const live = loaded(shape, halves, loads.live, steps);
  return { length, inertia, left, right, carried, liftLeft, liftRight, dead, live };
}
