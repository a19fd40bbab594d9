/** A one-way slab on beams, which stand on girders and on the columns. Beams and girders are equally wide. */
import type { BarRun, Takeoff } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import { type Axis, equalAxis, type Grid } from "../../model/grid";
import { floorDepth, type OneWaySizes } from "../../model/sizes";
import { overhangOf } from "../slabOnBeams/measure";

export interface OneWayLayout {
  /** The slab spans the same way as the girders. */
  girders: Axis;
  beams: Axis;
  slab: Axis;
}

export function layoutOf(grid: Grid, { girderAxis, beamsBetween }: OneWaySizes): OneWayLayout {
  const [girders, beams] = girderAxis === 1 ? [grid.x, grid.y] : [grid.y, grid.x];
  const panels = beamsBetween + 1;
  return {
    girders,
    beams,
    slab: equalAxis(girders.name, girders.length, girders.spans * panels),
  };
}

/** Of all the beams of a floor, and of all its girders. */
export function memberLengths(
  grid: Grid,
  { girderAxis, beamsBetween }: OneWaySizes,
): { beams: number; girders: number } {
  const [girders, beams] = girderAxis === 1 ? [grid.x, grid.y] : [grid.y, grid.x];
  return {
    beams: (girders.spans * (beamsBetween + 1) + 1) * beams.length,
    girders: (beams.spans + 1) * girders.length,
  };
}

export function webOf(depth: number, { slabThickness }: OneWaySizes): number {
  return Math.max(0, depth - slabThickness);
}

/** Girders run through, and beams between them. Areas are in plan. */
function planAreas({ girders, beams, slab }: OneWayLayout, b: number): Record<"panels" | "girders" | "beams", number> {
  const between = beams.spans * Math.max(0, beams.span - b);
  return {
    panels: slab.spans * Math.max(0, slab.span - b) * between,
    girders: (beams.spans + 1) * (girders.length + b) * b,
    beams: (slab.spans + 1) * between * b,
  };
}

function concreteOf(basis: Basis, layout: OneWayLayout, sizes: OneWaySizes): Takeoff["concrete"] {
  const areas = planAreas(layout, sizes.beamWidth);
  const edges = 2 * overhangOf(basis, sizes);
  return [
    { element: "slab", volume: (layout.girders.length + edges) * (layout.beams.length + edges) * sizes.slabThickness },
    {
      element: "beams",
      volume: areas.beams * webOf(sizes.beamDepth, sizes) + areas.girders * webOf(sizes.girderDepth, sizes),
    },
  ];
}

/** The sides that face into the panels. */
function panelSides({ beams, slab }: OneWayLayout, b: number, beamWeb: number, girderWeb: number): number {
  return (
    2 * slab.spans * beams.spans * (Math.max(0, beams.span - b) * beamWeb + Math.max(0, slab.span - b) * girderWeb)
  );
}

export function measureOneWay(basis: Basis, layout: OneWayLayout, sizes: OneWaySizes, bars: BarRun[]): Takeoff {
  const { girders, beams, slab } = layout;
  const { beamWidth: b, beamDepth, girderDepth } = sizes;
  const areas = planAreas(layout, b);
  const belowBeams = Math.max(0, girderDepth - beamDepth) * b * 2 * (beams.spans * (slab.spans + 1) + beams.spans + 1);
  const outside = 2 * (girders.length + b) * girderDepth + 2 * (beams.length + b) * beamDepth;
  const sides = panelSides(layout, b, webOf(beamDepth, sizes), webOf(girderDepth, sizes)) + belowBeams + outside;
  return {
    concrete: concreteOf(basis, layout, sizes),
    formwork: [
      { element: "slab", surface: "flat soffit", area: areas.panels },
      { element: "beams", surface: "beam", area: areas.beams + areas.girders + sides },
    ],
    bars,
    height: floorDepth(sizes),
  };
}
