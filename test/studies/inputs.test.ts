import { checkInputs, EXAMPLES, exampleInputs, readRequest } from "../../src/studies/catalogue";
import type { RawCell, RawInput } from "../../src/inputs/cells";
import { expectNear } from "../support/numbers";
import { inputsWith, requestWith, resultWith, spacesWith } from "../support/studies";

function inColumnB(sheet: string, row: number, ...rows: RawCell[][]): RawInput {
  return { place: { sheet, row: row - 1, column: 1 }, rows };
}

function messages(changes: Record<string, RawInput>): string[] {
  return checkInputs({ ...exampleInputs(), ...changes }).problems.map(({ message }) => message);
}

it.each([undefined, ...EXAMPLES.map(({ id }) => id)])("reads the inputs of %s without a remark", (id) => {
  expect(checkInputs(exampleInputs(id))).toEqual({ problems: [], warnings: [] });
});

it("gives every problem at once, each with its cell, the value found and what is expected", () => {
  const found = messages({
    Building_Storeys: inColumnB("Inputs", 6, [2.5]),
    Load_Live: inColumnB("Inputs", 12, ["heavy"]),
    Span_Min: inColumnB("Inputs", 9, [9]),
    Price_Steel: inColumnB("My prices", 4, [null]),
    Price_Concrete: inColumnB("My prices", 10, [25, 36.8], [30, 39.2], [35, -1]),
  });
  expect(found).toEqual(
    expect.arrayContaining([
      "Building_Storeys (Inputs!B6) holds 2.5. Expected a whole number from 1 to 100.",
      'Load_Live (Inputs!B12) holds "heavy". Expected a number from 0 to 100 kPa.',
      "Span_Min (Inputs!B9) holds 9. Expected no more than Span_Max.",
      expect.stringMatching(/^Price_Steel \('My prices'!B4\) is empty\. Expected a number .* per t\.$/),
      expect.stringMatching(/^Price_Concrete \('My prices'!C12\) holds -1\. Expected a number .* per m³\.$/),
    ]),
  );
  expect(found).toHaveLength(5);
});

describe("a formula", () => {
  it("is read as its value, without the noise of floating point", () => {
    const inputs = { ...exampleInputs(), Building_StoreyHeight: inColumnB("Inputs", 7, [1.1 * 3]) };
    expect(readRequest(inputs).brief.description).toContain("4 storeys of 3.3 m");
  });

  it.each<[RawCell, string]>([
    [{ kind: "error", text: "#DIV/0!" }, "holds the error #DIV/0!"],
    [{ kind: "uncalculated" }, "has not been calculated"],
  ])("that gives %j is refused, even in a cell that may be blank", (cell, found) => {
    expect(messages({ Fix_SlabThickness: inColumnB("Inputs", 20, [cell]) })).toEqual([expect.stringContaining(found)]);
  });
});

it("reads numbers typed with their units", () => {
  const { brief, prices } = requestWith({ Building_LengthX: " 30000 mm ", Price_Steel: "$0.9/kg" });
  expect(brief.description).toContain("30 × 25 m");
  expectNear(prices.steel, 0.9);
});

describe("the price range", () => {
  const Price_Concrete = [
    [40, 44],
    [null, null],
    [28, 20],
  ];

  it("offers the grades that it lists, and no others", () => {
    expect(spacesWith({ Price_Concrete })[0].grades.values).toEqual([28, 40]);
    expect(resultWith({ Price_Concrete, Study_Systems: "FS" }).design.grade).toBe(28);
  });

  it("must list a pinned grade", () => {
    expect(checkInputs(inputsWith({ Price_Concrete, Fix_Grade: 30 })).problems).toMatchObject([{ name: "Fix_Grade" }]);
  });

  it("may not list a grade outside the code", () => {
    expect(messages({ Price_Concrete: inColumnB("Prices", 10, [70, 80]) })).toEqual([
      expect.stringContaining("lists grade 70. ECP 203 covers cube strengths from 20 to 60 MPa."),
    ]);
  });
});
