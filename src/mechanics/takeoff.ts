import type { Bar } from "./bars";
import { sum } from "./steps";

export const ELEMENTS = ["slab", "drops", "beams", "columns", "footings"] as const;
export type Element = (typeof ELEMENTS)[number];

export const SURFACES = ["flat soffit", "drop", "beam", "column", "footing", "waffle mould"] as const;
export type Surface = (typeof SURFACES)[number];

/** Where a floor's bars lie. */
export interface Placement {
  along: "X" | "Y";
  /** Links, which pass round a beam, count as at its side. */
  face: "top" | "bottom" | "side";
  /** From that face of the slab or beam to the centres of the outermost of them. */
  inset: number;
  /**
   * The start and end of each, from the first grid line, wherever they occur along their line. Bends are left
   * out, and staggered bars are at their mean length.
   */
  extents: [from: number, to: number][];
}

/** Like bars, of one length. */
export interface BarRun {
  element: Element;
  /** Such as "X column strip". */
  member: string;
  /** Such as "end span, bottom". */
  mark: string;
  bar: Bar;
  /** Links and ties have a price of their own. */
  link: boolean;
  /** Bars in one section, or zero where they are given by spacing. */
  abreast: number;
  spacing: number;
  /** Not always whole: spaced bars count as width over spacing. */
  count: number;
  length: number;
  /** Present only in a described design. */
  placed?: Placement;
  /** Of the links of an analysed beam, in a described design. */
  legs?: number;
}

type RunName = Pick<BarRun, "element" | "member" | "mark">;

/** Bars at a spacing, over this width in all. */
export function spacedRun(
  { element, member, mark }: RunName,
  { bar, spacing }: Pick<BarRun, "bar" | "spacing">,
  width: number,
  length: number,
  link = false,
): BarRun {
  return { element, member, mark, bar, link, abreast: 0, spacing, count: width / spacing, length };
}

/** A number of bars side by side, in so many places. */
export function countedRun(
  { element, member, mark }: RunName,
  bar: Bar,
  abreast: number,
  places: number,
  length: number,
): BarRun {
  return { element, member, mark, bar, link: false, abreast, spacing: 0, count: abreast * places, length };
}

/** Net quantities. A negative entry is a deduction where members meet. */
export interface Takeoff {
  /** An entry without a grade is of the floors' concrete. */
  concrete: { element: Element; volume: number; grade?: number }[];
  formwork: { element: Element; surface: Surface; area: number }[];
  bars: BarRun[];
  /** Headed studs, which are bought by the piece. */
  studs?: BarRun[];
  /** Volume of ground dug out for footings. */
  excavation?: number;
  /** The part of the building's height that floors take up. */
  height?: number;
}

/** What a design minimises, per unit of each quantity. No rate is negative. */
export interface Rates {
  /** Per mm³. */
  concrete(grade: number): number;
  /** Per mm². */
  formwork: Record<Surface, number>;
  /** Per mm³. */
  excavation: number;
  /** Per mm. */
  height: number;
  /** Per mm of bar. */
  bar(bar: Bar, link: boolean): number;
  /** Of one. */
  stud(bar: Bar, length: number): number;
}

export function costOfBars(runs: readonly BarRun[], rates: Rates): number {
  let cost = 0;
  for (const run of runs) cost += run.count * run.length * rates.bar(run.bar, run.link);
  return cost;
}

export function costOf(takeoff: Takeoff, grade: number, rates: Rates): number {
  const concreteRate = rates.concrete(grade);
  let cost = costOfBars(takeoff.bars, rates) + (takeoff.excavation ?? 0) * rates.excavation;
  cost += (takeoff.height ?? 0) * rates.height;
  for (const { volume, grade: own } of takeoff.concrete) cost += volume * (own ? rates.concrete(own) : concreteRate);
  for (const { count, bar, length } of takeoff.studs ?? []) cost += count * rates.stud(bar, length);
  for (const { surface, area } of takeoff.formwork) cost += area * rates.formwork[surface];
  return cost;
}

/** The take-offs of several members, each repeated a number of times. */
export function combine(parts: { takeoff: Takeoff; times: number }[]): Takeoff {
  return {
    concrete: parts.flatMap(({ takeoff, times }) =>
      takeoff.concrete.map((item) => ({ ...item, volume: item.volume * times })),
    ),
    formwork: parts.flatMap(({ takeoff, times }) =>
      takeoff.formwork.map((item) => ({ ...item, area: item.area * times })),
    ),
    bars: parts.flatMap(({ takeoff, times }) => takeoff.bars.map((run) => ({ ...run, count: run.count * times }))),
    studs: parts.flatMap(({ takeoff, times }) =>
      (takeoff.studs ?? []).map((run) => ({ ...run, count: run.count * times })),
    ),
    excavation: sum(parts, ({ takeoff, times }) => (takeoff.excavation ?? 0) * times),
    height: sum(parts, ({ takeoff, times }) => (takeoff.height ?? 0) * times),
  };
}
