/** The answer, then the systems side by side. */
import { governingCheck } from "../mechanics/check";
import { fromEngine, type Units } from "../mechanics/units";
import { CARBON_UNIT } from "../studies/objective";
import type { StudyResult, SystemResult } from "../studies/run";
import { type Live, liveCell, liveLine, quoted, unlessChanged, writePriceNotice } from "./bill/formulas";
import {
  liveCostChart,
  liveParts,
  livePerArea,
  liveScore,
  liveTotal,
  liveVerdict,
  writeHeadline,
} from "./bill/liveFigures";
import { charted } from "./charts";
import {
  allWarnings,
  governingText,
  optimiserText,
  perArea,
  perAreaLabel,
  permitted,
  prohibits,
  proofText,
  scoreLabel,
  standsAlone,
  systemName,
  verdict,
} from "./figures";
import { PREMIUM_LABEL, premiumText, writeFindings } from "./findings";
import { type Occasion, writeMasthead } from "./masthead";
import { beyondMethod, OUTSIDE_METHOD } from "./methodRange";
import type { Cell, Sheet } from "./model";
import { writeNotes } from "./notes";
import { PRESENTERS } from "./presenters";
import { cell, SheetBuilder } from "./sheetBuilder";
import type { StyleName } from "./styles";
import { amountFormat, capitalised, decimalsFormat, labelled, moneyFormat, withUnit } from "./wording";

class Comparison {
  readonly sheet: SheetBuilder;

  constructor(private readonly study: StudyResult) {
    const { length } = study.results;
    const widths = study.results.map(() => Math.max(25, Math.floor(93 / length)));
    this.sheet = new SheetBuilder("Comparison", "Comparison", standsAlone(study.results) ? [40, 55] : [22, ...widths], {
      orientation: length > 4 ? "landscape" : "portrait",
    });
  }

  row(label: string, entry: (result: SystemResult) => Cell, style: "text" | "total" = "text"): void {
    this.sheet.row([cell(label, style), ...this.study.results.map(entry)]);
  }

  /** Left out where no system has anything to say. */
  words(label: string, text: (result: SystemResult) => string | null): void {
    if (this.study.results.some((result) => text(result) !== null))
      this.row(label, (result) => cell(text(result) ?? "–", "number"));
  }

  /** Words that hold only at the prices of the run. */
  claims(label: string, text: (result: SystemResult) => string | null): void {
    if (this.study.results.every((result) => text(result) === null)) return;
    this.row(label, (result) => liveCell(unlessChanged(text(result) ?? "–", '"Prices have changed"'), "number"));
  }

  numbers(label: string, value: (result: SystemResult) => number, format: string): void {
    this.row(label, (result) => cell(value(result), "number", { format }));
  }

  amounts(label: string, amount: (result: SystemResult) => Live, total = false): void {
    // A failing design is often the cheapest, so its cost must not look like an answer.
    const style = ({ feasible }: SystemResult): StyleName =>
      total ? (feasible ? "totalRight" : "failedRight") : "number";
    const { value } = amount(this.study.results[0]);
    // A cost per square foot is often a fraction, and needs no six decimals.
    const fraction = value >= 0.01 && value < 1 && standsAlone(this.study.results);
    const smallPart = value < 1 && perArea(this.study.results[0].totals.cost, this.study.request) >= 10;
    const ownFormat = value >= 1e4 || fraction ? moneyFormat(value) : amountFormat(value);
    const format = smallPart && !fraction && value > 0 ? decimalsFormat(2) : ownFormat;
    this.row(label, (result) => liveCell(amount(result), style(result), format), total ? "total" : "text");
  }
}

/** The governing failure in figures. */
function shortfall({ feasible, design }: SystemResult, units: Units): string | null {
  if (feasible) return null;
  const { demand, capacity, unit } = governingCheck(design.log.checks);
  return `${withUnit(demand, units[unit])} against ${withUnit(capacity, units[unit])}`;
}

function writeTotals(table: Comparison, study: StudyResult): void {
  const { request } = study;
  const perFloor = (part: string) => (result: SystemResult) => livePerArea(liveTotal(result, part), study);
  table.amounts(labelled("Cost", perAreaLabel(request)), perFloor("total"), true);
  table.amounts(labelled("Total cost", request.currency), (result) => liveTotal(result, "total"), true);
  table.amounts(labelled("Carbon", perAreaLabel(request, CARBON_UNIT)), perFloor("carbon"));
  table.amounts("Total carbon, tCO2e", (result) => {
    const { value, formula } = liveTotal(result, "carbon");
    return { value: value / 1000, formula: `${formula}/1000` };
  });
  if (request.objective.name === "cost with carbon price")
    table.amounts(scoreLabel(request), (result) => livePerArea(liveScore(result, study), study), true);
}

function writeCosts(table: Comparison, study: StudyResult): void {
  for (const breakdown of ["byMaterial", "byElement"] as const) {
    if (standsAlone(study.results) && breakdown === "byElement" && liveParts(study, breakdown).length < 2) continue;
    table.sheet.heading(
      labelled(breakdown === "byMaterial" ? "Cost by material" : "Cost by element", perAreaLabel(study.request)),
    );
    for (const part of liveParts(study, breakdown))
      table.amounts(capitalised(part), (result) => livePerArea(liveTotal(result, part), study));
  }
}

function writeQuantities(table: Comparison, { request, results }: StudyResult): void {
  const { volume, bulkMass, planArea, mass } = request.units;
  table.sheet.heading("Quantities");
  for (const [material, unit] of [
    ["concrete", volume],
    ["steel", bulkMass],
    ["formwork", planArea],
    ["excavation", volume],
  ] as const) {
    if (results.every(({ totals }) => totals.quantities[material] === 0)) continue;
    const quantity = ({ totals }: SystemResult): number => fromEngine(totals.quantities[material], unit);
    const small = quantity(results[0]) < 1;
    table.numbers(labelled(capitalised(material), unit.label), quantity, decimalsFormat(small ? 4 : unit.decimals));
  }
  const steelPerArea = ({ totals }: SystemResult): number =>
    perArea(fromEngine(totals.quantities.steel, mass), request);
  table.numbers(`Steel, ${mass.label}/${planArea.label}`, steelPerArea, decimalsFormat(2));
}

export function comparisonSheet(study: StudyResult, occasion: Occasion): Sheet {
  const { request, results } = study;
  const presenter = PRESENTERS[request.kind];
  const table = new Comparison(study);
  const { sheet } = table;
  const alone = standsAlone(results);
  writeMasthead(sheet, alone ? "Result" : "Comparison", occasion);
  writeHeadline(sheet, study);
  writePriceNotice(sheet);
  const { pins = [] } = occasion;
  writeFindings(sheet, study);
  for (const warning of allWarnings(study)) sheet.line(warning, prohibits(warning) ? "failed" : "warning");
  if (pins.length > 0) sheet.line(`Pinned, and not searched: ${pins.join(", ")}.`, "paragraph");

  sheet.row([cell(null, "header"), ...results.map((result) => cell(systemName(result), "headerRight"))]);
  const status = (result: SystemResult): Cell => {
    if (!result.feasible)
      return cell(beyondMethod(result) ? OUTSIDE_METHOD : "FAILS: nearest design only", "failedRight");
    if (!permitted(result)) return cell(verdict(result, study), "failedRight");
    return alone ? cell(verdict(result, study), "totalRight") : liveCell(liveVerdict(result, study), "totalRight");
  };
  table.row(alone ? "Verdict" : "Rank", status, "total");
  writeTotals(table, study);
  table.claims(PREMIUM_LABEL, (result) => premiumText(result, request));

  sheet.heading("Design");
  presenter.facts(results[0], request).forEach(({ label }, index) => {
    table.words(label, (result) => presenter.facts(result, request)[index].value);
  });
  table.row("Governing check", (result) => cell(governingText(result), result.feasible ? "number" : "failedRight"));
  table.words("Demand and capacity", (result) => shortfall(result, request.units));
  table.claims("Proof", (result) => proofText(result, request));
  table.claims("Optimiser", (result) => optimiserText(result, request));
  writeQuantities(table, study);
  writeCosts(table, study);
  writeNotes(sheet, request.notes);
  sheet.gap();
  sheet.line("A scheme design, for an engineer to check. The Assumptions sheet says what is not checked.", "note");

  sheet.chart(liveCostChart(study, "byMaterial"));
  if (liveParts(study, "byElement").length > 1) sheet.chart(liveCostChart(study, "byElement"));
  const fixedCharts = presenter.charts(charted(results), request);
  if (fixedCharts.length > 0) {
    const caveat = "What follows, and every sheet but this and the Bill, is at the old prices.";
    liveLine(sheet, unlessChanged("", quoted(caveat)), caveat, "notice");
  }
  for (const chart of fixedCharts) sheet.chart(chart);
  return sheet.build();
}
