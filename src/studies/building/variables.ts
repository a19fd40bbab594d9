/** From the bounds, steps and pins of a workbook to the values that the search may try. */
import { multiples } from "../../mechanics/steps";
import type { ValuesOf } from "../../inputs/definition";
import type { Reader } from "../../inputs/reader";
import { stepsOf } from "../../inputs/steps";
import type { Building } from "./building";
import type { PINS } from "./inputs";
import { BOUNDS } from "./settings";

export const SHORTEST_SPAN = 2000;

type Pins = ValuesOf<typeof PINS>;

export function sizeValues(
  reader: Reader,
  bounds: ValuesOf<typeof BOUNDS>,
  pins: Pins,
  longestSpan: number,
): Building["sizes"] {
  const steps = stepsOf(reader, BOUNDS, bounds);
  const pinned = (pin: number | null, free: () => number[]): number[] => (pin === null ? free() : [pin]);
  const { dropWidthStep } = bounds;
  return {
    slabThickness: pinned(pins.slabThickness, () => steps("slabMin", "slabMax", "slabStep")),
    dropThickness: pinned(pins.dropThickness, () => steps("dropStep", "dropMax", "dropStep")),
    dropWidth: pinned(pins.dropWidth, () => multiples(dropWidthStep, longestSpan / 2 + dropWidthStep, dropWidthStep)),
    beamDepth: pinned(pins.beamDepth, () => steps("beamDepthMin", "beamDepthMax", "beamStep")),
    beamWidth: pinned(pins.beamWidth, () => steps("beamWidthMin", "beamWidthMax", "beamStep")),
    columnWidth: steps("columnMin", "columnMax", "columnStep"),
  };
}
