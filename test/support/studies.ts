/** Runs any study as a user would: from an example, with some cells typed over. */
import { checkName, passes } from "../../src/mechanics/check";
import { finish } from "../../src/search/task";
import {
  exampleInputs,
  readRequest,
  type Request,
  spacesOf,
  starterInputs,
  withTyped,
} from "../../src/studies/catalogue";
import type { RawInputs } from "../../src/inputs/cells";
import type { Typed } from "../../src/inputs/definition";
import { runStudy, type SystemResult } from "../../src/studies/run";

/** What is typed, by input name. Null clears a cell. */
export type Cells = Record<string, Typed | Typed[][]>;
export type Space = SystemResult["space"];

function textOf(value: Cells[string]): string {
  return Array.isArray(value) ? JSON.stringify(value) : String(value ?? "");
}

/** With no example, the cells are typed over a new workbook in their units. */
export function inputsWith(cells: Cells, example?: string): RawInputs {
  return withTyped(
    cells.Study_Units === "US" && !example ? starterInputs("building", "US") : exampleInputs(example),
    Object.entries(cells).map(([name, value]) => [name, textOf(value)]),
  );
}

/** The exact search alone and no tables, unless the cells say otherwise. */
export function requestWith(cells: Cells, example?: string): Request {
  return readRequest(inputsWith({ Search_Method: "exact", Search_Alternatives: "no", ...cells }, example));
}

export function spacesWith(cells: Cells, example?: string): Space[] {
  return spacesOf(requestWith(cells, example));
}

export function resultsWith(cells: Cells, example?: string): SystemResult[] {
  return finish(runStudy(requestWith(cells, example), { stopped: false })).results;
}

/** Of the cheapest system, or of the only one. */
export function resultWith(cells: Cells, example?: string): SystemResult {
  return resultsWith(cells, example)[0];
}

/** Infinity where nothing is feasible. */
export function leastCost({ feasible, totals }: SystemResult): number {
  return feasible ? totals.cost : Infinity;
}

export function failures({ log }: SystemResult["design"]): string[] {
  return log.checks.filter((check) => !passes(check)).map(checkName);
}

/** What "copy to my design" would type. */
export function copied({ space, design }: SystemResult): Cells {
  const cells = Object.entries(space.asCells?.(design) ?? {});
  return Object.fromEntries(cells.map(([name, rows]) => [name, name === "Design_Entries" ? rows : rows[0][0]]));
}
