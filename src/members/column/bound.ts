/** Lower bounds on the cost of columns with their pads, from axial load alone. */
import { FULL } from "../../mechanics/check";
import type { ColumnGroup } from "../../model/columns";
import type { Footings } from "../pad/footings";
import type { ColumnCatalogue, Offer } from "./catalogue";
import { type LevelLoads, loadFromFloors, weightFrom } from "./loads";
import { leastShellCost } from "./measure";
import type { FloorLoad } from "./support";
import { type Grades, gradeThroughFloor, isConfined } from "./throughFloor";

interface Rung {
  /** The most factored load that the column could carry from the floors. */
  load: number;
  cost: number;
}

interface Known {
  loads: LevelLoads;
  cost: number;
}

/** A bound holds for any greater load, and is not worth working out again for one this little greater. */
const CLOSE = 1.01;

function justAbove({ dead, live }: FloorLoad, known: FloorLoad): boolean {
  return dead >= known.dead && live >= known.live && dead + live <= CLOSE * (known.dead + known.live);
}

/** For the columns of one offer and pair of grades, under floors no deeper than some depth. */
export class StackBound {
  /** By a group's rank and size. */
  private readonly latest: (Known | undefined)[] = [];

  constructor(
    private readonly catalogue: ColumnCatalogue,
    private readonly footings: Footings | undefined,
    private readonly offer: Offer,
    /** Of the pads, and that which limits the axial load. */
    private readonly grades: { pad: number; column: number; carrying: number },
    /** Concrete and formwork, by band and size: the least for that size or any larger. */
    private readonly shells: number[][],
    /** By band and size. They do not depend on the depth, so bounds share them. */
    private readonly ladders: (Rung[] | undefined)[],
  ) {}

  /** No column of this size or more costs less through the band. */
  ofBand(band: number, size: number, loads: LevelLoads): number {
    return this.underLoad(band, size, 0, loads);
  }

  /** The same for a whole column. */
  ofStack(size: number, loads: LevelLoads): number {
    const { tower, widths } = this.catalogue;
    const slot = loads.group.rank * widths.length + size;
    const last = this.latest[slot];
    if (last && this.holdsFor(loads, last.loads)) return last.cost;
    let cost = 0;
    // From the roof down, as no band is narrower than the one above it.
    for (let band = tower.bands.length - 1, from = size; band >= 0; band--) {
      const { dead, live } = loadFromFloors(tower, loads, tower.bands[band].fromStorey);
      const load = tower.basis.code.factored(dead, live);
      while (from < widths.length && !this.cheapestRung(band, from, load)) from++;
      cost += this.underLoad(band, from, load, loads);
    }
    this.latest[slot] = { loads, cost };
    return cost;
  }

  /** Another group may have more of its live load taken off. */
  private holdsFor(loads: LevelLoads, known: LevelLoads): boolean {
    if (this.catalogue.tower.basis.liveReduction && loads.group !== known.group) return false;
    return justAbove(loads.floor, known.floor) && justAbove(loads.roof, known.roof);
  }

  private underLoad(band: number, size: number, load: number, loads: LevelLoads): number {
    const { tower, shapes } = this.catalogue;
    const footings = band === 0 ? this.footings : undefined;
    const atFoot = footings && loadFromFloors(tower, loads, 1);
    const serviceLoad = atFoot ? atFoot.dead + atFoot.live : 0;
    const anyPad = footings?.leastCostOfAny(serviceLoad, this.grades.pad) ?? 0;
    let least = Infinity;
    for (let wider = size; wider < shapes.length; wider++) {
      const shell = this.shells[band][wider];
      if (shell + anyPad >= least) break;
      const rung = this.cheapestRung(band, wider, load);
      if (!rung || shell + rung.cost + anyPad >= least) continue;
      const pad = footings?.leastCost(serviceLoad, shapes[wider], this.grades.pad, this.grades.column) ?? 0;
      least = Math.min(least, shell + rung.cost + pad);
    }
    return least;
  }

  private cheapestRung(band: number, size: number, load: number): Rung | undefined {
    const ladder = (this.ladders[band * this.catalogue.widths.length + size] ??= this.ladder(band, size));
    if (ladder.length === 0 || ladder[ladder.length - 1].load < load) return undefined;
    let rung = 0;
    while (ladder[rung].load < load) rung++;
    return ladder[rung];
  }

  /** From the cheapest up, the sound cages that carry more than every cheaper one. */
  private ladder(band: number, size: number): Rung[] {
    const { tower, shapes } = this.catalogue;
    const { code } = tower.basis;
    const weight = code.deadFactor * weightFrom(tower, shapes[size], tower.bands[band].fromStorey);
    const ladder: Rung[] = [];
    let most = -1;
    for (const { cage, cost, violation } of this.offer.options(band, size)) {
      if (violation > 0) continue;
      const load = Math.max(0, code.column.axialCapacity(cage, this.grades.carrying) * FULL - weight);
      if (load > most) ladder.push({ load, cost });
      most = Math.max(most, load);
    }
    return ladder;
  }
}

interface OfOffer {
  ladders: Map<number, (Rung[] | undefined)[]>;
  bounds: Map<number, StackBound>;
}

/** Makes each bound once. */
export class ColumnBounds {
  private readonly known = new Map<Offer, OfOffer>();
  private readonly shells = new Map<number, number[][]>();

  constructor(
    private readonly catalogue: ColumnCatalogue,
    private readonly footings: Footings | undefined,
  ) {}

  of(group: ColumnGroup, { floor, column }: Grades, depth: number): StackBound {
    const { catalogue } = this;
    const { grades, columnGrades = [] } = catalogue.tower;
    const offer = catalogue.offerTo(group);
    let known = this.known.get(offer);
    if (!known) this.known.set(offer, (known = { ladders: new Map(), bounds: new Map() }));
    const ofFloor = Math.ceil(depth) * grades.length + grades.indexOf(floor);
    const key = ofFloor * (columnGrades.length + 1) + columnGrades.indexOf(column) + 1;
    let bound = known.bounds.get(key);
    if (!bound) {
      const carrying = gradeThroughFloor({ floor, column }, isConfined(group));
      const ladders = known.ladders.get(carrying) ?? [];
      const shells = this.shells.get(key) ?? this.leastShells(column, Math.ceil(depth));
      bound = new StackBound(catalogue, this.footings, offer, { pad: floor, column, carrying }, shells, ladders);
      known.ladders.set(carrying, ladders);
      this.shells.set(key, shells);
      known.bounds.set(key, bound);
    }
    return bound;
  }

  private leastShells(grade: number, depth: number): number[][] {
    const { tower, shapes } = this.catalogue;
    return tower.bands.map((band) => {
      const shells = shapes.map((shape) => leastShellCost(tower.basis, grade, depth, shape, band));
      for (let size = shells.length - 2; size >= 0; size--) shells[size] = Math.min(shells[size], shells[size + 1]);
      return shells;
    });
  }
}
