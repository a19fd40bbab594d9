/** A lower bound on the cost of flat slabs whose sizes lie in a range. docs/performance.md says why it holds. */
import { atEachSection } from "../../codes/alongSpans";
import type { FlatMoments } from "../../codes/floorClauses";
import { Review } from "../../mechanics/review";
import { costOf } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import { leastAddedStripCost, leastSlabBarCost, meanReach } from "../../members/leastBars";
import type { Axis, Grid } from "../../model/grid";
import type { FlatSizes, FloorPlan } from "../../model/sizes";
import { factoredLoad } from "../floor";
import { columnStripWidthOf, deadLoad } from "./analysis";
import { measure, overhangOf } from "./measure";

function leastShellCost(basis: Basis, grade: number, grid: Grid, low: FlatSizes, high: FlatSizes): number {
  const { rates } = basis;
  const cost = costOf(measure(grid, low, overhangOf(basis, low)), grade, rates);
  // Where a drop is cheaper to form than the soffit that it replaces, the widest drops save most.
  const saving = rates.formwork["flat soffit"] - rates.formwork.drop;
  if (saving <= 0 || low.dropThickness === 0) return cost;
  const dropArea = (sizes: FlatSizes): number => {
    const edges = 2 * overhangOf(basis, sizes);
    return (grid.x.spans * sizes.dropWidth + edges) * (grid.y.spans * sizes.dropWidth + edges);
  };
  return cost - saving * (dropArea(high) - dropArea(low));
}

/** What the moments of one direction add to the lightest bars: each strip at its widest, under its least moments. */
function leastAddedCost(basis: Basis, plan: FloorPlan<FlatSizes>, high: FlatSizes, axis: Axis, across: Axis): number {
  const { flatSlab } = basis.code;
  const { grade, grid, sizes: low } = plan;
  const dead = deadLoad(basis, plan);
  const [live, wu] = [basis.loads.live, factoredLoad(basis, dead)];
  const narrowest = columnStripWidthOf(basis, grid, low.dropWidth, across);
  const widest = columnStripWidthOf(basis, grid, high.dropWidth, across);
  const momentsAt = (columnStripWidth: number): FlatMoments =>
    flatSlab.moments({
      along: axis.span,
      across: across.span,
      columnWidth: low.columnWidth,
      columnStripWidth,
      dead,
      live,
      wu,
    });
  const narrow = momentsAt(narrowest);
  const wide = widest === narrowest ? narrow : momentsAt(widest);
  const drops = low.dropThickness > 0;
  const slab = { grade, axis, thickness: low.slabThickness, supportWidth: low.columnWidth };
  const column = leastAddedStripCost(basis, slab, {
    width: widest,
    moments: atEachSection((at) => Math.min(narrow.columnStrip[at], wide.columnStrip[at])),
    supportThickness: low.slabThickness + flatSlab.countedDrop(high, narrowest),
    topReach: flatSlab.topReach("column", drops),
  });
  const field = leastAddedStripCost(basis, slab, {
    width: across.span - narrowest,
    moments: atEachSection((at) => Math.min(narrow.fieldStrip[at], wide.fieldStrip[at])),
    supportThickness: low.slabThickness,
    topReach: flatSlab.topReach("field", drops),
  });
  return across.spans * (column + field);
}

export function leastFlatSlabCost(basis: Basis, plan: FloorPlan<FlatSizes>, high: FlatSizes, budget: number): number {
  const { grade, grid, sizes: low } = plan;
  const { flatSlab } = basis.code;
  if (flatSlab.checkThickness) {
    const trial = new Review();
    flatSlab.checkThickness(grid, high.slabThickness, high.columnWidth, low.dropThickness > 0, trial);
    if (trial.violation > 0) return Infinity;
  }
  const reach = Math.min(
    meanReach(flatSlab.topReach("field", false)),
    meanReach(flatSlab.topReach("column", low.dropThickness > 0)),
  );
  const cost = leastShellCost(basis, grade, grid, low, high) + leastSlabBarCost(basis, grid, low, high, reach);
  const momentsKnown = low.slabThickness === high.slabThickness && low.columnWidth === high.columnWidth;
  if (cost > budget || !momentsKnown) return cost;
  return cost + leastAddedCost(basis, plan, high, grid.x, grid.y) + leastAddedCost(basis, plan, high, grid.y, grid.x);
}
