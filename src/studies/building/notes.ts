/** What a reader of the results must know of the method. */
import { fromEngine, type Units } from "../../mechanics/units";
import type { Basis } from "../../members/basis";
import { LONGEST_NIB } from "../../systems/frames/beamLayout";
import type { Building } from "./building";
import type { AxisChoices, Method } from "./readAxis";
import type { PlanInputs } from "./readPlan";

function levelsInWords({ method, roof }: PlanInputs, storeys: number): string {
  if (storeys === 1) return `The only floor is the roof${roof ? ", and carries the roof's loads" : ""}.`;
  if (roof) return "The floors are all the same. The roof has their sizes, with loads and bars of its own.";
  return method === "frame"
    ? "The floors are all the same. The roof has their sizes and loads, with bars of its own."
    : "Every floor, the roof included, is the same and carries the same load.";
}

const BY_COEFFICIENTS = [
  "Moments come from the code's coefficients, for equal spans in each direction.",
  "One floor design serves all storeys. It stands on the narrowest column; punching is checked at every column size.",
  "Each column position is designed for its most loaded column.",
];

function byFrames({ size }: Units): string[] {
  const nib = `${Number(fromEngine(LONGEST_NIB, size).toFixed(1))} ${size.label}`;
  return [
    "Moments come from elastic analysis, one floor at a time, with the code's patterns of live load and no redistribution. Flat slabs and waffles are equivalent frames. Other floors are continuous slabs and beams, and each panel sheds its load to its beams at 45°.",
    `In floors with beams, the slab alone forms a cantilever of up to ${nib}. A longer one has cantilever beams, and a beam along its tip.`,
    "A floor is designed on the narrowest column. Each joint is then analysed with its own column, and has the top bars added that this calls for.",
    "Columns are grouped by position and then by load. Each group is designed for its most loaded column.",
    "A span shorter than four times its depth is designed as an ordinary beam, not as a deep one.",
  ];
}

export function buildingAssumptions(
  { loads, slabToOuterFace, cover, ground, punchingSteel, liveReduction }: Omit<Basis, "rates">,
  { storeys, oblong, columnGrades, fire }: Omit<Building, "basis">,
  plan: PlanInputs,
  units: Units,
  ofCode: string[],
): string[] {
  const hasCantilever = [...plan.x.cantilevers, ...plan.y.cantilevers].some((reach) => reach > 0);
  const [theSlab, outerColumns] = hasCantilever
    ? ["On a side with no cantilever the slab", "columns there"]
    : ["The slab", "outer columns"];
  return [
    "Gravity load on a braced building: walls or cores, which are not designed or priced, take all lateral load.",
    ...(plan.method === "frame" ? byFrames(units) : BY_COEFFICIENTS),
    levelsInWords(plan, storeys),
    oblong ? `Columns have one thickness, and their long side runs along ${oblong.longSide}.` : "Columns are square.",
    ...(columnGrades ? ["The columns have one grade of their own, which is no weaker than that of the floors."] : []),
    liveReduction
      ? "The floors' live load is reduced on columns and pads, by the code's rule. The roof's is not."
      : "Live load is not reduced.",
    ...(fire ? [`The fire rating is ${fire.minutes} minutes. ${fire.assumption}`] : []),
    `Flat slabs have no edge beams${punchingSteel ? "" : " and no punching reinforcement"}.`,
    loads.partitionsOnBeams
      ? "In SS the partitions stand on the beams, evenly along them all. In the other systems the same weight is spread over the plan."
      : "Partitions are spread over the plan in every system.",
    ...(loads.facade > 0 ? ["The façade stands on the slab's edge, all round every floor and the roof."] : []),
    slabToOuterFace
      ? `${theSlab} is measured to the outer face of the edge beams, or of the narrowest column. The ${outerColumns} are flush with its edge.`
      : `${theSlab} is measured and loaded to the outer grid lines only. For punching, the ${outerColumns} are flush with its edge.`,
    cover.toBarCentre
      ? "Cover in slabs and beams is to the bars' centre, so both layers of a slab have the same depth."
      : "Cover is clear. The inner layer of a slab lies on the outer one.",
    ...(ground
      ? [
          `Each column stands at the centre of ${oblong ? "a pad" : "a square pad"} of the floors' concrete, so outer pads reach beyond the plan.`,
        ]
      : []),
    ...ofCode,
  ];
}

const OMITTED: Record<Method, string[]> = {
  coefficients: [
    "Openings, cantilevers, stairs, point loads and façade loads.",
    "Bending of interior columns about both axes at once, and the offset of an outer column that narrows.",
  ],
  frame: [
    "Openings, stairs and point loads.",
    "Torsion: edge beams have only the code's least torsion steel. That includes the equilibrium torsion of a beam under a slab cantilever.",
    "Shear where bars are cut off in a tension zone, and deep-beam action in short spans.",
    "A cantilever's deflection is measured from its support. The sag of that support between columns is not added, nor are two cantilevers added at a corner.",
    "The offset of an outer column that narrows, and holding down against uplift.",
  ],
};

export function buildingOmissions(
  { method, fire }: Pick<Building, "method" | "fire">,
  footings: boolean,
  ofCode: string[],
): string[] {
  return [
    "Lateral load: wind, earthquake, sway and overall stability.",
    ...OMITTED[method],
    ...(fire
      ? [fire.unknown, "Vibration, crack width and durability."]
      : ["Fire, vibration, crack width and durability."]),
    ...ofCode,
    footings ? "Settlement, ground water, tie beams, blinding, and moments on the pads." : "Foundations.",
  ];
}

function spanIn(length: number, { span }: Units): number {
  return Number(fromEngine(length, span).toFixed(3));
}

export function buildingInWords(
  lengthX: number,
  lengthY: number,
  storeys: number,
  storeyHeight: number,
  units: Units,
): string {
  const [x, y, height] = [lengthX, lengthY, storeyHeight].map((length) => spanIn(length, units));
  const { label } = units.span;
  return `${x} × ${y} ${label}, ${storeys} ${storeys > 1 ? "storeys" : "storey"} of ${height} ${label}`;
}

function overhanging({ cantilevers }: AxisChoices, sides: string[]): string[] {
  return sides.filter((_, end) => cantilevers[end] > 0);
}

/** With any cantilevers, which lie beyond its lengths, and a ground storey of another height. */
export function planInWords(plan: PlanInputs, storeys: number, storeyHeight: number, units: Units): string {
  const { x, y, groundStoreyHeight } = plan;
  const height = storeys > 1 ? storeyHeight : groundStoreyHeight;
  const ground =
    height === groundStoreyHeight ? "" : ` (ground ${spanIn(groundStoreyHeight, units)} ${units.span.label})`;
  const sides = [...overhanging(x, ["west", "east"]), ...overhanging(y, ["south", "north"])];
  const listed = sides.join(", ").replace(/, (?=\w+$)/, " and ");
  const beyond =
    sides.length === 0 ? "" : `, with ${sides.length > 1 ? "cantilevers" : "a cantilever"} to the ${listed}`;
  return buildingInWords(x.length, y.length, storeys, height, units) + ground + beyond;
}
