/** One column through one band of storeys: its actions, its checks, and its concrete and formwork. */
import type { Cage, ColumnActions } from "../../codes/designCode";
import { grossInertia } from "../../mechanics/bending";
import type { Actions } from "../../mechanics/interaction";
import { outerAlong, type Position } from "../../mechanics/punchingSection";
import type { Log, Review } from "../../mechanics/review";
import type { Takeoff } from "../../mechanics/takeoff";
import type { Basis } from "../basis";
import { floorDepth, type FloorSizes, type JointMoment, type Support } from "../../systems/floor";

/** Storeys count from 1 at the ground. */
export interface Band {
  fromStorey: number;
  toStorey: number;
  storeys: number;
  /** Floors carried by the band's lowest and by its highest storey. */
  floorsAtFoot: number;
  floorsAtHead: number;
}

export function makeBands(storeys: number, perBand: number): Band[] {
  return Array.from({ length: Math.ceil(storeys / perBand) }, (_, index) => {
    const fromStorey = index * perBand + 1;
    const toStorey = Math.min(storeys, fromStorey + perBand - 1);
    return {
      fromStorey,
      toStorey,
      storeys: toStorey - fromStorey + 1,
      floorsAtFoot: storeys - fromStorey + 1,
      floorsAtHead: storeys - toStorey + 1,
    };
  });
}

export function bandLabel({ fromStorey, toStorey }: Pick<Band, "fromStorey" | "toStorey">): string {
  return fromStorey === toStorey ? `storey ${fromStorey}` : `storeys ${fromStorey} to ${toStorey}`;
}

export interface ColumnSite {
  support: Support;
  sizes: FloorSizes;
  band: Band;
  width: number;
}

/**
 * The band's lowest storey has most load and its highest most moment. The columns above are not known here, so each
 * case takes the worse end of their range: as wide as this one for weight, the narrowest of all for stiffness.
 */
const CASES = ["lowest storey", "highest storey", "highest storey, least load"] as const;
type LoadCase = (typeof CASES)[number];

const SINGLE_STOREY_CASES = CASES.slice(1);

function casesOf({ storeys }: Band): readonly LoadCase[] {
  return storeys > 1 ? CASES : SINGLE_STOREY_CASES;
}

function momentShare(
  { moment: Mj, stiffness: Kb }: JointMoment,
  Kc: number,
  Ku: number,
  axis: "Mx" | "My",
  log?: Log,
): number {
  const M = (Mj * Kc) / (Kc + Ku + Kb);
  if (Mj > 0)
    log?.step(
      "Share of the joint's moment",
      `${axis} = Mj*Kc/(Kc + Ku + Kb)`,
      { [axis]: M, Mj, Kc, Ku, Kb },
      "Statics",
    );
  return M;
}

export function ownWeight({ unitWeight, storeyHeight }: Basis, width: number): number {
  return unitWeight * width * width * storeyHeight;
}

function actionsIn(
  basis: Basis,
  { support, sizes, band, width: D }: ColumnSite,
  loadCase: LoadCase,
  log?: Log,
): ColumnActions {
  const { code, storeyHeight: H, unitWeight: gamma } = basis;
  const lowest = loadCase === "lowest storey";
  const n = lowest ? band.floorsAtFoot : band.floorsAtHead;
  const weighs = loadCase !== "highest storey, least load";
  const { dead: Pd, live: Pl } = support;
  const dead = Pd + (weighs ? ownWeight(basis, D) : 0);
  const emptyAbove = !weighs && n > 1 && code.column.unloadsFloorsAbove;
  const Pu = n * code.factored(dead, emptyAbove ? Pl / n : Pl);
  log?.step(
    `Axial load from n floors${emptyAbove ? ", with live load on one" : ""}`,
    `Pu = n*(${code.factoredFormula(weighs ? "(Pd + gamma*D^2*H)" : "Pd", emptyAbove ? "Pl/n" : "Pl")})`,
    { Pu, n, Pd, Pl, gamma, D, H },
    `${code.name}, loads`,
  );

  const Kc = grossInertia(D, D) / H;
  const above = lowest ? D : n === 1 ? 0 : sizes.columnWidth;
  const Ku = grossInertia(above, above) / H;
  if (support.x.moment + support.y.moment > 0) {
    log?.step("Stiffness of this column", "Kc = D^4/(12*H)", { Kc, D, H }, "Statics");
    log?.step("Stiffness of the column above", "Ku = D1^4/(12*H)", { Ku, D1: above, H }, "Statics");
  }
  // A girder holds the column in its own plane only, so the shallower beam sets the length.
  const restraintDepth = sizes.girderDepth > 0 ? Math.min(sizes.beamDepth, sizes.girderDepth) : floorDepth(sizes);
  const Ho = Math.max(0, H - restraintDepth);
  if (loadCase === casesOf(band)[0])
    log?.step(
      "Clear height below the floor",
      Ho > 0 ? "Ho = H - h" : "Ho = max(0, H - h)",
      { Ho, H, h: restraintDepth },
      "Geometry",
    );
  return {
    position: support.position,
    Pu,
    // Where dead load alone governs, all of it is sustained.
    sustained: Pu > n * code.factored(dead, 0) ? (n * code.deadFactor * dead) / Pu : 1,
    Mx: momentShare(support.x, Kc, Ku, "Mx", log),
    My: momentShare(support.y, Kc, Ku, "My", log),
    biaxial: support.biaxial,
    clearHeight: Ho,
    restraintDepth,
  };
}

export function columnActions(basis: Basis, site: ColumnSite): ColumnActions[] {
  return casesOf(site.band).map((loadCase) => actionsIn(basis, site, loadCase));
}

/** Records every case of a chosen column, and returns their design points. */
export function reviewColumn(
  basis: Basis,
  site: ColumnSite,
  cage: Cage,
  grade: number,
  member: string,
  review: Review,
): Actions[] {
  return casesOf(site.band).map((loadCase) => {
    review.log?.open("Columns", `${member} (${loadCase})`);
    return basis.code.column.check(cage, actionsIn(basis, site, loadCase, review.log), grade, review);
  });
}

/** Of one storey. The floor is measured through the joint, so the column gives way to it and frees its soffit. */
export function measureColumn({ storeyHeight }: Basis, position: Position, sizes: FloorSizes, width: number): Takeoff {
  const { slabThickness, dropThickness, beamWidth, beamDepth, girderAxis, girderDepth } = sizes;
  const height = Math.max(0, storeyHeight - slabThickness - dropThickness);
  const outer = outerAlong(position);
  const [facesX, facesY] = [outer.x ? 1 : 2, outer.y ? 1 : 2];
  const webX = Math.max(0, (girderAxis === 1 ? girderDepth : beamDepth) - slabThickness);
  const webY = Math.max(0, (girderAxis === 2 ? girderDepth : beamDepth) - slabThickness);
  const webs = facesX * webX + facesY * webY;
  const inside = Math.min(beamWidth, width);
  const arm = (inside * (width - inside)) / 2;
  const beamArea = inside * inside + (facesX + facesY) * arm;
  // The floor's edge beams are measured through the column, whose own outer faces take their place.
  const outerFaces = (4 - facesX - facesY) * Math.max(webX, webY);
  const beamSides = webs * (width - inside) + inside * outerFaces;
  return {
    concrete: [
      { element: "columns", volume: width * width * height - inside * inside * Math.max(webX, webY) - arm * webs },
    ],
    formwork: [
      { element: "columns", surface: "column", area: 4 * width * height - inside * webs },
      { element: "columns", surface: dropThickness > 0 ? "drop" : "flat soffit", area: beamArea - width * width },
      { element: "columns", surface: "beam", area: -beamArea - beamSides },
    ],
    bars: [],
  };
}

/** No storey of a column of this width, under a floor no deeper than this, has cheaper concrete and formwork. */
export function leastShellCost({ rates, storeyHeight }: Basis, grade: number, depth: number, width: number): number {
  const { formwork } = rates;
  const height = Math.max(0, storeyHeight - depth);
  const freed =
    width * width * Math.max(formwork["flat soffit"], formwork.drop, formwork.beam) + 4 * width * depth * formwork.beam;
  return width * height * (width * rates.concrete(grade) + 4 * formwork.column) - freed;
}
