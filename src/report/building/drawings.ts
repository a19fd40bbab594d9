import type { BuildingDetail } from "../../studies/building/describe";
import type { Request } from "../../studies/catalogue";
import type { SystemResult } from "../../studies/run";
import type { Drawing } from "../drawing/model";
import { waffleDrawings } from "../waffle/drawings";
import { beamDrawings } from "./beamDrawing";
import { columnSections, interactionDrawing } from "./columnDrawings";
import { lineDrawings } from "./lineDrawings";
import { lineSections } from "./lineSections";
import { padDrawings } from "./padDrawing";
import { planDrawing } from "./planDrawing";
import { punchingDrawings } from "./punchingDrawing";
import { slabDrawings } from "./slabDrawing";
import { barUnitsOf } from "./words";

export function buildingDrawings(result: SystemResult<BuildingDetail>, request: Request): Drawing[] {
  const { detail, log } = result.design;
  const subject = { subject: result.space.title, fails: !result.feasible };
  const units = barUnitsOf(detail, request.units);
  const ofFloor = detail.lines ? [lineDrawings, lineSections, punchingDrawings] : [slabDrawings, beamDrawings];
  return [
    planDrawing(detail, subject, units),
    ...(detail.waffle ? waffleDrawings(detail.waffle, subject, units) : []),
    ...ofFloor.flatMap((draw) => draw(detail, subject, units)),
    ...columnSections(detail, subject, units),
    interactionDrawing(detail, log.checks, subject, units),
    ...padDrawings(detail, subject, units),
  ];
}
