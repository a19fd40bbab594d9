/** Where a run's inputs come from, and how its workbook is made from there. */
import { inputReport } from "../report/inputSheets";
import type { Report } from "../report/model";
import { checkInputs, exampleInputs, INPUT_NAMES, withTyped } from "../studies/catalogue";
import { needsWriting } from "../studies/upgrade";
import type { InputProblem, RawInputs } from "../inputs/cells";
import { InputError } from "../inputs/inputError";
import { WorkbookError } from "../workbook/workbook";
import { calculatedInputs, fileExtension, newWorkbook, readInputs, withInputs, withResults } from "../workbook/xlsx";
import { UsageError } from "./faults";
import { checkWritable, isSameFile, readWorkbookFile } from "./files";

export type Setting = [name: string, text: string];

export interface Source {
  /** With the settings applied, and free of problems. */
  inputs: RawInputs;
  warnings: string[];
  /** Checks that the workbook can be written to this path, and gives the function that makes it. */
  prepareOutput(path: string): (results: Report) => Promise<Uint8Array>;
}

/** Applies the settings one by one, so that a bad one hides neither the next nor the problems of other inputs. */
function checkedInputs(found: RawInputs, settings: Setting[]): RawInputs {
  let inputs = found;
  const problems: InputProblem[] = [];
  for (const setting of settings) {
    try {
      inputs = withTyped(inputs, [setting]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems);
    }
  }
  problems.push(...checkInputs(inputs).problems);
  if (problems.length > 0) throw new InputError(problems);
  return inputs;
}

export function exampleSource(id: string, settings: Setting[]): Source {
  const inputs = checkedInputs(exampleInputs(id), settings);
  return {
    inputs,
    warnings: [],
    prepareOutput: (path) => {
      checkWritable(path, ".xlsx");
      return ({ sheets }) => newWorkbook({ sheets: [...inputReport(inputs).sheets, ...sheets] });
    },
  };
}

export function checkIsNotInput(file: string, path: string): void {
  if (isSameFile(file, path)) {
    throw new UsageError(`${path} is the input file, which Slabwise never overwrites. Give -o another name.`);
  }
}

export function openWorkbook(file: string): { bytes: Uint8Array; found: RawInputs } {
  try {
    const bytes = readWorkbookFile(file);
    const found = readInputs(bytes, INPUT_NAMES);
    if (Object.keys(found).length > 0) return { bytes, found };
    throw new UsageError(`${file} has none of Slabwise's named cells. Start from: slabwise template -o FILE.xlsx`);
  } catch (error) {
    throw error instanceof WorkbookError ? new UsageError(`${file}: ${error.message}`) : error;
  }
}

function staleFormulaWarnings(bytes: Uint8Array, unsetNames: string[]): string[] {
  const names = calculatedInputs(bytes, unsetNames);
  if (names.length === 0) return [];
  return [`--set does not recalculate formulas. These inputs keep their saved values: ${names.join(", ")}.`];
}

export function fileSource(file: string, settings: Setting[]): Source {
  const { bytes, found } = openWorkbook(file);
  const inputs = checkedInputs(found, settings);
  const isSet = (name: string): boolean => settings.some(([typed]) => typed.toLowerCase() === name.toLowerCase());
  const changed = Object.fromEntries(
    Object.entries(inputs).filter(([name, { rows }]) => isSet(name) && needsWriting(found, name, rows)),
  );
  const unsetNames = Object.keys(found).filter((name) => !isSet(name));
  return {
    inputs,
    warnings: settings.length > 0 ? staleFormulaWarnings(bytes, unsetNames) : [],
    prepareOutput: (path) => {
      checkIsNotInput(file, path);
      checkWritable(path, fileExtension(bytes));
      const copy = withInputs(bytes, changed);
      return (results) => withResults(copy, results);
    },
  };
}
