import { readInputs, withInputs } from "../../../src/workbook/xlsx";
import { Book } from "../../../src/workbook/xlsx/package/book";
import { fixture } from "../../support/fixtures";
import type { OpenPane } from "./pane";
import { downloadFile, openFile, quickWorkbook } from "./workbookFiles";

function tabs(bytes: Uint8Array): string[] {
  return new Book(bytes).tabs().map(({ name }) => name);
}

function value(bytes: Uint8Array, name: string): unknown {
  return readInputs(bytes, [name])[name].rows[0][0];
}

export function testFiles(open: OpenPane): void {
  test("gives an example to fill in, names a bad cell in it, and converts and optimises it", async () => {
    const pane = await open({ officeJs: "no host" });
    await pane.createInputs("one-way-simple");
    const blank = await downloadFile(pane);
    expect(blank.name).toBe("slabwise.xlsx");
    expect(tabs(blank.bytes)).toEqual(expect.arrayContaining(["Inputs", "Prices"]));

    await openFile(pane, "typo.xlsx", withInputs(blank.bytes, { Study_Units: { rows: [["furlongs"]] } }));
    await pane.optimise();
    const problems = pane.page.getByRole("list", { name: "Input problems" });
    expect(await problems.innerText()).toMatch(/Settings!B\d+.*furlongs/);
    expect(await pane.problems.count()).toBe(0);

    await openFile(pane, "mended.xlsx", blank.bytes);
    await pane.button("Convert to SI").click();
    await pane.button("Convert to US").waitFor();
    await pane.optimise();
    expect(await pane.results.innerText()).toContain("m²");
    const { name, bytes } = await downloadFile(pane);
    expect([name, value(bytes, "Study_Units")]).toEqual(["mended.xlsx", "SI"]);
    expect(tabs(bytes).length).toBeGreaterThan(tabs(blank.bytes).length);
  });

  test("optimises a file, pins a grid, checks a design, runs an analysis and downloads it all", async () => {
    const pane = await open({ officeJs: "blocked" });
    await openFile(pane, "tower.xlsx", await quickWorkbook({ Study_Systems: "FS", Sensitivity_Steps: 3 }));
    await pane.optimise();
    const promised = await pane.gridCell(5, 4).innerText();
    await pane.gridCell(5, 4).click();
    await pane.button("Unpin and rerun").waitFor();
    await pane.waitUntilIdle();
    expect(await pane.ranking.innerText()).toContain(`${promised} USD/m²`);
    await pane.button("Find break-even prices").click();
    await pane.page.getByRole("region", { name: "Sensitivity to prices" }).waitFor();
    await pane.waitUntilIdle();
    const { bytes } = await downloadFile(pane);
    expect([value(bytes, "Fix_SpansX"), value(bytes, "Fix_SpansY")]).toEqual([5, 4]);
    expect(tabs(bytes)).toEqual(expect.arrayContaining(["Inputs", "Comparison", "Sensitivity"]));

    await pane.button("Copy FS to my design").click();
    await pane.page.getByText("Checking your design").waitFor();
    await pane.waitUntilIdle();
    expect(await pane.ranking.innerText()).toContain(`${promised} USD/m²`);

    await openFile(pane, "another.xlsx", bytes);
    expect(await pane.results.count()).toBe(0);
  });

  test("checks a design in a workbook of format 1, and adds the new inputs on request", async () => {
    const pane = await open({ officeJs: "blocked" });
    await openFile(pane, "old.xlsx", fixture(1, "building-results.xlsx"));
    await pane.optimise();
    const cost = /[\d.]+ USD\/m²/.exec(await pane.ranking.innerText())[0];
    await pane.button("Copy FS to my design").click();
    await pane.page.getByText("Checking your design").waitFor();
    await pane.waitUntilIdle();

    await pane.button("Add the new inputs").click();
    await pane.page.getByText("The new inputs were added").waitFor();
    expect(await pane.button("Add the new inputs").count()).toBe(0);
    await pane.optimise();
    expect(await pane.ranking.innerText()).toContain(cost);
    const { bytes } = await downloadFile(pane);
    expect([value(bytes, "Slabwise_Format"), value(bytes, "Plan_SpansX")]).toEqual([2, null]);
    expect(tabs(bytes)).toContain("New inputs");
  });

  test("refuses a bad file in one line, and keeps the open one", async () => {
    const pane = await open({ officeJs: "blocked" });
    const good = await quickWorkbook();
    await openFile(pane, "good.xlsx", good);
    const bad: [string, Uint8Array, RegExp][] = [
      ["notes.xlsx", new TextEncoder().encode("Some notes"), /not an \.xlsx workbook/],
      ["cut.xlsx", good.slice(0, 2000), /damaged or cut short/],
      ["old.xls", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1), /\.xls workbook/],
    ];
    for (const [name, bytes, reason] of bad) {
      await openFile(pane, name, bytes);
      expect(await pane.page.getByRole("alert").innerText()).toMatch(reason);
    }
    expect(await downloadFile(pane)).toEqual({ name: "good.xlsx", bytes: good });
  });
}
