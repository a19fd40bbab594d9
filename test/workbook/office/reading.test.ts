import type { RawInput } from "../../../src/inputs/cells";
import { officeWorkbook } from "../../../src/workbook/office/officeWorkbook";
import type { Host } from "../../host";
import { ENGLISH, GERMAN, SPANISH } from "../../host/bookState";
import { openExcel } from "../../host/inJest";

describe("reading names", () => {
  let host: Host;
  beforeEach(() => {
    host = openExcel();
  });

  async function read(name = "Load_Live"): Promise<RawInput | undefined> {
    return (await officeWorkbook().readInputs([name]))[name];
  }

  test.each(["Bob's prices!", "الأسعار"])("finds a name in any letter case on the sheet %s", async (sheet) => {
    host.addSheet(sheet);
    host.define("LOAD_live", `${sheet}!C7`);
    host.type("Load_Live", 2.5);
    expect(await read()).toEqual({ place: { sheet, row: 6, column: 2 }, rows: [[2.5]] });
  });

  test("leaves out a name that the workbook lacks", async () => {
    expect(await officeWorkbook().readInputs(["Load_Live"])).toEqual({});
  });

  test.each([
    ["", null],
    ["=2*1.5", 3],
    ["'3,3", "3,3"],
    ["TRUE", true],
    ["5%", { kind: "percent", fraction: 0.05 }],
    ["1-4", { kind: "date" }],
    ["=1/0", { kind: "error", text: "#DIV/0!" }],
    ["'#N/A", "#N/A"],
  ])("reads the entry %j as %j", async (typed, cell) => {
    host.define("Load_Live", "Sheet1!A1");
    host.type("Load_Live", typed);
    expect((await read())?.rows).toEqual([[cell]]);
  });

  test.each([
    ["=3", 3],
    ["=5/2", 2.5],
    ['="SI"', "SI"],
    ["=TRUE", true],
    ["=Unknown*2", { kind: "error", text: "#NAME?" }],
  ])("reads a name defined as %s", async (formula, cell) => {
    host.define("Load_Live", formula);
    expect(await read()).toEqual({ rows: [[cell]] });
  });

  test("reads an array constant", async () => {
    host.define("Price_Concrete", [[25, 36.8]]);
    expect(await read("Price_Concrete")).toEqual({ rows: [[25, 36.8]] });
  });

  test.each([ENGLISH, GERMAN, SPANISH])("says that a name's cells were deleted, spelt $deleted", async (language) => {
    host.book.language = language;
    host.addSheet("Gone");
    host.define("Load_Live", "Gone!A1");
    host.deleteSheet("Gone");
    expect(await read()).toEqual({ rows: [], fault: "refers to deleted cells (#REF!)" });
  });

  test.each([ENGLISH, GERMAN])("sees several areas parted by '$listSeparator'", async (language) => {
    host.book.language = language;
    host.define("Load_Live", "=Sheet1!$A$1,Sheet1!$C$3");
    expect((await read())?.fault).toMatch(/several areas/);
  });

  test.each(['="#REF!"', "='Lot #1'!A1*2"])("does not take %s for deleted cells", async (formula) => {
    host.define("Load_Live", formula);
    expect((await read())?.fault).toBeUndefined();
  });

  test.each(["windows", "mac"] as const)("says so when another workbook is in front (%s)", async (behind) => {
    host.define("Load_Live", "Sheet1!A1");
    host.book.behind = behind;
    await expect(officeWorkbook().readInputs(["Load_Live", "Load_Finishes"])).rejects.toThrow(/Another workbook/);
  });

  test("prefers the workbook's name to a sheet-level twin", async () => {
    host.typeAt("Sheet1!A1", [[1, 2]]);
    host.define("Load_Live", "Sheet1!A1", "Sheet1");
    host.define("Load_Live", "Sheet1!B1");
    expect((await read())?.rows).toEqual([[2]]);
  });

  test("says that a name exists only at sheet level", async () => {
    host.define("load_live", "Sheet1!A1", "Sheet1");
    expect((await read())?.fault).toMatch(/only for the sheet "Sheet1"/);
  });

  test("cuts whole columns to their entries and keeps a blank column and a tall shape", async () => {
    host.typeAt("Sheet1!C4", [[36.8], [39.2]]);
    host.typeAt("Sheet1!F900", [["elsewhere"]]);
    host.define("Price_Concrete", "Sheet1!B:C");
    expect(await read("Price_Concrete")).toEqual({
      place: { sheet: "Sheet1", row: 3, column: 1 },
      rows: [
        [null, 36.8],
        [null, 39.2],
        [null, null],
      ],
    });
  });

  test("reads empty whole columns as one blank row", async () => {
    host.define("Price_Concrete", "Sheet1!B:C");
    expect((await read("Price_Concrete"))?.rows).toEqual([[null, null]]);
  });

  test("refuses a range that is still huge once cut", async () => {
    host.typeAt("Sheet1!B1", [[1]]);
    host.typeAt("Sheet1!B500000", [[1]]);
    host.define("Price_Concrete", "Sheet1!B:C");
    expect((await read("Price_Concrete"))?.fault).toBe("covers more than 20,000 cells");
  });

  test("reads two hundred names in three requests and one to release the ranges", async () => {
    const names = Array.from({ length: 200 }, (_, index) => `Input_${index}`);
    names.forEach((name, index) => host.define(name, `Sheet1!A${index + 1}`));
    expect(Object.keys(await officeWorkbook().readInputs(names))).toEqual(names);
    expect(host.requestSizes.length).toBeLessThanOrEqual(4);
  });
});
