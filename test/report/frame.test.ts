import { comparison } from "../../src/cli/comparison";
import { sum } from "../../src/mechanics/steps";
import { calculationSheet } from "../../src/report/calculation/calculationSheet";
import { boundsOf } from "../../src/report/drawing/model";
import { FRAME_PRESENTER } from "../../src/report/frame/presenter";
import { inputReport } from "../../src/report/inputSheets";
import { runAnalysis } from "../../src/report/job";
import { finish } from "../../src/search/task";
import { readRequest, starterInputs } from "../../src/studies/catalogue";
import { withChanges } from "../../src/studies/levers";
import { runStudy } from "../../src/studies/run";
import { auditCalculation } from "../support/calculation";
import { chartOf, DATE, run, sheetOf, textOf } from "./runs";

const SMALL = {
  Building_Storeys: 3,
  Fix_SpansX: 3,
  Fix_SpansY: 2,
  Swarm_Iterations: 5,
  Swarm_Runs: 1,
  Swarm_LocalSearch: "no",
};
const SHAPES = {
  SI: { Building_LengthX: 15, Building_LengthY: 9, Building_StoreyHeight: 3, Price_Concrete: [[30, 40]] },
  US: { Building_LengthX: 48, Building_LengthY: 30, Building_StoreyHeight: 10, Price_Concrete: [[4000, 30]] },
};
/** Seismic design category B, where every system is permitted. */
const MILD = { Seismic_SDS: 0.3, Seismic_SD1: 0.12 };
const TOO_SMALL = { Limit_ColumnMax: 300, Limit_BeamDepthMax: 350, Limit_BeamWidthMax: 300, Load_Live: 10 };

const inputsOf = (cells = {}, units = "SI") => starterInputs("frame", units, { ...SMALL, ...SHAPES[units], ...cells });

function designed(inputs) {
  const request = readRequest(inputs);
  const [result] = finish(runStudy(request, { stopped: false })).results;
  return { request, result };
}

function audited(inputs) {
  const { request, result } = designed(inputs);
  const sheet = calculationSheet(result, { request, date: DATE });
  const { steps, checks, faults } = auditCalculation(sheet);
  expect(faults).toEqual([]);
  expect(steps).toBeGreaterThan(200);
  expect(checks).toBeGreaterThan(100);
  return { feasible: result.feasible, text: textOf(sheet) };
}

describe("a checker with a calculator finds no fault in the calculation of", () => {
  const systems = ["special", "intermediate", "ordinary"];
  test.each(systems.flatMap((system) => ["SI", "US"].map((units) => [system, units])))(
    "a frame that is %s, in %s units",
    (system, units) => {
      const site = system === "special" ? {} : MILD;
      expect(audited(inputsOf({ ...site, Seismic_System: system }, units)).feasible).toBe(true);
    },
  );

  test("a failing frame, to the older edition", () => {
    const { feasible, text } = audited(inputsOf({ ...TOO_SMALL, Aci_Edition: "318-14" }));
    expect(feasible).toBe(false);
    expect(text).toContain("do not build it");
  });

  test("a frame with slender columns", () => {
    const slender = { ...MILD, Seismic_System: "ordinary", Building_StoreyHeight: 6, Limit_ColumnMax: 400 };
    expect(audited(inputsOf(slender)).text).toContain("(slenderness)");
  });
});

test.each(["SI", "US"])("a design entered as one's own has the same members and cost, in %s units", (units) => {
  const inputs = inputsOf({}, units);
  const { request, result } = designed(inputs);
  const cells = Object.entries(result.space.asCells(result.design)).map(([name, rows]) => ({ name, rows }));
  const own = designed(withChanges(inputs, [...cells, { name: "Search_Seed", rows: [[7]] }])).result;
  expect(own.feasible).toBe(true);
  expect(own.totals.cost).toBeCloseTo(result.totals.cost, 6);
  expect(FRAME_PRESENTER.schedules(own, request)).toEqual(FRAME_PRESENTER.schedules(result, request));
});

describe("the results of a small frame", () => {
  const outcome = run(inputsOf());
  const [{ design, seismic, cost, bill, quantities, search, permitted }] = outcome.json.results;

  test("list every position of column and beam in each band", () => {
    const places = (members) => members.map((each) => `${each.position} ${each.fromStorey}-${each.toStorey}`).sort();
    const inBands = (positions) => positions.flatMap((position) => [`${position} 1-2`, `${position} 3-3`]);
    expect(places(design.columns)).toEqual(inBands(["corner", "edgeX", "edgeY", "interior"]));
    expect(places(design.beams)).toEqual(inBands(["interiorX", "interiorY", "perimeter"]));
    expect(permitted).toBe(true);
  });

  test("have a bill that adds up, with the concrete of the members listed", () => {
    expect(sum(bill, ({ amount }) => amount)).toBeCloseTo(cost.total, 6);
    expect(cost.byElement.floors + cost.byElement.columns).toBeCloseTo(cost.total, 6);
    const volume = sum([1, 2, 3], (storey) => {
      const at = (members, position) =>
        members.find((each) => each.position === position && each.fromStorey <= storey && storey <= each.toStorey);
      const [corner, edge, inner] = ["corner", "edgeX", "interior"].map((p) => at(design.columns, p).width / 1000);
      const area = (position) => (at(design.beams, position).width * at(design.beams, position).depth) / 1e6;
      // 3 × 2 bays on 15 × 9 m, with the beams between the columns' faces.
      return (
        3 * (4 * corner ** 2 + 6 * edge ** 2 + 2 * inner ** 2) +
        area("perimeter") * (48 - 4 * corner - 6 * edge) +
        area("interiorX") * (15 - edge - 2 * inner) +
        area("interiorY") * 2 * (9 - edge - inner)
      );
    });
    expect(quantities.concrete).toBeCloseTo(volume, 6);
  });

  test("have forces that sum to the base shear, and chart Cd times the elastic drift", () => {
    const { names, body } = chartOf(sheetOf(outcome, "Comparison"), "Design drift by storey");
    expect(names).toEqual(["Along X", "Along Y", "Limit"]);
    [seismic.x, seismic.y].forEach(({ storeys, baseShear }, axis) => {
      expect(sum(storeys, ({ force }) => force)).toBeCloseTo(baseShear, 6);
      storeys.forEach(({ drift }, storey) => expect(body[storey][axis + 1]).toBeCloseTo(100 * 5.5 * drift, 6));
    });
  });

  test("neither claim nor offer a proof", () => {
    const sheets = [...outcome.report.sheets, ...inputReport(inputsOf()).sheets];
    const text = [...sheets.map(textOf), comparison(outcome.summary, 120)].join("\n");
    expect(text.replaceAll("Not proven", "")).not.toMatch(
      /\bprove|\bexact search|at its cheapest|× 10.* combinations/i,
    );
    expect(sheets.flatMap(({ dropDowns }) => dropDowns.flatMap(({ choices }) => choices))).not.toContain("exact");
    expect(search).toMatchObject({ proven: false, combinations: null, lowerBound: null });
  });
});

test("a system that the code does not permit is never shown as an answer", () => {
  const outcome = run(inputsOf({ Seismic_System: "ordinary" }));
  expect(outcome.json.results[0]).toMatchObject({ feasible: true, permitted: false });
  expect(outcome.json.warnings).toContainEqual(
    expect.stringMatching(/^Not permitted: .* ordinary moment frame in seismic design category D/),
  );
  expect(outcome.summary.ranking[0]).toMatchObject({ verdict: "Not permitted", notPermitted: true });
  expect(comparison(outcome.summary, 120)).toMatch(/^Not permitted/);
  const cellsOf = ({ rows }) => rows.flatMap(({ cells }) => cells.filter(Boolean));
  const alarmed = outcome.report.sheets.filter((sheet) =>
    cellsOf(sheet).some(({ style, value }) => style === "alarm" && value.startsWith("Not permitted")),
  );
  expect(alarmed.map(({ name }) => name)).toEqual(["Comparison", "Schedules", "Calculation MF", "Drawings"]);
  expect(outcome.report.sheets.flatMap(cellsOf).filter(({ style }) => style === "answer")).toEqual([]);
});

test("a sweep says at which values the system is not permitted", () => {
  const sweep = { Sweep_Inputs: "Seismic_SDS", Sweep_Values: [[0.3, 0.6]] };
  const inputs = inputsOf({ ...MILD, ...sweep, Seismic_System: "ordinary", Building_Storeys: 1 });
  const { summary, json } = finish(runAnalysis({ inputs, date: DATE }, "sweep", { stopped: false }));
  expect(summary.sentences[0]).toContain("Not permitted by the code at 0.6.");
  expect(json.steps.map(({ results }) => results[0].permitted)).toEqual([true, false]);
});

describe("elevations", () => {
  const drawn = (cells) => {
    const { request, result } = designed(inputsOf(cells));
    return FRAME_PRESENTER.drawings(result, request);
  };
  const members = ({ shapes }) => shapes.filter(({ role }) => role === "member");
  const failing = ({ shapes }) => shapes.filter(({ role }) => role === "key").at(-1).fill;

  test("show every member of each line, and colour failures only where there are some", () => {
    const elevations = drawn({}).slice(0, -1);
    // Three storeys, of four columns and three beams along X, and of three and two along Y.
    expect(elevations.map((drawing) => members(drawing).length)).toEqual([21, 21, 15, 15]);
    const fails = (drawing) => members(drawing).some(({ fill }) => fill === failing(drawing));
    expect(elevations.some(fails)).toBe(false);
    expect(drawn(TOO_SMALL).slice(0, -1).some(fails)).toBe(true);
  });

  test.each([
    ["one bay", { Building_LengthX: 6, Building_LengthY: 6, Fix_SpansX: 1, Fix_SpansY: 1, Building_Storeys: 1 }, 1],
    ["a long shed", { Building_LengthX: 60, Building_LengthY: 6, Fix_SpansX: 12, Fix_SpansY: 1 }, 3],
    ["a tower", { Building_Storeys: 20, Swarm_Iterations: 1, Swarm_Particles: 2 }, 4],
  ])("of %s stay on the page", (_, cells, count) => {
    const drawings = drawn(cells);
    expect(drawings).toHaveLength(count + 1);
    for (const { shapes, width, height } of drawings) {
      const inside = (box) =>
        box.left >= 0 && box.top >= 0 && box.left + box.width <= width && box.top + box.height <= height;
      expect(shapes.filter((shape) => !inside(boundsOf(shape)))).toEqual([]);
    }
  });
});
