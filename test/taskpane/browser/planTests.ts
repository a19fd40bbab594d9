import type { OpenPane } from "./pane";

export function testPlans(open: OpenPane): void {
  test("designs the apartments, draws them and checks a copy", async () => {
    const pane = await open();
    await pane.createInputs("apartments");
    // One system and one grade keep the test short.
    await pane.type("Study_Systems", "FS");
    await pane.type("Fix_Grade", 40);
    await pane.type("Search_Method", "exact");
    await pane.optimise();
    const card = await pane.ranking.innerText();
    expect(card).toMatch(/Proven cheapest of \d/);
    expect(await pane.grids.count()).toBe(0);
    expect(await pane.chartCount("Comparison")).toBeGreaterThan(0);
    expect(await pane.page.getByLabel("Drawing shown").innerText()).toMatch(/Floor plan[^]*Frames along X/);
    expect(await pane.page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

    await pane.button("Copy FS to my design").click();
    await pane.page.getByText("Checking your design").waitFor();
    await pane.waitUntilIdle();
    expect(await pane.ranking.innerText()).toContain(/[\d,.]+ EGP\/m²/.exec(card)[0]);
    expect((await pane.sheetValues("Design")).flat()).toContain("Roof: X bottom mesh");
  });

  test("pins only the direction that is searched", async () => {
    const pane = await open();
    await pane.createInputs("school");
    await pane.type("Study_Systems", "FS");
    await pane.type("Fix_Grade", 40);
    await pane.type("Search_Method", "exact");
    await pane.type("Building_LengthX", 20);
    await pane.optimise();
    const cell = pane.grids.getByRole("button", { name: /^Pin 4 / });
    const promised = await cell.innerText();
    await cell.click();
    await pane.button("Unpin and rerun").waitFor();
    await pane.waitUntilIdle();
    expect(await pane.pinnedSpans()).toEqual([4, ""]);
    expect(await pane.ranking.innerText()).toContain(`${promised} EGP/m²`);
  });
}
