/** Worked results are those of StructurePoint's design examples to ACI 318-14, as quoted by others, or by hand. */
import { columnStripShares, innerColumnMoment } from "../../src/analysis/coefficients/directDesign";
import { serviceMaterials } from "../../src/codes/aci318/deflection";
import { crackSpacing, developmentLength, hookDevelopment } from "../../src/codes/aci318/detailing";
import { blockRatio, momentStrength, mostSteel, phiFor, requiredSteel } from "../../src/codes/aci318/flexure";
import { factored } from "../../src/codes/aci318/loads";
import { punchingStrength, punchingStress } from "../../src/codes/aci318/punching";
import { concreteStrength, plainStrength } from "../../src/codes/aci318/shear";
import { leastFlatThickness, leastOneWayDepth } from "../../src/codes/aci318/thickness";
import { immediateDeflections } from "../../src/codes/serviceDeflection";
import { flexureShare } from "../../src/mechanics/perimeter";
import { punchingSection, transferSection } from "../../src/mechanics/punchingSection";
import { FOOT as FT, INCH as IN, PSI, US } from "../../src/mechanics/units";
import { aciCode } from "../support/aci";
import { expectNear } from "../support/numbers";

const [KIP, KIP_FT, IN2, PSF] = [US.force.size, US.moment.size, US.area.size, US.pressure.size];
const code = aciCode();
const near = (actual: number, expected: number) => expectNear(actual, expected, 0.005);

describe("a flat plate on 16 in columns, d = 5.75 in", () => {
  it("passes moment to an edge column by shear", () => {
    const section = punchingSection("edgeY", 16 * IN, 5.75 * IN);
    near(transferSection(section, "x").Jc / IN ** 4, 14109);
    near(1 - flexureShare(transferSection(section, "x")), 0.383);
    near(punchingStress(section, 21.7 * KIP, { x: 37.81 * KIP_FT, y: 0 }) / PSI, 137.2);
    near(punchingStrength(code, section, 4000 * PSI, false) / PSI, 189.74);
  });

  it("and to an inner one, the same along either axis", () => {
    const section = punchingSection("interior", 16 * IN, 5.75 * IN);
    near(punchingStress(section, 50.08 * KIP, { x: 7.7 * KIP_FT, y: 0 }) / PSI, 110.12);
    near(punchingStress(section, 50.08 * KIP, { x: 0, y: 7.7 * KIP_FT }) / PSI, 110.12);
  });
});

describe("a 12 × 20 in beam on a simple span of 25 ft", () => {
  const [b, h, d, fc] = [12 * IN, 20 * IN, 17.56 * IN, 4350 * PSI];

  it("needs 2.872 in² for 201.88 kip·ft, and its concrete takes 20.85 kip", () => {
    const Mu = (factored(code, 0.82, 1) * 25 ** 2) / 8;
    near(Mu, 201.88);
    near(requiredSteel(code, Mu * KIP_FT, b, d, fc) / IN2, 2.872);
    near((0.75 * plainStrength(code, b, d, fc)) / KIP, 20.85);
  });

  it("deflects 0.416 and 1.050 in with three #9", () => {
    const materials = { ...serviceMaterials(code, fc), Ec: 3998.5e3 * PSI };
    const service = { span: 25 * FT, limitSpan: 25 * FT, compressionSteel: 0, endMoments: 0 };
    const loaded = { ...service, midMoment: ((1.82 * 25 ** 2) / 8) * KIP_FT, deadShare: 0.82 / 1.82 };
    const { deltaD, deltaT } = immediateDeflections(loaded, { b, h, d, As: 3 * IN2 }, materials, "");
    near(deltaD / IN, 0.416);
    near(deltaT / IN, 1.05);
  });

  it("has less shear strength without stirrups to 318-19", () => {
    // λs = √(2/2.756) = 0.852 and ρ = 0.01424: 8 × 0.852 × 0.2424 × √4350 × 12 × 17.56.
    near(concreteStrength(aciCode("318-19"), { b, h, d, As: 3 * IN2 }, fc, false) / KIP, 22.96);
  });

  it("needs just the steel that its strength gives back, also where φ is below 0.9", () => {
    for (const share of [0.2, 0.8, 0.97]) {
      const As = share * mostSteel(code, { b, d }, fc);
      expectNear(requiredSteel(code, momentStrength(code, { b, h, d, As }, fc), b, d, fc), As, 1e-6);
    }
  });
});

it("takes a T-section's block into its web", () => {
  // The flange beside the web takes 0.85 × 4 × 20 × 2 = 136 kip, the web 164 kip over 4.82 in.
  const tee = { b: 30 * IN, h: 23 * IN, d: 20 * IN, As: 5 * IN2, web: { width: 10 * IN, flangeThickness: 2 * IN } };
  near(momentStrength(code, tee, 4000 * PSI) / KIP_FT, (0.9 * (136 * 19 + 164 * (20 - 2.412))) / 12);
});

it.each([
  ["318-99", 0.0214],
  ["318-14", 0.0206],
  ["318-19", 0.0179],
] as const)("limits Grade 60 steel in 4000 psi concrete to %s's ratio of %d", (edition, ratio) => {
  near(mostSteel(aciCode(edition), { b: 1, d: 1 }, 4000 * PSI), ratio);
});

it("lowers β1 with strength and φ with strain", () => {
  [0.85, 0.8, 0.65].forEach((ratio, index) => near(blockRatio(code, [3000, 5000, 9000][index] * PSI), ratio));
  [0.65, 0.815, 0.9].forEach((phi, index) => near(phiFor(code, [0.001, 0.004, 0.006][index]), phi));
});

it.each([
  [true, true, 10.3],
  [false, true, 9.44],
  [true, false, 11.33],
  [false, false, 10.3],
])("gives a 30 ft panel on 20 in columns (outer %s, drops %s) at least %d in", (outer, drops, thickness) => {
  near(leastFlatThickness(code, 340 * IN, outer, drops) / IN, thickness);
});

it("thins a one-way slab for Grade 40 and thickens it for lightweight concrete", () => {
  const light = { ...code, fy: 40000 * PSI, unitWeight: 100 * US.unitWeight.size };
  near(leastOneWayDepth(light, "slab", "simply supported", 13 * FT) / IN, 7.8 * 0.8 * 1.15);
});

it("shares moment with the column strip as the code's tables do", () => {
  expect(columnStripShares(1, 1)).toEqual({ outerSupport: 1, span: 0.6, innerSupport: 0.75 });
  for (const share of Object.values(columnStripShares(1, 2, 1, 2.5))) near(share, 0.45);
  for (const share of Object.values(columnStripShares(2, 1, 3, 5))) near(share, 0.9);
});

it("passes 0.07 of half the factored live load's w·L2·Ln² to an inner column between equal spans", () => {
  const loads = { dead: 107.5 * PSF, live: 40 * PSF };
  near(innerColumnMoment(code, loads, 14 * FT, [16.67 * FT, 16.67 * FT]) / KIP_FT, 8.715);
});

it("develops Grade 60 bars in 4000 psi concrete", () => {
  near(developmentLength(code, 0.5 * IN, 4000 * PSI, false) / IN, 37.95 * 0.5);
  near(developmentLength(code, IN, 4000 * PSI, true) / IN, 61.66);
  near(hookDevelopment(code, IN, 4000 * PSI) / IN, 18.97);
  near(hookDevelopment(aciCode("318-19"), IN, 4000 * PSI) / IN, 14.95);
  near(crackSpacing(code, 2 * IN) / IN, 10);
});

it("agrees between its two sets of coefficients to within their rounding", () => {
  const [fc, section] = [4000 * PSI, { b: 1000, h: 200, d: 170, As: 900 }];
  for (const edition of ["318-14", "318-19"] as const) {
    const [us, si] = [aciCode(edition), { ...aciCode(edition), customary: false }];
    const column = punchingSection("corner", 900, 300);
    expectNear(concreteStrength(si, section, fc, false), concreteStrength(us, section, fc, false), 0.025);
    // 0.33 stands for 0.3321, and 250 mm for 10 in.
    expectNear(punchingStrength(si, column, fc, false), punchingStrength(us, column, fc, false), 0.015);
    expectNear(developmentLength(si, 25, fc, false), developmentLength(us, 25, fc, false), 0.025);
    expectNear(hookDevelopment(si, 25, fc), hookDevelopment(us, 25, fc), 0.015);
    expectNear(serviceMaterials(si, fc).Ec, serviceMaterials(us, fc).Ec, 0.01);
  }
});
