/** Units that may be typed after a number, each with its size in N, mm and kg. */
import { FOOT, GRAVITY, INCH, POUND, POUND_FORCE, type UnitKind } from "../mechanics/units";
import { tidy } from "./numerals";

/** From spellings, parted by spaces, to one size for each. */
function spelt(sizes: Record<string, number>): Record<string, number> {
  return Object.fromEntries(
    Object.entries(sizes).flatMap(([names, size]) => names.split(" ").map((name) => [name, size])),
  );
}

const YARD = 3 * FOOT;
const LENGTH = {
  ...spelt({ "مم ملم": 1, سم: 10, "م متر مط lm rm rmt lfm": 1e3, "lf rft": FOOT }),
  mm: 1,
  cm: 10,
  m: 1e3,
  metre: 1e3,
  metres: 1e3,
  meter: 1e3,
  meters: 1e3,
  in: INCH,
  '"': INCH,
  inch: INCH,
  inches: INCH,
  ft: FOOT,
  foot: FOOT,
  feet: FOOT,
  "'": FOOT,
};
const AREA = spelt({
  mm2: 1,
  cm2: 100,
  "m2 sqm qm squaremetre squaremeter م2 مترمربع مترمسطح": 1e6,
  in2: INCH ** 2,
  // SFCA is a square foot of contact area.
  "ft2 sf sft sqft sfca squarefoot squarefeet": FOOT ** 2,
  "yd2 sy sqyd squareyard": YARD ** 2,
});
const VOLUME = spelt({
  "m3 cum cbm cubicmetre cubicmeter م3 مترمكعب": 1e9,
  "ft3 cf cft cuft cubicfoot cubicfeet": FOOT ** 3,
  "yd3 cy cuyd yd yard cubicyard": YARD ** 3,
});
/** A "ton" is left out: it may be 907, 1000 or 1016 kg. */
const MASS = spelt({
  "kg kgs kilo kilogram كجم كغ كيلو": 1,
  "quintal qtl": 100,
  "t to te mt tonne tonnes metricton metrictonne طن": 1e3,
  "lb lbs pound": POUND,
  cwt: 100 * POUND,
  shortton: 2000 * POUND,
  longton: 2240 * POUND,
});
/** Things that are sold by the piece, and whose size is not known. */
const PIECES = /^(bags?|loads?|trucks?|each|ea|nos?|nr|pcs?|pieces?|items?|stk|sheets?|days?|hours?)$/;
const STRESS = {
  pa: 1e-6,
  kpa: 1e-3,
  mpa: 1,
  gpa: 1e3,
  "n/m2": 1e-6,
  "kn/m2": 1e-3,
  "n/mm2": 1,
  "kg/m2": GRAVITY / 1e6,
  "t/m2": GRAVITY / 1e3,
  ...spelt({ "kg/cm2 kgf/cm2 كجم/سم2": GRAVITY / 100, "كجم/م2": GRAVITY / 1e6, "طن/م2": GRAVITY / 1e3 }),
  psf: POUND_FORCE / FOOT ** 2,
  "lb/ft2": POUND_FORCE / FOOT ** 2,
  ksf: (1000 * POUND_FORCE) / FOOT ** 2,
  psi: POUND_FORCE / INCH ** 2,
  ksi: (1000 * POUND_FORCE) / INCH ** 2,
};
const LINE_LOAD = {
  "kn/m": 1,
  "n/m": 1e-3,
  "n/mm": 1,
  "kg/m": GRAVITY / 1e3,
  "t/m": GRAVITY,
  plf: POUND_FORCE / FOOT,
  "lb/ft": POUND_FORCE / FOOT,
  klf: (1000 * POUND_FORCE) / FOOT,
  "kip/ft": (1000 * POUND_FORCE) / FOOT,
  "kips/ft": (1000 * POUND_FORCE) / FOOT,
};
const UNIT_WEIGHT = {
  "kn/m3": 1e-6,
  "kg/m3": GRAVITY / 1e9,
  "t/m3": GRAVITY / 1e6,
  pcf: POUND_FORCE / FOOT ** 3,
  "lb/ft3": POUND_FORCE / FOOT ** 3,
};

const BY_KIND: Partial<Record<UnitKind, Record<string, number>>> = {
  ratio: { "%": 0.01 },
  percent: { "%": 0.01 },
  size: LENGTH,
  span: LENGTH,
  area: AREA,
  planArea: AREA,
  volume: VOLUME,
  stress: STRESS,
  pressure: STRESS,
  lineLoad: LINE_LOAD,
  unitWeight: UNIT_WEIGHT,
  mass: MASS,
  bulkMass: MASS,
  seconds: { s: 1 },
};

function keyOf(text: string): string {
  return tidy(text)
    .toLowerCase()
    .replace(/[\s^.]/g, "");
}

/** Undefined where the text is no unit of this kind. */
export function typedUnitSize(text: string, kind: UnitKind): number | undefined {
  const units = BY_KIND[kind];
  return units && Object.hasOwn(units, keyOf(text)) ? units[keyOf(text)] : undefined;
}

/** The same for what a price is per, which may be several of a unit: "100 kg". */
export function pricedUnitSize(text: string, kind: UnitKind): number | undefined {
  const [, count = "1", unit = text] = /^(10{1,3}|1,000) ?(\D.*)$/.exec(text) ?? [];
  const size = typedUnitSize(unit, kind);
  return size && size * Number(count.replace(",", ""));
}

export function isTon(text: string, kind: UnitKind): boolean {
  return BY_KIND[kind] === MASS && /^(tons?|tn)$/.test(keyOf(text));
}

/** Whether anything is priced per this. */
export function isAnyUnit(text: string): boolean {
  const kinds = ["span", "planArea", "volume", "mass"] as const;
  return kinds.some((kind) => pricedUnitSize(text, kind)) || isTon(text, "mass") || PIECES.test(keyOf(text));
}
