/**
 * A critical section round a support of any oblong shape, beside any edges of the slab. The origin is the column's
 * centre, and along each axis the slab's edge, where there is one, lies on the negative side.
 */
import type { PunchingSection, TransferMoments } from "./punchingSection";
import type { Log } from "./review";

export interface Pair {
  x: number;
  y: number;
}

/** A column, drop or head in plan. */
export interface Footprint {
  /** Half its sides. */
  half: Pair;
  /** From the column's centre to the slab's edges. Infinity where the slab goes on. */
  edge: Pair;
}

export interface Perimeter extends PunchingSection {
  /** The ends of its faces. */
  points: Pair[];
  centroid: Pair;
  /** Against a moment from the spans along each axis. */
  J: Pair;
  /** Of the slab within it. */
  area: number;
}

/** tan 22.5°/2: ACI 421.1R's outer section runs straight for this share of d beyond each side of the column. */
const STRAIGHT = 0.207;
/** Anticlockwise from the south-west. */
const QUADRANTS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

function outline({ half, edge }: Footprint, reach: number, straight: number, openX: boolean, openY: boolean): Pair[] {
  const points: Pair[] = [];
  for (const [east, north] of QUADRANTS) {
    const [atEdgeX, atEdgeY] = [openX && east < 0, openY && north < 0];
    const x = atEdgeX ? -edge.x : east * (half.x + reach);
    const y = atEdgeY ? -edge.y : north * (half.y + reach);
    if (atEdgeX || atEdgeY || straight >= reach) points.push({ x, y });
    else {
      const onSide = { x, y: north * (half.y + straight) };
      const onEnd = { x: east * (half.x + straight), y };
      points.push(east === north ? onSide : onEnd, east === north ? onEnd : onSide);
    }
  }
  return points;
}

function perimeterOf(footprint: Footprint, d: number, reach: number, openX: boolean, openY: boolean): Perimeter {
  const { half, edge } = footprint;
  // Close to the support it is a rectangle. Beyond rows of reinforcement its corners are cut off.
  const isRectangle = reach <= d / 2;
  const corners = outline(footprint, reach, isRectangle ? reach : STRAIGHT * d, openX, openY);
  const points: Pair[] = [];
  let [length, area, firstX, firstY, secondX, secondY] = [0, 0, 0, 0, 0, 0];
  for (let index = 0; index < corners.length; index++) {
    const from = corners[index];
    const to = corners[(index + 1) % corners.length];
    area += (from.x * to.y - to.x * from.y) / 2;
    if ((openX && from.x === -edge.x && to.x === from.x) || (openY && from.y === -edge.y && to.y === from.y)) continue;
    const face = Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
    length += face;
    firstX += (face * (from.x + to.x)) / 2;
    firstY += (face * (from.y + to.y)) / 2;
    secondX += (face * (from.x * from.x + from.x * to.x + to.x * to.x)) / 3;
    secondY += (face * (from.y * from.y + from.y * to.y + to.y * to.y)) / 3;
    // The faces of a rectangle that lie along the moment also resist it by twisting.
    secondX += isRectangle ? (Math.abs(to.x - from.x) * d * d) / 12 : 0;
    secondY += isRectangle ? (Math.abs(to.y - from.y) * d * d) / 12 : 0;
    points.push(from, to);
  }
  const centroid = { x: firstX / length, y: firstY / length };
  return {
    position: openX ? (openY ? "corner" : "edgeY") : openY ? "edgeX" : "interior",
    support: 2 * Math.max(half.x, half.y),
    aspect: Math.max(half.x / half.y, half.y / half.x),
    depth: d,
    sideX: half.x + reach + (openX ? edge.x : half.x + reach),
    sideY: half.y + reach + (openY ? edge.y : half.y + reach),
    perimeter: length,
    points,
    centroid,
    J: { x: d * (secondX - length * centroid.x ** 2), y: d * (secondY - length * centroid.y ** 2) },
    area,
  };
}

/** Whether the section may pass between the support and an edge, and whether it may run out to that edge. */
function waysPast(half: number, edge: number, reach: number): readonly boolean[] {
  return edge === Infinity ? [false] : edge >= half + reach ? [false, true] : [true];
}

/** The shortest, at `reach` from the support. */
export function leastPerimeter(footprint: Footprint, d: number, reach = d / 2): Perimeter {
  const { half, edge } = footprint;
  let least: Perimeter | undefined;
  for (const openX of waysPast(half.x, edge.x, reach)) {
    for (const openY of waysPast(half.y, edge.y, reach)) {
      const perimeter = perimeterOf(footprint, d, reach, openX, openY);
      if (!least || perimeter.perimeter < least.perimeter) least = perimeter;
    }
  }
  return least as Perimeter;
}

/** γf, from a section's sides along and across the moment's span. Where shear is low a code may allow more. */
export function flexureShare({ b1, b2 }: { b1: number; b2: number }, log?: Log): number {
  const gammaF = 1 / (1 + (2 / 3) * Math.sqrt(b1 / b2));
  log?.step("Share passed by flexure", "gammaF = 1/(1 + 2/3*sqrt(b1/b2))", { gammaF, b1, b2 }, "Eccentric shear");
  return gammaF;
}

/** γv about each axis. */
export function shearShares({ sideX, sideY }: PunchingSection): Pair {
  return { x: 1 - flexureShare({ b1: sideX, b2: sideY }), y: 1 - flexureShare({ b1: sideY, b2: sideX }) };
}

/** Moments about the column's centre, taken to the section's centroid. They are positive where the far side hogs more. */
export function aboutCentroid({ centroid }: Perimeter, Q: number, { x, y }: TransferMoments): TransferMoments {
  return { x: x - Q * centroid.x, y: y - Q * centroid.y };
}

/** The greatest shear stress on the section, either way, under a force and moments about the column's centre. */
export function eccentricStress(
  section: Perimeter,
  Q: number,
  moments: TransferMoments,
  shares: Pair,
  log?: Log,
): number {
  const { perimeter: bo, depth: d, centroid, J } = section;
  const { x: Mx, y: My } = aboutCentroid(section, Q, moments);
  const [q0, slopeX, slopeY] = [Q / (bo * d), (shares.x * Mx) / J.x, (shares.y * My) / J.y];
  let [q, c1, c2] = [0, 0, 0];
  for (const { x, y } of section.points) {
    const stress = q0 + slopeX * (x - centroid.x) + slopeY * (y - centroid.y);
    if (Math.abs(stress) > Math.abs(q)) [q, c1, c2] = [stress, x - centroid.x, y - centroid.y];
  }
  if (log) {
    const source = "Eccentric shear";
    if (centroid.x > 1e-6)
      log.step("About the section's centroid", "Mx = M - Q*e", { Mx, M: moments.x, Q, e: centroid.x }, source);
    if (centroid.y > 1e-6)
      log.step("About the section's centroid", "My = M - Q*e", { My, M: moments.y, Q, e: centroid.y }, source);
    const stress = "Q/(bo*d) + gammaV1*Mx*cAB1/Jc1 + gammaV2*My*cAB2/Jc2";
    const values = { Q, bo, d, Mx, My, cAB1: c1, cAB2: c2, Jc1: J.x, Jc2: J.y, gammaV1: shares.x, gammaV2: shares.y };
    const formula = q < 0 ? `q = -1*(${stress})` : `q = ${stress}`;
    log.step("Stress at the worst corner; 1 is along X and 2 along Y", formula, { ...values, q: Math.abs(q) }, source);
  }
  return Math.abs(q);
}
