/** Each way of typing a value gives what its clean form gives, or a message with the cell and the cause. */
import { checkInputs, exampleInputs, readRequest, starterInputs, withTyped } from "../../../src/studies/catalogue";
import { readSweep } from "../../../src/studies/analyses/sweepPlan";
import type { RawInputs } from "../../../src/inputs/cells";
import { type Cells, inputsWith } from "../../support/studies";
import { type Cell, DOORS, QUOTED_SHEET, type Reading, reading } from "./doors";

const SI = exampleInputs();
const US = { ...starterInputs("building", "US"), Study_Systems: { rows: [["FS"]] } };
const DINARS = inputsWith({
  Price_Currency: "IQD",
  Price_Steel: 1_250_000,
  Price_FormworkByVolume: 60_000,
  Price_Concrete: [[25, 90_000]],
});
const POUNDS = inputsWith({ Price_Currency: "EGP" });

type Same = [name: string, typed: Cell, clean: Cell, workbook?: RawInputs];
type Remark = [name: string, typed: Cell, cause: RegExp, workbook?: RawInputs];

const HEIGHTS = ["3.3", " 3.3\u00a0", "3,3", "٣٫٣", "۳.۳", "\u200f3.3", "3.3 m", "3.3M", "330 cm", "3300 mm"];
const SAME: Same[] = [
  ...[...HEIGHTS, "3\u202f300 mm", "3,300 mm", "3.300 mm", "3.300 m", "3.300"].map((typed): Same => [
    "Building_StoreyHeight",
    typed,
    3.3,
  ]),
  ...[`10'6"`, `10'-6"`, "10′ 6″", "10’6”", "10' 6''", "10 ft 6 in", "126 in", "10.5 feet"].map((typed): Same => [
    "Building_StoreyHeight",
    typed,
    10.5,
    US,
  ]),
  ...['1 1/2"', "1½ in", "1-1/2 in."].map((typed): Same => ["Cover_Slab", typed, 1.5, US]),
  ["Cover_Slab", '3/4"', 0.75, US],
  ["Steel_Yield", "60,000 psi", 60_000, US],
  ["Steel_Yield", "60 ksi", 60_000, US],
  ...["1,250,000", "1.250.000", "1 250 000", "1'250'000", "١٬٢٥٠٬٠٠٠", "IQD 1,250,000", "1250 ID/kg"].map(
    (typed): Same => ["Price_Steel", typed, 1_250_000, DINARS],
  ),
  ...["1.250,5", "1,250.5", "$1,250.50", "1250.5 usd", "US$ 1250.5 per tonne", "$1.2505/kg"].map((typed): Same => [
    "Price_Steel",
    typed,
    1250.5,
  ]),
  ...["L.E. 900", "900 ج.م", "£900", "E£900"].map((typed): Same => ["Price_Steel", typed, 900, POUNDS]),
  ...["1,250", "1.250", "$1,250 per t"].map((typed): Same => ["Price_Steel", typed, 1250]),
  ["Load_Live", "200 kg/m2", 1.96133],
  ["Load_Live", "2 KN/m²", 2],
  ...["5%", "5 %", "٥٪"].map((typed): Same => ["Price_Tax", typed, 5]),
  ["Search_MutationRate", "7.5%", 0.075],
  ...["C30", "c 30", "30 MPa", "30 N/mm2", "fcu = 30"].map((typed): Same => ["Fix_Grade", typed, 30]),
  ...[true, "TRUE", " Yes "].map((typed): Same => ["Search_Prove", typed, "yes"]),
  ["Search_Prove", false, "no"],
  ["Study_Code", "ecp203", "ECP 203"],
  ["Study_Systems", "fs;ss", "FS, SS"],
  ...["10,12,16", "16; 12; 10; 10", "Ø 10 Ø 12 Ø 16", "10 mm, 12 mm, 16 mm", "١٠، ١٢، ١٦"].map((typed): Same => [
    "Bars_Slab",
    typed,
    "10, 12, 16",
  ]),
  ["Bars_Slab", "No. 4, No. 5", "#4, #5", US],
];

const REFUSED: Remark[] = [
  // Neither reading suits the other prices.
  ["Price_Steel", "1,250", /could mean 1250 or 1\.25:/, DINARS],
  ["Price_Steel", "1,125", /could mean 1125 or 1\.1250:/, DINARS],
  ["Load_Live", "1,250", /could mean/],
  ["Price_Steel", "1,25,0", /separators/],
  ["Price_Steel", "€700", /in €, but Price_Currency is USD/],
  ["Price_Steel", "700 EGP", /in EGP, but Price_Currency is USD/],
  ["Price_Steel", "C$700", /in C\$, but Price_Currency is USD/],
  ["Price_Steel", "$700", /in \$, but Price_Currency is EGP/, POUNDS],
  ["Price_Steel", "700/ton", /A ton may be 1,000 kg/],
  ["Price_Steel", "1.2k", /"k" is no unit/],
  ["Price_Steel", "700-750", /no unit/],
  ["Price_Steel", "(700)", /no unit/],
  ["Load_Live", "2 kN", /"kN" is no unit/],
  ["Load_Live", "2+1", /no unit/],
  ["Load_Live", true, /Expected a number/],
  ["Building_LengthX", "30²", /no unit/],
  ["Building_StoreyHeight", 3300, /from 2 to 50 m/],
  ["Building_StoreyHeight", `10'13"`, /feet and inches/, US],
  ["Building_StoreyHeight", "10'6", /separators/, US],
  ["Fix_Grade", "C25/50", /not a cylinder and a cube strength/],
  ["Bars_Slab", "12,7; 15,9", /decimal sign/],
  ["Bars_Slab", "12,7 15,9", /decimal sign/],
  ["Building_LengthX", 301, /from 2 to 300 m/],
  ["Building_Storeys", 101, /from 1 to 100/],
];

const UNUSUAL: Remark[] = [
  ["Building_StoreyHeight", 33, /from 2\.4 to 7 m are usual/],
  ["Building_Storeys", 44, /from 1 to 40 are usual/],
  ["Load_Live", 0.3, /usual/],
  ["Load_Live", 50, /usual/],
  ["Load_Finishes", 1.5, /psf are usual/, US],
  ["Price_Tax", 0.05, /read as 0\.05 %\. If you meant 5 %/],
  ["Price_Steel", 0.74, /Beside the prices of concrete, 88 to 4,400 per t is usual/],
  ["Price_Steel", 1250, /Beside the prices of concrete/, DINARS],
  ["Price_Steel", 1.1, /per short ton is usual/, US],
  ["Price_LinkSteel", 40_000, /Beside the prices of concrete/],
  ["Price_FormworkByVolume", 30_800, /Beside the prices of concrete/],
  ["Price_Steel", "$700", /Price_Currency is dollars/, inputsWith({ Price_Currency: "dollars" })],
  ["Bars_Slab", "12,7", /a bar of 7 mm/],
];

describe.each(Object.entries(DOORS))("through %s", (door, enter) => {
  const read = async (name: string, cell: Cell, workbook = SI): Promise<Reading> =>
    reading(name, workbook, await enter(name, [[cell]]));

  function expectOne(messages: string[], name: string, cause: RegExp): void {
    expect(messages).toEqual([expect.stringMatching(cause)]);
    expect(messages[0]).toContain(door === "--set" ? `${name} holds` : `${name} (${QUOTED_SHEET}!B4) holds`);
  }

  // The rest parameters keep jest from passing its callback in place of a workbook that is left out.
  it.each(SAME)("%s reads %j as %j", async (...[name, typed, clean, workbook = SI]) => {
    const { value } = reading(name, workbook, { [name]: { rows: [[clean]] } });
    expect(value).toBeDefined();
    expect(await read(name, typed, workbook)).toEqual({ value, problems: [], warnings: [] });
  });

  it.each(REFUSED)("%s refuses %j", async (...[name, typed, cause, workbook]) => {
    expectOne((await read(name, typed, workbook)).problems, name, cause);
  });

  it.each(UNUSUAL)("%s warns of %j", async (...[name, typed, cause, workbook]) => {
    expectOne((await read(name, typed, workbook)).warnings, name, cause);
  });

  if (door !== "--set") {
    it("refuses the list 10,12 that an Excel with decimal commas has made a number", async () => {
      expectOne((await read("Bars_Slab", 10.12)).problems, "Bars_Slab", /two items for one number/);
    });
  }

  it("reads a sweep's decimal commas, but not a lone entry that could be several", async () => {
    const sweep = async (rows: Cell[][]): Promise<number[]> => {
      const raw = { ...withTyped(SI, [["Sweep_Inputs", "Load_Live"]]), ...(await enter("Sweep_Values", rows)) };
      return readSweep(raw, readRequest(raw)).steps.map(({ value }) => value);
    };
    expect(await sweep([["1,5"], ["2,5; 3"], ["4, 5"]])).toEqual([1.5, 2.5, 3, 4, 5]);
    await expect(sweep([["2,3"], [null]])).rejects.toThrow(/holds "2,3"\. That could be one number or several/);
  });
});

it.each<[string, string, Cells]>([
  // From 38 to 150 spans each way.
  ["Span_Min", "12,769 grids", { Building_LengthX: 300, Building_LengthY: 300, Span_Min: 2 }],
  ["Step_Slab", "floors", { Building_LengthX: 300, Building_LengthY: 300, Step_Slab: 5 }],
  // 100 bands, 23 widths and 8 grades.
  ["Building_StoreysPerBand", "18,400 columns", { Building_Storeys: 100, Building_StoreysPerBand: 1, Step_Column: 25 }],
])("refuses at %s a search of too many %s", (name, count, cells) => {
  expect(checkInputs(inputsWith(cells)).problems).toMatchObject([{ name, message: expect.stringContaining(count) }]);
});

it("refuses a waffle of too many sections", () => {
  const steps = ["Step_WaffleDepth", "Step_Topping", "Step_RibWidth", "Step_RibSpacing"];
  const fine = withTyped(
    starterInputs("waffle-slab", "SI"),
    steps.map((name) => [name, "5"]),
  );
  // 161 depths, 15 toppings, 61 ribs and 121 spacings.
  expect(checkInputs(fine).problems).toMatchObject([{ message: expect.stringContaining("17,825,115 sections") }]);
});

it("runs on the default of an input that the workbook lacks, and says so", () => {
  const older = Object.fromEntries(Object.entries(SI).filter(([name]) => name !== "Price_Tax"));
  expect(readRequest(older).prices).toEqual(readRequest(SI).prices);
  expect(checkInputs(older).warnings).toEqual([expect.stringContaining("has no Price_Tax")]);
});
