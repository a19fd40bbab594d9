import { InputError } from "../inputs/inputError";
import { WorkbookError } from "../workbook/workbook";

export const EXIT = { done: 0, crashed: 1, badInput: 2, infeasible: 3 };

/** A fault in the command line, or in a file that it names. The message says what to do. */
export class UsageError extends Error {}

function listProblems({ problems }: InputError): string {
  if (problems.length === 1) return problems[0].message;
  return [`The inputs have ${problems.length} problems:`, ...problems.map(({ message }) => `  - ${message}`)].join(
    "\n",
  );
}

/** Only a fault of Slabwise's own shows a stack trace. */
export function explain(error: unknown): { message: string; status: number } {
  if (error instanceof InputError) return { message: listProblems(error), status: EXIT.badInput };
  if (error instanceof UsageError || error instanceof WorkbookError) {
    return { message: error.message, status: EXIT.badInput };
  }
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  return { message: `Slabwise failed through a fault of its own. Please report it.\n${detail}`, status: EXIT.crashed };
}
