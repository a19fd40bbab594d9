/** The columns of a braced building under gravity load. */
import { type Actions, envelopeUpTo } from "../../mechanics/interaction";
import { outerAlong } from "../../mechanics/punchingSection";
import type { Review } from "../../mechanics/review";
import { isSymmetric } from "../cage";
import type { Cage, ColumnActions, ColumnClauses } from "../designCode";
import {
  axialCapacity,
  checkColumnBars,
  checkSection,
  checkTies,
  designMomentAt,
  magnifiedMoment,
  MOST_STEEL_RATIO,
} from "./columns";
import type { AciParameters } from "./parameters";

/** Outer moments reverse along a column, and are taken to fall only to nil. Patterned live load may bend it one way. */
function checkColumn(code: AciParameters, cage: Cage, actions: ColumnActions, fc: number, review: Review): Actions {
  const { Pu, Mx, My, clearHeight, sustained } = actions;
  const outer = outerAlong(actions.position);
  const biaxial = actions.biaxial || !isSymmetric(cage);
  const magnified = (M: number, atEdge: boolean, width = cage.width, across = cage.depth): number =>
    magnifiedMoment(code, { width, across, clearHeight, Pu, sustained, endRatio: atEdge ? 0 : -1 }, M, fc, review);
  review.log?.note(
    biaxial
      ? "For the spans along X, then along Y. M1/M2 is 0 where they end here, and −1 where they pass."
      : "Live load patterned one way balances the other way, so the greater moment acts alone, with M1/M2 of −1.",
  );
  const [one, other] = biaxial
    ? [magnified(Mx, outer.x), magnified(My, outer.y, cage.depth, cage.width)]
    : [magnified(Math.max(Mx, My), false), 0];
  return { P: Pu, M: checkSection(code, cage, Pu, one, other, fc, review) };
}

function envelope(code: AciParameters, cage: Cage, fc: number, loads: number[]): Actions[] {
  const cap = axialCapacity(code, cage, fc);
  return envelopeUpTo(cap, loads, (P) => designMomentAt(code, cage.section, fc, P));
}

export function aciColumns(code: AciParameters): ColumnClauses {
  return {
    leastWidth: 0,
    unloadsFloorsAbove: true,
    checkCage(cage, _position, review) {
      checkColumnBars(code, cage, MOST_STEEL_RATIO, review);
      checkTies(cage, review);
    },
    axialCapacity: (cage, fc) => axialCapacity(code, cage, fc),
    envelope: (cage, fc, loads) => envelope(code, cage, fc, loads),
    check: (cage, actions, fc, review) => checkColumn(code, cage, actions, fc, review),
  };
}
