import js from "@eslint/js";
import importX, { createNodeResolver } from "eslint-plugin-import-x";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import tseslint from "typescript-eslint";

/** What each folder under src/ may import. See docs/architecture.md. */
const ENGINE = ["mechanics", "model", "codes", "analysis", "members", "systems"];
const MAY_IMPORT = {
  mechanics: [],
  model: ["mechanics"],
  codes: ["mechanics", "model"],
  analysis: ["mechanics", "model", "codes"],
  members: ["mechanics", "model", "codes", "analysis", "search"],
  systems: ["mechanics", "model", "codes", "analysis", "members"],
  costing: ["mechanics", "model"],
  search: [],
  inputs: ["mechanics"],
  studies: [...ENGINE, "costing", "search", "inputs"],
  report: [...ENGINE, "costing", "search", "inputs", "studies"],
  workbook: ["inputs", "studies", "report"],
  taskpane: ["search", "inputs", "studies", "report", "workbook"],
  cli: ["search", "inputs", "studies", "report", "workbook"],
};

const XLSX_LIBRARIES = { regex: "^(hucre|fflate|@xmldom)", message: "Only workbook/xlsx touches that file format." };

const ALL_BUT_THE_CHAIN = { regex: "^(\\.\\./)+search/(?!chain$)", message: "Of search/, members use only the chain." };
const EXTENSIONS = [".ts", ".tsx"];

/** Excel for Mac runs the pane in the system's Safari. Before 16.4, either of these stops the whole script. */
const TOO_NEW_FOR_MACS = [
  { selector: "Literal[regex.pattern=/\\(\\?<[=!]/]", message: "Older Macs cannot read look-behind." },
  { selector: "StaticBlock", message: "Older Macs cannot read a static block." },
];

function importRule(folder, ...extra) {
  const barred = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !MAY_IMPORT[folder].includes(other));
  const layers = { regex: `^(\\.\\./)+(${barred.join("|")})(/|$)`, message: `${folder}/ may not import that folder.` };
  return { "no-restricted-imports": ["error", { patterns: [layers, ...extra] }] };
}

export default tseslint.config(
  { ignores: ["dist", "out", "coverage"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
      "@typescript-eslint/no-import-type-side-effects": "error",
      "no-restricted-syntax": ["error", ...TOO_NEW_FOR_MACS],
    },
  },
  Object.keys(MAY_IMPORT).map((folder) => ({ files: [`src/${folder}/**`], rules: importRule(folder, XLSX_LIBRARIES) })),
  { files: ["src/members/**"], rules: importRule("members", XLSX_LIBRARIES, ALL_BUT_THE_CHAIN) },
  { files: ["src/workbook/xlsx/**"], rules: importRule("workbook") },
  {
    files: ["src/**"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": EXTENSIONS,
      "import-x/parsers": { "@typescript-eslint/parser": EXTENSIONS },
      "import-x/resolver-next": [createNodeResolver({ extensions: EXTENSIONS })],
    },
    rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
  },
  {
    files: ["src/**"],
    ignores: ["src/workbook/office/**"],
    rules: { "no-restricted-globals": ["error", { name: "Excel", message: "Only workbook/office touches Excel." }] },
  },
  {
    files: ["src/workbook/office/**"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"])),
  },
  { files: ["src/taskpane/**"], ...reactHooks.configs["recommended-latest"] },
  {
    files: ["*.js", "scripts/*.js"],
    languageOptions: {
      sourceType: "commonjs",
      globals: { __dirname: "readonly", process: "readonly", URL: "readonly" },
    },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
);
