/** After a run: what the user's own choices cost, and how to make a failing system feasible. */
import { passes } from "../mechanics/check";
import { type Control, type Progress, relay, type Task } from "../search/task";
import type { RawInputs } from "../inputs/cells";
import { isBlank } from "../inputs/readCell";
import { setText, withChanges } from "./levers";
import { findRemedy } from "./remedy";
import type { StudyResult } from "./run";
import { SEARCH } from "./searchInputs";
import { trial } from "./trials";

const FREE_SEARCH = { want: "cheapest", mostWork: 300_000 } as const;

/** Fills in each result's `free` and `remedy`. It does nothing for a free run in which every system is feasible. */
export function* followUp({ request, results }: StudyResult, raw: RawInputs, control: Control): Task<void> {
  for (const [index, result] of results.entries()) {
    const { space, design, optimum } = result;
    const progress = (message: string) => (): Progress => ({ message, fraction: (index + 0.5) / results.length });
    const held = (space.heldBy ?? []).filter((name) => !raw[name]?.rows.flat().every(isBlank) && name in raw);
    if (held.length > 0 && !control.stopped) {
      const freed = withChanges(
        raw,
        held.map((name) => ({ name, rows: [[null]] })),
      );
      const search = trial(freed, space.system, FREE_SEARCH, control);
      result.free = (yield* relay(search, progress(`${space.system}: finding the free optimum`))).found;
    }
    if (result.feasible || optimum.stopped || !space.levers) continue;
    const tiers = space.levers(design.log.checks.filter((check) => !passes(check)));
    if (!request.search.prove && !optimum.proven && !space.unprovable)
      tiers.unshift([{ changes: [setText(SEARCH.prove, "yes")], nested: true }]);
    const search = findRemedy(raw, space.system, tiers, control);
    result.remedy = yield* relay(search, progress(`${space.system} fails: trying changes of input`));
  }
}
