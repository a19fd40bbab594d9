/** Beams of a braced floor, and the one-way slabs on them. */
import { FULL, rule } from "../../mechanics/check";
import { ceiling } from "../../mechanics/steps";
import type { BeamClauses } from "../designCode";
import type { OneWayClauses } from "../floorClauses";
import { crackSpacing, leastGap } from "./detailing";
import { leastBeamSteel } from "./flexure";
import { type AciParameters, lengthOf, source } from "./parameters";
import { checkBeamShear, checkLegSpacing } from "./shear";
import { leastOneWayDepth } from "./thickness";

const DEEP = rule("clear span at least 4h", source("beams"), "span");
const SIDE_BUCKLING = rule("span up to 50 widths", source("beams"), "span");

/** `inset` is from a side to the centre of the nearest bars, at least, and `clearCover` to their surface, at most. */
export function aciBeams(
  code: AciParameters,
  { inset, clearCover }: { inset: number; clearCover: number },
): BeamClauses {
  const widest = Math.max(crackSpacing(code, clearCover), lengthOf(code, 3, 75));
  const linkLegs = (b: number): number => (b > lengthOf(code, 18, 450) * FULL ? 4 : 2);
  return {
    leastDepth: 0,
    leastDepthRatio: 2,
    leastWidth: 0,
    withinColumns: true,
    checkProportions({ span, clearSpan, b, h }, review) {
      review.check(DEEP, 4 * h, clearSpan);
      review.check(SIDE_BUCKLING, span, 50 * b);
    },
    leastSteel: (b, d, required, fc, log) => leastBeamSteel(code, b, d, required, fc, log),
    clearGap: ({ diameter }) => leastGap(code, diameter),
    // Integrity asks a sixth of a support's steel to run through an edge beam. A support has up to 1.5 times a span's.
    hangerSteel: (bottomSteel) => bottomSteel / 4,
    // The code asks for side bars in a beam over 900 mm deep, but sets no area.
    sideSteel: (_webDepth, _bottomSteel, h) => (h > lengthOf(code, 36, 900) * FULL ? 1 : 0),
    sideBarSpacing: widest,
    linkLegs,
    mostLinkSpacing: (d) => Math.max(1, d) / 2,
    fewestBars: (b) => Math.max(linkLegs(b), 1 + ceiling((b - 2 * inset) / widest)),
    checkShear(section, Q, fc, review) {
      checkBeamShear(code, section, Q, fc, review);
      const legs = section.legs ?? linkLegs(section.b);
      const legDiameter = Math.sqrt((4 * section.Av) / (Math.PI * legs));
      checkLegSpacing(code, section, (section.b - 2 * inset + legDiameter) / (legs - 1), Q, fc, review);
    },
    topReach: { outer: 1 / 4, inner: 1 / 3 },
  };
}

export function aciOneWay(code: AciParameters): OneWayClauses {
  return {
    leastAspect: 2,
    leastThickness: (span) => leastOneWayDepth(code, "slab", "one end continuous", span),
    flangeOverhang: (t, Ln) => Math.min(8 * t, Ln / 8),
    topReach: [0.3],
  };
}
