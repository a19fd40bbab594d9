/** Phrases that a building's facts, schedules and drawings share. */
import type { Cage } from "../../codes/designCode";
import type { Unit, Units } from "../../mechanics/units";
import type { BandJoint } from "../../members/column/joints";
import type { PunchingSteel } from "../../members/column/support";
import type { Pad } from "../../members/pad/pad";
import type { Band, ColumnGroup, ColumnShape } from "../../model/columns";
import { type Axis, type Grid, pointName, pointsOf, SAME_LENGTH } from "../../model/grid";
import type { BuildingDetail, ColumnDetail } from "../../studies/building/describe";
import { barsText, type BarUnits, isWholePerMetre } from "../barSchedule";
import { amountIn } from "../wording";

export type Storeys = Pick<Band, "fromStorey" | "toStorey">;

/** The frame method counts bars by the metre where the code's spacings are so chosen. */
export function barUnitsOf({ lines, building }: BuildingDetail, units: Units): BarUnits {
  return { ...units, perMetre: lines !== undefined && building.basis.spacings.slab.every(isWholePerMetre) };
}

export function padSides({ side, sideY }: Pad): ColumnShape {
  return { x: side, y: sideY };
}

export function isOblong({ x, y }: ColumnShape): boolean {
  return x !== y;
}

/** Along X, and then along Y. */
export function sidesText({ x, y }: ColumnShape, unit: Unit): string {
  return `${amountIn(x, unit)} × ${amountIn(y, unit)}`;
}

/** A square has one figure. */
export function shortSidesText(sides: ColumnShape, unit: Unit): string {
  return isOblong(sides) ? sidesText(sides, unit) : amountIn(sides.x, unit);
}

export function mainBarsText({ bar, bars }: Cage, units: BarUnits): string {
  return barsText({ bar, abreast: bars, spacing: 0 }, units);
}

export function tiesText({ tie, tieSpacing }: Cage, units: BarUnits): string {
  return barsText({ bar: tie, abreast: 0, spacing: tieSpacing }, units);
}

/** Such as "12 Ø10 studs". */
export function rowText({ kind, perRow, bar }: PunchingSteel): string {
  return `${perRow} ${bar.name} ${kind === "links" ? "legs" : "studs"}`;
}

/** The storeys of a band that have this joint at their head. */
export function storeysUnder({ band }: ColumnDetail, { level, times }: BandJoint): Storeys {
  const fromStorey = level === "roof" ? band.toStorey : band.fromStorey;
  return { fromStorey, toStorey: fromStorey + times - 1 };
}

const TAGS = { interior: "Int", edgeX: "EdX", edgeY: "EdY", corner: "Cor" };

/** Short enough for a plan, and unlike the name of any grid point. */
export function groupTag({ groups }: Grid, { position, rank }: ColumnGroup): string {
  const isAlone = groups.filter((group) => group.position === position).length === 1;
  return isAlone ? TAGS[position] : `${TAGS[position]} ${rank + 1}`;
}

/** Sorts a list into runs, each item joining the run before it if it follows on. */
function inRuns<Item>(items: readonly Item[], follows: (item: Item, last: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  items.forEach((item, index) => {
    if (index > 0 && follows(item, items[index - 1])) runs[runs.length - 1].push(item);
    else runs.push([item]);
  });
  return runs;
}

/** Such as "1–4, 9". */
export function storeysText(ranges: Storeys[]): string {
  return inRuns(ranges, (range, last) => range.fromStorey === last.toStorey + 1)
    .map((run) => [...new Set([run[0].fromStorey, run[run.length - 1].toStorey])].join("–"))
    .join(", ");
}

/** Such as "Cor 2: 1–4, 9", one for each group. */
export function placesTexts(grid: Grid, places: { group: ColumnGroup; band: Storeys }[]): string[] {
  return [...new Set(places.map(({ group }) => group))].map((group) => {
    const bands = places.filter((place) => place.group === group).map(({ band }) => band);
    return `${groupTag(grid, group)}: ${storeysText(bands)}`;
  });
}

/** Such as "A2, B2 to B6". */
export function pointsText(grid: Grid, group: ColumnGroup): string {
  return inRuns(pointsOf(grid, group), ([i, j], last) => j === last[1] && i === last[0] + 1)
    .map((run) => run.map(pointName))
    .map((names) => (names.length > 2 ? `${names[0]} to ${names.at(-1)}` : names.join(", ")))
    .join(", ");
}

export function hasEqualBays({ bays, span }: Axis): boolean {
  return bays.every((bay) => span - bay < SAME_LENGTH);
}

/** Such as "4.2, 3 × 6", as it would be typed. */
export function baysText({ bays }: Axis, unit: Unit): string {
  return inRuns(bays, (bay, last) => Math.abs(bay - last) < SAME_LENGTH)
    .map((run) => `${run.length > 1 ? `${run.length} × ` : ""}${amountIn(run[0], unit)}`)
    .join(", ");
}
