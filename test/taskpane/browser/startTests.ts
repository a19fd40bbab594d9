import { type OpenPane, PANE_IN_EXCEL } from "./pane";
import type { Site } from "./site";

const BUDGET_BYTES = 400_000;

export function testStart(open: OpenPane, site: () => Site): void {
  test.each(["excel", "never ready"] as const)(
    "loads under 400 KB gzipped before first use (Office.js: %s)",
    async (officeJs) => {
      const { loaded } = await open({ officeJs });
      expect([...loaded].join()).toMatch(/taskpane\.\w+\.js/);
      expect([...loaded].join()).not.toContain("xlsx");
      expect(await site().gzippedBytes(loaded)).toBeLessThan(BUDGET_BYTES);
    },
  );

  test("works on files while the request for Office.js hangs, and gives way if Excel answers after all", async () => {
    const pane = await open({ officeJs: "hangs" });
    await pane.button("Open a workbook").waitFor();
    await pane.hangingRequest?.fulfill({ contentType: "text/javascript", body: site().officeScript });
    await pane.page.getByText("Add the input sheets").waitFor();
    expect(await pane.button("Open a workbook").count()).toBe(0);
  });

  test("inside Excel, says that Office.js is missing and gives the address for a browser", async () => {
    const { page } = await open({ officeJs: "blocked" });
    await page.goto(site().address + PANE_IN_EXCEL);
    expect(await page.getByRole("alert").innerText()).toContain(`in a browser, at ${site().address}taskpane.html`);
  });

  test("says what it needs, and gives the way through a browser, where its program cannot run", async () => {
    const { page, mishaps } = await open();
    expect(await page.getByText("Slabwise is starting").count()).toBe(0);
    await page.route(/\/taskpane\.\w+\.js$/, (route) => route.fulfill({ contentType: "text/javascript", body: "#" }));
    await page.reload();
    expect(await page.locator("#root").innerText()).toContain("Excel 2021 or later");
    expect(await page.getByRole("link").evaluate((link: HTMLAnchorElement) => link.href)).toBe(
      `${site().address}index.html`,
    );
    expect(mishaps.splice(0)).toEqual([expect.stringMatching(/unexpected token/i)]);
  });

  test("has no syntax that Safari took up only in 16.4, in our code or a library's", async () => {
    const { loaded } = await open();
    const scripts = [...loaded].filter((address) => address.endsWith(".js"));
    expect(scripts.length).toBeGreaterThan(1);
    for (const address of scripts) {
      expect((await (await fetch(address)).text()).match(/.{0,40}(\(\?<[=!]|\bstatic ?\{).{0,40}/g)).toBeNull();
    }
  });

  test("tells an Excel below the manifest's level that it is too old", async () => {
    const pane = await open({ officeJs: "hangs" });
    const body = `${site().officeScript};window.host.apiLevel = "1.11";`;
    await pane.hangingRequest?.fulfill({ contentType: "text/javascript", body });
    expect(await pane.page.getByRole("alert").innerText()).toMatch(/too old[^]*Excel 2021[^]*in a browser/);
  });

  test("lets Office.js open the frame in which it asks whether to trust a host, and no other", async () => {
    const { page, mishaps } = await open({ officeJs: "blocked" });
    const trust = "https://appsforoffice.microsoft.com/lib/1/hosted/AgaveErrorUX/index.html";
    await page.route(trust, (route) => route.fulfill({ contentType: "text/html", body: "Trusted?" }));
    const addFrame = (src: string) =>
      page.evaluate((src) => void document.body.append(Object.assign(document.createElement("iframe"), { src })), src);
    await addFrame(trust);
    await page.frameLocator("iframe").getByText("Trusted?").waitFor();
    await Promise.all([page.waitForEvent("pageerror"), addFrame("https://appsforoffice.microsoft.com/other.html")]);
    expect(mishaps.splice(0)).toEqual([expect.stringContaining("frame-src refused")]);
  });

  test("is under a policy that refuses a script written into the page", async () => {
    const { page, mishaps } = await open({ officeJs: "blocked" });
    const refused = page.waitForEvent("pageerror");
    await page.evaluate(() => {
      const script = document.createElement("script");
      script.textContent = "document.title = 'Changed'";
      document.head.append(script);
    });
    await refused;
    expect(await page.title()).toBe("Slabwise");
    expect(mishaps.splice(0)).toEqual(["The policy's script-src-elem refused inline"]);
  });
}
