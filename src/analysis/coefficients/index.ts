import type { AciParameters } from "../../codes/aci318/parameters";
import type { EcpParameters } from "../../codes/ecp203/parameters";
import { ACI_BEAMS, aciOneWay } from "./aciOneWay";
import { aciFlatSlab, aciSolidSlab } from "./aciTwoWay";
import { ecpFlatSlab } from "./ecpFlatSlab";
import { ecpBeams, ecpSolidSlab } from "./ecpOnBeams";
import type { Coefficients } from "./method";

export function ecpCoefficients(code: EcpParameters): Coefficients {
  return { flatSlab: ecpFlatSlab(code), solidSlab: ecpSolidSlab(code), beam: ecpBeams(code) };
}

export function aciCoefficients(code: AciParameters): Coefficients {
  return { flatSlab: aciFlatSlab(code), solidSlab: aciSolidSlab(code), beam: ACI_BEAMS, oneWay: aciOneWay(code) };
}
