/** A continuous line under factored load: its envelopes, and what happens at each support. */
import { envelopeOf, hoggingAt, mirrored, shearAt, type SpanEnvelope } from "./envelope";
import { type Beside, type Line, type Loading, sidesAt, sweep, type Sweep } from "./line";
import { integral } from "./loads";
import { RestrainedSpan } from "./restrainedSpan";
import type { Span } from "./span";

/** Of a support: toward the line's start, and toward its end. */
export const SIDES = [0, 1] as const;
export type Toward = (typeof SIDES)[number];

/** Codes take hogging no further than this share of the span from a support's centre. */
const FARTHEST_FACE = 0.175;

export function spanBeside({ spans }: Line, support: number, side: Toward): Span | undefined {
  const index = support + side - 1;
  return index >= 0 && index < spans.length ? spans[index] : undefined;
}

/** From the centre of a support to where its hogging is taken, given the distance to its real face. */
export function faceOf(span: Span | undefined, face: number): number {
  return span ? Math.min(face, FARTHEST_FACE * span.length) : face;
}

/** The span on one side of a support, whose own columns have a stiffness in this range. */
export function restrainedBeside(
  line: Line,
  sweeps: Sweep[],
  support: number,
  side: Toward,
  soft: number,
  stiff = soft,
): RestrainedSpan {
  return new RestrainedSpan(line, support + side - 1, sweeps, support, soft, stiff);
}

export class SweptLine {
  constructor(
    readonly line: Line,
    readonly sweeps: Sweep[],
  ) {}

  /** At a distance from a support's centre, while its own columns are no stiffer than `columns`. */
  hogging(support: number, side: Toward, distance: number, columns = this.line.softest[support]): number {
    const { line } = this;
    const span = spanBeside(line, support, side);
    if (!span) return this.onOverhang(side, distance, 1);
    const restrained = restrainedBeside(line, this.sweeps, support, side, line.softest[support], columns);
    return hoggingAt(restrained, side === 1 ? distance : span.length - distance);
  }

  /** At the greater of a support's two faces. */
  atFaces(support: number, face: number, columns?: number): number {
    const before = this.hogging(support, 0, faceOf(spanBeside(this.line, support, 0), face), columns);
    const after = this.hogging(support, 1, faceOf(spanBeside(this.line, support, 1), face), columns);
    return Math.max(0, before, after);
  }

  /** On the greater side, where a drop or head ends. One that reaches midspan ends there. */
  atEdges(support: number, reach: number, columns?: number): number {
    let greatest = 0;
    for (const side of SIDES) {
      const within = Math.min(reach, (spanBeside(this.line, support, side)?.length ?? Infinity) / 2);
      greatest = Math.max(greatest, this.hogging(support, side, within, columns));
    }
    return greatest;
  }

  /** The same line with other spans beside one support. Only what it says of that support holds. */
  around(support: number, beside: Beside): SweptLine {
    const { line } = this;
    const spans = line.spans.map(
      (span, index) => (index === support - 1 ? beside[0] : index === support ? beside[1] : span) ?? span,
    );
    const sweeps = this.sweeps.map((swept) => {
      const [before, after] = [swept.before.slice(), swept.after.slice()];
      [before[support], after[support]] = sidesAt(line, swept, support, beside);
      return { loading: swept.loading, before, after };
    });
    return new SweptLine({ ...line, spans }, sweeps);
  }

  /** The shear (`times` 0) or the hogging (1). */
  protected onOverhang(end: Toward, distance: number, times: number): number {
    const { length, dead, live } = this.line.overhangs[end];
    if (distance >= length) return 0;
    const [fromDead, fromLive] = [integral(dead, length - distance, times), integral(live, length - distance, times)];
    let greatest = 0;
    for (const { loading } of this.sweeps)
      greatest = Math.max(greatest, loading.dead * fromDead + loading.on * fromLive);
    return greatest;
  }
}

export class LineAnalysis extends SweptLine {
  readonly envelopes: SpanEnvelope[];

  constructor(
    line: Line,
    loadings: Loading[],
    /** Whether its second half mirrors its first, and so need not be worked out. */
    readonly symmetric = false,
  ) {
    const { spans } = line;
    const sweeps = loadings.map((loading) => sweep(line, loading));
    super(line, sweeps);
    this.envelopes = [];
    spans.forEach((_, index) => {
      const restrained = new RestrainedSpan(line, index, sweeps);
      const twin = spans.length - 1 - index;
      this.envelopes.push(
        symmetric && twin < index ? mirrored(this.envelopes[twin], restrained) : envelopeOf(restrained),
      );
    });
  }

  /** Of something that is the same at supports that mirror each other. */
  atEachSupport(valueAt: (support: number) => number): number[] {
    const last = this.line.spans.length;
    const values: number[] = [];
    for (let support = 0; support <= last; support++)
      values.push(this.symmetric && last - support < support ? values[last - support] : valueAt(support));
    return values;
  }

  /** At a distance from a support's centre, whatever the columns. */
  shear(support: number, side: Toward, distance: number): number {
    const span = spanBeside(this.line, support, side);
    if (!span) return this.onOverhang(side, distance, 0);
    const { restrained } = this.envelopes[support + side - 1];
    const within = Math.min(distance, span.length / 2);
    return side === 1 ? shearAt(restrained, within, 1) : shearAt(restrained, span.length - within, -1);
  }

  /** EI times the drop of a tip: by bending beyond the face, and by the turn of its support. A lift is not counted on. */
  tipSag(end: Toward, face: number, inertia: number): number {
    const { overhangs, softest, spans } = this.line;
    const { length, dead, live } = overhangs[end];
    const support = end * spans.length;
    const free = Math.max(0, length - face);
    const bending = (loads: typeof dead): number => free * integral(loads, free, 2) - integral(loads, free, 3);
    let greatest = 0;
    for (const { loading, before, after } of this.sweeps) {
      const [own, back] = end === 0 ? [before[support], after[support]] : [after[support], before[support]];
      const turn = Math.max(0, own.most - back.least) / (softest[support] + back.soft);
      greatest = Math.max(
        greatest,
        loading.dead * bending(dead) + loading.on * bending(live) + turn * length * inertia,
      );
    }
    return greatest;
  }
}
