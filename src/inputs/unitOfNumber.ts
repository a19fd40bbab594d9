/** Which unit a number is in: the one typed with it, one that is stated elsewhere, or else the sheet's own. */
import { SI, type Unit, type Units } from "../mechanics/units";
import { sameCurrency } from "./currencies";
import { expectedNumber, type NumberSpec } from "./numberSpec";
import { folded, type Numeral, Unreadable } from "./numerals";
import { includesTax, type Statement, termsOf } from "./priceTerms";
import { isTon, pricedUnitSize, typedUnitSize } from "./typedUnits";

export interface UnitFound {
  unit: Unit;
  /** Sentences on where it came from, if that was not plain. */
  reasons: string[];
  /** Sentences that deserve a warning. */
  doubts: string[];
  /** Typed in the cell itself. */
  currencies: string[];
}

export const FORMAT = "Its number format";

function unitNamed(text: string, spec: NumberSpec, units: Units): Unit | undefined {
  const own = units[spec.unit];
  if (text === "" || (own.label !== "" && folded(text) === folded(own.label))) return own;
  const size = (spec.per ? pricedUnitSize : typedUnitSize)(text, spec.unit);
  return size === undefined ? undefined : { ...own, size };
}

function noUnit(numeral: Numeral, spec: NumberSpec, units: Units): Unreadable {
  const { prefix, suffix } = numeral;
  if (spec.per && includesTax(suffix))
    return new Unreadable(
      `Prices are taken before tax, which Price_Tax adds. Type the price without it, or ${figureOf(numeral)} alone.`,
    );
  const typed = `${prefix} ${suffix}`.trim();
  return new Unreadable(`"${typed}" is no unit that this input can take. Expected ${expectedNumber(spec, units)}.`);
}

/** As it was typed, where it may be a thousand times its value. */
function figureOf({ value, doubtfulMark }: Numeral): string {
  return doubtfulMark ? value.toFixed(3).replace(".", doubtfulMark) : String(value);
}

function unclearTon(numeral: Numeral): Unreadable {
  const value = figureOf(numeral);
  return new Unreadable(
    `A ton may be 1,000 kg, 907 kg or 1,016 kg. Type ${value}/t for the metric tonne, ${value}/short ton or ${value}/long ton.`,
  );
}

/** `label` is what the cell's number format shows round the number. */
export function unitOfAmount(numeral: Numeral, label: string, spec: NumberSpec, units: Units): UnitFound {
  const { prefix, suffix } = numeral;
  const typed = prefix === "" || spec.prefix?.test(prefix) ? unitNamed(suffix, spec, units) : undefined;
  if (!typed) throw noUnit(numeral, spec, units);
  const found: UnitFound = { unit: typed, reasons: [], doubts: [], currencies: [] };
  if (label === "" || spec.prefix?.test(label)) return found;
  const shown = unitNamed(label, spec, units);
  if (shown?.size === typed.size) return found;
  if (shown) return { ...found, unit: shown, reasons: [`${FORMAT} says ${label}.`] };
  // A plain number has no unit to mistake: "4 storeys".
  if (typed.label === "") return found;
  return {
    ...found,
    doubts: [`${FORMAT} shows "${label}", which is no unit of this input. It is read in ${typed.label}.`],
  };
}

/** `stated` runs from the closest statement to the farthest. */
export function unitOfPrice(numeral: Numeral, stated: Statement[], spec: NumberSpec, units: Units): UnitFound {
  const own = units[spec.unit];
  const terms = termsOf(numeral.prefix, numeral.suffix);
  if (!terms) throw noUnit(numeral, spec, units);
  const found: UnitFound = { unit: own, reasons: [], doubts: [], currencies: terms.currencies };
  const tonIsOwn = `A ton is taken as this workbook's: ${units === SI ? "1,000 kg" : "2,000 lb"}.`;
  let chosen: string | undefined;

  if (terms.per !== "") {
    if (isTon(terms.per, spec.unit) && units === SI) throw unclearTon(numeral);
    if (isTon(terms.per, spec.unit)) found.reasons.push(tonIsOwn);
    else found.unit = unitNamed(terms.per, spec, units) ?? raise(noUnit(numeral, spec, units));
    chosen = terms.per;
  }
  for (const { per, from, binding } of stated.filter((statement) => statement.per !== "")) {
    const unit = isTon(per, spec.unit) ? own : unitNamed(per, spec, units);
    const misfit = `${from} says "${per}", which is no unit of this price.`;
    if (!unit && binding) throw new Unreadable(`${misfit} Expected one such as ${own.label}.`);
    if (!unit) found.doubts.push(`${misfit} It is read per ${chosen ?? own.label}.`);
    else if (chosen === undefined) {
      [chosen, found.unit] = [per, unit];
      if (isTon(per, spec.unit)) found.reasons.push(tonIsOwn);
      else if (unit.size !== own.size) found.reasons.push(`${from} says per ${per}.`);
    } else if (unit.size !== found.unit.size)
      found.doubts.push(`${from} says per ${per}, but it is read per ${chosen}.`);
  }
  if (/cwt/i.test(chosen ?? "")) {
    if (terms.currencies.some((currency) => sameCurrency(currency, "GBP")))
      throw new Unreadable("A hundredweight is 100 lb in North America and 112 lb in Britain. Type the price per t.");
    found.reasons.push("A hundredweight is taken as 100 lb.");
  }
  return found;
}

function raise(error: Error): never {
  throw error;
}
