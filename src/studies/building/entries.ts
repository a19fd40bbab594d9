/** Reads the entries of a building, and writes a design as pins and entries. */
import { isBlank, shownValue } from "../../inputs/readCell";
import { Reader } from "../../inputs/reader";
import { POSITIONS } from "../../mechanics/punchingSection";
import type { Units } from "../../mechanics/units";
import { type Band, columnMember, POSITION_LABELS } from "../../model/columns";
import type { Grid } from "../../model/grid";
import type { SizesByName } from "../../model/sizes";
import { BEAM_GROUPS } from "../../systems/slabOnBeams/loads";
import { type EnteredRow, readEntries } from "../entries/read";
import { COLUMNS, ENTRIES_NAME, entriesInput, entryRow, type Slot } from "../entries/table";
import type { CellValues } from "../levers";
import type { Design } from "../study";
import type { Building } from "./building";
import { gridAt } from "./buildingProblem";
import type { BuildingDetail } from "./describe";
import { designRows } from "./designRows";
import { ACI_PINS, BUILDING, PINS } from "./inputs";
import type { levelsOf } from "./levels";
import { coefficientSlots, columnSlots, frameSlots, type KnownLayout, onRoof } from "./slots";
import { SYSTEM_IDS, type SystemId } from "./systems";

export const ENTRIES = {
  entries: entriesInput(
    SYSTEM_IDS,
    [
      'Columns ("Interior column", "Edge column along X", "Corner column"; where: a band, such as "storeys 1 to 4") take a width (the longer side), a number of bars, a diameter and the spacing of ties.',
      'Slabs ("X column strip", "X field strip"; in SS "X bars, edge panels", "X bars, inner panels", or with ACI 318 "X bars, column strips", "X bars, middle strips"; in OW "Main bars", "Cross bars") and "X top mesh" take a diameter and a spacing; "none" as the number of top bars leaves the mesh alone.',
      `Beams ("${BEAM_GROUPS.X.edge}", "${BEAM_GROUPS.X.inner}"; in OW "Edge beam", "Inner beam", "Edge girder", "Inner girder") take a number and a diameter, and their links a diameter and a spacing. Y is like X. Of a waffle, only the columns can be entered.`,
      'Where: "end span, bottom", "inner span, bottom", "outer support, top", "first inner support, top", "inner support, top", "end span, links", "inner span, links".',
      'By the frame method, members have the names of the schedules. "X bottom mesh" and "X top mesh" can always be entered. With the spans listed or pinned, so can a group ("Interior column 2"), a strip ("X column strip on B, C") and a beam ("X beam on A, D"), at "support 2, top", "span 1 to 2, bottom", "through, top" or "span 1 to 2, links".',
      'A roof with bars of its own has "Roof: " before the member. What is not entered is chosen for least cost.',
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

type Frame = Pick<Building, "bands" | "x" | "y" | "method" | "oblong">;

function checkColumnWidths(reader: Reader, rows: EnteredRow[], bands: Band[], grid: Grid | undefined): void {
  const stacks = grid?.groups ?? POSITIONS.map((position) => ({ name: POSITION_LABELS[position], position }));
  const tooWide = new Map<number, string>();
  for (const { name, position } of stacks) {
    let below: { width: number; key: string } | undefined;
    for (const band of bands) {
      const rowOf = (member: string): EnteredRow | undefined =>
        rows.find(({ key }) => key === columnMember(member, band));
      const entered = rowOf(name) ?? rowOf(POSITION_LABELS[position]);
      const width = entered?.entry.width;
      if (!entered || width === undefined) continue;
      if (below && width > below.width) tooWide.set(entered.row, below.key);
      below = { width, key: entered.key };
    }
  }
  const source = reader.source(ENTRIES.entries);
  for (const [row, below] of tooWide)
    source.refuse(row, COLUMNS.width, `A column cannot be wider than the one that it stands on (${below}).`);
}

function knownLayout(reader: Reader, frame: Frame): KnownLayout {
  if (frame.method !== "frame" || frame.x.options.length > 1 || frame.y.options.length > 1) return {};
  const grid = gridAt(frame, 0, 0);
  // Under another code these pins are not read, so a fault in them is not reported.
  const { girderDirection, beamsBetween } = new Reader(reader.raw, reader.units).read(ACI_PINS);
  if (girderDirection === null || beamsBetween === null) return { grid };
  return { grid, girders: { girderAxis: girderDirection === "X" ? 1 : 2, beamsBetween } };
}

function adviceOn(system: SystemId, { method }: Frame, { grid, girders }: KnownLayout): string {
  if (method !== "frame") return "";
  if (!grid)
    return "By the frame method, strips, beams and column groups are named by their grid lines. To enter them, list or pin the spans both ways.";
  if (system === "OW" && !girders)
    return `To enter its strips and beams, pin ${ACI_PINS.girderDirection.name} and ${ACI_PINS.beamsBetween.name}.`;
  return "By the frame method, members are named by their grid lines, so their names change with the plan.";
}

/** Call it once the other inputs are sound. */
export function readBuildingEntries(
  reader: Reader,
  frame: Frame,
  running: SystemId[],
  { basis, roof }: ReturnType<typeof levelsOf>,
): EnteredRow[] {
  const source = reader.source(ENTRIES.entries);
  if (source.rows.flat().every(isBlank)) return [];
  const layout = knownLayout(reader, frame);
  const slotsOf = (system: SystemId): Slot[] => {
    const floor = frame.method === "frame" ? frameSlots(system, layout, basis) : coefficientSlots(system, basis);
    return [...columnSlots(frame, layout.grid), ...floor, ...(roof ? floor.map(onRoof) : [])];
  };
  const { extra, slab } = basis.spacings;
  const inGaps = frame.method === "frame" ? slab.flatMap((spacing) => [spacing / 2, 2 * spacing]) : [];
  const rows = readEntries(source, {
    slots: Object.fromEntries(SYSTEM_IDS.map((system) => [system, slotsOf(system)])),
    running,
    spacings: [...extra, ...inGaps],
    advice: Object.fromEntries(SYSTEM_IDS.map((system) => [system, adviceOn(system, frame, layout)])),
  });
  for (const own of running) {
    const entered = rows.filter(({ system }) => system === own);
    checkColumnWidths(reader, entered, frame.bands, layout.grid);
  }
  return rows;
}

/** The pins hold every system, and the others would fail on this one's sizes, so it is left as the only system. */
export function designAsCells(system: SystemId, design: Design<BuildingDetail>, units: Units): CellValues {
  const { detail } = design;
  const { grade, grid, sizes } = detail.plan;
  const rows = designRows(system, design).map(([slot, entry]) => entryRow(system, slot, entry, units));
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
