/** Two-way slabs on beams. */
import { FULL } from "../../mechanics/check";
import type { SolidSlabClauses } from "../floorClauses";
import type { EcpParameters } from "./parameters";

/** 5 kPa */
const HEAVY_LIVE_LOAD = 5e-3;

export function isHeavy(live: number): boolean {
  return live > HEAVY_LIVE_LOAD * FULL;
}

/** The shares of the load that span the short way (α) and the long way (β), for r ≥ 1. */
export function loadShares(r: number, live: number): { alpha: number; beta: number } {
  if (!isHeavy(live)) return { alpha: 0.5 * r - 0.15, beta: 0.35 / (r * r) };
  const fourth = r * r * r * r;
  return { alpha: fourth / (1 + fourth), beta: 1 / (1 + fourth) };
}

export function solidSlabClauses(code: EcpParameters): SolidSlabClauses {
  return {
    leastThickness: ({ short }) => Math.max(short / 40, 80),
    topReach: [code.topReach.solidSlab],
  };
}
