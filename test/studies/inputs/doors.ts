/** Puts cells behind one name through each of the three doors, and reads them with the rest of a new workbook. */
import { UNIT_SYSTEMS } from "../../../src/mechanics/units";
import { checkInputs, inputsOf, studyOf, withTyped } from "../../../src/studies/catalogue";
import { cellAddress, type RawInputs } from "../../../src/inputs/cells";
import { Reader } from "../../../src/inputs/reader";
import { officeWorkbook } from "../../../src/workbook/office/officeWorkbook";
import { readInputs } from "../../../src/workbook/xlsx";
import type { Host } from "../../host";
import { openExcel } from "../../host/inJest";
import { altered, handMade, type Recipe } from "../../workbook/xlsx/files";

export type Cell = string | number | boolean | null;
export const SHEET = "Ali's أسعار";
export const QUOTED_SHEET = "'Ali''s أسعار'";

function cellXml(cell: Cell, address: string): string {
  if (cell === null) return "";
  if (typeof cell === "number") return `<c r="${address}"><v>${cell}</v></c>`;
  if (typeof cell === "boolean") return `<c r="${address}" t="b"><v>${Number(cell)}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t xml:space="preserve">${cell}</t></is></c>`;
}

/** From B4. */
export function rowsXml(rows: Cell[][]): string {
  const cells = (row: number): string[] =>
    rows[row].map((cell, column) => cellXml(cell, cellAddress(row + 3, column + 1)));
  return rows.map((_, row) => `<row r="${row + 4}">${cells(row).join("")}</row>`).join("");
}

function extent(rows: Cell[][]): string {
  return `B4:${cellAddress(rows.length + 2, Math.max(...rows.map((row) => row.length)))}`;
}

/** Text is stored as text, from B4. */
export function excelWith(name: string, rows: Cell[][], range = extent(rows)): Host {
  const host = openExcel();
  host.addSheet(SHEET);
  const entries = rows.map((row) => row.map((cell) => (typeof cell === "string" ? `'${cell}` : (cell ?? ""))));
  host.typeAt(`${QUOTED_SHEET}!B4`, entries);
  host.define(name, `${QUOTED_SHEET}!${range}`);
  return host;
}

export function fromExcel(name: string): Promise<RawInputs> {
  return officeWorkbook().readInputs([name]);
}

export function fromFile(name: string, xml: string, formula: string, more: Partial<Recipe> = {}): RawInputs {
  return readInputs(handMade({ sheets: { [SHEET]: xml }, names: [[name, formula]], ...more }), [name]);
}

export const DOORS = {
  Excel: (name: string, rows: Cell[][], range = extent(rows)) => {
    excelWith(name, rows, range);
    return fromExcel(name);
  },
  "a file": async (name: string, rows: Cell[][], range = extent(rows)) =>
    fromFile(name, rowsXml(rows), `${QUOTED_SHEET}!${range}`),
  "--set": async (name: string, rows: Cell[][]) =>
    withTyped({}, [[name, rows.flat().length > 1 ? JSON.stringify(rows) : String(rows[0][0] ?? "")]]),
};

/** The doors by which a number can bring its format. */
export const FORMAT_DOORS = {
  Excel: (name: string, value: number, format: string) => {
    excelWith(name, [[value]])
      .book.sheet(SHEET)
      .setNumberFormat(3, 1, format);
    return fromExcel(name);
  },
  "a file": async (name: string, value: number, format: string) => {
    const sheets = { [SHEET]: `<row r="4"><c r="B4" s="4"><v>${value}</v></c></row>` };
    const bytes = altered(handMade({ sheets, names: [[name, `${QUOTED_SHEET}!B4`]] }), "xl/styles.xml", (xml) =>
      xml.replace("0.0 &quot;m&quot;", () => format.replaceAll('"', "&quot;")),
    );
    return readInputs(bytes, [name]);
  },
};

/** Rows part at ";" and cells at "|". */
export function grid(text: string): Cell[][] {
  const cell = (typed: string): Cell => (typed === "" ? null : /^[\d.]+$/.test(typed) ? Number(typed) : typed);
  return text.split(";").map((row) => row.split("|").map((typed) => cell(typed.trim())));
}

export interface Reading {
  value: unknown;
  problems: string[];
  warnings: string[];
}

export function reading(name: string, workbook: RawInputs, found: RawInputs): Reading {
  const raw = { ...workbook, ...found };
  const { kind, units } = studyOf(raw);
  const [input] = inputsOf(kind).filter((known) => known.name === name);
  const { problems, warnings } = checkInputs(raw);
  const value = new Reader(raw, UNIT_SYSTEMS[units]).read({ input }).input;
  // One price typed into a new workbook always leaves the others as placeholders.
  const own = warnings.filter((warning) => !warning.includes("still the placeholders"));
  return { value, problems: problems.map(({ message }) => message), warnings: own };
}
