/** Read only by the sweep, so that a fault here never blocks the main run. */
import type { RawCell } from "../../inputs/cells";
import { choiceInput, type InputDefinition, textInput } from "../../inputs/definition";
import { tidy } from "../../inputs/numerals";
import { isBlank } from "../../inputs/readCell";
import type { Source } from "../../inputs/source";

/** A value as typed: what it may be depends on the inputs that are swept. */
export interface TypedValue {
  cell: RawCell;
  row: number;
  column: number;
}

const ROWS_OFFERED = 12;
const MOST_VALUES = 50;

function readValues(source: Source): TypedValue[] {
  const values = source.rows.flatMap((cells, row) =>
    cells.flatMap((entry, column) => {
      // A comma with no space after it belongs to its number.
      const items = typeof entry === "string" ? entry.split(/,\s|;/) : [entry];
      return items.filter((cell) => !isBlank(cell)).map((cell) => ({ cell, row, column }));
    }),
  );
  if (values.length === 0) source.refuseWhole("holds no values yet. Type those to try, one to a cell.");
  const [first] = values;
  if (values.length === 1 && typeof first.cell === "string" && /\d[, ]\d/.test(tidy(first.cell)))
    source.refuse(first.row, first.column, "That could be one number or several. Type each in a cell of its own.");
  if (values.length > MOST_VALUES)
    source.refuseWhole(`has ${values.length} values. At most ${MOST_VALUES} are allowed.`);
  return values;
}

const values: InputDefinition<TypedValue[]> = {
  name: "Sweep_Values",
  label: "Values to sweep",
  help: "One to a cell, in the unit of the input that is varied.",
  initial: [[null]],
  table: { columns: [{ label: "Value" }], rows: ROWS_OFFERED },
  expected: () => `up to ${MOST_VALUES} numbers`,
  read: readValues,
};

export const SWEEP_INPUTS = {
  names: textInput({
    name: "Sweep_Inputs",
    label: "Inputs to vary",
    initial: "",
    mostLength: 300,
    help: "The name of a numeric input or price table, such as Price_Steel. Several, separated by commas, move together.",
  }),
  mode: choiceInput({
    name: "Sweep_Mode",
    label: "Each value is used to",
    choices: ["set", "multiply"],
    initial: "set",
    help: "Set replaces the input, or every rate of a table. Multiply scales what is there.",
  }),
  values,
};
