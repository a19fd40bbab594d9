/** A frame as a problem for any optimiser. The variables are the grade and, band by band, the sizes of each group. */
import { Log, Review } from "../../mechanics/review";
import { indicesWithin } from "../../mechanics/steps";
import { combine, costOf } from "../../mechanics/takeoff";
import { type BoundedProblem, type Genes, REJECTED, type Score } from "../../search/problem";
import { entryFor } from "../../members/basis";
import { designFrame, type FrameDesign } from "../../systems/momentFrame";
import type { FrameBasis } from "../../systems/momentFrame/basis";
import {
  type BeamGroup,
  type ColumnGroup,
  type FrameSizes,
  groupMember,
  supportsOf,
} from "../../systems/momentFrame/model";
import type { Design } from "../study";

export interface FrameDetail extends FrameDesign {
  kind: "frame";
}

/** What the search may try, each from the smallest up. */
export interface FrameValues {
  grades: number[];
  columnWidth: number[];
  b: number[];
  h: number[];
}

export const SIZE_MARKS = { b: "width", h: "depth" };

interface Variable {
  band: number;
  of: { group: ColumnGroup } | { group: BeamGroup; side: "b" | "h" };
  values: number[];
  /** The same size in the band below, and the columns that a beam may not be wider than. */
  below?: number;
  supports: number[];
}

/** The grade is the first. */
const FIRST_SIZE = 1;

function sizeVariables(basis: FrameBasis, offered: FrameValues): Variable[] {
  const { model } = basis;
  const sizes: Variable["of"][] = [
    ...model.columnGroups.map((group) => ({ group })),
    ...model.beamGroups.flatMap((group) => [
      { group, side: "b" as const },
      { group, side: "h" as const },
    ]),
  ];
  return model.bands.flatMap((storeys, band) =>
    sizes.map((of, index) => {
      const first = band * sizes.length;
      const entered = entryFor(basis, groupMember(of.group, storeys), "side" in of ? SIZE_MARKS[of.side] : "")?.width;
      const columns = "side" in of && of.side === "b" ? supportsOf(model, of.group) : [];
      return {
        band,
        of,
        values: entered ? [entered] : offered["side" in of ? of.side : "columnWidth"],
        below: band > 0 ? first + index - sizes.length : undefined,
        supports: columns.map((group) => first + model.columnGroups.indexOf(group)),
      };
    }),
  );
}

export class FrameProblem implements BoundedProblem {
  readonly choices: number[];
  readonly families: number[][];
  private readonly variables: Variable[];

  constructor(
    readonly basis: FrameBasis,
    private readonly offered: FrameValues,
  ) {
    this.variables = sizeVariables(basis, offered);
    this.choices = [offered.grades.length, ...this.variables.map(({ values }) => values.length)];
    const { bands } = basis.model;
    const inBand = this.variables.length / bands.length;
    this.families = Array.from({ length: inBand }, (_, size) =>
      bands.map((_, band) => FIRST_SIZE + band * inBand + size),
    );
  }

  /** The rules of construction on sizes hold here, so that no search wastes an analysis on a breach of them. */
  range(genes: Genes, variable: number): readonly [number, number] {
    if (variable < FIRST_SIZE) return [0, this.choices[variable] - 1];
    const { values, below, supports } = this.variables[variable - FIRST_SIZE];
    const under = below === undefined ? undefined : this.sizeOf(genes, below);
    const most = Math.min(under ?? Infinity, ...supports.map((column) => this.sizeOf(genes, column)));
    return indicesWithin(values, under === undefined ? 0 : under - this.basis.mostStep, most);
  }

  evaluate(genes: Genes, cutoff: number): Score {
    const review = new Review(undefined, cutoff < Infinity);
    const grade = this.offered.grades[genes[0]];
    const design = designFrame(this.basis, grade, this.sizesOf(genes), review);
    if (!design) return REJECTED;
    return {
      cost: costOf(design.takeoff, grade, this.basis.rates),
      violation: review.violation,
      squares: review.squares,
    };
  }

  /** A change of one size moves every force, so nothing better is known. */
  bound(): number {
    return 0;
  }

  /** Those that break the rules of construction are counted too. */
  combinations(): number {
    return Math.min(
      this.choices.reduce((product, count) => product * count),
      Number.MAX_VALUE,
    );
  }

  describe(genes: Genes): Omit<Design<FrameDetail>, "warnings"> {
    const log = new Log();
    const grade = this.offered.grades[genes[0]];
    const design = designFrame(this.basis, grade, this.sizesOf(genes), new Review(log));
    if (!design) throw new Error("A design that is not hurried is always completed.");
    const typicalFloor = combine([{ takeoff: design.takeoff, times: 1 / this.basis.model.storeys }]);
    return { grade, takeoff: design.takeoff, typicalFloor, log, detail: { kind: "frame", ...design } };
  }

  private sizeOf(genes: Genes, index: number): number {
    return this.variables[index].values[genes[FIRST_SIZE + index]];
  }

  /** Zero for a group that the plan lacks. */
  private sizesOf(genes: Genes): FrameSizes {
    const { bands } = this.basis.model;
    const sizes: FrameSizes = {
      columns: bands.map(() => ({ corner: 0, edge: 0, interior: 0 })),
      beams: bands.map(() => ({ perimeter: { b: 0, h: 0 }, interiorX: { b: 0, h: 0 }, interiorY: { b: 0, h: 0 } })),
    };
    this.variables.forEach(({ band, of }, index) => {
      if ("side" in of) sizes.beams[band][of.group][of.side] = this.sizeOf(genes, index);
      else sizes.columns[band][of.group] = this.sizeOf(genes, index);
    });
    return sizes;
  }
}
