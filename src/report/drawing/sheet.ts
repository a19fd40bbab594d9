import type { StudyResult } from "../../studies/run";
import { type Occasion, writeMasthead } from "../masthead";
import type { Sheet } from "../model";
import { PRESENTERS } from "../presenters";
import { SheetBuilder } from "../sheetBuilder";
import type { Drawing } from "./model";

/** Characters: just wider than a drawing. */
const SHEET_WIDTH = 100;
/** Points: what prints on a page of A4, and the most that the rows between drawings take. */
const PAGE_HEIGHT = 720;
const MASTHEAD_HEIGHT = 100;
const ALARM_HEIGHT = 32;
const GAP_HEIGHT = 21;

export function studyDrawings({ results, request }: StudyResult): Drawing[] {
  return results.flatMap((result) => PRESENTERS[request.kind].drawings(result, request));
}

export function drawingsSheet(drawings: Drawing[], occasion: Occasion, alarms: string[]): Sheet | undefined {
  if (drawings.length === 0) return undefined;
  const sheet = new SheetBuilder("Drawings", "Drawings", [SHEET_WIDTH]);
  writeMasthead(sheet, "Drawings", occasion);
  sheet.line("Scheme drawings, not for construction. Read sizes from the dimensions, not off the print.", "note");
  for (const alarm of alarms) sheet.line(alarm, "alarm");
  let used = MASTHEAD_HEIGHT + alarms.length * ALARM_HEIGHT;
  for (const drawing of drawings) {
    // A drawing may take several rows, and a page would otherwise break between them.
    if (used + drawing.height > PAGE_HEIGHT) {
      sheet.newPage();
      used = 0;
    }
    sheet.drawing(drawing);
    used += drawing.height + GAP_HEIGHT;
  }
  return sheet.build();
}
