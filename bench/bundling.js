// What an entry adds to a production build that has no marked code. Each build is a new process with no cache.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { printRow, printTarget } = require("./support");
const { ratiosToFirst } = require("./timing");

const TIMING = { sets: 1, turns: 9, warmUp: 0, turn: 0 };

/** An application of some 350 modules of its own, which are Ramda's, with React from node_modules. */
const MAIN = `import { createRoot } from "react-dom/client";
import * as own from "./own/index.js";
console.log(createRoot, own);`;

const WEBPACK_CONFIG = `module.exports = { mode: "production", entry: "./src/main.js", cache: false, plugins };`;

/** For each bundler, its config file, the text of that file, and the arguments of its command. */
const BUNDLERS = {
  vite: [
    "vite.config.js",
    `module.exports = { plugins, build: { rollupOptions: { input: "src/main.js" } } };`,
    "build",
  ],
  rollup: [
    "rollup.config.cjs",
    `plugins.push(require("@rollup/plugin-node-resolve").nodeResolve());
    module.exports = { input: "src/main.js", external: /^react/, output: { dir: "dist" }, plugins };`,
    "--config",
  ],
  webpack: ["webpack.config.js", WEBPACK_CONFIG],
  rspack: ["rspack.config.js", WEBPACK_CONFIG, "build"],
  esbuild: [
    "build.js",
    `require("esbuild").build({ entryPoints: ["src/main.js"], outdir: "dist", bundle: true, minify: true, plugins });`,
  ],
};

function makeProject(tools, name, hasEntry) {
  const folder = path.join(tools, `bench-${name}-${hasEntry ? "with" : "without"}`);
  const [file, config, ...args] = BUNDLERS[name];
  const ramda = path.join(__dirname, "../node_modules/ramda/es");
  fs.cpSync(ramda, path.join(folder, "src/own"), { recursive: true });
  fs.writeFileSync(path.join(folder, "src/main.js"), MAIN);
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  const plugins = hasEntry ? `require("to-robust/${name}")()` : "";
  fs.writeFileSync(path.join(folder, file), `const plugins = [${plugins}];\n${config}\n`);
  const script = name === "esbuild" ? file : path.join(tools, "node_modules/.bin", name);
  return [__filename, "prepare", folder, [script, ...args]];
}

const prepare = (cwd, args) => () => execFileSync(process.execPath, args, { cwd, stdio: "pipe" });

async function report() {
  require("../tests/toolchains/pack")();
  const tools = require("../tests/toolchains/install").install("tools");
  printRow("Build with no marked code", ["with entry", "same again"]);
  const ratios = [];
  for (const name of Object.keys(BUNDLERS)) {
    const [plain, withEntry] = [false, true].map((hasEntry) => makeProject(tools, name, hasEntry));
    // The plain build against itself shows the noise.
    const row = await ratiosToFirst([plain, withEntry, plain], TIMING);
    printRow(name, row);
    ratios.push(row[0]);
  }
  printTarget("worst", Math.max(...ratios), { atMost: 1.05 });
}

module.exports = { prepare, report };
