import type { UnitKind } from "./units";

export interface CheckKind {
  title: string;
  clause: string;
  unit: UnitKind;
  /** A rule of proportion or detailing. Good designs often sit right on these, so they govern only when they fail. */
  rule: boolean;
  /** What is compared, for the calculation sheet, such as "Mu ≤ Mr". */
  statement?: string;
}

export interface Check extends CheckKind {
  member: string;
  demand: number;
  capacity: number;
  utilisation: number;
}

/** Allows for rounding in floating point alone. */
export const FULL = 1 + 1e-9;

/** Stands for the utilisation of something with no capacity, so that results stay finite. */
const HOPELESS = 999;

export function utilisationOf(demand: number, capacity: number): number {
  if (demand <= 0) return 0;
  const ratio = demand / capacity;
  // Written so that NaN fails.
  return capacity > 0 && ratio < HOPELESS ? ratio : HOPELESS;
}

export function passes(check: Check): boolean {
  return check.utilisation <= FULL;
}

export function limitState(title: string, clause: string, unit: UnitKind, statement?: string): CheckKind {
  return { title, clause, unit, statement, rule: false };
}

export function rule(title: string, clause: string, unit: UnitKind, statement?: string): CheckKind {
  return { title, clause, unit, statement, rule: true };
}

export const METHOD_RANGE = "range of the method";

/** Such a check says whether the analysis applies, and nothing of the structure. */
export function limitsMethod({ title }: Pick<CheckKind, "title">): boolean {
  return title.startsWith(METHOD_RANGE);
}

export function checkName({ member, title }: Check): string {
  return `${member}: ${title}`;
}

/** The worst failure or, where all pass, the most used strength or deflection limit. */
export function governingCheck(checks: Check[]): Check {
  const failures = checks.filter((check) => !passes(check));
  const candidates = failures.length > 0 ? failures : checks.filter((check) => !check.rule);
  return candidates.reduce((worst, check) => (check.utilisation > worst.utilisation ? check : worst));
}
