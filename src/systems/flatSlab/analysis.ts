/** Loads on a flat slab, and the moments of its strips. */
import type { FlatMoments } from "../../analysis/coefficients/method";
import type { Log } from "../../mechanics/review";
import type { Basis } from "../../members/basis";
import type { SlabDirection } from "../../members/slab/strips";
import type { Axis } from "../../model/grid";
import type { FlatSizes, FloorPlan } from "../../model/sizes";
import { scaledStations, type Station } from "../../model/stations";
import { factoredLoad } from "../floor";
import { columnStripWidthOf, overhangOf } from "./measure";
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

export function momentsAlong(
  basis: Basis,
  { grid, sizes }: FloorPlan<FlatSizes>,
  axis: Axis,
  across: Axis,
  dead: number,
  log?: Log,
): FlatMoments {
  const span = {
    spans: axis.spans,
    along: axis.span,
    across: across.span,
    columnWidth: sizes.columnWidth,
    columnStripWidth: columnStripWidthOf(basis, grid, sizes.dropWidth, across),
    dead,
    live: basis.loads.live,
    wu: factoredLoad(basis, dead),
  };
  log?.open("Analysis", `Spans along ${axis.name}`);
  return basis.coefficients.flatSlab.moments(span, log);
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
  const moments = momentsAlong(basis, plan, axis, across, dead, log);

  const b = slab.unitWidth;
  const perUnitWidth = (strip: string, stations: Station[], B: number): Station[] => {
    for (const { place, Mu: M } of log ? stations : [])
      log?.step(`${strip} per unit width, ${place.label}`, "Mu = M*b/B", { Mu: (M * b) / B, M, b, B }, "Statics");
    return scaledStations(stations, b / B);
  };
  const column = {
    member: FLAT_STRIPS[axis.name].column,
    totalWidth: across.spans * columnStripWidth + 2 * overhangOf(basis, sizes),
    stations: perUnitWidth("Column strip", moments.columnStrip, columnStripWidth),
    supportThickness: sizes.slabThickness + flatSlab.countedDrop(sizes, columnStripWidth, log),
    topReach: flatSlab.topReach("column", drops),
    limitSpan: slab.calculatesDeflection ? grid.long : undefined,
    lapped: flatSlab.lapsBottomBars,
    leastReach: flatSlab.leastReach * (sizes.slabThickness + sizes.dropThickness),
  };
  const field = {
    member: FLAT_STRIPS[axis.name].field,
    totalWidth: across.spans * fieldStripWidth,
    stations: perUnitWidth("Field strip", moments.fieldStrip, fieldStripWidth),
    supportThickness: sizes.slabThickness,
    topReach: flatSlab.topReach("field", drops),
    limitSpan: undefined,
    lapped: false,
    leastReach: 0,
    forShear: fieldSteelForShear(basis, plan, wu, axis, columnStripWidth / across.span),
  };
  return { direction: { axis, action: "two-way", strips: [column, field] }, moments };
}
