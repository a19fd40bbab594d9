import { setTimeout as pause } from "node:timers/promises";
import { inputReport } from "../../../src/report/inputSheets";
import { INPUT_NAMES } from "../../../src/studies/catalogue";
import { officeWorkbook } from "../../../src/workbook/office/officeWorkbook";
import { EVENT_PATIENCE } from "../../../src/workbook/office/selfTest/trials";
import type { Workbook } from "../../../src/workbook/workbook";
import type { Host } from "../../host";
import { GERMAN } from "../../host/bookState";
import { openExcel } from "../../host/inJest";
import { inputsWith, run } from "../../report/runs";
import { chart, inputs, results } from "./reports";

let host: Host;
let workbook: Workbook;
let before: unknown;

function everything(): unknown {
  const names = host.book.names.map(({ name }) => name);
  return [host.sheetNames().map((name) => [name, host.values(name)]), names, host.book.selection.sheet.name];
}

async function failures(): Promise<string[]> {
  const { trials } = await workbook.selfTest!();
  return trials.flatMap(({ title, fault }) => (fault ? `${title}: ${fault}` : []));
}

beforeEach(async () => {
  host = openExcel();
  workbook = officeWorkbook();
  await workbook.writeInputs(inputs());
  host.addSheet("Slabwise test");
  host.typeAt("'Slabwise test'!A1", [["Secret tender"]]);
  before = everything();
});
afterEach(async () => {
  jest.useRealTimers();
  // Events that are still on their way must not reach the next test.
  await pause(5);
});

test("passes in a sound Excel, leaves the workbook as it was, and tells nothing of it", async () => {
  host.book.language = GERMAN;
  const { setting, trials } = await workbook.selfTest!();
  expect(trials.filter(({ fault }) => fault)).toEqual([]);
  expect(setting).toContainEqual({ label: "List separator", value: ";" });
  expect(everything()).toEqual(before);
  expect(JSON.stringify([setting, trials])).not.toMatch(/Secret|Inputs|Load_Live/);
});

test("makes every call that a user's work makes", async () => {
  const given = inputsWith({ Study_Systems: "FS", Search_Method: "exact" });
  const { report } = run(given);
  const bars = results();
  bars.sheets[0].charts = (["tornado", "ranges", "lines", "scatter"] as const).map((kind) => chart({ kind, yFrom: 1 }));
  await workbook.writeInputs(inputReport(given));
  await workbook.readInputs(INPUT_NAMES);
  await workbook.onEdit(() => {});
  for (const written of [report, bars]) await workbook.writeResults(written);
  host.select("Sheet1!A1");
  await workbook.names!.point("Price_Steel", await workbook.names!.readSelection());
  await workbook.writeValues({ Load_Live: [[3]] });
  const used = [...host.calls];
  expect(used.length).toBeGreaterThan(70);

  host.calls.clear();
  expect(await failures()).toEqual([]);
  expect(used.filter((call) => !host.calls.has(call))).toEqual([]);
});

test.each([
  ["ChartSeries.markerStyle", /^Set the colours and markers of the chart "(Lines|Points)": Excel refused ChartSeries/],
  ["ShapeCollection.addImage", /^Insert the drawing.*ShapeCollection\.addImage/],
  ["Worksheet.getRanges", /^Take a list of areas/],
])("reports that %s is refused, and goes on", async (call, line) => {
  host.refused.add(call);
  const found = await failures();
  expect(found.length).toBeGreaterThan(0);
  for (const failure of found) expect(failure).toMatch(line);
  expect(everything()).toEqual(before);
});

test("reports what Excel takes without a word but does not do", async () => {
  jest.useFakeTimers();
  host.deliver = () => {};
  host.beforeRequest = () => {
    const scratch = host.book.findSheet("Slabwise test (2)");
    if (scratch?.settings.Zoom) scratch.settings.Zoom = { scale: 100 };
    scratch?.setFormat({ row: 7, column: 0, rows: 1, columns: 1 }, "RowHeight", 15);
    scratch?.setFormat({ row: 1000, column: 0, rows: 200, columns: 1 }, "Fill.Color", undefined);
  };
  const found = failures();
  await jest.advanceTimersByTimeAsync(EVENT_PATIENCE);
  expect((await found).map((line) => line.split(":")[0])).toEqual([
    "Read back styles and sizes",
    "Hear of an edit",
    "Set up the page",
    "Write and format 1,200 rows",
  ]);
});

test("removes its sheet and its name when it is stopped", async () => {
  host.beforeRequest = () => void (host.calls.has("ChartCollection.add") && workbook.writes?.stop());
  await expect(workbook.selfTest!()).rejects.toThrow(/stopped/);
  expect(everything()).toEqual(before);
});

test("says that a protected workbook takes no scratch sheet", async () => {
  host.book.structureProtected = true;
  await expect(workbook.selfTest!()).rejects.toThrow(/Protect Workbook/);
});
