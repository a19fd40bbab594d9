/** Reads a number at a place in a source, and says what was converted, what is doubtful and what is unusual. */
import { SI, withoutNoise } from "../mechanics/units";
import { isCurrency, sameCurrency } from "./currencies";
import { describeRange, engineValue, type NumberSpec, shownValue, within } from "./numberSpec";
import type { Statement } from "./priceTerms";
import type { Source } from "./source";
import { currencyOf, understand, type Understood } from "./understand";

function checkCurrency(source: Source, row: number, column: number, { currencies, stated }: Understood): void {
  const currency = currencyOf(source.surroundings);
  const isOther = (named: string): boolean => !sameCurrency(named, currency);
  const advice = `but Price_Currency is ${currency || "blank"}, and no currency is converted. Give every price in one currency, and name it there.`;
  const typed = currencies.find(isOther);
  // A label in words, such as "pounds", may well mean the same.
  if (typed && isCurrency(currency)) return source.refuse(row, column, `It is in ${typed}, ${advice}`);
  if (typed) return source.warn(row, column, `It is in ${typed}, ${advice}`);
  // A format or a heading may be left over from another list.
  const other = stated.find((statement) => statement.currencies.some(isOther));
  if (other) source.warn(row, column, `${other.from} says ${other.currencies.find(isOther)}, ${advice}`);
}

/** Catches a price in another unit or currency than the rest, such as steel by the kg in a cell that is per tonne. */
function oddPriceAdvice(value: number, spec: NumberSpec, { surroundings, units, name }: Source): string | undefined {
  const usual = name in surroundings.raw ? spec.usualIn?.(surroundings) : undefined;
  if (!usual || within(value, ...usual, spec)) return undefined;
  const [least, most] = usual.map((limit) =>
    shownValue(engineValue(limit, spec, SI[spec.unit]), spec, units).toLocaleString("en-US", {
      maximumSignificantDigits: 2,
    }),
  );
  return `Beside the prices of concrete, ${least} to ${most} per ${units[spec.unit].label} is usual: check its unit and currency.`;
}

function unusualAdvice(value: number, spec: NumberSpec, source: Source): string | undefined {
  if (!spec.usual || within(value, ...spec.usual, spec)) return oddPriceAdvice(value, spec, source);
  const shown = shownValue(value, spec, source.units);
  return spec.unit === "percent" && shown < spec.usual[0]
    ? `It is read as ${shown} %. If you meant ${withoutNoise(100 * shown)} %, type that with its sign.`
    : `Values ${describeRange(...spec.usual, spec, source.units)} are usual: check it and its unit.`;
}

/** `stated` is what a table says of the cell's unit and currency. */
export function numberAt(
  source: Source,
  row: number,
  column: number,
  spec: NumberSpec,
  stated?: Statement[],
): number | undefined {
  const { units, surroundings } = source;
  const understood = source.at(row, column, (cell) => understand(cell, spec, units, { surroundings, stated }));
  if (!understood) return undefined;
  const { value, note, doubts } = understood;
  if (note) source.note(row, column, note);
  if (value === 0) return value;
  checkCurrency(source, row, column, understood);
  for (const advice of [...doubts, unusualAdvice(value, spec, source)]) if (advice) source.warn(row, column, advice);
  return value;
}
