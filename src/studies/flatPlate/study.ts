/** The flat plate study: which grade, thickness, spacing and bars cost least for one panel? */
import { aciForSlab } from "../../codes/aci318/aci318";
import type { Prices } from "../../costing/prices";
import type { ValuesOf } from "../../inputs/definition";
import type { Reader } from "../../inputs/reader";
import { type Bar, metricBar } from "../../mechanics/bars";
import { fromEngine, type Units } from "../../mechanics/units";
import type { Conventions, Plate } from "../../systems/flatPlate/plate";
import { ACI, aciName, readAci } from "../aciInputs";
import { LOADS } from "../building/inputs";
import type { CellValues } from "../levers";
import { SLAB_MATERIALS } from "../slabInputs";
import type { Brief, DesignSpace, Study } from "../study";
import { FLAT_PLATE_EXAMPLES } from "./examples";
import { CONVENTIONS, PANEL, PLATE_BARS, PLATE_BOUNDS, PLATE_PINS } from "./inputs";
import { plateLevers } from "./levers";
import { PLATE_OMISSIONS, plateAssumptions } from "./notes";
import { type FlatPlateDetail, FlatPlateProblem, GRADE } from "./problem";
import { plateVariables } from "./variables";

/** Deflection is not calculated, so the study does not ask about finishes. */
const EDITION = { edition: ACI.edition };

function conventionsOf(values: ValuesOf<typeof CONVENTIONS>): Conventions {
  return {
    alongXOnly: values.directions === "X only",
    wholePanel: values.tributary === "whole panel",
    leastEdgeMoment: values.edgeMoment === "0.3 Mo",
    extraBar: values.barCount === "one more",
    bareEdges: !values.edgeBars,
    noLaps: !values.laps,
    hookAllowance: values.hookAllowance,
  };
}

function readPlate(reader: Reader): Plate {
  const { spanX, spanY, nextSpanX, nextSpanY, ...panel } = reader.read(PANEL);
  const loads = reader.read(LOADS);
  const { bar: pinned } = reader.read(PLATE_PINS);
  const { unitWeight, fy, cover, coverTo } = reader.read(SLAB_MATERIALS);
  const code = readAci(reader, { fy, fyLinks: fy, unitWeight }, EDITION);
  const { bars } = reader.read(PLATE_BARS);
  const conventions = reader.read(CONVENTIONS);
  reader.read(PLATE_BOUNDS);
  const nextSpans = { x: nextSpanX ?? spanX, y: nextSpanY ?? spanY };
  if (panel.columnWidth > Math.min(spanX, spanY, nextSpans.x, nextSpans.y) / 3) {
    reader.refuse(PANEL.columnWidth, "Expected no more than a third of the shortest span.");
  }
  reader.stopIfFaulty();

  const measured = (bar: Bar): Bar =>
    conventions.barArea === "nominal" ? bar : { ...bar, area: metricBar(bar.diameter).area };
  return {
    ...panel,
    code,
    clauses: aciForSlab(code, cover),
    spans: { x: spanX, y: spanY },
    nextSpans,
    loads,
    cover,
    coverToCentre: coverTo === "bar centre",
    bars: (pinned ? [pinned] : bars).map(measured),
    conventions: conventionsOf(conventions),
  };
}

/** The bars follow from these. */
function asCells({ analysis: { sizes }, spacing }: FlatPlateDetail, units: Units): CellValues {
  return {
    [PLATE_PINS.grade.name]: [[fromEngine(sizes.grade, units.stress)]],
    [PLATE_PINS.thickness.name]: [[fromEngine(sizes.thickness, units.size)]],
    [PLATE_PINS.spacing.name]: [[fromEngine(spacing, units.size)]],
  };
}

function read(reader: Reader, prices: Prices): Brief<FlatPlateDetail> {
  const plate = readPlate(reader);
  const { spans, cover, coverToCentre, bars, edge, conventions } = plate;
  const variables = plateVariables(reader, prices, cover + (coverToCentre ? 0 : 2 * bars[bars.length - 1].diameter));
  reader.stopIfFaulty();

  const { span } = reader.units;
  const [x, y] = [spans.x, spans.y].map((length) => Number(fromEngine(length, span).toFixed(3)));
  const warnings = conventions.alongXOnly
    ? ["Only the bars along X are designed and priced: see Plate_Directions."]
    : [];
  return {
    codeName: aciName(plate.code),
    gradeLabel: "Cylinder strength",
    floorArea: spans.x * spans.y,
    description: `${x} × ${y} ${span.label} panel, ${edge === "interior" ? "inner span" : `end span, ${edge}`}`,
    assumptions: plateAssumptions(plate),
    notChecked: PLATE_OMISSIONS,
    spaces: (rates): DesignSpace<FlatPlateDetail>[] => {
      const problem = new FlatPlateProblem(plate, variables, rates);
      return [
        {
          system: "FP",
          title: "Flat plate",
          problem,
          combinations: () => problem.choices.reduce((product, count) => product * count),
          describe: (genes) => ({ ...problem.describe(genes), warnings }),
          grades: { variable: GRADE, values: variables.grades },
          heldBy: Object.values(PLATE_PINS).map(({ name }) => name),
          asCells: ({ detail }) => asCells(detail, reader.units),
          levers: () => plateLevers(reader),
        },
      ];
    },
  };
}

export const FLAT_PLATE_STUDY: Study<FlatPlateDetail> = {
  title: "Flat plate",
  codes: ["ACI 318"],
  starter: (units) =>
    units === "US"
      ? { Limit_SlabMin: 5, Limit_SlabMax: 16, Step_Slab: 0.25 }
      : { Limit_SlabMin: 120, Limit_SlabMax: 400, Step_Slab: 10 },
  sections: [
    { sheet: "Inputs", title: "Panel", inputs: PANEL },
    { sheet: "Inputs", title: "Loads", inputs: LOADS },
    { sheet: "Inputs", title: "Pins: leave blank to let the search choose", inputs: PLATE_PINS },
    { sheet: "Settings", title: "Code and materials", inputs: { ...EDITION, ...SLAB_MATERIALS, ...PLATE_BARS } },
    { sheet: "Settings", title: "Conventions", inputs: CONVENTIONS },
    { sheet: "Settings", title: "Bounds and steps", inputs: PLATE_BOUNDS },
  ],
  examples: FLAT_PLATE_EXAMPLES,
  read,
};
