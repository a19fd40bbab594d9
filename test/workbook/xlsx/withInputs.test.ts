import type { RawCell } from "../../../src/inputs/cells";
import { readInputs, withInputs } from "../../../src/workbook/xlsx";
import { definedNames, elements, handMade, looseEnds, unpack, type Recipe } from "./files";

const CELLS =
  '<row r="1"><c r="A1" s="5"><v>25</v></c><c r="B1" s="5"><f>6*6</f><v>36</v></c><c r="D1" s="1"><v>9</v></c></row>' +
  '<row r="2"><c r="A2" s="5"><v>30</v></c><c r="B2" s="5"><v>39</v></c></row>' +
  '<row r="5"><c r="A5" t="s"><v>0</v></c></row>';

function grades(count: number): RawCell[][] {
  return Array.from({ length: count }, (_, index) => [20 + 5 * index, 30.5 + index]);
}

function set(formula: string | undefined, rows: RawCell[][], more: Partial<Recipe> = {}): Uint8Array {
  const names: Recipe["names"] = [...(more.names ?? [])];
  if (formula) names.push(["INPUT", formula]);
  const bytes = handMade({ sheets: { Data: CELLS }, strings: ["<t>Notes</t>"], ...more, names });
  return withInputs(bytes, { Input: { rows } });
}

function readBack(bytes: Uint8Array): RawCell[][] {
  return readInputs(bytes, ["Input"]).Input.rows;
}

function cellsOf(bytes: Uint8Array): Map<string | null, string> {
  const cells = elements(unpack(bytes)["xl/worksheets/sheet1.xml"], "c");
  return new Map(cells.map((cell) => [cell.getAttribute("r"), String(cell)]));
}

test.each<[RawCell, RawCell]>([
  ["3.3", 3.3],
  ["3300 mm", "3300 mm"],
  [" =A1<2 ", " =A1<2 "],
  ["", null],
  [true, true],
  [
    { kind: "percent", fraction: 0.05 },
    { kind: "percent", fraction: 0.05 },
  ],
])("%j, typed over a formula, reads back as %j", (typed, expected) => {
  const bytes = set("Data!$B$1", [[typed]]);
  expect(readBack(bytes)).toEqual([[expected]]);
  expect(cellsOf(bytes).get("B1")).not.toContain("<f>");
  expect(looseEnds(bytes)).toEqual([]);
});

test("other cells stay, and the cell keeps its style", () => {
  const cells = cellsOf(set("Data!$A$1", [[35]]));
  expect(cells.get("A1")).toContain('s="5"');
  expect(cells.get("B1")).toContain("<f>6*6</f><v>36</v>");
});

test("a number typed into a cell that shows a unit is in the sheet's unit", () => {
  const sheets = { Data: '<row r="1"><c r="A1" s="4"><v>3</v></c></row>' };
  expect(readBack(set("Data!$A$1", [[35]], { sheets }))).toEqual([[35]]);
});

test("a number typed into a date cell reads back as a number", () => {
  expect(readBack(set("Data!$D$1", [[3.3]]))).toEqual([[3.3]]);
});

test("a cell that the file leaves out is put in its place", () => {
  expect([...cellsOf(set("Data!$C$1:$C$3", [[1], [2], [3]])).keys()].join()).toBe("A1,B1,C1,D1,A2,B2,C2,C3,A5");
});

test("a shorter list clears the rest of its range", () => {
  expect(readBack(set("Data!$A$1:$B$2", grades(1)))).toEqual([...grades(1), [null, null]]);
});

test("a longer list grows into empty cells, in the style above them", () => {
  const bytes = set("Data!$A$1:$B$2", grades(4));
  expect(readBack(bytes)).toEqual(grades(4));
  expect(definedNames(bytes)).toEqual({ INPUT: "'Data'!$A$1:$B$4" });
  expect(cellsOf(bytes).get("B4")).toContain('s="5"');
});

test.each<[string, number, Partial<Recipe>, string]>([
  ["a filled cell", 5, {}, "A5"],
  ["another name's empty cell", 3, { names: [["Fix_Grade", "Data!$B$3"]] }, "B3"],
  ["merged cells", 3, { afterCells: '<mergeCells><mergeCell ref="A3:D3"/></mergeCells>' }, "A3"],
])("a list does not grow into %s", (_, count, more, cell) => {
  expect(() => set("Data!$A$1:$B$2", grades(count), more)).toThrow(`Data!${cell} is in use`);
});

test("a formula that other cells share is not broken, but one of its followers may be set", () => {
  const master = '<c r="A1"><f t="shared" ref="A1:B1" si="0">A2</f><v>0</v></c>';
  const sheets = { Data: `<row r="1">${master}<c r="B1"><f t="shared" si="0"/><v>0</v></c></row>` };
  expect(() => set("Data!$A$1", [[1]], { sheets })).toThrow(/share the formula in Data!A1/);
  expect(readBack(set("Data!$B$1", [[1]], { sheets }))).toEqual([[1]]);
});

test.each([undefined, "#REF!", "12"])("a name that refers to %s becomes a constant", (formula) => {
  expect(readBack(set(formula, [['a "b"']]))).toEqual([['a "b"']]);
  expect(readBack(set(formula, [[""]]))).toEqual([[null]]);
  expect(readBack(set(formula, grades(2)))).toEqual(grades(2));
});
