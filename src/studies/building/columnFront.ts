/** Under a given floor, the arrangements of columns and pads that no other beats on both cost and carbon. */
import type { Cage } from "../../codes/designCode";
import { Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import { combine, costOf, costOfBars, type Takeoff } from "../../mechanics/takeoff";
import { cageRuns } from "../../members/column/cages";
import type { CageOption } from "../../members/column/catalogue";
import { carries, demandsOn } from "../../members/column/column";
import { bandJoints } from "../../members/column/joints";
import { loadsOf } from "../../members/column/loads";
import { measureColumn } from "../../members/column/measure";
import type { ColumnPlan, Stack } from "../../members/column/support";
import { measurePad, type Pad } from "../../members/pad/pad";
import type { ColumnGroup, ColumnShape } from "../../model/columns";
import { ParetoChain } from "../../search/paretoChain";
import { emptyList, extended, type Pair, ParetoSet, plus, type Point, type Rivals } from "../../search/paretoSet";
import type { BuildingProblem } from "./buildingProblem";
import type { Arrangement, Piece } from "./describe";

export class ColumnFront {
  /** By the options on offer in money. */
  private readonly cages = new Map<CageOption[], Point<Cage>[]>();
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
  under(plan: ColumnPlan, floors: Pair, rivals: Rivals): Point<Arrangement>[] {
    if (rivals.covers(this.least(plan, floors, rivals))) return [];
    const narrowest = this.aims[0].sizer.catalogue.widths.indexOf(plan.narrowest);
    let any = emptyList<Piece[]>(floors);
    let withNarrowest: typeof any = [];
    for (const stack of plan.stacks) {
      const chain = this.chainAt(plan, stack);
      const { count } = stack.group;
      const stacks = chain.fromSize(narrowest);
      if (stacks.length === 0) return [];
      withNarrowest = new ParetoSet([
        ...extended(any, chain.withSize(narrowest), count),
        ...extended(withNarrowest, stacks, count),
      ]).points;
      any = extended(any, stacks, count);
    }
    return withNarrowest;
  }

  private both(amount: (aim: BuildingProblem) => number): Pair {
    return [amount(this.aims[0]), amount(this.aims[1])];
  }

  /** No arrangement that the rivals leave uncovered has less cost, or less carbon. */
  private least(plan: ColumnPlan, floors: Pair, rivals: Rivals): Pair {
    const columns = this.both(({ sizer }) => sum(plan.stacks, (stack) => sizer.leastCost(plan, stack)));
    const rough = plus(floors, columns);
    if (!this.sameCages || rivals.covers(rough)) return rough;
    const optimum = (aim: number, limit: number): number => {
      const budget = Math.min(limit - floors[aim], Number.MAX_VALUE);
      return floors[aim] + (this.aims[aim].sizer.size(plan, budget)?.cost ?? Infinity);
    };
    const cost = optimum(0, rivals.firstLimit(rough[1]));
    return [cost, cost === Infinity ? cost : optimum(1, rivals.secondLimit(cost))];
  }

  private chainAt(plan: ColumnPlan, stack: Stack): ParetoChain<Piece> {
    const { building, sizer } = this.aims[0];
    const loads = loadsOf(stack);
    return new ParetoChain(building.bands.length, sizer.catalogue.widths.length, {
      options: (band, size) => this.pieces(plan, stack, band, size),
      leastFrom: (band, size) => this.both((aim) => aim.sizer.boundOf(plan, stack).ofBand(band, size, loads)),
    });
  }

  private pieces(plan: ColumnPlan, stack: Stack, bandIndex: number, size: number): Point<Piece>[] {
    const { building, sizer } = this.aims[0];
    const { basis } = building;
    const { grade } = plan;
    const [band, shape] = [building.bands[bandIndex], sizer.of(plan.columns).catalogue.shapes[size]];
    const review = new Review(undefined, true);
    const joints = bandJoints(stack, band, shape, review);
    if (review.violation > 0) return [];

    const demands = demandsOn(building, { plan, stack, band, shape });
    const cages = new ParetoSet<Cage>();
    for (const { at, item } of this.soundCages(plan, stack.group, bandIndex, size)) {
      if (!cages.covers(at) && carries(basis.code, item, demands)) cages.add(at, item);
    }
    if (cages.points.length === 0) return [];

    const column = measureColumn(basis, stack.group.position, plan, shape, band);
    const shell = this.amountsOf(combine([{ takeoff: column, times: 1 }, ...joints]), grade);
    const pads = bandIndex === 0 ? this.pads(plan, stack, shape) : undefined;
    return cages.points.flatMap(({ at, item: cage }): Point<Piece>[] => {
      const whole = plus(at, shell);
      return (
        pads?.map((pad) => ({ at: plus(whole, pad.at), item: { cage, pad: pad.item } })) ?? [
          { at: whole, item: { cage } },
        ]
      );
    });
  }

  /** From the cheapest up, with the cheapest ties and with the lightest. */
  private soundCages(plan: ColumnPlan, group: ColumnGroup, bandIndex: number, size: number): Point<Cage>[] {
    const optionsOf = ({ sizer }: BuildingProblem): CageOption[] =>
      sizer.of(plan.columns).catalogue.offerTo(group).options(bandIndex, size);
    const key = optionsOf(this.aims[0]);
    let cages = this.cages.get(key);
    if (!cages) {
      const { basis, bands } = this.aims[0].building;
      cages = (this.sameCages ? this.aims.slice(0, 1) : this.aims)
        .flatMap(optionsOf)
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
  private pads(plan: ColumnPlan, stack: Stack, column: ColumnShape): Point<Pad>[] | undefined {
    const { grade } = plan;
    const { ground } = this.aims[0].building.basis;
    const [byCost, byCarbon] = this.aims.map(({ sizer }) => sizer.footings);
    if (!ground || !byCost || !byCarbon) return undefined;
    const pads = new ParetoSet<Pad>();
    const offer = (pad: Pad): void => pads.add(this.amountsOf(measurePad(ground, pad, ""), grade), pad);
    for (const footings of [byCost, byCarbon]) {
      const { pad, violation } = footings.design(stack, column, plan);
      if (violation === 0) offer(pad);
    }
    // Where one pad is best on both counts, none lies between.
    if (pads.points.length < 2) return pads.points;
    const hopeless = (shell: Takeoff): boolean => pads.covers(this.amountsOf(shell, grade));
    for (const pad of byCost.soundPads(stack, column, plan, hopeless)) offer(pad);
    return pads.points;
  }
}
