/** A moment frame of given sizes: its analysis, bars, checks and quantities. */

import { momentStrength } from "../../codes/aci318/flexure";
import { utilisationOf } from "../../mechanics/check";
import type { Review } from "../../mechanics/review";
import type { Takeoff } from "../../mechanics/takeoff";
import type { AnalysedFrame, FrameBasis } from "./basis";
import { beamActions } from "./beamActions";
import { demandOn, type Face } from "./beamChecks";
import { designFrameBeams, type FrameBeamDesign } from "./beams";
import { beamShell, beamSite } from "./beamSite";
import { frameColumnActions } from "./columnActions";
import { type ColumnSite, columnSite } from "./columnChecks";
import { columnShell, designFrameColumns, type FrameColumnDesign } from "./columns";
import type { BandBeams } from "./joints";
import { type FrameBeam, type FrameColumn, type FrameModel, type FrameSizes, inFirstQuarter } from "./model";
import { analyse, checkStoreys } from "./storeys";

export interface FrameDesign {
  frame: AnalysedFrame;
  /** By group, then from the ground up. */
  beams: FrameBeamDesign[];
  columns: FrameColumnDesign[];
  takeoff: Takeoff;
}

/** By band. */
function membersOf<Member extends FrameBeam | FrameColumn>(
  model: FrameModel,
  members: Member[],
  group: string,
): Member[][] {
  const own = members.filter((member) => member.group === group && inFirstQuarter(model.grid, member));
  return model.bands.map((_, band) => own.filter((member) => member.band === band));
}

/** Gives up, with undefined, once the review is abandoned. */
export function designFrame(
  basis: FrameBasis,
  grade: number,
  sizes: FrameSizes,
  review: Review,
): FrameDesign | undefined {
  const { model } = basis;
  const frame = analyse(basis, grade, sizes, review.log);
  checkStoreys(frame, review);

  const beams: FrameBeamDesign[] = [];
  const byBand = model.bands.map((): BandBeams => ({}));
  for (const group of model.beamGroups) {
    if (review.abandoned) return undefined;
    const sites = membersOf(model, model.beams, group).map((members, band) => beamSite(frame, group, band, members));
    for (const beam of designFrameBeams(sites, review)) beams.push((byBand[beam.site.band][group] = beam));
  }
  const columns: FrameColumnDesign[] = [];
  for (const group of model.columnGroups) {
    if (review.abandoned) return undefined;
    const sites: ColumnSite[] = [];
    for (const members of membersOf(model, model.columns, group))
      sites.push(columnSite(frame, members, byBand[sites.length], sites.at(-1)));
    columns.push(...designFrameColumns(sites, review));
  }
  const shells = [...beams.map(({ site }) => beamShell(site)), ...columns.map(({ site }) => columnShell(site))];
  const takeoff = {
    concrete: shells.flatMap(({ concrete }) => concrete),
    formwork: shells.flatMap(({ formwork }) => formwork),
    bars: [...beams, ...columns].flatMap(({ runs }) => runs),
  };
  return { frame, beams, columns, takeoff };
}

/** Of one member in bending, with any axial load, under its own actions and its group's bars. */
export function utilisationIn({ frame, beams, columns }: FrameDesign, member: FrameBeam | FrameColumn): number {
  const ofGroup = ({ site }: FrameBeamDesign | FrameColumnDesign): boolean =>
    site.group === member.group && site.band === member.band;
  if ("axis" in member) {
    const [beam] = beams.filter(ofGroup);
    const site = { ...beam.site, actions: beamActions(frame, [member]) };
    const faces = ["top", "through", "bottom"] as const;
    const strength = (face: Face): number => momentStrength(frame.basis.code, beam[face].section, frame.grade);
    return Math.max(...faces.map((face) => utilisationOf(demandOn(site, face).value, strength(face))));
  }
  const [{ strength }] = columns.filter(ofGroup);
  return strength.utilisation(strength.worstCase(frameColumnActions(frame, [member]).cases));
}
