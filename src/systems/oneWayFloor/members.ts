/** The loads on a one-way floor's beams and girders, and what they put on the columns. */
import type { LineLoad, OneWayMethod } from "../../analysis/coefficients/method";
import type { OneWayClauses } from "../../codes/floorClauses";
import { outerAlong, type Position } from "../../mechanics/punchingSection";
import type { Log } from "../../mechanics/review";
import type { Basis } from "../../members/basis";
import type { Beam } from "../../members/beam/beam";
import { areaAt, type Grid } from "../../model/grid";
import type { FloorPlan, OneWaySizes } from "../../model/sizes";
import type { Station } from "../../model/stations";
import type { Bearing, JointMoment } from "../bearings";
import { recordTributaryArea } from "../flatSlab/supports";
import { slabDeadLoad } from "../slabOnBeams/loads";
import { overhangOf } from "../slabOnBeams/measure";
import { reaction } from "../slabOnBeams/supports";
import { layoutOf, webOf } from "./layout";

export const ONE_WAY_BEAMS = { edge: "Edge beam", inner: "Inner beam" };
export const GIRDERS = { edge: "Edge girder", inner: "Inner girder" };

export interface OneWayBasis extends Basis {
  oneWay: OneWayClauses;
  method: OneWayMethod;
}

export interface Members {
  edge: Beam;
  inner: Beam;
}

function webWeight({ unitWeight: gamma }: Basis, sizes: OneWaySizes, h: number, log?: Log): number {
  const { beamWidth: b, slabThickness: t } = sizes;
  const Go = gamma * b * webOf(h, sizes);
  log?.step("Weight of the web", "Go = gamma*b*max(0, h - t)", { Go, gamma, b, h, t }, "Statics");
  return Go;
}

function clearOf(L: number, D: number, log?: Log): number {
  const Ln = Math.max(L - D, L / 2);
  log?.step("Clear span, between supports D wide", Ln > L / 2 ? "Ln = L - D" : "Ln = L/2", { Ln, L, D }, "Geometry");
  return Ln;
}

/** All span between the girders' faces, and have the outer moment of a beam that ends in a column. */
export function oneWayBeams(
  basis: OneWayBasis,
  { grade, grid, sizes }: FloorPlan<OneWaySizes>,
  log?: Log,
  girderWidth = sizes.beamWidth,
): Members {
  const { beams: axis, slab } = layoutOf(grid, sizes);
  const { beamWidth: b, beamDepth: h, slabThickness } = sizes;
  const [g, p] = [slabDeadLoad(basis, slabThickness), basis.loads.live];
  log?.open("Loads", `Beams, along ${axis.name}`);
  const Go = webWeight(basis, sizes, h, log);
  const beam = (kind: keyof Members): Beam => {
    const B = kind === "edge" ? slab.span / 2 + overhangOf(basis, sizes) : slab.span;
    const load = { dead: Go + g * B, live: p * B };
    log?.step(
      `${ONE_WAY_BEAMS[kind]}, under a width B of slab: dead`,
      "G = Go + g*B",
      { G: load.dead, Go, g, B },
      "Statics",
    );
    log?.step(`${ONE_WAY_BEAMS[kind]}: live`, "Lv = p*B", { Lv: load.live, p, B }, "Statics");
    return {
      member: ONE_WAY_BEAMS[kind],
      grade,
      b,
      h,
      axis,
      lines: kind === "edge" ? 2 : slab.spans - 1,
      slabThickness,
      supportWidth: b,
      forMoment: load,
      forShear: load,
      directLoad: load.dead,
      stations: (record) =>
        basis.method.stations(
          kind === "inner" && sizes.beamsBetween > 0 ? "secondary beam" : "beam",
          axis.spans,
          basis.code.factored(load.dead, load.live),
          clearOf(axis.span, girderWidth, record),
          record,
        ),
    };
  };
  return { edge: beam("edge"), inner: beam("inner") };
}

/** Point loads fix a girder's ends less than the same load spread out does. What the supports lose, the spans gain. */
function girderStations(
  { code, method }: OneWayBasis,
  spans: number,
  whole: LineLoad,
  direct: LineLoad,
  n: number,
  Ln: number,
  log?: Log,
): Station[] {
  const stations = method.stations("beam", spans, code.factored(whole.dead, whole.live), Ln, log);
  if (n === 0) return stations;
  const W = code.factored(whole.dead - direct.dead, whole.live - direct.live);
  const Madd = (W * Ln * Ln) / (12 * (n + 1) ** 2);
  log?.step(
    "Added in the spans, as the part W of the load is n point loads",
    "M = W*Ln^2/(12*(n + 1)^2)",
    { M: Madd, W, Ln, n },
    "Statics",
  );
  for (const station of stations) {
    const { place, Mu: Mu1 } = station;
    if (place.top) continue;
    station.Mu += Madd;
    log?.step(`With it, ${place.label}`, "Mu = Mu1 + M", { Mu: station.Mu, Mu1, M: Madd }, "Statics");
  }
  return stations;
}

/** The beams between the columns load them. Those on the column lines do not. */
export function oneWayGirders(basis: OneWayBasis, { grade, grid, sizes }: FloorPlan<OneWaySizes>, log?: Log): Members {
  const { girders: axis, beams, slab } = layoutOf(grid, sizes);
  const { beamWidth: b, girderDepth: h, beamsBetween: n, slabThickness, columnWidth } = sizes;
  const [g, p, L, s] = [slabDeadLoad(basis, slabThickness), basis.loads.live, beams.span, slab.span];
  const Go1 = webWeight(basis, sizes, sizes.beamDepth);
  log?.open("Loads", `Girders, along ${axis.name}`);
  const Go = webWeight(basis, sizes, h, log);
  const girder = (kind: keyof Members): Beam => {
    const e = kind === "edge" ? overhangOf(basis, sizes) : 0;
    const k = n === 0 ? 0 : reaction(basis, kind === "edge");
    const direct = { dead: Go + g * e, live: p * e };
    const load = (k1: number, purpose: string): LineLoad => {
      const line = { dead: direct.dead + k1 * k * (g + Go1 / s) * L, live: direct.live + k1 * k * p * L };
      const values = log && { G: line.dead, Lv: line.live, Go, Go1, g, p, e, k, k1, L, s };
      if (values) {
        log.step(`${GIRDERS[kind]}, for ${purpose}: dead`, "G = Go + g*e + k1*k*(g + Go1/s)*L", values, "Statics");
        log.step(`${GIRDERS[kind]}, for ${purpose}: live`, "Lv = p*e + k1*k*p*L", values, "Statics");
      }
      return line;
    };
    const forMoment = load(1, "moment");
    return {
      member: GIRDERS[kind],
      grade,
      b,
      h,
      axis,
      lines: kind === "edge" ? 2 : beams.spans - 1,
      slabThickness,
      supportWidth: columnWidth,
      forMoment,
      // With a quarter of a beam more than it carries, the coefficient covers the elastic shear of up to four point loads.
      forShear: load((n + 0.25) / (n + 1), "shear"),
      directLoad: direct.dead,
      stations: (record) =>
        girderStations(basis, axis.spans, forMoment, direct, n, clearOf(axis.span, columnWidth, record), record),
    };
  };
  log?.note(
    "The beams' reactions are spread along the girder: k is their coefficient, L their span, s their spacing and Go1 their web. For shear, k1 is (n + 0.25)/(n + 1).",
  );
  return { edge: girder("edge"), inner: girder("inner") };
}

/** By tributary area, with the beams and girders in it. `k` takes it to the most loaded column of the position. */
export function oneWayLoad(
  basis: Basis,
  position: Position,
  grid: Grid,
  sizes: OneWaySizes,
  log?: Log,
): LineLoad & { k: number } {
  const { girders, beams } = layoutOf(grid, sizes);
  const outer = outerAlong(position);
  const [endsGirder, endsBeam] = girders === grid.x ? [outer.x, outer.y] : [outer.y, outer.x];
  const panels = sizes.beamsBetween + 1;
  const e = overhangOf(basis, sizes);
  const A = areaAt(position, grid.x.span, grid.y.span, e);
  const L1 = (endsGirder ? (panels + 1) / 2 : panels) * beams.span * (endsBeam ? 0.5 : 1);
  const L2 = girders.span * (endsGirder ? 0.5 : 1);
  const [Go1, Go2] = [webWeight(basis, sizes, sizes.beamDepth), webWeight(basis, sizes, sizes.girderDepth)];
  const [g, p] = [slabDeadLoad(basis, sizes.slabThickness), basis.loads.live];
  const k = (outer.x ? 1 : reaction(basis, false)) * (outer.y ? 1 : reaction(basis, false));
  const load = { dead: g * A + Go1 * L1 + Go2 * L2, live: p * A, k };
  if (log) {
    recordTributaryArea(position, grid, e, log);
    const label =
      "Dead load from one floor, with L1 of beams and L2 of girder; k is for the end spans beside the column";
    log.step(label, "Pd = k*(g*A + Go1*L1 + Go2*L2)", { Pd: k * load.dead, k, g, A, Go1, Go2, L1, L2 }, "Statics");
    log.step("Live load from one floor", "Pl = k*p*A", { Pl: k * load.live, k, p, A }, "Statics");
  }
  return load;
}

export function oneWaySupport(
  basis: OneWayBasis,
  { grid, sizes }: FloorPlan<OneWaySizes>,
  position: Position,
  members: Members[],
  log?: Log,
): Bearing {
  const outer = outerAlong(position);
  const { dead, live, k } = oneWayLoad(basis, position, grid, sizes, log);
  const joint = (axis: "x" | "y"): JointMoment => {
    const [{ edge, inner }] = members.filter((pair) => pair.edge.axis === grid[axis]);
    const { forMoment } = outer[axis === "x" ? "y" : "x"] ? edge : inner;
    const Ln = clearOf(grid[axis].span, sizes.columnWidth, log);
    return { moment: basis.method.jointMoment(forMoment, Ln, outer[axis], log), stiffness: 0 };
  };
  return {
    position,
    dead: k * dead,
    live: k * live,
    tributaryLoad: dead + live,
    x: joint("x"),
    y: joint("y"),
    biaxial: position !== "interior",
  };
}
