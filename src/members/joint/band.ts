/** The top bars that pass a slab's moment to a column, within a band over it. */
import type { DesignCode, FlexureClauses } from "../../codes/designCode";
import type { TransferDemand, TransferJoint } from "../../codes/floorClauses";
import type { Bar } from "../../mechanics/bars";
import { outerAlong, type Position } from "../../mechanics/punchingSection";
import type { Log, Review } from "../../mechanics/review";
import { ceiling } from "../../mechanics/steps";
import { type BarRun, countedRun } from "../../mechanics/takeoff";
import { POSITION_LABELS } from "../../model/columns";
import type { Axis, Grid } from "../../model/grid";
import { type Lie, PLACE, placedAt } from "../../model/stations";

export interface Band extends Omit<TransferJoint, "width"> {
  b: number;
  h: number;
  d: number;
  bar: Bar;
  /** The area of the strip's own bars within the band. */
  present: number;
  /** The bars added, where they have been chosen already. */
  given?: number;
  /** The band's width over a wider column. With it, the bars added give the least steel over any such column too. */
  widthOver?(columnWidth: number): number;
  /** Stands in for the code's check of flexure. */
  check?: FlexureClauses["check"];
}

function barsLacking(flexure: FlexureClauses, band: Band, demand: TransferDemand, grade: number, log?: Log): number {
  const { b, d, bar, present } = band;
  const { Mu, leastSteel, dueUpTo } = demand;
  const forMoment = Math.min(flexure.requiredSteel(Mu, b, d, grade), flexure.mostSteel(b, d, grade));
  // A wider band needs the least steel just as densely.
  const widest = Math.max(b, band.widthOver?.(dueUpTo) ?? b);
  if (widest > b && leastSteel > present)
    log?.note("The bars added give the least steel over any wider column that needs it, too.");
  return Math.max(0, ceiling(Math.max(forMoment - present, ((leastSteel - present) * widest) / b) / bar.area));
}

/** Checks the band, and returns how many bars are added to it. Whether they fit is for the caller to check. */
export function designBand({ flexure, frame }: DesignCode, band: Band, grade: number, review: Review): number {
  const { section, axis, Q, Msc, b, h, d, bar, present } = band;
  const { log } = review;
  const demand = frame.transfer.demand({ section, axis, Q, Msc, width: b }, grade, log);
  const n = band.given ?? barsLacking(flexure, band, demand, grade, log);
  const As = present + n * bar.area;
  if (n > 0)
    log?.step(
      `Within the band along ${axis.toUpperCase()}: the strip's own bars, and n more ${bar.name}`,
      "As = As1 + n*Ab",
      { As, As1: present, n, Ab: bar.area },
      "Geometry",
    );
  (band.check ?? flexure.check)({ b, h, d, As }, demand.Mu, demand.leastSteel, grade, review);
  return n;
}

/** The bars added along one axis over all the columns of a position. */
export function addedRun(
  grid: Grid,
  position: Position,
  along: Axis,
  { element, bar, abreast, length }: Pick<BarRun, "element" | "bar" | "abreast" | "length">,
  lie?: Lie,
): BarRun {
  const name = { element, member: POSITION_LABELS[position], mark: `added along ${along.name}, top` };
  const run = countedRun(name, bar, abreast, grid.columns[position], length);
  if (!lie) return run;
  const atEdge = outerAlong(position)[along.name === "X" ? "x" : "y"];
  return {
    ...run,
    placed: placedAt(along, atEdge ? [PLACE.outerSupport] : [PLACE.firstSupport, PLACE.innerSupport], lie),
  };
}
