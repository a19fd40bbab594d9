import { markup } from "../../src/costing/prices";
import fc from "fast-check";
import { POSITIONS } from "../../src/mechanics/punchingSection";
import { sum } from "../../src/mechanics/steps";
import { buildings, smallBuildings, withPricesTimes } from "../support/building";
import { expectAtMost, expectNear } from "../support/numbers";
import { forAll } from "../support/properties";
import { type Cells, failures, leastCost, requestWith, resultWith } from "../support/studies";

const UNIT_WEIGHT = 25e-6;

/** For load, beams run from centre to centre. A waffle's concrete is that of its take-off. */
function floorWeight(cells: Cells, { detail: { plan, building }, takeoff }): number {
  const { slabThickness, dropThickness = 0, dropWidth = 0, beamWidth = 0, beamDepth = 0, columnWidth } = plan.sizes;
  const { girderAxis, girderDepth, beamsBetween = 0, mould } = plan.sizes;
  const { x, y } = plan.grid;
  const kPa = (name: string) => Number(cells[name]) / 1000;
  const edges = cells.Building_SlabEdge === "outer face" ? beamWidth || columnWidth : 0;
  const area = (x.length + edges) * (y.length + edges);
  const onBeams = cells.Study_Systems === "SS" && cells.Load_PartitionsOn === "beams";
  const imposed =
    kPa("Load_Partitions") * (onBeams ? x.length * y.length : area) + (kPa("Load_Finishes") + kPa("Load_Live")) * area;
  if (mould) {
    const ofFloors = takeoff.concrete.filter(({ element }) => element !== "columns" && element !== "footings");
    return imposed + (UNIT_WEIGHT * sum(ofFloors, ({ volume }) => volume)) / building.storeys;
  }
  const [girders, beams] = girderAxis === 2 ? [y, x] : [x, y];
  const webs =
    ((girderDepth || beamDepth) - slabThickness) * (beams.spans + 1) * girders.length +
    (beamDepth - slabThickness) * (girders.spans * (beamsBetween + 1) + 1) * beams.length;
  const drops = (x.spans * dropWidth + edges) * (y.spans * dropWidth + edges) * dropThickness;
  return imposed + UNIT_WEIGHT * (area * slabThickness + drops + beamWidth * webs);
}

describe("a random building", () => {
  it("costs the same with X and Y swapped", () => {
    forAll(buildings, 15, (cells) => {
      const turned = { ...cells, Building_LengthX: cells.Building_LengthY, Building_LengthY: cells.Building_LengthX };
      const result = resultWith(cells);
      expectNear(leastCost(resultWith(turned)), leastCost(result));
      return result.feasible;
    });
  });

  it("keeps its design and scales its cost when all prices are scaled", () => {
    forAll(fc.tuple(buildings, fc.constantFrom(0.01, 3, 48.5, 1500)), 15, ([cells, factor]) => {
      const result = resultWith(cells);
      const scaled = resultWith(withPricesTimes(cells, factor));
      expectNear(leastCost(scaled), factor * leastCost(result));
      if (result.feasible) expect(scaled.design.detail.plan).toEqual(result.design.detail.plan);
      return result.feasible;
    });
  });

  it("has parts that add up to the total, which is the cost that the search saw", () => {
    forAll(smallBuildings, 20, (cells) => {
      const { totals, bill, optimum } = resultWith(cells);
      const parts = [
        Object.values(totals.byMaterial),
        Object.values(totals.byElement),
        bill.map(({ quantity, waste, rate }) => quantity * (1 + waste) * rate * markup(requestWith(cells).prices)),
      ];
      for (const costs of parts) expectNear(sum(costs, Number), totals.cost);
      expectNear(optimum.best.cost, totals.cost);
    });
  });

  it("is feasible to the search only if it passes every recorded check, and the other way round", () => {
    forAll(smallBuildings, 20, (cells) => {
      const { feasible, optimum, design } = resultWith(cells);
      expect(optimum.best.violation === 0).toBe(feasible);
      if (!feasible) expect(failures(design)).not.toEqual([]);
      else for (const { demand, capacity } of design.log.checks) expectAtMost(demand, capacity);
      return feasible;
    });
  });

  it("has columns that never grow upward, the narrowest being the one that the floor stands on", () => {
    forAll(smallBuildings, 20, (cells) => {
      const { columns, plan, building } = resultWith(cells).design.detail;
      for (const position of POSITIONS) {
        const widths = columns.filter(({ group }) => group.position === position).map(({ cage }) => cage.width);
        expect(widths).toHaveLength(building.bands.length);
        expect(widths).toEqual([...widths].sort((a, b) => b - a));
      }
      expect(Math.min(...columns.map(({ cage }) => cage.width))).toBe(plan.sizes.columnWidth);
      return building.bands.length > 1;
    });
  });

  it("puts its whole weight on the ground-floor columns", () => {
    forAll(smallBuildings, 40, (cells) => {
      const { design } = resultWith(cells);
      const { columns, plan, building } = design.detail;
      const columnArea = sum(columns, ({ group, band, cage }) => group.count * band.storeys * cage.width ** 2);
      const ofColumns = UNIT_WEIGHT * columnArea * Number(cells.Building_StoreyHeight) * 1000;
      const ground = columns.filter(({ band }) => band.fromStorey === 1);
      const carried = sum(ground, ({ group, serviceLoad }) => group.count * serviceLoad);
      expectNear(
        carried,
        building.storeys * floorWeight(cells, design) + ofColumns,
        plan.sizes.mould ? 1e-6 : undefined,
      );
      // Each position is designed for its most loaded column.
      const leastFactor = cells.Study_Code === "ECP 203" ? 1.4 : 1.2;
      for (const { serviceLoad, designPoints } of ground) expectAtMost(leastFactor * serviceLoad, designPoints[0].P);
    });
  });
});
