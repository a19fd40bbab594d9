/** Fire resistance of siliceous concrete, the aggregate that needs most. Floors cast with their supports are restrained. */
import { INCH } from "../../mechanics/units";
import { FIRE_RATINGS, fireRatingIndex, type FireRules } from "../buildingRules";

/** Inches, by rating. */
const SLAB_THICKNESS = [3.5, 4.3, 5, 6.2, 7];
const COLUMN_SIDE = [8, 9, 10, 12, 14];
const COLUMN_COVER = [1, 1.5, 2, 2, 2];
const RESTRAINED_COVER = 0.75;

export function aciFire(minutes: number): FireRules {
  const index = fireRatingIndex(minutes);
  return {
    minutes: FIRE_RATINGS[index],
    source: "ACI 216.1, siliceous aggregate",
    slabThickness: SLAB_THICKNESS[index] * INCH,
    columnSide: COLUMN_SIDE[index] * INCH,
    cover: { slab: RESTRAINED_COVER * INCH, beam: RESTRAINED_COVER * INCH, column: COLUMN_COVER[index] * INCH },
    assumption:
      "The aggregate is taken as siliceous and the floors as restrained. Of a waffle only the topping counts.",
    unknown:
      "Fire: the width and cover of ribs, and of beams narrower than 10 in (254 mm). The program has no rules for them.",
  };
}
