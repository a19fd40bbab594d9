import { newWorkbook, readInputs } from "../../../src/workbook/xlsx";
import { chartParts, childNames, definedNames, elements, looseEnds, tabNames, unpack } from "./files";
import { AWKWARD_TEXT, INPUT_SHEETS, SAMPLE_NAMES, WHOLE_REPORT } from "./sampleReport";

let bytes: Uint8Array;
let parts: Record<string, string>;

beforeAll(async () => {
  bytes = await newWorkbook(WHOLE_REPORT);
  parts = unpack(bytes);
});

function sheetXml(number: number): string {
  return parts[`xl/worksheets/sheet${number}.xml`];
}

function values(xml: string, name: string): (string | null)[] {
  return elements(xml, name).map((element) => element.getAttribute("val"));
}

test("the file holds the sheets in order, with no loose ends", () => {
  expect(tabNames(bytes)).toEqual(["Inputs", "Comparison", "Checks"]);
  expect(looseEnds(bytes)).toEqual([]);
});

test("named cells read back as written, and text stays text", () => {
  const inputs = readInputs(bytes, SAMPLE_NAMES);
  expect(inputs.Load_Live).toEqual({ place: { sheet: "Inputs", row: 1, column: 1 }, rows: [[2.5]] });
  expect(inputs.Fix_Grade.rows).toEqual([[null]]);
  expect(inputs.Result_Text.rows.flat()).toEqual(AWKWARD_TEXT);
});

test("a formula carries its value", () => {
  expect(sheetXml(2)).toContain("<f>SUM(B3:B5)</f><v>21.4</v>");
});

test("each sheet has a hidden mark", () => {
  const hidden = elements(parts["xl/workbook.xml"], "definedName").filter((name) => name.hasAttribute("hidden"));
  expect(hidden.map((name) => [name.getAttribute("name"), name.textContent])).toEqual([
    ["Slabwise_Input_Inputs", "'Inputs'!$A$1"],
    ["Slabwise_Result_Comparison", "'Comparison'!$A$1"],
    ["Slabwise_Result_Checks", "'Checks'!$A$1"],
  ]);
});

test("merges, heights, drop-downs, frozen rows and the page are set", () => {
  expect(sheetXml(1)).toContain('"ECP 203,ACI 318"');
  expect(sheetXml(2)).toContain('<mergeCell ref="A1:D1"/>');
  expect(sheetXml(2)).toContain('<row r="1" ht="30" customHeight="1">');
  expect(sheetXml(3)).toContain('showGridLines="0"');
  expect(sheetXml(3)).toContain('ySplit="1"');
  expect(sheetXml(3)).toContain('paperSize="9" orientation="landscape" fitToWidth="1" fitToHeight="0"');
  expect(definedNames(bytes)["_xlnm.Print_Titles"]).toBe("'Checks'!$1:$1");
});

test("a drop-down only offers its list, since the reader takes other spellings too", () => {
  expect(sheetXml(1)).toContain("<dataValidation ");
  expect(sheetXml(1)).not.toMatch(/showErrorMessage="(1|true)"/);
});

test("it opens on the first result sheet, or else on the first sheet", async () => {
  expect(parts["xl/workbook.xml"]).toContain('activeTab="1"');
  expect([1, 2, 3].filter((number) => sheetXml(number).includes("tabSelected"))).toEqual([2]);
  expect(unpack(await newWorkbook(INPUT_SHEETS))["xl/workbook.xml"]).toContain('activeTab="0"');
});

test("elements are in the order that Excel insists on", () => {
  const order = (xml: string, name: string): string => childNames(elements(xml, name)[0]).join(" ");
  const [stacked, , lines] = chartParts(bytes);
  expect(order(parts["xl/workbook.xml"], "workbook")).toBe("bookViews sheets definedNames calcPr");
  expect(order(sheetXml(2), "worksheet")).toMatch(
    /sheetData mergeCells pageMargins pageSetup headerFooter rowBreaks drawing$/,
  );
  expect(order(stacked, "barChart")).toBe("barDir grouping varyColors ser ser ser gapWidth overlap axId axId");
  expect(order(stacked, "ser")).toBe("idx order tx spPr invertIfNegative cat val");
  expect(order(lines, "ser")).toBe("idx order tx spPr marker cat val smooth");
  expect(order(lines, "valAx")).toBe(
    "axId scaling delete axPos majorGridlines title numFmt majorTickMark minorTickMark tickLblPos spPr txPr " +
      "crossAx crosses crossBetween",
  );
});

describe("charts", () => {
  test("show both axes and have square corners", () => {
    const charts = chartParts(bytes);
    expect(charts.flatMap((xml) => values(xml, "delete"))).toEqual(Array(10).fill("0"));
    expect(charts.flatMap((xml) => values(xml, "roundedCorners"))).toEqual(Array(5).fill("0"));
  });

  test("stack with a full overlap, from zero, and carry their numbers", () => {
    const [stacked] = chartParts(bytes);
    expect(values(stacked, "overlap")).toEqual(["100"]);
    expect(values(stacked, "min")).toEqual(["0"]);
    expect(stacked).toContain("<c:f>'Comparison'!$C$3:$C$5</c:f>");
    expect(stacked).toContain('<c:pt idx="2"><c:v>13.3</c:v></c:pt>');
  });

  test("have a legend only for several series, and an x title only if it is given", () => {
    const charts = chartParts(bytes);
    expect(charts.map((xml) => values(xml, "legendPos"))).toEqual([["b"], [], ["b"], ["b"], ["b"]]);
    expect(charts.map((xml) => elements(xml, "title").length)).toEqual([2, 2, 3, 3, 3]);
  });

  test("move to the next page and are not cut in two", () => {
    expect(elements(sheetXml(2), "brk").map((rowBreak) => rowBreak.getAttribute("id"))).toEqual(["41"]);
  });

  test("bridge empty cells only in curves", () => {
    const blanks = chartParts(bytes).flatMap((xml) => values(xml, "dispBlanksAs"));
    expect(blanks).toEqual(["gap", "gap", "gap", "span", "gap"]);
  });
});
