/** Punching steel, oblong columns, a column grade, reduced live load and fire, from the cells to the bill. */
import fc from "fast-check";
import { sum } from "../../src/mechanics/steps";
import { INCH } from "../../src/mechanics/units";
import { massOf } from "../../src/costing/bill";
import { calculationSheet } from "../../src/report/calculation/calculationSheet";
import { exactSearch } from "../../src/search/exact";
import { finish } from "../../src/search/task";
import { findFront } from "../../src/studies/analyses/front";
import type { BuildingDetail } from "../../src/studies/building/describe";
import { merged, prices } from "../support/building";
import { auditCalculation } from "../support/calculation";
import { expectAtMost, expectNear } from "../support/numbers";
import { forAll } from "../support/properties";
import { brokenBounds, cheapestOf, enumerate } from "../support/searching";
import { type Cells, copied, failures, leastCost, requestWith, resultWith, spacesWith } from "../support/studies";

const SMALL = {
  Building_LengthX: 18,
  Building_LengthY: 16.5,
  Fix_SpansX: 3,
  Fix_SpansY: 3,
  Building_Storeys: 8,
  Price_Concrete: [
    [25, 37],
    [50, 48],
  ],
  Limit_SlabMin: 180,
  Step_Slab: 60,
  Step_DropThickness: 60,
  Step_DropWidth: 700,
  Step_Beam: 150,
  Limit_BeamWidthMax: 450,
  Limit_BeamDepthMax: 750,
  Step_Column: 150,
  Limit_ColumnMax: 1050,
  Bars_MostInColumn: 16,
};
const ACI = { ...SMALL, Study_Code: "ACI 318", Cover_Beam: 40, Cover_Column: 40, Bars_Link: "10, 12" };

const detailOf = ({ design }: ReturnType<typeof resultWith>) => design.detail as BuildingDetail;

function buildingsWith(...systems: string[]): fc.Arbitrary<Cells> {
  const own = fc.record({
    Study_Systems: fc.constantFrom(...systems),
    Building_Storeys: fc.integer({ min: 2, max: 10 }),
    Load_Live: fc.integer({ min: 2, max: 6 }),
    Footing_BearingPressure: fc.constantFrom(null, 400),
    Analysis_Method: fc.constantFrom(null, "frame"),
  });
  return merged(fc.constantFrom<Cells>(SMALL, ACI), prices, fc.noBias(own));
}

const THREE_GRADES = [
  [25, 37],
  [35, 40],
  [50, 43],
];
/** The systems to try, the cells that both runs have, and those that switch the device on. */
const DEVICES: [string, string[], Cells, Cells][] = [
  ["links", ["FS"], { Analysis_Method: "frame" }, { Punching_Reinforcement: "links" }],
  ["a column grade", ["FS", "SS"], { Price_Concrete: THREE_GRADES }, { Column_OwnGrade: "yes" }],
  ["reduced live load", ["FS", "SS"], {}, { Load_LiveReduction: "yes" }],
];

it.each(DEVICES)("allowing %s never raises the optimum", (_, systems, common, device) => {
  forAll(buildingsWith(...systems), 3, (cells) => {
    const without = leastCost(resultWith({ ...cells, ...common }));
    expectAtMost(leastCost(resultWith({ ...cells, ...common, ...device })), without);
    return without < Infinity;
  });
});

it.each<(typeof DEVICES)[number]>([
  ...DEVICES,
  ["oblong columns and fire", ["FS", "SS"], {}, { Column_Thickness: 250, Column_LongSide: "Y", Fire_Rating: 180 }],
])("with %s the exact search equals enumeration, and every bound holds", (_, systems, common, device) => {
  forAll(buildingsWith(...systems), 2, (own) => {
    const cells = { ...own, ...common, ...device };
    const designs = enumerate(spacesWith(cells)[0].problem);
    const { problem } = spacesWith(cells)[0];
    const { best } = finish(exactSearch(problem, { stopped: false }));
    expectNear(best?.cost ?? Infinity, cheapestOf(designs));
    expect(brokenBounds(problem, designs).slice(0, 3)).toEqual([]);
    return best !== undefined;
  });
});

describe.each([
  ["ECP 203", { ...SMALL, Punching_Reinforcement: "links", Fix_SlabThickness: 250, Load_Live: 3, Load_Partitions: 4 }],
  ["ACI 318", { ...ACI, Punching_Reinforcement: "studs", Price_Studs: 0.5, Fix_SlabThickness: 210 }],
])("a flat slab with every device, to %s", (_, own) => {
  const cells: Cells = {
    ...own,
    Study_Systems: "FS",
    Building_Storeys: 10,
    Column_Thickness: 400,
    Limit_ColumnMax: 1500,
    Bars_MostInColumn: 24,
    Fix_Grade: 25,
    Fix_ColumnGrade: 50,
    Load_LiveReduction: "yes",
    Fire_Rating: 120,
    Footing_BearingPressure: 500,
  };
  let result: ReturnType<typeof resultWith>;
  beforeAll(() => void (result = resultWith(cells)));

  it("passes, with punching steel and a check through the weaker floor, and is billed at what the search found", () => {
    expect(failures(result.design)).toEqual([]);
    expect(detailOf(result).columns.some(({ joints }) => joints.some(({ punching }) => punching))).toBe(true);
    expect(result.design.log.checks.some(({ member }) => member.includes("weaker floor"))).toBe(true);
    expectNear(result.totals.cost, result.optimum.best!.cost);
  });

  it("bills the columns and their stubs at their own grade, and counts the mass of any studs", () => {
    const concrete = result.bill.flatMap(({ item, element }) =>
      item.kind === "concrete" ? `${element} ${item.grade}` : [],
    );
    expect(concrete).toEqual(["slab 25", "columns 50", "footings 25", "footings 50"]);
    const { bars, studs = [] } = result.design.takeoff;
    expectNear(result.totals.quantities.steel, sum([...bars, ...studs], massOf));
    expectNear(
      sum(result.bill, ({ item, amount }) => (item.kind === "studs" ? amount : 0)),
      0.5 * sum(studs, ({ count }) => count),
    );
  });

  it("costs the same once it is copied into the cells", () => {
    const entered = resultWith({ ...cells, Fix_ColumnGrade: null, ...copied(result) });
    expect(failures(entered.design)).toEqual([]);
    expectNear(entered.totals.cost, result.totals.cost);
  });

  it("has a calculation in which every line gives its result", () => {
    const sheet = calculationSheet(result, { request: requestWith(cells), date: "2026-01-02" });
    expect(auditCalculation(sheet).faults).toEqual([]);
  });
});

it("with oblong columns of their own grade, the front of cost and carbon runs between the two optima", () => {
  const own = { Column_Thickness: 250, Column_OwnGrade: "yes", Footing_BearingPressure: 400, Building_Storeys: 4 };
  const cells = { ...SMALL, ...own, Study_Systems: "FS" };
  const { points } = finish(findFront(requestWith(cells), { stopped: false }));
  expectNear(points[0].totals.cost, resultWith(cells).totals.cost);
  expectNear(
    points[points.length - 1].totals.carbon,
    resultWith({ ...cells, Search_Objective: "carbon" }).totals.carbon,
  );
});

it("thickens oblong columns to the least that the floor allows, and says so", () => {
  const oblong = { Column_Thickness: 250, Step_Column: 50, Building_Storeys: 3, Fix_Grade: 25 };
  const flat = resultWith({ ...SMALL, ...oblong, Study_Systems: "FS" });
  expect(new Set(detailOf(flat).columns.map(({ cage }) => cage.depth))).toEqual(new Set([300]));
  expect(flat.design.warnings.join()).toContain("300 mm thick, and not the 250 mm of Column_Thickness");
  const beams = resultWith({ ...ACI, ...oblong, Study_Systems: "SS", Fix_BeamWidth: 350, Column_LongSide: "Y" });
  expect(new Set(detailOf(beams).columns.map(({ cage }) => cage.width))).toEqual(new Set([350]));
});

describe("a fire rating", () => {
  const cells = {
    ...ACI,
    Study_Systems: "SS",
    Building_Storeys: 1,
    Limit_SlabMin: 100,
    Step_Slab: 20,
    Step_Column: 50,
  };

  it("sets the least slab, column and cover, and fails a pin that is thinner", () => {
    const { plan, building } = detailOf(resultWith({ ...cells, Fire_Rating: 200 }));
    expect(plan.sizes.slabThickness).toBeGreaterThanOrEqual(7 * INCH);
    expect(plan.sizes.columnWidth).toBeGreaterThanOrEqual(14 * INCH);
    // 2 in to the main bars, inside 10 mm ties, in steps of 5.
    expect(building.basis.cover.column).toBe(45);
    const pinned = resultWith({ ...cells, Fire_Rating: 240, Fix_SlabThickness: 170 });
    expect(failures(pinned.design)).toContain("Fire: least slab thickness for fire");
  });

  it("under ECP 203 raises the slab's cover, and says what is not known", () => {
    const { warnings, brief } = requestWith({ ...SMALL, Fire_Rating: 180 });
    expect(warnings.join()).toMatch(/Cover_Slab.*40 mm was used/);
    expect(brief.notChecked.join()).toContain("least sizes of slabs, beams and columns");
  });
});

it.each<[Cells, RegExp]>([
  [{ Punching_Reinforcement: "studs" }, /Punching_Reinforcement.*ECP 203 has no rules for headed studs/],
  [{ Column_Thickness: 250, Analysis_Method: "coefficients" }, /Analysis_Method.*Column_Thickness/],
  [{ Column_Thickness: 1200 }, /Column_Thickness.*Limit_ColumnMax/],
  [{ Fix_ColumnGrade: 35 }, /Fix_ColumnGrade.*has a price/],
  [{ Fix_ColumnGrade: 25, Fix_Grade: 50 }, /Fix_ColumnGrade.*never weaker/],
  [{ Fire_Rating: 300 }, /Fire_Rating.*240/],
])("refuses %j", (cells, message) => {
  expect(() => requestWith({ ...SMALL, ...cells })).toThrow(message);
});
