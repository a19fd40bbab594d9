/** Writes a run's result sheets into a copy of the user's workbook. */
import type { Report, Sheet } from "../../../report/model";
import { NOT_IN_LAST_RUN, parseMark } from "../../marks";
import { WorkbookError } from "../../workbook";
import { sameName, type Book, type DefinedName, type Tab } from "../package/book";
import { splitSheet } from "../package/references";
import { openCopy, saveCopy } from "./editing";
import { addTabFor, graftSheets } from "./graft";

interface MarkedTab {
  id: string;
  tab: Tab;
}

function tabOf(book: Book, { formula }: DefinedName): Tab | undefined {
  const reference = splitSheet(formula);
  return reference && book.tab(reference.sheet);
}

/** The sheets of the last run. A copy of one carries only a sheet-level twin of the mark, and is the user's. */
function resultTabs(book: Book): MarkedTab[] {
  const marked = book.names().flatMap((name) => {
    const mark = name.scope === undefined ? parseMark(name.name) : undefined;
    const tab = mark && tabOf(book, name);
    return mark && tab ? [{ ...mark, tab }] : [];
  });
  // Cutting and pasting a sheet's first cell carries its mark along. A sheet with two marks is not safe to clear.
  const isOnlyMark = ({ tab }: MarkedTab): boolean => marked.filter((m) => m.tab.index === tab.index).length === 1;
  return marked.filter((mark) => mark.role === "result" && isOnlyMark(mark));
}

/** Kept and not deleted, which would break a user's references to it. */
function blankSheet({ id, tab }: MarkedTab): Sheet {
  return {
    id,
    name: tab.name,
    role: "result",
    columnWidths: [80],
    rows: [{ cells: [{ value: NOT_IN_LAST_RUN, style: "note" }], height: 20 }],
    names: [],
    dropDowns: [],
    charts: [],
    orientation: "portrait",
    frozenRows: 0,
  };
}

function removeOldNames(book: Book, old: MarkedTab[]): void {
  const isOld = (index: number | undefined): boolean => old.some(({ tab }) => tab.index === index);
  book.removeNames((name) => {
    // Excel's own sheet-level names: the print area, repeated rows and filters.
    if (name.scope !== undefined) return isOld(name.scope) && name.name.startsWith("_xlnm.");
    return /^Result_/i.test(name.name) && (isOld(tabOf(book, name)?.index) || name.formula.includes("#REF!"));
  });
}

function refuseTakenNames(book: Book, sheets: Sheet[]): void {
  const wanted = sheets.flatMap(({ names }) => names);
  for (const { name, scope } of book.names()) {
    if (scope === undefined && wanted.some((other) => sameName(other.name, name))) {
      throw new WorkbookError(`The results need the name ${name}, which the workbook uses. Rename it in Name Manager.`);
    }
  }
}

/** A copy of the workbook, with the report's result sheets in place of the last run's. Throws a WorkbookError. */
export async function withResults(bytes: Uint8Array, report: Report): Promise<Uint8Array> {
  const book = openCopy(bytes);
  const results = report.sheets.filter(({ role }) => role === "result");
  const isRewritten = ({ id }: MarkedTab): boolean => results.some((sheet) => sameName(sheet.id, id));
  const old = resultTabs(book).filter((marked) => !report.partial || isRewritten(marked));
  const leftOver = old.filter((marked) => !isRewritten(marked));
  removeOldNames(book, old);
  refuseTakenNames(book, results);

  const sheets = [...results, ...leftOver.map(blankSheet)];
  if (sheets.length === 0) return bytes;
  const tabs = sheets.map((sheet) => old.find(({ id }) => sameName(id, sheet.id))?.tab ?? addTabFor(book, sheet));
  await graftSheets(book, sheets, tabs);
  return saveCopy(book);
}
