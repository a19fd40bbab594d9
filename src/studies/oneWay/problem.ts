/** The search for a one-way slab: grade, thickness, and the size and spacing of the main bars. */
import type { Bar } from "../../mechanics/bars";
import { Log, Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import { type BarRun, costOf, costOfBars } from "../../mechanics/takeoff";
import { type BoundedProblem, type Genes, REJECTED, type Score } from "../../search/problem";
import type { ChosenLayer, OneWayDesigner } from "../../systems/oneWaySlab";
import type { Layer } from "../../systems/oneWaySlab/layers";
import type { OneWaySlab, Sizes, SpacedBars } from "../../systems/oneWaySlab/slab";
import type { Design } from "../study";

export const [GRADE, THICKNESS, BAR, SPACING] = [0, 1, 2, 3];

/** Each from the least. */
export interface OneWayVariables {
  grades: number[];
  thicknesses: number[];
  bars: Bar[];
  spacings: number[];
}

export interface OneWayDetail {
  kind: "one-way-slab";
  slab: OneWaySlab;
  sizes: Sizes;
  /** The main bars first. */
  layers: { place: Layer["place"]; run: BarRun }[];
}

const ONE_LAYER =
  "One layer of bars is priced, for the greatest moment. A slab that is built also needs shrinkage bars, " +
  "anchorage and, where it is continuous, bars in both faces: set OneWay_Bars to detailed.";

export class OneWayProblem implements BoundedProblem {
  readonly choices: number[];
  private readonly chosen = new Map<number, ChosenLayer[]>();
  /** The first thickness that the code allows, or -1. */
  private readonly thinnest: number;

  constructor(
    private readonly designer: OneWayDesigner,
    private readonly variables: OneWayVariables,
  ) {
    const { grades, thicknesses, bars, spacings } = variables;
    this.choices = [grades, thicknesses, bars, spacings].map(({ length }) => length);
    this.thinnest = thicknesses.findIndex((thickness) => {
      const review = new Review();
      designer.checkThickness(thickness, review);
      return review.violation === 0;
    });
  }

  /** A slab thinner than the code allows is not tried, unless no other is on offer. */
  range(_: Genes, variable: number): readonly [number, number] {
    return [variable === THICKNESS ? Math.max(0, this.thinnest) : 0, this.choices[variable] - 1];
  }

  evaluate(genes: Genes, cutoff: number): Score {
    const review = new Review(undefined, cutoff < Infinity);
    this.designer.checkMain(this.sizesOf(genes), this.mainBars(genes), review);
    if (review.abandoned) return REJECTED;
    const others = this.others(genes);
    return {
      cost: this.concreteCost(this.sizesOf(genes)) + sum(others, ({ cost }) => cost) + this.mainCost(genes),
      violation: review.violation + sum(others, ({ violation }) => violation),
    };
  }

  /** The cost of the parts that the fixed genes settle. No rate is negative, so the rest can only add to it. */
  bound(genes: Genes, fixed: number, cutoff = Infinity): number {
    if (this.thinnest < 0) return Infinity;
    if (fixed <= GRADE) return 0;
    const thickness = this.variables.thicknesses[fixed > THICKNESS ? genes[THICKNESS] : this.thinnest];
    const concrete = this.concreteCost({ grade: this.variables.grades[genes[GRADE]], thickness });
    if (fixed <= BAR || concrete > cutoff) return concrete;
    const others = sum(this.others(genes), ({ cost, violation }) => (violation > 0 ? Infinity : cost));
    return concrete + others + (fixed > SPACING ? this.mainCost(genes) : 0);
  }

  describe(genes: Genes): Design<OneWayDetail> {
    const { designer } = this;
    const { slab, main } = designer;
    const [sizes, bars, others] = [this.sizesOf(genes), this.mainBars(genes), this.others(genes)];
    const log = new Log();
    const review = new Review(log);
    designer.checkMain(sizes, bars, review);
    designer.checkOthers(sizes, others, review);
    const layers = [{ layer: main, run: main.run(sizes, bars) }, ...others].map(({ layer, run }) => ({
      place: layer.place,
      run,
    }));
    const runs = layers.map(({ run }) => run);
    return {
      grade: sizes.grade,
      takeoff: designer.measure(sizes.thickness, runs),
      log,
      warnings: slab.detailed ? [] : [ONE_LAYER],
      detail: { kind: "one-way-slab", slab, sizes, layers },
    };
  }

  private sizesOf(genes: Genes): Sizes {
    return { grade: this.variables.grades[genes[GRADE]], thickness: this.variables.thicknesses[genes[THICKNESS]] };
  }

  private mainBars(genes: Genes): SpacedBars {
    return { bar: this.variables.bars[genes[BAR]], spacing: this.variables.spacings[genes[SPACING]] };
  }

  /** With its formwork. */
  private concreteCost({ grade, thickness }: Sizes): number {
    return costOf(this.designer.measure(thickness, []), grade, this.designer.rates);
  }

  private mainCost(genes: Genes): number {
    const { main, rates } = this.designer;
    return costOfBars([main.run(this.sizesOf(genes), this.mainBars(genes))], rates);
  }

  private others(genes: Genes): ChosenLayer[] {
    const key = genes[GRADE] * this.choices[THICKNESS] + genes[THICKNESS];
    let layers = this.chosen.get(key);
    if (!layers) this.chosen.set(key, (layers = this.designer.chooseOthers(this.sizesOf(genes))));
    return layers;
  }
}
