import { STYLES } from "../../../src/report/styles";
import { officeWorkbook } from "../../../src/workbook/office/officeWorkbook";
import type { Workbook } from "../../../src/workbook/workbook";
import type { Host } from "../../host";
import { openExcel } from "../../host/inJest";
import { inputs, results, row, sheet } from "./reports";

describe("writing", () => {
  let host: Host;
  let workbook: Workbook;
  beforeEach(() => {
    host = openExcel();
    workbook = officeWorkbook();
  });
  afterEach(() => expect(workbook.writes?.state().omissions).toEqual([]));

  test("writes values and formulas, and shows the first sheet", async () => {
    await workbook.writeResults(results());
    expect(host.sheetNames()).toEqual(["Sheet1", "Comparison", "Checks"]);
    expect(host.values("Comparison")).toEqual([
      ["FS is cheapest", "", ""],
      ["Grade", "Concrete", "Steel"],
      [25, 100, 200],
      [30, 110, 180],
      ["Total", 210, ""],
    ]);
    expect(host.selection()).toBe("Comparison!A1");
    expect(host.book.findName("Slabwise_Result_Comparison")?.visible).toBe(false);
  });

  test("applies styles, sizes, merges and frozen rows", async () => {
    await workbook.writeResults(results());
    expect(host.format("Comparison!A1")).toMatchObject({
      "Font.Name": "Calibri",
      "Font.Color": STYLES.answer.colour,
      "Fill.Color": STYLES.answer.fill,
      WrapText: true,
      RowHeight: 30,
      ColumnWidth: 108.75,
    });
    for (const cell of ["A3", "C4"]) {
      const rule = STYLES.number.rule;
      expect(host.format(`Comparison!${cell}`)).toMatchObject({ HorizontalAlignment: "Right", "Rule.Color": rule });
    }
    expect(host.format("Comparison!B5").NumberFormat).toBe("#,##0");
    expect(host.book.sheet("Comparison")).toMatchObject({ frozenRows: 2, merges: [{ row: 0, rows: 1, columns: 3 }] });
  });

  test("adds drop-downs and page settings", async () => {
    await workbook.writeInputs(inputs());
    await workbook.writeResults(results());
    const page = { Gridlines: false, Orientation: "Landscape", PaperSize: "A4", PrintTitleRows: "A1:XFD2" };
    const zoom = expect.objectContaining({ horizontalFitToPages: 1 });
    expect(host.format("Inputs!B3").DropDown).toEqual(["ECP 203", "ACI 318"]);
    expect(host.book.sheet("Comparison").settings).toEqual({ ...page, Zoom: zoom });
  });

  test("keeps text as text", async () => {
    const texts = ["=1+1", "+x", "-y", "1-4", "'a", "007", "5%", "TRUE", "#N/A", "2026-01-31"];
    await workbook.writeResults({ sheets: [sheet("Texts", [row(texts), row(texts)])] });
    expect(host.values("Texts")).toEqual([texts, texts]);
  });

  test("shows a number that is not finite as an error", async () => {
    await workbook.writeResults({ sheets: [sheet("Numbers", [row([NaN, Infinity, 0])])] });
    expect(host.values("Numbers")).toEqual([["#NUM!", "#NUM!", 0]]);
  });

  test("leaves a text input able to take a number or a formula", async () => {
    await workbook.writeInputs(inputs());
    host.type("Study_Code", "318");
    expect(host.named("Study_Code")).toEqual([[318]]);
    host.type("Study_Code", "=Load_Live*2");
    expect(host.named("Study_Code")).toEqual([[4]]);
  });

  test("defines every name before it enters a formula", async () => {
    const defined: boolean[] = [];
    host.beforeAction = ({ Name }) => {
      if (Name === "Formulas") defined.push(host.book.findName("Result_Concrete") !== undefined);
    };
    const { sheets } = results();
    await workbook.writeResults({ sheets: sheets.reverse() });
    expect(new Set(defined)).toEqual(new Set([true]));
  });

  test("draws a chart whose categories are numbers", async () => {
    await workbook.writeResults(results());
    const [chart] = host.charts("Comparison");
    expect(chart).toMatchObject({
      type: "ColumnStacked",
      title: "Cost by grade",
      place: "A7:C16",
      settings: { "Axes.CategoryAxis.Title.Text": "Grade", "Axes.ValueAxis.Title.Text": "Cost" },
      series: [
        { name: "Concrete", categories: "A3:A4", values: "B3:B4", settings: { "Fill.Color": "#111111" } },
        { name: "Steel", categories: "A3:A4", values: "C3:C4", settings: { "Fill.Color": "#222222" } },
      ],
    });
    expect(chart.series[0].settings.Overlap).toBe(100);
  });

  test.each([
    ["columns", "ColumnClustered", "Fill.Color"],
    ["lines", "LineMarkers", "Line.Color"],
    ["scatter", "XYScatter", "MarkerBackgroundColor"],
    ["scatterLines", "XYScatterLinesNoMarkers", "Line.Color"],
  ] as const)("draws %s as %s", async (kind, type, coloured) => {
    await workbook.writeResults(results("Title", { kind }));
    const [chart] = host.charts("Comparison");
    expect(chart.type).toBe(type);
    expect(chart.series.map(({ settings }) => settings[coloured])).toEqual(["#111111", "#222222"]);
  });

  test("replaces the last run on the same tabs, even renamed ones", async () => {
    await workbook.writeResults(results());
    const tab = host.book.sheet("Comparison");
    tab.name = "Tender";
    await workbook.writeResults({ sheets: [sheet("Comparison", [row(["Nothing passes"])])] });
    expect(host.book.sheet("Tender")).toBe(tab);
    expect(host.values("Tender")).toEqual([["Nothing passes"]]);
    expect(tab).toMatchObject({ charts: [], merges: [], frozenRows: 0 });
    expect(host.format("Tender!B2")).toEqual({ NumberFormat: "General", ColumnWidth: 56.25 });
    expect(host.book.findName("Result_Concrete")).toBeUndefined();
    expect(host.values("Checks")).toEqual([[expect.stringContaining("nothing for this sheet")]]);
  });

  test("leaves the user's sheet of the same name, their names and the inputs alone", async () => {
    host.addSheet("comparison");
    host.typeAt("comparison!A1", [["mine"]]);
    host.define("Result_Mine", "comparison!A1");
    await workbook.writeInputs(inputs());
    host.type("Load_Live", 5);
    await workbook.writeResults(results());
    await workbook.writeResults(results());
    expect(host.sheetNames()).toEqual(["Sheet1", "comparison", "Inputs", "Comparison (2)", "Checks"]);
    expect(host.values("comparison")).toEqual([["mine"]]);
    expect([host.named("Result_Mine"), host.named("Load_Live")]).toEqual([[["mine"]], [[5]]]);
    expect(host.charts("Comparison (2)")).toHaveLength(1);
  });

  test("does not follow a mark that was cut and pasted into the user's sheet", async () => {
    await workbook.writeResults(results());
    host.typeAt("Sheet1!A1", [["mine"]]);
    host.define("Slabwise_Result_Checks", "Sheet1!D5");
    await workbook.writeResults(results());
    expect(host.values("Sheet1")).toEqual([["mine"]]);
  });

  test("makes a deleted sheet again", async () => {
    await workbook.writeResults(results());
    host.deleteSheet("Comparison");
    await workbook.writeResults(results());
    expect(host.named("Result_Concrete")).toEqual([[100], [110]]);
  });

  test("new inputs take their names back and touch neither the user's cells nor the results", async () => {
    await workbook.writeInputs(inputs());
    await workbook.writeResults(results());
    host.define("load_live", "Sheet1!A1");
    host.type("Load_Live", 9);
    await workbook.writeInputs(inputs());
    expect([host.named("Load_Live"), host.values("Sheet1")]).toEqual([[[2]], [[9]]]);
    expect(host.named("Result_Concrete")).toEqual([[100], [110]]);
  });

  test("finishes the answer first, and then the rest from the shortest up", async () => {
    const ofRows = (count: number) => Array.from({ length: count }, () => row(["Text"]));
    const names = [{ name: "Result_Total", area: { row: 1, column: 0, rows: 1, columns: 1 } }];
    const sheets = [sheet("Answer", ofRows(9)), sheet("Long", ofRows(50)), sheet("Bill", ofRows(70), { names })];
    const progress = new Map<string, number>();
    const finished = new Set<string>();
    host.beforeRequest = () => {
      const now = workbook.writes?.state().progress;
      if (now) progress.set(now.message, now.fraction);
      for (const name of host.sheetNames()) if (host.values(name)[0]?.[0] === "Text") finished.add(name);
    };
    await workbook.writeResults({ sheets: [...sheets, sheet("Short", ofRows(2))] });
    expect([...finished]).toEqual(["Answer", "Short", "Long", "Bill"]);
    expect(host.sheetNames()).toEqual(["Sheet1", "Answer", "Long", "Bill", "Short"]);
    expect([...progress.keys()].slice(1, -1)).toEqual(
      [...finished].map((name, index) => `Writing ${name}, sheet ${index + 1} of 4…`),
    );
    expect([...progress.values()]).toEqual([...progress.values()].sort((a, b) => a - b));
    expect(workbook.writes?.state().progress).toBeUndefined();
  });

  test("gives right totals where Excel calculates only on request, whichever sheet reads which", async () => {
    host.book.manualCalculation = true;
    const reading = (id: string, formula: string) =>
      sheet(
        id,
        [row([id]), row([{ value: 0, formula: "A3", style: "number" }]), row([{ value: 0, formula, style: "number" }])],
        {
          names: [{ name: `Result_${id}`, area: { row: 1, column: 0, rows: 1, columns: 1 } }],
        },
      );
    await workbook.writeResults({
      sheets: [reading("Answer", "Result_Bill+1"), reading("Bill", "Result_Rates*2"), reading("Rates", "3+4")],
    });
    expect(["Answer", "Bill", "Rates"].map((name) => host.values(name)[1][0])).toEqual([15, 14, 7]);
  });

  test("takes a filter off a result sheet, and resets only the rows in use", async () => {
    await workbook.writeResults(results("Old"));
    host.book.sheet("Checks").filtered = true;
    await workbook.writeResults(results("New"));
    expect(host.values("Checks")).toEqual([
      ["New", ""],
      ["Punching", 0.9],
    ]);
    // Its two rows, once unmerged and once given the standard height.
    expect(host.book.sheet("Checks").rowsReset).toBe(4);
  });

  test("leaves alone a name that is already right", async () => {
    await workbook.writeResults(results());
    host.calls.clear();
    await workbook.writeResults(results());
    expect([...host.calls].filter((call) => /^NamedItem.*\.(add|delete)$/.test(call))).toEqual([]);
  });

  test("moves a name while a copy of its sheet is the active one", async () => {
    await workbook.writeResults(results());
    host.copySheet("Comparison", "Kept");
    const report = results();
    report.sheets[0].names[0].area.column = 2;
    await workbook.writeResults(report);
    expect(host.named("Result_Concrete")).toEqual([[200], [180]]);
    expect(host.book.sheet("Kept").names).toHaveLength(2);
  });

  test("formats a long table in a handful of blocks", async () => {
    let fontSizes = 0;
    host.beforeAction = ({ Name }) => void (fontSizes += Number(Name === "Size"));
    const rows = Array.from({ length: 3000 }, (_, index) => row([`Check ${index}`, { value: index, style: "number" }]));
    await workbook.writeResults({ sheets: [sheet("Checks", rows)] });
    expect(host.values("Checks")[2999]).toEqual(["Check 2999", 2999]);
    expect(fontSizes).toBe(1);
  });

  test("splits a report of many megabytes into small requests", async () => {
    const rows = Array.from({ length: 3000 }, (_, index) =>
      row(["م".repeat(900), index], index % 2 ? "failed" : "text", 15 + (index % 2)),
    );
    await workbook.writeResults({ sheets: [sheet("Checks", rows)] });
    expect(host.values("Checks")).toHaveLength(3000);
    expect(host.requestSizes.reduce((sum, size) => sum + size)).toBeGreaterThan(5e6);
    expect(Math.max(...host.requestSizes)).toBeLessThan(2e6);
  });
});
