/** The members of a building that an engineer can enter, and a design as such entries. */
import { shownValue } from "../../inputs/readCell";
import type { Reader } from "../../inputs/reader";
import { POSITIONS } from "../../mechanics/punchingSection";
import { sum } from "../../mechanics/steps";
import type { Units } from "../../mechanics/units";
import { type Basis, type Entry, entryKey } from "../../members/basis";
import { spanMark } from "../../members/beam/beam";
import { MESH_MEMBER } from "../../members/slab/strips";
import { type Band, bandLabel, columnMember, POSITION_LABELS } from "../../model/columns";
import type { SizesByName } from "../../model/sizes";
import { PLACES, SPANS, SUPPORTS } from "../../model/stations";
import { FLAT_STRIPS } from "../../systems/flatSlab/analysis";
import { GIRDERS, ONE_WAY_BEAMS } from "../../systems/oneWayFloor/members";
import { ONE_WAY_STRIPS } from "../../systems/oneWayFloor/slab";
import { BEAM_GROUPS } from "../../systems/slabOnBeams/loads";
import { solidStrips } from "../../systems/slabOnBeams/slab";
import { type EnteredRow, readEntries } from "../entries/read";
import { COLUMNS, ENTRIES_NAME, entriesInput, entryRow, type Slot } from "../entries/table";
import type { CellValues } from "../levers";
import type { Design } from "../study";
import type { Building } from "./building";
import type { BuildingDetail } from "./describe";
import { ACI_PINS, BUILDING, PINS } from "./inputs";
import { SYSTEM_IDS, type SystemId } from "./systems";

export const ENTRIES = {
  entries: entriesInput(
    SYSTEM_IDS,
    [
      'Columns ("Interior column", "Edge column along X", "Corner column"; where: a band, such as "storeys 1 to 4") take a width, a number of bars, a diameter and the spacing of ties.',
      'Slabs ("X column strip", "X field strip"; in SS "X bars, edge panels", "X bars, inner panels", or with ACI 318 "X bars, column strips", "X bars, middle strips"; in OW "Main bars", "Cross bars") and "X top mesh" take a diameter and a spacing; "none" as the number of top bars leaves the mesh alone.',
      `Beams ("${BEAM_GROUPS.X.edge}", "${BEAM_GROUPS.X.inner}"; in OW "Edge beam", "Inner beam", "Edge girder", "Inner girder") take a number and a diameter, and their links a diameter and a spacing. Y is like X. Of a waffle, only the columns can be entered.`,
      'Where: "end span, bottom", "inner span, bottom", "outer support, top", "first inner support, top", "inner support, top", "end span, links", "inner span, links".',
    ].join(" "),
  ),
};

type Pin = keyof typeof PINS;
type AciPin = keyof typeof ACI_PINS;

const WAFFLE_PINS = ["toppingThickness", "ribWidth", "ribSpacing"] as const;
const OWN_PINS: Record<SystemId, [Pin[], AciPin[]]> = {
  SS: [["beamDepth", "beamWidth"], []],
  FSDP: [["dropThickness", "dropWidth"], []],
  FS: [[], []],
  OW: [
    ["beamDepth", "beamWidth"],
    ["girderDirection", "beamsBetween", "girderDepth"],
  ],
  WS: [[], [...WAFFLE_PINS, "headWidth"]],
  WB: [[], [...WAFFLE_PINS, "bandWidth"]],
};

export function pinsOfSystem(system: SystemId): Pin[] {
  return ["slabThickness", ...OWN_PINS[system][0], "grade", "columnGrade", "spansX", "spansY"];
}

export function aciPinsOfSystem(system: SystemId): AciPin[] {
  return OWN_PINS[system][1];
}

export function pinNames(system: SystemId): string[] {
  return [
    ...pinsOfSystem(system).map((pin) => PINS[pin].name),
    ...aciPinsOfSystem(system).map((pin) => ACI_PINS[pin].name),
  ];
}

function bothWays(members: Record<"X" | "Y", Record<string, string>>): string[] {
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

function slotsOf(system: SystemId, bands: Band[], basis: Pick<Basis, "coefficients">): Slot[] {
  const members = membersOf(system, basis);
  const spaced = ["bar", "spacing"] as const;
  const columns = POSITIONS.flatMap((position) =>
    bands.map((band): Slot => ({
      member: POSITION_LABELS[position],
      where: bandLabel(band),
      fields: ["width", "count", ...spaced],
      list: "column",
      countStep: 4,
    })),
  );
  const strips = members.strips.flatMap((member) => [
    ...SPANS.map((at): Slot => ({ member, where: at.mark, fields: spaced, list: "slab" })),
    ...SUPPORTS.map((at): Slot => ({ member, where: at.mark, fields: spaced, list: "slab", added: true })),
  ]);
  const meshes = (strips.length > 0 ? Object.values(MESH_MEMBER) : []).map((member): Slot => ({
    member,
    where: "",
    fields: spaced,
    list: "slab",
  }));
  const beams = members.beams.flatMap((member) => [
    ...PLACES.map((at): Slot => ({
      member,
      where: at.mark,
      fields: ["count", "bar"],
      list: "beam",
    })),
    ...SPANS.map((at): Slot => ({ member, where: spanMark(at, "links"), fields: spaced, list: "link" })),
  ]);
  return [...columns, ...meshes, ...strips, ...beams];
}

type Frame = Pick<Building, "bands" | "x" | "y">;

function checkColumnWidths(reader: Reader, rows: EnteredRow[], { bands }: Frame): void {
  const refuse = (row: number, expected: string): void =>
    reader.source(ENTRIES.entries).refuse(row, COLUMNS.width, expected);
  for (const position of POSITIONS) {
    let below: { width: number; key: string } | undefined;
    for (const band of bands) {
      const entered = rows.find(({ key }) => key === columnMember(POSITION_LABELS[position], band));
      const width = entered?.entry.width;
      if (!entered || width === undefined) continue;
      if (below && width > below.width)
        refuse(entered.row, `A column cannot be wider than the one that it stands on (${below.key}).`);
      below = { width, key: entered.key };
    }
  }
}

/** Call it once the other inputs are sound. */
export function readBuildingEntries(
  reader: Reader,
  frame: Frame,
  running: SystemId[],
  { coefficients, spacings }: Pick<Basis, "coefficients" | "spacings">,
): EnteredRow[] {
  const slots = Object.fromEntries(
    SYSTEM_IDS.map((system) => [system, slotsOf(system, frame.bands, { coefficients })]),
  );
  const rows = readEntries(reader.source(ENTRIES.entries), { slots, running, spacings: spacings.extra });
  for (const running of SYSTEM_IDS) {
    checkColumnWidths(
      reader,
      rows.filter(({ system }) => system === running),
      frame,
    );
  }
  return rows;
}

function entryOf(slot: Slot, { columns, floorBars }: BuildingDetail): Entry {
  const cage = columns.find(({ member }) => member === entryKey(slot.member, slot.where))?.cage;
  if (cage)
    return { width: Math.max(cage.width, cage.depth), count: cage.bars, bar: cage.bar, spacing: cage.tieSpacing };
  // A beam's curtailed bars have a mark of their own, which starts with the section's.
  const runs = floorBars.filter(({ member, mark }) => member === slot.member && mark.startsWith(slot.where));
  if (runs.length === 0) return { count: 0 };
  const { bar, spacing } = runs[0];
  return slot.list === "beam" ? { bar, count: sum(runs, ({ abreast }) => abreast) } : { bar, spacing };
}

/** The pins hold every system, and the others would fail on this one's sizes, so it is left as the only system. */
export function designAsCells(system: SystemId, { detail, log }: Design<BuildingDetail>, units: Units): CellValues {
  const { grade, grid, sizes } = detail.plan;
  const checked = new Set(log.checks.map(({ member }) => member));
  const rows = slotsOf(system, detail.building.bands, detail.building.basis)
    .filter(({ member, where }) => checked.has(entryKey(member, where)))
    .map((slot) => entryRow(system, slot, entryOf(slot, detail), units));
  const named: SizesByName = sizes;
  const columnGrade = detail.building.columnGrades && detail.plan.columns?.grade;
  const values = { ...named, grade, columnGrade, spansX: grid.x.spans, spansY: grid.y.spans };
  const cells: CellValues = { [ENTRIES_NAME]: rows, [BUILDING.systems.name]: [[system]] };
  for (const pin of Object.keys(PINS) as Pin[]) {
    const { name, spec } = PINS[pin];
    const value = values[pin];
    cells[name] = [[spec && value ? shownValue(value, spec, units) : null]];
  }
  const own = { ...named, headWidth: named.solidWidth, bandWidth: named.solidWidth };
  for (const pin of Object.keys(ACI_PINS) as AciPin[]) {
    const { name, spec } = ACI_PINS[pin];
    const value =
      pin === "girderDirection" ? (named.girderAxis === 1 ? "X" : "Y") : spec && shownValue(own[pin] ?? 0, spec, units);
    if (aciPinsOfSystem(system).includes(pin)) cells[name] = [[value ?? null]];
  }
  return cells;
}
