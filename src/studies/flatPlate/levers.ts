/** What might be changed when a flat plate has no feasible design. */
import { loweredLoads } from "../building/levers";
import { Reader } from "../../inputs/reader";
import { type Lever, pinLever, roundIn, stepLever } from "../levers";
import { solidSlabLevers } from "../oneWay/levers";
import { PANEL } from "./inputs";

/** The user's own choices, then the bounds of the search, then the columns, the loads, and last the grid. */
export function plateLevers({ raw, units }: Reader): Lever[][] {
  const reader = new Reader(raw, units);
  const panel = reader.read(PANEL);
  const spanStep = roundIn(units, "span", 0.25, 1);
  const shorter = (span: "spanX" | "spanY"): Lever => ({
    ...stepLever(PANEL[span], panel[span], -spanStep, Math.floor(panel[span] / 2 / spanStep), units),
    // Too short a span leaves the method's range again.
    nested: false,
  });
  const evened = (["nextSpanX", "nextSpanY"] as const).flatMap((next) => {
    const span = panel[next];
    return span === null ? [] : [pinLever(PANEL[next], span, [], units)];
  });
  const { columnOffset, fewestSpans } = panel;
  return [
    ...solidSlabLevers(reader, 300),
    [stepLever(PANEL.columnWidth, panel.columnWidth, roundIn(units, "size", 50, 2), 10, units)],
    loweredLoads(reader),
    [
      ...evened,
      stepLever(PANEL.columnOffset, columnOffset, -columnOffset / 4, columnOffset > 0 ? 4 : 0, units),
      stepLever(PANEL.fewestSpans, fewestSpans, 1, Math.max(0, 3 - fewestSpans), units),
      shorter("spanX"),
      shorter("spanY"),
    ],
  ];
}
