import type { Review } from "../../mechanics/review";
import type { BarRun } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import {
  designStrips,
  type SlabBars,
  type SlabDirection,
  steelAt,
  type Strip,
  supportShear,
} from "../../members/slab/strips";
import { type Axis, longThenShort } from "../../model/grid";
import type { FloorPlan, TwoWaySizes } from "../../model/sizes";
import { type Place, PLACE, SUPPORTS } from "../../model/stations";
import { factoredLoad } from "../floor";
import { slabDeadLoad } from "./loads";
import { overhangOf } from "./measure";

export function solidStrips({ coefficients }: Pick<Basis, "coefficients">, axis: Axis["name"]): string[] {
  return coefficients.solidSlab.strips.map(({ name }) => `${axis} bars, ${name}`);
}

function checkShearShortWay(
  { code }: Basis,
  { grade, grid }: FloorPlan<TwoWaySizes>,
  wu: number,
  bars: SlabBars,
  review: Review,
): void {
  const { section } = steelAt(bars.supports[0][0], PLACE.firstSupport);
  const { b } = section;
  const Q = 0.6 * wu * b * grid.short;
  review.log?.open("Slab", "Slab at the first inner beam");
  review.log?.step(
    "Shear, as if it all spanned the short way",
    "Q = 0.6*wu*b*Ls",
    { Q, wu, b, Ls: grid.short },
    "Statics",
  );
  code.slab.checkShear(Q, section, grade, review);
}

function shearAt(
  { code, coefficients }: Basis,
  { grid, sizes }: FloorPlan<TwoWaySizes>,
  wu: number,
  at: Place,
  d: number,
): number {
  return (
    wu * code.slab.unitWidth * Math.max(0, supportShear(coefficients.beam, at) * grid.short - sizes.beamWidth / 2 - d)
  );
}

/** The strength may rest on the top bars, so a support with less shear can still govern. */
function checkShearBothWays(
  basis: Basis,
  plan: FloorPlan<TwoWaySizes>,
  wu: number,
  bars: SlabBars,
  review: Review,
): void {
  const { code, coefficients } = basis;
  const { grade, grid, sizes } = plan;
  const [Ls, bw] = [grid.short, sizes.beamWidth];
  const [long, short] = longThenShort(grid);
  [short, long].forEach((axis, layer) => {
    for (const at of SUPPORTS) {
      const { section } = steelAt(bars.supports[layer][1], at);
      const { b, d } = section;
      const k = supportShear(coefficients.beam, at);
      const Q = shearAt(basis, plan, wu, at, d);
      review.log?.open("Slab", `Slab in shear along ${axis.name}, ${at.label}`);
      const values = review.log && { Q, wu, b, k, Ls, bw, d };
      if (values)
        review.log?.step("Shear at d from the middle of a beam", "Q = wu*b*max(0, k*Ls - bw/2 - d)", values, "Statics");
      code.slab.checkShear(Q, section, grade, review);
    }
  });
}

export function designSlab(basis: Basis, plan: FloorPlan<TwoWaySizes>, review: Review): BarRun[] {
  const { grade, grid, sizes } = plan;
  const { slab } = basis.code;
  const { solidSlab } = basis.coefficients;
  const dead = slabDeadLoad(basis, sizes.slabThickness);
  const wu = factoredLoad(basis, dead);
  const overhang = overhangOf(basis, sizes);
  const direction = (axis: Axis, across: Axis): SlabDirection => {
    const row = {
      spans: axis.spans,
      along: axis.span,
      across: across.span,
      beamWidth: sizes.beamWidth,
      wu,
      live: basis.loads.live,
    };
    const strips = solidStrips(basis, axis.name).map((member, index): Strip => {
      const strip = solidSlab.strips[index];
      review.log?.open("Analysis", member);
      return {
        member,
        totalWidth: strip.totalWidth(row, across.spans, overhang),
        stations: strip.stations(row, slab.unitWidth, review.log),
        supportThickness: sizes.slabThickness,
        topReach: basis.code.solidSlab.topReach,
        limitSpan: slab.calculatesDeflection && axis.span < grid.short + 1e-6 ? grid.short : undefined,
        forShear:
          solidSlab.shearsBothWays && index === 1
            ? (at, d) => slab.steelForShear(shearAt(basis, plan, wu, at, d), d, grade)
            : undefined,
      };
    });
    return { axis, action: "two-way", strips };
  };
  const [long, short] = longThenShort(grid);
  const directions: [SlabDirection, SlabDirection] = [direction(short, long), direction(long, short)];
  const thickness = sizes.slabThickness;
  const bars = designStrips(
    basis,
    { grade, thickness, supportWidth: sizes.beamWidth, overhang, dead, wu, directions },
    review,
  );
  if (review.abandoned) return bars.runs;
  const checkShear = solidSlab.shearsBothWays ? checkShearBothWays : checkShearShortWay;
  checkShear(basis, plan, wu, bars, review);
  return bars.runs;
}
