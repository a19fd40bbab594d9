/** What a numeric input may hold, and its limits in words. */
import { fromEngine, SI, toEngine, type Unit, type UnitKind, type Units, withoutNoise } from "../mechanics/units";
import type { RawInputs } from "./cells";
import type { Strength } from "./grades";

/** The other inputs, by which one cell is judged. */
export interface Surroundings {
  raw: RawInputs;
  units: Units;
}

export type Range = readonly [least: number, most: number];

export interface NumberSpec {
  unit: UnitKind;
  /** A price or factor per `unit`, and not an amount of it. */
  per?: boolean;
  /** Limits, in the SI unit of that kind. */
  least: number;
  most: number;
  /** Values outside this are legal, but earn a warning. */
  usual?: Range;
  /** The same for a price, whose usual range follows the other prices. */
  usualIn?(surroundings: Surroundings): Range | undefined;
  /** Letters that may stand before the number, as in Ø12. */
  prefix?: RegExp;
  /** A concrete grade: a cube or a cylinder strength, as the code of practice has it. */
  grade?: boolean;
  /** Present for any strength of concrete: which of the two it is. */
  strengthIn?(surroundings: Surroundings): Strength | undefined;
}

export function engineValue(value: number, { per }: Pick<NumberSpec, "per">, unit: Unit): number {
  return per ? value / unit.size : toEngine(value, unit);
}

/** An engine value in the unit of the sheet. */
export function shownValue(value: number, spec: Pick<NumberSpec, "unit" | "per">, units: Units): number {
  return spec.per ? withoutNoise(value * units[spec.unit].size) : fromEngine(value, units[spec.unit]);
}

/** An engine value with the sheet's unit: "5.884 kPa" or "36.75 per m³". */
export function valueText(value: number, spec: Pick<NumberSpec, "unit" | "per">, units: Units): string {
  const shown = shownValue(value, spec, units);
  const digits = Math.abs(shown) < 100 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 2 };
  const { label } = units[spec.unit];
  return `${shown.toLocaleString("en-US", { ...digits, useGrouping: false })} ${spec.per && label ? "per " : ""}${label}`.trim();
}

/** Making a formatter takes far longer than using it, and every cell that is tried as a key words its limits. */
const FOUR_FIGURES = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 4 });

export function describeRange(least: number, most: number, spec: NumberSpec, units: Units): string {
  const shown = (limit: number): string => {
    const value = shownValue(engineValue(limit, spec, SI[spec.unit]), spec, units);
    return FOUR_FIGURES.format(value);
  };
  const { label } = units[spec.unit];
  // A price's limits only keep the arithmetic finite, and would puzzle a reader.
  if (spec.per && most >= 1e12) return `${least > 0 ? "above zero" : "of zero or more"}${label && `, per ${label}`}`;
  return `from ${shown(least)} to ${shown(most)}${spec.per ? " per" : ""} ${label}`.trim();
}

export function within(value: number, least: number, most: number, spec: NumberSpec): boolean {
  // Limits are shown to four figures in other units, and the limit as shown must pass.
  const slack = spec.unit === "count" ? 0 : 5e-4;
  const inSi = shownValue(value, spec, SI);
  return inSi >= least - slack * Math.abs(least) && inSi <= most + slack * Math.abs(most);
}

export function expectedNumber(spec: NumberSpec, units: Units): string {
  return `a ${spec.unit === "count" ? "whole " : ""}number ${describeRange(spec.least, spec.most, spec, units)}`;
}
