/** What columns offer a floor against turning. As for spans, the floor's modulus is left out. */
import type { Log } from "../../mechanics/review";

/** A column as one frame sees it: its sides along and across the frame. */
export interface ColumnInFrame {
  along: number;
  across: number;
  height: number;
  /** Its concrete's modulus over the floor's. */
  modulus: number;
}

/** With its far end fixed. It is rigid through a floor of depth h, half at each end. */
export function columnStiffness(column: ColumnInFrame, h: number, log?: Log): number {
  const { along: D1, across: D2, height: H, modulus: m } = column;
  const Ho = Math.max(H - h, H / 2);
  const k = h / (2 * Ho);
  const Kc = ((m * D2 * D1 * D1 * D1) / (3 * Ho)) * (1 + 3 * k + 3 * k * k);
  if (log) {
    const rigid = h > 0 ? "*(1 + 3*h/(2*Ho) + 3*(h/(2*Ho))^2)" : "";
    const formula = `Kc = ${m === 1 ? "" : "m*"}4*D2*D1^3/(12*Ho)${rigid}`;
    log.step("Stiffness of one column; D1 lies along the frame", formula, { Kc, m, D1, D2, Ho, h }, "Statics");
  }
  return Kc;
}

/** Of the slab beside a column, as wide as the column and h deep. */
export function torsionConstant(D1: number, h: number, log?: Log): number {
  const [b1, b2] = [Math.min(D1, h), Math.max(D1, h)];
  const C = ((1 - (0.63 * b1) / b2) * b1 * b1 * b1 * b2) / 3;
  log?.step(
    "Torsion constant of the slab beside the column",
    "C = (1 - 0.63*b1/b2)*b1^3*b2/3",
    { C, b1, b2 },
    "Statics",
  );
  return C;
}

/** No more than this share of a bay counts as taken up by a column, so that a huge one leaves the formulas finite. */
const MOST_OF_BAY = 0.5;

export function shareOfBay(D2: number, L2: number): number {
  return Math.min(D2 / L2, MOST_OF_BAY);
}

/** On one side of a column, toward a bay L2 wide. */
export function torsionalStiffness(C: number, D2: number, L2: number, log?: Log): number {
  const clear = 1 - shareOfBay(D2, L2);
  const Kt = (9 * C) / (L2 * clear * clear * clear);
  const formula = `Kt = 9*C/(L2*(1 - ${D2 / L2 > MOST_OF_BAY ? MOST_OF_BAY : "D2/L2"})^3)`;
  log?.step("Torsional stiffness toward one bay", formula, { Kt, C, L2, D2 }, "Equivalent frame");
  return Kt;
}

/** Of the columns above and below, in series with the slab on both sides. */
export function equivalentColumn(Kc: number, Kt: number, log?: Log): number {
  const Ke = (Kc * Kt) / (Kc + Kt);
  log?.step("Equivalent column, from the sums of both", "Ke = Kc*Kt/(Kc + Kt)", { Ke, Kc, Kt }, "Equivalent frame");
  return Ke;
}
