/** From the bounds, steps and pins of a workbook to the values that the search may try. */
import { ceiling, floor, multiples } from "../../mechanics/steps";
import type { ValuesOf } from "../../inputs/definition";
import type { Reader } from "../../inputs/reader";
import { stepsOf } from "../../inputs/steps";
import type { Building } from "./building";
import { BUILDING, PINS } from "./inputs";
import { BOUNDS } from "./settings";

/** The methods of analysis need this many spans each way. */
const FEWEST_SPANS = 3;
export const SHORTEST_SPAN = 2000;

type Pins = ValuesOf<typeof PINS>;

export function spanCounts(reader: Reader, values: ValuesOf<typeof BUILDING>, pins: Pins, axis: "X" | "Y"): number[] {
  const [lengthInput, pinInput] = [BUILDING[`length${axis}`], PINS[`spans${axis}`]];
  if (!reader.sound(lengthInput, pinInput, BUILDING.spanMin, BUILDING.spanMax)) return [];
  const { spanMin, spanMax } = values;
  const length = values[`length${axis}`];
  const pin = pins[`spans${axis}`];
  const [fewest, most] = [ceiling(length / spanMax), floor(length / spanMin)];
  if (pin !== null) {
    if (pin > floor(length / SHORTEST_SPAN))
      reader.refuse(
        pinInput,
        `Expected at most ${floor(length / SHORTEST_SPAN)}: more leave no room between the columns.`,
      );
    else if (pin < fewest || pin > most)
      reader.warn(pinInput, "Its span lies outside Span_Min to Span_Max. The pin has been kept.");
    return [pin];
  }
  const counts = multiples(Math.max(FEWEST_SPANS, fewest), most, 1);
  if (counts.length === 0) {
    reader.refuse(
      lengthInput,
      `It does not divide into ${FEWEST_SPANS} or more equal spans between Span_Min and Span_Max. Change it, or those limits.`,
    );
  }
  return counts;
}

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
