/**
 * Saves workbooks, and the answers that they gave, for the tests of compatibility. Run it once a format, with the
 * build that is released: node scripts/fixtures.js dist/cli/slabwise.js test/fixtures/format2
 */
const { execFileSync } = require("node:child_process");
const { mkdirSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");

const [command, folder] = process.argv.slice(2);

/** One system keeps the building's result sheets small. */
const WORKBOOKS = {
  building: { template: [], set: ["Study_Systems=FS", "Search_Method=exact", "Search_Alternatives=no", "Load_Live=3"] },
  slab: { template: ["--study", "one-way-slab", "--units", "US"], set: ["Load_Live=60"] },
};

function slabwise(...args) {
  return execFileSync(process.execPath, [command, ...args], { encoding: "utf8", maxBuffer: 1e8 });
}

function answerOf(file) {
  const { results } = JSON.parse(slabwise("run", file, "--json"));
  return results.map(({ system, feasible, cost, design }) => {
    const { grade, spansX, spansY, slabThickness } = design;
    return { system, feasible, total: cost.total, design: { grade, spansX, spansY, slabThickness } };
  });
}

mkdirSync(folder, { recursive: true });
const answers = {};
for (const [name, { template, set }] of Object.entries(WORKBOOKS)) {
  const [blank, solved] = [`${name}.xlsx`, `${name}-results.xlsx`];
  slabwise("template", ...template, "-o", join(folder, blank), "--force");
  slabwise("run", join(folder, blank), ...set.flatMap((setting) => ["--set", setting]), "-o", join(folder, solved));
  for (const file of [blank, solved]) answers[file] = answerOf(join(folder, file));
}
writeFileSync(join(folder, "answers.json"), `${JSON.stringify(answers, null, 2)}\n`);
