import type { Area, Sheet } from "../../report/model";
import { parseMark } from "../marks";
import type { Batch } from "./batch";
import { behindIfInvalidSelection, requireInFront } from "./inFront";
import { refersToDeleted } from "./names";
import { areaOf, POSITION, sheetNameOf } from "./ranges";

const RESULT_NAME = /^Result_/i;

export interface MarkedSheet extends Pick<Sheet, "id" | "role"> {
  worksheet: Excel.Worksheet;
}

/** What a workbook holds before Slabwise writes to it. */
export interface Survey {
  structureProtected: boolean;
  /** With their ids, names, visibility and sheet-level names loaded. */
  worksheets: Excel.Worksheet[];
  tabNames: string[];
  marked: MarkedSheet[];
  /** Every workbook-level name, by its name in lower case. */
  names: Map<string, Excel.NamedItem>;
  /**
   * The names that earlier runs defined, in lower case, with their cells unless those were deleted.
   * A user's own "Result_" name on another sheet is not one.
   */
  resultNames: Map<string, { worksheet: Excel.Worksheet; area: Area } | undefined>;
}

/** Rejects while another workbook is in front, when none of Slabwise's sheets would be recognised. */
export async function surveyWorkbook(batch: Batch): Promise<Survey> {
  const protection = batch.workbook.protection.load("protected");
  const names = batch.workbook.names.load("items/name,items/type");
  const sheets = batch.workbook.worksheets.load("items/id,items/name,items/visibility");
  await batch.sync();
  requireInFront(names.items);

  const ours = names.items
    .filter(({ name }) => parseMark(name) || RESULT_NAME.test(name))
    .map((item) =>
      item.type === "Range"
        ? { item, range: item.getRangeOrNullObject().untrack().load(POSITION) }
        : { item: item.load("formula") },
    );
  const byName = new Map(names.items.map((item) => [item.name.toLowerCase(), item]));
  for (const sheet of sheets.items) sheet.names.load("items/name");
  // Again, in case the workbook has gone behind since the first request.
  names.load("items/name,items/type");
  await batch.sync().catch(behindIfInvalidSelection);
  requireInFront(names.items);

  const located = ours.map(({ item, range }) => {
    if (!range || range.isNullObject) return { item };
    const worksheet = sheets.items.find(({ name }) => name === sheetNameOf(range));
    return { item, cells: worksheet && { worksheet, area: areaOf(range) }, isOnA1: range.address.endsWith("!A1") };
  });
  const marked = located.flatMap(({ item, cells, isOnA1 }): MarkedSheet[] => {
    const mark = parseMark(item.name);
    // Cutting and pasting cells carries a name along, perhaps to the user's own sheet. So only a mark on A1 counts.
    return mark && cells && isOnA1 ? [{ ...mark, worksheet: cells.worksheet }] : [];
  });
  const resultNames = located.filter(({ item, cells }) => {
    const onResultSheet = marked.some(({ role, worksheet }) => role === "result" && worksheet === cells?.worksheet);
    return RESULT_NAME.test(item.name) && (onResultSheet || (item.type !== "Range" && refersToDeleted(item)));
  });
  return {
    structureProtected: protection.protected,
    worksheets: sheets.items,
    tabNames: sheets.items.map(({ name }) => name),
    marked,
    names: byName,
    resultNames: new Map(resultNames.map(({ item, cells }) => [item.name.toLowerCase(), cells])),
  };
}

export function markedTabs({ marked }: Survey, role: Sheet["role"]): string[] {
  return marked.filter((sheet) => sheet.role === role).map(({ worksheet }) => worksheet.name);
}
