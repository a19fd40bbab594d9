/** One cell to one number, with what had to be converted or chosen on the way. */
import { type Units, withoutNoise } from "../mechanics/units";
import { isDash, labelOf, type RawCell, textOf } from "./cells";
import { concreteGrade, type NamedGrade, steelGrade } from "./grades";
import { engineValue, expectedNumber, type NumberSpec, type Surroundings, valueText, within } from "./numberSpec";
import { type Numeral, parseNumeral, Unreadable } from "./numerals";
import { type Statement, termsOf } from "./priceTerms";
import { settled } from "./thousands";
import { FORMAT, type UnitFound, unitOfAmount, unitOfPrice } from "./unitOfNumber";

export interface Context {
  surroundings?: Surroundings;
  /** What a table says of the cell, from the closest statement to the farthest. */
  stated?: Statement[];
}

export interface Understood extends Pick<UnitFound, "unit" | "doubts" | "currencies"> {
  /** In the engine's units. */
  value: number;
  /** Sentences on how it was read. Absent where it was read as it stands. */
  note?: string;
  /** The number format's and the table's. */
  stated: Statement[];
}

export function currencyOf({ raw }: Surroundings): string {
  const label = raw.Price_Currency?.rows[0]?.[0];
  return typeof label === "string" ? label : "";
}

function gradeIn(cell: RawCell | undefined, spec: NumberSpec, { surroundings }: Context): NamedGrade | undefined {
  const text = textOf(cell);
  if (spec.unit !== "stress" || text === undefined || typeof cell === "number") return undefined;
  if (!spec.strengthIn) return steelGrade(text);
  return concreteGrade(text, surroundings && spec.strengthIn(surroundings));
}

function numeralOf(cell: RawCell | undefined): Numeral | undefined {
  if (typeof cell === "number") return { value: cell, prefix: "", suffix: "" };
  if (typeof cell === "string") return parseNumeral(cell);
  if (typeof cell !== "object" || cell === null) return undefined;
  if (cell.kind === "labelled") return { value: cell.value, prefix: "", suffix: "" };
  return cell.kind === "percent" ? { value: withoutNoise(100 * cell.fraction), prefix: "", suffix: "%" } : undefined;
}

function formatStatement(cell: RawCell | undefined): Statement[] {
  if (typeof cell !== "object" || cell?.kind !== "labelled") return [];
  return [{ ...(termsOf(cell.before, cell.after) ?? { currencies: [], per: labelOf(cell) }), from: FORMAT }];
}

/** Throws Unreadable. */
export function understand(
  cell: RawCell | undefined,
  spec: NumberSpec,
  units: Units,
  context: Context = {},
): Understood {
  const grade = gradeIn(cell, spec, context);
  const isNil = isDash(cell) && spec.least === 0;
  const numeral = grade?.numeral ?? numeralOf(isNil ? 0 : cell);
  if (!numeral) throw new Unreadable(`Expected ${expectedNumber(spec, units)}.`);

  const stated = [...formatStatement(cell), ...(context.stated ?? [])];
  const { unit, reasons, doubts, currencies } = spec.per
    ? unitOfPrice(numeral, stated, spec, units)
    : unitOfAmount(numeral, grade ? "" : labelOf(cell), spec, units);
  const valueOf = (typed: number): number => engineValue(typed, spec, unit);
  const isLegal = (typed: number): boolean =>
    within(valueOf(typed), spec.least, spec.most, spec) && (spec.unit !== "count" || Number.isInteger(valueOf(typed)));

  let typed = numeral.value;
  if (numeral.doubtfulMark) {
    const { surroundings } = context;
    const usual = surroundings && spec.usualIn?.(surroundings);
    const [name] = [...currencies, ...(surroundings ? [currencyOf(surroundings)] : [])];
    const choice = settled(numeral, {
      isLegal,
      trustsLimits: numeral.suffix !== "" || spec.strengthIn !== undefined,
      currency: spec.per && name ? { name, typed: currencies.length > 0 } : undefined,
      suits: usual && ((price, widened) => within(valueOf(price), usual[0] / widened, usual[1] * widened, spec)),
    });
    typed = choice.typed;
    reasons.push(choice.reason);
  }
  if (!isLegal(typed)) throw new Unreadable([...reasons, `Expected ${expectedNumber(spec, units)}.`].join(" ").trim());

  const value = valueOf(typed) + 0;
  if (grade?.reason !== undefined) reasons.unshift(grade.reason);
  const isPlain = reasons.length === 0 && !isNil && !numeral.inLakhs && unit.size === units[spec.unit].size;
  const note = isPlain ? undefined : [...reasons, `It is read as ${valueText(value, spec, units)}.`].join(" ").trim();
  return { value, unit, note, doubts, currencies, stated };
}
