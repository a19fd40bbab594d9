/** A price that was never replaced, beside others that were, is likely to be in another currency or of another year. */
import type { Prices } from "../costing/prices";
import type { Units } from "../mechanics/units";
import { namesOf, unitPrices } from "./analyses/priceItems";

/** Converting a workbook's units leaves its prices this close. */
const SAME = 1e-9;
/** One price may agree with an example's by chance. */
const FEWEST_OF_EXAMPLE = 2;

export interface Supplied {
  /** Of new workbooks. */
  starters: Prices[];
  examples: Prices[];
}

export function placeholderWarnings(prices: Prices, { starters, examples }: Supplied, units: Units): string[] {
  const items = unitPrices(prices, units);
  const agreeing = (other: Prices): typeof items =>
    items.filter((item) => Math.abs(item.priceIn(other) / item.priceIn(prices) - 1) < SAME);
  const ofExamples = examples.map(agreeing).filter(({ length }) => length >= FEWEST_OF_EXAMPLE);
  const supplied = new Set([...starters.map(agreeing), ...ofExamples].flat());
  const unchanged = items.filter((item) => supplied.has(item));
  if (unchanged.length === 0 || unchanged.length === items.length) return [];
  return [
    `Some prices have been changed, but these are still the placeholders that Slabwise supplied: ${namesOf(unchanged)}. Replace them, or clear those that you do not use.`,
  ];
}
