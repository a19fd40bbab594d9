import { DEFAULT_RANGE, readRiskPlan, type RiskPlan } from "../../studies/analyses/priceDraws";
import { namesOf, unitPrices } from "../../studies/analyses/priceItems";
import { type Chance, type Risk, runRisk } from "../../studies/analyses/risk";
import type { Request } from "../../studies/catalogue";
import { isTooClose, prohibitions, systemName } from "../figures";
import { type Occasion, writeMasthead } from "../masthead";
import type { Sheet } from "../model";
import { writeNotes } from "../notes";
import { SheetBuilder } from "../sheetBuilder";
import { fixed, labelled, money, moneyFormat, percent } from "../wording";
import type { Analysis, AnalysisSummary } from "./analysis";
import { OFFERS } from "./offers";
import { NOTHING_FEASIBLE } from "./reruns";
import { rangesChart, tornadoChart } from "./riskCharts";

const TITLE = OFFERS.risk.label;
const PERCENTILES = ["p10", "p50", "p90"] as const;
/** Less is the noise of arithmetic. */
const NO_ERROR = 1e-9;

/** Never 100 % or 0 % for a share that is neither. */
function chanceText(share: number): string {
  if (share > 0 && share < 0.005) return "under 1 %";
  return share > 0.995 && share < 1 ? "over 99 %" : `${fixed(100 * share, 0)} %`;
}

function nameOf({ study }: Risk, system: string): string {
  return systemName(study.results.find(({ space }) => space.system === system) ?? study.results[0]);
}

function answer(risk: Risk, { draws }: RiskPlan): string {
  const { request, results } = risk.study;
  const [first, ...others] = [...risk.chances].sort((a, b) => b.wins - a.wins);
  const [p10, p50, p90] = PERCENTILES.map((key) => money(first[key], key === "p10" ? "" : request.currency));
  const spread =
    first.p10 === first.p90
      ? `is ${p50}.`
      : `has an 80 % chance of lying from ${p10} to ${p90}, with a median of ${p50}.`;
  if (others.length === 0) return `The total of ${nameOf(risk, first.system)} ${spread}`;
  const rivals = others
    .filter(({ wins }) => wins > 0)
    .map(({ system, wins }) => `${nameOf(risk, system)} in ${chanceText(wins)}`);
  const share = first.wins === 1 ? "all" : `${chanceText(first.wins)} of`;
  const won = [
    `${nameOf(risk, first.system)} is ${request.objective.best} in ${share} ${fixed(draws, 0)} draws`,
    ...rivals,
  ];
  const lead = percent(results[1].score / results[0].score - 1);
  const close = `At the likely prices ${results[0].space.system} leads by ${lead}, which is too close to call: the quantities are not known that well.`;
  return [`${won.join(", ")}.`, `Its total ${spread}`, ...(isTooClose(results) ? [close] : [])].join(" ");
}

function swingSentences({ study, swings }: Risk): string[] {
  if (swings.length === 0) return [];
  const [{ space, totals }] = study.results;
  const [down, up] = swings[0].totals.map((total) => percent(Math.abs(total / totals.cost - 1)));
  const upsets = swings.flatMap(({ group, winners }) =>
    winners.flatMap((winner, end) =>
      winner === space.system ? [] : `With ${group} alone at its ${end === 0 ? "low" : "high"}, ${winner} wins.`,
    ),
  );
  const most = `${swings[0].group} matters most: its range alone moves the total of ${space.system} down by ${down} and up by ${up}.`;
  return [[most, ...upsets].join(" ")];
}

function rangesSentence({ isDefault, ranges }: RiskPlan, { prices, units }: Request): string {
  const together = "The prices of one material move together, and materials move independently.";
  if (isDefault)
    return `No ranges are given in Price_Ranges, so ±${100 * DEFAULT_RANGE} % was taken on each of concrete, steel and formwork. ${together}`;
  const held = unitPrices(prices, units).filter(({ key }) => !ranges.some(({ item }) => item.key === key));
  return held.length > 0 ? `${together} These have no range, and were held: ${namesOf(held)}.` : together;
}

function errorSentence({ searches, error, undecided = 0, chances }: Risk): string {
  const reuse = `Each draw takes the best of the designs from ${searches} ${searches === 1 ? "search" : "searches"}`;
  if (error === undefined) return `${reuse}. They are not proven, so the error of this is not known.`;
  if (error < NO_ERROR) return `${reuse}. That design is proven to be its optimum.`;
  const bound = `${reuse}. That design is proven to be within ${fixed(Math.ceil(1e4 * error) / 100, 2)} % of its optimum.`;
  if (chances.length < 2) return bound;
  return `${bound} The gap ${undecided > 0 ? `could change the winner in ${chanceText(undecided)} of the draws` : "changes no winner"}.`;
}

function sentencesOf(risk: Risk | undefined, plan: RiskPlan, request: Request): string[] {
  if (!risk) return ["Stopped before any prices were drawn."];
  if (risk.chances.length === 0) return [NOTHING_FEASIBLE];
  const left = risk.study.results.filter(({ feasible }) => !feasible).map(systemName);
  return [
    `${risk.stopped ? "Stopped early, so these figures are rough. " : ""}${answer(risk, plan)}`,
    ...swingSentences(risk),
    ...risk.study.results.flatMap(prohibitions),
    ...(left.length > 0 ? [`Left out, with no feasible design: ${left.join(", ")}.`] : []),
    ...(request.objective.name === "carbon"
      ? ["Prices cannot change the winner while Search_Objective is carbon."]
      : []),
    rangesSentence(plan, request),
    errorSentence(risk),
  ];
}

function headings({ currency }: Request): string[] {
  return ["System", "Chance of winning", ...PERCENTILES.map((key) => labelled(key.toUpperCase(), currency))];
}

function summaryOf(risk: Risk | undefined, plan: RiskPlan, request: Request): AnalysisSummary {
  const { warnings, notes } = plan;
  const summary = { title: TITLE, sentences: sentencesOf(risk, plan, request), charts: [], warnings, notes };
  if (!risk || risk.chances.length === 0) return summary;
  const row = (chance: Chance): string[] => [
    chance.system,
    chanceText(chance.wins),
    ...PERCENTILES.map((key) => money(chance[key], "")),
  ];
  const charts = risk.swings.length > 0 ? [rangesChart(risk), tornadoChart(risk)] : [];
  return { ...summary, table: [headings(request), ...risk.chances.map(row)], charts };
}

function writeTables(sheet: SheetBuilder, risk: Risk, request: Request): void {
  const [{ space, totals }] = risk.study.results;
  const format = moneyFormat(totals.cost);
  const formats = [undefined, "0.0%", ...PERCENTILES.map(() => format)];
  sheet.table({
    title: "Each system's chance and total",
    note: "P10 is the total that 10 % of the draws fall under, P50 the median, and P90 the total that 90 % fall under.",
    columns: headings(request).map((label, index) => ({ label, format: formats[index] })),
    rows: risk.chances.map((chance) => [
      nameOf(risk, chance.system),
      chance.wins,
      ...PERCENTILES.map((key) => chance[key]),
    ]),
  });
  if (risk.swings.length === 0) return;
  sheet.table({
    title: "One price at a time",
    note: `The totals are those of ${space.system}, which is ${money(totals.cost, request.currency)} at the likely prices.`,
    columns: [
      { label: "Price" },
      ...["Total at its low", "Total at its high", "Winner at its low", "Winner at its high"].map((label) => ({
        label,
        format,
      })),
    ],
    rows: risk.swings.map(({ group, totals: ends, winners }) => [group, ...ends, ...winners]),
  });
}

function sheetOf(risk: Risk | undefined, summary: AnalysisSummary, occasion: Occasion): Sheet {
  const { sentences, charts, table, warnings = [], notes = [] } = summary;
  const sheet = new SheetBuilder("Risk", "Risk", [32, 18, 18, 18, 18]);
  writeMasthead(sheet, TITLE, occasion);
  sheet.line(sentences[0], table ? "answer" : "alarm");
  for (const sentence of sentences.slice(1)) sheet.line(sentence, "paragraph");
  for (const warning of warnings) sheet.line(warning, "warning");
  if (risk && table) writeTables(sheet, risk, occasion.request);
  for (const chart of charts) sheet.chart(chart);
  writeNotes(sheet, notes);
  return sheet.build();
}

function riskJson(risk: Risk | undefined, { draws, isDefault, warnings, notes }: RiskPlan): object {
  const failing = risk?.study.results.filter(({ feasible }) => !feasible) ?? [];
  return {
    draws: risk ? draws : 0,
    systems: [
      ...(risk?.chances ?? []),
      ...failing.map(({ space }) => ({ system: space.system, wins: 0, p10: null, p50: null, p90: null })),
    ],
    defaultRanges: isDefault,
    swings: risk?.swings ?? [],
    searches: risk?.searches ?? 0,
    error: risk?.error ?? null,
    undecided: risk?.undecided ?? null,
    stopped: risk?.stopped ?? true,
    warnings,
    notes,
  };
}

export const RISK: Analysis = {
  ...OFFERS.risk,
  field: "risk",
  check: ({ inputs, request }) => readRiskPlan(inputs, request),
  *run(context, control) {
    const { inputs, request } = context;
    const plan = readRiskPlan(inputs, request);
    const risk = yield* runRisk(request, plan, control);
    const summary = summaryOf(risk, plan, request);
    return { summary, sheets: [sheetOf(risk, summary, context)], json: riskJson(risk, plan) };
  },
};
