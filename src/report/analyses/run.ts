import { type Control, type Progress, relay, type Task } from "../../search/task";
import { InputError } from "../../inputs/inputError";
import { ANALYSES } from ".";
import type { Analysis, AnalysisContext, AnalysisOutcome } from "./analysis";
import { appliesTo } from "./offers";

/** Throws InputError for one that cannot run, so that the fault is met before any search. */
export function chooseAnalyses(ids: string[], context: AnalysisContext): Analysis[] {
  const unknown = ids.find((id) => !ANALYSES.some((analysis) => analysis.id === id));
  if (unknown !== undefined) throw new Error(`There is no analysis "${unknown}".`);
  const chosen = ANALYSES.filter(({ id }) => ids.includes(id));
  for (const analysis of chosen) {
    const { kind } = context.request;
    if (!appliesTo(analysis, kind))
      throw new InputError([{ name: "", message: `"${analysis.label}" does not apply to a ${kind} study.` }]);
    analysis.check?.(context);
  }
  return chosen;
}

/** One of several tasks that share a progress bar equally. */
export function asPart<Result>(task: Task<Result>, index: number, count: number): Task<Result> {
  return relay(task, (step): Progress => ({ ...step, fraction: (index + step.fraction) / count }));
}

/** After the main job, which takes the first part of the progress bar. */
export function* runAnalyses(
  analyses: Analysis[],
  context: AnalysisContext,
  control: Control,
): Task<(AnalysisOutcome & Pick<Analysis, "field">)[]> {
  const outcomes = [];
  for (const [index, analysis] of analyses.entries()) {
    const outcome = yield* asPart(analysis.run(context, control), index + 1, analyses.length + 1);
    outcomes.push({ ...outcome, field: analysis.field });
  }
  return outcomes;
}
