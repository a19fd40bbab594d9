import { gridTable } from "../../src/report/gridTables";
import { finish } from "../../src/search/task";
import { readSweep } from "../../src/studies/analyses/sweepPlan";
import { readRequest } from "../../src/studies/catalogue";
import { convertUnits, withEdits } from "../../src/studies/convertUnits";
import { followUp } from "../../src/studies/followUp";
import { withChanges } from "../../src/studies/levers";
import { runStudy } from "../../src/studies/run";
import { expectNear } from "../support/numbers";
import { type Cells, inputsWith, resultWith } from "../support/studies";

const VILLA = {
  Study_Systems: "FS",
  Search_Method: "exact",
  Search_Alternatives: "no",
  Building_LengthX: 12,
  Span_Min: 3.5,
  Plan_SpansY: "4, 4.5",
  Plan_CantileverEast: 1.2,
  Load_Live: 2,
  Price_Concrete: [[25, 1900]],
  Step_Column: 100,
};

function run(raw) {
  return finish(runStudy(readRequest(raw), { stopped: false }));
}

const villa = (cells: Cells = {}) => inputsWith({ ...VILLA, ...cells }, "school");

it("tabulates the searched direction, at the costs of its pinned grids", () => {
  const { results, request } = run(villa({ Search_Alternatives: "yes" }));
  const { x, y, cells } = gridTable(results[0], request);
  expect(y).toEqual([{ spans: 2, span: "4 to 4.5 m", listed: true }]);
  expect(x.map(({ spans }) => spans)).toEqual([2, 3]);
  const [pinned] = run(villa({ Fix_SpansX: 3 })).results;
  expectNear(cells[1][0].cost, pinned.totals.cost / (3 * 13.2 * 8.5));
});

it("has no grid table where both directions are listed", () => {
  const { results, request } = run(villa({ Search_Alternatives: "yes", Plan_SpansX: "3 x 4" }));
  expect(gridTable(results[0], request)).toBeUndefined();
});

it("reaches the exact optimum by evolutionary search and its proof", () => {
  const [evolved] = run(villa({ Search_Method: "evolutionary", Search_Runs: 1 })).results;
  expect(evolved.optimum.proven).toBe(true);
  expectNear(evolved.totals.cost, resultWith(VILLA, "school").totals.cost);
});

it("sweeps every value by the frame method where one of them needs it", () => {
  const raw = inputsWith({ Sweep_Inputs: "Load_Facade", Sweep_Values: [[0], [8]] });
  const { steps, allByFrame } = readSweep(raw, readRequest(raw));
  expect([allByFrame, ...steps.map(({ request }) => request.brief.analysisMethod)]).toEqual([true, "frame", "frame"]);
});

it("advises the frame method for panels that are too long for the coefficients", () => {
  const pins = { Fix_SpansX: 8, Fix_SpansY: 4, Fix_Grade: 30, Search_Method: "exact", Search_Alternatives: "no" };
  const raw = inputsWith({ Study_Systems: "FS", Step_Column: 100, ...pins });
  const study = run(raw);
  finish(followUp(study, raw, { stopped: false }));
  const { changes, found } = study.results[0].remedy;
  expect(changes.map(({ text }) => text)).toEqual(["set Analysis_Method to frame"]);
  expectNear(run(withChanges(raw, changes)).results[0].totals.cost, found.cost);
});

it("clears only the entered mesh that fails", () => {
  const rows = [
    ["FS", "Corner column", null, 500],
    ["FS", "X bottom mesh", null, null, null, 6, 200],
  ];
  const raw = villa({ Fix_SpansX: 3, Design_Entries: rows });
  const study = run(raw);
  finish(followUp(study, raw, { stopped: false }));
  expect(study.results[0].remedy.changes.map(({ text }) => text)).toEqual([
    "clear row 2 (X bottom mesh) of Design_Entries",
  ]);
});

it("describes the same plan and loads in US units", () => {
  const raw = inputsWith({ Study_Code: "ACI 318" }, "apartments");
  const { edits, left } = convertUnits(raw, "US");
  const converted = withEdits(raw, edits);
  expect(left).toEqual([]);
  expectNear(readRequest(converted).brief.floorArea, 18400 * 17200 * 10);
  // 10 kN/m in kip/ft, 3 kPa in psf, and 4 m in ft.
  const typed = ["Load_Facade", "Load_RoofDead", "Building_GroundStoreyHeight"].map(
    (name) => converted[name].rows[0][0],
  );
  expect(typed).toEqual([expect.closeTo(0.6852, 4), expect.closeTo(62.656, 3), expect.closeTo(13.123, 3)]);
});
