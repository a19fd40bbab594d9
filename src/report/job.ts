/** The way in for the pane and the command: from cells to everything that they show and write. */
import type { Control, Task } from "../search/task";
import { readRequest } from "../studies/catalogue";
import { followUp } from "../studies/followUp";
import type { RawInputs } from "../inputs/cells";
import { runStudy } from "../studies/run";
import type { AnalysisOutcome } from "./analyses/analysis";
import { asPart, chooseAnalyses, runAnalyses } from "./analyses/run";
import { billSheet } from "./bill/billSheet";
import { calculationSheets } from "./calculation/calculationSheet";
import { comparisonSheet } from "./comparisonSheet";
import { assumptionsSheet, checksSheet, schedulesSheet } from "./detailSheets";
import { drawingsSheet } from "./drawing/sheet";
import { prohibitions } from "./figures";
import { studyJson } from "./json";
import type { Outcome } from "./outcome";
import { pinsIn } from "./pins";
import { alternativesSheet, searchSheet } from "./searchSheets";
import { studySummary } from "./summary";

export interface Job {
  inputs: RawInputs;
  /** yyyy-mm-dd, for the sheets. */
  date: string;
  /** The ids of the analyses to run after the main job. */
  analyses?: string[];
}

const BEFORE_CALCULATIONS = [comparisonSheet, billSheet, alternativesSheet, schedulesSheet, checksSheet];
const AFTER_CALCULATIONS = [searchSheet, assumptionsSheet];

/** How many calculation sheets each choice keeps, from the first of the ranking on. */
const CALCULATIONS_KEPT = { all: Infinity, winner: 1, none: 0 };

/** Throws InputError on bad input. */
export function* runJob({ inputs, date, analyses = [] }: Job, control: Control): Task<Outcome> {
  const request = readRequest(inputs);
  const occasion = { request, date, inputs, pins: pinsIn(inputs) };
  const chosen = chooseAnalyses(analyses, occasion);
  const study = yield* asPart(runStudy(request, control), 0, chosen.length + 1);
  yield* followUp(study, inputs, control);
  const summary = studySummary(study);
  const calculations = calculationSheets(study, occasion);
  const kept = CALCULATIONS_KEPT[request.calculations ?? "all"];
  const written = [
    ...BEFORE_CALCULATIONS.map((sheet) => sheet(study, occasion, inputs)),
    ...calculations.slice(0, kept),
    ...AFTER_CALCULATIONS.map((sheet) => sheet(study, occasion)),
    drawingsSheet(summary.drawings, occasion, study.results.flatMap(prohibitions)),
  ];
  const sheets = written.flatMap((sheet) => sheet ?? []);
  const further = yield* runAnalyses(chosen, occasion, control);
  return {
    feasible: study.results[0].feasible,
    report: { sheets: [...sheets, ...further.flatMap((outcome) => outcome.sheets)] },
    heldBack: calculations.slice(kept),
    summary,
    analyses: further.map((outcome) => outcome.summary),
    json: { ...studyJson(study), ...Object.fromEntries(further.map(({ field, json }) => [field, json])) },
  };
}

/** One analysis without the main job. Throws InputError on bad input. */
export function* runAnalysis({ inputs, date }: Job, id: string, control: Control): Task<AnalysisOutcome> {
  const context = { request: readRequest(inputs), date, inputs, pins: pinsIn(inputs) };
  const [analysis] = chooseAnalyses([id], context);
  return yield* analysis.run(context, control);
}
