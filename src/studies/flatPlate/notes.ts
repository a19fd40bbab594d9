import type { Conventions, Plate } from "../../systems/flatPlate/plate";

const CONVENTIONS: Record<keyof Conventions, string> = {
  alongXOnly: "Only the bars along X are designed and priced. The slab needs bars along Y too.",
  wholePanel: "Every column carries one whole panel, an edge column too.",
  leastEdgeMoment: "An edge column takes 0.3 Mo, even where the edge is restrained and the slab passes it more.",
  extraBar: "A strip holds width/spacing + 1 bars, for strength as for cost.",
  bareEdges: "The outer support has no top bars where the method gives no moment.",
  noLaps: "No laps are measured.",
  hookAllowance: "Hooks are measured as an allowance in bar diameters.",
};

export function plateAssumptions({ conventions, coverToCentre, edge }: Plate): string[] {
  const taken = (Object.keys(CONVENTIONS) as (keyof Conventions)[]).filter(
    (key) => conventions[key] !== false && conventions[key] !== null,
  );
  return [
    "One panel between the centres of square columns, by the direct design method, under uniform gravity load.",
    "The panels beyond its inner supports are inner panels. Along Y it is an inner span.",
    ...(edge === "interior" ? [] : ["The edge stands on columns, whose outer faces are flush with it."]),
    ...(edge === "unrestrained" ? ["The slab bears on the edge columns without passing them any moment."] : []),
    "All bars have one spacing. There is no shear reinforcement, and no bars are added over the columns.",
    coverToCentre
      ? "Cover is to the centre of the bars, and both layers have that depth."
      : "Cover is clear. The bars of the longer span lie outermost, and the others on the largest bar.",
    ...taken.map((key) => CONVENTIONS[key]),
  ];
}

export const PLATE_OMISSIONS = [
  "Corner panels, edge beams, openings, cantilevers, and point or line loads.",
  "The columns themselves, lateral load, and the drift that the joints must follow.",
  "Deflection beyond the code's least thickness; vibration, fire and construction loads.",
  "Integrity bars: two bottom bars each way must pass through every column and be anchored at the edge.",
];
