import { EDGES } from "../../systems/flatPlate/plate";
import { choiceInput, numberInput, optionalNumberInput, yesNoInput } from "../../inputs/definition";
import { ONE_WAY_BARS, ONE_WAY_BOUNDS, ONE_WAY_PINS } from "../oneWay/inputs";
import { SLAB } from "../slabInputs";

const NEXT_SPAN = {
  unit: "span",
  least: 1,
  most: 30,
  usual: [2, 16],
  help: "Beyond the inner supports, between centres. Blank is the same as this panel's.",
} as const;

export const PANEL = {
  edge: choiceInput({
    name: "Plate_Edge",
    label: "Edge condition along X",
    choices: EDGES,
    initial: "interior",
    essential: true,
    help: "An inner span, or an end span by the restraint at its outer edge.",
  }),
  ...SLAB,
  nextSpanX: optionalNumberInput({ name: "Slab_NextSpanX", label: "Next span along X", ...NEXT_SPAN }),
  nextSpanY: optionalNumberInput({ name: "Slab_NextSpanY", label: "Next span along Y", ...NEXT_SPAN }),
  fewestSpans: numberInput({
    name: "Plate_SpanCount",
    label: "Continuous spans",
    unit: "count",
    initial: 3,
    least: 1,
    most: 150,
    help: "In the direction that has fewer. The method needs three.",
  }),
  columnOffset: numberInput({
    name: "Plate_ColumnOffset",
    label: "Greatest offset of a column",
    unit: "span",
    initial: 0,
    least: 0,
    most: 15,
    help: "From its grid line. The method allows a tenth of the span.",
  }),
};

export const PLATE_PINS = {
  grade: ONE_WAY_PINS.grade,
  thickness: ONE_WAY_PINS.thickness,
  spacing: { ...ONE_WAY_PINS.spacing, label: "Bar spacing", help: "Between centres, in every strip." },
  bar: {
    ...ONE_WAY_PINS.bar,
    label: "Bar size",
    help: "Such as 12 or #4, in every strip. Blank chooses one for each.",
  },
};

export const PLATE_BARS = { bars: ONE_WAY_BARS.bars };
export const PLATE_BOUNDS = ONE_WAY_BOUNDS;

export const CONVENTIONS = {
  directions: choiceInput({
    name: "Plate_Directions",
    label: "Design and price",
    choices: ["both directions", "X only"],
    initial: "both directions",
    help: "X only leaves out the bars along Y, which a real slab needs.",
  }),
  tributary: choiceInput({
    name: "Plate_Tributary",
    label: "A column carries",
    choices: ["real area", "whole panel"],
    initial: "real area",
    help: "A whole panel is about twice what an edge column carries.",
  }),
  edgeMoment: choiceInput({
    name: "Plate_EdgeMoment",
    label: "A restrained edge passes its column",
    choices: ["its whole moment", "0.3 Mo"],
    initial: "its whole moment",
    help: "Its whole moment is 0.65 Mo.",
  }),
  barCount: choiceInput({
    name: "Plate_BarCount",
    label: "Bars in a strip",
    choices: ["width over spacing", "one more"],
    initial: "width over spacing",
    help: "One more counts the bar between two strips in both.",
  }),
  barArea: { ...ONE_WAY_BARS.area, name: "Plate_BarArea" },
  edgeBars: yesNoInput({
    name: "Plate_EdgeTopBars",
    label: "Top bars all along the outer edge",
    initial: true,
    help: "The least steel, also where the method gives no moment.",
  }),
  laps: yesNoInput({
    name: "Plate_Laps",
    label: "Measure laps",
    initial: true,
    help: "One class B lap a panel, in the continuous bottom bars of the column strips.",
  }),
  hookAllowance: optionalNumberInput({
    name: "Plate_HookAllowance",
    label: "Hook allowance, in diameters",
    unit: "count",
    least: 0,
    most: 100,
    help: "Beyond the outer support's face. Blank measures to the slab's edge, and a standard hook.",
  }),
};
