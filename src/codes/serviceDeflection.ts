import {
  type BendingSection,
  crackedInertia,
  grossInertia,
  midspanDeflection,
  teeProperties,
} from "../mechanics/bending";
import type { Log } from "../mechanics/review";
import type { ServiceSpan } from "./designCode";

export interface ServiceMaterials {
  Ec: number;
  Es: number;
  fctr: number;
  effectiveInertia(Ma: number, Mcr: number, Ig: number, Icr: number, log?: Log): number;
}

/** Immediate deflections under dead load and under all load, each with its own effective second moment. */
export function immediateDeflections(
  service: ServiceSpan,
  section: BendingSection,
  { Ec, Es, fctr, effectiveInertia }: ServiceMaterials,
  source: string,
  log?: Log,
): { deltaD: number; deltaT: number } {
  const { span: L } = service;
  const { b, h, web } = section;
  const { Ig, y } = web
    ? teeProperties(b, web.width, h, web.flangeThickness, log)
    : { Ig: grossInertia(b, h), y: h / 2 };
  const Mcr = (fctr * Ig) / y;
  const m = Es / Ec;
  if (!web) log?.step("Gross second moment", "Ig = b*h^3/12", { Ig, b, h }, "Statics");
  log?.step("Cracking moment", `Mcr = fctr*Ig/${web ? "y" : "(h/2)"}`, { Mcr, fctr, Ig, h, y }, source);
  log?.step("Modular ratio", "m = Es/Ec", { m, Es, Ec }, source);
  const Icr = crackedInertia(section, m, log);

  if (log) service.record?.(log);

  const under = (k: number, symbol: "deltaD" | "deltaT", load: string): number => {
    const Ma = k * service.midMoment;
    const Me = k * service.endMoments;
    if (symbol === "deltaD") {
      log?.step("Dead-load part, at midspan", "Ma = kD*Ma1", { Ma, kD: k, Ma1: service.midMoment }, "Statics");
      log?.step("Dead-load part, at the ends", "Me = kD*Me1", { Me, kD: k, Me1: service.endMoments }, "Statics");
    }
    const Ie = effectiveInertia(Ma, Mcr, Ig, Icr, log);
    const delta = midspanDeflection(L, Ma, Me, Ec, Ie);
    log?.step(
      `Deflection under ${load}`,
      `${symbol} = 5*L^2*(Ma - 0.1*Me)/(48*Ec*Ie)`,
      { [symbol]: delta, L, Ma, Me, Ec, Ie },
      "Statics",
    );
    return delta;
  };
  const deltaT = under(1, "deltaT", "all load");
  return { deltaD: under(service.deadShare, "deltaD", "dead load"), deltaT };
}
