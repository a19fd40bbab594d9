/** Deflection of a corner panel: a column line one way, and the middle strip that crosses it. */
import { checkDeflectionLimits, serviceMaterials } from "../../codes/aci318/deflection";
import { source } from "../../codes/aci318/parameters";
import { immediateDeflections } from "../../codes/serviceDeflection";
import type { Review } from "../../mechanics/review";
import { serviceSpan } from "../../members/serviceMoments";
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
  // With the stiffness of the midspan section throughout.
  const inEndSpan = (strip: Strip<Reinforced>, span: number): Deflections => {
    const { section, Mu } = sectionAt(strip, "end span");
    const moments = { Mu, Mu1: sectionAt(strip, "outer support").Mu, Mu2: sectionAt(strip, "first inner support").Mu };
    const service = serviceSpan(
      moments,
      { g: loads.dead, p: basis.loads.live, wu: loads.wu },
      { span, limitSpan: span, compressionSteel: 0 },
    );
    log?.open("Slab", `${strip.member}, end span in service`);
    log?.note("L is the clear span.");
    return immediateDeflections(service, section, materials, source("deflection"), log);
  };
  directions.forEach(({ along, main, Ln }, index) => {
    const other = directions[1 - index];
    const { section } = sectionAt(main, "end span");
    const check = (deflections: Deflections, limitSpan: number): void =>
      checkDeflectionLimits(basis.code, deflections, { limitSpan, deadShare, compressionSteel: 0 }, section, review);
    const line = inEndSpan(main, Ln);
    check(line, Ln);
    const crossing = inEndSpan(other.middle, other.Ln);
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
