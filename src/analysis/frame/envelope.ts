/** The greatest moments along one span, over every pattern of load and size of column. */
import { greatestOf, type RestrainedSpan } from "./restrainedSpan";
import { freeMoment, freeShear, type Span } from "./span";

export interface SpanEnvelope {
  extremes: RestrainedSpan[];
  /** At even steps from the left support's centre to the right one's. */
  hogging: number[];
  sagging: number[];
  /** The greatest sagging, and its distance from the left. */
  peak: number;
  peakAt: number;
  /** EI times the greatest deflection at midspan. */
  sag: number;
}

export function hoggingAt(span: Span, extremes: RestrainedSpan[], x: number): number {
  const along = x / span.length;
  return greatestOf(extremes, 1 - along, along, -freeMoment(span.dead, x), -freeMoment(span.live, x));
}

export function saggingAt(span: Span, extremes: RestrainedSpan[], x: number): number {
  const along = x / span.length;
  return greatestOf(extremes, along - 1, -along, freeMoment(span.dead, x), freeMoment(span.live, x));
}

/** `sign` is 1 for the shear that goes to the left support, and -1 for that which goes to the right. */
export function shearAt(span: Span, extremes: RestrainedSpan[], x: number, sign: number): number {
  const slope = sign / span.length;
  return greatestOf(extremes, slope, -slope, sign * freeShear(span.dead, x), sign * freeShear(span.live, x));
}

/** The vertex of the parabola through three steps, in steps from the middle one. */
function vertex(before: number, here: number, after: number): number {
  const curve = before - 2 * here + after;
  return curve < 0 ? (before - after) / (2 * curve) : 0;
}

export function envelopeOf(span: Span, extremes: RestrainedSpan[]): SpanEnvelope {
  const { dead, live, length } = span;
  const steps = dead.moments.length - 1;
  const hogging = dead.moments.slice().fill(-Infinity);
  const sagging = hogging.slice();
  for (const extreme of extremes) extreme.widen(hogging, sagging);
  let best = 0;
  for (let step = 1; step <= steps; step++) if (sagging[step] > sagging[best]) best = step;
  let peak = sagging[best];
  let peakAt = (best * length) / steps;
  if (best > 0 && best < steps) {
    const x = peakAt + (vertex(sagging[best - 1], peak, sagging[best + 1]) * length) / steps;
    const refined = saggingAt(span, extremes, x);
    if (refined > peak) [peak, peakAt] = [refined, x];
  }
  const sag = greatestOf(extremes, -span.liftLeft, -span.liftRight, dead.sag, live.sag);
  return { extremes, hogging, sagging, peak, peakAt, sag };
}

/** Of the span that mirrors this one. */
export function mirrored(
  { hogging, sagging, peak, peakAt, sag }: SpanEnvelope,
  extremes: RestrainedSpan[],
): SpanEnvelope {
  const { length } = extremes[0].span;
  return {
    extremes,
    hogging: hogging.slice().reverse(),
    sagging: sagging.slice().reverse(),
    peak,
    peakAt: length - peakAt,
    sag,
  };
}
