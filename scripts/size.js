// Prints how much runtime a browser bundle carries, minified and gzipped. Fails when a figure is over its budget.
const path = require("node:path");
const { gzipSync } = require("node:zlib");
const babel = require("@babel/core");
const esbuild = require("esbuild");

// Has a site of every kind, so that it needs every helper of its mode.
const sample = (mode, words = mode) => `
  export async function ${mode}(data) {
    "use robust ${words}";
    const { a: [{ a }], ...b } = data;
    return a.m(b((a / b) % a - b ** a), ...a.trim());
  }`;

const MODES = ["local", "global", "rerun"];

const WIDE = MODES.map((mode) => sample(mode, `${mode} wide`)).join("");

const VIEW = `
  export function View({ a: [{ a }, c], d: { e }, ...b }) {
    "use robust view";
    const label = () => a + \`\${b(c)} \${e}\`;
    const count = () => ({ n: a.map(b).length }), load = async () => b();
    let sum = 0;
    for (const n of a) sum += n;
    try { b(); } catch {}
    return <p id={b(a).c}>{a}{a + c}{label()}{a.map(b)}{a.padStart(2, c)}{a.toFixed()}{new Date(a).getDay()}</p>;
  }`;

const BUNDLES = [
  { label: "Local code", source: sample("local"), budget: 5000 },
  { label: "With the engine", source: MODES.map((mode) => sample(mode)).join(""), budget: 7500 },
  { label: "With every mode and kind", source: WIDE, budget: 9600 },
  { label: "View code", source: VIEW, budget: 5000 },
  { label: "And every export", source: `${WIDE} ${VIEW} export * from "to-robust";` },
];

function bundleSize(code, external) {
  const { outputFiles } = esbuild.buildSync({
    stdin: { contents: code, loader: "jsx", resolveDir: path.join(__dirname, "..") },
    bundle: true,
    external,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

for (const { label, source, budget } of BUNDLES) {
  const plugins = [require("to-robust/babel")];
  const { code } = babel.transformSync(source, {
    configFile: false,
    filename: "app.js",
    parserOpts: { plugins: ["jsx"] },
    plugins,
  });
  const size = bundleSize(code, []) - bundleSize(code, ["to-robust"]);
  console.log(
    `${label}: ${(size / 1000).toFixed(2)} kB${budget ? `, of a budget of ${budget / 1000} kB` : ""}`,
  );
  if (size > budget) process.exitCode = 1;
}
