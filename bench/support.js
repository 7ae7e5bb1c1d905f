const fs = require("node:fs");
const path = require("node:path");

// Inside the package, so that compiled code finds "to-robust/helpers" by the package's own name.
const BUILD_FOLDER = path.join(__dirname, "dist");

/** Compiles a whole script in a mode such as "local" or "global+wide", or with no plugin when that is "plain". */
function compile(source, mode) {
  const [all, wide] = mode.split("+");
  return require("@babel/core").transformSync(source, {
    configFile: false,
    babelrc: false,
    filename: "workload.js",
    sourceType: "script",
    compact: false,
    plugins: mode === "plain" ? [] : [[require("to-robust/babel"), { all, wide: !!wide }]],
  }).code;
}

function compileToFile(name, source, mode) {
  const file = path.join(BUILD_FOLDER, `${name}.${mode}.cjs`);
  fs.mkdirSync(BUILD_FOLDER, { recursive: true });
  fs.writeFileSync(file, compile(source, mode));
  return file;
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

module.exports = { compile, compileToFile, geometricMean, printRow, printTarget };
