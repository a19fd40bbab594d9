/**
 * Moments that no analysis of a flat floor can go below, and what they cost in steel. Every frame is also designed with
 * its far joints held, so an inner support hogs at least as its shorter span would with both ends fixed.
 */
import { sum } from "../../mechanics/steps";
import type { Basis } from "../../members/basis";
import type { ColumnShape } from "../../model/columns";
import type { AxisName, Grid, Panel } from "../../model/grid";
import { columnStripWithin, overhangsOf } from "./flatFrames";
import { sidesOf } from "./frame";
import { AXES, axisOf, otherAxis } from "./layout";

/** Flat floors of a range of sizes, on one size of column. */
export interface FlatRange {
  grade: number;
  grid: Grid;
  column: ColumnShape;
  /** The least factored load. */
  wu: number;
  /** The column strip at its narrowest and widest. */
  narrowStrip(panel: Panel): number;
  wideStrip(panel: Panel): number;
  /** The greatest effective depths, and how far top bars run at least, over the clear span. */
  depths: { column: number; field: number };
  reach: { column: number; field: number };
  /** Per mm of width: the top steel that is counted already. And the cost of a mm³ of the cheapest. */
  counted: number;
  rate: number;
}

/** Per unit of moment. No section needs less, as its lever arm only shortens. */
export function steelPerMoment({ code }: Basis, d: number, grade: number): number {
  return code.flexure.requiredSteel(1, 1000, d, grade);
}

function leastAlong(basis: Basis, range: FlatRange, along: AxisName): number {
  const { grade, grid, column, wu, depths, reach, counted } = range;
  const { bays, span } = axisOf(grid, along);
  const across = axisOf(grid, otherAxis(along));
  const [start, end] = overhangsOf(basis, grid, column, otherAxis(along));
  const [narrow, wide] = [range.narrowStrip, range.wideStrip].map((strip) =>
    sum(across.bays, (bay) => columnStripWithin(strip, span, bay)),
  );
  const shareWith = (strips: number): number => basis.code.frame.stripShares(1 - strips / across.length).innerSupport;
  // A façade moves moment into the column strip, but brings more than it moves.
  const strips = [
    {
      steel: shareWith(narrow) * steelPerMoment(basis, depths.column, grade),
      width: wide + start + end,
      reach: reach.column,
    },
    {
      steel: (1 - shareWith(wide)) * steelPerMoment(basis, depths.field, grade),
      width: across.length - narrow + start + end,
      reach: reach.field,
    },
  ];
  const face = sidesOf(column, along)[0] / 2;
  let volume = 0;
  for (let support = 1; support < bays.length; support++) {
    const L = Math.min(bays[support - 1], bays[support]);
    const M = wu * across.length * ((L * L) / 12 - (L * face) / 2);
    for (const { steel, width, reach: share } of strips) {
      const into = (bay: number): number => Math.min(bay / 2, face + share * (bay - 2 * face));
      volume += Math.max(0, steel * M - counted * width) * (into(bays[support - 1]) + into(bays[support]));
    }
  }
  // A cantilever's moment is settled by statics. Its bars run to its tip, and on into the span behind it.
  axisOf(grid, along).cantilevers.forEach((cantilever, end) => {
    const [free, bay] = [cantilever - face, bays[end * (bays.length - 1)]];
    if (free <= 0) return;
    const M = across.length * free * ((wu * free) / 2 + basis.code.deadFactor * basis.loads.facade);
    const steel = M * steelPerMoment(basis, depths.column, grade) - counted * (across.length + start + end);
    volume += Math.max(0, steel) * (cantilever + Math.min(bay / 2, face + reach.field * (bay - 2 * face)));
  });
  return volume * range.rate;
}

/** Of the top bars over the inner supports and at cantilevers, beyond those counted already. */
export function leastHoggingCost(basis: Basis, range: FlatRange): number {
  return sum(AXES, (along) => leastAlong(basis, range, along));
}
