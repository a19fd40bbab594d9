import {
  checkAnchorage,
  checkBeamHoops,
  checkBeamStrengths,
  checkColumnHoops,
  checkConfinement,
  checkJointShear,
  checkSpecialBeam,
  confinedLength,
  type FrameSystem,
  hoopLegs,
  needsStrongColumn,
} from "../../src/codes/aci318/momentFrames";
import type { AciParameters, Edition } from "../../src/codes/aci318/parameters";
import { usBar } from "../../src/mechanics/bars";
import { Log, Review } from "../../src/mechanics/review";
import { INCH, PSI, US } from "../../src/mechanics/units";
import { makeCage } from "../../src/members/column/cages";
import { squareOf } from "../../src/model/columns";
import { aciCode } from "../support/aci";
import { expectNear } from "../support/numbers";

const [KIP, FC, COVER] = [US.force.size, 4000 * PSI, 1.5 * INCH];
const code = aciCode();
const bar = (size: number) => usBar(size)!;

/** Each check's demand and capacity by its title, in the given unit. */
function checked(unit: number, run: (review: Review) => void): Record<string, number[]> {
  const log = new Log();
  run(new Review(log));
  const shown = (value: number) => Number((value / unit).toPrecision(4));
  return Object.fromEntries(log.checks.map(({ title, demand, capacity }) => [title, [shown(demand), shown(capacity)]]));
}

describe("beams", () => {
  it.each<[FrameSystem, number, number, number | undefined]>([
    ["special", 300, 300, 150],
    ["intermediate", 300, 200, 120],
    ["ordinary", 300, 150, undefined],
    ["special", 800, 300, 200],
  ])("%s, with 600 hogging and %d sagging, need %d at the face and %s anywhere", (system, sagging, face, anywhere) => {
    const checks = checked(1, (review) => checkBeamStrengths(system, { hogging: 600, sagging, through: 1 }, review));
    expect(checks["sagging strength at the joint's face"][0]).toBe(face);
    expect(checks["strength along the span"]?.[0]).toBe(anywhere);
  });

  it("of a special frame span four depths, are 0.3 h wide and hold up to 2.5 %", () => {
    const section = { b: 12 * INCH, h: 30 * INCH, d: 27 * INCH, As: 9 * INCH ** 2 };
    const inUnit = (unit: number) => checked(unit, (review) => checkSpecialBeam(code, section, 100 * INCH, review));
    expect(inUnit(INCH)).toMatchObject({ "clear span of four depths": [108, 100], "least width": [9, 12] });
    expect(inUnit(INCH ** 2)["steel up to 2.5 %"]).toEqual([9, 8.1]);
  });

  it.each<[FrameSystem, number, number, number]>([
    ["special", 20, 1, 5],
    ["special", 30, 0.75, 4.5],
    ["special", 30, 1.27, 6],
    ["intermediate", 30, 0.75, 6],
    ["intermediate", 48, 1.27, 9],
  ])("%s, with d = %d and db = %d, have #3 hoops at %d in", (system, d, db, most) => {
    const hoops = { d: d * INCH, db: db * INCH, hoop: bar(3), spacing: INCH };
    expect(checked(INCH, (review) => checkBeamHoops(code, system, hoops, review))["hoop spacing"][1]).toBe(most);
  });

  it.each<[FrameSystem, number, number, number]>([
    ["special", 3, 10, 2],
    ["special", 4, 13, 3],
    // The middle bar would be 6.125 in clear of its neighbours.
    ["special", 3, 13.5, 3],
    // Three legs would leave 18 in between two of them.
    ["special", 4, 27, 4],
    ["ordinary", 6, 13, 2],
  ])("%s, with %d #5 bars across %d in, have %d legs", (system, count, across, legs) => {
    expect(hoopLegs(code, system, { across: across * INCH, count, db: 0.625 * INCH })).toBe(legs);
  });
});

describe("a 24 in column with twelve #8 bars and #4 hoops at 4 in", () => {
  const cage = makeCage(COVER, squareOf(24 * INCH), bar(8), 12, bar(4), 4 * INCH);
  const confinement = (kips: number, unit: number) =>
    checked(unit, (review) => checkConfinement(code, cage, COVER, kips * KIP, FC, review));

  it("is confined by its cover's share under a light load", () => {
    // 0.3 × (576/441 − 1) × 4/60 × 4 × 21
    expect(confinement(600, INCH ** 2).confinement).toEqual([0.5143, 0.8]);
    expect(confinement(600, INCH)["spacing of legs"]).toEqual([6.333, 14]);
  });

  it("is confined by its load above 0.3 Ag f′c", () => {
    // 0.2 × 1 × 12/10 × 1200/(60 × 441) × 4 × 21
    expect(confinement(1200, INCH ** 2).confinement).toEqual([0.9143, 0.8]);
    expect(confinement(1200, INCH)["spacing of legs"][1]).toBe(8);
  });

  it.each<[FrameSystem, Edition, number, number, number]>([
    // hx = 9.5, so so = 4 + 4.5/3.
    ["special", "318-14", 24, 8, 5.5],
    ["special", "318-14", 16, 8, 4],
    ["special", "318-19", 24, 6, 4.5],
    ["intermediate", "318-14", 24, 9, 9.024],
    ["intermediate", "318-19", 24, 9, 8],
  ])("%s to %s, at %d in with eight #%d, has end hoops at %d in", (system, edition, width, size, most) => {
    const other = makeCage(COVER, squareOf(width * INCH), bar(size), 8, bar(4), INCH);
    const checks = checked(INCH, (review) => checkColumnHoops(aciCode(edition), system, other, true, review));
    expect(checks["hoop spacing"][1]).toBe(most);
  });

  it("is confined over its width, a sixth of its height, or 18 in", () => {
    expectNear(confinedLength(code, 24 * INCH, 120 * INCH), 24 * INCH);
    expectNear(confinedLength(code, 24 * INCH, 180 * INCH), 30 * INCH);
    expectNear(confinedLength(code, 12 * INCH, 96 * INCH), 18 * INCH);
  });

  it("need not outlast the roof's beams below 230.4 kip, to 318-19 alone", () => {
    const needs = (edition: Edition, roof: boolean, kips: number) =>
      needsStrongColumn(aciCode(edition), roof, kips * KIP, 24 * INCH, FC);
    expect(needs("318-19", true, 230)).toBe(false);
    expect([needs("318-19", true, 231), needs("318-19", false, 230), needs("318-14", true, 230)]).not.toContain(false);
  });
});

describe("joints", () => {
  it.each<[Edition, boolean, number, number, number, number]>([
    ["318-14", false, 2, 2, 18, 20],
    ["318-14", false, 2, 1, 18, 15],
    ["318-14", false, 1, 2, 18, 15],
    ["318-14", false, 1, 1, 18, 12],
    ["318-14", false, 2, 2, 17, 12],
    ["318-19", false, 2, 2, 18, 20],
    ["318-19", false, 2, 2, 17, 15],
    ["318-19", true, 2, 2, 18, 15],
    ["318-19", false, 1, 1, 18, 12],
    ["318-19", true, 1, 1, 18, 8],
  ])("to %s (roof: %s) with %d and %d beams of %d in take %d√f′c", (edition, roof, along, across, inches, factor) => {
    const b = inches * INCH;
    const joint = { width: 24 * INCH, roof, along: { faces: along, b }, across: { faces: across, b } };
    const checks = checked(KIP, (review) => checkJointShear(aciCode(edition), joint, KIP, FC, review));
    expectNear(checks["joint shear"][1], (0.85 * factor * Math.sqrt(4000) * 576) / 1000, 0.001);
  });

  const columns = { through: 22 * INCH, end: 20 * INCH, hookCover: 2 * INCH };
  const anchorage = (own: AciParameters, system: FrameSystem, pitch = 3) =>
    checked(INCH, (review) =>
      checkAnchorage(own, system, columns, { db: INCH, h: 30 * INCH, pitch: pitch * INCH }, FC, review),
    );

  it("of a special frame anchor a #8 bar", () => {
    expect(anchorage(code, "special")).toEqual({
      // 60,000/(65√4000)
      "hook within the column": [14.6, 18],
      "column width for bars that pass through": [20, 22],
      "column of half the beam's depth": [15, 20],
    });
  });

  it.each<[Edition, number]>([
    ["318-14", 26],
    ["318-19", 26.67],
  ])("of lightweight concrete to %s are %d diameters wide", (edition, width) => {
    const light = { ...aciCode(edition), unitWeight: 110 * US.unitWeight.size };
    expect(anchorage(light, "special")["column width for bars that pass through"][0]).toBe(width);
  });

  it("of other frames need longer hooks for close bars, to 318-19", () => {
    // 60,000 × 0.8667/(55√4000), and ψr = 1.6 times that.
    expect(anchorage(aciCode("318-19"), "intermediate", 6)["hook within the column"][0]).toBe(14.95);
    expect(anchorage(aciCode("318-19"), "intermediate", 3)["hook within the column"][0]).toBe(23.92);
  });
});
