/** The net quantities of one bill by section, with its steel by diameter and for each volume of concrete. */
import type { BillItem } from "../../costing/bill";
import { sum } from "../../mechanics/steps";
import type { Unit, Units } from "../../mechanics/units";
import { cell, type SheetBuilder } from "../sheetBuilder";
import { decimalsFormat } from "../wording";
import { barSize, type Item, quantityFormat } from "./items";

export interface Measured {
  name: string;
  items: Item[];
}

/** A column for each group. `all` are the items of the whole structure. */
export function writeQuantities(sheet: SheetBuilder, groups: Measured[], all: Item[], units: Units): void {
  const { volume, planArea, bulkMass, mass } = units;
  const row = (label: string, unit: string, values: number[], format: (value: number) => string): void => {
    const figures = values.map((value) =>
      value > 0 ? cell(value, "number", { format: format(value) }) : cell("–", "number"),
    );
    sheet.row([cell(null, "text"), cell(label, "text"), cell(unit, "text"), ...figures]);
  };
  const measure = (counts: (item: BillItem) => boolean): number[] =>
    groups.map(({ items }) => sum(items, ({ item, quantity }) => (counts(item) ? quantity : 0)));
  const measuredRow = (label: string, unit: Unit, values: number[]): void => {
    if (values.some((value) => value > 0)) row(label, unit.label, values, (value) => quantityFormat(value, unit));
  };
  const [dug, concrete, formwork, steel] = ["excavation", "concrete", "formworkByArea", "steel"].map((wanted) =>
    measure(({ kind }) => kind === wanted),
  );

  sheet.gap();
  sheet.row([
    ...[null, "Summary of net quantities", "Unit"].map((label) => cell(label, "header")),
    ...groups.map(({ name }) => cell(name, "headerRight")),
  ]);
  measuredRow("Excavation", volume, dug);
  measuredRow("Concrete", volume, concrete);
  measuredRow("Formwork", planArea, formwork);
  const bars = all
    .flatMap(({ item }) => (item.kind === "steel" ? item.bar : []))
    .sort((a, b) => a.diameter - b.diameter);
  for (const size of new Set(bars.map((bar) => barSize(bar, units)))) {
    const masses = measure((item) => item.kind === "steel" && barSize(item.bar, units) === size);
    measuredRow(`Reinforcement, ${size}`, bulkMass, masses);
  }
  measuredRow("Reinforcement, all sizes", bulkMass, steel);
  const ratios = steel.map((own, index) => concrete[index] && (own * bulkMass.size) / mass.size / concrete[index]);
  row("Reinforcement by volume of concrete", `${mass.label}/${volume.label}`, ratios, () => decimalsFormat(0));
}
