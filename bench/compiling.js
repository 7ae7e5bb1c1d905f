// Compile time against Babel with no plugin, and how it grows with a file's size.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { compile, printRow, printTarget } = require("./support");
const { median, ratiosToFirst } = require("./timing");
const { libraries } = require("./workloads");

const MODES = ["local", "global", "global+wide"];

const TIMING = { sets: 3, turns: 5, warmUp: 2000, turn: 300 };

function prepare(file, mode, copies) {
  const source = `(function () {\n${fs.readFileSync(file, "utf8")}\n})();\n`.repeat(copies);
  return () => compile(source, mode);
}

const task = (file, mode, copies = 1) => [__filename, "prepare", file, mode, copies];

/** The plugin loads its word lists once and remembers each word, so compiling one source again and again flatters it. */
function timeOfFirst(file, mode) {
  const round = prepare(file, mode, 1);
  require("@babel/core");
  require("to-robust/babel");
  const start = process.cpuUsage();
  round();
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

function firstInProcess(file, mode) {
  const call = `require(${JSON.stringify(__filename)}).timeOfFirst(${JSON.stringify(file)}, "${mode}")`;
  return median(
    [1, 2, 3].map(() => parseFloat(execFileSync(process.execPath, ["--print", `String(${call})`]))),
  );
}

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

  printRow("The first file of a process", MODES);
  for (const { name, file } of libraries) {
    const [plain, ...times] = variants.map((mode) => firstInProcess(file, mode));
    printRow(
      name,
      times.map((time) => time / plain),
    );
  }

  const { name, file } = libraries.find((library) => library.name === "decimal.js");
  printRow("Ten times the source", variants);
  const growth = [];
  for (const mode of variants)
    growth.push(...(await ratiosToFirst([task(file, mode), task(file, mode, 10)], { ...TIMING, sets: 1 })));
  printRow(name, growth);
}

module.exports = { prepare, report, timeOfFirst };
