/** Formulas that find the price of each of the estimator's own items by its words, so that the table may be sorted. */
import type { OwnItem } from "../../costing/prices";
import { isBlank } from "../../inputs/readCell";
import type { Source } from "../../inputs/source";
import { OWN_PRICE, type OwnRecords, ownRecords, termsIn } from "../../studies/ownItemInputs";
import { type PriceCell, sheetValue, unitFactor } from "./priceCells";
import { RangeCells } from "./rangeCells";

export class OwnItemCells {
  private readonly records: OwnRecords;
  private readonly range: RangeCells;
  /** The columns of words that the range has. */
  private readonly worded: number[];

  constructor(source: Source) {
    this.records = ownRecords(source);
    this.range = new RangeCells(this.records.view);
    const { item, basis, systems } = this.records.columns;
    this.worded = [item, basis, systems].filter((column) => source.rows.some(({ length }) => column < length));
  }

  get quotable(): boolean {
    return this.range.isQuotable([...this.worded, this.records.columns.price]);
  }

  get filled(): number {
    const { view, columns } = this.records;
    return view.lines.filter((row) => !isBlank(view.cell(row, columns.price))).length;
  }

  /** An error once an item is added, as no bill has a row for it. */
  countFormula(): string {
    const { range, filled } = this;
    if (this.records.view.lines.length === 0) return range.unlessEmpty("0", "NA()");
    return `IF(SUMPRODUCT(1*${range.isFilled(this.records.columns.price)})=${filled},${filled},NA())`;
  }

  priceOf({ row, basis, price }: OwnItem): PriceCell {
    const { records } = this;
    const { units } = records.view.source;
    const [raw, spec] = [records.view.cell(...records.spot(row, "price")), OWN_PRICE[basis]];
    const factor = unitFactor(raw, spec, units, termsIn(records, row).stated);
    return { raw, spec, read: sheetValue(price, spec, units), mayBeBlank: false, factor };
  }

  entryFormula({ row }: OwnItem): string {
    const { range } = this;
    const { view, columns, headings } = this.records;
    const words = this.worded.map((column) => range.holds(column, view.cell(row, column)));
    const found = [...words, range.isFilled(columns.price)].join("*");
    return range.whileUnmoved(headings, [columns.price], range.first(columns.price, found));
  }
}
