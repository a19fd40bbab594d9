/** One trial for each kind of call. They go through the functions that do the real work, and read back what they can. */
import { STYLES } from "../../../report/styles";
import type { Separator } from "../areaLists";
import type { Batch } from "../batch";
import { clearSheet, loadContents, showNotice } from "../clearSheet";
import { defineName } from "../defineName";
import { type Tab, worksheetOf } from "../openTabs";
import { type Ornament, removeUnfinished, sendOrnaments } from "../ornaments";
import { readSelection } from "../pointName";
import { cellAt, rangeAt } from "../ranges";
import { readNames } from "../readNames";
import { bringingForward, pageSetUp, viewSettings } from "../sheetLayout";
import { surveyWorkbook } from "../survey";
import { watchEdits } from "../watchEdits";
import { queueCells } from "../writeCells";
import { chartsOf, finishesOf } from "../writeCharts";
import { picturesOf } from "../writeDrawings";
import { WriteStatus } from "../writeStatus";
import { writeValues } from "../writeValues";
import { AWKWARD_TEXTS, LAST_FILLED_ROW, LONG_ROWS, longSheet, PAIR_HEIGHT, SAMPLE, SCRATCH_TITLE } from "./samples";

export const SCRATCH_NAME = "Slabwise_SelfTest";

/** Milliseconds to wait for the event of an edit. */
export const EVENT_PATIENCE = 5000;

/** A title, and work that throws if Excel refuses it or gets it wrong. */
export type PlannedTrial = [title: string, work: (batch: Batch) => Promise<void>];

export function requireSame(what: string, found: unknown, expected: unknown): void {
  const [given, wanted] = [found, expected].map((value) => JSON.stringify(value));
  if (given !== wanted) throw new Error(`Excel gave ${given} for ${what}, in place of ${wanted}`);
}

async function readEntries(batch: Batch, tab: Tab): Promise<void> {
  const worksheet = worksheetOf(batch, tab);
  const texts = rangeAt(worksheet, SAMPLE.texts).load("values");
  const numbers = rangeAt(worksheet, SAMPLE.numbers).load(["values", "numberFormat"]);
  await batch.sync();
  requireSame("the texts", texts.values, [AWKWARD_TEXTS]);
  requireSame("the numbers", numbers.values, [[1234.5, 2469, 0.25]]);
  requireSame("a number format", numbers.numberFormat[0][2], "0%");
}

async function readStyles(batch: Batch, tab: Tab): Promise<void> {
  const format = rangeAt(worksheetOf(batch, tab), SAMPLE.secondOfPair).format.load("rowHeight");
  const fill = format.fill.load("color");
  const rule = format.borders.getItem("EdgeBottom").load("color");
  await batch.sync();
  requireSame("a fill", fill.color?.toUpperCase(), STYLES.total.fill);
  requireSame("a rule", rule.color?.toUpperCase(), STYLES.total.rule);
  // Excel rounds a row to whole pixels, whose size depends on the screen.
  if (!(Math.abs(format.rowHeight - PAIR_HEIGHT) <= 1)) requireSame("a row's height", format.rowHeight, PAIR_HEIGHT);
}

async function fillName(batch: Batch, tab: Tab): Promise<void> {
  const survey = await surveyWorkbook(batch);
  defineName(batch, survey, worksheetOf(batch, tab), { name: SCRATCH_NAME, area: SAMPLE.input });
  batch.workbook.names.getItem(SCRATCH_NAME).visible = false;
  await writeValues(batch, { [SCRATCH_NAME]: [[7]] }, {});
  requireSame("the named cell", (await readNames(batch, [SCRATCH_NAME]))[SCRATCH_NAME]?.rows, [[7]]);
}

async function hearEdit(batch: Batch, tab: Tab): Promise<void> {
  let settle: (heard: boolean) => void = () => undefined;
  const heard = new Promise<boolean>((resolve) => (settle = resolve));
  const stopListening = await watchEdits(() => settle(true), new WriteStatus());
  let patience: ReturnType<typeof setTimeout> | undefined;
  try {
    rangeAt(worksheetOf(batch, tab), SAMPLE.input).values = [[8]];
    await batch.sync();
    patience = setTimeout(() => settle(false), EVENT_PATIENCE);
    if (!(await heard))
      throw new Error("Excel raised no event, so the pane will be slow to see that inputs have changed");
  } finally {
    clearTimeout(patience);
    stopListening();
  }
}

async function select(batch: Batch, tab: Tab): Promise<void> {
  await sendOrnaments(batch, [bringingForward(tab)]);
  requireSame("the selected sheet", (await readSelection(batch)).sheet === tab.name, true);
}

async function setUpPage(batch: Batch, tab: Tab): Promise<void> {
  await sendOrnaments(batch, [pageSetUp(tab)]);
  const layout = worksheetOf(batch, tab).pageLayout.load("zoom");
  await batch.sync();
  requireSame("the pages across", layout.zoom.horizontalFitToPages, 1);
}

async function clear(batch: Batch, tab: Tab): Promise<void> {
  const worksheet = worksheetOf(batch, tab);
  worksheet.autoFilter.apply(rangeAt(worksheet, { ...SAMPLE.texts, rows: 2 }));
  loadContents(worksheet);
  await batch.sync();
  clearSheet(worksheet);
  showNotice(worksheet, SCRATCH_TITLE);
  const used = rangeAt(worksheet, SAMPLE.numbers).load("values");
  loadContents(worksheet);
  await batch.sync();
  requireSame("cleared cells", used.values, [["", "", ""]]);
  requireSame("the charts and pictures left", worksheet.charts.items.length + worksheet.shapes.items.length, 0);
  await removeUnfinished(batch, tab, []);
}

async function writeLong(batch: Batch, tab: Tab, separator: Separator): Promise<void> {
  await queueCells(batch, { ...tab, sheet: longSheet() }, separator);
  await batch.sync();
  const last = cellAt(worksheetOf(batch, tab), LONG_ROWS - 1, 0).load("values");
  const fill = cellAt(worksheetOf(batch, tab), LAST_FILLED_ROW, 0).format.fill.load("color");
  await batch.sync();
  requireSame("the last row", last.values, [[`Step ${LONG_ROWS - 1}`]]);
  requireSame("a fill at the end of a long list of areas", fill.color?.toUpperCase(), STYLES.total.fill);
}

function adding(verb: string, ornament: Ornament): PlannedTrial {
  return [`${verb} ${ornament.what}`, (batch) => sendOrnaments(batch, [ornament])];
}

/** In order, on a scratch sheet that starts empty. */
export function trialsOn(tab: Tab, separator: Separator): PlannedTrial[] {
  return [
    ["Write and format cells", (batch) => queueCells(batch, tab, separator)],
    ["Read back text, numbers and a formula", (batch) => readEntries(batch, tab)],
    ["Read back styles and sizes", (batch) => readStyles(batch, tab)],
    ["Name a cell, fill it and read it", (batch) => fillName(batch, tab)],
    ["Hear of an edit", (batch) => hearEdit(batch, tab)],
    ["Select a cell and read the selection", (batch) => select(batch, tab)],
    ...chartsOf(tab).flatMap((chart) => [
      adding("Draw", chart),
      ...finishesOf(chart).map((finish) => adding("Set", finish)),
    ]),
    ...picturesOf(tab).map((picture) => adding("Insert", picture)),
    ...viewSettings(tab).map((setting) => adding("Set", setting)),
    ["Set up the page", (batch) => setUpPage(batch, tab)],
    ["Clear a sheet that has a filter", (batch) => clear(batch, tab)],
    [`Write and format ${LONG_ROWS.toLocaleString("en-GB")} rows`, (batch) => writeLong(batch, tab, separator)],
  ];
}
