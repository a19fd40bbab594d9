import fc from "fast-check";
import { passes } from "../../src/mechanics/check";
import { SI } from "../../src/mechanics/units";
import { calculationSheet } from "../../src/report/calculation/calculationSheet";
import { stepWorker } from "../../src/report/calculation/workedStep";
import { merged, smallBuildings } from "../support/building";
import { auditCalculation, calculate } from "../support/calculation";
import { forAll } from "../support/properties";
import { requestWith, resultsWith } from "../support/studies";
import { DATE, inputsWith, run, textOf } from "./runs";

function audited(cells, example?) {
  const request = requestWith(cells, example);
  return resultsWith(cells, example).map((result) => {
    const sheet = calculationSheet(result, { request, date: DATE });
    const { steps, checks, faults } = auditCalculation(sheet);
    const recorded = result.design.log.checks;
    expect(faults).toEqual([]);
    expect(steps).toBeGreaterThan(100);
    // A failure is listed at the top as well as in its place.
    expect(checks).toBe(recorded.length + recorded.filter((check) => !passes(check)).length);
    expect(textOf(sheet).match(/.*(NaN|undefined|Infinity).*/)?.[0]).toBeUndefined();
    return sheet;
  });
}

describe("every line gives its result from its numbers", () => {
  test.each(["four-storey", "four-storey-fixed-grid", "ten-storey", undefined])("example %s", (example) => {
    expect(audited({}, example)).toHaveLength(3);
  });

  test.each([
    { Fix_SlabThickness: 60 },
    {
      Fix_SpansX: 2,
      Fix_SpansY: 2,
      Fix_SlabThickness: 100,
      Fix_BeamDepth: 400,
      Fix_BeamWidth: 250,
      Fix_DropThickness: 40,
      Fix_DropWidth: 5000,
    },
    { Fix_BeamDepth: 200, Fix_SlabThickness: 100, Load_Live: 20 },
  ])("a failing design, %j", (pins) => {
    for (const sheet of audited({ Fix_SpansX: 6, Fix_SpansY: 5, Fix_Grade: 25, ...pins }, "four-storey")) {
      const verdicts = sheet.rows.map(({ cells }) => cells[5]).filter((cell) => /^(Pass|FAIL)$/.test(`${cell?.value}`));
      expect(verdicts[0]).toMatchObject({ value: "FAIL", style: "failed" });
      expect(textOf(sheet)).toContain("do not build it");
    }
  });

  test("random buildings, with and without footings", () => {
    const ground = fc.record({ Footing_BearingPressure: fc.constantFrom(null, 150, 300) });
    forAll(merged(smallBuildings, ground), 15, (cells) => void audited(cells));
  });
});

test("the checker finds a result that is one out in its last figure, and a wrong verdict", () => {
  const rows = [
    ["Moment", "", "12 × 5² / 8", "", 37.51, "kN·m"],
    ["Check", "", "3 ≤ 2 kN", "", 1.5, "Pass"],
  ].map((values) => ({ cells: values.map((value) => ({ value })) }));
  expect(auditCalculation({ rows, frozenRows: 0 } as never).faults).toHaveLength(2);
  expect(calculate("max(−2, √(9)) × (2×10⁻³)²")).toBeCloseTo(1.2e-5, 12);
});

describe("units of a line", () => {
  const [INCH, POUND] = [25.4, 4.4482216152605];
  const PSI = POUND / INCH ** 2;
  const unit = (label, size) => ({ label, size, decimals: 2 });
  const US = {
    ...SI,
    size: unit("in", INCH),
    span: unit("ft", 12 * INCH),
    stress: unit("psi", PSI),
    force: unit("kip", 1000 * POUND),
    pressure: unit("psf", PSI / 144),
    moment: unit("kip·ft", 12000 * POUND * INCH),
  };
  const worked = (units, formula, values) => {
    const { numbers, system, result } = stepWorker(units)({ label: "", source: "", formula, values });
    return [numbers, system, result];
  };

  test("loads are in kN and m, and sections in N and mm", () => {
    expect(worked(SI, "g = gamma*t", { g: 0.005, gamma: 25e-6, t: 200 })).toEqual(["25 × 0.2", "kN, m", 5]);
    const values = { Mr: 4e7, As: 500, fy: 400, z: 200 };
    expect(worked(SI, "Mr = As*fy*z", values)).toEqual(["500 × 400 × 200 / 10⁶", "N, mm", 40]);
  });

  test("a constant with a dimension keeps its unit even where it does not govern", () => {
    expect(worked(SI, "t = min(L/30, 400)", { t: 200, L: 6000 })).toEqual(["min(6000 / 30, 400)", "N, mm", 200]);
  });

  test("US constants hold in lb and in, and statics in kip and ft", () => {
    const shear = { Q: 24000 * POUND, fcu: 3600 * PSI, b: 10 * INCH, d: 20 * INCH };
    expect(worked(US, "Q = 2*sqrt(fcu)*b*d", shear)).toEqual(["2 × √(3600) × 10 × 20 / 10³", "lb, in", 24]);
    const moment = { M: 10 * US.moment.size, wu: 200 * US.pressure.size, b: 12 * INCH, L: 240 * INCH };
    expect(worked(US, "M = wu*b*L^2/8", moment)).toEqual(["0.2 × 1 × 20² / 8", "kip, ft", 10]);
  });

  test("a formula that does not give its result is shown no numbers", () => {
    expect(worked(SI, "d = h - cover", { d: 170, h: 200, cover: 20 })[0]).toBeUndefined();
  });
});

test("a run has a sheet for each system, with its masthead repeated and its chapters in order", () => {
  const sheets = run(inputsWith({ Search_Alternatives: "no" })).report.sheets.filter(({ id }) =>
    /^Calculation/.test(id),
  );
  expect(sheets.map(({ name }) => name).sort()).toEqual(["Calculation FS", "Calculation FSDP", "Calculation SS"]);
  for (const sheet of sheets) {
    expect(textOf({ rows: sheet.rows.slice(0, sheet.frozenRows) })).toMatch(new RegExp(`${DATE}.*Slabwise.*seed`));
    const headings = sheet.rows.flatMap(({ cells }) => (cells[0]?.style === "heading" ? cells[0].value : []));
    expect(headings.join()).toMatch(/Loads.*Analysis.*Slab.*(Punching|Beams).*Columns,Symbols,Not checked$/);
  }
});
