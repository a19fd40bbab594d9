/** A sheet's cells: what must be there before its notice comes off. */
import { type Separator, SEPARATORS, takesSeparator } from "./areaLists";
import type { Batch } from "./batch";
import { Halted } from "./errors";
import { formatCells } from "./formatCells";
import { type Tab, worksheetOf } from "./openTabs";
import { runStep } from "./step";
import { writeA1, writeAllButA1 } from "./writeEntries";
import type { WriteStatus } from "./writeStatus";

export async function findSeparator(status: WriteStatus, tab: Tab): Promise<Separator> {
  for (const separator of SEPARATORS) {
    try {
      if (await runStep(status, (batch) => takesSeparator(batch, worksheetOf(batch, tab), separator))) return separator;
    } catch (error) {
      if (error instanceof Halted) throw error;
    }
  }
  return null;
}

/** Where Excel is set to calculate only on request, a formula keeps the result that it had as it was entered. */
function calculate(batch: Batch, tab: Tab): void {
  const hasFormulas = tab.sheet.rows.some(({ cells }) => cells.some((cell) => cell?.formula));
  if (hasFormulas) worksheetOf(batch, tab).calculate(true);
}

/** Values and formulas alone. The notices stay. */
export async function queueEntries(batch: Batch, tabs: Tab[]): Promise<void> {
  for (const tab of tabs) await writeAllButA1(batch, worksheetOf(batch, tab), tab.sheet);
  // A round for each sheet, since they may read one another in any order.
  for (let round = 0; round < tabs.length; round++) for (const tab of tabs) calculate(batch, tab);
}

/** Formats a sheet that has its entries, and takes its notice off. */
export async function queueFinish(batch: Batch, tab: Tab, separator: Separator): Promise<void> {
  const worksheet = worksheetOf(batch, tab);
  await formatCells(batch, worksheet, tab.sheet, separator);
  writeA1(worksheet, tab.sheet);
}

export async function queueCells(batch: Batch, tab: Tab, separator: Separator): Promise<void> {
  await queueEntries(batch, [tab]);
  await queueFinish(batch, tab, separator);
}

export async function writeCells(
  status: WriteStatus,
  tab: Tab,
  separator: Separator,
  queue: typeof queueCells,
): Promise<void> {
  try {
    await runStep(status, (batch) => queue(batch, tab, separator));
  } catch (error) {
    if (error instanceof Halted || separator === null) throw error;
    // An Excel that takes a list of areas may still refuse to set some format on it.
    await writeCells(status, tab, null, queue);
  }
}
