import { ANALYSES } from "../../../src/report/analyses";
import { OFFERS } from "../../../src/report/analyses/offers";
import { runAnalysis, runJob } from "../../../src/report/job";
import { finish } from "../../../src/search/task";
import { readPriceLists } from "../../../src/studies/analyses/scenarios";
import { checkInputs, readRequest } from "../../../src/studies/catalogue";
import { newWorkbook, readInputs, withResults } from "../../../src/workbook/xlsx";
import { type Cells, inputsWith, resultsWith, resultWith } from "../../support/studies";
import { chartParts } from "../../workbook/xlsx/files";

interface Rerun {
  winner: string | null;
  results: { system: string; cost: number; carbon: number; score: number }[];
}
interface Scenarios {
  stopped: boolean;
  lists: Rerun[];
}
interface Sensitivity {
  stopped: boolean;
  prices: { steps: Rerun[]; breakEvens: { price: number; below: string; above: string }[] }[];
}

const EXAMPLE = "four-storey";
const SMALL = {
  Fix_SpansX: 8,
  Fix_SpansY: 6,
  Price_Concrete: [[25, 36.8]],
  Price_LinkSteel: null,
  Search_Method: "exact",
  Search_Alternatives: "no",
};
const GO = { stopped: false };

const jobOf = (cells: Cells) => ({ inputs: inputsWith({ ...SMALL, ...cells }, EXAMPLE), date: "2026-01-01" });

function analyse<Json>(id: string, cells: Cells) {
  const outcome = finish(runAnalysis(jobOf(cells), id, GO));
  return { ...outcome, json: outcome.json as Json };
}

function listsOf(rows: Cells[string]) {
  const { inputs } = jobOf({ Price_Scenarios: rows });
  inputs.Price_Scenarios.place = { sheet: "Scenarios", row: 6, column: 0 };
  return readPriceLists(inputs, readRequest(inputs))
    .lists.slice(1)
    .map(({ name, entries }) => [name, ...entries.map(({ item, price }) => `${item.key} ${price}`)]);
}

test("every analysis has a button in the pane, and every button an analysis", () => {
  expect(
    Object.values(OFFERS)
      .map(({ id }) => id)
      .sort(),
  ).toEqual(ANALYSES.map(({ id }) => id).sort());
});

describe("scenarios", () => {
  test("each list gives what a run with those prices typed in gives", () => {
    const { json } = analyse<Scenarios>("scenarios", {
      Price_Scenarios: [
        [null, "A", "B"],
        ["Main bars", 1500, null],
        ["Concrete 25", null, 90],
        ["Formwork, beam", null, 12],
        ["Tax", 14, null],
      ],
    });
    const typed: Cells[] = [
      {},
      { Price_Steel: 1500, Price_Tax: 14 },
      { Price_Concrete: [[25, 90]], Price_FormworkByArea: [["beam", 12]] },
    ];
    typed.forEach((cells, list) =>
      resultsWith({ ...SMALL, ...cells }, EXAMPLE).forEach(({ space, totals }, rank) => {
        expect(json.lists[list].results[rank].system).toBe(space.system);
        expect(json.lists[list].results[rank].cost).toBeCloseTo(totals.cost, 4);
      }),
    );
  });

  test("reads untidy, unnamed and transposed tables", () => {
    expect(listsOf([["Price", 2027], [], [" price_steel ", "$2,000.00 per t"]])).toEqual([["2027", "steel 2"]]);
    expect(listsOf([["steel", null, 2000]])).toEqual([["List 2", "steel 2"]]);
    expect(
      listsOf([
        [null, "Steel", "Steel Ø16"],
        ["A", 2000, 3000],
      ]),
    ).toEqual([["A", "steel 2", "steelByDiameter 16 3"]]);
  });

  test.each([
    [
      [
        [null, "A"],
        ["Steel", "dear"],
      ],
      /Scenarios!B8\) holds "dear"/,
    ],
    [
      [
        [null, "A"],
        ["Stele", 5],
      ],
      /Scenarios!A8\).*label of a price/,
    ],
    [
      [
        [null, "A"],
        ["Steel", 5],
        ["Main bars", 6],
      ],
      /Scenarios!A9\).*twice/,
    ],
    [
      [
        [null, "A", "A"],
        ["Steel", 5, 6],
      ],
      /Scenarios!C7\).*that name/,
    ],
    [
      [
        [null, "A"],
        ["C30", 5],
      ],
      /Scenarios!B8\).*not in Price_Concrete/,
    ],
    [[], /holds no prices yet/],
  ])("refuses %j only when scenarios are asked for", (rows, message) => {
    expect(() => listsOf(rows)).toThrow(message);
    const job = jobOf({ Price_Scenarios: rows });
    expect(checkInputs(job.inputs).problems).toEqual([]);
    expect(() => runJob({ ...job, analyses: ["scenarios"] }, GO).next()).toThrow("Price_Scenarios");
  });

  test("names that look like formulas stay text in the file and its chart", async () => {
    const names = ["=1+1", "+x", "@x", 'a"b', "<&>"];
    const [sheet] = analyse("scenarios", {
      Study_Systems: "FS",
      Price_Scenarios: [
        [null, ...names],
        ["Steel", 900],
      ],
    }).sheets;
    const { data } = sheet.charts[0];
    const named = {
      ...sheet,
      names: [{ name: "Result_Lists", area: { ...data, row: data.row + 2, rows: 5, columns: 1 } }],
    };
    const bytes = await newWorkbook({ sheets: [named] });
    expect(readInputs(bytes, ["Result_Lists"]).Result_Lists.rows.flat()).toEqual(names);
    expect(sheet.rows.flatMap(({ cells }) => cells).filter((cell) => cell?.formula)).toEqual([]);
  });
});

describe("sensitivity", () => {
  const WIDE = { Sensitivity_Range: 95, Sensitivity_Steps: 2, Price_FormworkByArea: [["beam", 2]], Price_Steel: 1500 };

  test.each<Cells>([{}, { Search_Objective: "cost with carbon price", Price_Carbon: 20 }])(
    "runs just either side of each break-even give the two winners: %j",
    (objective) => {
      const cells = { ...SMALL, ...WIDE, ...objective };
      const { json, summary } = analyse<Sensitivity>("sensitivity", cells);
      const typed = [
        (price: number) => ({ Price_Concrete: [[25, price]] }),
        (price: number) => ({ Price_Steel: price }),
        (price: number) => ({ Price_FormworkByVolume: price, Price_FormworkByArea: [["beam", (2 * price) / 30.8]] }),
      ];
      expect(json.prices.flatMap(({ breakEvens }) => breakEvens)).not.toEqual([]);
      json.prices.forEach(({ breakEvens }, material) => {
        const winnerAt = (price: number) => resultWith({ ...cells, ...typed[material](price) }, EXAMPLE).space.system;
        for (const { price, below, above } of breakEvens) {
          expect([winnerAt(price * 0.9999), winnerAt(price * 1.0001)]).toEqual([below, above]);
          expect(summary.sentences[material]).toContain(price.toFixed(2).slice(-6));
        }
      });
    },
  );

  test("finds the same changes with two steps as with many", () => {
    const changes = (steps: number) =>
      analyse<Sensitivity>("sensitivity", { ...WIDE, Sensitivity_Steps: steps }).json.prices.map(({ breakEvens }) =>
        breakEvens.map(({ price, above }) => `${above} ${price.toFixed(3)}`),
      );
    expect(changes(2)).toEqual(changes(9));
  });

  test("prices cannot change the design that is lowest in carbon", () => {
    const { summary } = analyse("sensitivity", { ...WIDE, Search_Objective: "carbon" });
    expect(summary.sentences[1]).toMatch(/does not change.*lowest in carbon/);
    for (const { values } of summary.charts[1].series) expect(values[0]).toBeCloseTo(values[1] ?? NaN, 9);
  });

  test("a partial report leaves the other sheets of a file, and a whole one empties them", async () => {
    const { sheets } = analyse("sensitivity", { ...WIDE, Study_Systems: "FS" });
    const file = await newWorkbook({ sheets });
    const other = [{ ...sheets[0], id: "Other", name: "Other" }];
    expect(chartParts(await withResults(file, { sheets: other, partial: true }))).toHaveLength(6);
    expect(chartParts(await withResults(file, { sheets: other }))).toHaveLength(3);
  });
});

describe.each(["scenarios", "sensitivity"])("%s", (id) => {
  const cells = { Price_Scenarios: [["Steel", 900]], Sensitivity_Steps: 2 };

  test("says that it was stopped", () => {
    const control = { stopped: false };
    const task = runAnalysis(jobOf(cells), id, control);
    task.next();
    control.stopped = true;
    const { summary, json } = finish(task);
    expect(summary.sentences[0]).toMatch(/^Stopped/);
    expect(json).toMatchObject({ stopped: true });
  });

  test("names no winner where nothing is feasible", () => {
    const { summary } = analyse(id, { ...cells, Study_Systems: "FS", Fix_SlabThickness: 80 });
    expect(summary).toMatchObject({ sentences: [expect.stringContaining("No system has a feasible")], charts: [] });
  });
});
