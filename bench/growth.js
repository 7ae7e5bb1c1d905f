// The size of compiled code against its source, both minified and gzipped.
const fs = require("node:fs");
const { gzipSync } = require("node:zlib");
const esbuild = require("esbuild");
const { compile, printRow, printTarget } = require("./support");
const { libraries } = require("./workloads");

const MODES = ["local", "global", "local+wide", "global+wide"];

function shippedSize(source, mode) {
  const { code } = esbuild.transformSync(compile(source, mode), { minify: true, format: "cjs" });
  return gzipSync(code, { level: 9 }).length;
}

function report() {
  printRow("Size against plain code", MODES);
  const ratios = libraries.flatMap(({ name, file }) => {
    const source = fs.readFileSync(file, "utf8");
    const row = MODES.map((mode) => shippedSize(source, mode) / shippedSize(source, "plain"));
    printRow(name, row);
    return row.slice(0, 2);
  });
  printTarget("worst, without wide", Math.max(...ratios), { atMost: 1.4 });
}

module.exports = { report };
