import { fileExtension, newWorkbook, readInputs, withResults } from "../../../src/workbook/xlsx";
import { altered, chartParts, childNames, definedNames, elements, handMade, looseEnds } from "./files";
import { MAIN, pack, tabNames, unpack } from "./files";
import { AWKWARD_TEXT, RESULT_SHEETS, sheet, WHOLE_REPORT } from "./sampleReport";

const WORKBOOK = "xl/workbook.xml";
const FIRST_RESULT = "xl/worksheets/sheet3.xml";

const users = handMade({
  sheets: {
    Estimate: '<row r="1"><c r="A1" s="3"><v>45000</v></c><c r="B1"><f>A1*2</f><v>90000</v></c></row>',
    comparison: '<row r="1"><c r="A1" t="s"><v>0</v></c></row>',
  },
  strings: ["<t>My own comparison</t>"],
  names: [
    ["Result_Mine", "Estimate!$A$1"],
    ["_xlnm.Print_Area", "Estimate!$A$1:$B$9", 0],
  ],
  parts: {
    "xl/vbaProject.bin": "macros",
    "xl/calcChain.xml": `<calcChain xmlns="${MAIN}"><c r="B1" i="1"/></calcChain>`,
  },
  links: [
    ["vbaProject", "vbaProject.bin"],
    ["calcChain", "calcChain.xml"],
  ],
  macroEnabled: true,
});

let once: Uint8Array;

beforeAll(async () => {
  once = await withResults(users, RESULT_SHEETS);
});

describe("a first run", () => {
  test("adds its sheets last, beside a user's sheet of the same name", () => {
    expect(tabNames(once)).toEqual(["Estimate", "comparison", "Comparison (2)", "Checks"]);
    expect(definedNames(once).Result_Total).toBe("'Comparison (2)'!$B$6");
    expect(chartParts(once)[0]).toContain("'Comparison (2)'!$B$3:$B$5");
    expect(readInputs(once, ["Result_Text"]).Result_Text.rows.flat()).toEqual(AWKWARD_TEXT);
    expect(looseEnds(once)).toEqual([]);
  });

  test("leaves the user's sheets, text, macros and names as they were", () => {
    const [before, after] = [unpack(users), unpack(once)];
    for (const path of ["xl/worksheets/sheet2.xml", "xl/sharedStrings.xml", "xl/vbaProject.bin"]) {
      expect(after[path]).toBe(before[path]);
    }
    expect(after["xl/worksheets/sheet1.xml"]).toBe(before["xl/worksheets/sheet1.xml"].replace(' tabSelected="1"', ""));
    expect(definedNames(once)).toMatchObject(definedNames(users));
    expect(fileExtension(once)).toBe(".xlsm");
  });

  test("keeps the user's styles and gives its cells their own", () => {
    const { "xl/styles.xml": styles, [FIRST_RESULT]: result } = unpack(once);
    const cellStyles = elements(styles, "xf").slice(1);
    expect(cellStyles.slice(0, 5).map((xf) => xf.getAttribute("numFmtId"))).toEqual(["0", "14", "9", "164", "165"]);

    const total = cellStyles[Number(/<c r="B6" s="(\d+)"/.exec(result)?.[1])];
    expect(styles).toContain(`numFmtId="${total.getAttribute("numFmtId")}" formatCode="0.0"`);
    expect(childNames(elements(styles, "font")[Number(total.getAttribute("fontId"))])).toContain("b");
    expect(String(elements(styles, "fill")[Number(total.getAttribute("fillId"))])).toContain("FFEEF2F7");
  });

  test("shows the first result sheet and drops the calculation chain", () => {
    const parts = unpack(once);
    expect(parts[WORKBOOK]).toContain('activeTab="2"');
    expect(Object.keys(parts).filter((path) => parts[path].includes("tabSelected"))).toEqual([FIRST_RESULT]);
    expect(JSON.stringify(parts)).not.toContain("calcChain");
    expect(childNames(elements(parts[WORKBOOK], "workbook")[0]).join()).toBe("bookViews,sheets,definedNames,calcPr");
  });

  test("will not take a name that the user has given to their own cells", async () => {
    const clashing = altered(users, WORKBOOK, (xml) => xml.replace("Result_Mine", "RESULT_TOTAL"));
    await expect(withResults(clashing, RESULT_SHEETS)).rejects.toThrow(/need the name RESULT_TOTAL/);
  });

  test("links once to styles, where the workbook linked to styles that it lacks", async () => {
    const parts = unpack(users);
    delete parts["xl/styles.xml"];
    const copy = await withResults(pack(parts), WHOLE_REPORT);
    expect(unpack(copy)["xl/_rels/workbook.xml.rels"].match(/relationships\/styles"/g)).toHaveLength(1);
    expect(looseEnds(copy)).toEqual([]);
  });

  test("copes with a workbook that prefixes its elements and has no styles", async () => {
    const parts = unpack(handMade({ sheets: { Data: "" } }));
    delete parts["xl/styles.xml"];
    parts["xl/_rels/workbook.xml.rels"] = parts["xl/_rels/workbook.xml.rels"].replace(/<[^<]*styles[^>]*>/, "");
    parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace(/<[^<]*styles[^>]*>/, "");
    parts[WORKBOOK] = parts[WORKBOOK].replace(/<(\/?)/g, "<$1x:").replace("xmlns=", "xmlns:x=");

    const grafted = await withResults(pack(parts), RESULT_SHEETS);
    expect(unpack(grafted)[WORKBOOK]).toContain('<x:sheet name="Comparison"');
    expect(readInputs(grafted, ["Result_Total"]).Result_Total.rows).toEqual([[21.4]]);
    expect(looseEnds(grafted)).toEqual([]);
  });

  test("refuses the strict dialect, in which its sheets would not open", async () => {
    const strict = altered(users, WORKBOOK, (xml) =>
      xml.replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main"),
    );
    await expect(withResults(strict, RESULT_SHEETS)).rejects.toThrow(/Strict Open XML/);
  });
});

describe("a second run", () => {
  test("leaves nothing of the first behind", async () => {
    const twice = await withResults(once, RESULT_SHEETS);
    expect(Object.keys(unpack(twice)).sort()).toEqual(Object.keys(unpack(once)).sort());
    expect(unpack(twice)["xl/styles.xml"]).toBe(unpack(once)["xl/styles.xml"]);
    expect(tabNames(twice)).toEqual(tabNames(once));
    expect(definedNames(twice)).toEqual(definedNames(once));
    expect(looseEnds(twice)).toEqual([]);
  });

  test("follows a sheet that was renamed and hidden, and keeps its code name", async () => {
    const renamed = altered(once, WORKBOOK, (xml) =>
      xml.replaceAll("'Comparison (2)'", "'Ali''s'").replace('name="Comparison (2)"', `name="Ali's" state="hidden"`),
    );
    const coded = altered(renamed, FIRST_RESULT, (xml) => xml.replace("<sheetPr", '<sheetPr codeName="Sheet9"'));
    const twice = await withResults(coded, RESULT_SHEETS);
    expect(tabNames(twice)).toEqual(["Estimate", "comparison", "Ali's", "Checks"]);
    expect(chartParts(twice)[0]).toContain("'Ali''s'!$B$3:$B$5");
    expect(unpack(twice)[WORKBOOK]).not.toContain("state=");
    expect(unpack(twice)[FIRST_RESULT]).toContain('codeName="Sheet9"');
  });

  test("blanks a sheet that it no longer has, and removes its charts and names", async () => {
    const twice = await withResults(once, { sheets: [sheet("Checks", "result")] });
    expect(tabNames(twice)).toEqual(tabNames(once));
    expect(elements(unpack(twice)[FIRST_RESULT], "c").map((cell) => cell.textContent)).toEqual([
      expect.stringMatching(/nothing for this sheet/),
    ]);
    expect(chartParts(twice)).toEqual([]);
    expect(Object.keys(definedNames(twice)).filter((name) => !name.startsWith("Slabwise_"))).toEqual([
      "Result_Mine",
      "_xlnm.Print_Area",
    ]);
    expect(looseEnds(twice)).toEqual([]);
  });

  test("treats a sheet that has lost its mark as the user's, charts and all", async () => {
    const unmarked = altered(await newWorkbook(WHOLE_REPORT), WORKBOOK, (xml) =>
      xml.replace("'Comparison'!$A$1", "#REF!").replace("'Comparison'!$B$6", "#REF!"),
    );
    const twice = await withResults(unmarked, RESULT_SHEETS);
    expect(tabNames(twice)).toEqual(["Inputs", "Comparison", "Checks", "Comparison (2)"]);
    expect(chartParts(twice)).toHaveLength(10);
    expect(chartParts(twice).slice(0, 5)).toEqual(chartParts(unmarked));
  });

  test("does not clear an input sheet that a result's mark has strayed onto", async () => {
    const strayed = altered(await newWorkbook(WHOLE_REPORT), WORKBOOK, (xml) =>
      xml.replace("'Checks'!$A$1<", "'Inputs'!$F$1<"),
    );
    const twice = await withResults(strayed, { sheets: [sheet("Checks", "result")] });
    expect(readInputs(twice, ["Load_Live"]).Load_Live.rows).toEqual([[2.5]]);
  });
});
