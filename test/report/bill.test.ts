import { inputReport } from "../../src/report/inputSheets";
import { newWorkbook } from "../../src/workbook/xlsx";
import { officeWorkbook } from "../../src/workbook/office/officeWorkbook";
import { openExcel } from "../host/inJest";
import { unpack } from "../workbook/xlsx/files";
import { inputsWith, run, sheetOf, textOf } from "./runs";

const QUICK = { Search_Method: "exact", Search_Alternatives: "no", Fix_SpansX: "7", Fix_SpansY: "6" };
const cellsOf = ({ sheets }) => sheets.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells.filter(Boolean)));

test("no line is negative, and the lines add up to the total", () => {
  const { json } = run(inputsWith({ ...QUICK, Price_FormworkByArea: '[["beam",9]]', Price_Tax: "10" }));
  for (const { bill, cost } of json.results) {
    expect(Math.min(...bill.map(({ quantity }) => quantity))).toBeGreaterThan(0);
    const direct = bill.reduce((sum, { quantity, waste, rate }) => sum + quantity * (1 + waste) * rate, 0);
    expect(1.1 * direct).toBeCloseTo(cost.total, 5);
  }
});

describe("a system's page", () => {
  const own = '[["Crane",4000,"lump sum"],["Ceiling",2,"floor area","SS"]]';
  const outcome = run(inputsWith({ ...QUICK, Footing_BearingPressure: "200", Price_OwnItems: own, Price_Tax: "10" }));
  const { rows, pageBreaks, frozenRows } = sheetOf(outcome, "Bill");
  const pages = [frozenRows, ...pageBreaks].map((start, index) =>
    rows
      .slice(start, pageBreaks[index])
      .filter(({ height }) => height > 0)
      .map(({ cells }) => cells.map((cell) => cell?.value)),
  );
  const [TYPICAL, QUANTITY, RATE, AMOUNT] = [3, 4, 6, 7];
  const itemsOf = (page) => page.filter(([number]) => /^[A-E]\d+$/.test(number));
  const rowIn = (page, label) => page.find(([, description]) => description === label);
  const solid = pages[outcome.json.results.findIndex(({ system }) => system === "SS")];

  test("has numbered sections in the order of building, with no rate of zero and no book-keeping", () => {
    expect(pages).toHaveLength(3);
    expect(solid.filter(([letter]) => /^[A-E]$/.test(letter)).map(([, name]) => name)).toEqual([
      ...["Foundations", "Columns", "Beams", "Slabs", "Other items"],
    ]);
    expect(pages.flatMap(itemsOf).filter((item) => !(item[RATE] > 0))).toEqual([]);
    expect(pages.flat(2).join()).not.toMatch(/Result_|At the run|changed row/);
  });

  test("adds up, by item and by section, to the total that is ranked", () => {
    pages.forEach((page, index) => {
      const subtotals = page.filter(([, label]) => label?.startsWith?.("Subtotal"));
      for (const lines of [itemsOf(page), subtotals])
        expect(1.1 * lines.reduce((sum, line) => sum + line[AMOUNT], 0)).toBeCloseTo(
          outcome.json.results[index].cost.total,
          5,
        );
    });
    // 30 × 25 m on four floors.
    expect(rowIn(solid, "Ceiling")[AMOUNT]).toBeCloseTo(2 * 3000, 6);
    expect(pages.filter((page) => rowIn(page, "Ceiling"))).toHaveLength(1);
  });

  test("gives a typical floor, and steel by diameter and by volume", () => {
    const slab = solid.find(([, label]) => label?.startsWith?.("Concrete in slabs"));
    expect(4 * slab[TYPICAL]).toBeCloseTo(slab[QUANTITY], 6);
    expect(itemsOf(solid).filter((item) => item[0].startsWith("A") && item[TYPICAL])).toEqual([]);
    const { concrete, steel } = outcome.json.results.find(({ system }) => system === "SS").quantities;
    const all = rowIn(solid, "Summary of net quantities").indexOf("In all");
    const sizes = solid.filter(([, label]) => /^Reinforcement, \d+ mm$/.test(label));
    expect(1000 * sizes.reduce((sum, line) => sum + line[all], 0)).toBeCloseTo(steel, 3);
    expect(rowIn(solid, "Reinforcement by volume of concrete")[all]).toBeCloseTo(steel / concrete, 6);
  });
});

test("a rate that is not live says so", () => {
  const billWith = (price) => textOf(sheetOf(run(inputsWith({ ...QUICK, Price_Steel: price })), "Bill"));
  expect(billWith("735 USD")).toContain("Some rates are not live");
  expect(billWith("735")).not.toMatch(/not live/i);
});

test.each(["=1+1", "+x", "@x", 'a"b'])(
  "the label %s stays text, and saved results are the formulas' own",
  async (label) => {
    const carbon = { Search_Objective: "cost with carbon price", Price_Carbon: "80", Price_WasteSteel: "4" };
    const inputs = inputsWith({ ...QUICK, ...carbon, Price_Currency: label, Project_Name: label });
    const { report } = run(inputs);
    for (const { formula = "", format = "" } of cellsOf(report)) {
      expect(formula.replace(/"(?:[^"]|"")*"/g, "")).not.toContain(label);
      expect(format).not.toContain(label);
    }
    const parts = Object.values(unpack(await newWorkbook(report))).join("");
    expect(parts).not.toMatch(/<(c:)?f>(=?1\+1|\+x|@x|a("|&quot;)b)/);

    const host = openExcel();
    const sheets = report.sheets.slice(0, 2);
    await officeWorkbook().writeInputs(inputReport(inputs));
    await officeWorkbook().writeResults({ sheets });
    for (const { name, rows } of sheets) {
      const values = host.values(name);
      rows.forEach(({ cells }, row) =>
        cells.forEach((cell, column) => {
          const found = values[row][column];
          if (typeof found === "number") expect(found).toBeCloseTo(Number(cell.value), 5);
          else if (cell) expect(found ?? "").toBe(cell.value ?? "");
        }),
      );
    }
  },
);

/** A number as one of our formats shows it. */
function displayed(value, format) {
  const section = format.split(";").find((part) => !part.startsWith("[") || (part.startsWith("[<1]") && value < 1));
  const [, zeros = "", hashes = ""] = /\.(0*)(#*)/.exec(section) ?? [];
  return value.toLocaleString("en-US", {
    minimumFractionDigits: zeros.length,
    maximumFractionDigits: (zeros + hashes).length,
  });
}

test.each([0.01, 1e9])("prices of %d fit their columns on every sheet, and none shows as zero", (price) => {
  const prices = {
    Price_Steel: `${price}`,
    Price_FormworkByVolume: `${price}`,
    Price_Concrete: `[[25,${price}],[30,${price}]]`,
  };
  const inputs = inputsWith({ ...QUICK, ...prices, Search_Alternatives: "yes" });
  const faults = [...inputReport(inputs).sheets, ...run(inputs).report.sheets].flatMap(({ name, rows, columnWidths }) =>
    rows.flatMap(({ cells }) =>
      cells.flatMap((cell, column) => {
        if (typeof cell?.value !== "number" || cell.value === 0 || !cell.format?.includes("#,##0")) return [];
        const text = displayed(cell.value, cell.format);
        return text.length > columnWidths[column] || !/[1-9]/.test(text)
          ? [`${name}: ${cells[0]?.value}: ${text}`]
          : [];
      }),
    ),
  );
  expect(faults).toEqual([]);
});
