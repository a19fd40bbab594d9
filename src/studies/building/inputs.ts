/** What a user types for every building. */
import {
  choiceInput,
  type InputDefinition,
  listInput,
  numberInput,
  optionalChoiceInput,
  optionalNumberInput,
} from "../../inputs/definition";
import { readChoice } from "../../inputs/readCell";
import { GRADE } from "../priceInputs";
import { SYSTEM_IDS } from "./systems";

const LENGTH = {
  unit: "span",
  least: 2,
  most: 300,
  usual: [6, 200],
  essential: true,
  help: "Between the centres of the outer columns.",
} as const;

export const BUILDING = {
  systems: listInput({
    name: "Study_Systems",
    label: "Floor systems",
    initial: "SS, FSDP, FS",
    items: SYSTEM_IDS.join(", "),
    readItem: (cell) => readChoice(cell, SYSTEM_IDS),
    help: "SS solid slab on beams; FSDP flat slab with drop panels; FS flat slab. With ACI 318 also OW one-way slab on beams and girders; WS waffle with solid heads; WB waffle with band beams.",
  }),
  lengthX: numberInput({ name: "Building_LengthX", label: "Length along X", initial: 30, us: 100, ...LENGTH }),
  lengthY: numberInput({ name: "Building_LengthY", label: "Length along Y", initial: 25, us: 80, ...LENGTH }),
  storeys: numberInput({
    name: "Building_Storeys",
    label: "Storeys",
    unit: "count",
    initial: 4,
    least: 1,
    most: 100,
    usual: [1, 40],
    essential: true,
    help: "Suspended floors, the roof included.",
  }),
  storeyHeight: numberInput({
    name: "Building_StoreyHeight",
    label: "Storey height",
    unit: "span",
    initial: 3.3,
    us: 11,
    least: 2,
    most: 50,
    usual: [2.4, 7],
    essential: true,
    help: "Floor to floor.",
  }),
  storeysPerBand: numberInput({
    name: "Building_StoreysPerBand",
    label: "Storeys in a band",
    unit: "count",
    initial: 4,
    least: 1,
    most: 100,
    help: "Columns may change size at each band.",
  }),
  spanMin: numberInput({
    name: "Span_Min",
    label: "Shortest span",
    unit: "span",
    initial: 3,
    us: 10,
    least: 2,
    most: 20,
    help: "The architect's limit on column spacing.",
  }),
  spanMax: numberInput({
    name: "Span_Max",
    label: "Longest span",
    unit: "span",
    initial: 8,
    us: 28,
    least: 2,
    most: 20,
    help: "The architect's limit on column spacing.",
  }),
};

const LOAD = { unit: "pressure", least: 0, most: 100, usual: [0.2, 15], essential: true } as const;

export const LOADS = {
  live: numberInput({
    name: "Load_Live",
    us: 50,
    label: "Live load",
    initial: 2,
    ...LOAD,
    usual: [0.55, 15],
    help: "Unfactored, before any reduction for area or storeys.",
  }),
  finishes: numberInput({
    name: "Load_Finishes",
    us: 20,
    label: "Finishes and services",
    initial: 1.5,
    ...LOAD,
    help: "Unfactored. The structure's own weight is added for you.",
  }),
  partitions: numberInput({
    name: "Load_Partitions",
    us: 20,
    label: "Partitions",
    initial: 3,
    ...LOAD,
    help: "Unfactored, and spread evenly over the plan.",
  }),
};

export const LOAD_PATH = {
  partitionsOn: choiceInput({
    name: "Load_PartitionsOn",
    label: "In SS, partitions stand on",
    choices: ["slab", "beams"],
    initial: "slab",
    help: "Choose beams only if every wall stands on one. The total weight is the same.",
  }),
};

export function sizePin(
  name: string,
  label: string,
  least: number,
  most: number,
  help: string,
): InputDefinition<number | null> {
  return optionalNumberInput({ name, label, unit: "size", least, most, help });
}

export const MOST_BEAMS_BETWEEN = 4;

const SPAN_COUNT = {
  unit: "count",
  least: 1,
  most: 150,
  help: "Equal spans. One or two need the frame method.",
} as const;

export const PINS = {
  grade: optionalNumberInput({
    name: "Fix_Grade",
    label: "Concrete grade",
    ...GRADE,
    help: "One of the grades on the Prices sheet.",
  }),
  columnGrade: optionalNumberInput({
    name: "Fix_ColumnGrade",
    label: "Concrete grade of columns",
    ...GRADE,
    help: "One of the grades on the Prices sheet, and at least that of the floors.",
  }),
  spansX: optionalNumberInput({ name: "Fix_SpansX", label: "Number of spans along X", ...SPAN_COUNT }),
  spansY: optionalNumberInput({ name: "Fix_SpansY", label: "Number of spans along Y", ...SPAN_COUNT }),
  slabThickness: sizePin(
    "Fix_SlabThickness",
    "Slab thickness",
    40,
    1000,
    "For every system. Of a waffle, the overall depth.",
  ),
  dropThickness: sizePin("Fix_DropThickness", "Drop thickness", 10, 600, "FSDP: below the slab."),
  dropWidth: sizePin("Fix_DropWidth", "Drop width", 300, 10000, "FSDP: the side of the square."),
  beamDepth: sizePin("Fix_BeamDepth", "Beam depth", 150, 1800, "SS and OW: overall, with the slab."),
  beamWidth: sizePin("Fix_BeamWidth", "Beam width", 100, 1000, "SS and OW: of the web, in girders too."),
};

export const ACI_PINS = {
  girderDirection: optionalChoiceInput({
    name: "Fix_GirderDirection",
    label: "Girders run along",
    choices: ["X", "Y"],
    help: "OW: the slab spans the same way, and the beams the other.",
  }),
  beamsBetween: optionalNumberInput({
    name: "Fix_BeamsBetween",
    label: "Beams between the columns",
    unit: "count",
    least: 0,
    most: MOST_BEAMS_BETWEEN,
    help: "OW: in each bay, besides those on the column lines.",
  }),
  girderDepth: sizePin("Fix_GirderDepth", "Girder depth", 150, 1800, "OW: overall, with the slab."),
  toppingThickness: sizePin("Fix_ToppingThickness", "Topping", 30, 300, "WS and WB: the slab over the moulds."),
  ribWidth: sizePin("Fix_RibWidth", "Rib width", 50, 1000, "WS and WB: that of a mould on sale."),
  ribSpacing: sizePin("Fix_RibSpacing", "Rib spacing", 200, 2500, "WS and WB: that of a mould on sale."),
  headWidth: sizePin("Fix_HeadWidth", "Head width", 300, 15000, "WS: the side of the square at an inner column."),
  bandWidth: sizePin("Fix_BandWidth", "Band width", 300, 15000, "WB: of an inner band."),
};
