/** A design that the method of analysis does not cover has not been shown to pass, nor to fail. */
import { limitsMethod, passes } from "../mechanics/check";
import { PLAN } from "../studies/building/planInputs";
import type { SystemResult } from "../studies/run";

/** Only the method's range stands in the way. The nearest design may fail more in straining to get inside it. */
export function beyondMethod({ design, remedy }: SystemResult): boolean {
  const failures = design.log.checks.filter((check) => !passes(check));
  const changes = remedy?.changes ?? [];
  const frameMends = changes.length === 1 && changes[0].name === PLAN.method.name;
  return frameMends || (failures.length > 0 && failures.every(limitsMethod));
}

export const OUTSIDE_METHOD = "Outside the method's range";

/** What goes before each failing check, and before the remedy. */
export function findingLeads(system: string, isBeyond: boolean): { failure: string; remedy: string } {
  return isBeyond
    ? { failure: `${system} is outside the method's range`, remedy: `To design ${system}` }
    : { failure: `${system} FAILS`, remedy: `To make ${system} feasible` };
}
