/** The user's pins. "Cheapest" and "no feasible design" hold only under them, so the results name them. */
import { ENTRIES_NAME } from "../studies/entries/table";
import { type RawInputs, textOf } from "../inputs/cells";
import { isNothing } from "../inputs/readCell";

export function pinsIn(inputs: RawInputs): string[] {
  return Object.entries(inputs).flatMap(([name, { rows }]) => {
    const entry = rows.flat().find((cell) => !isNothing(cell));
    if (name === ENTRIES_NAME && entry !== undefined) return [`the rows of ${name}`];
    return name.startsWith("Fix_") && entry !== undefined ? [`${name} = ${textOf(entry)}`] : [];
  });
}
