/** The places where a line of equal spans is designed, each of which stands for all that are like it. */
import type { Placement } from "../mechanics/takeoff";
import type { Axis } from "./grid";

const LABELS = {
  endSpan: "end span",
  innerSpan: "inner span",
  outerSupport: "outer support",
  firstSupport: "first inner support",
  innerSupport: "inner support",
} as const;

export type PlaceKey = keyof typeof LABELS;
export type ByPlace<Value = number> = Record<PlaceKey, Value>;

export interface Place {
  key: PlaceKey;
  label: (typeof LABELS)[PlaceKey];
  /** Of its main bars, such as "end span, bottom". */
  mark: string;
  /** Over a support, where the top is in tension. */
  top: boolean;
  /** How many spans lie between it and the nearer end of the line. */
  fromEnd: number;
  /** Whether it also stands for all that lie further in. */
  inner: boolean;
}

function placeOf(key: PlaceKey, top: boolean, fromEnd: number, inner: boolean): Place {
  return { key, label: LABELS[key], mark: `${LABELS[key]}, ${top ? "top" : "bottom"}`, top, fromEnd, inner };
}

export const PLACE: ByPlace<Place> = {
  endSpan: placeOf("endSpan", false, 0, false),
  innerSpan: placeOf("innerSpan", false, 1, true),
  outerSupport: placeOf("outerSupport", true, 0, false),
  firstSupport: placeOf("firstSupport", true, 1, false),
  innerSupport: placeOf("innerSupport", true, 2, true),
};

export const SPANS = [PLACE.endSpan, PLACE.innerSpan];
export const SUPPORTS = [PLACE.outerSupport, PLACE.firstSupport, PLACE.innerSupport];
export const PLACES = [...SPANS, ...SUPPORTS];

export interface Station {
  place: Place;
  /** Along one line. */
  count: number;
  /** Factored. */
  Mu: number;
  /** The hogging at the two ends of a span: of inner spans, the one that has least. Zero at a support. */
  Mu1: number;
  Mu2: number;
}

export function countAlong(spans: number, { top, fromEnd, inner }: Place): number {
  const fromHereIn = Math.max(0, spans + (top ? 1 : 0) - 2 * fromEnd);
  return inner ? fromHereIn : Math.min(2, fromHereIn);
}

/** Those that a line of so many spans has: the spans and then the supports, each from the outside in. */
export function stationsOf(spans: number, momentAt: (place: Place) => number): Station[] {
  const stations = PLACES.map((place) => ({
    place,
    count: countAlong(spans, place),
    Mu: momentAt(place),
    Mu1: 0,
    Mu2: 0,
  }));
  const [endSpan, innerSpan, outer, first, inner] = stations;
  endSpan.Mu1 = outer.Mu;
  endSpan.Mu2 = first.Mu;
  innerSpan.Mu1 = innerSpan.Mu2 = inner.Mu;
  return inner.count > 0 ? stations : stations.filter(({ count }) => count > 0);
}

export function scaledStations(stations: Station[], k: number): Station[] {
  return stations.map(({ place, count, Mu, Mu1, Mu2 }) => ({ place, count, Mu: k * Mu, Mu1: k * Mu1, Mu2: k * Mu2 }));
}

/** How bars lie at their places. */
export interface Lie {
  face: Placement["face"];
  inset: number;
  /** How far they run on from a span's end or a support's centre: at an end of the line, and elsewhere. */
  outward: number;
  inward: number;
}

export function placedAt({ name, span, spans }: Axis, places: readonly Place[], lie: Lie): Placement {
  const { face, inset, outward, inward } = lie;
  const extents: Placement["extents"] = [];
  for (let from = 0; from <= spans; from++) {
    for (const { top, fromEnd, inner } of places) {
      const to = top ? from : from + 1;
      const depth = Math.min(from, spans - to);
      if (inner ? depth < fromEnd : depth !== fromEnd) continue;
      extents.push([from * span - (from === 0 ? outward : inward), to * span + (to === spans ? outward : inward)]);
    }
  }
  return { along: name, face, inset, extents };
}
