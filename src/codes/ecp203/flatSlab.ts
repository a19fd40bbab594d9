/** The sizes and bars of flat slabs without edge beams. */
import type { FlatSlabClauses } from "../floorClauses";
import type { EcpParameters } from "./parameters";
import { checkPunching } from "./shear";

export function flatSlabClauses(code: EcpParameters): FlatSlabClauses {
  const reach = code.topReach;
  const reaches = { field: [reach.field], plain: [reach.long, reach.short], drops: [reach.longWithDrops, reach.short] };
  return {
    leastThickness: ({ long }, drops) => Math.max(long / (drops ? 36 : 32), 150),
    leastDropThickness: (t) => t / 4,
    dropWidths: ({ long, short }) => ({ least: long / 3, most: short / 2 }),
    leastColumnWidth: ({ long }, storeyHeight) => Math.max(storeyHeight / 15, long / 20, 300),
    columnStripWidth: ({ short }, dropWidth) => (dropWidth > 0 ? dropWidth : short / 2),
    countedDrop: ({ dropThickness }) => dropThickness,
    lapsBottomBars: false,
    leastReach: 0,
    topReach: (strip, drops) => (strip === "field" ? reaches.field : drops ? reaches.drops : reaches.plain),
    // A factor on the force stands for the moments.
    checkPunching: (section, Q, _moments, fcu, review) => checkPunching(code, section, Q, fcu, review),
  };
}
