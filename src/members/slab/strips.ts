/** The bars of a two-way slab of any system, given the moments of its strips. */
import { type AlongSpans, atEachSection, endMoments, sectionCounts, SPANS, SUPPORTS } from "../../codes/alongSpans";
import type { BeamClauses, ServiceSpan, SlabAction } from "../../codes/designCode";
import type { Bar } from "../../mechanics/bars";
import type { BendingSection } from "../../mechanics/bending";
import { FULL, rule } from "../../mechanics/check";
import { Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import { type BarRun, spacedRun } from "../../mechanics/takeoff";
import type { Axis } from "../../model/grid";
import { type Basis, entryFor, HOOK, withLaps } from "../basis";
import { recordServiceMoments } from "../serviceMoments";
import { cheapestSpacedBars, designSlabSection, type SlabSection, type SlabSteel, type SpacedBars } from "./section";

export interface Strip {
  member: string;
  /** Of all such strips of a floor together. */
  totalWidth: number;
  /** Factored, over the unit width. */
  moments: AlongSpans;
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
  forShear?(at: (typeof SUPPORTS)[number], d: number, beside?: BendingSection): number;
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
  /** By direction and strip. A support that the grid lacks takes the steel of the one before it. */
  supports: Record<(typeof SUPPORTS)[number], SlabSteel>[][];
}

export const MARKS = atEachSection((at, label) => `${label}, ${at.endsWith("Span") ? "bottom" : "top"}`);
export const MESH_MEMBER = { X: "X top mesh", Y: "Y top mesh" };
const ROOM = rule("room between the covers", "Geometry", "size", "sum of Ø ≤ t − 2 cover");
const MESH = rule("area", "Shrinkage steel", "area", "least mesh ≤ Am");

/** Neighbouring spans share a lap. */
const LAPS = { endSpan: 0.5, innerSpan: 1 };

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
export function supportShear({ shears }: BeamClauses, at: (typeof SUPPORTS)[number]): number {
  return at === "outerSupport" ? shears.outer : at === "firstSupport" ? shears.endSpan : shears.innerSpan;
}

function addRun(work: Work, member: string, mark: string, bars: SpacedBars, width: number, netLength: number): void {
  const { basis, slab, result } = work;
  const length = withLaps(basis, bars.bar, slab.grade, netLength);
  result.runs.push(spacedRun({ element: "slab", member, mark }, bars, width, length));
}

function serviceSpan(
  { basis, slab, review }: Work,
  axis: Axis,
  strip: Strip,
  at: (typeof SPANS)[number],
): ServiceSpan | undefined {
  if (strip.limitSpan === undefined) return undefined;
  const load = slab.dead + basis.loads.live;
  const service: ServiceSpan = {
    compressionSteel: basis.code.slab.meshSteel(slab.thickness, 0),
    span: axis.span,
    limitSpan: strip.limitSpan,
    midMoment: (strip.moments[at] * load) / slab.wu,
    endMoments: (endMoments(strip.moments, at) * load) / slab.wu,
    deadShare: slab.dead / load,
    record:
      review.log &&
      ((log) =>
        recordServiceMoments(log, service, strip.moments, at, { g: slab.dead, p: basis.loads.live, wu: slab.wu })),
  };
  return service;
}

function designBottom(work: Work, { axis, action, strips }: SlabDirection, outer: Layers, own: Layers): void {
  const { basis, slab, review } = work;
  const counts = sectionCounts(axis.spans);
  const pastCentre = Math.max(0, basis.embedment - slab.supportWidth / 2);
  const lengths: Record<(typeof SPANS)[number], (bar: Bar) => number> = {
    endSpan: (bar) => axis.span + pastCentre + slab.overhang + HOOK * bar.diameter,
    innerSpan: () => axis.span + 2 * pastCentre,
  };
  const lapBeyond = (bar: Bar): number => Math.max(0, basis.code.lapLength(bar, slab.grade) - 2 * pastCentre);
  for (const strip of strips) {
    for (const at of SPANS) {
      if (counts[at] === 0 || review.abandoned) continue;
      const demand: SlabSection = {
        member: strip.member,
        mark: MARKS[at],
        thickness: slab.thickness,
        outerLayer: outer.bottomDiameter,
        Mu: strip.moments[at],
        leastArea: basis.code.slab.secondaryShare * outer.bottomArea,
        mesh: undefined,
        service: serviceSpan(work, axis, strip, at),
        offered: work.offered,
        mostSpacing: basis.code.slab.mostSpacing(action, slab.thickness),
        barLength: strip.lapped ? (bar) => lengths[at](bar) + LAPS[at] * lapBeyond(bar) : lengths[at],
      };
      const { bars } = designSlabSection(basis, demand, slab.grade, review);
      if (!bars) continue;
      addRun(work, strip.member, demand.mark, bars, counts[at] * strip.totalWidth, demand.barLength(bars.bar));
      own.bottomDiameter = Math.max(own.bottomDiameter, bars.bar.diameter);
      own.bottomArea = Math.max(own.bottomArea, bars.area);
    }
  }
}

function designMesh(work: Work, { axis, action, strips }: SlabDirection, own: Layers): SpacedBars | undefined {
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
  addRun(work, member, "throughout", mesh, width, axis.length + 2 * (slab.overhang + HOOK * bar.diameter));
  own.topDiameter = bar.diameter;
  return mesh;
}

/** The mean length of a strip's top bars. At the slab's edge they are bent down to a full development length. */
function topBarLength({ basis, slab }: Work, axis: Axis, strip: Strip, outer: boolean, bar: Bar): number {
  const development = basis.code.developmentLength(bar, slab.grade, false);
  const clearSpan = axis.span - slab.supportWidth;
  const { topReach, leastReach = 0 } = strip;
  let reach = 0;
  for (const share of topReach)
    reach += Math.max(share * clearSpan, development, share === topReach[0] ? leastReach : 0) / topReach.length;
  return outer ? reach + Math.max(development, slab.supportWidth) : 2 * reach + slab.supportWidth;
}

function designTop(work: Work, direction: SlabDirection, outer: Layers, own: Layers): void {
  const { basis, slab, review, result } = work;
  const { axis, strips } = direction;
  const counts = sectionCounts(axis.spans);
  const mesh = designMesh(work, direction, own);
  const supports: SlabBars["supports"][number] = [];
  for (const strip of strips) {
    const chosen: SlabSteel[] = [];
    const { forShear } = strip;
    for (const at of SUPPORTS) {
      if (counts[at] === 0 || review.abandoned) continue;
      const demand: SlabSection = {
        member: strip.member,
        mark: MARKS[at],
        thickness: strip.supportThickness,
        outerLayer: outer.topDiameter,
        Mu: strip.moments[at],
        offered: work.offered,
        mostSpacing: basis.code.slab.mostSpacing(direction.action, slab.thickness),
        leastArea: 0,
        mesh,
        service: undefined,
        forShear: forShear && ((d) => forShear(at, d, supports[0]?.[at].section)),
        barLength: (bar) => topBarLength(work, axis, strip, at === "outerSupport", bar),
      };
      const steel = designSlabSection(basis, demand, slab.grade, review);
      const { bars } = steel;
      chosen.push(steel);
      if (!bars) continue;
      addRun(work, strip.member, demand.mark, bars, counts[at] * strip.totalWidth, demand.barLength(bars.bar));
      own.topDiameter = Math.max(own.topDiameter, bars.bar.diameter);
    }
    const [outerSupport, firstSupport = outerSupport, innerSupport = firstSupport] = chosen;
    supports.push({ outerSupport, firstSupport, innerSupport });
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
