/** Excel formats many areas in one call when their addresses are given as a list. */
import { cellAddress } from "../../inputs/cells";
import type { Area } from "../../report/model";
import type { Batch } from "./batch";
import { rangeAt } from "./ranges";

/** Desktop Excel wants the list separator of the user's region. Null sends the areas one by one, which is slow. */
export type Separator = "," | ";" | null;

export const SEPARATORS = [",", ";"] as const;

/** Characters. Excel cuts a list short at 8,192 without an error. */
const LONGEST_LIST = 8000;
/** Bytes that the calls on one list take in a request, at most, besides its address. */
const CALL_BYTES = 2000;

function addressOf({ row, column, rows, columns }: Area): string {
  const first = cellAddress(row, column);
  return rows * columns === 1 ? first : `${first}:${cellAddress(row + rows - 1, column + columns - 1)}`;
}

function listsOf(areas: Area[], separator: string): string[] {
  const lists: string[] = [];
  for (const address of areas.map(addressOf)) {
    const last = lists.length - 1;
    if (last >= 0 && lists[last].length + address.length < LONGEST_LIST) lists[last] += separator + address;
    else lists.push(address);
  }
  return lists;
}

/** Rejects, or is false, where this Excel wants another. */
export async function takesSeparator(batch: Batch, worksheet: Excel.Worksheet, separator: string): Promise<boolean> {
  const areas = worksheet.getRanges(`A1${separator}C3`).untrack();
  areas.load("areaCount");
  await batch.sync();
  return areas.areaCount === 2;
}

/** Queues a change to the format of all these areas. */
export type FormatAreas = (areas: Area[], change: (format: Excel.RangeFormat) => void) => Promise<void>;

export function areaFormatter(batch: Batch, worksheet: Excel.Worksheet, separator: Separator): FormatAreas {
  return async (areas, change) => {
    if (separator === null || areas.length === 1) {
      for (const area of areas) {
        change(rangeAt(worksheet, area).format);
        await batch.queued(CALL_BYTES);
      }
      return;
    }
    for (const list of listsOf(areas, separator)) {
      change(worksheet.getRanges(list).untrack().format);
      await batch.queued(list.length + CALL_BYTES);
    }
  };
}
