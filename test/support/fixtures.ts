/** Workbooks as released builds wrote them. See scripts/fixtures.js. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FORMAT_1_NAMES } from "../../src/studies/formatOne";
import { inputReport } from "../../src/report/inputSheets";

export const fixturePath = (format: number, file: string) => join(__dirname, "../fixtures", `format${format}`, file);
export const fixture = (format: number, file: string) => new Uint8Array(readFileSync(fixturePath(format, file)));

/** Input sheets with only the names and the labels of format 1, for the test host, which opens no file. */
export function formatOneReport(inputs) {
  const report = inputReport({ ...inputs, Slabwise_Format: { rows: [[1]] } });
  for (const sheet of report.sheets) {
    const newer = sheet.names.filter(({ name }) => !FORMAT_1_NAMES.has(name));
    sheet.names = sheet.names.filter((name) => !newer.includes(name));
    const isLabel = (cell) => newer.some(({ name }) => String(cell?.value).includes(name));
    sheet.rows = sheet.rows.map((row) => (row.cells.some(isLabel) ? { ...row, cells: [] } : row));
  }
  return report;
}
