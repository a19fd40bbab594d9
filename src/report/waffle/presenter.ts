import { fromEngine, type Units } from "../../mechanics/units";
import type { WaffleFloor, WaffleSizes } from "../../systems/waffle/model";
import type { Request } from "../../studies/catalogue";
import type { WaffleDetail } from "../../studies/waffle/study";
import { barSchedule } from "../barSchedule";
import type { Designed, Fact, Presenter } from "../presenter";
import { amountIn, withUnit } from "../wording";
import { waffleDrawings } from "./drawings";

type Solid = WaffleFloor["solid"];

/** Without `sizes` the floor is no waffle, and every value is null. */
export function ribFacts(sizes: (WaffleSizes & { solid: Solid }) | null, units: Units): Fact[] {
  const size = (value: number): string => withUnit(value, units.size);
  return [
    { label: "Topping", value: sizes && size(sizes.toppingThickness) },
    { label: "Ribs", value: sizes && `${amountIn(sizes.ribWidth, units.size)} at ${size(sizes.ribSpacing)}` },
    { label: "Solid heads", value: sizes?.solid === "heads" ? `${size(sizes.solidWidth)} square` : null },
    { label: "Band beams", value: sizes?.solid === "bands" ? `${size(sizes.solidWidth)} wide` : null },
  ];
}

export function ribsJson(sizes: WaffleSizes, solid: Solid, { size }: Units): Record<string, number> {
  return {
    toppingThickness: fromEngine(sizes.toppingThickness, size),
    ribWidth: fromEngine(sizes.ribWidth, size),
    ribSpacing: fromEngine(sizes.ribSpacing, size),
    [solid === "heads" ? "headWidth" : "bandWidth"]: fromEngine(sizes.solidWidth, size),
  };
}

function facts({ design }: Designed<WaffleDetail>, { units, brief }: Request): Fact[] {
  const { plan, solid } = design.detail;
  return [
    { label: brief.gradeLabel, value: withUnit(plan.grade, units.stress) },
    { label: "Overall depth", value: withUnit(plan.sizes.slabThickness, units.size) },
    ...ribFacts({ ...plan.sizes, solid }, units),
  ];
}

function json({ design }: Designed<WaffleDetail>, units: Units): Record<string, unknown> {
  const {
    plan: { grade, grid, sizes },
    solid,
  } = design.detail;
  const size = (value: number): number => fromEngine(value, units.size);
  return {
    design: {
      grade: fromEngine(grade, units.stress),
      spansX: grid.x.spans,
      spansY: grid.y.spans,
      slabThickness: size(sizes.slabThickness),
      ...ribsJson(sizes, solid, units),
      floorBars: design.takeoff.bars.map(({ member, mark, bar, abreast, spacing, count, length }) => ({
        member,
        mark,
        barDiameter: size(bar.diameter),
        bars: abreast || undefined,
        barSpacing: size(spacing) || undefined,
        count,
        length: fromEngine(length, units.span),
      })),
    },
  };
}

export const WAFFLE_BARS_NOTE =
  "Bars are those of one rib, inner band or column. A rib's top bars are spread over its share of the topping.";

export const WAFFLE_PRESENTER: Presenter<WaffleDetail> = {
  facts,
  schedules: ({ design }, { units }) => [barSchedule("bars", design.takeoff.bars, units, WAFFLE_BARS_NOTE)],
  charts: () => [],
  drawings: ({ design, space, feasible }, { units }) =>
    waffleDrawings(design.detail, { subject: space.title, fails: !feasible }, units),
  json,
};
