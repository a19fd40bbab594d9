/** Units that may be typed after a number, each with its size in N, mm and kg. */
import { FOOT, GRAVITY, INCH, POUND, POUND_FORCE, type UnitKind } from "../mechanics/units";

const LENGTH = {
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
const AREA = { mm2: 1, cm2: 100, m2: 1e6, sqm: 1e6, in2: INCH ** 2, ft2: FOOT ** 2, sf: FOOT ** 2, sqft: FOOT ** 2 };
const VOLUME = { m3: 1e9, ft3: FOOT ** 3, yd3: (3 * FOOT) ** 3, cy: (3 * FOOT) ** 3 };
/** A "ton" is left out: it may be 907, 1000 or 1016 kg. */
const MASS = { kg: 1, t: 1e3, tonne: 1e3, lb: POUND, shortton: 2000 * POUND };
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
  "kg/cm2": GRAVITY / 100,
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

/** Undefined where the text is no unit of this kind. */
export function typedUnitSize(text: string, kind: UnitKind): number | undefined {
  const key = text.toLowerCase().replace(/[\s^]|\.$/g, "");
  const units = BY_KIND[kind];
  return units && Object.hasOwn(units, key) ? units[key] : undefined;
}
