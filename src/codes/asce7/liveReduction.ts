/** ASCE 7-16, 4.7. It does not hold for places of assembly or for garages. */
import { FOOT } from "../../mechanics/units";
import type { LiveReduction } from "../buildingRules";

const SOURCE = "ASCE 7, live load reduction";
/** The code's 15/√ft² is √(225 ft²/area). */
const REFERENCE_AREA = 225 * FOOT * FOOT;
/** MPa: 100 psf. Heavier loads fall by a fifth at most, and only on two floors or more. */
const HEAVY = 4.79e-3;
/** KLL of a column beside a cantilever. Any other has 4. */
const WITH_CANTILEVER = { interior: 4, edgeX: 3, edgeY: 3, corner: 2 };

export const asceLiveReduction: LiveReduction = ({ floors: n, group, live }, log) => {
  if (n === 0) return 1;
  const k1 = group.cantilevered ? WITH_CANTILEVER[group.position] : 4;
  const [onOne, onMore] = live > HEAVY ? [1, 0.8] : [0.5, 0.4];
  const least = n > 1 ? onMore : onOne;
  const A = group.leastArea;
  const k = Math.min(1, Math.max(least, 0.25 + Math.sqrt(REFERENCE_AREA / (k1 * n * A))));
  log?.step(
    "Share of live load; k1 is KLL, A the least tributary area of the group, and A0 is 225 ft²",
    `k = min(1, max(${least}, 0.25 + sqrt(A0/(k1*n*A))))`,
    { k, A0: REFERENCE_AREA, k1, n, A },
    SOURCE,
  );
  return k;
};
