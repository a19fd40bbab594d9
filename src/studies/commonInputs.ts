import { choiceInput, numberInput, optionalChoiceInput, textInput, type ValuesOf } from "../inputs/definition";
import type { Reader } from "../inputs/reader";
import type { Strength } from "../inputs/grades";

/** Raise it when an earlier Slabwise would misread a new workbook, as it would by passing over a new input. */
export const FORMAT_VERSION = 2;

export const PROJECT = {
  project: textInput({
    name: "Project_Name",
    label: "Project",
    initial: "",
    mostLength: 120,
    help: "Printed on the results.",
  }),
};

export const STUDY = {
  kind: choiceInput({
    name: "Study_Kind",
    label: "Study",
    choices: ["building", "one-way-slab", "flat-plate", "waffle-slab", "frame"],
    initial: "building",
    help: "Each study has its own inputs: create them afresh to change it.",
  }),
  code: choiceInput({
    name: "Study_Code",
    label: "Code of practice",
    choices: ["ECP 203", "ACI 318"],
    initial: "ECP 203",
    help: "ECP 203 grades are cube strengths; ACI 318 grades are cylinder strengths.",
  }),
  units: choiceInput({
    name: "Study_Units",
    label: "Units",
    choices: ["SI", "US"],
    initial: "SI",
    help: "Of inputs and results. Change it in the pane, which converts the values: typing here does not.",
  }),
  format: numberInput({
    name: "Slabwise_Format",
    label: "Workbook format",
    unit: "count",
    initial: FORMAT_VERSION,
    least: 1,
    most: 1000,
    help: "Set by Slabwise. Leave it as it is.",
  }),
};

export function checkFormat(reader: Reader, format: number): void {
  if (format > FORMAT_VERSION)
    reader.refuse(STUDY.format, "A newer Slabwise made this workbook. Update Slabwise to use it.");
}

/** Tells a converted workbook from one whose Study_Units was only typed over. */
export const VALUES_IN = {
  valuesIn: choiceInput({
    name: "Slabwise_ValuesIn",
    label: "Values were typed in",
    choices: ["SI", "US"],
    initial: "SI",
    us: "US",
    help: "Set by Slabwise when it converts. Change it only if you have retyped every value in the other units.",
  }),
};

export const ALTERNATIVES = {
  alternatives: choiceInput({
    name: "Search_Alternatives",
    label: "Cheapest design on each grid and grade",
    choices: ["automatic", "yes", "no"],
    initial: "automatic",
    help: "Automatic leaves them out where there are more than 150 grids.",
  }),
};

export const REPORT = {
  calculations: optionalChoiceInput({
    name: "Report_Calculations",
    label: "Calculation sheets",
    choices: ["all", "winner", "none"],
    help: "Blank means all. Fewer make a run quicker in Excel, and the pane writes any other at a click.",
  }),
};

export type { UnitSystemName } from "../mechanics/units";
export type CodeName = ValuesOf<typeof STUDY>["code"];

export type { Strength };

/** What a grade of concrete means under each code. */
export const STRENGTH_OF: Record<CodeName, Strength> = { "ECP 203": "cube", "ACI 318": "cylinder" };
