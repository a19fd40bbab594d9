import type { Takeoff } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import type { Axis, Grid } from "../../model/grid";
import { type FlatSizes, floorDepth } from "../../model/sizes";

export function overhangOf(basis: Basis, sizes: FlatSizes): number {
  return basis.slabToOuterFace ? sizes.columnWidth / 2 : 0;
}

/** Concrete and formwork. Every quantity grows with every size, but for the soffit that drops take away. */
export function measure(grid: Grid, sizes: FlatSizes, overhang: number): Takeoff {
  const { slabThickness, dropThickness, dropWidth } = sizes;
  const lengthX = grid.x.length + 2 * overhang;
  const lengthY = grid.y.length + 2 * overhang;
  const slabEdge = 2 * (lengthX + lengthY) * slabThickness;
  const takeoff: Takeoff = {
    concrete: [{ element: "slab", volume: lengthX * lengthY * slabThickness }],
    formwork: [{ element: "slab", surface: "flat soffit", area: lengthX * lengthY + slabEdge }],
    bars: [],
    height: floorDepth(sizes),
  };
  if (dropThickness === 0) return takeoff;
  const dropsX = grid.x.spans * dropWidth + 2 * overhang;
  const dropsY = grid.y.spans * dropWidth + 2 * overhang;
  const sides = 2 * ((grid.y.spans + 1) * dropsX + (grid.x.spans + 1) * dropsY) * dropThickness;
  takeoff.concrete.push({ element: "drops", volume: dropsX * dropsY * dropThickness });
  takeoff.formwork[0].area -= dropsX * dropsY;
  takeoff.formwork.push({ element: "drops", surface: "drop", area: dropsX * dropsY + sides });
  return takeoff;
}

/** A pinned drop may be absurdly wide. It fails its own check, and the strips must stay real meanwhile. */
export function columnStripWidthOf({ code }: Basis, grid: Grid, dropWidth: number, across: Axis): number {
  return Math.min(code.flatSlab.columnStripWidth(grid, dropWidth), 0.9 * across.span);
}
