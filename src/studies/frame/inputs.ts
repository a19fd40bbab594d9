/** What a user types for a frame. */
import { OPTIMISER_NAMES } from "../../search/optimisers";
import { MODERN_EDITION } from "../aciInputs";
import { BUILDING, PINS } from "../building/inputs";
import { BOUNDS, DETAILING, MATERIALS, sizeInput } from "../building/settings";
import { choiceInput, numberInput, optionalNumberInput } from "../../inputs/definition";
import { SEARCH } from "../searchInputs";

const SPANS = {
  unit: "count",
  initial: 3,
  least: 1,
  most: 12,
  essential: true,
  help: "Equal bays, with a beam on every line.",
} as const;

export const FRAME = {
  lengthX: BUILDING.lengthX,
  lengthY: BUILDING.lengthY,
  spansX: numberInput({ name: PINS.spansX.name, label: PINS.spansX.label, ...SPANS }),
  spansY: numberInput({ name: PINS.spansY.name, label: PINS.spansY.label, ...SPANS }),
  storeys: BUILDING.storeys,
  storeyHeight: BUILDING.storeyHeight,
  storeysPerBand: { ...BUILDING.storeysPerBand, help: "Beams and columns may change at each band." },
  slabThickness: sizeInput(
    "Frame_SlabThickness",
    "Slab thickness",
    [150, 6],
    50,
    500,
    "A two-way slab. It is weighed, but not designed or priced.",
  ),
};

const ACCELERATION = { unit: "ratio", least: 0.01, most: 4, usual: [0.03, 2.5] } as const;

export const SEISMIC = {
  SDS: numberInput({
    name: "Seismic_SDS",
    label: "SDS, in g",
    initial: 1,
    ...ACCELERATION,
    essential: true,
    help: "Design spectral acceleration at short periods.",
  }),
  SD1: numberInput({
    name: "Seismic_SD1",
    label: "SD1, in g",
    initial: 0.6,
    ...ACCELERATION,
    essential: true,
    help: "Design spectral acceleration at one second.",
  }),
  S1: optionalNumberInput({
    name: "Seismic_S1",
    label: "S1, in g",
    ...ACCELERATION,
    help: "Mapped. From 0.6 it raises the least base shear, and from 0.75 the category. Blank takes SD1.",
  }),
  TL: numberInput({
    name: "Seismic_TL",
    label: "Long-period transition",
    unit: "seconds",
    initial: 8,
    least: 4,
    most: 16,
    help: "Mapped.",
  }),
  system: choiceInput({
    name: "Seismic_System",
    label: "Moment frame",
    choices: ["ordinary", "intermediate", "special"],
    initial: "special",
    essential: true,
    help: "Sets R (3, 5, 8), Cd (2.5, 4.5, 5.5) and the detailing.",
  }),
  risk: choiceInput({
    name: "Seismic_RiskCategory",
    label: "Risk category",
    choices: ["II", "III", "IV"],
    initial: "II",
    help: "Sets the importance factor and the drift limit. Choose II for category I.",
  }),
  driftLimit: optionalNumberInput({
    name: "Seismic_DriftLimit",
    label: "Limit on design drift",
    unit: "ratio",
    least: 0.002,
    most: 0.025,
    help: "Over the storey's height. Blank takes 0.020, 0.015 or 0.010 by the risk category.",
  }),
};

export const FRAME_PINS = {
  grade: PINS.grade,
  beamDepth: { ...PINS.beamDepth, help: "Of every beam, with the slab." },
  beamWidth: { ...PINS.beamWidth, help: "Of every beam." },
};

export const FRAME_METHOD = choiceInput({
  name: SEARCH.method.name,
  label: SEARCH.method.label,
  choices: OPTIMISER_NAMES,
  initial: "swarm",
  help: "Each is a heuristic: a cheaper frame may exist.",
});

export const FRAME_CODE = { edition: MODERN_EDITION };

export const FRAME_MATERIALS = { unitWeight: MATERIALS.unitWeight, fy: MATERIALS.fy, fyLinks: MATERIALS.fyLinks };

export const FRAME_DETAILING = {
  beamCover: { ...DETAILING.beamCover, help: "Clear, to the hoops." },
  columnCover: DETAILING.columnCover,
  beamBars: DETAILING.beamBars,
  columnBars: DETAILING.columnBars,
  linkBars: DETAILING.linkBars,
  mostBeamBars: { ...DETAILING.mostBeamBars, help: "At the top, and at the bottom, in up to two layers." },
  mostColumnBars: DETAILING.mostColumnBars,
  hoopMin: sizeInput("Limit_HoopSpacingMin", "Closest hoops", [50, 2], 40, 300, "Centre to centre."),
  hoopStep: sizeInput("Step_HoopSpacing", "Step of hoop spacing", [25, 1], 5, 100, "Spacings are multiples of this."),
  stockLength: DETAILING.stockLength,
  slabSteel: numberInput({
    name: "Frame_SlabSteel",
    label: "Slab bars beside a beam",
    unit: "percent",
    initial: 0.25,
    least: 0,
    most: 3,
    usual: [0.1, 1.5],
    help: "Of the slab's section. They strengthen the beams that a special frame's columns must outlast.",
  }),
};

export const FRAME_BOUNDS = {
  beamDepthMin: BOUNDS.beamDepthMin,
  beamDepthMax: BOUNDS.beamDepthMax,
  beamWidthMin: BOUNDS.beamWidthMin,
  beamWidthMax: BOUNDS.beamWidthMax,
  beamStep: BOUNDS.beamStep,
  columnMin: BOUNDS.columnMin,
  columnMax: BOUNDS.columnMax,
  columnStep: BOUNDS.columnStep,
  mostStep: sizeInput(
    "Limit_SizeStep",
    "Greatest step between bands",
    [50, 2],
    0,
    1000,
    "The most that a side of a beam or column may shrink from one band to the next.",
  ),
};
