/** Bars as people name them: "#4" is a US bar, "Ø12" or "12 mm" a metric one, and a bare number goes by the units. */
import { type Bar, metricBar, US_BARS, usBar } from "../mechanics/bars";
import { SI, type Units } from "../mechanics/units";
import type { RawCell } from "./cells";
import { type Declaration, type InputDefinition, listInput } from "./definition";
import { tidy, Unreadable } from "./numerals";
import { isBlank, type NumberSpec, readNumber } from "./readCell";

const METRIC: NumberSpec = { unit: "size", least: 6, most: 60, prefix: /^[øφΦØ⌀TYD]$/iu };

export function readBar(cell: RawCell | undefined, units: Units, metric = METRIC): Bar {
  const text = typeof cell === "string" || typeof cell === "number" ? tidy(String(cell)) : "";
  const [, mark, number] = /^(#|no\.? ?)?(\d+)$/i.exec(text) ?? [];
  if (mark === undefined && (units === SI || number === undefined)) {
    if (units === SI || /^\D|mm$/i.test(text)) return metricBar(readNumber(cell, metric, SI));
  }
  const bar = usBar(Number(number));
  if (!bar) throw new Unreadable("Expected a bar from #3 to #11, #14 or #18, or a metric one such as Ø12.");
  return bar;
}

export function barOfDiameter(diameter: number): Bar {
  return US_BARS.find((bar) => bar.diameter === diameter) ?? metricBar(diameter);
}

/** The bare number that stands for a bar in these units, or its name where none does. */
export function plainBar({ name, diameter }: Bar, units: Units): string | number {
  if (units === SI) return name.startsWith("#") ? name : diameter;
  return name.startsWith("#") ? Number(name.slice(1)) : name;
}

/** mm */
const ROLLED_SIZES = [6, 8, 10, 12, 13, 14, 16, 18, 19, 20, 22, 24, 25, 26, 28, 29, 30, 32, 35, 36, 38, 40, 50];

function isRolled({ diameter }: Bar): boolean {
  return ROLLED_SIZES.includes(diameter) || US_BARS.some((bar) => Math.abs(bar.diameter - diameter) < 0.1);
}

/** The bars on sale, from the smallest up. */
export function barListInput(name: string, label: string, initial: string, us: string): InputDefinition<Bar[]> {
  const help = "Those on sale: diameters in mm, such as 12 or Ø12, or US sizes, such as #4.";
  const list = listInput({ name, label, initial, us, help, items: "bar sizes", readItem: readBar });
  return {
    ...list,
    read(source) {
      const bars = list.read(source);
      const odd = bars?.find((bar) => !isRolled(bar));
      if (odd) source.warn(0, 0, `It offers a bar of ${odd.diameter} mm, which is not a usual size: check the list.`);
      return bars && [...new Map(bars.map((bar) => [bar.name, bar])).values()].sort((a, b) => a.diameter - b.diameter);
    },
  };
}

/** Blank reads as null. */
export function optionalBarInput(declared: Declaration): InputDefinition<Bar | null> {
  return {
    ...declared,
    initial: [[null]],
    convert: (converter) => converter.item(0, 0, readBar),
    expected: () => "blank, or a bar size such as 12, Ø12 or #4",
    read: (source) =>
      source.single((row, column) =>
        source.at(row, column, (cell) => (isBlank(cell) ? null : readBar(cell, source.units))),
      ),
  };
}
