/**
 * A continuous line, solved by condensing it onto each joint from both ends. Live load may be on or off each span and
 * each column may be of any size, so stiffnesses and moments are carried as ranges. One sweep then covers every pattern.
 */
import { integral } from "./loads";
import type { Overhang, Span } from "./span";

/** The factors on dead load, and on the live load of a span when it is on and when it is off. */
export interface Loading {
  dead: number;
  on: number;
  off: number;
}

export interface Line {
  spans: Span[];
  overhangs: readonly [start: Overhang, end: Overhang];
  /** The least and the greatest stiffness of the columns at each support. Zero for a knife edge. */
  softest: readonly number[];
  stiffest: readonly number[];
}

/** All that lies to one side of a joint: its stiffness, and its hogging there while the joint is held. */
export interface Side {
  soft: number;
  stiff: number;
  least: number;
  most: number;
}

export interface Sweep {
  loading: Loading;
  /** By support. */
  before: Side[];
  after: Side[];
}

function overhanging({ length, dead, live }: Overhang, loading: Loading): Side {
  const [fromDead, fromLive] = [loading.dead * integral(dead, length, 1), integral(live, length, 1)];
  return { soft: 0, stiff: 0, least: fromDead + loading.off * fromLive, most: fromDead + loading.on * fromLive };
}

/** What a span presents at its near end, when its far joint is free to turn against its columns and what lies beyond. */
function condensed(span: Span, forward: boolean, soft: number, stiff: number, beyond: Side, loading: Loading): Side {
  const { dead, live, carried } = span;
  const side = { soft: 0, stiff: 0, least: Infinity, most: -Infinity };
  for (let corner = 0; corner < 2; corner++) {
    const restraint = corner === 0 ? soft + beyond.soft : stiff + beyond.stiff;
    const share = carried / ((forward ? span.left : span.right) + restraint);
    const fromDead = forward ? dead.fixedRight + share * dead.fixedLeft : dead.fixedLeft + share * dead.fixedRight;
    const fromLive = forward ? live.fixedRight + share * live.fixedLeft : live.fixedLeft + share * live.fixedRight;
    side.least = Math.min(side.least, loading.dead * fromDead + loading.off * fromLive - share * beyond.most);
    side.most = Math.max(side.most, loading.dead * fromDead + loading.on * fromLive - share * beyond.least);
    side.stiff = (forward ? span.right : span.left) - share * carried;
    if (corner === 0) side.soft = side.stiff;
  }
  return side;
}

export function sweep({ spans, overhangs, softest, stiffest }: Line, loading: Loading): Sweep {
  const before = [overhanging(overhangs[0], loading)];
  const after = [overhanging(overhangs[1], loading)];
  for (let index = 0, back = spans.length; back > 0; index++, back--) {
    before.push(condensed(spans[index], true, softest[index], stiffest[index], before[index], loading));
    after.push(condensed(spans[back - 1], false, softest[back], stiffest[back], after[index], loading));
  }
  return { loading, before, after: after.reverse() };
}

/** Spans that stand in for those before and after one support. */
export type Beside = readonly [before: Span | undefined, after: Span | undefined];

/** What lies to each side of a support, with other spans beside it. */
export function sidesAt(line: Line, swept: Sweep, support: number, beside?: Beside): [before: Side, after: Side] {
  const { softest, stiffest } = line;
  const { loading, before, after } = swept;
  const [last, next] = [support - 1, support + 1];
  return [
    beside?.[0] ? condensed(beside[0], true, softest[last], stiffest[last], before[last], loading) : before[support],
    beside?.[1] ? condensed(beside[1], false, softest[next], stiffest[next], after[next], loading) : after[support],
  ];
}
