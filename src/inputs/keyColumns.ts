/** The columns of keys that tables of rates have: strengths of concrete, and bars. */
import { PSI } from "../mechanics/units";
import { strengthNamed, stressUnitIn } from "./grades";
import { anyWord } from "./headings";
import type { NumberSpec } from "./numberSpec";
import type { KeyColumn } from "./rateTable";

const BARE_NUMBER = /^\s*[\d.,]+\s*$/;

/** MPa. A strength in psi is quoted in MPa to one decimal, as 27.6 is for 4000. */
const [EXACTLY, TO_ONE_DECIMAL] = [0.003, 0.05];

function roundness(mpa: number): number {
  const isMultiple = (step: number, slack = EXACTLY): boolean => Math.abs(mpa - step * Math.round(mpa / step)) <= slack;
  if (isMultiple(5) || isMultiple(500 * PSI)) return 2;
  return Number(isMultiple(0.5) || isMultiple(250 * PSI) || isMultiple(500 * PSI, TO_ONE_DECIMAL));
}

export function strengthColumn(label: string, spec: NumberSpec): KeyColumn<number> {
  return {
    label,
    spec,
    heading: anyWord(
      String.raw`grade|strength|class|cube|cylinder|fcu|fck|f'? ?c|mpa|psi|ksi|\p{L}*festigkeit\p{L}*|\p{L}*güte|\p{L}*klasse|رتبة|إجهاد|اجهاد|مقاومة`,
    ),
    statesUnit: (heading) => stressUnitIn(heading) !== undefined,
    under: (heading, key) =>
      [key, BARE_NUMBER.test(key) && stressUnitIn(heading), strengthNamed(heading)].filter(Boolean).join(" "),
    roundness,
  };
}

const [IN_MM, BY_NUMBER] = [anyWord("mm|مم"), /#|\bno\b/i];

export const BAR_COLUMN: KeyColumn<number> = {
  label: "Bar",
  heading: anyWord("bar|dia|diameter|size|ø|durchmesser|قطر"),
  statesUnit: (heading) => IN_MM.test(heading) || BY_NUMBER.test(heading),
  under(heading, key) {
    if (!BARE_NUMBER.test(key)) return key;
    return IN_MM.test(heading) ? `${key} mm` : BY_NUMBER.test(heading) ? `#${key.trim()}` : key;
  },
};
