import { clamp } from "../../mechanics/steps";
import type { BarRun } from "../../mechanics/takeoff";
import type { Units } from "../../mechanics/units";
import { spanMark } from "../../members/beam/beam";
import { inset, layOut } from "../../members/beam/section";
import { type Axis, longThenShort } from "../../model/grid";
import type { FloorPlan } from "../../model/sizes";
import { countAlong, type Place, PLACE } from "../../model/stations";
import type { BuildingDetail } from "../../studies/building/describe";
import { layoutOf } from "../../systems/oneWayFloor/layout";
import { GIRDERS, ONE_WAY_BEAMS } from "../../systems/oneWayFloor/members";
import { BEAM_GROUPS } from "../../systems/slabOnBeams/loads";
import { barsText } from "../barSchedule";
import type { Drawing } from "../drawing/model";
import { PENS } from "../drawing/pens";
import { BELOW_TITLE, PAGE_WIDTH, Sketch, type Subject } from "../drawing/sketch";
import { spread, Viewport } from "../drawing/viewport";
import { amountIn, capitalised, unitInWords } from "../wording";
import { allSizes } from "./sizes";

const ROOM = { width: 66, height: 130 };

type Bars = Pick<BarRun, "bar" | "abreast" | "spacing">;

interface Cut {
  top?: Bars;
  bottom?: Bars;
  side?: Bars;
  links?: Bars;
}

/** The bars that a cut at this section meets. */
function cutAt(runs: BarRun[], at: Place): Cut {
  const marked = (mark: string): BarRun | undefined => runs.find((run) => run.mark === mark);
  const span = at.inner ? PLACE.innerSpan : PLACE.endSpan;
  const through = marked(span.mark);
  const curtailed = at === span ? (marked(spanMark(span, "bottom, curtailed"))?.abreast ?? 0) : 0;
  return {
    top: marked(at === span ? spanMark(span, "hangers") : at.mark),
    bottom: through && { ...through, abreast: through.abreast + curtailed },
    side: marked("side bars"),
    links: marked(spanMark(span, "links")),
  };
}

/** The edge and inner beams that run one way. */
interface BeamFamily {
  axis: Axis;
  members: string[];
  depth: number;
}

/** Over the columns, the top bars of the second family pass under those of the first. */
function beamFamilies({ grid, sizes: own }: FloorPlan): BeamFamily[] {
  const sizes = allSizes(own);
  const depth = sizes.beamDepth;
  if (sizes.system !== "one-way")
    return longThenShort(grid).map((axis) => ({ axis, members: Object.values(BEAM_GROUPS[axis.name]), depth }));
  const { beams, girders } = layoutOf(grid, sizes);
  return [
    { axis: beams, members: Object.values(ONE_WAY_BEAMS), depth },
    { axis: girders, members: Object.values(GIRDERS), depth: sizes.girderDepth },
  ];
}

function drawCut(
  sketch: Sketch,
  view: Viewport,
  detail: BuildingDetail,
  h: number,
  cut: Cut,
  crossingBar: number,
): void {
  const { basis } = detail.building;
  const { beamWidth: b, slabThickness } = allSizes(detail.plan.sizes);
  const edgeOf = ({ bar }: Bars): number => Math.min(inset(basis, bar), b / 2, h / 2);
  sketch.outlines([view.rectangle(0, 0, b, h)], PENS.concrete);
  const soffit = Math.max(0, h - slabThickness);
  sketch.lines([view.line(0, soffit, b, soffit)], PENS.hidden);

  if (cut.links && cut.bottom) {
    const wrap = (cut.bottom.bar.diameter + cut.links.bar.diameter) / 2;
    const edge = Math.max(0, edgeOf(cut.bottom) - wrap);
    const legs = spread(edge, b - edge, basis.code.beam.linkLegs(b));
    const hoops = legs.slice(0, legs.length / 2).map((x) => view.rectangle(x, edge, b - x, h - edge));
    sketch.outlines(hoops, PENS.link);
  }
  for (const face of ["top", "bottom"] as const) {
    const bars = cut[face];
    if (!bars) continue;
    const { bar, abreast } = bars;
    const edge = edgeOf(bars);
    const { perLayer } = layOut(basis, { member: "", grade: detail.plan.grade, b, h }, bar, abreast);
    const pitch = bar.diameter + basis.code.beam.clearGap(bar);
    for (let layer = 0; layer * perLayer < abreast; layer++) {
      // A failing section may have more layers than room.
      const depth = clamp(edge + layer * pitch + (face === "top" ? crossingBar : 0), edge, h - edge);
      const xs = spread(edge, b - edge, Math.min(perLayer, abreast - layer * perLayer));
      sketch.barRow(view, xs, face === "top" ? h - depth : depth, bar.diameter);
    }
  }
  if (!cut.side) return;
  const { bar, abreast } = cut.side;
  const edge = edgeOf(cut.side);
  const levels = spread(0, soffit, Math.ceil(abreast / 2) + 2).slice(1, -1);
  levels.forEach((y, row) => sketch.barRow(view, [edge, b - edge].slice(0, abreast - 2 * row), y, bar.diameter));
}

function beamDrawing(
  detail: BuildingDetail,
  runs: BarRun[],
  { axis, depth: h }: BeamFamily,
  crossingBar: number,
  subject: Subject,
  units: Units,
): Drawing {
  const b = allSizes(detail.plan.sizes).beamWidth;
  const alongLine = [PLACE.outerSupport, PLACE.endSpan, PLACE.firstSupport, PLACE.innerSpan, PLACE.innerSupport];
  const sections = alongLine.filter((at) => countAlong(axis.spans, at) > 0);
  const scale = Viewport.scaleFor(ROOM, b, h);
  const pitch = PAGE_WIDTH / sections.length;
  const foot = BELOW_TITLE + 16 + h * scale;
  const sketch = new Sketch();
  const ends = sections.map((at, index) => {
    const centre = (index + 0.5) * pitch + 4;
    const view = new Viewport([centre - (b * scale) / 2, foot], scale);
    const cut = cutAt(runs, at);
    sketch.label([centre, BELOW_TITLE + 6], capitalised(at.label), { bold: true });
    drawCut(sketch, view, detail, h, cut, at.top ? crossingBar : 0);
    sketch.dimensionAcross(view.at(0, 0), view.at(b, 0), foot + 14, amountIn(b, units.size));
    sketch.dimensionUp(view.at(0, 0), view.at(0, h), view.at(0, 0)[0] - 6, amountIn(h, units.size));
    const texts = Object.entries(cut).flatMap(([name, bars]) =>
      bars ? [`${capitalised(name)} ${barsText(bars, units)}`] : [],
    );
    return sketch.paragraphs([centre, foot + 25], pitch - 10, cut.top ? texts : ["Top bars run on", ...texts]);
  });
  const note =
    `Sizes in ${unitInWords(units.size)}. The dashed line is the slab's soffit. ` +
    "The outer and first inner supports show the end span's bottom bars and links.";
  return sketch.finish(subject, runs[0].member, Math.max(...ends) - 4, note);
}

export function beamDrawings(detail: BuildingDetail, subject: Subject, units: Units): Drawing[] {
  const drawings: Drawing[] = [];
  let crossingBar = 0;
  for (const family of beamFamilies(detail.plan)) {
    const groups = family.members
      .map((name) => detail.floorBars.filter(({ member }) => member === name))
      .filter((runs) => runs.length > 0);
    drawings.push(...groups.map((runs) => beamDrawing(detail, runs, family, crossingBar, subject, units)));
    const tops = groups.flat().filter(({ mark }) => mark.endsWith("top"));
    if (!detail.building.basis.cover.toBarCentre) crossingBar = Math.max(0, ...tops.map(({ bar }) => bar.diameter));
  }
  return drawings;
}
