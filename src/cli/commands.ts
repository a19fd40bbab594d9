/** What each command does. Each gives the exit status, or throws. */
import { inputReport } from "../report/inputSheets";
import { runJob } from "../report/job";
import { localDate } from "../report/localDate";
import {
  clearedDesign,
  exampleInputs,
  EXAMPLES,
  starterInputs,
  type StudyKind,
  unitsOffered,
} from "../studies/catalogue";
import type { UnitSystemName } from "../studies/commonInputs";
import { convertUnits, withEdits } from "../studies/convertUnits";
import type { RawInputs } from "../inputs/cells";
import { newWorkbook } from "../workbook/xlsx";
import { analysisText, comparison } from "./comparison";
import { copiedDesign, settingsFor } from "./design";
import { drive } from "./drive";
import { EXIT, UsageError } from "./faults";
import { checkWritable, writeAtomically, writeUnlessDestroying } from "./files";
import { exampleSource, fileSource, type Setting, type Source } from "./sources";
import type { Terminal } from "./terminal";

export interface TemplateOptions {
  example?: string;
  study?: StudyKind;
  units?: UnitSystemName;
  output: string;
  force?: boolean;
}

export interface RunOptions {
  example?: string;
  set?: Setting[];
  output?: string;
  json?: boolean;
  copy?: string;
  clearDesign?: boolean;
  analyses?: string[];
}

export function listExamples(terminal: Terminal): number {
  const width = Math.max(...EXAMPLES.map(({ id }) => id.length));
  for (const { id, title } of EXAMPLES) terminal.out(`${id.padEnd(width)}  ${title}\n`);
  return EXIT.done;
}

function templateInputs({ example, study = "building", units }: TemplateOptions): RawInputs {
  if (example !== undefined) {
    const inputs = exampleInputs(example);
    return units ? withEdits(inputs, convertUnits(inputs, units).edits) : inputs;
  }
  if (units && !unitsOffered(study).includes(units))
    throw new UsageError(`The ${study} study is designed to ECP 203, which is in SI units only.`);
  return starterInputs(study, units ?? "SI");
}

export async function writeTemplate(options: TemplateOptions, terminal: Terminal): Promise<number> {
  const { output, force } = options;
  const bytes = await newWorkbook(inputReport(templateInputs(options)));
  checkWritable(output, ".xlsx");
  writeUnlessDestroying(output, bytes, force);
  terminal.err(`Wrote ${output}\n`);
  return EXIT.done;
}

function chooseSource(file: string | undefined, { example, set = [] }: RunOptions): Source {
  if (file !== undefined && example !== undefined) throw new UsageError("Give a workbook or --example, not both.");
  if (file !== undefined) return fileSource(file, set);
  if (example !== undefined) return exampleSource(example, set);
  throw new UsageError("Give a workbook, or --example ID. `slabwise examples` lists the IDs.");
}

export async function run(file: string | undefined, options: RunOptions, terminal: Terminal): Promise<number> {
  const { output, json } = options;
  const cleared = options.clearDesign ? settingsFor(clearedDesign(chooseSource(file, options).inputs)) : [];
  const set = [...cleared, ...(options.set ?? [])];
  if (options.copy !== undefined) {
    set.push(...(await copiedDesign(chooseSource(file, { ...options, set }).inputs, options.copy, terminal)));
  }
  const source = chooseSource(file, { ...options, set });
  const makeWorkbook = output === undefined ? undefined : source.prepareOutput(output);
  const job = { inputs: source.inputs, date: localDate(new Date()), analyses: options.analyses };
  const outcome = await drive((control) => runJob(job, control), terminal);

  // Printed first, so that a file that cannot be written does not cost the answer.
  const { width } = terminal;
  const texts = [
    comparison(outcome.summary, width),
    ...outcome.analyses.map((summary) => analysisText(summary, width)),
  ];
  terminal.out(json ? `${JSON.stringify(outcome.json, null, 2)}\n` : texts.join("\n"));
  const remarks = [{ warnings: source.warnings, notes: [] }, outcome.summary, ...outcome.analyses];
  for (const warning of remarks.flatMap(({ warnings }) => warnings ?? [])) terminal.err(`Warning: ${warning}\n`);
  for (const note of remarks.flatMap(({ notes }) => notes ?? [])) terminal.err(`Note: ${note}\n`);
  if (output !== undefined && makeWorkbook) {
    writeAtomically(output, await makeWorkbook(outcome.report));
    terminal.err(`Wrote ${output}\n`);
  }
  return outcome.feasible ? EXIT.done : EXIT.infeasible;
}
