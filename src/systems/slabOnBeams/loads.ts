/** The loads on the slab, and their way to the beams. */
import type { BeamSpan, LineLoad } from "../../analysis/coefficients/method";
import type { Log } from "../../mechanics/review";
import type { Basis } from "../../members/basis";
import type { Beam } from "../../members/beam/beam";
import type { Axis, Grid } from "../../model/grid";
import type { FloorPlan, TwoWaySizes } from "../../model/sizes";
import { beamLength, overhangOf } from "./measure";

export const BEAM_GROUPS = {
  X: { edge: "Edge beam along X", inner: "Inner beam along X" },
  Y: { edge: "Edge beam along Y", inner: "Inner beam along Y" },
};

export interface PanelBeam extends Beam {
  span: BeamSpan;
}

export type BeamPair = { edge: PanelBeam; inner: PanelBeam };

export function slabDeadLoad({ loads, unitWeight: gamma }: Basis, t: number, log?: Log): number {
  const gf = loads.finishes;
  const gp = loads.partitionsOnBeams ? 0 : loads.partitions;
  const g = gamma * t + gf + gp;
  log?.step("Dead load", `g = gamma*t + gf${gp > 0 ? " + gp" : ""}`, { g, gamma, t, gf, gp }, "Statics");
  return g;
}

/** The same weight of partitions as on a slab, spread evenly along all beams. */
export function partitionLine({ loads }: Basis, grid: Grid, log?: Log): number {
  if (!loads.partitionsOnBeams) return 0;
  const A = grid.x.length * grid.y.length;
  const Lb = beamLength(grid);
  const Gp = (loads.partitions * A) / Lb;
  log?.step("Partitions on each beam", "Gp = gp*A/Lb", { Gp, gp: loads.partitions, A, Lb }, "Statics");
  return Gp;
}

/** The uniform loads on a beam of span L that match a panel's trapezoid or triangle, over w·Ls/2. */
export function panelShares(L: number, Ls: number): { Ca: number; Ce: number } {
  const r = L / Ls;
  return { Ca: 1 - 1 / (2 * r), Ce: 1 - 1 / (3 * r * r) };
}

export function beamsAlong(
  basis: Basis,
  { grade, grid, sizes }: FloorPlan<TwoWaySizes>,
  axis: Axis,
  g: number,
  Gp: number,
  log?: Log,
): BeamPair {
  const { beamWidth: b, beamDepth: h, slabThickness: t } = sizes;
  const { unitWeight: gamma } = basis;
  const p = basis.loads.live;
  const { short: Ls } = grid;
  const L = axis.span;
  const { Ca, Ce } = panelShares(L, Ls);
  const Go = gamma * b * Math.max(0, h - t) + Gp;
  log?.open("Loads", `Beams along ${axis.name}`);
  log?.step(
    "Web and partitions",
    `Go = gamma*b*${h > t ? "(h - t)" : "0"} + Gp`,
    { Go, gamma, b, h, t, Gp },
    "Statics",
  );
  log?.step("Panel's share for shear", "Ca = 1 - Ls/(2*L)", { Ca, L, Ls }, "Statics");
  log?.step("Panel's share for moment", "Ce = 1 - Ls^2/(3*L^2)", { Ce, L, Ls }, "Statics");

  const across = axis === grid.x ? grid.y : grid.x;
  const beam = (edge: boolean): PanelBeam => {
    const e = edge ? overhangOf(basis, sizes) : 0;
    const load = (symbol: "Ca" | "Ce", share: number): LineLoad => {
      const width = (edge ? 0.5 : 1) * share * Ls + e;
      const line = { dead: Go + g * width, live: p * width };
      if (log) {
        const label = `${edge ? "Edge" : "Inner"} beam, for ${symbol === "Ca" ? "shear" : "moment"}`;
        const strip = edge ? `(${symbol}*Ls/2 + e)` : `${symbol}*Ls`;
        const values = { G: line.dead, Lv: line.live, Go, g, p, Ca, Ce, Ls, e };
        log.step(`${label}: dead`, `G = Go + g*${strip}`, values, "Statics");
        log.step(`${label}: live`, `Lv = p*${strip}`, values, "Statics");
      }
      return line;
    };
    const span: BeamSpan = {
      spans: axis.spans,
      along: L,
      across: across.span,
      width: edge ? across.span / 2 + e : across.span,
      columnWidth: sizes.columnWidth,
      slabLoad: { dead: g, live: p },
      directLoad: Go,
      forMoment: load("Ce", Ce),
    };
    return {
      span,
      stations: (record) => basis.coefficients.solidSlab.beamStations(span, record),
      member: BEAM_GROUPS[axis.name][edge ? "edge" : "inner"],
      grade,
      b,
      h,
      axis,
      lines: edge ? 2 : across.spans - 1,
      slabThickness: t,
      supportWidth: sizes.columnWidth,
      forMoment: span.forMoment,
      forShear: load("Ca", Ca),
      directLoad: Go,
    };
  };
  return { edge: beam(true), inner: beam(false) };
}
