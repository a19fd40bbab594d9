/** The places of a building that an engineer can enter, under either method of analysis. */
import { POSITIONS } from "../../mechanics/punchingSection";
import type { Basis } from "../../members/basis";
import { spanMark } from "../../members/beam/beam";
import { THROUGH_MARKS } from "../../members/beam/continuous";
import { linkMark } from "../../members/beam/fittings";
import type { Tower } from "../../members/column/support";
import { markAt, type Stations } from "../../members/line/strip";
import { meshMember } from "../../members/slab/mesh";
import { MESH_MEMBER } from "../../members/slab/strips";
import { type Band, bandLabel, columnMember, POSITION_LABELS } from "../../model/columns";
import { type AxisName, type Grid, gridLineName } from "../../model/grid";
import type { BeamSizes } from "../../model/sizes";
import { PLACES, SPANS, SUPPORTS } from "../../model/stations";
import { FLAT_STRIPS } from "../../systems/flatSlab/analysis";
import { beamGridOf, type BeamLine, beamName, supportsOf } from "../../systems/frames/beamLayout";
import { PUNCHING_MARK } from "../../systems/frames/flatJoints";
import { stripNames } from "../../systems/frames/flatSlab";
import { AXES, layoutOf, listOf, otherAxis } from "../../systems/frames/layout";
import { likeRows, slabName } from "../../systems/frames/solidSlab";
import { GIRDERS, ONE_WAY_BEAMS } from "../../systems/oneWayFloor/members";
import { ONE_WAY_STRIPS } from "../../systems/oneWayFloor/slab";
import { BEAM_GROUPS } from "../../systems/slabOnBeams/loads";
import { solidStrips } from "../../systems/slabOnBeams/slab";
import type { Slot } from "../entries/table";
import { ROOF } from "./floors";
import type { SystemId } from "./systems";

const SPACED = ["bar", "spacing"] as const;
const COUNTED = ["count", "bar"] as const;

/** As much of a floor's layout as is fixed before the search. The frame method's members take their names from it. */
export interface KnownLayout {
  grid?: Grid;
  girders?: { girderAxis: number; beamsBetween: number };
}

export function columnSlot(member: string, band: Band): Slot {
  return { member, where: bandLabel(band), fields: ["width", "count", ...SPACED], list: "column", countStep: 4 };
}

/** A position stands for each of its groups, whose names end in a number. */
export function columnSlots({ bands, oblong }: Pick<Tower, "bands" | "oblong">, grid: Grid | undefined): Slot[] {
  const slots = POSITIONS.flatMap((position) => {
    const label = POSITION_LABELS[position];
    const groups = grid?.groups.filter((group) => group.position === position && group.name !== label) ?? [];
    const whole = bands.map((band): Slot => {
      const ofGroup = new RegExp(`^${columnMember(`${label} \\d+`, band)}( \\(|$)`);
      return { ...columnSlot(label, band), bearsOn: ({ member }) => ofGroup.test(member) };
    });
    return [...whole, ...groups.flatMap(({ name }) => bands.map((band) => columnSlot(name, band)))];
  });
  return oblong ? slots.map((slot) => ({ ...slot, countStep: 2 })) : slots;
}

function bothWays(members: Record<AxisName, Record<string, string>>): string[] {
  return [...Object.values(members.X), ...Object.values(members.Y)];
}

/** A waffle's bars are always chosen for it. */
function membersOf(system: SystemId, basis: Pick<Basis, "coefficients">): { strips: string[]; beams: string[] } {
  if (system === "SS")
    return { strips: [...solidStrips(basis, "X"), ...solidStrips(basis, "Y")], beams: bothWays(BEAM_GROUPS) };
  if (system === "OW")
    return {
      strips: Object.values(ONE_WAY_STRIPS),
      beams: [...Object.values(ONE_WAY_BEAMS), ...Object.values(GIRDERS)],
    };
  return { strips: system === "FS" || system === "FSDP" ? bothWays(FLAT_STRIPS) : [], beams: [] };
}

/** Of a floor, by the coefficient method. */
export function coefficientSlots(system: SystemId, basis: Pick<Basis, "coefficients">): Slot[] {
  const members = membersOf(system, basis);
  const strips = members.strips.flatMap((member) => [
    ...SPANS.map((at): Slot => ({ member, where: at.mark, fields: SPACED, list: "slab" })),
    ...SUPPORTS.map((at): Slot => ({ member, where: at.mark, fields: SPACED, list: "slab", added: true })),
  ]);
  const meshes = (strips.length > 0 ? Object.values(MESH_MEMBER) : []).map((member): Slot => ({
    member,
    where: "",
    fields: SPACED,
    list: "slab",
  }));
  const beams = members.beams.flatMap((member) => [
    ...PLACES.map((at): Slot => ({ member, where: at.mark, fields: COUNTED, list: "beam" })),
    ...SPANS.map((at): Slot => ({ member, where: spanMark(at, "links"), fields: SPACED, list: "link" })),
  ]);
  return [...meshes, ...strips, ...beams];
}

function meshSlots(): Slot[] {
  return AXES.flatMap((along) =>
    [false, true].map((top): Slot => {
      const onFace = new RegExp(`^${along} (slab bars|column strip|field strips).*, ${top ? "top" : "bottom"}$`);
      const bearsOn: Slot["bearsOn"] = ({ member }) => onFace.test(member);
      return { member: meshMember(along, top), where: "", fields: SPACED, list: "slab", whole: true, bearsOn };
    }),
  );
}

function addedSlots(member: string, stations: Stations, list: "slab" | "beam"): Slot[] {
  const marks = [
    ...stations.names.slice(1).map((_, span) => markAt(stations, false, span)),
    ...stations.names.map((_, support) => markAt(stations, true, support)),
  ];
  const fields = list === "slab" ? SPACED : COUNTED;
  return marks.map((where) => ({ member, where, fields, list, added: true, whole: true }));
}

function flatSlots(grid: Grid): Slot[] {
  const { lines, stations } = layoutOf(grid);
  return AXES.flatMap((along) =>
    lines[along].flatMap(({ at }) => {
      const names = listOf(at, (index) => gridLineName(otherAxis(along), index));
      return stripNames(along, names).flatMap((member) => addedSlots(member, stations[along], "slab"));
    }),
  );
}

function stationsAt(along: AxisName, lines: BeamLine[]): Stations {
  return { along, at: lines.map(({ at }) => at), names: lines.map(({ name }) => name) };
}

function beamSlots(beam: string, along: AxisName, line: BeamLine, crossing: BeamLine[]): Slot[] {
  const supports = supportsOf(line, crossing).map((index) => crossing[index]);
  const stations = stationsAt(along, supports);
  const through = (["bottom", "top"] as const).map((face): Slot => ({
    member: beam,
    where: THROUGH_MARKS[face],
    fields: COUNTED,
    list: "beam",
    whole: true,
    bearsOn: ({ member }) => member.startsWith(`${beam}, s`) && member.endsWith(`, ${face}`),
  }));
  const linked = [
    ...supports.slice(1).keys(),
    ...(crossing[0].role === "trimmer" ? [-1] : []),
    ...(crossing[crossing.length - 1].role === "trimmer" ? [supports.length - 1] : []),
  ];
  const links = linked.map((at): Slot => ({
    member: beam,
    where: linkMark(stations, at),
    fields: SPACED,
    list: "link",
  }));
  return [...through, ...addedSlots(beam, stations, "beam"), ...links];
}

function slotsOnBeams(grid: Grid, girders: KnownLayout["girders"]): Slot[] {
  // No name depends on these.
  const any = { slabThickness: 0, beamWidth: 0, beamDepth: 0, columnWidth: 0 };
  const sizes: BeamSizes = girders
    ? { ...any, ...girders, system: "one-way", girderDepth: 0 }
    : { ...any, system: "on beams" };
  const beams = beamGridOf(grid, sizes);
  return AXES.flatMap((along) => {
    const [own, crossing] = [beams.lines[along], beams.lines[otherAxis(along)]];
    const stations = stationsAt(along, crossing);
    return [
      ...likeRows(beams, along).flatMap((rows) => addedSlots(slabName(beams, along, rows), stations, "slab")),
      ...beams.sets[along].flatMap((set) =>
        beamSlots(beamName(beams, sizes, along, set), along, own[set[0]], crossing),
      ),
    ];
  });
}

function punchingSlots({ groups }: Grid): Slot[] {
  return groups.map(({ name }) => ({
    member: name,
    where: PUNCHING_MARK,
    fields: ["count", ...SPACED],
    list: "link",
    added: true,
    bearsOn: ({ member, title }) =>
      (member === name || member.startsWith(`${name}, storey`)) && /^punching|row/.test(title),
  }));
}

/** Of a floor, by the frame method. */
export function frameSlots(
  system: SystemId,
  { grid, girders }: KnownLayout,
  { punchingSteel }: Pick<Basis, "punchingSteel">,
): Slot[] {
  if (system === "SS") return [...meshSlots(), ...(grid ? slotsOnBeams(grid, undefined) : [])];
  if (system === "OW") return [...meshSlots(), ...(grid && girders ? slotsOnBeams(grid, girders) : [])];
  const punching = grid && punchingSteel ? punchingSlots(grid) : [];
  if (system === "WS" || system === "WB") return punching;
  return [...meshSlots(), ...(grid ? flatSlots(grid) : []), ...punching];
}

export function onRoof({ bearsOn, ...slot }: Slot): Slot {
  return {
    ...slot,
    member: ROOF + slot.member,
    bearsOn:
      bearsOn &&
      ((check) => check.member.startsWith(ROOF) && bearsOn({ ...check, member: check.member.slice(ROOF.length) })),
  };
}
