/** Desktop Excel misbehaves while another workbook is in front, and has no call that says so. These are the signs. */
import { INPUT_NAMES } from "../../studies/catalogue";
import { parseMark } from "../marks";
import type { Batch } from "./batch";
import { errorCode, Obstructed } from "./errors";

const INPUTS = new Set(INPUT_NAMES.map((name) => name.toLowerCase()));

/** On Windows, names lose their types. Only ours count: a user's own might be of a kind that never has one. */
export function requireInFront(names: Excel.NamedItem[]): void {
  const untyped = names.filter(({ type }) => !type);
  if (untyped.some(({ name }) => parseMark(name) || INPUTS.has(name.toLowerCase()))) {
    throw new Obstructed("otherWorkbook");
  }
}

/** For a request that loads a sheet's own names, which a Mac then refuses. */
export function behindIfInvalidSelection(error: unknown): never {
  throw errorCode(error) === "InvalidSelection" ? new Obstructed("otherWorkbook", error) : error;
}

/** A small request that changes nothing, and fails if there is either sign. */
export async function checkInFront(batch: Batch): Promise<void> {
  const names = batch.workbook.names.load("items/name,items/type");
  batch.workbook.worksheets.getFirst().names.load("items/name");
  await batch.sync().catch(behindIfInvalidSelection);
  requireInFront(names.items);
}
