import type { AnalysisSummary } from "../report/analyses/analysis";
import { findingLeads } from "../report/methodRange";
import type { RankedDesign, Summary } from "../report/outcome";
import { table, wrap } from "./layout";

const NOT_APPLICABLE = "-";

/** Every design's labels, each kept after the one that it follows: "Drops" stays by "Slab", and does not go last. */
function factLabels(ranking: RankedDesign[]): string[] {
  const labels: string[] = [];
  for (const { facts } of ranking) {
    let next = 0;
    for (const { label } of facts) {
      if (!labels.includes(label)) labels.splice(next, 0, label);
      next = labels.indexOf(label) + 1;
    }
  }
  return labels;
}

function comparisonRows(ranking: RankedDesign[]): string[][] {
  const row = (label: string, text: (design: RankedDesign) => string): string[] => [label, ...ranking.map(text)];
  const factRows = factLabels(ranking).map((label) =>
    row(label, ({ facts }) => facts.find((fact) => fact.label === label)?.value ?? NOT_APPLICABLE),
  );
  return [
    row("", ({ title, system }) => `${title} (${system})`),
    row("Verdict", ({ verdict }) => verdict),
    row("Unit cost", ({ unitCost }) => unitCost),
    row("Total cost", ({ totalCost }) => totalCost),
    row("Proof", ({ proof }) => proof),
    ...factRows,
  ];
}

function findingLines({ system, failures = [], remedy, beyondMethod = false }: RankedDesign, width: number): string[] {
  const leads = findingLeads(system, beyondMethod);
  const lines = failures.map((failure) => `${leads.failure}: ${failure}`);
  if (remedy) lines.push(`${leads.remedy}: ${remedy}`);
  return lines.length > 0 ? ["", ...lines.flatMap((line) => wrap(line, width))] : [];
}

/** The answer, what fails, then a column for each design. */
export function comparison({ headline, ranking, charts }: Summary, width: number): string {
  const answer = [...wrap(headline, width), ...ranking.flatMap((design) => findingLines(design, width))];
  const lines = ranking.length > 0 ? [...answer, "", ...table(comparisonRows(ranking), width)] : answer;
  for (const { title, caption } of charts) if (caption) lines.push("", ...wrap(`${title}: ${caption}`, width));
  return `${lines.join("\n")}\n`;
}

export function analysisText({ title, sentences, table: rows }: AnalysisSummary, width: number): string {
  const lines = [title, "=".repeat(title.length), ...sentences.flatMap((sentence) => wrap(sentence, width))];
  if (rows) lines.push("", ...table(rows, width));
  return `${lines.join("\n")}\n`;
}
