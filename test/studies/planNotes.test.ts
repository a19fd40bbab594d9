import { type Cells, requestWith, resultWith } from "../support/studies";

describe("uplift", () => {
  const beams = { Study_Systems: "SS", Fix_Grade: 30, Fix_SlabThickness: 180, Fix_BeamDepth: 800, Fix_BeamWidth: 300 };
  const warnings = (cells: Cells) =>
    resultWith({ ...beams, Plan_SpansY: "6", Building_Storeys: 2, ...cells }).design.warnings;

  // On knife edges, the three-moment equation gives the short end of spans of 1.5 and 8 m a reaction of −3.8 m of load.
  it("names the columns beyond a short span", () => {
    expect(warnings({ Plan_SpansX: "1.5, 8" })).toEqual([
      expect.stringMatching(/^Uplift at the foundation.*: Corner column \d \(A1, B1\)\. /),
      expect.stringMatching(/go into tension/),
    ]);
  });

  it("is not found on equal spans", () => expect(warnings({ Plan_SpansX: "2 x 6" })).toEqual([]));
});

describe("the notes", () => {
  const notes = (cells: Cells, example?: string) => {
    const { assumptions, notChecked } = requestWith(cells, example).brief;
    return [...assumptions, ...notChecked].join(" ");
  };

  it.each(["ECP 203", "ACI 318"])("are those of the method, under %s", (code) => {
    const [frame, coefficients] = ["frame", null].map((method) => notes({ Study_Code: code, Analysis_Method: method }));
    expect(frame).toMatch(/equivalent frames.*750 mm.*equilibrium torsion/);
    expect(frame).not.toMatch(/equal spans|direct design|tributary share|façade loads/);
    expect(coefficients).toMatch(/equal spans.*cantilevers, stairs/);
    expect(coefficients).not.toMatch(/equivalent frames/);
  });

  it("tell a roof with its own loads from the floors", () => {
    expect(notes({ Load_RoofLive: 1 })).toMatch(/loads and bars of its own/);
    expect(notes({})).toMatch(/the roof included, is the same/);
  });

  it("describe the plan", () => {
    expect(requestWith({}, "apartments").brief.description).toBe(
      "18.4 × 14.2 m, 10 storeys of 3 m (ground 4 m), with cantilevers to the south and north",
    );
  });
});
