/** Hidden rows of the Bill sheet: every price as the run read it and as it is now. The bill's rates refer to it. */
import type { BillItem, Material } from "../../costing/bill";
import type { OwnItem } from "../../costing/prices";
import { SURFACES } from "../../mechanics/takeoff";
import { SI, type Units } from "../../mechanics/units";
import { OBJECTIVE } from "../../studies/carbonInputs";
import { type Request, studyOf, uses } from "../../studies/catalogue";
import { STRENGTH_OF } from "../../studies/commonInputs";
import { barOfDiameter } from "../../inputs/barInputs";
import { isDash, type RawInputs } from "../../inputs/cells";
import type { InputDefinition } from "../../inputs/definition";
import type { NumberSpec } from "../../inputs/readCell";
import { Reader } from "../../inputs/reader";
import type { RateTable } from "../../inputs/tables";
import { OWN_ITEMS } from "../../studies/ownItemInputs";
import { PRICE_EXTRAS, PRICES, WASTE } from "../../studies/priceInputs";
import { unitLabel } from "../inputSheets";
import { IS_US } from "../liveLabels";
import type { Cell } from "../model";
import { cell, type SheetBuilder } from "../sheetBuilder";
import { CHANGED, FIRST_UNREADABLE, type Live, liveCell, literal, UNREADABLE } from "./formulas";
import { barSize, gradeText } from "./items";
import { OwnItemCells } from "./ownItemCells";
import { isQuotable, type PriceCell, priceFormula, seen, sheetValue, unitFactor } from "./priceCells";
import { TableCells } from "./tableCells";

export const SHARE_FORMAT = "0.0#%";
export const CARBON_PRICE = "Result_CarbonPrice";
/** From column B, as column A is narrow. */
const HEADERS = ["Price", "Unit", "State", "At the run", "Typed", "Now"];
const COLUMNS = { label: "B", state: "D", before: "E", typed: "F", now: "G" };
const [STATE_COLUMN, NOW_COLUMN] = [3, 6];
const NOT_LIVE = {
  missing: "as the workbook lacks their names",
  text: "while they are text, and not plain numbers",
  unquotable: "until they are typed as plain numbers and optimised again",
};

export class PriceList {
  private readonly reader: Reader;
  private readonly rows: Cell[][] = [];
  private readonly addresses = new Map<string, string>();
  private readonly units: Units;
  /** The labels of the prices that are held as the run read them, by the reason. */
  private readonly constants = new Map<string, string[]>();

  /** `top` is the row at which the list will be written. */
  constructor(
    inputs: RawInputs,
    { units, prices }: Request,
    diameters: number[],
    private readonly top: number,
  ) {
    this.units = units;
    this.reader = new Reader(inputs, units);
    const { kind, code } = studyOf(inputs);
    this.addTable(PRICES.concrete, [], (grade) => gradeText(grade, { units, strength: STRENGTH_OF[code] }));
    this.addSingle(PRICES.steel);
    if (uses(kind, PRICES.linkSteel.name)) this.addSingle(PRICES.linkSteel, true);
    if (uses(kind, PRICES.studs.name) && inputs[PRICES.studs.name]) this.addSingle(PRICES.studs, true);
    this.addTable(PRICE_EXTRAS.steelByDiameter, diameters, (diameter) => barSize(barOfDiameter(diameter), units));
    this.addTable(PRICES.formworkByArea, SURFACES, String);
    const { formworkByVolume, excavation } = PRICES;
    const { height, overhead, tax } = PRICE_EXTRAS;
    for (const input of [formworkByVolume, excavation, height, ...Object.values(WASTE), overhead, tax])
      if (uses(kind, input.name)) this.addSingle(input);
    this.addOwnItems(prices.ownItems);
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
      case "studs":
        return either(this.now(PRICES.studs), "NA()");
      case "height":
        return this.now(PRICE_EXTRAS.height);
      case "own":
        return this.now(OWN_ITEMS.ownItems, item.own.row);
      default:
        return this.now(PRICES[item.kind]);
    }
  }

  waste(material: Material): string | undefined {
    return material in WASTE ? this.now(WASTE[material as keyof typeof WASTE]) : undefined;
  }

  notices(): string[] {
    return [...this.constants].map(([reason, labels]) => `Some rates are not live, ${reason}: ${labels.join("; ")}.`);
  }

  write(sheet: SheetBuilder): void {
    sheet.row([null, ...HEADERS.map((label, index) => cell(label, index < 2 ? "text" : "number"))]);
    for (const row of this.rows) sheet.row([null, ...row]);
    sheet.nameCell(CARBON_PRICE, NOW_COLUMN);
    const [labels, states] = [COLUMNS.label, COLUMNS.state].map(
      (column) => `${column}${this.top + 2}:${column}${sheet.nextRow}`,
    );
    const first = `IFERROR(INDEX(${labels},MATCH("unreadable",${states},0),1),"")`;
    const summaries: [name: string, Live<number | string>][] = [
      [CHANGED, { value: 0, formula: `SUMPRODUCT(1*(${states}<>"same"))` }],
      [UNREADABLE, { value: 0, formula: `SUMPRODUCT(1*(${states}="unreadable"))` }],
      [FIRST_UNREADABLE, { value: "", formula: first }],
    ];
    for (const [name, summary] of summaries) {
      sheet.row([null, cell(name, "text"), cell(null, "text"), liveCell(summary, "number")]);
      sheet.nameCell(name, STATE_COLUMN);
    }
  }

  /** In the row that is added next. */
  private address(column: keyof typeof COLUMNS): string {
    return `${COLUMNS[column]}${this.top + this.rows.length + 2}`;
  }

  /** Gives the address of the price as it is now. */
  private addRow(label: string, unit: string, now: Live<number | "">, typed = cell(null, "number")): string {
    const [before, after] = [this.address("before"), this.address("now")];
    // A price that a formula converts may differ from the reader's in its last figures.
    const same = `IF(ISNUMBER(${after})*ISNUMBER(${before}),ABS(${after}-${before})<=${before}*1E-12,${after}&""=${before}&"")`;
    const state = `IF(ISERROR(${after}),"unreadable",IF(${same},"same","CHANGED"))`;
    this.rows.push([
      cell(label, "text"),
      cell(unit, "text"),
      liveCell({ value: "same", formula: state }, "number"),
      cell(now.value === "" ? null : now.value, "number"),
      typed,
      liveCell(now, "number"),
    ]);
    return after;
  }

  private noteConstant(label: string, reason: string): void {
    this.constants.set(reason, [...(this.constants.get(reason) ?? []), label]);
  }

  /** `entry` is the formula for what is typed. */
  private addPrice(label: string, price: PriceCell, entry: string, obstacle: string | undefined): string {
    const { raw, spec, read } = price;
    const value = seen(raw);
    const unit = unitLabel(spec, this.units);
    if (obstacle) return this.addRow(label, unit, { value: read, formula: literal(read) });
    if (typeof value === "string" && !/^[\d.]*$/.test(value) && !isDash(value)) this.noteConstant(label, NOT_LIVE.text);
    const formula = priceFormula(this.address("typed"), price);
    // Once the units change, a price no longer fits this run's quantities.
    const branches = this.units === SI ? `NA(),${formula}` : `${formula},NA()`;
    const now = { value: read, formula: `IF(${IS_US},${branches})` };
    return this.addRow(label, unit, now, liveCell({ value, formula: entry }, "number"));
  }

  /** Why a formula cannot follow this input. */
  private obstacle({ name, label }: InputDefinition, quotable: boolean): string | undefined {
    const reason = !this.reader.raw[name] ? NOT_LIVE.missing : quotable ? undefined : NOT_LIVE.unquotable;
    if (reason) this.noteConstant(label, reason);
    return reason;
  }

  /** Gives the address of the number of a table's rates. */
  private addCount(label: string, cells: Pick<OwnItemCells, "filled" | "countFormula">, obstacle?: string): string {
    const formula = obstacle ? literal(cells.filled) : cells.countFormula();
    return this.addRow(`${label}, a new or changed row`, "", { value: cells.filled, formula });
  }

  private addOwnItems(items: readonly OwnItem[]): void {
    const { ownItems: input } = OWN_ITEMS;
    if (!this.reader.raw[input.name]) return;
    const cells = new OwnItemCells(this.reader.source(input));
    const obstacle = this.obstacle(input, cells.quotable);
    this.addCount(input.label, cells, obstacle);
    for (const item of items) {
      const address = this.addPrice(item.description, cells.priceOf(item), cells.entryFormula(item), obstacle);
      this.addresses.set(`${input.name} ${item.row}`, address);
    }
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
      this.addPrice(label, price, entry, this.obstacle(input, isQuotable(cells[0]))),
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
    const obstacle = this.obstacle(table, cells.quotable);
    const count = this.addCount(table.label, cells, obstacle);
    const { spec } = table.rate;
    for (const key of new Set([...wanted, ...cells.listed])) {
      const read = sheetValue(rates.get(key), spec, this.units);
      const price = { ...cells.rateOf(key), spec, read, mayBeBlank: table.optional };
      const address = this.addPrice(`${table.label}, ${keyText(key)}`, price, cells.entryFormula(key, count), obstacle);
      this.addresses.set(`${table.name} ${key}`, address);
    }
  }
}
