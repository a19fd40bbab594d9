import type { DesignCode } from "../codes/designCode";
import { type CheckKind, rule } from "../mechanics/check";
import type { Review } from "../mechanics/review";
import type { BeamSizes, FloorPlan, FloorSizes, SizeName, SizesByName } from "../model/sizes";
import type { FloorSystem, Limits } from "./floor";

export const SIZE_LABELS: Record<SizeName, string> = {
  girderAxis: "direction of the girders",
  beamsBetween: "number of beams between columns",
  girderDepth: "girder depth",
  mould: "mould",
  toppingThickness: "topping",
  ribWidth: "rib width",
  ribSpacing: "rib spacing",
  solidWidth: "width of head or band",
  slabThickness: "slab thickness",
  dropThickness: "drop thickness",
  dropWidth: "drop width",
  beamWidth: "beam width",
  beamDepth: "beam depth",
  columnWidth: "column width",
};

/** A check of a floor's sizes against the limits that its system declares. */
export function sizeChecker<Sizes extends FloorSizes>(
  system: Pick<FloorSystem<Sizes>, "sizeNames" | "limits">,
  codeName: string,
): (plan: FloorPlan<Sizes>, review: Review) => void {
  const kind = (title: string): CheckKind => rule(title, `${codeName}, least and greatest sizes`, "size");
  const rules = system.sizeNames.map((name) => ({
    name,
    lower: kind(`least ${SIZE_LABELS[name]}`),
    upper: kind(`greatest ${SIZE_LABELS[name]}`),
  }));
  return ({ grid, sizes }, review) => {
    for (const { name, lower, upper } of rules) {
      const { least, most } = system.limits(name, grid, sizes);
      const size = (sizes as SizesByName)[name] ?? 0;
      if (least > 0) review.check(lower, least, size);
      if (most < Infinity) review.check(upper, size, most);
    }
  };
}

/** Of the sizes that every floor with beams has. */
export function beamLimits({ beam, column }: DesignCode, name: SizeName, sizes: BeamSizes): Limits {
  const most = Infinity;
  if (name === "beamWidth") return { least: beam.leastWidth, most };
  if (name === "beamDepth")
    return { least: Math.max(beam.leastDepth, beam.leastDepthRatio * sizes.slabThickness), most };
  return { least: Math.max(column.leastWidth, beam.withinColumns ? sizes.beamWidth : 0), most };
}
