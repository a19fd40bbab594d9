/** A line's analysis on the calculation sheet: each moment by one step of distribution, from its worst pattern. */
import type { Log } from "../../mechanics/review";
import type { Line, Loading } from "./line";
import { restrainedBeside, faceOf, type LineAnalysis, SIDES, spanBeside, type Toward } from "./lineAnalysis";
import { integral } from "./loads";
import type { Pattern, RestrainedSpan } from "./restrainedSpan";
import { freeMoment, type Span } from "./span";

const SOURCE = "Elastic analysis";

function percent(share: number): string {
  return `${Math.round(100 * share)} %`;
}

function loadingInWords({ dead, on, off }: Loading, [first]: Loading[]): string {
  if (on === 0) return `${dead} times the dead load alone`;
  const live = on === first.on ? "all the factored live load" : `${percent(on / first.on)} of the factored live load`;
  if (on === off) return `${live} on every span`;
  return `${live} on alternate spans, and on the two spans at a support with alternate spans beyond`;
}

function recordPatterns({ sweeps, line }: LineAnalysis, log: Log): void {
  const loadings = sweeps.map(({ loading }) => loading);
  log.note(`Load patterns: ${loadings.map((loading) => loadingInWords(loading, loadings)).join("; ")}.`);
  if (line.softest.every((stiffness) => stiffness === 0)) return log.note("The supports are knife edges.");
  log.note(
    "Each joint is taken both on the narrowest columns and as held from turning, and the worse counts. A support's " +
      "own moment is that on the narrowest; what a wider column attracts is designed with that column.",
  );
}

function recordSpan(span: Span, name: string, log: Log): void {
  const { length: L, inertia: Ig, dead, live } = span;
  const [G, Lv] = [(dead.left + dead.right) / L, (live.left + live.right) / L];
  const alike = Math.abs(span.left / span.right - 1) + Math.abs(dead.fixedLeft / dead.fixedRight - 1) < 1e-6;
  const ends = [
    { end: alike ? "each end" : "its start", Kb: span.left, MD: dead.fixedLeft, ML: live.fixedLeft },
    { end: "its end", Kb: span.right, MD: dead.fixedRight, ML: live.fixedRight },
  ];
  for (const { end, Kb, MD, ML } of ends.slice(0, alike ? 1 : 2)) {
    const carried = `carry-over ${(span.carried / Kb).toFixed(3)}`;
    log.step(`${name}: stiffness at ${end}, ${carried}`, "Kb = k*Ig/L", { Kb, k: (Kb * L) / Ig, Ig, L }, SOURCE);
    log.step("Fixed-end moment, from the mean dead load", "MD = k*G*L^2", { MD, k: MD / (G * L * L), G, L }, SOURCE);
    if (Lv > 0) log.step("The same from live load", "ML = k*Lv*L^2", { ML, k: ML / (Lv * L * L), Lv, L }, SOURCE);
  }
}

/** `sign` is 1 for hogging and -1 for sagging. */
function worstAt(restrained: RestrainedSpan, x: number, sign: number): Pattern {
  const { span } = restrained;
  const [left, right] = [sign * (1 - x / span.length), (sign * x) / span.length];
  return restrained.governing(left, right, -sign * freeMoment(span.dead, x), -sign * freeMoment(span.live, x));
}

function freeUnder(span: Span, { loading, live }: Pattern, x: number): number {
  return loading.dead * freeMoment(span.dead, x) + live * freeMoment(span.live, x);
}

function recordFace(
  { line, sweeps }: LineAnalysis,
  support: number,
  side: Toward,
  x: number,
  at: string,
  log: Log,
): void {
  const columns = line.softest[support];
  const restrained = restrainedBeside(line, sweeps, support, side, columns);
  const { span } = restrained;
  const L = span.length;
  const fromLeft = side === 1 ? x : L - x;
  const pattern = worstAt(restrained, fromLeft, 1);
  const ends = pattern.ends.map((end, index) => ({ ...end, stiffness: index === 0 ? span.left : span.right }));
  const [near, far] = side === 1 ? ends : ends.reverse();
  const fixed = [
    pattern.loading.dead * span.dead.fixedLeft + pattern.live * span.live.fixedLeft,
    pattern.loading.dead * span.dead.fixedRight + pattern.live * span.live.fixedRight,
  ];
  const k = span.carried / (far.stiffness + far.restraint);
  const [MF1, MF2, M0] = [fixed[1 - side], fixed[side], far.beyond];
  const MF = MF1 + k * (MF2 - M0);
  const released = `${at}: with the far joint let go, of which k carries over; M0 is from beyond it`;
  log.step(released, "MF = MF1 + k*(MF2 - M0)", { MF, MF1, k, MF2, M0 }, SOURCE);
  const [Kb, Kb1] = [near.stiffness - k * span.carried, near.restraint - columns];
  const [M1, M2] = [near.moment, far.moment];
  log.step(
    "At the support's centre; MF0 and Kb1 are those of its other side",
    "M1 = MF + (MF0 - MF)*Kb/(Kb + Kb1 + Ke)",
    { M1, MF, MF0: near.beyond, Kb, Kb1, Ke: columns },
    SOURCE,
  );
  const Mo = freeUnder(span, pattern, fromLeft);
  const M = M1 + ((M2 - M1) * x) / L - Mo;
  log.step("At its face", "M = M1 + (M2 - M1)*x/L - Mo", { M, M1, M2, x, L, Mo }, SOURCE);
}

function recordOverhang({ overhangs }: Line, loadings: Loading[], end: Toward, face: number, log: Log): void {
  const { length, dead, live } = overhangs[end];
  if (length <= face) return;
  const [MD, ML] = [integral(dead, length - face, 1), integral(live, length - face, 1)];
  const moments = loadings.map((loading) => loading.dead * MD + loading.on * ML);
  const M = Math.max(...moments);
  const { dead: k1, on: k2 } = loadings[moments.indexOf(M)];
  log.step("Cantilever, at the support's face", "M = k1*MD + k2*ML", { M, k1, MD, k2, ML }, "Statics");
}

function recordSagging({ envelopes, line }: LineAnalysis, index: number, name: string, log: Log): void {
  const { restrained, peak: M, peakAt: x } = envelopes[index];
  const pattern = worstAt(restrained, x, -1);
  const values = {
    M,
    Mo: freeUnder(restrained.span, pattern, x),
    M1: pattern.ends[0].moment,
    M2: pattern.ends[1].moment,
    x,
  };
  const formula = "M = Mo - M1 - (M2 - M1)*x/L";
  log.step(`${name}: greatest sagging`, formula, { ...values, L: line.spans[index].length }, SOURCE);
}

/** `names` are those of the supports, and `face` is from their centres to their faces. */
export function recordLine(analysis: LineAnalysis, names: readonly string[], face: number, log: Log): void {
  const { line } = analysis;
  const spanName = (index: number): string => `Span ${names[index]} to ${names[index + 1]}`;
  recordPatterns(analysis, log);
  line.spans.forEach((span, index) => {
    const first = line.spans.indexOf(span);
    if (first === index) recordSpan(span, spanName(index), log);
    else if (line.spans[index - 1] !== span) log.note(`${spanName(index)} is like ${spanName(first).toLowerCase()}.`);
  });
  const loadings = analysis.sweeps.map(({ loading }) => loading);
  names.forEach((name, support) => {
    for (const side of SIDES) {
      const span = spanBeside(line, support, side);
      const at = `Support ${name}, toward ${names[support + 2 * side - 1]}`;
      if (span) recordFace(analysis, support, side, faceOf(span, face), at, log);
      else recordOverhang(line, loadings, side, face, log);
    }
    if (support < line.spans.length) recordSagging(analysis, support, spanName(support), log);
  });
}
