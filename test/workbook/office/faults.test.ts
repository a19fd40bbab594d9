import { PATIENCE } from "../../../src/workbook/office/batch";
import { officeWorkbook } from "../../../src/workbook/office/officeWorkbook";
import type { Workbook } from "../../../src/workbook/workbook";
import type { Host } from "../../host";
import { openExcel } from "../../host/inJest";
import { failFrom } from "./failing";
import { inputs, results } from "./reports";

describe("faults", () => {
  let host: Host;
  let workbook: Workbook;
  beforeEach(async () => {
    host = openExcel();
    workbook = officeWorkbook();
    await workbook.writeResults(results("Old"));
  });
  afterEach(() => jest.useRealTimers());

  const titles = (): unknown[] => ["Comparison", "Checks"].map((name) => host.values(name)[0]?.[0]);

  test("a read asks the user to finish editing a cell, and does not wait", async () => {
    host.editing = true;
    await expect(workbook.readInputs(["Load_Live"])).rejects.toThrow(/press Enter or Esc/);
  });

  test("names the call that Excel refused, and the sheets that are not finished", async () => {
    host.refused.add("Range.merge");
    const message = /Excel refused Range\.merge \(GeneralException\).*not finished: Comparison, Checks\./;
    await expect(workbook.writeResults(results("New"))).rejects.toThrow(message);
  });

  test("names a protected sheet and writes nothing", async () => {
    host.book.sheet("Checks").protected = true;
    await expect(workbook.writeResults(results("New"))).rejects.toThrow(/"Checks" is protected.*Unprotect Sheet/);
    expect(titles()).toEqual(["Old", "Old"]);
  });

  test("a protected structure stops new sheets only", async () => {
    host.book.structureProtected = true;
    host.book.sheet("Sheet1").protected = true;
    await expect(workbook.writeInputs(inputs())).rejects.toThrow(/Protect Workbook/);
    await workbook.writeResults(results("New"));
    expect(titles()).toEqual(["New", "New"]);
  });

  test("gives up on a sync that never returns, and can try again", async () => {
    jest.useFakeTimers();
    host.silent = true;
    const refusal = expect(workbook.writeResults(results("New"))).rejects.toThrow(/did not answer/);
    await jest.advanceTimersByTimeAsync(PATIENCE);
    await refusal;
    host.silent = false;
    await workbook.writeResults(results("New"));
    expect(titles()).toEqual(["New", "New"]);
  });

  test("wherever a first write fails, the user's sheet of the same name is untouched, and the next is whole", async () => {
    const whole = host.values("Comparison");
    for (let failAt = 0, failed = true; failed; failAt += 2) {
      host = openExcel();
      host.addSheet("comparison");
      host.typeAt("comparison!A1", [["Mine", "=1+1"]]);
      failFrom(host, failAt);
      failed = await workbook.writeResults(results("Old")).then(
        () => false,
        () => true,
      );
      host.beforeAction = () => {};
      await workbook.writeResults(results("Old"));
      expect(host.values("comparison")).toEqual([["Mine", 2]]);
      expect(host.values(host.book.selection.sheet.name)).toEqual(whole);
    }
  });

  test("two writes at once do not mix", async () => {
    await Promise.all([workbook.writeResults(results("First")), workbook.writeResults(results("Second"))]);
    expect(titles()).toEqual(["Second", "Second"]);
    expect(host.charts("Comparison")).toHaveLength(1);
  });

  test("shows the first sheet that the user has not hidden", async () => {
    host.book.sheet("Comparison").visibility = "Hidden";
    await workbook.writeResults(results("New"));
    expect(host.selection()).toBe("Checks!A1");
  });
});
