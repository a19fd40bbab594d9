/** A building to ACI 318. */
import { aciCoefficients } from "../../analysis/coefficients";
import { aci318, type Covers } from "../../codes/aci318/aci318";
import { type AciParameters, lengthOf } from "../../codes/aci318/parameters";
import type { ValuesOf } from "../../inputs/definition";
import type { Reader } from "../../inputs/reader";
import { readSteps } from "../../inputs/steps";
import { type Bar, metricBar, US_BARS } from "../../mechanics/bars";
import { FULL } from "../../mechanics/check";
import { multiples } from "../../mechanics/steps";
import { SI, withoutNoise } from "../../mechanics/units";
import { aciGrades, aciName, readAci } from "../aciInputs";
import type { Mould } from "../waffle/inputs";
import { ACI_BUILDING, BUILDING_WAFFLES } from "./aciSettings";
import type { Building } from "./building";
import type { CodeContext, CodeReading } from "./codeReading";
import { ACI_PINS, MOST_BEAMS_BETWEEN, PINS } from "./inputs";
import { BOUNDS, DETAILING } from "./settings";

/** mm: a #3 bar. */
const LEAST_TIE = 9.5;

/** A workbook made for another code may list no link that ACI allows as a tie, and could then have no column at all. */
function linksWithTie({ reader, detailing: { linkBars } }: CodeContext): Bar[] {
  if (linkBars[linkBars.length - 1].diameter >= LEAST_TIE) return linkBars;
  const tie = reader.units === SI ? metricBar(10) : US_BARS[0];
  reader.warn(DETAILING.linkBars, `ACI 318 allows no smaller tie than ${tie.name}, so that size was added.`);
  return [...linkBars, tie];
}

function warnOfCovers({ reader, detailing }: CodeContext, code: AciParameters): void {
  const least = (inches: number, mm: number): number => lengthOf(code, inches, mm) / FULL;
  const clear = detailing.coverTo === "bar surface";
  const advice = "ACI 318 asks for 20 mm (0.75 in) clear in slabs and 40 mm (1.5 in) in beams and columns, indoors.";
  if (!clear)
    reader.warn(DETAILING.coverTo, `See that enough is left: ${advice} In waffles the cover is always clear.`);
  if (clear && detailing.slabCover < least(0.75, 20)) reader.warn(DETAILING.slabCover, advice);
  if (clear && detailing.beamCover < least(1.5, 40)) reader.warn(DETAILING.beamCover, advice);
  if (detailing.columnCover < least(1.5, 40)) reader.warn(DETAILING.columnCover, advice);
}

function coversOf({ slabCover, beamCover, coverTo }: CodeContext["detailing"], links: Bar[]): Covers {
  const link = coverTo === "bar surface" ? links[links.length - 1].diameter : 0;
  return { slab: slabCover, beam: { inset: beamCover + link, clearCover: beamCover + link } };
}

type Pins = ValuesOf<typeof ACI_PINS>;

function oneWaySizes({ girderDirection, beamsBetween, girderDepth }: Pins, reader: Reader): Partial<Building["sizes"]> {
  const { beamDepthMin, beamDepthMax, beamStep } = reader.read(BOUNDS);
  return {
    girderAxis: girderDirection === null ? [1, 2] : [girderDirection === "X" ? 1 : 2],
    beamsBetween: beamsBetween === null ? multiples(0, MOST_BEAMS_BETWEEN, 1) : [beamsBetween],
    girderDepth: girderDepth === null ? multiples(beamDepthMin, beamDepthMax, beamStep) : [girderDepth],
  };
}

/** The moulds that agree with the pins, and the toppings that go on them. */
function readWaffles(
  { reader, pins }: CodeContext,
  own: Pins,
): { moulds: Mould[]; toppings: number[] } & Omit<ValuesOf<typeof BUILDING_WAFFLES>, "moulds"> {
  const values = reader.read(BUILDING_WAFFLES);
  if (reader.problems.length > 0) return { ...values, moulds: [], toppings: [] };
  const { toppingMin, toppingMax, toppingStep } = BUILDING_WAFFLES;
  const stepped = readSteps(reader, toppingMin, toppingMax, toppingStep);
  const agrees = (pin: number | null, size: number): boolean => pin === null || Math.abs(pin - size) < 0.05;
  const left = ({ depth }: Mould): number => withoutNoise((pins.slabThickness ?? 0) - depth);
  const fitsDepth = (mould: Mould): boolean =>
    pins.slabThickness === null ||
    (own.toppingThickness === null ? left(mould) > 0 : agrees(own.toppingThickness, left(mould)));
  const moulds = values.moulds.filter(
    (mould) => agrees(own.ribWidth, mould.ribWidth) && agrees(own.ribSpacing, mould.ribSpacing) && fitsDepth(mould),
  );
  if (moulds.length === 0)
    reader
      .source(BUILDING_WAFFLES.moulds)
      .refuseWhole(
        "has no mould that agrees with the pins. Add a mould, clear a pin, or take WS and WB out of Study_Systems.",
      );
  const free = own.toppingThickness === null ? stepped : [own.toppingThickness];
  const toppings = pins.slabThickness === null ? free : [...new Set(moulds.map(left))].sort((a, b) => a - b);
  return { ...values, moulds, toppings };
}

const WAFFLE_VOIDS =
  "A waffle's voids are spread evenly over its ribbed area, not set out as whole moulds. Its heads and bands are as deep as its ribs, and it has no edge beams.";

const ASSUMPTIONS = {
  coefficients: [
    "Two-way slabs are designed by the direct design method, and meet the least thickness that spares a calculation of deflection. Waffles and beams have theirs calculated.",
    WAFFLE_VOIDS,
    "In flat slabs and waffles, top bars are added over a column where it needs them to take the slab's moment.",
    "In SS the beams must be stiff enough to take all the shear. In OW the code's coefficients are used, and are adjusted for the point loads on the girders.",
    "Beams are designed as rectangles, and are no wider than the columns. Columns have an effective length of their clear height.",
    "A waffle's ribs take the cheapest bars that are strong enough. A size that deflects or shears too much with those is ruled out, although more steel might pass.",
  ],
  frame: [
    "Deflection is calculated in every system. Flat slabs also meet the code's least thickness.",
    WAFFLE_VOIDS,
    "In SS the beams under two-way panels must be stiff enough to take all the shear.",
    "Beams count their flange in sagging, and are no wider than the columns. Columns have an effective length of their clear height.",
  ],
};

const NOT_CHECKED = [
  "Torsion in edge beams and along a slab's edge, joints, shear in columns, and the anchorage of hooks at outer supports and of starter bars in pads.",
  "Integrity bars through the columns, corner bars in SS, and hanger links where a beam meets a girder.",
];

export const readAciBuilding: CodeReading = (context) => {
  const { reader, prices, materials, detailing, pins, systems, longestSpan } = context;
  const { brittleFinishes } = reader.read(ACI_BUILDING);
  const code = { ...readAci(reader, materials, { edition: ACI_BUILDING.edition }), brittleFinishes };
  const grades = aciGrades(reader, prices, PINS.grade, pins.grade);
  const { spacingMin, spacingMax, spacingStep } = ACI_BUILDING;
  const spacings = readSteps(reader, spacingMin, spacingMax, spacingStep).reverse();
  const own = reader.read(ACI_PINS);
  const waffles = systems.includes("WS") || systems.includes("WB") ? readWaffles(context, own) : undefined;
  const notChecked = [
    ...NOT_CHECKED,
    ...(brittleFinishes ? [] : ["Damage to brittle partitions and finishes by deflection (see Aci_BrittleFinishes)."]),
  ];
  return () => {
    warnOfCovers(context, code);
    const links = linksWithTie(context);
    const waffleSizes = (pin: number | null): Partial<Building["sizes"]> | undefined =>
      waffles && {
        mould: multiples(1, waffles.moulds.length, 1),
        toppingThickness: waffles.toppings,
        solidWidth:
          pin === null ? multiples(waffles.solidStep, longestSpan / 2 + waffles.solidStep, waffles.solidStep) : [pin],
      };
    const overallDepth = pins.slabThickness ?? undefined;
    return {
      basis: {
        code: aci318(code, coversOf(detailing, links)),
        coefficients: aciCoefficients(code),
        spacings: { slab: spacings, extra: spacings, link: spacings },
        links,
        waffle: waffles && {
          code,
          moulds: waffles.moulds,
          bars: { main: waffles.mainBars, topping: waffles.toppingBars },
          overallDepth,
        },
      },
      codeName: aciName(code),
      gradeLabel: "Cylinder strength",
      grades,
      sizes: { OW: oneWaySizes(own, reader), WS: waffleSizes(own.headWidth), WB: waffleSizes(own.bandWidth) },
      assumptions: ASSUMPTIONS,
      notChecked: { coefficients: notChecked, frame: notChecked },
    };
  };
};
