/** A building's design in words. */
import { shapeOfCage } from "../../codes/cage";
import { sum } from "../../mechanics/steps";
import type { Unit, Units } from "../../mechanics/units";
import type { ColumnShape } from "../../model/columns";
import type { Axis, Grid } from "../../model/grid";
import { type FloorPlan, hasBeams } from "../../model/sizes";
import type { BuildingDetail } from "../../studies/building/describe";
import type { Request } from "../../studies/catalogue";
import { girdersAlong } from "../../systems/frames/beamLayout";
import { layoutOf } from "../../systems/oneWayFloor/layout";
import type { Designed, Fact } from "../presenter";
import { ribFacts } from "../waffle/presenter";
import { amountIn, capitalised, withUnit } from "../wording";
import { baysText, hasEqualBays, isOblong, mainBarsText, padSides, shortSidesText } from "./words";

const EDGES = ["west", "east", "south", "north"];

function gridFacts({ x, y }: Grid, units: Units): Fact[] {
  const span = { ...units.span, decimals: 2 };
  const isEven = hasEqualBays(x) && hasEqualBays(y);
  const listed = (axis: Axis): Fact => ({
    label: `Spans along ${axis.name}`,
    value: isEven ? null : `${baysText(axis, span)} ${span.label}`,
  });
  const cantilevers = [...x.cantilevers, ...y.cantilevers].flatMap((reach, edge) =>
    reach > 0 ? [`${EDGES[edge]} ${withUnit(reach, span)}`] : [],
  );
  return [
    { label: "Grid, X by Y", value: `${x.spans} × ${y.spans} spans` },
    { label: "Spans", value: isEven ? `${amountIn(x.span, span)} × ${withUnit(y.span, span)}` : null },
    listed(x),
    listed(y),
    { label: "Cantilevers", value: capitalised(cantilevers.join(", ")) || null },
  ];
}

/** The bays of a one-way floor that are shorter than the longest may have fewer beams. */
function beamsBetween({ grid, sizes }: FloorPlan, units: Units): string | null {
  if (sizes.system !== "one-way") return null;
  if (sizes.beamsBetween === 0) return "None";
  const { girders } = layoutOf(grid, sizes);
  const apart = withUnit(girders.span / (sizes.beamsBetween + 1), { ...units.span, decimals: 2 });
  return hasEqualBays(girders)
    ? `${sizes.beamsBetween} a bay, at ${apart}`
    : `Up to ${sizes.beamsBetween} a bay, at ${apart} or less`;
}

function beamFacts(plan: FloorPlan, units: Units): Fact[] {
  const { sizes } = plan;
  const section = (width: number, depth: number): string =>
    `${amountIn(width, units.size)} × ${withUnit(depth, units.size)}`;
  return [
    { label: "Beams", value: hasBeams(sizes) ? section(sizes.beamWidth, sizes.beamDepth) : null },
    { label: "Beams between columns", value: beamsBetween(plan, units) },
    {
      label: "Girders",
      value:
        sizes.system === "one-way"
          ? `${section(sizes.beamWidth, sizes.girderDepth)}, along ${girdersAlong(sizes)}`
          : null,
    },
  ];
}

/** From the smallest to the largest. */
function rangeOf(shapes: ColumnShape[], unit: Unit): string {
  const texts = [...shapes].sort((a, b) => a.x * a.y - b.x * b.y).map((shape) => shortSidesText(shape, unit));
  return `${[...new Set([texts[0], texts.at(-1)])].join(" to ")} ${unit.label}`;
}

function padsText(pads: ColumnShape[], unit: Unit): string {
  if (pads.some(isOblong)) return rangeOf(pads, unit);
  const sides = pads.map(({ x }) => x);
  return `${amountIn(Math.min(...sides), unit)} to ${withUnit(Math.max(...sides), unit)} square`;
}

function punchingFact({ columns, plan }: BuildingDetail): string | null {
  const kind = columns.flatMap(({ joints }) => joints).find(({ punching }) => punching)?.punching?.kind;
  if (!kind) return null;
  const reinforced = columns.filter(({ joints }) => joints.some(({ punching }) => punching));
  const some = sum([...new Set(reinforced.map(({ group }) => group))], ({ count }) => count);
  return `${capitalised(kind)} at ${some} of ${sum(plan.grid.groups, ({ count }) => count)} columns`;
}

export function facts({ design: { detail } }: Designed<BuildingDetail>, { units, brief }: Request): Fact[] {
  const { plan, columns, footings, lines } = detail;
  const { grade, grid, sizes } = plan;
  const size = (value: number): string => withUnit(value, units.size);
  const pads = footings.map(padSides);
  const columnGrade = plan.columns?.grade ?? grade;
  return [
    ...gridFacts(grid, units),
    { label: brief.gradeLabel, value: withUnit(grade, units.stress) },
    { label: "Slab", value: `${size(sizes.slabThickness)}${sizes.system === "waffle" ? " overall" : ""}` },
    {
      label: "Drop panels",
      value:
        sizes.system === "flat" && sizes.dropWidth > 0
          ? `${size(sizes.dropWidth)} square, ${size(sizes.dropThickness)} deep`
          : null,
    },
    ...beamFacts(plan, units),
    ...ribFacts(sizes.system === "waffle" ? sizes : null, units),
    {
      label: "Columns",
      value: rangeOf(
        columns.map(({ cage }) => shapeOfCage(cage)),
        units.size,
      ),
    },
    { label: "Concrete of columns", value: columnGrade === grade ? null : withUnit(columnGrade, units.stress) },
    { label: "Column groups", value: lines ? String(grid.groups.length) : null },
    { label: "Punching reinforcement", value: punchingFact(detail) },
    {
      label: "Pad footings",
      value: pads.length > 0 ? padsText(pads, units.size) : null,
    },
  ];
}

/** Each group's columns from the ground up, and its pad. */
export function particulars({ design }: Designed<BuildingDetail>, { units }: Request): Fact[] {
  const { columns, footings } = design.detail;
  return [...new Set(columns.map(({ group }) => group.name))].map((name) => {
    const stack = columns
      .filter(({ group }) => group.name === name)
      .map(({ cage }) => `${shortSidesText(shapeOfCage(cage), units.size)} (${mainBarsText(cage, units)})`);
    const pad = footings.find(({ group }) => group.name === name);
    const under = pad ? [`pad ${amountIn(pad.thickness, units.size)} thick`] : [];
    return { label: `${name}, upward`, value: [...under, ...stack].join(", ") };
  });
}
