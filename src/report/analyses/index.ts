import type { Analysis } from "./analysis";
import { FRONT } from "./front";
import { OPTIMISER_COMPARISON } from "./optimiserComparison";
import { RISK } from "./risk";
import { SCENARIOS } from "./scenarios";
import { SENSITIVITY } from "./sensitivity";
import { SWEEP } from "./sweep";

/** In the order in which they run. Each needs its entry in `OFFERS` too, which gives it a button in the pane. */
export const ANALYSES: Analysis[] = [RISK, SCENARIOS, SENSITIVITY, FRONT, SWEEP, OPTIMISER_COMPARISON];
