/** Sections along the slab's strips, from the edge to just past the second inner support. */
import { clamp } from "../../mechanics/steps";
import type { BarRun } from "../../mechanics/takeoff";
import type { Units } from "../../mechanics/units";
import { effectiveDepth } from "../../members/slab/section";
import type { Axis } from "../../model/grid";
import { floorDepth } from "../../model/sizes";
import { PLACE, SUPPORTS } from "../../model/stations";
import type { BuildingDetail } from "../../studies/building/describe";
import { FLAT_STRIPS } from "../../systems/flatSlab/analysis";
import { layoutOf } from "../../systems/oneWayFloor/layout";
import { ONE_WAY_STRIPS } from "../../systems/oneWayFloor/slab";
import { solidStrips } from "../../systems/slabOnBeams/slab";
import { barsText } from "../barSchedule";
import type { Drawing, Point } from "../drawing/model";
import { PENS } from "../drawing/pens";
import { BELOW_TITLE, Sketch, type Subject } from "../drawing/sketch";
import { Viewport } from "../drawing/viewport";
import { amountIn, unitInWords, withUnit } from "../wording";
import { slabOverhang } from "./planDrawing";
import { allSizes } from "./sizes";

const LEFT = 45;
const WIDTH = 440;
/** At one scale, a slab would be too thin to show its bars. */
const DEPTH_STRETCH = 3;
const SPANS_SHOWN = 2.4;
/** Points of column shown under a flat slab. */
const STUB = 8;

/** One strip on paper. Real x runs from the outer grid line and real y from the top of the slab. */
class StripSection {
  private readonly view: Viewport;
  private readonly start: number;
  private readonly end: number;
  private readonly supports: number[];
  private readonly supportWidth: number;
  private readonly supportDepth: number;
  private readonly slabBars: BarRun[];

  constructor(
    private readonly sketch: Sketch,
    private readonly detail: BuildingDetail,
    private readonly axis: Axis,
    private readonly member: string,
    private readonly units: Units,
    private readonly top: number,
  ) {
    const sizes = allSizes(detail.plan.sizes);
    this.supportWidth = sizes.beamWidth || sizes.columnWidth;
    this.supportDepth = member === ONE_WAY_STRIPS.main ? sizes.beamDepth : floorDepth(sizes);
    this.slabBars = detail.floorBars.filter(({ element, count }) => element === "slab" && count > 0);
    const overhang = slabOverhang(detail);
    this.start = -overhang;
    this.end = axis.spans > SPANS_SHOWN ? SPANS_SHOWN * axis.span : axis.length + overhang;
    this.supports = [0, 1, 2].filter((index) => index <= axis.spans).map((index) => index * axis.span);
    const scale = WIDTH / (this.end + this.supportWidth);
    this.view = new Viewport([LEFT + (scale * this.supportWidth) / 2, top + 28], scale, scale * DEPTH_STRETCH);
  }

  /** Returns the level of its foot. */
  draw(): number {
    const { sketch, view, axis, units } = this;
    const sizes = allSizes(this.detail.plan.sizes);
    const mesh = this.slabBars.find(({ member }) => member === `${axis.name} top mesh`);
    const heading = mesh ? `${this.member}, with top mesh ${barsText(mesh, units)} (dashed)` : this.member;
    sketch.label([6, this.top + 6], heading, { anchor: "start", bold: true });
    const foot = Math.max(view.at(0, -this.supportDepth)[1] + STUB, view.at(0, -sizes.slabThickness)[1] + 14);
    this.drawConcrete(foot);
    if (this.end < axis.length) sketch.breakLine(view.at(this.end, 0), view.at(this.end, -sizes.slabThickness));
    if (mesh) sketch.lines([this.barLine(mesh, this.start, this.end)], PENS.mesh);
    this.supports.forEach((at, index) => this.drawTopBars(at, index));
    this.supports.slice(0, axis.spans).forEach((at, index) => this.drawBottomBars(at, index));
    for (const at of this.supports.slice(1)) {
      sketch.dimensionAcross(view.at(at - axis.span, 0), view.at(at, 0), foot + 14, withUnit(axis.span, units.span));
    }
    const thickness = amountIn(sizes.slabThickness, units.size);
    sketch.dimensionUp(view.at(0, 0), view.at(0, -sizes.slabThickness), LEFT - 22, thickness);
    return foot + 28;
  }

  private drawConcrete(foot: number): void {
    const { sketch, view, supports } = this;
    const sizes = allSizes(this.detail.plan.sizes);
    const half = this.supportWidth / 2;
    const depth = this.supportDepth;
    const between = this.member === FLAT_STRIPS[this.axis.name].field;
    const pen = between ? PENS.hidden : PENS.concrete;
    if (sizes.beamWidth > 0) {
      sketch.outlines(
        supports.map((at) => view.rectangle(at - half, 0, at + half, -depth)),
        pen,
      );
    } else {
      const stub = (at: number): Point[] => {
        const [left, right] = view.line(at - half, -depth, at + half, -depth);
        return [[left[0], foot], left, right, [right[0], foot]];
      };
      const drop = (at: number): Point[] =>
        view.rectangle(this.within(at - sizes.dropWidth / 2), 0, this.within(at + sizes.dropWidth / 2), -depth);
      sketch.lines(supports.map(stub), pen);
      if (sizes.dropWidth > 0) sketch.outlines(supports.map(drop), pen);
    }
    sketch.outlines([view.rectangle(this.start, 0, this.end, -sizes.slabThickness)], {
      ...PENS.concrete,
      role: "slab",
    });
  }

  private drawTopBars(at: number, index: number): void {
    const { spans } = this.axis;
    const fromEdge = Math.min(index, spans - index);
    const run = this.run(SUPPORTS[fromEdge].mark);
    if (!run) return;
    const { building, plan } = this.detail;
    const anchorage = Math.max(building.basis.code.developmentLength(run.bar, plan.grade, false), this.supportWidth);
    const reach = fromEdge === 0 ? run.length - anchorage + this.supportWidth / 2 : run.length / 2;
    this.sketch.lines([this.barLine(run, at - reach, at + reach)], PENS.barLine);
    const [x, y] = this.view.at(at, 0);
    const anchor = fromEdge > 0 ? "middle" : index === 0 ? "start" : "end";
    this.sketch.label([x, y - 7], barsText(run, this.units), { anchor });
  }

  private drawBottomBars(from: number, index: number): void {
    const { span, spans } = this.axis;
    const run = this.run(index === 0 || index === spans - 1 ? PLACE.endSpan.mark : PLACE.innerSpan.mark);
    if (!run) return;
    const past = Math.max(0, this.detail.building.basis.embedment - this.supportWidth / 2);
    const ends = [index === 0 ? this.start : from - past, index === spans - 1 ? this.end : from + span + past];
    this.sketch.lines([this.barLine(run, ends[0], ends[1])], PENS.barLine);
    if (from + span > this.end) return;
    const [x, y] = this.view.at(from + span / 2, -allSizes(this.detail.plan.sizes).slabThickness);
    this.sketch.label([x, y + 7], barsText(run, this.units));
  }

  private barLine({ bar, mark }: BarRun, from: number, to: number): Point[] {
    const { building, plan } = this.detail;
    const t = allSizes(plan.sizes).slabThickness;
    const isBottom = (text: string): boolean => text.endsWith("bottom");
    // The direction that is designed first lies in the outer layers. The strips of one direction share an initial.
    const first = this.slabBars[0].member[0];
    const outer = this.slabBars.filter(
      (run) => first !== this.member[0] && run.member[0] === first && isBottom(run.mark) === isBottom(mark),
    );
    const d = effectiveDepth(building.basis, t, Math.max(0, ...outer.map((run) => run.bar.diameter)), bar.diameter);
    const y = isBottom(mark) ? -d : d - t;
    const { slab: cover } = building.basis.cover;
    return this.view.line(this.within(from, cover), y, this.within(to, cover), y);
  }

  private within(x: number, cover = 0): number {
    return clamp(x, this.start + cover, this.end - cover);
  }

  private run(mark: string): BarRun | undefined {
    return this.slabBars.find((run) => run.member === this.member && run.mark === mark);
  }
}

/** The strips that run along each axis, with the slab's own spans. */
function stripsOf({ plan: { grid, sizes: own }, building }: BuildingDetail): { axis: Axis; members: string[] }[] {
  const sizes = allSizes(own);
  if (sizes.system === "one-way") {
    const { slab, beams } = layoutOf(grid, sizes);
    return [
      { axis: slab, members: [ONE_WAY_STRIPS.main] },
      { axis: beams, members: [ONE_WAY_STRIPS.cross] },
    ];
  }
  return [grid.x, grid.y].map((axis) => ({
    axis,
    members: [...Object.values(FLAT_STRIPS[axis.name]), ...solidStrips(building.basis, axis.name)],
  }));
}

function addedBarsNote({ floorBars }: BuildingDetail, axis: Axis, units: Units): string {
  const added = floorBars
    .filter(({ mark }) => mark.startsWith(`added along ${axis.name}`))
    .map((run) => `${run.member}, ${barsText(run, units)}`);
  return added.length > 0 ? ` Further top bars over the columns, not drawn: ${added.join("; ")}.` : "";
}

export function slabDrawings(detail: BuildingDetail, subject: Subject, units: Units): Drawing[] {
  return stripsOf(detail).flatMap(({ axis, members }) => {
    const drawn = members.filter((name) => detail.floorBars.some(({ member, count }) => member === name && count > 0));
    if (drawn.length === 0) return [];
    const sketch = new Sketch();
    let level = BELOW_TITLE;
    for (const member of drawn) level = new StripSection(sketch, detail, axis, member, units, level).draw();
    const note =
      `From the slab's edge. Depths are drawn ${DEPTH_STRETCH} times their scale. Sizes in ${unitInWords(units.size)}. ` +
      "Top bars are at their mean length and add to any mesh. Bends and crossing bars are not shown." +
      addedBarsNote(detail, axis, units);
    return [sketch.finish(subject, `slab sections along ${axis.name}`, level - 6, note)];
  });
}
