/** What a continuous line puts on each of its supports. */
import { type Beside, type Line, type Loading, type Side, sidesAt, sweep, type Sweep } from "./line";
import { restrainedBeside, SIDES, spanBeside } from "./lineAnalysis";
import { type Cases, integral } from "./loads";

const DEAD: Loading = { dead: 1, on: 0, off: 0 };
const LIVE: Loading = { dead: 0, on: 1, off: 1 };
const PATTERNED_LIVE: Loading = { dead: 0, on: 1, off: 0 };

/** Factored. It is positive where the span after the support hogs more than that before it. */
export interface Unbalanced {
  least: number;
  most: number;
  /** With live load everywhere. */
  steady: number;
}

/** The columns take their share of the difference between the two sides. */
function unbalanced(difference: number, before: Side, after: Side, columns: number, greatest: boolean): number {
  const spans = difference > 0 === greatest ? before.soft + after.soft : before.stiff + after.stiff;
  return (difference * columns) / (columns + spans);
}

export class Reactions {
  /** Forces are those with the narrowest columns at the other supports. */
  private readonly narrowest: Line;
  private underDead: Sweep[] | undefined;
  private underLive: Sweep[] | undefined;
  private patterned: Sweep[] | undefined;
  private factored: Sweep[] | undefined;

  /** The first of the loadings has both dead and live load. */
  constructor(
    private readonly line: Line,
    private readonly loadings: Loading[],
  ) {
    this.narrowest = { spans: line.spans, overhangs: line.overhangs, softest: line.softest, stiffest: line.softest };
  }

  private get dead(): Sweep[] {
    return (this.underDead ??= [sweep(this.narrowest, DEAD)]);
  }

  private get live(): Sweep[] {
    return (this.underLive ??= [sweep(this.narrowest, LIVE)]);
  }

  /** Were the line cut at every support, and its overhangs only hung on theirs. */
  simple(support: number): Cases<number> {
    const { spans, overhangs } = this.line;
    const of = (load: keyof Cases<unknown>): number => {
      const before =
        support > 0 ? spans[support - 1][load].right : integral(overhangs[0][load], overhangs[0].length, 0);
      const isLast = support === spans.length;
      return before + (isLast ? integral(overhangs[1][load], overhangs[1].length, 0) : spans[support][load].left);
    };
    return { dead: of("dead"), live: of("live") };
  }

  /** With live load everywhere, and columns of this stiffness at the support itself. */
  force(support: number, columns: number): Cases<number> {
    return { dead: this.extreme(this.dead, support, columns, 1), live: this.extreme(this.live, support, columns, 1) };
  }

  /** From live load alone, in its worst pattern: the greatest for a `sign` of 1, and the least for -1. */
  patternedLive(support: number, columns: number, sign: number): number {
    return this.extreme((this.patterned ??= [sweep(this.narrowest, PATTERNED_LIVE)]), support, columns, sign);
  }

  /** Into columns of this stiffness, whatever those at the other supports. */
  moment(support: number, columns: number, beside?: Beside): Unbalanced {
    this.factored ??= this.loadings.map((loading) => sweep(this.line, loading));
    let [least, most] = [Infinity, -Infinity];
    for (const sides of this.factored) {
      const [before, after] = sidesAt(this.line, sides, support, beside);
      least = Math.min(least, unbalanced(after.least - before.most, before, after, columns, false));
      most = Math.max(most, unbalanced(after.most - before.least, before, after, columns, true));
    }
    const under = ([sides]: Sweep[]): number => {
      const [before, after] = sidesAt(this.narrowest, sides, support, beside);
      return unbalanced(after.most - before.most, before, after, columns, true);
    };
    const [{ dead, on }] = this.loadings;
    return { least, most, steady: dead * under(this.dead) + on * under(this.live) };
  }

  private extreme(sweeps: Sweep[], support: number, columns: number, sign: number): number {
    const { narrowest: line } = this;
    let total = 0;
    for (const side of SIDES) {
      const span = spanBeside(line, support, side);
      if (span) {
        const slope = ((2 * side - 1) * sign) / span.length;
        const [dead, live] = side === 1 ? [span.dead.left, span.live.left] : [span.dead.right, span.live.right];
        const restrained = restrainedBeside(line, sweeps, support, side, columns);
        total += sign * restrained.greatest(slope, -slope, sign * dead, sign * live);
      } else {
        const [{ loading }] = sweeps;
        const { length, dead, live } = line.overhangs[side];
        total +=
          loading.dead * integral(dead, length, 0) + (sign > 0 ? loading.on : loading.off) * integral(live, length, 0);
      }
    }
    return total;
  }
}
