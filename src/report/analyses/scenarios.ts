import { readPriceLists, runScenarios, type Scenario } from "../../studies/analyses/scenarios";
import type { Request } from "../../studies/catalogue";
import { CARBON_UNIT } from "../../studies/objective";
import { gradeText } from "../bill/items";
import { isTooClose, perArea, perAreaLabel, scoreLabel, systemName, TOO_CLOSE, unitCarbon, unitCost } from "../figures";
import { type Occasion, writeMasthead } from "../masthead";
import type { Sheet } from "../model";
import { writeNotes } from "../notes";
import { PRESENTERS } from "../presenters";
import { cell, SheetBuilder } from "../sheetBuilder";
import { capitalised, labelled, money, moneyFormat } from "../wording";
import type { Analysis, AnalysisSummary } from "./analysis";
import { OFFERS } from "./offers";
import { NOTHING_FEASIBLE, proofNote, rerunJson, scoreIn, systemsChart, winnerOf } from "./reruns";

const TITLE = "Price scenarios";
/** Of a design's facts, as many as say what it is in a sentence. */
const LEADING_FACTS = 4;

/** A blank takes the base price, which can undercut the prices that a list does give. */
function baseNotes({ list, study }: Scenario): string[] {
  const { prices } = study.request;
  const { grade } = study.results[0].design;
  const items = list.entries.map(({ item }) => item);
  const lists = (key: string): boolean => items.some((item) => item.key === key);
  const notes = [];
  if (items.some((item) => item.grade !== undefined) && !items.some((item) => item.grade === grade))
    notes.push(`Its concrete, ${gradeText(grade, study.request)}, is blank in this list and takes the base price.`);
  const ownPrices = [...prices.steelByDiameter.keys()].map((diameter) => `steelByDiameter ${diameter}`);
  if (prices.linkSteel !== null) ownPrices.push("linkSteel");
  if (lists("steel") && !ownPrices.every(lists))
    notes.push("Links or diameters that have their own base price keep it.");
  return notes;
}

function listSentence(scenario: Scenario): string {
  const { request, results } = scenario.study;
  const [winner] = results;
  const design = PRESENTERS[request.kind]
    .facts(winner, request)
    .filter(({ value }) => value !== null)
    .slice(0, LEADING_FACTS)
    .map(({ label, value }) => `${label}: ${value}.`);
  const figures = `${unitCost(winner.totals.cost, request)} and ${unitCarbon(winner.totals.carbon, request)}`;
  const close = isTooClose(results) ? [`Its lead over ${systemName(results[1])} is too close to call.`] : [];
  return [
    `${scenario.list.name}: ${systemName(winner)}, at ${figures}.`,
    ...close,
    ...design,
    ...baseNotes(scenario),
  ].join(" ");
}

function verdict(scenarios: Scenario[], { objective }: Request): string {
  const winners = scenarios.map(({ study }) => systemName(study.results[0]));
  const distinct = [...new Set(winners)];
  const close = scenarios.filter(({ study }) => isTooClose(study.results)).map(({ list }) => list.name);
  const caveat = close.length > 0 ? ` ${TOO_CLOSE} under: ${close.join(", ")}.` : "";
  if (distinct.length === 1) return `${distinct[0]} is ${objective.best} under every list that was run.${caveat}`;
  const counts = distinct.map((name) => `${name} under ${winners.filter((other) => other === name).length}`);
  return `The winner depends on the prices. ${capitalised(objective.best)}, of ${winners.length} lists: ${counts.join(", ")}.${caveat}`;
}

function summaryOf(scenarios: Scenario[], opening: string[], request: Request): AnalysisSummary {
  if (scenarios.length === 0) return { title: TITLE, sentences: opening, charts: [] };
  const studies = scenarios.map(({ study }) => study);
  const names = scenarios.map(({ list }) => list.name);
  const chart = systemsChart(studies, names, { kind: "columns", title: "Each system under each list", xTitle: "" });
  const rows = names.map((name, index) => [
    name,
    studies[index].results[0].space.system,
    ...chart.series.map(({ values }) => (values[index] === null ? "Fails" : money(values[index], ""))),
  ]);
  return {
    title: TITLE,
    sentences: [...opening, ...scenarios.map(listSentence)],
    table: [[scoreLabel(request), "Winner", ...chart.series.map(({ name }) => name)], ...rows],
    charts: [chart],
  };
}

function writeLists(sheet: SheetBuilder, scenarios: Scenario[], request: Request): void {
  const studies = scenarios.map(({ study }) => study);
  const winners = studies.map(({ results }) => results[0]);
  const heading = (title: string): void => {
    sheet.heading(title);
    sheet.row([cell("Price list", "header"), ...scenarios.map(({ list }) => cell(list.name, "headerRight"))]);
  };
  const row = (label: string, values: (string | number | null)[], wins: boolean[] = []): void => {
    const cells = values.map((value, index) =>
      cell(
        value ?? "–",
        wins[index] ? "best" : "number",
        typeof value === "number" ? { format: moneyFormat(value) } : {},
      ),
    );
    sheet.row([cell(label, "text"), ...cells]);
  };

  heading("The winner");
  row("System", winners.map(systemName));
  row(
    labelled("Cost", perAreaLabel(request)),
    winners.map(({ totals }) => perArea(totals.cost, request)),
  );
  row(
    labelled("Total cost", request.currency),
    winners.map(({ totals }) => totals.cost),
  );
  row(
    labelled("Carbon", perAreaLabel(request, CARBON_UNIT)),
    winners.map(({ totals }) => perArea(totals.carbon, request)),
  );
  const facts = studies.map((study) => PRESENTERS[request.kind].facts(study.results[0], study.request));
  facts[0].forEach(({ label }, index) => {
    const values = facts.map((own) => own[index].value);
    if (values.some((value) => value !== null)) row(label, values);
  });
  for (const scenario of scenarios)
    for (const note of baseNotes(scenario)) sheet.line(`${scenario.list.name}: ${note}`, "warning");

  heading(labelled("Every system", scoreLabel(request)));
  for (const result of studies[0].results) {
    const { system } = result.space;
    const scores = studies.map((study) => scoreIn(study, system) ?? "Fails");
    row(
      systemName(result),
      scores,
      winners.map(({ space }) => space.system === system),
    );
  }
  sheet.line(`${proofNote(studies)} A blank in a list takes the base price.`, "note");
}

function sheetOf(scenarios: Scenario[], opening: string[], summary: AnalysisSummary, occasion: Occasion): Sheet {
  const { charts, warnings = [], notes = [] } = summary;
  const widths = scenarios.length > 0 ? [34, ...scenarios.map(() => 26)] : [90];
  const sheet = new SheetBuilder("ScenarioResults", "Scenario results", widths, {
    orientation: scenarios.length > 3 ? "landscape" : "portrait",
  });
  writeMasthead(sheet, TITLE, occasion);
  sheet.line(opening.join(" "), scenarios.length > 0 ? "answer" : "alarm");
  for (const warning of warnings) sheet.line(warning, "warning");
  if (scenarios.length > 0) writeLists(sheet, scenarios, occasion.request);
  writeNotes(sheet, notes);
  for (const chart of charts) sheet.chart(chart, Math.min(5, sheet.columns));
  return sheet.build();
}

function scenarioJson({ list, study }: Scenario): object {
  const { kind, units } = study.request;
  const winner = winnerOf(study);
  return { name: list.name, ...rerunJson(study), design: winner ? PRESENTERS[kind].json(winner, units).design : null };
}

export const SCENARIOS: Analysis = {
  ...OFFERS.scenarios,
  field: "scenarios",
  check: ({ inputs, request }) => readPriceLists(inputs, request),
  *run(context, control) {
    const { inputs, request } = context;
    const { lists, ...remarks } = readPriceLists(inputs, request);
    const finished = yield* runScenarios(request, lists, control);
    const shown = finished.filter(({ study }) => winnerOf(study));
    const stopped = finished.length < lists.length;
    const opening = stopped ? [`Stopped after ${finished.length} of ${lists.length} price lists.`] : [];
    if (finished.length > 0) opening.push(shown.length > 0 ? verdict(shown, request) : NOTHING_FEASIBLE);
    const summary = { ...summaryOf(shown, opening, request), ...remarks };
    const sheets = [sheetOf(shown, opening, summary, context)];
    return { summary, sheets, json: { stopped, ...remarks, lists: finished.map(scenarioJson) } };
  },
};
