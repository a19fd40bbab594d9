/** Prices that are legal, but would tilt a comparison. */
import type { Prices } from "../costing/prices";
import { SI } from "../mechanics/units";
import { type CodeName, STRENGTH_OF } from "./commonInputs";
import type { InputDefinition } from "../inputs/definition";
import { type NumberSpec, readNumber, shownValue } from "../inputs/readCell";
import type { Reader } from "../inputs/reader";
import { entrySpots, type RateTable, readable } from "../inputs/tables";
import { GRADES_ARE, PRICE_EXTRAS, PRICES } from "./priceInputs";

/** A workbook that does not say which strength its grades are is taken to agree with its code. */
export function warnOfOtherStrength(reader: Reader, code: CodeName): void {
  const { gradesAre: input } = GRADES_ARE;
  if (!(input.name in reader.raw)) return;
  const { gradesAre } = reader.read(GRADES_ARE);
  const read = STRENGTH_OF[code];
  if (!gradesAre || gradesAre === read) return;
  const effect = read === "cylinder" ? "stronger than the concrete priced, which is unsafe" : "weaker than it is";
  reader.warn(
    input,
    `${code} reads every grade as a ${read} strength, and nothing was converted: the design takes the concrete to be ${effect}. ` +
      `A cylinder strength is about 0.8 of the cube strength. Retype the grades of ${PRICES.concrete.name} and Fix_Grade, then set ${input.name} to ${read}.`,
  );
}

export function warnOfFreeMoulds(reader: Reader, { formworkByArea }: Prices): void {
  if (formworkByArea.get("waffle mould")) return;
  reader.warnings.push(
    `${PRICES.formworkByArea.name} has no rate for "waffle mould", so moulds cost nothing and the waffles look cheaper than they are. Give it a rate.`,
  );
}

type PriceInput = InputDefinition | (InputDefinition & RateTable<unknown>);

/** Usual prices, each per its SI unit, as multiples of the price of a cubic metre of concrete. They hold in any currency. */
const USUAL_MULTIPLES: [input: PriceInput, least: number, most: number][] = [
  [PRICES.concrete, 0.25, 4],
  [PRICES.steel, 2, 100],
  [PRICES.linkSteel, 2, 100],
  [PRICE_EXTRAS.steelByDiameter, 2, 100],
  [PRICES.formworkByVolume, 0.02, 20],
  [PRICES.formworkByArea, 0.005, 3],
  [PRICES.excavation, 0, 3],
];

/** Catches a price in another unit or currency than the rest, such as steel by the kg in a cell that is per tonne. */
export function warnOfOddPrices(reader: Reader, prices: Prices): void {
  if (!reader.sound(PRICES.concrete)) return;
  const sorted = [...prices.concrete.values()].sort((a, b) => a - b);
  const concrete = sorted[Math.floor((sorted.length - 1) / 2)] * SI.volume.size;
  for (const [input, least, most] of USUAL_MULTIPLES) {
    if (!reader.sound(input) || !(input.name in reader.raw)) continue;
    const source = reader.source(input);
    const { rows, units } = source;
    const spec = "rate" in input ? input.rate.spec : (input.spec as NumberSpec);
    const spots =
      "rate" in input
        ? (entrySpots(source, input) ?? [])
            .filter(([[row, column]]) => readable(() => input.readKey(rows[row]?.[column], units)))
            .map(([, rate]) => rate)
        : [[0, 0] as const];
    const shown = (multiple: number): string =>
      shownValue((multiple * concrete) / SI[spec.unit].size, spec, units).toLocaleString("en-US", {
        maximumSignificantDigits: 2,
      });
    for (const [row, column] of spots) {
      const read = (): number => readNumber(rows[row]?.[column], spec, units);
      const multiple = readable(read) ? shownValue(read(), spec, SI) / concrete : 0;
      if (multiple === 0 || (multiple >= least && multiple <= most)) continue;
      const usual = `${shown(least)} to ${shown(most)} per ${units[spec.unit].label}`;
      source.warn(row, column, `Beside the prices of concrete, ${usual} is usual: check its unit and currency.`);
    }
  }
}
