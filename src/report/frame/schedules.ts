import { confinedLength } from "../../codes/aci318/momentFrames";
import { ceiling, sum } from "../../mechanics/steps";
import { fromEngine, type Units } from "../../mechanics/units";
import type { BeamSteel } from "../../members/beam/layers";
import { bandLabel } from "../../model/columns";
import type { FrameDesign } from "../../systems/momentFrame";
import type { AnalysedFrame } from "../../systems/momentFrame/basis";
import { legsOf } from "../../systems/momentFrame/beamChecks";
import type { Hoops } from "../../systems/momentFrame/hoops";
import { GROUP_LABELS } from "../../systems/momentFrame/model";
import { allowedDrift, designDrift } from "../../systems/momentFrame/storeys";
import type { Table } from "../sheetBuilder";
import { amountIn, capitalised, decimalsFormat, fixed, labelled, withUnit } from "../wording";

export const AXES = ["x", "y"] as const;
const PER_CENT = "0.00%";

export function hoopsText({ bar, endSpacing, midSpacing }: Hoops, units: Units): string {
  return `${bar.name} at ${amountIn(endSpacing, units.size)} / ${amountIn(midSpacing, units.size)}`;
}

export function sectionText(width: number, depth: number, units: Units): string {
  return `${amountIn(width, units.size)} × ${amountIn(depth, units.size)}`;
}

export function steelText({ count, bar }: BeamSteel): string {
  return `${count} ${bar.name}`;
}

export function beamSchedule({ frame, beams }: FrameDesign, units: Units): Table {
  const { label } = units.size;
  return {
    title: "beams",
    note: "Depths include the slab. Bottom bars run through. Hoops are given at the ends, for twice the depth from each column, and then between.",
    columns: [
      "Group",
      "Storeys",
      labelled("b × h", label),
      "Top, at columns",
      "Top, through",
      "Bottom",
      labelled("Hoops", label),
      "Legs",
    ].map((heading) => ({ label: heading })),
    rows: beams.map((beam) => [
      GROUP_LABELS[beam.site.group],
      capitalised(bandLabel(frame.basis.model.bands[beam.site.band])),
      sectionText(beam.site.b, beam.site.h, units),
      ...[beam.top, beam.through, beam.bottom].map(steelText),
      hoopsText(beam.hoops, units),
      legsOf(beam.site, beam),
    ]),
  };
}

export function columnSchedule({ frame, columns }: FrameDesign, units: Units): Table {
  const { code, model } = frame.basis;
  const { size } = units;
  return {
    title: "columns",
    note: "Hoops are given for the joints and the length at each end, and then between. Each way, a leg holds every bar of a face.",
    columns: [
      { label: "Group" },
      { label: "Storeys" },
      { label: labelled("Section", size.label) },
      { label: "Bars" },
      { label: "Steel ratio" },
      { label: labelled("Ends", size.label) },
      { label: labelled("Hoops", size.label) },
      { label: "Legs each way" },
    ],
    rows: columns.map(({ site, strength: { cage }, hoops }) => [
      GROUP_LABELS[site.group],
      capitalised(bandLabel(model.bands[site.band])),
      sectionText(cage.width, cage.width, units),
      `${cage.bars} ${cage.bar.name}`,
      `${fixed((100 * cage.As) / cage.width ** 2, 2)} %`,
      String(ceiling(fromEngine(confinedLength(code, cage.width, site.clearHeight), size))),
      hoopsText(hoops, units),
      cage.barsPerSide.x,
    ]),
  };
}

/** Design drift over the storey's height, from the ground up. */
export function driftRatios(frame: AnalysedFrame, axis: "x" | "y"): number[] {
  return frame.analysis[axis].storeys.map((storey) => designDrift(frame, storey) / frame.basis.model.storeyHeight);
}

export function storeyTable(frame: AnalysedFrame, axis: "x" | "y", { force }: Units): Table {
  const { period, strengthPeriod, baseShear, storeys } = frame.analysis[axis];
  const drifts = driftRatios(frame, axis);
  const rows = storeys.map((storey, index) => [
    `Storey ${index + 1}`,
    ...[storey.weight, storey.force, sum(storeys.slice(index), (above) => above.force), storey.driftForce].map(
      (value) => fromEngine(value, force),
    ),
    drifts[index],
    allowedDrift(frame),
    storey.stability,
  ]);
  return {
    title: `earthquake along ${axis.toUpperCase()}`,
    note:
      `The period is ${fixed(period, 3)} s, and ${fixed(strengthPeriod, 3)} s is taken for strength. The base shear is ${withUnit(baseShear, force)}. ` +
      "Weights and forces are those of the floor at the storey's head. Drifts are over the storey's height.",
    columns: [
      { label: "Storey" },
      ...["Weight", "Force", "Shear", "Force for drift"].map((label) => ({
        label: labelled(label, force.label),
        format: decimalsFormat(1),
      })),
      { label: "Design drift", format: PER_CENT },
      { label: "Drift allowed", format: PER_CENT },
      { label: "Stability coefficient", format: decimalsFormat(3) },
    ],
    rows: rows.reverse(),
  };
}
