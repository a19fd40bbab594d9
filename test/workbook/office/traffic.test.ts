import { exampleInputs, withTyped } from "../../../src/studies/catalogue";
import { run } from "../../report/runs";
import { BUDGETS, overruns, trafficOf } from "./traffic";

test.each(Object.entries(BUDGETS))("writing every sheet of %s keeps to its budget", async (example, budget) => {
  // One run of the optimiser gives the same designs and sheets sooner.
  const settings = { Report_Calculations: "all", Search_Runs: "1" };
  const { report, summary } = run(withTyped(exampleInputs(example), Object.entries(settings)));
  const ids = report.sheets.map(({ id }) => id);
  expect(ids).toEqual(expect.arrayContaining(["Alternatives", "Drawings"]));
  expect(ids.filter((id) => id.startsWith("Calculation"))).toHaveLength(summary.ranking.length);
  expect(overruns(await trafficOf(report), budget)).toEqual([]);
});
