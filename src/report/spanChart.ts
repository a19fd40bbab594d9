/** What longer spans cost in each system, read off the grid tables. */
import { withoutNoise } from "../mechanics/units";
import type { StudyResult, SystemResult } from "../studies/run";
import type { GridAxis, GridChoices } from "../studies/study";
import { closeUp, scoreLook, systemColours } from "./charts";
import { perArea } from "./figures";
import type { Chart } from "./model";
import { amountIn, labelled } from "./wording";

type Series = Chart["series"][number];

/** Span_Min has no hold on a listed direction. */
function shorterSpan({ x, y }: GridChoices, i: number, j: number): number {
  const span = ({ listed, length, values }: GridAxis, at: number): number => (listed ? Infinity : length / values[at]);
  return withoutNoise(Math.min(span(x, i), span(y, j)));
}

/** Each grid with a feasible design, by the shorter of its searched spans. */
function feasibleGrids({ space: { grids }, alternatives }: SystemResult): { span: number; score: number }[] {
  if (!grids || !alternatives) return [];
  return alternatives.grids.flatMap((row, i) =>
    row.flatMap(({ best }, j) => (best ? { span: shorterSpan(grids, i, j), score: best.cost } : [])),
  );
}

function valueAt({ values }: Series, index: number): number {
  return values[index] ?? Infinity;
}

/** The first span from which one series stays below another that began below it. */
function overtakingAt(winner: Series, loser: Series): number | undefined {
  const ahead = winner.values.map((_, index) => valueAt(winner, index) < valueAt(loser, index));
  const from = ahead.lastIndexOf(false) + 1;
  return from < ahead.length && valueAt(loser, 0) < valueAt(winner, 0) ? from : undefined;
}

/** Every change of leader or, where there is none, the best-placed change behind it. `spans` are worded. */
export function overtakingText(series: Series[], spans: string[], best: string): string {
  const rankedAt = (index: number): Series[] =>
    series.filter(({ values }) => values[index] !== null).sort((a, b) => valueAt(a, index) - valueAt(b, index));
  const overtakes = (winner: Series, loser: Series, index: number): string =>
    loser.values[index] === null
      ? `${winner.name} takes over at ${spans[index]}, where ${loser.name} has no feasible design`
      : `${winner.name} overtakes ${loser.name} at ${spans[index]}`;

  const leaders = spans.map((_, index) => rankedAt(index)[0]);
  const changes = leaders.flatMap((leader, index) =>
    index > 0 && leader !== leaders[index - 1] ? overtakes(leader, leaders[index - 1], index) : [],
  );
  if (changes.length > 0) return `${leaders[0].name} is the ${best} at ${spans[0]}. ${changes.join(". ")}.`;

  const always = `${leaders[0].name} is the ${best} at every span from ${spans[0]} to ${spans.at(-1)}.`;
  for (const winner of rankedAt(spans.length - 1)) {
    for (const loser of rankedAt(0)) {
      const index = overtakingAt(winner, loser);
      if (index !== undefined && loser.values[index] !== null)
        return `${always} Behind it, ${overtakes(winner, loser, index)}.`;
    }
  }
  return always;
}

/** Each point is the optimum that Span_Min at that span would give. Undefined with fewer than two spans. */
export function spanChart(study: StudyResult): Chart | undefined {
  const { request } = study;
  const { objective, units } = request;
  const results = study.results.filter((result) => feasibleGrids(result).length > 0);
  const grids = results.map(feasibleGrids);
  const spans = [...new Set(grids.flat().map(({ span }) => span))].sort((a, b) => a - b);
  // After a Stop, some systems may have no table, and the rest would seem to lead.
  if (spans.length < 2 || study.results.some(({ alternatives }) => !alternatives)) return undefined;

  const series = results.map(({ space }, index) => ({
    name: space.system,
    values: spans.map((least) => {
      const scores = grids[index].filter(({ span }) => span >= least).map(({ score }) => score);
      return scores.length > 0 ? perArea(Math.min(...scores), request) : null;
    }),
  }));
  const categories = spans.map((span) => amountIn(span, { ...units.span, decimals: 2 }));
  const worded = categories.map((span) => `${span} ${units.span.label}`);
  const { x, y } = results[0].space.grids ?? {};
  const ways = x?.listed ? "along Y" : y?.listed ? "along X" : "both ways";
  const meaning = `Each point is the ${objective.best} design with spans at least that long ${ways}.`;
  const title = `${objective.name === "carbon" ? "Carbon" : "Cost"} against span`;
  const xTitle = labelled("Shortest span allowed", units.span.label);
  return closeUp({
    ...scoreLook(study, { kind: "lines", title, xTitle }, systemColours(results)),
    categories,
    series,
    caption: series.length > 1 ? `${overtakingText(series, worded, objective.best)} ${meaning}` : meaning,
  });
}
