/** A face of a beam or a rib: a few bars that run through, and added bars of one diameter that is no smaller. */
import type { Bar } from "../../mechanics/bars";
import type { BendingSection } from "../../mechanics/bending";
import { rule } from "../../mechanics/check";
import type { Log, Review } from "../../mechanics/review";
import { floor } from "../../mechanics/steps";
import type { Basis, Entry } from "../basis";
import { areaOf, type Bars, type BarSet, type Face, Ladder } from "../line/ladder";
import { layersIn } from "./layers";
import { inset } from "./section";

const LAYERS = rule("layers of bars", "Geometry", "count");
const FEWEST = rule("bars across the width", "Geometry", "count");

/** mm: a fixer would sooner have larger bars in a beam than a second layer of smaller ones than these. */
const LEAST_IN_LAYERS = 16;

export interface Room {
  /** The compressed face, and the overall depth. */
  shape: Pick<BendingSection, "b" | "h" | "web">;
  /** The width that the bars lie across, and from the concrete's faces to the centres of bars of a size. */
  width: number;
  side(bar: Bar): number;
  inset(bar: Bar): number;
  fewest: number;
  most: number;
  layers: number;
}

export type OwnRules = Pick<Face, "leastSteel" | "deepened" | "checkShear"> & Partial<Pick<Face, "checkBars">>;

function countOf({ through, extra }: BarSet): number {
  return (through?.abreast ?? 0) + (extra?.abreast ?? 0);
}

function largestOf({ through, extra }: BarSet): Bar | undefined {
  return extra && extra.bar.diameter > (through?.bar.diameter ?? 0) ? extra.bar : through?.bar;
}

function counted(bar: Bar, abreast: number): Bars {
  return { bar, abreast, spacing: 0 };
}

function pitchOf({ code }: Basis, bar: Bar): number {
  return bar.diameter + code.beam.clearGap(bar);
}

function barsInLayer(basis: Basis, room: Room, bar: Bar): number {
  return Math.max(1, floor((room.width - 2 * room.side(bar)) / pitchOf(basis, bar)) + 1);
}

function recordArea({ through, extra }: BarSet, As: number, log: Log): void {
  const sets = [through, extra].flatMap((bars, index) => (bars ? [{ ...bars, index: index + 1 }] : []));
  if (sets.length === 0) return;
  const values = { As, n1: through?.abreast, Ab1: through?.bar.area, n2: extra?.abreast, Ab2: extra?.bar.area };
  const formula = `As = ${sets.map(({ index }) => `n${index}*Ab${index}`).join(" + ")}`;
  log.step(sets.map(({ abreast, bar }) => `${abreast} ${bar.name}`).join(" with "), formula, values, "Geometry");
}

export function countedFace(basis: Basis, grade: number, top: boolean, room: Room, own: OwnRules): Face {
  const barOf = (bars: BarSet): Bar => largestOf(bars) ?? basis.bars.beam[0];
  const perLayer = (bar: Bar): number => barsInLayer(basis, room, bar);
  return {
    basis,
    grade,
    top,
    deepened: own.deepened,
    leastSteel: own.leastSteel,
    checkShear: own.checkShear,
    inset: (bars) => room.inset(barOf(bars)),
    sectionOf(bars, log) {
      const { b, h, web } = room.shape;
      const bar = barOf(bars);
      const As = areaOf(bars.through) + areaOf(bars.extra);
      // Any inner layers are of the larger bars.
      const inward = layersIn(countOf(bars), perLayer(bar));
      const [y, y1] = [room.inset(bar), inward > 0 ? (pitchOf(basis, bar) * inward * bar.area) / As : 0];
      const d = Math.max(1, h - y - y1);
      if (log) {
        recordArea(bars, As, log);
        const label = `Effective depth${inward > 0 ? "; y1 is from the outer layer to the centre of all" : ""}`;
        log.step(label, `d = max(1, h - y${inward > 0 ? " - y1" : ""})`, { d, h, y, y1 }, "Geometry");
      }
      return { b, h, d, As, web };
    },
    checkBars(bars: BarSet, review: Review) {
      const [count, across] = [countOf(bars), perLayer(barOf(bars))];
      if (count === 0) return;
      review.check(FEWEST, room.fewest, Math.min(bars.through?.abreast ?? count, across));
      review.check(LAYERS, Math.ceil(count / across), room.layers);
      own.checkBars?.(bars, review);
    },
    entered: ({ bar, count }: Entry) => (bar && count ? counted(bar, count) : undefined),
  };
}

/** One for each choice of through bars with each diameter that may be added. A count of zero runs none through. */
export function countedLadders(face: Face, room: Room, counts: number[], entry?: Entry): Ladder[] {
  const offered = face.basis.bars.beam;
  const entered = entry && face.entered(entry);
  const throughs = entered
    ? [entered]
    : counts.flatMap((count) => (count > 0 ? offered.map((bar) => counted(bar, count)) : [undefined]));
  return throughs.flatMap((through) => {
    const larger = offered.filter(({ diameter }) => diameter >= (through?.bar.diameter ?? 0));
    const extras = (bar: Bar): Bars[] => {
      const isSmall = room.layers > 2 && bar.diameter < Math.min(LEAST_IN_LAYERS, offered[offered.length - 1].diameter);
      const most = Math.min(room.most, barsInLayer(face.basis, room, bar) * (isSmall ? 1 : room.layers));
      return Array.from({ length: most - (through?.abreast ?? 0) }, (_, index) => counted(bar, index + 1));
    };
    return (larger.length > 0 ? larger : offered.slice(-1)).map((bar) => new Ladder(face, through, () => extras(bar)));
  });
}

/** Within the links. Top bars may pass under those of another beam. */
export function roomInBeam(basis: Basis, shape: Room["shape"], crossingBar: number): Room {
  const width = shape.web?.width ?? shape.b;
  const fewest = basis.code.beam.fewestBars(width);
  return {
    shape,
    width,
    side: (bar) => inset(basis, bar),
    inset: (bar) => inset(basis, bar) + crossingBar,
    fewest,
    most: Math.max(fewest, basis.mostBars.beam),
    layers: 3,
  };
}
