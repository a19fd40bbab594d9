/** One design of a building in full: the search's own calculation, run again with a log. */
import { shapeOfCage } from "../../codes/cage";
import type { Cage } from "../../codes/designCode";
import { type Check, passes } from "../../mechanics/check";
import type { Actions } from "../../mechanics/interaction";
import { Log, Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import { type BarRun, combine, type Takeoff } from "../../mechanics/takeoff";
import { cageRuns, checkCage } from "../../members/column/cages";
import { reviewColumn } from "../../members/column/column";
import { type BandJoint, bandJoints } from "../../members/column/joints";
import { bandHeight } from "../../members/column/loads";
import { measureColumn } from "../../members/column/measure";
import type { ColumnPlan, Stack } from "../../members/column/support";
import { type FootingDetail, raftWarnings } from "../../members/pad/footings";
import type { Pad } from "../../members/pad/pad";
import { type Band, type ColumnGroup, columnMember, type ColumnShape, type GridPoint } from "../../model/columns";
import { type Grid, positionAt } from "../../model/grid";
import type { AnalysedLine } from "../../model/line";
import type { FloorPlan } from "../../model/sizes";
import type { Genes } from "../../search/problem";
import type { Floor } from "../../systems/floor";
import type { WaffleFloor } from "../../systems/waffle/model";
import type { Design } from "../study";
import type { Building } from "./building";
import type { BuildingProblem } from "./buildingProblem";
import { columnPlanOf, floorsTakeoff, ROOF } from "./floors";
import { upliftWarnings } from "./uplift";

export interface ColumnDetail {
  group: ColumnGroup;
  member: string;
  band: Band;
  cage: Cage;
  /** Unfactored, at the band's foot, by tributary area and the real sizes above. It is the mean of the group. */
  serviceLoad: number;
  /** One for each load case, the heaviest first. */
  designPoints: Actions[];
  /** The steel that its floors need over one column. */
  joints: BandJoint[];
  /** Of one column through the band, without its joints. */
  takeoff: Takeoff;
}

export interface BuildingDetail {
  kind: "building";
  building: Building;
  plan: FloorPlan;
  /** Of one typical floor. */
  floorBars: BarRun[];
  /** Absent where the roof is built as a floor. */
  roofBars?: BarRun[];
  /** Under the frame method: of a typical floor, and of a roof with bars of its own. */
  lines?: AnalysedLine[];
  roofLines?: AnalysedLine[];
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

/** By group, and then from the ground up. */
export type Arrangement = Piece[][];

function isWaffle(floor: Floor): floor is Floor & WaffleFloor {
  return "solid" in floor;
}

function recordCage({ basis }: Building, cage: Cage, log: Log): void {
  const { bar, bars: n, As } = cage;
  log.step(`${n} ${bar.name} bars`, "As = n*Ab", { As, n, Ab: bar.area }, "Geometry");
  const inset = { y: cage.inset, cover: basis.cover.column, db1: cage.tie.diameter, db: bar.diameter };
  log.step("Inset of the bars, within the ties", "y = cover + db1 + db/2", inset, "Geometry");
}

function describeStack(building: Building, plan: ColumnPlan, stack: Stack, pieces: Piece[], log: Log): ColumnDetail[] {
  const { basis, bands } = building;
  const { group, floor, roof } = stack;
  const review = new Review(log);
  log.open("Columns", group.name);
  floor.record(log);
  if (roof !== floor) {
    log.open("Columns", ROOF + group.name);
    roof.record(log);
  }
  const shapes = pieces.map(({ cage }) => shapeOfCage(cage));
  const weights = bands.map((band, at) => basis.unitWeight * shapes[at].x * shapes[at].y * bandHeight(basis, band));
  return bands.map((band, index) => {
    const [{ cage }, shape] = [pieces[index], shapes[index]];
    const member = columnMember(group.name, band);
    const joints = bandJoints(stack, band, shape, review, (level) =>
      log.open(plan.head.beamWidth > 0 ? "Beams" : "Punching", level === "roof" ? ROOF + group.name : member),
    );
    log.open("Columns", member);
    floor.reaction(shape, log);
    if (roof !== floor) roof.reaction(shape, log);
    recordCage(building, cage, log);
    checkCage(basis, cage, group.position, review);
    const designPoints = reviewColumn(building, { plan, stack, band, shape }, cage, member, review);
    const takeoff = measureColumn(basis, group.position, plan, shape, band);
    takeoff.bars = cageRuns(basis, cage, member, band);
    const fromFloors = (band.floorsAtFoot - 1) * floor.tributaryLoad + roof.tributaryLoad;
    const serviceLoad = fromFloors + sum(weights.slice(index), (weight) => weight);
    return { group, member, band, cage, serviceLoad, designPoints, joints, takeoff };
  });
}

/** Each column through its band, and the steel of its joints. */
function columnTakeoffs(columns: ColumnDetail[], share: number): { takeoff: Takeoff; times: number }[] {
  return columns.flatMap(({ group, takeoff, joints }) =>
    [{ takeoff, times: 1 }, ...joints].map((part) => ({ ...part, times: part.times * group.count * share })),
  );
}

/** From the ground up. */
function columnsByPoint(grid: Grid, columns: ColumnDetail[]): (point: GridPoint) => ColumnShape[] {
  const standsAt = ({ points, position }: ColumnGroup, [i, j]: GridPoint): boolean =>
    points ? points.some((point) => point[0] === i && point[1] === j) : position === positionAt(grid, [i, j]);
  return (point) => columns.filter(({ group }) => standsAt(group, point)).map(({ cage }) => shapeOfCage(cage));
}

function tensionWarnings(columns: ColumnDetail[]): string[] {
  const lifted = columns.filter(({ designPoints }) => designPoints.some(({ P }) => P < 0));
  const names = [...new Set(lifted.map(({ group }) => group.name))];
  if (names.length === 0) return [];
  return [
    `Some columns go into tension under their least load: ${names.join(", ")}. Their sections are checked for it, but tension laps are not.`,
  ];
}

/** With the cheapest columns, unless others are given. */
export function describeBuilding(problem: BuildingProblem, genes: Genes, given?: Arrangement): Design<BuildingDetail> {
  const { building, sizer } = problem;
  const plan = problem.planOf(genes);
  const log = new Log();
  const review = new Review(log);
  const floors = problem.floorsOf(plan, review);
  const columnPlan = floors && columnPlanOf(plan, floors);
  const arrangement: Arrangement | undefined = given ?? (columnPlan && sizer.size(columnPlan, Infinity)?.stacks);
  if (!floors || !columnPlan || !arrangement) throw new Error("A design that is not hurried is always completed.");

  const { stacks } = columnPlan;
  const columns = stacks.flatMap((stack, at) => describeStack(building, columnPlan, stack, arrangement[at], log));
  const footings = stacks.flatMap((stack, at) => {
    const [{ cage, pad }] = arrangement[at];
    return sizer.footings?.describe(stack, shapeOfCage(cage), plan, review, pad) ?? [];
  });
  const takeoff = combine([
    { takeoff: floorsTakeoff(floors, building.storeys), times: 1 },
    ...columnTakeoffs(columns, 1),
    ...footings.map((pad) => ({ takeoff: pad.takeoff, times: pad.group.count })),
  ]);
  const { floor, roof } = floors;
  const typicalFloor = combine([
    { takeoff: floor.takeoff, times: 1 },
    ...columnTakeoffs(columns, 1 / building.storeys),
  ]);
  const detail: BuildingDetail = { kind: "building", building, plan, floorBars: floor.takeoff.bars, columns, footings };
  if (roof !== floor) detail.roofBars = roof.takeoff.bars;
  const columnsAt = columnsByPoint(plan.grid, columns);
  detail.lines = floor.lines?.(columnsAt);
  if (roof !== floor) detail.roofLines = roof.lines?.((point) => columnsAt(point).slice(-1));
  if (isWaffle(floor)) detail.waffle = floor;
  const warnings = [
    ...raftWarnings(footings, plan.grid),
    ...upliftWarnings(building, stacks, columnsAt),
    ...tensionWarnings(columns),
  ];
  return { grade: plan.grade, takeoff, typicalFloor, log, warnings, detail };
}

/** The limit on the number or shape of panels that a grid breaks, if any. */
export function outOfRange(problem: BuildingProblem, genes: Genes): string | undefined {
  const log = new Log();
  problem.system.design(problem.planOf(genes), new Review(log, true));
  const ofGrid = ({ title, unit }: Check): boolean =>
    title.startsWith("range of the method") && (unit === "ratio" || unit === "count");
  return log.checks.find((check) => ofGrid(check) && !passes(check))?.title;
}
