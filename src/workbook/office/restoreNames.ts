import { restoredSheet } from "../../report/inputSheets";
import { INPUT_NAMES } from "../../studies/catalogue";
import type { RawInputs } from "../../inputs/cells";
import { STUDY } from "../../studies/commonInputs";
import type { InputDefinition } from "../../inputs/definition";
import { additionsFor, statedKind, unnamedInputs } from "../../studies/lostInputs";
import type { Restoration } from "../workbook";
import { addInputSheet } from "./addInputs";
import type { Batch } from "./batch";
import { defineName } from "./defineName";
import { flagHome, type Home, homesOf, overlaps, readSheets, type SheetText } from "./homes";
import { readNames } from "./readNames";
import { markedTabs, surveyWorkbook } from "./survey";
import type { WriteStatus } from "./writeStatus";

/** Puts lost names back beside their labels, and gives the rest a new sheet. No existing entry changes. */
export async function restoreNames(batch: Batch, status: WriteStatus): Promise<Restoration> {
  const survey = await surveyWorkbook(batch);
  const resultTabs = markedTabs(survey, "result");
  const sheets = await readSheets(
    batch,
    survey.tabNames.filter((tab) => !resultTabs.includes(tab)),
  );

  let raw = await readNames(batch, INPUT_NAMES);
  const found: string[] = [];
  // The study comes first, because it decides which other names are wanted.
  for (const wanted of [[STUDY.kind.name], INPUT_NAMES]) {
    const lost = unnamedInputs(raw, statedKind(raw)).filter(({ name }) => wanted.includes(name));
    found.push(...(await sendHome(batch, sheets, raw, lost)));
    raw = await readNames(batch, INPUT_NAMES);
  }

  const { inputs, values, study, awaited } = additionsFor(raw);
  if (inputs.length > 0)
    await addInputSheet(batch, status, "Restored", (id) => restoredSheet(id, inputs, values, study));
  return { found, added: inputs.map(({ name }) => name), awaited };
}

/** Deleting a cell shifts its neighbour, which has a name of its own, into its place. */
function isTaken({ worksheet, area }: Home, raw: RawInputs): boolean {
  return Object.values(raw).some(
    ({ place }) => place?.sheet === worksheet.name && overlaps(area, { ...place, rows: 1, columns: 1 }),
  );
}

async function sendHome(batch: Batch, sheets: SheetText[], raw: RawInputs, lost: InputDefinition[]): Promise<string[]> {
  const survey = await surveyWorkbook(batch);
  const inputTabs = markedTabs(survey, "input");
  const isOurs = ({ worksheet }: Home): boolean => inputTabs.includes(worksheet.name);
  const isInUse = ({ worksheet }: Home): boolean =>
    Object.values(raw).some(({ place }) => place?.sheet === worksheet.name);

  return lost.flatMap((input) => {
    const homes = homesOf(sheets, input).filter((home) => !isTaken(home, raw));
    // A copy of a sheet has the same labels. Where nothing tells which is meant, neither is chosen.
    const likeliest = [homes.filter(isOurs), homes.filter(isInUse), homes].find(({ length }) => length > 0);
    if (likeliest?.length !== 1) return [];
    const [home] = likeliest;
    if (isOurs(home)) flagHome(home, false);
    defineName(batch, survey, home.worksheet, { name: input.name, area: home.area });
    return [input.name];
  });
}
