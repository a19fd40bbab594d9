/** A table with a row for each record. Its headings tell its columns; without any they stand in the declared order. */
import { roleOf } from "./headings";
import { stated, type Statement, termsInHeading } from "./priceTerms";
import type { NumberSpec } from "./readCell";
import type { Source } from "./source";
import { holdsFigure, isAmount, type Spot, TableView } from "./tableView";

export interface Field {
  label: string;
  heading: RegExp;
  /** It holds only words, and the table may lack it. */
  optional?: boolean;
}

/** Fewer could be the words of a title. */
const FEWEST_HEADINGS = 2;

export class Records<Name extends string> {
  readonly view: TableView;
  /** The row of headings, where there is one. */
  readonly headings: number[];
  /** The filled rows under it. */
  readonly rows: number[];
  /** An optional field that the table lacks has a column beyond it, which reads as blank. */
  readonly columns: Record<Name, number>;
  private readonly names: Name[];

  constructor(
    source: Source,
    private readonly fields: Record<Name, Field>,
  ) {
    const view = (this.view = new TableView(source, false));
    this.names = Object.keys(fields) as Name[];
    const heading = view.lines.find((row) => this.headedIn(row).size >= FEWEST_HEADINGS);
    const headed = heading === undefined ? undefined : this.headedIn(heading);
    const beyond = Math.max(0, ...view.places) + 1;
    const columns = this.names.map((name, index) => [name, headed ? (headed.get(name)?.[0] ?? beyond) : index]);
    this.columns = Object.fromEntries(columns) as Record<Name, number>;
    this.headings = heading === undefined ? [] : [heading];
    this.rows = view.lines.filter((row) => row > (heading ?? -1));
  }

  spot(row: number, name: Name): Spot {
    return [row, this.columns[name]];
  }

  statedInHeading(name: Name, spec: NumberSpec): Statement[] {
    const heading = this.headings.map((row) => this.view.text(row, this.columns[name])).join("");
    return stated(termsInHeading(heading, spec.unit), "Its heading");
  }

  /** Reports the figures that are not read. False, with the fault reported, where the columns cannot be told. */
  check(): boolean {
    const { view, names, fields, headings } = this;
    const { source } = view;
    const [heading] = headings;
    const used = names.filter((name) => !fields[name].optional).map((name) => this.columns[name]);
    const unread = view.places.filter(
      (place) =>
        !used.includes(place) &&
        this.rows.some((row) => isAmount(view.cell(row, place))) &&
        roleOf(view.text(heading, place), "count") !== "other",
    );
    const isUnclear = (name: Name): boolean => {
      const { length } = this.headedIn(heading).get(name) ?? [];
      return length > 1 || (length === 0 && !fields[name].optional);
    };
    if (heading === undefined ? unread.length > 0 : names.some(isUnclear)) {
      const labels = names.flatMap((name) => (fields[name].optional ? [] : `"${fields[name].label}"`));
      source.refuseWhole(`has columns that cannot be told apart. Head one each with ${labels.join(", ")}.`);
      return false;
    }
    if (unread.length > 0) source.warnWhole(`has figures in ${view.named(...unread)} that are not used.`);
    for (const row of view.lines.filter((line) => line < heading)) {
      const place = view.places.find((own) => holdsFigure(view.cell(row, own)));
      if (place !== undefined) source.warn(row, place, "Its row stands above the headings, and is not used.");
    }
    if (source.raw.hasHiddenRows) source.warnWhole("has hidden rows, and they were read too.");
    return true;
  }

  /** The columns that a row would head. A heading goes to the last field that it fits, as "Item price" does. */
  private headedIn(row: number): Map<Name, number[]> {
    const { view } = this;
    const headed = new Map<Name, number[]>();
    if (view.places.some((place) => isAmount(view.cell(row, place)))) return headed;
    for (const place of view.places) {
      const name = this.names.filter((own) => this.fields[own].heading.test(view.text(row, place))).at(-1);
      if (name) headed.set(name, [...(headed.get(name) ?? []), place]);
    }
    return headed;
  }
}
