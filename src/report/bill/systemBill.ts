/** The page of one system: numbered items by section, subtotals, the total, and a summary of quantities. */
import { billOf } from "../../costing/bill";
import { columnLetters } from "../../inputs/cells";
import { sum } from "../../mechanics/steps";
import type { Request } from "../../studies/catalogue";
import { CARBON_UNIT } from "../../studies/objective";
import { PRICE_EXTRAS } from "../../studies/priceInputs";
import type { SystemResult } from "../../studies/run";
import { perArea, prohibitions, systemName } from "../figures";
import type { Cell } from "../model";
import { cell, type SheetBuilder } from "../sheetBuilder";
import type { StyleName } from "../styles";
import { amountFormat, decimalsFormat, labelled } from "../wording";
import { type Live, liveCell, literal, quoted } from "./formulas";
import { type Item, quantityFormat } from "./items";
import { type PriceList, SHARE_FORMAT } from "./priceList";
import { writeQuantities } from "./quantities";
import { type Section, sectionsOf } from "./sections";

export type Column =
  "number" | "description" | "unit" | "typical" | "quantity" | "waste" | "rate" | "amount" | "carbon";
type Entries = Partial<Record<Column, Cell>>;

const WORDED: Column[] = ["number", "description", "unit"];
const WASTE_FORMAT = `${SHARE_FORMAT};;"–"`;
/** A rate may be typed over with one of any size. */
const RATE_FORMAT = "[<1]0.00######;#,##0.00";
const LATE_ITEMS = "Items that had no rate at the run";

/** The name of a system's "total", its "carbon", or a part of its cost. */
export function resultName({ space }: SystemResult, part: string): string {
  return `Result_${space.system}_${part}`;
}

export class SystemBill {
  private readonly sections: Section[];
  private readonly typical: Section[];
  /** The row number of each item that is shown. One without a rate is not. */
  private readonly rows = new Map<Item, number>();
  /** A formula: the total over the direct cost. */
  private markup = "";

  constructor(
    private readonly sheet: SheetBuilder,
    private readonly columns: Column[],
    private readonly prices: PriceList,
    readonly result: SystemResult,
    private readonly request: Request,
  ) {
    const { typicalFloor, grade } = result.design;
    this.sections = sectionsOf(result.bill, request);
    const ofFloor = typicalFloor ? sectionsOf(billOf(typicalFloor, grade, request.prices), request) : [];
    // Starter bars are taken off with their columns, but belong to no floor.
    this.typical = ofFloor.filter(({ name }) => name !== "Foundations");
  }

  private get items(): Item[] {
    return this.sections.flatMap(({ items }) => items);
  }

  write(): void {
    const { sheet, result, request, items } = this;
    sheet.newPage();
    sheet.heading(systemName(result));
    if (!result.feasible) sheet.line("FAILS: this is the nearest design only. Do not build it.", "failed");
    for (const prohibition of prohibitions(result)) sheet.line(prohibition, "failed");
    this.writeHeader();
    const priced = this.sections
      .map(({ name, items: own }) => ({ name, items: own.filter(({ rate }) => rate > 0) }))
      .filter((section) => section.items.length > 0);
    const subtotals = priced.map((section, index) => this.writeSection(section, columnLetters(index)));
    this.writeTotals([...subtotals, this.writeLateItems()]);

    const typical = this.typical.flatMap((section) => section.items);
    const members = this.sections.filter(({ name }) => name !== "Other items");
    const groups = [...(members.length > 1 ? members : []), { name: "In all", items }];
    if (typical.length > 0) groups.push({ name: "Typical floor", items: typical });
    writeQuantities(sheet, groups, items, request.units);
    sheet.line(this.footnote(), "note");
  }

  /** The cost of a material or of a group of elements, with its overhead and tax. Call it after `write`. */
  partFormula(part: string): string {
    const terms = this.items.flatMap((item) => {
      const own = item.shares.filter(({ group }) => group === part);
      if (item.material === part || own.length === item.shares.length) return [this.amountOf(item)];
      return own.length > 0
        ? [
            this.costOf(
              item,
              sum(own, ({ quantity }) => quantity),
            ),
          ]
        : [];
    });
    return `(${terms.join("+") || "0"})*${this.markup}`;
  }

  /** In the row that is written next, unless another is given. */
  private at(column: Column, row = this.sheet.nextRow + 1): string {
    return `${columnLetters(this.columns.indexOf(column))}${row}`;
  }

  /** Every cell is styled, so that rules and fills run across without merging. */
  private row(entries: Entries, left: StyleName, right: StyleName): void {
    this.sheet.row(this.columns.map((column) => entries[column] ?? cell(null, WORDED.includes(column) ? left : right)));
  }

  private writeHeader(): void {
    const { currency } = this.request;
    const labels: Record<Column, string> = {
      number: "Item",
      description: "Description",
      unit: "Unit",
      typical: "Quantity, typical floor",
      quantity: "Net quantity",
      waste: "Waste",
      rate: labelled("Rate", currency),
      amount: labelled("Amount", currency),
      carbon: labelled("Carbon", CARBON_UNIT),
    };
    this.sheet.row(
      this.columns.map((column) => cell(labels[column], WORDED.includes(column) ? "header" : "headerRight")),
    );
  }

  private writeItem(line: Item, number: string, typical: Item | undefined): void {
    const { description, unit, quantity, waste, rate, amount, carbon } = line;
    const wasted = this.prices.waste(line.material);
    const bought = `${this.at("quantity")}*(1+${this.at("waste")})`;
    const measured = (value: number): Cell => cell(value, "number", { format: quantityFormat(value, unit) });
    this.rows.set(line, this.sheet.nextRow + 1);
    const entries: Entries = {
      number: cell(number, "text"),
      description: cell(description, "text"),
      unit: cell(unit.label, "text"),
      typical: typical && measured(typical.quantity),
      quantity: measured(quantity),
      waste: wasted ? liveCell({ value: waste, formula: wasted }, "number", WASTE_FORMAT) : undefined,
      rate: liveCell({ value: rate, formula: this.prices.rate(line.item) }, "number", RATE_FORMAT),
      amount: liveCell({ value: amount, formula: `${bought}*${this.at("rate")}` }, "number", amountFormat(amount)),
      carbon: carbon > 0 ? this.carbonCell({ value: carbon, formula: `${bought}*${carbonFactor(line)}` }) : undefined,
    };
    this.row(entries, "text", "number");
  }

  private carbonCell(carbon: Live, style: StyleName = "number"): Cell {
    return liveCell(carbon, style, decimalsFormat(0));
  }

  private writeSum(label: string, amount: Live, carbon: Live | undefined, isAlarming = false): void {
    const [left, right] = isAlarming ? (["failed", "failedRight"] as const) : (["total", "totalRight"] as const);
    const entries: Entries = {
      description: cell(label, left),
      amount: liveCell(amount, right, amountFormat(amount.value)),
      carbon: carbon && this.carbonCell(carbon, right),
    };
    this.row(entries, left, right);
  }

  /** Gives the row number of its subtotal. */
  private writeSection({ name, items }: Section, letter: string): number {
    const { sheet } = this;
    const typical = this.typical.find((section) => section.name === name)?.items;
    this.row({ number: cell(letter, "subheading"), description: cell(name, "subheading") }, "subheading", "subheading");
    const first = sheet.nextRow + 1;
    items.forEach((item, index) => {
      const ofFloor = typical?.find(({ description }) => description === item.description);
      this.writeItem(item, `${letter}${index + 1}`, ofFloor);
    });
    const [amount, carbon] = (["amount", "carbon"] as const).map((column) => ({
      value: sum(items, (item) => item[column]),
      formula: `SUM(${this.at(column, first)}:${this.at(column, sheet.nextRow)})`,
    }));
    this.writeSum(`Subtotal, ${name.toLowerCase()}`, amount, carbon.value > 0 ? carbon : undefined);
    return sheet.nextRow;
  }

  private bought(item: Item, quantity = item.quantity): string {
    const wasted = this.prices.waste(item.material);
    return wasted ? `${literal(quantity)}*(1+${wasted})` : literal(quantity);
  }

  private costOf(item: Item, quantity?: number): string {
    return `${this.bought(item, quantity)}*${this.prices.rate(item.item)}`;
  }

  private amountOf(item: Item): string {
    const row = this.rows.get(item);
    return row ? this.at("amount", row) : this.costOf(item);
  }

  /** A row that looks empty until an item without a rate is given one, or unless one has carbon. Gives its number. */
  private writeLateItems(): number {
    const late = this.items.filter((item) => !this.rows.has(item));
    const embodied = late.filter(({ carbon }) => carbon > 0);
    const amount = { value: 0, formula: late.map((item) => this.costOf(item)).join("+") || "0" };
    const carbon = {
      value: sum(embodied, (item) => item.carbon),
      formula: embodied.map((item) => `${this.bought(item)}*${carbonFactor(item)}`).join("+"),
    };
    const shown = embodied.length > 0 ? LATE_ITEMS : "";
    const label = `IF(IFERROR(${this.at("amount")},1)=0,${quoted(shown)},${quoted(LATE_ITEMS)})`;
    const entries: Entries = {
      description: liveCell({ value: shown, formula: label }, "text"),
      amount: liveCell(amount, "number", '#,##0.00;;""'),
      carbon: embodied.length > 0 ? this.carbonCell(carbon) : undefined,
    };
    this.row(entries, "text", "number");
    return this.sheet.nextRow;
  }

  /** Gives the address of its share. */
  private writeAddition(key: "overhead" | "tax", base: Live): string {
    const share = { value: this.request.prices[key], formula: this.prices.now(PRICE_EXTRAS[key]) };
    const address = this.at("rate");
    const amount = { value: share.value * base.value, formula: `${address}*${base.formula}` };
    const entries: Entries = {
      description: cell(PRICE_EXTRAS[key].label, "text"),
      rate: liveCell(share, "number", SHARE_FORMAT),
      amount: liveCell(amount, "number", amountFormat(amount.value)),
    };
    this.row(entries, "text", "number");
    return address;
  }

  private writeTotals(subtotals: number[]): void {
    const { sheet, result, request } = this;
    const { cost, carbon } = result.totals;
    const added = (column: Column): string => `SUM(${subtotals.map((row) => this.at(column, row)).join(",")})`;
    const direct = { value: sum(this.items, ({ amount }) => amount), formula: this.at("amount") };
    this.writeSum("Direct cost", { ...direct, formula: added("amount") }, undefined, !result.feasible);
    const withOverhead = {
      value: direct.value * (1 + request.prices.overhead),
      formula: `(${direct.formula}+${this.at("amount")})`,
    };
    this.markup = `(1+${this.writeAddition("overhead", direct)})*(1+${this.writeAddition("tax", withOverhead)})`;

    const total = { value: cost, formula: `SUM(${direct.formula}:${this.at("amount", sheet.nextRow)})` };
    this.writeSum("Total", total, { value: carbon, formula: added("carbon") }, !result.feasible);
    sheet.nameCell(resultName(result, "total"), this.columns.indexOf("amount"));
    sheet.nameCell(resultName(result, "carbon"), this.columns.indexOf("carbon"));

    const { planArea } = request.units;
    const area = request.brief.floorArea / planArea.size;
    const unitCost = {
      value: perArea(cost, request),
      formula: `${this.at("amount", sheet.nextRow)}/${this.at("quantity")}`,
    };
    const entries: Entries = {
      description: cell("Floor area, and the total by floor area", "text"),
      unit: cell(planArea.label, "text"),
      quantity: cell(area, "number", { format: quantityFormat(area, planArea) }),
      rate: liveCell(unitCost, "number", RATE_FORMAT),
    };
    this.row(entries, "text", "number");
  }

  private footnote(): string {
    const { items, typical, sections } = this;
    const isUnpriced = (material: string): boolean => {
      const own = items.filter((item) => item.material === material);
      return own.length > 0 && own.every(({ rate }) => rate === 0);
    };
    const unpriced = ["excavation", "formwork"].filter(isUnpriced);
    const beams = sections.find(({ name }) => name === "Beams")?.items;
    const sentences = [
      "Amounts are worked from unrounded quantities, with waste. Any laps are in the net quantities.",
      typical.length > 0 && "A typical floor includes an average storey of columns.",
      beams?.every(({ material }) => material !== "concrete") &&
        "The beams lie within the slab's depth, and their concrete is under Slabs.",
      unpriced.length > 0 && `Measured, but not priced: ${unpriced.join(" and ")}.`,
      !sections.some(({ name }) => name === "Foundations") && "Foundations are not included.",
      "Walls, stairs, a ground slab, blinding and finishes are not measured. A scheme design, not for construction.",
    ];
    return sentences.filter(Boolean).join(" ");
  }
}

function carbonFactor({ carbon, quantity, waste }: Item): string {
  return literal(carbon / (quantity * (1 + waste)));
}
