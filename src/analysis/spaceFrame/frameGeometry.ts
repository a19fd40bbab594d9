/** The unknowns of a space frame, and how each member's deformations follow from them. Z is up. */

export type Vector = readonly [x: number, y: number, z: number];

export interface FrameLayout {
  nodes: Vector[];
  fixed: ReadonlySet<number>;
  members: { from: number; to: number }[];
  /** Floors that are rigid in their plane. Listing the nodes floor by floor keeps the matrix narrow. */
  diaphragms: { nodes: number[]; centre: Vector }[];
}

/** A sum of unknowns. */
export type Terms = [unknown: number, factor: number][];

/** Stretch, twist, and the end rotations from the chord in the member's first plane and in its second. */
export const MODES = 6;

export interface MemberGeometry {
  length: number;
  /** With the member's axis, it spans the first plane: upward for a beam, X for a column. */
  up: Vector;
  /** Ascending. */
  unknowns: Int32Array;
  /** By mode, then by unknown. */
  compatibility: Float64Array;
}

export interface FrameGeometry {
  unknowns: number;
  /** By node: its three translations and three rotations. */
  freedoms: Terms[][];
  /** By diaphragm: its first unknown. Those are its centre's X, Y and rotation. */
  floors: number[];
  members: MemberGeometry[];
}

function cross([a, b, c]: Vector, [d, e, f]: Vector): Vector {
  return [b * f - c * e, c * d - a * f, a * e - b * d];
}

function scaled([x, y, z]: Vector, factor: number): Vector {
  return [x * factor, y * factor, z * factor];
}

function numberUnknowns({ nodes, fixed, diaphragms }: FrameLayout): Omit<FrameGeometry, "members"> {
  let unknowns = 0;
  const floors: number[] = [];
  const floorOf = new Map(diaphragms.flatMap((floor, index) => floor.nodes.map((node) => [node, index])));
  const freedoms = nodes.map((): Terms[] => [[], [], [], [], [], []]);
  nodes.forEach((_, node) => {
    if (fixed.has(node)) return;
    const floor = floorOf.get(node);
    for (const own of floor === undefined ? [0, 1, 2, 3, 4, 5] : [2, 3, 4]) freedoms[node][own].push([unknowns++, 1]);
    if (floor === undefined || node !== Math.max(...diaphragms[floor].nodes)) return;
    floors[floor] = unknowns;
    unknowns += 3;
  });
  for (const [node, floor] of floorOf) {
    const [first, { centre }] = [floors[floor], diaphragms[floor]];
    freedoms[node][0].push([first, 1], [first + 2, centre[1] - nodes[node][1]]);
    freedoms[node][1].push([first + 1, 1], [first + 2, nodes[node][0] - centre[0]]);
    freedoms[node][5].push([first + 2, 1]);
  }
  return { unknowns, freedoms, floors };
}

function memberGeometry(start: Vector, end: Vector, ends: Terms[][]): MemberGeometry {
  const run: Vector = [end[0] - start[0], end[1] - start[1], end[2] - start[2]];
  const length = Math.hypot(...run);
  const along = scaled(run, 1 / length);
  const level = Math.hypot(along[0], along[1]);
  const side = level < 1e-9 ? cross(along, [1, 0, 0]) : scaled(cross(along, [0, 0, 1]), 1 / level);
  const up = cross(side, along);

  const none: Vector = [0, 0, 0];
  const [chord1, chord2, turn2] = [scaled(up, 1 / length), scaled(side, 1 / length), scaled(up, -1)];
  // Each mode from the start's translation and rotation, and the end's.
  const modes = [
    [scaled(along, -1), none, along, none],
    [none, scaled(along, -1), none, along],
    [chord1, side, scaled(chord1, -1), none],
    [chord1, none, scaled(chord1, -1), side],
    [chord2, turn2, scaled(chord2, -1), none],
    [chord2, none, scaled(chord2, -1), turn2],
  ].map((parts) => parts.flat());

  const freedoms = ends.flat();
  const unknowns = Int32Array.from(new Set(freedoms.flat().map(([unknown]) => unknown))).sort();
  const compatibility = new Float64Array(MODES * unknowns.length);
  freedoms.forEach((terms, freedom) => {
    for (const [unknown, factor] of terms) {
      const place = unknowns.indexOf(unknown);
      for (let mode = 0; mode < MODES; mode++)
        compatibility[mode * unknowns.length + place] += modes[mode][freedom] * factor;
    }
  });
  return { length, up, unknowns, compatibility };
}

export function frameGeometry(layout: FrameLayout): FrameGeometry {
  const numbered = numberUnknowns(layout);
  const { nodes } = layout;
  const { freedoms } = numbered;
  return {
    ...numbered,
    members: layout.members.map(({ from, to }) =>
      memberGeometry(nodes[from], nodes[to], [freedoms[from], freedoms[to]]),
    ),
  };
}
