/** A waffle slab as a search problem: the grade, then the sizes. */
import { FULL } from "../../mechanics/check";
import { POSITIONS } from "../../mechanics/punchingSection";
import { Review } from "../../mechanics/review";
import { costOf } from "../../mechanics/takeoff";
import { POSITION_LABELS } from "../../model/columns";
import type { Grid } from "../../model/grid";
import { type BoundedProblem, type Genes, REJECTED, type Score } from "../../search/problem";
import { waffleSystem, type WaffleSystem } from "../../systems/waffle";
import type { WaffleBasis, WaffleFloor, WaffleSizeName, WaffleSizes } from "../../systems/waffle/model";
import type { SizeVariable } from "./variables";

/** The least and greatest of each size. */
interface Extents {
  low: WaffleSizes;
  high: WaffleSizes;
}

/** Successive widths of head or band, and a bound on them all. */
interface Run {
  from: number;
  to: number;
  bound: number;
}

/** Fewer widths are as quickly bounded one by one. */
const SHORTEST_RUN = 5;

export class WaffleProblem implements BoundedProblem {
  readonly choices: number[];
  private readonly system: WaffleSystem;
  private readonly extents: Extents;
  /** The search asks for all the widths of one section in turn. */
  private latest: { section: Genes; runs: Run[] } | undefined;

  constructor(
    private readonly basis: WaffleBasis,
    private readonly grid: Grid,
    columnWidth: number,
    private readonly grades: number[],
    private readonly variables: SizeVariable[],
  ) {
    this.system = waffleSystem(basis);
    this.choices = [grades.length, ...variables.map(({ options }) => options.length)];
    const options = [{ columnWidth }, ...variables.flatMap((variable) => variable.options)] as Partial<WaffleSizes>[];
    const extent = (pick: (one: number, other: number) => number): WaffleSizes => {
      const of = (name: WaffleSizeName): number =>
        options.flatMap((option) => option[name] ?? []).reduce((one, other) => pick(one, other));
      return Object.fromEntries(this.system.sizeNames.map((name) => [name, of(name)])) as Record<
        WaffleSizeName,
        number
      >;
    };
    this.extents = { low: extent(Math.min), high: extent(Math.max) };
  }

  private sizesOf(genes: Genes, fixed: number, rest: WaffleSizes): WaffleSizes {
    const sizes = { ...rest };
    for (let gene = 1; gene < fixed; gene++) Object.assign(sizes, this.variables[gene - 1].options[genes[gene]]);
    return sizes;
  }

  /** The values within the code's limits or, where there are none, the nearest. */
  range(genes: Genes, variable: number): [number, number] {
    const last = this.choices[variable] - 1;
    const name = this.variables[variable - 1]?.name;
    if (!name) return [0, last];
    const { options } = this.variables[variable - 1];
    const { least, most } = this.system.limits(name, this.grid, this.sizesOf(genes, variable, this.extents.low));
    let [from, to] = [0, last];
    while (to > 0 && (options[to][name] ?? 0) > most * FULL) to--;
    while (from < to && (options[from][name] ?? 0) * FULL < least) from++;
    return [from, to];
  }

  design(genes: Genes, review: Review): WaffleFloor | undefined {
    const sizes = this.sizesOf(genes, genes.length, this.extents.low);
    const floor = this.system.design({ grade: this.grades[genes[0]], grid: this.grid, sizes }, review);
    if (!floor) return undefined;
    for (const position of POSITIONS) {
      review.log?.open("Punching", POSITION_LABELS[position]);
      floor.checkJoint(position, sizes.columnWidth, review);
    }
    return floor;
  }

  evaluate(genes: Genes, cutoff: number): Score {
    const review = new Review(undefined, cutoff < Infinity);
    const floor = this.design(genes, review);
    if (!floor || review.abandoned) return REJECTED;
    return { cost: costOf(floor.takeoff, floor.plan.grade, this.basis.rates), violation: review.violation };
  }

  bound(genes: Genes, fixed: number, cutoff = Infinity): number {
    if (fixed === 0) return 0;
    const last = this.choices.length - 1;
    if (fixed <= last) return this.leastCost(genes, fixed, this.extents, cutoff);
    const width = genes[last];
    if (cutoff < Infinity) {
      const run = this.ruledOut(genes, cutoff).find(({ from, to }) => from <= width && width <= to);
      if (run && run.bound > cutoff) return run.bound;
    }
    return this.leastCost(genes, fixed, this.extents, cutoff);
  }

  /** The sizes that are not fixed lie within `extents`. */
  private leastCost(genes: Genes, fixed: number, extents: Extents, cutoff: number): number {
    const { grid } = this;
    const low = this.sizesOf(genes, fixed, extents.low);
    const high = this.sizesOf(genes, fixed, extents.high);
    const solid = this.system.limits("solidWidth", grid, low);
    low.solidWidth = Math.max(low.solidWidth, solid.least);
    high.solidWidth = Math.min(high.solidWidth, solid.most);
    if (low.solidWidth > high.solidWidth * FULL || !this.system.suits(grid)) return Infinity;
    return this.system.leastCost({ grade: this.grades[genes[0]], grid, sizes: low }, high, cutoff);
  }

  /** Narrow heads or bands fail in shear and wide ones are dear, so most widths of a section go out in a few runs. */
  private ruledOut(genes: Genes, cutoff: number): Run[] {
    const last = this.choices.length - 1;
    if (this.latest?.section.every((gene, variable) => gene === genes[variable])) return this.latest.runs;
    const { options } = this.variables[last - 1];
    const runs: Run[] = [];
    const halve = (from: number, to: number): void => {
      if (to - from < SHORTEST_RUN) return;
      const middle = (from + to) >> 1;
      for (const [first, end] of [
        [from, middle],
        [middle + 1, to],
      ]) {
        const low = { ...this.extents.low, ...options[first] };
        const high = { ...this.extents.high, ...options[end] };
        const bound = this.leastCost(genes, last, { low, high }, cutoff);
        if (bound > cutoff) runs.push({ from: first, to: end, bound });
        else halve(first, end);
      }
    };
    halve(...this.range(genes, last));
    this.latest = { section: genes.slice(0, last), runs };
    return runs;
  }
}
