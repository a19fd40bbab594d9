import type { UnitSystemName } from "../studies/commonInputs";
import { convertUnits, withEdits } from "../studies/convertUnits";
import { FormulasInTheWay } from "../workbook/workbook";
import { fileExtension, withCells, withInputs } from "../workbook/xlsx";
import { EXIT, UsageError } from "./faults";
import { checkWritable, writeUnlessDestroying } from "./files";
import { checkIsNotInput, openWorkbook } from "./sources";
import type { Terminal } from "./terminal";

export interface ConvertOptions {
  units: UnitSystemName;
  output: string;
  replaceFormulas?: boolean;
  force?: boolean;
}

function convertedCopy(file: string, options: ConvertOptions): { copy: Uint8Array; left: string[] } {
  const { bytes, found } = openWorkbook(file);
  checkIsNotInput(file, options.output);
  checkWritable(options.output, fileExtension(bytes));
  const { edits, left } = convertUnits(found, options.units);
  const converted = withEdits(found, edits);
  const constants = Object.fromEntries(edits.filter(({ place }) => !place).map(({ name }) => [name, converted[name]]));
  try {
    return { copy: withCells(withInputs(bytes, constants), edits, options), left };
  } catch (error) {
    if (!(error instanceof FormulasInTheWay)) throw error;
    throw new UsageError(`${error.message} Add --replace-formulas to put converted values in their place.`);
  }
}

export function convert(file: string, options: ConvertOptions, terminal: Terminal): number {
  const { output, force } = options;
  const { copy, left } = convertedCopy(file, options);
  writeUnlessDestroying(output, copy, force);
  for (const message of left) terminal.err(`Warning: not converted: ${message}\n`);
  terminal.err(`Wrote ${output}\n`);
  return EXIT.done;
}
