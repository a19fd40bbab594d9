/** Price ranges as estimators lay them out, and names and cells in a bad way. */
import { exampleInputs } from "../../../src/studies/catalogue";
import type { RawInputs } from "../../../src/inputs/cells";
import { readInputs } from "../../../src/workbook/xlsx";
import { altered, handMade, linksXml, MAIN } from "../../workbook/xlsx/files";
import { DOORS, excelWith, fromExcel, fromFile, grid, QUOTED_SHEET, reading, rowsXml, SHEET } from "./doors";

const NAME = "Price_Concrete";
const read = (found: RawInputs, name = NAME) => reading(name, exampleInputs(), found);

/** Prices are held per mm³. */
function prices(...rows: [grade: number, price: number][]): Map<number, number> {
  return new Map(rows.map(([grade, price]) => [grade, price / 1e9]));
}

const CLEAN = { value: prices([25, 37], [30, 39]), problems: [], warnings: [] };

describe.each(Object.entries(DOORS))("a price range through %s", (door, enter) => {
  it.each([
    ["a heading", "Grade|$/m3; 25|37; 30|39"],
    ["a title with a year", "Prices of 2024|; Grade|Price 2024; 25|37; 30|39"],
    ["a year for a title", "2024|; 25|37; 30|39"],
    ["blank rows, in any order", "|; 30|39; |; 25|37"],
    ["duplicates", "25|37; C30|$39; 30 MPa|39"],
    ["spare rows, which could be read across but for them", "25|37; 30|39; |"],
    ["its entries across", "Grade|25|30; Price|37|39"],
    ["a totals row", "25|37; 30|39; Total|76"],
    ["notes below", "25|37; 30|39; |; Prices exclude 14% VAT|; Source|phone call"],
  ])("may have %s", async (_, rows) => {
    expect(read(await enter(NAME, grid(rows)))).toEqual(CLEAN);
  });

  it.each([
    ["a title with a year beside it", "Prices|2024; 25|37; 30|39", "B4", /holds "Prices"\. Expected a number/],
    ["a first row that is all text", "K300|USD 37; 30|39; |", "B4", /A K grade/],
    ["a grade twice, at two prices", "25|37; 30|39; 25|38", "B6", /listed twice/],
    ["a grade with no price", "25|37; 30|; 35|42", "C5", /is empty/],
    ["a mistyped grade in the second of two rows", "25|37; 3|39; |", "B5", /from 15 to 100 MPa/],
    ["a second table below", "25|37; 30|39; Bar|Price; 20|730", "B6", /may be another table/],
    ["a figure among the notes", "25|37; 30|39; VAT|14", "B6", /Expected a number/],
    ["a price in another currency", "25|37; 30|€39; |", "C5", /Price_Currency is USD/],
    ["a third column", "25|37|1; 30|39|2; 35|42|3", "B4", /could have its rates in columns/],
  ])("is refused for %s", async (_, rows, cell, cause) => {
    const [first] = read(await enter(NAME, grid(rows))).problems;
    expect(first).toMatch(cause);
    expect(first).toContain(door === "--set" ? NAME : `${QUOTED_SHEET}!${cell})`);
  });

  it("keeps a grade of 27.5 in a tall range", async () => {
    expect(read(await enter(NAME, grid("25|37; 27.5|39; |"))).value).toEqual(prices([25, 37], [27.5, 39]));
  });

  it("does not read two rows across for a note beside them", async () => {
    expect(read(await enter(NAME, grid("25|36.8|pumped; 30|39.2|"))).value).toEqual(prices([25, 36.8], [30, 39.2]));
  });

  it("warns of a price far from the others", async () => {
    const { warnings } = read(await enter(NAME, grid("25|37; 30|390; 35|42")));
    expect(warnings).toEqual([expect.stringMatching(/holds 390\. Beside the prices of concrete/)]);
  });

  it("says so where four cells are read across", async () => {
    const { value, warnings } = read(await enter(NAME, grid("25|30; 120|130")));
    expect(value).toEqual(prices([25, 120], [30, 130]));
    expect(warnings).toEqual([expect.stringContaining("was read across")]);
  });

  it("says so where two rows of a wider list are read across", async () => {
    expect(read(await enter(NAME, grid("A|25|37; B|30|39"))).warnings).toEqual([
      expect.stringContaining("read across"),
    ]);
  });

  it.each([
    [31, /has 31 rows\. At most 30/],
    [301, /has 301 rows\. At most 30/],
  ])("is refused in one line for %i grades", async (length, cause) => {
    const rows = Array.from({ length }, (_, index) => [20 + index / 10, 40.3]);
    expect(read(await enter(NAME, rows)).problems).toEqual([expect.stringMatching(cause)]);
  });
});

describe.each(["Excel", "a file"] as const)("spans through %s", (door) => {
  const SPANS = "Plan_SpansX";
  const spansOf = async (rows: string) => read(await DOORS[door](SPANS, grid(rows)), SPANS);

  it.each([
    ["one cell", "4.2, 2 x 5"],
    ["a row with spare cells", "4.2|5|5||"],
    ["a column", "4.2; 2 x 5"],
  ])("may be %s", async (_, rows) => {
    expect(await spansOf(rows)).toMatchObject({ value: [4200, 5000, 5000], problems: [] });
  });

  it("name the cell of a span of zero", async () => {
    expect((await spansOf("4.2|0|5")).problems).toEqual([expect.stringMatching(/!C4\) holds 0\. Slabwise takes/)]);
  });
});

it("says that Excel has made a date of a list of spans", async () => {
  excelWith("Plan_SpansX", [[null]]).type("Plan_SpansX", "4-5");
  expect(read(await fromExcel("Plan_SpansX"), "Plan_SpansX").problems).toEqual([
    expect.stringMatching(/!B4\) holds a date.*Excel takes entries/),
  ]);
});

it("takes the rows of --set for entries, and refuses a vast number of them", async () => {
  expect(read(await DOORS["--set"](NAME, grid("25|37; 30|39")))).toEqual(CLEAN);
  const vast = await DOORS["--set"](NAME, Array(200_000).fill([25, 37]));
  expect(read(vast).problems).toEqual([expect.stringContaining("more than 20,000 cells")]);
});

describe.each(["Excel", "a file"] as const)("cells through %s", (door) => {
  it("refuses four cells that could run either way", async () => {
    const { problems } = read(await DOORS[door](NAME, grid("25|30; 37|39")));
    expect(problems).toEqual([expect.stringMatching(/!B4\) could run down or across/)]);
  });

  it.each([
    ["B:C", "25|37; 30|39"],
    ["4:5", "Grade|25|30; Price|37|39"],
    ["B:C", `Grade|Price; 25|37; 30|39; ${"|;".repeat(200)} Valid until further notice|`],
  ])("reads the whole of %s", async (range, rows) => {
    expect(read(await DOORS[door](NAME, grid(rows), range))).toEqual(CLEAN);
  });

  it("reads a name on merged cells, but not one on two entries", async () => {
    expect(read(await DOORS[door]("Load_Live", [[3, null]]), "Load_Live").value).toBe(0.003);
    expect(read(await DOORS[door]("Load_Live", [[3, 4]]), "Load_Live").problems[0]).toMatch(/covers several cells/);
  });
});

it("reads hidden rows, and says so", async () => {
  const rows = grid("25|37; 30|39; |");
  excelWith(NAME, rows).book.sheet(SHEET).hiddenRows.add(4);
  const file = fromFile(NAME, rowsXml(rows).replace('r="5"', 'r="5" hidden="1"'), `${QUOTED_SHEET}!B4:C6`);
  for (const found of [await fromExcel(NAME), file])
    expect(read(found)).toEqual({ ...CLEAN, warnings: [expect.stringMatching(/!B4\) has hidden rows/)] });
});

describe("a name on an Excel table", () => {
  const columns = ["Mix", "Grade", "Price [net]"].map((name) => `<tableColumn name="${name}"/>`).join("");
  const parts = {
    "xl/worksheets/_rels/sheet1.xml.rels": linksXml([["table", "../tables/table1.xml"]]),
    "xl/tables/table1.xml": `<table xmlns="${MAIN}" displayName="Rates" ref="B4:D8" totalsRowCount="1"><tableColumns>${columns}</tableColumns></table>`,
  };
  const xml = rowsXml(grid("Mix|Grade|Price [net]; A|25|37; B|30|39; C|35|42; Total|90|118"));

  it.each([
    "Rates[]",
    "Rates[[Grade]:[Price '[net']]]",
    "rates[[#Data],[grade]:[Price '[net']]]",
    "Rates[[#Headers],[#Data],[Grade]:[Price '[net']]]",
  ])("may be %s", (formula) => {
    expect(read(fromFile(NAME, xml, formula, { parts }))).toEqual({
      ...CLEAN,
      value: prices([25, 37], [30, 39], [35, 42]),
    });
  });

  it.each(["Rates[[Grade]:[Cost]]", "Rates[Grade]*Rates[Mix]", "Rates[#Totals]"])("may not be %s", (formula) => {
    expect(read(fromFile(NAME, xml, formula, { parts })).problems[0]).toMatch(
      /^Price_Concrete .*(formula|columns|Expected)/,
    );
  });
});

describe("a name or a cell in a bad way", () => {
  const LIVE = "Load_Live";
  const problemsOf = (found: RawInputs): string[] => read(found, LIVE).problems;

  it.each([
    ["'[Other.xlsx]Loads'!$B$4", /outside this workbook/],
    ["Sheet1!$B$4,Sheet1!$B$6", /not to one block of cells/],
    ["#REF!", /deleted cells/],
  ])("that refers to %s is refused", async (formula, cause) => {
    excelWith(LIVE, [[2]]).define(LIVE, `=${formula}`);
    for (const found of [await fromExcel(LIVE), fromFile(LIVE, "", formula)])
      expect(problemsOf(found)).toEqual([expect.stringMatching(cause)]);
  });

  it.each([
    ["1-4", '<c r="B4" s="1"><v>44564</v></c>', /!B4\) holds a date/],
    ["=1/0", '<c r="B4" t="e"><v>#DIV/0!</v></c>', /!B4\) holds the error #DIV\/0!/],
    ["5%", '<c r="B4" s="2"><v>0.05</v></c>', /!B4\) holds 5%\. "%" is no unit/],
  ])("that holds %s is refused", async (typed, cell, cause) => {
    excelWith(LIVE, [[null]]).type(LIVE, typed);
    for (const found of [await fromExcel(LIVE), fromFile(LIVE, `<row r="4">${cell}</row>`, `${QUOTED_SHEET}!B4`)])
      expect(problemsOf(found)).toEqual([expect.stringMatching(cause)]);
  });

  it.each([
    ["a date of the 1904 system", '<workbookPr date1904="1"/>', '<c s="1"><v>3</v></c>', /holds a date/],
    ["a formula with no value", "", "<c><f>1+1</f></c>", /not been calculated/],
    ["XlsxWriter's zero", '<calcPr calcId="124519" fullCalcOnLoad="1"/>', "<c><f>1+1</f><v>0</v></c>", /not been calc/],
  ])("that holds %s is refused", (_, setting, cell, cause) => {
    const bytes = handMade({ sheets: { Data: `<row>${cell}</row>` }, names: [[LIVE, "Data!$A$1"]] });
    const saved = altered(bytes, "xl/workbook.xml", (text) => text.replace("<sheets>", `${setting}<sheets>`));
    expect(problemsOf(readInputs(saved, [LIVE]))).toEqual([expect.stringMatching(cause)]);
  });

  it("is refused at the end of a long chain of names", () => {
    const chain = Array.from({ length: 5000 }, (_, index): [string, string] => [`Link_${index}`, `Link_${index + 1}`]);
    const found = fromFile(LIVE, "", "", { names: [[LIVE, "Link_0"], ...chain] });
    expect(problemsOf(found)).toEqual([expect.stringContaining("more than 20 other names")]);
  });
});
