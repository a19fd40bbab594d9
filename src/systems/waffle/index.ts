/** Waffle floors to ACI 318, with solid heads or band beams. */
import { checkRange, withinRange } from "../../analysis/coefficients/directDesign";
import { rule } from "../../mechanics/check";
import { POSITIONS } from "../../mechanics/punchingSection";
import type { Review } from "../../mechanics/review";
import { atEachPosition, type Grid, longThenShort } from "../../model/grid";
import { placedAt } from "../../model/stations";
import { leastFloorCost } from "../bound";
import { lieOf, runOf } from "./barRuns";
import { checkPanelDeflection } from "./deflection";
import { reinforceStrip } from "./flexure";
import { checkColumnPunching, checkHeadPunching, framingReach, waffleSupport } from "./joints";
import { checkWaffleSizes, WAFFLE_SIZES, waffleLimits } from "./limits";
import { measureWaffle, waffleLoads } from "./measure";
import type { Direction, Reinforced, WaffleBasis, WaffleFloor, WafflePlan, WaffleSizeName, WaffleSizes } from "./model";
import { waffleOutline } from "./outline";
import { checkRibShear, designStirrups, ribSteel } from "./shear";
import { analyseDirection } from "./strips";
import { designTopping } from "./topping";
import { checkTransfer, type Transfer, transferBars } from "./transfer";

const WITHIN_SOLID = rule("column within its head or band", "Geometry", "size");

/** Like FloorSystem, over a waffle's own sizes. */
export interface WaffleSystem {
  sizeNames: readonly WaffleSizeName[];
  suits(grid: Grid): boolean;
  /** What the code allows for a size, given those before it. A thicker topping lowers the least rib width. */
  limits(name: WaffleSizeName, grid: Grid, sizes: WaffleSizes): { least: number; most: number };
  /** Gives up, with undefined, once the review is abandoned. Punching at the columns is left to `checkJoint`. */
  design(plan: WafflePlan, review: Review): WaffleFloor | undefined;
  /** No floor with sizes from those of `low` to `high` costs less and passes at its columns. */
  leastCost(low: WafflePlan, high: WaffleSizes, budget: number): number;
}

function largestBar({ main, middle }: Direction<Reinforced>, top: boolean): number {
  return Math.max(
    ...[...main.sections, ...middle.sections].map((chosen) => (chosen.place.top === top ? chosen.bar.diameter : 0)),
  );
}

function reinforce(basis: WaffleBasis, plan: WafflePlan, wu: number, review: Review): Direction<Reinforced>[] {
  const { grid, sizes } = plan;
  const [long, short] = longThenShort(grid);
  const directions: Direction<Reinforced>[] = [];
  for (const [along, across] of [
    [long, short],
    [short, long],
  ]) {
    const direction = analyseDirection(basis, sizes, along, across, wu, sizes.columnWidth / 2, review.log);
    const [outer] = directions;
    const crossing = { top: outer ? largestBar(outer, true) : 0, bottom: outer ? largestBar(outer, false) : 0 };
    const main = reinforceStrip(basis, plan, direction, direction.main, crossing, review);
    const middle = reinforceStrip(basis, plan, direction, direction.middle, crossing, review);
    directions.push({ along, across, Ln: direction.Ln, main, middle });
    if (review.abandoned) break;
  }
  return directions;
}

function design(basis: WaffleBasis, plan: WafflePlan, review: Review): WaffleFloor | undefined {
  const { grade, grid, sizes } = plan;
  const { log } = review;
  log?.open("Loads", "Slab");
  const loads = waffleLoads(basis, grid, sizes, log);
  log?.open("Analysis", "Floor");
  checkRange(grid, loads.dead, basis.loads.live, review);
  checkWaffleSizes(basis, plan, review);
  if (basis.solid === "heads")
    for (const position of POSITIONS) checkHeadPunching(basis, plan, loads, position, review);
  if (review.abandoned) return undefined;

  const directions = reinforce(basis, plan, loads.wu, review);
  if (review.abandoned) return undefined;
  const steel = ribSteel(directions, (_, { section }) => section.As);
  checkRibShear(basis, plan, loads.wu, steel, framingReach(sizes.ribSpacing, sizes.ribWidth), review);
  if (!review.abandoned) checkPanelDeflection(basis, plan, loads, directions, review);
  if (review.abandoned) return undefined;

  const takeoff = measureWaffle(basis, grid, sizes);
  const { bars } = takeoff;
  const overColumns = atEachPosition((): { transfer: Transfer; added: number }[] => []);
  for (const direction of directions) {
    for (const strip of [direction.main, direction.middle]) {
      for (const chosen of strip.sections) {
        const run = runOf(basis, grade, strip, chosen);
        if (log) run.placed = placedAt(direction.along, [chosen.place], lieOf(basis, plan, strip, chosen));
        bars.push(run);
      }
    }
    if (basis.solid === "bands") bars.push(designStirrups(basis, plan, loads.wu, direction, review));
    for (const position of POSITIONS) {
      const transfer = { plan, loads, position, direction };
      const run = transferBars(basis, transfer, review);
      if (run.count > 0) bars.push(run);
      overColumns[position].push({ transfer, added: run.abreast });
    }
  }
  bars.push(...designTopping(basis, plan, review));
  if (review.abandoned) return undefined;
  return {
    plan,
    solid: basis.solid,
    cover: basis.cover,
    directions,
    takeoff,
    bearings: atEachPosition((position) => waffleSupport(basis, plan, loads, position)),
    record: (position, record) => waffleSupport(basis, plan, loads, position, record),
    checkJoint: (position, width, joint) => {
      checkColumnPunching(basis, plan, loads, position, width, joint);
      if (width <= sizes.columnWidth) return;
      joint.check(WITHIN_SOLID, width, sizes.solidWidth);
      // A wider column draws on a wider strip, whose least steel is greater.
      for (const { transfer, added } of overColumns[position]) checkTransfer(basis, transfer, width, joint, added);
    },
  };
}

export function waffleSystem(basis: WaffleBasis): WaffleSystem {
  const outline = waffleOutline(basis);
  return {
    sizeNames: WAFFLE_SIZES,
    suits: (grid) => grid.fewestSpans >= 3 && withinRange(grid),
    limits: (name, grid, sizes) => waffleLimits(basis, name, grid, sizes),
    design: (plan, review) => design(basis, plan, review),
    leastCost: (low, high, budget) => leastFloorCost(outline, basis.rates, low, high, budget),
  };
}
