/** A lower bound on the cost of slabs on beams whose sizes lie in a range. docs/performance.md says why it holds. */
import { Review } from "../../mechanics/review";
import type { Basis } from "../../members/basis";
import { leastAddedBeamCost, leastBeamBarCost, leastSlabBarCost } from "../../members/leastBars";
import { floorDepth, type FloorPlan, type TwoWaySizes } from "../../model/sizes";
import type { BarMemory } from "../barMemory";
import { beamsAlong, partitionLine, slabDeadLoad } from "./loads";
import { beamLength, innerSides, overhangOf, planAreas } from "./measure";

/** Concrete, formwork and height. Each term takes the sizes that make it least. */
function leastShellCost(basis: Basis, { grade, grid, sizes: low }: FloorPlan<TwoWaySizes>, high: TwoWaySizes): number {
  const { rates } = basis;
  const { x, y } = grid;
  const { beamWidth: b, beamDepth: h, slabThickness: t } = low;
  const { beams } = planAreas(grid, b);
  const edges = 2 * overhangOf(basis, low);
  const concrete = (x.length + edges) * (y.length + edges) * t + beams * Math.max(0, h - t);
  const sides = innerSides(grid, high.beamWidth) * Math.max(0, h - high.slabThickness) + 2 * (x.length + y.length) * h;
  const formwork =
    planAreas(grid, high.beamWidth).panels * rates.formwork["flat soffit"] + (beams + sides) * rates.formwork.beam;
  return concrete * rates.concrete(grade) + formwork + floorDepth(low) * rates.height;
}

/** What the moments add to the lightest bars: the shallowest beam's loads, between the widest columns, on the deepest section. */
function leastAddedCost(
  basis: Basis,
  { grade, grid, sizes }: FloorPlan<TwoWaySizes>,
  { beamDepth: deepest, columnWidth }: TwoWaySizes,
): number {
  const plan = { grade, grid, sizes: { ...sizes, columnWidth } };
  const dead = slabDeadLoad(basis, sizes.slabThickness);
  const partitions = partitionLine(basis, grid);
  let cost = 0;
  for (const axis of [grid.x, grid.y]) {
    const { edge, inner } = beamsAlong(basis, plan, axis, dead, partitions);
    cost += leastAddedBeamCost(basis, edge, edge.b, deepest) + leastAddedBeamCost(basis, inner, inner.b, deepest);
  }
  return cost;
}

export function leastSlabOnBeamsCost(
  basis: Basis,
  memory: BarMemory<TwoWaySizes>,
  plan: FloorPlan<TwoWaySizes>,
  high: TwoWaySizes,
  budget: number,
): number {
  const { grid, sizes: low } = plan;
  if (basis.code.solidSlab.checkStiffness && low.slabThickness === high.slabThickness) {
    const trial = new Review();
    basis.code.solidSlab.checkStiffness(grid, high, trial);
    if (trial.violation > 0) return Infinity;
  }
  const beamBars = beamLength(grid) * leastBeamBarCost(basis, low.beamWidth, low.beamDepth, high.beamDepth);
  const withoutSlabBars = leastShellCost(basis, plan, high) + beamBars;
  const reach = Math.min(...basis.code.solidSlab.topReach);
  const lightest = withoutSlabBars + leastSlabBarCost(basis, grid, low, high, reach);
  if (lightest > budget || !memory.settled(low, high)) return lightest;

  const slab = memory.of(plan);
  if (slab.violation > 0) return Infinity;
  const cost = withoutSlabBars + slab.cost;
  return cost > budget ? cost : cost + leastAddedCost(basis, plan, high);
}
