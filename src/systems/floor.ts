/** What a building asks of a floor system. */
import type { Log, Review } from "../mechanics/review";
import type { Takeoff } from "../mechanics/takeoff";
import type { Basis } from "../members/basis";
import type { Support } from "../members/column/support";
import type { ColumnGroup, ColumnShape, GridPoint } from "../model/columns";
import type { Grid } from "../model/grid";
import type { AnalysedLine } from "../model/line";
import type { FloorPlan, FloorSizes, SizeName } from "../model/sizes";

export interface Floor {
  /** Of one storey. */
  takeoff: Takeoff;
  /** One for each of the grid's groups of columns. */
  supports: Support[];
  /** Where the supports depend on it: this floor for a plan that differs only in the grade of its columns. */
  standOn?(plan: FloorPlan<unknown>): Floor;
  /** Under the frame method, given every size of column that stands under it at each grid point. */
  lines?(columnsAt: (point: GridPoint) => ColumnShape[]): AnalysedLine[];
}

export interface Limits {
  least: number;
  most: number;
}

export interface FloorSystem<Sizes extends FloorSizes = FloorSizes> {
  /** Sizes with none chosen yet. */
  blank(): Sizes;
  /** The sizes to choose, in an order in which each one's limits depend on those before it. */
  sizeNames: readonly SizeName[];
  /** How many of the first are choices of layout, with no order. No bound is asked for until they are fixed. */
  layoutChoices?: number;
  /** Fills in the sizes that follow from those chosen. They do not fall as those rise. */
  derive?(sizes: Sizes): void;
  /** Whether the panel's shape is within the range of the method. */
  suits(grid: Grid): boolean;
  /** What the code allows for a size, given those before it. Neither limit falls as they rise. */
  limits(name: SizeName, grid: Grid, sizes: Sizes): Limits;
  /** Gives up, with undefined, once the review is abandoned. It may also do so once it must cost more than `budget`. */
  design(plan: FloorPlan<Sizes>, review: Review, budget?: number): Floor | undefined;
  /** No feasible floor with sizes from those of `low` to `high` costs less. It is not refined once above the budget. */
  leastCost(low: FloorPlan<Sizes>, high: Sizes, budget: number): number;
  /** No floor with sizes from `low` up puts less dead load on the most loaded column of a group. */
  leastDeadLoad(group: ColumnGroup, grid: Grid, low: Sizes): number;
}

/** Records the factored load on a slab and returns it. */
export function factoredLoad({ code, loads }: Basis, g: number, log?: Log): number {
  const wu = code.factored(g, loads.live);
  log?.step("Factored load", `wu = ${code.factoredFormula("g", "p")}`, { wu, g, p: loads.live }, `${code.name}, loads`);
  return wu;
}
