import fc from "fast-check";
import { strengthCombinations } from "../../src/codes/asce7/combinations";
import { periodCap, responseCoefficient, storeyForces } from "../../src/codes/asce7/lateralForce";
import { designCategory, procedureBarredBy, type Seismic, systemPermitted } from "../../src/codes/asce7/site";
import { sum } from "../../src/mechanics/steps";
import { makeBands } from "../../src/model/columns";
import { makeGrid } from "../../src/model/grid";
import { analyseFrame, baseReactions } from "../../src/systems/momentFrame/analysis";
import { frameModel, type FrameSizes } from "../../src/systems/momentFrame/model";
import { expectNear } from "../support/numbers";
import { forAll } from "../support/properties";

const SITE: Seismic = { SDS: 1, SD1: 0.6, S1: 0.5, TL: 8, system: "special", risk: "II" };
const LOADS = { dead: 6e-3, live: 2e-3, unitWeight: 24e-6 };

describe("ASCE 7-16", () => {
  it("gives the coefficients of Bentley's verification example", () => {
    const site: Seismic = { ...SITE, SDS: 1.347, SD1: 0.901, system: "ordinary" };
    expectNear(responseCoefficient(site, 0.3, "strength"), 0.4489, 0.005);
    expectNear(responseCoefficient(site, 1.2, "strength"), 0.25028, 0.005);
  });

  it("keeps the floor on Cs for strength, and that from S1 for drift too", () => {
    expectNear(responseCoefficient(SITE, 3, "strength"), 0.044);
    expectNear(responseCoefficient(SITE, 3, "drift"), 0.025);
    expectNear(responseCoefficient({ ...SITE, S1: 0.8 }, 3, "drift"), 0.05);
  });

  it("caps the period and shares out the base shear", () => {
    expectNear(periodCap(SITE, 18000), 1.4 * 0.6282, 1e-3);
    expectNear(periodCap({ ...SITE, SD1: 0.15 }, 18000), 1.6 * 0.6282, 1e-3);
    expect(storeyForces(60, [1, 1, 1], 0.4)).toEqual([10, 20, 30]);
    expect(storeyForces(140, [1, 1, 1], 3)).toEqual([10, 40, 90]);
  });

  it("says what is not permitted", () => {
    const moderate: Seismic = { ...SITE, SDS: 0.4, SD1: 0.1, system: "intermediate" };
    expect([SITE, moderate, { ...SITE, S1: 0.75 }].map(designCategory)).toEqual(["D", "C", "E"]);
    expect([moderate, { ...moderate, risk: "IV" as const }].map(systemPermitted)).toEqual([true, false]);
    const tower = { storeys: 20, height: 60000, period: 2.2, torsionRatio: 1.1 };
    expect(procedureBarredBy(SITE, tower)).toMatch(/160 ft/);
    expect(procedureBarredBy(SITE, { ...tower, period: 2 })).toBeUndefined();
    expect(procedureBarredBy(SITE, { ...tower, period: 2, torsionRatio: 1.3 })).toMatch(/torsional/);
  });

  it("combines both directions and signs with the vertical term", () => {
    const names = strengthCombinations(SITE, 1).map(({ name }) => name);
    expect(new Set(names).size).toBe(34);
    expect(names).toEqual(expect.arrayContaining(["1.4D + 1L − 1Ex + 0.3Ey + 1Tx", "0.7D − 0.3Ex − 1Ey − 1Ty"]));
  });
});

const size = (least: number) => fc.integer({ min: least / 50, max: 14 }).map((steps) => 50 * steps);
const beam = fc.record({ b: size(250), h: size(350) });
const frames = fc.record({
  spans: fc.tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 4 })),
  lengths: fc.tuple(fc.integer({ min: 8000, max: 24000 }), fc.integer({ min: 8000, max: 24000 })),
  storeys: fc.integer({ min: 1, max: 6 }),
  beams: fc.array(fc.record({ perimeter: beam, interiorX: beam, interiorY: beam }), { minLength: 3, maxLength: 3 }),
  columns: fc.array(fc.record({ corner: size(300), edge: size(300), interior: size(300) }), {
    minLength: 3,
    maxLength: 3,
  }),
});

function analysed(lengths: number[], spans: number[], storeys: number, sizes: FrameSizes, loads = LOADS) {
  const grid = makeGrid(lengths[0], lengths[1], spans[0], spans[1]);
  const model = frameModel({ grid, storeys, storeyHeight: 3000, bands: makeBands(storeys, 2) });
  return { model, ...analyseFrame(model, sizes, 23500, loads, SITE) };
}

it("is in equilibrium under every load", () => {
  forAll(frames, 25, ({ lengths, spans, storeys, ...sizes }) => {
    const { model, dead, live, x, y } = analysed(lengths, spans, storeys, sizes);
    expectNear(baseReactions(model, live.forces).vertical, LOADS.live * lengths[0] * lengths[1] * storeys, 1e-8);
    expectNear(baseReactions(model, dead.forces).vertical, sum(dead.storeyLoads, Number), 1e-8);
    for (const [response, axis] of [
      [x, "X"],
      [y, "Y"],
    ] as const) {
      const base = baseReactions(model, response.forces);
      expectNear(base[`shear${axis}`], response.baseShear, 1e-8);
      expectNear(
        base[`overturning${axis}`],
        sum([...response.storeys.entries()], ([floor, { force }]) => force * 3000 * (floor + 1)),
        1e-8,
      );
    }
  });
});

it("responds along Y as its mirror image does along X", () => {
  forAll(frames, 25, ({ lengths, spans, storeys, beams, columns }) => {
    const { x } = analysed(lengths, spans, storeys, { beams, columns });
    const turned = beams.map(({ perimeter, interiorX, interiorY }) => ({
      perimeter,
      interiorX: interiorY,
      interiorY: interiorX,
    }));
    const { y } = analysed([...lengths].reverse(), [...spans].reverse(), storeys, { beams: turned, columns });
    expectNear(y.period, x.period, 1e-7);
    y.storeys.forEach(({ drift, torsionRatio }, storey) => {
      expectNear(drift, x.storeys[storey].drift, 1e-7);
      expectNear(torsionRatio, x.storeys[storey].torsionRatio, 1e-7);
    });
  });
});

it("has the period of a shear building when its beams are rigid", () => {
  const rigid = { b: 2000, h: 20000 };
  const sizes = {
    beams: [{ perimeter: rigid, interiorX: rigid, interiorY: rigid }],
    columns: [{ corner: 300, edge: 300, interior: 300 }],
  };
  const { x } = analysed([20000, 20000], [1, 1], 2, sizes, { ...LOADS, unitWeight: 0 });
  // Two equal masses on equal springs: ω² = 0.382 k/m.
  const k = (4 * 12 * 0.7 * 23500 * 300 ** 4) / 12 / 3000 ** 3;
  expectNear(x.period, 2 * Math.PI * Math.sqrt((6e-3 * 20000 ** 2) / 9806.65 / (0.381966 * k)), 0.002);
});
