/** Worked examples from public spreadsheets. They check the arithmetic, not the reading of the code. */
import { ecpCoefficients } from "../../src/analysis/coefficients";
import { staticMoment } from "../../src/analysis/coefficients/ecpFlatSlab";
import { axialCapacity } from "../../src/codes/ecp203/columns";
import { ecp203 } from "../../src/codes/ecp203/ecp203";
import { momentOfResistance, mostMomentFactor, mostNeutralAxis } from "../../src/codes/ecp203/flexure";
import { crackedStrength } from "../../src/codes/ecp203/shear";
import { loadShares } from "../../src/codes/ecp203/solidSlab";
import { Reader } from "../../src/inputs/reader";
import { metricBar } from "../../src/mechanics/bars";
import { blockDepthFor } from "../../src/mechanics/bending";
import { passes } from "../../src/mechanics/check";
import { punchingSection } from "../../src/mechanics/punchingSection";
import { Log, Review } from "../../src/mechanics/review";
import { SI } from "../../src/mechanics/units";
import type { PlaceKey, Station } from "../../src/model/stations";
import { ECP_FACTORS, ECP_UNCONFIRMED, ecpParameters } from "../../src/studies/building/ecpInputs";
import { MATERIALS } from "../../src/studies/building/settings";
import { panelShares } from "../../src/systems/slabOnBeams/loads";
import { expectAsPrinted, expectNear } from "../support/numbers";

const [KN, KNM, KPA] = [1e3, 1e6, 1e-3];

function parameters(fy: number) {
  const reader = new Reader({}, SI);
  return ecpParameters({ ...reader.read(MATERIALS), fy }, reader.read(ECP_FACTORS), reader.read(ECP_UNCONFIRMED));
}

const code = ecp203(parameters(400));
const method = ecpCoefficients(parameters(400));

function momentAt(stations: Station[], key: PlaceKey) {
  return stations.find(({ place }) => place.key === key).Mu;
}

function checkNamed(title: string, work: (review: Review) => void) {
  const log = new Log();
  work(new Review(log));
  const [check] = log.checks.filter((one) => one.title === title);
  return check;
}

describe("flexure", () => {
  it.each([
    [250, 1036],
    [328.5, 1399],
    [447.125, 1995],
  ])("250 × 650, fcu 40, fy 460: %d kN·m needs %d mm², and the other way round", (Mu, As) => {
    expectAsPrinted(ecp203(parameters(460)).flexure.requiredSteel(Mu * KNM, 250, 650, 40), As);
    expectAsPrinted(momentOfResistance(parameters(460), { b: 250, h: 700, d: 650, As }, 40), Mu * KNM);
  });

  it("250 × 557, fcu 30, fy 400, 220 kN·m", () => {
    expectAsPrinted(blockDepthFor(220 * KNM, 250, 557, (0.67 * 30) / 1.5), 134);
    expectAsPrinted(code.flexure.requiredSteel(220 * KNM, 250, 557, 30), 1290.9);
  });

  it("caps the lever arm at 0.95 d", () => {
    expectNear(code.flexure.requiredSteel(10 * KNM, 250, 500, 30), (10 * KNM) / ((400 / 1.15) * 475));
  });

  it.each([
    [240, 0.5, 0.214],
    [350, 0.45, 0.196],
    [400, 0.42, 0.189],
    [420, 0.41, 0.186],
    [500, 0.39, 0.176],
  ])("fy %d has the tabulated cmax/d of %d and Rmax of %d", (fy, depth, factor) => {
    // The table rounds the formula to two figures, upward for the milder steels.
    expect(Math.abs(mostNeutralAxis(parameters(fy)) - depth)).toBeLessThan(0.01);
    expectNear(mostMomentFactor(parameters(fy)), factor, 0.01);
  });

  it("fails an over-reinforced section, strong as it is", () => {
    const section = { b: 250, h: 600, d: 550, As: 3000 };
    expect(passes(checkNamed("greatest steel", (review) => code.flexure.check(section, KNM, 0, 25, review)))).toBe(
      false,
    );
  });
});

describe("two-way slabs", () => {
  it("shares the load of a 5 × 4 m panel between its spans and its beams", () => {
    expectAsPrinted(loadShares(1.25, 2 * KPA).alpha, 0.475);
    expectAsPrinted(loadShares(1.25, 2 * KPA).beta, 0.224);
    expectAsPrinted(panelShares(5000, 4000).Ca, 0.6);
    expectAsPrinted(panelShares(5000, 4000).Ce, 0.787);
  });

  it("takes all the load in bending above 5 kPa of live load", () => {
    expectNear(loadShares(1, 5 * KPA).alpha, 0.35);
    expect(loadShares(2, 5.1 * KPA)).toEqual({ alpha: 16 / 17, beta: 1 / 17 });
  });

  it.each([
    { along: 4500, across: 5500, M: 8.482, d: 74, As: 356.2 },
    { along: 5500, across: 4500, M: 6.438, d: 64, As: 313 },
  ])("an inner panel, $along mm along and $across across", ({ along, across, M, d, As }) => {
    const wu = code.factored(5.5 * KPA, 2 * KPA);
    const row = { spans: 4, along, across, beamWidth: 250, wu, live: 2 * KPA };
    const innerSpan = momentAt(method.solidSlab.strips[1].stations(row, 1000), "innerSpan");
    expectAsPrinted(innerSpan, M * KNM);
    expectAsPrinted(code.flexure.requiredSteel(innerSpan, 1000, d, 25), As);
  });
});

describe("shear", () => {
  it("250 × 557, fcu 30, 210 kN: the links carry 0.971 of 1.508 MPa", () => {
    // Links of fy 240 at 100 mm that carry just that.
    const Av = (0.971 * 250 * 100) / (240 / 1.15);
    const shear = checkNamed("shear", (review) =>
      code.beam.checkShear({ b: 250, d: 557, Av, spacing: 100 }, 210 * KN, 30, review),
    );
    expectAsPrinted(shear.demand, 1.508);
    expectAsPrinted(shear.capacity, 1.508);
    expectAsPrinted(shear.demand - crackedStrength(30, 1.5), 0.971);
  });

  it("an inner 500 mm column, d 218, fcu 30, fails in punching under 900 kN", () => {
    const punching = checkNamed("punching", (review) =>
      code.flatSlab.checkPunching(punchingSection("interior", 500, 218), 900 * KN, { x: 0, y: 0 }, 30, review),
    );
    expectAsPrinted(punching.demand, 1.653);
    expectAsPrinted(punching.capacity, 1.413);
    expect(passes(punching)).toBe(false);
  });
});

describe("flat slabs", () => {
  it("6.0 × 7.5 m on 400 mm columns under 16.35 kPa", () => {
    expectAsPrinted(staticMoment(16.35 * KPA, 6000, 7500, 400), 503.9 * KNM);
    expectAsPrinted(staticMoment(16.35 * KPA, 7500, 6000, 400), 641.6 * KNM);
  });

  it.each([2000, 3000])("strips share the whole static moment with a column strip of %d mm", (columnStripWidth) => {
    const span = { spans: 4, along: 6000, across: 7500, columnWidth: 400, columnStripWidth, wu: 16.35 * KPA };
    const { columnStrip, fieldStrip } = method.flatSlab.moments(span);
    const both = (at: PlaceKey) => momentAt(columnStrip, at) + momentAt(fieldStrip, at);
    expectAsPrinted(both("innerSpan") + both("innerSupport"), 503.9 * KNM);
    expectAsPrinted(both("endSpan") + (both("outerSupport") + both("firstSupport")) / 2, 503.9 * KNM);
  });
});

it("a 300 × 600 column with 1608 mm², fcu 30, fy 400, carries 2304.1 kN", () => {
  expectAsPrinted(axialCapacity(30, 400, 300 * 600, 1608), 2304.1 * KN);
});

it("a straight bottom bar, fy 400, fcu 25, develops in 53.25 diameters, and a top bar in 1.3 times that", () => {
  expectAsPrinted(code.developmentLength(metricBar(16), 25, false), 53.25 * 16);
  expectAsPrinted(code.developmentLength(metricBar(16), 25, true), 1.3 * 53.25 * 16);
});

it("an uncracked simple span deflects 5wL⁴/384EI at once, and twice its dead-load share more in time", () => {
  // 250 × 600 over 4 m under 10 kN/m: 20 kN·m against a cracking moment of 45. Ec is 22,000 MPa.
  const immediate = (5 * 10 * 4000 ** 4) / (384 * 22000 * 4.5e9);
  const span = { compressionSteel: 0, span: 4000, limitSpan: 4000, midMoment: 20 * KNM, endMoments: 0, deadShare: 0.7 };
  const total = checkNamed("long-term deflection (L/250)", (review) =>
    code.deflection.check(span, { b: 250, h: 600, d: 550, As: 600 }, 25, review),
  );
  expectNear(total.demand, immediate * (1 + 2 * 0.7));
  expect(total.capacity).toBe(16);
});
