/** The bill as an estimator reads it, in the study's units. */
import { type BillItem, type BillLine, type ElementGroup, groupOf, type Material } from "../../costing/bill";
import type { Bar } from "../../mechanics/bars";
import { sum } from "../../mechanics/steps";
import { SI, type Unit, type UnitKind, type Units } from "../../mechanics/units";
import type { Request } from "../../studies/catalogue";
import { capitalised, decimalsFormat, withUnit } from "../wording";

const UNIT_KINDS: Record<BillItem["kind"], UnitKind> = {
  concrete: "volume",
  steel: "bulkMass",
  studs: "count",
  formworkByArea: "planArea",
  formworkByVolume: "volume",
  excavation: "volume",
  height: "span",
  own: "planArea",
};
const EACH: Unit = { label: "each", size: 1, decimals: 0 };
const LUMP_SUM: Unit = { label: "sum", size: 1, decimals: 0 };

export interface Item extends Pick<
  BillLine,
  "item" | "material" | "quantity" | "waste" | "rate" | "amount" | "carbon"
> {
  description: string;
  unit: Unit;
  /** Whose quantity it is. A column's share of a soffit is a deduction. */
  shares: { group: ElementGroup; quantity: number }[];
}

/** "12 mm" in SI. Any other bar goes by its name, as it is ordered. */
export function barSize({ name, diameter }: Bar, units: Units): string {
  return units === SI && !name.startsWith("#") ? withUnit(diameter, units.size) : name;
}

export type Terms = Pick<Request, "units" | "strength">;

/** Such as "25 MPa cube". */
export function gradeText(grade: number, { units, strength }: Terms): string {
  return `${withUnit(grade, units.stress)} ${strength}`;
}

function describe({ item, element }: BillLine, terms: Terms): string {
  switch (item.kind) {
    case "concrete":
      return `Concrete, ${element}, ${gradeText(item.grade, terms)}`;
    case "steel":
      return `Steel, ${element}, ${barSize(item.bar, terms.units)} ${item.link ? "links" : "bars"}`;
    case "studs":
      return `Punching studs, ${barSize(item.bar, terms.units)}`;
    case "formworkByArea":
      return `Formwork, ${item.surface}`;
    case "formworkByVolume":
      return "Formwork and labour, by volume";
    case "height":
      return "Building height taken by floors";
    case "own":
      return item.own.description;
    default:
      return capitalised(item.kind);
  }
}

export function quantityFormat(quantity: number, unit: Unit): string {
  if (unit === LUMP_SUM || unit === EACH) return decimalsFormat(0);
  return decimalsFormat(unit.decimals + (quantity < 0.01 ? 3 : 1));
}

function unitOf(item: BillItem, units: Units): Unit {
  if (item.kind === "studs") return EACH;
  return item.kind === "own" && item.own.basis === "lump sum" ? LUMP_SUM : units[UNIT_KINDS[item.kind]];
}

/** Lines of one kind and description become one item, in the order of their first. */
export function merged(bill: BillLine[], descriptionOf: (line: BillLine) => string, units: Units): Item[] {
  const alike = new Map<string, BillLine[]>();
  for (const line of bill) {
    const key = `${line.item.kind} ${descriptionOf(line)}`;
    alike.set(key, [...(alike.get(key) ?? []), line]);
  }
  return [...alike.values()].map((lines) => {
    const [{ item, material, waste, rate }] = lines;
    const description = descriptionOf(lines[0]);
    const unit = unitOf(item, units);
    const shares = lines.map(({ element, quantity }) => ({ group: groupOf(element), quantity: quantity / unit.size }));
    return {
      description,
      item,
      material,
      unit,
      shares,
      waste,
      quantity: sum(shares, ({ quantity }) => quantity),
      rate: rate * unit.size,
      amount: sum(lines, ({ amount }) => amount),
      carbon: sum(lines, ({ carbon }) => carbon),
    };
  });
}

/** By material. Formwork is summed over the elements, which nets off the deductions at joints. */
export function billItems(bill: BillLine[], terms: Terms): Item[] {
  const byKind = Object.keys(UNIT_KINDS).flatMap((kind) => bill.filter(({ item }) => item.kind === kind));
  return merged(byKind, (line) => describe(line, terms), terms.units);
}

export function billJson(bill: BillLine[], terms: Terms): object[] {
  return billItems(bill, terms).map(({ description, material, unit, quantity, waste, rate, amount, carbon }) => ({
    description,
    material,
    unit: unit.label,
    quantity,
    waste,
    rate,
    amount,
    carbon,
  }));
}

export type Breakdown = "byMaterial" | "byElement";

/** The parts that any of these bills has a quantity of, priced today or not. */
export function measuredParts(bills: BillLine[][], breakdown: Breakdown): (Material | ElementGroup)[] {
  const lines = bills.flat();
  const groups: ElementGroup[] = ["floors", "columns", "footings", "other"];
  if (breakdown === "byElement")
    return groups.filter((group) => lines.some(({ element }) => groupOf(element) === group));
  const materials: Material[] = ["concrete", "steel", "formwork", "excavation", "height", "other"];
  return materials.filter((material) => lines.some((line) => line.material === material));
}
