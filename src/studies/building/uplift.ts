/** Columns that a floor may pull upward: beside a short span, or behind a long cantilever. */
import { sum } from "../../mechanics/steps";
import { bandHeight } from "../../members/column/loads";
import { levelsIn } from "../../members/column/joints";
import type { FloorLoad, Stack, Tower } from "../../members/column/support";
import type { ColumnShape, GridPoint } from "../../model/columns";
import { pointName } from "../../model/grid";

/** The factor on dead load that holds a column down. */
const HOLDING_DOWN = 0.9;
const MOST_NAMED = 8;

/** With live load only where it lifts. */
function leastFactored({ basis: { code } }: Tower, { dead, live }: FloorLoad): number {
  return (dead > 0 ? HOLDING_DOWN : code.deadFactor) * dead + code.factored(0, 1) * Math.min(0, live);
}

/** The least force from one level, and at the column's foot. `shapes` are by band. */
function leastForces(tower: Tower, stack: Stack, shapes: ColumnShape[]): { level: number; foot: number } {
  const { basis, bands } = tower;
  const levels = bands.flatMap((band, index) =>
    levelsIn(stack, band).map(([level, times]) => ({
      times,
      force: leastFactored(tower, stack[level].reaction(shapes[index]).least),
    })),
  );
  const weight = sum(
    [...shapes.entries()],
    ([at, { x, y }]) => basis.unitWeight * x * y * bandHeight(basis, bands[at]),
  );
  return {
    level: Math.min(...levels.map(({ force }) => force)),
    foot: sum(levels, ({ times, force }) => times * force) + HOLDING_DOWN * weight,
  };
}

function inWords(stacks: Stack[]): string {
  const groups = stacks.map(({ group: { name, points = [] } }) => {
    const more = points.length > MOST_NAMED ? ` and ${points.length - MOST_NAMED} more` : "";
    return `${name} (${points.slice(0, MOST_NAMED).map(pointName).join(", ")}${more})`;
  });
  return groups.join("; ");
}

/** The coefficient method, whose groups list no points, never finds any. */
export function upliftWarnings(
  tower: Tower,
  stacks: Stack[],
  columnsAt: (point: GridPoint) => ColumnShape[],
): string[] {
  const forces = stacks.flatMap((stack) =>
    stack.group.points ? [{ stack, ...leastForces(tower, stack, columnsAt(stack.group.points[0])) }] : [],
  );
  const atFoot = forces.filter(({ foot }) => foot < 0).map(({ stack }) => stack);
  const atLevel = forces.filter(({ foot, level }) => foot >= 0 && level < 0).map(({ stack }) => stack);
  const cause = "with live load on some spans only";
  return [
    atFoot.length > 0 &&
      `Uplift at the foundation, ${cause}: ${inWords(atFoot)}. Holding ${tower.basis.ground ? "the pads" : "these columns"} down is not designed or priced.`,
    atLevel.length > 0 &&
      `Uplift at a floor or the roof, ${cause}: ${inWords(atLevel)}. The anchorage that ties it down to the columns is not checked.`,
  ].filter((warning) => warning !== false);
}
