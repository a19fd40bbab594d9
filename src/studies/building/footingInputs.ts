import type { Prices } from "../../costing/prices";
import type { Ground } from "../../members/basis";
import { barListInput } from "../../inputs/barInputs";
import { optionalNumberInput } from "../../inputs/definition";
import type { Reader } from "../../inputs/reader";
import { PRICES } from "../priceInputs";
import { sizeInput } from "./settings";

export const BEARING = {
  bearingPressure: optionalNumberInput({
    name: "Footing_BearingPressure",
    label: "Net allowable bearing pressure",
    unit: "pressure",
    least: 20,
    most: 10000,
    usual: [50, 1500],
    help: "Adds a pad under every column. Blank leaves footings out, which favours grids with many columns.",
  }),
};

export const FOOTING_SETTINGS = {
  topDepth: sizeInput("Footing_TopDepth", "Depth to the top of a pad", [500, 18], 0, 5000, "Below the ground floor."),
  cover: sizeInput("Footing_Cover", "Cover in pads", [70, 3], 40, 100, "Always clear."),
  leastSide: sizeInput("Footing_LeastSide", "Smallest pad", [1000, 36], 500, 5000, "The side of the square."),
  leastThickness: sizeInput("Footing_LeastThickness", "Thinnest pad", [300, 12], 250, 2000, "Usual practice."),
  step: sizeInput(
    "Step_Footing",
    "Step of a pad's side and thickness",
    [50, 2],
    25,
    500,
    "Both are multiples of this.",
  ),
  workingSpace: sizeInput(
    "Footing_WorkingSpace",
    "Working space",
    [300, 12],
    0,
    2000,
    "Dug beyond each side of a pad.",
  ),
  bars: barListInput("Bars_Footing", "Bars in pads", "12, 16, 18, 22, 25", "#4, #5, #6, #7, #8"),
};

export function readGround(reader: Reader, prices: Prices): Ground | undefined {
  const { bearingPressure } = reader.read(BEARING);
  const settings = reader.read(FOOTING_SETTINGS);
  if (bearingPressure === null || !reader.sound(BEARING.bearingPressure, FOOTING_SETTINGS.bars)) return undefined;
  if (prices.excavation === 0) reader.warn(PRICES.excavation, "Excavation is measured, but costs nothing.");
  return { ...settings, bearingPressure };
}
