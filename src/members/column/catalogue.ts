/** The columns on offer to each group and band. */
import type { Cage } from "../../codes/designCode";
import { costOfBars } from "../../mechanics/takeoff";
import { type ColumnGroup, columnMember, type ColumnShape, POSITION_LABELS, shapeOf } from "../../model/columns";
import type { Entry } from "../basis";
import { cageRuns, cagesFor } from "./cages";
import type { Tower } from "./support";

export interface CageOption {
  cage: Cage;
  /** Of its steel, through the band. */
  cost: number;
  /** Of the rules of detailing. */
  violation: number;
}

/** What is on offer to the groups that have the same position and entries. Sizes are indices of the catalogue's widths. */
export class Offer {
  private readonly slots: (CageOption[] | undefined)[] = [];
  private readonly cages = new Map<string, ReturnType<typeof cagesFor>>();
  private stacks: number[] | undefined;

  constructor(
    private readonly catalogue: ColumnCatalogue,
    private readonly group: ColumnGroup,
    /** By band. */
    private readonly entries: (Entry | undefined)[],
  ) {}

  allows(band: number, size: number): boolean {
    const { widths, tower } = this.catalogue;
    const width = widths[size];
    const entered = this.entries[band]?.width;
    if (entered !== undefined) return width === entered;
    // A blank band may also carry on at the width entered above or below it, so that a stack always exists.
    return tower.sizes.columnWidth.includes(width) || this.entries.some((other) => other?.width === width);
  }

  /** From the cheapest up. Empty where the width is not on offer. */
  options(band: number, size: number): CageOption[] {
    const slot = band * this.catalogue.widths.length + size;
    return (this.slots[slot] ??= this.allows(band, size) ? this.priced(band, size) : []);
  }

  /** In how many ways a column can be sized with no band narrower than `size`. */
  countStacks(size: number): number {
    const { widths, tower } = this.catalogue;
    this.stacks ??= tower.bands.reduce(
      (below, _, band) => {
        const ways: number[] = [];
        for (let own = widths.length - 1, wider = 0; own >= 0; own--) {
          wider += this.allows(band, own) ? below[own] : 0;
          ways[own] = wider;
        }
        return ways;
      },
      widths.map((): number => 1),
    );
    return this.stacks[size];
  }

  /** The least of the bands' greatest widths. */
  widestThroughout(): number {
    const { widths } = this.catalogue;
    return Math.min(...this.entries.map((_, band) => Math.max(...widths.filter((_, size) => this.allows(band, size)))));
  }

  private priced(band: number, size: number): CageOption[] {
    const { basis, bands } = this.catalogue.tower;
    const entry = this.entries[band];
    const key = `${size} ${entry ? band : ""}`;
    const cages = this.cages.get(key) ?? cagesFor(basis, this.group.position, this.catalogue.shapes[size], entry);
    this.cages.set(key, cages);
    const costOf = (cage: Cage): number => costOfBars(cageRuns(basis, cage, "", bands[band]), basis.rates);
    return cages
      .map(({ cage, violation }) => ({ cage, violation, cost: costOf(cage) }))
      .sort((a, b) => a.cost - b.cost);
  }
}

export class ColumnCatalogue {
  /** The steps of the search, and any width that the engineer has entered. */
  readonly widths: number[];
  readonly shapes: ColumnShape[];
  readonly hasEntries: boolean;
  private readonly offers = new Map<string, Offer>();

  /** Without a thickness the columns are square. */
  constructor(
    readonly tower: Tower,
    thickness?: number,
  ) {
    const entries = [...tower.basis.entered.values()].filter(({ list }) => list === "column");
    const entered = entries.flatMap(({ width }) => width ?? []);
    this.hasEntries = entries.length > 0;
    this.widths = [...new Set([...tower.sizes.columnWidth, ...entered])].sort((a, b) => a - b);
    this.shapes = this.widths.map((width) => shapeOf(width, tower.oblong && { ...tower.oblong, thickness }));
  }

  /** An entry for a position holds for each of its groups that has none of its own. */
  offerTo(group: ColumnGroup): Offer {
    const key = this.hasEntries ? group.name : group.position;
    let offer = this.offers.get(key);
    if (!offer) {
      const { bands, basis } = this.tower;
      const entries = bands.map(
        (band) =>
          basis.entered.get(columnMember(group.name, band)) ??
          basis.entered.get(columnMember(POSITION_LABELS[group.position], band)),
      );
      this.offers.set(key, (offer = new Offer(this, group, entries)));
    }
    return offer;
  }
}
