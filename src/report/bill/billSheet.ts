/** A page for each system's bill, priced by formulas, and under them the hidden rows that those formulas need. */
import type { RawInputs } from "../../inputs/cells";
import type { StudyResult } from "../../studies/run";
import { type Occasion, writeMasthead } from "../masthead";
import type { Sheet } from "../model";
import { cell, SheetBuilder } from "../sheetBuilder";
import { amountFormat, fixed } from "../wording";
import { liveCell, writePriceNotice } from "./formulas";
import { measuredParts } from "./items";
import { PriceList } from "./priceList";
import { type Column, resultName, SystemBill } from "./systemBill";

/** Characters, with room for a figure to grow tenfold as prices are typed over. */
function widthFor(largest: number): number {
  return Math.max(12, fixed(10 * largest, 2).length + 1);
}

function columnWidths({ results, request }: StudyResult): [Column, number][] {
  const { volume, bulkMass } = request.units;
  const rates = [
    ...[...request.prices.concrete.values()].map((price) => price * volume.size),
    request.prices.steel * bulkMass.size,
  ];
  const sums = request.prices.ownItems.map(({ price }) => price);
  const widths: [Column, number][] = [
    ["number", 5],
    ["description", 38],
    ["unit", 9],
    ["typical", 12],
    ["quantity", 12],
    ["waste", 10],
    ["rate", widthFor(Math.max(...rates, ...sums, request.prices.formworkByVolume * volume.size))],
    ["amount", widthFor(Math.max(...results.map(({ totals }) => totals.cost)))],
    ["carbon", 14],
  ];
  const hasTypicalFloor = results.some(({ design }) => design.typicalFloor);
  return widths.filter(([column]) => column !== "typical" || hasTypicalFloor);
}

/** The named cells that Comparison reads. */
function writeParts(sheet: SheetBuilder, bill: SystemBill, { results }: StudyResult, column: number): void {
  const { result } = bill;
  const bills = results.map((own) => own.bill);
  const costs: Record<string, number> = { ...result.totals.byMaterial, ...result.totals.byElement };
  for (const part of new Set([...measuredParts(bills, "byMaterial"), ...measuredParts(bills, "byElement")])) {
    const cost = liveCell({ value: costs[part], formula: bill.partFormula(part) }, "number", amountFormat(costs[part]));
    sheet.row([null, cell(resultName(result, part), "text"), ...Array<null>(column - 2).fill(null), cost]);
    sheet.nameCell(resultName(result, part), column);
  }
}

export function billSheet(study: StudyResult, occasion: Occasion, inputs: RawInputs): Sheet {
  const { request, results } = study;
  const bars = results.flatMap(({ bill }) => bill.flatMap(({ item }) => (item.kind === "steel" ? [item.bar] : [])));
  const diameters = bars.map(({ diameter }) => diameter).sort((a, b) => a - b);
  const layout = columnWidths(study);
  const columns = layout.map(([column]) => column);
  const writeBills = (prices: PriceList): [SheetBuilder, SystemBill[]] => {
    const sheet = new SheetBuilder(
      "Bill",
      "Bill",
      layout.map(([, width]) => width),
    );
    writeMasthead(sheet, "Bill of quantities", occasion);
    writePriceNotice(sheet);
    sheet.freeze();
    const bills = results.map((result) => new SystemBill(sheet, columns, prices, result, request));
    for (const bill of bills) bill.write();
    for (const notice of prices.notices()) sheet.line(notice, "warning");
    return [sheet, bills];
  };
  // The bills refer to the list below them, so a first pass finds where it starts.
  const top = writeBills(new PriceList(inputs, request, diameters, 0))[0].nextRow;
  const prices = new PriceList(inputs, request, diameters, top);
  const [sheet, bills] = writeBills(prices);
  prices.write(sheet);
  for (const bill of bills) writeParts(sheet, bill, study, columns.indexOf("amount"));
  sheet.hideFrom(top);
  return sheet.build();
}
