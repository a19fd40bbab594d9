/** What a reader of a frame's results must know of the method. */
import {
  designCategory,
  FRAME_SYSTEMS,
  procedureBarredBy,
  RISK_CATEGORIES,
  type Seismic,
  systemPermitted,
} from "../../codes/asce7/site";
import { FULL } from "../../mechanics/check";
import type { AnalysedFrame, FrameBasis } from "../../systems/momentFrame/basis";
import { worstTorsion } from "../../systems/momentFrame/storeys";

export function frameAssumptions({ seismic }: Pick<FrameBasis, "seismic">): string[] {
  const { R, Cd } = FRAME_SYSTEMS[seismic.system];
  return [
    `Every beam and column belongs to ${seismic.system === "special" ? "a" : "an"} ${seismic.system} moment frame (R ${R}, Cd ${Cd}), in seismic design category ${designCategory(seismic)} and risk category ${seismic.risk}.`,
    "Linear analysis on centre lines, with fixed bases, rigid floors, 0.35 Ig in beams and 0.70 Ig in columns. Moments are those at the centre lines.",
    "Every floor, the roof included, is the same and carries the same load. Live load is on all spans at once and is not reduced.",
    "The seismic weight is the dead load, with the partitions. None of the live load is counted.",
    "Beams are rectangles with tension steel alone, and their bottom bars run through. Columns are square, with a leg of a hoop at every bar and up to 4 % of steel.",
    "Each group is designed for its worst member. Sizes, bar sizes and numbers of bars do not grow upward, and no beam is wider than its columns.",
    `The mapped S1 is taken as ${seismic.S1} g. On rock it can be nearly twice SD1: see Seismic_S1.`,
    ...(seismic.system === "special"
      ? ["For a column's shear, the beams' moments at a joint are shared equally between the columns above and below."]
      : []),
    "Beams and columns are priced. The slab is not.",
    "The search is a heuristic: a cheaper frame may exist.",
  ];
}

const CHAPTER_18 = {
  ordinary: "Of chapter 18: joint shear and the hoops within joints.",
  intermediate: "Of chapter 18: joint shear, the place of lap splices, diaphragms and foundations.",
  special:
    "Of chapter 18: the place of lap splices and the hoops round them, mechanical splices, seismic hooks, the grade of steel's ductility, axial load in beams, diaphragms, collectors and foundations.",
};

export function frameOmissions({ system }: Seismic): string[] {
  return [
    CHAPTER_18[system],
    "Wind, snow, pattern live load, and the weight of façades.",
    "Soft and weak storeys, and other vertical irregularities. The site-specific rules for soft soils.",
    "Torsion in beams. Deflection is covered only by the code's least depth.",
    "Slabs, stairs, infill walls and foundations. Fire, vibration and durability.",
  ];
}

/** The frame is designed all the same, so that systems can be compared. */
export function frameWarnings({ basis, analysis }: AnalysedFrame): string[] {
  const { seismic, model, loads, driftLimit } = basis;
  const category = designCategory(seismic);
  const warnings: string[] = [];
  if (!systemPermitted(seismic)) {
    warnings.push(
      `Not permitted: ASCE 7-16 does not allow an ${seismic.system} moment frame in seismic design category ${category}. This design is for comparison only. Change Seismic_System.`,
    );
  }
  const barredBy = procedureBarredBy(seismic, {
    storeys: model.storeys,
    height: model.storeys * model.storeyHeight,
    period: Math.max(analysis.x.period, analysis.y.period),
    torsionRatio: worstTorsion(analysis),
  });
  if (barredBy) {
    warnings.push(
      `Not permitted: ASCE 7-16 does not allow the equivalent lateral force procedure in seismic design category ${category} with ${barredBy}. This design is for comparison only.`,
    );
  }
  const codeLimit = RISK_CATEGORIES[seismic.risk].driftLimit;
  if (driftLimit > codeLimit * FULL) {
    warnings.push(
      `Seismic_DriftLimit is above ASCE 7-16's general limit of ${codeLimit}. The code allows 0.005 more only up to four storeys, with walls made to take the drift.`,
    );
  }
  if (loads.live > 0.75 * loads.dead)
    warnings.push(
      "The live load is over three quarters of the dead load, so pattern loading, which is not analysed, may govern.",
    );
  return warnings;
}
