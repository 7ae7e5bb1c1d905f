// Prints how much runtime a browser bundle carries, minified and gzipped. Fails when a figure is over its budget.
const path = require("node:path");
const { gzipSync } = require("node:zlib");
const babel = require("@babel/core");
const esbuild = require("esbuild");

const BUNDLES = [
  { label: "Local code", modes: ["local"], budget: 5000 },
  { label: "With the engine", modes: ["local", "global", "rerun"], budget: 7500 },
];

// Has a site of every kind, so that it needs every helper of its mode.
const sample = (mode) =>
  `export async function ${mode}(a, b) { "use robust ${mode}"; return a.m(b(a / b % a - b)); }`;

function bundleSize(code, external) {
  const { outputFiles } = esbuild.buildSync({
    stdin: { contents: code, resolveDir: path.join(__dirname, "..") },
    bundle: true,
    external,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

for (const { label, modes, budget } of BUNDLES) {
  const source = modes.map(sample).join("\n");
  const plugins = [require("to-robust/babel")];
  const { code } = babel.transformSync(source, { configFile: false, filename: "app.js", plugins });
  const size = bundleSize(code, []) - bundleSize(code, ["to-robust/helpers"]);
  console.log(`${label}: ${(size / 1000).toFixed(2)} kB, of a budget of ${budget / 1000} kB`);
  if (size > budget) process.exitCode = 1;
}
