// Compile time against Babel with no plugin, and how it grows with a file's size.
const fs = require("node:fs");
const { compile, printRow, printTarget } = require("./support");
const { ratiosToFirst } = require("./timing");
const { libraries } = require("./workloads");

const MODES = ["local", "global"];

const TIMING = { sets: 1, turns: 5, warmUp: 2000, turn: 300 };

function prepare(file, mode, copies) {
  const source = `(function () {\n${fs.readFileSync(file, "utf8")}\n})();\n`.repeat(copies);
  return () => compile(source, mode);
}

const task = (file, mode, copies = 1) => [__filename, "prepare", file, mode, copies];

async function report() {
  const variants = ["plain", ...MODES];
  printRow("Compile time against no plugin", MODES);
  const rows = [];
  for (const { name, file } of libraries) {
    rows.push(
      await ratiosToFirst(
        variants.map((mode) => task(file, mode)),
        TIMING,
      ),
    );
    printRow(name, rows.at(-1));
  }
  printTarget("worst", Math.max(...rows.flat()), { atMost: 2 });

  const { name, file } = libraries.find((library) => library.name === "decimal.js");
  printRow("Ten times the source", variants);
  const growth = [];
  for (const mode of variants)
    growth.push(...(await ratiosToFirst([task(file, mode), task(file, mode, 10)], TIMING)));
  printRow(name, growth);
}

module.exports = { prepare, report };
