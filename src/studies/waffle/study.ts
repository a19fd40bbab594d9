/** The waffle-slab study: which ribs, topping, and heads or bands cost least on a given grid? */
import { aciForSlab } from "../../codes/aci318/aci318";
import type { Prices } from "../../costing/prices";
import type { Reader } from "../../inputs/reader";
import { Log, Review } from "../../mechanics/review";
import { fromEngine } from "../../mechanics/units";
import { makeGrid } from "../../model/grid";
import { forEachDesign } from "../../search/exact";
import type { Genes } from "../../search/problem";
import type { WaffleFloor } from "../../systems/waffle/model";
import { ACI, aciGrades, aciName, readAci } from "../aciInputs";
import { LOADS } from "../building/inputs";
import { UNUSED_BY_SLABS } from "../slabInputs";
import type { Brief, Design, DesignSpace, Example, Study } from "../study";
import { WAFFLE_EXAMPLES } from "./examples";
import { MOULDS, WAFFLE, WAFFLE_BOUNDS, WAFFLE_IDS, WAFFLE_MATERIALS, WAFFLE_PINS, WAFFLE_SYSTEMS } from "./inputs";
import { waffleLevers } from "./levers";
import { WaffleProblem } from "./problem";
import { type PinnedSize, sizeVariables } from "./variables";

export interface WaffleDetail extends Pick<WaffleFloor, "plan" | "solid" | "cover" | "directions"> {
  kind: "waffle-slab";
}

const ASSUMPTIONS = [
  "One floor of equal panels on square columns, under uniform gravity load, by the direct design method without edge beams.",
  "The slab ends at the outer faces of the columns. Heads and bands are as deep as the ribs.",
  "Moulds are removable and straight-sided. Voids are spread evenly over the ribbed area, not set out as whole moulds.",
  "A band beam takes the whole moment of its column strip. Ribs have no stirrups, and no shear reinforcement resists punching.",
  "Bands have the slab's cover, not a beam's. A panel's centre is held to the deflection limits of its clear diagonal.",
  "A waffle's ribs take the cheapest bars that are strong enough. A size that deflects or shears too much with those is ruled out, although more steel might pass.",
];

const NOT_CHECKED = [
  "Columns and foundations, which are not priced either.",
  "Lateral load, openings, point loads, fire and vibration.",
  "Torsion along the slab's edge, and the anchorage of hooks there.",
  "Integrity bars through the columns.",
  "The setting-out of whole moulds, and loads during construction.",
];

function describe(problem: WaffleProblem, genes: Genes): Design<WaffleDetail> {
  const log = new Log();
  const floor = problem.design(genes, new Review(log));
  if (!floor) throw new Error("A design that is not hurried is always completed.");
  const { plan, solid, cover, directions, takeoff } = floor;
  return {
    grade: plan.grade,
    takeoff,
    log,
    warnings: [],
    detail: { kind: "waffle-slab", plan, solid, cover, directions },
  };
}

/** The grade narrows no other choice, so one grade's designs are counted. */
function combinations(problem: WaffleProblem): number {
  const last = problem.choices.length - 1;
  const oneGrade: Pick<WaffleProblem, "choices" | "range"> = {
    choices: problem.choices,
    range: (genes, variable) => (variable === 0 ? [0, 0] : problem.range(genes, variable)),
  };
  let count = 0;
  forEachDesign(
    oneGrade,
    (genes) => {
      const [from, to] = problem.range(genes, last);
      count += to - from + 1;
    },
    last,
  );
  return count * problem.choices[0];
}

function read(reader: Reader, prices: Prices): Brief<WaffleDetail> {
  const { systems, spanX, spanY, panelsX, panelsY, columnWidth } = reader.read(WAFFLE);
  const loads = reader.read(LOADS);
  const pins = reader.read(WAFFLE_PINS);
  const bounds = reader.read(WAFFLE_BOUNDS);
  const { moulds } = reader.read(MOULDS);
  const { fy, fyLinks, unitWeight, cover, stockLength, mainBars, toppingBars, linkBars } =
    reader.read(WAFFLE_MATERIALS);
  const code = readAci(reader, { fy, fyLinks, unitWeight });
  const grades = aciGrades(reader, prices, WAFFLE_PINS.grade, pins.grade);
  if (columnWidth >= Math.min(spanX, spanY) / 2)
    reader.refuse(WAFFLE.columnWidth, "Expected less than half the shorter span.");
  reader.stopIfFaulty();
  const chosen = WAFFLE_IDS.filter((system) => systems.includes(system)).map((system) => {
    const solidPin = system === "WS" ? "headWidth" : "bandWidth";
    const sizes: PinnedSize[] = ["slabThickness", "toppingThickness", "ribWidth", "ribSpacing", solidPin];
    return { system, sizes, variables: sizeVariables(reader, bounds, pins, moulds, solidPin) };
  });
  reader.stopIfFaulty();

  const grid = makeGrid(panelsX * spanX, panelsY * spanY, panelsX, panelsY);
  const bars = { main: mainBars, topping: toppingBars, link: linkBars };
  const unpriced = {
    code,
    loads,
    unitWeight,
    cover,
    bars,
    stockLength: stockLength ?? Infinity,
    slabToOuterFace: true,
    widerColumns: false,
    clauses: aciForSlab(code, cover),
  };
  const { span } = reader.units;
  return {
    codeName: aciName(code),
    gradeLabel: "Cylinder strength",
    floorArea: grid.x.length * grid.y.length,
    description: `${panelsX} × ${panelsY} panels of ${fromEngine(spanX, span)} × ${fromEngine(spanY, span)} ${span.label}`,
    assumptions: ASSUMPTIONS,
    notChecked: NOT_CHECKED,
    spaces: (rates) =>
      chosen.map(({ system, sizes, variables }): DesignSpace<WaffleDetail> => {
        const { title, solid } = WAFFLE_SYSTEMS[system];
        const basis = { ...unpriced, solid, rates };
        const problem = new WaffleProblem(basis, grid, columnWidth, grades, variables);
        return {
          system,
          title,
          problem,
          combinations: () => combinations(problem),
          describe: (genes) => describe(problem, genes),
          grades: { variable: 0, values: grades },
          heldBy: (["grade", ...sizes] as const).map((size) => WAFFLE_PINS[size].name),
          levers: () => waffleLevers(reader, code, sizes),
        };
      }),
  };
}

export const WAFFLE_STUDY: Study<WaffleDetail> = {
  title: "Waffle slab",
  codes: ["ACI 318"],
  starter: (units): Example["values"] =>
    units === "US"
      ? { Slab_SpanX: 30, Slab_SpanY: 30, Slab_ColumnWidth: 24, Step_RibWidth: 2, Step_SolidWidth: 8 }
      : {
          Slab_SpanX: 9,
          Slab_SpanY: 9,
          Slab_ColumnWidth: 600,
          Cover_Slab: 20,
          Steel_LinkYield: 420,
          Step_WaffleDepth: 50,
          Step_Topping: 20,
          Step_SolidWidth: 200,
        },
  sections: [
    { sheet: "Inputs", title: "Waffle slab", inputs: WAFFLE },
    { sheet: "Inputs", title: "Loads", inputs: LOADS },
    { sheet: "Inputs", title: "Pins: leave blank to let the search choose", inputs: WAFFLE_PINS },
    { sheet: "Inputs", title: "", inputs: MOULDS },
    { sheet: "Settings", title: "ACI 318", inputs: ACI },
    { sheet: "Settings", title: "Materials, cover and bars", inputs: WAFFLE_MATERIALS },
    { sheet: "Settings", title: "Bounds and steps", inputs: WAFFLE_BOUNDS },
  ],
  unused: UNUSED_BY_SLABS,
  examples: WAFFLE_EXAMPLES,
  read,
};
