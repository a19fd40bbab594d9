/** Restoring names and pointing them at the user's cells. */
import { inputReport } from "../../../src/report/inputSheets";
import { runJob } from "../../../src/report/job";
import type { Report } from "../../../src/report/model";
import { checkInputs, exampleInputs, INPUT_NAMES, KINDS, starterInputs } from "../../../src/studies/catalogue";
import type { RawInputs } from "../../../src/inputs/cells";
import { officeWorkbook } from "../../../src/workbook/office/officeWorkbook";
import type { NameTools, Workbook } from "../../../src/workbook/workbook";
import type { Host } from "../../host";
import { openExcel } from "../../host/inJest";
import { failFrom } from "./failing";

let host: Host;
let workbook: Workbook;
let names: NameTools;

const read = (): Promise<RawInputs> => workbook.readInputs(INPUT_NAMES);
const problems = async (): Promise<string[]> => checkInputs(await read()).problems.map(({ name }) => name);
const cells = (): unknown[] => host.sheetNames().map((name) => host.values(name));

async function open(inputs = exampleInputs("one-way-simple"), alter?: (report: Report) => void): Promise<RawInputs> {
  host = openExcel();
  workbook = officeWorkbook();
  names = workbook.names!;
  const report = inputReport(inputs);
  alter?.(report);
  await workbook.writeInputs(report);
  return read();
}

async function point(name: string, address: string): Promise<void> {
  host.select(address);
  await names.point(name, await names.readSelection());
}

describe("restoring", () => {
  test.each(KINDS)("every name of a %s goes back to its own cells, on renamed sheets", async (kind) => {
    await open(starterInputs(kind, "SI"));
    host.book.sheet("Prices").name = "Ali's أسعار";
    const [before, entries] = [await read(), cells()];
    INPUT_NAMES.forEach((name, index) =>
      index % 2 ? host.deleteName(name) : name in before && host.define(name, "=#REF!"),
    );
    expect((await names.restore()).added).toEqual([]);
    expect(await read()).toEqual(before);
    expect(cells()).toEqual(entries);
  });

  test("follows cells that have moved, and keeps a row inserted in a table", async () => {
    await open(undefined, ({ sheets }) => {
      const prices = sheets.find(({ id }) => id === "Prices")!;
      const { row } = prices.names.find(({ name }) => name === "Price_Concrete")!.area;
      const extra = [9000, 321].map((value) => ({ value, style: "input" as const }));
      prices.rows.splice(row + 12, 0, { height: 15, cells: extra });
      prices.rows = [{ height: 15, cells: [] }, ...prices.rows.map((own) => ({ ...own, cells: [null, ...own.cells] }))];
      prices.names = [];
    });
    expect((await names.restore()).added).toEqual([]);
    expect(host.named("Price_Steel")).toEqual(exampleInputs("one-way-simple").Price_Steel.rows);
    expect(host.named("Price_Concrete").at(-1)).toEqual([9000, 321]);
  });

  test("gives lost cells new rows with defaults in the workbook's units, and leaves essential ones blank", async () => {
    await open(starterInputs("one-way-slab", "US"));
    host.deleteSheet("Prices");
    host.addSheet("Restored");
    host.typeAt("Restored!A1", [["Mine"]]);
    const entries = cells();
    expect(await names.restore()).toMatchObject({ found: [], awaited: [] });
    expect(cells().slice(0, -1)).toEqual(entries);
    expect((await problems()).sort()).toEqual(["Price_Concrete", "Price_FormworkByVolume", "Price_Steel"]);
    expect(host.named("Price_FormworkByArea")[0]).toEqual(["flat soffit", 8]);
    expect(await names.restore()).toEqual({ found: [], added: [], awaited: [] });
  });

  test("never guesses the units", async () => {
    await open(starterInputs("flat-plate", "US"));
    host.deleteSheet("Settings");
    expect((await names.restore()).awaited).toEqual(["Study_Units"]);
    expect(host.named("Study_Kind")).toEqual([["flat-plate"]]);
    expect(await problems()).toContain("Study_Units");
    host.type("Study_Units", "US");
    await names.restore();
    expect(host.named("Slabwise_ValuesIn")).toEqual([["US"]]);
    expect(await problems()).toEqual([]);
  });

  test("does not take a cell that has become another input's, nor a constant's name", async () => {
    const { place } = (await open()).Load_Live;
    host.define("Load_Finishes", `Inputs!B${place!.row + 1}`);
    host.define("Load_Live", "=#REF!");
    host.define("Price_Steel", "=900");
    expect(await names.restore()).toEqual({ found: [], added: ["Load_Live"], awaited: [] });
    expect(host.named("Price_Steel")).toEqual([[900]]);
  });

  test("says that the workbook is protected, and finishes after a write that failed", async () => {
    await open();
    host.deleteSheet("Prices");
    host.book.structureProtected = true;
    await expect(names.restore()).rejects.toThrow(/Protect Workbook/);
    host.book.structureProtected = false;
    failFrom(host, 0, Infinity, "Formulas");
    await expect(names.restore()).rejects.toThrow(/Try again/);
    expect((await read()).Price_Currency.fault).toMatch(/#REF!/);
    host.beforeAction = () => {};
    await names.restore();
    expect(host.named("Price_Currency")).toEqual([["USD"]]);
  });
});

describe("pointing", () => {
  beforeEach(async () => {
    await open(starterInputs("one-way-slab", "SI"));
    host.addSheet("Ali's rates");
    host.typeAt("'Ali''s rates'!B3", [
      ["Grade", "Rate", "", 800],
      [30, 100],
    ]);
  });

  test("the bill follows the user's whole columns and cell, which are left as they were", async () => {
    const own = host.values("Ali's rates");
    await point("Price_Concrete", "'Ali''s rates'!B:C");
    await point("Price_Steel", "'Ali''s rates'!E3");
    expect(host.named("Price_Concrete").length).toBeLessThan(100);

    const job = runJob({ inputs: await read(), date: "2026-01-31" }, { stopped: false });
    let step = job.next();
    while (!step.done) step = job.next();
    await workbook.writeResults(step.value.report);
    expect(host.values("Ali's rates")).toEqual(own);

    const part = (name: string): number =>
      Number(host.named(host.book.names.find((known) => known.name.endsWith(`_${name}`))!.name)[0][0]);
    const [concrete, steel] = [part("concrete"), part("steel")];
    expect(host.named("Result_PricesChanged")).toEqual([[0]]);
    host.typeAt("'Ali''s rates'!C4", [[150]]);
    host.typeAt("'Ali''s rates'!E3", [[1600]]);
    expect(part("concrete") / concrete).toBeCloseTo(1.5, 9);
    expect(part("steel") / steel).toBeCloseTo(2, 9);

    host.select("Bill!B9");
    await expect(names.readSelection()).rejects.toThrow(/result sheet/);
  });

  test("the old cell says that it is not read, until the name comes back", async () => {
    const before = host.values("Prices");
    await point("Price_Steel", "'Ali''s rates'!E3");
    expect(host.values("Prices").flat()).toContain("NOT READ: Price_Steel");
    host.deleteSheet("Ali's rates");
    expect((await names.restore()).found).toEqual(["Price_Steel"]);
    expect(host.values("Prices")).toEqual(before);
  });

  test("points a name at a copy of its own sheet, which has a twin of the name", async () => {
    host.copySheet("Prices", "Tender");
    host.typeAt("Tender!B2", [[900]]);
    await point("Price_Steel", "Tender!B2");
    expect(host.named("Price_Steel")).toEqual([[900]]);
  });

  test("asks for one block of cells", async () => {
    host.book.severalSelected = true;
    await expect(names.readSelection()).rejects.toThrow(/Select one block/);
  });
});
