/** What must be typed into which cells to state a workbook's inputs in other units. */
import { UNIT_SYSTEMS, type UnitSystemName } from "../mechanics/units";
import { convertSweep } from "./analyses/convertSweep";
import { SWEEP_INPUTS } from "./analyses/sweepInputs";
import { inputsOf, studyOf } from "./catalogue";
import { STUDY, VALUES_IN } from "./commonInputs";
import { newerThan } from "./format";
import type { CellEdit, RawInputs } from "../inputs/cells";
import { Converter } from "../inputs/converter";
import type { InputDefinition } from "../inputs/definition";
import { InputError } from "../inputs/inputError";
import { Reader } from "../inputs/reader";

export interface Conversion {
  edits: CellEdit[];
  /** A sentence for each cell or name that could not be converted. */
  left: string[];
}

function convertInput(input: InputDefinition, converter: Converter): void {
  const { spec, table } = input;
  if (input.convert) return input.convert(converter);
  if (spec) return converter.source.single((row, column) => converter.number(row, column, spec));
  for (const row of converter.source.rows.keys()) {
    table?.columns.forEach((own, column) => own.spec && converter.number(row, column, own.spec));
  }
}

/**
 * `from` overrules the workbook's record of the units that its values are in.
 * Throws an InputError where the study cannot be had in those units.
 */
export function convertUnits(raw: RawInputs, to: UnitSystemName, from?: UnitSystemName): Conversion {
  const reader = new Reader(raw, UNIT_SYSTEMS.SI);
  reader.read({ ...STUDY, ...VALUES_IN });
  reader.stopIfFaulty();
  const { kind, code, units, valuesIn } = studyOf(raw);
  if (code === "ECP 203" && to === "US") {
    const message =
      "ECP 203 is in SI units only, so nothing was converted. For US units, set Study_Code to ACI 318 and retype the grades as cylinder strengths.";
    throw new InputError([{ name: STUDY.code.name, place: raw[STUDY.code.name]?.place, message }]);
  }
  reader.units = UNIT_SYSTEMS[from ?? valuesIn];

  const edits: CellEdit[] = [];
  const edit = (name: string, row: number, column: number, value: CellEdit["value"]): void => {
    const top = raw[name]?.place;
    const place = top && { sheet: top.sheet, row: top.row + row, column: top.column + column };
    edits.push({ name, row, column, place, value });
  };
  const isNewer = newerThan(raw);
  const missing: string[] = [];
  for (const input of reader.units === UNIT_SYSTEMS[to] ? [] : inputsOf(kind)) {
    const found = raw[input.name];
    const converter = new Converter(reader.source(input), UNIT_SYSTEMS[to]);
    if (found?.fault) converter.source.refuseWhole(`${found.fault}.`);
    else if (found && input === SWEEP_INPUTS.values) convertSweep(converter, inputsOf(kind), reader);
    else if (found) convertInput(input, converter);
    else if (input.us !== undefined && !isNewer(input.name))
      missing.push(`The workbook has no ${input.name}, whose default differs by units.`);
    for (const { row, column, value } of converter.changes) edit(input.name, row, column, value);
  }
  if (units !== to) edit(STUDY.units.name, 0, 0, to);
  if (valuesIn !== to && VALUES_IN.valuesIn.name in raw) edit(VALUES_IN.valuesIn.name, 0, 0, to);
  return { edits, left: [...reader.problems.map(({ message }) => message), ...missing] };
}

export function withEdits(raw: RawInputs, edits: CellEdit[]): RawInputs {
  const changed = { ...raw };
  for (const { name, row, column, value } of edits) {
    const rows = (changed[name]?.rows ?? [[]]).map((cells) => [...cells]);
    rows[row][column] = value;
    changed[name] = { ...changed[name], rows };
  }
  return changed;
}
