/** Fire resistance. Only the cover of slabs is known, from a transcription of the 2025 edition. */
import { FIRE_RATINGS, fireRatingIndex, type FireRules } from "../buildingRules";
import { source } from "./parameters";

/** mm, by rating. */
const SLAB_COVER = [20, 25, 30, 40, 50];

export function ecpFire(minutes: number): FireRules {
  const index = fireRatingIndex(minutes);
  return {
    minutes: FIRE_RATINGS[index],
    source: source("fire"),
    cover: { slab: SLAB_COVER[index] },
    assumption: "It sets the cover of slabs alone.",
    unknown:
      "Fire: the least sizes of slabs, beams and columns, and the cover of beams and columns. The program does not have ECP 203's rules for them.",
  };
}
