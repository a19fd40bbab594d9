/** The building study: which floor system, grid, grade and sizes cost least? */
import type { Prices } from "../../costing/prices";
import type { ValuesOf } from "../../inputs/definition";
import type { Reader } from "../../inputs/reader";
import type { Basis } from "../../members/basis";
import { ColumnSizer } from "../../members/column/sizer";
import { makeBands } from "../../model/columns";
import { extentOf } from "../../model/grid";
import type { CodeName } from "../commonInputs";
import { clearedCells } from "../entries/cleared";
import { type EnteredRow, entryMap, unusedEntryWarnings } from "../entries/read";
import type { CellValues } from "../levers";
import { warnOfFreeMoulds } from "../priceWarnings";
import type { Brief, DesignSpace, GridAxis, Study } from "../study";
import { readAciBuilding } from "./aciReading";
import { ACI_BUILDING, BUILDING_WAFFLES } from "./aciSettings";
import type { Building } from "./building";
import { buildingVariants } from "./buildingFront";
import { BuildingProblem, GRADE, SPANS_X, SPANS_Y } from "./buildingProblem";
import type { CodeReading } from "./codeReading";
import { type BuildingDetail, describeBuilding, outOfRange } from "./describe";
import { ECP_FACTORS, ECP_UNCONFIRMED } from "./ecpInputs";
import { readEcpBuilding } from "./ecpReading";
import { designAsCells, ENTRIES, pinNames, readBuildingEntries } from "./entries";
import { BUILDING_EXAMPLES } from "./examples";
import { readFire, withFireCovers } from "./fire";
import { BEARING, FOOTING_SETTINGS, readGround } from "./footingInputs";
import { ACI_PINS, BUILDING, LOAD_PATH, LOADS, PINS } from "./inputs";
import { levelsOf, withEntries } from "./levels";
import { buildingLevers } from "./levers";
import { COLUMN_CHOICES, FIRE, LIVE_REDUCTION } from "./memberInputs";
import { buildingAssumptions, buildingOmissions, planInWords } from "./notes";
import { BUILDING_ROWS, LOAD_ROWS, PLAN } from "./planInputs";
import type { AxisChoices } from "./readAxis";
import { gradesUnder, readMembers, thicknessWarnings } from "./readMembers";
import { readPlan } from "./readPlan";
import { checkSearchSize } from "./searchLimits";
import { BOUNDS, DETAILING, MATERIALS } from "./settings";
import { makeSystem, SYSTEM_IDS, type SystemId, SYSTEMS_OF, systemTitle } from "./systems";
import { sizeValues } from "./variables";

/** What does not depend on the code. */
function detailingOf(
  values: ValuesOf<typeof DETAILING>,
): Pick<Basis, "slabToOuterFace" | "cover" | "mostBars" | "embedment" | "stockLength" | "columnSplice"> {
  return {
    slabToOuterFace: values.slabEdge === "outer face",
    cover: {
      slab: values.slabCover,
      beam: values.beamCover,
      column: values.columnCover,
      toBarCentre: values.coverTo === "bar centre",
    },
    mostBars: { beam: values.mostBeamBars, column: values.mostColumnBars },
    embedment: values.embedment,
    stockLength: values.stockLength ?? Infinity,
    columnSplice: values.columnSplice,
  };
}

function gridAxisOf({ options, length, listed }: AxisChoices, variable: number): GridAxis {
  return { variable, values: options.map((spans) => spans.length), length, listed: listed ? options[0] : undefined };
}

function cleared(code: CodeName): CellValues {
  return { ...clearedCells(BUILDING_STUDY.sections), [BUILDING.systems.name]: [[SYSTEMS_OF[code].join(", ")]] };
}

/** Systems with no entries share `freeSizer`, and all that it remembers. */
function spaceOf(
  free: Building,
  freeSizer: ColumnSizer,
  system: SystemId,
  { reader, code, entries }: { reader: Reader; code: CodeName; entries: EnteredRow[] },
): DesignSpace<BuildingDetail> {
  const entered = entries.filter((row) => row.system === system);
  const hasEntries = entered.length > 0;
  const building = hasEntries ? withEntries(free, entryMap(entered)) : free;
  const { basis, roof: roofBasis = basis, method } = building;
  const sizer = hasEntries ? new ColumnSizer(building) : freeSizer;
  const floor = makeSystem(system, basis, method);
  const roof = roofBasis === basis ? floor : makeSystem(system, roofBasis, method);
  const problem = new BuildingProblem(building, { floor, roof }, sizer);
  return {
    system,
    title: systemTitle(system, code),
    problem,
    combinations: () => problem.combinations(),
    describe: (genes) => {
      const design = describeBuilding(problem, genes);
      return {
        ...design,
        warnings: [
          ...design.warnings,
          ...thicknessWarnings(design.detail, reader.units),
          ...unusedEntryWarnings(entered, design.log.checks),
        ],
      };
    },
    variants: (byCarbon) =>
      byCarbon.problem instanceof BuildingProblem ? buildingVariants(problem, byCarbon.problem) : undefined,
    heldBy: [...pinNames(system), ...(hasEntries ? [ENTRIES.entries.name] : [])],
    asCells: (design) => designAsCells(system, design, reader.units),
    cleared: hasEntries ? cleared(code) : undefined,
    levers: (failures) => buildingLevers(reader, code, system, entered, failures),
    outOfRange: (genes) => outOfRange(problem, genes),
    grades: { variable: GRADE, values: building.grades },
    grids: { x: gridAxisOf(building.x, SPANS_X), y: gridAxisOf(building.y, SPANS_Y) },
  };
}

const READINGS: Record<CodeName, CodeReading> = { "ECP 203": readEcpBuilding, "ACI 318": readAciBuilding };

function checkSystems(reader: Reader, systems: SystemId[], code: CodeName): void {
  const missing = systems.filter((system) => !SYSTEMS_OF[code].includes(system));
  if (missing.length === 0) return;
  reader.refuse(
    BUILDING.systems,
    `${code} offers ${SYSTEMS_OF[code].join(", ")}, but not ${missing.join(", ")}. Take ${missing.length > 1 ? "them" : "it"} out, or set Study_Code to ACI 318.`,
  );
}

function read(reader: Reader, prices: Prices, code: CodeName): Brief<BuildingDetail> {
  const values = reader.read(BUILDING);
  const loads = reader.read(LOADS);
  const { partitionsOn } = reader.read(LOAD_PATH);
  const pins = reader.read(PINS);
  const materials = reader.read(MATERIALS);
  const fire = readFire(reader, code);
  const detailing = withFireCovers(reader, fire, reader.read(DETAILING));
  const ground = readGround(reader, prices);
  const systems = SYSTEM_IDS.filter((system) => reader.sound(BUILDING.systems) && values.systems.includes(system));
  checkSystems(reader, systems, code);

  const { storeys, storeyHeight } = values;
  const bounds = reader.read(BOUNDS);
  const members = readMembers({ reader, prices, code, pins, bounds, live: loads.live });
  const plan = readPlan(reader, values, loads, pins, members.needingFrame);
  const { method, x, y } = plan;
  const longestSpan = Math.max(...(x.options[0] ?? [0]), ...(y.options[0] ?? [0]));
  const sizes = sizeValues(reader, bounds, pins, longestSpan);
  const finishReading = READINGS[code]({ reader, prices, systems, materials, detailing, pins, longestSpan });
  reader.read(ENTRIES);
  reader.stopIfFaulty();

  if (systems.includes("WS") || systems.includes("WB")) warnOfFreeMoulds(reader, prices);
  const part = finishReading();
  const { links, ...ofCode } = part.basis;
  const common = {
    ...ofCode,
    ...members.basis,
    bars: { slab: detailing.slabBars, beam: detailing.beamBars, column: detailing.columnBars, link: links },
    loads: { ...loads, partitionsOnBeams: partitionsOn === "beams", facade: plan.facade },
    unitWeight: materials.unitWeight,
    storeyHeight,
    groundHeight: plan.groundStoreyHeight,
    ...detailingOf(detailing),
    ground,
    entered: new Map(),
  };
  const { basis, roof } = levelsOf(common, plan, storeys);
  const building = {
    method,
    x,
    y,
    storeys,
    bands: makeBands(storeys, values.storeysPerBand),
    grades: gradesUnder(part.grades, members),
    columnGrades: members.columnGrades,
    oblong: members.oblong,
    fire,
    sizes,
  };
  checkSearchSize(reader, building);
  const entries = readBuildingEntries(reader, building, systems, { basis, roof });
  reader.stopIfFaulty();

  return {
    codeName: part.codeName,
    gradeLabel: part.gradeLabel,
    analysisMethod: method,
    floorArea: extentOf(x) * extentOf(y) * storeys,
    description: planInWords(plan, storeys, storeyHeight, reader.units),
    assumptions: buildingAssumptions(basis, building, plan, reader.units, part.assumptions[method]),
    notChecked: buildingOmissions(building, ground !== undefined, part.notChecked[method]),
    spaces: (rates) => {
      const priced = { ...building, basis: { ...basis, rates }, roof: roof && { ...roof, rates } };
      const sizer = new ColumnSizer(priced);
      return systems.map((system) =>
        spaceOf({ ...priced, sizes: { ...sizes, ...part.sizes[system] } }, sizer, system, { reader, code, entries }),
      );
    },
  };
}

export const BUILDING_STUDY: Study<BuildingDetail> = {
  title: "Building",
  codes: ["ECP 203", "ACI 318"],
  starter: (units) => ({ Study_Systems: SYSTEMS_OF[units === "US" ? "ACI 318" : "ECP 203"].join(", ") }),
  sections: [
    { sheet: "Inputs", title: "Building", inputs: BUILDING_ROWS },
    { sheet: "Inputs", title: "Plan: leave blank for equal spans and no cantilevers", inputs: PLAN },
    { sheet: "Inputs", title: "Loads", inputs: { ...LOAD_ROWS, ...LIVE_REDUCTION, ...LOAD_PATH } },
    { sheet: "Inputs", title: "Columns, punching and fire: all optional", inputs: { ...COLUMN_CHOICES, ...FIRE } },
    { sheet: "Inputs", title: "Footings", inputs: BEARING },
    { sheet: "Inputs", title: "Pins: leave blank to let the search choose", inputs: PINS },
    { sheet: "Inputs", title: "Pins of the systems that only ACI 318 offers", inputs: ACI_PINS },
    { sheet: "Settings", title: "Materials", inputs: MATERIALS },
    { sheet: "Settings", title: "Cover and bars", inputs: DETAILING },
    { sheet: "Settings", title: "Pad footings", inputs: FOOTING_SETTINGS },
    { sheet: "Settings", title: "Bounds and steps", inputs: BOUNDS },
    { sheet: "Settings", title: "ECP 203 factors", inputs: ECP_FACTORS },
    { sheet: "Settings", title: "ECP 203 coefficients not confirmed against the code's text", inputs: ECP_UNCONFIRMED },
    { sheet: "Settings", title: "ACI 318", inputs: ACI_BUILDING },
    { sheet: "Settings", title: "Waffle slabs, under ACI 318", inputs: BUILDING_WAFFLES },
    { sheet: "Design", title: "", inputs: ENTRIES },
  ],
  cleared,
  examples: BUILDING_EXAMPLES,
  read,
};
