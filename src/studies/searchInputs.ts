import { OPTIMISER_NAMES, type OptimiserName, type OptimiserOptions } from "../search/optimisers";
import {
  choiceInput,
  type Definitions,
  numberInput,
  type Section,
  type ValuesOf,
  yesNoInput,
} from "../inputs/definition";
import type { Reader } from "../inputs/reader";
import { CUCKOO, GENETIC } from "./optimiserInputs";
import { SWARM } from "./swarmInputs";

export const SEARCH = {
  method: choiceInput({
    name: "Search_Method",
    label: "Method",
    choices: [...OPTIMISER_NAMES, "exact"],
    initial: "evolutionary",
    help: "The exact search alone is quickest, and proves its answer.",
  }),
  prove: yesNoInput({
    name: "Search_Prove",
    label: "Prove the answer",
    initial: true,
    help: "The exact search confirms or improves the optimiser's answer.",
  }),
  seed: numberInput({
    name: "Search_Seed",
    label: "Random seed",
    unit: "count",
    initial: 1,
    least: -2e9,
    most: 2e9,
    help: "The same inputs and seed give the same answer.",
  }),
};

const EVOLUTIONARY = {
  population: numberInput({
    name: "Search_Population",
    label: "Population",
    unit: "count",
    initial: 100,
    least: 4,
    most: 2000,
    help: "Designs that the evolutionary search keeps.",
  }),
  mutationRate: numberInput({
    name: "Search_MutationRate",
    label: "Mutation rate",
    unit: "ratio",
    initial: 0.075,
    least: 0,
    most: 1,
    help: "The chance that a variable of a new design is drawn afresh.",
  }),
  convergence: numberInput({
    name: "Search_Convergence",
    label: "Convergence",
    unit: "ratio",
    initial: 0.0001,
    least: 0,
    most: 1,
    help: "A run ends when 99 % of the population cost within this share of the best.",
  }),
  patience: numberInput({
    name: "Search_Patience",
    label: "Generations without improvement",
    unit: "count",
    initial: 4,
    least: 1,
    most: 10000,
    help: "A run also ends after this many.",
  }),
  runs: numberInput({
    name: "Search_Runs",
    label: "Runs",
    unit: "count",
    initial: 5,
    least: 1,
    most: 1000,
    help: "Each starts afresh. The best of all is kept.",
  }),
};

export const OPTIMISER_SECTIONS: Record<OptimiserName, Section> = {
  evolutionary: section("Evolutionary search", EVOLUTIONARY),
  cuckoo: section("Cuckoo search", CUCKOO),
  genetic: section("Genetic search", GENETIC),
  swarm: section("Particle swarm", SWARM),
};

function section(title: string, inputs: Definitions): Section {
  return { sheet: "Settings", title, inputs };
}

export type SearchOptions = ValuesOf<typeof SEARCH> & OptimiserOptions;

export function readSearch(reader: Reader): SearchOptions {
  const shared = { ...reader.read(SEARCH), ...reader.read(EVOLUTIONARY) };
  const [cuckoo, genetic] = [reader.read(CUCKOO), reader.read(GENETIC)];
  if (cuckoo.mostEggs < cuckoo.leastEggs) reader.refuse(CUCKOO.mostEggs, `Expected at least ${CUCKOO.leastEggs.name}.`);
  if (genetic.elite >= genetic.population)
    reader.refuse(GENETIC.elite, `Expected fewer than ${GENETIC.population.name}.`);
  return { ...shared, cuckoo, genetic, swarm: reader.read(SWARM) };
}
