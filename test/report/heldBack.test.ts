import { checkInputs } from "../../src/studies/catalogue";
import { inputsWith, run } from "./runs";

const QUICK = { Study_Systems: "FS, SS", Search_Method: "exact", Search_Alternatives: "no" };
const isCalculation = ({ id }) => id.startsWith("Calculation");

test("Report_Calculations moves calculation sheets out of the report, and changes nothing else", () => {
  const all = run(inputsWith({ ...QUICK, Report_Calculations: "all" }));
  const calculations = all.report.sheets.filter(isCalculation);
  expect(calculations.map(({ name }) => name)).toEqual(
    all.summary.ranking.map(({ system }) => `Calculation ${system}`),
  );
  expect(all.heldBack).toEqual([]);

  for (const [choice, kept] of Object.entries({ winner: 1, none: 0, "": 2 })) {
    const { report, heldBack, summary } = run(inputsWith({ ...QUICK, Report_Calculations: choice }));
    expect(heldBack).toEqual(calculations.slice(kept));
    expect(report.sheets).toEqual(all.report.sheets.filter((sheet) => calculations.indexOf(sheet) < kept));
    expect(summary).toEqual(all.summary);
  }
});

test("a workbook without the name gets every calculation sheet", () => {
  const inputs = inputsWith(QUICK);
  delete inputs.Report_Calculations;
  expect(run(inputs).report.sheets.filter(isCalculation)).toHaveLength(2);
});

test("any other word is refused", () => {
  const [problem] = checkInputs(inputsWith({ Report_Calculations: "some" })).problems;
  expect(problem.message).toMatch(/Report_Calculations.*all, winner/);
});
