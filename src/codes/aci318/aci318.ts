/** ACI 318-14 and 318-19 behind the interface that a building's members use. */
import type { DesignCode, SlabClauses } from "../designCode";
import { aciBeams, aciOneWay } from "./beams";
import { aciColumns } from "./bracedColumns";
import { checkDeflection } from "./deflection";
import { checkSpacing, crackSpacing, developmentLength, lapLength, mostSlabSpacing } from "./detailing";
import { aciFlatSlab } from "./flatSlab";
import { checkFlexure, leastSlabSteel, mostSteel, requiredSteel } from "./flexure";
import { aciFrame } from "./frame";
import { factored, factoredFormula, loadFactors } from "./loads";
import { type AciParameters, lengthOf } from "./parameters";
import { checkFootingPunching } from "./punching";
import { checkConcreteShear, steelForShear } from "./shear";
import { aciSolidSlab } from "./solidSlab";

/** Crack control depends on where the bars lie. */
export interface Covers {
  slab: number;
  beam: { inset: number; clearCover: number };
}

function slabClauses(code: AciParameters, unitWidth: number, cover: number): SlabClauses {
  return {
    unitWidth,
    leastSteel: (b, _d, t, log) => leastSlabSteel(code, b, t, log),
    secondaryShare: 0,
    meshSteel: () => 0,
    mostSpacing: (bars, t) =>
      Math.min(mostSlabSpacing(code, bars, t), bars === "one-way" ? crackSpacing(code, cover) : Infinity),
    checkBars: (bar, spacing, most, review) => checkSpacing(code, bar, spacing, most, review),
    calculatesDeflection: false,
    steelForShear: (Q, d, fc) => steelForShear(code, Q, unitWidth, d, fc),
    checkShear: (Q, section, fc, review) => checkConcreteShear(code, "slab", section, Q, fc, review),
  };
}

export function aci318(code: AciParameters, covers: Covers): DesignCode {
  const unitWidth = lengthOf(code, 12, 1000);
  return {
    name: "ACI 318",
    deadFactor: loadFactors(code).dead,
    factored: (dead, live) => factored(code, dead, live),
    factoredFormula: (dead, live) => factoredFormula(code, dead, live),
    flexure: {
      requiredSteel: (Mu, b, d, fc) => requiredSteel(code, Mu, b, d, fc),
      mostSteel: (b, d, fc, web) => mostSteel(code, { b, d, web }, fc),
      check: (section, Mu, leastSteel, fc, review) => checkFlexure(code, section, Mu, leastSteel, fc, review),
    },
    deflection: { check: (span, section, fc, review) => checkDeflection(code, span, section, fc, review) },
    slab: slabClauses(code, unitWidth, covers.slab),
    flatSlab: aciFlatSlab(code),
    solidSlab: aciSolidSlab(code),
    oneWay: aciOneWay(code),
    frame: aciFrame(code),
    beam: aciBeams(code, covers.beam),
    column: aciColumns(code),
    footing: {
      shearDistance: 1,
      checkShear: (Q, section, fc, review) => checkConcreteShear(code, "footing", section, Q, fc, review),
      checkPunching: (section, Q, fc, review) => checkFootingPunching(code, section, Q, fc, review),
    },
    developmentLength: (bar, fc, top) => developmentLength(code, bar.diameter, fc, top),
    lapLength: (bar, fc) => lapLength(code, bar.diameter, fc),
  };
}

/** For a study of one slab, in which any beam has the slab's cover. */
export function aciForSlab(code: AciParameters, cover: number): DesignCode {
  return aci318(code, { slab: cover, beam: { inset: cover, clearCover: cover } });
}
