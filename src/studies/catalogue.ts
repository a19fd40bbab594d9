/** The studies on offer, their examples, and the reading of a whole workbook's inputs. */
import { type Prices, ratesOf } from "../costing/prices";
import { SI, UNIT_SYSTEMS, type Units, type UnitSystemName } from "../mechanics/units";
import { COMPARISON_INPUTS, SENSITIVITY_INPUTS } from "./analyses/inputs";
import { RANGE_INPUTS, RISK_INPUTS } from "./analyses/rangeInputs";
import { SCENARIO_INPUTS } from "./analyses/scenarioInputs";
import { SWEEP_INPUTS } from "./analyses/sweepInputs";
import type { BuildingDetail } from "./building/describe";
import { BUILDING_STUDY } from "./building/study";
import { CARBON, OBJECTIVE } from "./carbonInputs";
import {
  ALTERNATIVES,
  checkFormat,
  type CodeName,
  PROJECT,
  REPORT,
  type Strength,
  STRENGTH_OF,
  STUDY,
  VALUES_IN,
} from "./commonInputs";
import { clearedCells } from "./entries/cleared";
import type { FlatPlateDetail } from "./flatPlate/problem";
import { FLAT_PLATE_STUDY } from "./flatPlate/study";
import { defaultsWarning } from "./format";
import type { FrameDetail } from "./frame/problem";
import { FRAME_STUDY } from "./frame/study";
import type { RawCell, RawInputs } from "../inputs/cells";
import { initialIn, type InputDefinition, type Section, type ValuesOf } from "../inputs/definition";
import { InputError } from "../inputs/inputError";
import { Reader } from "../inputs/reader";
import type { Findings } from "../inputs/source";
import type { CellValues } from "./levers";
import { type Objective, readObjective } from "./objective";
import type { OneWayDetail } from "./oneWay/problem";
import { ONE_WAY_STUDY } from "./oneWay/study";
import { OWN_ITEMS } from "./ownItemInputs";
import { placeholderWarnings, type Supplied } from "./placeholders";
import { CURRENCY, GRADES_ARE, PRICE_EXTRAS, PRICES, WASTE } from "./priceInputs";
import { warnOfOtherStrength } from "./priceWarnings";
import { withOwnItems } from "./pricing";
import { readPrices } from "./readPrices";
import { OPTIMISER_SECTIONS, readSearch, SEARCH, type SearchOptions } from "./searchInputs";
import type { Brief, DesignSpace, Example, Study } from "./study";
import { WAFFLE_STUDY, type WaffleDetail } from "./waffle/study";

export type Detail = BuildingDetail | OneWayDetail | FlatPlateDetail | WaffleDetail | FrameDetail;
export type StudyKind = ValuesOf<typeof STUDY>["kind"];

export const STUDIES: Record<StudyKind, Study<Detail>> = {
  building: BUILDING_STUDY,
  "one-way-slab": ONE_WAY_STUDY,
  "flat-plate": FLAT_PLATE_STUDY,
  "waffle-slab": WAFFLE_STUDY,
  frame: FRAME_STUDY,
};
export const KINDS = Object.keys(STUDIES) as StudyKind[];

function allSectionsOf(kind: StudyKind): Section[] {
  return [
    { sheet: "Inputs", title: "", inputs: PROJECT },
    { sheet: "Prices", title: "", inputs: { ...CURRENCY, ...GRADES_ARE, ...PRICES } },
    { sheet: "Prices", title: "Extras: all optional", inputs: { ...WASTE, ...PRICE_EXTRAS, ...OWN_ITEMS } },
    { sheet: "Prices", title: "Embodied carbon, A1 to A3", inputs: { ...OBJECTIVE, ...CARBON } },
    { sheet: "Settings", title: "Search", inputs: { ...SEARCH, ...ALTERNATIVES } },
    { sheet: "Settings", title: "Report", inputs: REPORT },
    ...STUDIES[kind].sections,
    ...Object.values(OPTIMISER_SECTIONS),
    { sheet: "Scenarios", title: "", inputs: { ...SCENARIO_INPUTS, ...RANGE_INPUTS } },
    { sheet: "Settings", title: "How sure is the winner?", inputs: RISK_INPUTS },
    { sheet: "Settings", title: "Sensitivity to prices", inputs: SENSITIVITY_INPUTS },
    { sheet: "Settings", title: "Comparison of optimisers", inputs: COMPARISON_INPUTS },
    { sheet: "Settings", title: "Sweep", inputs: SWEEP_INPUTS },
    { sheet: "Settings", title: "Workbook", inputs: { ...STUDY, ...VALUES_IN } },
  ];
}

export function uses(kind: StudyKind, name: string): boolean {
  return !STUDIES[kind].unused?.includes(name);
}

export function sectionsOf(kind: StudyKind): Section[] {
  const shown = (input: InputDefinition): InputDefinition =>
    STUDIES[kind].restated?.find(({ name }) => name === input.name) ?? input;
  return allSectionsOf(kind).map((section) => ({
    ...section,
    inputs: Object.fromEntries(
      Object.entries(section.inputs)
        .filter(([, { name }]) => uses(kind, name))
        .map(([key, input]) => [key, shown(input)]),
    ),
  }));
}

export function inputsOf(kind: StudyKind): InputDefinition[] {
  return sectionsOf(kind).flatMap(({ inputs }) => Object.values(inputs));
}

const INPUTS = new Map(KINDS.flatMap(inputsOf).map((input) => [input.name.toLowerCase(), input]));

export const INPUT_NAMES: string[] = [...INPUTS.values()].map(({ name }) => name);

export const EXAMPLES = KINDS.flatMap((kind) => STUDIES[kind].examples.map((example) => ({ ...example, kind })));

function refusal(name: string, message: string): InputError {
  return new InputError([{ name, message }]);
}

/** The inputs of an example or, with no id, of a new workbook. */
export function exampleInputs(id?: string): RawInputs {
  const example = EXAMPLES.find((candidate) => candidate.id === id?.toLowerCase());
  if (id !== undefined && !example) {
    throw refusal(
      "example",
      `There is no example "${id}". Expected one of: ${EXAMPLES.map((known) => known.id).join(", ")}.`,
    );
  }
  return example
    ? starterInputs(example.kind, example.values.Study_Units === "US" ? "US" : "SI", example.values)
    : starterInputs("building", "SI");
}

/** A new workbook of a study. */
export function starterInputs(kind: StudyKind, units: UnitSystemName, values: Example["values"] = {}): RawInputs {
  const { codes, starter } = STUDIES[kind];
  const raw: RawInputs = {};
  for (const input of inputsOf(kind)) raw[input.name] = { rows: initialIn(input, UNIT_SYSTEMS[units]) };
  const own = {
    Study_Kind: kind,
    Study_Code: units === "US" && codes.includes("ACI 318") ? "ACI 318" : codes[0],
    Study_Units: units,
    ...starter?.(units),
    ...values,
  };
  for (const [name, value] of Object.entries(own)) raw[name] = { rows: Array.isArray(value) ? value : [[value]] };
  if (!(GRADES_ARE.gradesAre.name in values))
    raw[GRADES_ARE.gradesAre.name] = { rows: [[STRENGTH_OF[studyOf(raw).code]]] };
  return raw;
}

/** The study and the units that these inputs state, or those of a new workbook where they cannot be read. */
export function studyOf(raw: RawInputs): StatedStudy {
  const reader = new Reader(raw, SI);
  const { kind = "building", units: stated, code } = reader.read(STUDY);
  reader.units = UNIT_SYSTEMS[stated ?? "SI"];
  const { valuesIn = stated ?? "SI" } = reader.read(VALUES_IN);
  const units = stated ?? valuesIn;
  return { kind, units, valuesIn, code: (STUDY.code.name in raw && code) || STUDIES[kind].codes[0] };
}

export interface StatedStudy {
  kind: StudyKind;
  code: CodeName;
  units: UnitSystemName;
  /** Differs from `units` where Study_Units was typed over and nothing was converted. */
  valuesIn: UnitSystemName;
}

export function clearedDesign(raw: RawInputs): CellValues {
  const { kind, code } = studyOf(raw);
  return STUDIES[kind].cleared?.(code) ?? clearedCells(STUDIES[kind].sections);
}

export function unitsOffered(kind: StudyKind): UnitSystemName[] {
  return STUDIES[kind].codes.includes("ACI 318") ? ["SI", "US"] : ["SI"];
}

function typedRows(input: InputDefinition, text: string): RawCell[][] {
  if (!input.table) {
    // 1.250 stays text, for the reader to judge: whoever types its last zero may mean thousands.
    const plainNumber = input.spec !== undefined && /^(?![1-9]\d{0,2}\.\d\d0$)-?\d+(\.\d+)?$/.test(text);
    return [[plainNumber ? Number(text) : text === "" ? null : text]];
  }
  let rows: unknown;
  try {
    rows = text.trim() === "" ? [] : JSON.parse(text);
  } catch {
    rows = undefined;
  }
  const isCell = (cell: unknown): boolean => cell === null || typeof cell !== "object";
  if (Array.isArray(rows) && rows.every((row) => Array.isArray(row) && row.every(isCell))) return rows as RawCell[][];
  throw refusal(
    input.name,
    `${input.name} is a range. Expected JSON rows, such as [[25,36.8],[30,39.2]], but found "${text}".`,
  );
}

/** The inputs with some replaced, as if that text had been typed into their cells. */
export function withTyped(raw: RawInputs, typed: [name: string, text: string][]): RawInputs {
  const changed = { ...raw };
  for (const [name, text] of typed) {
    const input = INPUTS.get(name.trim().toLowerCase());
    if (!input)
      throw refusal(name, `${name} is not an input of Slabwise. The sheets of "slabwise template" name them all.`);
    changed[input.name] = { rows: typedRows(input, text) };
  }
  return changed;
}

/** Everything that a run needs, read and found sound. */
export interface Request {
  kind: StudyKind;
  project: string;
  currency: string;
  units: Units;
  /** What its grades of concrete are. */
  strength: Strength;
  prices: Prices;
  objective: Objective;
  search: SearchOptions;
  alternatives: ValuesOf<typeof ALTERNATIVES>["alternatives"];
  calculations: ValuesOf<typeof REPORT>["calculations"];
  brief: Brief<Detail>;
  warnings: string[];
  /** What the reader converted, chose or passed over. */
  notes: string[];
}

/** Throws an InputError with every problem found. */
export function readRequest(raw: RawInputs): Request {
  const { units, valuesIn, code } = studyOf(raw);
  if (units === valuesIn || (code === "ECP 203" && units === "US")) return readStated(raw);
  const { name } = STUDY.units;
  const message = `${name} was changed to ${units}, but the values were typed in ${valuesIn} units and have not been converted. Convert them in the pane or with "slabwise convert". If you have retyped them all, set ${VALUES_IN.valuesIn.name} to ${units}.`;
  try {
    const request = readStated(raw);
    return { ...request, warnings: [message, ...request.warnings] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError([{ name, place: raw[name]?.place, message }, ...error.problems]);
  }
}

let supplied: Supplied | undefined;

function suppliedPrices(): Supplied {
  const pricesIn = (raw: RawInputs): Prices => readPrices(new Reader(raw, UNIT_SYSTEMS[studyOf(raw).units]));
  supplied ??= {
    starters: KINDS.flatMap((kind) => unitsOffered(kind).map((units) => pricesIn(starterInputs(kind, units)))),
    examples: EXAMPLES.map(({ id }) => pricesIn(exampleInputs(id))),
  };
  return supplied;
}

function readStated(raw: RawInputs): Request {
  if (Object.keys(raw).length === 0)
    throw refusal("", "This workbook has no Slabwise inputs. Create the input sheets first.");
  const reader = new Reader(raw, SI);
  const { kind, format, units, code: stated } = reader.read(STUDY);
  checkFormat(reader, format);
  if (!reader.sound(STUDY.kind, STUDY.code, STUDY.units, STUDY.format)) reader.stopIfFaulty();
  const { codes } = STUDIES[kind];
  const code = STUDY.code.name in raw ? stated : codes[0];
  if (!codes.includes(code)) reader.refuse(STUDY.code, `The ${kind} study is designed to ${codes.join(" or ")}.`);
  else if (code === "ECP 203" && units === "US") reader.refuse(STUDY.units, "ECP 203 is in SI units only.");
  reader.stopIfFaulty();
  reader.units = UNIT_SYSTEMS[units];

  const common = {
    ...reader.read(PROJECT),
    ...reader.read(CURRENCY),
    ...reader.read(ALTERNATIVES),
    ...reader.read(REPORT),
    search: readSearch(reader),
  };
  const prices = readPrices(reader);
  const strength = STRENGTH_OF[code];
  if (strength === "cylinder") prices.carbon.cylinderOverGrade = 1;
  warnOfOtherStrength(reader, code);
  const objective = readObjective(reader, common.currency);
  const brief = STUDIES[kind].read(reader, prices, code);
  return {
    ...common,
    kind,
    units: reader.units,
    strength,
    prices,
    objective,
    brief,
    warnings: [
      ...reader.warnings,
      ...placeholderWarnings(prices, suppliedPrices(), reader.units),
      ...defaultsWarning(raw, inputsOf(kind), reader.defaulted),
    ],
    notes: reader.notes,
  };
}

export function checkInputs(raw: RawInputs): Omit<Findings, "notes"> {
  try {
    return { problems: [], warnings: readRequest(raw).warnings };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems, warnings: [] };
    throw error;
  }
}

/** Each system's design space, priced by the request's objective. */
export function spacesOf(request: Request): DesignSpace<Detail>[] {
  const { brief, prices, objective } = request;
  return brief.spaces(ratesOf(prices, objective.weights)).map((space) => withOwnItems(space, request));
}
