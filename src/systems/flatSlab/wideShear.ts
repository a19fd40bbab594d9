/** A flat slab's shear as a wide beam. */
import type { Review } from "../../mechanics/review";
import type { Basis } from "../../members/basis";
import { steelAt, type Strip } from "../../members/slab/strips";
import { type Axis, longThenShort } from "../../model/grid";
import type { FlatSizes, FloorPlan } from "../../model/sizes";
import { type Place, PLACE } from "../../model/stations";
import { columnStripWidthOf } from "./measure";
import type { ReinforcedSlab } from "./punching";

/** Of the end span's load, at its outer and its first inner support. */
function shareAt(innerShear: number, at: Place): number {
  return at === PLACE.firstSupport ? innerShear : 0.5;
}

function shearAt({ code }: Basis, { sizes }: FloorPlan<FlatSizes>, wu: number, reach: number, d: number): number {
  return wu * code.slab.unitWidth * Math.max(0, reach - sizes.columnWidth / 2 - d);
}

/** The field strip makes up what the column strip's bars leave short of the mean that shear needs. */
export function fieldSteelForShear(
  basis: Basis,
  plan: FloorPlan<FlatSizes>,
  wu: number,
  along: Axis,
  columnShare: number,
): Strip["forShear"] {
  const { slab } = basis.code;
  const { innerShear } = basis.coefficients.flatSlab;
  if (innerShear === undefined) return undefined;
  return (at, ownDepth, column) => {
    if (at.inner || !column) return 0;
    const d = Math.max(1, Math.min(ownDepth, column.d - (column.h - plan.sizes.slabThickness)));
    const mean = slab.steelForShear(shearAt(basis, plan, wu, shareAt(innerShear, at) * along.span, d), d, plan.grade);
    return (mean - columnShare * column.As) / (1 - columnShare);
  };
}

/** Across the whole panel at each end of an end span, with the mean of its top bars and no help from a drop. */
export function checkOneWayShear({ basis, plan, wu, bars }: ReinforcedSlab, review: Review): void {
  const { innerShear } = basis.coefficients.flatSlab;
  if (innerShear === undefined) return;
  const { grade, grid, sizes } = plan;
  const { log } = review;
  const axes = longThenShort(grid);
  axes.forEach((along, layer) => {
    const across = axes[1 - layer];
    const share = columnStripWidthOf(basis, grid, sizes.dropWidth, across) / across.span;
    for (const at of [PLACE.outerSupport, PLACE.firstSupport]) {
      const [column, field] = bars.supports[layer].map((strip) => steelAt(strip, at).section);
      const { b, h } = field;
      const d = Math.max(1, Math.min(field.d, column.d - (column.h - h)));
      const As = share * column.As + (1 - share) * field.As;
      const [L, D, k] = [along.span, sizes.columnWidth, shareAt(innerShear, at)];
      const Q = shearAt(basis, plan, wu, k * L, d);
      log?.open("Slab", `Shear across the panel, spans along ${along.name}, ${at.label}`);
      log?.step(
        "Mean of the strips' top bars",
        "As = k*As1 + (1 - k)*As2",
        { As, k: share, As1: column.As, As2: field.As },
        "Geometry",
      );
      log?.step("Shear at d from the column", "Q = wu*b*max(0, k*L - D/2 - d)", { Q, wu, b, k, L, D, d }, "Statics");
      basis.code.slab.checkShear(Q, { b, h, d, As }, grade, review);
    }
  });
}
