import { US_BARS } from "../../src/mechanics/bars";
import { Log, Review } from "../../src/mechanics/review";
import { FOOT, INCH, PSI, US } from "../../src/mechanics/units";
import { finish } from "../../src/search/task";
import { checkPad, padPlan } from "../../src/members/pad/pad";
import { readRequest, starterInputs } from "../../src/studies/catalogue";
import { runStudy } from "../../src/studies/run";
import { withChecks } from "../support/aciBuilding";
import { expectAsPrinted, expectNear } from "../support/numbers";
import { type Cells, requestWith, resultWith } from "../support/studies";

const KIP = US.force.size;
const COMMON = { Fix_Grade: 4000, Load_Live: 50, Load_Finishes: 20, Load_Partitions: 20 };

function building(Study_Systems: string, [x, y]: number[], cells: Cells) {
  const grid = { Building_LengthX: 5 * x, Building_LengthY: 5 * y, Fix_SpansX: 5, Fix_SpansY: 5, Span_Max: 30 };
  const columns = { Building_Storeys: 1, Limit_ColumnMin: 20, Limit_ColumnMax: 20 };
  return withChecks(resultWith({ Study_Units: "US", Study_Systems, ...COMMON, ...grid, ...columns, ...cells }));
}

function slabStudy(kind: "flat-plate" | "one-way-slab", cells: Cells) {
  const inputs = starterInputs(kind, "US", { Search_Method: "exact", Search_Alternatives: "no", ...COMMON, ...cells });
  return withChecks(finish(runStudy(readRequest(inputs), { stopped: false })).results[0]);
}

describe("StructurePoint's examples, to 318-14", () => {
  it.each([
    ["FSDP", 10.3],
    ["FS", 11.33],
  ])("%s of 30 × 30 ft on columns of 20 in is at least %d in thick, as its outer panels ask", (system, least) => {
    const { check } = building(system, [30, 30], { Aci_Edition: "318-14", Fix_SlabThickness: 12 });
    expectAsPrinted(check("Floor: least thickness").demand / INCH, least);
  });

  it("a pad of 134 in under a column of 18 in, with 400 kip dead and 270 live", () => {
    const { basis } = building("FS", [20, 20], { Aci_Edition: "318-14" }).design.detail.building;
    const [side, columnWidth, grade] = [134 * INCH, 18 * INCH, 3000 * PSI];
    const qu = basis.code.factored(400 * KIP, 270 * KIP) / side ** 2;
    const bar = US_BARS.find(({ name }) => name === "#8")!;
    const plan = padPlan(side, { x: columnWidth, y: columnWidth });
    const pad = { ...plan, thickness: 32 * INCH, cover: 3 * INCH, bar, spacing: 12 * INCH };
    const log = new Log();
    checkPad(basis, { ...plan, grade, qu }, pad, new Review(log));
    const check = (title: string) => log.checks.find((candidate) => candidate.title === title)!;
    const strips = side / FOOT;
    expectAsPrinted(check("punching").demand / PSI, 156);
    expectAsPrinted(check("punching").capacity / PSI, 164);
    expectAsPrinted((strips * check("shear").demand) / KIP, 204);
    expectAsPrinted((strips * check("flexure").demand) / US.moment.size, 954);
    expectAsPrinted(
      basis.code.flexure.requiredSteel(strips * check("flexure").demand, side, 28 * INCH, grade) / INCH ** 2,
      7.76,
    );
  });
});

describe("an inner panel's moments are those of the slab studies", () => {
  it("in a flat plate of 22 × 18 ft", () => {
    const floor = building("FS", [22, 18], { Fix_SlabThickness: 9 });
    const panel = slabStudy("flat-plate", {
      Slab_SpanX: 22,
      Slab_SpanY: 18,
      Slab_ColumnWidth: 20,
      Fix_SlabThickness: 9,
    });
    const strips = [
      ["X column", "X column", 9],
      ["X field", "X middle", 9],
      ["Y column", "Y column", 9],
      ["Y field", "Y middle", 13],
    ] as const;
    for (const [own, theirs, feet] of strips) {
      for (const [mark, place] of [
        ["inner span, bottom", "span"],
        ["inner support, top", "inner support"],
      ]) {
        const perFoot = floor.check(`${own} strip, ${mark}: flexure`).demand;
        expectNear(feet * perFoot, panel.check(`${theirs} strip, ${place}: flexure`).demand);
      }
    }
  });

  it("in a one-way slab of 10 ft on beams of 12 in", () => {
    const layout = { Fix_GirderDirection: "X", Fix_BeamsBetween: 1, Fix_BeamWidth: 12 };
    const floor = building("OW", [20, 24], { ...layout, Fix_SlabThickness: 5 });
    const span = slabStudy("one-way-slab", {
      Slab_SpanX: 10,
      Slab_SpanY: 24,
      OneWay_Support: "both ends continuous",
      OneWay_SupportWidth: 12,
      OneWay_Spans: 10,
      Fix_SlabThickness: 5,
    });
    expectNear(
      floor.check("Main bars, inner span, bottom: flexure").demand,
      span.check("Span, bottom: flexure").demand,
    );
    expectNear(
      floor.check("Main bars, inner support, top: flexure").demand,
      span.check("Inner support, top: flexure").demand,
    );
  });
});

it.each([
  ["SS, OW", /Study_Systems.*ECP 203 offers SS, FSDP, FS, but not OW\. Take it out, or set Study_Code to ACI 318/],
  ["WS, WB", /but not WS, WB\. Take them out/],
])("refuses %s under ECP 203, and says what to do", (Study_Systems, message) => {
  expect(() => requestWith({ Study_Code: "ECP 203", Study_Systems })).toThrow(message);
});
