/** Grafts sheets onto a user's workbook part by part, because no library rewrites one without loss. */
import type { Sheet } from "../../../report/model";
import { freeSheetName } from "../../marks";
import type { Book, Tab } from "../package/book";
import { unlink } from "../package/links";
import { StyleTable } from "../package/styleTable";
import { children, escapeXml } from "../package/xml";
import { draftBook } from "./draft";
import { finishSheet, showTab } from "./finishing";

/** Renumbers the styles in a drafted sheet's XML, adding to the book those that it lacks. */
function styleTranslator(draft: Book, book: Book): (xml: string) => string {
  const source = new StyleTable(draft);
  const target = new StyleTable(book);
  const numbers = new Map<string, number>();
  return (xml) =>
    xml.replace(/(<c [^>]*?\bs=")(\d+)/g, (_, start: string, style: string) => {
      if (!numbers.has(style)) numbers.set(style, target.adopt(source, Number(style)));
      return `${start}${numbers.get(style)}`;
    });
}

function replaceContent(book: Book, tab: Tab, xml: string): void {
  // Macros know a sheet by its code name.
  const codeName = /<(?:\w+:)?sheetPr\b[^>]*\bcodeName="([^"]*)"/.exec(book.archive.text(tab.path))?.[1];
  unlink(book.archive, tab.path);
  book.archive.write(tab.path, codeName ? xml.replace("<sheetPr", `$& codeName="${escapeXml(codeName)}"`) : xml);
}

export function addTabFor(book: Book, sheet: Sheet): Tab {
  const taken = book.tabs().map(({ name }) => name);
  return book.addTab(freeSheetName(sheet.name, taken));
}

/** Puts each sheet in place of its tab's content, and shows the first. */
export async function graftSheets(book: Book, sheets: Sheet[], tabs: Tab[]): Promise<void> {
  // The draft's tab names go nowhere, and a user's own might not suit hucre.
  const draft = await draftBook(sheets.map((sheet, index) => ({ ...sheet, name: `Draft ${index}` })));
  const translateStyles = styleTranslator(draft, book);
  for (const { path, index } of draft.tabs()) {
    replaceContent(book, tabs[index], translateStyles(draft.archive.text(path)));
    finishSheet(book, tabs[index], sheets[index]);
  }

  // A hidden sheet cannot be the one shown.
  children(book.section("sheets"))[tabs[0].index].removeAttribute("state");
  showTab(book, tabs[0]);
}
