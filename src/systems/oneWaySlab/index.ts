/** A one-way slab from its sizes and main bars. Every other layer takes its cheapest bars that pass. */
import { checkCoefficientRange } from "../../analysis/coefficients/aciOneWay";
import { LEAST_THICKNESS, leastOneWayDepth } from "../../codes/aci318/thickness";
import { type Review, violationOf } from "../../mechanics/review";
import { type BarRun, costOfBars, type Rates, type Takeoff } from "../../mechanics/takeoff";
import { cheapestSpaced, surely } from "../../members/barChoice";
import { loadOn, stationsOf } from "./analysis";
import { flexuralLayer, type Layer, shrinkageLayer } from "./layers";
import { clearSpan, isContinuous, type OneWaySlab, type Sizes, slabLength, type SpacedBars } from "./slab";

export interface ChosenLayer {
  layer: Layer;
  run: BarRun;
  cost: number;
  violation: number;
}

export class OneWayDesigner {
  readonly main: Layer;
  private readonly others: Layer[];

  constructor(
    readonly slab: OneWaySlab,
    readonly rates: Rates,
  ) {
    const [main, ...others] = stationsOf(slab).map((station) => flexuralLayer(slab, station));
    this.main = main;
    this.others = slab.detailed ? [...others, shrinkageLayer(slab)] : [];
  }

  checkThickness(thickness: number, review: Review): void {
    const { code, support, span } = this.slab;
    const length = support === "cantilever" ? clearSpan(this.slab) : span;
    review.check(LEAST_THICKNESS, leastOneWayDepth(code, "slab", support, length, review.log), thickness);
  }

  /** All but the layers that `chooseOthers` gives. */
  checkMain(sizes: Sizes, bars: SpacedBars, review: Review): void {
    const { slab } = this;
    const { log } = review;
    log?.open("Loads", "Slab");
    const { dead, wu } = loadOn(slab, sizes.thickness, slab.detailed ? undefined : bars, log);
    if (isContinuous(slab)) {
      log?.open("Analysis", "Moment coefficients");
      checkCoefficientRange(clearSpan(slab), slab.nextSpan - slab.supportWidth, dead, slab.loads.live, review);
    }
    log?.open("Slab", "Deflection");
    this.checkThickness(sizes.thickness, review);
    this.checkLayer(this.main, sizes, bars, wu, review);
  }

  checkOthers(sizes: Sizes, chosen: ChosenLayer[], review: Review): void {
    const { wu } = loadOn(this.slab, sizes.thickness);
    for (const { layer, run } of chosen) this.checkLayer(layer, sizes, run, wu, review);
  }

  chooseOthers(sizes: Sizes): ChosenLayer[] {
    const { wu } = loadOn(this.slab, sizes.thickness);
    return this.others.map((layer) => this.choose(layer, sizes, wu));
  }

  measure(thickness: number, bars: BarRun[]): Takeoff {
    const { slab } = this;
    return {
      concrete: [{ element: "slab", volume: slabLength(slab) * slab.width * thickness }],
      formwork: [{ element: "slab", surface: "flat soffit", area: clearSpan(slab) * slab.width }],
      bars,
    };
  }

  private checkLayer(layer: Layer, sizes: Sizes, bars: SpacedBars, wu: number, review: Review): void {
    review.log?.open("Slab", layer.mark[0].toUpperCase() + layer.mark.slice(1));
    layer.check(sizes, bars, wu, review);
  }

  private choose(layer: Layer, sizes: Sizes, wu: number): ChosenLayer {
    const spacings = [...this.slab.spacings].reverse();
    const { bar, amount, cost, violation } = surely(
      cheapestSpaced(this.slab.bars, (bar) => ({
        spacings,
        cost: (spacing) => costOfBars([layer.run(sizes, { bar, spacing })], this.rates),
        violation: (spacing) => violationOf((review) => layer.check(sizes, { bar, spacing }, wu, review)),
      })),
    );
    return { layer, run: layer.run(sizes, { bar, spacing: amount }), cost, violation };
  }
}
