/** The pads of a building: their loads, their design, a lower bound on their cost, and when a raft is due. */
import { FULL } from "../../mechanics/check";
import type { Position } from "../../mechanics/punchingSection";
import type { Log, Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import type { Takeoff } from "../../mechanics/takeoff";
import type { Ground } from "../basis";
import { ownWeight } from "../column/column";
import type { FloorPlan } from "../../systems/floor";
import {
  cheapestPad,
  checkBearing,
  checkPad,
  leastPadCost,
  leastPadSide,
  measurePad,
  type Pad,
  type PadLoading,
  padSide,
  type PricedPad,
  soundPads,
} from "./pad";
import { type Grid, POSITION_LABELS } from "../../model/grid";
import type { Building } from "../../studies/building/building";

export interface FootingDetail extends Pad {
  position: Position;
  member: string;
  count: number;
  serviceLoad: number;
  /** Of one pad. */
  takeoff: Takeoff;
}

/** From each floor. */
export interface FloorLoad {
  dead: number;
  live: number;
}

export class Footings {
  /** By grade, column width and side. */
  private readonly leastCosts = new Map<number, Map<number, number[]>>();

  constructor(
    private readonly building: Building,
    private readonly ground: Ground,
  ) {}

  design(support: FloorLoad, columnWidth: number, grade: number): PricedPad {
    return cheapestPad(this.building.basis, this.ground, this.loadingOf(support, columnWidth, grade));
  }

  soundPads(
    support: FloorLoad,
    columnWidth: number,
    grade: number,
    hopeless: (shell: Takeoff) => boolean,
  ): Iterable<Pad> {
    return soundPads(this.building.basis, this.ground, this.loadingOf(support, columnWidth, grade), hopeless);
  }

  describe(
    position: Position,
    plan: FloorPlan,
    support: FloorLoad,
    columnWidth: number,
    review: Review,
    pad = this.design(support, columnWidth, plan.grade).pad,
  ): FootingDetail {
    const member = `Pad under ${POSITION_LABELS[position].replace(/^./, (first) => first.toLowerCase())}`;
    review.log?.open("Footings", member);
    const serviceLoad = this.serviceLoad(support.dead + support.live, columnWidth, review.log, support);
    checkBearing(this.ground, serviceLoad, pad.side, review);
    checkPad(this.building.basis, this.loadingOf(support, columnWidth, plan.grade, review.log), pad, review);
    const takeoff = measurePad(this.ground, pad, member);
    return { ...pad, position, member, count: plan.grid.columns[position], serviceLoad, takeoff };
  }

  /** No pad under a column of this width, with this service load from each floor or more, costs less. */
  leastCost(floorLoad: number, columnWidth: number, grade: number): number {
    const { ground } = this;
    const side = padSide(ground, columnWidth, this.serviceLoad(floorLoad, columnWidth));
    let byWidth = this.leastCosts.get(grade);
    if (!byWidth) this.leastCosts.set(grade, (byWidth = new Map<number, number[]>()));
    let bySide = byWidth.get(columnWidth);
    if (!bySide) byWidth.set(columnWidth, (bySide = []));
    return (bySide[Math.round(side / ground.step)] ??= this.leastWithSide(side, columnWidth, grade));
  }

  /** The same, roughly, for a column of any width. */
  leastCostOfAny(floorLoad: number, grade: number): number {
    const side = Math.sqrt((this.building.storeys * floorLoad) / this.ground.bearingPressure);
    return leastPadCost(this.building.basis, this.ground, grade, side);
  }

  /** A pad has this side only if one a step smaller would be overloaded, which bounds its pressure from below. */
  private leastWithSide(side: number, columnWidth: number, grade: number): number {
    const { ground } = this;
    const { basis } = this.building;
    const leastFactor = Math.min(basis.code.deadFactor, basis.code.factored(0, 1));
    const smaller = side > leastPadSide(ground, columnWidth) ? (side - ground.step) / side : 0;
    const qu = leastFactor * ground.bearingPressure * smaller * smaller;
    const { cost, violation } = cheapestPad(basis, ground, { grade, columnWidth, side, qu });
    return violation > 0 ? Infinity : cost;
  }

  /** The column counts as this wide all the way up, as it does for its own checks. */
  private serviceLoad(floorLoad: number, D: number, log?: Log, parts?: FloorLoad): number {
    const { basis, storeys: n } = this.building;
    const Ps = n * (floorLoad + ownWeight(basis, D));
    const values = log && {
      Ps,
      n,
      Pd: parts?.dead,
      Pl: parts?.live,
      gamma: basis.unitWeight,
      D,
      H: basis.storeyHeight,
    };
    if (values) log.step("Service load", "Ps = n*(Pd + Pl + gamma*D^2*H)", values, "Statics");
    return Ps;
  }

  private loadingOf({ dead, live }: FloorLoad, D: number, grade: number, log?: Log): PadLoading {
    const { basis, storeys: n } = this.building;
    const { code, unitWeight: gamma, storeyHeight: H } = basis;
    const B = padSide(this.ground, D, this.serviceLoad(dead + live, D));
    const Pu = n * code.factored(dead + ownWeight(basis, D), live);
    const qu = Pu / (B * B);
    log?.step(
      "Factored load",
      `Pu = n*(${code.factoredFormula("(Pd + gamma*D^2*H)", "Pl")})`,
      { Pu, n, Pd: dead, Pl: live, gamma, D, H },
      `${code.name}, loads`,
    );
    log?.step("Factored pressure", "qu = Pu/B^2", { qu, Pu, B }, "Statics");
    return { grade, columnWidth: D, side: B, qu };
  }
}

const NEIGHBOURS: [Position, Position, "x" | "y"][] = [
  ["interior", "interior", "x"],
  ["interior", "interior", "y"],
  ["interior", "edgeY", "x"],
  ["interior", "edgeX", "y"],
  ["edgeX", "edgeX", "x"],
  ["edgeY", "edgeY", "y"],
  ["corner", "edgeX", "x"],
  ["corner", "edgeY", "y"],
];

export function raftWarnings(pads: FootingDetail[], grid: Grid): string[] {
  const sideAt = (position: Position): number => pads.find((pad) => pad.position === position)?.side ?? 0;
  const overlap = NEIGHBOURS.some(([one, other, axis]) => (sideAt(one) + sideAt(other)) / 2 > grid[axis].span * FULL);
  const cover = sum(pads, ({ count, side }) => count * side * side) / (grid.x.length * grid.y.length);
  const causes = [
    ...(overlap ? ["overlap"] : []),
    ...(cover > 0.5 ? [`cover ${Math.ceil(100 * cover)} % of the plan's area`] : []),
  ];
  if (causes.length === 0) return [];
  return [`The pads would ${causes.join(" and ")}, so a raft is due. The cost shown is that of separate pads.`];
}
