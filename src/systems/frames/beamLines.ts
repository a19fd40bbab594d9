/** The loads on a floor's beams, and their analysis. Beams along tips come first, then those on girders, then the rest. */
import type { Line } from "../../analysis/frame/line";
import { LineAnalysis } from "../../analysis/frame/lineAnalysis";
import { loadingsOf } from "../../analysis/frame/loadings";
import { type Cases, type Load, panelLoad, pointLoad, uniformLoad } from "../../analysis/frame/loads";
import { Reactions } from "../../analysis/frame/reactions";
import { recordLine } from "../../analysis/frame/record";
import { makeSpan, type Overhang, type Span, STEPS } from "../../analysis/frame/span";
import { teeProperties } from "../../mechanics/bending";
import type { Log } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import type { Basis } from "../../members/basis";
import type { Gross } from "../../members/line/strip";
import type { AxisName } from "../../model/grid";
import { type BeamSizes, type FloorPlan, narrowestOf } from "../../model/sizes";
import { partitionLine, slabDeadLoad } from "../slabOnBeams/loads";
import { type BeamGrid, beamGridOf, type BeamLine, beamName, depthOf, slabBeyond, supportsOf } from "./beamLayout";
import { type Frame, lineOn, onKnifeEdges, restraintOf, type Seating, sidesOf, softestOn } from "./frame";
import { axisOf, type ByAxis, layoutOf, otherAxis, same } from "./layout";

/** Like beams. Those on knife edges are frames whose columns have no stiffness. */
export interface BeamFrame extends Frame {
  line: BeamLine;
  /** Of each span. */
  sections: Gross[];
  atFaces: number[];
}

const ORDER: BeamLine["role"][] = ["trimmer", "secondary", "grid"];

/** Each set of like beams is analysed after those that rest on it. */
export class BeamLoading {
  /** Those analysed so far, by the index of each of their lines. */
  private readonly frames: ByAxis<BeamFrame[]> = { X: [], Y: [] };
  private readonly beams: BeamGrid;
  private readonly pressure: Cases<number>;
  private readonly partitions: number;

  constructor(
    private readonly basis: Basis,
    private readonly plan: FloorPlan<BeamSizes>,
    private readonly log?: Log,
  ) {
    this.beams = beamGridOf(plan.grid, plan.sizes);
    this.pressure = { dead: slabDeadLoad(basis, plan.sizes.slabThickness), live: basis.loads.live };
    if (basis.loads.partitionsOnBeams) log?.open("Loads", "Partitions");
    this.partitions = partitionLine(basis, plan.grid, log);
  }

  analyse(along: AxisName, set: number[]): BeamFrame {
    const { basis, plan, log } = this;
    const { sizes } = plan;
    const [own, crossing] = [this.beams.lines[along], this.beams.lines[otherAxis(along)]];
    const line = own[set[0]];
    const { role } = line;
    const name = beamName(this.beams, sizes, along, set);
    log?.open("Analysis", name);
    const supports = supportsOf(line, crossing);
    const narrowest = narrowestOf(plan);
    const face = (role === "grid" ? sidesOf(narrowest, along)[0] : sizes.beamWidth) / 2;
    const uniform = this.uniformLoad(along, line);
    const sections = supports.slice(1).map((to, span) => {
      const continuousEnds = Number(span > 0) + Number(span + 2 < supports.length);
      return this.sectionOf(along, line, crossing[to].at - crossing[supports[span]].at - 2 * face, continuousEnds);
    });
    const spans: Span[] = [];
    sections.forEach((section, span) => {
      const [from, to] = [supports[span], supports[span + 1]];
      const isLike =
        span > 0 && to - from === 1 && from - supports[span - 1] === 1 && section.b === sections[span - 1].b;
      const isSame = isLike && same(spans[span - 1].length, crossing[to].at - crossing[from].at);
      spans.push(isSame ? spans[span - 1] : this.span(along, set, uniform, from, to, section));
    });
    const overhangs = [this.overhang(along, set, uniform, 0), this.overhang(along, set, uniform, 1)] as const;
    const seating: Seating = { along, rigidDepth: 0, restraint: (_column, Kc) => Kc, spansOn: () => spans };
    const model =
      role === "grid" ? lineOn(basis, seating, narrowest, overhangs, supports.length) : onKnifeEdges(spans, overhangs);
    const loadings = loadingsOf(basis.code, model, 1);
    const analysis = new LineAnalysis(model, loadings, layoutOf(plan.grid).symmetric[along]);
    const stations = {
      along,
      at: supports.map((index) => crossing[index].at),
      names: supports.map((index) => crossing[index].name),
    };
    if (log) {
      log.note(`Each panel sheds its load at 45°. ${this.carriedInWords(line, crossing)}`);
      for (const { b, bw, h, t } of new Map(sections.map((section) => [section.b, section])).values())
        teeProperties(b, bw, h, t, log);
      if (role === "grid") restraintOf(basis, seating, softestOn(narrowest), log);
      recordLine(analysis, stations.names, face, log);
    }
    let wholeBay: Reactions | undefined;
    const frame: BeamFrame = {
      name,
      kind: "beam",
      at: set.map((index) => own[index].index),
      members: [name],
      stations,
      analysis,
      face,
      ends: [Math.max(face, overhangs[0].length), Math.max(face, overhangs[1].length)],
      along,
      rigidDepth: 0,
      restraint: seating.restraint,
      spansOn: seating.spansOn,
      reactions: new Reactions(model, loadings),
      wholeBay: () => (wholeBay ??= new Reactions(this.underWholeBay(along, model), loadings)),
      line,
      sections,
      atFaces: analysis.atEachSupport((support) => analysis.atFaces(support, face)),
    };
    for (const index of set) this.frames[along][index] = frame;
    return frame;
  }

  /** The slab is continuous too, so a column draws on all the floor along its line. Only the load's shape counts. */
  private underWholeBay(along: AxisName, { spans, softest, stiffest }: Line): Line {
    const { dead, live } = this.pressure;
    const loads = { dead: [uniformLoad(dead)], live: [uniformLoad(live)] };
    const withFacade = [...loads.dead, pointLoad(this.basis.loads.facade, 0)];
    const [start, end] = axisOf(this.plan.grid, along).cantilevers;
    const overhang = (length: number): Overhang => ({ length, dead: withFacade, live: loads.live });
    const loaded = spans.map(({ length, inertia }) => makeSpan([{ to: length, inertia }], loads, 2));
    return { spans: loaded, overhangs: [overhang(start), overhang(end)], softest, stiffest };
  }

  private carriedInWords({ role }: BeamLine, crossing: BeamLine[]): string {
    const carries = (other: BeamLine): boolean => ORDER.indexOf(other.role) < ORDER.indexOf(role);
    return crossing.some(carries)
      ? "The beams that rest on this one bring their greatest reactions, as point loads."
      : "";
  }

  /** The web, any wall on it, and the slab beyond an outermost beam, which also levers on it. */
  private uniformLoad(along: AxisName, line: BeamLine): Cases<number> {
    const { basis, log } = this;
    const { sizes } = this.plan;
    const { dead: g, live: p } = this.pressure;
    const [gamma, b, t] = [basis.unitWeight, sizes.beamWidth, sizes.slabThickness];
    const h = Math.max(t, depthOf(sizes, along, line));
    const [Gp, Gf] = [line.role === "grid" ? this.partitions : 0, line.gaps.length === 1 ? basis.loads.facade : 0];
    const e = slabBeyond(basis, sizes, line);
    const k = line.nib / line.gaps[0];
    const [Go, Lv] = [gamma * b * (h - t) + Gp + Gf * (1 + k) + g * e * (1 + k / 2), p * e * (1 + k / 2)];
    if (log) {
      const [ofFacade, ofSlab] = k > 0 ? ["*(1 + k)", "*(1 + k/2)"] : ["", ""];
      const terms = ["gamma*b*(h - t)", Gp > 0 && "Gp", Gf > 0 && `Gf${ofFacade}`, e > 0 && `g*e${ofSlab}`];
      const label = `Uniform dead load${k > 0 ? "; k is the cantilever over the span behind it" : ""}`;
      log.step(label, `Go = ${terms.filter(Boolean).join(" + ")}`, { Go, gamma, b, h, t, Gp, Gf, g, e, k }, "Statics");
      if (e > 0) log.step("Uniform live load", `Lv = p*e${ofSlab}`, { Lv, p, e, k }, "Statics");
    }
    return { dead: Go, live: Lv };
  }

  private sectionOf(along: AxisName, line: BeamLine, clearSpan: number, continuousEnds: number): Gross {
    const { sizes } = this.plan;
    const { beamWidth: bw, slabThickness: t } = sizes;
    const room = [(line.gaps[0] - bw) / 2, line.gaps.length > 1 ? (line.gaps[1] - bw) / 2 : line.nib - bw / 2];
    const most = this.basis.code.frame.flangeOverhang(t, clearSpan, continuousEnds, line.gaps.length > 1);
    const flanges = sum(room, (side) => Math.max(0, Math.min(most, side)));
    return { b: bw + Math.floor(flanges + 1e-6), bw, h: Math.max(t, depthOf(sizes, along, line)), t };
  }

  private addPanels(loads: Cases<Load[]>, { gaps }: BeamLine, from: number, to: number): void {
    const sides = gaps.length > 1 && same(gaps[0], gaps[1]) ? 2 : 1;
    for (let side = 0; side < gaps.length; side += sides) {
      const rise = Math.min(gaps[side], to - from) / 2;
      loads.dead.push(...panelLoad(sides * this.pressure.dead, from, to, rise));
      loads.live.push(...panelLoad(sides * this.pressure.live, from, to, rise));
    }
  }

  /** The most that a crossing beam puts on any of these lines. */
  private addCarried(loads: Cases<Load[]>, along: AxisName, set: number[], crossing: number, at: number): void {
    const { reactions, stations } = this.frames[otherAxis(along)][crossing];
    const carried = { dead: 0, live: 0 };
    for (const index of set) {
      const support = stations.at.indexOf(this.beams.lines[along][index].at);
      const simple = reactions.simple(support);
      carried.dead = Math.max(carried.dead, simple.dead, reactions.force(support, 0).dead);
      carried.live = Math.max(carried.live, simple.live, reactions.patternedLive(support, 0, 1));
    }
    loads.dead.push(pointLoad(carried.dead, at));
    loads.live.push(pointLoad(carried.live, at));
  }

  private span(
    along: AxisName,
    set: number[],
    uniform: Cases<number>,
    from: number,
    to: number,
    { b, bw, h, t }: Gross,
  ): Span {
    const crossing = this.beams.lines[otherAxis(along)];
    const loads = { dead: [uniformLoad(uniform.dead)], live: [uniformLoad(uniform.live)] };
    const place = (index: number): number => crossing[index].at - crossing[from].at;
    for (let index = from; index < to; index++) {
      this.addPanels(loads, this.beams.lines[along][set[0]], place(index), place(index + 1));
      if (index > from) this.addCarried(loads, along, set, index, place(index));
    }
    const panels = to - from;
    const steps = 2 * panels * Math.ceil(STEPS / (2 * panels));
    return makeSpan([{ to: place(to), inertia: teeProperties(b, bw, h, t).Ig }], loads, steps);
  }

  private overhang(along: AxisName, set: number[], uniform: Cases<number>, end: number): Overhang {
    const { basis, pressure } = this;
    const { sizes } = this.plan;
    const [line, crossing] = [this.beams.lines[along][set[0]], this.beams.lines[otherAxis(along)]];
    const tip = end * (crossing.length - 1);
    if (crossing[tip].role !== "trimmer") {
      // The two outermost beams share the corner of slab beyond both of them.
      const past = line.gaps.length === 1 ? slabBeyond(basis, sizes, crossing[tip]) : 0;
      const corner = (past * slabBeyond(basis, sizes, line)) / 2;
      const dead = basis.loads.facade * past + pressure.dead * corner;
      return { length: 0, dead: [pointLoad(dead, 0)], live: [pointLoad(pressure.live * corner, 0)] };
    }
    const [length] = crossing[tip].gaps;
    const loads = { dead: [uniformLoad(uniform.dead)], live: [uniformLoad(uniform.live)] };
    this.addPanels(loads, line, 0, length);
    if (line.role !== "trimmer") this.addCarried(loads, along, set, tip, 0);
    return { length, dead: loads.dead, live: loads.live };
  }
}
