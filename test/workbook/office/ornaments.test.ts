import { officeWorkbook } from "../../../src/workbook/office/officeWorkbook";
import type { Workbook } from "../../../src/workbook/workbook";
import type { Host } from "../../host";
import { openExcel } from "../../host/inJest";
import { chart, inputs, results } from "./reports";

let host: Host;
let workbook: Workbook;
beforeEach(() => {
  host = openExcel();
  workbook = officeWorkbook();
});

const omissions = () => workbook.writes?.state().omissions ?? [];

test.each([
  ["ChartSeries.markerStyle", /colours and markers of the chart "Cost by grade"/, 1],
  ["Axes.ValueAxis.minimum", /axis format/, 1],
  ["ChartCollection.add", /^the chart "Cost by grade"/, 0],
  ["ChartSeries.setXAxisValues", /^the chart/, 0],
  ["ChartSeries.delete", /^the chart/, 0],
  ["WorksheetFreezePanes.freezeRows", /frozen rows/, 1],
  ["WorksheetFreezePanes.unfreeze", /frozen rows/, 1],
  ["Worksheet.gridlines", /grid lines/, 1],
  ["Worksheet.activate", /jump/, 1],
  ["Range.select", /jump/, 1],
  ["PageLayout.zoom", /page set-up/, 1],
])("with %s refused, every sheet is finished, and the user is told", async (call, what, charts) => {
  const look = { kind: "lines", yFrom: 50 } as const;
  await workbook.writeResults(results("Old", look));
  host.refused.add(call);
  await workbook.writeResults(results("New", look));
  expect([host.values("Comparison")[0][0], host.values("Checks")[0][0]]).toEqual(["New", "New"]);
  expect(host.charts("Comparison").map(({ title }) => title)).toEqual(Array(charts).fill("Cost by grade"));
  if (charts === 0) expect(host.values("Comparison")[6][0]).toMatch(/did not take the chart "Cost by grade"/);
  const cause = `Excel refused ${call} (GeneralException)`;
  expect(omissions()[0]).toEqual({ what: expect.stringMatching(what), tab: "Comparison", cause });
  for (const omission of omissions()) expect(omission.what).toMatch(what);

  host.refused.clear();
  await workbook.writeResults(results("New", look));
  expect(omissions()).toEqual([]);
});

test("a chart that is refused does not take its neighbours with it, or double them", async () => {
  const report = results();
  report.sheets[0].charts = (["columns", "ranges", "lines"] as const).map((kind) => chart({ kind, title: kind }));
  host.refused.add("ChartFill.clear");
  await workbook.writeResults(report);
  expect(host.charts("Comparison").map(({ title }) => title)).toEqual(["columns", "lines"]);
  expect(omissions().map(({ what }) => what)).toEqual(['the chart "ranges"']);
});

test("a half-made chart that cannot be removed says so in its title", async () => {
  host.refused.add("ChartSeries.setValues").add("Chart.delete");
  await workbook.writeResults(results());
  expect(host.charts("Comparison").map(({ title }) => title)).toEqual([expect.stringMatching(/^INCOMPLETE/)]);
});

test("with no printer, every sheet lacks only its paper size", async () => {
  host.book.hasPrinter = false;
  await workbook.writeResults(results());
  expect(host.book.sheet("Checks").settings).toEqual({
    Gridlines: false,
    Orientation: "Portrait",
    Zoom: expect.anything(),
  });
  expect(omissions().map(({ tab }) => tab)).toEqual(["Comparison", "Checks"]);
});

test("inputs can be used without their drop-downs", async () => {
  host.refused.add("DataValidation.rule");
  await workbook.writeInputs(inputs());
  expect([host.values("Inputs")[0][0], host.named("Load_Live")]).toEqual(["Inputs", [[2]]]);
  expect(omissions().map(({ what }) => what)).toEqual(["the drop-down lists"]);
});
