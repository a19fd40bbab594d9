/** What might be changed among the inputs that only ACI 318 has. */
import { ceiling, multiples } from "../../mechanics/steps";
import { fromEngine, SI, withoutNoise } from "../../mechanics/units";
import { isBlank } from "../../inputs/readCell";
import type { Reader } from "../../inputs/reader";
import { type Lever, pinLever, setText, stepLever } from "../levers";
import { ACI_BUILDING, BUILDING_WAFFLES } from "./aciSettings";
import { aciPinsOfSystem } from "./entries";
import { ACI_PINS, MOST_BEAMS_BETWEEN, PINS } from "./inputs";
import { longestSpanOf } from "./planLevers";
import { BOUNDS } from "./settings";
import type { SystemId } from "./systems";

type NumberPin = Exclude<keyof typeof ACI_PINS, "girderDirection">;

/** mm. */
const MORE_TOPPING = 100;
const DEEPER_MOULDS = 4;

export function isWaffle(system: SystemId): boolean {
  return system === "WS" || system === "WB";
}

function toppings(reader: Reader): number[] {
  const { toppingMin, toppingMax, toppingStep } = reader.read(BUILDING_WAFFLES);
  return multiples(toppingMin, toppingMax, toppingStep);
}

/** The overall depths that the moulds on sale can make. */
export function waffleDepths(reader: Reader): number[] {
  const { toppingThickness } = reader.read(ACI_PINS);
  const onTop = toppingThickness === null ? toppings(reader) : [toppingThickness];
  const { moulds } = reader.read(BUILDING_WAFFLES);
  return [...new Set(moulds.flatMap(({ depth }) => onTop.map((topping) => withoutNoise(depth + topping))))];
}

function offered(reader: Reader, pin: NumberPin): number[] {
  if (pin === "beamsBetween") return multiples(0, MOST_BEAMS_BETWEEN, 1);
  if (pin === "toppingThickness") return toppings(reader);
  if (pin === "girderDepth") {
    const { beamDepthMin, beamDepthMax, beamStep } = reader.read(BOUNDS);
    return multiples(beamDepthMin, beamDepthMax, beamStep);
  }
  const { moulds, solidStep } = reader.read(BUILDING_WAFFLES);
  if (pin === "ribWidth" || pin === "ribSpacing") return [...new Set(moulds.map((mould) => mould[pin]))];
  return multiples(solidStep, longestSpanOf(reader) / 2, solidStep);
}

export function aciPinLevers(reader: Reader, system: SystemId): Lever[] {
  return aciPinsOfSystem(system).flatMap((pin) => {
    const pins = reader.read(ACI_PINS);
    if (pin === "girderDirection") {
      if (pins[pin] === null) return [];
      return [{ changes: [setText(ACI_PINS[pin], pins[pin] === "X" ? "Y" : "X")], nested: false }];
    }
    const value = pins[pin];
    return value === null ? [] : [pinLever(ACI_PINS[pin], value, offered(reader, pin), reader.units)];
  });
}

/** Adds one mould to the table: like the deepest on sale, but deeper. */
function deeperMould(reader: Reader): Lever {
  const input = BUILDING_WAFFLES.moulds;
  const { size } = reader.units;
  const deepest = reader.read(BUILDING_WAFFLES).moulds.reduce((one, other) => (other.depth > one.depth ? other : one));
  const { rows } = reader.source(input);
  const blank = rows.findIndex((cells) => cells.every(isBlank));
  const step = reader.units === SI ? 50 : 2;
  const changes = multiples(step, DEEPER_MOULDS * step, step).map((more) => {
    const [spacing, width] = [fromEngine(deepest.ribSpacing, size), fromEngine(deepest.ribWidth, size)];
    const mould = [spacing, width, fromEngine(deepest.depth, size) + more];
    return {
      name: input.name,
      rows: blank < 0 ? [...rows, mould] : rows.map((cells, row) => (row === blank ? mould : cells)),
      text: `add a mould of ${mould.join(", ")} ${size.label} to ${input.name}`,
    };
  });
  return { changes, nested: false };
}

/** In place of a thicker slab. A pinned overall depth leaves neither free. */
export function waffleLevers(reader: Reader): Lever[] {
  if (reader.read(PINS).slabThickness !== null) return [];
  const { toppingMax, toppingStep } = reader.read(BUILDING_WAFFLES);
  const steps = reader.read(ACI_PINS).toppingThickness === null ? ceiling(MORE_TOPPING / toppingStep) : 0;
  return [stepLever(BUILDING_WAFFLES.toppingMax, toppingMax, toppingStep, steps, reader.units), deeperMould(reader)];
}

export function spacingLever(reader: Reader): Lever {
  const { spacingMin, spacingStep } = reader.read(ACI_BUILDING);
  return stepLever(ACI_BUILDING.spacingMin, spacingMin, -spacingStep, ceiling(spacingMin / spacingStep), reader.units);
}

/** Flat slabs meet a least thickness, whatever their finishes. */
export function brittleFinishesLevers(reader: Reader, system: SystemId): Lever[] {
  if (system === "FS" || system === "FSDP" || !reader.read(ACI_BUILDING).brittleFinishes) return [];
  return [{ changes: [setText(ACI_BUILDING.brittleFinishes, "no")], nested: false }];
}
