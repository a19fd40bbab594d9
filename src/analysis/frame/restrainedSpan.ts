/**
 * A span between two restraints, each anywhere in a range of stiffness. For given restraints every effect is linear in
 * the span's own load and in theirs, and none is worse between the ends of their ranges. So those are the cases tried.
 */
import type { Line, Loading, Side, Sweep } from "./line";
import type { Span } from "./span";

/** One case and pattern of load, and the hogging that it gives at the centres of the span's supports. */
export interface Pattern {
  loading: Loading;
  /** The factor on the span's own live load. */
  live: number;
  /** At each end: the columns and the spans beyond together, their moment while held, and the span's own moment. */
  ends: { restraint: number; beyond: number; moment: number }[];
}

/** Each end soft or stiff. */
const CORNERS = 4;

export class RestrainedSpan {
  readonly span: Span;
  /** Of the case in hand, which is kept here because a search tries millions. */
  private loading: Loading;
  private before: Side;
  private after: Side;
  private leftRestraint = NaN;
  private rightRestraint = NaN;
  /** The share of the unbalanced moment at one end (second word) that the restraint at an end (first word) takes. */
  private leftLeft = NaN;
  private leftRight = NaN;
  private rightLeft = NaN;
  private rightRight = NaN;

  /** The columns at the support `own`, if that is one of its two, are from `soft` to `stiff` and not as the line has them. */
  constructor(
    private readonly line: Line,
    private readonly index: number,
    private readonly sweeps: Sweep[],
    private readonly own = -1,
    private readonly soft = 0,
    private readonly stiff = 0,
  ) {
    this.span = line.spans[index];
    this.loading = sweeps[0].loading;
    this.before = sweeps[0].before[index];
    this.after = sweeps[0].after[index + 1];
  }

  /** Over all cases, of `left` and `right` times the end moments, plus what each load does on simple supports. */
  greatest(left: number, right: number, dead: number, live: number): number {
    let greatest = -Infinity;
    for (let one = 0; one < CORNERS * this.sweeps.length; one++) {
      if (this.take(one)) greatest = Math.max(greatest, this.inCase(left, right, dead, live));
    }
    return greatest;
  }

  /** The case and pattern that give it. */
  governing(left: number, right: number, dead: number, live: number): Pattern {
    const greatest = this.greatest(left, right, dead, live);
    for (let one = 0; one < CORNERS * this.sweeps.length; one++) {
      if (this.take(one) && this.inCase(left, right, dead, live) === greatest) break;
    }
    const { span, loading, before, after } = this;
    const ofLeft = left * this.leftLeft + right * this.rightLeft;
    const ofRight = left * this.leftRight + right * this.rightRight;
    const factor = live + ofLeft * span.live.fixedLeft + ofRight * span.live.fixedRight > 0 ? loading.on : loading.off;
    const beforeMoment = left > ofLeft ? before.most : before.least;
    const afterMoment = right > ofRight ? after.most : after.least;
    const atLeft = loading.dead * span.dead.fixedLeft + factor * span.live.fixedLeft - beforeMoment;
    const atRight = loading.dead * span.dead.fixedRight + factor * span.live.fixedRight - afterMoment;
    const leftMoment = beforeMoment + this.leftLeft * atLeft + this.leftRight * atRight;
    const rightMoment = afterMoment + this.rightLeft * atLeft + this.rightRight * atRight;
    const ends = [
      { restraint: this.leftRestraint, beyond: beforeMoment, moment: leftMoment },
      { restraint: this.rightRestraint, beyond: afterMoment, moment: rightMoment },
    ];
    return { loading, live: factor, ends };
  }

  /** The greatest hogging and sagging at each of the span's steps. */
  envelope(): { hogging: number[]; sagging: number[] } {
    const hogging = this.span.dead.moments.slice().fill(-Infinity);
    const sagging = hogging.slice();
    for (let one = 0; one < CORNERS * this.sweeps.length; one++) if (this.take(one)) this.widen(hogging, sagging);
    return { hogging, sagging };
  }

  private columnsAt(support: number, stiffest: boolean): number {
    if (support === this.own) return stiffest ? this.stiff : this.soft;
    return stiffest ? this.line.stiffest[support] : this.line.softest[support];
  }

  /** Takes up one case. Returns false where it only repeats another. */
  private take(one: number): boolean {
    const { span, index } = this;
    const sweep = this.sweeps[Math.floor(one / CORNERS)];
    const before = sweep.before[index];
    const after = sweep.after[index + 1];
    const softLeft = this.columnsAt(index, false) + before.soft;
    const softRight = this.columnsAt(index + 1, false) + after.soft;
    const left = one % 2 === 0 ? softLeft : this.columnsAt(index, true) + before.stiff;
    const right = one % CORNERS < 2 ? softRight : this.columnsAt(index + 1, true) + after.stiff;
    if ((one % 2 === 1 && left === softLeft) || (one % CORNERS >= 2 && right === softRight)) return false;
    const flexibility = 1 / ((span.left + left) * (span.right + right) - span.carried * span.carried);
    this.loading = sweep.loading;
    this.before = before;
    this.after = after;
    this.leftRestraint = left;
    this.rightRestraint = right;
    this.leftLeft = left * (span.right + right) * flexibility;
    this.leftRight = left * span.carried * flexibility;
    this.rightLeft = right * span.carried * flexibility;
    this.rightRight = right * (span.left + left) * flexibility;
    return true;
  }

  private inCase(left: number, right: number, dead: number, live: number): number {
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

  /** This is `inCase` both ways at every step, written out because a search lives here. */
  private widen(hogging: number[], sagging: number[]): void {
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
}
