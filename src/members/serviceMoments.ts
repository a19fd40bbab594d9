/** How a span's service moments follow from its factored ones. */
import type { ServiceSpan } from "../codes/designCode";
import type { Log } from "../mechanics/review";
import type { Station } from "../model/stations";

/** Dead, live and factored, in that order: on a slab or on a beam. */
type Loads = { g: number; p: number; wu: number } | { G: number; Lv: number; W: number };

type Moments = Pick<Station, "Mu" | "Mu1" | "Mu2">;

function recordServiceMoments(
  log: Log,
  { midMoment: Ma, endMoments: Me, deadShare: kD }: ServiceSpan,
  { Mu, Mu1, Mu2 }: Moments,
  loads: Loads,
): void {
  const [dead, live, factored] = "wu" in loads ? ["g", "p", "wu"] : ["G", "Lv", "W"];
  const share = `(${dead} + ${live})/${factored}`;
  const values = { ...loads, Ma, Me, kD, Mu, Mu1, Mu2 };
  log.step("Service moment at midspan", `Ma = Mu*${share}`, values, "Statics");
  log.step("Service moments at both ends", `Me = (Mu1 + Mu2)*${share}`, values, "Statics");
  log.step("Dead share of the load", `kD = ${dead}/(${dead} + ${live})`, values, "Statics");
}

export function serviceSpan(
  moments: Moments,
  loads: Loads,
  { span, limitSpan, compressionSteel }: Pick<ServiceSpan, "span" | "limitSpan" | "compressionSteel">,
): ServiceSpan {
  const [dead, live, factored] = "wu" in loads ? [loads.g, loads.p, loads.wu] : [loads.G, loads.Lv, loads.W];
  const load = dead + live;
  const service: ServiceSpan = {
    compressionSteel,
    span,
    limitSpan,
    midMoment: (moments.Mu * load) / factored,
    endMoments: ((moments.Mu1 + moments.Mu2) * load) / factored,
    deadShare: dead / load,
    record: (log) => recordServiceMoments(log, service, moments, loads),
  };
  return service;
}
