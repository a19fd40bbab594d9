/** The lower bound on the cost of any system's floors whose sizes lie in a range. docs/performance.md says why it holds. */
import { type Review, violationOf } from "../mechanics/review";
import { sum } from "../mechanics/steps";
import { costOf, type Rates, type Takeoff } from "../mechanics/takeoff";
import type { Grid } from "../model/grid";
import type { FloorPlan } from "../model/sizes";
import type { BarMemory } from "./barMemory";

/** Some of a floor's bars, such as those of its slab or of its girders. `low` has the least of each size. */
export interface Part<Sizes> {
  /** The cost of the lightest bars that are legal. */
  lightest?(low: FloorPlan<Sizes>, high: Sizes): number;
  /** What the least moments add to that in the largest sections. Infinity where no bars are enough. */
  added?(low: FloorPlan<Sizes>, high: Sizes): number;
  /** Its real bars, which count once the sizes that they depend on are fixed. */
  memory?: BarMemory<Sizes>;
}

/** What a system tells the bound. */
export interface Outline<Sizes> {
  /** Concrete, formwork and height, as its design measures them. */
  measure(grid: Grid, sizes: Sizes): Takeoff;
  /** The sizes with which some quantity falls. Each quantity is least at one end of each one's range. */
  trading: readonly (keyof Sizes)[];
  /** Whether their whole cost is too, at any prices. That gives a closer bound. */
  tradesEvenly: boolean;
  /** Checks that every floor in the range fails if its stoutest does, under the load of its lightest. */
  checkStoutest?(low: FloorPlan<Sizes>, high: Sizes, review: Review): void;
  parts: Part<Sizes>[];
}

function leastOfEach(shells: Takeoff[]): Takeoff {
  const least = (amount: (shell: Takeoff) => number): number => Math.min(...shells.map(amount));
  return {
    concrete: [{ element: "slab", volume: least(({ concrete }) => sum(concrete, ({ volume }) => volume)) }],
    formwork: shells[0].formwork.map((item, at) => ({ ...item, area: least(({ formwork }) => formwork[at].area) })),
    bars: [],
    height: least(({ height }) => height ?? 0),
  };
}

function leastShellCost<Sizes>(outline: Outline<Sizes>, rates: Rates, low: FloorPlan<Sizes>, high: Sizes): number {
  const { grade, grid } = low;
  const corners = [low.sizes];
  for (const name of outline.trading) {
    if (low.sizes[name] !== high[name]) corners.push(...corners.map((sizes) => ({ ...sizes, [name]: high[name] })));
  }
  const shells = corners.map((sizes) => outline.measure(grid, sizes));
  if (shells.length > 1 && !outline.tradesEvenly) return costOf(leastOfEach(shells), grade, rates);
  return shells.reduce((least, shell) => Math.min(least, costOf(shell, grade, rates)), Infinity);
}

/** No feasible floor from `low` to `high` costs less. The quick terms come first, as none is added once over budget. */
export function leastFloorCost<Sizes>(
  outline: Outline<Sizes>,
  rates: Rates,
  low: FloorPlan<Sizes>,
  high: Sizes,
  budget: number,
): number {
  const { parts, checkStoutest } = outline;
  const shell = leastShellCost(outline, rates, low, high);
  if (shell > budget) return shell;
  const costs = parts.map((part) => part.lightest?.(low, high) ?? 0);
  let total = shell + sum(costs, (cost) => cost);
  const open = (): boolean => total <= budget && total < Infinity;
  const raise = (part: number, by: number): void => {
    costs[part] += by;
    total += by;
  };
  if (open() && checkStoutest && violationOf((review) => checkStoutest(low, high, review), true) > 0) return Infinity;
  parts.forEach(({ added }, part) => {
    if (open() && added) raise(part, added(low, high));
  });
  parts.forEach(({ memory }, part) => {
    if (!open() || !memory?.settled(low.sizes, high)) return;
    const { cost, violation } = memory.of(low);
    raise(part, violation > 0 ? Infinity : cost - costs[part]);
  });
  return total;
}
