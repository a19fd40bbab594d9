/** The cheapest bars for one group through all bands, where neither their size nor their number may grow upward. */

import type { Bar } from "../../mechanics/bars";
import { rule } from "../../mechanics/check";
import type { Review } from "../../mechanics/review";

export interface Rated<Member> {
  member: Member;
  cost: number;
  violation: number;
}

/** `above` is absent in the top band. It gives the fewest bars of this size that pass and are no fewer than above. */
export type Reinforce<Member> = (band: number, bar: Bar, above?: Member) => Rated<Member>;

interface Stack<Member> {
  /** From the lowest band so far up. */
  members: Member[];
  diameter: number;
  cost: number;
  violation: number;
}

function better<Member>(one: Stack<Member>, other: Stack<Member>): Stack<Member> {
  return (other.violation - one.violation || other.cost - one.cost) < 0 ? other : one;
}

/** From the top down, it keeps the best stack that ends in each size of bar. Returns members from the ground up. */
export function cheapestStack<Member>(barsByBand: Bar[][], reinforce: Reinforce<Member>): Member[] {
  let stacks: Stack<Member>[] = [{ members: [], diameter: 0, cost: 0, violation: 0 }];
  for (let band = barsByBand.length - 1; band >= 0; band--) {
    const bars = barsByBand[band];
    const leastViolation = Math.min(...stacks.map(({ violation }) => violation));
    const best = stacks.filter(({ violation }) => violation === leastViolation);
    const extend = (bar: Bar, uppers: Stack<Member>[]): Stack<Member> =>
      uppers
        .map(({ members, cost, violation }): Stack<Member> => {
          const next = reinforce(band, bar, members[0]);
          const totals = { cost: cost + next.cost, violation: violation + next.violation };
          return { members: [next.member, ...members], diameter: bar.diameter, ...totals };
        })
        .reduce(better);
    const allowed = bars.flatMap((bar) => {
      const uppers = best.filter(({ diameter }) => diameter <= bar.diameter);
      return uppers.length > 0 ? [extend(bar, uppers)] : [];
    });
    // Entered bars may leave no way to keep the rule. Its check then fails.
    stacks = allowed.length > 0 ? allowed : [extend(bars[bars.length - 1], stacks)];
  }
  return stacks.reduce(better).members;
}

const SOURCE = "Rules of construction";
const SIZE_GROWS = rule("no larger above", SOURCE, "size");
const SIZE_STEP = rule("step to the size above", SOURCE, "size");
const BAR_GROWS = rule("no larger bars above", SOURCE, "size");
const COUNT_GROWS = rule("no more bars above", SOURCE, "count");
export const BEAM_WIDTH = rule("beam no wider than its columns", SOURCE, "size");

export function checkSizeAbove(size: number, above: number, mostStep: number, review: Review): void {
  review.check(SIZE_GROWS, above, size);
  review.check(SIZE_STEP, size - above, mostStep);
}

export function checkBarsAbove(bar: Bar, count: number, above: { bar: Bar; count: number }, review: Review): void {
  review.check(BAR_GROWS, above.bar.diameter, bar.diameter);
  review.check(COUNT_GROWS, above.count, count);
}
