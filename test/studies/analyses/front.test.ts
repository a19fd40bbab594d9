import fc from "fast-check";
import { CARBON_ALONE, COST_ALONE, ratesOf } from "../../../src/costing/prices";
import { Review } from "../../../src/mechanics/review";
import { costOf, costOfBars, type Takeoff } from "../../../src/mechanics/takeoff";
import { cageRuns } from "../../../src/members/column/cages";
import { demandsOn } from "../../../src/members/column/column";
import { measureColumn } from "../../../src/members/column/measure";
import type { ColumnPlan, Stack } from "../../../src/members/column/support";
import { measurePad } from "../../../src/members/pad/pad";
import { forEachDesign } from "../../../src/search/exact";
import type { Pair } from "../../../src/search/paretoSet";
import { finish } from "../../../src/search/task";
import { findFront } from "../../../src/studies/analyses/front";
import type { BuildingProblem } from "../../../src/studies/building/buildingProblem";
import { columnPlanOf } from "../../../src/studies/building/floors";
import type { Request } from "../../../src/studies/catalogue";
import { merged, smallBuildings } from "../../support/building";
import { expectSameFront, nonDominated } from "../../support/fronts";
import { forAll } from "../../support/properties";
import { requestWith, resultWith } from "../../support/studies";

function frontOf(request: Request): Pair[] {
  const { points, complete } = finish(findFront(request, { stopped: false }));
  expect(complete).toBe(true);
  return points.map(({ totals }) => [totals.cost, totals.carbon]);
}

function sums(one: Pair[], other: Pair[], times = 1): Pair[] {
  return nonDominated(one.flatMap(([a, b]) => other.map(([c, d]): Pair => [a + times * c, b + times * d])));
}

/** Every floor, width, cage and pad, with no bound. */
function enumerated({ brief, prices }: Request): Pair[] {
  const rates = [COST_ALONE, CARBON_ALONE].map((weights) => ratesOf(prices, weights));
  const aims = rates.map((rate) => brief.spaces(rate)[0].problem as BuildingProblem);
  const { basis, bands, storeys } = aims[0].building;
  const { footings, catalogue } = aims[0].sizer;
  const { widths, shapes } = catalogue;
  const priced = (takeoff: Takeoff, grade: number): Pair => [
    costOf(takeoff, grade, rates[0]),
    costOf(takeoff, grade, rates[1]),
  ];

  function pieces(plan: ColumnPlan, stack: Stack, index: number, size: number): Pair[] {
    const [band, shape, { grade }, { group }] = [bands[index], shapes[size], plan, stack];
    const { cases } = demandsOn(aims[0].building, { plan, stack, band, shape });
    const steel = aims
      .flatMap(({ sizer }) => sizer.catalogue.offerTo(group).options(index, size))
      .filter(({ cage, violation }) => {
        const review = new Review(undefined, true);
        stack.floor.joint?.(shape, review);
        for (const actions of cases) if (!review.abandoned) basis.code.column.check(cage, actions, grade, review);
        return violation + review.violation === 0;
      })
      .map(({ cage }) => cageRuns(basis, cage, "", band))
      .map((runs): Pair => [costOfBars(runs, rates[0]), costOfBars(runs, rates[1])]);
    const columns = sums(steel, [priced(measureColumn(basis, group.position, plan, shape, band), grade)]);
    if (index > 0 || !footings || columns.length === 0) return columns;
    const pads = [...footings.soundPads(stack, shape, plan, () => false)];
    return sums(
      columns,
      pads.map((pad) => priced(measurePad(basis.ground!, pad, ""), grade)),
    );
  }

  const all: Pair[] = [];
  for (const problem of aims) {
    forEachDesign(problem, (genes) => {
      const plan = problem.planOf(genes);
      const review = new Review(undefined, true);
      const floor = problem.system.design(plan, review);
      if (!floor || review.violation > 0) return;
      const narrowest = widths.indexOf(plan.sizes.columnWidth);
      const columnPlan = columnPlanOf(plan, { floor, roof: floor });
      const { groups } = plan.grid;
      const stacks = columnPlan.stacks.map((stack) => {
        const table = bands.map((_, band) =>
          widths.map((_, size) => (size < narrowest ? [] : pieces(columnPlan, stack, band, size))),
        );
        const down = (band: number, size: number): Pair[] =>
          band === 0
            ? table[0][size]
            : sums(
                table[band][size],
                widths.flatMap((_, below) => (below < size ? [] : down(band - 1, below))),
              );
        return widths.map((_, top) => down(bands.length - 1, top));
      });
      for (const narrow of groups) {
        let total = sums([[0, 0]], [priced(floor.takeoff, plan.grade)], storeys);
        groups.forEach((group, index) => {
          total = sums(total, group === narrow ? stacks[index][narrowest] : stacks[index].flat(), group.count);
        });
        all.push(...total);
      }
    });
  }
  return nonDominated(all);
}

test.each([null, 250])("the front is that of enumeration, with a bearing pressure of %s", (pressure) => {
  const tiny = {
    Fix_SpansX: 4,
    Fix_SpansY: 4,
    Building_LengthX: 19,
    Building_LengthY: 18,
    Limit_SlabMax: 250,
    Limit_BeamDepthMax: 650,
    Limit_BeamWidthMax: 350,
    Limit_ColumnMax: 600,
    Fix_DropThickness: 60,
    Fix_DropWidth: 1800,
  };
  forAll(merged(smallBuildings, fc.constant({ ...tiny, Footing_BearingPressure: pressure })), 6, (cells) => {
    const request = requestWith(cells);
    const front = frontOf(request);
    expectSameFront(front, enumerated(request));
    return front.length > 1;
  });
});

test("the front's ends are the two optima", () => {
  forAll(merged(smallBuildings, fc.constant({ Building_StoreysPerBand: 4, Fix_SpansX: 4 })), 12, (cells) => {
    const front = frontOf(requestWith(cells));
    const [cheapest, lowest] = ["cost", "carbon"].map((aim) => resultWith({ ...cells, Search_Objective: aim }));
    expect(front.length > 0).toBe(cheapest.feasible);
    if (!cheapest.feasible) return false;
    expect(front[0][0] / cheapest.totals.cost).toBeCloseTo(1, 8);
    expect(front[front.length - 1][1] / lowest.totals.carbon).toBeCloseTo(1, 8);
  });
});

// With several steel prices, a floor may have bars between its cheapest and its lightest, which the front leaves out.
test("with one price of steel, the optimum at any carbon price is on the front", () => {
  forAll(merged(smallBuildings, fc.constant({ Price_LinkSteel: null, Price_SteelByDiameter: [] })), 12, (cells) => {
    const front = frontOf(requestWith(cells));
    if (front.length === 0) return false;
    for (const price of [30, 200, 1500]) {
      const { score } = resultWith({ ...cells, Search_Objective: "cost with carbon price", Price_Carbon: price });
      expect(Math.min(...front.map(([cost, carbon]) => cost + (price * carbon) / 1000)) / score).toBeCloseTo(1, 8);
    }
  });
});

test("a space with no variants of its own has a front between the same optima", () => {
  const request = requestWith({ Study_Systems: "FS" }, "four-storey-fixed-grid");
  const spaces: Request["brief"]["spaces"] = (rates) =>
    request.brief.spaces(rates).map((space) => ({ ...space, variants: undefined }));
  const [plain, full] = [frontOf({ ...request, brief: { ...request.brief, spaces } }), frontOf(request)];
  expect(plain[0][0] / full[0][0]).toBeCloseTo(1, 8);
  expect(plain[plain.length - 1][1] / full[full.length - 1][1]).toBeCloseTo(1, 8);
  expectSameFront(nonDominated([...plain, ...full]), full);
});
