/** The pads of a building: their loads, their design, a lower bound on their cost, and when a raft is due. */
import { FULL } from "../../mechanics/check";
import type { Log, Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import type { Takeoff } from "../../mechanics/takeoff";
import type { ColumnGroup, ColumnShape } from "../../model/columns";
import { extentOf, type Grid, pointsOf } from "../../model/grid";
import type { Ground } from "../basis";
import { axialLoad, factoredAxial, weightFrom } from "../column/loads";
import type { ColumnPlan, Stack, Tower } from "../column/support";
import {
  cheapestPad,
  checkBearing,
  checkPad,
  leastPadCost,
  leastPadSide,
  measurePad,
  type Pad,
  padAreaTerm,
  type PadLoading,
  padPlan,
  padSide,
  type PricedPad,
  soundPads,
} from "./pad";

export interface FootingDetail extends Pad {
  group: ColumnGroup;
  member: string;
  serviceLoad: number;
  /** Of one pad. */
  takeoff: Takeoff;
}

/** A pad is of the floors' concrete, and its stub of the columns'. */
type Concrete = Pick<ColumnPlan, "grade" | "columns">;

/** Makes one key of two grades. */
const GRADES_APART = 1e6;

export class Footings {
  /** By the two grades, the column and the side. */
  private readonly leastCosts = new Map<number, Map<ColumnShape, number[]>>();

  constructor(
    private readonly tower: Tower,
    private readonly ground: Ground,
  ) {}

  design(stack: Stack, column: ColumnShape, concrete: Concrete): PricedPad {
    return cheapestPad(this.tower.basis, this.ground, this.loadingOf(stack, column, concrete));
  }

  soundPads(
    stack: Stack,
    column: ColumnShape,
    concrete: Concrete,
    hopeless: (shell: Takeoff) => boolean,
  ): Iterable<Pad> {
    return soundPads(this.tower.basis, this.ground, this.loadingOf(stack, column, concrete), hopeless);
  }

  describe(
    stack: Stack,
    column: ColumnShape,
    concrete: Concrete,
    review: Review,
    pad = this.design(stack, column, concrete).pad,
  ): FootingDetail {
    const { group } = stack;
    const member = `Pad under ${group.name.replace(/^./, (first) => first.toLowerCase())}`;
    review.log?.open("Footings", member);
    const loading = this.loadingOf(stack, column, concrete, review.log);
    const { serviceLoad } = loading;
    checkBearing(this.ground, serviceLoad, pad, review);
    checkPad(this.tower.basis, loading, pad, review);
    return { ...pad, group, member, serviceLoad, takeoff: measurePad(this.ground, pad, member) };
  }

  /** No pad under this column, with this service load from the floors or more, costs less. */
  leastCost(fromFloors: number, column: ColumnShape, grade: number, columnGrade: number): number {
    const { ground } = this;
    const side = padSide(ground, column, fromFloors + weightFrom(this.tower, column, 1));
    const key = grade + GRADES_APART * columnGrade;
    let byColumn = this.leastCosts.get(key);
    if (!byColumn) this.leastCosts.set(key, (byColumn = new Map<ColumnShape, number[]>()));
    let bySide = byColumn.get(column);
    if (!bySide) byColumn.set(column, (bySide = []));
    return (bySide[Math.round(side / ground.step)] ??= this.leastWithSide(side, column, grade, columnGrade));
  }

  /** The same, roughly, for any column. */
  leastCostOfAny(fromFloors: number, grade: number): number {
    return leastPadCost(this.tower.basis, this.ground, grade, Math.sqrt(fromFloors / this.ground.bearingPressure));
  }

  /** A pad has this side only if one a step smaller would be overloaded, which bounds its pressure from below. */
  private leastWithSide(side: number, column: ColumnShape, grade: number, columnGrade: number): number {
    const { ground } = this;
    const { basis } = this.tower;
    const leastFactor = Math.min(basis.code.deadFactor, basis.code.factored(0, 1));
    const plan = padPlan(side, column, columnGrade);
    const smaller = (own: number): number => (side > leastPadSide(ground, column) ? (own - ground.step) / own : 0);
    const qu = leastFactor * ground.bearingPressure * smaller(plan.side) * smaller(plan.sideY);
    const { cost, violation } = cheapestPad(basis, ground, { ...plan, grade, qu });
    return violation > 0 ? Infinity : cost;
  }

  private loadingOf(
    stack: Stack,
    column: ColumnShape,
    { grade, columns }: Concrete,
    log?: Log,
  ): PadLoading & { serviceLoad: number } {
    const { group, floor, roof } = stack;
    const loads = { group, floor: floor.reaction(column).most, roof: roof.reaction(column).most };
    const load = axialLoad(this.tower, loads, 1, column, log);
    const Ps = load.dead + load.live;
    log?.step("Service load", "Ps = PD + PL", { Ps, PD: load.dead, PL: load.live }, "Statics");
    const plan = padPlan(padSide(this.ground, column, Ps), column, columns?.grade);
    const Pu = factoredAxial(this.tower.basis, load, log);
    const qu = Pu / (plan.side * plan.sideY);
    if (log) {
      const { term, values } = padAreaTerm(plan);
      log.step("Factored pressure, on a pad of side B", `qu = Pu/${term}`, { ...values, qu, Pu }, "Statics");
    }
    return { ...plan, grade, qu, serviceLoad: Ps };
  }
}

function anyOverlap(pads: FootingDetail[], grid: Grid): boolean {
  const rows = grid.x.bays.concat(0).map((): Pad[] => []);
  for (const pad of pads) for (const [i, j] of pointsOf(grid, pad.group)) rows[i][j] = pad;
  const meet = (one: number, next: number, bay: number): boolean => (one + next) / 2 > bay * FULL;
  return rows.some((row, i) =>
    row.some(
      ({ side, sideY }, j) =>
        (i > 0 && meet(side, rows[i - 1][j].side, grid.x.bays[i - 1])) ||
        (j > 0 && meet(sideY, row[j - 1].sideY, grid.y.bays[j - 1])),
    ),
  );
}

export function raftWarnings(pads: FootingDetail[], grid: Grid): string[] {
  const cover =
    sum(pads, ({ group, side, sideY }) => group.count * side * sideY) / (extentOf(grid.x) * extentOf(grid.y));
  const causes = [
    ...(anyOverlap(pads, grid) ? ["overlap"] : []),
    ...(cover > 0.5 ? [`cover ${Math.ceil(100 * cover)} % of the plan's area`] : []),
  ];
  if (causes.length === 0) return [];
  return [`The pads would ${causes.join(" and ")}, so a raft is due. The cost shown is that of separate pads.`];
}
