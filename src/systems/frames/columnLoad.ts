/** The load on a column, from the two lines that cross over it. */
import type { Cases } from "../../analysis/frame/loads";
import type { Log } from "../../mechanics/review";
import type { FloorLoad } from "../../members/column/support";
import type { Frame } from "./frame";

/** In a flat slab each line carries all of a column's load. Beams carry a part each. */
export type Sharing = "each carries all" | "beams under a two-way slab" | "beams";

/** On one seat. */
export interface Forces {
  simple: Cases<number>;
  continuous: Cases<number>;
  /** How many times its simple share the whole width of floor along this line puts there. */
  continuity: Cases<number>;
  leastLive: number;
}

export interface Crossed {
  x: Forces;
  y: Forces;
  tributary: FloorLoad;
  /** The least factor for continuity, which the search's bound counts on. */
  least: number;
}

/** Stiffer columns along the line would cut off any relief, so none is counted on. */
function timesOf(continuous: Cases<number>, simple: Cases<number>): Cases<number> {
  return {
    dead: continuous.dead > simple.dead ? continuous.dead / simple.dead : 1,
    live: simple.live > 0 && continuous.live > simple.live ? continuous.live / simple.live : 1,
  };
}

export function forcesAt(frame: Frame, support: number, columns: number): Forces {
  const { reactions } = frame;
  const [simple, continuous] = [reactions.simple(support), reactions.force(support, columns)];
  const bay = frame.wholeBay?.();
  return {
    simple,
    continuous,
    continuity: bay ? timesOf(bay.force(support, columns), bay.simple(support)) : timesOf(continuous, simple),
    leastLive: reactions.patternedLive(support, columns, -1),
  };
}

/** Each line sees only its own continuity, so what each adds is added up. No column takes less than its beams bring. */
export function greatest(sharing: Sharing, { x, y, tributary, least }: Crossed, load: keyof FloorLoad): number {
  const ofFloor = tributary[load] * Math.max(least, x.continuity[load] + y.continuity[load] - 1);
  return sharing === "each carries all" ? ofFloor : Math.max(ofFloor, x.continuous[load] + y.continuous[load]);
}

/** What each line takes away from the simple share is added up. */
export function leastDead(sharing: Sharing, { x, y }: Crossed): number {
  const [Rx, Ry, Tx, Ty] = [x.continuous.dead, y.continuous.dead, x.simple.dead, y.simple.dead];
  const simple = sharing === "each carries all" ? Tx : Tx + Ty;
  if (sharing === "beams") return Math.min(simple, Rx + Ry);
  return simple * (Math.min(1, Rx / Tx) + Math.min(1, Ry / Ty) - 1);
}

export function recordGreatest(sharing: Sharing, crossed: Crossed, load: keyof FloorLoad, at: string, log: Log): void {
  const { x, y, tributary } = crossed;
  const [P, name] = load === "dead" ? ["Pd", "Dead"] : ["Pl", "Live"];
  const values = {
    [P]: greatest(sharing, crossed, load),
    [`${P}0`]: tributary[load],
    [`${P}1`]: x.continuous[load],
    [`${P}2`]: y.continuous[load],
    k0: crossed.least,
    k1: x.continuity[load],
    k2: y.continuity[load],
  };
  const [ofFloor, isFlat] = [`${P}0*max(k0, k1 + k2 - 1)`, sharing === "each carries all"];
  const label =
    `${name} load from one level at ${at}; 0 is by tributary area, ${isFlat ? "" : "1 and 2 are from the beams, "}` +
    "k1 and k2 are the factors for continuity along X and Y, and k0 is that of a uniform floor on stiff columns";
  log.step(label, `${P} = ${isFlat ? ofFloor : `max(${ofFloor}, ${P}1 + ${P}2)`}`, values, "Elastic analysis");
}
