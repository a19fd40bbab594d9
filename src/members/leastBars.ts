/**
 * Lower bounds on the cost of bars. Wherever bars are due, they cost at least the lightest on offer, and at least the
 * area that strength needs at the cheapest rate. Entered bars and spacings count among those on offer.
 */
import type { DesignCode, SlabAction } from "../codes/designCode";
import type { Bar } from "../mechanics/bars";
import { FULL } from "../mechanics/check";
import { ceiling, clamp, sum } from "../mechanics/steps";
import type { Rates } from "../mechanics/takeoff";
import type { Axis, Grid } from "../model/grid";
import type { FloorPlan, FloorSizes } from "../model/sizes";
import type { Place, Station } from "../model/stations";
import type { Basis } from "./basis";
import { type Beam, curtailedShare } from "./beam/beam";
import { inset, linkLength } from "./beam/section";
import { effectiveDepth } from "./slab/section";
import { stockOf } from "./stock";

type Slab = Pick<FloorSizes, "slabThickness">;

/** Allows for what a check of strength forgives. */
const ROUNDING = FULL ** 3;

/** Per mm of length: the cost of the cheapest bar, of the cheapest mm² of steel, and of each bar. */
interface Cheapest {
  bar: number;
  area: number;
  each: { area: number; rate: number }[];
}

const CHEAPEST = new WeakMap<Rates, WeakMap<Bar[], Cheapest>>();

export function cheapest(rates: Rates, bars: Bar[]): Cheapest {
  let byList = CHEAPEST.get(rates);
  if (!byList) CHEAPEST.set(rates, (byList = new WeakMap()));
  let known = byList.get(bars);
  if (!known) {
    const each = bars.map((bar) => ({ area: bar.area, rate: rates.bar(bar, false) }));
    const [bar, area] = [
      Math.min(...each.map(({ rate }) => rate)),
      Math.min(...each.map(({ rate, area }) => rate / area)),
    ];
    byList.set(bars, (known = { bar, area, each }));
  }
  return known;
}

/** Per mm² of one layer in a slab whose thickness lies in a range: the lightest bars allowed, or the least steel. */
function lightestLayer(basis: Basis, action: SlabAction, thinnest: number, thickest: number): number {
  const { bars, spacings } = stockOf(basis);
  const { slab } = basis.code;
  const rate = cheapest(basis.rates, bars.slab);
  const widest = Math.min(spacings.slab[0], slab.mostSpacing(action, thickest) * FULL);
  // A mesh is not held to the least steel, but may be all the top steel there is.
  const meshed = slab.meshSteel(Infinity, 0) > 0;
  return Math.max(rate.bar / widest, meshed ? 0 : rate.area * slab.leastSteel(1, 0, thinnest));
}

/**
 * The lightest bars along one axis of a slab: the bottom bars, and a mesh or else bars over the supports, which run
 * `topReach` of the clear span from each end.
 */
export function lightestSlab(
  basis: Basis,
  { x, y }: Grid,
  action: SlabAction,
  low: Slab,
  high: Slab,
  topReach: number,
): number {
  const layers = basis.code.slab.meshSteel(low.slabThickness, 0) > 0 ? 2 : 1 + Math.min(1, 2 * topReach);
  return layers * lightestLayer(basis, action, low.slabThickness, high.slabThickness) * x.length * y.length;
}

/** Per mm of a beam from `b` by `h` up to `deepest`: two of the cheapest bars at top and bottom, and the lightest links. */
export function lightestBeam(basis: Basis, b: number, h: number, deepest: number): number {
  const { bars, spacings } = stockOf(basis);
  let link = Infinity;
  for (const bar of bars.link) link = Math.min(link, basis.rates.bar(bar, true) * linkLength(basis, b, h, bar));
  const widest = basis.code.beam.mostLinkSpacing(deepest - inset(basis, bars.beam[0])) * FULL;
  return (
    4 * cheapest(basis.rates, bars.beam).bar + link / (spacings.link.find((spacing) => spacing <= widest) ?? widest)
  );
}

export function meanReach(topReach: readonly number[]): number {
  return sum(topReach, (share) => share) / topReach.length;
}

/** A strip, beam or rib under the least moments of a range of sizes. */
export interface LeastLine<At extends Pick<Station, "place" | "count" | "Mu">> {
  grade: number;
  stations: At[];
  rate: Cheapest;
  /** Whether a section holds a whole number of bars. */
  whole: boolean;
  /** Per mm at each face: the cost of the lightest bars, which is counted apart. */
  lightest: number;
  /** The largest section, the least steel that any must have, and the shortest bars. */
  at(station: At): { b: number; d: number; leastArea: number; length: number };
}

/** What its moments add to the lightest bars. `byArea` is the cost of just the area that strength needs. */
export function leastAddedCost<At extends Pick<Station, "place" | "count" | "Mu">>(
  { flexure }: DesignCode,
  line: LeastLine<At>,
): { added: number; byArea: number; lightest: number } {
  const { grade, rate } = line;
  const costs = { added: 0, byArea: 0, lightest: 0 };
  for (const station of line.stations) {
    const { b, d, leastArea, length } = line.at(station);
    const required = flexure.requiredSteel(station.Mu, b, d, grade);
    if (required > flexure.mostSteel(b, d, grade) * ROUNDING) return { ...costs, added: Infinity };
    const area = Math.max(required, leastArea) / ROUNDING;
    let perLength = line.whole ? Infinity : area * rate.area;
    if (line.whole) for (const bar of rate.each) perLength = Math.min(perLength, ceiling(area / bar.area) * bar.rate);
    const total = station.count * length;
    costs.added += total * Math.max(0, perLength - line.lightest);
    costs.byArea += total * required * rate.area;
    costs.lightest += total * line.lightest;
  }
  return costs;
}

export interface LeastStrip {
  width: number;
  /** Over that whole width. */
  stations: Station[];
  supportThickness: number;
  topReach: readonly number[];
}

/** Along one strip of a two-way slab whose thickness and columns are fixed. */
export function leastAddedStripCost(
  basis: Basis,
  { grade, sizes }: FloorPlan,
  { span }: Axis,
  strip: LeastStrip,
): number {
  const { slabThickness: t, columnWidth: D } = sizes;
  const { width: b, stations } = strip;
  const bars = stockOf(basis).bars.slab;
  // Kept to half a span, so that no length of mesh is counted twice.
  const reach = Math.min(span / 2, meanReach(strip.topReach) * Math.max(0, span - D) + D / 2);
  return leastAddedCost(basis.code, {
    grade,
    stations,
    rate: cheapest(basis.rates, bars),
    whole: false,
    lightest: b * lightestLayer(basis, "two-way", t, t),
    at: ({ place: { top, fromEnd } }) => ({
      b,
      d: effectiveDepth(basis, top ? strip.supportThickness : t, 0, bars[0].diameter),
      leastArea: 0,
      length: top ? reach * (fromEnd === 0 ? 1 : 2) : span,
    }),
  }).added;
}

/** In all the beams of a group, which may grow to `b` by `deepest`. Depth saves steel but takes concrete. */
export function leastAddedBeamCost(basis: Basis, beam: Beam, b: number, deepest: number): number {
  const { grade, axis, lines } = beam;
  if (lines === 0) return 0;
  const { rates, code } = basis;
  const { outer, inner } = code.beam.topReach;
  const bars = stockOf(basis).bars.beam;
  const rate = cheapest(rates, bars);
  const d = deepest - inset(basis, bars[0]);
  const shareAt = (place: Place): number =>
    !place.top ? curtailedShare(place) : place.fromEnd === 0 ? Math.min(0.5, outer) : 2 * Math.min(0.5, inner);
  const { added, byArea, lightest } = leastAddedCost(code, {
    grade,
    stations: beam.stations(),
    rate,
    whole: false,
    lightest: 2 * rate.bar,
    at: ({ place }) => ({ b, d, leastArea: 0, length: lines * shareAt(place) * axis.span }),
  });
  const shallowest = d - (deepest - beam.h);
  const perDepth = lines * axis.spans * (axis.span - b) * beam.b * rates.concrete(grade);
  if (added === Infinity || perDepth <= 0 || beam.h < beam.slabThickness || shallowest <= 0) return added;
  // A shallower beam needs more steel at least in proportion, so the sum is least where the two rates of change meet.
  const best = clamp(Math.sqrt((byArea * d) / perDepth), shallowest, d);
  return Math.max(added, perDepth * (best - shallowest) + (byArea * d) / best - lightest);
}
