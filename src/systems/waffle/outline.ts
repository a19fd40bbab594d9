/** A waffle as the bound sees it. */
import { leastGap } from "../../codes/aci318/detailing";
import { leastSlabSteel } from "../../codes/aci318/flexure";
import { mostClearSpacing } from "../../codes/aci318/joists";
import { leastStirrups } from "../../codes/aci318/shear";
import { LEAST_THICKNESS } from "../../codes/aci318/thickness";
import type { Bar } from "../../mechanics/bars";
import { type Position, POSITIONS } from "../../mechanics/punchingSection";
import { violationOf } from "../../mechanics/review";
import { LINK_HOOK } from "../../members/basis";
import { cheapest, leastAddedCost } from "../../members/leastBars";
import { type Grid, longThenShort } from "../../model/grid";
import type { Outline, Part } from "../bound";
import { withEnds } from "./barRuns";
import { leastSteel, mostTopSteel, shapeOf } from "./flexure";
import { checkColumnPunching, framingReach } from "./joints";
import { leastEquivalentThickness } from "./limits";
import { equivalentThickness, measureWaffle, overhangOf, waffleLoads } from "./measure";
import type { Direction, Strip, WaffleBasis, WaffleLoads, WafflePlan, WaffleSizes } from "./model";
import { bandShear, checkRibShear, ribSteel, stirrupsFor } from "./shear";
import { analyseDirection } from "./strips";

const INTERIOR = ["interior"] as const;
/** mm, in the width of a head or band. */
const CLOSE_ENOUGH = 100;

/** A range of sizes, with those in it that weigh least and those that put most concrete in the ribs. */
interface Range {
  low: WafflePlan;
  high: WaffleSizes;
  light: WaffleSizes;
  stout: WaffleSizes;
}

/** Written out in full, as spreading would take a tenth of a search's time. */
function withRibsAt(sizes: WaffleSizes, ribSpacing: number): WaffleSizes {
  const { slabThickness, columnWidth, ribWidth, solidWidth } = sizes;
  const toppingThickness = Math.min(sizes.toppingThickness, slabThickness);
  return { slabThickness, columnWidth, toppingThickness, ribWidth, ribSpacing, solidWidth };
}

function rangeOf({ code }: WaffleBasis, low: WafflePlan, high: WaffleSizes): Range {
  const { ribWidth, ribSpacing } = low.sizes;
  const light = withRibsAt(low.sizes, Math.max(ribWidth, Math.min(high.ribSpacing, ribWidth + mostClearSpacing(code))));
  return { low, high, light, stout: withRibsAt(high, Math.max(ribSpacing, high.ribWidth)) };
}

function analyse(basis: WaffleBasis, grid: Grid, sizes: WaffleSizes, wu: number, columnWidth: number): Direction[] {
  const axes = longThenShort(grid);
  return axes.map((along, layer) => analyseDirection(basis, sizes, along, axes[1 - layer], wu, columnWidth / 2));
}

/** Judged once depth and column are fixed. Where columns may be wider, only one position need have the narrowest. */
function mustPunch(basis: WaffleBasis, plan: WafflePlan, light: WaffleSizes, loads: WaffleLoads): boolean {
  const { slabThickness, columnWidth } = plan.sizes;
  if (light.slabThickness < slabThickness || light.columnWidth < columnWidth) return false;
  const punches = (position: Position): boolean =>
    violationOf((joint) => checkColumnPunching(basis, plan, loads, position, columnWidth, joint)) > 0;
  return basis.widerColumns ? POSITIONS.every(punches) : POSITIONS.some(punches);
}

/** Whether the lightest floor's load is too much for the stoutest ribs, beside heads or bands of a given width. */
function shearTest(
  basis: WaffleBasis,
  { low, high, light, stout }: Range,
  wu: number,
): (solidWidth: number) => boolean {
  const { grade, grid } = low;
  // 318-19's shear strength rises with the steel, which is greatest in the heaviest floor with the fewest ribs.
  const fewestRibs = withRibsAt(low.sizes, high.ribSpacing);
  const heaviest = analyse(basis, grid, fewestRibs, waffleLoads(basis, grid, stout).wu, high.columnWidth);
  const steel = ribSteel(heaviest, ({ kind }, { Mu }) =>
    basis.code.edition === "318-19" ? mostTopSteel(basis, low, high, kind, Mu) : Infinity,
  );
  const reach = framingReach(high.ribSpacing, light.ribWidth);
  // An outer head's load and ribs both grow with the column.
  const positions = light.columnWidth === stout.columnWidth ? POSITIONS : INTERIOR;
  const plan = { grade, grid, sizes: stout };
  return (solidWidth) => {
    stout.solidWidth = solidWidth;
    return violationOf((review) => checkRibShear(basis, plan, wu, steel, reach, review, positions), true) > 0;
  };
}

/** Narrow heads or bands are the cheap ones, so those that fail in shear are left out of the range. */
function narrowed(basis: WaffleBasis, range: Range): WaffleSizes | undefined {
  const { low, high, light, stout } = range;
  const { grade, grid, sizes } = low;
  const loads = waffleLoads(basis, grid, light);
  if (mustPunch(basis, { grade, grid, sizes: stout }, light, loads)) return undefined;
  const fails = shearTest(basis, range, loads.wu);
  let [failing, passing] = [sizes.solidWidth + CLOSE_ENOUGH, high.solidWidth];
  if (fails(passing)) return undefined;
  if (failing >= passing || !fails(failing)) return sizes;
  while (passing - failing > CLOSE_ENOUGH) {
    const middle = (failing + passing) / 2;
    if (fails(middle)) failing = middle;
    else passing = middle;
  }
  return { ...sizes, solidWidth: failing };
}

/** At the widest spacing, with the fewest legs that strength and the least area allow, and a hook to each. */
function leastStirrupCost(basis: WaffleBasis, low: WafflePlan, high: WaffleSizes, Q: number, d: number): number {
  const { code, cover, bars, rates } = basis;
  const { slabThickness: h, solidWidth: B } = low.sizes;
  const legArea = Math.max(leastStirrups(code, B, 1, low.grade), stirrupsFor(code, Q, high.solidWidth, d, low.grade));
  const perLength = (bar: Bar): number => {
    const legs = Math.max(2, (legArea * d) / 2 / bar.area);
    return ((2 * (B - 2 * cover) + legs * (h - 2 * cover + LINK_HOOK * bar.diameter)) * rates.bar(bar, true)) / (d / 2);
  };
  return Math.min(...bars.link.map(perLength));
}

/** The lightest floor's moments on the stoutest's ribs. Bars are whole once the spacing of ribs is fixed. */
function leastSteelCost(basis: WaffleBasis, { low, high, light, stout }: Range): number {
  const { code, clauses, cover, bars, rates } = basis;
  const { grade, grid } = low;
  const { wu } = waffleLoads(basis, grid, light);
  const [smallest, largest] = [bars.main[0], bars.main[bars.main.length - 1].diameter];
  const [lightPlan, stoutPlan] = [
    { grade, grid, sizes: light },
    { grade, grid, sizes: stout },
  ];
  const inStrip = ({ kind, sections }: Strip, crossing: number): number => {
    const band = kind === "band";
    const [bottom, top] = [false, true].map((atTop) => {
      const { b, inset } = shapeOf(basis, stoutPlan, kind, atTop, crossing);
      const slight = shapeOf(basis, lightPlan, kind, atTop, largest);
      // In two layers of the largest bars.
      const shallowest = Math.max(0, light.slabThickness - slight.inset - largest - leastGap(code, largest) / 2);
      const perRib = band ? 1 : stout.ribSpacing / light.ribSpacing;
      const leastArea = perRib * leastSteel(code, slight, light.slabThickness, shallowest, grade);
      return { b, d: Math.max(1, high.slabThickness - inset - smallest.diameter / 2), leastArea };
    });
    return leastAddedCost(clauses, {
      grade,
      stations: sections,
      rate: cheapest(rates, bars.main),
      whole: band || (low.sizes.ribSpacing === stout.ribSpacing && high.ribSpacing === stout.ribSpacing),
      lightest: 0,
      at(demand) {
        const { b, d, leastArea } = demand.place.top ? top : bottom;
        return { b, d, leastArea, length: withEnds(code, grade, demand, smallest) };
      },
    }).added;
  };
  let cost = 0;
  analyse(basis, grid, stout, wu, light.columnWidth).forEach(({ along, across, Ln, main, middle }, layer) => {
    cost += inStrip(main, layer * smallest.diameter) + inStrip(middle, layer * smallest.diameter);
    if (basis.solid === "heads") return;
    const d = Math.max(
      1,
      high.slabThickness - cover - bars.link[bars.link.length - 1].diameter - smallest.diameter / 2,
    );
    const bands = across.spans + (2 * overhangOf(basis, light)) / high.solidWidth;
    cost += bands * along.spans * Ln * leastStirrupCost(basis, low, high, bandShear(wu, along.span, across.span), d);
  });
  return cost;
}

export function waffleOutline(basis: WaffleBasis): Outline<WaffleSizes> {
  const { code, bars, rates } = basis;
  const topping: Part<WaffleSizes> = {
    lightest: ({ grid: { x, y }, sizes }) =>
      2 * leastSlabSteel(code, x.length, sizes.toppingThickness) * y.length * cheapest(rates, bars.topping).area,
  };
  return {
    measure: (grid, sizes) => measureWaffle(basis, grid, sizes),
    trading: ["toppingThickness", "ribWidth", "ribSpacing", "solidWidth"],
    tradesEvenly: true,
    checkStoutest(low, high, review) {
      const { stout } = rangeOf(basis, low, high);
      review.check(
        LEAST_THICKNESS,
        leastEquivalentThickness(basis, low.grid, stout.columnWidth),
        equivalentThickness(stout),
      );
    },
    narrowed: (low, high) => narrowed(basis, rangeOf(basis, low, high)),
    parts: [topping, { added: (low, high) => leastSteelCost(basis, rangeOf(basis, low, high)) }],
  };
}
