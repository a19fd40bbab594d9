/** The bill of quantities of each system, priced by formulas. */
import { sum } from "../../mechanics/steps";
import { CARBON_UNIT } from "../../studies/objective";
import type { RawInputs } from "../../inputs/cells";
import { PRICE_EXTRAS } from "../../studies/priceInputs";
import type { StudyResult, SystemResult } from "../../studies/run";
import { systemName } from "../figures";
import { type Occasion, writeMasthead } from "../masthead";
import type { Sheet } from "../model";
import { cell, SheetBuilder } from "../sheetBuilder";
import { amountFormat, decimalsFormat, labelled, PRICE_FORMAT } from "../wording";
import { type Live, liveCell, literal, writePriceNotice } from "./formulas";
import { billItems, type Item, measuredParts } from "./items";
import { PriceList, SHARE_FORMAT } from "./priceList";

const WIDTHS = [36, 8, 18, 13, 18, 23, 20];
const [AMOUNT, CARBON] = [5, 6];

/** The name of a system's "total", its "carbon", or a part of its cost. */
export function resultName({ space }: SystemResult, part: string): string {
  return `Result_${space.system}_${part}`;
}

type PriceAddresses = Pick<PriceList, "now" | "rate" | "waste">;

function writeItem(sheet: SheetBuilder, line: Item, prices: PriceAddresses): void {
  const { description, unit, quantity, waste, rate, amount, carbon } = line;
  const row = sheet.nextRow + 1;
  const wasted = prices.waste(line.material);
  const bought = `C${row}*(1+D${row})`;
  const factor = carbon === 0 ? 0 : carbon / (quantity * (1 + waste));
  sheet.row([
    cell(description, "text"),
    cell(unit.label, "text"),
    cell(quantity, "number", { format: decimalsFormat(unit.decimals + (quantity < 0.1 ? 3 : 1)) }),
    wasted ? liveCell({ value: waste, formula: wasted }, "number", SHARE_FORMAT) : cell(null, "number"),
    liveCell({ value: rate, formula: prices.rate(line.item) }, "number", PRICE_FORMAT),
    liveCell({ value: amount, formula: `${bought}*E${row}` }, "number", amountFormat(amount)),
    liveCell({ value: carbon, formula: `${bought}*${literal(factor)}` }, "number", decimalsFormat(0)),
  ]);
}

/** The direct cost of a material or a group of elements. The items start at row number `first`. */
function partFormula(part: string, items: Item[], first: number): string {
  const terms = items.flatMap(({ material, shares }, index) => {
    const row = first + index;
    const own = shares.filter(({ group }) => group === part);
    if (material === part || own.length === shares.length) return [`F${row}`];
    return own.length > 0 ? [`${literal(sum(own, ({ quantity }) => quantity))}*(1+D${row})*E${row}`] : [];
  });
  return terms.join("+") || "0";
}

function writeSystem(sheet: SheetBuilder, result: SystemResult, study: StudyResult, prices: PriceAddresses): void {
  const { request } = study;
  const { totals } = result;
  const items = billItems(result.bill, request);
  sheet.heading(systemName(result));
  if (!result.feasible) sheet.line("FAILS: this is the nearest design only. Do not build it.", "failed");
  const figures = ["Net quantity", "Waste", labelled("Rate", request.currency), labelled("Amount", request.currency)];
  sheet.row([
    ...["Item", "Unit"].map((label) => cell(label, "header")),
    ...[...figures, labelled("Carbon", CARBON_UNIT)].map((label) => cell(label, "headerRight")),
  ]);
  const first = sheet.nextRow + 1;
  for (const item of items) writeItem(sheet, item, prices);
  const last = sheet.nextRow;

  const direct = sum(items, ({ amount }) => amount);
  const [directCell, overheadCell, taxCell] = [1, 2, 3].map((below) => `F${last + below}`);
  const writeTotal = (label: string, amount: Live, carbon?: Live): void => {
    const [left, right] = result.feasible ? (["total", "totalRight"] as const) : (["failed", "failedRight"] as const);
    sheet.row([
      cell(label, left, { span: AMOUNT }),
      liveCell(amount, right, amountFormat(amount.value)),
      carbon ? liveCell(carbon, right, decimalsFormat(0)) : cell(null, right),
    ]);
  };
  const writeAddition = (key: "overhead" | "tax", base: Live): void => {
    const share = request.prices[key];
    const amount = { value: share * base.value, formula: `E${sheet.nextRow + 1}*${base.formula}` };
    sheet.row([
      cell(PRICE_EXTRAS[key].label, "text", { span: AMOUNT - 1 }),
      liveCell({ value: share, formula: prices.now(PRICE_EXTRAS[key]) }, "number", SHARE_FORMAT),
      liveCell(amount, "number", amountFormat(amount.value)),
      cell(null, "number"),
    ]);
  };
  writeTotal("Direct cost", { value: direct, formula: `SUM(F${first}:F${last})` });
  writeAddition("overhead", { value: direct, formula: directCell });
  writeAddition("tax", { value: direct * (1 + request.prices.overhead), formula: `(${directCell}+${overheadCell})` });
  writeTotal(
    "Total",
    { value: totals.cost, formula: `SUM(${directCell}:${taxCell})` },
    { value: totals.carbon, formula: `SUM(G${first}:G${last})` },
  );
  sheet.nameCell(resultName(result, "total"), AMOUNT);
  sheet.nameCell(resultName(result, "carbon"), CARBON);

  const bills = study.results.map(({ bill }) => bill);
  const costs: Record<string, number> = { ...totals.byMaterial, ...totals.byElement };
  for (const breakdown of ["byMaterial", "byElement"] as const) {
    measuredParts(bills, breakdown).forEach((part, index) => {
      const formula = `(${partFormula(part, items, first)})*(1+E${last + 2})*(1+E${last + 3})`;
      const caption = `The total, by ${breakdown === "byMaterial" ? "material" : "element"}`;
      sheet.row([
        cell(index === 0 ? caption : null, "note", { span: AMOUNT - 1 }),
        cell(part, "number"),
        liveCell({ value: costs[part], formula }, "number", amountFormat(costs[part])),
      ]);
      sheet.nameCell(resultName(result, part), AMOUNT);
    });
  }
}

export function billSheet(study: StudyResult, occasion: Occasion, inputs: RawInputs): Sheet {
  const { request, results } = study;
  const bars = results.flatMap(({ bill }) => bill.flatMap(({ item }) => (item.kind === "steel" ? [item.bar] : [])));
  const diameters = bars.map(({ diameter }) => diameter).sort((a, b) => a - b);
  const writeBills = (prices: PriceList): SheetBuilder => {
    const sheet = new SheetBuilder("Bill", "Bill", [...WIDTHS]);
    writeMasthead(sheet, "Bill of quantities", occasion);
    writePriceNotice(sheet);
    sheet.freeze();
    sheet.line("Rates and amounts follow the price cells. Quantities and carbon factors are those of the run.", "note");
    if (prices.hasConstants) sheet.line("Some rates are not live: see the notes under Prices, at the foot.", "warning");
    for (const result of results) writeSystem(sheet, result, study, prices);
    return sheet;
  };
  // The bills refer to the list below them, so a first pass finds where it starts.
  const top = writeBills(new PriceList(inputs, request.units, diameters, 0)).nextRow;
  const prices = new PriceList(inputs, request.units, diameters, top);
  const sheet = writeBills(prices);
  prices.write(sheet);
  return sheet.build();
}
