/** Loads on a flat slab, and the moments of its strips. */
import { atEachSection } from "../../codes/alongSpans";
import type { FlatMoments } from "../../codes/floorClauses";
import type { Log } from "../../mechanics/review";
import type { Basis } from "../../members/basis";
import type { SlabDirection } from "../../members/slab/strips";
import type { Axis, Grid } from "../../model/grid";
import type { FlatSizes, FloorPlan } from "../../model/sizes";
import { overhangOf } from "./measure";
import { fieldSteelForShear } from "./wideShear";

export const FLAT_STRIPS = {
  X: { column: "X column strip", field: "X field strip" },
  Y: { column: "Y column strip", field: "Y field strip" },
};

export interface Analysis {
  direction: SlabDirection;
  moments: FlatMoments;
}

export function deadLoad(
  { loads, unitWeight: gamma }: Basis,
  { grid, sizes }: FloorPlan<FlatSizes>,
  log?: Log,
): number {
  const { slabThickness: t, dropThickness: td, dropWidth: B } = sizes;
  const { finishes: gf, partitions: gp } = loads;
  const { long: Ll, short: Ls } = grid;
  const g = gamma * (t + (td * B * B) / (Ll * Ls)) + gf + gp;
  const concrete = td > 0 ? "gamma*(t + td*B^2/(Ll*Ls))" : "gamma*t";
  log?.step("Dead load", `g = ${concrete} + gf + gp`, { g, gamma, t, td, B, Ll, Ls, gf, gp }, "Statics");
  return g;
}

/** A pinned drop may be absurdly wide. It fails its own check, and the strips must stay real meanwhile. */
export function columnStripWidthOf({ code }: Basis, grid: Grid, dropWidth: number, across: Axis): number {
  return Math.min(code.flatSlab.columnStripWidth(grid, dropWidth), 0.9 * across.span);
}

export function analyse(
  basis: Basis,
  plan: FloorPlan<FlatSizes>,
  axis: Axis,
  across: Axis,
  { dead, wu }: { dead: number; wu: number },
  log?: Log,
): Analysis {
  const { grid, sizes } = plan;
  const { flatSlab, slab } = basis.code;
  const drops = sizes.dropThickness > 0;
  const columnStripWidth = columnStripWidthOf(basis, grid, sizes.dropWidth, across);
  const fieldStripWidth = across.span - columnStripWidth;
  log?.open("Analysis", `Spans along ${axis.name}`);
  const span = {
    along: axis.span,
    across: across.span,
    columnWidth: sizes.columnWidth,
    columnStripWidth,
    dead,
    live: basis.loads.live,
    wu,
  };
  const moments = flatSlab.moments(span, log);

  const b = slab.unitWidth;
  const perUnitWidth = (strip: string, M: number, B: number, label: string): number => {
    log?.step(`${strip} per unit width, ${label}`, "Mu = M*b/B", { Mu: (M * b) / B, M, b, B }, "Statics");
    return (M * b) / B;
  };
  const column = {
    member: FLAT_STRIPS[axis.name].column,
    totalWidth: across.spans * columnStripWidth + 2 * overhangOf(basis, sizes),
    moments: atEachSection((at, label) =>
      perUnitWidth("Column strip", moments.columnStrip[at], columnStripWidth, label),
    ),
    supportThickness: sizes.slabThickness + flatSlab.countedDrop(sizes, columnStripWidth, log),
    topReach: flatSlab.topReach("column", drops),
    limitSpan: slab.calculatesDeflection ? grid.long : undefined,
    lapped: flatSlab.lapsBottomBars,
    leastReach: flatSlab.leastReach * (sizes.slabThickness + sizes.dropThickness),
  };
  const field = {
    member: FLAT_STRIPS[axis.name].field,
    totalWidth: across.spans * fieldStripWidth,
    moments: atEachSection((at, label) => perUnitWidth("Field strip", moments.fieldStrip[at], fieldStripWidth, label)),
    supportThickness: sizes.slabThickness,
    topReach: flatSlab.topReach("field", drops),
    limitSpan: undefined,
    lapped: false,
    leastReach: 0,
    forShear: fieldSteelForShear(basis, plan, wu, axis, columnStripWidth / across.span),
  };
  return { direction: { axis, action: "two-way", strips: [column, field] }, moments };
}
