/** ACI 318's approximate moments and shears, for one-way slabs and beams under uniform load. */
import { factored, factoredFormula, loadFactors } from "../../codes/aci318/loads";
import { type AciParameters, source } from "../../codes/aci318/parameters";
import { rule } from "../../mechanics/check";
import type { Log, Review } from "../../mechanics/review";
import { type Station, stationsOf } from "../../model/stations";
import { SPAN_COUNT } from "./directDesign";
import type { BeamMethod, LineLoad, OneWayMember, OneWayMethod } from "./method";

export const COEFFICIENTS = source("approximate moments and shears");
const LIVE_LOAD = rule("range of the method, live load up to three times dead", COEFFICIENTS, "pressure");
const NEIGHBOURS = rule("range of the method, adjacent spans within a fifth", COEFFICIENTS, "span");
const BEAM_LIVE_LOAD = { ...LIVE_LOAD, unit: "lineLoad" } as const;

/** wu·Ln² over the moment. The relief for spans of up to 10 ft is not taken. */
export const MOMENT_DIVISORS = {
  endSpan: { unrestrained: 11, "spandrel beam": 14 },
  innerSpan: 16,
  spandrel: 24,
  column: 16,
  firstInnerSupport: { twoSpans: 9, moreSpans: 10 },
  innerSupport: 11,
};

/** An end span's shear at the first inner support, over wu·Ln/2. */
export const FIRST_SUPPORT_SHEAR = 1.15;

/** The method also needs two or more prismatic spans, under uniform load. Spans are clear and loads unfactored. */
export function checkCoefficientRange(span: number, next: number, dead: number, live: number, review: Review): void {
  review.check(LIVE_LOAD, live, 3 * dead);
  review.check(NEIGHBOURS, Math.max(span, next), 1.2 * Math.min(span, next));
}

export const ACI_BEAMS: BeamMethod = {
  checkRange: (dead, live, review) => review.check(BEAM_LIVE_LOAD, live, 3 * dead),
  shears: { outer: 0.5, endSpan: FIRST_SUPPORT_SHEAR / 2, innerSpan: 0.5 },
  reactions: { outer: 0.5, inner: 0.5 + FIRST_SUPPORT_SHEAR / 2 },
};

/** An edge girder is not designed for torsion, so the end span of a beam on it does not count on its restraint. */
function stations(member: OneWayMember, spans: number, W: number, Ln: number, log?: Log): Station[] {
  const { spandrel, column, endSpan, firstInnerSupport, innerSpan, innerSupport } = MOMENT_DIVISORS;
  const divisors = {
    outerSupport: member === "slab" ? spandrel : column,
    endSpan: endSpan[member === "secondary beam" ? "unrestrained" : "spandrel beam"],
    firstSupport: firstInnerSupport.moreSpans,
    innerSpan,
    innerSupport,
  };
  return stationsOf(spans, ({ key, label }) => {
    const k = divisors[key];
    const Mu = (W * Ln * Ln) / k;
    log?.step(`Moment, ${label}`, "Mu = W*Ln^2/k", { Mu, W, Ln, k }, COEFFICIENTS);
    return Mu;
  });
}

/** An inner column takes half the live load on one span alone, as in the direct design method. */
function jointMoment(
  code: AciParameters,
  { dead: G, live: Lv }: LineLoad,
  Ln: number,
  outer: boolean,
  log?: Log,
): number {
  const { live } = loadFactors(code);
  const Mj = (outer ? factored(code, G, Lv) / MOMENT_DIVISORS.column : 0.07 * 0.5 * live * Lv) * Ln * Ln;
  log?.step(
    `Moment into an ${outer ? "outer" : "inner"} column`,
    outer ? `Mj = (${factoredFormula(code, "G", "Lv")})*Ln^2/16` : `Mj = 0.07*0.5*${live}*Lv*Ln^2`,
    { Mj, G, Lv, Ln },
    COEFFICIENTS,
  );
  return Mj;
}

export function aciOneWay(code: AciParameters): OneWayMethod {
  return {
    checkRange({ fewestSpans }, dead, live, review) {
      review.check({ ...SPAN_COUNT, clause: COEFFICIENTS }, 3, fewestSpans);
      review.check(LIVE_LOAD, live, 3 * dead);
    },
    stations,
    jointMoment: (load, Ln, outer, log) => jointMoment(code, load, Ln, outer, log),
  };
}
