import { type BendingSection, bransonInertia } from "../../mechanics/bending";
import { limitState } from "../../mechanics/check";
import type { Log, Review } from "../../mechanics/review";
import type { ServiceSpan } from "../designCode";
import type { Deflections } from "../frameClauses";
import { immediateDeflections, type ServiceMaterials } from "../serviceDeflection";
import { type EcpParameters, source } from "./parameters";

const SOURCE = source("deflection");
const TOTAL = limitState("long-term deflection (L/250)", SOURCE, "size", "δ ≤ span / 250");
const TIP = limitState("long-term deflection (L/450)", SOURCE, "size", "δ ≤ cantilever / 450");
const LIVE = limitState("live-load deflection (L/360)", SOURCE, "size", "δL ≤ span / 360");
const AFTER_FINISHES = limitState("deflection after finishes (L/480)", SOURCE, "size", "δ − δD ≤ span / 480");

export function serviceMaterials({ Es }: EcpParameters, fcu: number, log?: Log): ServiceMaterials {
  const Ec = 4400 * Math.sqrt(fcu);
  const fctr = 0.6 * Math.sqrt(fcu);
  log?.step("Modulus", "Ec = 4400*sqrt(fcu)", { Ec, fcu }, SOURCE);
  log?.step("Cracking strength", "fctr = 0.6*sqrt(fcu)", { fctr, fcu }, SOURCE);
  return { Ec, Es, fctr, effectiveInertia: bransonInertia };
}

export function checkDeflectionLimits(code: EcpParameters, deflections: Deflections, review: Review): void {
  const { deltaD, deltaT, deadShare: kD, limitSpan, compressionSteel: Am } = deflections;
  const { b, d } = deflections.section;
  const { log } = review;
  const lambda = 2 / (1 + (50 * Am) / (b * d));
  // Dead load creeps on the section as the whole load has cracked it.
  const delta = deltaT * (1 + lambda * kD);
  log?.step("Creep factor, with the bars in compression", "lambda = 2/(1 + 50*Am/(b*d))", { lambda, Am, b, d }, SOURCE);
  log?.step("Long-term deflection", "delta = deltaT*(1 + lambda*kD)", { delta, deltaT, lambda, kD }, SOURCE);
  if (deflections.cantilever) review.check(TIP, delta, limitSpan / 450);
  else review.check(TOTAL, delta, limitSpan / 250);
  log?.step("Live-load deflection", "deltaL = deltaT - deltaD", { deltaL: deltaT - deltaD, deltaT, deltaD }, SOURCE);
  review.check(LIVE, deltaT - deltaD, limitSpan / 360);
  if (code.brittleFinishes) review.check(AFTER_FINISHES, delta - deltaD, limitSpan / 480);
}

/** Of a rectangle. */
export function checkDeflection(
  code: EcpParameters,
  service: ServiceSpan,
  section: BendingSection,
  fcu: number,
  review: Review,
): void {
  const materials = serviceMaterials(code, fcu, review.log);
  const { deltaD, deltaT } = immediateDeflections(service, section, materials, SOURCE, review.log);
  const { deadShare, limitSpan, compressionSteel } = service;
  const deflections = { deltaD, deltaT, deadShare, limitSpan, compressionSteel, section, cantilever: false };
  checkDeflectionLimits(code, deflections, review);
}
