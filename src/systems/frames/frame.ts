/** A line of a floor that stands on columns, and how those columns restrain it. */
import type { Beside, Line } from "../../analysis/frame/line";
import { faceOf, LineAnalysis, SIDES, spanBeside } from "../../analysis/frame/lineAnalysis";
import type { Reactions } from "../../analysis/frame/reactions";
import type { Span } from "../../analysis/frame/span";
import { columnStiffness } from "../../analysis/frame/stiffness";
import type { Log } from "../../mechanics/review";
import type { Basis } from "../../members/basis";
import type { Storey } from "../../members/column/support";
import type { Stations } from "../../members/line/strip";
import type { ColumnShape, GridPoint } from "../../model/columns";
import type { AxisName } from "../../model/grid";
import type { AnalysedLine, SpanMoments } from "../../model/line";

/** A line with its analysis, on columns or on knife edges. */
export interface FloorLine extends Pick<AnalysedLine, "name" | "kind" | "at" | "members"> {
  stations: Stations;
  analysis: LineAnalysis;
  /** From a support's centre to its face, and from the outer supports to the line's ends. */
  face: number;
  ends: readonly [start: number, end: number];
}

export interface Seating {
  along: AxisName;
  /** The depth of floor through which a column is taken as rigid. */
  rigidDepth: number;
  /** What the line feels from columns of this shape whose own stiffnesses add up to Kc. */
  restraint(column: ColumnShape, Kc: number, log?: Log): number;
  /** Between these columns. */
  spansOn(columns: ColumnShape[]): Span[];
}

export interface Frame extends FloorLine, Seating {
  reactions: Reactions;
  /** Of a beam: the same line under the whole width of its floor, as a frame would carry it. */
  wholeBay?(): Reactions;
  /** Of a flat floor: the spans at a support, where a column wider than the narrowest stiffens their ends. */
  spansBeside?(support: number, column: ColumnShape): Beside | undefined;
}

/** A joint that is this many times as stiff as its spans is as good as held. */
const HELD = 1e4;

export function sidesOf({ x, y }: ColumnShape, along: AxisName): [along: number, across: number] {
  return along === "X" ? [x, y] : [y, x];
}

export function stiffnessOf(seating: Seating, storey: Storey | undefined, modulus: number, log?: Log): number {
  if (!storey) return 0;
  const [along, across] = sidesOf(storey.shape, seating.along);
  return columnStiffness({ along, across, height: storey.height, modulus }, seating.rigidDepth, log);
}

/** The columns below and above a floor. The storey below is the shortest for the stiffest joint, and else the tallest. */
export interface Pairing {
  below: ColumnShape;
  above: ColumnShape;
  stiffest: boolean;
  modulus: number;
}

export function restraintOf({ level }: Basis, seating: Seating, pairing: Pairing, log?: Log): number {
  const { below, above, stiffest, modulus } = pairing;
  const lower = { shape: below, height: level.below[stiffest ? 0 : 1] };
  const upper = level.above === undefined ? undefined : { shape: above, height: level.above };
  const isSame = upper?.height === lower.height && above === below;
  const Kc = stiffnessOf(seating, lower, modulus, log) + stiffnessOf(seating, upper, modulus, isSame ? undefined : log);
  return seating.restraint(below, Kc, log);
}

export function softestOn(narrowest: ColumnShape): Pairing {
  return { below: narrowest, above: narrowest, stiffest: false, modulus: 1 };
}

/** One floor design serves every storey, so each of its joints may be anything from this soft to held. */
export function lineOn(
  basis: Basis,
  seating: Seating,
  narrowest: ColumnShape,
  overhangs: Line["overhangs"],
  supports: number,
): Line {
  const spans = seating.spansOn(new Array<ColumnShape>(supports).fill(narrowest));
  const softest = new Array<number>(supports).fill(restraintOf(basis, seating, softestOn(narrowest)));
  const held = HELD * Math.max(softest[0], ...spans.map(({ left }) => left));
  return { spans, overhangs, softest, stiffest: softest.map(() => held) };
}

export function onKnifeEdges(spans: Span[], overhangs: Line["overhangs"]): Line {
  const none = new Array<number>(spans.length + 1).fill(0);
  return { spans, overhangs, softest: none, stiffest: none };
}

function momentsOf(analysis: LineAnalysis, faces: number[]): SpanMoments[] {
  return analysis.line.spans.map((span, index) => ({
    left: analysis.hogging(index, 1, faceOf(span, faces[index])),
    sagging: analysis.envelopes[index].peak,
    right: analysis.hogging(index + 1, 0, faceOf(span, faces[index + 1])),
  }));
}

/** The worst of several analyses of one line, each with the faces of its own supports. */
export function describeLine(line: FloorLine, cases?: { analysis: LineAnalysis; faces: number[] }[]): AnalysedLine {
  const { name, kind, at, members, stations, ends, face } = line;
  const all = cases ?? [{ analysis: line.analysis, faces: stations.at.map(() => face) }];
  const greatest = (value: (index: number) => number): number => Math.max(...all.map((_, index) => value(index)));
  const moments = all.map(({ analysis, faces }) => momentsOf(analysis, faces));
  const supports = [...stations.at];
  const last = supports.length - 1;
  const reaches = ends.map((end) => (end > face ? end : 0));
  const [start, end] = SIDES.map((side) => {
    const [root, sign] = [side * last, 2 * side - 1];
    const steps = reaches[side] > 0 ? [1, 2, 3, 4].map((step) => (step * reaches[side]) / 4) : [];
    return [0, ...steps].slice(0, steps.length > 0 ? undefined : 0).map((distance) => {
      const hogging = line.analysis.hogging(root, side, distance);
      return { at: supports[root] + sign * distance, hogging, sagging: -hogging };
    });
  });
  const within = line.analysis.envelopes.flatMap(({ hogging }, span) =>
    hogging.map((_, step) => ({
      at: supports[span] + ((supports[span + 1] - supports[span]) * step) / (hogging.length - 1),
      hogging: greatest((index) => all[index].analysis.envelopes[span].hogging[step]),
      sagging: greatest((index) => all[index].analysis.envelopes[span].sagging[step]),
    })),
  );
  const atRoot = (side: 0 | 1): number =>
    reaches[side] > 0 && !spanBeside(line.analysis.line, side * last, side)
      ? greatest((index) => all[index].analysis.hogging(side * last, side, all[index].faces[side * last]))
      : 0;
  return {
    name,
    kind,
    direction: stations.along,
    at,
    members,
    supports,
    ends: [supports[0] - reaches[0], supports[last] + reaches[1]],
    spans: moments[0].map((_, span) => ({
      left: greatest((index) => moments[index][span].left),
      sagging: greatest((index) => moments[index][span].sagging),
      right: greatest((index) => moments[index][span].right),
    })),
    cantilevers: [atRoot(0), atRoot(1)],
    envelope: [...start.reverse(), ...within, ...end],
  };
}

/** Analysed again with the real columns of each band, on each grid line that shares it. */
export function describeFrame(
  basis: Basis,
  frame: Frame,
  modulus: number,
  columnsAt: (point: GridPoint) => ColumnShape[],
): AnalysedLine {
  const { along, stations, analysis } = frame;
  const loadings = analysis.sweeps.map(({ loading }) => loading);
  const cases = new Map<string, { analysis: LineAnalysis; faces: number[] }>();
  for (const line of frame.at) {
    const stacks = stations.at.map((_, support) => columnsAt(along === "X" ? [support, line] : [line, support]));
    stacks[0].forEach((_, band) => {
      for (const upper of new Set([band, Math.min(band + 1, stacks[0].length - 1)])) {
        const below = stacks.map((stack) => stack[band]);
        const pairings = stacks.map((stack) => ({ below: stack[band], above: stack[upper], stiffest: true, modulus }));
        const key = JSON.stringify(pairings);
        if (cases.has(key)) continue;
        const joints = pairings.map((pairing) => restraintOf(basis, frame, pairing));
        const real = {
          spans: frame.spansOn(below),
          overhangs: analysis.line.overhangs,
          softest: joints,
          stiffest: joints,
        };
        cases.set(key, {
          analysis: new LineAnalysis(real, loadings),
          faces: below.map((shape) => sidesOf(shape, along)[0] / 2),
        });
      }
    });
  }
  return describeLine(frame, [...cases.values()]);
}
