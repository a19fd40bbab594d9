/** What might be changed when a waffle slab has no feasible design. */
import { type AciParameters, lengthOf } from "../../codes/aci318/parameters";
import { loweredLoads } from "../building/levers";
import { Reader } from "../../inputs/reader";
import { type Lever, pinLever, stepLever } from "../levers";
import { PRICES } from "../priceInputs";
import { MOULDS, WAFFLE, WAFFLE_BOUNDS, WAFFLE_PINS } from "./inputs";
import { type PinnedSize, STEMS, steppedValues } from "./variables";

/** Pins and moulds, then the bounds of the search, then the columns, and last the loads and spans. */
export function waffleLevers({ raw, units }: Reader, code: AciParameters, sizes: PinnedSize[]): Lever[][] {
  const reader = new Reader(raw, units);
  const [pins, bounds, slab] = [reader.read(WAFFLE_PINS), reader.read(WAFFLE_BOUNDS), reader.read(WAFFLE)];
  const own = (["grade", ...sizes] as const).flatMap((size) => {
    const pin = pins[size];
    const offered = size === "grade" ? [...reader.read(PRICES).concrete.keys()] : steppedValues(bounds, size);
    return pin === null ? [] : [pinLever(WAFFLE_PINS[size], pin, offered, units)];
  });
  if (reader.read(MOULDS).moulds.length > 0) {
    const { name } = MOULDS.moulds;
    const rows = reader.source(MOULDS.moulds).rows.map((cells) => cells.map(() => null));
    own.push({ changes: [{ name, rows, text: `clear ${name}` }], nested: false });
  }
  const raised = sizes
    .filter((size) => pins[size] === null)
    .map((size) => {
      const stem = STEMS[size];
      return stepLever(WAFFLE_BOUNDS[`${stem}Max`], bounds[`${stem}Max`], bounds[`${stem}Step`], 20, units);
    });
  const spanStep = lengthOf(code, 12, 500);
  const shortened = (["spanX", "spanY"] as const)
    .filter((span) => slab[span] === Math.max(slab.spanX, slab.spanY))
    .map((span) => {
      const shorter = Math.min(slab.spanX, slab.spanY);
      return stepLever(WAFFLE[span], slab[span], -spanStep, Math.floor((slab[span] - 0.6 * shorter) / spanStep), units);
    });
  return [
    own,
    raised,
    [stepLever(WAFFLE.columnWidth, slab.columnWidth, lengthOf(code, 2, 50), 12, units)],
    [...loweredLoads(reader), ...shortened],
  ];
}
