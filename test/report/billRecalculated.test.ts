/** Prices are typed over a written workbook, and LibreOffice works the formulas out again. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { totalsOf } from "../../src/costing/bill";
import { inputReport } from "../../src/report/inputSheets";
import { finish } from "../../src/search/task";
import { readRequest } from "../../src/studies/catalogue";
import { wholeBill } from "../../src/studies/pricing";
import { runStudy } from "../../src/studies/run";
import { newWorkbook, readInputs, withInputs } from "../../src/workbook/xlsx";
import { grid } from "../studies/inputs/doors";
import { describeWith } from "../support/tools";
import { inputsWith, run } from "./runs";

const AREA = 30 * 25 * 4;
const percent = (fraction) => ({ kind: "percent", fraction });
const asInputs = (cells) =>
  Object.fromEntries(
    Object.entries(cells).map(([name, value]) => [name, { rows: Array.isArray(value) ? value : [[value]] }]),
  );
const QUICK = { Search_Method: "exact", Search_Alternatives: "no", Fix_SpansX: "7", Fix_SpansY: "6" };

const tidy = inputsWith({ ...QUICK, Fix_Grade: "25" });
const untidy = {
  ...inputsWith(QUICK),
  ...asInputs({
    Project_Name: "=1+1",
    Price_Currency: 'a"b',
    Price_Steel: "0.7/kg",
    Price_Tax: percent(0.05),
    Price_Overhead: 0.5,
    Price_Concrete: [
      ["Grade", "C25", "C30"],
      ["Price", "36.8 USD", 39.2],
    ],
    Price_SteelByDiameter: [
      ["Ø10", 800],
      ["Ø12", null],
    ],
  }),
};
const priceList = (rate = 28.1, unit = "yd3", heading = "Rate") =>
  grid(
    `Quotation of 2024|||; No.|${heading}|Description|Unit; 1|39.2|Ready-mix C30|m3; 2|${rate}|Ready-mix C25|${unit}`,
  );
const ownItems = (crane = 4000, more = "|||") => grid(`Crane|${crane}|lump sum|; Ceiling|0.1|ft2|SS; ${more}`);
const asKept = {
  ...inputsWith({ ...QUICK, Fix_Grade: "25" }),
  ...asInputs({
    Price_Concrete: priceList(),
    Price_SteelByDiameter: grid("Price per kg|Dia (mm); 0.8|10; |"),
    Price_OwnItems: ownItems(),
    Price_Overhead: 10,
  }),
};
const studded = inputsWith({
  ...QUICK,
  Study_Code: "ACI 318",
  Study_Systems: "FS",
  Punching_Reinforcement: "studs",
  Price_Studs: "0.2",
  Fix_Grade: "25",
  Fix_ColumnGrade: "30",
  Fix_SlabThickness: "160",
  Limit_ColumnMax: "450",
});
const withoutHeight = { ...tidy };
delete withoutHeight.Price_Height;

/** The inputs of the run, and what is typed afterwards. */
const REPRICED = {
  "every kind of price": [
    tidy,
    {
      Price_Steel: 1900,
      Price_LinkSteel: 2100,
      Price_FormworkByVolume: 0,
      Price_Height: 500,
      Price_Concrete: [
        [30, 45],
        [25, 41],
      ],
      Price_SteelByDiameter: [
        [10, 1500],
        [16, 1700],
      ],
      Price_FormworkByArea: [
        ["beam", 90],
        ["flat soffit", 7],
        ["column", 11],
        ["drop", 12],
      ],
      Price_WasteConcrete: 3,
      Price_WasteSteel: percent(0.05),
      Price_WasteFormwork: 0.5,
      Price_Overhead: 12,
      Price_Tax: percent(0.14),
    },
  ],
  "a grade that was not chosen": [
    tidy,
    {
      Price_Concrete: [
        [25, 36.8],
        [30, 20],
      ],
    },
  ],
  "a diameter that was not used": [tidy, { Price_SteelByDiameter: [[57, 100]] }],
  "untidy cells": [
    untidy,
    {
      Price_Steel: 900,
      Price_Tax: 7,
      Price_SteelByDiameter: [
        ["Ø12", 950],
        ["Ø10", 800],
      ],
    },
  ],
  "a list in other units and another order": [
    asKept,
    { Price_Concrete: priceList(35), Price_SteelByDiameter: grid("Price per kg|Dia (mm); 0.9|12; 0.85|10") },
  ],
  "studs and a grade of columns": [
    studded,
    {
      Price_Studs: 3,
      Price_Concrete: [
        [25, 36.8],
        [30, 70],
      ],
    },
  ],
  "own items, sorted": [asKept, { Price_OwnItems: ownItems(6500).reverse() }],
  "very large and very small prices": [tidy, { Price_Steel: 1e9, Price_FormworkByVolume: 0.01 }],
};
const UNCHANGED = {
  "tidy cells": [tidy, {}],
  "untidy cells left alone": [untidy, {}],
  "a sorted table": [
    tidy,
    {
      Price_Concrete: [
        [30, 39.2],
        [25, 36.8],
      ],
    },
  ],
  "a list as it is kept": [asKept, {}],
  "a missing name": [withoutHeight, {}],
};
const UNREADABLE = {
  "new text": [untidy, { Price_Steel: "0.9/kg" }],
  "a cleared price": [tidy, { Price_FormworkByVolume: null }],
  "a grade that is gone": [tidy, { Price_Concrete: [[30, 39.2]] }],
  "a grade at two prices": [
    tidy,
    {
      Price_Concrete: [
        [25, 36.8],
        [25, 39.2],
      ],
    },
  ],
  "a changed unit": [asKept, { Price_Concrete: priceList(28.1, "m3") }],
  "a changed heading": [asKept, { Price_Concrete: priceList(28.1, "yd3", "Amount") }],
  "an own item on another basis": [asKept, { Price_OwnItems: grid("Crane|4000|floor area|; Ceiling|0.1|ft2|SS") }],
  "a key in a new spelling": [tidy, { Price_SteelByDiameter: [["T10", 900]] }],
};
const ADDED = { "a new own item": [asKept, { Price_OwnItems: ownItems(4000, "Hoist|900|lump sum|") }] };
const CASES = { ...REPRICED, ...UNCHANGED, ...UNREADABLE, ...ADDED };

describeWith("libreoffice", "the bill, recalculated", (soffice) => {
  const shown = {};
  const designs = new Map();
  let folder;

  async function written(inputs) {
    const sheets = run(inputs).report.sheets.slice(0, 2);
    const [comparison] = sheets;
    comparison.names.push({ name: "Seen", area: { row: 0, column: 0, rows: comparison.rows.length, columns: 5 } });
    // With no saved results, LibreOffice has to calculate.
    for (const cell of sheets.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells)))
      if (cell?.formula) cell.value = NaN;
    designs.set(inputs, finish(runStudy(readRequest(inputs), { stopped: false })).results);
    return newWorkbook({ sheets: [...inputReport(inputs).sheets, ...sheets] });
  }

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "slabwise-"));
    const books = new Map();
    for (const inputs of [tidy, untidy, asKept, studded, withoutHeight]) books.set(inputs, await written(inputs));
    const files = Object.values(CASES).map(([inputs, typed], index) => {
      const file = join(folder, `${index}.xlsx`);
      writeFileSync(file, withInputs(books.get(inputs), asInputs(typed)));
      return file;
    });
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile")).href}`;
    const options = [profile, "--headless", "--convert-to", "xlsx", "--outdir", join(folder, "saved")];
    execFileSync(soffice, [...options, ...files], { stdio: "ignore", timeout: 100_000 });
    const names = ["Seen", ...["SS", "FS", "FSDP"].map((system) => `Result_${system}_total`)];
    Object.keys(CASES).forEach((title, index) => {
      shown[title] = readInputs(readFileSync(join(folder, "saved", `${index}.xlsx`)), names);
    });
  }, 150_000);

  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  const rowsOf = (title, label) => shown[title].Seen.rows.filter(([first]) => first === label);
  const rowOf = (title, label) => rowsOf(title, label).at(-1).slice(1);
  const opening = (title) => shown[title].Seen.rows.slice(2, 4).map(([text]) => text ?? "");

  test.each(Object.keys({ ...REPRICED, ...UNCHANGED }))("%s: the engine's totals for the same design", (title) => {
    const [inputs, typed] = CASES[title];
    const request = readRequest({ ...inputs, ...asInputs(typed) });
    const { currency } = request;
    const results = designs.get(inputs);
    const totals = results.map(({ space, design }) => totalsOf(wholeBill(space, design, request)));
    const [least, second] = totals.map(({ cost }) => cost).sort((a, b) => a - b);
    const winning = second < 1.02 * least ? "Too close to call" : "Cheapest";
    totals.forEach(({ cost, carbon, byMaterial, byElement }, index) => {
      const { system } = results[index].space;
      expect(shown[title][`Result_${system}_total`].rows[0][0] / cost).toBeCloseTo(1, 10);
      expect(rowOf(title, `Total cost, ${currency}`)[index] / cost).toBeCloseTo(1, 10);
      expect((rowOf(title, "Total carbon, tCO2e")[index] * 1000) / carbon).toBeCloseTo(1, 10);
      expect((rowOf(title, "Columns")[index] * AREA) / byElement.columns).toBeCloseTo(1, 10);
      expect((rowOf(title, "Steel")[index] * AREA) / byMaterial.steel).toBeCloseTo(1, 10);
      expect((rowsOf(title, system)[0][2] * AREA) / byMaterial.steel).toBeCloseTo(1, 10);
      expect(rowOf(title, "Rank")[index]).toContain(
        cost === least ? winning : `+${(100 * (cost / least - 1)).toFixed(1)} %`,
      );
    });
  });

  test.each(Object.keys(REPRICED))("%s: the notice appears and the headline is withdrawn", (title) => {
    expect(opening(title)).toEqual([
      expect.stringMatching(/^No longer current/),
      expect.stringMatching(/^PRICES CHANGED: /),
    ]);
  });

  test.each(Object.keys(UNCHANGED))("%s: no notice", (title) => {
    expect(opening(title)).toEqual([expect.stringMatching(/^(Cheapest|Too close to call): /), ""]);
  });

  test("the notice names the price that cannot be read", () => {
    expect(opening("new text")[1]).toContain("cannot read one: Main bars.");
    expect(opening("a new own item")[1]).toContain("cannot read one: Your own items");
  });

  test.each(Object.keys(UNREADABLE))("%s: an error, never a number", (title) => {
    expect(opening(title)[1]).toMatch(/cannot read/);
    expect(shown[title].Result_FS_total.rows[0][0]).toMatchObject({ kind: "error" });
  });
});
