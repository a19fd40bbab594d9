import { metricBar } from "../../src/mechanics/bars";
import { checkName, passes } from "../../src/mechanics/check";
import { Log, Review } from "../../src/mechanics/review";
import { designBeamSection, layOut } from "../../src/members/beam/section";
import { expectNear } from "../support/numbers";
import { resultWith } from "../support/studies";

const { basis } = resultWith({ Study_Systems: "SS", Fix_Grade: 30, Fix_SpansX: 6, Fix_SpansY: 6 }).design.detail
  .building;
const SHAPE = { member: "Beam", grade: 50, b: 250, h: 600 };

function designed(Mu: number, diameter: number) {
  const log = new Log();
  const only = { ...basis, bars: { ...basis.bars, beam: [metricBar(diameter)] } };
  const demand = { mark: "bottom", Mu: Mu * 1e6, crossingBar: 0, totalLength: (_: unknown, count: number) => count };
  const steel = designBeamSection(only, SHAPE, demand, new Review(log));
  return { ...steel, failed: log.checks.filter((check) => !passes(check)).map(checkName) };
}

// 30 mm of cover and 10 mm links leave 170 mm: three 25 mm bars with gaps of 25 take 125, and four take 175.
it.each([
  [3, 547.5],
  [4, (3 * 547.5 + 497.5) / 4],
  [6, 522.5],
  [7, (3 * 547.5 + 3 * 497.5 + 447.5) / 7],
])("%i bars of 25 mm lie three abreast in a 250 × 600 beam, with d = %d", (count, d) => {
  const { perLayer, section } = layOut(basis, SHAPE, metricBar(25), count);
  expect(perLayer).toBe(3);
  expectNear(section.d, d);
});

it("adds a bar where the second layer costs too much depth", () => {
  // Four bars would resist 346.6 kN·m in one layer, but resist 337.6 in two.
  expect(designed(335, 25)).toMatchObject({ count: 4, failed: [] });
  expect(designed(342, 25)).toMatchObject({ count: 5, failed: [] });
});

it("fails in flexure where no bars on offer are enough", () => {
  expect(designed(330, 10).failed).toContain("Beam, bottom: flexure");
});
