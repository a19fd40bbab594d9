/** From the bounds, steps and pins of a workbook to the values that the search may try. */
import type { Prices } from "../../costing/prices";
import { aciGrades } from "../aciInputs";
import type { Reader } from "../../inputs/reader";
import { readSteps } from "../../inputs/steps";
import { SLAB_MATERIALS } from "../slabInputs";
import { PLATE_BOUNDS, PLATE_PINS } from "./inputs";
import type { Variables } from "./problem";

/** A slab no thicker than `noDepth` has no section to check. */
export function plateVariables(reader: Reader, prices: Prices, noDepth: number): Variables {
  const pins = reader.read(PLATE_PINS);
  const { slabMin, slabMax, slabStep, spacingMin, spacingMax, spacingStep } = PLATE_BOUNDS;
  const grades = aciGrades(reader, prices, PLATE_PINS.grade, pins.grade);
  const offered = pins.thickness === null ? readSteps(reader, slabMin, slabMax, slabStep) : [pins.thickness];
  const thicknesses = offered.filter((thickness) => thickness > noDepth);
  if (offered.length > 0 && thicknesses.length === 0) {
    const input = pins.thickness === null ? slabMax : PLATE_PINS.thickness;
    reader.refuse(input, `Expected a slab thick enough for ${SLAB_MATERIALS.cover.name} and the bars.`);
  }
  const spacings = pins.spacing === null ? readSteps(reader, spacingMin, spacingMax, spacingStep) : [pins.spacing];
  return { grades, thicknesses, spacings };
}
