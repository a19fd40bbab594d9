/** From the sweep's cells to a sound request for each of its values. */
import { type Units, withoutNoise } from "../../mechanics/units";
import { OPTIMISER_NAMES, type OptimiserName } from "../../search/optimisers";
import { PLAN } from "../building/planInputs";
import { replacedByLists } from "../building/readPlan";
import { inputsOf, readRequest, type Request } from "../catalogue";
import { STUDY } from "../commonInputs";
import type { RawCell, RawInput, RawInputs } from "../../inputs/cells";
import type { InputDefinition } from "../../inputs/definition";
import { InputError } from "../../inputs/inputError";
import { Unreadable } from "../../inputs/numerals";
import { type NumberSpec, readNumber, shownValue } from "../../inputs/readCell";
import { Reader } from "../../inputs/reader";
import { setText, withChanges } from "../levers";
import { layoutOf } from "../../inputs/tableLayout";
import { isEntry } from "../../inputs/tableLines";
import { isRateTable } from "../../inputs/tables";
import { OPTIMISER_SECTIONS, SEARCH } from "../searchInputs";
import { COMPARISON_INPUTS, SENSITIVITY_INPUTS } from "./inputs";
import { RISK_INPUTS } from "./rangeInputs";
import { SWEEP_INPUTS } from "./sweepInputs";

/** An input that can be swept. */
export interface Target {
  input: InputDefinition;
  spec: NumberSpec;
  /** Its values in the sheet's unit, null where blank. In a table, each with its key. */
  entries: { key?: RawCell; value: number | null }[];
}

export interface SweepPlan {
  targets: Target[];
  mode: "set" | "multiply";
  /** Where a parameter of an optimiser is swept: that optimiser, which then runs alone. */
  optimiser?: OptimiserName;
  /** Some values need the frame method, so all take it: a change of method would pass for the input's effect. */
  allByFrame?: boolean;
  /** Values are in the sheet's unit. */
  steps: { value: number; request: Request }[];
}

const FACTOR: NumberSpec = { unit: "ratio", least: 0, most: 1e6 };
const NOT_OF_THE_RUN = [STUDY, RISK_INPUTS, SENSITIVITY_INPUTS, COMPARISON_INPUTS].flatMap(
  (inputs): InputDefinition[] => Object.values(inputs),
);

function sheetNumber(cell: RawCell, spec: NumberSpec, units: Units): number {
  return shownValue(readNumber(cell, spec, units), spec, units);
}

/** As the run read them, whatever the table's layout and whatever unit its cells state. */
function entriesOf(input: InputDefinition, spec: NumberSpec, { raw, units }: Reader): Target["entries"] {
  const reader = new Reader(raw, units);
  const shown = (value: unknown): number | null => (typeof value === "number" ? shownValue(value, spec, units) : null);
  if (!isRateTable(input)) return [{ value: shown(reader.read({ input }).input) }];
  const { rates } = reader.read({ rates: input });
  const { lines } = layoutOf(reader.source(input), input);
  const listed = lines.filter((line) => isEntry(line) && (input.optional || rates.has(line.readKey)));
  return listed.map(({ keyCell, readKey }) => ({ key: keyCell, value: shown(rates.get(readKey)) }));
}

/** Throws Unreadable. */
function targetOf(name: string, mode: SweepPlan["mode"], reader: Reader, { kind }: Request): Target {
  const input = inputsOf(kind).find((known) => known.name.toLowerCase() === name.toLowerCase());
  if (!input)
    throw new Unreadable(`${name} is not an input of the ${kind} study. Each input's name is shown beside it.`);
  if (NOT_OF_THE_RUN.includes(input)) throw new Unreadable(`${input.name} has no effect on the design.`);
  if (kind === "building" && replacedByLists(new Reader(reader.raw, reader.units).read(PLAN)).includes(input))
    throw new Unreadable(`${input.name} has no effect while the spans are listed.`);
  const spec = isRateTable(input) ? input.rate.spec : input.spec;
  if (!spec) throw new Unreadable(`${input.name} is not a number or a table of rates.`);

  const entries = entriesOf(input, spec, reader).filter(({ value }) => mode === "set" || value !== null);
  if (entries.length === 0) throw new Unreadable(`${input.name} is empty, so there is nothing to ${mode}.`);
  return { input, spec, entries };
}

/** Throws Unreadable. */
function targetsOf(names: string, mode: SweepPlan["mode"], reader: Reader, request: Request): Target[] {
  const listed = names.split(/[,;\s]+/).filter((name) => name !== "");
  if (listed.length === 0) throw new Unreadable("Expected the name of a numeric input, such as Price_Steel.");
  const targets = listed.map((name) => targetOf(name, mode, reader, request));
  const [first] = targets;
  const unlike = targets.find(({ spec }) => spec.unit !== first.spec.unit || !spec.per !== !first.spec.per);
  if (unlike && mode === "set")
    throw new Unreadable(`${first.input.name} and ${unlike.input.name} differ in unit, so one value cannot set both.`);
  return targets;
}

/** Throws Unreadable. */
function optimiserOf(targets: Target[], { search }: Request): OptimiserName | undefined {
  const swept = (input: InputDefinition): boolean => targets.some((target) => target.input === input);
  const owners = OPTIMISER_NAMES.filter((name) => Object.values(OPTIMISER_SECTIONS[name].inputs).some(swept));
  if (owners.length > 1)
    throw new Unreadable(`Those belong to the ${owners.join(" and ")} searches: sweep one at a time.`);
  if (owners.length === 1 || !swept(SEARCH.seed)) return owners[0];
  if (search.method === "exact")
    throw new Unreadable("The exact search takes no seed: choose an optimiser in Search_Method.");
  return search.method;
}

function changed({ input, entries }: Target, mode: SweepPlan["mode"], value: number, reader: Reader): RawInput {
  const rows = entries.map(({ key, value: before }) => {
    const after = mode === "set" ? value : withoutNoise(value * (before ?? 0));
    return key === undefined ? [after] : [key, after];
  });
  if (!isRateTable(input)) return { ...reader.raw[input.name], rows };
  return { rows: [[input.key.label, input.rate.label], ...rows] };
}

/** Throws Unreadable, with the first fault that the value causes. */
function requestAt(value: number, targets: Target[], mode: SweepPlan["mode"], reader: Reader): Request {
  const changes = targets.map((target) => [target.input.name, changed(target, mode, value, reader)]);
  try {
    return readRequest({ ...reader.raw, ...Object.fromEntries(changes) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new Unreadable(`At ${value}, ${error.problems[0].message}`);
  }
}

/** Throws InputError. */
export function readSweep(inputs: RawInputs, request: Request): SweepPlan {
  const reader = new Reader(inputs, request.units);
  const { names, mode, values } = reader.read(SWEEP_INPUTS);
  const subject = reader.sound(SWEEP_INPUTS.names, SWEEP_INPUTS.mode)
    ? reader.source(SWEEP_INPUTS.names).at(0, 0, () => {
        const targets = targetsOf(names, mode, reader, request);
        return { targets, optimiser: optimiserOf(targets, request) };
      })
    : undefined;
  if (!subject || !reader.sound(SWEEP_INPUTS.values)) throw new InputError(reader.problems);

  const { targets } = subject;
  const steps = values.flatMap(
    ({ cell, row, column }) =>
      reader.source(SWEEP_INPUTS.values).at(row, column, () => {
        const value = sheetNumber(cell, mode === "set" ? targets[0].spec : FACTOR, request.units);
        return { value, request: requestAt(value, targets, mode, reader) };
      }) ?? [],
  );
  reader.stopIfFaulty();
  if (new Set(steps.map((step) => step.request.brief.analysisMethod)).size > 1)
    return { ...readSweep(withChanges(inputs, [setText(PLAN.method, "frame")]), request), allByFrame: true };
  const distinct = new Map(steps.map((step) => [step.value, step]));
  return { ...subject, mode, steps: [...distinct.values()].sort((a, b) => a.value - b.value) };
}
