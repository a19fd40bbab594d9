/** Every width of every column with every cage, tried without the chain, the catalogue or any bound. */
import fc from "fast-check";
import { Review } from "../../src/mechanics/review";
import { sum } from "../../src/mechanics/steps";
import { costOf, costOfBars } from "../../src/mechanics/takeoff";
import { cageRuns, cagesFor } from "../../src/members/column/cages";
import { type ColumnSite, reviewColumn } from "../../src/members/column/column";
import { measureColumn } from "../../src/members/column/measure";
import { Footings } from "../../src/members/pad/footings";
import { squareOf } from "../../src/model/columns";
import type { FloorPlan } from "../../src/model/sizes";
import type { Building } from "../../src/studies/building/building";
import { columnPlanOf } from "../../src/studies/building/floors";
import { makeSystem, type SystemId } from "../../src/studies/building/systems";
import { buildings, merged, pinsOf } from "../support/building";
import { expectNear } from "../support/numbers";
import { forAll } from "../support/properties";
import { leastCost, resultWith } from "../support/studies";

const WIDTHS = [300, 450, 600];

const tinyBuildings = merged(
  buildings,
  fc.record({ Building_Storeys: fc.integer({ min: 3, max: 8 }), Building_StoreysPerBand: fc.constantFrom(3, 4) }),
  fc.constant({ Limit_ColumnMin: 300, Limit_ColumnMax: 600, Step_Column: 150 }),
);

function bandCost(building: Building, site: ColumnSite) {
  const { basis } = building;
  const { plan, stack, band, shape } = site;
  const { position } = stack.group;
  const footings = band.fromStorey === 1 && basis.ground ? new Footings(building, basis.ground) : undefined;
  const pad = footings?.design(stack, shape, plan) ?? { cost: 0, violation: 0 };
  if (pad.violation > 0) return Infinity;
  const shell = costOf(measureColumn(basis, position, plan, shape, band), plan.grade, basis.rates);
  const costs = cagesFor(basis, position, shape).map(({ cage }) => {
    const review = new Review();
    stack.floor.joint?.(shape, review);
    basis.code.column.checkCage(cage, position, review);
    reviewColumn(building, site, cage, "", review);
    const steel = costOfBars(cageRuns(basis, cage, "", band), basis.rates);
    return review.violation > 0 ? Infinity : shell + steel + pad.cost;
  });
  return Math.min(...costs);
}

function product<Item>(lists: Item[][]): Item[][] {
  return lists.reduce<Item[][]>((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);
}

function cheapestOn(building: Building, system: SystemId, plan: FloorPlan): number {
  const review = new Review();
  const floor = makeSystem(system, building.basis).design(plan, review);
  if (!floor || review.violation > 0) return Infinity;
  const columnPlan = columnPlanOf(plan, { floor, roof: floor });
  const stacks = columnPlan.stacks.map((own) => {
    const bands = building.bands.map((band) =>
      WIDTHS.map((width) => ({
        width,
        cost: bandCost(building, { plan: columnPlan, stack: own, band, shape: squareOf(width) }),
      })),
    );
    return product(bands)
      .filter((stack) => stack.every(({ width }, band) => band === 0 || width <= stack[band - 1].width))
      .map((stack) => ({
        top: stack[stack.length - 1].width,
        cost: own.group.count * sum(stack, ({ cost }) => cost),
      }));
  });
  const columns = product(stacks)
    .filter((all) => Math.min(...all.map(({ top }) => top)) === plan.sizes.columnWidth)
    .map((all) => sum(all, ({ cost }) => cost));
  return building.storeys * costOf(floor.takeoff, plan.grade, building.basis.rates) + Math.min(...columns);
}

it("finds the cheapest of all arrangements of columns under a floor", () => {
  forAll(tinyBuildings, 20, (cells) => {
    const { building, plan } = resultWith(cells).design.detail;
    const costs = WIDTHS.map((columnWidth) =>
      cheapestOn(building, cells.Study_Systems as SystemId, { ...plan, sizes: { ...plan.sizes, columnWidth } }),
    );
    const pinned = resultWith({ ...cells, ...pinsOf(plan) });
    expectNear(leastCost(pinned), Math.min(...costs));
    return pinned.feasible;
  });
});
