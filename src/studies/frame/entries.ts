/** The members of a frame that an engineer can enter, and a design as such entries. */
import type { Reader } from "../../inputs/reader";
import { fromEngine, type Units } from "../../mechanics/units";
import { type Entry, entryKey } from "../../members/basis";
import { type Band, bandLabel } from "../../model/columns";
import type { FrameDesign } from "../../systems/momentFrame";
import { type BeamGroup, type ColumnGroup, type FrameModel, GROUP_LABELS } from "../../systems/momentFrame/model";
import { type EnteredRow, readEntries } from "../entries/read";
import { ENTRIES_NAME, entriesInput, entryRow, FIELDS, type Slot } from "../entries/table";
import type { CellValues } from "../levers";
import { FRAME_PINS } from "./inputs";

export const FRAME_SYSTEM = "MF";

export const FRAME_ENTRIES = {
  entries: entriesInput(
    [FRAME_SYSTEM],
    [
      'Columns ("Corner column", "Edge column", "Interior column"; where: a band, such as "storeys 1 to 2") take a width, a number of bars, their size and the spacing of the hoops at their ends.',
      'Beams ("Perimeter beam", "Interior beam along X", "Interior beam along Y") have five places in each band. "storeys 1 to 2, width" and "…, depth" take that size;',
      '"…, top" and "…, bottom" a number of bars and their size; "…, hoops" a size and the spacing at the ends.',
    ].join(" "),
    // Twenty bands fill it.
    { sizeLabel: "Width or depth", rows: 360 },
  ),
};

const BEAM_FIELDS = {
  width: ["width"],
  depth: ["width"],
  top: ["count", "bar"],
  bottom: ["count", "bar"],
  hoops: ["bar", "spacing"],
} as const;
type BeamMark = keyof typeof BEAM_FIELDS;
const BEAM_MARKS = Object.keys(BEAM_FIELDS) as BeamMark[];

function columnSlot(group: ColumnGroup, band: Band): Slot {
  return { member: GROUP_LABELS[group], where: bandLabel(band), fields: FIELDS, list: "column", countStep: 4 };
}

function beamSlot(group: BeamGroup, band: Band, mark: BeamMark): Slot {
  const where = entryKey(bandLabel(band), mark);
  return { member: GROUP_LABELS[group], where, fields: BEAM_FIELDS[mark], list: mark === "hoops" ? "link" : "beam" };
}

export function readFrameEntries(reader: Reader, model: FrameModel, spacings: number[]): EnteredRow[] {
  const slots = model.bands.flatMap((band) => [
    ...model.columnGroups.map((group) => columnSlot(group, band)),
    ...model.beamGroups.flatMap((group) => BEAM_MARKS.map((mark) => beamSlot(group, band, mark))),
  ]);
  reader.read(FRAME_ENTRIES);
  return readEntries(reader.source(FRAME_ENTRIES.entries), {
    slots: { [FRAME_SYSTEM]: slots },
    running: [FRAME_SYSTEM],
    spacings,
  });
}

export function frameAsCells({ frame, beams, columns }: FrameDesign, units: Units): CellValues {
  const { bands } = frame.basis.model;
  const columnRows = columns.map(({ site, strength: { cage }, hoops }) => {
    const entry = { width: cage.width, count: cage.bars, bar: cage.bar, spacing: hoops.endSpacing };
    return entryRow(FRAME_SYSTEM, columnSlot(site.group, bands[site.band]), entry, units);
  });
  const beamRows = beams.flatMap(({ site, top, bottom, hoops }) => {
    const entries: Record<BeamMark, Entry> = {
      width: { width: site.b },
      depth: { width: site.h },
      top: { count: top.count, bar: top.bar },
      bottom: { count: bottom.count, bar: bottom.bar },
      hoops: { bar: hoops.bar, spacing: hoops.endSpacing },
    };
    return BEAM_MARKS.map((mark) =>
      entryRow(FRAME_SYSTEM, beamSlot(site.group, bands[site.band], mark), entries[mark], units),
    );
  });
  return {
    [ENTRIES_NAME]: [...columnRows, ...beamRows],
    [FRAME_PINS.grade.name]: [[fromEngine(frame.grade, units.stress)]],
  };
}
