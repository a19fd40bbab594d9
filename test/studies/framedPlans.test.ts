import fc from "fast-check";
import { passes } from "../../src/mechanics/check";
import { sum } from "../../src/mechanics/steps";
import { calculationSheet } from "../../src/report/calculation/calculationSheet";
import { SYSTEMS_OF } from "../../src/studies/building/systems";
import { DATE, textOf } from "../report/runs";
import { KINDS, merged } from "../support/building";
import { auditCalculation } from "../support/calculation";
import { expectAtMost, expectNear } from "../support/numbers";
import { forAll } from "../support/properties";
import { mirrored, plansOf, turned, usPlansOf } from "../support/plans";
import { reanalysed } from "../support/reanalysis";
import { brokenBounds, cheapestOf, enumerate } from "../support/searching";
import { type Cells, failures, leastCost, requestWith, resultWith, spacesWith } from "../support/studies";

const METRIC = KINDS.map((kind) => ({ name: `${kind.Study_Code} ${kind.Study_Systems}`, plans: plansOf(kind) }));
const US = SYSTEMS_OF["ACI 318"].map((system) => ({ name: `${system} in US units`, plans: usPlansOf(system) }));
const anyPlan = fc.noBias(fc.constantFrom(...METRIC)).chain(({ plans }) => plans);

function expectSheetToAddUp(cells: Cells, result): void {
  const sheet = calculationSheet(result, { request: requestWith(cells), date: DATE });
  const { checks, faults } = auditCalculation(sheet);
  const recorded = result.design.log.checks;
  expect(faults).toEqual([]);
  expect(checks).toBe(recorded.length + recorded.filter((check) => !passes(check)).length);
  expect(textOf(sheet).match(/.*(NaN|undefined|Infinity).*/)?.[0]).toBeUndefined();
}

/** Of one level. Beams are measured between centres for load, so their webs are left out here. */
function leastWeight({ plan, building }, { loads, unitWeight }): number {
  const { grid, sizes } = plan;
  const { x, y } = grid;
  const support = sizes.beamWidth ?? sizes.columnWidth;
  const past = (cantilever: number) => Math.max(cantilever, building.basis.slabToOuterFace ? support / 2 : 0);
  const [X, Y] = [x, y].map(({ length, cantilevers }) => length + sum(cantilevers, past));
  const walled = loads.partitionsOnBeams && sizes.system === "on beams" ? x.length * y.length : X * Y;
  const slab = unitWeight * (sizes.toppingThickness ?? sizes.slabThickness);
  return (slab + loads.finishes + loads.live) * X * Y + loads.partitions * walled + 2 * (X + Y) * loads.facade;
}

describe.each([...METRIC, ...US])("a random plan, $name", ({ plans }) => {
  it("costs and passes as the search saw, and passes again with its real columns under every pattern", () => {
    forAll(plans, 1, (cells) => {
      const result = resultWith(cells);
      const { optimum, totals, design, feasible } = result;
      expectNear(optimum.best.cost, totals.cost);
      expect(optimum.best.violation === 0).toBe(failures(design).length === 0);
      if (feasible)
        expect(
          reanalysed(result)
            .filter((at) => !(at.moment <= at.resistance * (1 + 1e-6)))
            .slice(0, 3),
        ).toEqual([]);
      return feasible;
    });
  });
});

describe.each(METRIC)("a random plan, $name", ({ plans }) => {
  it("has the optimum that enumeration finds, even mirrored and turned, and no bound or hurry misleads", () => {
    const few = fc.constant({ Fix_Grade: 40, Limit_ColumnMax: 750, Limit_BeamWidthMax: 300, Bars_Slab: "12, 16" });
    forAll(merged(plans, few), 1, (cells) => {
      const designs = enumerate(spacesWith(cells)[0].problem);
      const { optimum, feasible } = resultWith(turned(mirrored(cells)));
      expectNear(feasible ? optimum.best.cost : Infinity, cheapestOf(designs));
      // A fresh problem, so that nothing remembered from the enumeration can help.
      const { problem } = spacesWith(cells)[0];
      expect(brokenBounds(problem, designs).slice(0, 3)).toEqual([]);
      for (const { genes, cost, violation } of designs) {
        const hurried = problem.evaluate(genes, violation > 0 ? Number.MAX_VALUE : cost * (1 + 1e-10));
        expect(hurried.violation > 0).toBe(violation > 0);
        if (violation === 0) expectNear(hurried.cost, cost);
      }
    });
  });
});

/** The sheet is slow to check, so each plan is small. */
it.each([...METRIC.filter(({ name }) => !/ACI 318 (SS|FSDP)|203 FS$/.test(name)), US[0]])(
  "every line of a calculation gives its result, $name",
  ({ plans }) => {
    const small = fc.constant({ Building_Storeys: 2, Building_StoreysPerBand: 2, Plan_SpansY: "5.5" });
    forAll(merged(plans, small), 1, (drawn) => {
      const cells = drawn.Study_Units === "US" ? { ...drawn, Plan_SpansY: "18" } : drawn;
      expectSheetToAddUp(cells, resultWith(cells));
    });
  },
);

describe("a random plan of any system", () => {
  it("puts its whole weight on the ground-floor columns, and each is designed for its share or more", () => {
    forAll(anyPlan, 6, (cells) => {
      const { detail } = resultWith(cells).design;
      const { columns, building, plan } = detail;
      const { basis, roof = basis, storeys } = building;
      const heightOf = ({ fromStorey, storeys }) =>
        storeys * basis.storeyHeight + (fromStorey === 1 ? basis.groundHeight - basis.storeyHeight : 0);
      const ofColumns = sum(columns, ({ group, band, cage }) => group.count * heightOf(band) * cage.width * cage.depth);
      const weight =
        (storeys - 1) * leastWeight(detail, basis) + leastWeight(detail, roof) + basis.unitWeight * ofColumns;
      const ground = columns.filter(({ band }) => band.fromStorey === 1);
      const carried = sum(ground, ({ group, serviceLoad }) => group.count * serviceLoad);
      // Drops, ribs and webs weigh more besides.
      if (plan.sizes.dropThickness === 0) expectNear(carried, weight);
      else expectAtMost(weight, carried);
      for (const { serviceLoad, designPoints } of ground)
        expectAtMost(basis.code.deadFactor * serviceLoad, designPoints[0].P);
    });
  });

  it("costs the same with a list of equal spans as with that grid pinned", () => {
    const grid = fc.tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 3 }), fc.constantFrom(5.1, 6));
    forAll(fc.tuple(anyPlan, grid), 3, ([cells, [alongX, alongY, span]]) => {
      const listed = resultWith({ ...cells, Plan_SpansX: `${alongX} x ${span}`, Plan_SpansY: `${alongY} x 5.5` });
      const pinned = resultWith({
        ...cells,
        Plan_SpansX: null,
        Plan_SpansY: null,
        Building_LengthX: alongX * span,
        Building_LengthY: alongY * 5.5,
        Fix_SpansX: alongX,
        Fix_SpansY: alongY,
      });
      expectNear(leastCost(pinned), leastCost(listed));
      return listed.feasible;
    });
  });
});

it("a wide column beside a narrow bay has bars for the span that it stiffens, as well as for its own stiffness", () => {
  const result = resultWith({
    Study_Code: "ACI 318",
    Study_Systems: "FS",
    Plan_SpansX: "8, 2.4",
    Plan_SpansY: "2.4, 5",
    Plan_CantileverWest: 0.4,
    Plan_CantileverEast: 0.4,
    Plan_CantileverSouth: 0.4,
    Plan_CantileverNorth: 1,
    Building_Storeys: 1,
    Building_StoreyHeight: 2.8,
    Building_SlabEdge: "grid line",
    Load_Facade: 12,
    Load_RoofDead: 4,
    Load_RoofLive: 1,
    Price_Concrete: [[40, 50]],
    Steel_Yield: 360,
    Fix_SlabThickness: 320,
    Limit_ColumnMin: 450,
    Step_Column: 150,
    Design_Entries: [["FS", "Corner column 2", "1", 750]],
  });
  expect(result.feasible).toBe(true);
  expect(reanalysed(result).filter(({ moment, resistance }) => moment > resistance)).toEqual([]);
});
