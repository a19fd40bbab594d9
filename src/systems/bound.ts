/** The lower bound on the cost of any system's floors whose sizes lie in a range. docs/performance.md says why it holds. */
import { type Review, violationOf } from "../mechanics/review";
import { sum } from "../mechanics/steps";
import { costOf, type Rates, type Takeoff } from "../mechanics/takeoff";
import type { ColumnKind } from "../model/columns";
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
  measure(grid: Grid, sizes: Sizes, columns?: ColumnKind): Takeoff;
  /** The sizes with which some quantity falls. Each quantity is least at one end of each one's range. */
  trading: readonly (keyof Sizes)[];
  /** Whether their whole cost is too, at any prices. That gives a closer bound. */
  tradesEvenly: boolean;
  /** Quick checks that every floor in the range fails if its stoutest does. */
  checkStoutest?(low: FloorPlan<Sizes>, high: Sizes, review: Review): void;
  parts: Part<Sizes>[];
  /** Slow checks of the same kind. It gives the least sizes that may pass them, or undefined where none can. */
  narrowed?(low: FloorPlan<Sizes>, high: Sizes): Sizes | undefined;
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
  const shells = corners.map((sizes) => outline.measure(grid, sizes, low.columns));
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
  const lightest = parts.map((part) => part.lightest?.(low, high) ?? 0);
  const open = (cost: number): boolean => cost <= budget && cost < Infinity;
  let total = shell + sum(lightest, (cost) => cost);
  if (open(total) && checkStoutest && violationOf((review) => checkStoutest(low, high, review)) > 0) return Infinity;
  const added: number[] = [];
  for (const part of parts) {
    if (!open(total)) return total;
    added.push(part.added?.(low, high) ?? 0);
    total += added[added.length - 1];
  }
  for (let at = 0; at < parts.length && open(total); at++) {
    const { memory } = parts[at];
    if (!memory?.settled(low.sizes, high)) continue;
    const { cost, violation } = memory.of(low);
    total += violation > 0 ? Infinity : cost - lightest[at] - added[at];
  }
  if (!open(total) || !outline.narrowed) return total;
  const sizes = outline.narrowed(low, high);
  if (!sizes) return Infinity;
  if (sizes === low.sizes || budget === Infinity) return total;
  return Math.max(total, leastFloorCost(outline, rates, { ...low, sizes }, high, budget));
}
