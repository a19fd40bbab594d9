/** Deflection of a corner panel: a column line one way, and the middle strip that crosses it. */
import { checkDeflectionLimits, serviceMaterials } from "../../codes/aci318/deflection";
import { source } from "../../codes/aci318/parameters";
import type { ServiceMaterials } from "../../codes/serviceDeflection";
import { crackedInertia, midspanDeflection, teeProperties } from "../../mechanics/bending";
import type { Log, Review } from "../../mechanics/review";
import {
  type Direction,
  type Reinforced,
  sectionAt,
  type Strip,
  type WaffleBasis,
  type WaffleLoads,
  type WafflePlan,
} from "./model";

interface Deflections {
  deltaD: number;
  deltaT: number;
}

/** With the stiffness of the midspan section throughout. */
function endSpanDeflections(
  basis: WaffleBasis,
  { sizes }: WafflePlan,
  loads: WaffleLoads,
  materials: ServiceMaterials,
  strip: Strip<Reinforced>,
  Ln: number,
  log?: Log,
): Deflections {
  const { Ec, Es, fctr } = materials;
  const { section, Mu } = sectionAt(strip, "end span");
  const { b, h } = section;
  const [bw, t, wu] = [section.web?.width ?? b, sizes.toppingThickness, loads.wu];
  log?.open("Slab", `${strip.member}, end span in service`);
  const { Ig, y } = teeProperties(b, bw, h, t, log);
  const Mcr = (fctr * Ig) / y;
  log?.step("Cracking moment", "Mcr = fctr*Ig/y", { Mcr, fctr, Ig, y }, source("deflection"));
  const Icr = crackedInertia(section, Es / Ec, log);
  const [Mu1, Mu2] = [sectionAt(strip, "outer support").Mu, sectionAt(strip, "first inner support").Mu];
  const under = (p: number, symbol: keyof Deflections, load: string): number => {
    const g = loads.dead;
    const [Ma, Me] = [(Mu * (g + p)) / wu, ((Mu1 + Mu2) * (g + p)) / wu];
    const service = p > 0 ? "(g + p)" : "g";
    log?.step(`Midspan moment under ${load}`, `Ma = Mu*${service}/wu`, { Ma, Mu, g, p, wu }, "Statics");
    log?.step("Sum of the end moments", `Me = (Mu1 + Mu2)*${service}/wu`, { Me, Mu1, Mu2, g, p, wu }, "Statics");
    const Ie = materials.effectiveInertia(Ma, Mcr, Ig, Icr, log);
    const delta = midspanDeflection(Ln, Ma, Me, Ec, Ie);
    log?.step(
      `Deflection under ${load}`,
      `${symbol} = 5*Ln^2*(Ma - 0.1*Me)/(48*Ec*Ie)`,
      { [symbol]: delta, Ln, Ma, Me, Ec, Ie },
      "Statics",
    );
    return delta;
  };
  return { deltaD: under(0, "deltaD", "dead load"), deltaT: under(basis.loads.live, "deltaT", "all load") };
}

/** A column line is held to its clear span, and the panel's centre to the diagonal of the clear spans. */
export function checkPanelDeflection(
  basis: WaffleBasis,
  plan: WafflePlan,
  loads: WaffleLoads,
  directions: Direction<Reinforced>[],
  review: Review,
): void {
  const { log } = review;
  log?.open("Slab", "Concrete in service");
  const materials = serviceMaterials(basis.code, plan.grade, log);
  const deadShare = loads.dead / (loads.dead + basis.loads.live);
  directions.forEach(({ along, main, Ln }, index) => {
    const other = directions[1 - index];
    const { section } = sectionAt(main, "end span");
    const check = (deflections: Deflections, limitSpan: number): void =>
      checkDeflectionLimits(basis.code, deflections, { limitSpan, deadShare, compressionSteel: 0 }, section, review);
    const line = endSpanDeflections(basis, plan, loads, materials, main, Ln, log);
    check(line, Ln);
    const crossing = endSpanDeflections(basis, plan, loads, materials, other.middle, other.Ln, log);
    const [deltaD, deltaT] = [line.deltaD + crossing.deltaD, line.deltaT + crossing.deltaT];
    log?.open("Slab", `Centre of a corner panel, from the ${along.name} column lines`);
    log?.step(
      "Under dead load",
      "deltaD = deltaD1 + deltaD2",
      { deltaD, deltaD1: line.deltaD, deltaD2: crossing.deltaD },
      "Statics",
    );
    log?.step(
      "Under all load",
      "deltaT = deltaT1 + deltaT2",
      { deltaT, deltaT1: line.deltaT, deltaT2: crossing.deltaT },
      "Statics",
    );
    check({ deltaD, deltaT }, Math.hypot(Ln, other.Ln));
  });
}
