/** What might be changed when a frame has no feasible design. */
import type { Check } from "../../mechanics/check";
import { largerBars } from "../building/levers";
import type { EnteredRow } from "../entries/read";
import { ENTRIES_NAME } from "../entries/table";
import { Reader } from "../../inputs/reader";
import { entriesLever, type Lever, pinLever, stepLever } from "../levers";
import { FRAME, FRAME_BOUNDS, FRAME_DETAILING, FRAME_PINS } from "./inputs";

/** The user's own choices, then the bounds of the search, then the grid and the height. */
export function frameLevers({ raw, units }: Reader, entered: EnteredRow[], failures: Check[]): Lever[][] {
  const reader = new Reader(raw, units);
  const [pins, bounds, frame] = [reader.read(FRAME_PINS), reader.read(FRAME_BOUNDS), reader.read(FRAME)];
  const { linkBars, mostColumnBars } = reader.read(FRAME_DETAILING);
  const cleared = (["beamDepth", "beamWidth", "grade"] as const).flatMap((pin) => {
    const value = pins[pin];
    return value === null ? [] : [pinLever(FRAME_PINS[pin], value, [], units)];
  });
  const raised = (bound: keyof typeof FRAME_BOUNDS, step: number): Lever =>
    stepLever(FRAME_BOUNDS[bound], bounds[bound], 2 * step, 4, units);
  return [
    [entriesLever(raw[ENTRIES_NAME]?.rows ?? [], entered, failures), ...cleared],
    [
      raised("columnMax", bounds.columnStep),
      raised("beamDepthMax", bounds.beamStep),
      raised("beamWidthMax", bounds.beamStep),
      stepLever(FRAME_DETAILING.mostColumnBars, mostColumnBars, 4, 4, units),
      largerBars(FRAME_DETAILING.linkBars, linkBars, 16),
    ],
    [stepLever(FRAME.storeys, frame.storeys, -1, Math.floor(frame.storeys / 2), units)],
  ];
}
