import type { Area } from "../../src/report/model";
import { placeAddress } from "../../src/inputs/cells";
import { areaAddress, boundingArea, cellArea, overlap } from "./areas";
import { refuse } from "./members";
import { type Content, type Entry, interpret } from "./typing";

export interface SeriesState {
  name: string;
  /** Addresses. */
  values?: string;
  categories?: string;
  settings: Record<string, unknown>;
}

export interface ChartState {
  id: string;
  type: string;
  title: string;
  /** The cells covered. */
  place?: string;
  series: SeriesState[];
  /** By path, such as "Axes.ValueAxis.Title.Text". */
  settings: Record<string, unknown>;
}

export interface ShapeState {
  id: string;
  name: string;
  /** A PNG file in base 64. */
  image: string;
  settings: Record<string, unknown>;
}

export type Target = { sheet: SheetState; area: Area };

export interface NameState {
  name: string;
  visible: boolean;
  /** Cells, an array constant, or a formula without its "=". */
  refersTo: Target | Entry[][] | string;
}

/** Clearing cells keeps these, as they belong to the row or the column. */
const SIZES = ["RowHeight", "ColumnWidth"];

export class SheetState {
  protected = false;
  visibility = "Visible";
  frozenRows = 0;
  /** Rows that start a page. */
  pageBreaks: number[] = [];
  readonly hiddenRows = new Set<number>();
  merges: Area[] = [];
  charts: ChartState[] = [];
  shapes: ShapeState[] = [];
  /** Sheet-level names. */
  names: NameState[] = [];
  /** Grid lines and page layout. */
  readonly settings: Record<string, unknown> = {};
  private readonly cells = new Map<string, Content & { area: Area }>();
  /** Oldest first. An undefined value takes the property back to its default. */
  private formats: { area: Area; path: string; value: unknown }[] = [];

  constructor(
    readonly id: string,
    public name: string,
  ) {}

  address(area: Area): string {
    return placeAddress({ sheet: this.name, row: 0, column: 0 }).replace(/A1$/, areaAddress(area));
  }

  requireUnprotected(): void {
    if (this.protected) refuse("AccessDenied", "You cannot perform the requested operation.");
  }

  content(row: number, column: number): Content {
    return this.cells.get(`${row},${column}`) ?? { value: null, format: "General" };
  }

  enter(row: number, column: number, entry: Entry): void {
    this.store(row, column, interpret(entry, this.content(row, column).format));
  }

  setNumberFormat(row: number, column: number, format: string): void {
    this.store(row, column, { ...this.content(row, column), format });
  }

  setFormat(area: Area, path: string, value: unknown): void {
    this.formats.push({ area, path, value });
  }

  /** Formats and validation of one cell, by path, such as "Font.Bold". */
  formatAt(row: number, column: number): Record<string, unknown> {
    const applied = this.formats.filter(({ area }) => overlap(area, cellArea(row, column)));
    const latest = new Map(applied.map(({ path, value }) => [path, value]));
    return Object.fromEntries([...latest].filter(([, value]) => value !== undefined));
  }

  clear(area: Area): void {
    for (const [key, cell] of this.cells) if (overlap(area, cell.area)) this.cells.delete(key);
    const paths = new Set(this.formats.map(({ path }) => path));
    for (const path of paths) if (!SIZES.includes(path)) this.setFormat(area, path, undefined);
  }

  /** The smallest area that holds every entry inside this one. */
  usedArea(within: Area): Area | undefined {
    const filled = [...this.cells.values()].filter((cell) => cell.value !== null || cell.formula !== undefined);
    const areas = filled.map((cell) => cell.area).filter((area) => overlap(area, within));
    return areas.length > 0 ? boundingArea(areas) : undefined;
  }

  private store(row: number, column: number, content: Content): void {
    this.cells.set(`${row},${column}`, { ...content, area: cellArea(row, column) });
  }
}
