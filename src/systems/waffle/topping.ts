/** The topping's mesh: for shrinkage, and for the span between ribs. */
import { checkSpacing, mostSlabSpacing } from "../../codes/aci318/detailing";
import { checkFlexure, leastSlabSteel, requiredSteel } from "../../codes/aci318/flexure";
import { factored } from "../../codes/aci318/loads";
import { lengthOf } from "../../codes/aci318/parameters";
import type { Review } from "../../mechanics/review";
import { floor } from "../../mechanics/steps";
import type { BarRun } from "../../mechanics/takeoff";
import { lapped } from "./barRuns";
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
  const meshes = basis.bars.topping.map((bar) => {
    const widest = floor(Math.min(most, (bar.area * b) / needed) / step) * step;
    const spacing = Math.max(widest, 3 * step);
    return { bar, spacing, cost: widest < spacing ? Infinity : rates.bar(bar, false) / spacing };
  });
  const { bar, spacing } = meshes.reduce((best, mesh) =>
    mesh.cost < best.cost || best.cost === Infinity ? mesh : best,
  );
  const As = (bar.area * b) / spacing;
  log?.step(`${bar.name} bars both ways`, "As = Ab*b/s", { As, Ab: bar.area, b, s: spacing }, "Geometry");
  checkFlexure(code, { b, h: t, d, As }, Mu, least, grade, review);
  checkSpacing(code, bar, spacing, most, review);
  return [
    [grid.x, grid.y],
    [grid.y, grid.x],
  ].map(([along, across]) => ({
    element: "slab",
    member: "Topping",
    mark: `mesh along ${along.name}`,
    bar,
    link: false,
    abreast: 0,
    spacing,
    count: (across.length + edges) / spacing,
    length: lapped(basis, bar, grade, along.length + edges),
  }));
}
