import { InputError } from "../../inputs/inputError";
import { WorkbookError } from "../../workbook/workbook";

/** What to tell the user. A fault of the workbook or its inputs already says what to do; anything else is a surprise and is quoted. */
export function describeFault(error: unknown): string {
  if (error instanceof WorkbookError || error instanceof InputError) return error.message;
  const detail = error instanceof Error ? error.message : String(error);
  return `Try again, and if the fault returns, close this pane and open it again. Details: ${detail}`;
}
