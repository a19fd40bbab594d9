import { type Cells, failures, resultWith } from "../support/studies";

const LONG_PANELS = { Fix_SpansX: 4, Fix_SpansY: 8 };
const TWO_SPANS = { Building_LengthY: 12, Fix_SpansX: 5, Fix_SpansY: 2 };
const STORE = { Load_Live: 30, Load_Partitions: 0, Fix_SlabThickness: 200, Fix_SpansX: 8, Fix_SpansY: 7 };

it.each<[string, string, Cells]>([
  ["SS", "range of the method, rectangularity", LONG_PANELS],
  ["FS", "range of the method, long over short span", LONG_PANELS],
  ["FSDP", "range of the method, long over short span", LONG_PANELS],
  ["FS", "range of the method, live load up to twice dead", STORE],
  ["SS", "range of the coefficients, live against dead load", STORE],
  ["SS", "slenderness", { Building_StoreyHeight: 14, Limit_ColumnMax: 300, Fix_SpansX: 8, Fix_SpansY: 8 }],
])("%s outside its method fails by name: %s", (Study_Systems, title, cells) => {
  const { feasible, optimum, design } = resultWith({ Study_Systems, Fix_Grade: 30, ...cells });
  expect({ feasible, proven: optimum.proven }).toEqual({ feasible: false, proven: true });
  expect(failures(design)).toContainEqual(expect.stringContaining(title));
});

it("two spans are beyond the coefficients, so they take the frame method or are refused", () => {
  const cells = { Study_Systems: "FS", Fix_Grade: 30, ...TWO_SPANS };
  expect(resultWith(cells)).toMatchObject({ feasible: true, design: { detail: { building: { method: "frame" } } } });
  expect(() => resultWith({ ...cells, Analysis_Method: "coefficients" })).toThrow("use frame");
});
