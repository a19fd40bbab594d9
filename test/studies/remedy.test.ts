import { remedyText } from "../../src/report/findings";
import { finish } from "../../src/search/task";
import { readRequest } from "../../src/studies/catalogue";
import { followUp } from "../../src/studies/followUp";
import { withChanges } from "../../src/studies/levers";
import { runStudy } from "../../src/studies/run";
import { expectNear } from "../support/numbers";
import { type Cells, inputsWith, resultWith } from "../support/studies";

const QUICK = { Study_Systems: "FS", Search_Method: "exact", Search_Alternatives: "no" };

function run(cells: Cells, control = { stopped: false }) {
  const raw = inputsWith({ ...QUICK, ...cells });
  const study = finish(runStudy(readRequest(raw), { stopped: false }));
  finish(followUp(study, raw, control));
  const [result] = study.results;
  return { raw, result, text: remedyText(result, study.request) };
}

it.each<[string, Cells, string[]]>([
  ["a thin pinned slab", { Fix_SlabThickness: 100 }, ["Fix_SlabThickness"]],
  ["a small entered column", { Design_Entries: [["FS", "Interior column", null, 200]] }, ["Design_Entries"]],
  ["a low bound", { Limit_SlabMax: 120 }, ["Limit_SlabMax"]],
  ["two bounds", { Limit_SlabMax: 120, Limit_ColumnMax: 250 }, ["Limit_SlabMax", "Limit_ColumnMax"]],
  ["two pins", { Fix_SlabThickness: 100, Fix_SpansX: 2 }, ["Fix_SlabThickness", "Fix_SpansX"]],
  [
    "a live load beyond the method",
    { Load_Live: 40, Span_Min: 5, Span_Max: 6, Step_Slab: 100, Step_Column: 200, Limit_SlabMax: 600, Fix_Grade: 40 },
    ["Analysis_Method"],
  ],
  ["shallow beams", { Study_Systems: "SS", Fix_BeamDepth: 200 }, ["Fix_BeamDepth"]],
])("the advice for %s gives a feasible run at the cost stated", (_, cells, names) => {
  const { raw, result } = run(cells);
  const changes = result.remedy?.changes ?? [];
  expect(result.feasible).toBe(false);
  expect(changes.map(({ name }) => name)).toEqual(names);
  const [mended] = finish(runStudy(readRequest(withChanges(raw, changes)), { stopped: false })).results;
  expect(mended.feasible).toBe(true);
  expectNear(mended.totals.cost, result.remedy?.found?.cost ?? NaN);
});

it("advises the least change: the code's thinnest flat slab is 150 mm, and the step is 20", () => {
  expect(run({ Limit_SlabMax: 120 }).text).toMatch(/^Set Limit_SlabMax to 160 mm\./);
});

it("says so where no change helps", () => {
  const { result, text } = run({ Building_StoreyHeight: 45, Building_Storeys: 1 });
  expect(result.remedy?.changes).toEqual([]);
  expect(text).toMatch(/^No change was found/);
});

it("obeys Stop", () => {
  expect(run({ Limit_SlabMax: 120 }, { stopped: true }).result.remedy).toMatchObject({ changes: [], cutShort: true });
});

it("prices pins and entries against the free optimum", () => {
  const { result } = run({ Fix_SlabThickness: 240, Design_Entries: [["FS", "Corner column", null, 600]] });
  const free = resultWith(QUICK).totals.cost;
  expectNear(result.free?.cost ?? NaN, free);
  expect(result.totals.cost).toBeGreaterThan(free);
  expect(run({}).result.free).toBeUndefined();
});
