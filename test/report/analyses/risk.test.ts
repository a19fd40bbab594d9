import fc from "fast-check";
import { runAnalysis } from "../../../src/report/job";
import { floorOfCost } from "../../../src/search/floorOfCost";
import { finish } from "../../../src/search/task";
import { drawPrices, priceAt, readRiskPlan } from "../../../src/studies/analyses/priceDraws";
import { reoptimise } from "../../../src/studies/analyses/reoptimise";
import { percentile } from "../../../src/studies/analyses/risk";
import { checkInputs, readRequest } from "../../../src/studies/catalogue";
import { convertUnits, withEdits } from "../../../src/studies/convertUnits";
import { grid } from "../../studies/inputs/doors";
import { forAll } from "../../support/properties";
import { type Cells, inputsWith, resultsWith } from "../../support/studies";
import { chartOf, textOf } from "../runs";

const EXAMPLE = "four-storey";
const SMALL = {
  Fix_SpansX: 7,
  Fix_SpansY: 6,
  Price_Concrete: grid("25|36.8; 35|41.6") as Cells[string],
  Price_LinkSteel: null,
  Search_Method: "exact",
};
const GO = { stopped: false };

function withRanges(rows: string, more: Cells = {}) {
  const inputs = inputsWith({ ...SMALL, ...more }, EXAMPLE);
  return { ...inputs, Price_Ranges: { rows: grid(rows), place: { sheet: "Scenarios", row: 39, column: 0 } } };
}

const riskOf = (inputs, control = GO) => runAnalysis({ inputs, date: "2026-01-01" }, "risk", control);
const planOf = (inputs) => readRiskPlan(inputs, readRequest(inputs));

test("a price follows the triangular distribution", () => {
  // From 0 to 4 with its mode at 1, a quarter lies below the mode, x²/4 below x, and (4 − x)²/12 above it.
  const prices = [0, 1 / 16, 1 / 4, 2 / 3, 1].map((share) => priceAt({ low: 0, likely: 1, high: 4 }, share));
  prices.forEach((price, index) => expect(price).toBeCloseTo([0, 0.5, 1, 2, 4][index], 12));
  expect(percentile([10, 20, 30, 40, 50], 0.1)).toBeCloseTo(14, 12);
});

test("one material's prices move together, and the draws follow the seed", () => {
  const drawn = (cells: Cells) => {
    const inputs = withRanges("|", cells);
    return drawPrices(planOf(inputs), readRequest(inputs));
  };
  const draws = drawn({});
  for (const { concrete } of draws) expect(concrete.get(35) / concrete.get(25)).toBeCloseTo(41.6 / 36.8, 10);
  // A triangle of ±15 % has a standard deviation of 0.15/√6.
  const changes = draws.map(({ steel }) => steel / 0.7351 - 1);
  expect(Math.hypot(...changes) / Math.sqrt(1000)).toBeCloseTo(0.15 / Math.sqrt(6), 2);
  expect(drawn({})[7]).toEqual(draws[7]);
  expect(drawn({ Search_Seed: 2 })[7]).not.toEqual(draws[7]);
});

test("the floor of cost is never above the optimum, and meets it where a search was made", () => {
  const vectors = (maxLength) =>
    fc.array(fc.array(fc.integer({ min: 0, max: 20 }), { minLength: 4, maxLength: 4 }), { minLength: 2, maxLength });
  forAll(fc.tuple(vectors(6), vectors(9)), 300, ([designs, [asked, ...points]]) => {
    const optimum = (prices) => Math.min(...designs.map((own) => own.reduce((sum, q, at) => sum + q * prices[at], 0)));
    const searched = points.map((prices) => ({ prices, optimum: optimum(prices) }));
    expect(floorOfCost(searched, asked)).toBeLessThanOrEqual(optimum(asked) + 1e-6);
    expect(floorOfCost(searched, points[0])).toBeCloseTo(searched[0].optimum, 6);
  });
});

test("with ranges of zero width the winner is certain, and every percentile is the total", () => {
  const { json } = finish(riskOf(withRanges("Concrete|0%|0%; Main bars|735.1|735.1; Formwork|0%|0%")));
  expect(json.systems).toEqual(
    resultsWith(SMALL, EXAMPLE).map(({ space, totals: { cost } }, rank) => {
      return { system: space.system, wins: rank === 0 ? 1 : 0, p10: cost, p50: cost, p90: cost };
    }),
  );
});

test.each<[string, string, Cells]>([
  ["wide ranges", "Steel|-40%|80%; Concrete 25|25|60; Formwork|-50%|100%; Tax|0|20%; Crane|-50%|50%", {}],
  ["carbon priced", "Steel|-30%|30%", { Search_Objective: "cost with carbon price", Price_Carbon: 20 }],
])("with %s, it agrees with a search at every draw to within its stated error", (_, rows, more) => {
  const own = { Price_OwnItems: [["Crane", 900, "lump sum", "SS"]], Study_Systems: "SS, FS", Risk_Draws: 15 };
  const inputs = withRanges(rows, { ...own, ...more });
  const { json } = finish(riskOf(inputs));
  const request = readRequest(inputs);
  const studies = drawPrices(planOf(inputs), request).map((prices) =>
    finish(reoptimise(request, { prices, message: "", from: 0, share: 0 }, GO)),
  );
  expect(json.error).toBeLessThanOrEqual(0.0025);
  for (const { system, wins, p10, p50, p90 } of json.systems) {
    const totals = studies.map(({ results }) => results.find(({ space }) => space.system === system).totals.cost);
    totals.sort((a, b) => a - b);
    [p10, p50, p90].forEach((total, index) => {
      const exact = percentile(totals, 0.1 + 0.4 * index);
      expect(Math.abs(total / exact - 1)).toBeLessThanOrEqual(json.error + 1e-9);
    });
    const won = studies.filter(({ results }) => results[0].space.system === system);
    expect(Math.abs(wins - won.length / 15)).toBeLessThanOrEqual(json.undecided + 1e-9);
  }
});

test("with no ranges it takes ±15 %, says so, and charts the ranges and the prices", () => {
  const { json, sheets } = finish(riskOf(withRanges("Steel||")));
  expect(textOf(sheets[0])).toMatch(/is cheapest in .* 1,000 draws[^]*±15 % was taken on each/);
  expect(json.systems.reduce((sum, { wins }) => sum + wins, 0)).toBeCloseTo(1, 12);
  const [ranges, tornado] = sheets[0].charts.map(({ title }) => chartOf(sheets[0], title));
  const [, ...pieces] = ranges.body[0];
  expect(3000 * pieces.reduce((sum, piece) => sum + piece)).toBeCloseTo(json.systems[0].p90, 5);

  const [{ space }] = resultsWith(SMALL, EXAMPLE);
  const [dearer] = resultsWith({ ...SMALL, Study_Systems: space.system, Price_Steel: 1.15 * 735.1 }, EXAMPLE);
  expect(tornado.body[0][0]).toBe("Steel");
  expect(Math.abs(json.swings[0].totals[1] / dearer.totals.cost - 1)).toBeLessThanOrEqual(json.error + 1e-9);
});

test("after a Stop it says so", () => {
  const control = { stopped: false };
  const task = riskOf(withRanges("|"), control);
  while (!task.next().value.message.includes("search 3"));
  control.stopped = true;
  const { json, summary } = finish(task);
  expect([json.stopped, summary.sentences[0]]).toEqual([true, expect.stringMatching(/^Stopped early/)]);
});

/** Per t. */
const steelRanges = (inputs) =>
  planOf(inputs).ranges.map(({ low, high }) => [low, high].map((end) => Number((1000 * end).toPrecision(6))));
const TWO_STEELS = { Price_Steel: 700, Price_LinkSteel: 1400, Study_Code: "ACI 318" };

test.each([
  ["Steel|-10%|+20%", "630|840; 1260|1680"],
  ["Steel|±10%|", "630|770; 1260|1540"],
  ["Steel|630|0.84/kg", "630|840; 1260|1680"],
  ["Links||1500; Steel|-10%|10%", "630|770; 1400|1500"],
  ["Max|Item|Min; 800|Main bars|650", "650|800"],
])("reads %s, also after a change of units", (rows, expected) => {
  const inputs = withRanges(rows, TWO_STEELS);
  expect(steelRanges(inputs)).toEqual(grid(expected));
  expect(steelRanges(withEdits(inputs, convertUnits(inputs, "US").edits))).toEqual(grid(expected));
});

test.each([
  ["Concrete|-5%|5%; Steel|800|700", /Scenarios!B41\) holds 800\. This low is above its high/],
  ["Steel|10%|20%", /B40\).* above the likely price, 735.1 per t/],
  ["Steel|600|700", /C40\).* below the likely price/],
  ["Steel|-100%|0%", /B40\).* cannot fall/],
  ["Concrete|30|", /B40\).* several prices/],
  ["Concrete 50|30|60", /A40\).* no price of its own/],
  ["Timber|-5%|5%", /A40\).* Expected the label/],
  ["Steel|-5%|5%; steel|-6%|6%", /A41\).* listed twice/],
  ["Steel|650|735.1|800", /cannot be told apart/],
])("refuses %s, but not in the main run", (rows, cause) => {
  expect(() => planOf(withRanges(rows))).toThrow(cause);
  expect(checkInputs(withRanges(rows)).problems).toEqual([]);
});
