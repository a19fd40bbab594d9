/** The cheapest columns under a given floor. */
import type { Cage } from "../../codes/designCode";
import { FULL } from "../../mechanics/check";
import { type Position, POSITIONS } from "../../mechanics/punchingSection";
import { Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import { costOf } from "../../mechanics/takeoff";
import { Chain } from "../../search/chain";
import { columnActions, measureColumn } from "./column";
import { type Floor, floorDepth, type FloorPlan } from "../../systems/floor";
import type { Building } from "../../studies/building/building";
import { ColumnCatalogue } from "./catalogue";

/** One column through one band, with any pad under it. */
export interface ColumnChoice {
  cage: Cage;
  cost: number;
  violation: number;
}

export interface SizedColumns {
  cost: number;
  violation: number;
  /** By position, from the ground up. Positions that the grid lacks are left out. */
  stacks: Map<Position, ColumnChoice[]>;
}

interface Stack {
  position: Position;
  count: number;
  chain: Chain;
  choices: (ColumnChoice | undefined)[];
}

export class ColumnSizer {
  readonly catalogue: ColumnCatalogue;
  /** Dearer than any feasible stack, so that a failing column is chosen only where none passes. */
  private readonly penalty: number;

  constructor(private readonly building: Building) {
    this.catalogue = new ColumnCatalogue(building);
    const { rates, storeyHeight, bars } = building.basis;
    const widest = this.catalogue.widths[this.catalogue.widths.length - 1];
    const dearestConcrete = Math.max(...building.grades.map((grade) => rates.concrete(grade)));
    const dearestSteel = Math.max(...bars.column.map((bar) => rates.bar(bar, false) / bar.area));
    const perMm = widest * widest * (dearestConcrete + dearestSteel) + 4 * widest * rates.formwork.column;
    // A pad is dearer than its column, but by nothing like this margin.
    const pads = building.basis.ground ? widest * widest * rates.excavation + widest * rates.formwork.footing : 0;
    this.penalty = 1e6 * ((perMm + pads) * storeyHeight * building.storeys || 1);
  }

  /**
   * The cheapest columns of which the narrowest is the floor's `columnWidth`. With a finite budget, gives up as soon
   * as they must fail or cost more. With none, columns that cannot pass come back as near to passing as they can be.
   */
  size(plan: FloorPlan, floor: Floor, budget: number): SizedColumns | undefined {
    const { grade, grid, sizes } = plan;
    const hurried = budget < Infinity;
    const narrowest = this.catalogue.widths.indexOf(sizes.columnWidth);
    const positions = POSITIONS.filter((position) => grid.columns[position] > 0);
    const bounds = positions.map((position) => {
      const load = floor.supports[position];
      return hurried
        ? grid.columns[position] * this.catalogue.leastCost(position, grade, load, floorDepth(sizes), narrowest)
        : 0;
    });

    let least = sum(bounds, (bound) => bound);
    const stacks: Stack[] = [];
    for (const [index, position] of positions.entries()) {
      if (least > budget) return undefined;
      const stack = this.stackAt(plan, floor, position, hurried);
      least += stack.count * stack.chain.fromSize(narrowest) - bounds[index];
      stacks.push(stack);
    }
    if (least > budget) return undefined;

    // One position must have the narrowest column: the one that loses least by it.
    const losses = stacks.map(({ count, chain }) => count * (chain.withSize(narrowest) - chain.fromSize(narrowest)));
    const leastLoss = Math.min(...losses);
    if (!(least + leastLoss <= Math.min(budget, Number.MAX_VALUE))) return undefined;
    return this.collect(stacks, narrowest, losses.lastIndexOf(leastLoss));
  }

  private collect(stacks: Stack[], narrowest: number, narrowStack: number): SizedColumns {
    const sized: SizedColumns = { cost: 0, violation: 0, stacks: new Map() };
    const widths = this.catalogue.widths.length;
    stacks.forEach(({ position, count, chain, choices }, index) => {
      const chosen = chain
        .sizesFor(narrowest, index === narrowStack)
        .map((size, band) => choices[band * widths + size] as ColumnChoice);
      sized.cost += count * sum(chosen, ({ cost }) => cost);
      sized.violation += sum(chosen, ({ violation }) => violation);
      sized.stacks.set(position, chosen);
    });
    return sized;
  }

  private stackAt(plan: FloorPlan, floor: Floor, position: Position, hurried: boolean): Stack {
    const { catalogue, building } = this;
    const widths = catalogue.widths.length;
    const choices = new Array<ColumnChoice | undefined>(building.bands.length * widths);
    const chain = new Chain(building.bands.length, widths, {
      cost: (band, size) => {
        const choice = this.choose(plan, floor, position, band, size, hurried);
        choices[band * widths + size] = choice;
        if (!choice) return Infinity;
        return choice.violation > 0 ? choice.cost + this.penalty * (1 + choice.violation) : choice.cost;
      },
      leastCostFrom: (band, size) =>
        catalogue.leastBandCost(position, band, size, plan.grade, floorDepth(plan.sizes), floor.supports[position]),
    });
    return { position, count: plan.grid.columns[position], chain, choices };
  }

  private choose(
    plan: FloorPlan,
    floor: Floor,
    position: Position,
    bandIndex: number,
    size: number,
    hurried: boolean,
  ): ColumnChoice | undefined {
    const { basis, bands } = this.building;
    const { column } = basis.code;
    const { grade, sizes } = plan;
    const options = this.catalogue.options(position, bandIndex, size);
    if (options.length === 0) return undefined;
    const width = this.catalogue.widths[size];
    const joint = new Review();
    floor.checkJoint?.(position, width, joint);
    if (hurried && joint.violation > 0) return undefined;

    const band = bands[bandIndex];
    const cases = columnActions(basis, { support: floor.supports[position], sizes, band, width });
    const violationOf = (cage: Cage, review: Review): number => {
      for (const actions of cases) if (!review.abandoned) column.check(cage, actions, grade, review);
      return review.violation;
    };
    const passing = options.find(
      ({ cage, violation }) =>
        violation === 0 &&
        column.axialCapacity(cage, grade) * FULL >= cases[0].Pu &&
        violationOf(cage, new Review(undefined, true)) === 0,
    );
    if (hurried && !passing) return undefined;

    const option = passing ?? options[options.length - 1];
    const shell = band.storeys * costOf(measureColumn(basis, position, sizes, width), grade, basis.rates);
    const violation = joint.violation + (passing ? 0 : option.violation + violationOf(option.cage, new Review()));
    const pad = bandIndex === 0 ? this.catalogue.footings?.design(floor.supports[position], width, grade) : undefined;
    if (hurried && pad && pad.violation > 0) return undefined;
    return {
      cage: option.cage,
      cost: shell + option.cost + (pad?.cost ?? 0),
      violation: violation + (pad?.violation ?? 0),
    };
  }
}
