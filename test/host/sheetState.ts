import type { Area } from "../../src/report/model";
import { placeAddress } from "../../src/inputs/cells";
import { areaAddress, boundingArea, cellArea, intersection, mapArea, overlap, WHOLE_SHEET } from "./areas";
import { refuse } from "./members";
import { type Content, type Entry, interpret, type Value } from "./typing";

export interface SeriesState {
  name: string;
  /** Addresses. */
  values?: string;
  categories?: string;
  settings: Record<string, unknown>;
}

export interface ChartState {
  id: string;
  name: string;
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
  /** A filter is hiding rows. */
  filtered = false;
  /** How many rows have been unmerged or given the standard height, which takes Excel a while for each. */
  rowsReset = 0;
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

  hold(row: number, column: number, held: Value | undefined): void {
    this.store(row, column, { ...this.content(row, column), held });
  }

  formulaCells(): Area[] {
    return [...this.cells.values()].filter(({ formula }) => formula !== undefined).map(({ area }) => area);
  }

  setFormat(area: Area, path: string, value: unknown): void {
    this.formats.push({ area, path, value });
  }

  /** Formats and validation of each cell, by path, such as "Font.Bold". */
  formatsIn(within: Area): Record<string, unknown>[][] {
    const grid = mapArea(within, (): Record<string, unknown> => ({}));
    for (const { area, path, value } of this.formats) {
      if (!overlap(area, within)) continue;
      mapArea(intersection(area, within), (row, column) => {
        const formats = grid[row - within.row][column - within.column];
        if (value === undefined) delete formats[path];
        else formats[path] = value;
      });
    }
    return grid;
  }

  formatAt(row: number, column: number): Record<string, unknown> {
    return this.formatsIn(cellArea(row, column))[0][0];
  }

  clear(area: Area): void {
    for (const [key, cell] of this.cells) if (overlap(area, cell.area)) this.cells.delete(key);
    const paths = new Set(this.formats.map(({ path }) => path).filter((path) => !SIZES.includes(path)));
    if (area.rows === WHOLE_SHEET.rows && area.columns === WHOLE_SHEET.columns) {
      this.formats = this.formats.filter(({ path }) => !paths.has(path));
    } else {
      for (const path of paths) this.setFormat(area, path, undefined);
    }
  }

  /** Every cell with an entry or a format of its own. A1 on an empty sheet. */
  touchedArea(): Area {
    const formatted = this.formats.filter(({ path, value }) => value !== undefined && !SIZES.includes(path));
    const areas = [...this.cells.values(), ...formatted].map(({ area }) => area);
    return areas.length > 0 ? boundingArea(areas) : cellArea(0, 0);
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
