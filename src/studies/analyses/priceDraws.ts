/** Prices drawn from triangular distributions. The prices of one group all stand at the same percentile. */
import type { Prices } from "../../costing/prices";
import type { RawInputs } from "../../inputs/cells";
import { Reader } from "../../inputs/reader";
import type { Remarks } from "../../inputs/source";
import { Random } from "../../search/random";
import type { Request } from "../catalogue";
import { unitPrices } from "./priceItems";
import { MATERIAL_GROUPS, type PriceRange, RANGE_INPUTS, RISK_INPUTS } from "./rangeInputs";

/** Up and down, where no range is given. */
export const DEFAULT_RANGE = 0.15;

export interface RiskPlan extends Remarks {
  ranges: PriceRange[];
  /** None was given. */
  isDefault: boolean;
  /** Those with a range of some width, in an order that the table's rows do not change. */
  groups: string[];
  draws: number;
}

/** Throws InputError. */
export function readRiskPlan(inputs: RawInputs, { units, prices }: Request): RiskPlan {
  const reader = new Reader(inputs, units);
  const { ranges: given, draws } = reader.read({ ...RANGE_INPUTS, ...RISK_INPUTS });
  reader.stopIfFaulty();
  const defaults = unitPrices(prices, units)
    .filter(({ group }) => MATERIAL_GROUPS.includes(group))
    .map((item): PriceRange => {
      const likely = item.priceIn(prices);
      return { item, low: (1 - DEFAULT_RANGE) * likely, likely, high: (1 + DEFAULT_RANGE) * likely };
    });
  const isDefault = given.length === 0;
  const ranges = isDefault ? defaults : given;
  const groups = [...new Set(ranges.filter(({ low, high }) => high > low).map(({ item }) => item.group))].sort();
  return { ranges, isDefault, groups, draws, warnings: reader.warnings, notes: reader.notes };
}

/** The price that this share of all draws falls under. */
export function priceAt({ low, likely, high }: Omit<PriceRange, "item">, share: number): number {
  const width = high - low;
  if (share * width <= likely - low) return low + Math.sqrt(share * width * (likely - low));
  return high - Math.sqrt((1 - share) * width * (high - likely));
}

/** `shares` is by group, from 0 for its lows to 1 for its highs. A group without one keeps its likely prices. */
export function pricesAt({ ranges, groups }: RiskPlan, likely: Prices, shares: (number | undefined)[]): Prices {
  return ranges.reduce((prices, range) => {
    const share = shares[groups.indexOf(range.item.group)];
    return share === undefined ? prices : range.item.apply(prices, priceAt(range, share));
  }, likely);
}

export function drawPrices(plan: RiskPlan, { prices, search }: Request): Prices[] {
  const random = new Random(search.seed);
  const draw = (): number[] => plan.groups.map(() => random.next());
  return Array.from({ length: plan.draws }, () => pricesAt(plan, prices, draw()));
}
