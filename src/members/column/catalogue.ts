/** The columns on offer at each position and band, and lower bounds on what they cost. */
import type { Cage } from "../../codes/designCode";
import { FULL } from "../../mechanics/check";
import { type Position, POSITIONS } from "../../mechanics/punchingSection";
import { costOfBars } from "../../mechanics/takeoff";
import type { Entry } from "../basis";
import { cageRuns, cagesFor } from "./cages";
import { type Band, bandLabel, leastShellCost, ownWeight } from "./column";
import { POSITION_LABELS } from "../../model/grid";
import type { Building } from "../../studies/building/building";
import { type FloorLoad, Footings } from "../pad/footings";

export interface CageOption {
  cage: Cage;
  /** Of its steel, through the band. */
  cost: number;
  /** Of the rules of detailing. */
  violation: number;
}

export function columnMember(position: Position, band: Band): string {
  return `${POSITION_LABELS[position]}, ${bandLabel(band)}`;
}

interface Rung {
  /** The most that the column could carry from each floor. */
  floorLoad: number;
  cost: number;
}

/** What is remembered for one position, grade and depth of floor. */
interface Bounds {
  position: Position;
  grade: number;
  /** Concrete and formwork of one storey: the least for each size or any larger. */
  shells: number[];
  /** By band and size. */
  ladders: (Rung[] | undefined)[];
  /** By size: the last bound on a whole column. It holds for any greater load. */
  latest: ({ floorLoad: number; serviceLoad: number; cost: number } | undefined)[];
}

function justAbove(load: number, known: number): boolean {
  return load >= known && load <= 1.01 * known;
}

export class ColumnCatalogue {
  /** The steps of the search, and any width that the engineer has entered. */
  readonly widths: number[];
  /** Absent where footings are left out. A pad's cost counts with the lowest band of its column. */
  readonly footings: Footings | undefined;
  private readonly cages = new Map<string, ReturnType<typeof cagesFor>>();
  private readonly slots: (CageOption[] | undefined)[] = [];
  private readonly bounds = new Map<number, Bounds>();
  private readonly ladders: Bounds["ladders"][] = [];

  constructor(private readonly building: Building) {
    const { ground } = building.basis;
    this.footings = ground && new Footings(building, ground);
    const entered = POSITIONS.flatMap((position) =>
      building.bands.flatMap((band) => this.entry(position, band)?.width ?? []),
    );
    this.widths = [...new Set([...building.sizes.columnWidth, ...entered])].sort((a, b) => a - b);
  }

  allows(position: Position, band: number, size: number): boolean {
    const entered = this.entry(position, this.building.bands[band])?.width;
    const width = this.widths[size];
    if (entered !== undefined) return width === entered;
    // A blank band may also carry on at the width entered above or below it, so that a stack always exists.
    const { sizes, bands } = this.building;
    return sizes.columnWidth.includes(width) || bands.some((other) => this.entry(position, other)?.width === width);
  }

  /** From the cheapest up. Empty where the width is not on offer. */
  options(position: Position, bandIndex: number, size: number): CageOption[] {
    const slot = (POSITIONS.indexOf(position) * this.building.bands.length + bandIndex) * this.widths.length + size;
    return (this.slots[slot] ??= this.allows(position, bandIndex, size) ? this.priced(position, bandIndex, size) : []);
  }

  /** No column of this size or more costs less through the band, under a floor no deeper than this. */
  leastBandCost(position: Position, band: number, size: number, grade: number, depth: number, load: FloorLoad): number {
    return this.leastUnderLoad(this.boundsFor(position, grade, depth), band, size, 0, load.dead + load.live);
  }

  /** The same for a whole column that carries `load` from each floor. It ignores moments and punching. */
  leastCost(position: Position, grade: number, load: FloorLoad, depth: number, size: number): number {
    const floorLoad = this.building.basis.code.factored(load.dead, load.live);
    const bounds = this.boundsFor(position, grade, depth);
    const serviceLoad = load.dead + load.live;
    const last = bounds.latest[size];
    if (last && justAbove(floorLoad, last.floorLoad) && justAbove(serviceLoad, last.serviceLoad)) return last.cost;
    let least = 0;
    // From the roof down, as no band is narrower than the one above it.
    for (let band = this.building.bands.length - 1, from = size; band >= 0; band--) {
      while (from < this.widths.length && !this.cheapestRung(bounds, band, from, floorLoad)) from++;
      least += this.leastUnderLoad(bounds, band, from, floorLoad, serviceLoad);
    }
    bounds.latest[size] = { floorLoad, serviceLoad, cost: least };
    return least;
  }

  /** In how many ways a column can be sized with no band narrower than `size`. */
  countStacks(position: Position, size: number): number {
    let ways = this.widths.map((): number => 1);
    this.building.bands.forEach((_, band) => {
      let wider = 0;
      const below = ways;
      ways = [];
      for (let own = this.widths.length - 1; own >= 0; own--) {
        wider += this.allows(position, band, own) ? below[own] : 0;
        ways[own] = wider;
      }
    });
    return ways[size];
  }

  private boundsFor(position: Position, grade: number, depth: number): Bounds {
    const { basis, grades, bands } = this.building;
    const kind = grades.indexOf(grade) * POSITIONS.length + POSITIONS.indexOf(position);
    const key = Math.ceil(depth) * grades.length * POSITIONS.length + kind;
    let bounds = this.bounds.get(key);
    if (!bounds) {
      const shells = this.widths.map((width) => leastShellCost(basis, grade, Math.ceil(depth), width));
      for (let size = shells.length - 2; size >= 0; size--) shells[size] = Math.min(shells[size], shells[size + 1]);
      const ladders = (this.ladders[kind] ??= new Array<Rung[] | undefined>(bands.length * this.widths.length));
      bounds = { position, grade, shells, ladders, latest: this.widths.map(() => undefined) };
      this.bounds.set(key, bounds);
    }
    return bounds;
  }

  private leastUnderLoad(bounds: Bounds, band: number, size: number, floorLoad: number, serviceLoad: number): number {
    const { storeys } = this.building.bands[band];
    const widths = this.widths.length;
    const footings = band === 0 ? this.footings : undefined;
    const anyPad = footings?.leastCostOfAny(serviceLoad, bounds.grade) ?? 0;
    let least = Infinity;
    for (let wider = size; wider < widths; wider++) {
      const shell = storeys * bounds.shells[wider];
      if (shell + anyPad >= least) break;
      const rung = this.cheapestRung(bounds, band, wider, floorLoad);
      if (!rung || shell + rung.cost + anyPad >= least) continue;
      const pad = footings?.leastCost(serviceLoad, this.widths[wider], bounds.grade) ?? 0;
      least = Math.min(least, shell + rung.cost + pad);
    }
    return least;
  }

  private cheapestRung(bounds: Bounds, band: number, size: number, floorLoad: number): Rung | undefined {
    const ladder = (bounds.ladders[band * this.widths.length + size] ??= this.ladder(bounds, band, size));
    if (ladder.length === 0 || ladder[ladder.length - 1].floorLoad < floorLoad) return undefined;
    let rung = 0;
    while (ladder[rung].floorLoad < floorLoad) rung++;
    return ladder[rung];
  }

  /** From the cheapest up, the sound cages that carry more than every cheaper one. */
  private ladder({ position, grade }: Bounds, band: number, size: number): Rung[] {
    const { basis, bands } = this.building;
    const weight = basis.code.deadFactor * ownWeight(basis, this.widths[size]);
    const ladder: Rung[] = [];
    let most = -1;
    for (const { cage, cost, violation } of this.options(position, band, size)) {
      if (violation > 0) continue;
      const capacity = basis.code.column.axialCapacity(cage, grade) * FULL;
      const floorLoad = Math.max(0, capacity / bands[band].floorsAtFoot - weight);
      if (floorLoad > most) ladder.push({ floorLoad, cost });
      most = Math.max(most, floorLoad);
    }
    return ladder;
  }

  private entry(position: Position, band: Band): Entry | undefined {
    return this.building.basis.entered.get(columnMember(position, band));
  }

  private priced(position: Position, bandIndex: number, size: number): CageOption[] {
    const { basis, bands } = this.building;
    const band = bands[bandIndex];
    const entry = this.entry(position, band);
    const key = `${position} ${size} ${entry ? bandIndex : ""}`;
    const cages = this.cages.get(key) ?? cagesFor(basis, position, this.widths[size], entry);
    this.cages.set(key, cages);
    return cages
      .map(({ cage, violation }) => ({
        cage,
        violation,
        cost: costOfBars(cageRuns(basis, cage, "", band), basis.rates),
      }))
      .sort((a, b) => a.cost - b.cost);
  }
}
