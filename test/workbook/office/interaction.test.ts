import { setTimeout as pause } from "node:timers/promises";
import { officeWorkbook } from "../../../src/workbook/office/officeWorkbook";
import type { Workbook } from "../../../src/workbook/workbook";
import type { Host } from "../../host";
import { openExcel } from "../../host/inJest";
import { inputs, results } from "./reports";

/** Events arrive on timers, and one can lead to another. */
async function settle(): Promise<void> {
  for (let turn = 0; turn < 3; turn++) await pause(2);
}

describe("selection and edits", () => {
  let host: Host;
  let workbook: Workbook;
  beforeEach(() => {
    host = openExcel();
    workbook = officeWorkbook();
  });

  test("selects a cell on another sheet", async () => {
    host.addSheet("My prices");
    await workbook.select({ sheet: "My prices", row: 6, column: 2 });
    expect(host.selection()).toBe("'My prices'!C7");
  });

  test("says why a cell cannot be shown", async () => {
    host.addSheet("Secret");
    host.book.sheet("Secret").visibility = "Hidden";
    await expect(workbook.select({ sheet: "Secret", row: 0, column: 0 })).rejects.toThrow(/Unhide/);
    await expect(workbook.select({ sheet: "Gone", row: 0, column: 0 })).rejects.toThrow(/renamed or deleted/);
  });

  test("reports edits to old and new sheets, and deletions, until stopped", async () => {
    const listener = jest.fn();
    const stop = await workbook.onEdit(listener);
    await workbook.writeInputs(inputs());

    async function callsAfter(act: () => void): Promise<number> {
      await settle();
      listener.mockClear();
      act();
      await settle();
      return listener.mock.calls.length;
    }

    expect(await callsAfter(() => host.typeAt("Sheet1!A1", [[1]]))).toBe(1);
    expect(await callsAfter(() => host.type("Load_Live", 3))).toBe(1);
    expect(await callsAfter(() => host.deleteSheet("Sheet1"))).toBe(1);
    stop();
    expect(await callsAfter(() => host.type("Load_Live", 4))).toBe(0);
    expect([...host.book.subscriptions]).toEqual([]);
  });

  test("does not report result sheets, and reports an edit made during a write once, after it", async () => {
    const writing: boolean[] = [];
    await workbook.onEdit(() => writing.push(workbook.writes?.state().progress !== undefined));
    // Slow enough for the events to arrive while the write goes on.
    const answer = host.answer.bind(host);
    host.answer = (request) => pause(2).then(() => answer(request));
    await workbook.writeResults(results());
    host.typeAt("Checks!D9", [["A note"]]);
    await settle();
    expect(writing).toEqual([]);

    host.beforeRequest = () => host.typeAt("Sheet1!A1", [[1]]);
    await workbook.writeResults(results());
    host.beforeRequest = () => {};
    expect(writing).toEqual([false]);
  });
});
