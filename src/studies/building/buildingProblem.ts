/** One floor system as a problem for any optimiser. The variables are the grid, the grade, the floor's sizes and any grade of the columns. */
import { withGroupsByLoad } from "../../analysis/frame/groups";
import { FULL } from "../../mechanics/check";
import { Review } from "../../mechanics/review";
import { indicesWithin, multiples, roundUp } from "../../mechanics/steps";
import { ColumnSizer } from "../../members/column/sizer";
import type { FloorLoad, Levels } from "../../members/column/support";
import { withoutNoise } from "../../mechanics/units";
import type { ColumnGroup, ColumnKind } from "../../model/columns";
import { type Grid, gridOf, makeAxis } from "../../model/grid";
import { floorDepth, type FloorPlan, type FloorSizes, type SizeName, type SizesByName } from "../../model/sizes";
import { forEachDesign } from "../../search/exact";
import { type BoundedProblem, type Genes, REJECTED, type Score } from "../../search/problem";
import type { FloorSystem, Limits } from "../../systems/floor";
import type { Building } from "./building";
import { checkFire, leastForFire } from "./fire";
import { columnPlanOf, type DesignedFloors, designFloors, leastFloorsCost, onOtherColumns } from "./floors";

export const SPANS_X = 0;
export const SPANS_Y = 1;
export const GRADE = 2;
const FIRST_SIZE = 3;
/** The frame method analyses every span. These give its work, in floors by coefficients. */
const LEAST_FRAME_WORK = 10;
const PANELS_A_UNIT = 3;
const MORE_THAN_ANY_CHOICE = 1000;

/** Columns that cannot be arranged at all rank below any that merely fail. */
const NO_COLUMNS: Score = { cost: Number.MAX_VALUE, violation: 1e9 };

export function gridAt({ x, y, method }: Pick<Building, "x" | "y" | "method">, optionX: number, optionY: number): Grid {
  const grid = gridOf(
    makeAxis("X", x.options[optionX], x.length, x.cantilevers),
    makeAxis("Y", y.options[optionY], y.length, y.cantilevers),
  );
  return method === "frame" ? withGroupsByLoad(grid) : grid;
}

/** Floors as they were last designed in a search. They are absent where the design was given up. */
interface LastFloors {
  key: string;
  budget: number;
  floors: DesignedFloors | undefined;
}

export class BuildingProblem implements BoundedProblem {
  readonly choices: number[];
  readonly work: number;
  /** The floor and the roof have the same sizes and limits. */
  readonly system: FloorSystem;
  private readonly grids: (Grid | undefined)[] = [];
  /** The values of each size, in the order of the variables. */
  private readonly values: number[][];
  /** The variables that are fixed before the floor is bounded. */
  private readonly enumerated: number;
  /** The variable of the columns' grade, where they have one. Those before it settle the floors. */
  private readonly columnGrade: number;
  private lastFloors: LastFloors | undefined;
  private readonly gridBounds = new Map<number, number>();
  private readonly widestNarrowest = new Map<Grid, number>();

  constructor(
    readonly building: Building,
    readonly systems: Levels<FloorSystem>,
    readonly sizer = new ColumnSizer(building),
  ) {
    const { x, y, grades, columnGrades, sizes } = building;
    const { widths } = sizer.catalogue;
    this.system = systems.floor;
    const panels = x.options[x.options.length - 1].length * y.options[y.options.length - 1].length;
    this.work = building.method === "frame" ? Math.max(LEAST_FRAME_WORK, Math.ceil(panels / PANELS_A_UNIT)) : 1;
    this.values = this.system.sizeNames.map((name) => (name === "columnWidth" ? widths : (sizes[name] ?? [])));
    this.choices = [x.options, y.options, grades, ...this.values].map(({ length }) => length);
    this.columnGrade = this.choices.length;
    if (columnGrades) this.choices.push(columnGrades.length);
    this.enumerated = FIRST_SIZE + (this.system.layoutChoices ?? 0);
  }

  planOf(genes: Genes): FloorPlan {
    const { grades, columnGrades } = this.building;
    const [grade, grid, sizes] = [grades[genes[GRADE]], this.gridOf(genes), this.sizesOf(genes, this.columnGrade)];
    const columns = this.kindOf(columnGrades?.[genes[this.columnGrade]] ?? grade, grid, sizes);
    return { grade, grid, sizes, columns };
  }

  range(genes: Genes, variable: number): readonly [number, number] {
    if (variable === SPANS_Y) return this.suitableSpansY(genes[SPANS_X]);
    if (variable < FIRST_SIZE) return [0, this.choices[variable] - 1];
    const { grades, columnGrades = [] } = this.building;
    if (variable === this.columnGrade) return indicesWithin(columnGrades, grades[genes[GRADE]], Infinity);
    return this.sizeRange(variable - FIRST_SIZE, this.gridOf(genes), this.sizesOf(genes, variable));
  }

  floorsOf(plan: FloorPlan, review: Review, budget?: number): DesignedFloors | undefined {
    const { storeys, basis, fire } = this.building;
    if (fire) checkFire(fire, plan, review);
    if (review.abandoned) return undefined;
    return designFloors(this.systems, { storeys, rates: basis.rates }, plan, review, budget);
  }

  evaluate(genes: Genes, cutoff: number): Score {
    const plan = this.planOf(genes);
    const review = new Review(undefined, cutoff < Infinity);
    const leastColumns = (): number => this.leastColumnsCost(plan, plan.sizes, this.columnGradesOver(plan.grade));
    const budget = cutoff < Number.MAX_VALUE ? cutoff - leastColumns() : Infinity;
    const floors =
      this.building.columnGrades && cutoff < Infinity
        ? this.sharedFloors(genes, plan, budget)
        : this.floorsOf(plan, review, budget);
    if (!floors) return REJECTED;
    const columns = this.sizer.size(columnPlanOf(plan, floors), cutoff - floors.cost);
    if (!columns) return cutoff < Infinity ? REJECTED : NO_COLUMNS;
    return { cost: floors.cost + columns.cost, violation: review.violation + columns.violation };
  }

  bound(genes: Genes, fixed: number, cutoff = Infinity): number {
    if (fixed > this.enumerated) return this.leastCost(genes, fixed, cutoff);
    // The alternatives ask for these again and again.
    let key = 0;
    for (let variable = 0; variable < fixed; variable++) key = key * MORE_THAN_ANY_CHOICE + genes[variable] + 1;
    let least = this.gridBounds.get(key);
    if (least === undefined) {
      least = fixed < this.enumerated ? this.leastOfChildren(genes, fixed) : this.leastCost(genes, fixed, Infinity);
      this.gridBounds.set(key, least);
    }
    return least;
  }

  /** Grids, grades, floor sizes and the widths of all columns. Bars follow from those. */
  combinations(): number {
    const { catalogue } = this.sizer;
    const narrowest = FIRST_SIZE + this.system.sizeNames.indexOf("columnWidth");
    const last = this.columnGrade - 1;
    // No limit of size depends on the grade, so the first stands for all. Columns are counted from the narrowest that is allowed.
    const range = (genes: Genes, variable: number): readonly [number, number] => {
      const [first, end] = this.range(genes, variable);
      return [first, variable === GRADE || variable === narrowest ? first : end];
    };
    let total = 0;
    const count = (genes: Genes): void => {
      const [first, end] = range(genes, last);
      const size = last === narrowest ? first : genes[narrowest];
      let ways = end - first + 1;
      for (const group of this.gridOf(genes).groups) ways *= catalogue.offerTo(group).countStacks(size);
      total += ways;
    };
    forEachDesign({ choices: this.choices, range }, count, last);
    const pairs = this.building.grades.flatMap((grade) => this.columnGradesOver(grade)).length;
    return Math.min(total * pairs, Number.MAX_VALUE);
  }

  /** Feasible floors within the budget. One design of them serves every grade of column. */
  private sharedFloors(genes: Genes, plan: FloorPlan, budget: number): DesignedFloors | undefined {
    const key = genes.slice(0, this.columnGrade).join();
    const last = this.lastFloors;
    if (last?.key === key && (last.floors || budget <= last.budget))
      return last.floors && onOtherColumns(last.floors, plan);
    const review = new Review(undefined, true);
    const designed = this.floorsOf(plan, review, budget);
    const floors = review.violation > 0 ? undefined : designed;
    this.lastFloors = { key, budget, floors };
    return floors;
  }

  private columnGradesOver(grade: number): number[] {
    return this.building.columnGrades?.filter((own) => own >= grade) ?? [grade];
  }

  private limits(name: SizeName, grid: Grid, sizes: FloorSizes): Limits {
    const limits = this.system.limits(name, grid, sizes);
    const forFire = Math.min(leastForFire(this.building.fire, name), limits.most);
    return forFire > limits.least ? { least: forFire, most: limits.most } : limits;
  }

  /** Of oblong columns: what was asked, or the least that the rules allow. It does not fall as the sizes rise. */
  private thicknessOf(grid: Grid, sizes: FloorSizes): number | undefined {
    const { oblong } = this.building;
    if (!oblong) return undefined;
    const { least } = this.limits("columnWidth", grid, sizes);
    return least <= oblong.thickness * FULL ? oblong.thickness : withoutNoise(roundUp(least, oblong.step));
  }

  private kindOf(grade: number, grid: Grid, sizes: FloorSizes): ColumnKind | undefined {
    const { oblong, columnGrades } = this.building;
    if (!oblong && !columnGrades) return undefined;
    return { grade, thickness: this.thicknessOf(grid, sizes), longSide: oblong?.longSide ?? "X" };
  }

  /** One for each thickness that a range of floors may ask for. */
  private sizersFor({ grid, columns }: FloorPlan, high: FloorSizes): ColumnSizer[] {
    const [least, step] = [columns?.thickness, this.building.oblong?.step];
    if (least === undefined || step === undefined) return [this.sizer];
    const thicker = multiples(least, this.thicknessOf(grid, high) ?? least, step).filter((own) => own > least);
    return [least, ...thicker].map((thickness) => this.sizer.of({ thickness }));
  }

  private leastCost(genes: Genes, fixed: number, cutoff: number): number {
    const { storeys, grades, columnGrades = [] } = this.building;
    const { system } = this;
    const grid = this.gridOf(genes);
    if (!system.suits(grid)) return Infinity;
    const settled = Math.min(fixed, this.columnGrade);
    const low = this.sizesOf(genes, settled);
    const high = this.sizesOf(genes, settled);
    for (let index = fixed - FIRST_SIZE; index < this.values.length; index++) {
      const name = system.sizeNames[index];
      const values = this.values[index];
      (low as SizesByName)[name] = values[this.sizeRange(index, grid, low)[0]];
      (high as SizesByName)[name] = values[this.sizeRange(index, grid, high)[1]];
      system.derive?.(low);
      system.derive?.(high);
    }
    const grade = grades[genes[GRADE]];
    const plan = { grade, grid, sizes: low, columns: this.kindOf(grade, grid, low) };
    const ownGrades = fixed > settled ? [columnGrades[genes[settled]]] : this.columnGradesOver(grade);
    const columns = this.leastColumnsCost(plan, high, ownGrades);
    if (columns === Infinity) return columns;
    return columns + leastFloorsCost(this.systems, storeys, plan, high, cutoff - columns);
  }

  /** Under the lightest floors of a range, by axial load alone. */
  private leastColumnsCost(plan: FloorPlan, high: FloorSizes, columnGrades: number[]): number {
    const { grade, grid, sizes: low } = plan;
    const { systems, sizer } = this;
    const { basis, roof: roofBasis = basis } = this.building;
    const narrowest = sizer.catalogue.widths.indexOf(low.columnWidth);
    const depth = floorDepth(high);
    const load = (system: FloorSystem, live: number, group: ColumnGroup): FloorLoad => {
      const { area, continuity } = group.heaviest ?? { area: group.area, continuity: 1 };
      return { dead: continuity * system.leastDeadLoad(group, grid, low), live: continuity * live * area };
    };
    const loads = grid.groups.map((group) => {
      const floor = load(systems.floor, basis.loads.live, group);
      const roof = systems.roof === systems.floor ? floor : load(systems.roof, roofBasis.loads.live, group);
      return { group, floor, roof };
    });
    let least = Infinity;
    for (const { bounds } of this.sizersFor(plan, high)) {
      for (const column of columnGrades) {
        const grades = { floor: grade, column };
        let cost = 0;
        for (let at = 0; at < loads.length && cost < least; at++) {
          const { group } = loads[at];
          cost += group.count * bounds.of(group, grades, depth).ofStack(narrowest, loads[at]);
        }
        least = Math.min(least, cost);
      }
    }
    return least;
  }

  private leastOfChildren(genes: Genes, variable: number): number {
    const child = [...genes];
    const [first, last] = this.range(genes, variable);
    let least = Infinity;
    for (child[variable] = first; child[variable] <= last; child[variable]++) {
      least = Math.min(least, this.bound(child, variable + 1));
    }
    return least;
  }

  private gridOf([x, y]: Genes): Grid {
    return (this.grids[x * this.choices[SPANS_Y] + y] ??= gridAt(this.building, x, y));
  }

  private sizesOf(genes: Genes, fixed: number): FloorSizes {
    const sizes = this.system.blank();
    for (let index = 0; index < fixed - FIRST_SIZE; index++) {
      (sizes as SizesByName)[this.system.sizeNames[index]] = this.values[index][genes[FIRST_SIZE + index]];
    }
    this.system.derive?.(sizes);
    return sizes;
  }

  private sizeRange(index: number, grid: Grid, sizes: FloorSizes): [number, number] {
    const name = this.system.sizeNames[index];
    const { least: byRule, most } = this.limits(name, grid, sizes);
    // No column is shorter than it is thick.
    const least = name === "columnWidth" ? (this.thicknessOf(grid, sizes) ?? byRule) : byRule;
    const widest = name === "columnWidth" ? this.widestNarrowestOn(grid) : Infinity;
    return indicesWithin(this.values[index], Math.min(least, widest), Math.min(most, widest));
  }

  /** With an entered column too narrow for the code, the floor must still stand on it, and fail. */
  private widestNarrowestOn(grid: Grid): number {
    const { catalogue } = this.sizer;
    if (!catalogue.hasEntries) return Infinity;
    let widest = this.widestNarrowest.get(grid);
    if (widest === undefined) {
      widest = Math.min(...grid.groups.map((group) => catalogue.offerTo(group).widestThroughout()));
      this.widestNarrowest.set(grid, widest);
    }
    return widest;
  }

  /** The grids whose panels suit the method or, where none does, the one with the squarest panels. */
  private suitableSpansY(x: number): [number, number] {
    const row = this.building.y.options.map((_, y) => this.gridOf([x, y]));
    const first = row.findIndex((grid) => this.system.suits(grid));
    if (first < 0) {
      const aspects = row.map(({ long, short }) => long / short);
      const squarest = aspects.indexOf(Math.min(...aspects));
      return [squarest, squarest];
    }
    let last = first;
    while (last + 1 < row.length && this.system.suits(row[last + 1])) last++;
    return [first, last];
  }
}
