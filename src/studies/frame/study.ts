/** The frame study: which beams and columns cost least under gravity and earthquake? */
import { type AciParameters, stressOf } from "../../codes/aci318/parameters";
import { RISK_CATEGORIES, type Seismic } from "../../codes/asce7/site";
import type { Prices } from "../../costing/prices";
import type { ValuesOf } from "../../inputs/definition";
import type { Reader } from "../../inputs/reader";
import { stepsOf } from "../../inputs/steps";
import { FULL } from "../../mechanics/check";
import { multiples } from "../../mechanics/steps";
import { makeBands } from "../../model/columns";
import { makeGrid } from "../../model/grid";
import { OPTIMISER_NAMES } from "../../search/optimisers";
import type { FrameBasis } from "../../systems/momentFrame/basis";
import { frameModel } from "../../systems/momentFrame/model";
import { aciGrades, aciName, readAci } from "../aciInputs";
import { LOADS } from "../building/inputs";
import { buildingInWords } from "../building/notes";
import { SHORTEST_SPAN } from "../building/variables";
import { ALTERNATIVES } from "../commonInputs";
import { clearedCells } from "../entries/cleared";
import { type EnteredRow, entryMap } from "../entries/read";
import { ENTRIES_NAME } from "../entries/table";
import { PRICES } from "../priceInputs";
import { SEARCH } from "../searchInputs";
import { UNUSED_BY_SLABS } from "../slabInputs";
import type { Brief, DesignSpace, Study } from "../study";
import { FRAME_ENTRIES, FRAME_SYSTEM, frameAsCells, readFrameEntries } from "./entries";
import { FRAME_EXAMPLES } from "./examples";
import {
  FRAME,
  FRAME_BOUNDS,
  FRAME_CODE,
  FRAME_DETAILING,
  FRAME_MATERIALS,
  FRAME_METHOD,
  FRAME_PINS,
  SEISMIC,
} from "./inputs";
import { frameLevers } from "./levers";
import { frameAssumptions, frameOmissions, frameWarnings } from "./notes";
import { type FrameDetail, FrameProblem, type FrameValues } from "./problem";

/** Nodes. The stiffness matrix of a larger frame takes too long for a search. */
const MOST_JOINTS = 3000;
const WIDEST_HOOPS = 450;

function readGrades(reader: Reader, prices: Prices, code: AciParameters, seismic: Seismic): number[] {
  const { grade: pinned } = reader.read({ grade: FRAME_PINS.grade });
  const grades = aciGrades(reader, prices, FRAME_PINS.grade, pinned);
  if (seismic.system !== "ordinary" && code.fy > stressOf(code, 60000, 420) * FULL)
    reader.refuse(
      FRAME_MATERIALS.fy,
      `The rules for ${seismic.system} frames are built in up to 420 MPa or 60,000 psi.`,
    );
  const allowed = grades.filter((grade) => seismic.system !== "special" || grade * FULL >= stressOf(code, 3000, 21));
  if (grades.length > 0 && allowed.length === 0)
    reader.refuse(
      pinned === null ? PRICES.concrete : FRAME_PINS.grade,
      "A special frame needs a grade of 21 MPa or 3000 psi at least.",
    );
  return allowed;
}

function readSizes(reader: Reader, bounds: ValuesOf<typeof FRAME_BOUNDS>): Omit<FrameValues, "grades"> {
  const { beamDepth, beamWidth } = reader.read({ beamDepth: FRAME_PINS.beamDepth, beamWidth: FRAME_PINS.beamWidth });
  const steps = stepsOf(reader, FRAME_BOUNDS, bounds);
  return {
    columnWidth: steps("columnMin", "columnMax", "columnStep"),
    b: beamWidth === null ? steps("beamWidthMin", "beamWidthMax", "beamStep") : [beamWidth],
    h: beamDepth === null ? steps("beamDepthMin", "beamDepthMax", "beamStep") : [beamDepth],
  };
}

function checkShape(reader: Reader, shape: ValuesOf<typeof FRAME>): void {
  const { spansX, spansY, storeys } = shape;
  if (storeys * (spansX + 1) * (spansY + 1) > MOST_JOINTS)
    reader.refuse(
      FRAME.storeys,
      `With these spans the frame would have over ${MOST_JOINTS} joints. Expected fewer storeys or spans.`,
    );
  const [x, y] = [shape.lengthX / spansX, shape.lengthY / spansY];
  for (const [span, input] of [
    [x, FRAME.spansX],
    [y, FRAME.spansY],
  ] as const) {
    if (span < SHORTEST_SPAN) reader.refuse(input, "Expected fewer: so many leave no room between the columns.");
  }
  if (Math.max(x / y, y / x) > 2 * FULL)
    reader.warn(FRAME.spansX, "The panels are over twice as long as wide, but their load is still shed at 45°.");
}

function readFrame(
  reader: Reader,
  prices: Prices,
): { basis: Omit<FrameBasis, "rates">; offered: FrameValues; entries: EnteredRow[] } {
  const shape = reader.read(FRAME);
  const { live, finishes, partitions } = reader.read(LOADS);
  const { driftLimit, S1, ...site } = reader.read(SEISMIC);
  const seismic = { ...site, S1: S1 ?? site.SD1 };
  const code = readAci(reader, reader.read(FRAME_MATERIALS), FRAME_CODE);
  const detailing = reader.read(FRAME_DETAILING);
  const bounds = reader.read(FRAME_BOUNDS);
  const offered = { grades: readGrades(reader, prices, code, seismic), ...readSizes(reader, bounds) };
  checkShape(reader, shape);
  if (reader.sound(SEARCH.method) && reader.read({ method: SEARCH.method }).method === "exact")
    reader.refuse(SEARCH.method, `No exact search covers a frame. Expected one of: ${OPTIMISER_NAMES.join(", ")}.`);
  reader.stopIfFaulty();

  const { storeys, storeyHeight, slabThickness } = shape;
  const grid = makeGrid(shape.lengthX, shape.lengthY, shape.spansX, shape.spansY);
  const model = frameModel({ grid, storeys, storeyHeight, bands: makeBands(storeys, shape.storeysPerBand) });
  const spacings = multiples(detailing.hoopMin, WIDEST_HOOPS, detailing.hoopStep).reverse();
  const entries = readFrameEntries(reader, model, spacings);
  reader.stopIfFaulty();
  const { unitWeight } = code;
  const basis = {
    code,
    seismic,
    driftLimit: driftLimit ?? RISK_CATEGORIES[seismic.risk].driftLimit,
    model,
    loads: { dead: unitWeight * slabThickness + finishes + partitions, live, unitWeight },
    slab: { thickness: slabThickness, steelRatio: detailing.slabSteel, finishes, partitions },
    cover: { beam: detailing.beamCover, column: detailing.columnCover },
    bars: { beam: detailing.beamBars, column: detailing.columnBars, link: detailing.linkBars },
    spacings,
    mostBars: { beam: detailing.mostBeamBars, column: detailing.mostColumnBars },
    mostStep: bounds.mostStep,
    stockLength: detailing.stockLength ?? Infinity,
    entered: entryMap(entries),
  };
  return { basis, offered, entries };
}

function read(reader: Reader, prices: Prices): Brief<FrameDetail> {
  const { basis, offered, entries } = readFrame(reader, prices);
  const { grid, storeys, storeyHeight } = basis.model;
  const { units } = reader;
  const hasEntries = entries.length > 0;
  return {
    codeName: `${aciName(basis.code)} and ASCE 7-16`,
    gradeLabel: "Cylinder strength",
    floorArea: grid.x.length * grid.y.length * storeys,
    description: `${buildingInWords(grid.x.length, grid.y.length, storeys, storeyHeight, units)}, ${grid.x.spans} × ${grid.y.spans} bays`,
    assumptions: frameAssumptions(basis),
    notChecked: frameOmissions(basis.seismic),
    spaces: (rates): DesignSpace<FrameDetail>[] => {
      const problem = new FrameProblem({ ...basis, rates }, offered);
      return [
        {
          system: FRAME_SYSTEM,
          title: "Moment frame",
          problem,
          unprovable: true,
          combinations: () => problem.combinations(),
          describe: (genes) => {
            const design = problem.describe(genes);
            return { ...design, warnings: frameWarnings(design.detail.frame) };
          },
          heldBy: [...Object.values(FRAME_PINS).map(({ name }) => name), ...(hasEntries ? [ENTRIES_NAME] : [])],
          asCells: ({ detail }) => frameAsCells(detail, units),
          cleared: hasEntries ? clearedCells(FRAME_STUDY.sections) : undefined,
          levers: (failures) => frameLevers(reader, entries, failures),
        },
      ];
    },
  };
}

const STARTERS = {
  SI: {
    Building_LengthX: 18,
    Building_LengthY: 18,
    Steel_LinkYield: 420,
    Cover_Beam: 40,
    Cover_Column: 40,
    Bars_Beam: "14, 16, 18, 20, 22, 25",
    Bars_Column: "16, 18, 20, 22, 25, 28",
    Bars_Link: "10, 12",
    Limit_BeamDepthMin: 350,
    Limit_BeamWidthMax: 700,
    Limit_ColumnMin: 300,
  },
  US: { Building_LengthX: 60, Building_LengthY: 60, Limit_BeamWidthMax: 28, Bars_Link: "#3, #4, #5" },
};

export const FRAME_STUDY: Study<FrameDetail> = {
  title: "Moment frame",
  codes: ["ACI 318"],
  starter: (units) => ({
    Search_Method: "swarm",
    // Each design costs an analysis, so each optimiser makes one run.
    Swarm_Runs: 1,
    Search_Runs: 1,
    Genetic_Runs: 1,
    Building_StoreysPerBand: 2,
    Bars_MostInColumn: 24,
    ...STARTERS[units],
  }),
  unused: [...UNUSED_BY_SLABS, SEARCH.prove.name, ALTERNATIVES.alternatives.name],
  restated: [FRAME_METHOD],
  sections: [
    { sheet: "Inputs", title: "Building", inputs: FRAME },
    { sheet: "Inputs", title: "Loads", inputs: LOADS },
    { sheet: "Inputs", title: "Earthquake", inputs: SEISMIC },
    { sheet: "Inputs", title: "Pins: leave blank to let the search choose", inputs: FRAME_PINS },
    { sheet: "Settings", title: "Code and materials", inputs: { ...FRAME_CODE, ...FRAME_MATERIALS } },
    { sheet: "Settings", title: "Cover and bars", inputs: FRAME_DETAILING },
    { sheet: "Settings", title: "Bounds and steps", inputs: FRAME_BOUNDS },
    { sheet: "Design", title: "", inputs: FRAME_ENTRIES },
  ],
  examples: FRAME_EXAMPLES,
  read,
};
