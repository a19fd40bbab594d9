/** ECP 201, for dwellings above five storeys. The rule is recalled, and not confirmed against the code's text. */
import type { LiveReduction } from "../buildingRules";

/** From the floor under the roof downward. The last holds for all below. */
const SHARES = [1, 1, 1, 1, 0.9, 0.8, 0.7, 0.6, 0.5];

export const ecpLiveReduction: LiveReduction = ({ floors: n }, log) => {
  let total = 0;
  for (let floor = 0; floor < n; floor++) total += SHARES[Math.min(floor, SHARES.length - 1)];
  if (total === n) return 1;
  if (log) {
    const terms = [4, ...SHARES.slice(4, Math.min(n, 8)), ...(n > 8 ? ["0.5*(n - 8)"] : [])].join(" + ");
    const label = "Share of live load: four floors in full, then a tenth less on each, down to a half";
    log.step(label, `k = (${terms})/n`, { k: total / n, n }, "ECP 201, live load of dwellings");
  }
  return total / n;
};
