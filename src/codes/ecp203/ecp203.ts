import { rule } from "../../mechanics/check";
import type { DesignCode, SlabClauses } from "../designCode";
import { beamClauses } from "./beams";
import { columnClauses } from "./columns";
import { checkDeflection } from "./deflection";
import { flatSlabClauses } from "./flatSlab";
import { checkFlexure, developmentLength, leastSlabSteel, mostSteel, requiredSteel } from "./flexure";
import { frameClauses } from "./frame";
import { type EcpParameters, source } from "./parameters";
import { checkConcentricPunching, checkSlabShear } from "./shear";
import { solidSlabClauses } from "./solidSlab";

const BAR_SPACING = rule("bar spacing", source("slabs"), "size");
const BAR_GAP = rule("gap between bars", source("slabs"), "size");
const UNIT_WIDTH = 1000;

function slabClauses(code: EcpParameters): SlabClauses {
  const { mesh } = code;
  return {
    unitWidth: UNIT_WIDTH,
    leastSteel: (b, d, t, log) => leastSlabSteel(code, b, d, t, log),
    secondaryShare: 0.25,
    meshSteel: (t, bottomSteel) => (t >= mesh.fromThickness ? Math.max(mesh.share * bottomSteel, mesh.leastArea) : 0),
    mostSpacing: () => 200,
    calculatesDeflection: true,
    steelForShear: () => 0,
    checkBars(bar, spacing, most, review) {
      review.check(BAR_SPACING, spacing, most);
      // No spacing that is searched comes near this limit, so it is worth a line only where it fails.
      if (spacing - bar.diameter < 25) review.check(BAR_GAP, 25, spacing - bar.diameter);
    },
    checkShear: (Q, { b, d }, fcu, review) => checkSlabShear(code, Q, b, d, fcu, review),
  };
}

export function ecp203(code: EcpParameters): DesignCode {
  const { deadFactor, liveFactor } = code;
  return {
    name: "ECP 203",
    deadFactor,
    factored: (dead, live) => deadFactor * dead + liveFactor * live,
    factoredFormula: (dead, live) => `${deadFactor}*${dead} + ${liveFactor}*${live}`,
    flexure: {
      requiredSteel: (Mu, b, d, fcu, log) => requiredSteel(code, Mu, b, d, fcu, log),
      mostSteel: (b, d, fcu, web) => mostSteel(code, b, d, fcu, web),
      check: (section, Mu, leastSteel, fcu, review) => checkFlexure(code, section, Mu, leastSteel, fcu, review),
    },
    deflection: { check: (span, section, fcu, review) => checkDeflection(code, span, section, fcu, review) },
    slab: slabClauses(code),
    flatSlab: flatSlabClauses(code),
    solidSlab: solidSlabClauses(code),
    frame: frameClauses(code),
    beam: beamClauses(code),
    column: columnClauses(code),
    footing: {
      shearDistance: 0.5,
      checkShear: (Q, { b, d }, fcu, review) => checkSlabShear(code, Q, b, d, fcu, review),
      checkPunching: (section, Q, fcu, review) => checkConcentricPunching(code, section, Q, fcu, review),
    },
    developmentLength: (bar, fcu, top) => developmentLength(code, bar.diameter, fcu, top),
    lapLength: (bar, fcu) => 1.3 * developmentLength(code, bar.diameter, fcu, false),
  };
}
