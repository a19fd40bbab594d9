/** Under the coefficient method: the slab's strips, from the edge to just past the second inner support. */
import { type Axis, gridLines } from "../../model/grid";
import type { BuildingDetail } from "../../studies/building/describe";
import { FLAT_STRIPS } from "../../systems/flatSlab/analysis";
import { layoutOf } from "../../systems/oneWayFloor/layout";
import { ONE_WAY_STRIPS } from "../../systems/oneWayFloor/slab";
import { solidStrips } from "../../systems/slabOnBeams/slab";
import { barsText, type BarUnits } from "../barSchedule";
import type { Drawing } from "../drawing/model";
import { BELOW_TITLE, Sketch, type Subject } from "../drawing/sketch";
import { unitInWords, withUnit } from "../wording";
import { drawElevation, type PlacedRun, placedRuns, Window } from "./elevation";
import { slabConcrete } from "./members";
import { supportWidthOf } from "./outline";

const SPANS_SHOWN = 2.4;

interface Strips {
  /** With the slab's own spans. */
  axis: Axis;
  members: string[];
}

function stripsOf({ plan: { grid, sizes }, building }: BuildingDetail): Strips[] {
  if (sizes.system === "waffle") return [];
  if (sizes.system === "one-way") {
    const { slab, beams } = layoutOf(grid, sizes);
    return [
      { axis: slab, members: [ONE_WAY_STRIPS.main] },
      { axis: beams, members: [ONE_WAY_STRIPS.cross] },
    ];
  }
  return [grid.x, grid.y].map((axis) => ({
    axis,
    members: [...Object.values(FLAT_STRIPS[axis.name]), ...solidStrips(building.basis, axis.name)],
  }));
}

function slabDrawing(detail: BuildingDetail, { axis, members }: Strips, subject: Subject, units: BarUnits): Drawing[] {
  const along = placedRuns(detail.floorBars).filter((run) => run.element === "slab" && run.placed.along === axis.name);
  const drawn = members.filter((name) => along.some(({ member }) => member === name));
  if (drawn.length === 0) return [];
  const isAtColumn = (run: PlacedRun): boolean => detail.plan.grid.groups.some(({ name }) => name === run.member);
  const meshes = along.filter((run) => !members.includes(run.member) && !isAtColumn(run));
  const concrete = slabConcrete(detail, axis);
  const half = supportWidthOf(detail, axis) / 2;
  const window = new Window([-half, axis.spans > SPANS_SHOWN ? SPANS_SHOWN * axis.span : axis.length + half]);

  const sketch = new Sketch();
  let level = BELOW_TITLE;
  for (const heading of drawn) {
    const runs = along.filter(({ member }) => member === heading);
    const isBeside = heading === FLAT_STRIPS[axis.name].field;
    level = drawElevation(sketch, window, { ...concrete, heading, isBeside, runs, meshes }, level, units) + 4;
  }
  for (const to of gridLines(axis).slice(1, 3)) {
    const text = withUnit(axis.span, units.span);
    sketch.dimensionAcross([window.x(to - axis.span), 0], [window.x(to), 0], level + 10, text);
  }
  const added = along.filter(isAtColumn).map((run) => `${run.member}, ${barsText(run, units)}`);
  const note =
    `From the slab's edge; depths are not to scale. Sizes in ${unitInWords(units.size)}, and after × the mean ` +
    `length in ${units.span.label}. Top bars add to any mesh, which is dashed. Bends and crossing bars are not shown.` +
    (added.length > 0 ? ` Further top bars over the columns, not drawn: ${added.join("; ")}.` : "");
  return [sketch.finish(subject, `slab sections along ${axis.name}`, level + 14, note)];
}

export function slabDrawings(detail: BuildingDetail, subject: Subject, units: BarUnits): Drawing[] {
  return stripsOf(detail).flatMap((strips) => slabDrawing(detail, strips, subject, units));
}
