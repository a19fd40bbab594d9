/** Inputs that are each legal can together make a search too large for memory, or too slow to hear Stop. */
import type { InputDefinition } from "../../inputs/definition";
import type { Reader } from "../../inputs/reader";
import type { Building } from "./building";
import { BUILDING } from "./inputs";
import { BOUNDS } from "./settings";

const MOST_GRIDS = 4000;
const MOST_FLOORS = 30e6;
const MOST_COLUMNS = 10_000;

export function checkSearchSize(
  reader: Reader,
  { x, y, sizes, bands, grades, columnGrades = grades }: Omit<Building, "basis">,
): void {
  const limit = (input: InputDefinition, count: number, most: number, what: string, remedy: string): void => {
    if (count <= most || reader.problems.length > 0) return;
    const [found, allowed] = [count, most].map((number) => number.toLocaleString("en-US"));
    reader.refuse(input, `There would be ${found} ${what}, and at most ${allowed} can be searched. ${remedy}`);
  };
  const count = (name: keyof Building["sizes"]): number => sizes[name]?.length ?? 1;
  const grids = x.options.length * y.options.length;
  const underSlab = Math.max(count("beamDepth") * count("beamWidth"), count("dropThickness") * count("dropWidth"));
  limit(BUILDING.spanMin, grids, MOST_GRIDS, "grids", "Bring it closer to Span_Max, or pin the spans.");
  limit(
    BOUNDS.slabStep,
    grids * count("slabThickness") * underSlab,
    MOST_FLOORS,
    "floors (grids × slabs × beams or drops)",
    "Take larger steps or closer bounds for slabs, beams and drops, or fewer grids.",
  );
  limit(
    BUILDING.storeysPerBand,
    bands.length * count("columnWidth") * Math.max(grades.length, columnGrades.length),
    MOST_COLUMNS,
    "columns (bands × widths × grades)",
    "Raise it or Step_Column, or list fewer grades.",
  );
}
