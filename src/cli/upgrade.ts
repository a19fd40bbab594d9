import { lostInputs } from "../studies/lostInputs";
import { upgradeFor } from "../studies/upgrade";
import { fileExtension, withUpgrade } from "../workbook/xlsx";
import { EXIT } from "./faults";
import { checkWritable, writeUnlessDestroying } from "./files";
import { checkIsNotInput, openWorkbook } from "./sources";
import type { Terminal } from "./terminal";

export interface UpgradeOptions {
  output: string;
  force?: boolean;
}

export async function upgrade(file: string, { output, force }: UpgradeOptions, terminal: Terminal): Promise<number> {
  const { bytes, found } = openWorkbook(file);
  checkIsNotInput(file, output);
  checkWritable(output, fileExtension(bytes));
  const change = upgradeFor(found);
  writeUnlessDestroying(output, change ? await withUpgrade(bytes, change) : bytes, force);

  const added = Object.keys(change?.values ?? {});
  const lost = change ? lostInputs({ ...found, ...change.values }, change.study.kind).map(({ name }) => name) : [];
  if (lost.length > 0)
    terminal.err(
      `Warning: The workbook has lost ${lost.join(", ")}. Restore names, in Excel's pane, puts them back.\n`,
    );
  const outcome = added.length > 0 ? `, with a new sheet for ${added.join(", ")}` : ". It lacked no newer input";
  terminal.err(`Wrote ${output}${outcome}.\n`);
  return EXIT.done;
}
