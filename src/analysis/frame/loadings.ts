/** The combinations and patterns of load that a code asks of a line. */
import type { DesignCode } from "../../codes/designCode";
import type { Line, Loading } from "./line";
import { integral } from "./loads";

/** Allows for live load that does not lie just as the dead load does. */
const MARGIN = 1.25;

function leastLiveOverDead({ spans, overhangs }: Line): number {
  let least = Infinity;
  for (const { dead, live } of spans) least = Math.min(least, live.fixedLeft / dead.fixedLeft);
  for (const { length, dead, live } of overhangs) {
    const moment = integral(dead, length, 1);
    if (moment > 0) least = Math.min(least, integral(live, length, 1) / moment);
  }
  return least;
}

/** `patterned` is the share of the factored live load that is put on some spans alone. Zero asks for no patterns. */
export function loadingsOf(code: DesignCode, line: Line, patterned: number): Loading[] {
  const [dead, live, deadAlone] = [code.deadFactor, code.factored(0, 1), code.factored(1, 0)];
  const loadings = [{ dead, on: live, off: patterned === 1 ? 0 : live }];
  if (patterned > 0 && patterned < 1) loadings.push({ dead, on: patterned * live, off: 0 });
  if (deadAlone > dead && MARGIN * (deadAlone - dead) > live * leastLiveOverDead(line))
    loadings.push({ dead: deadAlone, on: 0, off: 0 });
  return loadings;
}
