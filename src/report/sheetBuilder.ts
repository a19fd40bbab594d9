import { sum } from "../mechanics/steps";
import type { Drawing } from "./drawing/model";
import type { Area, Cell, Chart, Sheet } from "./model";
import { type StyleName, STYLES } from "./styles";

export interface TableColumn {
  label: string;
  /** A number format. Such a column is set to the right. */
  format?: string;
}

export interface Table {
  title: string;
  columns: TableColumn[];
  rows: (string | number | null)[][];
  note?: string;
}

/** A chart whose numbers may follow formulas, by series and then category. */
export interface LiveChart extends Chart {
  formulas?: (string | undefined)[][];
}

const PLAIN_ROW = 15;
const CHART_ROWS = 17;
/** Excel's limit, in points. */
const TALLEST_ROW = 409;

export function cell(value: Cell["value"], style: StyleName, more?: Partial<Cell>): Cell {
  return more ? { value, style, ...more } : { value, style };
}

/** Lines that text takes when wrapped at spaces. */
function wrappedLines(text: string, perLine: number): number {
  if (text.length <= perLine) return 1;
  let lines = 1;
  let used = -1;
  for (const word of text.split(" ")) {
    if (used >= 0 && used + 1 + word.length > perLine) {
      lines++;
      used = -1;
    }
    used += 1 + word.length;
    for (; used > perLine; used -= perLine) lines++;
  }
  return lines;
}

/** Writes a sheet from the top down. */
export class SheetBuilder {
  private readonly sheet: Sheet;
  private readonly charts: { chart: LiveChart; place: Area }[] = [];

  constructor(
    id: string,
    name: string,
    columnWidths: number[],
    options: Partial<Pick<Sheet, "role" | "orientation">> = {},
  ) {
    const blank = { rows: [], names: [], dropDowns: [], charts: [], frozenRows: 0 };
    this.sheet = { id, name, role: "result", orientation: "portrait", columnWidths, ...blank, ...options };
  }

  /** The index that the next row will have. */
  get nextRow(): number {
    return this.sheet.rows.length;
  }

  get columns(): number {
    return this.sheet.columnWidths.length;
  }

  /** Cells follow one another: the columns that a span covers are filled in. */
  row(cells: (Cell | null)[]): void {
    const laidOut: (Cell | null)[] = [];
    let height = PLAIN_ROW;
    for (const entry of cells) {
      if (entry) height = Math.max(height, this.heightOf(entry, laidOut.length));
      laidOut.push(entry);
      for (let covered = 1; covered < (entry?.span ?? 1); covered++) laidOut.push(null);
    }
    this.sheet.rows.push({ cells: laidOut, height: Math.min(TALLEST_ROW, height) });
  }

  gap(): void {
    this.sheet.rows.push({ cells: [], height: 9 });
  }

  /** Text across the whole sheet. */
  line(text: string, style: StyleName, more: Partial<Cell> = {}): void {
    this.row([cell(text, style, this.columns > 1 ? { span: this.columns, ...more } : more)]);
  }

  heading(text: string): void {
    this.gap();
    this.line(text, "heading");
  }

  header(columns: TableColumn[]): void {
    this.row(columns.map(({ label, format }) => cell(label, format ? "headerRight" : "header")));
  }

  table({ title, columns, rows, note }: Table): void {
    this.heading(title);
    if (note) this.line(note, "note");
    this.header(columns);
    for (const values of rows) {
      this.row(
        values.map((value, index) => {
          const { format } = columns[index];
          return format ? cell(value, "number", typeof value === "number" ? { format } : {}) : cell(value, "text");
        }),
      );
    }
  }

  freeze(): void {
    this.sheet.frozenRows = this.nextRow;
  }

  /** What follows prints on a page of its own. At the top of the sheet it only drops the breaks of an earlier run. */
  newPage(): void {
    const breaks = (this.sheet.pageBreaks ??= []);
    if (this.nextRow > this.sheet.frozenRows) breaks.push(this.nextRow);
  }

  /** Hides the rows from this one to the last written. */
  hideFrom(row: number): void {
    for (const hidden of this.sheet.rows.slice(row)) hidden.height = 0;
  }

  name(name: string, area: Area): void {
    this.sheet.names.push({ name, area });
  }

  /** Names a cell of the row written last. */
  nameCell(name: string, column: number): void {
    this.name(name, { row: this.nextRow - 1, column, rows: 1, columns: 1 });
  }

  dropDown(area: Area, choices: readonly string[]): void {
    this.sheet.dropDowns.push({ area, choices: [...choices] });
  }

  /** Leaves room here. The chart's numbers go to the foot of the sheet. */
  chart({ caption, ...chart }: LiveChart, columns = this.columns): void {
    this.gap();
    if (caption) this.line(caption, "paragraph");
    this.charts.push({ chart, place: { row: this.nextRow, column: 0, rows: CHART_ROWS, columns } });
    this.space(CHART_ROWS);
  }

  /** In one tall row where it fits, so that no page break cuts it. */
  drawing(drawing: Drawing): void {
    const rows = Math.ceil(drawing.height / (TALLEST_ROW - 4));
    // Excel rounds a row to whole pixels, and three points are four of them.
    const height = 3 * Math.ceil(drawing.height / rows / 3);
    this.row([]);
    (this.sheet.drawings ??= []).push({ drawing, row: this.nextRow, rows });
    for (let row = 0; row < rows; row++) this.sheet.rows.push({ cells: [], height });
  }

  space(rows: number): void {
    for (let row = 0; row < rows; row++) this.row([]);
  }

  build(): Sheet {
    for (const { chart, place } of this.charts.splice(0)) this.chartData(chart, place);
    return this.sheet;
  }

  private chartData({ categories, series, formulas, ...look }: LiveChart, place: Area): void {
    const { columnWidths } = this.sheet;
    while (columnWidths.length <= series.length) columnWidths.push(14);
    this.heading(`Chart data: ${look.title}`);
    const data = { row: this.nextRow, column: 0, rows: categories.length + 1, columns: series.length + 1 };
    this.header([{ label: look.xTitle }, ...series.map(({ name }) => ({ label: name, format: look.format }))]);
    categories.forEach((category, index) => {
      const numbers = series.map(({ values }, which) => {
        const formula = formulas?.[which][index];
        return cell(values[index], "number", { format: look.format, ...(formula && { formula }) });
      });
      this.row([cell(category, "text"), ...numbers]);
    });
    this.sheet.charts.push({ ...look, data, place });
  }

  private heightOf({ value, style, span = 1 }: Cell, column: number): number {
    const { size, wrap, bold }: { size: number; wrap?: boolean; bold?: boolean } = STYLES[style];
    const { columnWidths } = this.sheet;
    const width =
      span === 1 ? columnWidths[column] : sum(columnWidths.slice(column, column + span), (characters) => characters);
    // A column's width counts digits of 11 points; ordinary text is a little narrower.
    const perLine = Math.max(1, Math.floor((width * (bold ? 11 : 11.5)) / size));
    const lines = wrap && typeof value === "string" ? wrappedLines(value, perLine) : 1;
    return Math.ceil(lines * size * 1.28 + (size > 11 ? 8 : 4));
  }
}
