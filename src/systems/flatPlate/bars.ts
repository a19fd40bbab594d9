/** The cheapest passing bar of every strip and location, at one spacing. */
import { leastSlabSteel, TENSION_PHI } from "../../codes/aci318/flexure";
import type { Bar } from "../../mechanics/bars";
import { FULL } from "../../mechanics/check";
import { Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import type { Rates } from "../../mechanics/takeoff";
import type { Analysis } from "./analysis";
import { checkBar, checkShear } from "./checks";
import { hasBars, meanLength, type Place, type PlacedBar, timesInPanel } from "./measure";
import { barsIn, depthOf, STRIPS } from "./plate";

interface Offer {
  placed: PlacedBar;
  /** Of one bar, wherever the panel has it. */
  price: number;
}

interface Menu {
  width: number;
  /** No passing bars have less area. */
  leastArea: number;
  offers: Offer[];
}

export interface Choice {
  bars: PlacedBar[];
  cost: number;
  violation: number;
}

function menuOf(analysis: Analysis, place: Place, onSale: Bar[], rates: Rates): Menu {
  const { plate, sizes } = analysis;
  const { frame, cut, strip } = place;
  const width = frame.widths[strip];
  const deepest = depthOf(plate, sizes, frame.axis, onSale[0].diameter);
  const forMoment = cut.moments[strip] / (TENSION_PHI * plate.code.fy * deepest);
  return {
    width,
    leastArea: Math.max(forMoment, leastSlabSteel(plate.code, width, sizes.thickness)) / FULL,
    offers: onSale.map((bar) => ({
      placed: { frame, cut, strip, bar },
      price: timesInPanel(place) * meanLength(analysis, place, bar) * rates.bar(bar, false),
    })),
  };
}

function violationOf(check: (review: Review) => void): number {
  const review = new Review();
  check(review);
  return review.violation;
}

function joined(parts: Choice[]): Choice {
  return {
    bars: parts.flatMap(({ bars }) => bars),
    cost: sum(parts, ({ cost }) => cost),
    violation: sum(parts, ({ violation }) => violation),
  };
}

function byMerit(a: Choice, b: Choice): number {
  return a.violation - b.violation || a.cost - b.cost;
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
      for (const { width, leastArea, offers } of menus) {
        let least = Infinity;
        for (const { placed, price } of offers) {
          const needed = leastArea / placed.bar.area;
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

  private options({ width, offers }: Menu, spacing: number): Choice[] {
    const count = barsIn(this.analysis.plate, width, spacing);
    const options = offers.map(({ placed, price }) => ({
      bars: [placed],
      cost: count * price,
      violation: violationOf((review) => checkBar(this.analysis, placed, spacing, review)),
    }));
    return options.sort(byMerit);
  }

  /** One-way shear depends on the bars of both strips, so a cut that fails it tries every pair. */
  private chooseAcross(menus: Menu[], spacing: number): Choice {
    const withShear = (parts: Choice[]): Choice => {
      const choice = joined(parts);
      choice.violation += violationOf((review) => checkShear(this.analysis, choice.bars, spacing, review));
      return choice;
    };
    const options = menus.map((menu) => this.options(menu, spacing));
    const firsts = options.map(([first]) => first);
    const best = withShear(firsts);
    if (best.violation === sum(firsts, ({ violation }) => violation)) return best;
    const [column, middle] = options;
    const pairs = column.flatMap((one) => (middle ? middle.map((other) => [one, other]) : [[one]]));
    return pairs.map(withShear).sort(byMerit)[0];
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
