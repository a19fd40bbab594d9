/** The variants of a building for the cost and carbon front: either floor's bars, over every worthwhile set of columns. */
import { Review } from "../../mechanics/review";
import type { Variants } from "../../search/pareto";
import type { Design } from "../study";
import type { BuildingProblem } from "./buildingProblem";
import { ColumnFront } from "./columnFront";
import { type BuildingDetail, describeBuilding } from "./describe";
import { columnPlanOf, floorsTakeoff } from "./floors";

export function buildingVariants(
  byCost: BuildingProblem,
  byCarbon: BuildingProblem,
): Variants<() => Design<BuildingDetail>> {
  const columns = new ColumnFront([byCost, byCarbon]);
  return (genes, rivals) => {
    const plan = byCost.planOf(genes);
    return [byCost, byCarbon].flatMap((problem) => {
      const review = new Review(undefined, true);
      const floors = problem.floorsOf(plan, review);
      if (!floors || review.violation > 0) return [];
      const amounts = columns.amountsOf(floorsTakeoff(floors, problem.building.storeys), plan.grade);
      return columns
        .under(columnPlanOf(plan, floors), amounts, rivals)
        .map(({ at, item }) => ({ at, item: () => describeBuilding(problem, genes, item) }));
    });
  };
}
