/** What might be changed when a one-way slab has no feasible design. */
import { multiples } from "../../mechanics/steps";
import { largerBars, loweredLoads } from "../building/levers";
import { Reader } from "../../inputs/reader";
import { type Lever, pinLever, roundIn, setText, stepLever } from "../levers";
import { PRICES } from "../priceInputs";
import { ONE_WAY, ONE_WAY_BARS, ONE_WAY_BOUNDS, ONE_WAY_PINS } from "./inputs";

function pinLevers(reader: Reader): Lever[] {
  const pins = reader.read(ONE_WAY_PINS);
  const bounds = reader.read(ONE_WAY_BOUNDS);
  const offered = {
    spacing: multiples(bounds.spacingMin, bounds.spacingMax, bounds.spacingStep),
    thickness: multiples(bounds.slabMin, bounds.slabMax, bounds.slabStep),
    grade: [...reader.read(PRICES).concrete.keys()],
  };
  const levers = (["spacing", "thickness", "grade"] as const).flatMap((pin) => {
    const value = pins[pin];
    return value === null ? [] : [pinLever(ONE_WAY_PINS[pin], value, offered[pin], reader.units)];
  });
  if (pins.bar === null) return levers;
  const { diameter } = pins.bar;
  const others = reader
    .read(ONE_WAY_BARS)
    .bars.filter((bar) => bar.diameter !== diameter)
    .sort((a, b) => Math.abs(a.diameter - diameter) - Math.abs(b.diameter - diameter))
    .map(({ name }) => setText(ONE_WAY_PINS.bar, name));
  const clear = pinLever(ONE_WAY_PINS.bar, diameter, [], reader.units).changes;
  return [...levers, { changes: [...others, ...clear], nested: false }];
}

/** Of a solid slab: the user's own choices, then the bounds of the search. `deeper` is how far it may thicken. */
export function solidSlabLevers(reader: Reader, deeper: number): Lever[][] {
  const { units } = reader;
  const { slabMax, slabStep, spacingMin, spacingStep } = reader.read(ONE_WAY_BOUNDS);
  return [
    pinLevers(reader),
    [
      stepLever(ONE_WAY_BOUNDS.slabMax, slabMax, slabStep, Math.ceil(deeper / slabStep), units),
      stepLever(ONE_WAY_BOUNDS.spacingMin, spacingMin, -spacingStep, Math.floor(spacingMin / spacingStep), units),
      largerBars(ONE_WAY_BARS.bars, reader.read(ONE_WAY_BARS).bars, 25),
    ],
  ];
}

/** Then the supports, the loads, and last the spans. */
export function oneWayLevers({ raw, units }: Reader): Lever[][] {
  const reader = new Reader(raw, units);
  const { span, nextSpan, supportWidth } = reader.read(ONE_WAY);
  const spanStep = roundIn(units, "span", 0.1, 0.5);
  return [
    ...solidSlabLevers(reader, 600),
    [stepLever(ONE_WAY.supportWidth, supportWidth, roundIn(units, "size", 50, 2), 6, units)],
    loweredLoads(reader),
    [
      ...(nextSpan === null ? [] : [pinLever(ONE_WAY.nextSpan, nextSpan, [], units)]),
      stepLever(ONE_WAY.span, span, -spanStep, Math.floor(span / 2 / spanStep), units),
    ],
  ];
}
