/** A column's concrete and formwork. The floor is measured through the joint, so the column gives way to it. */
import { outerAlong, type Position } from "../../mechanics/punchingSection";
import type { Takeoff } from "../../mechanics/takeoff";
import type { Band, ColumnShape } from "../../model/columns";
import type { Basis } from "../basis";
import { bandHeight } from "./loads";
import type { ColumnPlan } from "./support";

/** Through a band. It frees the soffit over it. */
export function measureColumn(
  basis: Basis,
  position: Position,
  { head, columns }: Pick<ColumnPlan, "head" | "columns">,
  { x, y }: ColumnShape,
  band: Band,
): Takeoff {
  const { beamWidth, webX, webY } = head;
  const { storeys } = band;
  const height = Math.max(0, bandHeight(basis, band) - storeys * head.slabDepth);
  const outer = outerAlong(position);
  const [facesX, facesY] = [outer.x ? 1 : 2, outer.y ? 1 : 2];
  // Where the beams cross inside the column, and how far each runs on to its face.
  const [crossX, crossY] = [Math.min(beamWidth, x), Math.min(beamWidth, y)];
  const [armX, armY] = [(x - crossX) / 2, (y - crossY) / 2];
  const deeper = Math.max(webX, webY);
  const beamArea = crossX * crossY + facesX * armX * crossY + facesY * armY * crossX;
  const beamVolume = crossX * crossY * deeper + facesX * armX * crossY * webX + facesY * armY * crossX * webY;
  const beamEnds = facesX * crossY * webX + facesY * crossX * webY;
  // The floor's edge beams are measured through the column, whose own outer faces take their place.
  const outerFaces = ((2 - facesX) * crossY + (2 - facesY) * crossX) * deeper;
  const beamSides = 2 * (facesX * armX * webX + facesY * armY * webY) + outerFaces;
  const element = "columns";
  return {
    concrete: [{ element, volume: x * y * height - storeys * beamVolume, grade: columns?.grade }],
    formwork: [
      { element, surface: "column", area: 2 * (x + y) * height - storeys * beamEnds },
      { element, surface: head.dropped ? "drop" : "flat soffit", area: storeys * (beamArea - x * y) },
      { element, surface: "beam", area: -storeys * (beamArea + beamSides) },
    ],
    bars: [],
  };
}

/** Under a floor no deeper than this, no column of this shape has cheaper concrete and formwork through the band. */
export function leastShellCost(basis: Basis, grade: number, depth: number, { x, y }: ColumnShape, band: Band): number {
  const { rates } = basis;
  const { formwork } = rates;
  const perimeter = 2 * (x + y);
  const height = Math.max(0, bandHeight(basis, band) - band.storeys * depth);
  const soffit = x * y * Math.max(formwork["flat soffit"], formwork.drop, formwork.beam);
  const freed = band.storeys * (soffit + perimeter * depth * formwork.beam);
  return height * (x * y * rates.concrete(grade) + perimeter * formwork.column) - freed;
}
