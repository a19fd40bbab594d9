/** Whatever befalls a write, and wherever, the user's cells stay as they were and no sheet looks current unless it is. */
import type { Report } from "../../../src/report/model";
import { NOT_IN_LAST_RUN } from "../../../src/workbook/marks";
import { PATIENCE } from "../../../src/workbook/office/batch";
import { officeWorkbook } from "../../../src/workbook/office/officeWorkbook";
import { RETRY_INTERVAL } from "../../../src/workbook/office/step";
import { type Workbook, WorkbookError } from "../../../src/workbook/workbook";
import { type Host, refuse } from "../../host";
import type { Behind } from "../../host/bookState";
import { openExcel } from "../../host/inJest";
import { failFrom } from "./failing";
import { chart, inputs, row, sheet } from "./reports";

type Run = "Old" | "New";

/** The Comparison reads the Bill. The new run moves a name, has one sheet more and one fewer. */
function reportOf(run: Run): Report {
  const [amount, at] = run === "Old" ? [100, 1] : [200, 2];
  const title = row([{ value: run, style: "title", span: 3 }, null, null]);
  const figures = [row(["Grade", "Cost", "Steel"]), row([25, amount, 1]), row([30, amount, 2])];
  const total = row([{ value: amount, formula: "Result_Total", style: "number" }]);
  const names = [{ name: "Result_Total", area: { row: at, column: 0, rows: 1, columns: 1 } }];
  return {
    sheets: [
      sheet("Comparison", [title, ...figures, total], { charts: [chart()], frozenRows: 1 }),
      sheet("Bill", [title, row([100]), row([amount])], { names }),
      sheet(`Only${run}`, [title, row([amount])]),
    ],
  };
}

let host: Host;
let workbook: Workbook;
let usersCells: unknown;
const whole = {} as Record<Run, Record<string, string>>;

const readUsersCells = (): unknown => [host.values("Sheet1"), host.values("Inputs"), host.named("Load_Live")];
const resultTabs = (): string[] => host.sheetNames().filter((name) => !["Sheet1", "Inputs"].includes(name));
const titleOf = (name: string): string => String(host.values(name)[0]?.[0] ?? "");
/** Without the empty rows and the line that stand for a chart which was left out. */
const numbersOf = (name: string): string => JSON.stringify(host.values(name).slice(0, 5));
const chartsOf = (name: string): object[] =>
  host.charts(name).map(({ title, place, series }) => ({ title, place, values: series.map(({ values }) => values) }));
const RIGHT_CHART = { title: "Cost by grade", place: "A7:C16", values: ["B3:B4", "C3:C4"] };

async function openWith(run: Run): Promise<void> {
  host = openExcel();
  workbook = officeWorkbook();
  host.typeAt("Sheet1!A1", [["Mine", "=1+1"]]);
  await workbook.writeInputs(inputs());
  await workbook.writeResults(reportOf(run));
  usersCells = readUsersCells();
}

function expectNothingMisleading(): void {
  expect(readUsersCells()).toEqual(usersCells);
  const titled = resultTabs().filter((name) => titleOf(name) in whole);
  expect(new Set(titled.map(titleOf)).size).toBeLessThanOrEqual(1);
  for (const name of titled) expect(numbersOf(name)).toBe(whole[titleOf(name) as Run][name]);
  for (const name of resultTabs().filter((other) => !titled.includes(other))) {
    if (host.values(name).length > 0) expect(titleOf(name)).toMatch(/^INCOMPLETE|^The last run/);
  }
  for (const drawn of host.charts("Comparison").filter(({ title }) => title === RIGHT_CHART.title)) {
    expect(drawn.series.map(({ values }) => values)).toEqual(RIGHT_CHART.values);
  }
}

function expectNewResults(): void {
  expectNothingMisleading();
  expect(resultTabs().map(titleOf).filter(Boolean)).toEqual(["New", "New", NOT_IN_LAST_RUN, "New"]);
  expect(chartsOf("Comparison")).toEqual([RIGHT_CHART]);
  expect(host.book.sheet("Comparison")).toMatchObject({ frozenRows: 1, settings: { PaperSize: "A4" } });
  expect(workbook.writes?.state()).toEqual({ omissions: [] });
}

/** Resolves to the fault, if there is one. */
function writeNew(): Promise<unknown> {
  return workbook.writeResults(reportOf("New")).catch((error) => {
    expect(error).toBeInstanceOf(WorkbookError);
    return error;
  });
}

async function repair(): Promise<void> {
  Object.assign(host, { beforeAction: () => {}, beforeRequest: () => {}, silent: false });
  expect(await writeNew()).toBeUndefined();
  expectNewResults();
}

/** Lets `befall` happen before each request of the write in turn, on a fresh workbook each time. */
async function atEachRequest(befall: () => void, check: (writing: Promise<unknown>) => Promise<void>): Promise<void> {
  await openWith("Old");
  const before = host.requestSizes.length;
  await writeNew();
  const requests = host.requestSizes.length - before;
  expect(requests).toBeGreaterThan(10);
  for (let turn = 0; turn < requests; turn++) {
    await openWith("Old");
    host.beforeRequest = (earlier) => void (earlier === before + turn && befall());
    await check(writeNew());
  }
}

beforeAll(async () => {
  for (const run of ["Old", "New"] as const) {
    await openWith(run);
    whole[run] = Object.fromEntries(resultTabs().map((name) => [name, numbersOf(name)]));
  }
  expect(whole.New.Comparison).toContain('[200,"",""]');
});
beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test.each([
  ["one action", 1],
  ["every action from one on", Infinity],
])("%s fails, at each in turn, and writing again repairs it", async (_, count) => {
  let failures = 0;
  for (let failAt = 0, reached = true; reached; failAt++) {
    await openWith("Old");
    failFrom(host, failAt, count);
    const failing = host.beforeAction;
    reached = false;
    host.beforeAction = (action) => {
      try {
        failing(action);
      } catch (error) {
        reached = true;
        throw error;
      }
    };
    if (await writeNew()) failures++;
    else if (count === 1) expectNewResults();
    expectNothingMisleading();
    await repair();
  }
  expect(failures).toBeGreaterThan(30);
});

test("each request in turn is refused", async () => {
  const refuseOne = (): void => {
    host.beforeAction = () => {
      host.beforeAction = () => {};
      refuse("GeneralException");
    };
  };
  await atEachRequest(refuseOne, async (writing) => {
    if (await writing) expectNothingMisleading();
    else expectNewResults();
    await repair();
  });
});

test("each request in turn is never answered", async () => {
  await atEachRequest(
    () => (host.silent = true),
    async (writing) => {
      await jest.advanceTimersByTimeAsync(PATIENCE);
      expect(String(await writing)).toMatch(/did not answer/);
      expectNothingMisleading();
      await repair();
    },
  );
});

test("Stop is pressed at each request in turn", async () => {
  let stops = 0;
  await atEachRequest(
    () => workbook.writes?.stop(),
    async (writing) => {
      if (/stopped/.test(String(await writing))) stops++;
      expectNothingMisleading();
      await repair();
    },
  );
  expect(stops).toBeGreaterThan(10);
});

test("a cell is opened at each request in turn, and the write waits and goes on", async () => {
  await atEachRequest(
    () => (host.editing = true),
    async (writing) => {
      await jest.advanceTimersByTimeAsync(2 * PATIENCE);
      expect(workbook.writes?.state().waitingFor).toBe("cellEdit");
      expectNothingMisleading();
      host.editing = false;
      await jest.advanceTimersByTimeAsync(RETRY_INTERVAL);
      expect(await writing).toBeUndefined();
      expectNewResults();
    },
  );
});

test("someone who has been typing is not taken to the results", async () => {
  await openWith("Old");
  host.select("Sheet1!C5");
  host.editing = true;
  const writing = writeNew();
  await jest.advanceTimersByTimeAsync(RETRY_INTERVAL);
  host.editing = false;
  await jest.advanceTimersByTimeAsync(RETRY_INTERVAL);
  await writing;
  expect([titleOf("Comparison"), host.selection()]).toEqual(["New", "'Sheet1'!C5"]);
});

describe.each<Behind>(["windows", "mac", "documented"])("another workbook comes to the front (%s)", (behind) => {
  test("at each request in turn, and the write waits if it must, and doubles no sheet", async () => {
    let waits = 0;
    await atEachRequest(
      () => (host.book.behind = behind),
      async (writing) => {
        await jest.advanceTimersByTimeAsync(4 * RETRY_INTERVAL);
        if (workbook.writes?.state().waitingFor === "otherWorkbook") waits++;
        expectNothingMisleading();
        host.book.behind = undefined;
        await jest.advanceTimersByTimeAsync(RETRY_INTERVAL);
        expect(await writing).toBeUndefined();
        expectNewResults();
        expect(resultTabs()).toEqual(["Comparison", "Bill", "OnlyOld", "OnlyNew"]);
      },
    );
    expect(waits).toBeGreaterThan(10);
  });
});

test.each<Behind>(["windows", "mac"])(
  "behind another workbook from the start (%s), nothing changes",
  async (behind) => {
    await openWith("Old");
    host.book.behind = behind;
    host.calls.clear();
    const writing = writeNew();
    await jest.advanceTimersByTimeAsync(4 * RETRY_INTERVAL);
    workbook.writes?.stop();
    await jest.advanceTimersByTimeAsync(RETRY_INTERVAL);
    expect(String(await writing)).toMatch(/stopped/);
    expect([...host.calls].filter((call) => !/\.get/.test(call))).toEqual([]);
  },
);
