import { NOT_IN_LAST_RUN } from "../../src/workbook/marks";
import { inputReport } from "../../src/report/inputSheets";
import { exampleInputs, EXAMPLES, INPUT_NAMES, withTyped } from "../../src/studies/catalogue";
import { newWorkbook, readInputs, withResults } from "../../src/workbook/xlsx";
import { chartParts, definedNames, looseEnds, tabNames, unpack } from "../workbook/xlsx/files";
import { inputsWith, run } from "./runs";

const EXACT = { Search_Method: "exact", Search_Alternatives: "no" };
const ONE_FLOOR = { ...EXACT, Study_Systems: "FS", Building_Storeys: "2", Report_Calculations: "none" };
/** Where the exact search alone is slow, or does not apply. */
const QUICK = {
  building: { ...EXACT, Fix_Grade: "30" },
  "office-aci": { ...EXACT, Span_Max: "21.5", Building_Storeys: "1", Price_Concrete: "[[5000,215]]" },
  apartments: { ...ONE_FLOOR, Fix_Grade: "40", Fix_SlabThickness: "260" },
  school: { ...ONE_FLOOR, Fix_Grade: "40", Fix_SlabThickness: "300", Fix_SpansX: "8" },
  "tower-aci": { ...ONE_FLOOR, Fix_Grade: "5000", Fix_ColumnGrade: "6000", Fix_SlabThickness: "10" },
  frame: { Swarm_Iterations: "3", Swarm_Runs: "1", Swarm_LocalSearch: "no" },
};

test.each(EXAMPLES)("the template of $id gives the example's own results", async ({ id, kind }) => {
  const inputs = withTyped(exampleInputs(id), Object.entries(QUICK[id] ?? QUICK[kind] ?? EXACT));
  const read = readInputs(await newWorkbook(inputReport(inputs)), INPUT_NAMES);
  expect(run(read).report).toEqual(run(inputs).report);
});

test("a second run leaves nothing of the first", async () => {
  const template = await newWorkbook(inputReport(inputsWith({ Search_Method: "exact" })));
  const inputs = readInputs(template, INPUT_NAMES);
  const once = await withResults(template, run(inputs).report);
  const { report } = run(withTyped(inputs, [["Study_Systems", "FS"]]));
  const twice = await withResults(once, report);
  const fresh = await withResults(template, report);

  const allText = (bytes) => Object.values(unpack(bytes)).join("");
  expect(allText(once)).toContain("Solid slab on beams (SS)");
  expect(allText(twice)).not.toContain("Solid slab on beams (SS)");
  // Sheets that are no longer needed are emptied, as deleting them would break a user's references.
  expect(tabNames(twice)).toEqual(tabNames(once));
  expect(allText(twice)).toContain(NOT_IN_LAST_RUN);
  expect(definedNames(twice)).toEqual(expect.objectContaining(definedNames(fresh)));
  expect(chartParts(twice)).toHaveLength(chartParts(fresh).length);
  expect(looseEnds(twice)).toEqual([]);
  expect(readInputs(twice, INPUT_NAMES)).toEqual(inputs);
});
