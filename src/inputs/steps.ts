import { multiples } from "../mechanics/steps";
import type { InputDefinition } from "./definition";
import type { Reader } from "./reader";

/** The multiples of a step between two bounds that have been read. Where there are none, it refuses the upper bound. */
export function stepsOf<Key extends string>(
  reader: Reader,
  inputs: Record<Key, InputDefinition<number>>,
  values: NoInfer<Record<Key, number>>,
): (least: Key, most: Key, step: Key) => number[] {
  return (least, most, step) => {
    if (!reader.sound(inputs[least], inputs[most], inputs[step])) return [];
    const found = multiples(values[least], values[most], values[step]);
    if (found.length === 0)
      reader.refuse(inputs[most], `No multiple of ${inputs[step].name} lies from ${inputs[least].name} up to it.`);
    return found;
  };
}

type Bound = InputDefinition<number>;

/** The same for one size, whose bounds it reads again. */
export function readSteps(reader: Reader, least: Bound, most: Bound, step: Bound): number[] {
  if (!reader.sound(least, most, step)) return [];
  const inputs = { least, most, step };
  return stepsOf(reader, inputs, reader.read(inputs))("least", "most", "step");
}
