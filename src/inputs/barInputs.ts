/** Bars as people name them: "#4" is a US bar, "Ø12" or "12 mm" a metric one, and a bare number goes by the units. */
import { type Bar, metricBar, US_BARS, usBar } from "../mechanics/bars";
import { SI, type Units } from "../mechanics/units";
import { type RawCell, textOf, unlabelled } from "./cells";
import { type Declaration, type InputDefinition, listInput } from "./definition";
import { tidy, Unreadable } from "./numerals";
import { isNothing, type NumberSpec, readNumber } from "./readCell";

const METRIC: NumberSpec = { unit: "size", least: 6, most: 60 };
/** Canada's bars, by their names and their diameters in mm. */
const CANADIAN_BARS = new Map([
  ["10", 11.3],
  ["15", 16],
  ["20", 19.5],
  ["25", 25.2],
  ["30", 29.9],
  ["35", 35.7],
]);
const DIAMETER = String.raw`(\d{1,2}(?:\.\d+)?)`;
/** H, T, Y and R are Britain's marks, and D and N those of other countries. */
const MARKED_METRIC = [
  new RegExp(String.raw`(?:[øφф⌀]|قطر|(?:^|[^\p{L}\d])(?:dia(?:meter)?\.?|[htyrdn]))[ -]?${DIAMETER}(?![\d.,])`, "giu"),
  new RegExp(String.raw`(?:^|[^\d.,])${DIAMETER} ?(?:mm|مم|ملم|dia|[øφф⌀](?! ?\d))`, "giu"),
];
const MARKED_US = /(?:#|\bno\.?) ?(\d{1,2})\b/gi;
const SEVERAL_SIZES = /(?:^|\D)\d{1,2} ?(?:mm)? ?(?:[-–&/,]|to|and|bis) ?[#øφф⌀htyrd]?\d{1,2}(?!\d)/iu;
const EXPECTED_BAR = "Expected a bar from #3 to #11, #14 or #18, or a metric one such as Ø12.";

function numbered(number: string): Bar {
  const bar = usBar(Number(number));
  if (!bar) throw new Unreadable(EXPECTED_BAR);
  return bar;
}

/** The one bar that a text marks, as in H12, 15M or "Rebar #4, Grade 60". */
function markedBar(text: string, metric: NumberSpec): Bar | undefined {
  const figures = (pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, figure]) => figure);
  const canadian = figures(/\b(\d\d)M\b/g).flatMap((name) => CANADIAN_BARS.get(name) ?? []);
  const diameters = new Set([...MARKED_METRIC.flatMap(figures).map(Number), ...canadian]);
  const numbers = new Set(figures(MARKED_US));
  if (diameters.size + numbers.size === 0) return undefined;
  if (diameters.size + numbers.size > 1 || SEVERAL_SIZES.test(text))
    throw new Unreadable("That names several bars. Give each its own entry.");
  return numbers.size > 0 ? numbered([...numbers][0]) : metricBar(readNumber([...diameters][0], metric, SI));
}

export function readBar(cell: RawCell | undefined, units: Units, metric = METRIC): Bar {
  const text = tidy(textOf(cell) ?? "").replace(/(\d),(\d)(?!\d)/, "$1.$2");
  const marked = markedBar(text, metric);
  if (marked) return marked;
  return units === SI ? metricBar(readNumber(unlabelled(cell), metric, SI)) : numbered(String(unlabelled(cell)));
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
  return (
    [...ROLLED_SIZES, ...CANADIAN_BARS.values()].includes(diameter) ||
    US_BARS.some((bar) => Math.abs(bar.diameter - diameter) < 0.1)
  );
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
      const canadian =
        bars?.some(({ diameter }) => diameter % 1 !== 0) && /\dM\b/.test(textOf(source.rows[0][0]) ?? "");
      if (canadian) source.note(0, 0, `It is read as bars of ${bars?.map(({ diameter }) => diameter).join(", ")} mm.`);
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
        source.at(row, column, (cell) => (isNothing(cell) ? null : readBar(cell, source.units))),
      ),
  };
}
