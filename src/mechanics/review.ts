import { type Check, type CheckKind, FULL, utilisationOf } from "./check";
import type { SymbolValues } from "./symbols";

/** In the order of a hand calculation. */
export const CHAPTERS = ["Loads", "Analysis", "Slab", "Punching", "Beams", "Columns", "Joints", "Footings"] as const;
export type Chapter = (typeof CHAPTERS)[number];

export interface Step {
  label: string;
  /** Such as "z = min(d - a/2, 0.95*d)". */
  formula: string;
  /** Of every symbol in the formula, its result included. */
  values: SymbolValues;
  source: string;
}

export type LogEntry = { step: Step } | { check: Check } | { note: string };

export interface Passage {
  chapter: Chapter;
  member: string;
  entries: LogEntry[];
}

/** The record of a calculation. Callers write `log?.step(…)`, which costs a search nothing: it has no log. */
export class Log {
  readonly passages: Passage[] = [];
  readonly checks: Check[] = [];
  private current: Passage = { chapter: "Loads", member: "", entries: [] };
  private prefix = "";

  /** What follows belongs to this member. */
  open(chapter: Chapter, member: string): void {
    this.current = { chapter, member: this.prefix + member, entries: [] };
    this.passages.push(this.current);
  }

  /** The members that the work opens have this before their names. */
  under<Result>(prefix: string, work: () => Result): Result {
    this.prefix = prefix;
    const result = work();
    this.prefix = "";
    return result;
  }

  step(label: string, formula: string, values: SymbolValues, source: string): void {
    this.current.entries.push({ step: { label, formula, values, source } });
  }

  note(note: string): void {
    this.current.entries.push({ note });
  }

  check(kind: CheckKind, demand: number, capacity: number): void {
    const utilisation = utilisationOf(demand, capacity);
    const check = { ...kind, member: this.current.member, demand, capacity, utilisation };
    this.current.entries.push({ check });
    this.checks.push(check);
  }
}

/** Collects the checks of a design: in a search only how far they fail, with a log every step. */
export class Review {
  /** The sum of the amounts by which utilisations exceed 1. Zero for a feasible design. */
  violation = 0;
  /** The sum of their squares. */
  squares = 0;

  constructor(
    readonly log?: Log,
    /** Only a feasible design is of use, so work may end at the first failure. */
    private readonly hurried = false,
  ) {}

  check(kind: CheckKind, demand: number, capacity: number): void {
    const utilisation = utilisationOf(demand, capacity);
    if (utilisation > FULL) {
      this.violation += utilisation - 1;
      this.squares += (utilisation - 1) ** 2;
    }
    this.log?.check(kind, demand, capacity);
  }

  get abandoned(): boolean {
    return this.hurried && this.violation > 0;
  }
}

/** How far some checks fail. Where `hurried`, only whether they do. */
export function violationOf(check: (review: Review) => void, hurried = false): number {
  const review = new Review(undefined, hurried);
  check(review);
  return review.violation;
}

/** Keeps only the greatest utilisation, to find which case governs. */
export class Gauge extends Review {
  worst = 0;

  override check(_kind: CheckKind, demand: number, capacity: number): void {
    this.worst = Math.max(this.worst, utilisationOf(demand, capacity));
  }
}
