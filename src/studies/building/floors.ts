/** A building's typical floor and its roof, which share their sizes. */
import type { Review } from "../../mechanics/review";
import { combine, costOf, type Rates, type Takeoff } from "../../mechanics/takeoff";
import type { ColumnPlan, Levels } from "../../members/column/support";
import { type FloorPlan, type FloorSizes, headOf } from "../../model/sizes";
import type { Floor, FloorSystem } from "../../systems/floor";

/** Before the name of each member of a roof that has bars of its own. */
export const ROOF = "Roof: ";

/** How many floors are built as the typical one. */
export function typicalFloors({ floor, roof }: Levels<unknown>, storeys: number): number {
  return floor === roof ? storeys : storeys - 1;
}

export interface DesignedFloors extends Levels<Floor> {
  cost: number;
}

/** Gives up, with undefined, once the review is abandoned or they must cost more than `budget` together. */
export function designFloors(
  systems: Levels<FloorSystem>,
  { storeys, rates }: { storeys: number; rates: Rates },
  plan: FloorPlan,
  review: Review,
  budget = Infinity,
): DesignedFloors | undefined {
  const alike = systems.roof === systems.floor;
  const times = typicalFloors(systems, storeys);
  const leastRoof = alike || budget === Infinity ? 0 : systems.roof.leastCost(plan, plan.sizes, Infinity);
  const floor = systems.floor.design(plan, review, (budget - leastRoof) / times);
  if (!floor) return undefined;
  const cost = times * costOf(floor.takeoff, plan.grade, rates);
  if (alike) return { floor, roof: floor, cost };
  if (cost + leastRoof > budget) return undefined;
  const design = (): Floor | undefined => systems.roof.design(plan, review, budget - cost);
  const roof = review.log ? review.log.under(ROOF, design) : design();
  return roof && { floor, roof, cost: cost + costOf(roof.takeoff, plan.grade, rates) };
}

/** No feasible floors and roof with sizes from those of `low` to `high` cost less. */
export function leastFloorsCost(
  systems: Levels<FloorSystem>,
  storeys: number,
  low: FloorPlan,
  high: FloorSizes,
  budget: number,
): number {
  if (systems.roof === systems.floor) return storeys * systems.floor.leastCost(low, high, budget / storeys);
  const roof = systems.roof.leastCost(low, high, budget / storeys);
  if (roof === Infinity) return roof;
  return roof + (storeys - 1) * systems.floor.leastCost(low, high, (budget - roof) / (storeys - 1));
}

export function floorsTakeoff(floors: Levels<Floor>, storeys: number): Takeoff {
  const typical = { takeoff: floors.floor.takeoff, times: typicalFloors(floors, storeys) };
  return combine(floors.roof === floors.floor ? [typical] : [typical, { takeoff: floors.roof.takeoff, times: 1 }]);
}

/** The same floors on columns of another grade. Only the frame method feels their stiffness. */
export function onOtherColumns(floors: DesignedFloors, plan: FloorPlan): DesignedFloors {
  const stood = (own: Floor): Floor => own.standOn?.(plan) ?? own;
  const floor = stood(floors.floor);
  return { floor, roof: floors.roof === floors.floor ? floor : stood(floors.roof), cost: floors.cost };
}

export function columnPlanOf({ grade, grid, sizes, columns }: FloorPlan, { floor, roof }: Levels<Floor>): ColumnPlan {
  return {
    grade,
    columns,
    head: headOf(sizes),
    narrowest: sizes.columnWidth,
    stacks: grid.groups.map((group, index) => ({ group, floor: floor.supports[index], roof: roof.supports[index] })),
  };
}
