import { strToU8 } from "fflate";
import type { RawInput } from "../../../src/inputs/cells";
import { WorkbookError } from "../../../src/workbook/workbook";
import { calculatedInputs, fileExtension, readInputs } from "../../../src/workbook/xlsx";
import { altered, handMade, linksXml, MAIN, pack, type Recipe } from "./files";

const PRICES =
  '<row r="2"><c r="B2"><v>25</v></c><c r="C2"><v>36.8</v></c></row>' +
  '<row r="4"><c r="B4"><v>30</v></c><c r="C4"><v>39.2</v></c></row><row r="90"><c r="B90" s="4"/></row>';

function read(names: Recipe["names"], more: Partial<Recipe> = {}): RawInput | undefined {
  return readInputs(handMade({ sheets: { Data: PRICES, "Ali's أسعار!": PRICES }, names, ...more }), ["Input"]).Input;
}

describe("cells", () => {
  test.each([
    ["a number", '<c r="A1"><v>3.3</v></c>', 3.3],
    [
      "a number with a unit in its format",
      '<c r="A1" s="4"><v>3.3</v></c>',
      { kind: "labelled", value: 3.3, before: "", after: "m" },
    ],
    ["shared text in runs, without its phonetic guide", '<c r="A1" t="s"><v>0</v></c>', "ECP 203"],
    ["inline text with an escape", '<c r="A1" t="inlineStr"><is><t>3_x000A_m</t></is></c>', "3\nm"],
    ["a truth value", '<c r="A1" t="b"><v>1</v></c>', true],
    ["a formatted empty cell", '<c r="A1" s="1"/>', null],
    ["a cell without an address", "<c><v>7</v></c>", 7],
    ["an error", '<c r="A1" t="e"><f>1/0</f><v>#DIV/0!</v></c>', { kind: "error", text: "#DIV/0!" }],
    ["a built-in date", '<c r="A1" s="1"><v>45000</v></c>', { kind: "date" }],
    ["a custom date", '<c r="A1" s="3"><v>45000</v></c>', { kind: "date" }],
    ["a date stored as such", '<c r="A1" t="d"><v>2024-03-03</v></c>', { kind: "date" }],
    ["a percentage", '<c r="A1" s="2"><v>0.05</v></c>', { kind: "percent", fraction: 0.05 }],
    ["a formula's saved number", '<c r="A1"><f>1+1</f><v>2</v></c>', 2],
    ["a formula's saved text", '<c r="A1" t="str"><f>"FS"</f><v>FS</v></c>', "FS"],
    ["a formula that gives empty text", '<c r="A1" t="str"><f>""</f><v></v></c>', null],
    ["a formula with no saved value", '<c r="A1"><f>1+1</f></c>', { kind: "uncalculated" }],
    ["a formula with an empty saved value", '<c r="A1"><f>1+1</f><v/></c>', { kind: "uncalculated" }],
  ])("reads %s", (_, cell, expected) => {
    const strings = ['<r><t xml:space="preserve">ECP </t></r><r><t>203</t></r><rPh><t>guide</t></rPh>'];
    const input = read([["Input", "Data!$A$1"]], { sheets: { Data: `<row>${cell}</row>` }, strings });
    expect(input?.rows).toEqual([[expected]]);
  });

  test("tells which inputs hold formulas", () => {
    const bytes = handMade({
      sheets: { Data: '<row r="1"><c r="A1"><v>1</v></c><c r="B1"><f>A1</f><v>1</v></c></row>' },
      names: [
        ["Typed", "Data!$A$1"],
        ["Derived", "Data!$B$1"],
      ],
    });
    expect(calculatedInputs(bytes, ["Typed", "Derived", "Absent"])).toEqual(["Derived"]);
  });
});

describe("names", () => {
  test("are found in any letter case, on a sheet with any name", () => {
    expect(read([["INPUT", "'Ali''s أسعار!'!$B$2:$C$3"]])).toEqual({
      place: { sheet: "Ali's أسعار!", row: 1, column: 1 },
      rows: [
        [25, 36.8],
        [null, null],
      ],
    });
  });

  test("have no entry when the workbook lacks them", () => {
    expect(read([["Other", "Data!$B$2"]])).toBeUndefined();
  });

  test("on whole columns end at the last filled row", () => {
    const input = read([["Input", "Data!$B:$C"]]);
    expect(input?.place).toEqual({ sheet: "Data", row: 0, column: 1 });
    expect(input?.rows.map(([grade]) => grade)).toEqual([null, 25, null, 30]);
  });

  test("at workbook level win over sheet-level twins, which alone give a fault", () => {
    const twin: [string, string, number] = ["Input", "Data!$B$4", 0];
    expect(read([twin, ["Input", "Data!$B$2"]])?.rows).toEqual([[25]]);
    expect(read([twin])?.fault).toMatch(/only for the sheet "Data"/);
  });

  test("may stand for another name", () => {
    const input = read([
      ["Input", "Mine"],
      ["Mine", "Data!$C$4"],
    ]);
    expect(input?.rows).toEqual([[39.2]]);
  });

  test("may stand for the data rows of a table", () => {
    const parts = {
      "xl/worksheets/_rels/sheet1.xml.rels": linksXml([["table", "../tables/table1.xml"]]),
      "xl/tables/table1.xml": `<table xmlns="${MAIN}" displayName="Rates" ref="B1:C3" totalsRowCount="1"/>`,
    };
    expect(read([["Input", "Rates[]"]], { parts })?.rows).toEqual([[25, 36.8]]);
  });

  test.each([
    ["-3.5E2", [[-350]]],
    ['"say ""FS"", #REF!"', [['say "FS", #REF!']]],
    ["TRUE", [[true]]],
    ["5%", [[{ kind: "percent", fraction: 0.05 }]]],
    [
      '{25,"a;b";30,39.2}',
      [
        [25, "a;b"],
        [30, 39.2],
      ],
    ],
  ])("may be the constant %s", (formula, rows) => {
    expect(read([["Input", formula]])).toEqual({ rows });
  });

  test.each([
    ["#REF!", /deleted cells/],
    ["Data!#REF!", /deleted cells/],
    ["#REF!$B$2", /deleted cells/],
    ["Data!$B$2*2", /formula/],
    ["{1,2}*2", /formula/],
    ["Data!$B$2,Data!$B$4", /one block/],
    ["[1]Data!$B$2", /outside this workbook/],
    ["Input", /itself/],
  ])("that refer to %s give a fault", (formula, fault) => {
    expect(read([["Input", formula]])).toEqual({ rows: [], fault: expect.stringMatching(fault) });
  });

  test("that cover a vast filled range give a fault", () => {
    const sheets = { Data: '<row r="900000"><c r="Z900000"><v>1</v></c></row>' };
    expect(read([["Input", "Data!$A:$Z"]], { sheets })?.fault).toMatch(/more than 20,000 cells/);
  });
});

describe("files", () => {
  const good = handMade({ sheets: { Data: PRICES }, names: [["Input", "Data!$B$2"]] });

  test.each([
    ["an empty file", new Uint8Array(), /not an \.xlsx/],
    ["text", strToU8("grade,price"), /not an \.xlsx/],
    ["another zip file", pack({ "content.xml": "<a/>" }), /not an \.xlsx/],
    ["an old or encrypted workbook", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1), /\.xls workbook or is encrypted/],
    ["half a workbook", good.slice(0, good.length / 2), /damaged/],
    ["broken XML", altered(good, "xl/worksheets/sheet1.xml", (xml) => xml.slice(0, -30)), /damaged/],
    ["a vast sheet", altered(good, "xl/worksheets/sheet1.xml", (xml) => xml + " ".repeat(16e6)), /over 15 MB/],
  ])("%s is refused in one line", (_, bytes, message) => {
    expect(() => readInputs(bytes, ["Input"])).toThrow(WorkbookError);
    expect(() => readInputs(bytes, ["Input"])).toThrow(message);
  });

  test("a workbook with macros needs its own extension", () => {
    expect(fileExtension(good)).toBe(".xlsx");
    expect(fileExtension(handMade({ sheets: { Data: "" }, macroEnabled: true }))).toBe(".xlsm");
  });
});
