/** What might be changed when a building has no feasible design. */
import { type Bar, metricBar, US_BARS } from "../../mechanics/bars";
import type { Check } from "../../mechanics/check";
import { floor, multiples } from "../../mechanics/steps";
import type { CodeName } from "../commonInputs";
import { type EnteredRow, isCheckOf } from "../entries/read";
import type { InputDefinition } from "../../inputs/definition";
import { Reader } from "../../inputs/reader";
import { entriesLever, type Lever, pinLever, roundIn, setText, stepLever } from "../levers";
import { PRICES } from "../priceInputs";
import { aciPinLevers, brittleFinishesLevers, isWaffle, spacingLever, waffleDepths, waffleLevers } from "./aciLevers";
import { BUILDING_WAFFLES } from "./aciSettings";
import { ENTRIES, pinsOfSystem } from "./entries";
import { BEARING } from "./footingInputs";
import { ACI_PINS, BUILDING, LOADS, PINS } from "./inputs";
import { furtherLoadLevers, longestSpanOf, methodLevers, planOf, shapeLevers } from "./planLevers";
import type { AxisChoices } from "./readPlan";
import { BOUNDS, DETAILING } from "./settings";
import type { SystemId } from "./systems";

const USUAL_BARS = [8, 10, 12, 16, 18, 22, 25, 28, 32];

function pinLevers(reader: Reader, system: SystemId): Lever[] {
  const pins = reader.read(PINS);
  const bounds = reader.read(BOUNDS);
  const { spanMin, spanMax } = reader.read(BUILDING);
  const { x, y } = planOf(reader);
  const counts = ({ listed, length }: AxisChoices): number[] | undefined =>
    listed ? undefined : multiples(length / spanMax, length / spanMin, 1);
  const offered: Record<keyof typeof PINS, number[] | undefined> = {
    grade: [...reader.read(PRICES).concrete.keys()],
    columnGrade: [...reader.read(PRICES).concrete.keys()],
    spansX: counts(x),
    spansY: counts(y),
    slabThickness: isWaffle(system) ? waffleDepths(reader) : multiples(bounds.slabMin, bounds.slabMax, bounds.slabStep),
    dropThickness: multiples(bounds.dropStep, bounds.dropMax, bounds.dropStep),
    dropWidth: multiples(bounds.dropWidthStep, longestSpanOf(reader) / 2, 4 * bounds.dropWidthStep),
    beamDepth: multiples(bounds.beamDepthMin, bounds.beamDepthMax, bounds.beamStep),
    beamWidth: multiples(bounds.beamWidthMin, bounds.beamWidthMax, bounds.beamStep),
  };
  return pinsOfSystem(system).flatMap((pin) => {
    const [value, values] = [pins[pin], offered[pin]];
    return value === null || !values ? [] : [pinLever(PINS[pin], value, values, reader.units)];
  });
}

/** Adds the next larger usual sizes to a list of bars. */
export function largerBars(input: InputDefinition, bars: Bar[], largest: number): Lever {
  const { name, diameter: widest } = bars[bars.length - 1];
  const usual = name.startsWith("#") ? US_BARS : USUAL_BARS.map(metricBar);
  const listed = bars.map((bar) => bar.name);
  const larger = usual.filter(({ diameter }) => diameter > widest && diameter <= largest + 1).map((bar) => bar.name);
  const changes = larger.map((_, index) => setText(input, [...listed, ...larger.slice(0, index + 1)].join(", ")));
  return { changes, nested: true };
}

function floorBarLevers(reader: Reader, system: SystemId): Lever[] {
  if (!isWaffle(system)) return [largerBars(DETAILING.slabBars, reader.read(DETAILING).slabBars, 25)];
  const { mainBars, toppingBars } = reader.read(BUILDING_WAFFLES);
  return [
    largerBars(BUILDING_WAFFLES.mainBars, mainBars, 32),
    largerBars(BUILDING_WAFFLES.toppingBars, toppingBars, 12),
  ];
}

function settingLevers(reader: Reader, code: CodeName, system: SystemId): Lever[] {
  const { units } = reader;
  const bounds = reader.read(BOUNDS);
  const detailing = reader.read(DETAILING);
  const pins = reader.read(PINS);
  const { spanMin, spanMax } = reader.read(BUILDING);
  const raise = (bound: keyof typeof BOUNDS, step: number, by: number): Lever =>
    stepLever(BOUNDS[bound], bounds[bound], step, Math.ceil(by / step), units);
  const beams = system === "SS" || system === "OW";
  const depthFree = pins.beamDepth === null || (system === "OW" && reader.read(ACI_PINS).girderDepth === null);
  const spanStep = roundIn(units, "span", 0.5, 2);
  const { x, y } = planOf(reader);
  const gridFree = (!x.listed && pins.spansX === null) || (!y.listed && pins.spansY === null);
  return [
    ...(isWaffle(system)
      ? waffleLevers(reader)
      : [pins.slabThickness === null && raise("slabMax", bounds.slabStep, 300)]),
    raise("columnMax", bounds.columnStep, 800),
    system === "FSDP" && pins.dropThickness === null && raise("dropMax", bounds.dropStep, 200),
    beams && depthFree && raise("beamDepthMax", bounds.beamStep, 800),
    beams && pins.beamWidth === null && raise("beamWidthMax", bounds.beamStep, 300),
    gridFree && stepLever(BUILDING.spanMin, spanMin, -spanStep, 36, units),
    gridFree && stepLever(BUILDING.spanMax, spanMax, spanStep, 8, units),
    stepLever(DETAILING.mostColumnBars, detailing.mostColumnBars, 4, 5, units),
    beams && stepLever(DETAILING.mostBeamBars, detailing.mostBeamBars, 2, 8, units),
    code === "ACI 318" ? spacingLever(reader) : stepLever(DETAILING.mostPerMetre, detailing.mostPerMetre, 1, 10, units),
    largerBars(DETAILING.columnBars, detailing.columnBars, 32),
    ...floorBarLevers(reader, system),
    beams && largerBars(DETAILING.beamBars, detailing.beamBars, 32),
    largerBars(DETAILING.linkBars, detailing.linkBars, 12),
  ].filter((lever) => lever !== false);
}

/** No load is advised away altogether. */
export function loweredLoads(reader: Reader): Lever[] {
  const loads = reader.read(LOADS);
  const step = roundIn(reader.units, "pressure", 0.25, 5);
  return (["live", "partitions", "finishes"] as const).map((load) =>
    stepLever(LOADS[load], loads[load], -step, Math.max(0, floor(loads[load] / step) - 1), reader.units),
  );
}

function groundLevers(reader: Reader): Lever[] {
  const { bearingPressure } = reader.read(BEARING);
  if (bearingPressure === null) return [];
  return [
    stepLever(BEARING.bearingPressure, bearingPressure, roundIn(reader.units, "pressure", 25, 500), 16, reader.units),
  ];
}

/** The method of analysis, the user's own choices, the bounds of the search, then the loads, and last the building itself. */
export function buildingLevers(
  { raw, units }: Reader,
  code: CodeName,
  system: SystemId,
  entered: EnteredRow[],
  failures: Check[],
): Lever[][] {
  const reader = new Reader(raw, units);
  const { storeys } = reader.read(BUILDING);
  const entries = entriesLever(reader.source(ENTRIES.entries).rows, entered, failures);
  const pins = [...aciPinLevers(reader, system), ...pinLevers(reader, system)];
  // A size below the code's least is the pin's fault, whatever the bars.
  const entriesFirst = failures.every((check) => entered.some((row) => isCheckOf(check, row)));
  return [
    methodLevers(reader, failures),
    entriesFirst ? [entries, ...pins] : [...pins, entries],
    settingLevers(reader, code, system),
    [
      ...groundLevers(reader),
      ...loweredLoads(reader),
      ...furtherLoadLevers(reader),
      ...(code === "ACI 318" ? brittleFinishesLevers(reader, system) : []),
    ],
    [...shapeLevers(reader), stepLever(BUILDING.storeys, storeys, -1, storeys - 1, units)],
  ];
}
