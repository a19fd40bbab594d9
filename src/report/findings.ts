/** Failing checks, the price of the user's own choices, and the way out, worded once for sheet, pane and terminal. */
import { type Check, checkName, limitsMethod, passes } from "../mechanics/check";
import type { Request } from "../studies/catalogue";
import type { StudyResult, SystemResult } from "../studies/run";
import { scoreLabel, unitScore, utilisationText } from "./figures";
import { beyondMethod, findingLeads, OUTSIDE_METHOD } from "./methodRange";
import type { SheetBuilder } from "./sheetBuilder";
import { capitalised, money, percent, withUnit } from "./wording";

const MOST_FAILURES_SHOWN = 8;
/** Sums in another order differ by less. */
const SAME_COST = 1e-9;

/** The worst first. */
function failuresOf({ design }: SystemResult): Check[] {
  return design.log.checks.filter((check) => !passes(check)).sort((a, b) => b.utilisation - a.utilisation);
}

export function failureLines(result: SystemResult, { units }: Request): string[] {
  const failures = failuresOf(result).filter((check) => !beyondMethod(result) || limitsMethod(check));
  // Where there are too many, the worst of each kind says more than many of one kind.
  const worstOfKind = failures.filter((check) => check === failures.find(({ title }) => title === check.title));
  const shown = failures.length > MOST_FAILURES_SHOWN ? worstOfKind.slice(0, MOST_FAILURES_SHOWN) : failures;
  const lines = shown.map((check) => {
    const [demand, capacity] = [check.demand, check.capacity].map((value) => withUnit(value, units[check.unit]));
    return `${checkName(check)}, ${demand} against ${capacity} (${utilisationText(check)})`;
  });
  const more = failures.length - lines.length;
  return more > 0 ? [...lines, `${more} more, on the Checks sheet`] : lines;
}

/** Null where nothing is pinned or entered. A failing design's cost is no price to compare. */
export function premiumText(result: SystemResult, request: Request): string | null {
  const { free, feasible, score } = result;
  if (!free) return null;
  const optimum = `${unitScore(free.cost, request)}${free.proven ? "" : ", not proven"}`;
  if (!feasible) return `${beyondMethod(result) ? OUTSIDE_METHOD : "Fails"}. The free optimum is ${optimum}`;
  const extra = score - free.cost;
  if (Math.abs(extra) <= SAME_COST * free.cost) return `Nothing over ${optimum}`;
  const amount = `${money(Math.abs(extra), request.objective.unit)} (${percent(Math.abs(extra) / free.cost)})`;
  return `${amount} ${extra > 0 ? "over" : "under"} ${optimum}`;
}

export const PREMIUM_LABEL = "Against the free optimum";

export function remedyText({ feasible, remedy, optimum }: SystemResult, request: Request): string | null {
  if (feasible) return null;
  if (!remedy) return optimum.stopped ? "Let the search run to its end." : null;
  const { changes, found, tried, cutShort } = remedy;
  if (!found) {
    const limit = cutShort ? " Some trials were cut short, so one may still exist." : "";
    return `No change was found that makes it feasible. Tried, alone and together: ${tried.join(", ")}.${limit}`;
  }
  const cost = money(found.cost / (found.floorArea / request.units.planArea.size), scoreLabel(request));
  const advice = capitalised(changes.map(({ text }) => text).join(" and "));
  return `${advice}. Tried: every check then passes, at ${cost}${found.proven ? "" : " or less"}.`;
}

export function writeFindings(sheet: SheetBuilder, { request, results }: StudyResult): void {
  for (const result of results.filter(({ feasible }) => !feasible)) {
    const isBeyond = beyondMethod(result);
    const leads = findingLeads(result.space.system, isBeyond);
    for (const line of failureLines(result, request))
      sheet.line(`${leads.failure}: ${line}`, isBeyond ? "warning" : "failed");
    const remedy = remedyText(result, request);
    if (remedy) sheet.line(`${leads.remedy}: ${remedy}`, "warning");
  }
}

export function findingsJson(result: SystemResult): object {
  const { free, remedy, feasible, score } = result;
  return {
    failures: failuresOf(result).map(checkName),
    freeOptimum: free && { total: free.cost, proven: free.proven, extra: feasible ? score - free.cost : null },
    remedy: remedy && {
      found: remedy.found !== undefined,
      changes: remedy.changes.map(({ name, rows, text }) => ({ name, rows, text })),
      total: remedy.found?.cost ?? null,
      proven: remedy.found?.proven ?? false,
      tried: remedy.tried,
      cutShort: remedy.cutShort,
    },
  };
}
