import { newInputsSheet } from "../../../report/inputSheets";
import { FORMAT_VERSION, STUDY } from "../../../studies/commonInputs";
import type { Upgrade } from "../../../studies/upgrade";
import { freeInputId } from "../../marks";
import { openCopy, saveCopy } from "./editing";
import { addTabFor, graftSheets } from "./graft";
import { withInputs } from "./withInputs";

/** A copy of the workbook with a sheet of its new inputs, and the present format's stamp. Throws a WorkbookError. */
export async function withUpgrade(bytes: Uint8Array, { values, study, restamps }: Upgrade): Promise<Uint8Array> {
  const stamped = restamps ? withInputs(bytes, { [STUDY.format.name]: { rows: [[FORMAT_VERSION]] } }) : bytes;
  if (Object.keys(values).length === 0) return stamped;
  const book = openCopy(stamped);
  const id = freeInputId("New", (mark) => book.namesCalled(mark).length > 0);
  const sheet = newInputsSheet(id, values, study);
  await graftSheets(book, [sheet], [addTabFor(book, sheet)]);
  return saveCopy(book);
}
