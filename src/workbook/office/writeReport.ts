import type { Report, Sheet } from "../../report/model";
import { WorkbookError } from "../workbook";
import { toWorkbookError } from "./errors";
import { openTabs, type Tab } from "./openTabs";
import { addFigures, addOrnaments } from "./ornaments";
import { bringingForward, pageSetUp, viewSettings } from "./sheetLayout";
import { runStep } from "./step";
import { findSeparator, queueCells, queueEntries, queueFinish, writeCells } from "./writeCells";
import { chartsOf, finishesOf } from "./writeCharts";
import { picturesOf } from "./writeDrawings";
import type { WriteStatus } from "./writeStatus";

/** A picture takes about as many bytes as this many rows. */
const ROWS_PER_PICTURE = 400;

function sizeOf({ sheet }: Tab): number {
  return 1 + sheet.rows.length + ROWS_PER_PICTURE * (sheet.drawings?.length ?? 0);
}

/** The first sheet gives the answer. */
function inWritingOrder([first, ...others]: Tab[]): Tab[] {
  return [first, ...others.sort((a, b) => sizeOf(a) - sizeOf(b))];
}

async function drawFigures(status: WriteStatus, tab: Tab): Promise<void> {
  const charts = await addFigures(status, tab, chartsOf(tab));
  await addOrnaments(status, charts.flatMap(finishesOf));
  await addFigures(status, tab, picturesOf(tab));
}

/** Takes each tab off the list once it is written. */
async function fillTabs(status: WriteStatus, tabs: Tab[], unwritten: Tab[]): Promise<void> {
  const shown = tabs.find(({ hidden }) => !hidden);
  const separator = await findSeparator(status, tabs[0]);
  // The first sheet's formulas may read any sheet with names, so those have their entries first.
  const named = tabs.slice(1).filter(({ sheet }) => sheet.names.length > 0);
  if (named.length > 0) await runStep(status, (batch) => queueEntries(batch, named));
  for (const [index, tab] of [...unwritten].entries()) {
    const message = `Writing ${tab.name}, sheet ${index + 1} of ${tabs.length}…`;
    status.update({ progress: { message, fraction: index / tabs.length } });
    await writeCells(status, tab, separator, named.includes(tab) ? queueFinish : queueCells);
    await drawFigures(status, tab);
    unwritten.shift();
    if (tab !== shown) continue;
    // Someone who is typing would type their next entry over the results.
    const jump = status.userIsTyping ? [] : [bringingForward(tab)];
    await addOrnaments(status, [...viewSettings(tab), ...jump]);
  }
  status.update({ progress: { message: "Setting up the pages…", fraction: 1 } });
  await addOrnaments(status, tabs.filter((tab) => tab !== shown).flatMap(viewSettings));
  await addOrnaments(status, tabs.map(pageSetUp));
}

function unfinishedError(error: unknown, unwritten: Tab[]): WorkbookError {
  const names = unwritten.map(({ name }) => name).join(", ");
  const rest = names ? `These sheets are not finished: ${names}.` : "Every sheet has its numbers, but not its layout.";
  return new WorkbookError(`${toWorkbookError(error).message} ${rest}`, { cause: error });
}

/**
 * Excel does not undo a request that fails part-way. So each sheet carries a notice in A1 from before the first change
 * to any sheet until its own last cell is in place, and writing again repairs whatever was left.
 */
export function writeReport(status: WriteStatus, report: Report, role: Sheet["role"]): Promise<Tab[]> {
  return status.during("Preparing the sheets…", async () => {
    const tabs = await runStep(status, (batch) => openTabs(batch, report, role));
    if (role === "result") for (const { id } of tabs) status.resultSheetIds.add(id);
    if (tabs.length === 0) return tabs;
    const unwritten = inWritingOrder(tabs);
    try {
      await fillTabs(status, tabs, unwritten);
    } catch (error) {
      throw unfinishedError(error, unwritten);
    }
    return tabs;
  });
}
