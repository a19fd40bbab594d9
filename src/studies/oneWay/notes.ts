/** What the results say is assumed, and what is not checked. */
import { isContinuous, type OneWaySlab } from "../../systems/oneWaySlab/slab";

function analysisNote(slab: OneWaySlab): string {
  if (isContinuous(slab)) {
    return "Moments and shears are the code's coefficients for prismatic spans cast with their supports, without the relief for short spans.";
  }
  return slab.support === "cantilever"
    ? "The cantilever is fully fixed at its support's face."
    : "The moment is that of a simple span between the supports' centres.";
}

export function oneWayAssumptions(slab: OneWaySlab): string[] {
  return [
    "One span of a solid slab carries uniform gravity load in one direction. Partitions count as dead load.",
    analysisNote(slab),
    "Shear is taken at the support's face, and carried by the concrete alone.",
    "The code's least thickness stands in for a calculation of deflection.",
    slab.detailed
      ? "Bars are uncoated and none is curtailed. A span is charged half of the top bars over a support that it shares."
      : "One layer of bars, one span long, is designed for the greatest moment, and its weight is added to the load.",
    "The slab is measured to the outer face of an outer support and to the centre of any other. Formwork is the soffit between supports.",
  ];
}

export function oneWayOmissions(slab: OneWaySlab): string[] {
  return [
    "Deflection under partitions or finishes that it would damage: the code's least thickness does not cover them.",
    "Point and line loads, openings, lateral load, fire, vibration and durability.",
    "The supports, edge forms, chairs and the bars that tie the top layer.",
    slab.support === "cantilever" && "The span behind the cantilever, its rotation, and overturning.",
    isContinuous(slab) && "The other spans. Over a support that two designs share, use the heavier top bars.",
    !slab.detailed && "Shrinkage bars, anchorage, and the bars of every section but the most heavily loaded.",
  ].filter((line) => line !== false);
}
