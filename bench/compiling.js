// Compile time against Babel with no plugin, and how it grows with a file's size.
const fs = require("node:fs");
const { compile, fastestRound, inFreshProcess, leastOfTurns, printRow, printTarget } = require("./support");
const { libraries } = require("./workloads");

const MODES = ["local", "global"];

function time(file, mode, copies) {
  const source = `(function () {\n${fs.readFileSync(file, "utf8")}\n})();\n`.repeat(copies);
  for (let round = 0; round < 2; round++) compile(source, mode);
  return fastestRound(() => compile(source, mode), 2000);
}

function report() {
  const measure = (...args) => inFreshProcess(__filename, "time", ...args);
  printRow("Compile time against no plugin", MODES);
  const ratios = libraries.flatMap(({ name, file }) => {
    const [plain, ...times] = leastOfTurns(["plain", ...MODES], (mode) => measure(file, mode, 1), 2);
    const row = times.map((each) => each / plain);
    printRow(name, row);
    return row;
  });
  printTarget("worst", Math.max(...ratios), { atMost: 2 });

  const { file } = libraries.find(({ name }) => name === "decimal.js");
  printRow("Ten times the source", ["plain", ...MODES]);
  printRow(
    "decimal.js",
    ["plain", ...MODES].map((mode) => measure(file, mode, 10) / measure(file, mode, 1)),
  );
}

module.exports = { report, time };
