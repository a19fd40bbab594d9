/** The one-way slab study: which thickness, bars and grade cost least for one span? */
import type { Prices } from "../../costing/prices";
import { type Bar, metricBar } from "../../mechanics/bars";
import { fromEngine, type Units } from "../../mechanics/units";
import { OneWayDesigner } from "../../systems/oneWaySlab";
import { isContinuous, type OneWaySlab, slabLength } from "../../systems/oneWaySlab/slab";
import { ACI, aciGrades, aciName, readAci } from "../aciInputs";
import { LOADS } from "../building/inputs";
import type { InputDefinition, ValuesOf } from "../../inputs/definition";
import { shownValue } from "../../inputs/readCell";
import type { Reader } from "../../inputs/reader";
import { readSteps } from "../../inputs/steps";
import type { CellValues } from "../levers";
import { PRICES } from "../priceInputs";
import { SLAB_MATERIALS, UNUSED_BY_SLABS } from "../slabInputs";
import type { Brief, DesignSpace, Study } from "../study";
import { ONE_WAY_EXAMPLES } from "./examples";
import { ONE_WAY, ONE_WAY_BARS, ONE_WAY_BOUNDS, ONE_WAY_PINS } from "./inputs";
import { oneWayLevers } from "./levers";
import { oneWayAssumptions, oneWayOmissions } from "./notes";
import { GRADE, type OneWayDetail, OneWayProblem, type OneWayVariables } from "./problem";

/** Deflection is not calculated, so the study does not ask about finishes. */
const EDITION = { edition: ACI.edition };

function checkGeometry(reader: Reader, values: ValuesOf<typeof ONE_WAY>): void {
  const { support, span, nextSpan, spans, supportWidth } = values;
  const fewest = support === "both ends continuous" ? 3 : support === "one end continuous" ? 2 : 1;
  if (spans < fewest) reader.refuse(ONE_WAY.spans, `Expected ${fewest} or more for a span with ${support}.`);
  const shortest = fewest > 1 ? Math.min(span, nextSpan ?? span) : span;
  if (supportWidth > shortest / 2) reader.refuse(ONE_WAY.supportWidth, "Expected no more than half of the span.");
}

function asCells({ sizes, layers: [{ run }] }: OneWayDetail, units: Units): CellValues {
  const { grade, thickness, bar, spacing } = ONE_WAY_PINS;
  const cell = ({ name, spec }: InputDefinition, value: number): CellValues => ({
    [name]: [[spec ? shownValue(value, spec, units) : null]],
  });
  return {
    ...cell(grade, sizes.grade),
    ...cell(thickness, sizes.thickness),
    ...cell(spacing, run.spacing),
    [bar.name]: [[run.bar.name]],
  };
}

function spaceOf(designer: OneWayDesigner, variables: OneWayVariables, reader: Reader): DesignSpace<OneWayDetail> {
  const problem = new OneWayProblem(designer, variables);
  return {
    system: "OW",
    title: "One-way slab",
    problem,
    combinations: () => problem.choices.reduce((product, count) => product * count),
    describe: (genes) => problem.describe(genes),
    grades: { variable: GRADE, values: variables.grades },
    heldBy: Object.values(ONE_WAY_PINS).map(({ name }) => name),
    asCells: ({ detail }) => asCells(detail, reader.units),
    levers: () => oneWayLevers(reader),
  };
}

function read(reader: Reader, prices: Prices): Brief<OneWayDetail> {
  const values = reader.read(ONE_WAY);
  const loads = reader.read(LOADS);
  const pins = reader.read(ONE_WAY_PINS);
  const { unitWeight, fy, cover, coverTo } = reader.read(SLAB_MATERIALS);
  const { bars, stockLength, layout, area } = reader.read(ONE_WAY_BARS);
  const code = readAci(reader, { fy, fyLinks: fy, unitWeight }, EDITION);
  reader.read(ONE_WAY_BOUNDS);
  checkGeometry(reader, values);
  const { slabMin, slabMax, slabStep, spacingMin, spacingMax, spacingStep } = ONE_WAY_BOUNDS;
  const grades = aciGrades(reader, prices, ONE_WAY_PINS.grade, pins.grade);
  const thicknesses = pins.thickness === null ? readSteps(reader, slabMin, slabMax, slabStep) : [pins.thickness];
  const spacings = readSteps(reader, spacingMin, spacingMax, spacingStep);
  reader.stopIfFaulty();

  const measured = (bar: Bar): Bar => (area === "nominal" ? bar : { ...bar, area: metricBar(bar.diameter).area });
  const slab: OneWaySlab = {
    ...values,
    nextSpan: values.nextSpan ?? values.span,
    code,
    loads,
    cover,
    coverToCentre: coverTo === "bar centre",
    detailed: layout === "detailed",
    stockLength: stockLength ?? Infinity,
    bars: bars.map(measured),
    spacings,
  };
  const variables = {
    grades,
    thicknesses,
    bars: pins.bar === null ? slab.bars : [measured(pins.bar)],
    spacings: pins.spacing === null ? spacings : [pins.spacing],
  };
  const length = (value: number): string =>
    `${Number(fromEngine(value, reader.units.span).toFixed(3))} ${reader.units.span.label}`;
  const among = isContinuous(slab) ? `, one of ${slab.spans} spans` : "";
  return {
    codeName: aciName(code),
    gradeLabel: "Cylinder strength",
    floorArea: slabLength(slab) * slab.width,
    description: `${length(slab.span)} span, ${length(slab.width)} wide, ${slab.support}${among}`,
    assumptions: oneWayAssumptions(slab),
    notChecked: oneWayOmissions(slab),
    spaces: (rates) => [spaceOf(new OneWayDesigner(slab, rates), variables, reader)],
  };
}

export const ONE_WAY_STUDY: Study<OneWayDetail> = {
  title: "One-way slab",
  codes: ["ACI 318"],
  starter: (units) =>
    units === "US"
      ? { Limit_SlabMin: 4, Limit_SlabMax: 16, Step_Slab: 0.25, Bars_StockLength: 40 }
      : { Limit_SlabMin: 100, Limit_SlabMax: 400, Step_Slab: 10, Bars_StockLength: 12 },
  unused: [...UNUSED_BY_SLABS, PRICES.linkSteel.name],
  sections: [
    { sheet: "Inputs", title: "One-way slab", inputs: ONE_WAY },
    { sheet: "Inputs", title: "Loads", inputs: LOADS },
    { sheet: "Inputs", title: "Pins: leave blank to let the search choose", inputs: ONE_WAY_PINS },
    { sheet: "Settings", title: "Code and materials", inputs: { ...EDITION, ...SLAB_MATERIALS } },
    { sheet: "Settings", title: "Bars", inputs: ONE_WAY_BARS },
    { sheet: "Settings", title: "Bounds and steps", inputs: ONE_WAY_BOUNDS },
  ],
  examples: ONE_WAY_EXAMPLES,
  read,
};
