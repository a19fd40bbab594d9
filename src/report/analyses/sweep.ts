import { checkName, governingCheck } from "../../mechanics/check";
import { runSweep, type SweepPoint } from "../../studies/analyses/sweep";
import { readSweep, type SweepPlan } from "../../studies/analyses/sweepPlan";
import type { Request } from "../../studies/catalogue";
import { CARBON_UNIT } from "../../studies/objective";
import type { SystemResult } from "../../studies/run";
import { closeUp, scoreLook, systemColours } from "../charts";
import {
  allWarnings,
  governingText,
  isTooClose,
  perArea,
  perAreaLabel,
  permitted,
  prohibitions,
  scoreLabel,
  systemName,
  unitScore,
} from "../figures";
import { unitLabel } from "../inputSheets";
import { type Occasion, writeMasthead } from "../masthead";
import { beyondMethod, OUTSIDE_METHOD } from "../methodRange";
import type { Chart, Sheet } from "../model";
import { PRESENTERS } from "../presenters";
import { SheetBuilder, type Table } from "../sheetBuilder";
import { labelled, money, moneyFormat } from "../wording";
import type { Analysis, AnalysisSummary } from "./analysis";
import { OFFERS } from "./offers";
import { scoreIn, winnerOf } from "./reruns";

const TITLE = "Sweep";

function namesOf({ targets }: SweepPlan): string {
  return targets.map(({ input }) => input.name).join(", ");
}

function unitOf({ targets, mode }: SweepPlan, { units, currency }: Request): string {
  if (mode === "multiply") return "";
  const [{ input, spec }] = targets;
  const isPrice = spec.per && input.name.startsWith("Price_");
  return `${isPrice ? currency : ""} ${unitLabel(spec, units)}`.trim();
}

function valueLabel(plan: SweepPlan, request: Request): string {
  return labelled(plan.mode === "set" ? "Value" : "Factor", unitOf(plan, request));
}

/** In one order at every value, whichever wins. */
function systemsOf(points: SweepPoint[]): SystemResult[] {
  return [...(points[0]?.study.results ?? [])].sort((a, b) => a.space.system.localeCompare(b.space.system));
}

function designText(result: SystemResult, request: Request): string {
  if (beyondMethod(result)) return `${OUTSIDE_METHOD}. ${governingText(result)}.`;
  if (!result.feasible) {
    const opening = result.optimum.proven ? "No design passes" : "No passing design was found";
    return `${opening}. ${result.space.outOfRange?.(result.optimum.best.genes) ?? `The nearest fails: ${governingText(result)}.`}`;
  }
  const facts = PRESENTERS[request.kind].facts(result, request).filter(({ value }) => value !== null);
  return [...prohibitions(result), ...facts.map(({ label, value }) => `${label}: ${value}.`)].join(" ");
}

function systemTable(system: SystemResult, points: SweepPoint[], plan: SweepPlan, base: Request): Table {
  const { cost, carbon } = system.totals;
  const rows = points.flatMap(({ value, study: { request, results } }) =>
    results
      .filter(({ space }) => space.system === system.space.system)
      .map((result) => {
        const { totals, feasible, optimum } = result;
        const figures = [totals.cost, perArea(totals.cost, request), perArea(totals.carbon, request)];
        const spent = plan.optimiser ? [optimum.evaluations] : [];
        return [
          value,
          ...figures.map((figure) => (feasible ? figure : "–")),
          ...spent,
          null,
          designText(result, request),
        ];
      }),
  );
  const columns = [
    { label: valueLabel(plan, base), format: "General" },
    { label: labelled("Total cost", base.currency), format: moneyFormat(cost) },
    { label: labelled("Cost", perAreaLabel(base)), format: moneyFormat(perArea(cost, base)) },
    { label: labelled("Carbon", perAreaLabel(base, CARBON_UNIT)), format: moneyFormat(perArea(carbon, base)) },
    ...(plan.optimiser ? [{ label: "Designs evaluated", format: "#,##0" }] : []),
    // Parts the figures from the text.
    { label: "" },
    { label: "Design" },
  ];
  return { title: systemName(system), columns, rows };
}

function hasGap(values: (number | null)[]): boolean {
  const drawn = values.flatMap((value, index) => (value === null ? [] : [index]));
  return drawn.some((index, order) => index !== drawn[0] + order);
}

function chartsOf(points: SweepPoint[], plan: SweepPlan, request: Request): Chart[] {
  const scores = ({ space }: SystemResult): (number | null)[] =>
    points.map(({ study }) => scoreIn(study, space.system));
  const systems = systemsOf(points).filter((system) => scores(system).some((score) => score !== null));
  if (systems.length === 0) return [];
  const series = systems.map((system) => ({ name: system.space.system, values: scores(system) }));
  // Scatter lines would bridge a value at which a system fails.
  const kind = series.some(({ values }) => hasGap(values)) ? "lines" : "scatterLines";
  const look = { kind, title: `Sweep of ${namesOf(plan)}`, xTitle: valueLabel(plan, request) } as const;
  const { study } = points.find((point) => winnerOf(point.study)) ?? points[0];
  return [
    closeUp({
      ...scoreLook(study, look, systemColours(systems)),
      categories: points.map(({ value }) => value),
      series,
    }),
  ];
}

function verdict(points: SweepPoint[], plan: SweepPlan, request: Request): string {
  const at = ({ value }: SweepPoint): string => `${value} ${unitOf(plan, request)}`.trim();
  const reading = (point: SweepPoint): string =>
    `${unitScore(point.study.results[0].score, point.study.request)} at ${at(point)}`;
  const passing = points.filter(({ study }) => winnerOf(study));
  const failing = points.filter(({ study }) => !winnerOf(study));
  const ends = passing.filter((_, index) => index === 0 || index === passing.length - 1);
  const sentences = [`${namesOf(plan)} ${plan.mode === "set" ? "set to" : "multiplied by"} each value.`];
  if (ends.length > 0) sentences.push(`The best design comes to ${ends.map(reading).join(" and ")}.`);
  const close = passing.filter(({ study }) => isTooClose(study.results));
  if (close.length > 0) sentences.push(`The winner is too close to call at ${close.map(at).join(", ")}.`);
  if (plan.allByFrame) sentences.push("Some values need the frame method, so it was used for all.");
  if (failing.length > 0) sentences.push(`No feasible design at ${failing.map(at).join(", ")}.`);
  const barred = points.filter(({ study }) => !study.results.every(permitted));
  if (barred.length > 0) sentences.push(`Not permitted by the code at ${barred.map(at).join(", ")}.`);
  return sentences.join(" ");
}

function proofSentence(points: SweepPoint[], { optimiser }: SweepPlan, { objective }: Request): string {
  if (optimiser) return `Each figure is what the ${optimiser} search found alone. It is not proven.`;
  return points.every(({ study }) => study.results.every(({ optimum }) => optimum.proven))
    ? `Each figure is that of the design proven ${objective.best} at that value.`
    : "Each figure is that of the best design found at that value. It is not proven.";
}

function overview(points: SweepPoint[], plan: SweepPlan, request: Request): string[][] {
  const systems = systemsOf(points).map(({ space }) => space.system);
  const entry = ({ study }: SweepPoint, system: string): string => {
    const score = scoreIn(study, system);
    if (score !== null) return money(score, "");
    const result = study.results.find(({ space }) => space.system === system);
    if (!result) return "–";
    return beyondMethod(result) ? OUTSIDE_METHOD : `Fails: ${checkName(governingCheck(result.design.log.checks))}`;
  };
  return [
    [valueLabel(plan, request), ...systems.map((system) => labelled(system, scoreLabel(request)))],
    ...points.map((point) => [String(point.value), ...systems.map((system) => entry(point, system))]),
  ];
}

/** Each once, with the values at which it applies. */
function warningsOf(points: SweepPoint[]): string[] {
  const values = new Map<string, number[]>();
  for (const { value, study } of points) {
    const results = study.results.filter(({ feasible }) => feasible);
    for (const warning of allWarnings({ ...study, results }))
      values.set(warning, [...(values.get(warning) ?? []), value]);
  }
  return [...values].map(([warning, at]) =>
    at.length === points.length ? warning : `At ${at.join(", ")}: ${warning}`,
  );
}

function sheetOf(
  { sentences, charts }: AnalysisSummary,
  points: SweepPoint[],
  plan: SweepPlan,
  occasion: Occasion,
): Sheet {
  const widths = [16, 16, 14, 18, ...(plan.optimiser ? [12] : []), 2, 84];
  const sheet = new SheetBuilder("Sweep", "Sweep", widths, { orientation: "landscape" });
  writeMasthead(sheet, TITLE, occasion);
  sentences.forEach((sentence, index) =>
    sheet.line(sentence, index > 0 ? "paragraph" : charts.length > 0 ? "answer" : "alarm"),
  );
  for (const chart of charts) sheet.chart(chart);
  for (const system of systemsOf(points)) sheet.table(systemTable(system, points, plan, occasion.request));
  const warnings = warningsOf(points);
  if (warnings.length > 0) sheet.heading("Warnings");
  for (const warning of warnings) sheet.line(warning, "warning");
  return sheet.build();
}

function resultJson(result: SystemResult, request: Request): object {
  const { space, feasible, optimum, totals, score, design } = result;
  const head = { system: space.system, feasible, proven: optimum.proven, evaluations: optimum.evaluations };
  if (!feasible) return { ...head, preventedBy: checkName(governingCheck(design.log.checks)) };
  return {
    ...head,
    permitted: permitted(result),
    cost: totals.cost,
    costPerArea: perArea(totals.cost, request),
    carbon: totals.carbon,
    score,
    design: PRESENTERS[request.kind].json(result, request.units).design,
  };
}

export const SWEEP: Analysis = {
  ...OFFERS.sweep,
  field: "sweep",
  check: ({ inputs, request }) => readSweep(inputs, request),
  *run(context, control) {
    const { inputs, request } = context;
    const plan = readSweep(inputs, request);
    const points = yield* runSweep(plan, control);
    const stopped = points.length < plan.steps.length;

    const summary: AnalysisSummary = { title: TITLE, sentences: [], charts: chartsOf(points, plan, request) };
    if (stopped) summary.sentences.push(`Stopped after ${points.length} of ${plan.steps.length} values.`);
    if (points.length > 0) {
      summary.sentences.push(verdict(points, plan, request), proofSentence(points, plan, request));
      summary.table = overview(points, plan, request);
    }
    const json = {
      stopped,
      inputs: plan.targets.map(({ input }) => input.name),
      mode: plan.mode,
      optimiser: plan.optimiser ?? null,
      steps: points.map(({ value, study }) => ({
        value,
        winner: winnerOf(study)?.space.system ?? null,
        results: study.results.map((result) => resultJson(result, study.request)),
      })),
    };
    return { summary, sheets: [sheetOf(summary, points, plan, context)], json };
  },
};
