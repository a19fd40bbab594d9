/** The pane's state, on the test host, with a worker that answers when the test lets it. */
import { act } from "react";
import { inputReport } from "../../src/report/inputSheets";
import { type Job, runJob } from "../../src/report/job";
import { exampleInputs } from "../../src/studies/catalogue";
import { PRICES } from "../../src/studies/priceInputs";
import { useLiveInputs } from "../../src/taskpane/state/useLiveInputs";
import { useNames } from "../../src/taskpane/state/useNames";
import { useRun } from "../../src/taskpane/state/useRun";
import { useUnits } from "../../src/taskpane/state/useUnits";
import { useWriteState } from "../../src/taskpane/state/useWriteState";
import { STOP_PATIENCE } from "../../src/taskpane/worker/startSearch";
import { NOT_IN_LAST_RUN } from "../../src/workbook/marks";
import { PATIENCE } from "../../src/workbook/office/batch";
import { officeWorkbook } from "../../src/workbook/office/officeWorkbook";
import type { Workbook } from "../../src/workbook/workbook";
import type { Host } from "../host";
import { openExcel } from "../host/inJest";
import { failFrom } from "../workbook/office/failing";
import { type Mounted, mountHook } from "./mountHook";

jest.mock("comlink", () => ({ wrap: (worker: unknown) => worker, proxy: (value: unknown) => value }));

let workers: HeldWorker[];

class HeldWorker extends EventTarget {
  terminated = false;
  answer = (): void => {};

  constructor() {
    super();
    workers.push(this);
  }

  run(job: Job): Promise<unknown> {
    return new Promise((resolve) => {
      this.answer = () => {
        const task = runJob(job, { stopped: false });
        let step = task.next();
        while (!step.done) step = task.next();
        resolve({ outcome: step.value });
      };
    });
  }

  stop(): void {}

  terminate(): void {
    this.terminated = true;
  }
}

function usePane(workbook: Workbook) {
  const inputs = useLiveInputs(workbook);
  const run = useRun(workbook, inputs);
  const units = useUnits(workbook, inputs, run.clearProblems);
  return {
    inputs,
    run,
    units,
    writing: useWriteState(workbook),
    names: useNames(workbook.names, inputs, run.clearProblems)!,
  };
}

type Pane = ReturnType<typeof usePane>;

let host: Host;
let pane: Mounted<Pane>;

/** Does something, and lets the pane and Excel settle. */
function after(action: (now: Pane) => void, milliseconds = 1000): Promise<void> {
  return act(async () => {
    action(pane.current);
    await jest.advanceTimersByTimeAsync(milliseconds);
  });
}

const optimise = (): Promise<void> => after(({ run }) => run.optimise());
const answer = (milliseconds?: number): Promise<void> => after(() => workers.at(-1)?.answer(), milliseconds);
const usersCells = (): unknown[] => ["Sheet1", "Inputs", "Prices", "Settings"].map((name) => host.values(name));
const isWritten = (): boolean =>
  host.sheetNames().includes("Comparison") && !/^INCOMPLETE/.test(String(host.values("Comparison")[0][0]));

beforeEach(async () => {
  workers = [];
  host = openExcel();
  const workbook = officeWorkbook();
  await workbook.writeInputs(inputReport(exampleInputs("one-way-simple")));
  host.typeAt("Sheet1!A1", [["Mine", 2000]]);
  Object.assign(globalThis, { Worker: HeldWorker });
  jest.useFakeTimers();
  pane = await mountHook(() => usePane(workbook));
  await after(() => {});
});

afterEach(async () => {
  await pane.unmount();
  await jest.advanceTimersByTimeAsync(1000);
  jest.useRealTimers();
});

describe("a run", () => {
  test.each<[string, RegExp, (on: boolean) => void]>([
    ["the workbook is protected", /Protect Workbook/, (on) => (host.book.structureProtected = on)],
    ["a request fails half-way", /Try again/, (on) => failFrom(host, 1, on ? Infinity : 0, "Formulas")],
    ["Excel never answers", /did not answer/, (on) => (host.silent = on)],
  ])("keeps its results when %s, and writes them later without searching", async (_, advice, inject) => {
    const before = usersCells();
    await optimise();
    inject(true);
    await answer(PATIENCE + 100);
    expect(pane.current.run).toMatchObject({ writeFault: expect.stringMatching(advice), activity: undefined });
    expect(isWritten()).toBe(false);

    inject(false);
    await after(({ run }) => run.retryWrite(), PATIENCE);
    expect(pane.current.run.writeFault).toBeUndefined();
    expect(isWritten()).toBe(true);
    expect(host.values("Comparison").flat()).toContain(pane.current.run.summary?.headline);
    expect(workers).toHaveLength(1);
    expect(usersCells()).toEqual(before);
  });

  test.each<[string, (on: boolean) => void]>([
    ["cellEdit", (on) => (host.editing = on)],
    ["otherWorkbook", (on) => (host.book.behind = on ? "windows" : undefined)],
  ])("says that it is waiting for %s, for as long as it takes, and then goes on", async (obstacle, inject) => {
    await optimise();
    inject(true);
    await answer(2 * PATIENCE);
    expect(pane.current).toMatchObject({ writing: { waitingFor: obstacle }, run: { activity: { stoppable: true } } });
    await after(() => inject(false));
    expect(pane.current.run).toMatchObject({ writeFault: undefined, activity: undefined });
    expect([isWritten(), pane.current.writing.waitingFor]).toEqual([true, undefined]);
  });

  test("can be stopped while it writes, and written again", async () => {
    await optimise();
    host.beforeRequest = () => {
      if (host.sheetNames().includes("Comparison") && isWritten()) pane.current.run.stop();
    };
    await answer();
    expect(pane.current.run.writeFault).toMatch(/stopped.*not finished: .*Checks/);
    expect(host.values("Checks")).toEqual([[expect.stringMatching(/^INCOMPLETE/)]]);
    host.beforeRequest = () => {};
    await after(({ run }) => run.retryWrite());
    expect([pane.current.run.writeFault, host.values("Checks")[0][0]]).toEqual([undefined, "Checks"]);
  });

  test("writes a calculation sheet that was held back at a click, and the next run empties it", async () => {
    host.type("Report_Calculations", "none");
    await optimise();
    await answer();
    const [name] = pane.current.run.heldBack;
    expect(name).toMatch(/^Calculation/);
    expect(host.sheetNames()).not.toContain(name);
    const comparison = host.values("Comparison");

    await after(({ run }) => run.writeHeldBack(name));
    expect(host.values(name).flat()).toContain("Symbols");
    expect([host.values("Comparison"), pane.current.run.heldBack, workers.length]).toEqual([comparison, [], 1]);

    await optimise();
    await answer();
    expect([host.values(name), pane.current.run.heldBack]).toEqual([[[NOT_IN_LAST_RUN]], [name]]);
  });

  test("ignores a second click, and marks its results as stale after an edit made meanwhile", async () => {
    await after(({ run }) => [run.optimise(), run.optimise()]);
    await optimise();
    await after(() => host.type("Load_Live", 77));
    await answer();
    expect(workers).toHaveLength(1);
    expect(pane.current.run.stale).toBe(true);
    expect(host.named("Load_Live")).toEqual([[77]]);
  });

  test.each<[string, RegExp, (now: Pane) => void]>([
    [
      "crashes",
      /Try again.*Out of memory/,
      () => workers[0].dispatchEvent(Object.assign(new Event("error"), { message: "Out of memory" })),
    ],
    ["dies without a word, and Stop is pressed", /Try again.*stopped answering/, ({ run }) => run.stop()],
  ])("ends when its worker %s, and the next one works", async (_, advice, inject) => {
    await optimise();
    await after(inject, STOP_PATIENCE);
    expect(pane.current.run).toMatchObject({ fault: expect.stringMatching(advice), activity: undefined });
    expect([workers[0].terminated, isWritten()]).toEqual([true, false]);
    await optimise();
    await answer();
    expect([pane.current.run.fault, isWritten()]).toEqual([undefined, true]);
  });
});

describe("a conversion of units", () => {
  const convert = (): Promise<void> => after(({ units }) => units.convert({ to: "SI" }));
  const span = (): number => Number(host.named("Slab_SpanX")[0][0]);

  test("that fails at any cell puts every cell back", async () => {
    host.type("Price_Steel", "'2,200.0");
    const before = usersCells();
    let failAt = 0;
    for (; ; failAt += 3) {
      failFrom(host, failAt, 1, "Values");
      await convert();
      if (!pane.current.units.fault) break;
      expect(usersCells()).toEqual(before);
    }
    expect(failAt).toBeGreaterThan(12);
  });

  test("that cannot go back stops every run, and is finished without converting anything twice", async () => {
    const feet = span();
    let values = 0;
    host.beforeAction = ({ Name }) => Name === "Values" && ++values === 12 && failFrom(host, 0);
    await convert();
    expect(pane.current.units.fault).toMatch(/part-way/);
    host.beforeAction = () => {};
    await optimise();
    expect(pane.current.run.problems[0].message).toMatch(/Study_Units.*INCOMPLETE/);

    host.typeAt("Sheet1!A5", [[feet]]);
    host.define("Slab_SpanX", "Sheet1!A5");
    await convert();
    expect(span()).toBeCloseTo(feet * 0.3048, 9);
    expect(host.named("Study_Units")).toEqual([["SI"]]);
  });

  test("asks before it changes the user's own price sheet", async () => {
    host.select("Sheet1!B1");
    await after(({ names }) => names.propose(PRICES.steel));
    expect(pane.current.names.proposal?.reading.lines).toEqual(["2,000 per short ton"]);
    expect(host.named("Price_Steel")).not.toEqual([[2000]]);
    await after(({ names }) => names.point());

    const before = usersCells();
    await convert();
    expect(pane.current.units.asking?.ownCells).toEqual([expect.stringMatching(/Sheet1'?!B1/)]);
    expect(usersCells()).toEqual(before);
    await after(({ units }) => units.replace());
    // A short ton is 907.18474 kg.
    expect(host.values("Sheet1")[0][1]).toBeCloseTo(2000 / 0.90718474, 6);
  });
});

test("offers to restore names even when every one was deleted", async () => {
  const before = pane.current.inputs.fingerprint;
  host.book.names = host.book.names.filter(({ visible }) => !visible);
  await after(({ inputs }) => inputs.recheck());
  expect(pane.current.inputs.lost).toContain("Load_Live");
  await after(({ names }) => names.restore());
  expect(pane.current.inputs).toMatchObject({ lost: [], fingerprint: before });
});
