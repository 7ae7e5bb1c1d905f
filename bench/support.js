const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

// Inside the package, so that compiled code finds "to-robust/helpers" by the package's own name.
const BUILD_FOLDER = path.join(__dirname, "dist");

/** Compiles a script with `all` set to `mode`, or with no plugin when the mode is "plain". */
function compile(source, mode) {
  return require("@babel/core").transformSync(source, {
    configFile: false,
    babelrc: false,
    filename: "workload.js",
    sourceType: "script",
    compact: false,
    plugins: mode === "plain" ? [] : [[require("to-robust/babel"), { all: mode }]],
  }).code;
}

function compileToFile(name, source, mode) {
  const file = path.join(BUILD_FOLDER, `${name}.${mode}.cjs`);
  fs.mkdirSync(BUILD_FOLDER, { recursive: true });
  fs.writeFileSync(file, compile(source, mode));
  return file;
}

/** Calls an export of a benchmark's module in a fresh process, and returns its JSON result. */
function inFreshProcess(file, name, ...args) {
  const call = `require(${JSON.stringify(file)}).${name}(...${JSON.stringify(args)})`;
  const flags = ["--expose-gc", "--print", `JSON.stringify(${call})`];
  return JSON.parse(execFileSync(process.execPath, flags, { encoding: "utf8" }));
}

/** The milliseconds of the fastest round, which is the one that the machine disturbed least. */
function fastestRound(round, duration = 700) {
  let fastest = Infinity;
  for (const end = performance.now() + duration; performance.now() < end;) {
    const start = performance.now();
    round();
    fastest = Math.min(fastest, performance.now() - start);
  }
  return fastest;
}

/** Measures each variant in turn, several times over, and keeps the least figure for each. */
function leastOfTurns(variants, measure, turns = 3) {
  const least = variants.map(() => Infinity);
  for (let turn = 0; turn < turns; turn++) {
    variants.forEach((variant, index) => (least[index] = Math.min(least[index], measure(variant))));
  }
  return least;
}

const geometricMean = (numbers) => numbers.reduce((a, b) => a * b) ** (1 / numbers.length);

function printRow(label, cells) {
  const shown = cells.map((cell) => (typeof cell === "number" ? cell.toFixed(2) : cell).padStart(12));
  console.log(label.padEnd(30) + shown.join(""));
}

function printTarget(label, figure, { atMost = Infinity, atLeast = -Infinity }) {
  const bound = atMost < Infinity ? `at most ${atMost}` : `at least ${atLeast}`;
  const verdict = figure <= atMost && figure >= atLeast ? "met" : "MISSED";
  console.log(`  ${label}: ${figure.toFixed(2)} (target ${bound}: ${verdict})`);
}

module.exports = {
  compile,
  compileToFile,
  fastestRound,
  geometricMean,
  inFreshProcess,
  leastOfTurns,
  printRow,
  printTarget,
};
