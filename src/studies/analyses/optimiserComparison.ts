/** Every optimiser alone, over several seeds, on an equal number of evaluations. */
import { type BudgetedRun, runOnBudget } from "../../search/budget";
import { exactSearch } from "../../search/exact";
import { OPTIMISER_NAMES, type OptimiserName, OPTIMISERS } from "../../search/optimisers";
import { screened } from "../../search/problem";
import { type Control, relay, type Task } from "../../search/task";
import { type Detail, type Request, spacesOf } from "../catalogue";
import type { RawInputs } from "../../inputs/cells";
import type { ValuesOf } from "../../inputs/definition";
import { Reader } from "../../inputs/reader";
import type { DesignSpace } from "../study";
import { COMPARISON_INPUTS } from "./inputs";

export type Effort = ValuesOf<typeof COMPARISON_INPUTS>;

export interface SystemContest {
  space: DesignSpace<Detail>;
  /** The proven optimum or, without a proof, the best of any run. Infinity where nothing is feasible. */
  reference: number;
  proven: boolean;
  /** A run for each seed that every optimiser finished. */
  runs: Record<OptimiserName, BudgetedRun[]>;
}

export interface Comparison {
  contests: SystemContest[];
  /** How many were finished. */
  seeds: number;
}

/** Throws InputError. */
export function readEffort(inputs: RawInputs, { units }: Request): Effort {
  const reader = new Reader(inputs, units);
  const effort = reader.read(COMPARISON_INPUTS);
  reader.stopIfFaulty();
  return effort;
}

function* contestOn(space: DesignSpace<Detail>, control: Control): Task<SystemContest> {
  const progress = { message: `Proving the optimum of ${space.system}`, fraction: 0 };
  const proof = space.unprovable ? undefined : yield* relay(exactSearch(space.problem, control), () => progress);
  const runs = Object.fromEntries(OPTIMISER_NAMES.map((name): [string, BudgetedRun[]] => [name, []]));
  return { space, reference: proof?.best?.cost ?? Infinity, proven: proof?.proven ?? false, runs } as SystemContest;
}

export function* compareOptimisers(request: Request, effort: Effort, control: Control): Task<Comparison> {
  const contests: SystemContest[] = [];
  for (const space of spacesOf(request)) contests.push(yield* contestOn(space, control));
  const open = contests.filter(({ proven, reference }) => !proven || reference < Infinity);
  const entries = open.flatMap((contest) => OPTIMISER_NAMES.map((name) => ({ contest, name })));

  let seeds = 0;
  for (; seeds < effort.seeds; seeds++) {
    const round: BudgetedRun[] = [];
    for (const { contest, name } of entries) {
      const { space, proven, reference } = contest;
      const options = { ...request.search, seed: request.search.seed + seeds };
      const budget = { evaluations: effort.evaluations, enough: proven ? reference : -Infinity };
      const progress = {
        message: `Seed ${seeds + 1} of ${effort.seeds}: ${name} search of ${space.system}`,
        fraction: (seeds + round.length / entries.length) / effort.seeds,
      };
      const run = runOnBudget(OPTIMISERS[name], screened(space.problem), options, budget, control);
      round.push(yield* relay(run, () => progress));
    }
    // A round that was cut short would favour the optimisers that ran first.
    if (control.stopped) break;
    entries.forEach(({ contest, name }, index) => {
      contest.runs[name].push(round[index]);
      if (!contest.proven) contest.reference = Math.min(contest.reference, round[index].cost);
    });
  }
  return { contests, seeds };
}
