const { availableParallelism } = require("node:os");

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts", "**/*.test.tsx"],
  // Jest would leave one of two cores idle. More than four workers gain nothing, as the browser tests take longest.
  maxWorkers: Math.min(4, availableParallelism()),
  testTimeout: 120000,
  // Looking globals up through the sandbox makes the engine several times slower.
  sandboxInjectedGlobals: ["Math", "Number", "Array", "Infinity", "Map", "Set", "WeakMap", "Object", "String"],
  transform: {
    "\\.(tsx?|mjs)$": [
      "@swc/jest",
      { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } }, module: { type: "commonjs" } },
    ],
  },
  // hucre ships as ES modules only.
  transformIgnorePatterns: ["/node_modules/(?!hucre/)"],
};
