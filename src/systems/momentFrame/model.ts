/** A regular moment frame as nodes and members: a column at every grid point and a beam on every line. */
import type { FrameLayout, Vector } from "../../analysis/spaceFrame/frameGeometry";
import { SpaceFrame } from "../../analysis/spaceFrame/spaceFrame";
import { outerAlong, type Position, POSITIONS } from "../../mechanics/punchingSection";
import { entryKey } from "../../members/basis";
import { type Band, bandLabel } from "../../model/columns";
import type { Grid } from "../../model/grid";

export const BEAM_GROUPS = ["perimeter", "interiorX", "interiorY"] as const;
export const COLUMN_GROUPS = ["corner", "edge", "interior"] as const;
export type BeamGroup = (typeof BEAM_GROUPS)[number];
export type ColumnGroup = (typeof COLUMN_GROUPS)[number];

export interface FrameShape {
  grid: Grid;
  storeys: number;
  storeyHeight: number;
  bands: Band[];
}

/** By band, from the ground up. Columns are square. */
export interface FrameSizes {
  beams: Record<BeamGroup, { b: number; h: number }>[];
  columns: Record<ColumnGroup, number>[];
}

interface Placed {
  /** In the frame's list of members. */
  member: number;
  /** From 0 at the ground. A storey's beams are those of the floor above it. */
  storey: number;
  band: number;
  /** The grid lines of its start. A beam runs on to the next line, and a column upward. */
  i: number;
  j: number;
  from: number;
  to: number;
}

export interface FrameColumn extends Placed {
  group: ColumnGroup;
}

export interface FrameBeam extends Placed {
  group: BeamGroup;
  axis: "x" | "y";
  span: number;
}

/** The beams of one direction at a joint. */
export interface Framing {
  group: BeamGroup;
  /** One at the end of a line, two along it. */
  faces: number;
  span: number;
}

export type JointKind = Record<"x" | "y", Framing>;

export interface FrameModel extends FrameShape {
  /** The groups that this plan has: one of a single span has no interior columns. */
  beamGroups: BeamGroup[];
  columnGroups: ColumnGroup[];
  /** Each way in which beams meet a column of a group. */
  joints: Record<ColumnGroup, JointKind[]>;
  frame: SpaceFrame;
  columns: FrameColumn[];
  beams: FrameBeam[];
}

export const GROUP_LABELS: Record<BeamGroup | ColumnGroup, string> = {
  perimeter: "Perimeter beam",
  interiorX: "Interior beam along X",
  interiorY: "Interior beam along Y",
  corner: "Corner column",
  edge: "Edge column",
  interior: "Interior column",
};

export function groupMember(group: BeamGroup | ColumnGroup, band: Band): string {
  return entryKey(GROUP_LABELS[group], bandLabel(band));
}

export function columnGroupOf(position: Position): ColumnGroup {
  return position === "edgeX" || position === "edgeY" ? "edge" : position;
}

export function jointAt({ x, y }: Grid, position: Position): JointKind {
  const outer = outerAlong(position);
  return {
    x: { group: outer.y ? "perimeter" : "interiorX", faces: outer.x ? 1 : 2, span: x.span },
    y: { group: outer.x ? "perimeter" : "interiorY", faces: outer.y ? 1 : 2, span: y.span },
  };
}

function jointKinds(grid: Grid): FrameModel["joints"] {
  const joints: FrameModel["joints"] = { corner: [], edge: [], interior: [] };
  for (const position of POSITIONS) {
    if (grid.columns[position] > 0) joints[columnGroupOf(position)].push(jointAt(grid, position));
  }
  return joints;
}

/** The groups of columns that a group of beams stands on. */
export function supportsOf({ columnGroups, joints }: FrameModel, beams: BeamGroup): ColumnGroup[] {
  return columnGroups.filter((group) => joints[group].some(({ x, y }) => x.group === beams || y.group === beams));
}

/** The plan is symmetric and the combinations take both signs, so the members of one quarter stand for all. */
export function inFirstQuarter({ x, y }: Grid, member: FrameColumn | FrameBeam): boolean {
  const axis = "axis" in member ? member.axis : undefined;
  return 2 * member.i + Number(axis === "x") <= x.spans && 2 * member.j + Number(axis === "y") <= y.spans;
}

export function frameModel(shape: FrameShape): FrameModel {
  const { grid, storeys, storeyHeight, bands } = shape;
  const { x, y } = grid;
  const points = Array.from({ length: (x.spans + 1) * (y.spans + 1) }, (_, point) => ({
    i: point % (x.spans + 1),
    j: Math.floor(point / (x.spans + 1)),
  }));
  const nodesAt = (level: number): number[] => points.map((_, point) => level * points.length + point);
  const levels = Array.from({ length: storeys + 1 }, (_, level) => level);
  const members: FrameLayout["members"] = [];
  const [columns, beams]: [FrameColumn[], FrameBeam[]] = [[], []];

  for (let storey = 0; storey < storeys; storey++) {
    const band = bands.findIndex(({ toStorey }) => storey < toStorey);
    points.forEach(({ i, j }, point) => {
      const node = (storey + 1) * points.length + point;
      const place = (from: number, to: number): Placed => ({
        member: members.push({ from, to }) - 1,
        storey,
        band,
        i,
        j,
        from,
        to,
      });
      const [outerI, outerJ] = [i === 0 || i === x.spans, j === 0 || j === y.spans];
      columns.push({ ...place(node - points.length, node), group: COLUMN_GROUPS[Number(!outerI) + Number(!outerJ)] });
      if (i < x.spans)
        beams.push({ ...place(node, node + 1), group: outerJ ? "perimeter" : "interiorX", axis: "x", span: x.span });
      if (j < y.spans)
        beams.push({
          ...place(node, node + x.spans + 1),
          group: outerI ? "perimeter" : "interiorY",
          axis: "y",
          span: y.span,
        });
    });
  }
  const frame = new SpaceFrame({
    nodes: levels.flatMap((level) => points.map(({ i, j }): Vector => [i * x.span, j * y.span, level * storeyHeight])),
    fixed: new Set(nodesAt(0)),
    members,
    diaphragms: levels
      .slice(1)
      .map((level) => ({ nodes: nodesAt(level), centre: [x.length / 2, y.length / 2, level * storeyHeight] })),
  });
  const joints = jointKinds(grid);
  const beamGroups = BEAM_GROUPS.filter((group) => beams.some((beam) => beam.group === group));
  const columnGroups = COLUMN_GROUPS.filter((group) => joints[group].length > 0);
  return { ...shape, beamGroups, columnGroups, joints, frame, columns, beams };
}
