import type { BarRun, Takeoff } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import type { Grid } from "../../model/grid";
import { type BeamSizes, floorDepth, type TwoWaySizes } from "../../model/sizes";

export function overhangOf(basis: Basis, sizes: BeamSizes): number {
  return basis.slabToOuterFace ? sizes.beamWidth / 2 : 0;
}

export function beamLength({ x, y }: Grid): number {
  return (y.spans + 1) * x.length + (x.spans + 1) * y.length;
}

/** Plan area of the panels between the beams' faces, and of the beams. */
function planAreas({ x, y }: Grid, b: number): { panels: number; beams: number } {
  const panels = x.spans * y.spans * (x.span - b) * (y.span - b);
  return { panels, beams: (x.length + b) * (y.length + b) - panels };
}

/** Length of the beams' sides that face into the panels. */
function innerSides({ x, y }: Grid, b: number): number {
  return 2 * x.spans * y.spans * (x.span + y.span - 2 * b);
}

export function measure(grid: Grid, sizes: TwoWaySizes, overhang: number, bars: BarRun[]): Takeoff {
  const { beamWidth: b, beamDepth: h, slabThickness: t } = sizes;
  const { x, y } = grid;
  const web = Math.max(0, h - t);
  const { panels, beams } = planAreas(grid, b);
  const sides = innerSides(grid, b) * web + 2 * (x.length + y.length + 2 * b) * h;
  return {
    concrete: [
      { element: "slab", volume: (x.length + 2 * overhang) * (y.length + 2 * overhang) * t },
      { element: "beams", volume: beams * web },
    ],
    formwork: [
      { element: "slab", surface: "flat soffit", area: panels },
      { element: "beams", surface: "beam", area: beams + sides },
    ],
    bars,
    height: floorDepth(sizes),
  };
}
