/** The cheapest hoops of a member: one size, closer at its ends. */

import type { Bar } from "../../mechanics/bars";
import { Review } from "../../mechanics/review";
import type { BarRun, Element } from "../../mechanics/takeoff";
import type { Entry } from "../../members/basis";
import type { FrameBasis } from "./basis";

export interface Hoops {
  bar: Bar;
  endSpacing: number;
  midSpacing: number;
}

export interface HoopDemand {
  /** Of both ends together, and of the rest. */
  endLength: number;
  midLength: number;
  cutLength(bar: Bar): number;
  /** Closer hoops never do worse. */
  check(bar: Bar, spacing: number, atEnd: boolean, review: Review): void;
}

function passesAt(demand: HoopDemand, bar: Bar, spacing: number, atEnd: boolean): boolean {
  const trial = new Review();
  demand.check(bar, spacing, atEnd, trial);
  return trial.violation === 0;
}

/** The index of the widest spacing that passes, or their number where none does. */
function widest(demand: HoopDemand, bar: Bar, spacings: number[], atEnd: boolean): number {
  let [low, high] = [0, spacings.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passesAt(demand, bar, spacings[middle], atEnd)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** An entered spacing is that at the ends. Where nothing passes, the largest hoops at the closest spacing. */
export function chooseHoops(basis: FrameBasis, demand: HoopDemand, entry?: Entry): Hoops {
  const { spacings, rates } = basis;
  const endSpacings = entry?.spacing ? [entry.spacing] : spacings;
  const bars = entry?.bar ? [entry.bar] : basis.bars.link;
  let best: { hoops: Hoops; cost: number } | undefined;
  for (const bar of bars) {
    const end = endSpacings[widest(demand, bar, endSpacings, true)];
    const middle = spacings[widest(demand, bar, spacings, false)];
    if (!(end && middle) && (best || bar !== bars[bars.length - 1])) continue;
    const endSpacing = end ?? endSpacings[endSpacings.length - 1];
    const midSpacing = middle ?? spacings[spacings.length - 1];
    const count = demand.endLength / endSpacing + demand.midLength / midSpacing;
    const cost = count * demand.cutLength(bar) * rates.bar(bar, true);
    if (!best || cost < best.cost) best = { hoops: { bar, endSpacing, midSpacing }, cost };
  }
  if (!best) throw new Error("There is always a hoop on offer.");
  return best.hoops;
}

export function hoopRuns(
  { bar, endSpacing, midSpacing }: Hoops,
  demand: HoopDemand,
  element: Element,
  member: string,
): BarRun[] {
  const run = (mark: string, spacing: number, over: number): BarRun => ({
    element,
    member,
    mark,
    bar,
    link: true,
    abreast: 0,
    spacing,
    count: over / spacing,
    length: demand.cutLength(bar),
  });
  const runs = [
    run("hoops at the ends", endSpacing, demand.endLength),
    run("hoops between", midSpacing, demand.midLength),
  ];
  return runs.filter(({ count }) => count > 0);
}
