import { numberKind, showsUnit } from "../../numberFormats";
import type { Book } from "./book";
import { addPart, linkedPath, unlink } from "./links";
import { addChild, addCopy, attribute, child, children, ensureChild, remove, setAttributes, type Element } from "./xml";

/** The children of the style sheet, in the schema's order. */
const LISTS = [
  ...["numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs", "tableStyles"],
  ...["colors", "extLst"],
];
const STYLE_PARTS = { fontId: "fonts", fillId: "fills", borderId: "borders" };

const GENERAL_FORMAT = 0;
const PERCENT_FORMAT = 10;
const FIRST_CUSTOM_FORMAT = 164;
/** Formats that files use by number alone: one of the same kind, and their range of numbers. Those from 27 to 36 and above 49 are Asian. */
const BUILT_IN_FORMATS: [like: string, first: number, last: number][] = [
  ["0%", 9, 10],
  ["m/d/yy", 14, 22],
  ["m/d/yy", 27, 36],
  ["m/d/yy", 45, 47],
  ["m/d/yy", 50, 58],
  ["0%", 67, 68],
  ["m/d/yy", 71, 81],
];

/** The least that Excel accepts, for a workbook that has no styles. */
const BARE_STYLES =
  '<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">' +
  '<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills count="2"><fill><patternFill patternType="none"/></fill>' +
  '<fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>' +
  '<cellXfs count="1"><xf/></cellXfs></styleSheet>';

/** Equal for elements that say the same, whatever their prefixes and the order of their attributes. */
function signature(element: Element): string {
  const attributes = [...element.attributes].map(({ name, value }) => `${name}=${value}`).sort();
  return JSON.stringify([element.localName, attributes, children(element).map(signature)]);
}

/** A workbook's cell styles. Entries are only ever appended, so that those in use keep their numbers. */
export class StyleTable {
  private readonly path: string;

  constructor(private readonly book: Book) {
    const { archive, path } = book;
    const linked = linkedPath(archive, path, "styles");
    // A link to styles that are missing would stand beside the new one, and a workbook may have only one.
    if (!linked) unlink(archive, path, "styles");
    this.path = linked ?? addPart(archive, path, "styles", BARE_STYLES).path;
  }

  /** Its number format, or for a built-in one another that reads the same. */
  formatOf(style: number): string {
    const id = Number(attribute(this.entries("cellXfs")[style], "numFmtId") ?? GENERAL_FORMAT);
    return (
      this.formatCode(id) ?? BUILT_IN_FORMATS.find(([, first, last]) => id >= first && id <= last)?.[0] ?? "General"
    );
  }

  /** A style that looks like this one and shows a number as the given kind. */
  showingAs(style: number, kind: "plain" | "percent"): number {
    const format = this.formatOf(style);
    if (numberKind(format) === kind && !showsUnit(format)) return style;
    const copy = this.entries("cellXfs")[style].cloneNode(true) as Element;
    setAttributes(copy, { numFmtId: kind === "plain" ? GENERAL_FORMAT : PERCENT_FORMAT, applyNumberFormat: 1 });
    return this.intern("cellXfs", copy);
  }

  /** Takes in a style of another workbook and gives its number here. */
  adopt(source: StyleTable, style: number): number {
    const copy = source.entries("cellXfs")[style].cloneNode(true) as Element;
    for (const [pointer, list] of Object.entries(STYLE_PARTS)) {
      const entry = source.entries(list)[Number(attribute(copy, pointer))];
      setAttributes(copy, { [pointer]: this.intern(list, entry) });
    }
    const code = source.formatCode(Number(attribute(copy, "numFmtId")));
    if (code !== undefined) setAttributes(copy, { numFmtId: this.internFormat(code) });
    return this.intern("cellXfs", copy);
  }

  private entries(list: string): Element[] {
    return children(child(this.book.archive.read(this.path), list));
  }

  private editList(list: string): Element {
    return ensureChild(this.book.archive.edit(this.path), list, LISTS);
  }

  private formatCode(id: number): string | undefined {
    const format = this.entries("numFmts").find((entry) => Number(attribute(entry, "numFmtId")) === id);
    return attribute(format, "formatCode");
  }

  /** The index of an entry like this one, added if there is none, so that a second run adds nothing. */
  private intern(listName: string, entry: Element): number {
    const list = this.editList(listName);
    const copy = addCopy(list, entry);
    const wanted = signature(copy);
    const entries = children(list);
    const index = entries.findIndex((other) => signature(other) === wanted);
    if (entries[index] !== copy) remove(copy);
    setAttributes(list, { count: children(list).length });
    return index;
  }

  private internFormat(code: string): number {
    const existing = this.entries("numFmts").find((entry) => attribute(entry, "formatCode") === code);
    if (existing) return Number(attribute(existing, "numFmtId"));

    // Conditional formats number their own formats from the same series.
    const everywhere = this.book.archive.read(this.path).getElementsByTagNameNS("*", "numFmt");
    const taken = new Set([...everywhere].map((entry) => Number(attribute(entry, "numFmtId"))));
    let id = FIRST_CUSTOM_FORMAT;
    while (taken.has(id)) id++;
    const list = this.editList("numFmts");
    addChild(list, "numFmt", { numFmtId: id, formatCode: code });
    setAttributes(list, { count: children(list).length });
    return id;
  }
}
