/** A column's load passes through the floor's concrete, which may be weaker. ACI 318's rule serves for every code. */
import { FULL } from "../../mechanics/check";
import type { Log } from "../../mechanics/review";
import type { ColumnGroup, Head } from "../../model/columns";
import { headDepth, restraintDepth } from "../../model/columns";

const SOURCE = "ACI 318, column load through a floor";
/** Up to this ratio the floor is as good as the column. */
const HARMLESS = 1.4;
const MOST_COUNTED = 2.5;
/** Beams confine a joint only if the shallower is at least this share of the deeper. */
const NEARLY_EQUAL = 0.75;

export interface Grades {
  floor: number;
  column: number;
}

/** Without a head: whether any floor could confine it. */
export function isConfined({ position }: ColumnGroup, head?: Head): boolean {
  return position === "interior" && (!head || restraintDepth(head) >= NEARLY_EQUAL * headDepth(head));
}

/** The strength that counts where the column meets the floor. */
export function gradeThroughFloor({ floor: fc2, column: fc1 }: Grades, confined: boolean, log?: Log): number {
  if (fc1 <= HARMLESS * fc2 * FULL) {
    if (fc1 > fc2)
      log?.note("The column is at most 1.4 times as strong as the floor, so its load passes through in full.");
    return fc1;
  }
  const fc = confined ? 0.75 * Math.min(fc1, MOST_COUNTED * fc2) + 0.35 * fc2 : fc2;
  log?.step(
    `Strength through weaker floor concrete, ${confined ? "" : "not "}confined on four sides; 1 is the column and 2 the floor`,
    confined ? "fe = 0.75*min(fe1, 2.5*fe2) + 0.35*fe2" : "fe = fe2",
    { fe: fc, fe1: fc1, fe2: fc2 },
    SOURCE,
  );
  return fc;
}
