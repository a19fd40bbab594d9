/** The main job of any study: the cheapest design of each system, ranked. */
import { type BillLine, type Totals, totalsOf } from "../costing/bill";
import { passes } from "../mechanics/check";
import { sum } from "../mechanics/steps";
import type { Search, SearchStep } from "../search/problem";
import { type Control, finish, inTurns, type Progress, relay, type Task } from "../search/task";
import { type Alternatives, findAlternatives, gridCount } from "./alternatives";
import { type Detail, type Request, spacesOf } from "./catalogue";
import { scoreOf } from "./objective";
import { nearestDesign, optimiseSpace, type Optimum } from "./optimise";
import { wholeBill } from "./pricing";
import type { Remedy } from "./remedy";
import type { Design, DesignSpace } from "./study";
import type { Found } from "./trials";

export interface SystemResult<OwnDetail = Detail> {
  space: DesignSpace<OwnDetail>;
  feasible: boolean;
  optimum: Optimum;
  milliseconds: number;
  combinations: number;
  design: Design<OwnDetail>;
  bill: BillLine[];
  totals: Totals;
  /** What the search minimised: the cost, the carbon, or a blend. */
  score: number;
  alternatives?: Alternatives;
  /** The optimum with no pins or entries, where there are some. */
  free?: Found;
  /** Present where nothing is feasible. */
  remedy?: Remedy;
}

export interface StudyResult {
  request: Request;
  /** Feasible first, then by score. */
  results: SystemResult[];
}

/** Beyond this many grids, the tables are made only on request. */
const MOST_AUTOMATIC_GRIDS = 150;

function wantsAlternatives({ alternatives }: Request, space: DesignSpace): boolean {
  if (space.unprovable) return false;
  return alternatives === "yes" || (alternatives === "automatic" && gridCount(space.grids) <= MOST_AUTOMATIC_GRIDS);
}

function meanFraction(steps: (SearchStep | undefined)[]): number {
  return sum(steps, (step) => step?.fraction ?? 0) / steps.length;
}

function fourFigures(value: number): string {
  return value < 1e4 ? value.toPrecision(4) : value.toFixed(0);
}

function searchMessage({ brief, units }: Request, spaces: DesignSpace[], steps: (SearchStep | undefined)[]): string {
  const area = brief.floorArea / units.planArea.size;
  const bests = spaces.flatMap(({ system }, index) => {
    const best = steps[index]?.best;
    return best?.violation === 0 ? [`${system} ${fourFigures(best.cost / area)}`] : [];
  });
  return bests.length === 0 ? "Searching" : `Best so far per ${units.planArea.label}: ${bests.join(", ")}`;
}

export function* runStudy(
  request: Request,
  control: Control,
  search = (space: DesignSpace): Search<Optimum> => optimiseSpace(space, request.search, control),
): Task<StudyResult> {
  const spaces = spacesOf(request);
  const tables = wantsAlternatives(request, spaces[0]);
  const share = tables ? 0.5 : 1;
  const optima = yield* relay(inTurns(spaces.map(search)), (steps): Progress => ({
    message: searchMessage(request, spaces, steps),
    fraction: share * meanFraction(steps),
  }));

  for (const [index, { result }] of optima.entries()) {
    // A short search may have met only floors that the entered columns cannot stand under, which are not designs.
    if (result.best.cost >= Number.MAX_VALUE) result.best = finish(nearestDesign(spaces[index].problem, control, [1]));
  }

  const results = optima.map(({ result: optimum, milliseconds }, index): SystemResult => {
    const space = spaces[index];
    const design = space.describe(optimum.best.genes);
    const bill = wholeBill(space, design, request);
    const totals = totalsOf(bill);
    // The recorded checks have the last word, whatever the search believed.
    const feasible = design.log.checks.every(passes);
    return {
      space,
      feasible,
      optimum,
      milliseconds,
      combinations: space.combinations(),
      design,
      bill,
      totals,
      score: scoreOf(totals, request.objective),
    };
  });

  if (tables) {
    const found = yield* relay(
      inTurns(results.map(({ space, optimum }) => findAlternatives(space, optimum.best.genes, control))),
      (steps): Progress => ({
        message: "Comparing grids and grades",
        fraction: share + (1 - share) * meanFraction(steps),
      }),
    );
    found.forEach(({ result }, index) => (results[index].alternatives = result));
  }
  results.sort((a, b) => Number(b.feasible) - Number(a.feasible) || a.score - b.score);
  return { request, results };
}
