/** Real workbooks of each format give the answers that they gave, before and after an upgrade. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { slabwise } from "../../src/cli/program";
import { checkInputs, INPUT_NAMES, inputsOf, studyOf } from "../../src/studies/catalogue";
import { FORMAT_1_NAMES } from "../../src/studies/formatOne";
import { lostInputs } from "../../src/studies/lostInputs";
import { readInputs, withInputs } from "../../src/workbook/xlsx";
import { Book } from "../../src/workbook/xlsx/package/book";
import { Grid } from "../../src/workbook/xlsx/package/grid";
import { addChild } from "../../src/workbook/xlsx/package/xml";
import { type Cells, resolveName } from "../../src/workbook/xlsx/read/names";
import { fixture, fixturePath } from "../support/fixtures";
import { definedNames, looseEnds, MAIN, tabNames, unpack } from "../workbook/xlsx/files";
import { FakeTerminal } from "./fakeTerminal";

const folder = mkdtempSync(join(tmpdir(), "slabwise-"));
afterAll(() => rmSync(folder, { recursive: true }));
const [IN, OUT] = ["in.xlsx", "out.xlsx"].map((name) => join(folder, name));
const QUICK = ["--set", "Search_Method=exact", "--set", "Search_Alternatives=no"];

async function command(...args: string[]) {
  const terminal = new FakeTerminal();
  const status = await slabwise(args, terminal);
  return { status, stdout: terminal.stdout, stderr: terminal.stderr };
}

async function upgraded(bytes: Uint8Array) {
  writeFileSync(IN, bytes);
  const { status, stderr } = await command("upgrade", IN, "-o", OUT, "--force");
  return { status, stderr, bytes: status === 0 ? new Uint8Array(readFileSync(OUT)) : undefined };
}

async function answerOf(path: string) {
  const { results, warnings } = JSON.parse((await command("run", path, "--json", ...QUICK)).stdout);
  const answer = results.map(({ system, feasible, cost, design }) => ({ system, feasible, total: cost.total, design }));
  return { answer, aboutInputs: warnings.filter((warning) => /workbook/i.test(warning)) };
}

function changed(bytes: Uint8Array, change: (book: Book) => void): Uint8Array {
  const book = new Book(bytes);
  change(book);
  return book.archive.toBytes();
}

const without = (bytes, ...names) => changed(bytes, (book) => book.removeNames(({ name }) => names.includes(name)));
const inputsIn = (bytes) => readInputs(bytes, INPUT_NAMES);

const FIXTURES = readdirSync(join(__dirname, "../fixtures"))
  .filter((name) => /^format\d+$/.test(name))
  .map((name) => Number(name.slice("format".length)))
  .flatMap((format) =>
    Object.entries<{ total: number }[]>(JSON.parse(readFileSync(fixturePath(format, "answers.json"), "utf8"))).map(
      ([file, answer]) => ({ format, file, answer }),
    ),
  );

test.each(FIXTURES)("$file of format $format gives its answer, and again when upgraded", async (saved) => {
  const before = await answerOf(fixturePath(saved.format, saved.file));
  expect(before.answer).toMatchObject(saved.answer.map((own) => ({ ...own, total: expect.closeTo(own.total, 4) })));
  expect(before.aboutInputs.length).toBeLessThanOrEqual(saved.format === 1 ? 1 : 0);

  const { bytes } = await upgraded(fixture(saved.format, saved.file));
  const raw = inputsIn(bytes);
  expect(raw.Slabwise_Format.rows).toEqual([[2]]);
  expect(inputsOf(studyOf(raw).kind).filter(({ name }) => !raw[name]?.place)).toEqual([]);
  expect(await answerOf(OUT)).toEqual({ answer: before.answer, aboutInputs: [] });
  expect((await upgraded(bytes)).bytes).toEqual(bytes);
});

test("every input of format 1 is still an input", () => {
  expect([...FORMAT_1_NAMES].filter((name) => !INPUT_NAMES.includes(name))).toEqual([]);
});

test("an upgrade changes one cell, and keeps formulas, results and the user's sheet of the same name", async () => {
  const old = changed(fixture(1, "building-results.xlsx"), (book) => {
    const own = `<worksheet xmlns="${MAIN}"><sheetData><row r="1"><c r="A1"><v>3</v></c></row></sheetData></worksheet>`;
    book.archive.write(book.addTab("New inputs").path, own);
    const { tab, area } = resolveName(book, "Load_Live") as Cells;
    addChild(new Grid(book.archive.edit(tab.path)).ensure(area), "f").textContent = "'New inputs'!A1";
  });
  const { bytes, stderr } = await upgraded(old);
  expect(stderr).toMatch(/^Wrote .* with a new sheet for .*Plan_SpansX/);
  expect(tabNames(bytes)).toEqual([...tabNames(old), "New inputs (2)"]);
  expect(definedNames(bytes)).toMatchObject(definedNames(old));
  expect(looseEnds(bytes)).toEqual([]);
  expect(inputsIn(bytes)).toMatchObject({ ...inputsIn(old), Slabwise_Format: { rows: [[2]] } });

  const [before, after] = [unpack(old), unpack(bytes)];
  const content = (xml: string) => xml.replace(/ tabSelected="1"/, "");
  const differing = Object.keys(before).filter(
    (path) => /sheets\/|charts\/|drawings\//.test(path) && content(before[path]) !== content(after[path]),
  );
  expect(differing).toEqual([new Book(old).tab("Settings").path]);
});

test("a lost name is told from the newer ones, in one line, and is not given a second cell", async () => {
  const old = without(fixture(1, "building.xlsx"), "Span_Min");
  expect(lostInputs(inputsIn(old), "building").map(({ name }) => name)).toEqual(["Span_Min"]);
  expect(checkInputs(inputsIn(old)).warnings).toEqual([expect.stringMatching(/has no Span_Min\. .*slabwise upgrade/)]);
  const { bytes, stderr } = await upgraded(old);
  expect(stderr).toContain("has lost Span_Min.");
  const lostSince = lostInputs(inputsIn(without(bytes, "Plan_SpansX")), "building");
  expect(lostSince.map(({ name }) => name)).toEqual(["Span_Min", "Plan_SpansX"]);
});

test("a value that was set without a cell, and a lost stamp, are given cells", async () => {
  const old = withInputs(without(fixture(1, "building.xlsx"), "Slabwise_Format"), {
    Plan_SpansX: { rows: [["5 x 6"]] },
  });
  const place = { sheet: "New inputs" };
  expect(inputsIn((await upgraded(old)).bytes)).toMatchObject({
    Plan_SpansX: { rows: [["5 x 6"]], place },
    Slabwise_Format: { rows: [[2]], place },
  });
});

test("a blank for a newer input adds no name to the workbook", async () => {
  await command("run", fixturePath(1, "building-results.xlsx"), "--set", "Plan_SpansX=", "-o", OUT);
  expect(inputsIn(readFileSync(OUT))).not.toHaveProperty("Plan_SpansX");
});

test.each([
  ["Slabwise_Format", 3, /A newer Slabwise/],
  ["Study_Units", "furlongs", /Study_Units \(Settings!B/],
])("an upgrade is refused where %s is %s", async (name, value, cause) => {
  const refused = await upgraded(withInputs(fixture(1, "slab.xlsx"), { [name]: { rows: [[value]] } }));
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});

test("an upgrade overwrites neither its input nor, unasked, another file", async () => {
  writeFileSync(IN, fixture(1, "slab.xlsx"));
  writeFileSync(OUT, "mine");
  expect((await command("upgrade", IN, "-o", IN, "--force")).stderr).toContain("never overwrites");
  expect((await command("upgrade", IN, "-o", OUT)).stderr).toContain("--force");
  expect(readFileSync(OUT, "utf8")).toBe("mine");
});
