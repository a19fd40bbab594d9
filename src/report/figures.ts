/** Figures and sentences that several sheets, the pane and the terminal share. */
import { type Check, checkName, governingCheck, passes } from "../mechanics/check";
import type { Request } from "../studies/catalogue";
import { CARBON_UNIT } from "../studies/objective";
import type { StudyResult, SystemResult } from "../studies/run";
import { beyondMethod, OUTSIDE_METHOD } from "./methodRange";
import { capitalised, fixed, largeCount, money, moneyDecimals, percent } from "./wording";

export function perArea(amount: number, { brief, units }: Request): number {
  return amount / (brief.floorArea / units.planArea.size);
}

/** Such as "USD/m²". */
export function perAreaLabel({ currency, units }: Request, unit = currency): string {
  return unit === "" ? `per ${units.planArea.label}` : `${unit}/${units.planArea.label}`;
}

export function unitCarbon(carbon: number, request: Request): string {
  return money(perArea(carbon, request), perAreaLabel(request, CARBON_UNIT));
}

/** The unit per area of what the search minimised, and its name where that is a blend. */
export function scoreLabel(request: Request): string {
  const { unit, name } = request.objective;
  return `${perAreaLabel(request, unit)}${name === "cost with carbon price" ? " with carbon priced" : ""}`;
}

export function unitScore(score: number, request: Request): string {
  return money(perArea(score, request), scoreLabel(request));
}

export function unitCost(cost: number, request: Request): string {
  return money(perArea(cost, request), perAreaLabel(request));
}

export function systemName({ space }: Pick<SystemResult, "space">): string {
  return `${space.title} (${space.system})`;
}

/** One system and no grid: there is nothing to rank it against. */
export function standsAlone(results: SystemResult[]): boolean {
  return results.length === 1 && !results[0].space.grids;
}

/** A failure never rounds to 100 %. */
export function utilisationText(check: Check): string {
  const shown = 100 * check.utilisation;
  return `${fixed(passes(check) ? shown : Math.max(shown, 100.1), 1)} %`;
}

export function governingText({ design }: SystemResult): string {
  const check = governingCheck(design.log.checks);
  return `${checkName(check)}, ${utilisationText(check)}`;
}

/** A warning that the code does not allow this kind of structure, or its analysis, whatever its checks say. */
export function prohibits(warning: string): boolean {
  return warning.startsWith("Not permitted");
}

export function prohibitions({ design }: SystemResult): string[] {
  return design.warnings.filter(prohibits);
}

export function permitted(result: SystemResult): boolean {
  return prohibitions(result).length === 0;
}

/** A smaller share is within what any estimate can tell. */
export const CLOSE_LEAD = 0.02;
export const TOO_CLOSE = "Too close to call";

export function isTooClose([first, second]: SystemResult[]): boolean {
  return second !== undefined && second.feasible && second.score < (1 + CLOSE_LEAD) * first.score;
}

export function winningWord({ objective }: Request): string {
  return objective.name === "cost" ? "Cheapest" : "Best";
}

export function verdict(result: SystemResult, { request, results }: StudyResult): string {
  if (!result.feasible) return beyondMethod(result) ? OUTSIDE_METHOD : "Fails";
  if (!permitted(result)) return "Not permitted";
  if (standsAlone(results)) return "Passes every check";
  if (result !== results[0]) return `+${percent(result.score / results[0].score - 1)}`;
  return isTooClose(results) ? TOO_CLOSE : winningWord(request);
}

function marginText({ request, results: [first, second] }: StudyResult): string {
  const { unit, name } = request.objective;
  const extra = second.score - first.score;
  const amount = `${fixed(extra, moneyDecimals(first.score))} ${unit}`.trim();
  const margin = extra > 0 ? `${percent(extra / first.score)} (${amount}) more` : "the same";
  return `${systemName(second)} ${name === "carbon" ? "embodies" : "costs"} ${margin}${name === "cost with carbon price" ? " with carbon priced" : ""}.`;
}

export function headline({ request, results }: StudyResult): string {
  const [first, second] = results;
  const ownDesign = !second && first.space.cleared !== undefined && !first.optimum.stopped;
  if (!first.feasible && results.some(beyondMethod)) {
    const subject = standsAlone(results) ? "this structure" : results.filter(beyondMethod).map(systemName).join(", ");
    return `Not designed: the method of analysis does not cover ${subject}. That is a limit of the method, not a failure of the structure. Do not build from these results.`;
  }
  if (ownDesign && !first.feasible) return `Your design fails: ${systemName(first)}. Do not build it.`;
  if (!first.feasible) {
    const opening = results.every(({ optimum }) => optimum.proven)
      ? "No feasible design exists"
      : "No feasible design was found";
    if (standsAlone(results)) return `${opening}. The design shown is the nearest, and fails: do not build it.`;
    return `${opening}. The designs shown are the nearest, and fail: do not build them.`;
  }
  const { name, best } = request.objective;
  const carbon = name === "cost" ? "" : `${unitCarbon(first.totals.carbon, request)}, at `;
  const cost = `${carbon}${unitCost(first.totals.cost, request)}, ${money(first.totals.cost, request.currency)} in all`;
  if (!permitted(first))
    return `Not permitted by the code: do not build it. For comparison only: ${systemName(first)}, ${cost}.`;
  if (ownDesign) return `Your design passes every check: ${systemName(first)}, ${cost}.`;
  const stopped = results.some(({ optimum }) => optimum.stopped);
  if (standsAlone(results)) {
    const { title, unprovable } = first.space;
    const subject = unprovable ? `${title}, the ${best} found` : `${title} at its ${best}`;
    return stopped ? `The search was stopped. ${subject} so far: ${cost}.` : `${subject}: ${cost}.`;
  }
  const opening = stopped ? `The search was stopped. ${capitalised(best)} so far` : capitalised(best);
  if (isTooClose(results)) {
    const lead = stopped ? `The search was stopped. ${TOO_CLOSE} so far` : TOO_CLOSE;
    return `${lead}: ${systemName(first)} leads at ${cost}. ${marginText({ request, results })}`;
  }
  if (!second) return `${opening}: ${systemName(first)}, ${cost}.`;
  if (!second.feasible) return `${opening}: ${systemName(first)}, ${cost}. No other system gave a feasible design.`;
  return `${opening}: ${systemName(first)}, ${cost}. ${marginText({ request, results })}`;
}

export function proofText(result: SystemResult, request: Request): string {
  const { optimum, feasible, combinations } = result;
  const among = `${largeCount(combinations)} ${combinations === 1 ? "combination" : "combinations"}`;
  const none = `Proven: none of ${among} ${beyondMethod(result) ? "passes within the method's range" : "is feasible"}`;
  if (optimum.proven) return feasible ? `Proven ${request.objective.best} of ${among}` : none;
  const reason = optimum.stopped ? "Stopped, not proven" : "Not proven";
  const { bound = 0 } = optimum;
  return bound > 0 && bound < Infinity
    ? `${reason}. No design ${request.objective.name === "carbon" ? "embodies" : "costs"} less than ${unitScore(bound, request)}`
    : reason;
}

/** How far the optimiser's own answer was from the proven one. */
export function optimiserText({ optimum, feasible }: SystemResult, { search, objective }: Request): string | null {
  const { beforeProof, best, proven } = optimum;
  if (!beforeProof || !proven || !feasible) return null;
  const subject = `${capitalised(search.method)} search`;
  if (beforeProof.violation > 0) return `${subject} found nothing feasible`;
  const gap = beforeProof.cost / best.cost - 1;
  const [measure, worse] = objective.name === "carbon" ? ["carbon", "higher"] : ["cost", "dearer"];
  return gap < 1e-9 ? `${subject} found the same ${measure}` : `${subject} was ${percent(gap)} ${worse}`;
}

export function allWarnings({ request, results }: StudyResult): string[] {
  const own = results.flatMap(({ space, design }) =>
    design.warnings.map((warning) => (standsAlone(results) ? warning : `${space.system}: ${warning}`)),
  );
  return [...request.warnings, ...own];
}
