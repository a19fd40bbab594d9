import { runAnalysis } from "../../src/report/job";
import { finish } from "../../src/search/task";
import { checkInputs, readRequest } from "../../src/studies/catalogue";
import { convertUnits, withEdits } from "../../src/studies/convertUnits";
import { run } from "../report/runs";
import { grid } from "../studies/inputs/doors";
import { type Cells, inputsWith } from "../support/studies";

const SMALL = { Fix_SpansX: 7, Fix_SpansY: 6, Price_Concrete: [[25, 36.8]], Search_Method: "exact", Price_Tax: 10 };
/** 30 × 25 m on four floors. */
const AREA = 3000;

const withItems = (rows: string, more: Cells = {}) =>
  inputsWith({ ...SMALL, ...more, Price_OwnItems: grid(rows) as Cells[string] }, "four-storey");

describe("in a run", () => {
  const plain = run(withItems("|")).json.results;
  const [first, second] = plain;
  const totalOf = (results, system) => results.find((result) => result.system === system).cost.total;

  test("they count in the ranking, with tax, and in every score of the search", () => {
    const { results } = run(withItems(`Crane|1000|lump sum|; Ceiling|2|floor area|${first.system}`)).json;
    expect(results.at(-1).system).toBe(first.system);
    for (const { system, cost, search, alternatives, freeOptimum } of results) {
      const added = 1.1 * (1000 + (system === first.system ? 2 * AREA : 0));
      expect(cost.total).toBeCloseTo(totalOf(plain, system) + added, 5);
      expect(search.lowerBound).toBeCloseTo(cost.total, 4);
      expect(alternatives.grids[0].total).toBeCloseTo(cost.total, 4);
      expect(freeOptimum.total - plain.find((own) => own.system === system).freeOptimum.total).toBeCloseTo(added, 4);
    }
  });

  test("they count on the carbon front", () => {
    const inputs = withItems(`Ceiling|100000|lump sum|${first.system}`, { Study_Systems: first.system });
    const { summary } = finish(runAnalysis({ inputs, date: "2026-01-01" }, "front", { stopped: false }));
    expect(summary.sentences.join()).toContain(((first.cost.total + 110_000) / AREA).toFixed(2));
  });

  test.each([
    [0.0199, /^Too close to call: .* costs 2\.0 % /, "Too close to call"],
    [0.0201, /^Cheapest: .* costs 2\.0 % /, "Cheapest"],
  ])("a lead of %d is worded as it deserves", (lead, headline, verdict) => {
    const systems = `${first.system}, ${second.system}`;
    const [leader, rival] = [first.cost.total + 1.1 * 1e5, second.cost.total];
    const sum = ((1 + lead) * leader - rival) / 1.1;
    const rows = `A|100000|sum|${first.system}; B|${sum}|sum|${second.system}`;
    const { summary } = run(withItems(rows, { Study_Systems: systems, Search_Alternatives: "no" }));
    expect([summary.headline, summary.ranking[0].verdict]).toEqual([expect.stringMatching(headline), verdict]);
  });
});

const itemsIn = (raw) =>
  readRequest(raw).prices.ownItems.map(({ description, basis, price, systems }) => [
    description,
    Number((basis === "lump sum" ? price : 1e6 * price).toPrecision(6)),
    basis,
    systems.join(),
  ]);

test.each([
  ["Crane|$4,000|LS|all", ["Crane", 4000, "lump sum", ""]],
  ["Ceiling|1|sq ft|fs, FSDP", ["Ceiling", 10.7639, "floor area", "FS,FSDP"]],
  ["Ceiling|3/m2", ["Ceiling", 3, "floor area", ""]],
  ["No.|Unit|Rate|Description; 1|m2|3|Ceiling", ["Ceiling", 3, "floor area", ""]],
])("reads %s", (rows, item) => {
  expect(itemsIn(withItems(rows))).toEqual([item]);
});

test.each([
  ["Crane|4000", /column 3\) is empty\. Expected "lump sum"/],
  ["Crane|4000|m3", /Expected "lump sum"/],
  ["Crane|4/m2|lump sum", /no unit/],
  ["Crane|-5|lump sum", /zero or more/],
  ["|4000|lump sum", /description/],
  ["Crane|4000|lump sum|XX", /Expected one of: SS/],
  ["Crane|4000|lump sum|; crane|50|lump sum|FS", /listed twice/],
  ["Crane|2|lump sum|FS|4000", /cannot be told apart/],
])("refuses %s", (rows, cause) => {
  expect(checkInputs(withItems(rows)).problems).toMatchObject([{ message: expect.stringMatching(cause) }]);
});

test("warns of quantities, which it does not multiply by", () => {
  expect(checkInputs(withItems("Item|Qty|Unit|Rate; Crane|2|item|4000")).warnings).toEqual([
    expect.stringContaining("figures in column 2 that are not used"),
  ]);
});

test("they are the same in other units", () => {
  const rows = "Crane|4000|lump sum; Ceiling|3|floor area; Paint|2|m2";
  const raw = withItems(rows, { Study_Code: "ACI 318" });
  expect(itemsIn(withEdits(raw, convertUnits(raw, "US").edits))).toEqual(itemsIn(raw));
});
