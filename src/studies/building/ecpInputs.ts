/** The factors of ECP 203 that a workbook may change. */
import type { EcpParameters } from "../../codes/ecp203/parameters";
import type { UnitKind } from "../../mechanics/units";
import { type InputDefinition, numberInput, type ValuesOf, yesNoInput } from "../../inputs/definition";
import type { MATERIALS } from "./settings";

type Figures = [initial: number, least: number, most: number];

function factor(
  name: string,
  label: string,
  [initial, least, most]: Figures,
  help: string,
  unit: UnitKind = "ratio",
): InputDefinition<number> {
  return numberInput({ name: `Ecp_${name}`, label, unit, initial, least, most, help });
}

export const ECP_FACTORS = {
  deadFactor: factor("DeadFactor", "Factor on dead load", [1.4, 1, 2], "At the ultimate limit state."),
  liveFactor: factor("LiveFactor", "Factor on live load", [1.6, 1, 2], "At the ultimate limit state."),
  gammaC: factor(
    "GammaC",
    "γc, for concrete",
    [1.5, 1, 2],
    "The code's formula for axial resistance has its own, fixed, factors.",
  ),
  gammaS: factor(
    "GammaS",
    "γs, for steel",
    [1.15, 1, 2],
    "The code's formula for axial resistance has its own, fixed, factors.",
  ),
  brittleFinishes: yesNoInput({
    name: "Ecp_BrittleFinishes",
    label: "Finishes that deflection would damage",
    initial: false,
    help: "Adds the limit of L/480 on deflection after they are fixed.",
  }),
};

const DIVISOR = "The moment is W·L² divided by this, for a load W per length on a span L.";
const OVER_LOAD = "The shear is this times W·L.";
const REACH = "From the support's face, as a share of the clear span.";
const SHARE = "As a share of the column strip's negative moment.";

export const ECP_UNCONFIRMED = {
  meshFrom: factor(
    "MeshFromThickness",
    "Top mesh from a thickness of",
    [160, 50, 2000],
    "Thinner slabs have top bars over supports only.",
    "size",
  ),
  meshShare: factor("MeshShare", "Top mesh over bottom steel", [0.2, 0, 1], "In each direction."),
  meshArea: factor("MeshLeastArea", "Least top mesh in a metre", [392, 1, 2000], "Five 10 mm bars.", "area"),
  outerSupport: factor("BeamOuterSupport", "Beam moment, outer support", [24, 6, 40], DIVISOR),
  endSpan: factor("BeamEndSpan", "Beam moment, end span", [12, 6, 24], DIVISOR),
  firstSupport: factor("BeamFirstSupport", "Beam moment, first inner support", [10, 6, 24], DIVISOR),
  innerSpan: factor("BeamInnerSpan", "Beam moment, inner span", [16, 6, 24], DIVISOR),
  innerSupport: factor("BeamInnerSupport", "Beam moment, inner support", [12, 6, 24], DIVISOR),
  outerShear: factor("BeamOuterShear", "Beam shear, outer support", [0.45, 0.3, 1], OVER_LOAD),
  endShear: factor("BeamEndShear", "Beam shear, end span at the inner support", [0.6, 0.5, 1], OVER_LOAD),
  innerShear: factor("BeamInnerShear", "Beam shear, inner spans", [0.5, 0.5, 1], OVER_LOAD),
  outerReaction: factor(
    "BeamOuterReaction",
    "Beam reaction, outer support",
    [0.45, 0.3, 1],
    "Times W·L. A column never takes less than its tributary 0.5.",
  ),
  innerReaction: factor(
    "BeamInnerReaction",
    "Beam reaction, first inner support",
    [1.1, 1, 1.5],
    "Times W·L. It sizes all inner columns.",
  ),
  beamLiveToDead: factor(
    "BeamLiveToDead",
    "Those hold for live over dead load up to",
    [1, 0.1, 3],
    "Beyond it a beam fails its check of range.",
  ),
  outerColumnFactor: factor(
    "OuterColumnMoment",
    "Beam moment at an outer column",
    [1, 0, 2],
    "Over the fixed-end moment, which is then shared by stiffness.",
  ),
  correctStripWidths: yesNoInput({
    name: "Ecp_StripCorrection",
    label: "Correct for unequal strips",
    initial: true,
    help: "The field strip's moment grows with its width; the column strip takes the rest.",
  }),
  innerShare: factor("InnerColumnShare", "Flat slab moment into an inner column", [0.5, 0, 1], SHARE),
  edgeShare: factor("EdgeColumnShare", "Flat slab moment into an edge column", [0.9, 0, 1], SHARE),
  cornerShare: factor(
    "CornerColumnShare",
    "Flat slab moment into a corner column",
    [0.5, 0, 1],
    "Of the edge column's, in each direction.",
  ),
  longReach: factor("ReachLong", "Column strip: half the top bars run", [0.3, 0.1, 0.5], REACH),
  dropReach: factor("ReachLongWithDrops", "The same, with drops", [0.33, 0.1, 0.5], REACH),
  shortReach: factor("ReachShort", "Column strip: the other half run", [0.2, 0.1, 0.5], REACH),
  fieldReach: factor("ReachField", "Field strip: top bars run", [0.22, 0.1, 0.5], REACH),
  solidReach: factor("ReachSolidSlab", "Slab on beams: top bars run", [0.25, 0.1, 0.5], REACH),
  beamReach: factor("ReachBeam", "Beams: top bars run", [0.3, 0.1, 0.5], `${REACH} Half of it at an outer support.`),
  tieVolume: factor("TieVolume", "Least volume of ties", [0.25, 0, 1], "Of the column's volume.", "percent"),
  cornerBarsUpTo: factor(
    "CornerBarsUpTo",
    "Corner bars alone in columns up to",
    [300, 200, 600],
    "Wider columns need bars along their faces.",
    "size",
  ),
  columnBarSpacing: factor(
    "ColumnBarSpacing",
    "Greatest spacing of column bars",
    [250, 100, 500],
    "Along a face.",
    "size",
  ),
  eccentricBase: factor(
    "EccentricBase",
    "Eccentric compression: constant",
    [7 / 6, 1, 1.5],
    "γc and γs are multiplied by constant − slope × e/t, at least 1.",
  ),
  eccentricSlope: factor(
    "EccentricSlope",
    "Eccentric compression: slope",
    [1 / 3, 0, 1],
    "The slope in constant − slope × e/t.",
  ),
};

export function ecpParameters(
  { fy, fyLinks, Es }: ValuesOf<typeof MATERIALS>,
  factors: ValuesOf<typeof ECP_FACTORS>,
  values: ValuesOf<typeof ECP_UNCONFIRMED>,
): EcpParameters {
  const { outerSupport, endSpan, firstSupport, innerSpan, innerSupport } = values;
  return {
    fy,
    fyLinks,
    Es,
    ...factors,
    mesh: { fromThickness: values.meshFrom, share: values.meshShare, leastArea: values.meshArea },
    beamDivisors: { outerSupport, endSpan, firstSupport, innerSpan, innerSupport },
    beamShears: { outer: values.outerShear, endSpan: values.endShear, innerSpan: values.innerShear },
    beamReactions: { outer: values.outerReaction, inner: values.innerReaction },
    beamLiveToDead: values.beamLiveToDead,
    outerColumnFactor: values.outerColumnFactor,
    correctStripWidths: values.correctStripWidths,
    columnMomentShares: { inner: values.innerShare, edge: values.edgeShare, corner: values.cornerShare },
    topReach: {
      long: values.longReach,
      longWithDrops: values.dropReach,
      short: values.shortReach,
      field: values.fieldReach,
      solidSlab: values.solidReach,
      beam: values.beamReach,
    },
    tieVolume: values.tieVolume,
    cornerBarsUpTo: values.cornerBarsUpTo,
    columnBarSpacing: values.columnBarSpacing,
    eccentricFactor: { base: values.eccentricBase, slope: values.eccentricSlope },
  };
}
