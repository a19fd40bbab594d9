/** Linear analysis of a space frame on centre lines, without shear deformation. One factorisation serves all loads. */
import { type FrameGeometry, frameGeometry, type FrameLayout, MODES } from "./frameGeometry";
import { Skyline } from "./skyline";
import { sum } from "../../mechanics/steps";

export interface Rigidity {
  EA: number;
  GJ: number;
  /** In the member's first plane, which is upright for a beam and holds X for a column, and in its second. */
  EI1: number;
  EI2: number;
}

/** A symmetric load against a member's `up`, by its effects on a simple and on a fixed span. */
export interface SpanLoad {
  /** At each end. */
  reaction: number;
  fixedMoment: number;
  simpleMoment: number;
}

/**
 * Places in a member's six forces. Tension is positive. End moments act on the member, and are positive from its axis
 * towards the plane's other direction: a beam hogs by START_1 and by minus END_1, and their sum over L is its shear.
 */
export const FORCE = { AXIAL: 0, TORQUE: 1, START_1: 2, END_1: 3, START_2: 4, END_2: 5 } as const;

/** A load that rises to `peak` over `rise` from each end: uniform with no rise, a triangle with half the span. */
export function trapezoidLoad(peak: number, L: number, rise: number): SpanLoad {
  const share = rise / L;
  return {
    reaction: (peak * (L - rise)) / 2,
    fixedMoment: ((peak * L * L) / 12) * (1 - 2 * share * share + share * share * share),
    simpleMoment: ((peak * L * L) / 24) * (3 - 4 * share * share),
  };
}

/** Of a solid rectangle, after Saint-Venant. */
export function torsionConstant(b: number, h: number): number {
  const [thin, long] = [Math.min(b, h), Math.max(b, h)];
  const ratio = thin / long;
  return long * thin * thin * thin * (1 / 3 - 0.21 * ratio * (1 - (ratio * ratio * ratio * ratio) / 12));
}

function turnIntoForces(modes: Float64Array, at: number, { EA, GJ, EI1, EI2 }: Rigidity, length: number): void {
  const start1 = modes[at + FORCE.START_1];
  const end1 = modes[at + FORCE.END_1];
  const start2 = modes[at + FORCE.START_2];
  const end2 = modes[at + FORCE.END_2];
  modes[at + FORCE.AXIAL] *= EA / length;
  modes[at + FORCE.TORQUE] *= GJ / length;
  modes[at + FORCE.START_1] = (EI1 * (4 * start1 + 2 * end1)) / length;
  modes[at + FORCE.END_1] = (EI1 * (2 * start1 + 4 * end1)) / length;
  modes[at + FORCE.START_2] = (EI2 * (4 * start2 + 2 * end2)) / length;
  modes[at + FORCE.END_2] = (EI2 * (2 * start2 + 4 * end2)) / length;
}

export class SpaceFrame {
  readonly geometry: FrameGeometry;
  private readonly matrix: Skyline;
  private rigidities: readonly Rigidity[] = [];

  constructor(private readonly layout: FrameLayout) {
    this.geometry = frameGeometry(layout);
    const firsts = Int32Array.from({ length: this.geometry.unknowns }, (_, row) => row);
    for (const { unknowns } of this.geometry.members) {
      for (const row of unknowns) firsts[row] = Math.min(firsts[row], unknowns[0]);
    }
    this.matrix = new Skyline(firsts);
  }

  /** By member. */
  factorise(rigidities: readonly Rigidity[]): void {
    const { matrix } = this;
    this.rigidities = rigidities;
    matrix.clear();
    const forces = new Float64Array(MODES);
    this.geometry.members.forEach(({ length, unknowns, compatibility }, member) => {
      const count = unknowns.length;
      for (let row = 0; row < count; row++) {
        for (let mode = 0; mode < MODES; mode++) forces[mode] = compatibility[mode * count + row];
        turnIntoForces(forces, 0, rigidities[member], length);
        for (let column = 0; column <= row; column++) {
          let stiffness = 0;
          for (let mode = 0; mode < MODES; mode++) stiffness += forces[mode] * compatibility[mode * count + column];
          matrix.add(unknowns[row], unknowns[column], stiffness);
        }
      }
    });
    matrix.factorise();
  }

  noLoads(): Float64Array {
    return new Float64Array(this.geometry.unknowns);
  }

  /** Freedoms 0 to 2 take forces along X, Y and Z, and 3 to 5 moments about them. */
  loadNode(loads: Float64Array, node: number, freedom: number, amount: number): void {
    for (const term of this.geometry.freedoms[node][freedom]) loads[term[0]] += term[1] * amount;
  }

  loadSpan(loads: Float64Array, member: number, { reaction, fixedMoment }: SpanLoad): void {
    const { from, to } = this.layout.members[member];
    const { up, unknowns, compatibility } = this.geometry.members[member];
    for (let axis = 0; axis < 3; axis++) {
      if (up[axis] === 0) continue;
      this.loadNode(loads, from, axis, -reaction * up[axis]);
      this.loadNode(loads, to, axis, -reaction * up[axis]);
    }
    const count = unknowns.length;
    for (let place = 0; place < count; place++) {
      const turn = compatibility[FORCE.START_1 * count + place] - compatibility[FORCE.END_1 * count + place];
      loads[unknowns[place]] -= fixedMoment * turn;
    }
  }

  /** Turns loads into displacements, in place. */
  solve(loads: Float64Array): Float64Array {
    return this.matrix.solve(loads);
  }

  displacementOf(displacements: Float64Array, node: number, freedom: number): number {
    return sum(this.geometry.freedoms[node][freedom], ([unknown, factor]) => factor * displacements[unknown]);
  }

  /** By member, then as in FORCE. `spanLoads` are those that were applied, by member. */
  memberForces(displacements: Float64Array, spanLoads: readonly (SpanLoad | undefined)[] = []): Float64Array {
    const { members } = this.geometry;
    const forces = new Float64Array(MODES * members.length);
    for (let member = 0; member < members.length; member++) {
      const { length, unknowns, compatibility } = members[member];
      const at = MODES * member;
      const count = unknowns.length;
      for (let place = 0; place < count; place++) {
        const moved = displacements[unknowns[place]];
        for (let mode = 0; mode < MODES; mode++) forces[at + mode] += compatibility[mode * count + place] * moved;
      }
      turnIntoForces(forces, at, this.rigidities[member], length);
      const fixedMoment = spanLoads[member]?.fixedMoment ?? 0;
      forces[at + FORCE.START_1] += fixedMoment;
      forces[at + FORCE.END_1] -= fixedMoment;
    }
    return forces;
  }
}
