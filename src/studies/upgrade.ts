/** Bringing a workbook of an earlier format up to date, and writing to one that is not. */
import type { RawCell, RawInputs } from "../inputs/cells";
import { initialIn, type InputDefinition } from "../inputs/definition";
import { isBlank } from "../inputs/readCell";
import { Reader } from "../inputs/reader";
import { SI, UNIT_SYSTEMS } from "../mechanics/units";
import { inputsOf, type StatedStudy, studyOf } from "./catalogue";
import { checkFormat, FORMAT_VERSION, STUDY } from "./commonInputs";
import { formatOf, newerThan } from "./format";

/** The inputs that came after the workbook's format and have no cells in it. */
export function newerInputs(raw: RawInputs): InputDefinition[] {
  const isNewer = newerThan(raw);
  // `--set` leaves a constant where a name has no cell.
  const lacksCells = (name: string): boolean => !raw[name]?.place && !raw[name]?.fault;
  return inputsOf(studyOf(raw).kind).filter(({ name }) => isNewer(name) && lacksCells(name));
}

export interface Upgrade {
  /** What the new cells hold: what a run took for them when they were not there. */
  values: RawInputs;
  study: StatedStudy;
  /** The stamp has a cell, which is to be changed. Otherwise it is among the new cells. */
  restamps: boolean;
}

/** Undefined where the workbook is up to date. Throws an InputError where its study or units cannot be read. */
export function upgradeFor(raw: RawInputs): Upgrade | undefined {
  const reader = new Reader(raw, SI);
  checkFormat(reader, reader.read(STUDY).format);
  reader.stopIfFaulty();
  if (formatOf(raw) === FORMAT_VERSION) return undefined;

  const study = studyOf(raw);
  const values: RawInputs = {};
  for (const input of newerInputs(raw))
    values[input.name] = raw[input.name] ?? { rows: initialIn(input, UNIT_SYSTEMS[study.units]) };
  const restamps = raw[STUDY.format.name]?.place !== undefined;
  if (!restamps) values[STUDY.format.name] = { rows: [[FORMAT_VERSION]] };
  return { values, study, restamps };
}

function entriesOf(rows: RawCell[][]): string {
  return JSON.stringify(rows.flat().filter((cell) => !isBlank(cell)));
}

/** A newer input that the workbook lacks holds its default already, and needs no cell for that. */
export function needsWriting(raw: RawInputs, name: string, rows: RawCell[][]): boolean {
  const input = name in raw ? undefined : newerInputs(raw).find((newer) => newer.name === name);
  return !input || entriesOf(rows) !== entriesOf(initialIn(input, UNIT_SYSTEMS[studyOf(raw).units]));
}
