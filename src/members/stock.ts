/** The bars that a design may hold: those on offer, and any that the engineer has entered. */
import type { Bar } from "../mechanics/bars";
import type { BarList, Basis } from "./basis";

type Stock = Pick<Basis, "bars" | "spacings">;

const STOCKS = new WeakMap<Basis, Stock>();

function withEntries({ bars, spacings, entered }: Basis): Stock {
  const entries = [...entered.values()];
  const inList = (list: BarList): typeof entries => entries.filter((entry) => (entry.list ?? list) === list);
  const barsOf = (list: BarList): Bar[] =>
    [...bars[list], ...inList(list).flatMap(({ bar }) => bar ?? [])].sort((a, b) => a.diameter - b.diameter);
  const spacingsOf = (list: "slab" | "link"): number[] =>
    [...spacings[list], ...inList(list).flatMap(({ spacing }) => spacing ?? [])].sort((a, b) => b - a);
  return {
    bars: { ...bars, slab: barsOf("slab"), beam: barsOf("beam"), link: barsOf("link") },
    spacings: { ...spacings, slab: spacingsOf("slab"), link: spacingsOf("link") },
  };
}

export function stockOf(basis: Basis): Stock {
  if (basis.entered.size === 0) return basis;
  let stock = STOCKS.get(basis);
  if (!stock) STOCKS.set(basis, (stock = withEntries(basis)));
  return stock;
}
