/** The equivalent frames of a flat slab or a waffle: one along each grid line, as wide as the floor nearest to it. */
import type { Beside } from "../../analysis/frame/line";
import { faceOf, LineAnalysis, SIDES, spanBeside } from "../../analysis/frame/lineAnalysis";
import { loadingsOf } from "../../analysis/frame/loadings";
import { type Cases, type Load, pointLoad, uniformLoad } from "../../analysis/frame/loads";
import { Reactions } from "../../analysis/frame/reactions";
import { recordLine } from "../../analysis/frame/record";
import { makeSpan, type Overhang, type Span } from "../../analysis/frame/span";
import { equivalentColumn, shareOfBay, torsionalStiffness, torsionConstant } from "../../analysis/frame/stiffness";
import type { Log } from "../../mechanics/review";
import { clamp, sum } from "../../mechanics/steps";
import type { Basis } from "../../members/basis";
import type { ColumnShape } from "../../model/columns";
import { type AxisName, type Grid, gridLineName, type Panel } from "../../model/grid";
import { type Frame, lineOn, restraintOf, type Seating, sidesOf, softestOn } from "./frame";
import { axisOf, type ByAxis, byAxis, layoutOf, type LikeLines, listOf, otherAxis } from "./layout";

/** A floor without beams, as its frames see it. */
export interface Plate {
  basis: Basis;
  grid: Grid;
  narrowest: ColumnShape;
  /** The dead load where it is not solid. */
  dead: number;
  /** A drop or head round each column, or a band along each grid line: its width, and the weight that it adds. */
  solid: { width: number; weight: number; bands: boolean };
  /** At the columns. */
  depth: number;
  /** Of a section across the span, of which a part is solid. */
  inertia(width: number, solid: number): number;
  columnStripWidth(panel: Panel): number;
  /** From a column's centre to where one-way shear is taken, given the distance to its face. */
  shearAt(face: number): number;
  /** Those of its column strip and its field strips. */
  members(along: AxisName, lines: string): string[];
}

export interface FlatFrame extends Frame {
  width: number;
  /** Across it. */
  columnStrip: number;
  solid: number;
  /** The column strip's shares of the moments. */
  sagging: number;
  hogging: number[];
  /** At each support: the hogging at its faces and at the edges of its solid part, and the shear. */
  atFaces: number[];
  atEdges: number[] | undefined;
  shears: number[];
}

/** From an outer grid line to the slab's edge. */
export function overhangOf({ slabToOuterFace }: Basis, cantilever: number, support: number): number {
  return Math.max(cantilever, slabToOuterFace ? support / 2 : 0);
}

export function overhangsOf(basis: Basis, grid: Grid, column: ColumnShape, along: AxisName): [number, number] {
  const [[start, end], [side]] = [axisOf(grid, along).cantilevers, sidesOf(column, along)];
  return [overhangOf(basis, start, side), overhangOf(basis, end, side)];
}

class FlatSeating implements Seating {
  readonly rigidDepth: number;
  /** From the grid line to each side of the frame. */
  readonly flanks: number[];
  readonly width: number;
  readonly solid: number;
  /** The façade that runs along it. */
  readonly facade: number;
  private besides: Map<ColumnShape, Beside[]> | undefined;

  constructor(
    private readonly plate: Plate,
    readonly along: AxisName,
    private readonly lines: LikeLines,
  ) {
    const { basis, narrowest, solid } = plate;
    const isEdge = lines.bays.length === 1;
    this.rigidDepth = plate.depth;
    this.flanks = lines.bays.map((bay) => bay / 2);
    if (isEdge) this.flanks.push(overhangOf(basis, lines.cantilever, sidesOf(narrowest, along)[1]));
    this.width = this.flanks[0] + this.flanks[1];
    this.solid = sum(this.flanks, (flank) => Math.min(flank, solid.width / 2));
    this.facade = isEdge ? basis.loads.facade : 0;
  }

  /** Along the whole frame, and what is added near each column. */
  get loads(): Cases<number> & { nearColumn: number } {
    const { basis, dead, solid } = this.plate;
    const throughout = solid.bands ? solid.weight * this.solid : 0;
    return {
      dead: dead * this.width + this.facade + throughout,
      live: basis.loads.live * this.width,
      nearColumn: solid.weight * (solid.bands ? this.width - this.solid : this.solid),
    };
  }

  /** A cantilever beside the column twists against it too, in proportion to its reach. */
  restraint(column: ColumnShape, Kc: number, log?: Log): number {
    const [D1, D2] = sidesOf(column, this.along);
    const { bays } = this.lines;
    const C = torsionConstant(D1, this.plate.depth, log);
    const first = torsionalStiffness(C, D2, bays[0], log);
    const second =
      bays.length > 1
        ? torsionalStiffness(C, D2, bays[1], bays[1] === bays[0] ? undefined : log)
        : first * clamp((2 * this.lines.cantilever - D2) / Math.max(1, bays[0] - D2), 0, 1);
    return equivalentColumn(Kc, first + second, log);
  }

  spansOn(columns: ColumnShape[]): Span[] {
    const { bays } = axisOf(this.plate.grid, this.along);
    const spans: Span[] = [];
    bays.forEach((length, index) => {
      const [start, end] = [columns[index], columns[index + 1]];
      const like = bays.findIndex((bay, at) => bay === length && columns[at] === start && columns[at + 1] === end);
      spans.push(like < index ? spans[like] : this.span(length, start, end));
    });
    return spans;
  }

  spansBeside(support: number, column: ColumnShape): Beside | undefined {
    const { grid, narrowest } = this.plate;
    if (column.x === narrowest.x && column.y === narrowest.y) return undefined;
    const { bays } = axisOf(grid, this.along);
    this.besides ??= new Map();
    let known = this.besides.get(column);
    if (!known) this.besides.set(column, (known = []));
    // They serve for hogging alone, so the fewest steps will do.
    return (known[support] ??= [
      support > 0 ? this.span(bays[support - 1], narrowest, column, 2) : undefined,
      support < bays.length ? this.span(bays[support], column, narrowest, 2) : undefined,
    ]);
  }

  overhang(length: number): Overhang {
    const { basis, solid } = this.plate;
    const { dead, live, nearColumn } = this.loads;
    const own = [uniformLoad(dead), pointLoad(basis.loads.facade * this.width, 0)];
    if (nearColumn > 0) own.push(uniformLoad(nearColumn, Math.max(0, length - solid.width / 2)));
    return { length, dead: own, live: [uniformLoad(live)] };
  }

  private span(length: number, start: ColumnShape, end: ColumnShape, steps?: number): Span {
    const { plate, width, solid } = this;
    const { bands } = plate.solid;
    const plain = plate.inertia(width, bands ? solid : 0);
    const deep = plate.inertia(width, bands ? width : solid);
    const reach = Math.min(plate.solid.width, length) / 2;
    const bay = sum(this.lines.bays, (own) => own) / this.lines.bays.length;
    const [first, last] = [start, end].map((column) => {
      const [D1, D2] = sidesOf(column, this.along);
      return { face: Math.min(D1, length) / 2, inertia: deep / (1 - shareOfBay(D2, bay)) ** 2 };
    });
    const pieces = [
      { to: first.face, inertia: first.inertia },
      { to: Math.min(reach, length - last.face), inertia: deep },
      { to: length - Math.max(reach, last.face), inertia: plain },
      { to: length - last.face, inertia: deep },
      { to: length, inertia: last.inertia },
    ];
    const { dead, live, nearColumn } = this.loads;
    const own: Load[] = [uniformLoad(dead + nearColumn)];
    if (nearColumn > 0) own.push(uniformLoad(-nearColumn, reach), uniformLoad(nearColumn, length - reach));
    return makeSpan(pieces, { dead: own, live: [uniformLoad(live)] }, steps);
  }
}

/** No column strip takes up more than this share of the width on either side of its line. */
const WIDEST_STRIP = 0.9;

/** Both halves of it that lie in one bay, beside spans of up to this length. */
export function columnStripWithin(widthIn: Plate["columnStripWidth"], span: number, bay: number): number {
  return Math.min(
    widthIn({ long: Math.max(span, bay), short: Math.min(span, bay), fewestSpans: 1 }),
    WIDEST_STRIP * bay,
  );
}

function columnStripOf(plate: Plate, along: AxisName, { bays }: LikeLines, { flanks }: FlatSeating): number {
  const { span } = axisOf(plate.grid, along);
  const halves = bays.map((bay) => columnStripWithin(plate.columnStripWidth, span, bay) / 2);
  return halves[0] + (halves[1] ?? Math.min(halves[0], flanks[1]));
}

/** The part of an outer support's moment that a cantilever balances is shared as at an inner one. */
function hoggingShares(analysis: LineAnalysis, face: number, outer: number, inner: number): number[] {
  const { line } = analysis;
  const shares = line.softest.map(() => inner);
  for (const end of SIDES) {
    const [support, back] = [end * line.spans.length, SIDES[1 - end]];
    const balancing = analysis.hogging(support, end, face);
    const inSpan = balancing > 0 ? analysis.hogging(support, back, faceOf(spanBeside(line, support, back), face)) : 1;
    shares[support] = outer + (inner - outer) * (balancing >= inSpan ? 1 : balancing / inSpan);
  }
  return shares;
}

function recordFrame(plate: Plate, seating: FlatSeating, frame: FlatFrame, log: Log): void {
  const { basis, narrowest, dead: g, solid } = plate;
  const { width: B, solid: B1, facade: Gf, loads } = seating;
  log.open("Analysis", frame.name);
  const [g1, p] = [solid.weight, basis.loads.live];
  const formula = `G = g*B${Gf > 0 ? " + Gf" : ""}${solid.bands ? " + g1*B1" : ""}`;
  log.step("Dead load along the frame, which is B wide", formula, { G: loads.dead, g, B, Gf, g1, B1 }, "Statics");
  const across = solid.bands ? B - B1 : B1;
  if (loads.nearColumn > 0)
    log.step(
      "Added where it is solid, near the columns",
      "G = g1*B1",
      { G: loads.nearColumn, g1, B1: across },
      "Statics",
    );
  log.step("Live load", "Lv = p*B", { Lv: loads.live, p, B }, "Statics");
  if (basis.loads.facade > 0) {
    const values = { Pd: basis.loads.facade * B, Gf: basis.loads.facade, B };
    log.step("Façade across each end", "Pd = Gf*B", values, "Statics");
  }
  restraintOf(basis, seating, softestOn(narrowest), log);
  recordLine(frame.analysis, frame.stations.names, frame.face, log);
  const k = frame.columnStrip / B;
  log.step("Width of the column strip", "B1 = k*B", { B1: frame.columnStrip, k, B }, `${basis.code.name}, flat slabs`);
  const percent = (share: number): string => `${(100 * share).toFixed(1)} %`;
  log.note(
    `The column strip takes ${percent(frame.sagging)} of the sagging, and at the supports in turn ` +
      `${frame.hogging.map(percent).join(", ")} of the hogging. The field strips take the rest.`,
  );
}

function frameOf(plate: Plate, along: AxisName, lines: LikeLines, log?: Log): FlatFrame {
  const { basis, grid, narrowest } = plate;
  const { code, loads } = basis;
  const stations = layoutOf(grid).stations[along];
  const seating = new FlatSeating(plate, along, lines);
  const ends = overhangsOf(basis, grid, narrowest, along);
  const line = lineOn(
    basis,
    seating,
    narrowest,
    [seating.overhang(ends[0]), seating.overhang(ends[1])],
    stations.at.length,
  );
  const { waivedUpTo, share } = code.frame.flatPatterns;
  const analysis = new LineAnalysis(
    line,
    loadingsOf(code, line, loads.live > waivedUpTo * plate.dead ? share : 0),
    layoutOf(grid).symmetric[along],
  );

  const { width } = seating;
  const columnStrip = columnStripOf(plate, along, lines, seating);
  const shares = code.frame.stripShares(1 - columnStrip / width);
  // A façade on the column line goes wholly to the column strip.
  const direct =
    lines.cantilever > 0
      ? 0
      : (code.deadFactor * seating.facade) / code.factored(seating.loads.dead, seating.loads.live);
  const withFacade = (own: number): number => own + (1 - own) * direct;
  const face = sidesOf(narrowest, along)[0] / 2;
  const [reach, shearAt] = [plate.solid.width / 2, plate.shearAt(face)];
  const names = listOf(lines.at, (index) => gridLineName(otherAxis(along), index));
  const frame: FlatFrame = {
    name: `${along} frame on ${names}`,
    kind: "frame",
    at: lines.at,
    members: plate.members(along, names),
    stations,
    analysis,
    face,
    ends,
    along,
    rigidDepth: seating.rigidDepth,
    restraint: (column, Kc, record) => seating.restraint(column, Kc, record),
    spansOn: (columns) => seating.spansOn(columns),
    spansBeside: (support, column) => seating.spansBeside(support, column),
    // Even where the slab's own bars are spared the patterns, its columns are not.
    reactions: new Reactions(line, loadingsOf(code, line, share)),
    width,
    columnStrip,
    solid: seating.solid,
    sagging: withFacade(shares.span),
    hogging: hoggingShares(analysis, face, withFacade(shares.outerSupport), withFacade(shares.innerSupport)),
    atFaces: analysis.atEachSupport((support) => analysis.atFaces(support, face)),
    atEdges:
      reach > 0 ? analysis.atEachSupport((support) => analysis.atEdges(support, Math.max(reach, face))) : undefined,
    shears: analysis.atEachSupport((support) =>
      Math.max(analysis.shear(support, 0, shearAt), analysis.shear(support, 1, shearAt)),
    ),
  };
  if (log) recordFrame(plate, seating, frame, log);
  return frame;
}

export function flatFrames(plate: Plate, log?: Log): ByAxis<FlatFrame[]> {
  const { lines } = layoutOf(plate.grid);
  return byAxis((along) => lines[along].map((like) => frameOf(plate, along, like, log)));
}
