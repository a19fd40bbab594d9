/** The checks of a frame's column, for one group and band. */
import { checkSection, checkTies } from "../../codes/aci318/columns";
import {
  checkColumnHoops,
  checkConfinement,
  checkStrongColumn,
  confinedLength,
  needsStrongColumn,
  OVERSTRENGTH,
} from "../../codes/aci318/momentFrames";
import { source } from "../../codes/aci318/parameters";
import { checkBeamShear } from "../../codes/aci318/shear";
import type { Log, Review } from "../../mechanics/review";
import { clamp } from "../../mechanics/steps";
import { type Entry, entryFor } from "../../members/basis";
import { tieCutLength } from "../../members/column/cages";
import type { AnalysedFrame } from "./basis";
import type { CageStrength } from "./cageStrength";
import {
  clearHeights,
  type ColumnCase,
  type FrameColumnActions,
  frameColumnActions,
  recordColumnCase,
} from "./columnActions";
import type { HoopDemand } from "./hoops";
import { type BandBeams, jointMoment, strongestFraming } from "./joints";
import { type ColumnGroup, type FrameColumn, groupMember } from "./model";

const SEISMIC = source("earthquake-resistant frames");
/** Ω0 of a concrete moment frame. */
const OVERSTRENGTH_FACTOR = 3;

export interface ColumnSite {
  frame: AnalysedFrame;
  group: ColumnGroup;
  band: number;
  member: string;
  width: number;
  /** In one storey. */
  count: number;
  clearHeight: number;
  actions: FrameColumnActions;
  beams: BandBeams;
  /** Of the joint that delivers most: Mnb, and the same with probable strengths. */
  beamMoments: { nominal: number; probable: number };
  /** The greater probable one of this band and of the floor under it. */
  beamMomentsBelow: number;
  entry?: Entry;
}

export function columnSite(
  frame: AnalysedFrame,
  columns: FrameColumn[],
  beams: BandBeams,
  below?: ColumnSite,
): ColumnSite {
  const { basis, sizes } = frame;
  const { grid, bands, joints } = basis.model;
  const { group, band } = columns[0];
  const member = groupMember(group, bands[band]);
  const delivered = (k: number): number => jointMoment(beams, strongestFraming(beams, joints[group], k), k);
  const beamMoments = { nominal: delivered(1), probable: delivered(OVERSTRENGTH) };
  return {
    frame,
    group,
    band,
    member,
    width: sizes.columns[band][group],
    count: group === "edge" ? grid.columns.edgeX + grid.columns.edgeY : grid.columns[group],
    clearHeight: clearHeights(frame, group, band).least,
    actions: frameColumnActions(frame, columns),
    beams,
    beamMoments,
    beamMomentsBelow: Math.max(beamMoments.probable, below?.beamMoments.probable ?? 0),
    entry: entryFor(basis, member, ""),
  };
}

/** With a log every case is worked out in full, and the worst is recorded. Returns the case that was checked. */
export function checkStrength(site: ColumnSite, strength: CageStrength, review: Review): ColumnCase | undefined {
  const { frame, actions } = site;
  const { log } = review;
  const worst = log ? strength.worstCase(actions.cases) : strength.failingCase(actions.cases);
  if (!worst) return undefined;
  if (log) recordColumnCase(frame, worst, log);
  checkSection(frame.basis.code, strength.cage, worst.Pu, worst.Mx, worst.My, frame.grade, review);
  return worst;
}

/** The greatest moment that the column can deliver within its range of axial load. */
function hingeStrength({ actions }: ColumnSite, strength: CageStrength, k: number): number {
  return strength.momentAt(clamp(strength.peakLoad, actions.range.least, actions.range.most), k);
}

function columnShear(site: ColumnSite, strength: CageStrength, log?: Log): { Q: number; hinged: boolean } {
  const { seismic, model } = site.frame.basis;
  const { clearHeight: Ho, band } = site;
  const Q1 = site.actions.shear;
  if (seismic.system === "ordinary" && Ho > 5 * site.width) return { Q: Q1, hinged: false };
  if (seismic.system !== "special") {
    const Mn = hingeStrength(site, strength, 1);
    const Q = Math.max(Q1, Math.min((2 * Mn) / Ho, OVERSTRENGTH_FACTOR * Q1));
    log?.step(
      "Design shear; Q1 is that of the analysis",
      "Q = max(Q1, min(2*Mn/Ho, 3*Q1))",
      { Q, Q1, Mn, Ho },
      SEISMIC,
    );
    return { Q, hinged: false };
  }
  const Mpr = hingeStrength(site, strength, OVERSTRENGTH);
  // A joint shares its beams' moments between two columns, but for the roof. A fixed base can take all that a hinge gives.
  const fromBeams = site.beamMoments.probable;
  const M1 = band === model.bands.length - 1 ? fromBeams : fromBeams / 2;
  const M2 = band === 0 ? Mpr : site.beamMomentsBelow / 2;
  const Ve = (Math.min(Mpr, M1) + Math.min(Mpr, M2)) / Ho;
  const Q = Math.max(Q1, Ve);
  log?.step(
    "Shear from hinges; M1 and M2 are what the head and the foot can be given",
    "Ve = (min(Mpr, M1) + min(Mpr, M2))/Ho",
    { Ve, Mpr, M1, M2, Ho },
    SEISMIC,
  );
  log?.step("Design shear; Q1 is that of the analysis", "Q = max(Q1, Ve)", { Q, Q1, Ve }, SEISMIC);
  return { Q, hinged: true };
}

export function columnHoopDemand(site: ColumnSite, strength: CageStrength, log?: Log): HoopDemand {
  const { basis, grade } = site.frame;
  const { code, seismic, model, cover } = basis;
  const { width, clearHeight, actions } = site;
  const { cage } = strength;
  const { Q, hinged } = columnShear(site, strength, log);
  const columns = site.count * model.bands[site.band].storeys;
  // The hoops of the ends go on through the joint.
  const between = Math.max(0, clearHeight - 2 * confinedLength(code, width, clearHeight));
  const leastForConcrete = (atEnd: boolean): number => (atEnd && hinged ? (width * width * grade) / 20 : 0);
  return {
    endLength: columns * (model.storeyHeight - between),
    midLength: columns * between,
    cutLength: (tie) =>
      tieCutLength({ ...cage, tie, tieLength: 2 * cage.barsPerSide.x * (width - 2 * cover.column - tie.diameter) }),
    check(tie, tieSpacing, atEnd, review) {
      const tied = { ...cage, tie, tieSpacing };
      const [n, Av] = [cage.barsPerSide.x, cage.barsPerSide.x * tie.area];
      const concrete = actions.range.least >= leastForConcrete(atEnd);
      review.log?.step(`${tie.name} hoops with ${n} legs`, "Av = n*Ab", { Av, n, Ab: tie.area }, "Geometry");
      if (!concrete) review.log?.note("The axial load can be too low for the concrete to be counted in shear.");
      checkBeamShear(code, { b: width, d: width - cage.inset, Av, spacing: tieSpacing }, Q, grade, review, concrete);
      checkTies(tied, review);
      checkColumnHoops(code, seismic.system, tied, atEnd, review);
      if (atEnd && seismic.system === "special")
        checkConfinement(code, tied, cover.column, actions.range.most, grade, review);
    },
  };
}

export interface Reinforced {
  site: ColumnSite;
  strength: CageStrength;
}

/** The least nominal strength in a storey, over the axial loads of the earthquake. */
function weakest({ site, strength }: Reinforced, storey: number): number {
  const { least, most } = site.actions.loads[storey];
  return Math.min(strength.momentAt(least), strength.momentAt(most));
}

/** At the weakest joint of the band: within it, or at its head under the column `above`. */
export function checkStrongColumns(column: Reinforced, above: Reinforced | undefined, review: Review): void {
  const { frame, band, width, actions, group } = column.site;
  const { code, model } = frame.basis;
  const { fromStorey, toStorey } = model.bands[band];
  let worst: { storey: number; Mn1: number; Mn2: number } | undefined;
  let Mn1 = weakest(column, fromStorey - 1);
  for (let storey = fromStorey; storey <= toStorey; storey++) {
    const upper = storey < toStorey ? column : above;
    const Mn2 = upper ? weakest(upper, storey) : 0;
    const applies = needsStrongColumn(code, !upper, actions.loads[storey - 1].most, width, frame.grade);
    if (applies && (!worst || Mn1 + Mn2 < worst.Mn1 + worst.Mn2)) worst = { storey, Mn1, Mn2 };
    Mn1 = Mn2;
  }
  if (!worst) return;
  const { log } = review;
  const Mnc = worst.Mn1 + worst.Mn2;
  if (log) {
    jointMoment(column.site.beams, strongestFraming(column.site.beams, model.joints[group], 1), 1, log);
    const label = `Columns below and above floor ${worst.storey}, each at its worse axial load`;
    log.step(label, "Mnc = Mn1 + Mn2", { Mnc, Mn1: worst.Mn1, Mn2: worst.Mn2 }, "Strain compatibility");
  }
  checkStrongColumn(column.site.beamMoments.nominal, Mnc, review);
}
