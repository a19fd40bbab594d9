/** What analysed frames put on a group of columns. */
import type { Cases } from "../../analysis/frame/loads";
import type { Unbalanced } from "../../analysis/frame/reactions";
import type { TransferMoments } from "../../mechanics/punchingSection";
import type { Log, Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import type { Basis } from "../../members/basis";
import type { FloorLoad, JointSteel, Reaction, Storey, Support } from "../../members/column/support";
import type { ColumnShape, GridPoint } from "../../model/columns";
import { type AxisName, pointName } from "../../model/grid";
import { type Frame, type Pairing, restraintOf, stiffnessOf } from "./frame";
import { AXES, type ByAxis, byAxis, type GroupLayout, type Seat } from "./layout";

const SOURCE = "Elastic analysis";

/**
 * How the two lines through a column share its load. In a flat slab each carries it all. Beams carry a part each, and
 * under a two-way slab the slab's own continuity draws more toward the column.
 */
export type Sharing = "each carries all" | "beams under a two-way slab" | "beams";

export interface Standing {
  basis: Basis;
  frames: ByAxis<Frame[]>;
  narrowest: ColumnShape;
  /** Of the columns' concrete over the floor's. */
  modulus: number;
  sharing: Sharing;
  /** The dead and live load nearest to a column. */
  tributary(point: GridPoint): number;
  joint(support: FrameSupport, column: ColumnShape, review: Review): JointSteel | undefined;
}

/** On one seat. */
interface Forces {
  simple: Cases<number>;
  continuous: Cases<number>;
  leastLive: number;
}

function timesOf(continuous: number, simple: number): number {
  return simple > 0 ? Math.max(0, continuous) / simple : 1;
}

/** Each line sees only its own continuity, so their factors are multiplied. No column takes less than its simple share. */
function greatest(sharing: Sharing, x: Forces, y: Forces, load: keyof FloorLoad): number {
  const [Rx, Ry, Tx, Ty] = [x.continuous[load], y.continuous[load], x.simple[load], y.simple[load]];
  if (sharing === "each carries all") return Math.max(Tx, Math.max(0, Rx) * timesOf(Ry, Ty));
  const product = sharing === "beams" ? 0 : (Tx + Ty) * timesOf(Rx, Tx) * timesOf(Ry, Ty);
  return Math.max(Tx + Ty, Rx + Ry, product);
}

/** What each line takes away from the simple share is added up. */
function leastDead(sharing: Sharing, x: Forces, y: Forces): number {
  const [Rx, Ry, Tx, Ty] = [x.continuous.dead, y.continuous.dead, x.simple.dead, y.simple.dead];
  const simple = sharing === "each carries all" ? Tx : Tx + Ty;
  if (sharing === "beams") return Math.min(simple, Rx + Ry);
  return simple * (Math.min(1, Rx / Tx) + Math.min(1, Ry / Ty) - 1);
}

export class FrameSupport implements Support {
  readonly biaxial = true;
  private readonly onNarrowest: Reaction;
  private readonly reactions = new Map<ColumnShape, Reaction>();

  constructor(
    readonly standing: Standing,
    readonly layout: GroupLayout,
  ) {
    this.onNarrowest = this.forcesOn(({ analysis }) => analysis.line.softest[0]);
  }

  get load(): FloorLoad {
    return this.onNarrowest.most;
  }

  get tributaryLoad(): number {
    const { crossings, group } = this.layout;
    return sum(crossings, ({ points }) => sum(points, (point) => this.standing.tributary(point))) / group.count;
  }

  frameOf(along: AxisName, { line }: Seat): Frame {
    return this.standing.frames[along][line];
  }

  /** With this column below the floor: its own size above and the shortest storey, or the narrowest and the tallest. */
  restraint(frame: Frame, column: ColumnShape, stiffest: boolean, log?: Log): number {
    const { basis, narrowest, modulus } = this.standing;
    const pairing: Pairing = { below: column, above: stiffest ? column : narrowest, stiffest, modulus };
    return restraintOf(basis, frame, pairing, log);
  }

  record(log: Log): void {
    const { group } = this.layout;
    const points = (group.points ?? []).map(pointName);
    log.note(`${group.count > 1 ? "These stand" : "It stands"} at ${points.join(", ")}.`);
  }

  reaction(column: ColumnShape, log?: Log): Reaction {
    let reaction = this.reactions.get(column);
    if (!reaction) {
      const { most, least } = this.forcesOn((frame) => this.restraint(frame, column, true));
      const { most: narrowMost, least: narrowLeast } = this.onNarrowest;
      reaction = {
        most: { dead: Math.max(most.dead, narrowMost.dead), live: Math.max(most.live, narrowMost.live) },
        least: { dead: Math.min(least.dead, narrowLeast.dead), live: Math.min(least.live, narrowLeast.live) },
      };
      this.reactions.set(column, reaction);
    }
    if (log) this.recordReaction(column, reaction.most, log);
    return reaction;
  }

  moments(column: Storey, other: Storey | undefined, log?: Log): TransferMoments {
    const { modulus } = this.standing;
    const along = (axis: AxisName, symbol: "Mx" | "My"): number => {
      const seats = this.layout.seats[axis];
      const first = this.frameOf(axis, seats[0]);
      const [Kc, Ku] = [stiffnessOf(first, column, modulus), stiffnessOf(first, other, modulus)];
      let Mj = 0;
      for (const seat of seats) {
        const frame = this.frameOf(axis, seat);
        const { least, most } = frame.reactions.moment(seat.support, frame.restraint(column.shape, Kc + Ku));
        Mj = Math.max(Mj, most, -least);
      }
      const M = (Mj * Kc) / (Kc + Ku);
      const label = `Its share of what the spans along ${axis} pass to these two columns, in the worst pattern`;
      log?.step(label, `${symbol} = Mj*Kc/(Kc + Ku)`, { [symbol]: M, Mj, Kc, Ku }, SOURCE);
      return M;
    };
    return { x: along("X", "Mx"), y: along("Y", "My") };
  }

  /** What a seat passes to its columns. At an edge it is positive where the inner side hogs more. */
  unbalanced(frame: Frame, seat: Seat, column: ColumnShape): Unbalanced {
    const { support } = seat;
    const stiff = frame.reactions.moment(support, this.restraint(frame, column, true));
    const isLast = support === frame.analysis.line.spans.length;
    if (support > 0 && !isLast) {
      const most = Math.max(stiff.most, -stiff.least);
      return { least: -most, most, steady: Math.abs(stiff.steady) };
    }
    const soft = frame.reactions.moment(support, this.restraint(frame, column, false));
    const [least, most] = [Math.min(soft.least, stiff.least), Math.max(soft.most, stiff.most)];
    return isLast ? { least: -most, most: -least, steady: -stiff.steady } : { least, most, steady: stiff.steady };
  }

  joint(column: ColumnShape, review: Review): JointSteel | undefined {
    return this.standing.joint(this, column, review);
  }

  private seatForces(restraintAt: (frame: Frame) => number): ByAxis<Forces[]> {
    return byAxis((along) =>
      this.layout.seats[along].map((seat) => {
        const frame = this.frameOf(along, seat);
        const [{ reactions }, { support }, columns] = [frame, seat, restraintAt(frame)];
        const leastLive = reactions.patternedLive(support, columns, -1);
        return { simple: reactions.simple(support), continuous: reactions.force(support, columns), leastLive };
      }),
    );
  }

  private forcesOn(restraintAt: (frame: Frame) => number): Reaction {
    const { sharing } = this.standing;
    const forces = this.seatForces(restraintAt);
    const [most, least] = [
      { dead: 0, live: 0 },
      { dead: Infinity, live: Infinity },
    ];
    for (const crossing of this.layout.crossings) {
      const [x, y] = [forces.X[crossing.X], forces.Y[crossing.Y]];
      most.dead = Math.max(most.dead, greatest(sharing, x, y, "dead"));
      most.live = Math.max(most.live, greatest(sharing, x, y, "live"));
      least.dead = Math.min(least.dead, leastDead(sharing, x, y));
      least.live = Math.min(least.live, Math.min(0, x.leastLive) + Math.min(0, y.leastLive));
    }
    return { most, least };
  }

  private recordReaction(column: ColumnShape, most: FloorLoad, log: Log): void {
    const { sharing } = this.standing;
    const withOwn = this.seatForces((frame) => this.restraint(frame, column, true));
    const withNarrowest = this.seatForces(({ analysis }) => analysis.line.softest[0]);
    const cases = [withOwn, withNarrowest].flatMap((forces) =>
      this.layout.crossings.map(({ points, ...seats }) => ({
        points,
        lines: AXES.map((along) => forces[along][seats[along]]),
      })),
    );
    for (const [load, P] of [
      ["dead", "Pd"],
      ["live", "Pl"],
    ] as const) {
      const { points, lines } =
        cases.find(({ lines: [x, y] }) => greatest(sharing, x, y, load) === most[load]) ?? cases[0];
      const [x, y] = lines;
      if (most[load] === 0) continue;
      const [Rx, Ry, Tx, Ty] = [x.continuous[load], y.continuous[load], x.simple[load], y.simple[load]];
      const whole = sharing === "each carries all";
      const values = {
        [P]: most[load],
        [`${P}0`]: whole ? Tx : Tx + Ty,
        [`${P}1`]: Rx,
        [`${P}2`]: Ry,
        k1: timesOf(Rx, Tx),
        k2: timesOf(Ry, Ty),
      };
      const product = sharing === "beams" ? "" : `, ${P}0*k1*k2`;
      const formula = whole ? `${P} = max(${P}0, ${P}0*k1*k2)` : `${P} = max(${P}0, ${P}1 + ${P}2${product})`;
      const factors = "k1 and k2 are the factors for continuity along X and Y";
      const label = `${load === "dead" ? "Dead" : "Live"} load from one level at ${pointName(points[0])}; 0 is on simple spans`;
      log.step(sharing === "beams" ? label : `${label}, and ${factors}`, formula, values, SOURCE);
    }
  }
}
