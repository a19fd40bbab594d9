const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { BannerPlugin } = require("webpack");

const DIST = path.join(__dirname, "dist");

const typescript = {
  context: __dirname,
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      {
        test: /\.tsx?$/,
        loader: "swc-loader",
        options: { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } },
      },
    ],
  },
};

/** Excel loads add-ins over HTTPS only. `npm run certificate` makes these files. */
function trustedCertificate() {
  const folder = path.join(os.homedir(), ".office-addin-dev-certs");
  const files = { key: path.join(folder, "localhost.key"), cert: path.join(folder, "localhost.crt") };
  if (!Object.values(files).every((file) => fs.existsSync(file))) {
    throw new Error("Excel needs a trusted certificate for localhost. Run `npm run certificate` first.");
  }
  return files;
}

function serverForExcel() {
  return {
    host: "localhost",
    port: 3000,
    // Unless the host is named, Excel on the web is refused the ribbon's icons, which it asks for from another site.
    allowedHosts: ["localhost"],
    static: false,
    server: { type: "https", options: trustedCertificate() },
  };
}

/** `npm run web`. Without PORT or --port, it takes the first free port from 8080. */
function serverForBrowser() {
  return {
    host: "localhost",
    port: process.env.PORT || "auto",
    static: false,
    // A reload would lose the open workbook.
    hot: false,
    webSocketServer: false,
    onListening({ server }) {
      process.stdout.write(`Slabwise is at http://localhost:${server.address().port}/ (Ctrl+C stops it)\n`);
    },
  };
}

function taskpane({ serving, web }) {
  return {
    ...typescript,
    name: "taskpane",
    entry: { taskpane: "./src/taskpane/main.tsx" },
    // Excel caches hard, so a file that changes must change its name.
    output: { path: path.join(DIST, "addin"), filename: "[name].[contenthash:8].js", clean: true },
    devtool: serving && !web && "source-map",
    optimization: {
      // Webpack's own minifier (5.114) turns this bundle into a blank page, with no error.
      minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.swcMinify })],
      // The pane checks inputs with the studies that the worker runs, so they share one copy.
      splitChunks: { cacheGroups: { engine: { name: "engine", chunks: "all", minChunks: 2 } } },
    },
    // These hints count raw bytes. The pane's test holds the budget that matters, in gzipped bytes.
    performance: false,
    plugins: [
      // The manifest names the first. The second answers a browser at the folder's own address.
      ...["taskpane.html", "index.html"].map(
        (filename) => new HtmlPlugin({ template: "src/taskpane/taskpane.html", filename }),
      ),
      new CopyPlugin({ patterns: [{ from: "assets", to: "assets" }, "manifest.xml"] }),
    ],
    ...(serving && { devServer: web ? serverForBrowser() : serverForExcel() }),
    ...(web && { stats: "errors-only", infrastructureLogging: { level: "warn" } }),
  };
}

/** One file that runs under Node.js with nothing else installed. */
function nodeProgram({ name, entry, filename, plugins = [] }) {
  return {
    ...typescript,
    name,
    entry,
    target: "node20",
    output: { path: path.join(DIST, name), filename, asyncChunks: false, clean: true },
    devtool: false,
    // Keeps stack traces and profiles readable.
    optimization: { minimize: false },
    plugins,
  };
}

function makeExecutable(compiler) {
  compiler.hooks.assetEmitted.tap("makeExecutable", (_name, { targetPath }) => fs.chmodSync(targetPath, 0o755));
}

module.exports = (env = {}, { configName = [] } = {}) => {
  const cli = nodeProgram({
    name: "cli",
    entry: "./src/cli/main.ts",
    filename: "slabwise.js",
    plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true }), makeExecutable],
  });
  const bench = nodeProgram({ name: "bench", entry: "./test/bench/main.ts", filename: "bench.js" });
  const products = [taskpane({ serving: Boolean(env.WEBPACK_SERVE), web: Boolean(env.web) }), cli];
  return configName.includes("bench") ? [...products, bench] : products;
};
