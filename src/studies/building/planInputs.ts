/** What takes a building beyond equal spans and like floors. All are optional. */
import { type InputDefinition, optionalChoiceInput, optionalNumberInput } from "../../inputs/definition";
import { spanListInput } from "../../inputs/spanList";
import { BUILDING, LOADS } from "./inputs";

/** In one direction, in a list or under the frame method. */
export const MOST_SPANS = 30;
export const SPAN = { unit: "span", least: 1, most: 20, usual: [1.5, 12] } as const;
export const CANTILEVER = { unit: "span", least: 0, most: 4 } as const;

function spans(axis: "X" | "Y", from: string): InputDefinition<number[] | null> {
  return spanListInput({
    name: `Plan_Spans${axis}`,
    label: `Spans along ${axis}, from the ${from}`,
    span: SPAN,
    mostSpans: MOST_SPANS,
    help: `Between column centres, such as "4.2, 3.1, 5" or "6 x 7.5". Replaces the length along ${axis} and the span limits. Blank: the search chooses equal spans.`,
  });
}

function cantilever(side: string): InputDefinition<number | null> {
  const declared = {
    name: `Plan_Cantilever${side}`,
    label: `Cantilever to the ${side.toLowerCase()}`,
    help: "From the outer grid line to the slab's edge.",
    ...CANTILEVER,
  };
  // A longer one is read, for readPlan to refuse as a limit of the program and not as a slip of the hand.
  const lenient = optionalNumberInput({ ...declared, most: SPAN.most });
  return { ...optionalNumberInput(declared), read: (source) => lenient.read(source) };
}

export const PLAN = {
  spansX: spans("X", "west"),
  spansY: spans("Y", "south"),
  west: cantilever("West"),
  east: cantilever("East"),
  south: cantilever("South"),
  north: cantilever("North"),
  method: optionalChoiceInput({
    name: "Analysis_Method",
    label: "Method of analysis",
    choices: ["frame", "coefficients"],
    help: "Frame is elastic analysis, for any plan. Coefficients need three or more equal spans each way, and no cantilever or façade. Blank: coefficients, unless another input needs the frame.",
  }),
};

export const GROUND_STOREY = {
  groundStoreyHeight: optionalNumberInput({
    name: "Building_GroundStoreyHeight",
    label: "Ground storey height",
    unit: "span",
    least: 2,
    most: 50,
    usual: [2.4, 9],
    help: "Up to the first suspended floor. Blank: as the other storeys.",
  }),
};

const ROOF_LOAD = { unit: "pressure", least: 0, most: 100, usual: [0.2, 15] } as const;

export const FURTHER_LOADS = {
  facade: optionalNumberInput({
    name: "Load_Facade",
    label: "Façade",
    unit: "lineLoad",
    least: 0,
    most: 100,
    usual: [0.5, 30],
    help: "Unfactored dead load round the slab's edge, on every floor and the roof.",
  }),
  roofDead: optionalNumberInput({
    name: "Load_RoofDead",
    label: "Roof: finishes and services",
    ...ROOF_LOAD,
    help: "Unfactored. Blank: the floors' finishes and partitions.",
  }),
  roofLive: optionalNumberInput({
    name: "Load_RoofLive",
    label: "Roof: live load",
    ...ROOF_LOAD,
    help: "Unfactored. Blank: the floors' live load.",
  }),
};

const { storeysPerBand, spanMin, spanMax, ...SIZE } = BUILDING;

/** In the order of the sheet. */
export const BUILDING_ROWS = { ...SIZE, ...GROUND_STOREY, storeysPerBand, spanMin, spanMax };
export const LOAD_ROWS = { ...LOADS, ...FURTHER_LOADS };
