/** The bars that one face of a member can hold: those that run through, with more and more added, and what each set resists. */
import type { Bar } from "../../mechanics/bars";
import type { BendingSection } from "../../mechanics/bending";
import { FULL } from "../../mechanics/check";
import { Gauge, type Log, Review } from "../../mechanics/review";
import type { Basis, Entry } from "../basis";

/** Like bars in one section: a beam, a rib, or a unit width of slab. */
export interface Bars {
  bar: Bar;
  /** Not always whole, where they are spaced. */
  abreast: number;
  /** Zero where they are counted. */
  spacing: number;
}

export interface BarSet {
  through: Bars | undefined;
  extra: Bars | undefined;
}

export function areaOf(bars: Bars | undefined): number {
  return bars ? bars.abreast * bars.bar.area : 0;
}

/** How the top or the bottom of a kind of member takes its bars. */
export interface Face {
  basis: Basis;
  grade: number;
  top: boolean;
  sectionOf(bars: BarSet, log?: Log): BendingSection;
  /** Over a column, within a drop or a head. */
  deepened?(section: BendingSection): BendingSection;
  /** From the face to the centres of the outermost bars. */
  inset(bars: BarSet): number;
  /** A beam may have less where it needs much less: `required` is the steel for its moment. */
  leastSteel(section: BendingSection, required: number, log?: Log): number;
  checkBars(bars: BarSet, review: Review): void;
  /** Absent where links take the shear. */
  checkShear?(Q: number, section: BendingSection, review: Review): void;
  entered(entry: Entry): Bars | undefined;
}

export interface Rung extends BarSet {
  section: BendingSection;
  deep: BendingSection;
  /** The greatest moment on each section, and the greatest shear. */
  capacity: number;
  deepCapacity: number;
  shear: number;
  /** By how much it breaks the rules of detailing. */
  flaw: number;
  /** Of the added bars: their cost per mm, and their development length. */
  rate: number;
  development: number;
}

function capacityOf(face: Face, section: BendingSection): number {
  const { frame } = face.basis.code;
  const { As } = section;
  if (As * FULL >= face.leastSteel(section, Infinity)) return frame.resistance(section, face.grade);
  if (As === 0 || As * FULL < face.leastSteel(section, 0)) return 0;
  return frame.resistance({ ...section, As: As / frame.steelRelief }, face.grade);
}

function mostSteel({ basis, grade }: Face, { b, d, web }: BendingSection): number {
  return basis.code.flexure.mostSteel(b, d, grade, web);
}

function shearOf(face: Face, section: BendingSection): number {
  if (!face.checkShear) return Infinity;
  // Any force will do that is too small to fail without hope.
  const Q = 1e-3 * section.b * section.d;
  const gauge = new Gauge();
  face.checkShear(Q, section, gauge);
  return section.As === 0 && gauge.worst > 1 ? 0 : Q / gauge.worst;
}

function rateOf({ rates }: Basis, bars: Bars | undefined): number {
  return bars ? bars.abreast * rates.bar(bars.bar, false) : 0;
}

/** Bars in a slab or a rib have too little concrete below them to count as top bars. */
const DEEP_POUR = 300;

export function rungOf(face: Face, through: Bars | undefined, extra: Bars | undefined): Rung {
  const { basis, grade, top } = face;
  const bars = { through, extra };
  const whole = face.sectionOf(bars);
  const deep = face.deepened?.(whole) ?? whole;
  const review = new Review();
  face.checkBars(bars, review);
  const flaw = review.violation + Math.max(0, deep.As / (mostSteel(face, deep) * FULL) - 1);
  // Beyond a drop or a head, steel that the thinner section cannot balance is not counted on.
  const section = deep === whole ? whole : { ...whole, As: Math.min(whole.As, mostSteel(face, whole)) };
  const capacity = capacityOf(face, section);
  return {
    through,
    extra,
    section,
    deep,
    capacity,
    deepCapacity: deep === whole ? capacity : capacityOf(face, deep),
    shear: shearOf(face, whole),
    flaw,
    rate: rateOf(basis, extra),
    development: extra ? basis.code.developmentLength(extra.bar, grade, top && deep.d > DEEP_POUR) : 0,
  };
}

export class Ladder {
  /** Of the through bars: their cost per mm, and their lap. */
  readonly rate: number;
  readonly lap: number;
  private built: Rung[] | undefined;
  private most: Rung | undefined;
  private alone: Rung | undefined;

  constructor(
    readonly face: Face,
    readonly through: Bars | undefined,
    private readonly extras: () => Bars[],
  ) {
    this.rate = rateOf(face.basis, through);
    this.lap = through ? face.basis.code.lapLength(through.bar, face.grade) : 0;
  }

  /** The through bars alone. */
  get bare(): Rung {
    return (this.alone ??= rungOf(this.face, this.through, undefined));
  }

  /** Those that meet the rules of detailing, from the cheapest up. It is never empty. */
  get rungs(): Rung[] {
    if (this.built) return this.built;
    const all = [this.bare, ...this.extras().map((extra) => rungOf(this.face, this.through, extra))];
    const sound = all.filter(({ flaw }) => flaw === 0).sort((a, b) => a.rate - b.rate);
    return (this.built = sound.length > 0 ? sound : [this.bare]);
  }

  get strongest(): Rung {
    return (this.most ??= this.rungs.reduce((best, rung) => (rung.deep.As > best.deep.As ? rung : best)));
  }
}
