/** The bars of a floor's beams, and those that a wider column calls for over it. */
import type { Review } from "../../mechanics/review";
import { sum } from "../../mechanics/steps";
import { type BarRun, costOfBars, countedRun } from "../../mechanics/takeoff";
import type { Basis } from "../../members/basis";
import {
  beamRows,
  beamRules,
  type BeamSize,
  checkEnteredHangers,
  checkOverColumn,
  strongerRung,
} from "../../members/beam/continuous";
import { designBeamLinks, designSideBars } from "../../members/beam/fittings";
import type { JointSteel } from "../../members/column/support";
import { extraLength } from "../../members/line/cutOff";
import { distinctParts, type Sag, Sags, spanPart, tipPart } from "../../members/line/deflection";
import type { Ladder, Rung } from "../../members/line/ladder";
import { reinforce } from "../../members/line/reinforce";
import { runsOf } from "../../members/line/runs";
import type { Reinforced, Strip } from "../../members/line/strip";
import type { ColumnShape } from "../../model/columns";
import type { BeamFrame } from "./beamLines";
import { type Frame, sidesOf } from "./frame";
import { AXES } from "./layout";
import type { FrameSupport } from "./supports";

export interface DesignedBeam {
  rows: Reinforced;
  runs: BarRun[];
  cost: number;
  /** The diameter of its largest top bar, with any that a wider column adds. */
  topDiameter: number;
}

function sagsOf(basis: Basis, grade: number, { name, analysis, stations, ends }: BeamFrame, rows: Reinforced): Sags {
  const { spans } = analysis.line;
  const { names } = stations;
  const distinct = distinctParts(basis, rows.top.strip);
  const inSpans = spans.slice(0, distinct.spans).map(({ length }, span): Sag => {
    const member = `${name}, centre of span ${names[span]} to ${names[span + 1]}`;
    return { member, limitSpan: length, cantilever: false, parts: [spanPart(basis, rows, span)], share: 1 };
  });
  const tips = distinct.tips.map((end): Sag => {
    const parts = [tipPart(basis, [rows], end, spans[end * (spans.length - 1)].inertia, 1)];
    const member = `${name}, tip of the cantilever at ${names[end * spans.length]}`;
    return { member, limitSpan: ends[end], cantilever: true, parts, share: 1 };
  });
  const parts = [...inSpans, ...tips].map((sag) => sag.parts[0]);
  return new Sags(basis, grade, [inSpans, tips], parts);
}

function checkProportions(
  { basis, b, h }: BeamSize,
  { name, analysis, face, line }: BeamFrame,
  { bottom }: Reinforced,
  review: Review,
): void {
  const span = Math.max(...analysis.line.spans.map(({ length }) => length));
  // A beam across the ends of long panels only takes its depth from the beams along them.
  if (2 * span <= Math.max(...line.gaps)) return;
  const d = Math.max(...bottom.sites.map(({ rung }) => (rung as Rung).section.d));
  review.log?.open("Beams", `${name}, proportions`);
  basis.code.beam.checkProportions({ span, clearSpan: Math.max(0, span - 2 * face), b, h, d }, review);
}

/** Strength counts on the narrowest of a beam's flanges, in whole widths of its web so that beams share their tables. */
function flangeOf({ sections }: BeamFrame): BeamSize["flange"] {
  const [{ bw, t }] = sections;
  return { width: bw * Math.floor(Math.min(...sections.map(({ b }) => b)) / bw), thickness: t };
}

/** Its top bars pass under those of other beams, of the diameter `crossingBar`. It gives up as `reinforce` does. */
export function designBeamLine(
  basis: Basis,
  grade: number,
  frame: BeamFrame,
  crossingBar: number,
  budget: number,
  review: Review,
): DesignedBeam | undefined {
  const { name, stations, analysis, face, ends, sections, atFaces, line } = frame;
  const [{ bw: b, h }] = sections;
  const size: BeamSize = { basis, grade, b, h, flange: flangeOf(frame), crossing: { top: crossingBar, bottom: 0 } };
  const strip: Strip = {
    member: name,
    element: "beams",
    stations,
    analysis,
    count: frame.at.length,
    face,
    ends,
    sagging: 1,
    hogging: atFaces.map(() => 1),
    rules: beamRules(basis),
    gross: (span) => sections[span],
  };
  const rows = beamRows(size, strip, atFaces);
  const { top, bottom } = rows;
  const main = reinforce([[bottom], [top]], () => sagsOf(basis, grade, frame, rows), budget, review);
  if (main === undefined) return undefined;
  checkEnteredHangers(size, rows, review);
  const twisted = line.gaps.length === 1;
  const fittings = [
    ...designBeamLinks(size, rows, { shear: 1, twisted }, review),
    ...designSideBars(size, rows, twisted, review),
  ];
  if (line.role !== "trimmer") checkProportions(size, frame, rows, review);
  if (review.abandoned) return undefined;
  const { through, extra } = (top.ladder as Ladder).strongest;
  const entered = top.sites.map(({ entry }) => entry?.bar?.diameter ?? 0);
  return {
    rows,
    runs: [...runsOf([bottom, top], review.log !== undefined), ...fittings],
    cost: main + costOfBars(fittings, basis.rates),
    topDiameter: Math.max(through?.bar.diameter ?? 0, extra?.bar.diameter ?? 0, ...entered),
  };
}

/** For the mean column of the group. */
export function designBeamJoint(
  beams: ReadonlyMap<Frame, DesignedBeam>,
  support: FrameSupport,
  column: ColumnShape,
  review: Review,
): JointSteel | undefined {
  const { seats, crossings, group } = support.layout;
  const { log } = review;
  const bars: BarRun[] = [];
  for (const along of AXES) {
    seats[along].forEach((seat, index) => {
      const frame = support.frameOf(along, seat);
      const { top } = (beams.get(frame) as DesignedBeam).rows;
      const site = top.sites[seat.support];
      const columns = support.restraint(frame, column, true);
      const Mu = frame.analysis.atFaces(seat.support, sidesOf(column, along)[0] / 2, columns);
      const rung = strongerRung(top, seat.support, Mu);
      const isMore = rung !== site.rung;
      if (!isMore && Mu <= rung.capacity && index > 0) return;
      log?.note(`${frame.name} at support ${frame.stations.names[seat.support]}, analysed again with this column:`);
      if (log) support.restraint(frame, column, true, log);
      checkOverColumn(top, rung, Mu, review);
      if (!isMore || !rung.extra) return;
      const added = rung.extra.abreast - (site.rung?.extra?.abreast ?? 0);
      const share =
        sum(crossings, (crossing) => (crossing[along] === index ? crossing.points.length : 0)) / group.count;
      const name = { element: "beams", member: group.name, mark: `added to ${frame.name}, top` } as const;
      bars.push(countedRun(name, rung.extra.bar, added, share, extraLength(site, top.ladder as Ladder, rung)));
    });
  }
  return bars.length > 0 ? { takeoff: { concrete: [], formwork: [], bars } } : undefined;
}
