/** The axial load in a column. Its checks, its pad and the search's bound all take it from here. */
import { areaTerm } from "../../codes/cage";
import type { Log } from "../../mechanics/review";
import type { Band, ColumnGroup, ColumnShape } from "../../model/columns";
import type { Basis } from "../basis";
import type { FloorLoad, Levels, Stack, Tower } from "./support";

export function heightOf({ storeyHeight, groundHeight }: Basis, storey: number): number {
  return storey === 1 ? groundHeight : storeyHeight;
}

/** Of `storeys` storeys, from this one up. */
export function heightFrom(basis: Basis, storey: number, storeys: number): number {
  return heightOf(basis, storey) + (storeys - 1) * basis.storeyHeight;
}

export function bandHeight(basis: Basis, { fromStorey, storeys }: Band): number {
  return heightFrom(basis, fromStorey, storeys);
}

/** Of a column from this storey to the roof. Those above are not known here, so they count as equally large. */
export function weightFrom({ basis, storeys }: Tower, { x, y }: ColumnShape, storey: number): number {
  return basis.unitWeight * x * y * heightFrom(basis, storey, storeys - storey + 1);
}

export function loadsOf({ group, floor, roof }: Stack): LevelLoads {
  return { group, floor: floor.load, roof: roof.load };
}

/** What the levels put on one column of a group. */
export interface LevelLoads extends Levels<FloorLoad> {
  group: ColumnGroup;
}

/** Of the live load of the floors above a storey. A load that lifts the column is never reduced. */
function liveShare({ basis, storeys }: Tower, { group, floor }: LevelLoads, storey: number, log?: Log): number {
  if (!basis.liveReduction || floor.live <= 0) return 1;
  return basis.liveReduction({ floors: storeys - storey, group, live: basis.loads.live }, log);
}

/** From the floors and the roof above a storey. */
export function loadFromFloors(tower: Tower, loads: LevelLoads, storey: number): FloorLoad {
  const { floor, roof } = loads;
  const floors = tower.storeys - storey;
  const live = liveShare(tower, loads, storey) * floors * floor.live + roof.live;
  return { dead: floors * floor.dead + roof.dead, live };
}

function recordLoad(
  tower: Tower,
  loads: LevelLoads,
  storey: number,
  shape: ColumnShape | undefined,
  { dead: PD, live: PL }: FloorLoad,
  log: Log,
): void {
  const { basis, storeys } = tower;
  const { floor, roof } = loads;
  const alike = floor.dead === roof.dead && floor.live === roof.live;
  const n = storeys - storey + (alike ? 1 : 0);
  const area = shape && areaTerm(shape);
  const H1 = heightFrom(basis, storey, storeys - storey + 1);
  const reactions = { n, Pd: floor.dead, Pl: floor.live, Pd1: roof.dead, Pl1: roof.live };
  const values = { ...reactions, ...area?.values, PD, PL, gamma: basis.unitWeight, H1 };
  const from = alike ? "n floors" : n === 0 ? "the roof" : "n floors and the roof";
  const total = (load: string): string => (alike ? `n*${load}` : n === 0 ? `${load}1` : `n*${load} + ${load}1`);
  const weight = area ? ` + gamma*${area.term}*H1` : "";
  log.step(
    `Dead load from ${from}${area ? ", with H1 of column" : ""}`,
    `PD = ${total("Pd")}${weight}`,
    values,
    "Statics",
  );
  const k = liveShare(tower, loads, storey, log);
  if (k === 1) log.step(`Live load from ${from}`, `PL = ${total("Pl")}`, values, "Statics");
  else {
    const reduced = { ...values, k, n: storeys - storey };
    log.step("Reduced live load from n floors, and the roof's in full", "PL = k*n*Pl + Pl1", reduced, "Statics");
  }
}

/** In a storey. Without a shape the column's own weight is left out. */
export function axialLoad(
  tower: Tower,
  loads: LevelLoads,
  storey: number,
  shape: ColumnShape | undefined,
  log?: Log,
): FloorLoad {
  const load = loadFromFloors(tower, loads, storey);
  if (shape) load.dead += weightFrom(tower, shape, storey);
  if (log) recordLoad(tower, loads, storey, shape, load, log);
  return load;
}

export function factoredAxial({ code }: Basis, { dead: PD, live: PL }: FloorLoad, log?: Log): number {
  const Pu = code.factored(PD, PL);
  log?.step("Factored load", `Pu = ${code.factoredFormula("PD", "PL")}`, { Pu, PD, PL }, `${code.name}, loads`);
  return Pu;
}

/** Where the live load lifts the column or leaves it alone, the combination that gives least. */
export function leastFactoredAxial({ code }: Basis, { dead: PD, live: PL }: FloorLoad, log?: Log): number {
  const [k1, k2, k0] = [code.deadFactor, code.factored(0, 1), code.factored(1, 0)];
  const Pu = Math.min(k1 * PD + k2 * PL, k0 * PD);
  const both = `${k1}*PD + ${k2}*PL`;
  const formula = k0 === k1 || PD >= 0 ? `Pu = ${both}` : `Pu = min(${both}, ${k0}*PD)`;
  log?.step("Least factored load", formula, { Pu, PD, PL }, `${code.name}, loads`);
  return Pu;
}
