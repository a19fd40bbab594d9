/** Concrete, formwork and weight. Voids are spread evenly over the ribbed area, not set out as whole moulds. */
import { factored, factoredFormula } from "../../codes/aci318/loads";
import { source } from "../../codes/aci318/parameters";
import { teeProperties } from "../../mechanics/bending";
import type { Log } from "../../mechanics/review";
import type { Takeoff } from "../../mechanics/takeoff";
import type { Grid } from "../../model/grid";
import type { WaffleBasis, WaffleLoads, WaffleSizes } from "./model";

/** How far the slab reaches beyond the outer grid lines. */
export function overhangOf({ slabToOuterFace }: WaffleBasis, { columnWidth }: WaffleSizes): number {
  return slabToOuterFace ? columnWidth / 2 : 0;
}

function planAreas(basis: WaffleBasis, { x, y }: Grid, sizes: WaffleSizes): { whole: number; ribbed: number } {
  const edges = 2 * overhangOf(basis, sizes);
  const solidX = x.spans * Math.min(sizes.solidWidth, x.span);
  const solidY = y.spans * Math.min(sizes.solidWidth, y.span);
  const whole = (x.length + edges) * (y.length + edges);
  const ribbed =
    basis.solid === "heads" ? whole - (solidX + edges) * (solidY + edges) : (x.length - solidX) * (y.length - solidY);
  return { whole, ribbed };
}

/** The volume of voids per ribbed area. */
export function voidDepth({ slabThickness, toppingThickness, ribWidth, ribSpacing }: WaffleSizes): number {
  return Math.max(0, 1 - ribWidth / ribSpacing) ** 2 * (slabThickness - toppingThickness);
}

export function measureWaffle(basis: WaffleBasis, grid: Grid, sizes: WaffleSizes): Takeoff {
  const { slabThickness: h, toppingThickness: t, ribWidth, ribSpacing } = sizes;
  const { whole, ribbed } = planAreas(basis, grid, sizes);
  const clear = Math.max(0, ribSpacing - ribWidth);
  const moulds = ribbed / ribSpacing ** 2;
  const edges = 2 * (grid.x.length + grid.y.length + 4 * overhangOf(basis, sizes)) * h;
  return {
    concrete: [{ element: "slab", volume: whole * h - ribbed * voidDepth(sizes) }],
    formwork: [
      { element: "slab", surface: "flat soffit", area: whole - moulds * clear * clear + edges },
      { element: "slab", surface: "waffle mould", area: moulds * clear * (clear + 4 * (h - t)) },
    ],
    bars: [],
  };
}

/** The weight of the solid parts is spread over the floor. */
export function waffleLoads(basis: WaffleBasis, grid: Grid, sizes: WaffleSizes, log?: Log): WaffleLoads {
  const { code, unitWeight: gamma } = basis;
  const { live: p, finishes: gf, partitions: gp } = basis.loads;
  const { whole, ribbed } = planAreas(basis, grid, sizes);
  const mean = sizes.slabThickness - (voidDepth(sizes) * ribbed) / whole;
  const g = gamma * mean + gf + gp;
  const wu = factored(code, g, p);
  if (log) {
    const { slabThickness: h, toppingThickness: t, ribWidth: bw, ribSpacing: s } = sizes;
    const values = { h1: mean, h, t, bw, s, A1: ribbed, A: whole };
    log.note("Throughout, t is the topping. Ribs are bw wide at a spacing of s, and a head or band is B wide.");
    log.step("Mean thickness; A1 is ribbed", "h1 = h - (h - t)*(1 - bw/s)^2*A1/A", values, "Geometry");
    log.step("Dead load", "g = gamma*h1 + gf + gp", { g, gamma, h1: mean, gf, gp }, "Statics");
    log.step("Factored load", `wu = ${factoredFormula(code, "g", "p")}`, { wu, g, p }, source("loads"));
  }
  return { dead: g, wu };
}

/** Of the solid slab as stiff as the ribs. */
export function equivalentThickness(
  { slabThickness, toppingThickness, ribWidth, ribSpacing: s }: WaffleSizes,
  log?: Log,
): number {
  const { Ig } = teeProperties(s, ribWidth, slabThickness, toppingThickness, log);
  const h1 = Math.cbrt((12 * Ig) / s);
  log?.step("Solid slab of equal stiffness", "h1 = (12*Ig/s)^(1/3)", { h1, Ig, s }, "Statics");
  return h1;
}

/** For shear: the mean of two layers of the largest bar on offer. */
export function shearDepth({ cover, bars, solid }: WaffleBasis, h: number, log?: Log): number {
  const db = bars.main[bars.main.length - 1].diameter;
  const db1 = solid === "bands" ? bars.link[bars.link.length - 1].diameter : 0;
  const d = Math.max(h - cover - db1 - db, 1);
  log?.step(
    "Depth for shear, with the largest bars on offer",
    `d = h - cover${db1 > 0 ? " - db1" : ""} - db`,
    { d, h, cover, db1, db },
    "Geometry",
  );
  return d;
}
