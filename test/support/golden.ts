/** The figures by which a run is compared with one of a released build. */
import { studyJson } from "../../src/report/json";
import { finish } from "../../src/search/task";
import { runStudy } from "../../src/studies/run";
import { type Cells, requestWith } from "./studies";

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

export function figuresOf(cells: Cells, example?: string) {
  const { results } = studyJson(finish(runStudy(requestWith(cells, example), { stopped: false })));
  return results.map(({ system, feasible, cost, quantities, design, checks }) => ({
    system,
    feasible,
    total: cost.total,
    concrete: quantities.concrete,
    steel: quantities.steel,
    formwork: quantities.formwork,
    checks: checks.length,
    utilisations: total(checks.map(({ utilisation }) => utilisation)),
    ...Object.fromEntries(Object.entries(design).filter(([, value]) => typeof value === "number")),
  }));
}
