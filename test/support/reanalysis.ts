/**
 * A finished design analysed again, storey by storey, with its real columns. A plain stiffness solver tries every
 * pattern of live load, and the moments are set against the bars as they are placed.
 */
import type { Loading } from "../../src/analysis/frame/line";
import { integral } from "../../src/analysis/frame/loads";
import { freeMoment, type Overhang, type Span } from "../../src/analysis/frame/span";
import { Log, Review } from "../../src/mechanics/review";
import { sum } from "../../src/mechanics/steps";
import type { BarRun } from "../../src/mechanics/takeoff";
import type { SystemResult } from "../../src/studies/run";
import type { FlatFrame } from "../../src/systems/frames/flatFrames";
import type { FrameSupport } from "../../src/systems/frames/supports";

const POINTS = 14;

function solve(matrix: number[][], loads: number[]): number[] {
  const rows = matrix.map((row, at) => [...row, loads[at]]);
  rows.forEach((pivot, at) => {
    for (const row of rows) {
      const times = row === pivot ? 0 : row[at] / pivot[at];
      row.forEach((_, column) => (row[column] -= times * pivot[column]));
    }
  });
  return rows.map((row, at) => row[rows.length] / row[at]);
}

/** For each pattern, the sagging at a distance along a span. The unknowns are the joints' rotations. */
export function everyPattern(spans: Span[], overhangs: readonly Overhang[], joints: number[], loadings: Loading[]) {
  const matrix = joints.map((stiffness, row) => joints.map((_, column) => (row === column ? stiffness : 0)));
  spans.forEach(({ left, right, carried }, at) => {
    matrix[at][at] += left;
    matrix[at + 1][at + 1] += right;
    matrix[at][at + 1] = matrix[at + 1][at] = carried;
  });
  return loadings.flatMap(({ dead, on, off }) =>
    Array.from({ length: on === off ? 1 : 2 ** (spans.length + 2) }, (_, pattern) => {
      const live = (at: number) => ((pattern >> at) & 1 ? on : off);
      const fixed = spans.map((span, at) =>
        (["fixedLeft", "fixedRight"] as const).map((end) => dead * span.dead[end] + live(at) * span.live[end]),
      );
      const [first, last] = overhangs.map(
        (own, end) =>
          dead * integral(own.dead, own.length, 1) + live(spans.length + end) * integral(own.live, own.length, 1),
      );
      const turns = solve(
        matrix,
        joints.map((_, at) => (fixed[at]?.[0] ?? last) - (fixed[at - 1]?.[1] ?? first)),
      );
      return (at: number, x: number): number => {
        const span = spans[at];
        const left = fixed[at][0] - span.left * turns[at] - span.carried * turns[at + 1];
        const right = fixed[at][1] + span.carried * turns[at] + span.right * turns[at + 1];
        const free = dead * freeMoment(span.dead, x) + live(at) * freeMoment(span.live, x);
        return free - left - ((right - left) * x) / span.length;
      };
    }),
  );
}

/** 4EI/L, or more where the floor holds part of its length rigid. E is the floor's. */
function columnStiffness(along: number, across: number, height: number, rigid: number): number {
  const clear = height - rigid;
  return ((across * along ** 3) / 12) * (1 / clear + (3 * height ** 2) / clear ** 3);
}

/** Of a beam, or of a frame's column strip and field strips. It errs upward, as all bars count at the depth of the outermost. */
function resistanceOf({ design }: SystemResult, frame, runs: BarRun[], added: BarRun[][]) {
  const { building, plan } = design.detail;
  const { sizes, grade } = plan;
  const { at } = frame.stations;
  const own = runs.filter(({ member }) => frame.members.includes(member) || member.endsWith("mesh"));
  return (face: "top" | "bottom", span: number, x: number): number[] => {
    const place = at[span] + x;
    const nearest = x < (at[span + 1] - at[span]) / 2 ? span : span + 1;
    const placed = own.filter(({ placed }) => placed?.along === frame.along && placed.face === face);
    const here = placed.filter(({ placed }) => placed.extents.some(([from, to]) => from <= place && place <= to));
    const widths = frame.sections
      ? [face === "top" ? frame.sections[span].bw : frame.sections[span].b]
      : [frame.columnStrip, frame.width - frame.columnStrip];
    return widths.map((b, strip) => {
      const isOwn = ({ member }: BarRun) => member === frame.members[strip];
      const isMesh = ({ member }: BarRun) => sizes.system === "flat" && member.endsWith("mesh");
      let As = sum(here.filter(isOwn), ({ bar, count }) => (bar.area * count) / frame.at.length);
      As += sum(here.filter(isMesh), ({ bar, spacing }) => (bar.area * b) / spacing);
      const overColumn = face === "top" && strip === 0;
      for (const support of overColumn ? [span, span + 1] : []) {
        const reaching = added[support].filter(({ length }) => Math.abs(place - at[support]) <= length);
        As += Math.max(0, ...reaching.map(({ bar, abreast }) => bar.area * abreast));
      }
      if (As === 0) return 0;
      const inDrop = overColumn && Math.abs(place - at[nearest]) < (sizes.dropWidth ?? 0) / 2;
      const h = frame.sections?.[span].h ?? sizes.slabThickness + (inDrop ? sizes.dropThickness : 0);
      const d = h - Math.min(...placed.filter((run) => isOwn(run) || isMesh(run)).map(({ placed }) => placed.inset));
      return building.basis.code.frame.resistance({ b, h, d, As }, grade);
    });
  };
}

export interface Section {
  where: string;
  moment: number;
  resistance: number;
}

/** At the faces of the columns and all along the spans, top and bottom. */
export function reanalysed(result: SystemResult): Section[] {
  const { building, plan, columns } = result.design.detail;
  const { storeys, basis } = building;
  const floors = result.space.problem.floorsOf(plan, new Review(new Log()));
  const columnAt = ([i, j]: number[], storey: number) =>
    columns.find(
      ({ group, band }) =>
        band.fromStorey <= storey && storey <= band.toStorey && group.points.some(([x, y]) => x === i && y === j),
    );
  const sections: Section[] = [];
  const done = new Set<string>();
  for (let storey = 1; storey <= storeys; storey++) {
    const level = storey === storeys && floors.roof !== floors.floor ? "roof" : "floor";
    const { frames, modulus } = (floors[level].supports[0] as FrameSupport).standing;
    for (const frame of [...frames.X, ...frames.Y]) {
      const { along, name, stations, analysis, rigidDepth } = frame;
      const sides = ({ cage: { width, depth } }): [number, number] => (along === "X" ? [width, depth] : [depth, width]);
      for (const line of frame.at) {
        const points = stations.at.map((_, support) => (along === "X" ? [support, line] : [line, support]));
        const below = points.map((point) => columnAt(point, storey));
        const shapes = below.map(({ cage }) => ({ x: cage.width, y: cage.depth }));
        const joints = points.map((point, support) => {
          const above = columnAt(point, storey + 1);
          const height = storey === 1 ? basis.groundHeight : basis.storeyHeight;
          const lower = columnStiffness(...sides(below[support]), height, rigidDepth);
          const upper = above ? columnStiffness(...sides(above), basis.storeyHeight, rigidDepth) : 0;
          return frame.restraint(shapes[support], modulus * (lower + upper));
        });
        const key = JSON.stringify([level, name, joints, below.map(({ member }) => member)]);
        if (done.has(key)) continue;
        done.add(key);
        const marks = [`added along ${along}, top`, `added to ${name}, top`];
        const added = below.map((column) =>
          column.joints
            .filter((joint) => joint.level === level)
            .flatMap(({ takeoff }) => takeoff.bars.filter(({ mark }) => marks.includes(mark))),
        );
        const resistance = resistanceOf(result, frame, floors[level].takeoff.bars, added);
        const spans = frame.spansOn(shapes);
        const loadings = analysis.sweeps.map(({ loading }) => loading);
        const patterns = everyPattern(spans, analysis.line.overhangs, joints, loadings);
        spans.forEach(({ length }, span) => {
          const [start, end] = [span, span + 1].map((support) => sides(below[support])[0] / 2);
          for (let point = 0; point <= POINTS; point++) {
            const x = start + ((length - start - end) * point) / POINTS;
            const moments = patterns.map((sagging) => sagging(span, x));
            const where = `${name}, line ${line}, over storey ${storey}, span ${span}, point ${point}`;
            const [hogging, sagging] = [-Math.min(...moments), Math.max(...moments)];
            const [top, bottom] = [resistance("top", span, x), resistance("bottom", span, x)];
            const add = (part: string, moment: number, resistance: number) =>
              sections.push({ where: `${where}, ${part}`, moment, resistance });
            add("top", hogging, sum(top, Number));
            add("bottom", sagging, sum(bottom, Number));
            if (!("columnStrip" in frame)) continue;
            const shares = frame as FlatFrame;
            add("column strip, top", shares.hogging[span + Number(2 * point > POINTS)] * hogging, top[0]);
            add("column strip, bottom", shares.sagging * sagging, bottom[0]);
            add("field strips, bottom", (1 - shares.sagging) * sagging, bottom[1]);
          }
        });
      }
    }
  }
  return sections;
}
