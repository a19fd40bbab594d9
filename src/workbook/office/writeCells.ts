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

export async function queueCells(batch: Batch, tab: Tab, separator: Separator): Promise<void> {
  const worksheet = worksheetOf(batch, tab);
  await writeAllButA1(batch, worksheet, tab.sheet);
  await formatCells(batch, worksheet, tab.sheet, separator);
  writeA1(worksheet, tab.sheet);
}

export async function writeCells(status: WriteStatus, tab: Tab, separator: Separator): Promise<void> {
  try {
    await runStep(status, (batch) => queueCells(batch, tab, separator));
  } catch (error) {
    if (error instanceof Halted || separator === null) throw error;
    // An Excel that takes a list of areas may still refuse to set some format on it.
    await writeCells(status, tab, null);
  }
}
