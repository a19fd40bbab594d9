/** Only a user can run Slabwise in Excel. This finds out what their Excel refuses, and how quick it is. */
import { freeSheetName } from "../../marks";
import { type SelfTest, type Trial, WorkbookError } from "../../workbook";
import { type Batch, runBatch } from "../batch";
import { showNotice } from "../clearSheet";
import { deleteName } from "../defineName";
import { causeOf, Halted, protectedWorkbookError } from "../errors";
import { refersToDeleted } from "../names";
import { type Tab, worksheetOf } from "../openTabs";
import { runStep } from "../step";
import { surveyWorkbook } from "../survey";
import { findSeparator } from "../writeCells";
import type { WriteStatus } from "../writeStatus";
import { sampleSheet, SCRATCH_TITLE } from "./samples";
import { type PlannedTrial, requireSame, SCRATCH_NAME, trialsOn } from "./trials";

/** Far beyond any level that exists. */
const HIGHEST_LEVEL = 60;

interface Scratch {
  tab: Tab;
  /** Of the sheet that the user was looking at. */
  activeId: string;
}

function settingOf(): SelfTest["setting"] {
  const { diagnostics, displayLanguage, requirements } = Office.context;
  let level = 1;
  while (level < HIGHEST_LEVEL && requirements.isSetSupported("ExcelApi", `1.${level + 1}`)) level++;
  return [
    {
      label: "Excel",
      value: `${diagnostics.platform} ${diagnostics.version}, ExcelApi 1.${level}, ${displayLanguage}`,
    },
    { label: "Browser", value: navigator.userAgent },
  ];
}

async function addScratch(batch: Batch): Promise<Scratch> {
  const active = batch.workbook.worksheets.getActiveWorksheet().load("id");
  const survey = await surveyWorkbook(batch);
  if (survey.structureProtected) throw protectedWorkbookError();
  const sheet = sampleSheet();
  const name = freeSheetName(sheet.name, survey.tabNames);
  const worksheet = batch.workbook.worksheets.add(name).load("id");
  await batch.sync();
  return { tab: { sheet, id: worksheet.id, name, hidden: false, reused: true, usersShapes: [] }, activeId: active.id };
}

async function deleteSheet(batch: Batch, { tab }: Scratch): Promise<void> {
  const worksheet = batch.workbook.worksheets.getItemOrNullObject(tab.id).load("id");
  await batch.sync();
  if (!worksheet.isNullObject) worksheet.delete();
}

/** With its sheet gone, the name shows how this Excel spells a reference to deleted cells. */
async function deleteScratchName(batch: Batch): Promise<void> {
  const survey = await surveyWorkbook(batch);
  const item = survey.names.get(SCRATCH_NAME.toLowerCase())?.load(["type", "formula"]);
  await batch.sync();
  const recognised = !item || refersToDeleted(item);
  const formula = item?.formula;
  deleteName(survey, SCRATCH_NAME);
  await batch.sync();
  if (!recognised) requireSame("a name whose cells were deleted", formula, "=#REF!");
}

function tidying(scratch: Scratch): PlannedTrial[] {
  return [
    [`Remove the sheet "${scratch.tab.name}"`, (batch) => deleteSheet(batch, scratch)],
    ["Recognise and remove a name whose cells are gone", deleteScratchName],
    ["Go back to the earlier sheet", async (batch) => worksheetOf(batch, { id: scratch.activeId }).activate()],
  ];
}

/** Time spent waiting for the user is not counted. */
async function attempt(status: WriteStatus, [title, work]: PlannedTrial): Promise<Trial> {
  let start = 0;
  try {
    await runStep(status, (batch) => {
      start = performance.now();
      return work(batch);
    });
    return { title, milliseconds: performance.now() - start };
  } catch (error) {
    if (error instanceof Halted) throw error;
    return { title, milliseconds: performance.now() - start, fault: causeOf(error) };
  }
}

async function tryEverything(status: WriteStatus, scratch: Scratch): Promise<SelfTest> {
  const { tab } = scratch;
  const separator = await findSeparator(status, tab);
  const planned: PlannedTrial[] = [
    ["Write one cell", async (batch) => showNotice(worksheetOf(batch, tab), SCRATCH_TITLE)],
    ["Take a list of areas", async () => requireSame("whether it takes one", separator !== null, true)],
    ...trialsOn(tab, separator),
    ...tidying(scratch),
  ];
  const trials: Trial[] = [];
  for (const trial of planned) {
    status.update({ progress: { message: `${trial[0]}…`, fraction: trials.length / planned.length } });
    trials.push(await attempt(status, trial));
  }
  return { setting: [...settingOf(), { label: "List separator", value: separator ?? "none" }], trials };
}

export function runSelfTest(status: WriteStatus): Promise<SelfTest> {
  return status.during("Adding a scratch sheet…", async () => {
    const scratch = await runStep(status, addScratch);
    try {
      return await tryEverything(status, scratch);
    } catch (error) {
      try {
        for (const [, work] of tidying(scratch)) await runBatch(work);
      } catch {
        throw new WorkbookError(`${causeOf(error)}. Delete the sheet "${scratch.tab.name}" if it is still there.`);
      }
      throw error;
    }
  });
}
