import { type Bar, STEEL_DENSITY } from "../mechanics/bars";
import { type Rates, type Surface, SURFACES } from "../mechanics/takeoff";
import { type CarbonFactors, concreteCarbon } from "./carbon";

export interface Waste {
  concrete: number;
  steel: number;
  formwork: number;
}

/** What the estimator adds to the bill. No design changes it. */
export interface OwnItem {
  /** In its table. It tells items of one description apart. */
  row: number;
  description: string;
  basis: "lump sum" | "floor area";
  /** The sum, or money per mm² of all floors. */
  price: number;
  /** Empty for all. */
  systems: string[];
}

/** Money per mm³, per kg, per mm² and per mm, and the carbon of the same materials. */
export interface Prices {
  /** By grade. */
  concrete: ReadonlyMap<number, number>;
  steel: number;
  /** Null prices links as other steel. */
  linkSteel: number | null;
  /** Of one punching stud. Null prices studs by their mass, as links. */
  studs: number | null;
  steelByDiameter: ReadonlyMap<number, number>;
  formworkByVolume: number;
  formworkByArea: ReadonlyMap<Surface, number>;
  excavation: number;
  /** Of the building's height that the floors' depth takes up. */
  height: number;
  ownItems: readonly OwnItem[];
  /** Shares of the net quantities. */
  waste: Waste;
  /** A share of the direct cost. */
  overhead: number;
  /** A share of the cost with overhead. */
  tax: number;
  carbon: CarbonFactors;
}

/** Which of the prices a bar takes: that of links, that of its diameter, or that of all steel. */
export function steelSource(prices: Prices, bar: Bar, link: boolean): "linkSteel" | "steelByDiameter" | "steel" {
  if (link && prices.linkSteel !== null) return "linkSteel";
  return prices.steelByDiameter.has(bar.diameter) ? "steelByDiameter" : "steel";
}

export function steelPrice(prices: Prices, bar: Bar, link: boolean): number {
  const source = steelSource(prices, bar, link);
  return (source === "steelByDiameter" ? prices.steelByDiameter.get(bar.diameter) : prices[source]) ?? prices.steel;
}

export function concretePrice(prices: Prices, grade: number): number {
  const price = prices.concrete.get(grade);
  if (price === undefined) throw new Error(`Grade ${grade} has no price.`);
  return price;
}

/** The total over the direct cost. */
export function markup({ overhead, tax }: Prices): number {
  return (1 + overhead) * (1 + tax);
}

/** What a search minimises: so much of the total cost, and so much of the carbon. */
export interface Weights {
  cost: number;
  carbon: number;
}

export const COST_ALONE: Weights = { cost: 1, carbon: 0 };
export const CARBON_ALONE: Weights = { cost: 0, carbon: 1 };

/** Per unit of each net quantity. They give the same total as the bill, but for own items. */
export function ratesOf(prices: Prices, weights = COST_ALONE): Rates {
  const { waste, carbon } = prices;
  const money = weights.cost * markup(prices);
  const blend = (price: number, factor: number, wasted: number): number =>
    (1 + wasted) * (money * price + weights.carbon * factor);
  const formwork = SURFACES.map((surface) => [
    surface,
    blend(prices.formworkByArea.get(surface) ?? 0, carbon.formwork, waste.formwork),
  ]);
  const byVolume = blend(prices.formworkByVolume, 0, waste.formwork);
  const concrete = new Map(
    [...prices.concrete].map(([grade, price]) => [
      grade,
      blend(price, concreteCarbon(carbon, grade), waste.concrete) + byVolume,
    ]),
  );
  const perArea = (price: number): number => STEEL_DENSITY * blend(price, carbon.steel, waste.steel);
  const [main, links] = [perArea(prices.steel), perArea(prices.linkSteel ?? prices.steel)];
  return {
    concrete: (grade) => concrete.get(grade) ?? concretePrice(prices, grade),
    formwork: Object.fromEntries(formwork) as Rates["formwork"],
    excavation: money * prices.excavation,
    height: money * prices.height,
    stud: (bar, length) =>
      prices.studs === null
        ? length * bar.area * perArea(steelPrice(prices, bar, true))
        : blend(prices.studs, length * bar.area * STEEL_DENSITY * carbon.steel, waste.steel),
    // A search asks for this millions of times, so the usual case looks nothing up.
    bar:
      prices.steelByDiameter.size === 0
        ? (bar, link) => bar.area * (link ? links : main)
        : (bar, link) => bar.area * perArea(steelPrice(prices, bar, link)),
  };
}
