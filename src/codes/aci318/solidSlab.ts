/**
 * Two-way slabs on beams. The beams must be stiff, αf1·L2/L1 ≥ 1, so that they take all the shear. With one size of beam
 * and panels within 2 to 1, that also meets the direct design method's limits on relative and on edge stiffness.
 */
import { grossInertia, teeProperties } from "../../mechanics/bending";
import { rule } from "../../mechanics/check";
import type { Review } from "../../mechanics/review";
import type { Panel } from "../../model/grid";
import type { BeamedSlab, SolidSlabClauses } from "../floorClauses";
import { TOP_REACH } from "./detailing";
import { type AciParameters, lengthOf, source } from "./parameters";
import { LEAST_THICKNESS, leastThicknessOnBeams } from "./thickness";

const SOURCE = source("direct design method");
const STIFF_BEAMS = rule("stiff beams, αf1·L2/L1 of 1 or more", SOURCE, "ratio");
export const STIFF = 1;

/** Of an inner panel, whose beams are the least stiff. */
function checkStiffness(code: AciParameters, { long: Ll, short: Ls }: Panel, sizes: BeamedSlab, review: Review): void {
  const { slabThickness: t, beamWidth: bw } = sizes;
  const h = Math.max(sizes.beamDepth, t);
  const { log } = review;
  const b = bw + 2 * Math.min(h - t, 4 * t);
  log?.step("Width of a beam's flange", "b = bw + 2*min(h - t, 4*t)", { b, bw, h, t }, SOURCE);
  const { Ig } = teeProperties(b, bw, h, t, log);
  const [alphaF1, alphaF2] = [Ig / grossInertia(Ll, t), Ig / grossInertia(Ls, t)];
  const alphaF = (alphaF1 + alphaF2) / 2;
  const [Ln, r] = [Ll - bw, (Ll - bw) / (Ls - bw)];
  if (log) {
    log.step(
      "Short beams' αf, which is also the long beams' αf1·L2/L1",
      "alphaF1 = 12*Ig/(Ll*t^3)",
      { alphaF1, Ig, Ll, t },
      SOURCE,
    );
    log.step("Long beams' αf", "alphaF2 = 12*Ig/(Ls*t^3)", { alphaF2, Ig, Ls, t }, SOURCE);
    log.step("Their mean", "alphaF = (alphaF1 + alphaF2)/2", { alphaF, alphaF1, alphaF2 }, SOURCE);
    log.step("Long over short clear span", "r = (Ll - bw)/(Ls - bw)", { r, Ll, Ls, bw }, "Geometry");
  }
  review.check(STIFF_BEAMS, STIFF, alphaF1);
  review.check(LEAST_THICKNESS, leastThicknessOnBeams(code, Ln, r, alphaF, log), t);
}

export function aciSolidSlab(code: AciParameters): SolidSlabClauses {
  return {
    checkStiffness: (panel, sizes, review) => checkStiffness(code, panel, sizes, review),
    leastThickness: () => lengthOf(code, 3.5, 90),
    topReach: [TOP_REACH.columnStrip[0]],
  };
}
