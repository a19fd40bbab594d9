/** `edgeX` columns stand on the edges that run along X. */
export const POSITIONS = ["interior", "edgeX", "edgeY", "corner"] as const;
export type Position = (typeof POSITIONS)[number];

/** The critical section at d/2 from a square support whose outer faces are flush with the slab's edge. */
export interface PunchingSection {
  position: Position;
  support: number;
  /** The support's long side over its short. Absent for a square. */
  aspect?: number;
  depth: number;
  sideX: number;
  sideY: number;
  perimeter: number;
}

/** Whether the slab ends at a column as one goes along X, and along Y. */
export function outerAlong(position: Position): { x: boolean; y: boolean } {
  return OUTER[position];
}

const OUTER = {
  interior: { x: false, y: false },
  edgeX: { x: false, y: true },
  edgeY: { x: true, y: false },
  corner: { x: true, y: true },
};

/** `inward` is how far the support reaches from the slab's edge: less than its width for a drop. */
export function punchingSection(position: Position, support: number, depth: number, inward = support): PunchingSection {
  const outer = OUTER[position];
  const sideX = outer.x ? inward + depth / 2 : support + depth;
  const sideY = outer.y ? inward + depth / 2 : support + depth;
  const perimeter = sideX * (outer.y ? 1 : 2) + sideY * (outer.x ? 1 : 2);
  return { position, support, depth, sideX, sideY, perimeter };
}

/** A critical section as it resists a moment from the spans along one axis. */
export interface TransferSection {
  /** Its sides along and across those spans. */
  b1: number;
  b2: number;
  /** How many faces of each it has. */
  alongFaces: number;
  acrossFaces: number;
  /** From its centroid to the inner face across. */
  cAB: number;
  Jc: number;
}

export function transferSection(section: PunchingSection, axis: "x" | "y"): TransferSection {
  const outer = OUTER[section.position];
  const { depth: d, perimeter } = section;
  const [b1, b2] = axis === "x" ? [section.sideX, section.sideY] : [section.sideY, section.sideX];
  const acrossFaces = outer[axis] ? 1 : 2;
  const alongFaces = outer[axis === "x" ? "y" : "x"] ? 1 : 2;
  const cAB = acrossFaces === 2 ? b1 / 2 : (alongFaces * b1 * b1) / (2 * perimeter);
  const offset = b1 / 2 - cAB;
  const alongFace = (b1 * d * (d * d + b1 * b1)) / 12 + b1 * d * offset * offset;
  return { b1, b2, alongFaces, acrossFaces, cAB, Jc: alongFaces * alongFace + acrossFaces * b2 * d * cAB * cAB };
}

/** From the spans along X and along Y, about the critical section's centroid. They act together. */
export interface TransferMoments {
  x: number;
  y: number;
}
