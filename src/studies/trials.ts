/** Searches of one system under changed inputs, within a limit of work. */
import { passes } from "../mechanics/check";
import { exactSearch } from "../search/exact";
import type { BoundedProblem, Candidate, Problem, Search } from "../search/problem";
import { type Control, relay, type Task } from "../search/task";
import { readRequest, type Request, spacesOf } from "./catalogue";
import type { RawInputs } from "../inputs/cells";
import { InputError } from "../inputs/inputError";
import { nearestDesign, optimiseSpace } from "./optimise";
import type { DesignSpace } from "./study";

export interface Found {
  /** A score: see Objective. */
  cost: number;
  /** Of the changed structure, which may have fewer storeys. */
  floorArea: number;
  /** That nothing is cheaper. */
  proven: boolean;
}

export interface Trial {
  found?: Found;
  /** Designs and bounds worked out. Counted, not timed, so that the same inputs give the same answer. */
  work: number;
  /** The search was ended before it had covered the space. */
  cutShort: boolean;
}

/** A design that needs a stiffness analysis, in the work of those that do not. */
const WORK_TO_ANALYSE = 50;

function* fromLargeSizes(problem: Problem, control: Control): Search<{ best: Candidate; proven: boolean }> {
  return { best: yield* nearestDesign(problem, control, [0.7]), proven: false };
}

function spaceFor(raw: RawInputs, system: string): { space: DesignSpace; request: Request } | undefined {
  try {
    const request = readRequest(raw);
    const space = spacesOf(request).find((candidate) => candidate.system === system);
    return space && { space, request };
  } catch (error) {
    // A change that the reader refuses is no way out.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Reads the inputs afresh and searches, for any feasible design or for the cheapest. */
export function* trial(
  raw: RawInputs,
  system: string,
  goal: { want: "any" | "cheapest"; mostWork: number },
  control: Control,
): Task<Trial, void> {
  yield;
  const read = spaceFor(raw, system);
  if (!read) return { work: 0, cutShort: false };
  const { space, request } = read;
  const { floorArea } = request.brief;
  const { problem } = space;
  let work = 0;
  let satisfied = false;
  const counted: BoundedProblem = {
    choices: problem.choices,
    families: problem.families,
    work: problem.work,
    range: (genes, variable) => problem.range(genes, variable),
    bound: (genes, fixed, cutoff) => {
      work++;
      return problem.bound(genes, fixed, cutoff);
    },
    evaluate: (genes, cutoff) => {
      work += space.unprovable ? WORK_TO_ANALYSE : (problem.work ?? 1);
      const score = problem.evaluate(genes, cutoff);
      satisfied ||= goal.want === "any" && score.violation === 0;
      return score;
    },
  };
  const limit = {
    get stopped(): boolean {
      return control.stopped || satisfied || work > goal.mostWork;
    },
  };
  const search: Search<{ best?: Candidate; proven: boolean }> = !space.unprovable
    ? exactSearch(counted, limit)
    : goal.want === "any"
      ? fromLargeSizes(counted, limit)
      : optimiseSpace({ ...space, problem: counted }, request.search, limit);
  const { best, proven } = yield* relay(search, () => undefined);
  // As in a run, the recorded checks have the last word.
  const confirmed = best && space.describe(best.genes).log.checks.every(passes);
  return { found: confirmed ? { cost: best.cost, floorArea, proven } : undefined, work, cutShort: !proven };
}
