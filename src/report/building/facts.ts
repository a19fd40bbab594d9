/** A building's design in words. */
import type { Units } from "../../mechanics/units";
import { POSITION_LABELS } from "../../model/columns";
import type { BuildingDetail } from "../../studies/building/describe";
import type { Request } from "../../studies/catalogue";
import { layoutOf } from "../../systems/oneWayFloor/layout";
import { barsText } from "../barSchedule";
import type { Designed, Fact } from "../presenter";
import { ribFacts } from "../waffle/presenter";
import { amountIn, withUnit } from "../wording";
import { allSizes } from "./sizes";

function beamFacts({ plan: { grid, sizes: own } }: BuildingDetail, { size, span }: Units): Fact[] {
  const sizes = allSizes(own);
  const { beamWidth, beamDepth, girderDepth, beamsBetween } = sizes;
  const section = (depth: number): string => `${amountIn(beamWidth, size)} × ${withUnit(depth, size)}`;
  const layout = sizes.system === "one-way" ? layoutOf(grid, sizes) : null;
  const apart = layout && withUnit(layout.slab.span, { ...span, decimals: 2 });
  return [
    { label: "Beams", value: beamWidth > 0 ? section(beamDepth) : null },
    {
      label: "Beams between columns",
      value: apart && (beamsBetween > 0 ? `${beamsBetween} a bay, at ${apart}` : "None"),
    },
    { label: "Girders", value: layout && `${section(girderDepth)}, along ${layout.girders.name}` },
  ];
}

export function facts({ design }: Designed<BuildingDetail>, { units, brief }: Request): Fact[] {
  const { grade, grid } = design.detail.plan;
  const sizes = allSizes(design.detail.plan.sizes);
  const size = (value: number): string => withUnit(value, units.size);
  const span = { ...units.span, decimals: 2 };
  const widths = design.detail.columns.map(({ cage }) => cage.width);
  const [narrowest, widest] = [Math.min(...widths), Math.max(...widths)];
  const sides = design.detail.footings.map(({ side }) => side);
  const { dropWidth, dropThickness } = sizes;
  const { waffle } = design.detail;
  return [
    { label: "Grid, X by Y", value: `${grid.x.spans} × ${grid.y.spans} spans` },
    { label: "Spans", value: `${amountIn(grid.x.span, span)} × ${withUnit(grid.y.span, span)}` },
    { label: brief.gradeLabel, value: withUnit(grade, units.stress) },
    { label: "Slab", value: `${size(sizes.slabThickness)}${waffle ? " overall" : ""}` },
    { label: "Drop panels", value: dropWidth > 0 ? `${size(dropWidth)} square, ${size(dropThickness)} deep` : null },
    ...beamFacts(design.detail, units),
    ...ribFacts(sizes, waffle?.solid, units),
    {
      label: "Columns",
      value: narrowest === widest ? size(widest) : `${amountIn(narrowest, units.size)} to ${size(widest)}`,
    },
    {
      label: "Pad footings",
      value:
        sides.length > 0 ? `${amountIn(Math.min(...sides), units.size)} to ${size(Math.max(...sides))} square` : null,
    },
  ];
}

/** Each position's columns from the ground up, and its pad. */
export function particulars({ design }: Designed<BuildingDetail>, { units }: Request): Fact[] {
  const { columns, footings } = design.detail;
  return [...new Set(columns.map(({ group }) => group.position))].map((position) => {
    const stack = columns
      .filter((column) => column.group.position === position)
      .map(
        ({ cage }) =>
          `${amountIn(cage.width, units.size)} (${barsText({ bar: cage.bar, abreast: cage.bars, spacing: 0 }, units)})`,
      );
    const pad = footings.find((footing) => footing.group.position === position);
    const under = pad ? [`pad ${amountIn(pad.thickness, units.size)} thick`] : [];
    return { label: `${POSITION_LABELS[position]}, upward`, value: [...under, ...stack].join(", ") };
  });
}
