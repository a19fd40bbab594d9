import type { StudyResult, SystemResult } from "../studies/run";
import { costChart, gradeChart } from "./charts";
import { studyDrawings } from "./drawing/sheet";
import {
  allWarnings,
  governingText,
  headline,
  optimiserText,
  permitted,
  proofText,
  unitCarbon,
  unitCost,
  verdict,
} from "./figures";
import { failureLines, PREMIUM_LABEL, premiumText, remedyText } from "./findings";
import { gridTable } from "./gridTables";
import { beyondMethod } from "./methodRange";
import type { RankedDesign, Summary } from "./outcome";
import { PRESENTERS } from "./presenters";
import { spanChart } from "./spanChart";
import { money } from "./wording";

function ranked(result: SystemResult, study: StudyResult): RankedDesign {
  const { request } = study;
  const facts = [
    {
      label: "Embodied carbon",
      value: `${unitCarbon(result.totals.carbon, request)}, ${money(result.totals.carbon / 1000, request.units.bulkMass.label === "t" ? "t" : "tonnes")} in all`,
    },
    { label: PREMIUM_LABEL, value: premiumText(result, request) },
    ...PRESENTERS[request.kind].facts(result, request),
    { label: "Governing check", value: governingText(result) },
    { label: "Optimiser", value: optimiserText(result, request) },
  ];
  return {
    system: result.space.system,
    title: result.space.title,
    feasible: result.feasible,
    notPermitted: !permitted(result),
    beyondMethod: beyondMethod(result),
    unitCost: unitCost(result.totals.cost, request),
    totalCost: money(result.totals.cost, request.currency),
    verdict: verdict(result, study),
    proven: result.optimum.proven,
    proof: proofText(result, request),
    failures: failureLines(result, request),
    remedy: remedyText(result, request) ?? undefined,
    asCells: result.space.asCells?.(result.design),
    facts: facts.flatMap(({ label, value }) => (value === null ? [] : [{ label, value }])),
  };
}

export function studySummary(study: StudyResult): Summary {
  return {
    headline: headline(study),
    warnings: allWarnings(study),
    notes: study.request.notes,
    clearDesign: study.results.find(({ space }) => space.cleared)?.space.cleared,
    ranking: study.results.map((result) => ranked(result, study)),
    charts: [costChart(study, "byMaterial"), spanChart(study) ?? [], gradeChart(study) ?? []].flat(),
    drawings: studyDrawings(study),
    grids: study.results.flatMap((result) => gridTable(result, study.request) ?? []),
  };
}
