/** The topping's mesh: for shrinkage, and for the span between ribs. */
import { checkSpacing, lapLength, mostSlabSpacing } from "../../codes/aci318/detailing";
import { checkFlexure, leastSlabSteel, requiredSteel } from "../../codes/aci318/flexure";
import { factored } from "../../codes/aci318/loads";
import { lengthOf } from "../../codes/aci318/parameters";
import type { Bar } from "../../mechanics/bars";
import type { Review } from "../../mechanics/review";
import { floor } from "../../mechanics/steps";
import { type BarRun, spacedRun } from "../../mechanics/takeoff";
import { cheapestSpaced, unless } from "../../members/barChoice";
import { lapped } from "../../members/basis";
import { overhangOf } from "./measure";
import type { WaffleBasis, WafflePlan } from "./model";

/** At mid-depth, over the whole floor. */
export function designTopping(basis: WaffleBasis, { grade, grid, sizes }: WafflePlan, review: Review): BarRun[] {
  const { code, loads, rates } = basis;
  const { toppingThickness: t } = sizes;
  const edges = 2 * overhangOf(basis, sizes);
  const { log } = review;
  const [b, step, d] = [lengthOf(code, 12, 1000), lengthOf(code, 1, 25), t / 2];
  const wu = factored(code, basis.unitWeight * t + loads.finishes + loads.partitions, loads.live);
  const Ln = sizes.ribSpacing - sizes.ribWidth;
  const Mu = (wu * b * Ln * Ln) / 12;
  log?.open("Slab", "Topping");
  log?.step("Moment, as if it spanned one way", "Mu = wu*b*Ln^2/12", { Mu, wu, b, Ln }, "Statics");
  const least = leastSlabSteel(code, b, t, log);
  const needed = Math.max(least, requiredSteel(code, Mu, b, d, grade));
  const most = mostSlabSpacing(code, "shrinkage", t);
  const { topping } = basis.bars;
  const closest = 3 * step;
  const widestOf = (bar: Bar): number => floor(Math.min(most, (bar.area * b) / needed) / step) * step;
  const best = cheapestSpaced(topping, (bar) => ({
    spacings: [widestOf(bar)],
    cost: (spacing) => rates.bar(bar, false) / spacing,
    violation: (spacing) => unless(spacing >= closest),
  }));
  const [bar, spacing] = best ? [best.bar, best.amount] : [topping[topping.length - 1], closest];
  const As = (bar.area * b) / spacing;
  log?.step(`${bar.name} bars both ways`, "As = Ab*b/s", { As, Ab: bar.area, b, s: spacing }, "Geometry");
  checkFlexure(code, { b, h: t, d, As }, Mu, least, grade, review);
  checkSpacing(code, bar, spacing, most, review);
  return [
    [grid.x, grid.y],
    [grid.y, grid.x],
  ].map(([along, across]) => {
    const length = lapped(along.length + edges, lapLength(code, bar.diameter, grade), basis.stockLength);
    const name = { element: "slab", member: "Topping", mark: `mesh along ${along.name}` } as const;
    const run = spacedRun(name, { bar, spacing }, across.length + edges, length);
    const past = edges / 2 - basis.cover;
    if (log) run.placed = { along: along.name, face: "top", inset: d, extents: [[-past, along.length + past]] };
    return run;
  });
}
