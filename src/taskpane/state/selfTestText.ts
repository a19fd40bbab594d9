import manifest from "../../../package.json";
import type { SelfTest, Trial } from "../../workbook/workbook";

export function verdictOf({ trials }: SelfTest): string {
  const failed = trials.filter(({ fault }) => fault !== undefined).length;
  return failed === 0 ? `All ${trials.length} trials passed` : `${failed} of ${trials.length} trials failed`;
}

function lineOf({ title, milliseconds, fault }: Trial): string {
  const time = `${Math.round(milliseconds)} ms`;
  return fault === undefined ? `ok: ${title}, ${time}` : `FAILED: ${title}, ${time}. ${fault}.`;
}

/** Plain text, for a bug report. */
export function selfTestText(test: SelfTest): string {
  return [
    `Slabwise ${manifest.version}: ${verdictOf(test)}.`,
    ...test.setting.map(({ label, value }) => `${label}: ${value}`),
    "",
    ...test.trials.map(lineOf),
  ].join("\n");
}
