/** Currencies as people write them. Nothing is ever converted from one to another. */
import { tidy } from "./numerals";

/** In a price list TMT is India's kind of bar, and not Turkmenistan's money. */
const CODES = new Set(Intl.supportedValuesOf("currency").filter((code) => code !== "TMT"));
/** In capitals and without points, with the codes that each may stand for. */
const LOCAL_NAMES = new Map(
  Object.entries({
    "LE جم جنيه جنية": "EGP",
    "ID دع": "IQD",
    "SR رس": "SAR",
    "DH DHS DIRHAM DIRHAMS دإ درهم": "AED MAD",
    "QR رق": "QAR",
    "KD دك": "KWD",
    "BD دب": "BHD",
    "RO رع": "OMR",
    "RIYAL RIYALS ريال ریال": "SAR QAR OMR YER",
    دينار: "KWD BHD IQD JOD",
    "RS RUPEE RUPEES": "INR PKR LKR NPR",
    "EURO EUROS": "EUR",
    US$: "USD",
    CDN$: "CAD",
  }).flatMap(([names, codes]) => names.split(" ").map((name) => [name, codes.split(" ")] as const)),
);
/** Where a comma parts thousands and a point is the decimal sign. */
const WRITTEN_WITH_POINT = "USD CAD GBP EGP INR PKR SAR AED QAR AUD NZD SGD".split(" ");
/** Those of a thousand parts, in which 28.500 is an everyday price. */
const OF_THREE_DECIMALS = "KWD BHD OMR JOD".split(" ");
/** Currencies that are also words of a heading. */
const MISTAKABLE = ["ALL", "TOP", "ID", "SR", "RO"];

function plain(text: string): string {
  return tidy(text).toUpperCase().replace(/[. ]/g, "");
}

function meanings(text: string): string[] {
  return LOCAL_NAMES.get(plain(text)) ?? [plain(text)];
}

export function isCurrency(text: string): boolean {
  return meanings(text).some((name) => /^[A-Z]{0,2}\p{Sc}$/u.test(name) || CODES.has(name));
}

/** The first currency that a heading or a title names. Codes count only in capitals, as "try" and "pen" are words. */
export function currencyIn(text: string): string | undefined {
  const words = tidy(text).match(/\p{L}{0,3}\p{Sc}|[\p{L}.]+/gu) ?? [];
  const isMeant = (word: string): boolean => !CODES.has(plain(word)) || word === word.toUpperCase();
  return words.find((word) => isCurrency(word) && isMeant(word) && !MISTAKABLE.includes(plain(word)));
}

/** "$" fits any dollar, and "C$" or "CA$" only the Canadian one. */
function isSignOf(sign: string, code: string): boolean {
  if (!CODES.has(code) || !/\p{Sc}$/u.test(sign)) return false;
  const format = new Intl.NumberFormat("en", { style: "currency", currency: code, currencyDisplay: "narrowSymbol" });
  const own = format.formatToParts(0).find(({ type }) => type === "currency")?.value ?? "";
  return own.endsWith(sign.slice(-1)) && code.startsWith(sign.slice(0, -1));
}

export function sameCurrency(first: string, second: string): boolean {
  return meanings(first).some((a) => meanings(second).some((b) => a === b || isSignOf(a, b) || isSignOf(b, a)));
}

/** What the mark in 1,450 or 28.500 is in this currency. Undefined where its users write it both ways. */
export function meaningOfMark(mark: string, currency: string): "thousands" | "decimal" | undefined {
  const isAmong = (codes: string[]): boolean => codes.some((code) => sameCurrency(currency, code));
  if (mark === ",") return isAmong(WRITTEN_WITH_POINT) ? "thousands" : undefined;
  return isAmong(OF_THREE_DECIMALS) ? "decimal" : undefined;
}
