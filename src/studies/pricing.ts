/** A system's whole cost: its design's quantities, and the estimator's own items. */
import { type BillLine, billOf, ownLines } from "../costing/bill";
import { sum } from "../mechanics/steps";
import type { BoundedProblem } from "../search/problem";
import type { Request } from "./catalogue";
import type { Design, DesignSpace } from "./study";

export type Pricing = Pick<Request, "prices" | "brief">;

export function wholeBill(
  { system }: Pick<DesignSpace, "system">,
  design: Pick<Design, "takeoff" | "grade">,
  { prices, brief }: Pricing,
): BillLine[] {
  return [...billOf(design.takeoff, design.grade, prices), ...ownLines(prices, system, brief.floorArea)];
}

export function ownCost(system: string, { prices, brief }: Pricing): number {
  return sum(ownLines(prices, system, brief.floorArea), ({ cost }) => cost);
}

function raised(problem: BoundedProblem, extra: number): BoundedProblem {
  return {
    choices: problem.choices,
    families: problem.families,
    range: (genes, variable) => problem.range(genes, variable),
    bound: (genes, fixed, cutoff = Infinity) => extra + problem.bound(genes, fixed, cutoff - extra),
    evaluate(genes, cutoff) {
      const score = problem.evaluate(genes, cutoff - extra);
      return { ...score, cost: score.cost + extra };
    },
  };
}

/** Own items change no design, but every score that a search reports must hold them. */
export function withOwnItems<Detail>(space: DesignSpace<Detail>, request: Request): DesignSpace<Detail> {
  const extra = request.objective.weights.cost * ownCost(space.system, request);
  return extra === 0 ? space : { ...space, problem: raised(space.problem, extra) };
}
