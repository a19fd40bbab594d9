/** Under the coefficient method: each kind of beam, cut at its supports and midspans. */
import type { BarRun } from "../../mechanics/takeoff";
import type { Units } from "../../mechanics/units";
import { spanMark } from "../../members/beam/beam";
import { type Axis, type Grid, longThenShort } from "../../model/grid";
import { type BeamSizes, hasBeams } from "../../model/sizes";
import { countAlong, type Place, PLACE } from "../../model/stations";
import type { BuildingDetail } from "../../studies/building/describe";
import { layoutOf } from "../../systems/oneWayFloor/layout";
import { GIRDERS, ONE_WAY_BEAMS } from "../../systems/oneWayFloor/members";
import { BEAM_GROUPS } from "../../systems/slabOnBeams/loads";
import type { Drawing } from "../drawing/model";
import { BELOW_TITLE, PAGE_WIDTH, Sketch, type Subject } from "../drawing/sketch";
import { Viewport } from "../drawing/viewport";
import { capitalised, unitInWords } from "../wording";
import { type Cut, drawCut } from "./beamSection";

const ROOM = { width: 66, height: 130 };

/** The edge and inner beams that run one way. */
interface BeamFamily {
  sizes: BeamSizes;
  axis: Axis;
  members: string[];
  depth: number;
}

function cutAt(runs: BarRun[], at: Place, { sizes, depth }: BeamFamily, crossingBar: number): Cut {
  const marked = (mark: string): BarRun[] => runs.filter((run) => run.mark === mark);
  const span = at.inner ? PLACE.innerSpan : PLACE.endSpan;
  const curtailed = at === span ? (marked(spanMark(span, "bottom, curtailed"))[0]?.abreast ?? 0) : 0;
  return {
    sizes,
    depth,
    top: marked(at === span ? spanMark(span, "hangers") : at.mark),
    bottom: marked(span.mark).map((through) => ({ ...through, abreast: through.abreast + curtailed })),
    side: marked("side bars"),
    links: marked(spanMark(span, "links")),
    crossingBar: at.top ? crossingBar : 0,
  };
}

/** Over the columns, the top bars of the second family pass under those of the first. */
function beamFamilies(grid: Grid, sizes: BeamSizes): BeamFamily[] {
  const depth = sizes.beamDepth;
  if (sizes.system !== "one-way")
    return longThenShort(grid).map((axis) => ({ sizes, axis, members: Object.values(BEAM_GROUPS[axis.name]), depth }));
  const { beams, girders } = layoutOf(grid, sizes);
  return [
    { sizes, axis: beams, members: Object.values(ONE_WAY_BEAMS), depth },
    { sizes, axis: girders, members: Object.values(GIRDERS), depth: sizes.girderDepth },
  ];
}

function beamDrawing(
  detail: BuildingDetail,
  runs: BarRun[],
  family: BeamFamily,
  crossingBar: number,
  subject: Subject,
  units: Units,
): Drawing {
  const alongLine = [PLACE.outerSupport, PLACE.endSpan, PLACE.firstSupport, PLACE.innerSpan, PLACE.innerSupport];
  const sections = alongLine.filter((at) => countAlong(family.axis.spans, at) > 0);
  const scale = Viewport.scaleFor(ROOM, family.sizes.beamWidth, family.depth);
  const width = PAGE_WIDTH / sections.length;
  const foot = BELOW_TITLE + 16 + family.depth * scale;
  const sketch = new Sketch();
  const ends = sections.map((at, index) => {
    const centre = (index + 0.5) * width + 4;
    sketch.label([centre, BELOW_TITLE + 6], capitalised(at.label), { bold: true });
    return drawCut(sketch, { centre, foot, width, scale }, detail, cutAt(runs, at, family, crossingBar), units);
  });
  const note =
    `Sizes in ${unitInWords(units.size)}. The dashed line is the slab's soffit. ` +
    "The outer and first inner supports show the end span's bottom bars and links.";
  return sketch.finish(subject, runs[0].member, Math.max(...ends) - 4, note);
}

export function beamDrawings(detail: BuildingDetail, subject: Subject, units: Units): Drawing[] {
  const { grid, sizes } = detail.plan;
  if (!hasBeams(sizes)) return [];
  const drawings: Drawing[] = [];
  let crossingBar = 0;
  for (const family of beamFamilies(grid, sizes)) {
    const groups = family.members
      .map((name) => detail.floorBars.filter(({ member }) => member === name))
      .filter((runs) => runs.length > 0);
    drawings.push(...groups.map((runs) => beamDrawing(detail, runs, family, crossingBar, subject, units)));
    const tops = groups.flat().filter(({ placed }) => placed?.face === "top");
    if (!detail.building.basis.cover.toBarCentre) crossingBar = Math.max(0, ...tops.map(({ bar }) => bar.diameter));
  }
  return drawings;
}
