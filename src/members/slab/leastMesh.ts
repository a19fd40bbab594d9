/** A lower bound on the cost of a slab's meshes and top bars. */
import type { SlabAction } from "../../codes/designCode";
import type { Bar } from "../../mechanics/bars";
import { FULL } from "../../mechanics/check";
import { type Basis, HOOK, withLaps } from "../basis";
import { cheapest } from "../leastBars";
import { Memo } from "../memo";
import { stockOf } from "../stock";

const LEAST_COSTS = new Memo<Basis, number>();

/** Per mm across a slab this long, whose thickness lies in a range: its lightest meshes, and bars over its supports. */
function leastAlong(basis: Basis, { grade, action, thinnest, thickest }: SlabRange, length: number): number {
  const { slab, flatSlab, solidSlab } = basis.code;
  const { bars, spacings } = stockOf(basis);
  const layer = (least: number, widest: number, lengthOf: (bar: Bar) => number): number => {
    let lowest = Infinity;
    for (const bar of bars.slab) {
      const spacing = spacings.slab.find((own) => own <= widest * FULL && bar.area * FULL >= least * own);
      if (spacing) lowest = Math.min(lowest, (lengthOf(bar) * basis.rates.bar(bar, false)) / spacing);
    }
    return lowest < Infinity ? lowest : 0;
  };
  const through = (bar: Bar): number => withLaps(basis, bar, grade, length + 2 * HOOK * bar.diameter);
  const [least, widest] = [slab.leastSteel(1, 0, thinnest), slab.mostSpacing(action, thickest)];
  const bottom = layer(basis.entered.size > 0 ? 0 : least, widest, through);
  const topMesh = layer(0, Infinity, through);
  if (slab.meshSteel(thinnest, 0) > 0) return bottom + topMesh;
  // A thicker slab may have a top mesh in place of bars over its supports, so the lighter of the two is counted.
  const reach = Math.min(...flatSlab.topReach("field", false), ...solidSlab.topReach);
  const rate = cheapest(basis.rates, bars.slab);
  return bottom + Math.min(topMesh, 2 * reach * length * Math.max(least * rate.area, rate.bar / widest));
}

export interface SlabRange {
  grade: number;
  action: SlabAction;
  thinnest: number;
  thickest: number;
}

/** No slab in the range that is at least this long each way has cheaper bars. */
export function leastMeshCost(basis: Basis, range: SlabRange, lengthX: number, lengthY: number): number {
  const { grade, action, thinnest, thickest } = range;
  return LEAST_COSTS.of(
    basis,
    [grade, action, thinnest, thickest, lengthX, lengthY],
    () => lengthY * leastAlong(basis, range, lengthX) + lengthX * leastAlong(basis, range, lengthY),
  );
}
