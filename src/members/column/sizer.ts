/** The cheapest columns under a given floor. */
import type { Cage } from "../../codes/designCode";
import { Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import { costOf } from "../../mechanics/takeoff";
import { columnGradeOf, type ColumnKind, headDepth } from "../../model/columns";
import { Chain } from "../../search/chain";
import { Footings } from "../pad/footings";
import { ColumnBounds, type StackBound } from "./bound";
import { ColumnCatalogue } from "./catalogue";
import { carries, demandsOn, violationOf } from "./column";
import { type Level, levelsIn } from "./joints";
import { loadsOf } from "./loads";
import { measureColumn } from "./measure";
import type { ColumnPlan, Stack, Tower } from "./support";

interface Priced {
  cost: number;
  violation: number;
}

/** One column through one band, with its joints and any pad under it. */
export interface ColumnChoice extends Priced {
  cage: Cage;
}

export interface SizedColumns extends Priced {
  /** By group, and then from the ground up. */
  stacks: ColumnChoice[][];
}

/** The sizes of one group's bands. */
class StackSizing {
  readonly chain: Chain;
  private readonly choices: (ColumnChoice | undefined)[] = [];
  /** By size. */
  private readonly joints: Record<Level, (Priced | undefined)[]> = { floor: [], roof: [] };

  constructor(
    private readonly sizer: ColumnSizer,
    private readonly plan: ColumnPlan,
    readonly stack: Stack,
    private readonly hurried: boolean,
  ) {
    const { widths, tower } = sizer.catalogue;
    const bound = sizer.boundOf(plan, stack);
    const loads = loadsOf(stack);
    this.chain = new Chain(tower.bands.length, widths.length, {
      cost: (band, size) => {
        const choice = this.choose(band, size);
        this.choices[band * widths.length + size] = choice;
        if (!choice) return Infinity;
        return choice.violation > 0 ? choice.cost + sizer.penalty * (1 + choice.violation) : choice.cost;
      },
      leastCostFrom: (band, size) => bound.ofBand(band, size, loads),
    });
  }

  chosen(narrowest: number, exactly: boolean): ColumnChoice[] {
    const widths = this.sizer.catalogue.widths.length;
    const sizes = this.chain.sizesFor(narrowest, exactly);
    return sizes.map((size, band) => this.choices[band * widths + size] as ColumnChoice);
  }

  private joint(level: Level, size: number): Priced {
    const { shapes, tower } = this.sizer.catalogue;
    const review = new Review(undefined, this.hurried);
    const steel = this.stack[level].joint?.(shapes[size], review);
    return { cost: steel ? costOf(steel.takeoff, this.plan.grade, tower.basis.rates) : 0, violation: review.violation };
  }

  private choose(bandIndex: number, size: number): ColumnChoice | undefined {
    const { plan, stack, hurried } = this;
    const { catalogue, footings } = this.sizer;
    const { tower } = catalogue;
    const { basis } = tower;

    const { grade } = plan;
    const options = catalogue.offerTo(stack.group).options(bandIndex, size);
    if (options.length === 0) return undefined;
    const [band, shape] = [tower.bands[bandIndex], catalogue.shapes[size]];
    let [cost, violation] = [0, 0];
    for (const [level, times] of levelsIn(stack, band)) {
      const joint = (this.joints[level][size] ??= this.joint(level, size));
      cost += times * joint.cost;
      violation += joint.violation;
      if (hurried && violation > 0) return undefined;
    }

    const demands = demandsOn(tower, { plan, stack, band, shape });
    const passing = options.find((option) => option.violation === 0 && carries(basis.code, option.cage, demands));
    if (hurried && !passing) return undefined;
    const option = passing ?? options[options.length - 1];
    if (!passing) violation += option.violation + violationOf(basis.code, option.cage, demands, new Review());
    const pad = bandIndex === 0 ? footings?.design(stack, shape, plan) : undefined;
    if (hurried && pad && pad.violation > 0) return undefined;
    const shell = costOf(measureColumn(basis, stack.group.position, plan, shape, band), grade, basis.rates);
    return {
      cage: option.cage,
      cost: cost + shell + option.cost + (pad?.cost ?? 0),
      violation: violation + (pad?.violation ?? 0),
    };
  }
}

/** Dearer than any feasible stack, so that a failing column is chosen only where none passes. */
function penaltyOf({ tower: { basis, grades, columnGrades = grades, storeys }, widths }: ColumnCatalogue): number {
  const { rates, storeyHeight, bars } = basis;
  const widest = widths[widths.length - 1];
  const dearestConcrete = Math.max(...columnGrades.map((grade) => rates.concrete(grade)));
  const dearestSteel = Math.max(...bars.column.map((bar) => rates.bar(bar, false) / bar.area));
  const perMm = widest * widest * (dearestConcrete + dearestSteel) + 4 * widest * rates.formwork.column;
  // A pad is dearer than its column, but by nothing like this margin.
  const pads = basis.ground ? widest * widest * rates.excavation + widest * rates.formwork.footing : 0;
  return 1e6 * ((perMm + pads) * storeyHeight * storeys || 1);
}

export class ColumnSizer {
  readonly catalogue: ColumnCatalogue;
  /** Absent where footings are left out. A pad's cost counts with the lowest band of its column. */
  readonly footings: Footings | undefined;
  readonly bounds: ColumnBounds;
  readonly penalty: number;

  private readonly thicker = new Map<number, ColumnSizer>();

  constructor(
    tower: Tower,
    private readonly thickness = tower.oblong?.thickness,
  ) {
    const { ground } = tower.basis;
    this.catalogue = new ColumnCatalogue(tower, thickness);
    this.footings = ground && new Footings(tower, ground);
    this.bounds = new ColumnBounds(this.catalogue, this.footings);
    this.penalty = penaltyOf(this.catalogue);
  }

  /** The sizer of columns of this kind. It has the same widths. */
  of(kind: Pick<ColumnKind, "thickness"> | undefined): ColumnSizer {
    const thickness = kind?.thickness;
    if (thickness === undefined || thickness === this.thickness) return this;
    let sizer = this.thicker.get(thickness);
    if (!sizer) this.thicker.set(thickness, (sizer = new ColumnSizer(this.catalogue.tower, thickness)));
    return sizer;
  }

  boundOf(plan: ColumnPlan, { group }: Stack): StackBound {
    const grades = { floor: plan.grade, column: columnGradeOf(plan) };
    return this.of(plan.columns).bounds.of(group, grades, headDepth(plan.head));
  }

  /** No columns of the group cost less, together. */
  leastCost(plan: ColumnPlan, stack: Stack): number {
    const narrowest = this.catalogue.widths.indexOf(plan.narrowest);
    return stack.group.count * this.boundOf(plan, stack).ofStack(narrowest, loadsOf(stack));
  }

  /**
   * The cheapest columns of which the narrowest is the plan's. With a finite budget, gives up as soon as they must
   * fail or cost more. With none, columns that cannot pass come back as near to passing as they can be.
   */
  size(plan: ColumnPlan, budget: number): SizedColumns | undefined {
    const hurried = budget < Infinity;
    const narrowest = this.catalogue.widths.indexOf(plan.narrowest);
    const bounds = plan.stacks.map((stack) => (hurried ? this.leastCost(plan, stack) : 0));
    let least = sum(bounds, (bound) => bound);
    const sizings: StackSizing[] = [];
    for (const [index, stack] of plan.stacks.entries()) {
      if (least > budget) return undefined;
      const sizing = new StackSizing(this.of(plan.columns), plan, stack, hurried);
      least += stack.group.count * sizing.chain.fromSize(narrowest) - bounds[index];
      sizings.push(sizing);
    }
    if (least > budget) return undefined;

    // One group must have the narrowest column: the one that loses least by it.
    const losses = sizings.map(
      ({ stack, chain }) => stack.group.count * (chain.withSize(narrowest) - chain.fromSize(narrowest)),
    );
    const leastLoss = Math.min(...losses);
    if (!(least + leastLoss <= Math.min(budget, Number.MAX_VALUE))) return undefined;
    const narrow = losses.lastIndexOf(leastLoss);
    const stacks = sizings.map((sizing, index) => sizing.chosen(narrowest, index === narrow));
    return {
      stacks,
      cost: sum([...stacks.entries()], ([index, own]) => plan.stacks[index].group.count * sum(own, ({ cost }) => cost)),
      violation: sum(stacks.flat(), ({ violation }) => violation),
    };
  }
}
