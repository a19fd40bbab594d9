/** A waffle as one of a building's floors: made with the moulds on sale, on columns that are sized apart. */
import { withinRange } from "../../analysis/coefficients/directDesign";
import type { Basis, WaffleOffer } from "../../members/basis";
import { floorDepth, type WaffleFloorSizes } from "../../model/sizes";
import { supportsOf } from "../bearings";
import type { FloorSystem } from "../floor";
import { waffleSystem } from ".";
import { deadOnColumn } from "./joints";
import type { WaffleBasis } from "./model";

/** Rounds away the noise of adding inches. `withoutNoise` is too slow for every step of a search. */
const PARTS_OF_MM = 1e6;

function offerOf({ waffle, code }: Basis): WaffleOffer {
  if (!waffle) throw new Error(`${code.name} offers no waffle floor.`);
  return waffle;
}

export function waffleBasisOf(basis: Basis, solid: WaffleBasis["solid"]): WaffleBasis {
  const { rates, unitWeight, stockLength, slabToOuterFace, loads, cover } = basis;
  const { code, bars } = offerOf(basis);
  return {
    code,
    clauses: basis.code,
    solid,
    rates,
    unitWeight,
    stockLength,
    slabToOuterFace,
    loads,
    cover: cover.slab,
    bars: { ...bars, link: basis.bars.link },
    widerColumns: true,
  };
}

export function waffleFloorSystem(basis: Basis, solid: WaffleBasis["solid"]): FloorSystem<WaffleFloorSizes> {
  const { rates } = basis;
  const { moulds, overallDepth } = offerOf(basis);
  const own = waffleBasisOf(basis, solid);
  const system = waffleSystem(own);
  return {
    blank: () => ({
      system: "waffle",
      solid,
      mould: 0,
      slabThickness: 0,
      toppingThickness: 0,
      ribWidth: 0,
      ribSpacing: 0,
      solidWidth: 0,
      columnWidth: 0,
    }),
    sizeNames: ["mould", "toppingThickness", "columnWidth", "solidWidth"],
    layoutChoices: 1,
    derive(sizes) {
      if (sizes.mould === 0) return;
      const { ribSpacing, ribWidth, depth } = moulds[sizes.mould - 1];
      sizes.ribSpacing = ribSpacing;
      sizes.ribWidth = ribWidth;
      sizes.slabThickness = Math.round((depth + sizes.toppingThickness) * PARTS_OF_MM) / PARTS_OF_MM;
    },
    suits: (grid) => withinRange(grid),
    limits(name, grid, sizes) {
      if (name === "columnWidth" || name === "solidWidth") return system.limits(name, grid, sizes);
      if (name !== "toppingThickness") return { least: 0, most: Infinity };
      if (overallDepth === undefined) return { least: system.limits(name, grid, sizes).least, most: Infinity };
      const topping = overallDepth - moulds[sizes.mould - 1].depth;
      return { least: topping, most: topping };
    },
    design(plan, review) {
      const floor = system.design(plan, review);
      if (!floor) return undefined;
      floor.takeoff.height = floorDepth(plan.sizes);
      return { ...floor, supports: supportsOf(plan.grid, floor) };
    },
    leastCost: (low, high, budget) => {
      if (!system.suits(low.grid)) return Infinity;
      const height = floorDepth(low.sizes) * rates.height;
      return height + system.leastCost(low, high, budget - height);
    },
    leastDeadLoad: ({ position }, grid, low) => deadOnColumn(own, { grid, sizes: low }, position),
  };
}
