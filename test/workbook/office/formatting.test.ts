import fc from "fast-check";
import { cell, SheetBuilder } from "../../../src/report/sheetBuilder";
import { type StyleName, STYLES } from "../../../src/report/styles";
import { officeWorkbook } from "../../../src/workbook/office/officeWorkbook";
import type { Host } from "../../host";
import { GERMAN } from "../../host/bookState";
import { openExcel } from "../../host/inJest";
import { misfits } from "./looks";
import { row, sheet } from "./reports";

const anyCell = fc.record({
  style: fc.constantFrom(...(Object.keys(STYLES) as StyleName[])),
  span: fc.constantFrom(1, 1, 1, 2),
  format: fc.constantFrom(undefined, "0.0", "0%"),
});
const anyRow = fc.record({
  cells: fc.array(fc.option(anyCell, { freq: 5 }), { maxLength: 3 }),
  times: fc.integer({ min: 1, max: 3 }),
});
const anySheet = fc
  .tuple(
    fc.array(fc.constantFrom(4, 10, 30), { minLength: 6, maxLength: 6 }),
    fc.array(anyRow, { minLength: 1, maxLength: 12 }),
  )
  .map(([widths, rows]) => {
    const builder = new SheetBuilder("Any", "Any", widths);
    for (const { cells, times } of rows) {
      for (let time = 0; time < times; time++)
        builder.row(cells.map((own) => own && cell("Some words", own.style, own)));
    }
    return builder.build();
  });

const EXCELS: [string, (host: Host) => void][] = [
  ["an English Excel", () => {}],
  ["an Excel that parts areas with semicolons", (host) => void (host.book.language = GERMAN)],
  ["an Excel that takes no list of areas", (host) => void host.refused.add("Worksheet.getRanges")],
];

test.each(EXCELS)("any sheet, written over any other, looks as described in %s", async (_, setUp) => {
  const looksRight = fc.asyncProperty(anySheet, anySheet, async (earlier, later) => {
    const host = openExcel();
    setUp(host);
    for (const written of [earlier, later]) await officeWorkbook().writeResults({ sheets: [written] });
    expect(misfits(host, later)).toEqual([]);
  });
  await fc.assert(looksRight, { seed: 16, numRuns: 25 });
});

const STRIPED = sheet(
  "Striped",
  Array.from({ length: 2400 }, (_, index) => row(["A", "B"], index % 2 ? "failed" : "text", 15 + (index % 3))),
);

test.each(EXCELS.slice(0, 2))(
  "more areas than one address holds are formatted, in few calls, in %s",
  async (_, setUp) => {
    const host = openExcel();
    setUp(host);
    await officeWorkbook().writeResults({ sheets: [STRIPED] });
    expect(misfits(host, STRIPED)).toEqual([]);
    expect(host.actionsSent).toBeLessThan(250);
  },
);

test("an Excel that takes a list of areas, but will not format it, is given them one by one", async () => {
  const host = openExcel();
  const short = { ...STRIPED, rows: STRIPED.rows.slice(0, 20) };
  host.beforeRequest = () => {
    if (host.calls.has("Worksheet.getRanges")) host.refused.add("Worksheet.getRanges");
  };
  await officeWorkbook().writeResults({ sheets: [short] });
  expect(misfits(host, short)).toEqual([]);
});
