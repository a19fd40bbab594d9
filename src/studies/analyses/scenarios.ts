/** The study optimised under each of several price lists. */
import type { Control, Task } from "../../search/task";
import type { Request } from "../catalogue";
import type { RawInputs } from "../../inputs/cells";
import { Reader } from "../../inputs/reader";
import type { Remarks } from "../../inputs/source";
import type { StudyResult } from "../run";
import { reoptimise } from "./reoptimise";
import { BASE_LIST, type PriceList, SCENARIO_INPUTS } from "./scenarioInputs";

export interface Scenario {
  list: PriceList;
  study: StudyResult;
}

/** The base prices first. Throws InputError. */
export function readPriceLists(inputs: RawInputs, { units, prices }: Request): { lists: PriceList[] } & Remarks {
  const reader = new Reader(inputs, units);
  const { lists } = reader.read(SCENARIO_INPUTS);
  reader.stopIfFaulty();
  for (const { item, spot } of lists.flatMap(({ entries }) => entries)) {
    if (item.grade !== undefined && !prices.concrete.has(item.grade))
      reader
        .source(SCENARIO_INPUTS.lists)
        .refuse(...spot, "Its grade is not in Price_Concrete: add it there, or clear this cell.");
  }
  reader.stopIfFaulty();
  return { lists: [{ name: BASE_LIST, entries: [] }, ...lists], warnings: reader.warnings, notes: reader.notes };
}

/** After a Stop, those that were finished. */
export function* runScenarios(request: Request, lists: PriceList[], control: Control): Task<Scenario[]> {
  const scenarios: Scenario[] = [];
  for (const [index, list] of lists.entries()) {
    const prices = list.entries.reduce((changed, { item, price }) => item.apply(changed, price), request.prices);
    const progress = { message: `Optimising for ${list.name}`, from: index / lists.length, share: 1 / lists.length };
    const study = yield* reoptimise(request, { prices, near: scenarios[0]?.study, ...progress }, control);
    if (!study) break;
    scenarios.push({ list, study });
  }
  return scenarios;
}
