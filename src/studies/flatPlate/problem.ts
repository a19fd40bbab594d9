/** The search's view of a flat plate: grade, thickness, largest bar and spacing. The bars follow from them. */
import { mostSlabSpacing } from "../../codes/aci318/detailing";
import { FULL } from "../../mechanics/check";
import { Log, Review } from "../../mechanics/review";
import { costOf, type Rates } from "../../mechanics/takeoff";
import type { BoundedProblem, Genes, Score } from "../../search/problem";
import { analyse, type Analysis } from "../../systems/flatPlate/analysis";
import { BarChooser, checkBars } from "../../systems/flatPlate/bars";
import { barRun, measure, type PlacedBar } from "../../systems/flatPlate/measure";
import type { Plate, Sizes } from "../../systems/flatPlate/plate";
import type { Design } from "../study";

export const [GRADE, THICKNESS, LARGEST_BAR, SPACING] = [0, 1, 2, 3];

export interface FlatPlateDetail {
  analysis: Analysis;
  spacing: number;
  bars: PlacedBar[];
}

/** Each from the least up. */
export interface Variables {
  grades: number[];
  thicknesses: number[];
  spacings: number[];
}

interface Sized {
  chooser: BarChooser;
  violation: number;
}

export class FlatPlateProblem implements BoundedProblem {
  readonly choices: number[];
  private readonly largestBars: number[];
  private readonly sized = new Map<number, Sized>();

  constructor(
    private readonly plate: Plate,
    private readonly variables: Variables,
    private readonly rates: Rates,
  ) {
    const diameters = plate.bars.map(({ diameter }) => diameter);
    // With cover to the bar's centre, a larger bar costs no depth, so there is nothing to choose.
    this.largestBars = plate.coverToCentre ? diameters.slice(-1) : diameters;
    const { grades, thicknesses, spacings } = variables;
    this.choices = [grades.length, thicknesses.length, this.largestBars.length, spacings.length];
  }

  range(genes: Genes, variable: number): [number, number] {
    if (variable !== SPACING) return [0, this.choices[variable] - 1];
    const { thicknesses, spacings } = this.variables;
    const most = mostSlabSpacing(this.plate.code, "two-way", thicknesses[genes[THICKNESS]]) * FULL;
    const tooWide = spacings.findIndex((spacing) => spacing > most);
    return [0, tooWide < 0 ? spacings.length - 1 : Math.max(0, tooWide - 1)];
  }

  evaluate(genes: Genes): Score {
    const { chooser, violation } = this.sizedAt(genes);
    const bars = chooser.choose(this.variables.spacings[genes[SPACING]]);
    return { cost: this.bareCost(genes) + bars.cost, violation: violation + bars.violation };
  }

  bound(genes: Genes, fixed: number, cutoff = Infinity): number {
    if (fixed <= THICKNESS) return 0;
    const bare = this.bareCost(genes);
    if (fixed === LARGEST_BAR || bare > cutoff) return bare;
    const { chooser, violation } = this.sizedAt(genes);
    if (violation > 0) return Infinity;
    return bare + chooser.leastCost(fixed > SPACING ? this.variables.spacings[genes[SPACING]] : undefined);
  }

  describe(genes: Genes): Design<FlatPlateDetail> {
    const log = new Log();
    const review = new Review(log);
    const sizes = this.sizesOf(genes);
    const spacing = this.variables.spacings[genes[SPACING]];
    const analysis = analyse(this.plate, sizes, review);
    const { bars } = new BarChooser(analysis, this.rates).choose(spacing);
    checkBars(analysis, bars, spacing, review);
    const runs = bars.map((placed) => barRun(analysis, placed, spacing));
    const takeoff = measure(this.plate, sizes.thickness, runs);
    return { grade: sizes.grade, takeoff, log, warnings: [], detail: { analysis, spacing, bars } };
  }

  private sizesOf(genes: Genes): Sizes {
    const { grades, thicknesses } = this.variables;
    return {
      grade: grades[genes[GRADE]],
      thickness: thicknesses[genes[THICKNESS]],
      largestBar: this.largestBars[genes[LARGEST_BAR]],
    };
  }

  /** Of all but the bars. */
  private bareCost(genes: Genes): number {
    const { grade, thickness } = this.sizesOf(genes);
    return costOf(measure(this.plate, thickness, []), grade, this.rates);
  }

  private sizedAt(genes: Genes): Sized {
    const { choices } = this;
    const key = (genes[GRADE] * choices[THICKNESS] + genes[THICKNESS]) * choices[LARGEST_BAR] + genes[LARGEST_BAR];
    let sized = this.sized.get(key);
    if (!sized) {
      const review = new Review();
      const chooser = new BarChooser(analyse(this.plate, this.sizesOf(genes), review), this.rates);
      this.sized.set(key, (sized = { chooser, violation: review.violation }));
    }
    return sized;
  }
}
