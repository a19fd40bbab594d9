import fc from "fast-check";
import { concreteCarbon } from "../../src/costing/carbon";
import { metricBar } from "../../src/mechanics/bars";
import { withLaps } from "../../src/members/basis";
import { merged, smallBuildings } from "../support/building";
import { expectAtMost, expectNear } from "../support/numbers";
import { forAll } from "../support/properties";
import { brokenBounds, cheapestOf, enumerate } from "../support/searching";
import { type Cells, requestWith, resultsWith, resultWith, spacesWith } from "../support/studies";

const PINNED = { Study_Systems: "FS", Fix_Grade: 25, Fix_SpansX: 8, Fix_SpansY: 6, Fix_SlabThickness: 160 };
const totalsWith = (cells: Cells) => resultWith({ ...PINNED, ...cells }, "four-storey").totals;
const plain = totalsWith({});

it("adds waste to its own material, then overhead, then tax", () => {
  const { cost, carbon } = totalsWith({ Price_WasteConcrete: 4, Price_Overhead: "15 %", Price_Tax: 14 });
  expectNear(cost, (plain.cost + 0.04 * plain.byMaterial.concrete) * 1.15 * 1.14);
  // Cube 25 is cylinder 20: 277 + 41 × 3/4.
  expectNear(carbon, (1.04 * 307.75 * plain.quantities.concrete) / 1e9 + 0.85 * plain.quantities.steel);
});

it("charges building height on the depth of every floor, which can change the winner", () => {
  expectNear(totalsWith({ Price_Height: 1000 }).cost, plain.cost + 1000 * 4 * 0.16);
  const winner = (Price_Height: number) => resultsWith({ Price_Height }, "four-storey")[0].space.system;
  expect([winner(0), winner(20000)]).toEqual(["SS", "FS"]);
});

it("steers away from a dear diameter", () => {
  const { bill } = resultWith({ ...PINNED, Price_SteelByDiameter: [[10, 5000]] }, "four-storey");
  expect(bill.filter(({ item }) => item.kind === "steel" && item.bar.diameter === 10)).toEqual([]);
});

it("laps bars from stock, and column bars at each floor", () => {
  const { basis } = resultWith({ ...PINNED, Steel_Yield: 400 }).design.detail.building;
  // 1.3 × 53.25 diameters. Two pieces reach 23.3 m.
  const lapped = (length: number) => withLaps(basis, metricBar(10), 25, length) - length;
  expect(lapped(12000)).toBe(0);
  expectNear(lapped(23000), 692.3, 0.001);
  expectNear(lapped(23500), 2 * 692.3, 0.001);
  // 63 columns of four 16 mm bars, at three floors, 1.578 kg/m.
  expectNear(
    totalsWith({ Bars_ColumnSplice: 40 }).quantities.steel - plain.quantities.steel,
    63 * 4 * 3 * 0.64 * 1.578,
    0.001,
  );
});

it.each([
  [20, 277],
  [35, 352],
  [40, 372],
  [60, 432],
])("takes cube strength %d at %d kgCO2e/m³", (grade, factor) => {
  expectNear(concreteCarbon(requestWith({}).prices.carbon, grade) * 1e9, factor);
});

it("proves the optimum of each objective, which is never beaten on its own measure", () => {
  const objectives = fc.record({
    Search_Objective: fc.constantFrom("carbon", "cost with carbon price"),
    Price_Carbon: fc.integer({ min: 10, max: 400 }),
    Carbon_Formwork: fc.constantFrom(0, 3),
  });
  forAll(merged(smallBuildings, objectives), 12, (cells) => {
    const result = resultWith(cells);
    if (!result.feasible) return false;
    const designs = enumerate(spacesWith(cells)[0].problem);
    expectNear(result.score, cheapestOf(designs));
    expect(brokenBounds(spacesWith(cells)[0].problem, designs)).toEqual([]);
    const { cost, carbon } = result.totals;
    expectNear(
      result.score,
      cells.Search_Objective === "carbon" ? carbon : cost + (carbon * Number(cells.Price_Carbon)) / 1000,
    );
    expectAtMost(resultWith({ ...cells, Search_Objective: "cost" }).totals.cost, cost);
  });
});
