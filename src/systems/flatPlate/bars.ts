/** The cheapest passing bar of every strip and location, at one spacing. */
import { leastSlabSteel, TENSION_PHI } from "../../codes/aci318/flexure";
import type { Bar } from "../../mechanics/bars";
import { FULL } from "../../mechanics/check";
import { type Review, violationOf } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import type { Rates } from "../../mechanics/takeoff";
import { cheapestSpaced, surely } from "../../members/barChoice";
import type { Analysis } from "./analysis";
import { checkBar, checkShear } from "./checks";
import { hasBars, meanLength, type Place, type PlacedBar, timesInPanel } from "./measure";
import { barsIn, depthOf, STRIPS } from "./plate";

interface Menu {
  place: Place;
  width: number;
  /** No passing bars have less area. */
  leastArea: number;
  /** Of one bar of each size, wherever the panel has it. */
  prices: Map<Bar, number>;
}

export interface Choice {
  bars: PlacedBar[];
  cost: number;
  violation: number;
}

const NONE: Choice = { bars: [], cost: 0, violation: 0 };

function menuOf(analysis: Analysis, place: Place, onSale: Bar[], rates: Rates): Menu {
  const { plate, sizes } = analysis;
  const { frame, cut, strip } = place;
  const width = frame.widths[strip];
  const deepest = depthOf(plate, sizes, frame.axis, onSale[0].diameter);
  const forMoment = cut.moments[strip] / (TENSION_PHI * plate.code.fy * deepest);
  const priceOf = (bar: Bar): number => timesInPanel(place) * meanLength(analysis, place, bar) * rates.bar(bar, false);
  return {
    place,
    width,
    leastArea: Math.max(forMoment, leastSlabSteel(plate.code, width, sizes.thickness)) / FULL,
    prices: new Map(onSale.map((bar) => [bar, priceOf(bar)])),
  };
}

function joined(parts: Choice[]): Choice {
  return {
    bars: parts.flatMap(({ bars }) => bars),
    cost: sum(parts, ({ cost }) => cost),
    violation: sum(parts, ({ violation }) => violation),
  };
}

export class BarChooser {
  /** For each cut that has bars, those of its strips. */
  private readonly menus: Menu[][];

  constructor(
    readonly analysis: Analysis,
    rates: Rates,
  ) {
    const { plate, sizes, frames } = analysis;
    const onSale = plate.bars.filter(({ diameter }) => diameter <= sizes.largestBar);
    this.menus = frames
      .flatMap((frame) => frame.cuts.map((cut) => STRIPS.map((strip): Place => ({ frame, cut, strip }))))
      .map((places) => places.filter((place) => hasBars(plate, place)))
      .filter((places) => places.length > 0)
      .map((places) => places.map((place) => menuOf(analysis, place, onSale, rates)));
  }

  /** No passing bars cost less, at this spacing or, without one, at any. */
  leastCost(spacing?: number): number {
    let total = 0;
    for (const menus of this.menus) {
      for (const { width, leastArea, prices } of menus) {
        let least = Infinity;
        for (const [bar, price] of prices) {
          const needed = leastArea / bar.area;
          const count = spacing === undefined ? needed : barsIn(this.analysis.plate, width, spacing);
          if (count >= needed) least = Math.min(least, count * price);
        }
        total += least;
      }
    }
    return total;
  }

  /** Where nothing passes, the bars that fail least. */
  choose(spacing: number): Choice {
    return joined(this.menus.map((menus) => this.chooseAcross(menus, spacing)));
  }

  /** `rest` gives the best of what else depends on this strip's bar. */
  private chooseIn({ place, width, prices }: Menu, spacing: number, rest?: (placed: PlacedBar) => Choice): Choice {
    const count = barsIn(this.analysis.plate, width, spacing);
    const { trial, cost, violation } = surely(
      cheapestSpaced([...prices.keys()], (bar) => {
        const placed = { ...place, bar };
        const others = rest?.(placed) ?? NONE;
        return {
          bars: [placed, ...others.bars],
          spacings: [spacing],
          cost: () => count * (prices.get(bar) ?? 0) + others.cost,
          violation: () => violationOf((review) => checkBar(this.analysis, placed, spacing, review)) + others.violation,
        };
      }),
    );
    return { bars: trial.bars, cost, violation };
  }

  /** One-way shear depends on the bars of both strips, so a cut that fails it tries every pair. */
  private chooseAcross(menus: Menu[], spacing: number): Choice {
    const inShear = (...bars: PlacedBar[]): Choice => ({
      ...NONE,
      violation: violationOf((review) => checkShear(this.analysis, bars, spacing, review)),
    });
    const apart = joined(menus.map((menu) => this.chooseIn(menu, spacing)));
    if (inShear(...apart.bars).violation === 0) return apart;
    const [column, middle] = menus;
    return this.chooseIn(column, spacing, (one) =>
      middle ? this.chooseIn(middle, spacing, (other) => inShear(one, other)) : inShear(one),
    );
  }
}

/** The same checks as the choice made, in order. */
export function checkBars(analysis: Analysis, bars: PlacedBar[], spacing: number, review: Review): void {
  for (const cut of new Set(bars.map((placed) => placed.cut))) {
    const cutBars = bars.filter((placed) => placed.cut === cut);
    for (const placed of cutBars) checkBar(analysis, placed, spacing, review);
    checkShear(analysis, cutBars, spacing, review);
  }
}
