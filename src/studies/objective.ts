import type { Totals } from "../costing/bill";
import { CARBON_ALONE, COST_ALONE, type Weights } from "../costing/prices";
import { OBJECTIVE } from "./carbonInputs";
import type { ValuesOf } from "../inputs/definition";
import type { Reader } from "../inputs/reader";

/** What the searches minimise, and the words for it. A design's "score" is its amount of this. */
export interface Objective {
  name: ValuesOf<typeof OBJECTIVE>["objective"];
  weights: Weights;
  /** Of a score: the currency, or kgCO2e. */
  unit: string;
  /** Such as "cheapest". */
  best: string;
}

export const CARBON_UNIT = "kgCO2e";
const KG_IN_TONNE = 1000;

export function readObjective(reader: Reader, currency: string): Objective {
  const { objective: name, carbonPrice } = reader.read(OBJECTIVE);
  if (name === "carbon") return { name, weights: CARBON_ALONE, unit: CARBON_UNIT, best: "lowest in carbon" };
  if (name !== "cost with carbon price") {
    if (carbonPrice > 0)
      reader.warn(OBJECTIVE.carbonPrice, "It has no effect until Search_Objective is cost with carbon price.");
    return { name, weights: COST_ALONE, unit: currency, best: "cheapest" };
  }
  if (carbonPrice === 0) reader.warn(OBJECTIVE.carbonPrice, "With no price on carbon, cost alone is minimised.");
  return {
    name,
    weights: { cost: 1, carbon: carbonPrice / KG_IN_TONNE },
    unit: currency,
    best: "cheapest with carbon priced",
  };
}

export function scoreOf({ cost, carbon }: Pick<Totals, "cost" | "carbon">, { weights }: Objective): number {
  return weights.cost * cost + weights.carbon * carbon;
}
