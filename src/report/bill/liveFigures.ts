/** The figures of the Comparison sheet, as formulas on the bill's named cells. */
import type { StudyResult, SystemResult } from "../../studies/run";
import { charted, costChart } from "../charts";
import { CLOSE_LEAD, headline, perArea, permitted, standsAlone, TOO_CLOSE, verdict, winningWord } from "../figures";
import type { LiveChart, SheetBuilder } from "../sheetBuilder";
import { type Live, liveLine, literal, quoted, unlessChanged } from "./formulas";
import { type Breakdown, measuredParts } from "./items";
import { CARBON_PRICE } from "./priceList";
import { resultName } from "./systemBill";

const OUTDATED = "No longer current. At the old prices: ";

/** `part` is "total", "carbon", a material or a group of elements. */
export function liveTotal(result: SystemResult, part: string): Live {
  const { cost, carbon, byMaterial, byElement } = result.totals;
  const values: Record<string, number> = { total: cost, carbon, ...byMaterial, ...byElement };
  return { value: values[part], formula: resultName(result, part) };
}

export function livePerArea({ value, formula }: Live, { request }: StudyResult): Live {
  const area = request.brief.floorArea / request.units.planArea.size;
  return { value: perArea(value, request), formula: `${formula}/${literal(area)}` };
}

export function liveScore(result: SystemResult, { request }: StudyResult): Live {
  const [cost, carbon] = [resultName(result, "total"), resultName(result, "carbon")];
  const formulas = { cost, carbon, "cost with carbon price": `(${cost}+${carbon}*${CARBON_PRICE}/1000)` };
  return { value: result.score, formula: formulas[request.objective.name] };
}

/** Among the systems that pass. */
export function liveVerdict(result: SystemResult, study: StudyResult): Live<string> {
  const rivals = study.results.filter(({ feasible }) => feasible);
  const least = `MIN(${rivals.map((rival) => liveScore(rival, study).formula).join(",")})`;
  const own = liveScore(result, study).formula;
  const others = rivals.filter((rival) => rival !== result).map((rival) => liveScore(rival, study).formula);
  const [close, clear] = [TOO_CLOSE, winningWord(study.request)].map((word) => quoted(`${word} as repriced`));
  const best = others.length > 0 ? `IF(MIN(${others.join(",")})<${1 + CLOSE_LEAD}*${own},${close},${clear})` : clear;
  return unlessChanged(verdict(result, study), `IF(${own}=${least},${best},"+"&FIXED(100*(${own}/${least}-1),1)&" %")`);
}

export function writeHeadline(sheet: SheetBuilder, study: StudyResult): void {
  const text = headline(study);
  // No price makes a failing design pass.
  if (!study.results[0].feasible || !permitted(study.results[0])) sheet.line(text, "alarm");
  else liveLine(sheet, unlessChanged(text, quoted(OUTDATED + text)), OUTDATED + text, "answer");
}

export function liveParts({ results }: StudyResult, breakdown: Breakdown): string[] {
  return measuredParts(
    results.map(({ bill }) => bill),
    breakdown,
  );
}

export function liveCostChart(study: StudyResult, breakdown: Breakdown): LiveChart {
  const parts = liveParts(study, breakdown);
  const formulas = parts.map((part) =>
    charted(study.results).map((result) => livePerArea(liveTotal(result, part), study).formula),
  );
  return { ...costChart(study, breakdown, parts), formulas: standsAlone(study.results) ? [formulas.flat()] : formulas };
}
