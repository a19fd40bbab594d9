import { equalAxis } from "../../src/model/grid";
import { countAlong, PLACE, placedAt, PLACES, stationsOf } from "../../src/model/stations";
import { buildingsOf, coarseSteps, KINDS, merged } from "../support/building";
import { expectAtMost } from "../support/numbers";
import { forAll } from "../support/properties";
import { resultWith } from "../support/studies";

const LIE = { face: "top", inset: 30, outward: 100, inward: 1000 } as const;

it.each([1, 2, 3, 4, 7])("the stations of %i spans stand for each span and each support once", (spans) => {
  const axis = equalAxis("X", spans * 5000, spans);
  const counts = (top: boolean) =>
    stationsOf(spans, () => 1).reduce((sum, { place, count }) => sum + (place.top === top ? count : 0), 0);
  expect([counts(false), counts(true)]).toEqual([spans, spans + 1]);
  for (const place of PLACES) expect(placedAt(axis, [place], LIE).extents).toHaveLength(countAlong(spans, place));
});

it("the bars of the last span mirror those of the first", () => {
  expect(placedAt(equalAxis("X", 20000, 4), [PLACE.endSpan], LIE).extents).toEqual([
    [-100, 6000],
    [14000, 20100],
  ]);
});

it("a flat slab's second direction lies inside its first", () => {
  const pins = { Fix_SpansX: 6, Fix_SpansY: 6, Fix_SlabThickness: 220, Building_LengthX: 30, Building_LengthY: 27 };
  const { floorBars } = resultWith({ ...pins, Study_Systems: "FS", Cover_Slab: 25, Cover_MeasuredTo: "bar surface" })
    .design.detail;
  const bottom = (along: string) =>
    floorBars.filter(({ placed }) => placed.face === "bottom" && placed.along === along);
  const outer = Math.max(...bottom("X").map(({ bar }) => bar.diameter));
  expect(bottom("Y")).toHaveLength(4);
  for (const { bar, placed } of bottom("X")) expect(placed.inset).toBeCloseTo(25 + bar.diameter / 2);
  for (const { bar, placed } of bottom("Y")) expect(placed.inset).toBeCloseTo(25 + outer + bar.diameter / 2);
});

it.each(KINDS)(
  "$Study_Code $Study_Systems: every floor bar lies within the floor, and within its cut length",
  (kind) => {
    forAll(merged(buildingsOf(kind), coarseSteps), 3, (cells) => {
      const { feasible, design } = resultWith(cells);
      if (!feasible) return false;
      const { floorBars, plan } = design.detail;
      for (const { placed, length, link, mark } of floorBars) {
        const axis = plan.grid[placed.along.toLowerCase()];
        const overhang = (plan.sizes.beamWidth ?? plan.sizes.columnWidth) / 2;
        expect(placed.inset).toBeGreaterThan(0);
        if (/(top|bottom)$/.test(mark)) expect(mark.endsWith(placed.face)).toBe(true);
        expect(placed.extents.length).toBeGreaterThan(0);
        for (const [from, to] of placed.extents) {
          expect(to).toBeGreaterThan(from);
          expectAtMost(Math.max(-from, to - axis.length), overhang);
          if (link) continue;
          // Bends, laps and anchorage make up the rest, and never two thirds.
          expectAtMost(to - from, length);
          expectAtMost(length, 3 * (to - from));
        }
      }
    });
  },
);
