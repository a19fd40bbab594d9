/** The plan, the method of analysis that it needs, and what sets the roof and the ground storey apart. */
import type { InputDefinition, ValuesOf } from "../../inputs/definition";
import type { Reader } from "../../inputs/reader";
import { BUILDING, type LOADS, type PINS } from "./inputs";
import { FURTHER_LOADS, GROUND_STOREY, PLAN } from "./planInputs";
import { type AxisChoices, type FrameNeed, type Method, readAxis } from "./readAxis";

export type { AxisChoices } from "./readAxis";

export interface PlanInputs {
  method: Method;
  x: AxisChoices;
  y: AxisChoices;
  /** The storey height, where it is blank. */
  groundStoreyHeight: number;
  facade: number;
  /** Undefined where the roof is loaded as a floor. */
  roof: { dead: number; live: number } | undefined;
}

/** A list replaces its direction's length, and two lists the span limits, whatever those cells hold. */
export function replacedByLists({ spansX, spansY }: ValuesOf<typeof PLAN>): InputDefinition[] {
  return [
    ...(spansX !== null ? [BUILDING.lengthX] : []),
    ...(spansY !== null ? [BUILDING.lengthY] : []),
    ...(spansX !== null && spansY !== null ? [BUILDING.spanMin, BUILDING.spanMax] : []),
  ];
}

function settleReplaced(reader: Reader, values: ValuesOf<typeof BUILDING>, plan: ValuesOf<typeof PLAN>): void {
  const replaced = replacedByLists(plan);
  reader.disregard(...replaced);
  if (replaced.includes(BUILDING.spanMin)) return;
  if (reader.sound(BUILDING.spanMin, BUILDING.spanMax) && values.spanMin > values.spanMax)
    reader.refuse(BUILDING.spanMin, "Expected no more than Span_Max.");
}

function methodFor(reader: Reader, asked: Method | null, needs: FrameNeed[]): Method {
  if (needs.length === 0) return asked ?? "coefficients";
  if (asked === "coefficients") {
    const causes = needs.map(({ input, reason }) => `${reader.source(input).title()} ${reason}`).join(", and ");
    reader.refuse(PLAN.method, `${causes}. The coefficient method does not cover that: use frame.`);
  }
  return "frame";
}

/**
 * Take lengths from the result, not from `values`: the cell of a listed direction may be blank.
 * `alsoNeedingFrame` are other inputs whose present values only the frame method can take.
 */
export function readPlan(
  reader: Reader,
  values: ValuesOf<typeof BUILDING>,
  loads: ValuesOf<typeof LOADS>,
  pins: ValuesOf<typeof PINS>,
  alsoNeedingFrame: InputDefinition[] = [],
): PlanInputs {
  const plan = reader.read(PLAN);
  const { groundStoreyHeight } = reader.read(GROUND_STOREY);
  const { facade, roofDead, roofLive } = reader.read(FURTHER_LOADS);
  settleReplaced(reader, values, plan);

  const [x, y] = (["X", "Y"] as const).map((axis) => readAxis(reader, axis, { building: values, plan, pins }));
  const method = methodFor(reader, plan.method, [
    ...x.needs,
    ...y.needs,
    ...(facade ? [{ input: FURTHER_LOADS.facade, reason: "gives a façade load" }] : []),
    ...alsoNeedingFrame.map((input) => ({ input, reason: "is in use" })),
  ]);
  const hasRoof = roofDead !== null || roofLive !== null;
  return {
    method,
    x: x.choices(method),
    y: y.choices(method),
    groundStoreyHeight: groundStoreyHeight ?? values.storeyHeight,
    facade: facade ?? 0,
    roof: hasRoof ? { dead: roofDead ?? loads.finishes + loads.partitions, live: roofLive ?? loads.live } : undefined,
  };
}
