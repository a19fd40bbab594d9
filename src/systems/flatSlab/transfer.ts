/** The top bars that pass a flat slab's moments to its columns. */
import type { TransferClauses } from "../../codes/floorClauses";
import { outerAlong, type Position, POSITIONS, punchingSection } from "../../mechanics/punchingSection";
import type { Review } from "../../mechanics/review";
import type { BarRun } from "../../mechanics/takeoff";
import { addedRun, designBand } from "../../members/joint/band";
import { forceOutside } from "../../members/joint/punching";
import { steelAt, topBarLength } from "../../members/slab/strips";
import { POSITION_LABELS } from "../../model/columns";
import { longThenShort } from "../../model/grid";
import { PLACE } from "../../model/stations";
import { overhangOf } from "./measure";
import { depthAtColumn, loadedArea, punchingDepth, type ReinforcedSlab } from "./punching";

function barsOver(
  slab: ReinforcedSlab,
  clauses: TransferClauses,
  position: Position,
  layer: number,
  review: Review,
): BarRun | undefined {
  const { basis, plan, bars, supports } = slab;
  const { grade, grid, sizes } = plan;
  const { slab: slabClauses } = basis.code;
  const { log } = review;
  const along = longThenShort(grid)[layer];
  const [axis, other] = along.name === "X" ? (["x", "y"] as const) : (["y", "x"] as const);
  const outer = outerAlong(position);
  const [D, h] = [sizes.columnWidth, sizes.slabThickness + sizes.dropThickness];
  // Of the inner supports, the last has the fewest bars.
  const steel = steelAt(bars.supports[layer][0], outer[axis] ? PLACE.outerSupport : PLACE.innerSupport);
  const bar = steel.bars?.bar ?? basis.bars.slab[0];
  const d = depthAtColumn(plan, steel);
  const bandAt = (width: number): number => {
    const band = Math.min(clauses.width(width, h), sizes.dropWidth || Infinity);
    return outer[other] ? (band + width) / 2 : band;
  };
  const b = bandAt(D);
  const section = punchingSection(position, D, punchingDepth(slab));

  log?.open("Punching", `${POSITION_LABELS[position]}, top bars along ${along.name}`);
  const Q = forceOutside(slab.wu, loadedArea(slab, position), section);
  const [As1, b1] = [steel.section.As, slabClauses.unitWidth];
  const present = (As1 * b) / b1;
  log?.step("The strip's own bars, within the band b", "As = As1*b/b1", { As: present, As1, b, b1 }, "Geometry");
  const band = { section, axis, Q, Msc: supports[position][axis].moment, b, h, d, bar, present, widthOver: bandAt };
  const n = designBand(basis.code, band, grade, review);
  if (n === 0) return undefined;
  const spacing = b / (present / bar.area + n);
  slabClauses.checkBars(bar, spacing, slabClauses.mostSpacing("two-way", sizes.slabThickness), review);

  const [longest] = basis.code.flatSlab.topReach("column", sizes.dropThickness > 0);
  const development = basis.code.developmentLength(bar, grade, false);
  const reach = Math.max(longest * (along.span - D), development, basis.code.flatSlab.leastReach * h);
  const length = topBarLength(reach, development, D, outer[axis]);
  const outward = overhangOf(basis, sizes) - basis.cover.slab;
  const lie = log && ({ face: "top", inset: h - d, outward, inward: D / 2 + reach } as const);
  return addedRun(grid, position, along, { element: "slab", bar, abreast: n, length }, lie);
}

/** Bars of the strip's own size are added where too few cross a column. They are designed on the narrowest. */
export function transferBars(slab: ReinforcedSlab, review: Review): BarRun[] {
  const { transfer } = slab.basis.code.flatSlab;
  const runs: BarRun[] = [];
  for (const position of POSITIONS) {
    for (let layer = 0; transfer && layer < 2 && slab.plan.grid.columns[position] > 0 && !review.abandoned; layer++) {
      const run = barsOver(slab, transfer, position, layer, review);
      if (run) runs.push(run);
    }
  }
  return runs;
}
