/** Under the frame method: beams and ribs, cut where their moments are greatest. */
import type { Placement } from "../../mechanics/takeoff";
import { inset } from "../../members/beam/section";
import { gridLineName, gridLines } from "../../model/grid";
import type { AnalysedLine } from "../../model/line";
import { type BeamSizes, hasBeams, type WaffleFloorSizes } from "../../model/sizes";
import type { BuildingDetail } from "../../studies/building/describe";
import { axisOf } from "../../systems/frames/layout";
import type { BarUnits } from "../barSchedule";
import type { Drawing } from "../drawing/model";
import { BELOW_TITLE, PAGE_WIDTH, Sketch, type Subject } from "../drawing/sketch";
import { Viewport } from "../drawing/viewport";
import { ribSection } from "../waffle/ribSection";
import { unitInWords } from "../wording";
import { type Cut, drawCut } from "./beamSection";
import { type PlacedRun, placedRuns } from "./elevation";
import { barsOf, greatestMoment, type LineSet, lineSets } from "./lineDrawings";
import { beamConcrete } from "./members";

const ROOM = { width: 60, height: 90 };
const LINES_ACROSS = 2;

interface Station {
  at: number;
  label: string;
}

function indexOfMost(values: number[]): number {
  return values.indexOf(Math.max(...values));
}

/** Just beside the support with the greatest hogging, and in the middle of the span with the greatest sagging. */
function stationsOf({ plan: { grid } }: BuildingDetail, { direction, spans, cantilevers }: AnalysedLine): Station[] {
  const lines = gridLines(axisOf(grid, direction));
  const name = (index: number): string => gridLineName(direction, index);
  const face = indexOfMost([cantilevers[0], ...spans.flatMap(({ left, right }) => [left, right]), cantilevers[1]]);
  const [support, span] = [Math.floor(face / 2), indexOfMost(spans.map(({ sagging }) => sagging))];
  const towards = support === spans.length || (support > 0 && face % 2 === 0) ? -1 : 1;
  return [
    { at: lines[support] + towards, label: `support ${name(support)}` },
    { at: (lines[span] + lines[span + 1]) / 2, label: `span ${name(span)} to ${name(span + 1)}` },
  ];
}

function met(runs: PlacedRun[], { at }: Station, face: Placement["face"], link = false): PlacedRun[] {
  const passes = ({ placed }: PlacedRun): boolean => placed.extents.some(([from, to]) => from <= at && at <= to);
  return runs.filter((run) => run.placed.face === face && run.link === link && passes(run));
}

function cutsOf(detail: BuildingDetail, sizes: BeamSizes, set: LineSet, line: AnalysedLine): (Cut & Station)[] {
  const runs = placedRuns(barsOf(detail, set)).filter(({ member }) => line.members.includes(member));
  const { depth } = beamConcrete(detail, sizes, axisOf(detail.plan.grid, line.direction), line);
  return stationsOf(detail, line).map((station) => {
    const top = met(runs, station, "top");
    const crossingBar = top.length > 0 ? top[0].placed.inset - inset(detail.building.basis, top[0].bar) : 0;
    const [bottom, side] = [met(runs, station, "bottom"), met(runs, station, "side")];
    return { ...station, sizes, depth, top, bottom, side, links: met(runs, station, "side", true), crossingBar };
  });
}

function beamSections(
  detail: BuildingDetail,
  sizes: BeamSizes,
  set: LineSet,
  subject: Subject,
  units: BarUnits,
): Drawing {
  const lines = set.drawn.map((line) => ({ name: line.name, cuts: cutsOf(detail, sizes, set, line) }));
  const deepest = Math.max(...lines.map(({ cuts }) => cuts[0].depth));
  const scale = Viewport.scaleFor(ROOM, sizes.beamWidth, deepest);
  const width = PAGE_WIDTH / (2 * LINES_ACROSS);
  const sketch = new Sketch();
  let level = BELOW_TITLE;
  for (let first = 0; first < lines.length; first += LINES_ACROSS) {
    const row = lines.slice(first, first + LINES_ACROSS);
    const under = Math.max(
      ...row.map(({ name }, at) =>
        sketch.paragraphs([(2 * at + 1) * width, level + 6], 2 * width - 10, [name], { bold: true }),
      ),
    );
    const ends = row
      .flatMap(({ cuts }) => cuts)
      .map((cut, at) => {
        const centre = (at + 0.5) * width;
        sketch.label([centre, under], `At ${cut.label}`);
        return drawCut(sketch, { centre, foot: under + 8 + deepest * scale, width, scale }, detail, cut, units);
      });
    level = Math.max(...ends);
  }
  const note =
    `Each is cut where its hogging and its sagging are greatest. Sizes in ${unitInWords(units.size)}. ` +
    "The dashed line is the slab's soffit.";
  const title = `sections of ${set.level === "roof" ? "roof " : ""}beams along ${set.all[0].direction}`;
  return sketch.finish(subject, title, level - 4, note);
}

/** On the line with the greatest moment: in its column strip, or else beside its band. */
function ribs(
  detail: BuildingDetail,
  sizes: WaffleFloorSizes,
  sets: LineSet[],
  subject: Subject,
  units: BarUnits,
): Drawing {
  const lines = sets.flatMap(({ drawn }) => drawn);
  const line = lines[indexOfMost(lines.map(greatestMoment))];
  const member = line.members[sizes.solid === "heads" ? 0 : 1];
  const runs = placedRuns(barsOf(detail, sets[0])).filter((run) => run.member === member);
  const [support, span] = stationsOf(detail, line);
  const [top, bottom] = [met(runs, support, "top"), met(runs, span, "bottom")];
  const { cover, code } = detail.building.basis;
  const insetOf = (sets: PlacedRun[]): number => Math.max(0, ...sets.map(({ placed }) => placed.inset));
  const bar = bottom.at(-1)?.bar;
  const pitch = bar ? bar.diameter + code.beam.clearGap(bar) : 0;
  const room = sizes.ribWidth - 2 * cover.slab - (bar?.diameter ?? 0);
  const section = {
    member,
    sizes,
    cover: cover.slab,
    top: { bars: top, inset: insetOf(top), where: support.label },
    bottom: { bars: bottom, inset: insetOf(bottom), where: span.label },
    layers: { across: Math.max(1, Math.floor(room / pitch + 1e-9) + 1), pitch },
  };
  return ribSection(section, subject, units);
}

/** Of a typical floor, or of the roof where there is no other. */
export function lineSections(detail: BuildingDetail, subject: Subject, units: BarUnits): Drawing[] {
  const { sizes } = detail.plan;
  const all = lineSets(detail);
  const sets = all.filter(({ level }) => level === all[0].level);
  if (sizes.system === "waffle") return sets.length > 0 ? [ribs(detail, sizes, sets, subject, units)] : [];
  if (!hasBeams(sizes)) return [];
  return sets
    .filter(({ all }) => all[0].kind === "beam")
    .map((set) => beamSections(detail, sizes, set, subject, units));
}
