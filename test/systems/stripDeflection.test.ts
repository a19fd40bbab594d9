import { checkName } from "../../src/mechanics/check";
import { resultWith } from "../support/studies";

it("a column strip under a façade is held to the limits of deflection, though the panel's centre drops less", () => {
  const { feasible, design } = resultWith({
    Study_Code: "ACI 318",
    Study_Systems: "FS",
    Plan_SpansX: "3.6, 3",
    Plan_SpansY: "6.3",
    Building_Storeys: 1,
    Load_Facade: 12,
    Price_Concrete: [[25, 50]],
    Step_Column: 100,
  });
  const afterFinishes = (member: RegExp) =>
    design.log.checks.find((check) => member.test(checkName(check)) && /after finishes/.test(check.title));
  const [strip, panel] = [afterFinishes(/^Y column strip on \d, centre/), afterFinishes(/^Centre of the panel/)];
  expect(feasible).toBe(true);
  expect(strip.demand).toBeGreaterThan(panel.demand);
  expect(strip.demand).toBeLessThanOrEqual(6300 / 240);
});
