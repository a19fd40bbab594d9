/** Formulas on the columns of a named range, or on its rows where its entries run across. */
import type { RawCell } from "../../inputs/cells";
import type { TableView } from "../../inputs/tableView";
import { literal } from "./formulas";
import { isQuotable, seen } from "./priceCells";

/** How many tests hold. A lone test must become a number too: in Excel, FALSE>0 is true. */
export function countOf(tests: string[]): string {
  return ["0", ...tests].join("+");
}

export class RangeCells {
  constructor(readonly view: TableView) {}

  /** Whether all the text in these columns can be written in a formula. */
  isQuotable(places: number[]): boolean {
    return this.view.lines.every((line) => places.every((place) => isQuotable(this.view.cell(line, place))));
  }

  /** The whole column, or the cell in one of its lines, which count from 1. */
  column(place: number, line = "0"): string {
    const { source, across } = this.view;
    return `INDEX(${source.name},${across ? `${place + 1},${line}` : `${line},${place + 1}`})`;
  }

  /** A test of each line. */
  isFilled(place: number): string {
    return `(TRIM(${this.column(place)})<>"")`;
  }

  /** A test of each line. */
  holds(place: number, cell: RawCell | undefined): string {
    const value = seen(cell);
    return value === "" ? `(TRIM(${this.column(place)})="")` : `(${this.column(place)}=${literal(value)})`;
  }

  /** The cell in the first line for which `found` is 1. */
  first(place: number, found: string): string {
    // SUMPRODUCT makes MATCH take an array without Ctrl+Shift+Enter.
    return this.column(place, `SUMPRODUCT(MATCH(1,${found},0))`);
  }

  /** An error once these lines' text has left these columns: the figures under it may then mean something else. */
  whileUnmoved(lines: number[], places: number[], formula: string): string {
    const tests = lines.flatMap((line) =>
      places
        .filter((place) => this.view.text(line, place) !== "")
        .map((place) => `SUMPRODUCT(1*${this.holds(place, this.view.cell(line, place))})>0`),
    );
    return tests.length > 0 ? `IF(AND(${tests.join(",")}),${formula},NA())` : formula;
  }

  /** An empty range may be a single cell, which has no second column. */
  unlessEmpty(empty: string, formula: string): string {
    return `IF(SUMPRODUCT(1*(TRIM(${this.view.source.name})<>""))=0,${empty},${formula})`;
  }
}
