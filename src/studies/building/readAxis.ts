/** One direction of the plan: from its list, pin or limits to the spans that the search may try. */
import { ceiling, floor, multiples, sum } from "../../mechanics/steps";
import { fromEngine, SI, toEngine, withoutNoise } from "../../mechanics/units";
import type { InputDefinition, ValuesOf } from "../../inputs/definition";
import type { Reader } from "../../inputs/reader";
import { within } from "../../inputs/readCell";
import { BUILDING, PINS } from "./inputs";
import { CANTILEVER, MOST_SPANS, PLAN, SPAN } from "./planInputs";
import { SHORTEST_SPAN } from "./variables";

export type Method = "frame" | "coefficients";

export interface AxisChoices {
  /** Between the outer grid lines. */
  length: number;
  /** West and east, or south and north; 0 for none. */
  cantilevers: readonly [start: number, end: number];
  /** Every list of spans that the search may try, fewest spans first. One where listed or pinned; none after a fault. */
  options: number[][];
  listed: boolean;
}

/** An input that the coefficient method cannot take. `reason` follows its name: "lists unequal spans". */
export interface FrameNeed {
  input: InputDefinition;
  reason: string;
}

/** A direction before the method is known. */
export interface Axis {
  needs: FrameNeed[];
  choices(method: Method): AxisChoices;
}

interface Spans {
  length: number;
  needs: FrameNeed[];
  options(method: Method): number[][];
}

export interface AxisValues {
  building: ValuesOf<typeof BUILDING>;
  plan: ValuesOf<typeof PLAN>;
  pins: ValuesOf<typeof PINS>;
}

/** The codes' coefficients need this many spans each way. */
export const FEWEST_FOR_COEFFICIENTS = 3;
/** Spans that differ by less are one length, typed in different units. */
const NOISE = 1e-9;
const FAULTY: Spans = { length: 0, needs: [], options: () => [] };
const SIDES = { X: ["west", "east"], Y: ["south", "north"] } as const;

function equalSpans(length: number, count: number): number[] {
  return Array<number>(count).fill(length / count);
}

function shown({ units }: Reader, length: number): string {
  return `${Number(fromEngine(length, units.span).toFixed(units.span.decimals))} ${units.span.label}`;
}

function listedSpans(reader: Reader, axis: "X" | "Y", spans: number[], pin: number | null): Spans {
  const [input, pinInput] = [PLAN[`spans${axis}`], PINS[`spans${axis}`]];
  if (reader.sound(pinInput) && pin !== null && pin !== spans.length)
    reader.refuse(pinInput, `${reader.source(input).title()} lists ${spans.length}. Clear one of the two cells.`);
  const length = withoutNoise(sum(spans, (span) => span));
  const areEqual = spans.every((span) => Math.abs(span - spans[0]) <= NOISE * span);
  const needs = [];
  if (!areEqual) needs.push({ input, reason: "lists unequal spans" });
  else if (spans.length < FEWEST_FOR_COEFFICIENTS) needs.push({ input, reason: "lists fewer than three spans" });
  return { length, needs, options: () => [areEqual ? equalSpans(length, spans.length) : spans] };
}

function pinnedSpans(reader: Reader, input: InputDefinition, pin: number, length: number, allowed: number[]): Spans {
  const options = (method: Method): number[][] => {
    const most = floor(length / SHORTEST_SPAN);
    const longest = toEngine(SPAN.most, SI.span);
    if (pin > most) reader.refuse(input, `Expected at most ${most}: more leave no room between the columns.`);
    else if (method === "frame" && pin > MOST_SPANS)
      reader.refuse(input, `By the frame method, Slabwise takes at most ${MOST_SPANS} spans in a direction.`);
    else if (method === "frame" && pin < ceiling(length / longest))
      reader.refuse(
        input,
        `That makes a span of ${shown(reader, length / pin)}, and Slabwise takes spans up to ${shown(reader, longest)}.`,
      );
    else if (!allowed.includes(pin))
      reader.warn(input, "Its span lies outside Span_Min to Span_Max. The pin has been kept.");
    return [equalSpans(length, pin)];
  };
  const needs = pin < FEWEST_FOR_COEFFICIENTS ? [{ input, reason: "asks for fewer than three spans" }] : [];
  return { length, needs, options };
}

function freeSpans(reader: Reader, axis: "X" | "Y", length: number, allowed: number[]): Spans {
  const input = BUILDING[`length${axis}`];
  if (allowed.length === 0) {
    reader.refuse(
      input,
      `It does not divide into equal spans between Span_Min and Span_Max. Change it or those limits, or list the spans in Plan_Spans${axis}.`,
    );
    return FAULTY;
  }
  const byCoefficients = allowed.filter((count) => count >= FEWEST_FOR_COEFFICIENTS);
  const byFrame = (): number[] => {
    const counts = allowed.filter((count) => count <= MOST_SPANS);
    const limit = `By the frame method, Slabwise takes at most ${MOST_SPANS} spans in a direction`;
    if (counts.length === 0) reader.refuse(input, `${limit}. Raise Span_Max, or design the parts between joints.`);
    else if (counts.length < allowed.length)
      reader.warn(input, `${limit}, so none shorter than ${shown(reader, length / MOST_SPANS)} was tried.`);
    return counts;
  };
  const reason = "does not divide into three or more spans between Span_Min and Span_Max";
  return {
    length,
    needs: byCoefficients.length === 0 ? [{ input, reason }] : [],
    options: (method) => (method === "frame" ? byFrame() : byCoefficients).map((count) => equalSpans(length, count)),
  };
}

function spansOf(reader: Reader, axis: "X" | "Y", { building, plan, pins }: AxisValues): Spans {
  const key = `spans${axis}` as const;
  const [list, pin] = [plan[key], pins[key]];
  if (!reader.sound(PLAN[key])) return FAULTY;
  if (list !== null) return listedSpans(reader, axis, list, pin);
  if (!reader.sound(BUILDING[`length${axis}`], PINS[key], BUILDING.spanMin, BUILDING.spanMax)) return FAULTY;
  const length = building[`length${axis}`];
  const allowed = multiples(ceiling(length / building.spanMax), floor(length / building.spanMin), 1);
  return pin === null ? freeSpans(reader, axis, length, allowed) : pinnedSpans(reader, PINS[key], pin, length, allowed);
}

/** The options whose span next to a cantilever is at least as long as it. */
function behindCantilever(
  reader: Reader,
  input: InputDefinition,
  reach: number,
  options: number[][],
  backSpan: (spans: number[]) => number,
): number[][] {
  if (reach === 0 || options.length === 0) return options;
  const exceeds = (limit: number): boolean => reach > limit * (1 + NOISE);
  const kept = options.filter((spans) => !exceeds(backSpan(spans)));
  const longest = `${options.length > 1 ? "at most " : ""}${shown(reader, backSpan(options[0]))}`;
  if (kept.length === 0) {
    reader.refuse(input, `Slabwise takes a cantilever no longer than the span next to it, which is ${longest}.`);
  } else if (kept.some((spans) => exceeds(backSpan(spans) / 2))) {
    const where = options.length > 1 ? ` on grids with spans under ${shown(reader, 2 * reach)}` : `, of ${longest}`;
    const dropped = kept.length < options.length ? " Slabwise tries no span shorter than the cantilever." : "";
    reader.warn(
      input,
      `That is more than half of the span next to it${where}. Look at the tip's deflection, and for uplift.${dropped}`,
    );
  } else if (kept.length < options.length) {
    reader.warn(input, "Slabwise tries no span shorter than the cantilever next to it.");
  }
  return kept;
}

function reachOf(reader: Reader, input: InputDefinition, typed: number | null): number {
  if (!reader.sound(input) || typed === null) return 0;
  if (within(typed, CANTILEVER.least, CANTILEVER.most, CANTILEVER)) return typed;
  reader.refuse(input, `Slabwise takes cantilevers up to ${shown(reader, toEngine(CANTILEVER.most, SI.span))}.`);
  return 0;
}

export function readAxis(reader: Reader, axis: "X" | "Y", values: AxisValues): Axis {
  const spans = spansOf(reader, axis, values);
  const inputs = SIDES[axis].map((side) => PLAN[side]);
  const [start, end] = SIDES[axis].map((side) => reachOf(reader, PLAN[side], values.plan[side]));
  const overhanging = inputs.filter((_, side) => [start, end][side] > 0);
  return {
    needs: [...spans.needs, ...overhanging.map((input) => ({ input, reason: "gives a cantilever" }))],
    choices: (method) => {
      const fromStart = behindCantilever(reader, inputs[0], start, spans.options(method), (list) => list[0]);
      const options = behindCantilever(reader, inputs[1], end, fromStart, (list) => list[list.length - 1]);
      return { length: spans.length, cantilevers: [start, end], options, listed: values.plan[`spans${axis}`] !== null };
    },
  };
}
