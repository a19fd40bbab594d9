/** Adds input cells to a workbook that has some already. */
import { newInputsSheet } from "../../report/inputSheets";
import type { Sheet } from "../../report/model";
import { FORMAT_VERSION, STUDY } from "../../studies/commonInputs";
import type { Upgrade } from "../../studies/upgrade";
import { freeInputId } from "../marks";
import type { Batch } from "./batch";
import { defineName } from "./defineName";
import { worksheetOf } from "./openTabs";
import { surveyWorkbook } from "./survey";
import { writeReport } from "./writeReport";
import type { WriteStatus } from "./writeStatus";
import { writeValues } from "./writeValues";

/** Never over an earlier sheet, which may hold entries. */
export async function addInputSheet(
  batch: Batch,
  status: WriteStatus,
  stem: string,
  make: (id: string) => Sheet,
): Promise<void> {
  const survey = await surveyWorkbook(batch);
  const sheet = make(freeInputId(stem, (mark) => survey.names.has(mark.toLowerCase())));
  // The names come last, so that a write that fails leaves none on a cell that still lacks its default.
  const [tab] = await writeReport(status, { sheets: [{ ...sheet, names: [] }], partial: true }, "input");
  const worksheet = worksheetOf(batch, tab);
  for (const name of sheet.names) defineName(batch, survey, worksheet, name);
}

/** The stamp comes last: until it is written, the pane offers to finish the work. */
export async function upgrade(batch: Batch, status: WriteStatus, { values, study, restamps }: Upgrade): Promise<void> {
  if (Object.keys(values).length > 0)
    await addInputSheet(batch, status, "New", (id) => newInputsSheet(id, values, study));
  await batch.sync();
  if (restamps) await writeValues(batch, { [STUDY.format.name]: [[FORMAT_VERSION]] }, { replaceFormulas: true });
}
