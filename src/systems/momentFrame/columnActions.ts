/** The strength combinations on a group of columns, with their slenderness. */
import { magnifiedMoment } from "../../codes/aci318/columns";
import type { Cases, Combination } from "../../codes/asce7/combinations";
import { type Log, Review } from "../../mechanics/review";
import { FORCE } from "../../analysis/spaceFrame/spaceFrame";
import { clamp } from "../../mechanics/steps";
import { casesOf, combineCases, placeOf } from "./actions";
import type { AnalysedFrame } from "./basis";
import type { ColumnGroup, FrameColumn } from "./model";

/** One section of one column under one combination. */
export interface ColumnCase {
  Pu: number;
  Mx: number;
  My: number;
  resultant: number;
  place: "foot" | "head" | "between its ends";
  column: FrameColumn;
  combination: Combination;
}

/** The least and the greatest axial load in an earthquake. */
export interface LoadRange {
  least: number;
  most: number;
}

export interface FrameColumnActions {
  cases: ColumnCase[];
  /** By storey. */
  loads: LoadRange[];
  /** Of all storeys and combinations. */
  range: LoadRange;
  shear: number;
  /** The case that comes nearest to the limit on its magnifier, where a column is slender. */
  slenderest?: { column: FrameColumn; combination: Combination; ratio: number };
}

/** Between the floors' beams. */
export function clearHeights({ basis: { model }, sizes }: AnalysedFrame, group: ColumnGroup, band: number): LoadRange {
  const depths = model.joints[group].flatMap(({ x, y }) => [
    sizes.beams[band][x.group].h,
    sizes.beams[band][y.group].h,
  ]);
  return {
    least: Math.max(1, model.storeyHeight - Math.max(...depths)),
    most: Math.max(1, model.storeyHeight - Math.min(...depths)),
  };
}

export interface ColumnCases {
  axial: Cases;
  weight: number;
  moments: [footX: Cases, headX: Cases, footY: Cases, headY: Cases];
}

export function columnCases(frame: AnalysedFrame, column: FrameColumn): ColumnCases {
  const { model, loads } = frame.basis;
  const moment = (force: number): Cases => casesOf(frame, column, force);
  return {
    axial: casesOf(frame, column, FORCE.AXIAL, -1),
    weight: loads.unitWeight * frame.sizes.columns[column.band][column.group] ** 2 * model.storeyHeight,
    moments: [moment(FORCE.START_1), moment(FORCE.END_1), moment(FORCE.START_2), moment(FORCE.END_2)],
  };
}

/** N·mm. A column on a line of symmetry has less, from rounding alone, and its sign must not set the curvature. */
const NO_MOMENT = 1;

function endMoment(cases: Cases, combination: Combination): number {
  const moment = combineCases(cases, combination);
  return Math.abs(moment) < NO_MOMENT ? 0 : moment;
}

/** The greater end moment about each axis, magnified for the column's own curvature. */
export function magnifiedMoments(
  frame: AnalysedFrame,
  column: FrameColumn,
  combination: Combination,
  review: Review,
  { axial, moments } = columnCases(frame, column),
): [Mx: number, My: number] {
  const width = frame.sizes.columns[column.band][column.group];
  const clearHeight = clearHeights(frame, column.group, column.band).most;
  const Pu = combineCases(axial, combination);
  const sustained = clamp((combination.dead * axial.dead) / Pu, 0, 1);
  const about = (axis: 0 | 1): number => {
    const [foot, head] = [endMoment(moments[2 * axis], combination), endMoment(moments[2 * axis + 1], combination)];
    const M = Math.max(Math.abs(foot), Math.abs(head));
    const slender = { width, clearHeight, Pu, sustained, endRatio: M > 0 ? (foot * head) / (M * M) : -1 };
    return magnifiedMoment(frame.basis.code, slender, M, frame.grade, review);
  };
  return [about(0), about(1)];
}

/** Of columns of one group and band. */
export function frameColumnActions(frame: AnalysedFrame, columns: FrameColumn[]): FrameColumnActions {
  const { group, band } = columns[0];
  const slenderness = clearHeights(frame, group, band).most / (0.3 * frame.sizes.columns[band][group]);
  const noRange = (): LoadRange => ({ least: Infinity, most: -Infinity });
  const widen = (range: LoadRange, least: number, most: number): void => {
    range.least = Math.min(range.least, least);
    range.most = Math.max(range.most, most);
  };
  const actions: FrameColumnActions = { cases: [], loads: [], range: noRange(), shear: 0 };
  for (const column of columns) {
    const cases = columnCases(frame, column);
    const { axial, weight, moments } = cases;
    for (const combination of frame.combinations) {
      const add = (place: ColumnCase["place"], Pu: number, Mx: number, My: number): void => {
        const resultant = Math.sqrt(Mx * Mx + My * My);
        actions.cases.push({ Pu, Mx: Math.abs(Mx), My: Math.abs(My), resultant, place, column, combination });
      };
      const atFoot = combineCases(axial, combination);
      const atHead = atFoot - combination.dead * weight;
      const [footX, headX] = [endMoment(moments[0], combination), endMoment(moments[1], combination)];
      const [footY, headY] = [endMoment(moments[2], combination), endMoment(moments[3], combination)];
      add("foot", atFoot, footX, footY);
      add("head", atHead, headX, headY);
      widen(actions.range, atHead, atFoot);
      if (combination.seismic) widen((actions.loads[column.storey] ??= noRange()), atHead, atFoot);
      const shear = Math.max(Math.abs(footX + headX), Math.abs(footY + headY)) / frame.basis.model.storeyHeight;
      actions.shear = Math.max(actions.shear, shear);

      // Double curvature about both axes spares most columns the full calculation.
      if (slenderness <= (footX * headX > 0 && footY * headY > 0 ? 34 : 22)) continue;
      const trial = new Review();
      const [Mx, My] = magnifiedMoments(frame, column, combination, trial, cases);
      const growth = Math.max(
        Mx - Math.max(Math.abs(footX), Math.abs(headX)),
        My - Math.max(Math.abs(footY), Math.abs(headY)),
      );
      if (growth <= 0) continue;
      add("between its ends", atFoot, Mx, My);
      const ratio = trial.violation > 0 ? 1 + trial.violation : growth / Math.max(Mx, My);
      if (ratio > (actions.slenderest?.ratio ?? 0)) actions.slenderest = { column, combination, ratio };
    }
  }
  return actions;
}

export function recordColumnCase(frame: AnalysedFrame, { Pu, place, column, combination }: ColumnCase, log: Log): void {
  const { axial, weight } = columnCases(frame, column);
  const { dead: k1, live: k2, seismic, name } = combination;
  const [PD, PL] = [axial.dead - (place === "head" ? weight : 0), axial.live];
  log.step(
    `Worst case: ${placeOf(column)}, ${place}, under ${name}`,
    `Pu = k1*PD + k2*PL${seismic ? " + PE" : ""}`,
    { Pu, k1, k2, PD, PL, PE: Pu - k1 * PD - k2 * PL },
    "Analysis",
  );
}
