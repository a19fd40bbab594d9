/** Cube against cylinder strength, and the rate for waffle moulds. */
import { inputReport } from "../../src/report/inputSheets";
import { checkInputs, exampleInputs, readRequest } from "../../src/studies/catalogue";
import { newWorkbook, withInputs } from "../../src/workbook/xlsx";
import { inputsWith } from "../support/studies";
import { unpack } from "../workbook/xlsx/files";
import { run, sheetOf, textOf } from "./runs";

const ACI = { Study_Code: "ACI 318" };
const warningsOn = (topic, inputs) => checkInputs(inputs).warnings.filter((warning) => warning.includes(topic));

test("a switch of code warns of the grades, and converts nothing", () => {
  const switched = inputsWith(ACI);
  expect(warningsOn("Price_GradesAre", switched)).toEqual([expect.stringMatching(/as a cylinder strength.*unsafe/)]);
  expect(readRequest(switched).prices.concrete).toEqual(readRequest(exampleInputs()).prices.concrete);
  expect(warningsOn("Price_GradesAre", inputsWith({ Price_GradesAre: "cylinder" }))).toHaveLength(1);
  expect(warningsOn("Price_GradesAre", inputsWith({ ...ACI, Price_GradesAre: "cylinder" }))).toEqual([]);
});

test("a workbook that does not say agrees with its code", () => {
  const older = inputsWith(ACI);
  delete older.Price_GradesAre;
  expect(warningsOn("Price_GradesAre", older)).toEqual([]);
});

test.each([
  ["ECP 203", "cube", "cylinder"],
  ["ACI 318", "cylinder", "cube"],
])("under %s the inputs and results speak of %s strength", (Study_Code, strength, other) => {
  const pins = { Study_Systems: "FS", Fix_SpansX: 6, Fix_SpansY: 5, Fix_Grade: 30, Search_Method: "exact" };
  const inputs = inputsWith({ ...pins, Study_Code });
  const blank = { report: inputReport(inputs) };
  const outcome = run(inputs);
  expect(textOf(sheetOf(blank, "Inputs"))).toContain(`Concrete grade, by ${strength} strength`);
  expect(textOf(sheetOf(blank, "Prices")).toLowerCase()).toContain(`\n${strength} strength, mpa\nprice`);
  expect(textOf(sheetOf(outcome, "Bill"))).toContain(`Concrete in slabs, 30 MPa ${strength}`);
  expect(textOf(sheetOf(outcome, "Bill"))).not.toContain(other);
  expect(textOf(sheetOf(outcome, "Assumptions"))).toContain(`is a ${strength} strength`);
  expect(outcome.json).toMatchObject({ strength });
});

test("a code set from the command line restates the saved labels", async () => {
  const saved = (bytes) =>
    Object.values(unpack(bytes))
      .join("")
      .match(/(?<=<v>)[^<]*cube strength[^<]*/gi);
  const template = await newWorkbook(inputReport(exampleInputs()));
  expect(saved(template)).toContain("Cube strength, MPa");
  expect(saved(withInputs(template, { Study_Code: { rows: [["ACI 318"]] } }))).toBeNull();
});

test.each([
  ["FS, WS", null, 1],
  ["WB", 0, 1],
  ["WS, WB", 12, 0],
  ["FS, OW", null, 0],
])("%s with moulds at %s gives %d warning of them", (Study_Systems, rate, count) => {
  const inputs = inputsWith({ ...ACI, Study_Systems, Price_FormworkByArea: [["waffle mould", rate]] });
  expect(warningsOn("waffle mould", inputs)).toHaveLength(count);
});
