import { DOMParser } from "@xmldom/xmldom";
import { strFromU8, unzipSync } from "fflate";
import { PENS } from "../../src/report/drawing/pens";
import { Sketch } from "../../src/report/drawing/sketch";
import { SheetBuilder } from "../../src/report/sheetBuilder";
import { officeWorkbook } from "../../src/workbook/office/officeWorkbook";
import { newWorkbook } from "../../src/workbook/xlsx/write/newWorkbook";
import { withResults } from "../../src/workbook/xlsx/write/withResults";
import { openExcel } from "../host/inJest";

// Pictures as large as real ones. The pane's browser test paints on a real canvas.
jest.mock("../../src/workbook/office/picture", () => ({
  pngOf: () => "iVBORw0KGg".padEnd(400_000, "A"),
}));

const TEXT = '=1+1 <b> & "x"';

function reportOf(count) {
  const sketch = new Sketch();
  sketch.circle([100, 50], 10, PENS.bar);
  const drawing = sketch.finish({ subject: TEXT, fails: false }, "plan", 70, TEXT);
  const sheet = new SheetBuilder("Drawings", "Drawings", [100]);
  sheet.row([]);
  for (let index = 0; index < count; index++) sheet.drawing(drawing);
  return { sheets: [sheet.build()] };
}

function drawingParts(bytes) {
  return Object.entries(unzipSync(bytes))
    .filter(([path]) => /drawings\/[^/]+\.xml$/.test(path))
    .map(([, part]) => new DOMParser().parseFromString(strFromU8(part), "text/xml"));
}

const all = (part, name) => Array.from(part.getElementsByTagName(name));

test("a file holds a group for each drawing, with text as text, and a second run replaces them", async () => {
  const first = await newWorkbook(reportOf(3));
  const [part] = drawingParts(first);
  expect(all(part, "xdr:grpSp")).toHaveLength(3);
  expect(all(part, "a:t").map((text) => text.textContent)).toContain(TEXT);
  // A circle 20 points across, at 12,700 EMU to the point.
  expect(all(part, "a:ext").map((size) => size.getAttribute("cx"))).toContain("254000");
  const ids = all(part, "xdr:cNvPr").map((shape) => shape.getAttribute("id"));
  expect(new Set(ids).size).toBe(ids.length);

  const second = drawingParts(await withResults(first, reportOf(2)));
  expect(second.map((again) => all(again, "xdr:grpSp").length)).toEqual([2]);
});

test("Excel gets pictures beyond one request's worth, and a second run replaces them but not the user's", async () => {
  const host = openExcel();
  await officeWorkbook().writeResults(reportOf(15));
  const sheet = host.book.sheet("Drawings");
  expect(sheet.shapes).toHaveLength(15);
  sheet.shapes.push({ id: "own", name: "Logo", image: "", settings: {} });
  await officeWorkbook().writeResults(reportOf(2));
  // Rows of 15, 15, 90, 15 and 90 points.
  expect(sheet.shapes.map(({ name, settings }) => [name, settings.Top])).toEqual([
    ["Logo", undefined],
    ["Slabwise drawing 1", 30],
    ["Slabwise drawing 2", 135],
  ]);
});

test.each(["ShapeCollection.addImage", "Shape.name", "Shape.top"])(
  "where %s is refused, a line stands for each picture, none is left half made, and the user's stays",
  async (call) => {
    const host = openExcel();
    const workbook = officeWorkbook();
    await workbook.writeResults(reportOf(2));
    const sheet = host.book.sheet("Drawings");
    sheet.shapes.push({ id: "own", name: "Logo", image: "", settings: {} });
    host.refused.add(call);
    await workbook.writeResults(reportOf(2));
    expect(sheet.shapes.map(({ name }) => name)).toEqual(["Logo"]);
    const line = expect.stringContaining(`Excel did not take the drawing "${TEXT}: plan"`);
    expect(host.values("Drawings").flat()).toEqual(["", "", line, "", line]);
    expect(workbook.writes.state().omissions[0].cause).toContain(call);
  },
);
