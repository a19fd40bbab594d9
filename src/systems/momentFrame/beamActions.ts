/** The envelope of the strength combinations on a group of beams. */
import type { Combination } from "../../codes/asce7/combinations";
import type { Log } from "../../mechanics/review";
import { FORCE } from "../../analysis/spaceFrame/spaceFrame";
import { clamp } from "../../mechanics/steps";
import { casesOf, combineCases, placeOf } from "./actions";
import type { AnalysedFrame } from "./basis";
import type { FrameBeam, FrameColumn } from "./model";

/** One action of one member under one combination, by its parts. */
export interface Combined {
  value: number;
  combination: Combination;
  member: FrameBeam | FrameColumn;
  /** Unfactored. */
  dead: number;
  live: number;
}

export interface BeamActions {
  /** At the columns' centre lines. */
  hogging: Combined;
  /** At either end or anywhere between. */
  sagging: Combined;
  /** At the quarter points, between which only the bars that run through are counted. */
  midHogging: Combined;
  shear: number;
  /** On a simple span, with the gravity load of the earthquake combinations. */
  gravityShear: number;
  /** The same, of the beam that carries least. */
  leastGravityShear: number;
}

/** Of the simple moment, at the quarter points under a triangle of load: the least of any load here. */
const QUARTER_POINT = 0.6875;

export function beamActions(frame: AnalysedFrame, beams: FrameBeam[]): BeamActions {
  const { analysis, combinations } = frame;
  const none = (): Combined => ({ value: 0, combination: combinations[0], member: beams[0], dead: 0, live: 0 });
  const actions = {
    hogging: none(),
    sagging: none(),
    midHogging: none(),
    shear: 0,
    gravityShear: 0,
    leastGravityShear: Infinity,
  };
  for (const member of beams) {
    const [start, end] = [casesOf(frame, member, FORCE.START_1), casesOf(frame, member, FORCE.END_1, -1)];
    const [dead, live] = [analysis.dead.spanLoads[member.member], analysis.live.spanLoads[member.member]];
    if (!dead || !live) continue;
    let gravityShear = 0;
    for (const combination of combinations) {
      const [atStart, atEnd] = [combineCases(start, combination), combineCases(end, combination)];
      const simple = combination.dead * dead.simpleMoment + combination.live * live.simpleMoment;
      const offer = (worst: Combined, sign: number, place: number, share: number): void => {
        const value = sign * (atStart + (atEnd - atStart) * place - share * simple);
        if (value <= worst.value) return;
        worst.value = value;
        worst.combination = combination;
        worst.member = member;
        worst.dead = sign * (start.dead + (end.dead - start.dead) * place - share * dead.simpleMoment);
        worst.live = sign * (start.live + (end.live - start.live) * place - share * live.simpleMoment);
      };
      offer(actions.hogging, 1, atStart > atEnd ? 0 : 1, 0);
      offer(actions.midHogging, 1, atStart > atEnd ? 0.25 : 0.75, QUARTER_POINT);
      // A parabola through the simple moment lies outside the true diagram.
      const peak = clamp(0.5 + (atStart - atEnd) / (8 * simple), 0, 1);
      offer(actions.sagging, -1, peak, 4 * peak * (1 - peak));
      const reaction = combination.dead * dead.reaction + combination.live * live.reaction;
      actions.shear = Math.max(actions.shear, reaction + Math.abs(atStart - atEnd) / member.span);
      if (combination.seismic) gravityShear = Math.max(gravityShear, reaction);
    }
    actions.gravityShear = Math.max(actions.gravityShear, gravityShear);
    actions.leastGravityShear = Math.min(actions.leastGravityShear, gravityShear);
  }
  return actions;
}

export function recordMoment(
  label: string,
  { value: Mu, combination, member, dead: MD, live: ML }: Combined,
  log: Log,
): void {
  if (Mu === 0) return log.note(`${label}: none in any combination.`);
  const { dead: k1, live: k2, seismic, name } = combination;
  const ME = Mu - k1 * MD - k2 * ML;
  const formula = `Mu = k1*MD + k2*ML${seismic ? " + ME" : ""}`;
  log.step(`${label}: ${placeOf(member)}, under ${name}`, formula, { Mu, k1, k2, MD, ML, ME }, "Analysis");
}
