import fc from "fast-check";
import { SURFACES } from "../../src/mechanics/takeoff";
import { exactSearch } from "../../src/search/exact";
import { finish } from "../../src/search/task";
import { buildingsOf, coarseSteps, KINDS, merged, smallBuildings, smallUsBuildings } from "../support/building";
import { expectNear } from "../support/numbers";
import { forAll } from "../support/properties";
import { brokenBounds, cheapestOf, enumerate, feasibleOf } from "../support/searching";
import { type Cells, spacesWith } from "../support/studies";

function expectExact(cells: Cells): boolean {
  const designs = enumerate(spacesWith(cells)[0].problem);
  // A fresh problem, so that nothing remembered from the enumeration can help.
  const { problem } = spacesWith(cells)[0];
  const { best, proven, bound } = finish(exactSearch(problem, { stopped: false }));
  expect(proven).toBe(true);
  expectNear(best?.cost ?? Infinity, cheapestOf(designs));
  expectNear(bound, cheapestOf(designs));
  expect(brokenBounds(problem, designs).slice(0, 3)).toEqual([]);
  return best !== undefined;
}

describe("on a space small enough to enumerate", () => {
  describe("the exact search finds the cheapest design, and no bound exceeds a feasible design below it", () => {
    it.each(KINDS)("$Study_Code $Study_Systems", (kind) => {
      forAll(merged(buildingsOf(kind), coarseSteps), 3, expectExact);
    });

    it("where one material is nearly free, so that a larger size may be the cheaper", () => {
      const lopsided = fc.record({
        Price_Concrete: fc.constantFrom(0.01, 60).map((price) => [[25, price]]),
        Price_Steel: fc.constantFrom(1, 30000),
        Price_FormworkByVolume: fc.constant(0),
        Price_FormworkByArea: fc.tuple(...SURFACES.map((surface) => fc.constantFrom([surface, 0], [surface, 100]))),
      });
      forAll(merged(smallBuildings, lopsided), 9, expectExact);
    });

    it("in US units", () => forAll(smallUsBuildings, 6, expectExact));
  });

  it("a hurried evaluation rejects only what fails or costs more than the cutoff", () => {
    forAll(smallBuildings, 9, (cells) => {
      const designs = enumerate(spacesWith(cells)[0].problem);
      const { problem } = spacesWith(cells)[0];
      for (const { genes, cost, violation } of designs) {
        if (violation > 0) {
          expect(problem.evaluate(genes, Number.MAX_VALUE).violation).toBeGreaterThan(0);
          continue;
        }
        const tooLow = problem.evaluate(genes, 0.99 * cost);
        if (tooLow.violation === 0) expectNear(tooLow.cost, cost);
        for (const cutoff of [cost * (1 + 1e-10), Number.MAX_VALUE]) {
          const hurried = problem.evaluate(genes, cutoff);
          expect(hurried.violation).toBe(0);
          expectNear(hurried.cost, cost);
        }
      }
      return feasibleOf(designs).length > 0;
    });
  });
});
