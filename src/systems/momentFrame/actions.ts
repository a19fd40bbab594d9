/** A member's actions under each load case, and their combination. */

import type { Cases, Combination } from "../../codes/asce7/combinations";
import { MODES } from "../../analysis/spaceFrame/frameGeometry";
import type { AnalysedFrame } from "./basis";
import type { FrameBeam, FrameColumn } from "./model";

/** Lateral cases hold the sway magnifier. */
export function casesOf(
  { analysis, sway }: AnalysedFrame,
  member: FrameBeam | FrameColumn,
  force: number,
  sign = 1,
): Cases {
  const at = MODES * member.member + force;
  // A beam balances the columns below it and those above.
  const above = "axis" in member ? Math.min(member.storey + 1, sway.x.length - 1) : member.storey;
  const x = sign * Math.max(sway.x[member.storey], sway.x[above]);
  const y = sign * Math.max(sway.y[member.storey], sway.y[above]);
  return {
    dead: sign * analysis.dead.forces[at],
    live: sign * analysis.live.forces[at],
    x: x * analysis.x.forces[at],
    y: y * analysis.y.forces[at],
    torsionX: x * analysis.x.torsionForces[at],
    torsionY: y * analysis.y.torsionForces[at],
  };
}

export function combineCases(cases: Cases, { dead, live, x, y, torsionX, torsionY }: Combination): number {
  const lateral = x * cases.x + y * cases.y + torsionX * cases.torsionX + torsionY * cases.torsionY;
  return dead * cases.dead + live * cases.live + lateral;
}

/** Such as "storey 2, at B3". Letters run along X, and numbers along Y. */
export function placeOf(member: FrameBeam | FrameColumn): string {
  const point = (i: number, j: number): string => `${i < 26 ? String.fromCharCode(65 + i) : `X${i + 1}/`}${j + 1}`;
  const { i, j, storey } = member;
  if (!("axis" in member)) return `storey ${storey + 1}, at ${point(i, j)}`;
  return `storey ${storey + 1}, from ${point(i, j)} to ${member.axis === "x" ? point(i + 1, j) : point(i, j + 1)}`;
}
