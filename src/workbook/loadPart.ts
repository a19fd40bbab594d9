import { WorkbookError } from "./workbook";

/** Waits for code that the page fetches only when it is first needed. */
export async function loadPart<Part>(fetching: Promise<Part>): Promise<Part> {
  try {
    return await fetching;
  } catch {
    throw new WorkbookError("Part of this page did not load. Check the connection, then try again.");
  }
}
