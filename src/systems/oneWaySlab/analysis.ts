/** The load on a strip, and the moment and shear that each layer of bars must carry. */
import { COEFFICIENTS, FIRST_SUPPORT_SHEAR, MOMENT_DIVISORS } from "../../analysis/coefficients/aciOneWay";
import { factored, factoredFormula } from "../../codes/aci318/loads";
import { source } from "../../codes/aci318/parameters";
import { STEEL_DENSITY } from "../../mechanics/bars";
import type { Log } from "../../mechanics/review";
import { GRAVITY } from "../../mechanics/units";
import { clearSpan, isContinuous, type OneWaySlab, type SpacedBars, stripWidth } from "./slab";

export type Place = "span" | "outer support" | "inner support" | "support";

/** A critical section, whose layer of bars is at the bottom in the span and at the top elsewhere. */
export interface Station {
  place: Place;
  /** The moment is wu·length²/divisor. */
  divisor: number;
  length: number;
  /** The shear over wu·Ln/2 at the support where these are the tension bars, if there is one. */
  shear?: number;
}

function continuousStations(slab: OneWaySlab): Station[] {
  const length = clearSpan(slab);
  const mean = (length + slab.nextSpan - slab.supportWidth) / 2;
  const { endSpan, innerSpan, spandrel, firstInnerSupport, innerSupport } = MOMENT_DIVISORS;
  if (slab.support === "both ends continuous") {
    return [
      { place: "inner support", divisor: innerSupport, length: mean, shear: 1 },
      { place: "span", divisor: innerSpan, length },
    ];
  }
  const divisor = slab.spans === 2 ? firstInnerSupport.twoSpans : firstInnerSupport.moreSpans;
  const inner: Station = { place: "inner support", divisor, length: mean, shear: FIRST_SUPPORT_SHEAR };
  const span: Station = { place: "span", divisor: endSpan[slab.outerEnd], length };
  return slab.outerEnd === "unrestrained"
    ? [inner, { ...span, shear: 1 }]
    : [inner, span, { place: "outer support", divisor: spandrel, length, shear: 1 }];
}

/** The first is that of the main bars. */
export function stationsOf(slab: OneWaySlab): Station[] {
  if (slab.support === "simply supported") return [{ place: "span", divisor: 8, length: slab.span, shear: 1 }];
  if (slab.support === "cantilever") return [{ place: "support", divisor: 2, length: clearSpan(slab), shear: 2 }];
  const stations = continuousStations(slab);
  if (slab.detailed) return stations;
  const moment = ({ length, divisor }: Station): number => length ** 2 / divisor;
  const greatest = stations.reduce((most, station) => (moment(station) > moment(most) ? station : most));
  return [{ ...greatest, shear: stations[0].shear }];
}

export interface Load {
  dead: number;
  wu: number;
}

/** `weighed` are bars whose weight is added to that of the concrete. */
export function loadOn(slab: OneWaySlab, h: number, weighed?: SpacedBars, log?: Log): Load {
  const { code } = slab;
  const { finishes: gf, partitions: gp, live: p } = slab.loads;
  const [gamma, gammaB] = [code.unitWeight, STEEL_DENSITY * GRAVITY];
  const g = gamma * h + gf + gp + (weighed ? ((gammaB - gamma) * weighed.bar.area) / weighed.spacing : 0);
  const wu = factored(code, g, p);
  log?.step(
    "Dead load",
    `g = gamma*h${weighed ? " + (gammaB - gamma)*Ab/s" : ""} + gf + gp`,
    { g, gamma, h, gf, gp, gammaB, Ab: weighed?.bar.area, s: weighed?.spacing },
    source("loads"),
  );
  log?.step("Factored load", `wu = ${factoredFormula(code, "g", "p")}`, { wu, g, p }, source("loads"));
  return { dead: g, wu };
}

function methodOf(slab: OneWaySlab): string {
  return isContinuous(slab) ? COEFFICIENTS : "Statics";
}

export function momentAt(slab: OneWaySlab, { divisor, length, place }: Station, wu: number, log?: Log): number {
  const b = stripWidth(slab);
  const Mu = (wu * b * length ** 2) / divisor;
  const span = slab.support === "simply supported" ? "L" : place === "inner support" ? "Ln1" : "Ln";
  log?.step(
    `Moment${span === "Ln1" ? ", on the mean of the adjacent clear spans" : ""}`,
    `Mu = wu*b*${span}^2/${divisor}`,
    { Mu, wu, b, [span]: length },
    methodOf(slab),
  );
  return Mu;
}

export function shearAt(slab: OneWaySlab, k: number, wu: number, log?: Log): number {
  const [b, Ln] = [stripWidth(slab), clearSpan(slab)];
  const Q = (k * wu * b * Ln) / 2;
  log?.step("Shear at the support's face", "Q = k*wu*b*Ln/2", { Q, k, wu, b, Ln }, methodOf(slab));
  return Q;
}

/** From a support's face to where its hogging moment ends, and never less than a quarter of the clear span. */
export function hoggingLength(slab: OneWaySlab, station: Station): number {
  const Ln = clearSpan(slab);
  if (station.place !== "inner support") return Ln / 4;
  const near = station.length ** 2 / station.divisor;
  const outer = slab.outerEnd === "spandrel beam" ? Ln ** 2 / MOMENT_DIVISORS.spandrel : 0;
  const far = slab.support === "both ends continuous" ? near : outer;
  const shear = Ln / 2 + (near - far) / Ln;
  return Math.max(Ln / 4, shear - Math.sqrt(Math.max(0, shear ** 2 - 2 * near)));
}
