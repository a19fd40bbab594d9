/**
 * A slab's bars as a fixer would have them: one mesh over the whole floor, with bars added in its gaps. No bar is larger
 * than the slab's largest, so every section of a layer has one effective depth.
 */
import type { SlabAction } from "../../codes/designCode";
import type { Bar } from "../../mechanics/bars";
import type { BendingSection } from "../../mechanics/bending";
import { FULL, rule } from "../../mechanics/check";
import type { Log, Review } from "../../mechanics/review";
import { INCH } from "../../mechanics/units";
import type { AxisName } from "../../model/grid";
import { type Basis, type Entry, entryFor } from "../basis";
import { areaOf, type Bars, type BarSet, type Face, Ladder } from "../line/ladder";
import type { Reinforced, Row, Site, Strip } from "../line/strip";
import { Memo } from "../memo";

const SECONDARY = rule("mesh as a share of the heaviest bars across", "Secondary steel", "area");

const MESH_AREA = rule("least steel in the mesh alone", "Detailing of slabs", "area");
const MESH_SPACING = rule("spacing of the mesh alone", MESH_AREA.clause, "size");

const MESH_MEMBERS = { X: ["X bottom mesh", "X top mesh"], Y: ["Y bottom mesh", "Y top mesh"] };

export function meshMember(along: AxisName, top: boolean): string {
  return MESH_MEMBERS[along][Number(top)];
}

export interface Slab {
  basis: Basis;
  grade: number;
  thickness: number;
  largestBar: number;
  /** The direction whose bars lie outermost. */
  outer: AxisName;
  action: SlabAction;
}

/** From a face to the centres of one direction's bars. */
export function slabInset({ basis, largestBar, outer }: Slab, along: AxisName): number {
  const { slab: cover, toBarCentre } = basis.cover;
  return toBarCentre ? cover : cover + (along === outer ? 0.5 : 1.5) * largestBar;
}

/** Of the inner layer, with the largest bars on offer. Shear is placed by it before any bar is chosen. */
export function leastDepth({ cover, bars }: Basis, thickness: number): number {
  return Math.max(0, thickness - cover.slab - 1.5 * bars.slab[bars.slab.length - 1].diameter);
}

function spaced({ code }: Basis, bar: Bar, spacing: number): Bars {
  return { bar, spacing, abreast: code.slab.unitWidth / spacing };
}

/** Whether a fixer can set it out: so many bars a metre, or a round number of mm or of half inches. */
function isRound(spacing: number): boolean {
  return [1000 / spacing, spacing / 5, (2 * spacing) / INCH].some(
    (steps) => Math.abs(steps - Math.round(steps)) < 1e-6,
  );
}

export function offeredBars({ basis, largestBar }: Slab): Bar[] {
  const bars = basis.bars.slab.filter(({ diameter }) => diameter <= largestBar * FULL);
  return bars.length > 0 ? bars : basis.bars.slab.slice(0, 1);
}

/** In every second gap of the mesh, in every gap, or at the top twice in every gap where nothing else is as strong. */
function extrasTo(slab: Slab, { bar: meshBar, spacing }: Bars, top: boolean): Bars[] {
  const bars = offeredBars(slab).filter(({ diameter }) => diameter >= meshBar.diameter);
  const largest = bars[bars.length - 1] ?? meshBar;
  const doubled = top && isRound(spacing / 2) ? bars.filter(({ area }) => 2 * area > largest.area) : [];
  return [
    ...(isRound(2 * spacing) ? [spaced(slab.basis, meshBar, 2 * spacing)] : []),
    ...bars.map((bar) => spaced(slab.basis, bar, spacing)),
    ...doubled.map((bar) => spaced(slab.basis, bar, spacing / 2)),
  ];
}

class SlabFace implements Face {
  readonly basis: Basis;
  readonly grade: number;
  readonly deepened: Face["deepened"];

  constructor(
    private readonly slab: Slab,
    private readonly along: AxisName,
    readonly top: boolean,
    drop: number,
    /** Of an entered mesh. Those on offer meet their rules already. */
    private readonly leastMesh = 0,
  ) {
    this.basis = slab.basis;
    this.grade = slab.grade;
    this.deepened = drop > 0 ? ({ b, h, d, As }) => ({ b, h: h + drop, d: d + drop, As }) : undefined;
  }

  inset(): number {
    return slabInset(this.slab, this.along);
  }

  sectionOf({ through, extra }: BarSet, log?: Log): BendingSection {
    const [b, h, y] = [this.basis.code.slab.unitWidth, this.slab.thickness, this.inset()];
    const section = { b, h, d: Math.max(1, h - y), As: areaOf(through) + areaOf(extra) };
    if (!log) return section;
    log.step(
      "Effective depth, allowing for the slab's largest bar",
      "d = max(1, h - y)",
      { ...section, y },
      "Geometry",
    );
    const mesh = through && { Ab1: through.bar.area, s1: through.spacing };
    const added = extra && { Ab2: extra.bar.area, s2: extra.spacing };
    const names = [through && `${through.bar.name} mesh`, extra && `${extra.bar.name} bars`].filter(Boolean);
    const terms = [mesh && "Ab1*b/s1", added && "Ab2*b/s2"].filter(Boolean);
    if (terms.length > 0)
      log.step(names.join(" with "), `As = ${terms.join(" + ")}`, { ...section, ...mesh, ...added }, "Geometry");
    return section;
  }

  leastSteel({ b, d, h }: BendingSection, _required: number, log?: Log): number {
    return this.basis.code.slab.leastSteel(b, d, h, log);
  }

  checkBars({ through, extra }: BarSet, review: Review): void {
    const { slab: clauses } = this.basis.code;
    const { thickness, action } = this.slab;
    const bars = extra && (!through || extra.bar.diameter > through.bar.diameter) ? extra : through;
    if (!bars) return;
    const spacing = clauses.unitWidth / ((through?.abreast ?? 0) + (extra?.abreast ?? 0));
    clauses.checkBars(bars.bar, spacing, clauses.mostSpacing(action, thickness), review);
    if (through && this.leastMesh > 0) {
      review.check(MESH_AREA, this.leastMesh, areaOf(through));
      review.check(MESH_SPACING, through.spacing, clauses.mostSpacing(action, thickness));
    }
    const secondary = this.top ? 0 : clauses.secondaryShare * (areaOf(through) + areaOf(extra));
    if (secondary > areaOf(through)) review.check(SECONDARY, secondary, areaOf(through));
  }

  checkShear(Q: number, section: BendingSection, review: Review): void {
    this.basis.code.slab.checkShear(Q, section, this.grade, review);
  }

  entered({ bar, spacing, count }: Entry): Bars | undefined {
    return count !== 0 && bar && spacing ? spaced(this.basis, bar, spacing) : undefined;
  }
}

function leastBottomMesh(slab: Slab): number {
  const { slab: clauses } = slab.basis.code;
  return clauses.leastSteel(clauses.unitWidth, slab.thickness - slabInset(slab, slab.outer), slab.thickness);
}

function leastTopMesh(slab: Slab, bottom: Bars): number {
  const bars = offeredBars(slab);
  const heaviest = areaOf(bottom) + bottom.abreast * bars[bars.length - 1].area;
  return slab.basis.code.slab.meshSteel(slab.thickness, heaviest);
}

/** The bottom meshes on offer, from the cheapest up. Where none meets the rules, the heaviest. */
function meshesFor(slab: Slab): Bars[] {
  const { basis, thickness } = slab;
  const { slab: clauses } = basis.code;
  const least = leastBottomMesh(slab);
  const widest = clauses.mostSpacing(slab.action, thickness);
  const rate = ({ bar, abreast }: Bars): number => abreast * basis.rates.bar(bar, false);
  const all = offeredBars(slab).flatMap((bar) => basis.spacings.slab.map((spacing) => spaced(basis, bar, spacing)));
  const sound = all.filter((mesh) => mesh.spacing <= widest * FULL && areaOf(mesh) * FULL >= least);
  return sound.length > 0 ? sound.sort((a, b) => rate(a) - rate(b)) : all.slice(-1);
}

/** The lightest that the code asks for, at the bottom mesh's spacing. */
function topMeshOver(slab: Slab, bottom: Bars): Bars | undefined {
  const bars = offeredBars(slab);
  const needed = leastTopMesh(slab, bottom);
  if (needed === 0) return undefined;
  const bar = bars.find(({ area }) => area * bottom.abreast * FULL >= needed) ?? bars[bars.length - 1];
  return { ...bottom, bar };
}

function laddersFor(slab: Slab, along: AxisName, top: boolean, drop: number): Ladder[] {
  const face = new SlabFace(slab, along, top, drop);
  const entered = (isTop: boolean): Bars | undefined => {
    const entry = entryFor(slab.basis, meshMember(along, isTop), "");
    return entry && face.entered(entry);
  };
  return meshesFor(slab).map((offered) => {
    const bottom = entered(false) ?? offered;
    const through = top ? (entered(true) ?? topMeshOver(slab, bottom)) : bottom;
    const gaps = through ?? { ...bottom, bar: offeredBars(slab)[0] };
    const own = entered(top)
      ? new SlabFace(slab, along, top, drop, top ? leastTopMesh(slab, bottom) : leastBottomMesh(slab))
      : face;
    return new Ladder(own, through, () => extrasTo(slab, gaps, top));
  });
}

const LADDERS = new Memo<Basis, Ladder[]>();

/** A strip with its sites, before the slab's bars are known. `drop` is the depth that a drop adds over its columns. */
export interface SlabStrip {
  strip: Strip;
  top: Site[];
  bottom: Site[];
  drop: number;
}

function slabRow(slab: Slab, strip: Strip, top: boolean, sites: Site[], drop = 0): Row {
  const { basis, grade, thickness, largestBar, outer, action } = slab;
  const { along } = strip.stations;
  const key = [grade, thickness, largestBar, drop, Number(top), Number(along === "X"), Number(outer === "X"), action];
  const ladders = LADDERS.of(basis, key, () => laddersFor(slab, along, top, drop));
  return {
    strip,
    top,
    sites,
    through: { member: meshMember(along, top), mark: "throughout" },
    ladders,
    ladder: undefined,
  };
}

/** mm: where a slab has the choice, bars over its supports may always be this large. */
const LEAST_LARGEST = 12;
const MESHES = new Memo<Basis, Bars>();

/** Whether the largest bar, in the gaps of the lightest mesh, takes the moments of these sites. */
function takes(slab: Slab, sites: Site[], drop: number): boolean {
  const { basis, grade, thickness, largestBar, action } = slab;
  const { flexure, slab: clauses } = basis.code;
  const mesh = MESHES.of(basis, [thickness, largestBar, action], () => meshesFor(slab)[0]);
  const largest = offeredBars(slab).pop() as Bar;
  const needed = (M: number, d: number): number => flexure.requiredSteel(M, clauses.unitWidth, d, grade);
  let [sagging, hogging, inDrop] = [0, 0, 0];
  for (const { top, Mu, deepMu } of sites) {
    if (top) hogging = Math.max(hogging, Mu);
    else sagging = Math.max(sagging, Mu);
    inDrop = Math.max(inDrop, deepMu);
  }
  const d = thickness - slabInset(slab, slab.outer === "X" ? "Y" : "X");
  return (
    needed(sagging, d) <= mesh.abreast * (mesh.bar.area + largest.area) &&
    Math.max(needed(hogging, d), needed(inDrop, d + drop)) <= 2 * mesh.abreast * largest.area
  );
}

/**
 * Smaller bars leave more depth. So a slab's largest bar is the smallest that takes every moment in the gaps of the
 * lightest mesh, or any larger one that has been entered.
 */
function slabFor(kind: Omit<Slab, "largestBar">, sites: Site[], drop = 0): Slab {
  const { basis, grade, thickness, outer, action } = kind;
  let entered = 0;
  for (const { list, bar } of basis.entered.values())
    if (list === "slab") entered = Math.max(entered, bar?.diameter ?? 0);
  const withBar = (largestBar: number): Slab => ({ basis, grade, thickness, largestBar, outer, action });
  const bars = basis.bars.slab;
  const candidates = basis.cover.toBarCentre ? [] : bars.filter(({ diameter }) => diameter >= LEAST_LARGEST);
  const enough = candidates.find(({ diameter }) => takes(withBar(diameter), sites, drop));
  return withBar(Math.max(entered, (enough ?? bars[bars.length - 1]).diameter));
}

/** The rows of all these strips make one zone. */
export function slabRows(kind: Omit<Slab, "largestBar">, strips: SlabStrip[]): { slab: Slab; rows: Reinforced[] } {
  const sites: Site[] = [];
  for (const { top, bottom } of strips) sites.push(...top, ...bottom);
  const slab = slabFor(kind, sites, Math.max(...strips.map(({ drop }) => drop)));
  const rows = strips.map(({ strip, top, bottom, drop }) => ({
    top: slabRow(slab, strip, true, top, drop),
    bottom: slabRow(slab, strip, false, bottom),
  }));
  return { slab, rows };
}
