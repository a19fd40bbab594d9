import { officeWorkbook } from "../../../src/workbook/office/officeWorkbook";
import { FormulasInTheWay, type NamedValues, type Workbook } from "../../../src/workbook/workbook";
import type { Host } from "../../host";
import { openExcel } from "../../host/inJest";

describe("writing into named cells", () => {
  let host: Host;
  let workbook: Workbook;
  beforeEach(() => {
    host = openExcel();
    workbook = officeWorkbook();
    host.addSheet("My prices");
    host.typeAt("Sheet1!A1", [[3, "beside"]]);
    host.typeAt("'My prices'!B2", [[25, 30], [30, 35], [35, 40], ["below"]]);
    host.define("Fix_SpansX", "Sheet1!A1");
    host.define("Price_Concrete", "'My prices'!B2:C4");
  });

  test("fills a cell and a range, blanks the rest of the range, and touches nothing else", async () => {
    await workbook.writeValues({ fix_spansx: [[8]], Price_Concrete: [[40, 50.5], [45]] });
    expect(host.values("Sheet1")).toEqual([[8, "beside"]]);
    expect(host.named("Price_Concrete")).toEqual([
      [40, 50.5],
      [45, ""],
      ["", ""],
    ]);
    expect(host.values("My prices")[4][1]).toBe("below");
  });

  test.each([["=1+1"], ["1-4"], ["007"], [true], [0], [null]])("%p reads back as it was given", async (entry) => {
    await workbook.writeValues({ Fix_SpansX: [[entry]] });
    expect((await workbook.readInputs(["Fix_SpansX"])).Fix_SpansX.rows).toEqual([[entry]]);
    await workbook.writeValues({ Fix_SpansX: [[5]] });
    expect(host.named("Fix_SpansX")).toEqual([[5]]);
  });

  test.each([
    ["@", "General"],
    ["d-mmm", "General"],
    ["0.0", "0.0"],
  ])("a number stays one in a cell formatted %s", async (format, after) => {
    host.book.sheet("Sheet1").setNumberFormat(0, 0, format);
    await workbook.writeValues({ Fix_SpansX: [[8]] });
    expect((await workbook.readInputs(["Fix_SpansX"])).Fix_SpansX.rows).toEqual([[8]]);
    expect(host.format("Sheet1!A1").NumberFormat).toBe(after);
  });

  test("replaces a formula only when told to, also one that it would only blank", async () => {
    host.type("Price_Concrete", "=20+22", 2, 1);
    const values = { Fix_SpansX: [[8]], Price_Concrete: [[40, 50]] };
    const refusal = await workbook.writeValues(values).catch((error: unknown) => error);
    expect(refusal).toBeInstanceOf(FormulasInTheWay);
    expect(refusal).toHaveProperty("cells", [{ name: "Price_Concrete", address: "'My prices'!C4", formula: "=20+22" }]);
    expect([host.named("Fix_SpansX")[0][0], host.named("Price_Concrete")[2][1]]).toEqual([3, 42]);

    await workbook.writeValues(values, { replaceFormulas: true });
    expect([host.named("Fix_SpansX")[0][0], host.named("Price_Concrete")[2][1]]).toEqual([8, ""]);
  });

  test.each<[NamedValues, RegExp]>([
    [{ Absent: [[1]] }, /Absent is not a name/],
    [{ Constant: [[1]] }, /Constant does not refer to one block/],
    [{ Vast: [[1]] }, /too many cells/],
    [{ Price_Concrete: [[1], [2], [3], [4]] }, /has 3 × 2 cells.*needs 4 × 1/],
    [{ Price_Concrete: [[1, 2, 3]] }, /needs 1 × 3/],
    [{ Price_Concrete: [[NaN]] }, /not a number/],
    [{ Locked: [[1]] }, /"Locked" is protected/],
  ])("writes nothing at all when it cannot write %j", async (values, message) => {
    host.define("Constant", "=2*3");
    host.define("Vast", "Sheet1!D1:D50000");
    host.addSheet("Locked");
    host.define("Locked", "Locked!A1");
    host.book.sheet("Locked").protected = true;
    const before = host.sheetNames().map((name) => host.values(name));
    await expect(workbook.writeValues({ Fix_SpansX: [[8]], ...values })).rejects.toThrow(message);
    expect(host.sheetNames().map((name) => host.values(name))).toEqual(before);
  });
});
