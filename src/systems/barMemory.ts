import { Review } from "../mechanics/review";
import { type BarRun, costOfBars, type Rates } from "../mechanics/takeoff";
import type { FloorPlan } from "../model/sizes";

export interface Remembered {
  runs: BarRun[];
  cost: number;
  violation: number;
}

/** The bars of a part of a floor that depends on only some of its sizes. A search varies the others fastest. */
export class BarMemory<Sizes> {
  private plan: FloorPlan<Sizes> | undefined;
  private readonly known = new Map<string, Remembered>();

  constructor(
    private readonly rates: Rates,
    private readonly dependsOn: readonly (keyof Sizes)[],
    private readonly design: (plan: FloorPlan<Sizes>, review: Review) => BarRun[],
  ) {}

  /** Whether a range of sizes fixes this part. */
  settled(low: Sizes, high: Sizes): boolean {
    return this.dependsOn.every((name) => low[name] === high[name]);
  }

  of(plan: FloorPlan<Sizes>): Remembered {
    if (this.plan?.grade !== plan.grade || this.plan.grid !== plan.grid) this.known.clear();
    this.plan = plan;
    let key = "";
    for (const name of this.dependsOn) key += `${String(plan.sizes[name])} `;
    let outcome = this.known.get(key);
    if (!outcome) {
      const review = new Review();
      const runs = this.design(plan, review);
      outcome = { runs, cost: costOfBars(runs, this.rates), violation: review.violation };
      this.known.set(key, outcome);
    }
    return outcome;
  }

  /** With a log it is worked out afresh. */
  reviewed(plan: FloorPlan<Sizes>, review: Review): BarRun[] {
    if (review.log) return this.design(plan, review);
    const { runs, violation } = this.of(plan);
    review.violation += violation;
    return runs;
  }
}
