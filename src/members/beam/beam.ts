/** A beam continuous over equal spans, designed as a rectangle from the code's coefficients. */
import { type AlongSpans, endMoments, sectionCounts, SPANS } from "../../codes/alongSpans";
import type { ServiceSpan } from "../../codes/designCode";
import type { LineLoad } from "../../codes/floorClauses";
import type { Bar } from "../../mechanics/bars";
import type { Log, Review } from "../../mechanics/review";
import type { BarRun } from "../../mechanics/takeoff";
import { type Basis, HOOK, withLaps } from "../basis";
import { type BeamShape, designBeamSection, designLinks, nominalBars } from "./section";
import type { Axis } from "../../model/grid";
import type { BeamSteel } from "./layers";
import { recordServiceMoments } from "../serviceMoments";
import { MARKS } from "../slab/strips";

export interface Beam extends BeamShape {
  axis: Axis;
  /** How many such beams a floor has. */
  lines: number;
  slabThickness: number;
  supportWidth: number;
  /** The uniform loads that give the same moment, and the same shear, as the real ones. */
  forMoment: LineLoad;
  forShear: LineLoad;
  /** The part of the dead load that really is uniform: the web and any wall. */
  directLoad: number;
  /** Factored. */
  moments(log?: Log): AlongSpans;
}

type SpanKey = (typeof SPANS)[number];

export const LINK_MARKS = { endSpan: "end span, links", innerSpan: "inner span, links" };
export const SHORT_MARKS = { endSpan: "end span, bottom, curtailed", innerSpan: "inner span, bottom, curtailed" };
export const HANGER_MARKS = { endSpan: "end span, hangers", innerSpan: "inner span, hangers" };
/** Up to half the bottom bars stop 0.10 L short of an outer support's centre and 0.15 L short of an inner one's. */
export const CURTAILED_LENGTH = { endSpan: 0.75, innerSpan: 0.7 };
/** Hangers lap the top bars by this many diameters. */
const HANGER_LAP = 20;

class BeamDesign {
  readonly runs: BarRun[] = [];
  topDiameter = 0;
  private readonly counts: AlongSpans;
  private readonly moments: AlongSpans;
  private readonly W: number;

  constructor(
    private readonly basis: Basis,
    private readonly beam: Beam,
    private readonly crossingBar: number,
    private readonly review: Review,
  ) {
    const { code } = basis;
    const { dead: G, live: Lv } = beam.forMoment;
    const W = code.factored(G, Lv);
    const { log } = review;
    log?.open("Beams", beam.member);
    log?.step(
      "Factored load for moment",
      `W = ${code.factoredFormula("G", "Lv")}`,
      { W, G, Lv },
      `${code.name}, loads`,
    );
    code.beam.checkRange(G, Lv, review);
    this.W = W;
    this.counts = sectionCounts(beam.axis.spans);
    this.moments = beam.moments(log);
  }

  design(): void {
    const { basis, beam, review, counts } = this;
    const first = this.top(counts.firstSupport > 0 ? "firstSupport" : "outerSupport");
    if (review.abandoned) return;
    const outer = counts.firstSupport > 0 ? this.top("outerSupport") : first;
    const inner = counts.innerSupport > 0 ? this.top("innerSupport") : first;
    let bottomSteel = 0;
    let greatestDepth = 0;
    for (const at of SPANS) {
      if (counts[at] === 0 || review.abandoned) continue;
      const bottom = this.bottom(at);
      const other = at === "endSpan" ? outer : inner;
      this.links(at, Math.min(first.section.d, other.section.d));
      const reaches = [this.reach(first.bar, false), this.reach(other.bar, at === "endSpan")];
      // An inner span may have either kind of support at both ends.
      this.hangers(at, bottom, at === "endSpan" ? reaches[0] + reaches[1] : 2 * Math.min(...reaches));
      bottomSteel = Math.max(bottomSteel, bottom.section.As);
      greatestDepth = Math.max(greatestDepth, bottom.section.d);
    }
    if (review.abandoned) return;
    this.sideBars(bottomSteel);
    review.log?.open("Beams", `${beam.member}, proportions`);
    const { b, h, axis, supportWidth } = beam;
    const clearSpan = Math.max(0, axis.span - supportWidth);
    basis.code.beam.checkProportions({ span: axis.span, clearSpan, b, h, d: greatestDepth }, review);
  }

  private add(mark: string, bar: Bar, abreast: number, places: number, netLength: number): void {
    const length = withLaps(this.basis, bar, this.beam.grade, netLength);
    const { member, lines } = this.beam;
    const count = abreast * places * lines;
    if (count > 0)
      this.runs.push({ element: "beams", member, mark, bar, link: false, abreast, spacing: 0, count, length });
  }

  /** How far top bars run from the support's face. */
  private reach(bar: Bar, outer: boolean): number {
    const { basis, beam } = this;
    const share = outer ? basis.code.beam.topReach.outer : basis.code.beam.topReach.inner;
    return Math.max(share * (beam.axis.span - beam.supportWidth), basis.code.developmentLength(bar, beam.grade, true));
  }

  private top(at: "outerSupport" | "firstSupport" | "innerSupport"): BeamSteel {
    const { basis, beam } = this;
    const length = (bar: Bar): number =>
      at === "outerSupport"
        ? this.reach(bar, true) + Math.max(basis.code.developmentLength(bar, beam.grade, true), beam.supportWidth)
        : 2 * this.reach(bar, false) + beam.supportWidth;
    const totalLength = (bar: Bar, count: number): number => count * length(bar);
    const steel = designBeamSection(
      basis,
      beam,
      { mark: MARKS[at], Mu: this.moments[at], crossingBar: this.crossingBar, service: undefined, totalLength },
      this.review,
    );
    this.add(MARKS[at], steel.bar, steel.count, this.counts[at], length(steel.bar));
    this.topDiameter = Math.max(this.topDiameter, steel.bar.diameter);
    return steel;
  }

  private bottom(at: SpanKey): BeamSteel {
    const { basis, beam, moments } = this;
    const L = beam.axis.span;
    const fullLength = (bar: Bar): number => {
      const pastCentre = Math.max(0, Math.max(basis.embedment, HOOK * bar.diameter) - beam.supportWidth / 2);
      return L + pastCentre + (at === "endSpan" ? HOOK * bar.diameter : pastCentre);
    };
    const shortLength = (bar: Bar): number =>
      Math.min(L, Math.max(CURTAILED_LENGTH[at] * L, 2 * basis.code.developmentLength(bar, beam.grade, false)));
    const through = (count: number): number =>
      Math.min(count, Math.max(basis.code.beam.linkLegs(beam.b), Math.ceil(count / 2)));
    const totalLength = (bar: Bar, count: number): number =>
      through(count) * fullLength(bar) + (count - through(count)) * shortLength(bar);

    const load = beam.forMoment.dead + beam.forMoment.live;
    const service: ServiceSpan = {
      compressionSteel: 0,
      span: L,
      limitSpan: L,
      midMoment: (moments[at] * load) / this.W,
      endMoments: (endMoments(moments, at) * load) / this.W,
      deadShare: beam.forMoment.dead / load,
      record:
        this.review.log &&
        ((log) =>
          recordServiceMoments(log, service, moments, at, {
            G: beam.forMoment.dead,
            Lv: beam.forMoment.live,
            W: this.W,
          })),
    };
    const steel = designBeamSection(
      basis,
      beam,
      { mark: MARKS[at], Mu: moments[at], crossingBar: 0, service, totalLength },
      this.review,
    );
    const { bar, count } = steel;
    this.add(MARKS[at], bar, through(count), this.counts[at], fullLength(bar));
    this.add(SHORT_MARKS[at], bar, count - through(count), this.counts[at], shortLength(bar));
    return steel;
  }

  private links(at: SpanKey, d: number): void {
    const { basis, beam, review } = this;
    const { code } = basis;
    const { member, axis, supportWidth: D } = beam;
    const { dead: G, live: Lv } = beam.forShear;
    const L = axis.span;
    const W = code.factored(G, Lv);
    const k = Math.max(code.beam.shears[at], at === "endSpan" ? code.beam.shears.outer : 0);
    // A panel's triangle of load is next to nil beside the column, so only the uniform load relieves the shear there.
    const Go = beam.directLoad;
    const Q = k * W * L - code.deadFactor * Go * (D / 2 + d / 2);
    const mark = LINK_MARKS[at];
    review.log?.open("Beams", `${member}, ${mark}`);
    review.log?.step(
      "Factored load for shear",
      `W = ${code.factoredFormula("G", "Lv")}`,
      { W, G, Lv },
      `${code.name}, loads`,
    );
    review.log?.step(
      "Shear at d/2 from the column; k is the shear coefficient",
      `Q = k*W*L - ${code.deadFactor}*Go*(D/2 + d/2)`,
      { Q, W, k, L, Go, D, d },
      `${code.name}, beams`,
    );
    const { bar, spacing, length } = designLinks(basis, beam, mark, Q, d, review);
    const count = (this.counts[at] * beam.lines * L) / spacing;
    this.runs.push({ element: "beams", member, mark, bar, link: true, abreast: 0, spacing, count, length });
  }

  /** They carry the links between the ends of the top bars. */
  private hangers(at: SpanKey, bottom: BeamSteel, covered: number): void {
    const { basis, beam } = this;
    const gap = beam.axis.span - beam.supportWidth - covered;
    if (gap <= 0) return;
    const { bar, count } = nominalBars(
      basis,
      basis.code.beam.hangerSteel(bottom.section.As),
      basis.code.beam.linkLegs(beam.b),
    );
    this.add(HANGER_MARKS[at], bar, count, this.counts[at], gap + 2 * HANGER_LAP * bar.diameter);
  }

  private sideBars(bottomSteel: number): void {
    const { basis, beam } = this;
    const web = beam.h - beam.slabThickness;
    const area = basis.code.beam.sideSteel(web, bottomSteel, beam.h);
    if (area === 0) return;
    const rows = Math.max(1, Math.ceil(web / basis.code.beam.sideBarSpacing) - 1);
    const { bar, count } = nominalBars(basis, area, 2 * rows);
    this.add("side bars", bar, count, beam.axis.spans, beam.axis.span);
  }
}

/** Its top bars pass under those of other beams, of the diameter `crossingBar`. */
export function designBeam(
  basis: Basis,
  beam: Beam,
  crossingBar: number,
  review: Review,
): { runs: BarRun[]; topDiameter: number } {
  const design = new BeamDesign(basis, beam, basis.cover.toBarCentre ? 0 : crossingBar, review);
  design.design();
  return design;
}
