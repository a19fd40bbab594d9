/** The two loops that choose bars: by spacing, as in a slab, and by number, as in a beam. */
import type { Bar } from "../mechanics/bars";

/** One size of bar in one section. An amount is a spacing or a number, and more steel never costs less. */
export interface Trial {
  cost(amount: number): number;
  /** Zero where it passes. Infinity where it fails and the caller has its own last resort. */
  violation(amount: number): number;
}

export interface SpacedTrial extends Trial {
  /** From the widest down. */
  spacings: readonly number[];
  /** None wider is tried. */
  widest?: number;
}

export interface CountedTrial extends Trial {
  fewest: number;
  most: number;
}

/** The cheapest bars that pass or, where none do, those that fail least. A tie goes to the earlier. */
export interface Chosen<Tried> {
  bar: Bar;
  trial: Tried;
  amount: number;
  cost: number;
  violation: number;
}

class Contest<Tried extends Trial> {
  best: Chosen<Tried> | undefined;

  constructor(private readonly margin: number) {}

  /** Returns whether more of this bar could still win. */
  enter(bar: Bar, trial: Tried, amount: number): boolean {
    const { best } = this;
    const cost = trial.cost(amount);
    if (best?.violation === 0 && cost >= best.cost / this.margin) return false;
    const violation = trial.violation(amount);
    if (violation === Infinity) return true;
    if (!best || violation < best.violation || (violation === best.violation && cost < best.cost))
      this.best = { bar, trial, amount, cost, violation };
    return violation > 0;
  }
}

/** A later bar wins only if it is cheaper by the factor `margin`. */
export function cheapestSpaced<Tried extends SpacedTrial>(
  bars: readonly Bar[],
  trialOf: (bar: Bar) => Tried,
  margin = 1,
): Chosen<Tried> | undefined {
  const contest = new Contest<Tried>(margin);
  for (const bar of bars) {
    const trial = trialOf(bar);
    const { spacings, widest = Infinity } = trial;
    for (const spacing of spacings) if (spacing <= widest && !contest.enter(bar, trial, spacing)) break;
  }
  return contest.best;
}

export function cheapestCounted<Tried extends CountedTrial>(
  bars: readonly Bar[],
  trialOf: (bar: Bar) => Tried,
): Chosen<Tried> | undefined {
  const contest = new Contest<Tried>(1);
  for (const bar of bars) {
    const trial = trialOf(bar);
    for (let count = trial.fewest; count <= trial.most; count++) if (!contest.enter(bar, trial, count)) break;
  }
  return contest.best;
}

/** The violation of a trial that only passes or fails. */
export function unless(passes: boolean): number {
  return passes ? 0 : Infinity;
}

/** For trials whose violations are all finite, of which one always wins. */
export function surely<Tried>(chosen: Chosen<Tried> | undefined): Chosen<Tried> {
  if (!chosen) throw new Error("At least one bar is always on offer.");
  return chosen;
}
