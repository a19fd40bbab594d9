/** Formulas that find a rate in a table by its key, so that the table may be sorted. */
import type { RawCell } from "../../inputs/cells";
import type { RateTable } from "../../inputs/rateTable";
import { isBlank, shownValue } from "../../inputs/readCell";
import type { Source } from "../../inputs/source";
import { keyIn, keyUnder } from "../../inputs/tableColumns";
import { type Layout, layoutOf } from "../../inputs/tableLayout";
import { isEntry, type Line, statedInHeading } from "../../inputs/tableLines";
import { type PriceCell, seen, unitFactor } from "./priceCells";
import { countOf, RangeCells } from "./rangeCells";

export class TableCells<Key extends string | number> {
  private readonly layout: Layout<Key>;
  private readonly range: RangeCells;

  constructor(
    private readonly table: RateTable<Key>,
    source: Source,
  ) {
    this.layout = layoutOf(source, table);
    this.range = new RangeCells(this.layout.view);
  }

  get quotable(): boolean {
    const { key, rate, lines } = this.layout;
    return this.range.isQuotable([key.place, rate.place, ...lines.flatMap((line) => this.unitPlaces(line))]);
  }

  /** Lines with anything among the rates, such as their heading. */
  get filled(): number {
    return this.layout.lines.filter((line) => !isBlank(this.rateCell(line))).length;
  }

  /** The keys beside a rate, or beside a dash. */
  get listed(): Key[] {
    return this.layout.lines.flatMap((line) => (isEntry(line) && !isBlank(this.rateCell(line)) && line.readKey) || []);
  }

  rateOf(key: Key): Pick<PriceCell, "raw" | "factor"> {
    const { table, layout } = this;
    const factorOf = (line?: Line<Key>): number | undefined =>
      unitFactor(
        line && this.rateCell(line),
        table.rate.spec,
        layout.view.source.units,
        line?.stated ?? statedInHeading(layout, table),
      );
    const [own] = this.linesOf(key);
    if (own) return { raw: this.rateCell(own), factor: factorOf(own) };
    // A row that is added later is in the heading's unit only where no row has one of its own.
    const isUniform =
      layout.units.length === 0 && layout.lines.filter(isEntry).every((line) => factorOf(line) === factorOf());
    return { raw: undefined, factor: isUniform ? factorOf() : undefined };
  }

  /** The number of rates, or an error once one has a key that no formula here would find. */
  countFormula(): string {
    const { range, layout } = this;
    const { choices = [] } = this.table.key;
    const cells = layout.lines
      .filter((line) => !isBlank(this.keyCell(line)) || !isBlank(this.rateCell(line)))
      .map((line) => this.keyCell(line));
    const isWords = (cell: RawCell | undefined): boolean => typeof cell === "string" || isBlank(cell);
    const takesNumbers = choices.length === 0 || !cells.every(isWords);
    const known = [
      ...(takesNumbers ? [`ISNUMBER(${range.column(layout.key.place)})`] : []),
      ...this.keyTests([...choices, ...cells.filter(isWords)]),
    ];
    const hasRate = range.isFilled(layout.rate.place);
    const count = `IF(SUMPRODUCT((${countOf(known)}=0)*${hasRate})>0,NA(),SUMPRODUCT(1*${hasRate}))`;
    return this.unlessEmpty("0", count);
  }

  /** What is typed beside a key. `count` is the cell that holds `countFormula`. */
  entryFormula(key: Key, count: string): string {
    const { range, layout } = this;
    const { place } = layout.rate;
    const found = `(${countOf(this.keyTests(this.spellingsOf(key)))}>0)*${range.isFilled(place)}`;
    const first = range.first(place, found);
    const [own] = this.linesOf(key);
    const sameUnit = (own ? this.unitPlaces(own) : []).map((unit) =>
      range.holds(unit, layout.view.cell(own.line, unit)),
    );
    const agrees = [`(${range.column(place)}=${first})`, ...sameUnit].join("*");
    const agreed = `IF(SUMPRODUCT(${found}*(1-${agrees}))=0,${first},NA())`;
    const entry = `IF(SUMPRODUCT(${found})=0,IF(ISERROR(${count}),NA(),""),${agreed})`;
    return this.unlessEmpty('""', range.whileUnmoved(layout.headings, [layout.key.place, place], entry));
  }

  /** Those with a rate first. */
  private linesOf(key: Key): Line<Key>[] {
    const lines = this.layout.lines.filter((line) => isEntry(line) && line.readKey === key);
    return lines.sort((a, b) => Number(b.kind === "sound") - Number(a.kind === "sound"));
  }

  private keyCell({ line }: Line<Key>): RawCell | undefined {
    return this.layout.view.cell(line, this.layout.key.place);
  }

  private rateCell({ line }: Line<Key>): RawCell | undefined {
    return this.layout.view.cell(line, this.layout.rate.place);
  }

  /** The columns whose text gives this line's unit. */
  private unitPlaces({ stated }: Line<Key>): number[] {
    const places = [...this.layout.units.map(({ place }) => place), ...stated.flatMap(({ place }) => place ?? [])];
    return [...new Set(places)];
  }

  private spellingsOf(key: Key): (string | number)[] {
    const { table, layout } = this;
    const { spec } = table.key;
    const { units } = layout.view.source;
    const typed = this.linesOf(key).map((line) => seen(this.keyCell(line)));
    // --set gives as text what its cell will hold as a number.
    const numbers = typed.map(Number).filter(Number.isFinite);
    const plain =
      table.plainKey?.(key, units) ?? (spec && typeof key === "number" ? shownValue(key, spec, units) : key);
    // Under a heading in other units, the plain figure is another key.
    const meansKey = keyIn(layout.view, table, keyUnder(table, layout.key.heading, plain)) === key;
    return [...(meansKey ? [plain] : []), ...typed, ...numbers];
  }

  private keyTests(spellings: (RawCell | undefined)[]): string[] {
    return [...new Set(spellings.map((spelling) => this.range.holds(this.layout.key.place, spelling)))];
  }

  private unlessEmpty(empty: string, formula: string): string {
    return this.filled > 0 ? formula : this.range.unlessEmpty(empty, formula);
  }
}
