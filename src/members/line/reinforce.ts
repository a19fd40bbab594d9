/** The one designer of continuous members: the cheapest bars that are strong enough, with more where they deflect too much. */
import { FULL } from "../../mechanics/check";
import type { Review } from "../../mechanics/review";
import { choose, type Priced, type Zone } from "./choose";
import type { Sags } from "./deflection";
import { reviewRows } from "./review";

function chooseAll(zones: Zone[], budget: number): Priced | undefined {
  const total = { cost: 0, shortfall: 0 };
  for (const zone of zones) {
    const priced = choose(zone, budget * FULL - total.cost);
    if (!priced) return undefined;
    total.cost += priced.cost;
    total.shortfall += priced.shortfall;
  }
  return total;
}

/**
 * Returns the cost of the bars. It gives up, with undefined, once the review is abandoned or they must cost more than a
 * finite budget. `sagsOf` is called only for bars that are within it.
 */
export function reinforce(zones: Zone[], sagsOf: () => Sags, budget: number, review: Review): number | undefined {
  let priced = chooseAll(zones, budget);
  if (!priced) return undefined;
  const sags = sagsOf();
  while (sags.stiffen(priced.shortfall === 0)) {
    priced = chooseAll(zones, budget);
    if (!priced) return undefined;
  }
  if (review.log || priced.shortfall > 0) reviewRows(zones.flat(), review);
  sags.review(review);
  return review.abandoned ? undefined : priced.cost;
}
