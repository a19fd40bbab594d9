/** Golden results guard against change, and prove nothing right. They were recorded from the build of format 1. */
import { readFileSync } from "node:fs";
import { fixturePath } from "../support/fixtures";
import { figuresOf } from "../support/golden";

const CASES = JSON.parse(readFileSync(fixturePath(1, "golden.json"), "utf8"));

function toRounding(figures: object) {
  const near = (value: number) => expect.closeTo(value, 7 - Math.ceil(Math.log10(Math.max(1, value))));
  return Object.fromEntries(
    Object.entries(figures).map(([name, value]) => [name, typeof value === "number" ? near(value) : value]),
  );
}

it.each<{ title: string; example?: string; cells: object; results: object[] }>(CASES)(
  "$title gives the figures that it gave",
  ({ example, cells, results }) => expect(figuresOf({ ...cells }, example)).toMatchObject(results.map(toRounding)),
);
