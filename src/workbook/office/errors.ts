import { HalfWritten, type Obstacle, WorkbookError } from "../workbook";

export const VERSIONS_SERVED = "Slabwise needs Microsoft 365, Excel 2021 or later, or Excel on the web.";

const OBSTACLE_ADVICE: Record<Obstacle, string> = {
  cellEdit: "A cell is still being edited. Click in the sheet, press Enter or Esc, and try again.",
  otherWorkbook: "Another workbook is in front. Click in this one, and try again.",
};

const OBSTACLE_CODES: Record<string, Obstacle> = {
  InvalidOperationInCellEditMode: "cellEdit",
  InactiveWorkbook: "otherWorkbook",
};

/** The same request will work once the user has done something else. */
export class Obstructed extends WorkbookError {
  constructor(
    readonly obstacle: Obstacle,
    cause?: unknown,
  ) {
    super(OBSTACLE_ADVICE[obstacle], { cause });
  }
}

/** Nothing more may be sent: Excel has stopped answering, or the user has pressed Stop. */
export class Halted extends WorkbookError {}

const TOO_LARGE = "The data is more than Excel takes at once. Make the input ranges smaller, or use desktop Excel.";
const CHANGED_MEANWHILE = "A sheet or a name changed while Slabwise was using it. Try again.";

const ADVICE: Record<string, string> = {
  AccessDenied:
    "Excel does not allow changes to this workbook. Enable editing, or remove its protection on the Review tab, " +
    "and try again.",
  ApiNotFound: `This version of Excel is too old. ${VERSIONS_SERVED}`,
  InvalidSelection: "Select one block of cells in the sheet, and try again.",
  ItemNotFound: CHANGED_MEANWHILE,
  ItemAlreadyExists: CHANGED_MEANWHILE,
  RequestPayloadSizeLimitExceeded: TOO_LARGE,
  ResponsePayloadSizeLimitExceeded: TOO_LARGE,
};

/** Excel's own error, which may be the cause of one of ours. */
function refusalIn(error: unknown): OfficeExtension.Error | undefined {
  if (error instanceof WorkbookError) return refusalIn(error.cause);
  return error instanceof OfficeExtension.Error ? error : undefined;
}

export function errorCode(error: unknown): string | undefined {
  return refusalIn(error)?.code;
}

function messageOf(error: unknown): string {
  return (error as Partial<Error> | undefined)?.message ?? String(error);
}

/** A clause for a bug report: which call failed, and how. */
export function causeOf(error: unknown): string {
  const refusal = refusalIn(error);
  if (refusal) return `Excel refused ${refusal.debugInfo?.errorLocation || "a request"} (${refusal.code})`;
  return messageOf(error instanceof WorkbookError ? (error.cause ?? error) : error).replace(/\.$/, "");
}

/** Any failure as a message that says what to do. The original stays on as the cause. */
export function toWorkbookError(error: unknown): WorkbookError {
  if (error instanceof WorkbookError) return error;
  const code = errorCode(error) ?? "";
  if (code in OBSTACLE_CODES) return new Obstructed(OBSTACLE_CODES[code], error);
  const lead = code ? causeOf(error) : "Excel could not finish";
  const general = `${lead}: "${messageOf(error)}" Try again. If it fails again, save and reopen the workbook.`;
  const advice = code in ADVICE ? `${ADVICE[code]} ${lead}.` : general;
  return new WorkbookError(advice, { cause: error });
}

/** Excel refuses the whole request while a cell is being edited, so nothing of it was done. */
export function changedNothing(error: unknown): boolean {
  return errorCode(error) === "InvalidOperationInCellEditMode";
}

export function halfWrittenError(cause: unknown): HalfWritten {
  return new HalfWritten(
    "Excel stopped part-way, so some inputs may have changed and others not. " +
      "Try again before you close this pane, or go back to the workbook as it was last saved.",
    { cause },
  );
}

export function noAnswerError(): Halted {
  return new Halted(
    "Excel did not answer. Close any open dialog and try again. If it fails again, save and reopen the workbook.",
  );
}

export function protectedSheetsError(names: string[]): WorkbookError {
  const list = names.map((name) => `"${name}"`).join(", ");
  const subject = names.length === 1 ? `The sheet ${list} is` : `The sheets ${list} are`;
  return new WorkbookError(
    `${subject} protected, so nothing was written. Choose Review > Unprotect Sheet and try again.`,
  );
}

export function protectedWorkbookError(): WorkbookError {
  return new WorkbookError(
    "The workbook's structure is protected, so Slabwise cannot add its sheets. " +
      "Turn off Review > Protect Workbook and try again.",
  );
}
