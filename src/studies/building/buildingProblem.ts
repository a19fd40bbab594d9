/** One floor system as a problem for any optimiser. The variables are the grid, the grade and the floor's sizes. */
import { POSITIONS } from "../../mechanics/punchingSection";
import { Review } from "../../mechanics/review";
import { indicesWithin } from "../../mechanics/steps";
import { costOf } from "../../mechanics/takeoff";
import { forEachDesign } from "../../search/exact";
import { type BoundedProblem, type Genes, REJECTED, type Score } from "../../search/problem";
import { floorDepth, type FloorPlan, type FloorSizes, type FloorSystem, noSizes } from "../../systems/floor";
import { areaAt, type Grid, makeGrid } from "../../model/grid";
import type { Building } from "./building";
import { ColumnSizer } from "../../members/column/sizer";

export const SPANS_X = 0;
export const SPANS_Y = 1;
export const GRADE = 2;
const FIRST_SIZE = 3;
const MORE_THAN_ANY_CHOICE = 1000;

/** Columns that cannot be arranged at all rank below any that merely fail. */
const NO_COLUMNS: Score = { cost: Number.MAX_VALUE, violation: 1e9 };

export class BuildingProblem implements BoundedProblem {
  readonly choices: number[];
  private readonly grids: Grid[][];
  /** The values of each size, in the order of the variables. */
  private readonly values: number[][];
  /** With an entered column too narrow for the code, the floor must still stand on it, and fail. */
  private readonly widestNarrowest: number;
  /** The variables that are fixed before the floor is bounded. */
  private readonly enumerated: number;
  private readonly gridBounds = new Map<number, number>();

  constructor(
    readonly building: Building,
    readonly system: FloorSystem,
    readonly sizer = new ColumnSizer(building),
  ) {
    const { lengthX, lengthY, spansX, spansY, grades, sizes, bands } = building;
    const { catalogue } = this.sizer;
    this.grids = spansX.map((x) => spansY.map((y) => makeGrid(lengthX, lengthY, x, y)));
    this.values = system.sizeNames.map((name) => (name === "columnWidth" ? catalogue.widths : (sizes[name] ?? [])));
    this.choices = [spansX.length, spansY.length, grades.length, ...this.values.map((values) => values.length)];
    const widest = POSITIONS.flatMap((position) =>
      bands.map((_, band) => Math.max(...catalogue.widths.filter((_, size) => catalogue.allows(position, band, size)))),
    );
    this.widestNarrowest = Math.min(...widest);
    this.enumerated = FIRST_SIZE + (system.layoutChoices ?? 0);
  }

  planOf(genes: Genes): FloorPlan {
    return {
      grade: this.building.grades[genes[GRADE]],
      grid: this.gridOf(genes),
      sizes: this.sizesOf(genes, genes.length),
    };
  }

  range(genes: Genes, variable: number): readonly [number, number] {
    if (variable === SPANS_Y) return this.suitableSpansY(genes[SPANS_X]);
    if (variable < FIRST_SIZE) return [0, this.choices[variable] - 1];
    return this.sizeRange(variable - FIRST_SIZE, this.gridOf(genes), this.sizesOf(genes, variable));
  }

  evaluate(genes: Genes, cutoff: number): Score {
    const { basis, storeys } = this.building;
    const plan = this.planOf(genes);
    const review = new Review(undefined, cutoff < Infinity);
    const floor = this.system.design(plan, review);
    if (!floor) return REJECTED;
    const floors = storeys * costOf(floor.takeoff, plan.grade, basis.rates);
    const columns = this.sizer.size(plan, floor, cutoff - floors);
    if (!columns) return cutoff < Infinity ? REJECTED : NO_COLUMNS;
    return { cost: floors + columns.cost, violation: review.violation + columns.violation };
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
    const stacks = catalogue.widths.map((_, size) =>
      POSITIONS.reduce((ways, position) => ways * catalogue.countStacks(position, size), 1),
    );
    const last = this.choices.length - 1;
    // No limit depends on the grade, so the first stands for all. Columns are counted from the narrowest that is allowed.
    const range = (genes: Genes, variable: number): readonly [number, number] => {
      const [first, end] = this.range(genes, variable);
      return [first, variable === GRADE || variable === narrowest ? first : end];
    };
    let total = 0;
    const count = (genes: Genes): void => {
      const [first, end] = range(genes, last);
      total += (end - first + 1) * stacks[last === narrowest ? first : genes[narrowest]];
    };
    forEachDesign({ choices: this.choices, range }, count, last);
    return Math.min(total * this.choices[GRADE], Number.MAX_VALUE);
  }

  private leastCost(genes: Genes, fixed: number, cutoff: number): number {
    const { basis, storeys, grades } = this.building;
    const { system } = this;
    const { catalogue } = this.sizer;
    const grid = this.gridOf(genes);
    if (!system.suits(grid)) return Infinity;

    const grade = grades[genes[GRADE]];
    const low = this.sizesOf(genes, fixed);
    const high = this.sizesOf(genes, fixed);
    for (let index = fixed - FIRST_SIZE; index < this.values.length; index++) {
      const name = system.sizeNames[index];
      const values = this.values[index];
      low[name] = values[this.sizeRange(index, grid, low)[0]];
      high[name] = values[this.sizeRange(index, grid, high)[1]];
      system.derive?.(low);
      system.derive?.(high);
    }
    const narrowest = catalogue.widths.indexOf(low.columnWidth);
    let columns = 0;
    for (const position of POSITIONS) {
      if (grid.columns[position] === 0) continue;
      const live = basis.loads.live * areaAt(position, grid.x.span, grid.y.span, 0);
      const load = { dead: system.leastDeadLoad(position, grid, low), live };
      columns += grid.columns[position] * catalogue.leastCost(position, grade, load, floorDepth(high), narrowest);
    }
    if (columns === Infinity) return columns;
    return columns + storeys * system.leastCost({ grade, grid, sizes: low }, high, (cutoff - columns) / storeys);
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

  private gridOf(genes: Genes): Grid {
    return this.grids[genes[SPANS_X]][genes[SPANS_Y]];
  }

  private sizesOf(genes: Genes, fixed: number): FloorSizes {
    const sizes = noSizes();
    for (let index = 0; index < fixed - FIRST_SIZE; index++) {
      sizes[this.system.sizeNames[index]] = this.values[index][genes[FIRST_SIZE + index]];
    }
    this.system.derive?.(sizes);
    return sizes;
  }

  private sizeRange(index: number, grid: Grid, sizes: FloorSizes): [number, number] {
    const name = this.system.sizeNames[index];
    const { least, most } = this.system.limits(name, grid, sizes);
    if (name !== "columnWidth") return indicesWithin(this.values[index], least, most);
    return indicesWithin(
      this.values[index],
      Math.min(least, this.widestNarrowest),
      Math.min(most, this.widestNarrowest),
    );
  }

  /** The grids whose panels suit the method or, where none does, the one with the squarest panels. */
  private suitableSpansY(x: number): [number, number] {
    const row = this.grids[x];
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
