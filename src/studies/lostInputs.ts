/** Which inputs have lost their names, and what their new cells may hold. */
import { SI, UNIT_SYSTEMS } from "../mechanics/units";
import { inputsOf, KINDS, type StatedStudy, STUDIES, type StudyKind, studyOf } from "./catalogue";
import type { RawInput, RawInputs } from "../inputs/cells";
import { STUDY, VALUES_IN } from "./commonInputs";
import { formatOf, newerThan } from "./format";
import { initialIn, type InputDefinition } from "../inputs/definition";
import { Reader } from "../inputs/reader";

/** A name with a place has cells, even if they are too many to read. */
function isLost(found: RawInput | undefined): boolean {
  return !found || (found.fault !== undefined && !found.place);
}

export function unnamedInputs(raw: RawInputs, kind: StudyKind): InputDefinition[] {
  return inputsOf(kind).filter(({ name }) => isLost(raw[name]));
}

/** Not those that the workbook never had, being older than they are. */
export function lostInputs(raw: RawInputs, kind: StudyKind): InputDefinition[] {
  const isNewer = newerThan(raw);
  return unnamedInputs(raw, kind).filter(({ name }) => name in raw || !isNewer(name));
}

/** Undefined where the workbook does not say, and the reader would use a default. */
function stated<Value>(raw: RawInputs, input: InputDefinition<Value>): Value | undefined {
  return isLost(raw[input.name]) ? undefined : (new Reader(raw, SI).read({ input }).input as Value | undefined);
}

/** Without Study_Kind, the study whose inputs differ least from the names that are left. */
export function statedKind(raw: RawInputs): StudyKind {
  const isNewer = newerThan(raw);
  const differences = (kind: StudyKind): number => {
    const inputs = inputsOf(kind).filter(({ name }) => name in raw || !isNewer(name));
    const shared = inputs.filter(({ name }) => name in raw).length;
    return inputs.length + Object.keys(raw).length - 2 * shared;
  };
  return stated(raw, STUDY.kind) ?? KINDS.reduce((best, kind) => (differences(kind) < differences(best) ? kind : best));
}

export interface Additions {
  inputs: InputDefinition[];
  values: RawInputs;
  study: StatedStudy;
  /** To be filled in by the user before any default can be chosen. */
  awaited: string[];
}

/** The code and the units are never guessed: they decide what every other cell means. */
export function additionsFor(raw: RawInputs): Additions {
  const kind = statedKind(raw);
  const { codes } = STUDIES[kind];
  const code = stated(raw, STUDY.code) ?? (codes.length === 1 ? codes[0] : undefined);
  const units = stated(raw, STUDY.units) ?? stated(raw, VALUES_IN.valuesIn) ?? (code === "ECP 203" ? "SI" : undefined);
  const settings = { [STUDY.kind.name]: kind, [STUDY.code.name]: code, [STUDY.units.name]: units };
  const awaited = Object.keys(settings).filter((name) => settings[name] === undefined);

  const inputs = lostInputs(raw, kind).filter(({ name }) => awaited.length === 0 || name in settings);
  const values: RawInputs = {};
  for (const input of inputs) {
    if (input.name in settings) values[input.name] = { rows: [[settings[input.name] ?? null]] };
    else if (input === STUDY.format) values[input.name] = { rows: [[formatOf(raw)]] };
    else values[input.name] = { rows: input.essential ? [] : initialIn(input, UNIT_SYSTEMS[units ?? "SI"]) };
  }
  return { inputs, values, study: { ...studyOf(raw), kind, code: code ?? codes[0], units: units ?? "SI" }, awaited };
}
