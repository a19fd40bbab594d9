/** Depth-first branch and bound, trying the child with the lowest bound first. */
import {
  type BoundedProblem,
  type Candidate,
  compare,
  cutoffFor,
  type Genes,
  type HistoryPoint,
  type Problem,
  type Search,
} from "./problem";
import type { Control } from "./task";

export interface ExactResult {
  /** Absent where no feasible design was found. */
  best?: Candidate;
  evaluations: number;
  history: HistoryPoint[];
  /** Whether the whole space was covered, so that `best` is the cheapest or nothing is feasible. */
  proven: boolean;
  /** No feasible design costs less. */
  bound: number;
}

const EVALUATIONS_A_STEP = 100;

class BranchAndBound {
  evaluations = 0;
  readonly history: HistoryPoint[] = [];
  /** The lowest bound of the branches that a Stop left unexplored. */
  unexplored = Infinity;
  private readonly genes: Genes;
  private fraction = 0;

  constructor(
    private readonly problem: BoundedProblem,
    private readonly control: Control,
    public best: Candidate | undefined,
  ) {
    this.genes = problem.choices.map(() => 0);
  }

  /** The largest finite cutoff still lets the evaluator give up at a design's first failure. */
  private get cutoff(): number {
    return Math.min(cutoffFor(this.best), Number.MAX_VALUE);
  }

  *explore(variable: number, parentBound: number, share: number): Search<void> {
    const { problem, genes } = this;
    const [first, last] = problem.range(genes, variable);
    const children: { gene: number; bound: number }[] = [];
    for (let gene = first; gene <= last; gene++) {
      genes[variable] = gene;
      const bound = Math.max(parentBound, problem.bound(genes, variable + 1, this.cutoff));
      if (bound <= this.cutoff) children.push({ gene, bound });
    }
    children.sort((a, b) => a.bound - b.bound);

    const end = this.fraction + share;
    for (const { gene, bound } of children) {
      if (bound > this.cutoff) break;
      if (this.control.stopped) {
        this.unexplored = Math.min(this.unexplored, bound);
        break;
      }
      genes[variable] = gene;
      if (variable + 1 < genes.length) {
        yield* this.explore(variable + 1, bound, share / children.length);
      } else {
        this.tryDesign();
        if (this.evaluations % Math.ceil(EVALUATIONS_A_STEP / (problem.work ?? 1)) === 0)
          yield { fraction: this.fraction, best: this.best };
      }
    }
    this.fraction = end;
  }

  private tryDesign(): void {
    const { cost, violation } = this.problem.evaluate(this.genes, this.cutoff);
    this.evaluations++;
    if (violation > 0) return;
    const candidate = { genes: [...this.genes], cost, violation };
    if (this.best && compare(candidate, this.best) >= 0) return;
    this.best = candidate;
    this.history.push({ evaluations: this.evaluations, cost });
  }
}

/** A feasible `known` design speeds the proof and is returned unless something beats it. */
export function* exactSearch(problem: BoundedProblem, control: Control, known?: Candidate): Search<ExactResult> {
  const search = new BranchAndBound(problem, control, known?.violation === 0 ? known : undefined);
  yield* search.explore(0, 0, 1);
  const { best, evaluations, history, unexplored } = search;
  return {
    best,
    evaluations,
    history,
    proven: unexplored === Infinity,
    bound: Math.min(unexplored, best?.cost ?? Infinity),
  };
}

/** Calls `visit` with every way of setting the first `depth` variables. The array is reused. */
export function forEachDesign(
  problem: Pick<Problem, "choices" | "range">,
  visit: (genes: Genes) => void,
  depth = problem.choices.length,
): void {
  const genes = problem.choices.map(() => 0);
  const descend = (variable: number): void => {
    if (variable === depth) return visit(genes);
    const [first, last] = problem.range(genes, variable);
    for (let gene = first; gene <= last; gene++) {
      genes[variable] = gene;
      descend(variable + 1);
    }
  };
  descend(0);
}

/** The part of a problem in which some variables keep one index. */
export function restrict(problem: BoundedProblem, held: ReadonlyMap<number, number>): BoundedProblem {
  return {
    choices: problem.choices,
    range(genes, variable) {
      const gene = held.get(variable);
      return gene === undefined ? problem.range(genes, variable) : [gene, gene];
    },
    evaluate: (genes, cutoff) => problem.evaluate(genes, cutoff),
    bound: (genes, fixed, cutoff) => problem.bound(genes, fixed, cutoff),
  };
}
