/** A lower bound on the cost of every feasible floor in a range of sizes. */
import { clearSpan } from "../../codes/aci318/directDesign";
import { mostClearSpacing } from "../../codes/aci318/joists";
import { FULL } from "../../mechanics/check";
import { type Position, POSITIONS } from "../../mechanics/punchingSection";
import { Review } from "../../mechanics/review";
import { costOf } from "../../mechanics/takeoff";
import { type Axis, longThenShort } from "../../model/grid";
import { mostTopSteel } from "./flexure";
import { checkColumnPunching, framingReach } from "./joints";
import { leastEquivalentThickness } from "./limits";
import { equivalentThickness, measureWaffle, waffleLoads } from "./measure";
import type { Direction, WaffleBasis, WafflePlan, WaffleSizes } from "./model";
import { checkRibShear, ribSteel } from "./shear";
import { leastMeshCost, leastSteelCost, type Range } from "./steelBound";
import { analyseDirection } from "./strips";

const INTERIOR = ["interior"] as const;
/** mm, in the width of a head or band. */
const CLOSE_ENOUGH = 100;

/** The sizes in the range that weigh least, and those that put most concrete in the ribs. */
function extremes(
  { code }: WaffleBasis,
  low: WaffleSizes,
  high: WaffleSizes,
): { light: WaffleSizes; stout: WaffleSizes } {
  const ribSpacing = Math.max(low.ribWidth, Math.min(high.ribSpacing, low.ribWidth + mostClearSpacing(code)));
  return {
    light: { ...low, ribSpacing, toppingThickness: Math.min(low.toppingThickness, low.slabThickness) },
    stout: {
      ...high,
      ribSpacing: Math.max(low.ribSpacing, high.ribWidth),
      toppingThickness: Math.min(high.toppingThickness, high.slabThickness),
    },
  };
}

/** Cost is linear in the topping and the ribbed area, and rising or concave in the void's share of the spacing. */
function leastCarcass(
  basis: WaffleBasis,
  { grade, grid, sizes: low }: WafflePlan,
  high: WaffleSizes,
  solidShares: number[],
): number {
  const ends = (one: number, other: number): number[] => (one === other ? [one] : [one, other]);
  const sizes = { ...low, ribSpacing: high.ribSpacing };
  let least = Infinity;
  for (const topping of ends(low.toppingThickness, high.toppingThickness)) {
    for (const share of ends(solidShares[0], solidShares[1])) {
      for (const solidWidth of ends(low.solidWidth, high.solidWidth)) {
        sizes.toppingThickness = Math.min(topping, low.slabThickness);
        sizes.ribWidth = share * high.ribSpacing;
        sizes.solidWidth = solidWidth;
        least = Math.min(least, costOf(measureWaffle(basis, grid, sizes), grade, basis.rates));
      }
    }
  }
  return least;
}

/** Whether the lightest floor's load is too much for the stoutest ribs, beside heads or bands of a given width. */
function shearTest(
  basis: WaffleBasis,
  { low, high, light, stout, loads, directions }: Range,
): (solidWidth: number) => boolean {
  const { grade, grid } = low;
  // 318-19's shear strength rises with the steel, which is greatest under the heaviest load, on the widest spacing,
  // over the longest clear span and beside the widest overhang.
  const gain = (span: number): number => clearSpan(span, light.columnWidth) / clearSpan(span, high.columnWidth);
  const longer = Math.max(gain(grid.long), gain(grid.short)) ** 2;
  const wider = (high.ribSpacing / light.ribSpacing) * (1 + (high.columnWidth - light.columnWidth) / 2 / grid.short);
  const heavier = (waffleLoads(basis, grid, stout).wu / loads.wu) * wider * longer;
  const steel = ribSteel(directions, ({ kind }, { Mu }) =>
    basis.code.edition === "318-19" ? mostTopSteel(basis, low, high, kind, heavier * Mu) : Infinity,
  );
  const reach = framingReach(high.ribSpacing, light.ribWidth);
  // An outer head's load and ribs both grow with the column.
  const positions = light.columnWidth === stout.columnWidth ? POSITIONS : INTERIOR;
  const plan = { grade, grid, sizes: { ...stout } };
  return (solidWidth) => {
    const review = new Review(undefined, true);
    plan.sizes.solidWidth = solidWidth;
    checkRibShear(basis, plan, loads.wu, steel, reach, review, positions);
    return review.violation > 0;
  };
}

/** Judged once depth and column are known. Where columns may be wider, only one position need have the narrowest. */
function mustPunch(basis: WaffleBasis, { low: { grade, grid }, light, stout, loads }: Range): boolean {
  if (light.slabThickness < stout.slabThickness || light.columnWidth < stout.columnWidth) return false;
  const punches = (position: Position): boolean => {
    const joint = new Review();
    checkColumnPunching(basis, { grade, grid, sizes: stout }, loads, position, stout.columnWidth, joint);
    return joint.violation > 0;
  };
  return basis.widerColumns ? POSITIONS.every(punches) : POSITIONS.some(punches);
}

/** The widest that is found to fail, between one that does and one that does not. */
function widestFailing(fails: (width: number) => boolean, failing: number, passing: number): number {
  if (passing - failing <= CLOSE_ENOUGH) return failing;
  const middle = (failing + passing) / 2;
  return fails(middle) ? widestFailing(fails, middle, passing) : widestFailing(fails, failing, middle);
}

export function leastWaffleCost(basis: WaffleBasis, low: WafflePlan, high: WaffleSizes, budget: number): number {
  const { grid } = low;
  const { light, stout } = extremes(basis, low.sizes, high);
  if (leastEquivalentThickness(basis, grid, stout.columnWidth) > equivalentThickness(stout) * FULL) return Infinity;
  const solidShares = [light.ribWidth / light.ribSpacing, stout.ribWidth / stout.ribSpacing];
  const carcass = leastCarcass(basis, low, high, solidShares) + leastMeshCost(basis, grid, light);
  if (carcass > budget) return carcass;
  const loads = waffleLoads(basis, grid, light);
  const fewestRibs = { ...high, ribSpacing: light.ribSpacing };
  const analyse = (along: Axis, across: Axis): Direction =>
    analyseDirection(basis, fewestRibs, along, across, loads.wu, light.columnWidth / 2);
  const [long, short] = longThenShort(grid);
  const range = { low, high, light, stout, loads, directions: [analyse(long, short), analyse(short, long)] };
  const cost = carcass + leastSteelCost(basis, range);
  if (cost > budget || cost === Infinity) return cost;
  const failsInShear = shearTest(basis, range);
  if (failsInShear(high.solidWidth) || mustPunch(basis, range)) return Infinity;
  const narrowest = low.sizes.solidWidth;
  if (budget === Infinity || high.solidWidth - narrowest <= CLOSE_ENOUGH || !failsInShear(narrowest + CLOSE_ENOUGH))
    return cost;
  // Narrow heads or bands are the cheap ones, so ruling them out raises the bound.
  const solidWidth = widestFailing(failsInShear, narrowest + CLOSE_ENOUGH, high.solidWidth);
  return Math.max(cost, leastWaffleCost(basis, { ...low, sizes: { ...low.sizes, solidWidth } }, high, budget));
}
