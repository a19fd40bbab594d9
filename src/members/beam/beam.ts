/** A beam continuous over equal spans, designed as a rectangle from the code's coefficients. */
import type { LineLoad } from "../../analysis/coefficients/method";
import type { Bar } from "../../mechanics/bars";
import type { Log, Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import { type BarRun, countedRun, spacedRun } from "../../mechanics/takeoff";
import type { Axis } from "../../model/grid";
import { type Lie, type Place, PLACE, placedAt, type Station } from "../../model/stations";
import { type Basis, HOOK, withLaps } from "../basis";
import { serviceSpan } from "../serviceMoments";
import type { BeamSteel } from "./layers";
import { type BeamShape, designBeamSection, designLinks, inset, linkInset, nominalBars } from "./section";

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
  stations(log?: Log): Station[];
}

/** A span's bars beside its main ones. */
export function spanMark({ label }: Place, bars: "links" | "hangers" | "bottom, curtailed"): string {
  return `${label}, ${bars}`;
}

/** Up to half the bottom bars stop 0.10 L short of an outer support's centre and 0.15 L short of an inner one's. */
export function curtailedShare({ inner }: Place): number {
  return inner ? 0.7 : 0.75;
}

/** The part of an end span's curtailment that is at its outer end. */
const OUTER_CUT = 0.4;
/** Hangers lap the top bars by this many diameters. */
const HANGER_LAP = 20;

class BeamDesign {
  readonly runs: BarRun[] = [];
  topDiameter = 0;
  private readonly stations: Station[];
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
    basis.coefficients.beam.checkRange(G, Lv, review);
    this.W = W;
    this.stations = beam.stations(log);
  }

  design(): void {
    const { basis, beam, review, stations } = this;
    const [atOuter, atFirst, atInner] = stations.filter(({ place }) => place.top);
    // The most loaded goes first, so that a hopeless beam is given up soonest.
    const first = this.top(atFirst ?? atOuter);
    if (review.abandoned) return;
    const outer = atFirst ? this.top(atOuter) : first;
    const inner = atInner ? this.top(atInner) : first;
    let bottomSteel = 0;
    let greatestDepth = 0;
    for (const station of stations) {
      const { place } = station;
      if (place.top || review.abandoned) continue;
      const bottom = this.bottom(station);
      const other = place.inner ? inner : outer;
      this.links(station, Math.min(first.section.d, other.section.d), bottom.bar);
      const [inward, outward] = [this.reach(first.bar, false), this.reach(other.bar, !place.inner)];
      // An inner span may have either kind of support at both ends.
      if (place.inner) this.hangers(station, bottom, Math.min(inward, outward), Math.min(inward, outward));
      else this.hangers(station, bottom, inward, outward);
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

  /** `lie` is asked for only in a described design. */
  private add(mark: string, bar: Bar, abreast: number, at: Station[], netLength: number, lie: () => Lie): void {
    const { member, lines, grade, axis } = this.beam;
    if (abreast * lines === 0) return;
    const length = withLaps(this.basis, bar, grade, netLength);
    const run = countedRun(
      { element: "beams", member, mark },
      bar,
      abreast,
      lines * sum(at, ({ count }) => count),
      length,
    );
    if (this.review.log)
      run.placed = placedAt(
        axis,
        at.map(({ place }) => place),
        lie(),
      );
    this.runs.push(run);
  }

  /** How far top bars run from the support's face. */
  private reach(bar: Bar, outer: boolean): number {
    const { basis, beam } = this;
    const share = outer ? basis.code.beam.topReach.outer : basis.code.beam.topReach.inner;
    return Math.max(share * (beam.axis.span - beam.supportWidth), basis.code.developmentLength(bar, beam.grade, true));
  }

  private top(station: Station): BeamSteel {
    const { basis, beam } = this;
    const { place, Mu } = station;
    const outer = place === PLACE.outerSupport;
    const length = (bar: Bar): number =>
      outer
        ? this.reach(bar, true) + Math.max(basis.code.developmentLength(bar, beam.grade, true), beam.supportWidth)
        : 2 * this.reach(bar, false) + beam.supportWidth;
    const totalLength = (bar: Bar, count: number): number => count * length(bar);
    const steel = designBeamSection(
      basis,
      beam,
      { mark: place.mark, Mu, crossingBar: this.crossingBar, service: undefined, totalLength },
      this.review,
    );
    this.add(place.mark, steel.bar, steel.count, [station], length(steel.bar), () => ({
      face: "top",
      inset: inset(basis, steel.bar) + this.crossingBar,
      outward: Math.min(beam.b, beam.supportWidth) / 2 - basis.cover.beam,
      inward: beam.supportWidth / 2 + this.reach(steel.bar, outer),
    }));
    this.topDiameter = Math.max(this.topDiameter, steel.bar.diameter);
    return steel;
  }

  private bottom(station: Station): BeamSteel {
    const { basis, beam } = this;
    const { place, Mu } = station;
    const L = beam.axis.span;
    const pastCentre = (bar: Bar): number =>
      Math.max(0, Math.max(basis.embedment, HOOK * bar.diameter) - beam.supportWidth / 2);
    const fullLength = (bar: Bar): number =>
      L + pastCentre(bar) + (place.inner ? pastCentre(bar) : HOOK * bar.diameter);
    const shortLength = (bar: Bar): number =>
      Math.min(L, Math.max(curtailedShare(place) * L, 2 * basis.code.developmentLength(bar, beam.grade, false)));
    const through = (count: number): number =>
      Math.min(count, Math.max(basis.code.beam.linkLegs(beam.b), Math.ceil(count / 2)));
    const totalLength = (bar: Bar, count: number): number =>
      through(count) * fullLength(bar) + (count - through(count)) * shortLength(bar);

    const loads = { G: beam.forMoment.dead, Lv: beam.forMoment.live, W: this.W };
    const service = serviceSpan(station, loads, { span: L, limitSpan: L, compressionSteel: 0 });
    const steel = designBeamSection(
      basis,
      beam,
      { mark: place.mark, Mu, crossingBar: 0, service, totalLength },
      this.review,
    );
    const { bar, count } = steel;
    const lie = (outward: number, inward: number): Lie => ({
      face: "bottom",
      inset: inset(basis, bar),
      outward,
      inward,
    });
    const [short, outerCut] = [shortLength(bar), place.inner ? 0.5 : OUTER_CUT];
    this.add(place.mark, bar, through(count), [station], fullLength(bar), () => lie(0, pastCentre(bar)));
    this.add(spanMark(place, "bottom, curtailed"), bar, count - through(count), [station], short, () =>
      lie(outerCut * (short - L), (1 - outerCut) * (short - L)),
    );
    return steel;
  }

  private links({ place, count }: Station, d: number, main: Bar): void {
    const { basis, beam, review } = this;
    const { code } = basis;
    const { member, axis, supportWidth: D } = beam;
    const { dead: G, live: Lv } = beam.forShear;
    const L = axis.span;
    const W = code.factored(G, Lv);
    const { shears } = basis.coefficients.beam;
    const k = place.inner ? shears.innerSpan : Math.max(shears.endSpan, shears.outer);
    // A panel's triangle of load is next to nil beside the column, so only the uniform load relieves the shear there.
    const Go = beam.directLoad;
    const Q = k * W * L - code.deadFactor * Go * (D / 2 + d / 2);
    const mark = spanMark(place, "links");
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
    const links = designLinks(basis, beam, mark, Q, d, review);
    const run = spacedRun({ element: "beams", member, mark }, links, count * beam.lines * L, links.length, true);
    if (review.log)
      run.placed = placedAt(axis, [place], {
        face: "side",
        inset: linkInset(basis, main, links.bar),
        outward: 0,
        inward: 0,
      });
    this.runs.push(run);
  }

  /** They carry the links between the ends of the top bars, which reach so far from the inner and the outer support. */
  private hangers(station: Station, bottom: BeamSteel, inward: number, outward: number): void {
    const { basis, beam } = this;
    const gap = beam.axis.span - beam.supportWidth - (inward + outward);
    if (gap <= 0) return;
    const { bar, count } = nominalBars(
      basis,
      basis.code.beam.hangerSteel(bottom.section.As),
      basis.code.beam.linkLegs(beam.b),
    );
    const lap = HANGER_LAP * bar.diameter;
    this.add(spanMark(station.place, "hangers"), bar, count, [station], gap + 2 * lap, () => ({
      face: "top",
      inset: inset(basis, bar),
      outward: lap - beam.supportWidth / 2 - outward,
      inward: lap - beam.supportWidth / 2 - inward,
    }));
  }

  private sideBars(bottomSteel: number): void {
    const { basis, beam } = this;
    const web = beam.h - beam.slabThickness;
    const area = basis.code.beam.sideSteel(web, bottomSteel, beam.h);
    if (area === 0) return;
    const rows = Math.max(1, Math.ceil(web / basis.code.beam.sideBarSpacing) - 1);
    const { bar, count } = nominalBars(basis, area, 2 * rows);
    const spans = this.stations.filter(({ place }) => !place.top);
    const lie = (): Lie => ({ face: "side", inset: inset(basis, bar), outward: 0, inward: 0 });
    this.add("side bars", bar, count, spans, beam.axis.span, lie);
  }
}

interface Designed {
  runs: BarRun[];
  /** The largest of the bars over the supports. */
  topDiameter: number;
}

/** Their top bars pass under those of other beams, of the diameter `crossingBar`. */
export function designBeams(basis: Basis, beams: Beam[], crossingBar: number, review: Review): Designed {
  const all: Designed = { runs: [], topDiameter: 0 };
  for (const beam of beams) {
    if (beam.lines === 0 || review.abandoned) continue;
    const design = new BeamDesign(basis, beam, basis.cover.toBarCentre ? 0 : crossingBar, review);
    design.design();
    all.runs.push(...design.runs);
    all.topDiameter = Math.max(all.topDiameter, design.topDiameter);
  }
  return all;
}
