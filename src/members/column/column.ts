/** One column through one band of storeys: its load cases, and their checks. */
import type { Cage, ColumnActions, DesignCode } from "../../codes/designCode";
import { FULL } from "../../mechanics/check";
import type { Actions } from "../../mechanics/interaction";
import { type Log, Review } from "../../mechanics/review";
import { type Band, columnGradeOf, type ColumnShape, restraintDepth, shapeOf } from "../../model/columns";
import { axialLoad, factoredAxial, heightOf, leastFactoredAxial } from "./loads";
import type { ColumnPlan, FloorLoad, Levels, Stack, Tower } from "./support";
import { gradeThroughFloor, isConfined } from "./throughFloor";

export interface ColumnSite {
  plan: ColumnPlan;
  stack: Stack;
  band: Band;
  shape: ColumnShape;
}

/**
 * A band's lowest storey has most load and its highest most moment. The columns above are not known here, so each
 * case takes the worse end of their range: as large as this one for weight, the smallest of all for stiffness.
 */
interface LoadCase {
  label: string;
  storey: number;
  /** The level whose moment it takes, and the column that shares that joint. */
  level: keyof Levels<unknown>;
  other: "alike" | "smallest" | "none";
  /** The least load that can go with that moment. */
  light: boolean;
}

function casesOf({ basis, storeys }: Tower, { stack, band }: ColumnSite): LoadCase[] {
  const { fromStorey, toStorey } = band;
  const top = toStorey === storeys;
  const inside = (label: string, storey: number, light = false): LoadCase => ({
    label,
    storey,
    level: "floor",
    other: "alike",
    light,
  });
  const highest = (label: string, light: boolean): LoadCase => ({
    label,
    storey: toStorey,
    level: top ? "roof" : "floor",
    other: top ? "none" : "smallest",
    light,
  });
  const cases = band.storeys > 1 ? [inside("lowest storey", fromStorey)] : [];
  cases.push(highest("highest storey", false), highest("highest storey, least load", true));
  // A ground storey of another height leaves this one more than half of their joint's moment.
  if (fromStorey === 1 && toStorey > 2 && basis.groundHeight !== basis.storeyHeight)
    cases.push(inside("second storey", 2));
  if (top && storeys > 1 && stack.roof !== stack.floor)
    cases.push(inside("foot of the top storey, least load", storeys, true));
  return cases;
}

function loadIn(tower: Tower, { stack, shape }: ColumnSite, { storey, light }: LoadCase, log?: Log): FloorLoad {
  const { group } = stack;
  const [floor, roof] = [stack.floor.reaction(shape), stack.roof.reaction(shape)];
  if (!light) return axialLoad(tower, { group, floor: floor.most, roof: roof.most }, storey, shape, log);
  const load = axialLoad(tower, { group, floor: floor.least, roof: roof.least }, storey, undefined, log);
  if (storey === tower.storeys || !tower.basis.code.column.unloadsFloorsAbove) return load;
  const Pl = floor.least.live;
  log?.step("With live load on one floor alone", "PL = Pl", { PL: Pl, Pl }, `${tower.basis.code.name}, loads`);
  return { dead: load.dead, live: Pl };
}

function actionsIn(tower: Tower, site: ColumnSite, loadCase: LoadCase, log?: Log): ColumnActions {
  const { basis } = tower;
  const { plan, stack, shape } = site;
  const { storey, other } = loadCase;
  const load = loadIn(tower, site, loadCase, log);
  const isLifted = loadCase.light && load.live <= 0 && stack.floor.load.live > 0;
  const Pu = (isLifted ? leastFactoredAxial : factoredAxial)(basis, load, log);

  const H = heightOf(basis, storey);
  const otherHeight = storey === 2 ? Math.max(basis.groundHeight, basis.storeyHeight) : basis.storeyHeight;
  const otherShape = other === "alike" ? shape : shapeOf(plan.narrowest, plan.columns);
  const support = stack[loadCase.level];
  const sharing = other === "none" ? undefined : { shape: otherShape, height: otherHeight };
  const moments = support.moments({ shape, height: H }, sharing, log);

  const h = restraintDepth(plan.head);
  const Ho = Math.max(0, H - h);
  log?.step("Clear height below the floor", Ho > 0 ? "Ho = H - h" : "Ho = max(0, H - h)", { Ho, H, h }, "Geometry");
  const { code } = basis;
  return {
    position: stack.group.position,
    Pu,
    // Where dead load alone governs, all of it is sustained.
    sustained: Pu > 0 && Pu > code.factored(load.dead, 0) ? Math.max(0, code.deadFactor * load.dead) / Pu : 1,
    Mx: moments.x,
    My: moments.y,
    biaxial: support.biaxial,
    clearHeight: Ho,
    restraintDepth: h,
  };
}

/** What a column must carry. */
export interface Demands {
  /** The heaviest first. */
  cases: ColumnActions[];
  grade: number;
  /** Where it meets the floors. */
  throughFloor: number;
}

function throughFloorOf({ plan, stack }: ColumnSite, log?: Log): number {
  const grades = { floor: plan.grade, column: columnGradeOf(plan) };
  return gradeThroughFloor(grades, isConfined(stack.group, plan.head), log);
}

/** The floor holds that short length of column, so it does not buckle. */
function withinFloor(actions: ColumnActions): ColumnActions {
  return { ...actions, clearHeight: 0 };
}

export function demandsOn(tower: Tower, site: ColumnSite): Demands {
  const cases = casesOf(tower, site).map((loadCase) => actionsIn(tower, site, loadCase));
  return { cases, grade: columnGradeOf(site.plan), throughFloor: throughFloorOf(site) };
}

/** By how much a cage fails its cases. */
export function violationOf({ column }: DesignCode, cage: Cage, demands: Demands, review: Review): number {
  const { cases, grade, throughFloor } = demands;
  if (throughFloor < grade)
    for (const actions of cases) if (!review.abandoned) column.check(cage, withinFloor(actions), throughFloor, review);
  for (const actions of cases) if (!review.abandoned) column.check(cage, actions, grade, review);
  return review.violation;
}

export function carries(code: DesignCode, cage: Cage, demands: Demands): boolean {
  if (code.column.axialCapacity(cage, demands.throughFloor) * FULL < demands.cases[0].Pu) return false;
  return violationOf(code, cage, demands, new Review(undefined, true)) === 0;
}

/** Records every case of a chosen column, and returns their design points. */
export function reviewColumn(tower: Tower, site: ColumnSite, cage: Cage, member: string, review: Review): Actions[] {
  const { column } = tower.basis.code;
  const { log } = review;
  const [grade, throughFloor] = [columnGradeOf(site.plan), throughFloorOf(site, log)];
  return casesOf(tower, site).map((loadCase) => {
    log?.open("Columns", `${member} (${loadCase.label})`);
    const actions = actionsIn(tower, site, loadCase, log);
    const point = column.check(cage, actions, grade, review);
    if (throughFloor < grade) {
      log?.open("Columns", `${member} (${loadCase.label}, through weaker floor concrete)`);
      column.check(cage, withinFloor(actions), throughFloor, review);
    }
    return point;
  });
}
