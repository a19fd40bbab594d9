/** A building to ECP 203. */
import { ecpCoefficients } from "../../analysis/coefficients";
import { ecp203 } from "../../codes/ecp203/ecp203";
import type { Prices } from "../../costing/prices";
import type { Reader } from "../../inputs/reader";
import { multiples } from "../../mechanics/steps";
import { PRICES } from "../priceInputs";
import type { CodeReading } from "./codeReading";
import { ECP_FACTORS, ECP_UNCONFIRMED, ecpParameters } from "./ecpInputs";
import { PINS } from "./inputs";
import { DETAILING, MATERIALS } from "./settings";

/** MPa: the range of the code's formulas. */
const ECP_RANGE = { leastGrade: 20, mostGrade: 60, leastDeformedYield: 350, mostYield: 500 };

const UNCONFIRMED =
  "Some coefficients are usual practice that has not been confirmed against the code's text. The Settings sheet lists them.";

const ASSUMPTIONS = {
  coefficients: ["The deflection of a flat slab is that of its column strips, not of mid-panel.", UNCONFIRMED],
  frame: [
    UNCONFIRMED,
    "Nor have the frame method's patterns of live load, equivalent column and transfer of moment to a column been confirmed.",
  ],
};

const NOT_BY_COEFFICIENTS = [
  "Torsion in edge beams, joints, and the band of top bars that passes a flat slab's moment to a column.",
  "In flat slabs: one-way shear, and load above the tributary share on the first inner columns.",
];

function checkMaterials(reader: Reader, prices: Prices, pinnedGrade: number | null, fy: number): void {
  const { leastGrade, mostGrade, leastDeformedYield, mostYield } = ECP_RANGE;
  if (reader.sound(PRICES.concrete)) {
    const outside = [...prices.concrete.keys()].filter((grade) => grade < leastGrade || grade > mostGrade);
    const fault = `lists grade ${outside.join(" and ")}. ECP 203 covers cube strengths from ${leastGrade} to ${mostGrade} MPa.`;
    if (outside.length > 0) reader.source(PRICES.concrete).refuseWhole(fault);
    if (reader.sound(PINS.grade) && pinnedGrade !== null && !prices.concrete.has(pinnedGrade)) {
      reader.refuse(PINS.grade, "Expected a grade that has a price in Price_Concrete.");
    }
  }
  if (fy > mostYield) reader.refuse(MATERIALS.fy, `ECP 203 covers yield strengths up to ${mostYield} MPa.`);
  if (fy < leastDeformedYield)
    reader.warn(MATERIALS.fy, "Such bars are usually plain, but anchorage is measured for deformed bars.");
}

export const readEcpBuilding: CodeReading = ({ reader, prices, materials, detailing, pins }) => {
  const parameters = ecpParameters(materials, reader.read(ECP_FACTORS), reader.read(ECP_UNCONFIRMED));
  if (detailing.fewestPerMetre > detailing.mostPerMetre)
    reader.refuse(DETAILING.fewestPerMetre, "Expected no more than Bars_MostPerMetre.");
  checkMaterials(reader, prices, pins.grade, materials.fy);
  return () => {
    const spacings = multiples(detailing.fewestPerMetre, detailing.mostPerMetre, 1).map((count) => 1000 / count);
    // Bars added to a mesh may also lie in every second gap.
    const extra = [...new Set([...spacings.map((spacing) => 2 * spacing), ...spacings])].sort((a, b) => b - a);
    const code = ecp203(parameters);
    const finishes = parameters.brittleFinishes
      ? []
      : ["Damage to brittle partitions and finishes by deflection (see Ecp_BrittleFinishes)."];
    return {
      basis: {
        code,
        coefficients: ecpCoefficients(parameters),
        spacings: { slab: spacings, extra, link: spacings },
        links: detailing.linkBars,
      },
      codeName: code.name,
      gradeLabel: "Cube strength",
      grades: pins.grade === null ? [...prices.concrete.keys()].sort((a, b) => a - b) : [pins.grade],
      sizes: {},
      assumptions: ASSUMPTIONS,
      notChecked: {
        coefficients: [...NOT_BY_COEFFICIENTS, ...finishes],
        frame: ["Shear in columns and in their joints with beams, and corner bars in SS.", ...finishes],
      },
    };
  };
};
