/** The JSON result: unrounded, in the study's units. Fields are only ever added. */
import { checkName, passes } from "../mechanics/check";
import { fromEngine, SI } from "../mechanics/units";
import type { Alternative } from "../studies/alternatives";
import type { Request } from "../studies/catalogue";
import type { StudyResult, SystemResult } from "../studies/run";
import { billJson } from "./bill/items";
import { allWarnings, perArea, permitted } from "./figures";
import { findingsJson } from "./findings";
import { PRESENTERS } from "./presenters";

function searchJson({ space, optimum, milliseconds, combinations }: SystemResult, { search }: Request): object {
  const { evaluations, proven, stopped, bound, beforeProof, history } = optimum;
  return {
    method: search.method,
    seed: search.seed,
    evaluations,
    milliseconds,
    proven,
    stopped,
    combinations: space.unprovable ? null : combinations,
    lowerBound: bound !== undefined && Number.isFinite(bound) ? bound : null,
    costBeforeProof: beforeProof?.violation === 0 ? beforeProof.cost : null,
    history,
  };
}

function alternativesJson({ space, alternatives }: SystemResult, request: Request): object | undefined {
  if (!alternatives) return undefined;
  const outcome = ({ best, ruledOutBy }: Alternative): object => ({
    feasible: best !== undefined,
    total: best?.cost,
    ruledOutBy,
  });
  return {
    grids: alternatives.grids.flatMap((row, x) =>
      row.map((grid, y) => ({ spansX: space.grids?.x.values[x], spansY: space.grids?.y.values[y], ...outcome(grid) })),
    ),
    grades: alternatives.grades.map((grade, index) => ({
      grade: fromEngine(space.grades?.values[index] ?? 0, request.units.stress),
      ...outcome(grade),
    })),
  };
}

function resultJson(result: SystemResult, request: Request): object {
  const { units } = request;
  const { cost, carbon, byMaterial, byElement, quantities } = result.totals;
  return {
    system: result.space.system,
    feasible: result.feasible,
    permitted: permitted(result),
    ...findingsJson(result),
    search: searchJson(result, request),
    cost: { total: cost, perArea: perArea(cost, request), byMaterial, byElement },
    carbon: { total: carbon, perArea: perArea(carbon, request) },
    score: result.score,
    bill: billJson(result.bill, request),
    quantities: {
      concrete: fromEngine(quantities.concrete, units.volume),
      steel: fromEngine(quantities.steel, units.mass),
      formwork: fromEngine(quantities.formwork, units.planArea),
      excavation: fromEngine(quantities.excavation, units.volume),
    },
    ...PRESENTERS[request.kind].json(result, units),
    checks: result.design.log.checks.map((check) => ({
      name: checkName(check),
      clause: check.clause,
      demand: fromEngine(check.demand, units[check.unit]),
      capacity: fromEngine(check.capacity, units[check.unit]),
      unit: units[check.unit].label,
      // Exactly on a limit is 1, not 1 and a last bit.
      utilisation: passes(check) ? Math.min(1, check.utilisation) : check.utilisation,
    })),
    alternatives: alternativesJson(result, request),
  };
}

export function studyJson(study: StudyResult): object {
  const { request, results } = study;
  return {
    study: request.kind,
    units: request.units === SI ? "SI" : "US",
    strength: request.strength,
    currency: request.currency,
    objective: request.objective.name,
    warnings: allWarnings(study),
    notes: request.notes,
    results: results.map((result) => resultJson(result, request)),
  };
}
