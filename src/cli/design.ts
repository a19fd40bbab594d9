/** Entering an optimum as the user's own design, as the pane's button does. */
import { readRequest } from "../studies/catalogue";
import { ENTRIES_NAME } from "../studies/entries/table";
import type { RawInputs } from "../inputs/cells";
import type { CellValues } from "../studies/levers";
import { runStudy } from "../studies/run";
import { drive } from "./drive";
import { UsageError } from "./faults";
import type { Setting } from "./sources";
import type { Terminal } from "./terminal";

export function settingsFor(values: CellValues): Setting[] {
  return Object.entries(values).map(([name, rows]) => [
    name,
    name === ENTRIES_NAME ? JSON.stringify(rows) : String(rows[0][0] ?? ""),
  ]);
}

export async function copiedDesign(inputs: RawInputs, system: string, terminal: Terminal): Promise<Setting[]> {
  const request = { ...readRequest(inputs), alternatives: "no" as const };
  const { results } = await drive((control) => runStudy(request, control), terminal);
  const result = results.find(({ space }) => space.system === system.trim().toUpperCase());
  const cells = result?.space.asCells?.(result.design);
  if (result && !cells)
    throw new UsageError(
      "--copy is not offered for this study. Type its sizes in the Fix_ cells, or give them to --set.",
    );
  if (!cells) {
    const systems = results.map(({ space }) => space.system).join(", ");
    throw new UsageError(`--copy cannot copy "${system}". Expected a system of this run: ${systems}.`);
  }
  if (result?.optimum.stopped) terminal.err("Warning: The search was stopped, so the best design so far was copied.\n");
  return settingsFor(cells);
}
