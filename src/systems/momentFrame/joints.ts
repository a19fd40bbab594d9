/** What the beams of a special frame deliver to its joints and columns. */
import { checkJointShear, type JointShape, OVERSTRENGTH } from "../../codes/aci318/momentFrames";
import { source } from "../../codes/aci318/parameters";
import { Gauge, type Log, type Review } from "../../mechanics/review";
import type { AnalysedFrame } from "./basis";
import { hingeMoment } from "./beamChecks";
import type { FrameBeamDesign } from "./beams";
import type { BeamSite } from "./beamSite";
import type { BeamGroup, ColumnGroup, Framing, JointKind } from "./model";

const SOURCE = source("earthquake-resistant frames");

/** One band's beams. */
export type BandBeams = Partial<Record<BeamGroup, FrameBeamDesign>>;

function beamOf(beams: BandBeams, { group }: Framing): FrameBeamDesign {
  const beam = beams[group];
  if (!beam) throw new Error("Every joint's beams are designed.");
  return beam;
}

/** The slab's bars within the effective flange. */
function slabSteel({ frame, group, longestClearSpan: Ln }: BeamSite): number {
  const { thickness, steelRatio } = frame.basis.slab;
  const overhang = group === "perimeter" ? Math.min(6 * thickness, Ln / 12) : 2 * Math.min(8 * thickness, Ln / 8);
  return steelRatio * thickness * overhang;
}

/** Of a joint's beams of one direction, as it sways the worse way. Nominal strengths count the slab's bars. */
export function jointMoment(beams: BandBeams, framing: Framing, k: number, log?: Log): number {
  const { site, top, bottom } = beamOf(beams, framing);
  const M1 = hingeMoment(site, top, k, k === 1 ? slabSteel(site) : 0, log);
  const M2 = hingeMoment(site, bottom, k, 0, log);
  const M = framing.faces === 2 ? M1 + M2 : Math.max(M1, M2);
  const symbol = k === 1 ? "Mnb" : "Mpr";
  const [label, formula] =
    framing.faces === 2 ? ["Beams on both faces", "M1 + M2"] : ["A beam on one face", "max(M1, M2)"];
  log?.step(label, `${symbol} = ${formula}`, { [symbol]: M, M1, M2 }, SOURCE);
  return M;
}

/** Of all the joints of a group of columns, the beams that deliver most. */
export function strongestFraming(beams: BandBeams, joints: JointKind[], k: number): Framing {
  const framings = joints.flatMap(({ x, y }) => [x, y]);
  const moments = framings.map((framing) => jointMoment(beams, framing, k));
  return framings[moments.indexOf(Math.max(...moments))];
}

function checkShear(beams: BandBeams, width: number, roof: boolean, [along, across]: Framing[], review: Review): void {
  const { site, top, bottom } = beamOf(beams, along);
  const { basis, grade } = site.frame;
  const [{ fy }, H] = [basis.code, basis.model.storeyHeight];
  const [As1, As2] = [top.section.As, bottom.section.As];
  // No column stands on a roof joint to take a part of the pull.
  const Mpr = roof ? 0 : jointMoment(beams, along, OVERSTRENGTH, review.log);
  const Q = OVERSTRENGTH * fy * (along.faces === 2 ? As1 + As2 : Math.max(As1, As2)) - Mpr / H;
  review.log?.step(
    roof ? "The bars' pull, at the roof" : "The bars' pull, less the column's shear",
    `Q = 1.25*fy*${along.faces === 2 ? "(As1 + As2)" : "max(As1, As2)"}${roof ? "" : " - Mpr/H"}`,
    { Q, fy, As1, As2, Mpr, H },
    SOURCE,
  );
  const faces = (framing: Framing): JointShape["along"] => ({ faces: framing.faces, b: beamOf(beams, framing).site.b });
  checkJointShear(basis.code, { width, roof, along: faces(along), across: faces(across) }, Q, grade, review);
}

/** The band's highest joint governs. The log takes the worst of the group's joints and directions. */
export function checkJointsInShear(
  frame: AnalysedFrame,
  beams: BandBeams,
  group: ColumnGroup,
  band: number,
  review: Review,
): void {
  const { joints, bands } = frame.basis.model;
  const [width, roof] = [frame.sizes.columns[band][group], band === bands.length - 1];
  const ways = joints[group].flatMap(({ x, y }) => [
    [x, y],
    [y, x],
  ]);
  const utilisations = ways.map((way) => {
    const gauge = new Gauge();
    checkShear(beams, width, roof, way, gauge);
    return gauge.worst;
  });
  checkShear(beams, width, roof, ways[utilisations.indexOf(Math.max(...utilisations))], review);
}
