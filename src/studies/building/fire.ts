/** What a fire rating asks of a building's covers and sizes. */
import { aciFire } from "../../codes/aci318/fire";
import type { FireRules } from "../../codes/buildingRules";
import { ecpFire } from "../../codes/ecp203/fire";
import type { InputDefinition, ValuesOf } from "../../inputs/definition";
import type { Reader } from "../../inputs/reader";
import { FULL, rule } from "../../mechanics/check";
import type { Review } from "../../mechanics/review";
import { roundUp } from "../../mechanics/steps";
import { fromEngine, INCH, SI } from "../../mechanics/units";
import { type FloorPlan, narrowestOf, type SizeName } from "../../model/sizes";
import type { CodeName } from "../commonInputs";
import { FIRE } from "./memberInputs";
import { DETAILING } from "./settings";

type Detailing = ValuesOf<typeof DETAILING>;

const RULES: Record<CodeName, (minutes: number) => FireRules> = { "ECP 203": ecpFire, "ACI 318": aciFire };

export function readFire(reader: Reader, code: CodeName): FireRules | undefined {
  const { fireRating } = reader.read(FIRE);
  return fireRating ? RULES[code](fireRating) : undefined;
}

/** Raises each cover that is too small, and says so. */
export function withFireCovers(reader: Reader, fire: FireRules | undefined, detailing: Detailing): Detailing {
  if (!fire || !reader.sound(...Object.values(DETAILING))) return detailing;
  const { size } = reader.units;
  const raised = (input: InputDefinition, typed: number, toMainBars: number | undefined, between: number): number => {
    if (toMainBars === undefined || typed * FULL >= toMainBars - between) return typed;
    const cover = roundUp(toMainBars - between, reader.units === SI ? 5 : INCH / 8);
    const used = `${fromEngine(cover, size)} ${size.label}`;
    reader.warn(input, `${FIRE.fireRating.name} of ${fire.minutes} minutes needs more, so ${used} was used.`);
    return cover;
  };
  const { slabBars, beamBars, linkBars, slabCover, beamCover, columnCover } = detailing;
  const link = linkBars[0].diameter;
  // From the point that the cover is measured to, on to the face of the main bars.
  const [inSlab, inBeam] =
    detailing.coverTo === "bar centre"
      ? [slabBars, beamBars].map((bars) => -bars[bars.length - 1].diameter / 2)
      : [0, link];
  return {
    ...detailing,
    slabCover: raised(DETAILING.slabCover, slabCover, fire.cover.slab, inSlab),
    beamCover: raised(DETAILING.beamCover, beamCover, fire.cover.beam, inBeam),
    columnCover: raised(DETAILING.columnCover, columnCover, fire.cover.column, link),
  };
}

export function leastForFire(fire: FireRules | undefined, name: SizeName): number {
  if (name === "columnWidth") return fire?.columnSide ?? 0;
  return name === "slabThickness" || name === "toppingThickness" ? (fire?.slabThickness ?? 0) : 0;
}

export function checkFire(fire: FireRules, plan: FloorPlan, review: Review): void {
  const { minutes, source, slabThickness, columnSide } = fire;
  const { sizes } = plan;
  const { x, y } = narrowestOf(plan);
  const [name, thickness] =
    "toppingThickness" in sizes ? ["topping", sizes.toppingThickness] : ["slab thickness", sizes.slabThickness];
  review.log?.open("Analysis", "Fire");
  review.log?.note(
    `The rating is ${minutes} minutes. The covers used are at least those that it needs, where they are known.`,
  );
  if (slabThickness) review.check(rule(`least ${name} for fire`, source, "size"), slabThickness, thickness);
  if (columnSide) review.check(rule("least column width for fire", source, "size"), columnSide, Math.min(x, y));
}
