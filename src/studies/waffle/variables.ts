/** From bounds, steps, pins and moulds to the values that the search may try. */
import { multiples } from "../../mechanics/steps";
import { withoutNoise } from "../../mechanics/units";
import type { WaffleSizeName, WaffleSizes } from "../../systems/waffle/model";
import type { ValuesOf } from "../../inputs/definition";
import type { Reader } from "../../inputs/reader";
import { type Mould, MOULDS, WAFFLE_BOUNDS, WAFFLE_PINS } from "./inputs";

/** One size and its values from the smallest up, or a list of whole sections made with the moulds on sale. */
export interface SizeVariable {
  name?: WaffleSizeName;
  options: Partial<WaffleSizes>[];
}

export const STEMS = {
  slabThickness: "depth",
  toppingThickness: "topping",
  ribWidth: "rib",
  ribSpacing: "spacing",
  headWidth: "solid",
  bandWidth: "solid",
} as const;
export type PinnedSize = keyof typeof STEMS;
const RIB_SIZES = ["slabThickness", "toppingThickness", "ribWidth", "ribSpacing"] as const;
const MOST_SECTIONS = 5e6;

export function steppedValues(bounds: ValuesOf<typeof WAFFLE_BOUNDS>, size: PinnedSize): number[] {
  const stem = STEMS[size];
  return multiples(bounds[`${stem}Min`], bounds[`${stem}Max`], bounds[`${stem}Step`]);
}

/** The reader must have found no fault in these inputs. */
export function sizeVariables(
  reader: Reader,
  bounds: ValuesOf<typeof WAFFLE_BOUNDS>,
  pins: ValuesOf<typeof WAFFLE_PINS>,
  moulds: Mould[],
  solid: "headWidth" | "bandWidth",
): SizeVariable[] {
  const valuesOf = (size: PinnedSize): number[] => {
    const pin = pins[size];
    const values = pin === null ? steppedValues(bounds, size) : [pin];
    const [least, most, step] = (["Min", "Max", "Step"] as const).map((end) => WAFFLE_BOUNDS[`${STEMS[size]}${end}`]);
    if (values.length === 0 && reader.sound(most))
      reader.refuse(most, `No multiple of ${step.name} lies from ${least.name} up to it.`);
    return values;
  };
  const variable = (name: WaffleSizeName, size: PinnedSize): SizeVariable => ({
    name,
    options: valuesOf(size).map((value) => ({ [name]: value })),
  });
  const solidWidth = variable("solidWidth", solid);
  if (moulds.length === 0) {
    const refuseUnless = (size: PinnedSize, within: PinnedSize, expected: string): void => {
      const inner = pins[size] === null ? WAFFLE_BOUNDS[`${STEMS[size]}Min`] : WAFFLE_PINS[size];
      if (valuesOf(size)[0] >= Math.max(0, ...valuesOf(within)) && valuesOf(within).length > 0 && reader.sound(inner))
        reader.refuse(inner, expected);
    };
    refuseUnless("toppingThickness", "slabThickness", "Expected less than the overall depth.");
    refuseUnless("ribWidth", "ribSpacing", "Expected less than the rib spacing.");
    const ribs = RIB_SIZES.map((name) => variable(name, name));
    const sections = ribs.reduce((count, { options }) => count * options.length, 1);
    if (sections > MOST_SECTIONS && reader.sound(WAFFLE_BOUNDS.depthStep)) {
      const [found, allowed] = [sections, MOST_SECTIONS].map((count) => count.toLocaleString("en-US"));
      reader.refuse(
        WAFFLE_BOUNDS.depthStep,
        `There would be ${found} sections (depths × toppings × ribs × spacings), and at most ${allowed} can be searched. Take larger steps or closer bounds.`,
      );
    }
    return [...ribs, solidWidth];
  }

  const options = moulds
    .flatMap(({ ribSpacing, ribWidth, depth }) => {
      const toppings =
        pins.slabThickness === null ? valuesOf("toppingThickness") : [withoutNoise(pins.slabThickness - depth)];
      return toppings.map((toppingThickness) => ({
        slabThickness: withoutNoise(depth + toppingThickness),
        toppingThickness,
        ribWidth,
        ribSpacing,
      }));
    })
    .filter(
      (section) =>
        section.toppingThickness > 0 &&
        RIB_SIZES.every((name) => Math.abs((pins[name] ?? section[name]) - section[name]) < 1e-6),
    )
    .sort((a, b) => a.slabThickness - b.slabThickness);
  if (options.length === 0 && reader.problems.length === 0)
    reader.source(MOULDS.moulds).refuseWhole("has no mould that agrees with the pins. Clear a pin, or add a mould.");
  return [{ options }, solidWidth];
}
