/** A workbook's format, and what it lacks only because it is older than the program. */
import type { RawInputs } from "../inputs/cells";
import type { InputDefinition } from "../inputs/definition";
import { Reader } from "../inputs/reader";
import { SI } from "../mechanics/units";
import { FORMAT_VERSION, STUDY } from "./commonInputs";
import { FORMAT_1_NAMES } from "./formatOne";

/** Without a stamp that can be read, the names tell. */
export function formatOf(raw: RawInputs): number {
  const stamp = STUDY.format.name in raw ? new Reader(raw, SI).read({ format: STUDY.format }).format : undefined;
  const hasNewerCells = Object.entries(raw).some(
    ([name, { place, fault }]) => (place ?? fault) && !FORMAT_1_NAMES.has(name),
  );
  return stamp ?? (hasNewerCells ? FORMAT_VERSION : 1);
}

/** Tells the inputs that came after this workbook's format. */
export function newerThan(raw: RawInputs): (name: string) => boolean {
  const isOld = formatOf(raw) === 1;
  return (name) => isOld && !FORMAT_1_NAMES.has(name);
}

const HOW_TO_UPGRADE = 'press Add the new inputs in the pane, or run "slabwise upgrade"';

const MOST_NAMED = 8;

/** At most one line about the names that the workbook lacks, whether lost or newer than it. */
export function defaultsWarning(raw: RawInputs, inputs: InputDefinition[], defaulted: Set<string>): string[] {
  const isNewer = newerThan(raw);
  const lacking = inputs.map(({ name }) => name).filter((name) => !(name in raw));
  const lost = lacking.filter((name) => defaulted.has(name) && !isNewer(name));
  const more = lost.length > MOST_NAMED ? ` and ${lost.length - MOST_NAMED} more` : "";
  const sentences = [];
  if (lost.length > 0)
    sentences.push(`The workbook has no ${lost.slice(0, MOST_NAMED).join(", ")}${more}. Their defaults were used.`);
  if (lacking.some(isNewer))
    sentences.push(`This workbook ran without the inputs that are newer than it. To add them, ${HOW_TO_UPGRADE}.`);
  return sentences.length > 0 ? [sentences.join(" ")] : [];
}
