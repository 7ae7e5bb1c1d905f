// Making a lambda of a faulty program and calling it on 20 points, against `new Function` on a correct one.
const { execFileSync } = require("node:child_process");
const { printRow, printTarget } = require("./support");
const { ratiosToFirst } = require("./timing");
const { programs } = require("../tests/acceptance/gem-results.json");

const MODES = ["local", "global"];
const POINTS = Array.from({ length: 20 }, (_, index) => [index / 10 - 0.95, 1.05 - index / 7]);
const ops = { add: (a, b) => a + b, sub: (a, b) => a - b, mul: (a, b) => a * b, div: (a, b) => a / b };

function make(body, mode) {
  if (mode === "plain") return new Function("ops", "x", "y", `return ${body}`).bind(undefined, ops);
  return require("to-robust/lambda").lambda(["x", "y"], body, { mode, contexts: { ops } });
}

/** Each program that has a fault and survives it, with its repaired source as the correct program of its size. */
function faultyPrograms() {
  return programs.flatMap(({ body, local, global }) => {
    if (!Array.isArray(local) || !Array.isArray(global)) return [];
    const repaired = make(body, "global");
    repaired(...POINTS[0]);
    return repaired.faults > 0 ? [{ faulty: body, correct: repaired.source }] : [];
  });
}

let made = 0;

/** A term of its own makes each program new to every cache. A comment would not: generated code has none. */
function evaluate(body, mode) {
  const program = make(`${body}+${made++}`, mode);
  for (const [x, y] of POINTS) program(x, y);
}

function prepare(mode) {
  const bodies = faultyPrograms().map(({ faulty, correct }) => (mode === "plain" ? correct : faulty));
  return () => bodies.forEach((body) => evaluate(body, mode));
}

function heapSizes(count, samples) {
  const bodies = faultyPrograms().map(({ faulty }) => faulty);
  return Array.from({ length: samples }, () => {
    for (let index = 0; index < count / samples; index++)
      evaluate(bodies[index % bodies.length], MODES[index % 2]);
    global.gc();
    return process.memoryUsage().heapUsed / 2 ** 20;
  });
}

async function report() {
  const tasks = ["plain", ...MODES].map((mode) => [__filename, "prepare", mode]);
  // Long turns, so that collecting the garbage counts.
  const ratios = await ratiosToFirst(tasks, { turns: 7, warmUp: 2000, turn: 300 });
  printRow("Time against new Function", MODES);
  printRow("make, and call 20 times", ratios);
  printTarget("worst", Math.max(...ratios), { atMost: 8 });
}

function reportMemory() {
  printRow("Lambdas made", ["200,000", "400,000", "600,000", "800,000", "1,000,000"]);
  const call = `JSON.stringify(require(${JSON.stringify(__filename)}).heapSizes(1_000_000, 5))`;
  printRow("heap in MB", JSON.parse(execFileSync(process.execPath, ["--expose-gc", "--print", call])));
}

module.exports = { heapSizes, prepare, report, reportMemory };
