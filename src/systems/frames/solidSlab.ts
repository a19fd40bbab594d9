/** A solid slab on beams, as strips of unit width that are continuous over them. Each panel shares its load between two. */
import { LineAnalysis } from "../../analysis/frame/lineAnalysis";
import { loadingsOf } from "../../analysis/frame/loadings";
import { pointLoad, uniformLoad } from "../../analysis/frame/loads";
import { recordLine } from "../../analysis/frame/record";
import { makeSpan, type Overhang } from "../../analysis/frame/span";
import { grossInertia } from "../../mechanics/bending";
import { FULL } from "../../mechanics/check";
import type { Log, Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import type { BarRun } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import { distinctParts, type Sag, Sags, spanPart, tipPart } from "../../members/line/deflection";
import { reinforce } from "../../members/line/reinforce";
import { runsOf } from "../../members/line/runs";
import { bottomSites, type Reinforced, rowsOf, type Strip, topSites } from "../../members/line/strip";
import { Memo } from "../../members/memo";
import { leastDepth, type Slab, slabRows, type SlabStrip } from "../../members/slab/mesh";
import { type AxisName, type Grid, longThenShort } from "../../model/grid";
import type { BeamSizes, FloorPlan } from "../../model/sizes";
import { slabDeadLoad } from "../slabOnBeams/loads";
import { type BeamGrid, beamGridOf, girdersAlong, slabBeyond } from "./beamLayout";
import { type FloorLine, onKnifeEdges } from "./frame";
import { alike, AXES, layoutOf, otherAxis } from "./layout";

type Plan = FloorPlan<BeamSizes>;

/** A panel that is longer than this spans one way. */
const MOST_RECTANGULARITY = 2;
/** Of a panel's short span: the load that goes to the middle of a continuous side, and of an outer one. */
const SHEAR_REACH = { inner: 0.575, outer: 0.5 };

/** One direction of a panel. */
interface Side {
  length: number;
  continuousEnds: number;
}

export interface SlabLine extends FloorLine {
  /** Of all such strips together. */
  width: number;
  /** Whether each span is its panel's short way. */
  short: boolean[];
  atFaces: number[];
  shears: number[];
}

/** The panels met along an axis. */
function sidesAlong({ lines }: BeamGrid, along: AxisName): Side[] {
  const beams = lines[otherAxis(along)];
  return beams.slice(1).map(({ at }, index) => ({
    length: at - beams[index].at,
    continuousEnds: Number(index > 0) + Number(index + 2 < beams.length),
  }));
}

function rectangularity({ code }: Basis, own: Side, other: Side): { r: number; isShort: boolean } {
  const [along, across] = [own, other].map(
    ({ length, continuousEnds }) => length * code.frame.continuity[continuousEnds],
  );
  return { r: Math.max(along / across, across / along), isShort: along <= across * FULL };
}

/** The long way of a one-way panel keeps the moments that it has at the limit, which its ends do attract. */
function loadShare({ code, loads }: Basis, r: number, isShort: boolean): number {
  const { alpha, beta } = code.frame.panelShares(Math.min(r, MOST_RECTANGULARITY), loads.live);
  if (r <= MOST_RECTANGULARITY * FULL) return isShort ? alpha : beta;
  return isShort ? 1 : beta * (MOST_RECTANGULARITY / r) ** 2;
}

const THINNEST = new Memo<BeamGrid, number>();

export function leastSlabThickness(basis: Basis, grid: Grid, sizes: BeamSizes): number {
  const beams = beamGridOf(grid, sizes);
  return THINNEST.of(beams, [basis.code], () => {
    let least = 0;
    for (const x of sidesAlong(beams, "X")) {
      for (const y of sidesAlong(beams, "Y")) {
        const { r, isShort } = rectangularity(basis, x, y);
        const shortWays = r <= FULL ? [x, y] : [isShort ? x : y];
        for (const { length, continuousEnds } of shortWays)
          least = Math.max(
            least,
            basis.code.frame.leastSlabThickness(length, continuousEnds, r > MOST_RECTANGULARITY * FULL),
          );
      }
    }
    return least;
  });
}

/** The rows of panels along an axis, in sets of like ones. */
export function likeRows(beams: BeamGrid, along: AxisName): number[][] {
  return alike(sidesAlong(beams, otherAxis(along)).map(({ length, continuousEnds }) => [length, continuousEnds]));
}

export function slabName({ lines }: BeamGrid, along: AxisName, rows: number[]): string {
  const names = rows.map((index) => `${lines[along][index].name} to ${lines[along][index + 1].name}`);
  return `${along} slab bars, ${names.length > 2 ? `${names[0]} and ${names.length - 1} like it` : names.join(", ")}`;
}

function slabLine(basis: Basis, { grid, sizes }: Plan, along: AxisName, rows: number[], log?: Log): SlabLine {
  const { code, loads } = basis;
  const { slabThickness: t, beamWidth } = sizes;
  const beams = beamGridOf(grid, sizes);
  const [beside, supports] = [beams.lines[along], beams.lines[otherAxis(along)]];
  const [b, g, p] = [code.slab.unitWidth, slabDeadLoad(basis, t), loads.live];
  const [sides, row] = [sidesAlong(beams, along), sidesAlong(beams, otherAxis(along))[rows[0]]];
  const name = slabName(beams, along, rows);
  log?.open("Analysis", name);
  const panels = sides.map((side) => rectangularity(basis, side, row));
  const spans = panels.map(({ r, isShort }, index) => {
    const k = loadShare(basis, r, isShort);
    const way = r > MOST_RECTANGULARITY * FULL ? "a one-way panel" : "a two-way panel";
    const label = `Span ${supports[index].name} to ${supports[index + 1].name}, the ${isShort ? "short" : "long"} way of ${way} (r = ${r.toFixed(2)})`;
    log?.step(
      `${label}: its share of the load`,
      "G = k*g*b",
      { G: k * g * b, k, g, b },
      `${code.name}, slabs on beams`,
    );
    const pieces = [{ to: sides[index].length, inertia: grossInertia(b, t) }];
    return makeSpan(pieces, { dead: [uniformLoad(k * g * b)], live: [uniformLoad(k * p * b)] });
  });
  const face = beamWidth / 2;
  const [first, last] = [supports[0], supports[supports.length - 1]];
  const nib = ({ nib: length }: typeof first): Overhang => ({
    length,
    dead: [uniformLoad(g * b), pointLoad(loads.facade * b, 0)],
    live: [uniformLoad(p * b)],
  });
  const line = onKnifeEdges(spans, [nib(first), nib(last)]);
  const analysis = new LineAnalysis(line, loadingsOf(code, line, 1), layoutOf(grid).symmetric[along]);
  const stations = { along, at: supports.map(({ at }) => at), names: supports.map((support) => support.name) };
  if (log) recordLine(analysis, stations.names, face, log);

  const x = face + code.frame.shearDistance * leastDepth(basis, t);
  const shearAt = (support: number): number => {
    const reach = SHEAR_REACH[support % sides.length === 0 ? "outer" : "inner"];
    const beside = sides.slice(Math.max(0, support - 1), support + 1).map(({ length }) => Math.min(length, row.length));
    const at45 = code.factored(g, p) * b * (reach * Math.max(...beside) - x);
    return Math.max(at45, analysis.shear(support, 0, x), analysis.shear(support, 1, x));
  };
  const beyond = (index: number): number => slabBeyond(basis, sizes, beside[index]);
  return {
    name,
    kind: "slab",
    at: rows.map((index) => (beside[index].index + beside[index + 1].index) / 2),
    members: [name],
    stations,
    analysis,
    face,
    ends: [slabBeyond(basis, sizes, first), slabBeyond(basis, sizes, last)],
    width: sum(rows, (index) => row.length + beyond(index) + beyond(index + 1)),
    short: panels.map(({ isShort }) => isShort),
    atFaces: analysis.atEachSupport((support) => analysis.atFaces(support, face)),
    shears: analysis.atEachSupport((support) => shearAt(support)),
  };
}

export function slabLines(basis: Basis, plan: Plan, log?: Log): SlabLine[] {
  const beams = beamGridOf(plan.grid, plan.sizes);
  return AXES.flatMap((along) => likeRows(beams, along).map((set) => slabLine(basis, plan, along, set, log)));
}

function slabStrip(
  basis: Basis,
  h: number,
  { name, stations, analysis, width, face, ends, atFaces, shears }: SlabLine,
): SlabStrip {
  const { code } = basis;
  const b = code.slab.unitWidth;
  const [reach] = code.solidSlab.topReach;
  // Top bars that let a beam count on its flange run across all of it.
  const least = code.frame.flangeSteel > 0 ? code.frame.flangeOverhang(h, Infinity, 0, true) : 0;
  const gross = { b, bw: b, h, t: h };
  const strip: Strip = {
    member: name,
    element: "slab",
    stations,
    analysis,
    count: width / b,
    face,
    ends,
    sagging: 1,
    hogging: atFaces.map(() => 1),
    rules: { reach: { outer: reach, inner: reach, least }, throughShare: 1 / 2, lapped: false },
    gross: () => gross,
  };
  const hogging = topSites(basis, strip, atFaces);
  for (const site of hogging) [site.Q, site.leastArea] = [shears[site.index], code.frame.flangeSteel * b * h];
  return { strip, top: hogging, bottom: bottomSites(basis, strip), drop: 0 };
}

function sagsOf({ basis, grade }: Slab, lines: SlabLine[], strips: Reinforced[]): Sags {
  const [panels, tips]: Sag[][] = [[], []];
  lines.forEach(({ name, short, analysis, stations: { names }, ends }, index) => {
    const { spans } = analysis.line;
    const distinct = distinctParts(basis, strips[index].top.strip);
    spans.slice(0, distinct.spans).forEach(({ length }, span) => {
      if (!short[span]) return;
      const member = `${name}, centre of span ${names[span]} to ${names[span + 1]}`;
      panels.push({
        member,
        limitSpan: length,
        cantilever: false,
        parts: [spanPart(basis, strips[index], span)],
        share: 1,
      });
    });
    for (const end of distinct.tips) {
      const parts = [tipPart(basis, [strips[index]], end, spans[0].inertia, 1)];
      const member = `${name}, tip of the cantilever at ${names[end * spans.length]}`;
      tips.push({ member, limitSpan: ends[end], cantilever: true, parts, share: 1 });
    }
  });
  const parts = [...panels, ...tips].map((sag) => sag.parts[0]);
  return new Sags(basis, grade, [panels, tips], parts);
}

export function designSolidSlab(basis: Basis, plan: Plan, review: Review): BarRun[] {
  const { grade, grid, sizes } = plan;
  const { slabThickness: thickness } = sizes;
  const lines = slabLines(basis, plan, review.log);
  const girders = girdersAlong(sizes);
  const [outer, action] = [girders ?? longThenShort(grid)[1].name, girders ? "one-way" : "two-way"] as const;
  const bare = lines.map((line) => slabStrip(basis, thickness, line));
  const { slab, rows: strips } = slabRows({ basis, grade, thickness, outer, action }, bare);
  const rows = rowsOf(strips);
  reinforce([rows], () => sagsOf(slab, lines, strips), Infinity, review);
  return runsOf(rows, review.log !== undefined);
}
