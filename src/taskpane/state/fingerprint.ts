import type { RawInputs } from "../../inputs/cells";

/** Equal for equal values. Places are left out, because moving a cell does not change the answer. */
export function fingerprint(inputs: RawInputs): string {
  const names = Object.keys(inputs).sort();
  return JSON.stringify(names.map((name) => [name, inputs[name].rows, inputs[name].fault]));
}
