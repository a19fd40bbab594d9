/** Numbers as people type them. */

/** A cell cannot be read. The message is a sentence that says what is expected. */
export class Unreadable extends Error {}

/** What `read` gives, or undefined where it finds its cell unreadable. */
export function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

const ARABIC_ZEROS = [0x660, 0x6f0];

/** Plain digits, signs and spaces, without the invisible marks that copied text brings. */
export function tidy(text: string): string {
  // Most text is plain already, and a table's cells are tidied many times over.
  if (!/[^ -~]| {2}|''/.test(text)) return text.trim();
  return text
    .replace(/(\d)([²³¹⁰-⁹¼-¾⅐-⅞])/g, "$1 ^$2")
    .normalize("NFKC")
    .replace(/[\u200b-\u200f\u202a-\u202e\u2066-\u2069\u061c\ufeff]/g, "")
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => {
      const code = digit.charCodeAt(0);
      return String(code - ARABIC_ZEROS[code < ARABIC_ZEROS[1] ? 0 : 1]);
    })
    .replaceAll("\u066b", ".")
    .replaceAll("\u066c", " ")
    .replaceAll("\u066a", "%")
    .replaceAll("\u060c", ",")
    .replaceAll("\u2212", "-")
    .replace(/′′|''|[“”]/g, '"')
    .replace(/[′‘’]/g, "'")
    .replace(/\s+/g, " ")
    .trim();
}

/** For comparing words: no case, spaces or punctuation. */
export function folded(text: string): string {
  return tidy(text)
    .toLowerCase()
    .replace(/[\s_.-]/g, "");
}

/** India's grouping: 1,25,000. */
const LAKHS = /^[1-9]\d?(?:,\d\d)+,\d{3}(?:\.\d+)?$/;
const MULTIPLES: Record<string, number> = { lakh: 1e5, lac: 1e5, crore: 1e7 };

function parseDigits(digits: string): number {
  if (LAKHS.test(digits)) return Number(digits.replaceAll(",", ""));
  if (/^\d*[.,]?\d*$/.test(digits)) return Number(digits.replace(",", "."));
  const grouped = /^([1-9]\d{0,2}([., '])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(digits);
  if (!grouped) throw new Unreadable("Its digits and separators do not make one number.");
  return Number(`${grouped[1].replace(/\D/g, "")}.${grouped[3] ?? "0"}`);
}

export interface Numeral {
  value: number;
  /** What stands before and after the number, such as a currency or a unit. */
  prefix: string;
  suffix: string;
  /** The mark in 1,250 or 1.250, which `value` takes for a decimal sign but which may part thousands. */
  doubtfulMark?: string;
  /** It is written in India's way. */
  inLakhs?: boolean;
}

const FEET = /^(\d+) ?(?:'|ft\.?|feet|foot) ?-? ?/i;
const INCHES = /^(?:(\d+(?:\.\d+)?)|(?:(\d+)[ -]\^?)?(\d+)[/⁄](2|4|8|16)) ?(?:"|in\.?|inch|inches)$/i;

/** Such as 10'-6", 10 ft 6 in or 1 1/2". */
function feetAndInches(text: string): Numeral | undefined {
  const [feetText = "", feet = 0] = FEET.exec(text) ?? [];
  const parts = INCHES.exec(text.slice(feetText.length));
  if (!parts) return undefined;
  const [, decimal, whole = 0, numerator, denominator] = parts;
  if (decimal !== undefined && feetText === "") return undefined;
  const inches = Number(decimal ?? Number(whole) + Number(numerator) / Number(denominator));
  if (Number(numerator) >= Number(denominator) || (feetText !== "" && inches >= 12))
    throw new Unreadable("Its feet and inches do not make one length.");
  return { value: 12 * Number(feet) + inches, prefix: "", suffix: "in" };
}

const LONGEST_NUMERAL = 100;
const NUMERAL = /^((?:[^\d+.,-]|\p{L}\.)*?) ?([+-]?) ?([.,]?\d(?:[\d., ']*\d)?\.?)(e[+-]?\d+)? ?(.*)$/iu;

/** Book-keepers close a whole sum with a dash: 1.250,- in Germany and 6,500/- in India. */
const CLOSING_DASH = /(\d)([,./]) ?[-–—]{1,2}(?!\d)/;

/** Undefined where the text holds no number. */
export function parseNumeral(typed: string): Numeral | undefined {
  const whole = tidy(typed);
  if (whole.length > LONGEST_NUMERAL) return undefined;
  const text = whole.replace(CLOSING_DASH, "$1");
  const imperial = feetAndInches(text);
  const parts = NUMERAL.exec(text);
  if (imperial || !parts) return imperial;
  const [, prefix, sign, digits, exponent, rest] = parts;
  const [, multiple = "", suffix] = /^(?:(lakh|lac|crore)s?\b ?)?(.*)$/i.exec(rest) ?? [];
  const mark = exponent || multiple ? undefined : /^[1-9]\d{0,2}([.,])\d{3}$/.exec(digits)?.[1];
  const isClosed = text !== whole;
  const mantissa = parseDigits(mark && isClosed ? digits.replace(mark, "") : digits);
  const size = (exponent ? Number(`${mantissa}${exponent}`) : mantissa) * (MULTIPLES[multiple.toLowerCase()] ?? 1);
  return {
    value: sign === "-" ? -size : size,
    prefix: prefix.trim(),
    suffix,
    doubtfulMark: isClosed ? undefined : mark,
    inLakhs: multiple !== "" || LAKHS.test(digits),
  };
}
