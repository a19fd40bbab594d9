/** One design of a building in full: the search's own calculation, run again with a log. */
import type { Cage } from "../../codes/designCode";
import { type Check, passes } from "../../mechanics/check";
import type { Actions } from "../../mechanics/interaction";
import type { Position } from "../../mechanics/punchingSection";
import { Log, Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import { type BarRun, combine, type Takeoff } from "../../mechanics/takeoff";
import type { Genes } from "../../search/problem";
import { cageRuns } from "../../members/column/cages";
import { type Band, measureColumn, ownWeight, reviewColumn } from "../../members/column/column";
import type { Floor, FloorPlan } from "../../systems/floor";
import type { Pad } from "../../members/pad/pad";
import { POSITION_LABELS } from "../../model/grid";
import type { WaffleFloor } from "../../systems/waffle/model";
import type { Design } from "../study";
import type { Building } from "./building";
import type { BuildingProblem } from "./buildingProblem";
import { columnMember } from "../../members/column/catalogue";
import { type FootingDetail, raftWarnings } from "../../members/pad/footings";

export interface ColumnDetail {
  position: Position;
  member: string;
  band: Band;
  count: number;
  cage: Cage;
  /** Unfactored, at the band's foot, by tributary area and the real sizes above. */
  serviceLoad: number;
  /** One for each load case, the heaviest first. */
  designPoints: Actions[];
  /** Of one column through the band. */
  takeoff: Takeoff;
}

export interface BuildingDetail {
  kind: "building";
  building: Building;
  plan: FloorPlan;
  /** Of one storey. */
  floorBars: BarRun[];
  /** Absent unless the floor is a waffle. */
  waffle?: WaffleFloor;
  columns: ColumnDetail[];
  /** Empty where footings are left out. */
  footings: FootingDetail[];
}

/** One column through one band, with any pad under it. Without one, the cheapest pad is taken. */
export interface Piece {
  cage: Cage;
  pad?: Pad;
}

/** By position, from the ground up. */
export type Arrangement = ReadonlyMap<Position, Piece[]>;

function isWaffle(floor: Floor): floor is WaffleFloor {
  return "solid" in floor;
}

function describeStack(
  building: Building,
  plan: FloorPlan,
  floor: Floor,
  position: Position,
  cages: Cage[],
  review: Review,
): ColumnDetail[] {
  const { basis, bands } = building;
  const support = floor.supports[position];
  const { log } = review;
  log?.open("Columns", POSITION_LABELS[position]);
  if (log) floor.recordSupport(position, log);
  return bands.map((band, index) => {
    const cage = cages[index];
    const { width } = cage;
    const member = columnMember(position, band);
    if (floor.checkJoint) log?.open("Punching", member);
    floor.checkJoint?.(position, width, review);

    log?.open("Columns", member);
    log?.step(
      `${cage.bars} ${cage.bar.name} bars`,
      "As = n*Ab",
      { As: cage.As, n: cage.bars, Ab: cage.bar.area },
      "Geometry",
    );
    const inset = { y: cage.inset, cover: basis.cover.column, db1: cage.tie.diameter, db: cage.bar.diameter };
    log?.step("Inset of the bars, within the ties", "y = cover + db1 + db/2", inset, "Geometry");
    basis.code.column.checkCage(cage, position, review);
    const designPoints = reviewColumn(
      basis,
      { support, sizes: plan.sizes, band, width },
      cage,
      plan.grade,
      member,
      review,
    );

    const takeoff = combine([{ takeoff: measureColumn(basis, position, plan.sizes, width), times: band.storeys }]);
    takeoff.bars = cageRuns(basis, cage, member, band);
    const columnsAbove = sum(
      [...bands.entries()].slice(index),
      ([above, { storeys }]) => storeys * ownWeight(basis, cages[above].width),
    );
    const serviceLoad = band.floorsAtFoot * support.tributaryLoad + columnsAbove;
    return { position, member, band, count: plan.grid.columns[position], cage, serviceLoad, designPoints, takeoff };
  });
}

/** With the cheapest columns, unless others are given. */
export function describeBuilding(problem: BuildingProblem, genes: Genes, given?: Arrangement): Design<BuildingDetail> {
  const { building } = problem;
  const plan = problem.planOf(genes);
  const log = new Log();
  const review = new Review(log);
  const floor = problem.system.design(plan, review);
  const stacks: Arrangement | undefined = given ?? (floor && problem.sizer.size(plan, floor, Infinity)?.stacks);
  if (!floor || !stacks) throw new Error("A design that is not hurried is always completed.");

  const columns = [...stacks].flatMap(([position, choices]) =>
    describeStack(
      building,
      plan,
      floor,
      position,
      choices.map(({ cage }) => cage),
      review,
    ),
  );
  const footings = [...stacks].flatMap(
    ([position, [lowest]]) =>
      problem.sizer.catalogue.footings?.describe(
        position,
        plan,
        floor.supports[position],
        lowest.cage.width,
        review,
        lowest.pad,
      ) ?? [],
  );
  const takeoff = combine([
    { takeoff: floor.takeoff, times: building.storeys },
    ...[...columns, ...footings].map((member) => ({ takeoff: member.takeoff, times: member.count })),
  ]);
  const typicalFloor = combine([
    { takeoff: floor.takeoff, times: 1 },
    ...columns.map((column) => ({ takeoff: column.takeoff, times: column.count / building.storeys })),
  ]);
  const detail: BuildingDetail = { kind: "building", building, plan, floorBars: floor.takeoff.bars, columns, footings };
  if (isWaffle(floor)) detail.waffle = floor;
  return { grade: plan.grade, takeoff, typicalFloor, log, warnings: raftWarnings(footings, plan.grid), detail };
}

/** The limit on the number or shape of panels that a grid breaks, if any. */
export function outOfRange(problem: BuildingProblem, genes: Genes): string | undefined {
  const log = new Log();
  problem.system.design(problem.planOf(genes), new Review(log, true));
  const ofGrid = ({ title, unit }: Check): boolean =>
    title.startsWith("range of the method") && (unit === "ratio" || unit === "count");
  return log.checks.find((check) => ofGrid(check) && !passes(check))?.title;
}
