import fc from "fast-check";
import { Reader } from "../../src/inputs/reader";
import { UNIT_SYSTEMS } from "../../src/mechanics/units";
import { BUILDING, LOADS, PINS } from "../../src/studies/building/inputs";
import { readPlan } from "../../src/studies/building/readPlan";
import { starterInputs, studyOf, withTyped } from "../../src/studies/catalogue";
import { convertUnits, withEdits } from "../../src/studies/convertUnits";
import { forAll } from "../support/properties";

/** The template is 30 by 25 m, with spans of 3 to 8 m. */
function workbook(values, units: "SI" | "US" = "SI") {
  const raw = starterInputs("building", units, { Study_Code: "ACI 318", ...values });
  raw.Plan_SpansX.place = { sheet: "Inputs", row: 11, column: 1 };
  return raw;
}

function readRaw(raw, also = []) {
  const reader = new Reader(raw, UNIT_SYSTEMS[studyOf(raw).units]);
  const plan = readPlan(reader, reader.read(BUILDING), reader.read(LOADS), reader.read(PINS), also);
  return { ...plan, problems: reader.problems.map(({ message }) => message), warnings: reader.warnings };
}

const read = (values, units?) => readRaw(workbook(values, units));
const counts = ({ options }) => options.map((spans) => spans.length);
const saying = (pattern) => [expect.stringMatching(pattern)];

describe("a list of spans", () => {
  it.each([
    ["4.2, 3.1, 5", [4200, 3100, 5000]],
    ["4.2,3.1,5", [4200, 3100, 5000]],
    ["4.2 3.1 5", [4200, 3100, 5000]],
    ["[4.2, 3.1, 5]", [4200, 3100, 5000]],
    ["4.2, 3.1, 5 m", [4200, 3100, 5000]],
    ["4,2; 3,1; 5;", [4200, 3100, 5000]],
    ["٤٫٢، ٣٫١، ٥", [4200, 3100, 5000]],
    ["3 x 7.5", [7500, 7500, 7500]],
    ["3×7.5", [7500, 7500, 7500]],
    ["7.5 m X 3", [7500, 7500, 7500]],
    ["2 x 8, 3", [8000, 8000, 3000]],
    ["7.2+2.4+7.2", [7200, 2400, 7200]],
    ["7,2 + 2,4", [7200, 2400]],
    ["26 ft, 7500 mm, 7,500 mm, 7 500 mm", [7924.8, 7500, 7500, 7500]],
    [`2 @ 20'-6", 10 ft 6 in`, [6248.4, 6248.4, 3200.4]],
    [8.5, [8500]],
    [[[4.2, "2 x 3", null, ""]], [4200, 3000, 3000]],
    [
      [[5], [5], ["4 m"], [null]],
      [5000, 5000, 4000],
    ],
  ])("may be %j", (typed, spans) => {
    const { x, problems, warnings } = read({ Plan_SpansX: typed });
    expect({ problems, warnings, options: x.options }).toEqual({ problems: [], warnings: [], options: [spans] });
    expect(x.length).toBeCloseTo(spans.reduce((a, b) => a + b));
  });

  it.each([
    ["6,5,6", /read as 3 spans: 6, 5, 6 m\.$/],
    ["15, 18 ft", /read as 2 spans: 4.572, 5.486 m\.$/],
    [16.8, /read as one span: 16.8 m\. Spans from 1.5 to 12 m are usual/],
  ])("says how it read %j", (typed, reading) => {
    expect(read({ Plan_SpansX: typed })).toMatchObject({ problems: [], warnings: saying(reading) });
  });

  it.each([
    ["4,2", /B12.*could part two spans or be a decimal/],
    ["6 x 7,5", /could part two spans/],
    ["4,2, 3,1", /could part two spans/],
    ["4.2; 3,1", /could part two spans/],
    ["4, 0, 5", /B12.*"0" cannot be taken as a span\. Slabwise takes spans from 1 to 20 m/],
    ["4, -5", /"-5" cannot/],
    ["4200, 3100", /"4200" cannot/],
    ["4-8", /"4-8" cannot/],
    ["4, , 5", /A span is missing/],
    ["2.5 x 7.5", /not a whole number of spans/],
    ["0 x 7.5", /not a whole number of spans/],
    ["31 x 5", /31 spans, and Slabwise takes at most 30/],
    ["99999999999 x 5", /Type spans as/],
    [0, /holds 0\. Slabwise takes spans/],
    [[[{ kind: "date" }]], /Excel takes entries such as 4-5-6/],
    [[[4, null, 5]], /C12\) is empty/],
    [[["20 x 4", "11 x 5"]], /lists 31 spans/],
    [
      [
        [4, 5],
        [6, 7],
      ],
      /one row or one column/,
    ],
  ])("is refused for %j, and nothing else is blamed", (typed, cause) => {
    expect(read({ Plan_SpansX: typed, Building_LengthX: null }).problems).toEqual(saying(cause));
  });

  it("replaces the length and the span limits, whatever they hold", () => {
    const stale = { Building_LengthX: "tbc", Building_LengthY: 250, Span_Min: 9, Span_Max: 8 };
    const both = read({ ...stale, Plan_SpansX: "3 x 6", Plan_SpansY: "4 x 5", Fix_SpansY: 4 });
    expect(both).toMatchObject({ problems: [], warnings: [], method: "coefficients", y: { length: 20_000 } });
    expect(read({ ...stale, Plan_SpansX: "3 x 6" }).problems).toEqual(saying(/^Span_Min/));
  });

  it("must agree with a pinned count", () => {
    const { problems } = read({ Plan_SpansX: "3 x 6", Fix_SpansX: 4 });
    expect(problems).toEqual(saying(/^Fix_SpansX holds 4\. Plan_SpansX \(Inputs!B12\) lists 3/));
  });

  it("of equal spans is the pinned grid", () => {
    const listed = read({ Plan_SpansX: "7 x 26.1" }, "US");
    expect(listed.x).toEqual({ ...read({ Building_LengthX: 182.7, Fix_SpansX: 7 }, "US").x, listed: true });
  });

  it("is read from --set", () => {
    expect(readRaw(withTyped(workbook({}), [["plan_spansx", "8.5"]])).x.options).toEqual([[8500]]);
  });

  it("means the same spans after a change of units", () => {
    const item = fc.tuple(
      fc.constantFrom("", "2 x "),
      fc.integer({ min: 40, max: 120 }),
      fc.constantFrom("", "", " m", " ft"),
    );
    const lists = fc.tuple(fc.array(item, { minLength: 2, maxLength: 5 }), fc.boolean());
    forAll(lists, 40, ([items, withCommas]) => {
      const text = items.map(([times, tenths, unit]) => `${times}${tenths / 10}${unit}`).join("; ");
      const raw = workbook({ Plan_SpansX: [[withCommas ? text.replaceAll(".", ",") : text, 4.2]] });
      const { edits, left } = convertUnits(raw, "US");
      const [before, after] = [raw, withEdits(raw, edits)].map((inputs) => readRaw(inputs).x.options[0]);
      expect(left).toEqual([]);
      expect(after).toEqual(before.map((span) => expect.closeTo(span, 6)));
    });
  });
});

describe("the method", () => {
  it("is coefficients for the template, on three or more equal spans", () => {
    const plan = read({ Building_LengthY: 12 });
    expect(plan).toMatchObject({ method: "coefficients", facade: 0, roof: undefined, groundStoreyHeight: 3300 });
    expect([counts(plan.x), counts(plan.y)]).toEqual([
      [4, 5, 6, 7, 8, 9, 10],
      [3, 4],
    ]);
    expect(plan.x.options[3]).toEqual(Array(7).fill(30_000 / 7));
  });

  it("searches from one span up under the frame", () => {
    expect(counts(read({ Analysis_Method: "frame", Building_LengthY: 7 }).y)).toEqual([1, 2]);
  });

  it.each([
    ["Plan_SpansX", "6, 5, 6"],
    ["Plan_SpansY", "2 x 6"],
    ["Fix_SpansY", 2],
    ["Building_LengthY", 8.5],
    ["Plan_CantileverNorth", 1.2],
    ["Load_Facade", "300 lb/ft"],
  ])("is the frame for %s = %s, and cannot be coefficients", (name, value) => {
    const values = { Building_LengthY: 15, [name]: value };
    expect(read(values)).toMatchObject({ method: "frame", problems: [] });
    const { problems } = read({ ...values, Analysis_Method: "coefficients" });
    expect(problems).toEqual(saying(new RegExp(`^Analysis_Method .*${name} .*use frame`)));
  });

  it("is the frame for another input that needs it", () => {
    expect(readRaw(workbook({}), [LOADS.live]).method).toBe("frame");
  });

  it("stays coefficients with a roof, a ground storey and zeros", () => {
    const values = { Load_RoofLive: 1, Building_GroundStoreyHeight: 4, Load_Facade: 0, Plan_CantileverEast: 0 };
    expect(read(values)).toMatchObject({
      method: "coefficients",
      groundStoreyHeight: 4000,
      roof: { dead: expect.closeTo(0.0015 + 0.003, 9), live: 0.001 },
    });
    expect(read({ Load_RoofDead: 0 }).roof).toEqual({ dead: 0, live: 0.002 });
  });

  it("tries at most 30 spans under the frame", () => {
    const long = { Building_LengthX: 120, Analysis_Method: "frame" };
    expect(counts(read({ Building_LengthX: 120 }).x).at(-1)).toBe(40);
    expect(counts(read(long).x).at(-1)).toBe(30);
    expect(read(long).warnings).toEqual(saying(/at most 30 spans.*none shorter than 4 m/));
    expect(read({ ...long, Span_Max: 3.5 }).problems).toEqual(saying(/^Building_LengthX.*at most 30/));
    expect(read({ ...long, Fix_SpansX: 31 }).problems).toEqual(saying(/^Fix_SpansX.*at most 30/));
    expect(read({ Fix_SpansX: 1 }).problems).toEqual(saying(/span of 30 m.*up to 20 m/));
  });

  it("cannot help a length that no equal spans fill", () => {
    expect(read({ Building_LengthX: 9, Span_Min: 5 }).problems).toEqual(saying(/does not divide.*Plan_SpansX/));
  });
});

describe("a cantilever", () => {
  const plan = { Plan_SpansX: "6, 5, 3" };

  it("is held to 4 m, and to the span next to it", () => {
    expect(read({ ...plan, Plan_CantileverWest: 3, Plan_CantileverEast: 1.5 })).toMatchObject({
      x: { cantilevers: [3000, 1500] },
      problems: [],
      warnings: [],
    });
    expect(read({ ...plan, Plan_CantileverEast: 3 }).warnings).toEqual(saying(/more than half.*of 3 m/));
    expect(read({ ...plan, Plan_CantileverEast: 3.1 }).problems).toEqual(saying(/East.*Slabwise takes.*is 3 m/));
    expect(read({ ...plan, Plan_CantileverWest: 4.1 }).problems).toEqual(
      saying(/Slabwise takes cantilevers up to 4 m/),
    );
  });

  it("takes shorter spans out of the search", () => {
    // 25 m in 7 spans is 3.57 m, and in 8 is 3.13 m.
    expect(counts(read({ Plan_CantileverSouth: 3.5 }).y)).toEqual([4, 5, 6, 7]);
    expect(read({ Plan_CantileverSouth: 4, Span_Max: 3.9 }).problems).toEqual(saying(/which is at most 3.571 m/));
  });
});
