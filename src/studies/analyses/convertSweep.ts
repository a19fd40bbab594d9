import type { Converter } from "../../inputs/converter";
import type { InputDefinition } from "../../inputs/definition";
import { Unreadable } from "../../inputs/numerals";
import { isBlank } from "../../inputs/readCell";
import type { Reader } from "../../inputs/reader";
import { SWEEP_INPUTS } from "./sweepInputs";

/** A sweep's values are in the unit of the input that they set. Factors have none. */
export function convertSweep(converter: Converter, inputs: InputDefinition[], reader: Reader): void {
  const { names = "", mode } = reader.read({ names: SWEEP_INPUTS.names, mode: SWEEP_INPUTS.mode });
  if (mode === "multiply") return;
  const first = names.split(/[,;\s]+/).find((name) => name !== "");
  const target = inputs.find(({ name }) => name.toLowerCase() === first?.toLowerCase());
  const spec = target?.spec ?? target?.table?.columns[1]?.spec;
  for (const [row, cells] of converter.source.rows.entries()) {
    for (const column of cells.keys()) {
      converter.cell(row, column, (cell) => {
        if (!spec) throw new Unreadable(`Its unit is unknown, as ${SWEEP_INPUTS.names.name} names no numeric input.`);
        const items = typeof cell === "string" ? cell.split(/,\s|;/).filter((item) => !isBlank(item)) : [cell];
        const restated = items.map((item) => converter.restatedNumber(item, spec));
        if (items.length === 1 || restated.every((item) => item === undefined)) return restated[0];
        return restated.map((item, index) => item ?? String(items[index]).trim()).join("; ");
      });
    }
  }
}
