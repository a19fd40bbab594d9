/** A flat slab as the bound sees it. */
import type { Basis } from "../../members/basis";
import { leastAddedStripCost, lightestSlab, meanReach } from "../../members/leastBars";
import type { Axis } from "../../model/grid";
import type { FlatSizes, FloorPlan } from "../../model/sizes";
import type { Outline, Part } from "../bound";
import { deadLoad, momentsAlong } from "./analysis";
import { columnStripWidthOf, measure, overhangOf } from "./measure";

/** Each strip at its widest and deepest, under the lesser of its moments beside the narrowest drop and the widest. */
function addedAlong(basis: Basis, low: FloorPlan<FlatSizes>, high: FlatSizes, axis: Axis, across: Axis): number {
  const { flatSlab } = basis.code;
  const { grade, grid, sizes } = low;
  const dead = deadLoad(basis, low);
  const narrowest = columnStripWidthOf(basis, grid, sizes.dropWidth, across);
  const widest = columnStripWidthOf(basis, grid, high.dropWidth, across);
  const narrow = momentsAlong(basis, low, axis, across, dead);
  const wide = widest === narrowest ? narrow : momentsAlong(basis, { grade, grid, sizes: high }, axis, across, dead);
  const inStrip = (strip: "column" | "field", width: number, drop: number): number => {
    const [one, other] =
      strip === "column" ? [narrow.columnStrip, wide.columnStrip] : [narrow.fieldStrip, wide.fieldStrip];
    return leastAddedStripCost(basis, low, axis, {
      width,
      stations: one.map((station, at) => (station.Mu <= other[at].Mu ? station : other[at])),
      supportThickness: sizes.slabThickness + drop,
      topReach: flatSlab.topReach(strip, sizes.dropThickness > 0),
    });
  };
  const column = inStrip("column", widest, flatSlab.countedDrop(high, narrowest));
  return across.spans * (column + inStrip("field", across.span - narrowest, 0));
}

export function flatOutline(basis: Basis, drops: boolean): Outline<FlatSizes> {
  const { flatSlab } = basis.code;
  const reach = Math.min(meanReach(flatSlab.topReach("field", drops)), meanReach(flatSlab.topReach("column", drops)));
  const slab: Part<FlatSizes> = {
    lightest: ({ grid, sizes }, high) => 2 * lightestSlab(basis, grid, "two-way", sizes, high, reach),
    added(low, high) {
      const { grid, sizes } = low;
      if (sizes.slabThickness < high.slabThickness || sizes.columnWidth < high.columnWidth) return 0;
      return addedAlong(basis, low, high, grid.x, grid.y) + addedAlong(basis, low, high, grid.y, grid.x);
    },
  };
  return {
    measure: (grid, sizes) => measure(grid, sizes, overhangOf(basis, sizes)),
    trading: ["dropWidth"],
    tradesEvenly: true,
    checkStoutest: ({ grid }, high, review) =>
      flatSlab.checkThickness?.(grid, high.slabThickness, high.columnWidth, drops, review),
    parts: [slab],
  };
}
