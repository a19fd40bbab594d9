/** A building's design as rows of the table of entries. */
import { sum } from "../../mechanics/steps";
import type { BarRun } from "../../mechanics/takeoff";
import { type Entry, entryKey } from "../../members/basis";
import type { Level } from "../../members/column/joints";
import type { SizesByName } from "../../model/sizes";
import { PUNCHING_MARK } from "../../systems/frames/flatJoints";
import { ENTRY_ROWS, type Slot } from "../entries/table";
import type { Design } from "../study";
import type { BuildingDetail, ColumnDetail } from "./describe";
import { coefficientSlots, columnSlot, frameSlots, onRoof } from "./slots";
import type { SystemId } from "./systems";

export type DesignRow = [Slot, Entry];

function columnRow({ group, band, cage }: ColumnDetail): DesignRow {
  return [
    columnSlot(group.name, band),
    { width: Math.max(cage.width, cage.depth), count: cage.bars, bar: cage.bar, spacing: cage.tieSpacing },
  ];
}

/** A beam's curtailed bars have a mark of their own, which starts with the section's. */
function barsAt({ member, where, list }: Slot, bars: BarRun[]): Entry {
  const runs = bars.filter((run) => run.member === member && run.mark.startsWith(where));
  if (runs.length === 0) return { count: 0 };
  const { bar, spacing } = runs[0];
  return list === "beam" ? { bar, count: sum(runs, ({ abreast }) => abreast) } : { bar, spacing };
}

/** One entry serves every band of a group, so there is one only where their reinforcement is the same. */
function punchingAt({ member }: Slot, level: Level, columns: ColumnDetail[]): Entry | undefined {
  const entries = columns
    .filter(({ group }) => group.name === member)
    .flatMap(({ joints }) => joints.flatMap((joint) => (joint.level === level && joint.punching ? joint.punching : [])))
    .map(({ perRow, bar, spacing }) => ({ count: perRow, bar, spacing }));
  return new Set(entries.map((entry) => JSON.stringify(entry))).size === 1 ? entries[0] : undefined;
}

function byCoefficients(system: SystemId, { detail, log }: Design<BuildingDetail>, level: Level): DesignRow[][] {
  const checked = new Set(log.checks.map(({ member }) => member));
  const bars = (level === "roof" && detail.roofBars) || detail.floorBars;
  const rows = coefficientSlots(system, detail.building.basis).map((slot): DesignRow => [
    level === "roof" ? onRoof(slot) : slot,
    barsAt(slot, bars),
  ]);
  return [rows.filter(([{ member, where }]) => checked.has(entryKey(member, where)))];
}

/** In order of their worth: the bars that run through, added bars, links, and the places where none are added. */
function byFrames(system: SystemId, { detail }: Design<BuildingDetail>, level: Level): DesignRow[][] {
  const { girderAxis = 0, beamsBetween = 0 }: SizesByName = detail.plan.sizes;
  const layout = { grid: detail.plan.grid, girders: { girderAxis, beamsBetween } };
  const bars = (level === "roof" && detail.roofBars) || detail.floorBars;
  const [through, added, links, bare]: DesignRow[][] = [[], [], [], []];
  for (const slot of frameSlots(system, layout, detail.building.basis)) {
    const entry = slot.where === PUNCHING_MARK ? punchingAt(slot, level, detail.columns) : barsAt(slot, bars);
    if (!entry || (entry.count === 0 && !slot.added)) continue;
    const kind = entry.count === 0 ? bare : slot.list === "link" ? links : slot.added ? added : through;
    kind.push([level === "roof" ? onRoof(slot) : slot, entry]);
  }
  return [through, added, links, bare];
}

/** Each kind of bars is written whole, or else left for the search to choose again. */
export function designRows(system: SystemId, design: Design<BuildingDetail>): DesignRow[] {
  const { building, columns, roofBars } = design.detail;
  const kindsOf = building.method === "frame" ? byFrames : byCoefficients;
  const roof = roofBars ? kindsOf(system, design, "roof") : [];
  const kinds = kindsOf(system, design, "floor").flatMap((floor, index) => [floor, roof[index] ?? []]);
  const stacks = design.detail.plan.grid.groups.map((own) => columns.filter(({ group }) => group === own));
  const rows: DesignRow[] = [];
  for (const kind of [...stacks.map((stack) => stack.map(columnRow)), ...kinds])
    if (rows.length + kind.length <= ENTRY_ROWS) rows.push(...kind);
  return rows;
}
