/** The adapter with the sheets that Slabwise really makes. */
import { inputReport } from "../../../src/report/inputSheets";
import { runJob } from "../../../src/report/job";
import type { Outcome } from "../../../src/report/outcome";
import { checkInputs, exampleInputs, EXAMPLES, INPUT_NAMES, withTyped } from "../../../src/studies/catalogue";
import type { RawInputs } from "../../../src/inputs/cells";
import { NOT_IN_LAST_RUN, parseMark } from "../../../src/workbook/marks";
import { officeWorkbook } from "../../../src/workbook/office/officeWorkbook";
import type { Host } from "../../host";
import { openExcel } from "../../host/inJest";
import { failFrom } from "./failing";
import { misfits } from "./looks";

function outcomeOf(inputs: RawInputs): Outcome {
  const job = runJob({ inputs, date: "2026-01-31" }, { stopped: false });
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
  }
}

/** Without the blank rows that a table keeps spare. */
function entries(inputs: RawInputs): Record<string, unknown> {
  const filled = (name: string) => inputs[name].rows.filter((row) => row.some((cell) => cell !== null && cell !== ""));
  return Object.fromEntries(Object.keys(inputs).map((name) => [name, filled(name)]));
}

/** Without the sheets that hold only the notice that the last run had nothing for them, or the names that mark sheets. */
function contents(host: Host): object {
  const inUse = (name: string) => host.values(name).flat().join("") !== NOT_IN_LAST_RUN;
  return {
    names: host.book.names.flatMap(({ name }) => (parseMark(name) ? [] : [name])).sort(),
    sheets: host
      .sheetNames()
      .filter(inUse)
      .sort()
      .map((name) => ({
        name,
        values: host.values(name),
        merges: host.book.sheet(name).merges,
        charts: host.charts(name).map(({ title, place, series }) => ({ title, place, series })),
      })),
  };
}

const QUICK = withTyped(exampleInputs("four-storey"), [
  ["Search_Method", "exact"],
  ["Span_Min", "5"],
  ["Span_Max", "6"],
]);

let first: Outcome;
let second: Outcome;
beforeAll(() => {
  first = outcomeOf(QUICK);
  second = outcomeOf(withTyped(QUICK, [["Study_Systems", "FS"]]));
});

test.each([undefined, ...EXAMPLES.map(({ id }) => id)])("the inputs of example %s read back as written", async (id) => {
  openExcel();
  const workbook = officeWorkbook();
  const inputs = exampleInputs(id);
  await workbook.writeInputs(inputReport(inputs));
  const read = await workbook.readInputs(INPUT_NAMES);
  expect(entries(read)).toEqual(entries(inputs));
  expect(checkInputs(read).problems).toEqual([]);
});

test("inputs that have been through the workbook give the same result", async () => {
  openExcel();
  const workbook = officeWorkbook();
  await workbook.writeInputs(inputReport(QUICK));
  const { summary, feasible } = outcomeOf(await workbook.readInputs(INPUT_NAMES));
  expect(feasible).toBe(true);
  expect(summary).toEqual(first.summary);
});

test("input sheets that were left half-written cannot be run", async () => {
  const inputs = exampleInputs("one-way-simple");
  let refused = 0;
  for (let failAt = 0, failed = true; failed; failAt++) {
    const host = openExcel();
    const workbook = officeWorkbook();
    failFrom(host, failAt, Infinity, "Formulas");
    failed = await workbook.writeInputs(inputReport(inputs)).then(
      () => false,
      () => true,
    );
    host.beforeAction = () => {};
    const read = await workbook.readInputs(INPUT_NAMES);
    if (checkInputs(read).problems.length > 0) refused++;
    else expect(entries(read)).toMatchObject({ ...entries(inputs), Price_Scenarios: expect.anything() });
  }
  expect(refused).toBeGreaterThan(2);
});

test("a report of more than Excel's 5 MB limit goes in small requests", async () => {
  const host = openExcel();
  const copies = [1, 2, 3, 4, 5, 6].flatMap((copy) =>
    first.report.sheets.map((sheet) => ({ ...sheet, id: sheet.id + copy, name: sheet.name + copy, names: [] })),
  );
  await officeWorkbook().writeResults({ sheets: copies });
  expect(host.requestSizes.reduce((total, size) => total + size)).toBeGreaterThan(5_000_000);
  expect(Math.max(...host.requestSizes)).toBeLessThan(2_500_000);
});

test("every cell of the inputs and the results looks as its style says", async () => {
  const host = openExcel();
  const workbook = officeWorkbook();
  const inputs = inputReport(QUICK);
  await workbook.writeInputs(inputs);
  await workbook.writeResults(first.report);
  for (const sheet of [...inputs.sheets, ...first.report.sheets]) expect(misfits(host, sheet)).toEqual([]);
});

test("a second report leaves no trace of a longer first", async () => {
  async function hostAfter(...outcomes: Outcome[]): Promise<Host> {
    const host = openExcel();
    const workbook = officeWorkbook();
    await workbook.writeInputs(inputReport(QUICK));
    for (const { report } of outcomes) await workbook.writeResults(report);
    return host;
  }

  const once = contents(await hostAfter(second));
  const host = await hostAfter(first, second);
  expect(contents(host)).toEqual(once);
  expect(host.values("Comparison").flat()).toContain(second.summary.headline);
  for (const { name, charts } of second.report.sheets) {
    expect(host.charts(name)).toHaveLength(charts.length);
    expect(
      host
        .values(name)
        .flat()
        .filter((value) => /^(#[A-Z]|INCOMPLETE)/.test(String(value))),
    ).toEqual([]);
  }
});
