/** Under the frame method: the envelope of each line's moments, over its bars. */
import { clamp } from "../../mechanics/steps";
import type { BarRun } from "../../mechanics/takeoff";
import { fromEngine } from "../../mechanics/units";
import { gridLineName, gridLines } from "../../model/grid";
import type { AnalysedLine, EnvelopePoint } from "../../model/line";
import { hasBeams } from "../../model/sizes";
import type { BuildingDetail } from "../../studies/building/describe";
import { AXES, axisOf } from "../../systems/frames/layout";
import type { BarUnits } from "../barSchedule";
import type { Drawing, Point } from "../drawing/model";
import { GREY, PENS } from "../drawing/pens";
import { BELOW_TITLE, PAGE_WIDTH, paged, Sketch, type Subject } from "../drawing/sketch";
import { amountIn, rounded, unitInWords, withUnit } from "../wording";
import { drawElevation, type Elevation, placedRuns, Window } from "./elevation";
import { beamConcrete, slabConcrete } from "./members";
import type { Range } from "./outline";

/** A longer line is drawn in parts, one under another. */
const SPANS_ACROSS = 6;
/** Of the lines of one kind and direction. Each drawing is a picture that Excel must be sent. */
const MOST_PAGES = { floor: 2, roof: 1 };
/** Points from the greatest hogging to the greatest sagging. */
const ENVELOPE_HEIGHT = 46;
const SMALL = { size: 7 };
const KINDS = { frame: "frames", beam: "beams", slab: "slab strips" };

/** The lines of one kind that run one way. */
export interface LineSet {
  level: keyof typeof MOST_PAGES;
  all: AnalysedLine[];
  /** Those with the greatest moments, in the plan's order. */
  drawn: AnalysedLine[];
}

export function greatestMoment({ spans, cantilevers }: AnalysedLine): number {
  return Math.max(...cantilevers, ...spans.flatMap(({ left, sagging, right }) => [left, sagging, right]));
}

function partsOf({ spans }: AnalysedLine): number {
  return Math.ceil(spans.length / SPANS_ACROSS);
}

/** A waffle's ribs have more rows of bars to show, and so have the crowded parts of a long line. */
function partsOnPage({ plan }: BuildingDetail, line: AnalysedLine): number {
  return plan.sizes.system === "waffle" || partsOf(line) > 1 ? 2 : 3;
}

export function lineSets(detail: BuildingDetail): LineSet[] {
  const { lines = [], roofLines, building } = detail;
  const levels = { floor: roofLines && building.storeys === 1 ? [] : lines, roof: roofLines ?? [] };
  return (["floor", "roof"] as const).flatMap((level) =>
    Object.keys(KINDS).flatMap((kind) =>
      AXES.flatMap((along) => {
        const all = levels[level].filter((line) => line.kind === kind && line.direction === along);
        if (all.length === 0) return [];
        const room = partsOnPage(detail, all[0]) * MOST_PAGES[levels.floor.length > 0 ? level : "floor"];
        const most = Math.max(1, Math.floor(room / partsOf(all[0])));
        const heaviest = [...all].sort((a, b) => greatestMoment(b) - greatestMoment(a)).slice(0, most);
        return [{ level, all, drawn: all.filter((line) => heaviest.includes(line)) }];
      }),
    ),
  );
}

export function barsOf({ floorBars, roofBars }: BuildingDetail, { level }: LineSet): BarRun[] {
  return level === "roof" ? (roofBars ?? floorBars) : floorBars;
}

function elevationsOf(detail: BuildingDetail, set: LineSet, line: AnalysedLine, units: BarUnits): Elevation[] {
  const { grid, sizes } = detail.plan;
  const axis = axisOf(grid, line.direction);
  const along = placedRuns(barsOf(detail, set)).filter(({ placed }) => placed.along === axis.name);
  const isBeam = line.kind === "beam" && hasBeams(sizes);
  const concrete = isBeam ? beamConcrete(detail, sizes, axis, line) : slabConcrete(detail, axis);
  const ofLines = new Set(set.all.flatMap(({ members }) => members));
  const meshes = isBeam ? [] : along.filter(({ element, member }) => element === "slab" && !ofLines.has(member));
  return line.members.map((name, index) => {
    const runs = along.filter(({ member }) => member === name);
    const spaced = runs.find(({ spacing, link }) => spacing > 0 && !link);
    const width = spaced && withUnit((spaced.count * spaced.spacing) / line.at.length, { ...units.span, decimals: 2 });
    const heading = width ? `${name}, ${width} wide${index > 0 ? " in all" : ""}` : name;
    const isBeside = index > 0 && !(sizes.system === "waffle" && sizes.solid === "bands");
    return { ...concrete, heading: name === line.name ? "" : heading, isBeside, runs, meshes };
  });
}

/** Each part runs a little past its last support, into the next. */
function windowsOf(line: AnalysedLine, [start, end]: Range): Window[] {
  const { supports } = line;
  const [parts, last] = [partsOf(line), supports.length - 1];
  const supportAt = (part: number): number => Math.round((part * last) / parts);
  const past = (from: number, to: number): number => supports[from] + 0.35 * (supports[to] - supports[from]);
  const ranges = Array.from({ length: parts }, (_, part): Range => {
    const [first, final] = [supportAt(part), supportAt(part + 1)];
    return [first === 0 ? start : past(first, first - 1), final === last ? end : past(final, final + 1)];
  });
  const longest = Math.max(...ranges.map(([from, to]) => to - from));
  return ranges.map((range) => new Window(range, longest));
}

/** Hogging is drawn upward, on the side that is in tension. Returns the level of its foot. */
function drawEnvelope(sketch: Sketch, window: Window, line: AnalysedLine, top: number, units: BarUnits): number {
  const { envelope, supports, spans, cantilevers } = line;
  const [hogging, sagging] = (["hogging", "sagging"] as const).map((side) =>
    Math.max(1, ...envelope.map((point) => point[side])),
  );
  const scale = ENVELOPE_HEIGHT / (hogging + sagging);
  const zero = top + 10 + hogging * scale;
  const shown = envelope.filter(({ at }) => window.has(at));
  const pointAt = ({ at }: EnvelopePoint, moment: number): Point => [window.x(at), zero - Math.max(0, moment) * scale];
  const upper = shown.map((point) => pointAt(point, point.hogging));
  const lower = shown.map(({ at, sagging }): Point => [window.x(at), zero + Math.max(0, sagging) * scale]);
  sketch.outlines([[...upper, ...lower.reverse()]], { ...PENS.envelope, role: "moments", weight: 0.7 });
  sketch.lines([line.ends.map((at): Point => [window.x(at), zero])], PENS.dimension);

  const figure = (moment: number): string => {
    const value = fromEngine(moment, units.moment);
    return rounded(value, value < 100 ? 1 : 0);
  };
  supports.forEach((at, index) => {
    if (!window.has(at)) return;
    const peak = Math.max(0, ...envelope.filter((point) => Math.abs(point.at - at) < 1).map((point) => point.hogging));
    const faces = [spans[index - 1]?.right ?? cantilevers[0], spans[index]?.left ?? cantilevers[1]];
    const text = faces
      .map((moment) => (moment > 0 ? figure(moment) : "0"))
      .filter((own, side) => own !== "0" || spans[index - 1 + side])
      .join(" | ");
    const x = clamp(window.x(at), 24, PAGE_WIDTH - 26);
    if (text !== "0") sketch.label([x, zero - peak * scale - 5], text, SMALL);
  });
  spans.forEach((span, index) => {
    const within = envelope.filter(({ at }) => at > supports[index] && at < supports[index + 1]);
    const peak = within.reduce((most, point) => (point.sagging > most.sagging ? point : most));
    if (span.sagging > 0 && window.has(peak.at))
      sketch.label([window.x(peak.at), zero + Math.max(0, peak.sagging) * scale + 6], figure(span.sagging), SMALL);
  });
  return top + ENVELOPE_HEIGHT + 22;
}

/** The names of the grid lines, and the distances between the supports. Returns the level of their foot. */
function drawStations(
  sketch: Sketch,
  window: Window,
  detail: BuildingDetail,
  line: AnalysedLine,
  top: number,
  units: BarUnits,
): number {
  const stations = [...new Set([line.ends[0], ...line.supports, line.ends[1]])].filter((at) => window.has(at));
  const y = top + 10;
  sketch.chain(
    stations.map((at) => [window.x(at), y]),
    stations.slice(1).map((to, index) => amountIn(to - stations[index], units.span)),
  );
  gridLines(axisOf(detail.plan.grid, line.direction)).forEach((at, index) => {
    if (window.has(at)) sketch.label([window.x(at), y + 9], gridLineName(line.direction, index), { colour: GREY });
  });
  return y + 20;
}

function noteOf(detail: BuildingDetail, { all, drawn }: LineSet, { size, span, moment }: BarUnits): string {
  const [{ kind }] = all;
  const width = detail.building.basis.code.slab.unitWidth;
  const of = {
    frame: "the whole width of a frame",
    beam: "one beam",
    slab: `a strip ${amountIn(width, span)} ${span.label} wide`,
  };
  const hasLinks = kind === "beam" || detail.floorBars.some(({ link }) => link && kind === "frame");
  const sentences = [
    `Factored moments in ${moment.label} on ${of[kind]}, hogging upward; the figures are at the faces of supports.`,
    `Sizes in ${unitInWords(size)}; spans, and after × each bar's length, in ${span.label}. Depths are not to scale.`,
    kind !== "slab" && "Columns are drawn at their narrowest.",
    kind !== "beam" && "Bars add to the meshes, which are dashed.",
    hasLinks && "Links are in orange.",
    kind !== "slab" &&
      detail.columns.some(({ joints }) => joints.length > 0) &&
      "The schedules list further steel at some columns.",
    drawn.length < all.length &&
      `Of ${all.length} different lines, ${drawn.length > 1 ? `the ${drawn.length} with the greatest moments are` : "the one with the greatest moment is"} drawn. The schedules hold all.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

function setDrawings(detail: BuildingDetail, set: LineSet, subject: Subject, units: BarUnits): Drawing[] {
  const parts = set.drawn.flatMap((line) => {
    const elevations = elevationsOf(detail, set, line, units);
    const edges = [...line.ends, ...elevations[0].ends, ...elevations[0].columns.flat()];
    const windows = windowsOf(line, [Math.min(...edges), Math.max(...edges)]);
    return windows.map((window, index) => ({ line, elevations, window, isFirst: index === 0 }));
  });
  const [{ kind, direction }] = set.all;
  const name = `${set.level === "roof" ? "roof " : ""}${KINDS[kind]} along ${direction}`;
  return paged(name, parts, partsOnPage(detail, set.all[0])).map(({ title, items }) => {
    const sketch = new Sketch();
    let level = BELOW_TITLE;
    for (const { line, elevations, window, isFirst } of items) {
      const heading = `${line.name}${isFirst ? "" : ", continued"}`;
      level = sketch.paragraphs([6, level + 6], PAGE_WIDTH - 12, [heading], { anchor: "start", bold: true }) - 5;
      level = drawEnvelope(sketch, window, line, level, units);
      for (const elevation of elevations) level = drawElevation(sketch, window, elevation, level, units);
      level = drawStations(sketch, window, detail, line, level, units);
    }
    return sketch.finish(subject, title, level - 6, noteOf(detail, set, units));
  });
}

export function lineDrawings(detail: BuildingDetail, subject: Subject, units: BarUnits): Drawing[] {
  return lineSets(detail).flatMap((set) => setDrawings(detail, set, subject, units));
}
