/** The bars of a two-way slab of any system, given the moments of its strips. */
import type { BeamMethod } from "../../analysis/coefficients/method";
import type { SlabAction } from "../../codes/designCode";
import type { Bar } from "../../mechanics/bars";
import type { BendingSection } from "../../mechanics/bending";
import { FULL, rule } from "../../mechanics/check";
import { Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import { type BarRun, spacedRun } from "../../mechanics/takeoff";
import type { Axis } from "../../model/grid";
import { type Place, PLACE, placedAt, type Station } from "../../model/stations";
import { type Basis, entryFor, HOOK, withLaps } from "../basis";
import { serviceSpan } from "../serviceMoments";
import {
  cheapestSpacedBars,
  designSlabSection,
  effectiveDepth,
  type SlabSection,
  type SlabSteel,
  type SpacedBars,
} from "./section";

export interface Strip {
  member: string;
  /** Of all such strips of a floor together. */
  totalWidth: number;
  /** Factored, over the unit width. */
  stations: Station[];
  /** Thickness over the supports, with any drop. */
  supportThickness: number;
  /** How far equal parts of the top bars run from the support's face, over the clear span. */
  topReach: readonly number[];
  /** The span of which the deflection limits are fractions. Absent where this strip's deflection is not checked. */
  limitSpan?: number;
  /** Whether its bottom bars are lapped over the inner supports. */
  lapped?: boolean;
  /** From the support's face, the least reach of its longest top bars. */
  leastReach?: number;
  /** The top steel that shear needs at a depth. `beside` is the section of the strip before it, at the same support. */
  forShear?(place: Place, d: number, beside?: BendingSection): number;
}

export interface SlabDirection {
  axis: Axis;
  action: SlabAction;
  strips: Strip[];
}

export interface StripSlab {
  grade: number;
  thickness: number;
  supportWidth: number;
  overhang: number;
  dead: number;
  wu: number;
  /** The first lies in the outer layer. */
  directions: [SlabDirection, SlabDirection];
}

export interface SlabBars {
  runs: BarRun[];
  /** By direction and strip, and then from the outer support in. */
  supports: SlabSteel[][][];
}

/** A support that the grid lacks takes the steel of the one before it. */
export function steelAt(supports: SlabSteel[], { fromEnd }: Place): SlabSteel {
  return supports[Math.min(fromEnd, supports.length - 1)];
}

export const MESH_MEMBER = { X: "X top mesh", Y: "Y top mesh" };
const ROOM = rule("room between the covers", "Geometry", "size", "sum of Ø ≤ t − 2 cover");
const MESH = rule("area", "Shrinkage steel", "area", "least mesh ≤ Am");

/** What the first direction's bars leave to the second. */
interface Layers {
  bottomDiameter: number;
  topDiameter: number;
  bottomArea: number;
}

interface Work {
  basis: Basis;
  slab: StripSlab;
  offered: Bar[];
  review: Review;
  result: SlabBars;
}

/** The greatest shear beside a support, over a span's load. */
export function supportShear({ shears }: BeamMethod, { fromEnd }: Place): number {
  return [shears.outer, shears.endSpan, shears.innerSpan][fromEnd];
}

function addRun(work: Work, member: string, mark: string, bars: SpacedBars, width: number, netLength: number): BarRun {
  const { basis, slab, result } = work;
  const run = spacedRun(
    { element: "slab", member, mark },
    bars,
    width,
    withLaps(basis, bars.bar, slab.grade, netLength),
  );
  result.runs.push(run);
  return run;
}

/** From an outer grid line to the ends of the bars. */
function toEdge({ basis, slab }: Work): number {
  return slab.overhang - basis.cover.slab;
}

/** How far bottom bars run past the centre of an inner support. Neighbouring spans share any lap. */
function pastCentre({ basis, slab }: Work, strip: Strip, bar: Bar): number {
  const lap = strip.lapped ? basis.code.lapLength(bar, slab.grade) : 0;
  return Math.max(lap / 2, basis.embedment - slab.supportWidth / 2);
}

function designBottom(work: Work, { axis, action, strips }: SlabDirection, outer: Layers, own: Layers): void {
  const { basis, slab, review } = work;
  const { span } = axis;
  const loads = { g: slab.dead, p: basis.loads.live, wu: slab.wu };
  const compressionSteel = basis.code.slab.meshSteel(slab.thickness, 0);
  for (const strip of strips) {
    const { limitSpan } = strip;
    for (const station of strip.stations) {
      const { place, count, Mu } = station;
      if (place.top || review.abandoned) continue;
      const demand: SlabSection = {
        member: strip.member,
        mark: place.mark,
        thickness: slab.thickness,
        outerLayer: outer.bottomDiameter,
        Mu,
        leastArea: basis.code.slab.secondaryShare * outer.bottomArea,
        mesh: undefined,
        service:
          limitSpan === undefined ? undefined : serviceSpan(station, loads, { span, limitSpan, compressionSteel }),
        offered: work.offered,
        mostSpacing: basis.code.slab.mostSpacing(action, slab.thickness),
        barLength(bar) {
          const past = pastCentre(work, strip, bar);
          return place.inner ? span + 2 * past : span + past + slab.overhang + HOOK * bar.diameter;
        },
      };
      const { bars, section } = designSlabSection(basis, demand, slab.grade, review);
      if (!bars) continue;
      const run = addRun(work, strip.member, place.mark, bars, count * strip.totalWidth, demand.barLength(bars.bar));
      if (review.log) {
        const [inset, inward] = [section.h - section.d, pastCentre(work, strip, bars.bar)];
        run.placed = placedAt(axis, [place], { face: "bottom", inset, outward: toEdge(work), inward });
      }
      own.bottomDiameter = Math.max(own.bottomDiameter, bars.bar.diameter);
      own.bottomArea = Math.max(own.bottomArea, bars.area);
    }
  }
}

function designMesh(
  work: Work,
  { axis, action, strips }: SlabDirection,
  outer: Layers,
  own: Layers,
): SpacedBars | undefined {
  const { basis, slab, review } = work;
  const needed = basis.code.slab.meshSteel(slab.thickness, own.bottomArea);
  const member = MESH_MEMBER[axis.name];
  const entry = entryFor(basis, member, "");
  if (needed === 0 && !entry) return undefined;
  const mesh = cheapestSpacedBars(basis, work.offered, needed, entry);
  const { bar, spacing: s, area: Am } = mesh;
  review.log?.open("Slab", member);
  review.log?.step(
    `${bar.name} bars`,
    "Am = Ab*b/s",
    { Am, Ab: bar.area, b: basis.code.slab.unitWidth, s },
    "Geometry",
  );
  review.check(MESH, needed, Am);
  basis.code.slab.checkBars(bar, s, basis.code.slab.mostSpacing(action, slab.thickness), review);
  const width = sum(strips, ({ totalWidth }) => totalWidth);
  const run = addRun(work, member, "throughout", mesh, width, axis.length + 2 * (slab.overhang + HOOK * bar.diameter));
  if (review.log) {
    const inset = slab.thickness - effectiveDepth(basis, slab.thickness, outer.topDiameter, bar.diameter);
    run.placed = { along: axis.name, face: "top", inset, extents: [[-toEdge(work), axis.length + toEdge(work)]] };
  }
  own.topDiameter = bar.diameter;
  return mesh;
}

/** The mean reach of a strip's top bars from the support's face. */
function topReachOf({ slab }: Work, axis: Axis, { topReach, leastReach = 0 }: Strip, development: number): number {
  const clearSpan = axis.span - slab.supportWidth;
  let reach = 0;
  for (const share of topReach)
    reach += Math.max(share * clearSpan, development, share === topReach[0] ? leastReach : 0) / topReach.length;
  return reach;
}

/** At the slab's edge, top bars are bent down to a full development length. */
export function topBarLength(reach: number, development: number, supportWidth: number, atEdge: boolean): number {
  return atEdge ? reach + Math.max(development, supportWidth) : 2 * reach + supportWidth;
}

function designTop(work: Work, direction: SlabDirection, outer: Layers, own: Layers): void {
  const { basis, slab, review, result } = work;
  const { axis, strips } = direction;
  const mesh = designMesh(work, direction, outer, own);
  const developmentOf = (bar: Bar): number => basis.code.developmentLength(bar, slab.grade, false);
  const supports: SlabSteel[][] = [];
  for (const strip of strips) {
    const chosen: SlabSteel[] = [];
    const { forShear } = strip;
    for (const { place, count, Mu } of strip.stations) {
      if (!place.top || review.abandoned) continue;
      const demand: SlabSection = {
        member: strip.member,
        mark: place.mark,
        thickness: strip.supportThickness,
        outerLayer: outer.topDiameter,
        Mu,
        offered: work.offered,
        mostSpacing: basis.code.slab.mostSpacing(direction.action, slab.thickness),
        leastArea: 0,
        mesh,
        service: undefined,
        forShear: forShear && ((d) => forShear(place, d, supports[0] && steelAt(supports[0], place).section)),
        barLength(bar) {
          const development = developmentOf(bar);
          const reach = topReachOf(work, axis, strip, development);
          return topBarLength(reach, development, slab.supportWidth, place === PLACE.outerSupport);
        },
      };
      const steel = designSlabSection(basis, demand, slab.grade, review);
      const { bars, section } = steel;
      chosen.push(steel);
      if (!bars) continue;
      const run = addRun(work, strip.member, place.mark, bars, count * strip.totalWidth, demand.barLength(bars.bar));
      if (review.log) {
        const inward = slab.supportWidth / 2 + topReachOf(work, axis, strip, developmentOf(bars.bar));
        run.placed = placedAt(axis, [place], {
          face: "top",
          inset: section.h - section.d,
          outward: toEdge(work),
          inward,
        });
      }
      own.topDiameter = Math.max(own.topDiameter, bars.bar.diameter);
    }
    supports.push(chosen);
  }
  result.supports.push(supports);
}

/** `layers` is the sum of the four layers' largest diameters. */
function designWith(basis: Basis, slab: StripSlab, offered: Bar[], review: Review): { bars: SlabBars; layers: number } {
  const work: Work = { basis, slab, offered, review, result: { runs: [], supports: [] } };
  let outer: Layers = { bottomDiameter: 0, topDiameter: 0, bottomArea: 0 };
  let layers = 0;
  for (const direction of slab.directions) {
    const own: Layers = { bottomDiameter: 0, topDiameter: 0, bottomArea: 0 };
    designBottom(work, direction, outer, own);
    if (review.abandoned) break;
    designTop(work, direction, outer, own);
    layers += own.bottomDiameter + own.topDiameter;
    outer = own;
  }
  return { bars: work.result, layers };
}

/**
 * All bars on offer, less as many of the largest as must go for the cheapest of the rest to fit. `passing` is the design
 * with them, where finding them made one.
 */
function barsThatFit(basis: Basis, slab: StripSlab, room: number): { offered: Bar[]; passing?: SlabBars } {
  const all = basis.bars.slab;
  if (4 * all[0].diameter > room * FULL || 4 * all[all.length - 1].diameter <= room) return { offered: all };
  for (let count = all.length; count > 0; count--) {
    const offered = all.slice(0, count);
    const trial = new Review(undefined, true);
    const { bars, layers } = designWith(basis, slab, offered, trial);
    // Fewer sizes mend nothing else.
    if (trial.violation > 0) break;
    if (layers <= room * FULL) return { offered, passing: bars };
  }
  return { offered: all };
}

/** The result is incomplete where the review has been abandoned. */
export function designStrips(basis: Basis, slab: StripSlab, review: Review): SlabBars {
  if (basis.cover.toBarCentre) return designWith(basis, slab, basis.bars.slab, review).bars;
  const room = Math.max(0, slab.thickness - 2 * basis.cover.slab);
  const { offered, passing } = barsThatFit(basis, slab, room);
  if (passing && !review.log) return passing;
  const { bars, layers } = designWith(basis, slab, offered, review);
  review.log?.open("Slab", "Four layers of bars, where they cross");
  review.check(ROOM, layers, room);
  return bars;
}
