/** Materials, detailing and the bounds of the search: seldom changed. */
import { barListInput } from "../../inputs/barInputs";
import { choiceInput, type InputDefinition, numberInput, optionalNumberInput } from "../../inputs/definition";

export const MATERIALS = {
  unitWeight: numberInput({
    name: "Concrete_UnitWeight",
    us: 150,
    label: "Unit weight of concrete",
    unit: "unitWeight",
    initial: 25,
    least: 14,
    most: 40,
    usual: [22, 26],
    help: "Reinforced, of normal weight.",
  }),
  fy: numberInput({
    name: "Steel_Yield",
    us: 60000,
    label: "Yield strength of main bars",
    unit: "stress",
    initial: 420,
    least: 240,
    most: 552,
    help: "Deformed bars.",
  }),
  fyLinks: numberInput({
    name: "Steel_LinkYield",
    us: 60000,
    label: "Yield strength of links",
    unit: "stress",
    initial: 240,
    least: 200,
    most: 420,
    help: "Links and ties.",
  }),
  Es: numberInput({
    name: "Steel_Modulus",
    us: 29000000,
    label: "Modulus of steel",
    unit: "stress",
    initial: 200000,
    least: 180000,
    most: 220000,
    help: "For deflection and strain compatibility.",
  }),
};

export function sizeInput(
  name: string,
  label: string,
  initial: number | [mm: number, inches: number],
  least: number,
  most: number,
  help: string,
): InputDefinition<number> {
  const [si, us] = Array.isArray(initial) ? initial : [initial];
  return numberInput({ name, label, unit: "size", initial: si, us, least, most, help });
}

function count(
  name: string,
  label: string,
  initial: number,
  least: number,
  most: number,
  help: string,
): InputDefinition<number> {
  return numberInput({ name, label, unit: "count", initial, least, most, help });
}

export const DETAILING = {
  slabCover: sizeInput("Cover_Slab", "Cover in slabs", [25, 0.75], 10, 100, "Top and bottom."),
  beamCover: sizeInput(
    "Cover_Beam",
    "Cover in beams",
    [30, 1.5],
    10,
    100,
    "To the links, or to the centre of the outer bars.",
  ),
  columnCover: sizeInput("Cover_Column", "Cover in columns", [25, 1.5], 10, 75, "Always clear, to the ties."),
  coverTo: choiceInput({
    name: "Cover_MeasuredTo",
    label: "Cover is measured to",
    choices: ["bar surface", "bar centre"],
    initial: "bar surface",
    help: "In slabs and beams. With bar centre, both layers of a slab have the same depth.",
  }),
  slabEdge: choiceInput({
    name: "Building_SlabEdge",
    label: "The slab is measured to",
    choices: ["outer face", "grid line"],
    initial: "outer face",
    help: "The outer face of the edge beams or columns, or only the outer grid lines.",
  }),
  slabBars: barListInput("Bars_Slab", "Slab bars", "10, 12, 16, 18", "#3, #4, #5, #6"),
  beamBars: barListInput("Bars_Beam", "Beam bars", "10, 12, 16, 18, 22, 25", "#4, #5, #6, #7, #8, #9"),
  columnBars: barListInput("Bars_Column", "Column bars", "12, 16, 18, 22, 25, 28", "#5, #6, #7, #8, #9, #10"),
  linkBars: barListInput("Bars_Link", "Links and ties", "8, 10", "#3, #4"),
  fewestPerMetre: count(
    "Bars_FewestPerMetre",
    "Fewest bars or links in a metre",
    5,
    5,
    15,
    "Slab bars, links and ties.",
  ),
  mostPerMetre: count("Bars_MostPerMetre", "Most bars or links in a metre", 10, 5, 15, "Slab bars, links and ties."),
  mostBeamBars: count("Bars_MostInBeam", "Most bars in a beam's section", 12, 2, 24, "In up to three layers."),
  mostColumnBars: count("Bars_MostInColumn", "Most bars in a column", 12, 4, 40, "In multiples of four."),
  embedment: sizeInput(
    "Bars_Embedment",
    "Bottom bars run past a support's face",
    [150, 6],
    0,
    1000,
    "By this length, and always at least to the support's centre.",
  ),
  stockLength: optionalNumberInput({
    name: "Bars_StockLength",
    label: "Stock length of bars",
    unit: "span",
    initial: 12,
    us: 60,
    least: 5,
    most: 30,
    help: "Longer floor bars are lapped. Blank measures no such laps.",
  }),
  columnSplice: count(
    "Bars_ColumnSplice",
    "Column bars lap at each floor, in diameters",
    40,
    0,
    100,
    "Usual practice, not confirmed against the code.",
  ),
};

const LIMIT = "Bounds the search. The code's own limits apply too.";
const STEP = "The search tries multiples of this.";

export const BOUNDS = {
  slabMin: sizeInput("Limit_SlabMin", "Thinnest slab", [80, 4], 50, 1000, LIMIT),
  slabMax: sizeInput("Limit_SlabMax", "Thickest slab", [300, 14], 50, 1000, LIMIT),
  slabStep: sizeInput("Step_Slab", "Step of slab thickness", [20, 0.5], 5, 200, STEP),
  dropMax: sizeInput("Limit_DropMax", "Thickest drop", [120, 6], 20, 600, LIMIT),
  dropStep: sizeInput("Step_DropThickness", "Step of drop thickness", [20, 1], 5, 200, STEP),
  dropWidthStep: sizeInput("Step_DropWidth", "Step of drop width", [50, 6], 25, 1000, STEP),
  beamDepthMin: sizeInput("Limit_BeamDepthMin", "Shallowest beam", [400, 14], 150, 1800, LIMIT),
  beamDepthMax: sizeInput("Limit_BeamDepthMax", "Deepest beam", [900, 36], 150, 1800, LIMIT),
  beamWidthMin: sizeInput(
    "Limit_BeamWidthMin",
    "Narrowest beam",
    [250, 10],
    100,
    1000,
    "At least the thickness of the walls.",
  ),
  beamWidthMax: sizeInput("Limit_BeamWidthMax", "Widest beam", [400, 18], 100, 1000, LIMIT),
  beamStep: sizeInput("Step_Beam", "Step of beam sizes", [50, 2], 10, 500, STEP),
  columnMin: sizeInput("Limit_ColumnMin", "Narrowest column", [250, 12], 200, 1800, LIMIT),
  columnMax: sizeInput("Limit_ColumnMax", "Widest column", [800, 36], 200, 1800, LIMIT),
  columnStep: sizeInput("Step_Column", "Step of column width", [50, 2], 25, 500, STEP),
};
