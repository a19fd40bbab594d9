/** What might be changed in the plan, its further loads and its method of analysis. */
import { type Check, limitsMethod } from "../../mechanics/check";
import { floor } from "../../mechanics/steps";
import { fromEngine, type UnitKind, type Units } from "../../mechanics/units";
import type { InputDefinition } from "../../inputs/definition";
import type { Reader } from "../../inputs/reader";
import { type Lever, roundIn, setText, stepLever } from "../levers";
import { BUILDING, LOADS, PINS } from "./inputs";
import { FURTHER_LOADS, GROUND_STOREY, PLAN } from "./planInputs";
import { type PlanInputs, readPlan } from "./readPlan";

export function planOf(reader: Reader): PlanInputs {
  return readPlan(reader, reader.read(BUILDING), reader.read(LOADS), reader.read(PINS));
}

/** Span_Max, unless lists replace it. */
export function longestSpanOf(reader: Reader): number {
  const { x, y } = planOf(reader);
  const { spanMax } = reader.read(BUILDING);
  return Math.max(...[x, y].flatMap(({ listed, options }) => (listed ? options[0] : spanMax)));
}

/** Where the coefficients do not apply, nothing is wrong with the building. */
export function methodLevers(reader: Reader, failures: Check[]): Lever[] {
  if (!failures.some(limitsMethod) || planOf(reader).method === "frame") return [];
  return [{ changes: [setText(PLAN.method, "frame")], nested: true }];
}

/** By whole steps, and never to nothing. */
function lowered(input: InputDefinition, value: number | null, step: number, units: Units): Lever[] {
  return value ? [stepLever(input, value, -step, Math.max(0, floor(value / step) - 1), units)] : [];
}

export function furtherLoadLevers(reader: Reader): Lever[] {
  const loads = reader.read(FURTHER_LOADS);
  const lower = (load: keyof typeof loads, kind: UnitKind, si: number, us: number): Lever[] =>
    lowered(FURTHER_LOADS[load], loads[load], roundIn(reader.units, kind, si, us), reader.units);
  return [
    ...lower("roofLive", "pressure", 0.25, 5),
    ...lower("roofDead", "pressure", 0.25, 5),
    ...lower("facade", "lineLoad", 1, 0.05),
  ];
}

/** Spans longer than each share of the longest are halved, by a line of columns. */
const SHARES_HALVED = [0.99, 0.75, 0.5];

function halvedSpans(input: InputDefinition, spans: number[], { span: unit }: Units): Lever {
  const lists = SHARES_HALVED.map((share) =>
    spans
      .flatMap((span) => (span > share * Math.max(...spans) ? [span / 2, span / 2] : span))
      .map((span) => Number(fromEngine(span, unit).toFixed(4)))
      .join(", "),
  );
  return { changes: [...new Set(lists)].map((list) => setText(input, list)), nested: false };
}

/** Changes to the architect's plan, which are the last resort. */
export function shapeLevers(reader: Reader): Lever[] {
  const { units } = reader;
  const plan = reader.read(PLAN);
  const { groundStoreyHeight } = reader.read(GROUND_STOREY);
  const step = roundIn(units, "span", 0.1, 0.5);
  const extraHeight = (groundStoreyHeight ?? 0) - reader.read(BUILDING).storeyHeight;
  const lowerGround = (height: number): Lever =>
    stepLever(GROUND_STOREY.groundStoreyHeight, height, -step, floor(extraHeight / step), units);
  return [
    ...(["west", "east", "south", "north"] as const).flatMap((side) => lowered(PLAN[side], plan[side], step, units)),
    ...(groundStoreyHeight && extraHeight > 0 ? [lowerGround(groundStoreyHeight)] : []),
    ...(["spansX", "spansY"] as const).flatMap((key) => (plan[key] ? halvedSpans(PLAN[key], plan[key], units) : [])),
  ];
}
