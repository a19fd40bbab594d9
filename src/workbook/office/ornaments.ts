/** Charts, pictures and settings. Some build of Excel has refused nearly each, so each may fail alone. */
import { STYLES } from "../../report/styles";
import type { Batch } from "./batch";
import { causeOf, Halted } from "./errors";
import { type Tab, worksheetOf } from "./openTabs";
import { cellAt } from "./ranges";
import { runStep } from "./step";
import { asText } from "./writeEntries";
import type { WriteStatus } from "./writeStatus";

/** The rest of an ornament, to be queued once Excel has answered. */
type Sequel = () => void;

export interface Ornament {
  tab: Tab;
  /** Such as "the frozen rows". */
  what: string;
  add(worksheet: Excel.Worksheet, batch: Batch): void | Sequel | Promise<void>;
}

/** A chart or a picture. Unlike a setting, it would be there twice if it were added twice. */
export interface Figure extends Ornament {
  /** Its name in Excel. */
  name: string;
  /** The first of the empty rows that it covers. */
  row: number;
}

export async function sendOrnaments(batch: Batch, ornaments: Ornament[]): Promise<void> {
  const ids = new Set(ornaments.map(({ tab }) => tab.id));
  const worksheets = new Map([...ids].map((id) => [id, worksheetOf(batch, { id })]));
  const sequels: (Sequel | void)[] = [];
  for (const { tab, add } of ornaments) sequels.push(await add(worksheets.get(tab.id) as Excel.Worksheet, batch));
  await batch.sync();
  for (const sequel of sequels) sequel?.();
  await batch.sync();
}

/** Why the work failed, or undefined if it did not. */
async function faultOf(status: WriteStatus, work: (batch: Batch) => Promise<void>): Promise<string | undefined> {
  try {
    await runStep(status, work);
    return undefined;
  } catch (error) {
    if (error instanceof Halted) throw error;
    return causeOf(error);
  }
}

/** All in one step, and if Excel refuses that, each in its own. Those that it still refuses are reported. */
export async function addOrnaments<Kind extends Ornament>(
  status: WriteStatus,
  ornaments: Kind[],
  send: (batch: Batch, some: Kind[]) => Promise<void> = sendOrnaments,
): Promise<void> {
  if (ornaments.length === 0 || (await faultOf(status, (batch) => send(batch, ornaments))) === undefined) return;
  for (const ornament of ornaments) {
    const cause = await faultOf(status, (batch) => send(batch, [ornament]));
    if (cause !== undefined) status.omit({ what: ornament.what, tab: ornament.tab.name, cause });
  }
}

/** Removes what a failed request has left half made. */
export async function removeUnfinished(batch: Batch, tab: Tab, finished: Figure[]): Promise<void> {
  const worksheet = worksheetOf(batch, tab);
  const charts = worksheet.charts.load("items/id,items/name");
  const shapes = worksheet.shapes.load("items/id,items/name,items/type");
  await batch.sync();
  const isUnfinished = ({ name }: { name: string }): boolean => !finished.some((figure) => figure.name === name);
  const pictures = shapes.items.filter(({ id, type }) => type === "Image" && !tab.usersShapes.includes(id));
  for (const leftOver of [...charts.items, ...pictures].filter(isUnfinished)) leftOver.delete();
}

function noteAbsence(worksheet: Excel.Worksheet, { what, row }: Figure): void {
  const cell = cellAt(worksheet, row, 0);
  cell.values = [[asText(`Excel did not take ${what}. The Slabwise pane says why.`)]];
  cell.format.font.color = STYLES.warning.colour;
  cell.format.wrapText = false;
}

/** Gives those that are in place. A line of text stands where each of the others would be. */
export async function addFigures<Kind extends Figure>(status: WriteStatus, tab: Tab, figures: Kind[]): Promise<Kind[]> {
  const finished: Kind[] = [];
  let interrupted = false;
  await addOrnaments(status, figures, async (batch, some) => {
    if (interrupted) await removeUnfinished(batch, tab, finished);
    interrupted = true;
    await sendOrnaments(batch, some);
    interrupted = false;
    finished.push(...some);
  });

  const absent = figures.filter((figure) => !finished.includes(figure));
  if (absent.length > 0) {
    await faultOf(status, async (batch) => {
      await removeUnfinished(batch, tab, finished);
      for (const figure of absent) noteAbsence(worksheetOf(batch, tab), figure);
    });
  }
  return finished;
}
