/** The charts that every study has. */
import { withoutNoise } from "../mechanics/units";
import type { StudyResult, SystemResult } from "../studies/run";
import { perArea, perAreaLabel, scoreLabel, standsAlone } from "./figures";
import { beyondMethod } from "./methodRange";
import type { Chart, ChartLook } from "./model";
import { PART_COLOURS, systemColour } from "./styles";
import { amountIn, capitalised, labelled, moneyFormat } from "./wording";

/** A failing design is never charted beside real answers; with nothing feasible, the nearest are, and say so. */
export function charted(results: SystemResult[]): SystemResult[] {
  return results[0].feasible ? results.filter(({ feasible }) => feasible) : results;
}

export function seriesName(result: SystemResult): string {
  const { system } = result.space;
  return result.feasible ? system : `${system} (${beyondMethod(result) ? "not designed" : "fails"})`;
}

export function costLook(
  { request, results }: StudyResult,
  look: Pick<ChartLook, "kind" | "title" | "xTitle">,
  colours: string[],
): ChartLook {
  const format = moneyFormat(perArea(results[0].totals.cost, request));
  return { ...look, yTitle: perAreaLabel(request), format, colours };
}

export function systemColours(results: Pick<SystemResult, "space">[]): string[] {
  return results.map(({ space }) => systemColour(space.system));
}

/** Starts the axis at a round figure just under the lowest point. From zero, lines a few per cent apart would merge. */
export function closeUp(chart: Chart): Chart {
  const values = chart.series.flatMap((series) => series.values).filter((value) => value !== null);
  const [lowest, highest] = [Math.min(...values), Math.max(...values)];
  if (!(highest > lowest)) return chart;
  const step = 10 ** Math.floor(Math.log10(highest - lowest));
  return { ...chart, yFrom: withoutNoise(step * Math.max(0, Math.ceil(lowest / step) - 1)) };
}

/** The parts of the cost that any system has. */
export function costParts(results: SystemResult[], breakdown: "byMaterial" | "byElement"): string[] {
  const amounts = results.map(({ totals }): Record<string, number> => totals[breakdown]);
  return Object.keys(amounts[0]).filter((part) => amounts.some((amount) => amount[part] !== 0));
}

export function costChart(
  study: StudyResult,
  breakdown: "byMaterial" | "byElement",
  parts = costParts(study.results, breakdown),
): Chart {
  const results = charted(study.results);
  const title = breakdown === "byMaterial" ? "Cost by material" : "Cost by element";
  if (standsAlone(results)) {
    const amounts: Record<string, number> = results[0].totals[breakdown];
    return {
      ...costLook(study, { kind: "columns", title, xTitle: "" }, systemColours(results)),
      categories: parts.map(capitalised),
      series: [{ name: seriesName(results[0]), values: parts.map((part) => perArea(amounts[part], study.request)) }],
    };
  }
  return {
    ...costLook(study, { kind: "stackedColumns", title, xTitle: "" }, PART_COLOURS.slice(0, parts.length)),
    categories: results.map(seriesName),
    series: parts.map((part) => ({
      name: capitalised(part),
      values: results.map(({ totals }) => perArea((totals[breakdown] as Record<string, number>)[part], study.request)),
    })),
  };
}

/** For a chart of what the search minimised. */
export function scoreLook(
  { request, results }: StudyResult,
  look: Pick<ChartLook, "kind" | "title" | "xTitle">,
  colours: string[],
): ChartLook {
  return { ...look, yTitle: scoreLabel(request), format: moneyFormat(perArea(results[0].score, request)), colours };
}

const CONVERGENCE_POINTS = 40;

export function convergenceChart(study: StudyResult): Chart | undefined {
  const results = study.results.filter(({ optimum }) => optimum.history.length > 0);
  if (results.length === 0) return undefined;
  const last = Math.max(...results.map(({ optimum }) => optimum.evaluations));
  // Closer at first, where the cost falls fastest.
  const steps = Array.from({ length: CONVERGENCE_POINTS }, (_, index) =>
    Math.ceil(last * ((index + 1) / CONVERGENCE_POINTS) ** 2),
  );
  const categories = [...new Set(steps)];
  return closeUp({
    ...scoreLook(
      study,
      { kind: "scatterLines", title: "Convergence", xTitle: "Designs evaluated" },
      systemColours(results),
    ),
    categories,
    series: results.map(({ space, optimum }) => ({
      name: space.system,
      values: categories.map((evaluations) => {
        const reached = optimum.history.filter((point) => point.evaluations <= evaluations).at(-1);
        return reached ? perArea(reached.cost, study.request) : null;
      }),
    })),
  });
}

export function gradeChart(study: StudyResult): Chart | undefined {
  const { request } = study;
  const results = study.results.filter(({ feasible, alternatives }) => feasible && alternatives);
  const grades = results[0]?.space.grades?.values ?? [];
  if (grades.length < 2) return undefined;
  const xTitle = labelled(request.brief.gradeLabel, request.units.stress.label);
  return closeUp({
    ...scoreLook(
      study,
      {
        kind: "lines",
        title: `${request.objective.name === "cost" ? "Cheapest" : "Best"} design at each ${request.strength} strength`,
        xTitle,
      },
      systemColours(results),
    ),
    categories: grades.map((grade) => amountIn(grade, request.units.stress)),
    series: results.map(({ space, alternatives }) => ({
      name: space.system,
      values: grades.map((_, index) => {
        const best = alternatives?.grades[index].best;
        return best ? perArea(best.cost, request) : null;
      }),
    })),
  });
}
