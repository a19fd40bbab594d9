/** The greatest moments along one span, over every pattern of load and size of column. */
import type { RestrainedSpan } from "./restrainedSpan";
import { freeMoment, freeShear } from "./span";

export interface SpanEnvelope {
  restrained: RestrainedSpan;
  /** At even steps from the left support's centre to the right one's. */
  hogging: number[];
  sagging: number[];
  /** The greatest sagging, and its distance from the left. */
  peak: number;
  peakAt: number;
  /** EI times the greatest deflection at midspan. */
  sag: number;
}

export function hoggingAt(restrained: RestrainedSpan, x: number): number {
  const { span } = restrained;
  const along = x / span.length;
  return restrained.greatest(1 - along, along, -freeMoment(span.dead, x), -freeMoment(span.live, x));
}

export function saggingAt(restrained: RestrainedSpan, x: number): number {
  const { span } = restrained;
  const along = x / span.length;
  return restrained.greatest(along - 1, -along, freeMoment(span.dead, x), freeMoment(span.live, x));
}

/** `sign` is 1 for the shear that goes to the left support, and -1 for that which goes to the right. */
export function shearAt(restrained: RestrainedSpan, x: number, sign: number): number {
  const { span } = restrained;
  const slope = sign / span.length;
  return restrained.greatest(slope, -slope, sign * freeShear(span.dead, x), sign * freeShear(span.live, x));
}

/** The vertex of the parabola through three steps, in steps from the middle one. */
function vertex(before: number, here: number, after: number): number {
  const curve = before - 2 * here + after;
  return curve < 0 ? (before - after) / (2 * curve) : 0;
}

export function envelopeOf(restrained: RestrainedSpan): SpanEnvelope {
  const { span } = restrained;
  const { dead, live, length } = span;
  const steps = dead.moments.length - 1;
  const { hogging, sagging } = restrained.envelope();
  let best = 0;
  for (let step = 1; step <= steps; step++) if (sagging[step] > sagging[best]) best = step;
  let peak = sagging[best];
  let peakAt = (best * length) / steps;
  if (best > 0 && best < steps) {
    const x = peakAt + (vertex(sagging[best - 1], peak, sagging[best + 1]) * length) / steps;
    const refined = saggingAt(restrained, x);
    if (refined > peak) [peak, peakAt] = [refined, x];
  }
  const sag = restrained.greatest(-span.liftLeft, -span.liftRight, dead.sag, live.sag);
  return { restrained, hogging, sagging, peak, peakAt, sag };
}

/** Of the span that mirrors this one. */
export function mirrored(
  { hogging, sagging, peak, peakAt, sag }: SpanEnvelope,
  restrained: RestrainedSpan,
): SpanEnvelope {
  const { length } = restrained.span;
  return {
    restrained,
    hogging: hogging.slice().reverse(),
    sagging: sagging.slice().reverse(),
    peak,
    peakAt: length - peakAt,
    sag,
  };
}
