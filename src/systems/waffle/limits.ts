/** The sizes that the code and the method allow. */
import { clearSpan, columnStripWidth } from "../../codes/aci318/flatSlab";
import { checkJoistLimits, leastRibWidth, leastTopping, mostClearSpacing } from "../../codes/aci318/joists";
import { LEAST_THICKNESS, leastFlatThickness } from "../../codes/aci318/thickness";
import { rule } from "../../mechanics/check";
import type { Log, Review } from "../../mechanics/review";
import type { Grid } from "../../model/grid";
import { equivalentThickness } from "./measure";
import type { WaffleBasis, WafflePlan, WaffleSizeName, WaffleSizes } from "./model";

const SOLID_LEAST = rule("solid round the column's critical section", "Geometry", "size");
const SOLID_MOST = rule("solid within the column strip", "Geometry", "size");

/** In an order in which each one's limits depend on those before it. */
export const WAFFLE_SIZES: readonly WaffleSizeName[] = [
  "columnWidth",
  "slabThickness",
  "toppingThickness",
  "ribWidth",
  "ribSpacing",
  "solidWidth",
];

export function leastEquivalentThickness({ code }: WaffleBasis, grid: Grid, columnWidth: number, log?: Log): number {
  return leastFlatThickness(code, clearSpan(grid.long, columnWidth), true, false, log);
}

/** No feasible floor has a size outside these, given the sizes before it. */
export function waffleLimits(
  basis: WaffleBasis,
  name: WaffleSizeName,
  grid: Grid,
  sizes: WaffleSizes,
): { least: number; most: number } {
  const { code } = basis;
  const { slabThickness: h, toppingThickness: t, ribWidth, columnWidth } = sizes;
  const strip = columnStripWidth(grid.long, grid.short);
  switch (name) {
    case "columnWidth":
      return { least: 0, most: strip };
    case "slabThickness":
      return { least: leastEquivalentThickness(basis, grid, columnWidth), most: Infinity };
    case "toppingThickness":
      return { least: Math.max(leastTopping(code, 0), 2 * (basis.cover + basis.bars.main[0].diameter)), most: h };
    case "ribWidth":
      return { least: leastRibWidth(code, h - t), most: Infinity };
    case "ribSpacing":
      return { least: ribWidth, most: ribWidth + Math.min(mostClearSpacing(code), 12 * t) };
    case "solidWidth":
      return { least: columnWidth + h, most: strip };
  }
}

const TOPPING_MOST = rule("topping within the overall depth", "Geometry", "size");
const RIB_MOST = rule("rib width within the spacing", "Geometry", "size");

export function checkWaffleSizes(basis: WaffleBasis, { grid, sizes }: WafflePlan, review: Review): void {
  const { slabThickness: h, toppingThickness: t, ribWidth: bw, ribSpacing: s, solidWidth } = sizes;
  checkJoistLimits(basis.code, { h, t, bw, s }, review);
  review.check(TOPPING_MOST, t, h);
  review.check(RIB_MOST, bw, s);
  const { least, most } = waffleLimits(basis, "solidWidth", grid, sizes);
  review.check(SOLID_LEAST, least, solidWidth);
  review.check(SOLID_MOST, solidWidth, most);
  const needed = leastEquivalentThickness(basis, grid, sizes.columnWidth, review.log);
  review.check(LEAST_THICKNESS, needed, equivalentThickness(sizes, review.log));
}
