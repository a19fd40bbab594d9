import fc from "fast-check";
import { checkName } from "../../src/mechanics/check";
import { sum } from "../../src/mechanics/steps";
import { fromEngine, INCH, US } from "../../src/mechanics/units";
import { calculationSheet } from "../../src/report/calculation/calculationSheet";
import { runJob } from "../../src/report/job";
import { forEachDesign } from "../../src/search/exact";
import { finish } from "../../src/search/task";
import { EDGES } from "../../src/systems/flatPlate/plate";
import { checkInputs, readRequest, starterInputs } from "../../src/studies/catalogue";
import type { FlatPlateDetail } from "../../src/studies/flatPlate/problem";
import { runStudy } from "../../src/studies/run";
import { auditCalculation } from "../support/calculation";
import { forAll } from "../support/properties";
import { failures, leastCost, resultWith } from "../support/studies";

const GO = { stopped: false };
const DATE = "2026-01-02";

function newWorkbook(cells, units: "US" | "SI" = "US") {
  return starterInputs("flat-plate", units, { Search_Method: "exact", Search_Alternatives: "no", ...cells });
}

function solve(cells, units: "US" | "SI" = "US") {
  const request = readRequest(newWorkbook(cells, units));
  const [result] = finish(runStudy(request, GO)).results;
  return { ...result, request, detail: result.design.detail as FlatPlateDetail };
}

function checkOf({ design }, name) {
  return design.log.checks.find((check) => checkName(check) === name);
}

describe("Ghandi et al. (2017), examples 5 to 8", () => {
  // Bars from the outer support inwards, the column strip first.
  test.each([
    ["interior", 3000, 7, 9.25, "#3 #3 #5 #3", 1409.61],
    ["unrestrained", 5000, 7.5, 15, "#5 #4 #6 #4", 1606.54],
    ["no-edge-beam", 5000, 10.25, 11.5, "#5 #4 #4 #5 #4", 2110.73],
    ["restrained", 5000, 10.25, 6.25, "#4 #3 #3 #4 #3", 2123.19],
  ])("%s", (id, grade, thickness, spacing, bars, cost) => {
    const result = resultWith({ Search_Method: "cuckoo" }, `flat-plate-${id}`);
    const detail = result.design.detail as FlatPlateDetail;
    expect(result.optimum.proven).toBe(true);
    expect(fromEngine(result.design.grade, US.stress)).toBeCloseTo(grade, 6);
    expect(detail.analysis.sizes.thickness / INCH).toBeCloseTo(thickness, 9);
    expect(detail.spacing / INCH).toBeCloseTo(spacing, 9);
    expect(detail.bars.map(({ bar }) => bar.name).join(" ")).toBe(bars);
    expect(leastCost(result)).toBeCloseTo(cost, 2);
  });

  test("the published design of example 7 passes, but is dearer", () => {
    const pins = { Fix_Grade: 5000, Fix_SlabThickness: 10.25, Fix_BarSpacing: 6.25 };
    expect(Math.abs(leastCost(resultWith(pins, "flat-plate-no-edge-beam")) - 2123.18)).toBeLessThan(0.01);
  });
});

describe("an end panel of 20 × 20 ft, 8 in thick, worked from the formulas", () => {
  const result = solve({
    Plate_Edge: "no edge beam",
    Fix_Grade: 4000,
    Fix_SlabThickness: 8,
    Fix_BarSize: "#5",
    Fix_BarSpacing: 8,
  });

  // wu = 1.2 × 140 + 1.6 × 50 = 248 psf; Mo = 0.248 × 20 × 18.333²/8 = 208.39 kip·ft.
  test.each([
    ["X column strip, outer support", 0.26],
    ["X middle strip, span", 0.4 * 0.52],
    ["X column strip, inner support", 0.75 * 0.7],
    ["Y column strip, span", 0.6 * 0.35],
    ["Y middle strip, inner support", 0.25 * 0.65],
  ])("moment in the %s", (member, share) => {
    expect(checkOf(result, `${member}: flexure`).demand / US.moment.size).toBeCloseTo(share * 208.39, 1);
  });

  test("the layers are stacked under clear cover", () => {
    // As = 15 × 0.31 = 4.65 in²; a = 0.684 in; d = 6.9375 and 6.3125 in.
    const strength = (axis) => checkOf(result, `${axis} column strip, span: flexure`).capacity / US.moment.size;
    expect(strength("X")).toBeCloseTo(138.01, 1);
    expect(strength("Y")).toBeCloseTo(124.93, 1);
  });

  test("an inner span lists its top bars at each end", () => {
    // 120/8 = 15 bars, which reach on average 10 + 0.25 × 220 = 65 in from the column's centre.
    const topBars = (member) =>
      result.design.takeoff.bars.find((run) => run.member === member && run.mark === "inner support, top")!;
    expect(topBars("X column strip").count).toBeCloseTo(15, 6);
    expect(topBars("Y column strip").count).toBeCloseTo(30, 6);
    expect(topBars("Y column strip").length / INCH).toBeCloseTo(65, 6);
  });

  test("the edge column carries half a panel and passes 0.3 Mo", () => {
    const { force, moments } = result.detail.analysis.joints.outerSupport!;
    // 0.248 × (10.833 × 20 − 23.3125 × 26.625/144)
    expect(force / US.force.size).toBeCloseTo(52.66, 1);
    expect(moments.x / US.moment.size).toBeCloseTo(62.52, 1);
    // γf = 1/(1 + 2/3 √(23.3125/26.625)) = 0.6158
    const transfer = checkOf(result, "X column strip, outer support: moment transfer by flexure");
    expect(transfer.demand / US.moment.size).toBeCloseTo(38.5, 1);
  });
});

const plates = fc.record({
  Plate_Edge: fc.constantFrom(...EDGES),
  Aci_Edition: fc.constantFrom("318-99", "318-14", "318-19"),
  Slab_SpanX: fc.integer({ min: 14, max: 24 }),
  Slab_SpanY: fc.integer({ min: 14, max: 24 }),
  Load_Live: fc.integer({ min: 30, max: 120 }),
  Cover_MeasuredTo: fc.constantFrom("bar surface", "bar centre"),
  Plate_BarCount: fc.constantFrom("width over spacing", "one more"),
  Price_Steel: fc.integer({ min: 500, max: 6000 }),
});

test("the exact search equals enumeration", () => {
  forAll(fc.record({ plate: plates, next: fc.constantFrom(null, 18, 21) }), 14, ({ plate, next }) => {
    const result = solve({ ...plate, Slab_NextSpanX: next, Step_Slab: 1, Limit_SlabMax: 13, Step_Spacing: 2 });
    const { problem } = result.space;
    let least = Infinity;
    forEachDesign(problem, (genes) => {
      const { cost, violation } = problem.evaluate(genes, Infinity);
      if (violation === 0) least = Math.min(least, cost);
    });
    expect(leastCost(result)).toBeCloseTo(least, 6);
    return result.feasible;
  });
});

test("the strips' moments add up to Mo, and each is the demand of a check", () => {
  forAll(plates, 12, (plate) => {
    const result = solve({ ...plate, Fix_Grade: 4000, Fix_SlabThickness: 10 });
    const wu = plate.Aci_Edition === "318-99" ? 1.4 * 165 + 1.7 * plate.Load_Live : 1.2 * 165 + 1.6 * plate.Load_Live;
    const spans = { X: [plate.Slab_SpanX, plate.Slab_SpanY], Y: [plate.Slab_SpanY, plate.Slab_SpanX] };
    for (const [axis, [L1, L2]] of Object.entries(spans)) {
      const across = (location) =>
        sum(["column", "middle"], (strip) => checkOf(result, `${axis} ${strip} strip, ${location}: flexure`).demand);
      const edge = axis === "X" ? plate.Plate_Edge : "interior";
      const total =
        across("span") + (across("inner support") + across(`${edge === "interior" ? "inner" : "outer"} support`)) / 2;
      const Mo = (wu * L2 * (L1 - 20 / 12) ** 2) / 8000;
      // The code's rounded shares for an unrestrained edge: 0.63 + 0.75/2.
      expect(total / US.moment.size / Mo).toBeCloseTo(edge === "unrestrained" ? 1.005 : 1, 9);
    }
  });
});

test("a longer next span sets the moment over the shared support", () => {
  const result = solve({ Slab_NextSpanX: 24, Fix_SlabThickness: 8 });
  const { demand } = checkOf(result, "X column strip, inner support: flexure");
  expect(demand / US.moment.size).toBeCloseTo((0.75 * 0.65 * 0.248 * 20 * (24 - 20 / 12) ** 2) / 8, 6);
});

test.each([
  [{ Plate_SpanCount: 2 }, "three spans or more"],
  [{ Slab_SpanY: 9.5 }, "long over short span"],
  [{ Slab_NextSpanY: 13 }, "successive spans"],
  [{ Plate_ColumnOffset: 2.1 }, "within a tenth"],
  [{ Load_Live: 500 }, "live load up to twice dead"],
  [{ Fix_SlabThickness: 6.5 }, "least thickness"],
  [{ Fix_SlabThickness: 8, Fix_BarSpacing: 17 }, "bar spacing"],
  [{ Fix_BarSize: "#3", Fix_BarSpacing: 12 }, "least steel"],
  [{ Plate_Edge: "no edge beam", Slab_ColumnWidth: 8, Fix_BarSize: "#8", Fix_SlabThickness: 16 }, "hook"],
  [{ Slab_ColumnWidth: 8, Fix_SlabThickness: 7.5 }, "punching"],
])("%j fails on %s", (cells, reason) => {
  const { feasible, design } = solve(cells);
  expect(feasible).toBe(false);
  expect(failures(design).join("\n")).toContain(reason);
});

test.each([
  [{ Slab_ColumnWidth: 60, Slab_SpanX: 12 }, "Slab_ColumnWidth"],
  [{ Fix_SlabThickness: 2 }, "Fix_SlabThickness"],
  [{ Fix_Grade: 4500 }, "Fix_Grade"],
  [{ Limit_SpacingMax: 3 }, "Limit_SpacingMax"],
  [{ Plate_Edge: "corner" }, "Plate_Edge"],
  [{ Bars_Slab: "#12" }, "Bars_Slab"],
])("%j is refused", (cells, name) => {
  expect(checkInputs(newWorkbook(cells)).problems.map((problem) => problem.name)).toEqual([name]);
});

test("one design in both unit systems agrees within the rounding of the code's coefficients", () => {
  const shared = { Plate_Edge: "no edge beam", Fix_BarSize: "#5" };
  const us = solve({ ...shared, Fix_Grade: 4000, Fix_SlabThickness: 9, Fix_BarSpacing: 8 });
  const si = solve(
    {
      ...shared,
      Slab_SpanX: 6.096,
      Slab_SpanY: 6.096,
      Slab_ColumnWidth: 508,
      Load_Live: 2.394,
      Load_Finishes: 0.9576,
      Load_Partitions: 0.9576,
      Concrete_UnitWeight: 23.563,
      Steel_Yield: 413.69,
      Cover_Slab: 19.05,
      Price_Concrete: [[27.579, 100]],
      Fix_SlabThickness: 228.6,
      Fix_BarSpacing: 203.2,
    },
    "SI",
  );
  expect(us.design.log.checks.map(checkName)).toEqual(si.design.log.checks.map(checkName));
  us.design.log.checks.forEach(({ utilisation }, index) => {
    expect(Math.abs(si.design.log.checks[index].utilisation - utilisation)).toBeLessThanOrEqual(0.03 * utilisation);
  });
  expect(si.totals.quantities.steel / us.totals.quantities.steel).toBeCloseTo(1, 2);
});

describe.each(["US", "SI"] as const)("in %s units", (units) => {
  const next = units === "US" ? 23 : 7;
  test.each([
    {},
    { Plate_Edge: "unrestrained", Aci_Edition: "318-99", Slab_NextSpanX: next },
    { Plate_Edge: "no edge beam", Aci_Edition: "318-14", Cover_MeasuredTo: "bar centre", Plate_BarCount: "one more" },
    { Plate_Edge: "restrained", Slab_SpanY: next },
    { Plate_Edge: "restrained", Fix_SlabThickness: units === "US" ? 4 : 100 },
  ])("every line of the calculation gives its result: %j", (cells) => {
    const result = solve(cells, units);
    const { steps, checks, faults } = auditCalculation(
      calculationSheet(result, { request: result.request, date: DATE }),
    );
    expect(faults).toEqual([]);
    expect(steps).toBeGreaterThan(50);
    expect(checks).toBe(result.design.log.checks.length + failures(result.design).length);
  });

  test("a pin that fails is named with a value that passes", () => {
    const inputs = newWorkbook({ Fix_SlabThickness: units === "US" ? 6.5 : 160 }, units);
    expect(JSON.stringify(finish(runJob({ inputs, date: DATE }, GO)).report)).toMatch(/set Fix_SlabThickness to \d/i);
  });
});
