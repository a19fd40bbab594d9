import type { RawCell } from "../../../inputs/cells";
import { numberCell } from "../../numberFormats";
import { damaged } from "../package/archive";
import type { Book, Tab } from "../package/book";
import { decodeText } from "../package/cellText";
import { Grid } from "../package/grid";
import { linkedPath } from "../package/links";
import { StyleTable } from "../package/styleTable";
import { attribute, child, children, type Element } from "../package/xml";

/** The calculation id of files made by XlsxWriter, and so by pandas, which save 0 as the value of every formula. */
const XLSXWRITER = "124519";

/** Plain or formatted text, without its phonetic guides. */
function textOf(holder: Element | undefined): string {
  const pieces = [holder, ...children(holder, "r")].map((run) => child(run, "t")?.textContent ?? "");
  return decodeText(pieces.join(""));
}

/** Reads cells, parsing only the sheets that are asked for. */
export class CellReader {
  private readonly grids = new Map<string, Grid>();
  private readonly styles: StyleTable;
  /** By style. A workbook with a long history has tens of thousands, so each is looked up once. */
  private readonly formats = new Map<number, string>();
  private readonly neverCalculated: boolean;
  private sharedStrings?: Element[];

  constructor(private readonly book: Book) {
    this.styles = new StyleTable(book);
    const settings = child(book.root, "calcPr");
    this.neverCalculated =
      attribute(settings, "calcId") === XLSXWRITER && attribute(settings, "fullCalcOnLoad") === "1";
  }

  grid({ path }: Tab): Grid {
    const grid = this.grids.get(path) ?? new Grid(this.book.archive.read(path));
    this.grids.set(path, grid);
    return grid;
  }

  /** Empty text counts as an empty cell, because Excel's own interface does not tell them apart. */
  value(cell: Element | undefined): RawCell {
    const type = attribute(cell, "t");
    if (child(cell, "is")) return textOf(child(cell, "is")) || null;
    const stored = child(cell, "v")?.textContent ?? undefined;
    if (type === "str" && stored !== undefined) return decodeText(stored) || null;
    if (!stored) return child(cell, "f") ? { kind: "uncalculated" } : null;
    if (this.neverCalculated && stored === "0" && child(cell, "f")) return { kind: "uncalculated" };

    switch (type) {
      case "s":
        return this.sharedString(Number(stored)) || null;
      case "b":
        return stored === "1" || stored === "true";
      case "e":
        return { kind: "error", text: stored };
      case "d":
        return { kind: "date" };
      default:
        return this.number(Number(stored), Number(attribute(cell, "s") ?? 0));
    }
  }

  private number(value: number, style: number): RawCell {
    if (!Number.isFinite(value)) return { kind: "error", text: "#NUM!" };
    const format = this.formats.get(style) ?? this.styles.formatOf(style);
    this.formats.set(style, format);
    return numberCell(value, format);
  }

  private sharedString(index: number): string {
    if (!this.sharedStrings) {
      const path = linkedPath(this.book.archive, this.book.path, "sharedStrings");
      this.sharedStrings = path ? children(this.book.archive.read(path), "si") : [];
    }
    if (!this.sharedStrings[index]) throw damaged();
    return textOf(this.sharedStrings[index]);
  }
}
