/** How a span's service moments follow from its factored ones, for the calculation sheet. */
import type { ServiceSpan } from "../codes/designCode";
import type { Log } from "../mechanics/review";
import type { Station } from "../model/stations";

/** Dead, live and factored, in that order: on a slab or on a beam. */
type Loads = { g: number; p: number; wu: number } | { G: number; Lv: number; W: number };

export function recordServiceMoments(
  log: Log,
  { midMoment: Ma, endMoments: Me, deadShare: kD }: ServiceSpan,
  { Mu, Mu1, Mu2 }: Station,
  loads: Loads,
): void {
  const [dead, live, factored] = "wu" in loads ? ["g", "p", "wu"] : ["G", "Lv", "W"];
  const share = `(${dead} + ${live})/${factored}`;
  const values = { ...loads, Ma, Me, kD, Mu, Mu1, Mu2 };
  log.step("Service moment at midspan", `Ma = Mu*${share}`, values, "Statics");
  log.step("Service moments at both ends", `Me = (Mu1 + Mu2)*${share}`, values, "Statics");
  log.step("Dead share of the load", `kD = ${dead}/(${dead} + ${live})`, values, "Statics");
}
