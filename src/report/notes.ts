/** What the reader converted, chose or passed over, under one title on a sheet and in the pane. */
import type { SheetBuilder } from "./sheetBuilder";

export const NOTES_TITLE = "How the inputs were read";

export function writeNotes(sheet: SheetBuilder, notes: string[]): void {
  if (notes.length > 0) sheet.heading(NOTES_TITLE);
  for (const note of notes) sheet.line(note, "paragraph");
}
