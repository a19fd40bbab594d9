/** The load that lies nearest to each column of a floor with beams. */
import type { Basis } from "../../members/basis";
import type { FloorLoad } from "../../members/column/support";
import { Memo } from "../../members/memo";
import type { GridPoint } from "../../model/columns";
import { type AxisName, type Grid, tributaryWidth } from "../../model/grid";
import type { BeamSizes } from "../../model/sizes";
import { partitionLine, slabDeadLoad } from "../slabOnBeams/loads";
import { type BeamGrid, beamGridOf, type BeamLine, depthOf, slabBeyond } from "./beamLayout";
import { AXES, axisOf, byAxis, otherAxis } from "./layout";

/** A length of one beam. */
interface Length {
  along: AxisName;
  line: BeamLine;
  length: number;
}

function outermostAt(grid: Grid, { lines }: BeamGrid, along: AxisName, index: number): BeamLine | undefined {
  const crossing = lines[otherAxis(along)];
  return index % axisOf(grid, along).spans === 0 ? crossing[index === 0 ? 0 : crossing.length - 1] : undefined;
}

const LENGTHS = new Memo<BeamGrid, Length[]>();

/** A beam between two grid lines gives its weight to both, by the lever rule. */
function beamsAt(grid: Grid, beams: BeamGrid, [i, j]: GridPoint): Length[] {
  return LENGTHS.of(beams, [i, j], () =>
    AXES.flatMap((along) => {
      const [own, across] = along === "X" ? [i, j] : [j, i];
      const whole = tributaryWidth(axisOf(grid, along), own) - (outermostAt(grid, beams, along, own)?.nib ?? 0);
      return beams.lines[along].flatMap((line) => {
        const share = 1 - Math.abs(line.index - across);
        return share > 0 ? [{ along, line, length: line.role === "trimmer" ? whole : share * whole }] : [];
      });
    }),
  );
}

/** The dead load of the beams nearest to a column. With the slab's own weight, it does not fall as any size grows. */
export function beamLoadAt(basis: Basis, grid: Grid, sizes: BeamSizes, point: GridPoint): number {
  const partitions = partitionLine(basis, grid);
  let load = 0;
  for (const { along, line, length } of beamsAt(grid, beamGridOf(grid, sizes), point)) {
    const web = basis.unitWeight * sizes.beamWidth * Math.max(0, depthOf(sizes, along, line) - sizes.slabThickness);
    load += length * (web + (line.role === "grid" ? partitions : 0));
  }
  return load;
}

export function tributaryLoad(basis: Basis, grid: Grid, sizes: BeamSizes, point: GridPoint): FloorLoad {
  const own = { X: point[0], Y: point[1] };
  const edges = byAxis((along) => outermostAt(grid, beamGridOf(grid, sizes), along, own[along]));
  const { X, Y } = byAxis((along) => {
    const edge = edges[along];
    return tributaryWidth(axisOf(grid, along), own[along]) + (edge ? slabBeyond(basis, sizes, edge) - edge.nib : 0);
  });
  const { live, facade } = basis.loads;
  const onSlab = slabDeadLoad(basis, sizes.slabThickness) * X * Y + facade * ((edges.Y ? X : 0) + (edges.X ? Y : 0));
  return { dead: onSlab + beamLoadAt(basis, grid, sizes, point), live: live * X * Y };
}
