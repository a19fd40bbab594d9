import { type Browser, chromium } from "playwright-core";
import { describeWith } from "../support/tools";
import { testAccess } from "./browser/accessTests";
import { testFiles } from "./browser/fileTests";
import { Pane, type Setting } from "./browser/pane";
import { testPlans } from "./browser/planTests";
import { serveBuiltPane, type Site } from "./browser/site";
import { testStart } from "./browser/startTests";

describeWith("chromium", "the built pane, on Microsoft's client library and the test host", (executablePath) => {
  let site: Site;
  let browser: Browser;
  let pane: Pane;

  beforeAll(async () => {
    site = await serveBuiltPane();
    browser = await chromium.launch({ executablePath });
  });

  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });

  async function open(setting?: Setting): Promise<Pane> {
    pane = await Pane.open(browser, site, setting);
    return pane;
  }

  afterEach(async () => {
    await pane.page.close();
    expect(pane.mishaps).toEqual([]);
  });

  // These are in files of their own, but run from here so that one build serves all.
  describe("in a plain browser", () => testFiles(open));
  describe("as it starts", () => testStart(open, () => site));
  describe("on a plan with listed spans", () => testPlans(open));
  describe("for every user", () => testAccess(open));

  test("asks for inputs before it optimises, and creates the starter by keyboard", async () => {
    await open();
    await pane.optimise();
    expect(await pane.page.getByRole("alert").innerText()).toContain("no inputs");
    expect(await pane.sheetNames()).toEqual(["Sheet1"]);

    await pane.page.keyboard.press("Shift+Tab");
    await pane.page.keyboard.press("Enter");
    await pane.waitUntilIdle();
    expect(await pane.sheetNames()).toEqual(expect.arrayContaining(["Inputs", "Prices"]));
  });

  test("tests this Excel on a sheet that it removes, and gives a report to copy", async () => {
    await open();
    await pane.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await pane.page.evaluate(() => void window.host.refused.add("ChartSeries.overlap"));
    await pane.button("Test this Excel").click();
    await pane.button("Copy the report").click();
    await pane.page.getByText("The report is on the clipboard").waitFor();
    const report = await pane.page.evaluate(() => navigator.clipboard.readText());
    expect(report).toMatch(/3 of \d+ trials failed[^]*ExcelApi 1\.12[^]*FAILED: .*ChartSeries\.overlap/);
    expect(report).toMatch(/ok: Insert the drawing .*, \d+ ms/);
    expect(await pane.sheetNames()).toEqual(["Sheet1"]);
  });

  test("starts a slab in place of a building, converts it to SI and back, and optimises", async () => {
    await open();
    await pane.createInputs("four-storey");
    await pane.button("Convert to US").click();
    expect(await pane.page.getByRole("alert").innerText()).toContain("ECP 203 is in SI units only");
    await pane.page.getByLabel("Start from").selectOption("one-way-simple");
    await pane.button("Create inputs").click();
    await pane.button("Replace").click();
    await pane.button("Convert to SI").waitFor();
    await pane.waitUntilIdle();
    const typed = await pane.sheetValues("Inputs");
    expect(typed.flat()).not.toContain("Building_Storeys");

    await pane.button("Convert to SI").click();
    await pane.button("Convert to US").waitFor();
    await pane.waitUntilIdle();
    expect((await pane.sheetValues("Inputs")).map((row) => row.slice(1, 3))).toContainEqual([3.9624, "m"]);
    await pane.optimise();
    expect(await pane.results.innerText()).toMatch(/m²/);

    await pane.button("Convert to US").click();
    await pane.button("Convert to SI").waitFor();
    expect(await pane.sheetValues("Inputs")).toEqual(typed);
    await pane.type("Study_Units", "SI");
    await pane.button("Convert them").waitFor();
  });

  describe("with the four-storey example", () => {
    beforeEach(async () => {
      await open();
      await pane.createInputs("four-storey");
      // Few runs and few grids keep the tests short.
      await pane.type("Search_Runs", 1);
      await pane.type("Span_Min", 4.5);
      await pane.type("Span_Max", 6.5);
    });

    test("copies an optimum into the design, says why an edit fails, and asks before clearing it", async () => {
      await pane.optimise();
      await pane.button("Copy SS to my design").click();
      await pane.page.getByText(/^Nothing over/).waitFor();
      await pane.waitUntilIdle();
      expect(await pane.ranking.count()).toBe(1);

      await pane.type("Fix_SlabThickness", 70);
      await pane.optimise();
      expect(await pane.results.innerText()).toMatch(/on beams fails[^]*Set Fix_SlabThickness to \d+ mm/);

      await pane.button("Clear it and compare all systems").click();
      await pane.button("Replace").waitFor();
      expect(await pane.namedValue("Design_Entries")).toBe("SS");
      await pane.button("Replace").click();
      await pane.ranking.nth(2).waitFor();
      expect(await pane.namedValue("Design_Entries")).toBeFalsy();
    });

    test("runs an analysis alone, keeping the other result sheets, until a main run empties it", async () => {
      await pane.type("Study_Systems", "FS, FSDP");
      await pane.optimise();
      const comparison = await pane.sheetValues("Comparison");
      await pane.button("Compare price lists").click();
      expect(await pane.problems.innerText()).toContain("holds no prices yet");

      await pane.type("Sensitivity_Steps", 3);
      await pane.button("Find break-even prices").click();
      const answer = pane.page.getByRole("region", { name: "Sensitivity to prices" });
      expect(await answer.innerText()).toMatch(/Steel: .* per t/);
      await pane.waitUntilIdle();
      expect(await pane.chartCount("Sensitivity")).toBe(3);
      expect(await pane.sheetValues("Comparison")).toEqual(comparison);

      await pane.optimise();
      expect([await answer.count(), await pane.chartCount("Sensitivity")]).toEqual([0, 0]);
    });

    test("says how sure the winner is, and how an untidy price was read", async () => {
      await pane.type("Study_Systems", "FS, FSDP");
      await pane.type("Price_Steel", "0.7351/kg");
      await pane.optimise();
      const notes = pane.page.getByRole("list", { name: "How the inputs were read" });
      expect(await notes.innerText()).toContain("It is read as 735.1 per t.");

      await pane.button("How sure is the winner?").click();
      const answer = pane.page.getByRole("region", { name: "How sure is the winner?" });
      expect(await answer.innerText()).toMatch(/is cheapest in .* draws[^]*±15 %/);
      await pane.waitUntilIdle();
      expect([await answer.getByRole("figure").count(), await pane.chartCount("Risk")]).toEqual([2, 2]);
      expect(await pane.page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    });

    test("shows results and charts in the pane and the workbook, and follows a change of price", async () => {
      await pane.optimise();
      const before = await pane.ranking.first().innerText();
      expect(before).toMatch(/Cheapest|Too close to call/);
      expect(await pane.ranking.count()).toBe(3);
      for (const card of await pane.ranking.allInnerTexts()) expect(card).toMatch(/Proven cheapest of \d/);
      expect(await pane.page.getByRole("figure").first().locator("[role=img] rect").count()).toBe(9);
      expect(await pane.page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
      expect(await pane.staleNotice.count()).toBe(0);

      const sheets = await pane.sheetNames();
      const charts = await pane.chartCount("Comparison");
      expect(charts).toBeGreaterThan(0);

      await pane.type("Price_Steel", 2 * Number(await pane.namedValue("Price_Steel")));
      await pane.staleNotice.waitFor();
      await pane.optimise();
      expect(await pane.ranking.first().innerText()).not.toBe(before);
      expect(await pane.staleNotice.count()).toBe(0);

      const headline = await pane.results.getByRole("status").first().textContent();
      expect((await pane.sheetValues("Comparison")).flat()).toContain(headline?.trim());
      expect(await pane.sheetNames()).toEqual(sheets);
      expect(await pane.chartCount("Comparison")).toBe(charts);
    });

    test("lists every bad input, selects its cell on a click, and keeps the earlier results", async () => {
      await pane.type("Study_Systems", "FS");
      await pane.optimise();
      const shown = await pane.results.innerText();

      await pane.type("Building_LengthX", "long");
      await pane.type("Price_Steel", -5);
      // The sheet's formulas follow a price as soon as it is typed.
      const written = await pane.sheetValues("Comparison");
      expect(written.flat().join()).toContain("At the old prices: Cheapest");
      await pane.optimise();
      expect(await pane.problems.count()).toBe(2);
      expect(await pane.results.innerText()).toBe(shown);
      expect(await pane.sheetValues("Comparison")).toEqual(written);

      const steel = pane.problems.filter({ hasText: "-5" });
      const [address] = /Prices![A-Z]+\d+/.exec(await steel.innerText()) ?? [];
      await steel.click();
      await pane.page.waitForFunction((wanted) => window.host.selection() === wanted, address);
    });

    test("pins a grid in one click, at the cost that its cell promised, and unpins it", async () => {
      await pane.type("Study_Systems", "SS, FS");
      await pane.optimise();
      const free = await pane.ranking.allInnerTexts();
      const cells = await pane.grids.getByRole("button").count();
      await pane.grids.getByRole("radio", { name: "SS" }).click();
      const promised = await pane.gridCell(6, 5).innerText();

      await pane.gridCell(6, 5).click();
      await pane.waitUntilIdle();
      expect(await pane.pinnedSpans()).toEqual([6, 5]);
      expect(await pane.ranking.filter({ hasText: "Solid slab" }).innerText()).toContain(`${promised} USD/m²`);
      expect((await pane.sheetValues("Comparison")).flat()).toContain("6 × 5 spans");
      expect(await pane.gridCell(6, 5).getAttribute("aria-current")).toBe("true");
      expect(await pane.grids.getByRole("button").count()).toBe(cells);
      expect(await pane.staleNotice.count()).toBe(0);

      await pane.button("Unpin and rerun").click();
      await pane.waitUntilIdle();
      expect(await pane.pinnedSpans()).toEqual(["", ""]);
      expect(await pane.ranking.allInnerTexts()).toEqual(free);
      expect(await pane.button("Unpin and rerun").count()).toBe(0);
    });

    test("asks before a pin replaces a formula, and drops the other grids once they are out of date", async () => {
      await pane.type("Study_Systems", "FS");
      await pane.optimise();
      await pane.type("Fix_SpansY", "=2+2");
      await pane.gridCell(6, 5).click();
      expect(await pane.page.getByRole("alertdialog").innerText()).toContain("=2+2");
      await pane.button("Keep my formula").click();
      expect(await pane.pinnedSpans()).toEqual(["", 4]);

      await pane.type("Load_Live", 3.5);
      await pane.gridCell(6, 5).click();
      await pane.button("Replace").click();
      await pane.waitUntilIdle();
      expect(await pane.pinnedSpans()).toEqual([6, 5]);
      expect(await pane.grids.count()).toBe(0);
    });

    test("asks before it replaces inputs", async () => {
      await pane.type("Building_Storeys", 7);
      await pane.button("Create inputs").click();
      await pane.page.getByRole("alertdialog").waitFor();
      await pane.page.keyboard.press("Enter");
      await pane.page.getByRole("alertdialog").waitFor({ state: "detached" });
      expect(await pane.namedValue("Building_Storeys")).toBe(7);

      // The focus is back on the button, after Escape too.
      await pane.page.keyboard.press("Enter");
      await pane.page.getByRole("alertdialog").waitFor();
      await pane.page.keyboard.press("Escape");
      await pane.page.getByRole("alertdialog").waitFor({ state: "detached" });
      await pane.page.keyboard.press("Enter");
      await pane.button("Replace").click();
      await pane.waitUntilIdle();
      expect(await pane.namedValue("Building_Storeys")).toBe(4);
    });

    test("ignores a second click, keeps the best so far on Stop, and notices an edit made meanwhile", async () => {
      await pane.startLongSearch();
      await pane.button("Optimise").click({ force: true });
      await pane.type("Load_Live", 3.5);
      await pane.button("Stop").click();
      await pane.waitUntilIdle();
      expect(pane.workersStarted).toBe(1);
      expect(await pane.ranking.first().innerText()).toMatch(/Cheapest|Too close to call/);
      for (const card of await pane.ranking.allInnerTexts()) expect(card).toContain("Stopped, not proven");
      expect(await pane.grids.count()).toBe(0);
      expect((await pane.sheetValues("Comparison")).flat().join()).toContain("The search was stopped");
      await pane.staleNotice.waitFor();
    });

    test("waits for an open cell, and writes the results after Stop without searching again", async () => {
      await pane.type("Study_Systems", "FS");
      await pane.startLongSearch();
      await pane.setCellEditing(true);
      await pane.button("Stop").click();
      await pane.page.getByText("Waiting for you to finish a cell").waitFor();
      await pane.button("Stop waiting").click();
      expect(await pane.page.getByRole("alert").innerText()).toContain("The writing was stopped");
      expect(await pane.sheetNames()).not.toContain("Comparison");

      await pane.button("Write them again").click();
      await pane.page.getByText("Waiting for you to finish a cell").waitFor();
      await pane.setCellEditing(false);
      await pane.waitUntilIdle();
      expect(await pane.sheetNames()).toContain("Comparison");
      expect(await pane.page.getByRole("alert").count()).toBe(0);
      expect(pane.workersStarted).toBe(1);
    });

    test("writes the winner's calculation and another at a click, and says what Excel refused", async () => {
      await pane.type("Study_Systems", "SS, FS");
      await pane.type("Report_Calculations", "winner");
      await pane.page.evaluate(() => void window.host.refused.add("WorksheetFreezePanes.freezeRows"));
      await pane.optimise();
      const calculations = async () => (await pane.sheetNames()).filter((name) => name.startsWith("Calculation"));
      expect(await calculations()).toEqual(["Calculation SS"]);
      expect(await pane.page.getByRole("listitem").filter({ hasText: "refused" }).allInnerTexts()).toEqual([
        "On Bill, Checks, Calculation SS: the frozen rows. Excel refused WorksheetFreezePanes.freezeRows (GeneralException).",
      ]);
      await pane.button("Write Calculation FS").click();
      await pane.waitUntilIdle();
      expect(await calculations()).toEqual(["Calculation SS", "Calculation FS"]);
    });

    test("reports a worker that crashes, and runs the next time", async () => {
      await pane.type("Study_Systems", "FS");
      const crashing = { contentType: "text/javascript", body: 'throw new Error("Out of memory");' };
      await pane.page.route(/\/search\.\w+\.js$/, (route) => route.fulfill(crashing), { times: 1 });
      await pane.optimise();
      expect(await pane.page.getByRole("alert").innerText()).toContain("Out of memory");

      await pane.optimise();
      expect(await pane.ranking.count()).toBe(1);
      expect(await pane.page.getByRole("alert").count()).toBe(0);
    });

    test("reports a worker that cannot load the engine", async () => {
      await pane.page.route(/\/engine\.\w+\.js$/, (route) => route.abort());
      await pane.optimise();
      expect(await pane.page.getByRole("alert").innerText()).toContain("failed to load");
    });
  });
});
