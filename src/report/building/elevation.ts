/** A strip of slab, a rib or a beam seen from the side: its bars in place, and drawn out above and below it. */
import { clamp } from "../../mechanics/steps";
import type { BarRun, Placement } from "../../mechanics/takeoff";
import { fromEngine } from "../../mechanics/units";
import { barsText, type BarUnits } from "../barSchedule";
import { type Point, textWidth } from "../drawing/model";
import { PENS } from "../drawing/pens";
import { PAGE_WIDTH, type Sketch } from "../drawing/sketch";
import { amountIn, capitalised, fixed } from "../wording";
import type { Range } from "./outline";

const LEFT = 36;
const WIDTH = 466;
const LABEL_SIZE = 7;
/** Points that a bar takes with its label, and that links' labels take. */
const LANE = 12;
/** Points of column shown under a member. */
const STUB = 5;

export type PlacedRun = BarRun & { placed: Placement };

export function placedRuns(runs: BarRun[]): PlacedRun[] {
  return runs.filter((run): run is PlacedRun => run.placed !== undefined && run.count > 0);
}

/** The part of a line that is drawn across the page. */
export class Window {
  readonly scale: number;

  /** Windows on one line share a scale, which fits the longest. */
  constructor(
    readonly range: Range,
    longest = range[1] - range[0],
  ) {
    this.scale = WIDTH / longest;
  }

  x(at: number): number {
    return LEFT + (clamp(at, ...this.range) - this.range[0]) * this.scale;
  }

  has(at: number): boolean {
    return at >= this.range[0] && at <= this.range[1];
  }

  meets([from, to]: Range): boolean {
    return this.x(to) > this.x(from);
  }
}

export interface Elevation {
  heading: string;
  depth: number;
  ends: Range;
  /** Beams, drops and heads that it meets. */
  blocks: { range: Range; depth: number }[];
  columns: Range[];
  /** Whether it passes between its blocks and columns, which are then dashed. */
  isBeside: boolean;
  runs: PlacedRun[];
  meshes: PlacedRun[];
}

interface Piece {
  from: number;
  to: number;
  text: string;
  /** Of its label. */
  centre: number;
  lane: number;
}

/** Each takes the first lane where it and its label are clear of the others. */
function inLanes(window: Window, runs: PlacedRun[], textOf: (run: PlacedRun) => string): Piece[] {
  const lanes: Range[][] = [];
  return runs.flatMap((run) =>
    run.placed.extents
      .filter((extent) => window.meets(extent))
      .map((extent) => {
        const [from, to] = extent.map((at) => window.x(at));
        const text = textOf(run);
        const half = textWidth(text, LABEL_SIZE) / 2;
        const centre = clamp((from + to) / 2, half + 2, PAGE_WIDTH - half - 2);
        const gap = run.link ? -0.01 : 1.5;
        const taken: Range = [Math.min(from - gap, centre - half), Math.max(to + gap, centre + half)];
        const isClear = (lane: Range[]): boolean => lane.every(([start, end]) => end <= taken[0] || start >= taken[1]);
        const lane = [...lanes, []].findIndex(isClear);
        (lanes[lane] ??= []).push(taken);
        return { from, to, text, centre, lane };
      }),
  );
}

function lanesOf(pieces: Piece[]): number {
  return Math.max(0, ...pieces.map(({ lane }) => lane + 1));
}

function level(from: number, to: number, y: number): Point[] {
  return [
    [from, y],
    [to, y],
  ];
}

function drawPieces(sketch: Sketch, pieces: Piece[], levelOf: (lane: number) => number, areLinks = false): void {
  const ticks = ({ from, to, lane }: Piece): Point[][] =>
    [from, to].map((x) => [
      [x, levelOf(lane) - 2],
      [x, levelOf(lane) + 2],
    ]);
  const lines = pieces.map(({ from, to, lane }) => level(from, to, levelOf(lane)));
  if (areLinks) sketch.lines([...lines, ...pieces.flatMap(ticks)], PENS.link);
  else sketch.lines(lines, PENS.barLine);
  for (const { centre, lane, text } of pieces) sketch.label([centre, levelOf(lane) - 5], text, { size: LABEL_SIZE });
}

/** Depths have a scale of their own, or a slab would be too thin to show its bars. Returns the level of its foot. */
function drawMember(sketch: Sketch, window: Window, member: Elevation, top: number, units: BarUnits): number {
  const { depth, ends, runs, meshes } = member;
  const blocks = member.blocks.filter(({ range }) => window.meets(range));
  const deepest = Math.max(depth, ...blocks.map((block) => block.depth));
  const scale = Math.min(16 / depth, 34 / deepest);
  const box = ([from, to]: Range, upper: number, lower: number): Point[] => [
    ...level(window.x(from), window.x(to), upper),
    ...level(window.x(to), window.x(from), lower),
  ];
  const [soffit, foot] = [top + depth * scale, top + deepest * scale + (member.columns.length > 0 ? STUB : 0)];
  const pen = member.isBeside ? PENS.hidden : PENS.thickening;
  sketch.outlines(
    member.columns.filter((range) => window.meets(range)).map((range) => box(range, soffit, foot)),
    pen,
  );
  sketch.outlines([box(ends, top, soffit)], { ...PENS.concrete, role: "slab" });
  sketch.outlines(
    blocks.map((block) => box(block.range, top, top + block.depth * scale)),
    pen,
  );
  const inPlace = ({ placed: { face, inset, extents } }: PlacedRun): Point[][] => {
    const below = clamp({ top: inset, bottom: depth - inset, side: depth / 2 }[face], 0, depth);
    return extents
      .filter((extent) => window.meets(extent))
      .map(([from, to]) => level(window.x(from), window.x(to), top + below * scale));
  };
  sketch.lines(meshes.flatMap(inPlace), PENS.mesh);
  sketch.lines(runs.filter(({ link }) => !link).flatMap(inPlace), { ...PENS.barLine, role: "in place", weight: 0.6 });
  for (const end of ends) {
    if (!window.has(end)) sketch.breakLine([window.x(end), top], [window.x(end), soffit]);
  }
  sketch.dimensionUp([0, top], [0, soffit], LEFT - 12, amountIn(depth, units.size));
  return foot;
}

/** Returns the level of its foot. */
export function drawElevation(sketch: Sketch, window: Window, member: Elevation, top: number, units: BarUnits): number {
  const withLength = (run: PlacedRun): string =>
    `${barsText(run, units)} × ${fixed(fromEngine(run.length, units.span), 2)}`;
  const at = (face: Placement["face"], link = false): PlacedRun[] =>
    member.runs.filter((run) => run.placed.face === face && run.link === link);
  const [above, below] = [at("top"), at("bottom")].map((runs) => inLanes(window, runs, withLength));
  const links = inLanes(window, at("side", true), (run) => barsText(run, units));
  const named = [
    ...member.meshes.map((mesh) => `${mesh.placed.face} mesh ${barsText(mesh, units)}`),
    ...at("side").map((run) => `side bars ${barsText(run, units)}`),
  ];
  const heading = capitalised([member.heading, named.join(", ")].filter(Boolean).join(": "));
  const under = heading ? sketch.paragraphs([LEFT, top + 5], WIDTH, [heading], { anchor: "start" }) - 4 : top;
  const face = under + lanesOf(above) * LANE + 5;
  drawPieces(sketch, above, (lane) => face - 5 - lane * LANE);
  const foot = drawMember(sketch, window, member, face, units);
  drawPieces(sketch, below, (lane) => foot + (lane + 1) * LANE);
  const last = foot + lanesOf(below) * LANE;
  drawPieces(sketch, links, (lane) => last + (lane + 1) * LANE, true);
  return last + lanesOf(links) * LANE + 5;
}
