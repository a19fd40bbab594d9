/** Reads what the columns and their joints may be. */
import { asceLiveReduction } from "../../codes/asce7/liveReduction";
import type { LiveReduction } from "../../codes/buildingRules";
import { ecpLiveReduction } from "../../codes/ecp203/liveReduction";
import type { Prices } from "../../costing/prices";
import type { InputDefinition, ValuesOf } from "../../inputs/definition";
import type { Reader } from "../../inputs/reader";
import { FULL } from "../../mechanics/check";
import { fromEngine, type Units } from "../../mechanics/units";
import type { Basis } from "../../members/basis";
import { MOST_ASPECT } from "../../members/column/cages";
import type { CodeName } from "../commonInputs";
import { PRICES } from "../priceInputs";
import type { Building } from "./building";
import type { BuildingDetail } from "./describe";
import { PINS } from "./inputs";
import { COLUMN_CHOICES, LIVE_REDUCTION } from "./memberInputs";
import { BOUNDS } from "./settings";

export interface Members extends Pick<Building, "columnGrades" | "oblong"> {
  basis: Pick<Basis, "punchingSteel" | "liveReduction">;
  needingFrame: InputDefinition[];
}

interface Context {
  reader: Reader;
  prices: Prices;
  code: CodeName;
  pins: ValuesOf<typeof PINS>;
  bounds: ValuesOf<typeof BOUNDS>;
  live: number;
}

type Choices = ValuesOf<typeof COLUMN_CHOICES>;

const REDUCTIONS: Record<CodeName, LiveReduction> = { "ECP 203": ecpLiveReduction, "ACI 318": asceLiveReduction };
/** MPa: no room of a dwelling is designed for more. */
const MOST_IN_DWELLINGS = 3e-3;

function punchingSteelOf({ reader, prices, code }: Context, { punching }: Choices): Basis["punchingSteel"] {
  if (punching !== "studs") return punching === "links" ? punching : undefined;
  if (code === "ECP 203")
    reader.refuse(COLUMN_CHOICES.punching, "ECP 203 has no rules for headed studs. Choose links or none.");
  else if (prices.studs === null) {
    const advice = `${PRICES.studs.name} is blank, so studs were priced by their mass as links, which is too little. Give the price of one.`;
    reader.warn(COLUMN_CHOICES.punching, advice);
  }
  return punching;
}

function oblongOf({ reader, bounds }: Context, { thickness, longSide }: Choices): Building["oblong"] {
  if (!thickness) return undefined;
  const { columnMin, columnMax } = BOUNDS;
  if (thickness > bounds.columnMax * FULL)
    reader.refuse(COLUMN_CHOICES.thickness, `Expected no more than ${columnMax.name}, which bounds a column's length.`);
  else if (MOST_ASPECT * thickness * FULL < bounds.columnMin)
    reader.refuse(
      COLUMN_CHOICES.thickness,
      `Expected at least a fifth of ${columnMin.name}: a longer column is a wall.`,
    );
  return { thickness, longSide: longSide ?? "X", step: bounds.columnStep };
}

/** A pin gives the columns their own grade, whatever Column_OwnGrade says. */
function columnGradesOf({ reader, prices, pins }: Context, { ownGrade }: Choices): number[] | undefined {
  if (!reader.sound(PRICES.concrete, PINS.grade, PINS.columnGrade)) return undefined;
  const { grade, columnGrade } = pins;
  const priced = [...prices.concrete.keys()].sort((a, b) => a - b);
  if (columnGrade === null) return ownGrade === "yes" ? priced.filter((own) => own >= (grade ?? 0)) : undefined;
  if (!priced.includes(columnGrade))
    reader.refuse(PINS.columnGrade, `Expected a grade that has a price in ${PRICES.concrete.name}.`);
  else if (columnGrade < (grade ?? 0))
    reader.refuse(PINS.columnGrade, `Expected at least ${PINS.grade.name}: columns are never weaker than the floors.`);
  return [columnGrade];
}

function liveReductionOf({ reader, code, live }: Context): LiveReduction | undefined {
  if (reader.read(LIVE_REDUCTION).liveReduction !== "yes") return undefined;
  if (code === "ECP 203" && live > MOST_IN_DWELLINGS * FULL)
    reader.warn(
      LIVE_REDUCTION.liveReduction,
      "ECP 201 allows it for dwellings only, and Load_Live is more than theirs.",
    );
  return REDUCTIONS[code];
}

export function readMembers(context: Context): Members {
  const choices = context.reader.read(COLUMN_CHOICES);
  const punchingSteel = punchingSteelOf(context, choices);
  const oblong = oblongOf(context, choices);
  return {
    basis: { punchingSteel, liveReduction: liveReductionOf(context) },
    oblong,
    columnGrades: columnGradesOf(context, choices),
    needingFrame: [...(oblong ? [COLUMN_CHOICES.thickness] : []), ...(punchingSteel ? [COLUMN_CHOICES.punching] : [])],
  };
}

/** The floors' grades that some grade of column can go with. */
export function gradesUnder(grades: number[], { columnGrades = grades }: Members): number[] {
  return grades.filter((grade) => grade <= columnGrades[columnGrades.length - 1]);
}

export function thicknessWarnings({ building, plan }: BuildingDetail, { size }: Units): string[] {
  const [asked = 0, used = 0] = [building.oblong?.thickness, plan.columns?.thickness];
  if (used <= asked) return [];
  const [typed, taken] = [asked, used].map(
    (thickness) => `${Number(fromEngine(thickness, size).toFixed(3))} ${size.label}`,
  );
  return [
    `The columns are ${taken} thick, and not the ${typed} of ${COLUMN_CHOICES.thickness.name}. That is the least that the rules allow under this floor, in steps of ${BOUNDS.columnStep.name}.`,
  ];
}
