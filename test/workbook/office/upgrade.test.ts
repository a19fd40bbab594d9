import { checkInputs, INPUT_NAMES, starterInputs } from "../../../src/studies/catalogue";
import { lostInputs } from "../../../src/studies/lostInputs";
import { upgradeFor } from "../../../src/studies/upgrade";
import { officeWorkbook } from "../../../src/workbook/office/officeWorkbook";
import { openExcel } from "../../host/inJest";
import { formatOneReport } from "../../support/fixtures";
import { failFrom } from "./failing";

async function open() {
  const host = openExcel();
  const workbook = officeWorkbook();
  await workbook.writeInputs(formatOneReport(starterInputs("building", "US")));
  const read = () => workbook.readInputs(INPUT_NAMES);
  return { host, workbook, read, upgrade: async () => workbook.upgrade(upgradeFor(await read())) };
}

test("a workbook of format 1 has lost nothing, and gains one sheet and a new stamp", async () => {
  const { host, workbook, read, upgrade } = await open();
  const [before, tabs] = [await read(), host.sheetNames()];
  expect(lostInputs(before, "building")).toEqual([]);
  expect(await workbook.names.restore()).toEqual({ found: [], added: [], awaited: [] });

  await upgrade();
  const after = await read();
  expect(host.sheetNames()).toEqual([...tabs, "New inputs"]);
  expect(after).toMatchObject({ ...before, Slabwise_Format: { rows: [[2]] }, Plan_SpansX: { rows: [[null]] } });
  expect(lostInputs(after, "building")).toEqual([]);
  expect(checkInputs(after)).toEqual({ problems: [], warnings: [] });

  host.deleteName("Plan_SpansX");
  expect((await workbook.names.restore()).found).toEqual(["Plan_SpansX"]);
});

test("restoring a lost stamp does not pass an old workbook off as new", async () => {
  const { host, workbook } = await open();
  host.define("Slabwise_Format", "=#REF!");
  const { row } = formatOneReport(starterInputs("building", "US"))
    .sheets.flatMap(({ names }) => names)
    .find(({ name }) => name === "Slabwise_Format").area;
  host.typeAt(`Settings!A${row + 1}`, [["", "", "", "", ""]]);
  expect((await workbook.names.restore()).added).toEqual(["Slabwise_Format"]);
  expect(host.named("Slabwise_Format")).toEqual([[1]]);
});

test("an upgrade that fails leaves a workbook that runs, and can be finished", async () => {
  const { host, read, upgrade } = await open();
  failFrom(host, 0, Infinity, "Formulas");
  await expect(upgrade()).rejects.toThrow();
  host.beforeAction = () => {};
  expect(await read()).not.toHaveProperty("Plan_SpansX");

  host.book.sheet("Settings").protected = true;
  await expect(upgrade()).rejects.toThrow(/protected/);
  expect(checkInputs(await read()).problems).toEqual([]);
  host.book.sheet("Settings").protected = false;
  const tabs = host.sheetNames();
  await upgrade();
  expect(host.sheetNames()).toEqual(tabs);
  expect(upgradeFor(await read())).toBeUndefined();
});
