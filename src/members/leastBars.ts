/**
 * Lower bounds on the cost of bars. Wherever bars are due, they cost at least the lightest on offer, and at least the
 * area that strength needs at the cheapest rate. Entered bars and spacings count among those on offer.
 */
import { type AlongSpans, sectionCounts, type SectionKey, SPANS, SUPPORTS } from "../codes/alongSpans";
import type { SlabAction } from "../codes/designCode";
import type { Bar } from "../mechanics/bars";
import { FULL } from "../mechanics/check";
import { clamp, sum } from "../mechanics/steps";
import type { Axis, Grid } from "../model/grid";
import type { FloorSizes } from "../model/sizes";
import type { Basis } from "./basis";
import { type Beam, CURTAILED_LENGTH } from "./beam/beam";
import { inset, linkLength } from "./beam/section";
import { effectiveDepth } from "./slab/section";
import { stockOf } from "./stock";

const SECTIONS = [...SPANS, ...SUPPORTS];
const CHEAPEST = new WeakMap<Basis["rates"], WeakMap<Bar[], { bar: number; area: number }>>();

/** Per mm of length: the cheapest bar, and the cheapest mm² of steel. */
function cheapest({ rates }: Basis, bars: Bar[]): { bar: number; area: number } {
  let byList = CHEAPEST.get(rates);
  if (!byList) CHEAPEST.set(rates, (byList = new WeakMap()));
  const known = byList.get(bars);
  if (known) return known;
  const least = { bar: Infinity, area: Infinity };
  byList.set(bars, least);
  for (const bar of bars) {
    const rate = rates.bar(bar, false);
    least.bar = Math.min(least.bar, rate);
    least.area = Math.min(least.area, rate / bar.area);
  }
  return least;
}

/** Per mm² of one layer in a slab whose thickness lies in a range: the lightest bars allowed, or the least steel. */
export function lightestLayer(basis: Basis, action: SlabAction, thinnest: number, thickest: number): number {
  const { bars, spacings } = stockOf(basis);
  const { slab } = basis.code;
  const rate = cheapest(basis, bars.slab);
  const widest = Math.min(spacings.slab[0], slab.mostSpacing(action, thickest) * FULL);
  // A mesh is not held to the least steel, but may be all the top steel there is.
  const meshed = slab.meshSteel(Infinity, 0) > 0;
  return Math.max(rate.bar / widest, meshed ? 0 : rate.area * slab.leastSteel(1, 0, thinnest));
}

/** How many layers' worth of bars run along one axis: the bottom bars, and a mesh or else bars over the supports. */
export function leastLayers({ code }: Basis, thickness: number, topReach: number): number {
  // Each end of a span has them for this share of its clear span, and over half its support.
  return code.slab.meshSteel(thickness, 0) > 0 ? 2 : 1 + Math.min(1, 2 * topReach);
}

/** The lightest bars of a two-way slab. */
export function leastSlabBarCost(
  basis: Basis,
  { x, y }: Grid,
  low: Pick<FloorSizes, "slabThickness">,
  high: Pick<FloorSizes, "slabThickness">,
  topReach: number,
): number {
  const lightest = lightestLayer(basis, "two-way", low.slabThickness, high.slabThickness);
  return 2 * leastLayers(basis, low.slabThickness, topReach) * lightest * x.length * y.length;
}

export function meanReach(topReach: readonly number[]): number {
  return sum(topReach, (share) => share) / topReach.length;
}

export interface LeastStrip {
  width: number;
  /** Over that whole width. */
  moments: AlongSpans;
  supportThickness: number;
  topReach: readonly number[];
}

/** What strength adds to the lightest bars along one strip. Infinity where no steel is enough. */
export function leastAddedStripCost(
  basis: Basis,
  slab: { grade: number; axis: Axis; thickness: number; supportWidth: number },
  strip: LeastStrip,
): number {
  const { axis, supportWidth } = slab;
  const { width, moments, topReach } = strip;
  const rate = cheapest(basis, stockOf(basis).bars.slab);
  const lightest = width * lightestLayer(basis, "two-way", slab.thickness, slab.thickness);
  const counts = sectionCounts(axis.spans);
  const added = (at: SectionKey, thickness: number): number => {
    if (counts[at] === 0) return 0;
    const d = effectiveDepth(basis, thickness, 0, stockOf(basis).bars.slab[0].diameter);
    const area = basis.code.flexure.requiredSteel(moments[at], width, d, slab.grade);
    return area === Infinity ? area : counts[at] * Math.max(0, area * rate.area - lightest);
  };
  // Kept to half a span, so that no length of mesh is counted twice.
  const topLength = Math.min(
    axis.span / 2,
    meanReach(topReach) * Math.max(0, axis.span - supportWidth) + supportWidth / 2,
  );
  let cost = 0;
  for (const at of SPANS) cost += added(at, slab.thickness) * axis.span;
  for (const at of SUPPORTS) cost += added(at, strip.supportThickness) * topLength * (at === "outerSupport" ? 1 : 2);
  return cost;
}

/** Per mm of a beam from `b` by `h` up to `deepest`: two of the cheapest bars at top and bottom, and the lightest links. */
export function leastBeamBarCost(basis: Basis, b: number, h: number, deepest: number): number {
  const { bars, spacings } = stockOf(basis);
  let link = Infinity;
  for (const bar of bars.link) link = Math.min(link, basis.rates.bar(bar, true) * linkLength(basis, b, h, bar));
  const widest = basis.code.beam.mostLinkSpacing(deepest - inset(basis, bars.beam[0])) * FULL;
  return 4 * cheapest(basis, bars.beam).bar + link / (spacings.link.find((spacing) => spacing <= widest) ?? widest);
}

/**
 * What strength adds to those bars in all the beams of a group, which may grow to `b` by `deepest`. Infinity where it
 * cannot. Depth saves steel but takes concrete, so the least of the two together is counted.
 */
export function leastAddedBeamCost(basis: Basis, beam: Beam, b: number, deepest: number): number {
  if (beam.lines === 0) return 0;
  const { flexure, beam: clauses } = basis.code;
  const { grade, axis } = beam;
  const L = axis.span;
  const rate = cheapest(basis, stockOf(basis).bars.beam);
  const d = deepest - inset(basis, stockOf(basis).bars.beam[0]);
  const most = flexure.mostSteel(b, d, grade) * FULL * FULL;
  const moments = beam.moments();
  const counts = sectionCounts(axis.spans);
  let [needed, lightest, added] = [0, 0, 0];
  for (const at of SECTIONS) {
    if (counts[at] === 0) continue;
    const area = flexure.requiredSteel(moments[at], b, d, grade);
    if (area > most) return Infinity;
    const share =
      at === "endSpan" || at === "innerSpan"
        ? CURTAILED_LENGTH[at]
        : at === "outerSupport"
          ? Math.min(0.5, clauses.topReach.outer)
          : 2 * Math.min(0.5, clauses.topReach.inner);
    const length = beam.lines * counts[at] * share * L;
    needed += length * area * rate.area;
    lightest += length * 2 * rate.bar;
    added += length * Math.max(0, area * rate.area - 2 * rate.bar);
  }
  const shallowest = d - (deepest - beam.h);
  const perDepth = beam.lines * axis.spans * (L - b) * beam.b * basis.rates.concrete(grade);
  if (perDepth <= 0 || beam.h < beam.slabThickness || shallowest <= 0) return added;
  // A shallower beam needs more steel at least in proportion, so the sum is least where the two rates of change meet.
  const best = clamp(Math.sqrt((needed * d) / perDepth), shallowest, d);
  return Math.max(added, perDepth * (best - shallowest) + (needed * d) / best - lightest);
}
