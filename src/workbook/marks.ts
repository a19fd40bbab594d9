import type { Sheet } from "../report/model";

/**
 * Slabwise marks each sheet that it makes with a hidden workbook-level name that refers to the sheet's cell A1.
 * The mark follows a renamed sheet, and a sheet without one is the user's, whatever it is called.
 */
const MARK_PREFIX = { input: "Slabwise_Input_", result: "Slabwise_Result_" };

/** Left on a result sheet of an earlier run that the last run did not make. */
export const NOT_IN_LAST_RUN = "The last run of Slabwise had nothing for this sheet. You may delete it.";

export function markName({ id, role }: Pick<Sheet, "id" | "role">): string {
  return MARK_PREFIX[role] + id;
}

/** An id for one more input sheet, such as Restored2. */
export function freeInputId(stem: string, isTaken: (mark: string) => boolean): string {
  let number = 1;
  while (isTaken(markName({ id: `${stem}${number}`, role: "input" }))) number++;
  return `${stem}${number}`;
}

export function parseMark(name: string): Pick<Sheet, "id" | "role"> | undefined {
  for (const role of ["input", "result"] as const) {
    const prefix = MARK_PREFIX[role];
    if (name.toLowerCase().startsWith(prefix.toLowerCase())) return { role, id: name.slice(prefix.length) };
  }
  return undefined;
}

/** The wanted tab name, or "Name (2)" and so on where another sheet has it. */
export function freeSheetName(wanted: string, taken: string[]): string {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  let name = wanted;
  for (let copy = 2; used.has(name.toLowerCase()); copy++) name = `${wanted} (${copy})`;
  return name;
}
