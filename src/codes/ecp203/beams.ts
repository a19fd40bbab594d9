import { rule } from "../../mechanics/check";
import type { BeamClauses } from "../designCode";
import { leastBeamSteel } from "./flexure";
import { type EcpParameters, source } from "./parameters";
import { checkBeamShear } from "./shear";

const SOURCE = source("beams");
const SLENDER = rule("span at least 4d", SOURCE, "span");
const SIDE_BUCKLING = rule("side buckling", SOURCE, "span");

function linkLegs(b: number): number {
  return b >= 400 ? 4 : 2;
}

export function beamClauses(code: EcpParameters): BeamClauses {
  return {
    leastDepth: 400,
    leastDepthRatio: 3,
    withinColumns: false,
    leastWidth: 250,
    checkProportions({ span: L, b, d }, review) {
      review.check(SLENDER, 4 * d, L);
      const Ll = Math.min((200 * b * b) / d, 40 * b);
      review.log?.step("Longest span without side buckling", "Ll = min(200*b^2/d, 40*b)", { Ll, b, d }, SOURCE);
      review.check(SIDE_BUCKLING, L, Ll);
    },
    leastSteel: (b, d, required, fcu, log) => leastBeamSteel(code, b, d, required, fcu, log),
    clearGap: (bar) => Math.max(25, bar.diameter),
    hangerSteel: (bottomSteel) => 0.1 * bottomSteel,
    sideSteel: (webDepth, bottomSteel) => (webDepth > 600 ? 0.08 * bottomSteel : 0),
    sideBarSpacing: 300,
    linkLegs,
    mostLinkSpacing: () => Infinity,
    fewestBars: linkLegs,
    checkShear: (section, Q, fcu, review) => checkBeamShear(code, section, Q, fcu, review),
    topReach: { outer: code.topReach.beam / 2, inner: code.topReach.beam },
  };
}
