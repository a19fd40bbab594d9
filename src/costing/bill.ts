import { type Bar, STEEL_DENSITY } from "../mechanics/bars";
import { sum } from "../mechanics/steps";
import { type BarRun, type Element, ELEMENTS, type Surface, SURFACES, type Takeoff } from "../mechanics/takeoff";
import { concreteCarbon } from "./carbon";
import { concretePrice, markup, type OwnItem, type Prices, steelPrice } from "./prices";

export type Material = "concrete" | "steel" | "formwork" | "excavation" | "height" | "other";

export type BillItem =
  | { kind: "concrete"; grade: number }
  | { kind: "steel"; bar: Bar; link: boolean }
  /** Its mass is that of one, on average. */
  | { kind: "studs"; bar: Bar; mass: number }
  | { kind: "formworkByVolume" }
  | { kind: "formworkByArea"; surface: Surface }
  | { kind: "excavation" }
  | { kind: "height" }
  | { kind: "own"; own: OwnItem };

export interface BillLine {
  item: BillItem;
  material: Material;
  element: Element | "other";
  /** Net, in mm³, kg, mm² or mm. Studs are counted, and a lump sum is 1. */
  quantity: number;
  /** The share that is bought on top of it. */
  waste: number;
  rate: number;
  /** Before overhead and tax. */
  amount: number;
  /** With overhead and tax. */
  cost: number;
  carbon: number;
}

export function massOf({ bar, count, length }: BarRun): number {
  return count * length * bar.area * STEEL_DENSITY;
}

function termsOf(item: BillItem, prices: Prices): [material: Material, rate: number, waste: number, carbon: number] {
  const { waste, carbon } = prices;
  switch (item.kind) {
    case "concrete":
      return ["concrete", concretePrice(prices, item.grade), waste.concrete, concreteCarbon(carbon, item.grade)];
    case "steel":
      return ["steel", steelPrice(prices, item.bar, item.link), waste.steel, carbon.steel];
    case "studs":
      return ["steel", prices.studs ?? 0, waste.steel, item.mass * carbon.steel];
    case "formworkByVolume":
      return ["formwork", prices.formworkByVolume, waste.formwork, 0];
    case "formworkByArea":
      return ["formwork", prices.formworkByArea.get(item.surface) ?? 0, waste.formwork, carbon.formwork];
    case "own":
      return ["other", item.own.price, 0, 0];
    default:
      return [item.kind, prices[item.kind], 0, 0];
  }
}

function steelItems(runs: BarRun[]): [BillItem, number][] {
  const kinds = new Map(runs.map(({ bar, link }) => [`${bar.name} ${link}`, { bar, link }]));
  return [...kinds.values()]
    .sort((a, b) => a.bar.diameter - b.bar.diameter)
    .map(({ bar, link }) => [
      { kind: "steel", bar, link },
      sum(runs, (run) => (run.bar.name === bar.name && run.link === link ? massOf(run) : 0)),
    ]);
}

function studItems(runs: BarRun[]): [BillItem, number][] {
  return [...new Map(runs.map(({ bar }) => [bar.name, bar])).values()].map((bar) => {
    const own = runs.filter((run) => run.bar.name === bar.name);
    const count = sum(own, (run) => run.count);
    return [{ kind: "studs", bar, mass: sum(own, massOf) / count }, count];
  });
}

function itemsOf(takeoff: Takeoff, element: Element, floorGrade: number, prices: Prices): [BillItem, number][] {
  const concrete = takeoff.concrete.filter((item) => item.element === element);
  const volume = sum(concrete, (item) => item.volume);
  const grades = new Set(concrete.map(({ grade = floorGrade }) => grade));
  const [bars, studs] = [takeoff.bars, takeoff.studs ?? []].map((runs) =>
    runs.filter((run) => run.element === element),
  );
  const studsAsLinks = studs.map((run) => ({ ...run, link: true }));
  return [
    ...[...grades].map((grade): [BillItem, number] => [
      { kind: "concrete", grade },
      sum(concrete, (item) => ((item.grade ?? floorGrade) === grade ? item.volume : 0)),
    ]),
    ...(prices.studs === null ? steelItems([...bars, ...studsAsLinks]) : [...steelItems(bars), ...studItems(studs)]),
    [{ kind: "formworkByVolume" }, volume],
    ...SURFACES.map((surface): [BillItem, number] => [
      { kind: "formworkByArea", surface },
      sum(takeoff.formwork, (item) => (item.element === element && item.surface === surface ? item.area : 0)),
    ]),
    [{ kind: "excavation" }, element === "footings" ? (takeoff.excavation ?? 0) : 0],
    [{ kind: "height" }, element === "slab" ? (takeoff.height ?? 0) : 0],
  ];
}

function lineOf(item: BillItem, element: BillLine["element"], quantity: number, prices: Prices): BillLine {
  const [material, rate, waste, factor] = termsOf(item, prices);
  const bought = quantity * (1 + waste);
  const amount = bought * rate;
  return {
    item,
    material,
    element,
    quantity,
    waste,
    rate,
    amount,
    cost: amount * markup(prices),
    carbon: bought * factor,
  };
}

/** One line for each element and item. */
export function billOf(takeoff: Takeoff, grade: number, prices: Prices): BillLine[] {
  return ELEMENTS.flatMap((element) =>
    itemsOf(takeoff, element, grade, prices)
      .filter(([, quantity]) => quantity !== 0)
      .map(([item, quantity]) => lineOf(item, element, quantity, prices)),
  );
}

export function ownLines(prices: Prices, system: string, floorArea: number): BillLine[] {
  return prices.ownItems
    .filter(({ systems }) => systems.length === 0 || systems.includes(system))
    .map((own) => lineOf({ kind: "own", own }, "other", own.basis === "lump sum" ? 1 : floorArea, prices));
}

export type ElementGroup = "floors" | "columns" | "footings" | "other";

export function groupOf(element: BillLine["element"]): ElementGroup {
  return element === "columns" || element === "footings" || element === "other" ? element : "floors";
}

/** Each part of the cost carries its share of overhead and tax. */
export interface Totals {
  cost: number;
  carbon: number;
  byMaterial: Record<Material, number>;
  byElement: Record<ElementGroup, number>;
  /** Net. */
  quantities: Record<Material, number>;
}

export function totalsOf(bill: BillLine[]): Totals {
  const none = (): Record<Material, number> => ({
    concrete: 0,
    steel: 0,
    formwork: 0,
    excavation: 0,
    height: 0,
    other: 0,
  });
  const totals: Totals = {
    cost: 0,
    carbon: 0,
    byMaterial: none(),
    byElement: { floors: 0, columns: 0, footings: 0, other: 0 },
    quantities: none(),
  };
  for (const { item, material, element, quantity, cost, carbon } of bill) {
    totals.cost += cost;
    totals.carbon += carbon;
    totals.byMaterial[material] += cost;
    totals.byElement[groupOf(element)] += cost;
    if (item.kind === "studs") totals.quantities.steel += quantity * item.mass;
    else if (item.kind !== "formworkByVolume" && item.kind !== "own") totals.quantities[material] += quantity;
  }
  return totals;
}
