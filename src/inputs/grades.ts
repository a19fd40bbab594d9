/** Grades of concrete and of steel, as they are named in the trade. */
import { GRAVITY } from "../mechanics/units";
import { type Numeral, parseNumeral, tidy, Unreadable } from "./numerals";

export type Strength = "cube" | "cylinder";

export interface NamedGrade {
  numeral: Numeral;
  /** A sentence, or empty where the name is plain. Absent where nothing needs saying. */
  reason?: string;
}

const LONGEST_NAME = 400;
/** A figure that is not a size, a share or a content of cement. */
const FIGURE = String.raw`(\d[\d,.]*\d)(?!\d|[,.]\d| ?(?:mm|cm|%|kg(?!f?/cm)|/ ?\d))`;
const STRESS = String.raw`mpa|n/mm\^?2|psi|ksi|kgf?/cm\^?2|كجم/سم2`;

function marked(marks: string): RegExp {
  return new RegExp(String.raw`(?:^|[^\p{L}\d])(?:${marks})[ =:-]*${FIGURE}`, "giu");
}

/** M is India's mark and B Germany's older one. C and fck mean a cube in some countries and a cylinder in others. */
const MARKS: [pattern: RegExp, strength?: Strength][] = [
  [marked(String.raw`m|b(?=\d)|fcu`), "cube"],
  [marked("f' ?c|fc'?"), "cylinder"],
  [marked("r?c|fck|grade|class|concrete|beton|رتبة|خرسانة")],
];
const WITH_UNIT = new RegExp(String.raw`(\d[\d,.]*\d|\d) ?(${STRESS})`, "giu");
const BOTH_STRENGTHS = /(?:^|(?:^|[^\p{L}\d])[lr]?c ?)(\d{1,3}) ?\/ ?(\d{2,3})(?![\d/])/giu;
/** Cylinder over cube strength, across the classes from C8/10 to C100/115. */
const CLASS_RATIOS = { least: 0.75, most: 0.9 };
/** mm */
const AGGREGATES = [10, 14, 20];
const USUAL_RATIO = 0.8;
/** A metric class such as C30 is below this, and a strength in psi above it. */
const MOST_MPA = 200;

/** What a heading or a description says of its strengths. Undefined where it names both, or neither. */
export function strengthNamed(text: string): Strength | undefined {
  const [cube, cylinder] = [/\bcubes?\b|\bfcu|würfel/i, /\bcyl|\bf' ?c|\bfc\b|zylinder/i].map((words) =>
    words.test(tidy(text)),
  );
  return cube === cylinder ? undefined : cube ? "cube" : "cylinder";
}

export function stressUnitIn(heading: string): string | undefined {
  return new RegExp(STRESS, "iu").exec(tidy(heading))?.[0];
}

function inMpa(value: number): Numeral {
  return { value, prefix: "", suffix: "MPa" };
}

/** The Gulf keeps an older British way: C40/20 is a cube strength of 40 MPa with aggregate of 20 mm. */
function withAggregate(cube: number, wanted: Strength | undefined): NamedGrade {
  if (wanted === "cylinder") refuseOtherStrength("cube", wanted);
  return { numeral: inMpa(cube), reason: "Its second figure is taken for the size of the aggregate." };
}

function oneOfBoth(cylinder: number, cube: number, wanted: Strength | undefined): NamedGrade {
  const ratio = cylinder / cube;
  if (ratio < CLASS_RATIOS.least || ratio > CLASS_RATIOS.most)
    throw new Unreadable(
      "Its two figures are not a cylinder and a cube strength, as in C25/30. Type the strength alone.",
    );
  if (!wanted)
    throw new Unreadable(
      `That names two strengths. Type ${cube} (cube) or ${cylinder} (cylinder), as the code has it.`,
    );
  const numeral = inMpa(wanted === "cube" ? cube : cylinder);
  return { numeral, reason: `It names two strengths, and the ${wanted} strength applies.` };
}

function refuseKilograms(kilograms: number, wanted: Strength | undefined): never {
  const cube = (kilograms * GRAVITY) / 100;
  const typed = wanted === "cylinder" ? `about ${(USUAL_RATIO * cube).toFixed(0)} MPa` : `${cube.toFixed(1)} MPa`;
  throw new Unreadable(
    `A K grade is usually a cube strength in kg/cm², here ${cube.toFixed(1)} MPa, but suppliers differ. Type the ${wanted ?? "cube"} strength in MPa: ${typed}.`,
  );
}

function refuseOtherStrength(stated: Strength, wanted: Strength): never {
  const effect = stated === "cube" ? "about a quarter stronger" : "about a fifth weaker";
  throw new Unreadable(
    `That is a ${stated} strength, and a ${wanted} strength is needed here: the concrete would be taken as ${effect} than it is. ` +
      `Type its ${wanted} strength, or both as in C25/30. A cylinder strength is about ${USUAL_RATIO} of the cube strength.`,
  );
}

/** The one grade that a text names, as in "Ready-mix C25/30". Undefined where it names none, or several. */
export function concreteGrade(typed: string, wanted: Strength | undefined): NamedGrade | undefined {
  const text = tidy(typed);
  if (text.length > LONGEST_NAME) return undefined;
  const pairs = [...text.matchAll(BOTH_STRENGTHS)];
  if (pairs.length > 1) return undefined;
  if (pairs.length === 1) {
    const [first, second] = pairs[0].slice(1).map(Number);
    const namesAggregate = /\p{L}/u.test(pairs[0][0]) && second <= first && AGGREGATES.includes(second);
    return namesAggregate ? withAggregate(first, wanted) : oneOfBoth(first, second, wanted);
  }
  const kilograms = /\bK[ -]?(\d{3})\b/i.exec(text)?.[1];
  if (kilograms) refuseKilograms(Number(kilograms), wanted);

  const marks = MARKS.flatMap(([pattern, strength]) =>
    [...text.matchAll(pattern)].map(([, figure]) => ({ figure, strength })),
  );
  const withUnit = [...text.matchAll(WITH_UNIT)];
  const bare = /^([\d,.]+) \(?(?:cube|cylinder)\)?$/i.exec(text)?.slice(1) ?? [];
  const figures = new Set([...marks.map(({ figure }) => figure), ...withUnit.map(([, figure]) => figure), ...bare]);
  const numeral = figures.size === 1 ? parseNumeral([...figures][0]) : undefined;
  if (!numeral) return undefined;

  const stated = strengthNamed(text) ?? marks.find(({ strength }) => strength)?.strength;
  if (stated && wanted && stated !== wanted) refuseOtherStrength(stated, wanted);
  const isClass = marks.length > 0 && numeral.value < MOST_MPA && !numeral.doubtfulMark;
  const suffix = withUnit[0]?.[2] ?? (isClass ? "MPa" : "");
  const isDescribed = /\p{L}{4}/u.test(text.replace(/grade|cube|cylinder/gi, ""));
  return { numeral: { ...numeral, suffix }, reason: isDescribed ? "" : undefined };
}

/** The yield strength that a name such as Fe500, B500B, Grade 60 or 360/520 stands for. */
export function steelGrade(typed: string): NamedGrade | undefined {
  const text = tidy(typed);
  const [, mark, figure] = /^(fe|bst|b|grade|gr\.?)[ -]?(\d{2,3}) ?(?:[a-d]|[a-d]?wr|s)?$/i.exec(text) ?? [];
  const [, lower, upper] = /^(?:st\.? ?)?(\d{2,3}) ?\/ ?(\d{2,3})$/i.exec(text) ?? [];
  const reason = "That is a grade of steel.";
  if (Number(figure) >= MOST_MPA) return { numeral: inMpa(Number(figure)), reason };
  if (/^g/i.test(mark ?? "")) return { numeral: { value: Number(figure), prefix: "", suffix: "ksi" }, reason };
  // Egypt names its steels by yield and tensile strength, and 36/52 is 360/520.
  if (Number(lower) < Number(upper)) return { numeral: inMpa(Number(lower) * (lower.length === 2 ? 10 : 1)), reason };
  return undefined;
}
