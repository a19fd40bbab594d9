/** Under a given floor, the arrangements of columns and pads that no other beats on both cost and carbon. */
import type { Cage } from "../../codes/designCode";
import { FULL } from "../../mechanics/check";
import { type Position, POSITIONS } from "../../mechanics/punchingSection";
import { Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import { costOf, costOfBars, type Takeoff } from "../../mechanics/takeoff";
import { ParetoChain } from "../../search/paretoChain";
import { emptyList, extended, type Pair, ParetoSet, plus, type Point, type Rivals } from "../../search/paretoSet";
import { cageRuns } from "../../members/column/cages";
import { columnActions, measureColumn } from "../../members/column/column";
import { type Floor, floorDepth, type FloorPlan } from "../../systems/floor";
import { measurePad, type Pad } from "../../members/pad/pad";
import type { BuildingProblem } from "./buildingProblem";
import type { Arrangement, Piece } from "./describe";

export class ColumnFront {
  private readonly cages = new Map<string, Point<Cage>[]>();
  /** Whether cost and carbon rank the ties alike, so that both sizers choose among the same cages. */
  private readonly sameCages: boolean;

  /** The same building and system, priced in money and in carbon. */
  constructor(private readonly aims: readonly [BuildingProblem, BuildingProblem]) {
    const ratios = aims[0].building.basis.bars.link.map((bar) => {
      const [cost, carbon] = this.both(({ building }) => building.basis.rates.bar(bar, true));
      return cost / carbon;
    });
    this.sameCages = ratios.every((ratio) => Math.abs(ratio / ratios[0] - 1) < 1e-12);
  }

  amountsOf(takeoff: Takeoff, grade: number): Pair {
    return this.both(({ building }) => costOf(takeoff, grade, building.basis.rates));
  }

  /** The points include `floors`, the cost and carbon of all the floors. The narrowest column is the plan's. */
  under(plan: FloorPlan, floor: Floor, floors: Pair, rivals: Rivals): Point<Arrangement>[] {
    const positions = POSITIONS.filter((position) => plan.grid.columns[position] > 0);
    if (rivals.covers(this.least(plan, floor, positions, floors, rivals))) return [];
    const narrowest = this.aims[0].sizer.catalogue.widths.indexOf(plan.sizes.columnWidth);

    let any = emptyList<Piece[]>(floors);
    let withNarrowest: typeof any = [];
    for (const position of positions) {
      const chain = this.chainAt(plan, floor, position);
      const count = plan.grid.columns[position];
      const stacks = chain.fromSize(narrowest);
      if (stacks.length === 0) return [];
      withNarrowest = new ParetoSet([
        ...extended(any, chain.withSize(narrowest), count),
        ...extended(withNarrowest, stacks, count),
      ]).points;
      any = extended(any, stacks, count);
    }
    return withNarrowest.map(({ at, item }) => ({
      at,
      item: new Map(positions.map((position, index) => [position, item[index]])),
    }));
  }

  private both(amount: (aim: BuildingProblem) => number): Pair {
    return [amount(this.aims[0]), amount(this.aims[1])];
  }

  /** No arrangement that the rivals leave uncovered has less cost, or less carbon. */
  private least(plan: FloorPlan, floor: Floor, positions: Position[], floors: Pair, rivals: Rivals): Pair {
    const { grade, grid, sizes } = plan;
    const columns = this.both(({ sizer: { catalogue } }) => {
      const size = catalogue.widths.indexOf(sizes.columnWidth);
      const one = (position: Position): number =>
        catalogue.leastCost(position, grade, floor.supports[position], floorDepth(sizes), size);
      return sum(positions, (position) => grid.columns[position] * one(position));
    });
    const rough = plus(floors, columns);
    if (!this.sameCages || rivals.covers(rough)) return rough;
    const optimum = (aim: number, limit: number): number => {
      const budget = Math.min(limit - floors[aim], Number.MAX_VALUE);
      return floors[aim] + (this.aims[aim].sizer.size(plan, floor, budget)?.cost ?? Infinity);
    };
    const cost = optimum(0, rivals.firstLimit(rough[1]));
    return [cost, cost === Infinity ? cost : optimum(1, rivals.secondLimit(cost))];
  }

  private chainAt(plan: FloorPlan, floor: Floor, position: Position): ParetoChain<Piece> {
    const { building, sizer } = this.aims[0];
    const depth = floorDepth(plan.sizes);
    return new ParetoChain(building.bands.length, sizer.catalogue.widths.length, {
      options: (band, size) => this.pieces(plan, floor, position, band, size),
      leastFrom: (band, size) =>
        this.both((aim) =>
          aim.sizer.catalogue.leastBandCost(position, band, size, plan.grade, depth, floor.supports[position]),
        ),
    });
  }

  private pieces(plan: FloorPlan, floor: Floor, position: Position, bandIndex: number, size: number): Point<Piece>[] {
    const { building, sizer } = this.aims[0];
    const { basis } = building;
    const { grade, sizes } = plan;
    const [band, width] = [building.bands[bandIndex], sizer.catalogue.widths[size]];
    const joint = new Review();
    floor.checkJoint?.(position, width, joint);
    if (joint.violation > 0) return [];

    const cases = columnActions(basis, { support: floor.supports[position], sizes, band, width });
    const carries = (cage: Cage): boolean => {
      if (basis.code.column.axialCapacity(cage, grade) * FULL < cases[0].Pu) return false;
      const review = new Review(undefined, true);
      for (const actions of cases) if (!review.abandoned) basis.code.column.check(cage, actions, grade, review);
      return review.violation === 0;
    };
    const cages = new ParetoSet<Cage>();
    for (const { at, item } of this.soundCages(position, bandIndex, size)) {
      if (!cages.covers(at) && carries(item)) cages.add(at, item);
    }
    if (cages.points.length === 0) return [];

    const shell = this.amountsOf(measureColumn(basis, position, sizes, width), grade);
    const pads = bandIndex === 0 ? this.pads(floor, position, width, grade) : undefined;
    return cages.points.flatMap(({ at, item: cage }): Point<Piece>[] => {
      const column = plus(at, shell, band.storeys);
      return (
        pads?.map((pad) => ({ at: plus(column, pad.at), item: { cage, pad: pad.item } })) ?? [
          { at: column, item: { cage } },
        ]
      );
    });
  }

  /** From the cheapest up, with the cheapest ties and with the lightest. */
  private soundCages(position: Position, bandIndex: number, size: number): Point<Cage>[] {
    const key = `${position} ${bandIndex} ${size}`;
    let cages = this.cages.get(key);
    if (!cages) {
      const { basis, bands } = this.aims[0].building;
      cages = (this.sameCages ? this.aims.slice(0, 1) : this.aims)
        .flatMap(({ sizer }) => sizer.catalogue.options(position, bandIndex, size))
        .filter(({ violation }) => violation === 0)
        .map(({ cage }) => {
          const runs = cageRuns(basis, cage, "", bands[bandIndex]);
          return { at: this.both(({ building }) => costOfBars(runs, building.basis.rates)), item: cage };
        })
        .sort((a, b) => a.at[0] - b.at[0]);
      this.cages.set(key, cages);
    }
    return cages;
  }

  /** Undefined where footings are left out. */
  private pads(floor: Floor, position: Position, width: number, grade: number): Point<Pad>[] | undefined {
    const { ground } = this.aims[0].building.basis;
    const [byCost, byCarbon] = this.aims.map(({ sizer }) => sizer.catalogue.footings);
    if (!ground || !byCost || !byCarbon) return undefined;
    const support = floor.supports[position];
    const pads = new ParetoSet<Pad>();
    const offer = (pad: Pad): void => pads.add(this.amountsOf(measurePad(ground, pad, ""), grade), pad);
    for (const footings of [byCost, byCarbon]) {
      const { pad, violation } = footings.design(support, width, grade);
      if (violation === 0) offer(pad);
    }
    // Where one pad is best on both counts, none lies between.
    if (pads.points.length < 2) return pads.points;
    const hopeless = (shell: Takeoff): boolean => pads.covers(this.amountsOf(shell, grade));
    for (const pad of byCost.soundPads(support, width, grade, hopeless)) offer(pad);
    return pads.points;
  }
}
