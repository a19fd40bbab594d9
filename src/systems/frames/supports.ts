/** What analysed frames put on a group of columns. */
import type { Unbalanced } from "../../analysis/frame/reactions";
import type { TransferMoments } from "../../mechanics/punchingSection";
import type { Log, Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import type { Basis } from "../../members/basis";
import type { FloorLoad, JointSteel, Reaction, Storey, Support } from "../../members/column/support";
import type { ColumnShape, GridPoint } from "../../model/columns";
import { type AxisName, pointName } from "../../model/grid";
import { type Crossed, forcesAt, greatest, leastDead, recordGreatest, type Sharing } from "./columnLoad";
import { type Frame, type Pairing, restraintOf, stiffnessOf } from "./frame";
import { type ByAxis, byAxis, type GroupLayout, type Seat } from "./layout";

const SOURCE = "Elastic analysis";

export interface Standing {
  basis: Basis;
  frames: ByAxis<Frame[]>;
  narrowest: ColumnShape;
  /** Of the columns' concrete over the floor's. */
  modulus: number;
  sharing: Sharing;
  /** The dead and live load nearest to a column. */
  tributary(point: GridPoint): FloorLoad;
  joint(support: FrameSupport, column: ColumnShape, review: Review): JointSteel | undefined;
}

export class FrameSupport implements Support {
  readonly biaxial = true;
  /** By crossing. */
  private readonly tributaries: FloorLoad[];
  private readonly onNarrowest: Reaction;
  private readonly reactions = new Map<ColumnShape, Reaction>();

  constructor(
    readonly standing: Standing,
    readonly layout: GroupLayout,
  ) {
    this.tributaries = layout.crossings.map(({ points }) => standing.tributary(points[0]));
    this.onNarrowest = this.forcesOn(({ analysis }) => analysis.line.softest[0]);
  }

  get load(): FloorLoad {
    return this.onNarrowest.most;
  }

  get tributaryLoad(): number {
    const { crossings, group } = this.layout;
    const loads = crossings.flatMap(({ points }) => points.map((point) => this.standing.tributary(point)));
    return sum(loads, ({ dead, live }) => dead + live) / group.count;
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
        const beside = frame.spansBeside?.(seat.support, column.shape);
        const { least, most } = frame.reactions.moment(seat.support, frame.restraint(column.shape, Kc + Ku), beside);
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
    const beside = frame.spansBeside?.(support, column);
    const stiff = frame.reactions.moment(support, this.restraint(frame, column, true), beside);
    const isLast = support === frame.analysis.line.spans.length;
    if (support > 0 && !isLast) {
      const most = Math.max(stiff.most, -stiff.least);
      return { least: -most, most, steady: Math.abs(stiff.steady) };
    }
    const soft = frame.reactions.moment(support, this.restraint(frame, column, false), beside);
    const [least, most] = [Math.min(soft.least, stiff.least), Math.max(soft.most, stiff.most)];
    return isLast ? { least: -most, most: -least, steady: -stiff.steady } : { least, most, steady: stiff.steady };
  }

  joint(column: ColumnShape, review: Review): JointSteel | undefined {
    return this.standing.joint(this, column, review);
  }

  private crossed(restraintAt: (frame: Frame) => number): Crossed[] {
    const forces = byAxis((along) =>
      this.layout.seats[along].map((seat) => {
        const frame = this.frameOf(along, seat);
        return forcesAt(frame, seat.support, restraintAt(frame));
      }),
    );
    return this.layout.crossings.map(({ X, Y }, at) => ({
      least: at === this.layout.heaviest ? (this.layout.group.heaviest?.continuity ?? 1) : 1,
      x: forces.X[X],
      y: forces.Y[Y],
      tributary: this.tributaries[at],
    }));
  }

  private forcesOn(restraintAt: (frame: Frame) => number): Reaction {
    const { sharing } = this.standing;
    const [most, least] = [
      { dead: 0, live: 0 },
      { dead: Infinity, live: Infinity },
    ];
    for (const crossed of this.crossed(restraintAt)) {
      most.dead = Math.max(most.dead, greatest(sharing, crossed, "dead"));
      most.live = Math.max(most.live, greatest(sharing, crossed, "live"));
      least.dead = Math.min(least.dead, leastDead(sharing, crossed));
      least.live = Math.min(least.live, Math.min(0, crossed.x.leastLive) + Math.min(0, crossed.y.leastLive));
    }
    return { most, least };
  }

  private recordReaction(column: ColumnShape, most: FloorLoad, log: Log): void {
    const { sharing } = this.standing;
    const { crossings } = this.layout;
    const withOwn = this.crossed((frame) => this.restraint(frame, column, true));
    const cases = [...withOwn, ...this.crossed(({ analysis }) => analysis.line.softest[0])];
    for (const load of ["dead", "live"] as const) {
      if (most[load] === 0) continue;
      const worst = Math.max(
        0,
        cases.findIndex((crossed) => greatest(sharing, crossed, load) === most[load]),
      );
      recordGreatest(sharing, cases[worst], load, pointName(crossings[worst % crossings.length].points[0]), log);
    }
  }
}
