import type { Task } from "./task";

/** One index a variable. */
export type Genes = number[];

export type Families = readonly (readonly number[])[];

export interface Score {
  cost: number;
  /** Zero for a feasible design; otherwise, the greater the further from one. */
  violation: number;
  /** The sum of the squares of its parts, for a quadratic penalty. Where absent, it is taken as one part. */
  squares?: number;
}

/** Stands for a design known only to be infeasible or dearer than a cutoff. */
export const REJECTED: Score = { cost: Infinity, violation: Infinity };

export interface Problem {
  /** How many values each variable has. */
  choices: readonly number[];
  /** Variables that are one size through successive bands, and so seldom gain by moving alone. All are equally long. */
  families?: Families;
  /** The first and last index that a variable may take, given the variables before it. Never empty. */
  range(genes: Genes, variable: number): readonly [number, number];
  /** With a finite cutoff, may return REJECTED for a design that is infeasible or costs more. */
  evaluate(genes: Genes, cutoff: number): Score;
}

export interface BoundedProblem extends Problem {
  /** Of one evaluation, as a multiple of a quick one. Searches that are limited or paused by work count it. */
  readonly work?: number;
  /**
   * No feasible design that shares the first `fixed` genes costs less. Infinity where there is none.
   * Once a bound is above the cutoff, no work is spent on raising it.
   */
  bound(genes: Genes, fixed: number, cutoff?: number): number;
}

export interface Candidate extends Score {
  genes: Genes;
}

export interface HistoryPoint {
  evaluations: number;
  cost: number;
}

export interface SearchResult {
  best: Candidate;
  evaluations: number;
  /** The cost of the best feasible design each time that it fell. */
  history: HistoryPoint[];
  stopped: boolean;
}

export interface SearchStep {
  fraction: number;
  best?: Score;
}

export type Search<Result = SearchResult> = Task<Result, SearchStep>;

/** Costs this close, relatively, are equal: sums in another order differ in their last bits. */
export const TIE = 1e-10;

function differs(a: number, b: number): boolean {
  return a !== b && !(Math.abs(a - b) <= TIE * Math.min(Math.abs(a), Math.abs(b)));
}

/** Less violation first, then less cost, then the lower index of the first variable that differs. */
export function compare(a: Candidate, b: Candidate): number {
  if (differs(a.violation, b.violation)) return a.violation < b.violation ? -1 : 1;
  if (differs(a.cost, b.cost)) return a.cost < b.cost ? -1 : 1;
  const variable = a.genes.findIndex((gene, index) => gene !== b.genes[index]);
  return variable < 0 ? 0 : a.genes[variable] - b.genes[variable];
}

/** The cutoff above which nothing can beat or tie this design. */
export function cutoffFor(rival: Score | undefined): number {
  return rival?.violation === 0 ? rival.cost + 2 * TIE * Math.abs(rival.cost) : Infinity;
}

/** Moves each gene, in order, to the nearest index that it may take. */
export function repair(problem: Problem, genes: Genes): Genes {
  for (let variable = 0; variable < genes.length; variable++) {
    const [first, last] = problem.range(genes, variable);
    genes[variable] = Math.min(Math.max(Math.round(genes[variable]), first), last);
  }
  return genes;
}

/** The same problem, in which a design whose own bound is above the cutoff is rejected without being worked out. */
export function screened(problem: BoundedProblem): Problem {
  return {
    choices: problem.choices,
    families: problem.families,
    range: (genes, variable) => problem.range(genes, variable),
    evaluate: (genes, cutoff) =>
      cutoff < Infinity && problem.bound(genes, genes.length, cutoff) > cutoff
        ? REJECTED
        : problem.evaluate(genes, cutoff),
  };
}
