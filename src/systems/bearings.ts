/** The coefficient method gives one load and two moments for each position of column, whatever its size. */
import { grossInertia } from "../mechanics/bending";
import type { Position, TransferMoments } from "../mechanics/punchingSection";
import type { Log, Review } from "../mechanics/review";
import type { Storey, Support } from "../members/column/support";
import type { Grid } from "../model/grid";

export interface JointMoment {
  /** Shared by the columns above and below and by `stiffness`. */
  moment: number;
  /** I/L of the floor member that takes a share. Zero where the columns take it all. */
  stiffness: number;
}

export interface Bearing {
  position: Position;
  /** Unfactored, on the most loaded column of its position. */
  dead: number;
  live: number;
  /** Dead and live load by tributary area. */
  tributaryLoad: number;
  x: JointMoment;
  y: JointMoment;
  biaxial: boolean;
}

export interface Bearings {
  bearings: Record<Position, Bearing>;
  /** Writes out how a bearing's loads and moments arise. */
  record(position: Position, log: Log): void;
  /** Checks of the floor that depend on the column below it. Absent where there are none. */
  checkJoint?(position: Position, columnWidth: number, review: Review): void;
}

function sharedMoments({ x, y }: Bearing, column: Storey, other: Storey | undefined, log?: Log): TransferMoments {
  const [D, H] = [column.shape.x, column.height];
  const [D1, H1] = [other?.shape.x ?? 0, other?.height ?? H];
  const [Kc, Ku] = [grossInertia(D, D) / H, grossInertia(D1, D1) / H1];
  if (x.moment + y.moment > 0) {
    log?.step("Stiffness of this column", "Kc = D^4/(12*H)", { Kc, D, H }, "Statics");
    log?.step("Stiffness of the other column at the joint", "Ku = D1^4/(12*H1)", { Ku, D1, H1 }, "Statics");
  }
  const share = ({ moment: Mj, stiffness: Kb }: JointMoment, axis: "Mx" | "My"): number => {
    const M = (Mj * Kc) / (Kc + Ku + Kb);
    const formula = `${axis} = Mj*Kc/(Kc + Ku + Kb)`;
    if (Mj > 0) log?.step("Share of the joint's moment", formula, { [axis]: M, Mj, Kc, Ku, Kb }, "Statics");
    return M;
  };
  return { x: share(x, "Mx"), y: share(y, "My") };
}

export function supportsOf({ groups }: Grid, { bearings, record, checkJoint }: Bearings): Support[] {
  return groups.map(({ position }): Support => {
    const load = bearings[position];
    const reaction = { most: load, least: load };
    return {
      load,
      tributaryLoad: load.tributaryLoad,
      biaxial: load.biaxial,
      record: (log) => record(position, log),
      reaction: () => reaction,
      moments: (column, other, log) => sharedMoments(load, column, other, log),
      joint: checkJoint && ((column, review) => void checkJoint(position, column.x, review)),
    };
  });
}
