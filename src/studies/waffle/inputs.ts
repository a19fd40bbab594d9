/** What a user types for a waffle slab. */
import { ACI_PINS, BUILDING, PINS, sizePin } from "../building/inputs";
import { DETAILING, MATERIALS, sizeInput } from "../building/settings";
import { barListInput } from "../../inputs/barInputs";
import { type InputDefinition, listInput, numberInput } from "../../inputs/definition";
import { numberAt } from "../../inputs/numberAt";
import { isBlank, type NumberSpec, readChoice } from "../../inputs/readCell";
import { SLAB, SLAB_MATERIALS } from "../slabInputs";

export const WAFFLE_SYSTEMS = {
  WS: { title: "Waffle slab with solid heads", solid: "heads" },
  WB: { title: "Waffle slab with band beams", solid: "bands" },
} as const;
export type WaffleSystemId = keyof typeof WAFFLE_SYSTEMS;
export const WAFFLE_IDS = Object.keys(WAFFLE_SYSTEMS) as WaffleSystemId[];

const PANELS = {
  unit: "count",
  initial: 3,
  least: 3,
  most: 50,
  help: "The direct design method needs three or more.",
} as const;

export const WAFFLE = {
  systems: listInput({
    name: BUILDING.systems.name,
    label: BUILDING.systems.label,
    initial: "WS, WB",
    items: WAFFLE_IDS.join(", "),
    readItem: (cell) => readChoice(cell, WAFFLE_IDS),
    help: "WS solid heads at the columns; WB band beams along the column lines.",
  }),
  ...SLAB,
  panelsX: numberInput({ name: "Waffle_PanelsX", label: "Panels along X", ...PANELS }),
  panelsY: numberInput({ name: "Waffle_PanelsY", label: "Panels along Y", ...PANELS }),
};

export const WAFFLE_PINS = {
  grade: PINS.grade,
  slabThickness: sizePin(PINS.slabThickness.name, "Overall depth", 100, 2000, "Ribs and topping together."),
  toppingThickness: ACI_PINS.toppingThickness,
  ribWidth: { ...ACI_PINS.ribWidth, help: "At the soffit." },
  ribSpacing: { ...ACI_PINS.ribSpacing, help: "Between centres, both ways." },
  headWidth: ACI_PINS.headWidth,
  bandWidth: ACI_PINS.bandWidth,
};

export const WAFFLE_MATERIALS = {
  unitWeight: SLAB_MATERIALS.unitWeight,
  fy: MATERIALS.fy,
  fyLinks: MATERIALS.fyLinks,
  cover: { ...DETAILING.slabCover, help: "Clear, to the outermost steel of ribs, topping and bands." },
  mainBars: barListInput(
    "Bars_Waffle",
    "Bars in ribs, heads and bands",
    "10, 12, 16, 20, 25",
    "#3, #4, #5, #6, #7, #8",
  ),
  toppingBars: barListInput("Bars_Topping", "Bars of the topping's mesh", "6, 8, 10", "#3, #4"),
  linkBars: DETAILING.linkBars,
  stockLength: DETAILING.stockLength,
};

function limit(
  name: string,
  label: string,
  initial: number,
  us: number,
  least: number,
  most: number,
): InputDefinition<number> {
  return { ...sizeInput(name, label, initial, least, most, "Bounds the search. The code's own limits apply too."), us };
}

function step(name: string, label: string, initial: number, us: number, least: number): InputDefinition<number> {
  return { ...sizeInput(name, label, initial, least, 1000, "The search tries multiples of this."), us };
}

export const WAFFLE_BOUNDS = {
  depthMin: limit("Limit_WaffleDepthMin", "Shallowest waffle", 200, 8, 100, 2000),
  depthMax: limit("Limit_WaffleDepthMax", "Deepest waffle", 1000, 40, 100, 2000),
  depthStep: step("Step_WaffleDepth", "Step of overall depth", 25, 1, 5),
  toppingMin: limit("Limit_ToppingMin", "Thinnest topping", 50, 2, 30, 300),
  toppingMax: limit("Limit_ToppingMax", "Thickest topping", 120, 5, 30, 300),
  toppingStep: step("Step_Topping", "Step of topping", 10, 0.5, 5),
  ribMin: limit("Limit_RibWidthMin", "Narrowest rib", 100, 4, 50, 1000),
  ribMax: limit("Limit_RibWidthMax", "Widest rib", 400, 16, 50, 1000),
  ribStep: step("Step_RibWidth", "Step of rib width", 25, 1, 5),
  spacingMin: limit("Limit_RibSpacingMin", "Closest ribs", 600, 24, 200, 2500),
  spacingMax: limit("Limit_RibSpacingMax", "Widest spacing of ribs", 1200, 48, 200, 2500),
  spacingStep: step("Step_RibSpacing", "Step of rib spacing", 50, 2, 5),
  solidMin: limit("Limit_SolidWidthMin", "Narrowest head or band", 600, 24, 300, 15000),
  solidMax: limit("Limit_SolidWidthMax", "Widest head or band", 8000, 312, 300, 15000),
  solidStep: step("Step_SolidWidth", "Step of head or band width", 100, 4, 25),
};

export interface Mould {
  ribSpacing: number;
  ribWidth: number;
  depth: number;
}

const MOULD_COLUMNS: { label: string; spec: NumberSpec }[] = [
  { label: "Rib spacing", spec: { unit: "size", least: 200, most: 2500 } },
  { label: "Rib width", spec: { unit: "size", least: 50, most: 1000 } },
  { label: "Mould depth", spec: { unit: "size", least: 50, most: 1800 } },
];

const MOST_MOULDS = 100;

const moulds: InputDefinition<Mould[]> = {
  name: "Waffle_Moulds",
  label: "Moulds on sale",
  help: "Optional. With any listed, ribs are one of these, and the overall depth is the mould's plus the topping.",
  initial: [[null, null, null]],
  table: { columns: MOULD_COLUMNS, rows: 10 },
  expected: () => "three columns: rib spacing, rib width, mould depth",
  read: (source) => {
    const listed = source.rows.flatMap((cells, row) => {
      const heading = row === 0 && cells.every((cell) => typeof cell === "string" && !/\d/.test(cell));
      if (heading || cells.every(isBlank)) return [];
      const [ribSpacing, ribWidth, depth] = MOULD_COLUMNS.map(({ spec }, column) =>
        numberAt(source, row, column, spec),
      );
      if (ribSpacing === undefined || ribWidth === undefined || depth === undefined) return [];
      if (ribWidth >= ribSpacing) source.refuse(row, 1, "Expected a rib narrower than its spacing.");
      return [{ ribSpacing, ribWidth, depth }];
    });
    if (listed.length > MOST_MOULDS)
      source.refuseWhole(`has ${listed.length} rows. At most ${MOST_MOULDS} are allowed.`);
    return listed;
  },
};

export const MOULDS = { moulds };
