/** What a user types for a one-way slab. */
import { SUPPORT_CONDITIONS } from "../../codes/aci318/thickness";
import { PINS } from "../building/inputs";
import { BOUNDS, DETAILING, sizeInput } from "../building/settings";
import { optionalBarInput } from "../../inputs/barInputs";
import { choiceInput, numberInput, optionalNumberInput } from "../../inputs/definition";

const SPAN = { unit: "span", least: 0.5, most: 30, usual: [0.9, 10] } as const;

export const ONE_WAY = {
  support: choiceInput({
    name: "OneWay_Support",
    label: "Support condition",
    choices: SUPPORT_CONDITIONS,
    initial: "one end continuous",
    essential: true,
    help: "One span is designed. That of a continuous slab is its end span, or an inner one.",
  }),
  span: numberInput({
    name: "Slab_SpanX",
    label: "Span",
    initial: 4,
    us: 13,
    ...SPAN,
    essential: true,
    help: "Between the centres of the supports, or from the support's centre to a cantilever's tip.",
  }),
  width: numberInput({
    name: "Slab_SpanY",
    label: "Width across the span",
    unit: "span",
    initial: 10,
    us: 30,
    least: 0.3,
    most: 300,
    essential: true,
    help: "The width that is priced.",
  }),
  supportWidth: {
    ...sizeInput("OneWay_SupportWidth", "Width of the supports", 300, 0, 2000, "Beams or walls. They are not priced."),
    us: 12,
  },
  spans: numberInput({
    name: "OneWay_Spans",
    label: "Number of spans",
    unit: "count",
    initial: 3,
    least: 1,
    most: 100,
    help: "Continuous slabs only. Two spans have a greater moment over their support.",
  }),
  nextSpan: optionalNumberInput({
    name: "OneWay_NextSpan",
    label: "Adjacent span",
    ...SPAN,
    help: "Continuous slabs only: the longer neighbour, between centres. Blank is the same as this span.",
  }),
  outerEnd: choiceInput({
    name: "OneWay_OuterEnd",
    label: "Outer end of an end span",
    choices: ["spandrel beam", "unrestrained"],
    initial: "spandrel beam",
    help: "Cast with an edge beam, or resting on a wall.",
  }),
};

export const ONE_WAY_PINS = {
  grade: PINS.grade,
  thickness: { ...PINS.slabThickness, help: "Overall." },
  bar: optionalBarInput({
    name: "Fix_BarSize",
    label: "Size of the main bars",
    help: "Such as 12 or #4. The main bars are the bottom ones of a simple span, and otherwise the top ones.",
  }),
  spacing: optionalNumberInput({
    name: "Fix_BarSpacing",
    label: "Spacing of the main bars",
    unit: "size",
    least: 25,
    most: 1000,
    help: "Between centres.",
  }),
};

export const ONE_WAY_BARS = {
  bars: DETAILING.slabBars,
  stockLength: DETAILING.stockLength,
  layout: choiceInput({
    name: "OneWay_Bars",
    label: "Bars that are designed and priced",
    choices: ["detailed", "one layer"],
    initial: "detailed",
    help: "Detailed: bottom, top and shrinkage bars with their anchorage. One layer: as Ghandi et al., for the greatest moment, one span long, with its weight added to the load.",
  }),
  area: choiceInput({
    name: "OneWay_BarArea",
    label: "Area of a US bar",
    choices: ["nominal", "from diameter"],
    initial: "nominal",
    help: "A #4 has a nominal area of 0.20 in², and 0.196 from its diameter.",
  }),
};

const LIMIT = BOUNDS.slabMin.help;

export const ONE_WAY_BOUNDS = {
  slabMin: BOUNDS.slabMin,
  slabMax: BOUNDS.slabMax,
  slabStep: BOUNDS.slabStep,
  spacingMin: { ...sizeInput("Limit_SpacingMin", "Closest bars", 100, 25, 600, LIMIT), us: 4 },
  spacingMax: { ...sizeInput("Limit_SpacingMax", "Widest spacing of bars", 450, 25, 600, LIMIT), us: 18 },
  spacingStep: { ...sizeInput("Step_Spacing", "Step of bar spacing", 25, 5, 200, BOUNDS.slabStep.help), us: 0.5 },
};
