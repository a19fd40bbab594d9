/** The foot of the Bill sheet: every price as the run read it and as it is now. The bill's rates refer to it. */
import type { BillItem, Material } from "../../costing/bill";
import { SURFACES } from "../../mechanics/takeoff";
import { SI, type Units } from "../../mechanics/units";
import { OBJECTIVE } from "../../studies/carbonInputs";
import { studyOf, uses } from "../../studies/catalogue";
import { STRENGTH_OF } from "../../studies/commonInputs";
import { barOfDiameter } from "../../inputs/barInputs";
import { isDash, type RawInputs } from "../../inputs/cells";
import type { InputDefinition } from "../../inputs/definition";
import type { NumberSpec } from "../../inputs/readCell";
import { Reader } from "../../inputs/reader";
import type { RateTable } from "../../inputs/tables";
import { PRICE_EXTRAS, PRICES, WASTE } from "../../studies/priceInputs";
import { unitLabel } from "../inputSheets";
import { IS_US } from "../liveLabels";
import type { Cell } from "../model";
import { cell, type SheetBuilder } from "../sheetBuilder";
import { PRICE_FORMAT } from "../wording";
import { CHANGED, type Live, liveCell, literal, UNREADABLE } from "./formulas";
import { barSize, gradeText } from "./items";
import { isQuotable, type PriceCell, priceFormula, seen, sheetValue, unitFactor } from "./priceCells";
import { TableCells } from "./tableCells";

export const SHARE_FORMAT = "0.0#%";
export const CARBON_PRICE = "Result_CarbonPrice";
const HEADERS = ["Price", "Unit", "At the run", "Typed", "Now", "State"];
/** A gap, the heading, the note and the header. */
const ROWS_ABOVE = 4;
const NOT_LIVE = {
  missing: "Not live: the workbook lacks this name.",
  text: "Not live as text: type a plain number.",
  unquotable: "Not live: type a plain number and run again.",
};

export class PriceList {
  private readonly reader: Reader;
  private readonly rows: Cell[][] = [];
  private readonly addresses = new Map<string, string>();
  /** Whether any price is held as the run read it. */
  hasConstants = false;

  /** `top` is the row at which the list will be written. */
  constructor(
    inputs: RawInputs,
    private readonly units: Units,
    diameters: number[],
    private readonly top: number,
  ) {
    this.reader = new Reader(inputs, units);
    const { kind, code } = studyOf(inputs);
    this.addTable(PRICES.concrete, [], (grade) => gradeText(grade, { units, strength: STRENGTH_OF[code] }));
    this.addSingle(PRICES.steel);
    if (uses(kind, PRICES.linkSteel.name)) this.addSingle(PRICES.linkSteel, true);
    this.addTable(PRICE_EXTRAS.steelByDiameter, diameters, (diameter) => barSize(barOfDiameter(diameter), units));
    this.addTable(PRICES.formworkByArea, SURFACES, String);
    const { formworkByVolume, excavation } = PRICES;
    const { height, overhead, tax } = PRICE_EXTRAS;
    for (const input of [formworkByVolume, excavation, height, ...Object.values(WASTE), overhead, tax])
      if (uses(kind, input.name)) this.addSingle(input);
    this.addSingle(OBJECTIVE.carbonPrice);
  }

  /** The address of a price as it is now. */
  now({ name }: { name: string }, key?: string | number): string {
    const address = this.addresses.get(`${name} ${key}`);
    if (!address) throw new Error(`${name} ${key} is not in the bill's list of prices.`);
    return address;
  }

  rate(item: BillItem): string {
    const either = (first: string, second: string): string => `IF(${first}="",${second},${first})`;
    switch (item.kind) {
      case "concrete":
        return this.now(PRICES.concrete, item.grade);
      case "steel": {
        const main = either(this.now(PRICE_EXTRAS.steelByDiameter, item.bar.diameter), this.now(PRICES.steel));
        return item.link ? either(this.now(PRICES.linkSteel), main) : main;
      }
      case "formworkByArea":
        return either(this.now(PRICES.formworkByArea, item.surface), "0");
      case "height":
        return this.now(PRICE_EXTRAS.height);
      default:
        return this.now(PRICES[item.kind]);
    }
  }

  waste(material: Material): string | undefined {
    return material === "excavation" || material === "height" ? undefined : this.now(WASTE[material]);
  }

  write(sheet: SheetBuilder): void {
    sheet.heading("Prices");
    sheet.line(
      "Change prices in their own cells, not here. #N/A marks one that is missing, or that only a run can read.",
      "note",
    );
    const headers = HEADERS.map((label, index) => cell(label, index < 2 ? "header" : "headerRight"));
    sheet.row([...headers, cell("Note", "header")]);
    for (const row of this.rows) sheet.row(row);
    sheet.nameCell(CARBON_PRICE, HEADERS.indexOf("Now"));
    const states = `F${this.top + ROWS_ABOVE + 1}:F${sheet.nextRow}`;
    for (const [name, label, test] of [
      [CHANGED, "Prices that differ from the run", '<>"same"'],
      [UNREADABLE, "Of those, unreadable", '="unreadable"'],
    ]) {
      const count = liveCell({ value: 0, formula: `SUMPRODUCT(1*(${states}${test}))` }, "totalRight", "0");
      sheet.row([cell(label, "total", { span: 5 }), count]);
      sheet.nameCell(name, 5);
    }
  }

  private address(column: string): string {
    return `${column}${this.top + ROWS_ABOVE + this.rows.length + 1}`;
  }

  private addRow(
    label: string,
    unit: string,
    typed: Cell,
    now: Live<number | "">,
    format: string,
    note: string,
  ): string {
    const [before, after] = [this.address("C"), this.address("E")];
    // A price that a formula converts may differ from the reader's in its last figures.
    const same = `IF(ISNUMBER(${after})*ISNUMBER(${before}),ABS(${after}-${before})<=${before}*1E-12,${after}&""=${before}&"")`;
    const state = `IF(ISERROR(${after}),"unreadable",IF(${same},"same","CHANGED"))`;
    this.hasConstants ||= note !== "";
    this.rows.push([
      cell(label, "text"),
      cell(unit, "text"),
      cell(now.value === "" ? null : now.value, "number", { format }),
      typed,
      liveCell(now, "number", format),
      liveCell({ value: "same", formula: state }, "number"),
      cell(note === "" ? null : note, "help"),
    ]);
    return after;
  }

  /** `entry` is the formula for what is typed. */
  private addPrice(label: string, price: PriceCell, entry: string, obstacle: string | undefined): string {
    const { raw, spec, read } = price;
    const value = seen(raw);
    const format = spec.unit === "percent" ? SHARE_FORMAT : PRICE_FORMAT;
    const unit = unitLabel(spec, this.units);
    if (obstacle)
      return this.addRow(label, unit, cell(null, "number"), { value: read, formula: literal(read) }, format, obstacle);
    const isText = typeof value === "string" && !/^[\d.]*$/.test(value) && !isDash(value);
    const formula = priceFormula(this.address("D"), price);
    // Once the units change, a price no longer fits this run's quantities.
    const branches = this.units === SI ? `NA(),${formula}` : `${formula},NA()`;
    const now = { value: read, formula: `IF(${IS_US},${branches})` };
    return this.addRow(
      label,
      unit,
      liveCell({ value, formula: entry }, "number"),
      now,
      format,
      isText ? NOT_LIVE.text : "",
    );
  }

  private obstacle(name: string, quotable: boolean): string | undefined {
    if (!this.reader.raw[name]) return NOT_LIVE.missing;
    return quotable ? undefined : NOT_LIVE.unquotable;
  }

  private addSingle(input: InputDefinition<number | null>, mayBeBlank = false): void {
    const { name, label } = input;
    const spec = input.spec as NumberSpec;
    const cells = this.reader.source(input).rows.flat();
    const reference = cells.length > 1 ? `INDEX(${name},1,1)` : name;
    const read = sheetValue(this.reader.read({ input }).input, spec, this.units);
    const entry = `IF(TRIM(${reference})="","",${reference})`;
    const price = { raw: cells[0], spec, read, mayBeBlank, reference, factor: unitFactor(cells[0], spec, this.units) };
    this.addresses.set(
      `${name} undefined`,
      this.addPrice(label, price, entry, this.obstacle(name, isQuotable(cells[0]))),
    );
  }

  /** Lists the keys that have a rate, and `wanted`, which may be given one. */
  private addTable<Key extends string | number>(
    table: InputDefinition<Map<Key, number>> & RateTable<Key>,
    wanted: readonly Key[],
    keyText: (key: Key) => string,
  ): void {
    const cells = new TableCells(table, this.reader.source(table));
    const rates = this.reader.read({ table }).table as Map<Key, number>;
    const obstacle = this.obstacle(table.name, cells.quotable);
    const filled = { value: cells.filled, formula: obstacle ? literal(cells.filled) : cells.countFormula() };
    const count = this.addRow(`${table.label}: entries`, "", cell(null, "number"), filled, "0", obstacle ?? "");
    const { spec } = table.rate;
    for (const key of new Set([...wanted, ...cells.listed])) {
      const read = sheetValue(rates.get(key), spec, this.units);
      const price = { ...cells.rateOf(key), spec, read, mayBeBlank: table.optional };
      const address = this.addPrice(`${table.label}, ${keyText(key)}`, price, cells.entryFormula(key, count), obstacle);
      this.addresses.set(`${table.name} ${key}`, address);
    }
  }
}
