/** What sets a building's roof apart from its typical floor. */
import type { Basis, Entry } from "../../members/basis";
import type { Building } from "./building";
import { ROOF } from "./floors";
import type { PlanInputs } from "./readPlan";

type Unlevelled = Omit<Basis, "level" | "rates">;

/** The floors' basis, and the roof's where it has loads of its own or stands as a frame on one column in place of two. */
export function levelsOf(
  common: Unlevelled,
  { method, roof: roofLoads }: PlanInputs,
  storeys: number,
): { basis: Omit<Basis, "rates">; roof?: Omit<Basis, "rates"> } {
  const { storeyHeight, groundHeight } = common;
  const topStorey = storeys > 1 ? storeyHeight : groundHeight;
  const roof = {
    ...common,
    loads: roofLoads
      ? { ...common.loads, finishes: roofLoads.dead, partitions: 0, live: roofLoads.live }
      : common.loads,
    level: { below: [topStorey, topStorey] as const, above: undefined },
  };
  if (storeys === 1) return { basis: roof };
  const heights = storeys > 2 ? [groundHeight, storeyHeight] : [groundHeight];
  const level = { below: [Math.min(...heights), Math.max(...heights)] as const, above: storeyHeight };
  return { basis: { ...common, level }, roof: roofLoads || method === "frame" ? roof : undefined };
}

/** The roof takes the entries whose names start with its own, and the floors and columns the rest. */
export function withEntries(building: Building, entries: ReadonlyMap<string, Entry>): Building {
  const ofRoof = [...entries].filter(([key]) => key.startsWith(ROOF));
  const rest = [...entries].filter(([key]) => !key.startsWith(ROOF));
  const { basis, roof } = building;
  return {
    ...building,
    basis: { ...basis, entered: new Map(rest) },
    roof: roof && { ...roof, entered: new Map(ofRoof.map(([key, entry]) => [key.slice(ROOF.length), entry])) },
  };
}
