/** Columns in groups: by position, by the cantilevers beside them, and then by load. */
import { POSITIONS } from "../../mechanics/punchingSection";
import { type ColumnGroup, type GridPoint, POSITION_LABELS } from "../../model/columns";
import { type Axis, type Grid, gridPoints, positionAt, tributaryWidth } from "../../model/grid";
import { uniformLoad } from "./loads";
import { Reactions } from "./reactions";
import { makeSpan, type Overhang } from "./span";

/** A column joins a group whose heaviest it nearly equals. The share falls where there would be too many groups. */
const LEAST_SHARE = 0.85;
const MOST_GROUPS = 4;
const NOISE = 1e-9;

/** The width that each grid line carries, were the floor a uniform beam on columns this many times as stiff as its mean span. */
function carriedWidths(axis: Axis, stiffness: number): number[] {
  const loads = { dead: [uniformLoad(1)], live: [] };
  const overhang = (length: number): Overhang => ({ length, ...loads });
  const columns = (4 * stiffness * axis.spans) / axis.length;
  const joints = [0, ...axis.bays].map(() => columns);
  const spans = axis.bays.map((to) => makeSpan([{ to, inertia: 1 }], loads, 2));
  const overhangs = [overhang(axis.cantilevers[0]), overhang(axis.cantilevers[1])] as const;
  const reactions = new Reactions({ spans, overhangs, softest: joints, stiffest: joints }, []);
  return joints.map((_, line) => Math.max(tributaryWidth(axis, line), reactions.force(line, columns).dead));
}

/** Beyond a grid line. Zero at an inner one. */
export function cantileverAt({ spans, cantilevers }: Axis, line: number): number {
  return line === 0 ? cantilevers[0] : line === spans ? cantilevers[1] : 0;
}

function byLoad(points: GridPoint[], loadAt: (point: GridPoint) => number): GridPoint[][] {
  const sorted = [...points].sort((a, b) => loadAt(b) - loadAt(a));
  const spread = loadAt(sorted[sorted.length - 1]) / loadAt(sorted[0]);
  const share = Math.min(LEAST_SHARE, spread ** (1 / MOST_GROUPS)) * (1 - NOISE);
  const groups: GridPoint[][] = [];
  for (const point of sorted) {
    const last = groups[groups.length - 1];
    if (last && loadAt(point) >= share * loadAt(last[0])) last.push(point);
    else groups.push([point]);
  }
  return groups;
}

/** The groups depend on the plan alone, so that they are the same for every size of floor. */
export function withGroupsByLoad(grid: Grid): Grid {
  const { x, y } = grid;
  const [alongX, alongY] = [carriedWidths(x, 0), carriedWidths(y, 0)];
  const [heldX, heldY] = [carriedWidths(x, 1), carriedWidths(y, 1)];
  const restrainedAt = ([i, j]: GridPoint): number =>
    heldX[i] * tributaryWidth(y, j) + tributaryWidth(x, i) * heldY[j] - tributaryWidth(x, i) * tributaryWidth(y, j);
  const loadAt = ([i, j]: GridPoint): number => alongX[i] * alongY[j];
  const areaAt = ([i, j]: GridPoint): number => tributaryWidth(x, i) * tributaryWidth(y, j);
  const edgesAt = ([i, j]: GridPoint): string => `${cantileverAt(x, i)} ${cantileverAt(y, j)}`;
  const groups = POSITIONS.flatMap((position) => {
    const points = gridPoints(grid).filter((point) => positionAt(grid, point) === position);
    const sets = [...new Set(points.map(edgesAt))]
      .flatMap((edges) =>
        byLoad(
          points.filter((point) => edgesAt(point) === edges),
          loadAt,
        ),
      )
      .sort((a, b) => loadAt(b[0]) - loadAt(a[0]));
    return sets.map((set, rank): ColumnGroup => {
      const [[i, j]] = set;
      const point = set.reduce((most, next) => (restrainedAt(next) > restrainedAt(most) * (1 + NOISE) ? next : most));
      return {
        name: POSITION_LABELS[position] + (sets.length > 1 ? ` ${rank + 1}` : ""),
        position,
        rank,
        count: set.length,
        points: [...set].sort((a, b) => a[1] - b[1] || a[0] - b[0]),
        area: Math.max(...set.map(areaAt)),
        leastArea: Math.min(...set.map(areaAt)),
        heaviest: { point, area: areaAt(point), continuity: restrainedAt(point) / areaAt(point) },
        cantilevered: cantileverAt(x, i) + cantileverAt(y, j) > 0,
      };
    });
  });
  return { ...grid, groups };
}
