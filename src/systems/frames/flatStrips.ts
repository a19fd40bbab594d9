/** A frame's column strip and field strips, and the points of a flat floor whose deflection is limited. */
import { teeProperties } from "../../mechanics/bending";
import type { Element } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import { distinctParts, type Part, type Sag, Sags, spanPart, tipPart } from "../../members/line/deflection";
import type { CutOffRules, Gross, Reinforced, Strip } from "../../members/line/strip";
import type { Grid } from "../../model/grid";
import type { FlatFrame } from "./flatFrames";
import { AXES, type ByAxis, byAxis, layoutOf } from "./layout";

export interface StripShape {
  element: Element;
  /** How many sections share the strip's moment, and how many there are: ribs beside a band are more. */
  sharing: number;
  built: number;
  gross: Gross;
  rules: CutOffRules;
}

export function stripOf(
  frame: FlatFrame,
  overColumns: boolean,
  { element, sharing, built, gross, rules }: StripShape,
): Strip {
  const { stations, analysis, face, ends } = frame;
  const shareOf = (share: number): number => (overColumns ? share : 1 - share) / sharing;
  return {
    member: frame.members[overColumns ? 0 : 1],
    element,
    stations,
    analysis,
    count: built * frame.at.length,
    face,
    ends,
    sagging: shareOf(frame.sagging),
    hogging: frame.hogging.map(shareOf),
    rules,
    gross: () => gross,
  };
}

export function flatRules({ code }: Basis, overColumns: boolean, drops: boolean, depth: number): CutOffRules {
  const { topReach, leastReach, lapsBottomBars } = code.flatSlab;
  const [longest] = topReach(overColumns ? "column" : "field", drops);
  const lapped = overColumns && lapsBottomBars;
  return {
    reach: { outer: longest, inner: longest, least: overColumns ? leastReach * depth : 0 },
    throughShare: lapped ? 1 : 1 / 2,
    lapped,
  };
}

export interface StripPair {
  frame: FlatFrame;
  column: Reinforced;
  field: Reinforced;
}

function tipsOf(basis: Basis, { frame, column, field }: StripPair): Sag[] {
  const { analysis, ends, stations } = frame;
  const { spans } = analysis.line;
  return distinctParts(basis, column.top.strip).tips.map((end) => {
    const { inertia } = spans[end * (spans.length - 1)];
    const { b, bw, h, t } = column.top.strip.gross(0);
    const part = tipPart(basis, [column, field], end, inertia, inertia / teeProperties(b, bw, h, t).Ig);
    const member = `${frame.name}, tip of the cantilever at ${stations.names[end * spans.length]}`;
    return { member, limitSpan: ends[end], cantilever: true, parts: [part], share: 1 };
  });
}

/** On a long panel, or under a façade, a column strip may drop by more than the mean at the panel's centre. */
function midspanOf(part: Part): Sag {
  const { strip, index } = part.sections[0].site;
  const { names } = strip.stations;
  const member = `${strip.member}, centre of span ${names[index]} to ${names[index + 1]}`;
  return { member, limitSpan: strip.analysis.line.spans[index].length, cantilever: false, parts: [part], share: 1 };
}

/** The centre of a panel drops by a column strip one way and the field strip across it. The mean of both ways is taken. */
export function flatSags(basis: Basis, grade: number, grid: Grid, strips: ByAxis<StripPair[]>): Sags {
  const { lineAt, stations } = layoutOf(grid);
  const distinctSpans = byAxis((along) => distinctParts(basis, strips[along][0].column.top.strip).spans);
  const parts = byAxis((along) =>
    strips[along].map(({ column, field }) => {
      const own: Part[][] = [];
      for (let span = 0; span < distinctSpans[along]; span++)
        own.push([spanPart(basis, column, span), spanPart(basis, field, span)]);
      return own;
    }),
  );
  const panels: Sag[] = [];
  for (let i = 0; i < distinctSpans.X; i++) {
    for (let j = 0; j < distinctSpans.Y; j++) {
      const [south, north] = [parts.X[lineAt.X[j]][i], parts.X[lineAt.X[j + 1]][i]];
      const [west, east] = [parts.Y[lineAt.Y[i]][j], parts.Y[lineAt.Y[i + 1]][j]];
      const [{ names: numbers }, { names: letters }] = [stations.X, stations.Y];
      const own = [south[0], south[1], north[0], north[1], west[0], west[1], east[0], east[1]];
      const member = `Centre of the panel from ${letters[j]}${numbers[i]} to ${letters[j + 1]}${numbers[i + 1]}`;
      panels.push({
        member,
        limitSpan: Math.max(grid.x.bays[i], grid.y.bays[j]),
        cantilever: false,
        parts: own,
        share: 1 / 4,
      });
    }
  }
  const onLines = AXES.flatMap((along) => parts[along].flatMap((spans) => spans.map(([column]) => midspanOf(column))));
  const tips = AXES.flatMap((along) => strips[along].flatMap((pair) => tipsOf(basis, pair)));
  const all = [...parts.X, ...parts.Y].flat(2).concat(tips.map((tip) => tip.parts[0]));
  return new Sags(basis, grade, [panels, onLines, tips], all);
}
