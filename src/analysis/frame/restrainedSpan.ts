/** A span between two restraints of known stiffness. Every effect in it is then linear in its own load and in theirs. */
import type { Loading, Side, Sweep } from "./line";
import type { Span } from "./span";

/** One pattern of load, and the hogging that it gives at the centres of the span's supports. */
export interface Pattern {
  live: number;
  beforeMoment: number;
  afterMoment: number;
  left: number;
  right: number;
}

export class RestrainedSpan {
  /** The share of the unbalanced moment at one end (second word) that the restraint at an end (first word) takes. */
  private readonly leftLeft: number;
  private readonly leftRight: number;
  private readonly rightLeft: number;
  private readonly rightRight: number;

  constructor(
    readonly span: Span,
    readonly loading: Loading,
    private readonly before: Side,
    private readonly after: Side,
    /** Of the columns and the spans beyond, together. */
    readonly leftRestraint: number,
    readonly rightRestraint: number,
  ) {
    const atLeft = span.left + leftRestraint;
    const atRight = span.right + rightRestraint;
    const flexibility = 1 / (atLeft * atRight - span.carried * span.carried);
    this.leftLeft = leftRestraint * atRight * flexibility;
    this.leftRight = leftRestraint * span.carried * flexibility;
    this.rightLeft = rightRestraint * span.carried * flexibility;
    this.rightRight = rightRestraint * atLeft * flexibility;
  }

  /** Over all patterns, of `left` and `right` times the end moments, plus what each load does on simple supports. */
  greatest(left: number, right: number, dead: number, live: number): number {
    const { span, loading, before, after } = this;
    const ofLeft = left * this.leftLeft + right * this.rightLeft;
    const ofRight = left * this.leftRight + right * this.rightRight;
    const fromDead = dead + ofLeft * span.dead.fixedLeft + ofRight * span.dead.fixedRight;
    const fromLive = live + ofLeft * span.live.fixedLeft + ofRight * span.live.fixedRight;
    return (
      loading.dead * fromDead +
      (fromLive > 0 ? loading.on : loading.off) * fromLive +
      (left - ofLeft) * (left > ofLeft ? before.most : before.least) +
      (right - ofRight) * (right > ofRight ? after.most : after.least)
    );
  }

  /** Widens an envelope to cover it. This is `greatest` both ways at every step, written out because a search lives here. */
  widen(hogging: number[], sagging: number[]): void {
    const { loading, before, after, leftLeft, leftRight, rightLeft, rightRight } = this;
    const { dead, live } = this.span;
    const steps = hogging.length - 1;
    const [meanLive, halfLive] = [(loading.on + loading.off) / 2, (loading.on - loading.off) / 2];
    const [meanBefore, halfBefore] = [(before.most + before.least) / 2, (before.most - before.least) / 2];
    const [meanAfter, halfAfter] = [(after.most + after.least) / 2, (after.most - after.least) / 2];
    for (let step = 0; step <= steps; step++) {
      const right = step / steps;
      const left = 1 - right;
      const ofLeft = left * leftLeft + right * rightLeft;
      const ofRight = left * leftRight + right * rightRight;
      const fromDead = ofLeft * dead.fixedLeft + ofRight * dead.fixedRight - dead.moments[step];
      const fromLive = ofLeft * live.fixedLeft + ofRight * live.fixedRight - live.moments[step];
      const mean =
        loading.dead * fromDead + meanLive * fromLive + (left - ofLeft) * meanBefore + (right - ofRight) * meanAfter;
      const swing =
        halfLive * Math.abs(fromLive) + Math.abs(left - ofLeft) * halfBefore + Math.abs(right - ofRight) * halfAfter;
      if (mean + swing > hogging[step]) hogging[step] = mean + swing;
      if (swing - mean > sagging[step]) sagging[step] = swing - mean;
    }
  }

  /** The pattern that gives the greatest. */
  governing(left: number, right: number, live: number): Pattern {
    const { span, loading, before, after } = this;
    const ofLeft = left * this.leftLeft + right * this.rightLeft;
    const ofRight = left * this.leftRight + right * this.rightRight;
    const factor = live + ofLeft * span.live.fixedLeft + ofRight * span.live.fixedRight > 0 ? loading.on : loading.off;
    const beforeMoment = left > ofLeft ? before.most : before.least;
    const afterMoment = right > ofRight ? after.most : after.least;
    const atLeft = loading.dead * span.dead.fixedLeft + factor * span.live.fixedLeft - beforeMoment;
    const atRight = loading.dead * span.dead.fixedRight + factor * span.live.fixedRight - afterMoment;
    return {
      live: factor,
      beforeMoment,
      afterMoment,
      left: beforeMoment + this.leftLeft * atLeft + this.leftRight * atRight,
      right: afterMoment + this.rightLeft * atLeft + this.rightRight * atRight,
    };
  }
}

/** The least and the greatest stiffness of the columns at one support. */
export interface Columns {
  soft: number;
  stiff: number;
}

/** Under each loading, with each end's restraint at its least and at its greatest. No effect is worse in between. */
export function extremesOf(
  span: Span,
  index: number,
  sweeps: Sweep[],
  left: Columns,
  right: Columns,
): RestrainedSpan[] {
  const extremes: RestrainedSpan[] = [];
  for (const { loading, before: befores, after: afters } of sweeps) {
    const before = befores[index];
    const after = afters[index + 1];
    const [softLeft, stiffLeft] = [left.soft + before.soft, left.stiff + before.stiff];
    const [softRight, stiffRight] = [right.soft + after.soft, right.stiff + after.stiff];
    extremes.push(new RestrainedSpan(span, loading, before, after, softLeft, softRight));
    if (stiffLeft > softLeft) extremes.push(new RestrainedSpan(span, loading, before, after, stiffLeft, softRight));
    if (stiffRight > softRight) extremes.push(new RestrainedSpan(span, loading, before, after, softLeft, stiffRight));
    if (stiffLeft > softLeft && stiffRight > softRight)
      extremes.push(new RestrainedSpan(span, loading, before, after, stiffLeft, stiffRight));
  }
  return extremes;
}

export function greatestOf(
  extremes: RestrainedSpan[],
  left: number,
  right: number,
  dead: number,
  live: number,
): number {
  let greatest = -Infinity;
  for (const extreme of extremes) greatest = Math.max(greatest, extreme.greatest(left, right, dead, live));
  return greatest;
}
