/** The beams under a solid slab: on every grid line, between them in a one-way floor, and along the tips of cantilevers. */
import { ceiling, sum } from "../../mechanics/steps";
import type { Takeoff } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import { Memo } from "../../members/memo";
import { type Axis, type AxisName, type Grid, gridLineName, gridLines } from "../../model/grid";
import { beamDepths, type BeamSizes, floorDepth } from "../../model/sizes";
import { alike, AXES, axisOf, type ByAxis, byAxis, listOf, otherAxis } from "./layout";

/** mm: a slab may reach this far past its edge beam on its own. Beyond that, beams reach out to a beam along the tip. */
export const LONGEST_NIB = 750;

export interface BeamLine {
  /** On the columns, on girders, or on the tips of the beams across it. */
  role: "grid" | "secondary" | "trimmer";
  name: string;
  /** Across its run: from the first grid line, and as a count of grid lines. */
  at: number;
  index: number;
  /** To the next beam on each side that has one, the nearer first. */
  gaps: number[];
  /** Of an outermost beam: how far the slab reaches past its centre line as a cantilever. */
  nib: number;
}

export interface BeamGrid {
  /** Those that run along each axis, in order across it. */
  lines: ByAxis<BeamLine[]>;
  /** Sets of like lines, as indices. */
  sets: ByAxis<number[][]>;
}

const EDGE_NAMES = { X: ["west edge", "east edge"], Y: ["south edge", "north edge"] };
const ROLES = ["trimmer", "secondary", "grid"];

/** `longest` is the most that the slab may span between them. */
function linesAcross(across: Axis, longest: number): BeamLine[] {
  const { name: axis, bays, cantilevers, spans, length } = across;
  const lines: Omit<BeamLine, "gaps" | "nib">[] = [];
  gridLines(across).forEach((at, index) => {
    const name = gridLineName(axis, index);
    lines.push({ role: "grid", name, at, index });
    const panels = index < spans ? ceiling(bays[index] / longest) : 0;
    for (let beam = 1; beam < panels; beam++)
      lines.push({
        role: "secondary",
        name: `${name}/${beam}`,
        at: at + (beam * bays[index]) / panels,
        index: index + beam / panels,
      });
  });
  const [start, end] = cantilevers;
  if (start > LONGEST_NIB) lines.unshift({ role: "trimmer", name: EDGE_NAMES[axis][0], at: -start, index: -0.5 });
  if (end > LONGEST_NIB)
    lines.push({ role: "trimmer", name: EDGE_NAMES[axis][1], at: length + end, index: spans + 0.5 });
  return lines.map((line, index) => {
    const beside = [lines[index - 1], lines[index + 1]].flatMap((other) =>
      other ? [Math.abs(other.at - line.at)] : [],
    );
    const nib = beside.length === 1 && line.role === "grid" ? cantilevers[index === 0 ? 0 : 1] : 0;
    return { ...line, gaps: beside.sort((a, b) => a - b), nib };
  });
}

/** The direction of a one-way floor's girders. */
export function girdersAlong(sizes: BeamSizes): AxisName | undefined {
  return sizes.system === "one-way" ? (sizes.girderAxis === 1 ? "X" : "Y") : undefined;
}

const GRIDS = new Memo<Grid, BeamGrid>();

export function beamGridOf(grid: Grid, sizes: BeamSizes): BeamGrid {
  const girders = girdersAlong(sizes);
  const between = sizes.system === "one-way" ? sizes.beamsBetween : 0;
  return GRIDS.of(grid, [girders, between], () => {
    const lines = byAxis((along) => {
      const across = axisOf(grid, otherAxis(along));
      return linesAcross(across, across.name === girders ? across.span / (between + 1) : across.span);
    });
    const figures = ({ role, nib, gaps }: BeamLine): number[] => [ROLES.indexOf(role), nib, ...gaps];
    return { lines, sets: byAxis((along) => alike(lines[along].map(figures))) };
  });
}

/** Of a set of like beams, such as "X beam on B, C". */
export function beamName({ lines }: BeamGrid, sizes: BeamSizes, along: AxisName, set: number[]): string {
  const { role, name } = lines[along][set[0]];
  const kind = role === "grid" && along === girdersAlong(sizes) ? "girder" : "beam";
  const names =
    role === "secondary" && set.length > 3
      ? `${name} and ${set.length - 1} like it`
      : listOf(set, (index) => lines[along][index].name);
  return `${along} ${kind} on ${role === "trimmer" ? "the " : ""}${names}`;
}

/** The crossing lines at which a beam is supported, as indices. */
export function supportsOf({ role }: BeamLine, crossing: BeamLine[]): number[] {
  return crossing.flatMap((other, index) =>
    other.role === "grid" || (role === "trimmer" && other.role === "secondary") ? [index] : [],
  );
}

/** A beam along a tip is as deep as the shallower beams. */
export function depthOf(sizes: BeamSizes, along: AxisName, { role }: BeamLine): number {
  return role === "grid" ? beamDepths(sizes)[along === "X" ? "x" : "y"] : sizes.beamDepth;
}

/** From an outermost beam's centre line to the slab's edge. The line of a beam along a tip is taken at the tip. */
export function slabBeyond(
  { slabToOuterFace }: Basis,
  { beamWidth }: BeamSizes,
  { role, gaps, nib }: BeamLine,
): number {
  if (gaps.length > 1 || role === "trimmer") return 0;
  return Math.max(nib, slabToOuterFace ? beamWidth / 2 : 0);
}

/** Concrete and formwork. Where beams cross, the deeper is measured through. */
export function measureBeamFloor(basis: Basis, grid: Grid, sizes: BeamSizes): Takeoff {
  const { slabThickness: t, beamWidth: b, beamDepth } = sizes;
  const { lines } = beamGridOf(grid, sizes);
  const web = (depth: number): number => Math.max(0, depth - t);
  const lengths = byAxis((along) => {
    const crossing = lines[otherAxis(along)];
    const outermost = [crossing[0], crossing[crossing.length - 1]];
    const centres = outermost[1].at - outermost[0].at;
    const beams = centres + sum(outermost, ({ role }) => (role === "trimmer" ? 0 : b / 2));
    const slab = centres + sum(outermost, (line) => slabBeyond(basis, sizes, line));
    return { beams, slab, clear: Math.max(0, beams - crossing.length * b) };
  });
  const { X, Y } = lengths;
  let [volume, inner, outer] = [lines.X.length * lines.Y.length * b * b * web(beamDepth), 0, 0];
  for (const along of AXES) {
    const { beams, clear } = lengths[along];
    const crossings = lines[otherAxis(along)].length;
    for (const line of lines[along]) {
      const depth = depthOf(sizes, along, line);
      volume += b * (clear * web(depth) + crossings * b * (web(depth) - web(beamDepth)));
      inner += line.gaps.length * (clear * web(depth) + crossings * b * (depth - beamDepth));
      outer += line.gaps.length === 1 ? beams * depth : 0;
    }
  }
  const panels = X.clear * Y.clear;
  const nibs = Math.max(X.slab, X.beams) * Math.max(Y.slab, Y.beams) - X.beams * Y.beams;
  return {
    concrete: [
      { element: "slab", volume: X.slab * Y.slab * t },
      { element: "beams", volume },
    ],
    formwork: [
      { element: "slab", surface: "flat soffit", area: panels + nibs },
      { element: "beams", surface: "beam", area: X.beams * Y.beams - panels },
      { element: "beams", surface: "beam", area: inner },
      { element: "beams", surface: "beam", area: outer },
    ],
    bars: [],
    height: floorDepth(sizes),
  };
}
