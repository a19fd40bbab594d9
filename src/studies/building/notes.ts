/** What a reader of the results must know of the method. */
import { fromEngine, type Units } from "../../mechanics/units";
import type { Basis } from "../../members/basis";

export function buildingAssumptions(
  { loads, slabToOuterFace, cover, ground }: Omit<Basis, "rates">,
  ofCode: string[],
): string[] {
  return [
    "Gravity load on a braced building: walls or cores, which are not designed or priced, take all lateral load.",
    "Equal spans in each direction, and square columns. Every floor, the roof included, is the same and carries the same load.",
    "One floor design serves all storeys. It stands on the narrowest column; punching is checked at every column size.",
    "Each column position is designed for its most loaded column. Live load is not reduced.",
    loads.partitionsOnBeams
      ? "In SS the partitions stand on the beams, evenly along them all. In the other systems the same weight is spread over the plan."
      : "Partitions are spread over the plan in every system.",
    slabToOuterFace
      ? "The slab is measured to the outer face of the edge beams, or of the narrowest column. Outer columns are flush with its edge."
      : "The slab is measured and loaded to the outer grid lines only. For punching, outer columns are flush with its edge.",
    cover.toBarCentre
      ? "Cover in slabs and beams is to the bars' centre, so both layers of a slab have the same depth."
      : "Cover is clear. The inner layer of a slab lies on the outer one.",
    ...(ground
      ? ["Each column stands at the centre of a square pad of the same concrete, so outer pads reach beyond the plan."]
      : []),
    ...ofCode,
  ];
}

export function buildingOmissions(footings: boolean, ofCode: string[]): string[] {
  return [
    "Lateral load: wind, earthquake, sway and overall stability.",
    "Openings, cantilevers, stairs, point loads and façade loads.",
    "Fire, vibration, crack width and durability.",
    ...ofCode,
    "Bending of interior columns about both axes at once, and the offset of an outer column that narrows.",
    footings ? "Settlement, ground water, tie beams, blinding, and moments on the pads." : "Foundations.",
  ];
}

export function buildingInWords(
  lengthX: number,
  lengthY: number,
  storeys: number,
  storeyHeight: number,
  { span }: Units,
): string {
  const [x, y, height] = [lengthX, lengthY, storeyHeight].map((length) => Number(fromEngine(length, span).toFixed(3)));
  return `${x} × ${y} ${span.label}, ${storeys} ${storeys > 1 ? "storeys" : "storey"} of ${height} ${span.label}`;
}
