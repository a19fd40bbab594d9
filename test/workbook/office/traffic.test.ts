import type { Report } from "../../../src/report/model";
import { exampleInputs, withTyped } from "../../../src/studies/catalogue";
import { run, sheetOf } from "../../report/runs";
import { BUDGETS, overruns, trafficOf } from "./traffic";

function reportOf(example: string, alternatives: string): Report {
  // One run of the optimiser gives the same designs and sheets sooner.
  const settings = { Report_Calculations: "all", Search_Runs: "1", Search_Alternatives: alternatives };
  const { report, summary } = run(withTyped(exampleInputs(example), Object.entries(settings)));
  const ids = report.sheets.map(({ id }) => id);
  expect(ids).toContain("Drawings");
  expect(ids.filter((id) => id.startsWith("Calculation"))).toHaveLength(summary.ranking.length);
  return report;
}

let tenStorey: Report;
beforeAll(() => void (tenStorey = reportOf("ten-storey", "yes")));

test("writing every sheet of ten-storey keeps to its budget", async () => {
  expect(overruns(await trafficOf(tenStorey), BUDGETS["ten-storey"])).toEqual([]);
});

test("writing every sheet of office-aci keeps to its budget", async () => {
  // Its own grid tables take ten seconds to find. Three copies of ten-storey's are larger, and stand in for them.
  const alternatives = sheetOf({ report: tenStorey }, "Alternatives");
  const copies = [1, 2, 3].map((copy) => ({ ...alternatives, id: `Grids${copy}`, name: `Grids ${copy}` }));
  const sheets = [...reportOf("office-aci", "no").sheets, ...copies];
  expect(overruns(await trafficOf({ sheets }), BUDGETS["office-aci"])).toEqual([]);
});
