// Making a lambda of a faulty program and calling it on 20 points, against `new Function` on a correct one.
const { execFileSync } = require("node:child_process");
const { printRow, printTarget } = require("./support");
const { ratiosToFirst } = require("./timing");
const { programs } = require("../tests/acceptance/gem-results.json");

const MODES = ["local", "global"];
const POINTS = Array.from({ length: 20 }, (_, index) => [index / 10 - 0.95, 1.05 - index / 7]);
const OPS = { add: (a, b) => a + b, sub: (a, b) => a - b, mul: (a, b) => a * b, div: (a, b) => a / b };

const returning = (expression) => `return ${expression}`;

function ownStrategies() {
  const { defaultStrategies, zeroDivision } = require("to-robust");
  return { strategies: [zeroDivision({ value: 1 }), ...defaultStrategies] };
}

/** Each row but the first takes away one thing that helps lambdas. */
const CASES = {
  "one expression": {},
  // A search for a name is remembered for each context, and these programs' names come round again.
  "a new context for each": { hasNewContext: true },
  "strategies of its own": { options: ownStrategies },
  wide: { options: () => ({ wide: true }) },
  statements: { bodyOf: (expression) => `const value = ${expression}; if (x < 9) return value;` },
  // Closures do not cover it.
  "an array literal": { bodyOf: (expression) => `return [${expression}];` },
};

function make(body, mode, ops, options) {
  if (mode === "plain") return new Function("ops", "x", "y", body).bind(undefined, ops);
  return require("to-robust/lambda").lambda(["x", "y"], body, { mode, contexts: { ops }, ...options });
}

/** Each program that has a fault and survives it, with its repaired source as the correct program of its size. */
function faultyPrograms() {
  return programs.flatMap(({ body, local, global }) => {
    if (!Array.isArray(local) || !Array.isArray(global)) return [];
    const repaired = make(body, "global", OPS);
    repaired(...POINTS[0]);
    return repaired.faults > 0 ? [{ faulty: body, correct: repaired.source }] : [];
  });
}

let made = 0;

/** A term of its own makes each program new to every cache. A comment would not: generated code has none. */
function evaluate(expression, mode, { bodyOf = returning, hasNewContext }, options) {
  const program = make(bodyOf(`${expression}+${made++}`), mode, hasNewContext ? { ...OPS } : OPS, options);
  for (const [x, y] of POINTS) program(x, y);
}

function prepare(mode, name) {
  const expressions = faultyPrograms().map(({ faulty, correct }) => (mode === "plain" ? correct : faulty));
  const options = CASES[name].options?.();
  return () => expressions.forEach((expression) => evaluate(expression, mode, CASES[name], options));
}

/** One lambda in a thousand needs generated code, and one in ten thousand gets hot. */
function heapSizes(count, samples) {
  const expressions = faultyPrograms().map(({ faulty }) => faulty);
  return Array.from({ length: samples }, () => {
    for (let index = 0; index < count / samples; index++) {
      const expression = expressions[index % expressions.length];
      evaluate(expression, MODES[index % 2], index % 1000 ? {} : CASES["an array literal"]);
      if (index % 10_000) continue;
      const hot = make(`${expression}+${made++}`, "global", OPS);
      for (let call = 0; call < 20_000; call++) hot(call, 2);
    }
    global.gc();
    return process.memoryUsage().heapUsed / 2 ** 20;
  });
}

async function report() {
  printRow("New lambda against new Function", MODES);
  const rows = [];
  for (const name of Object.keys(CASES)) {
    const tasks = ["plain", ...MODES].map((mode) => [__filename, "prepare", mode, name]);
    // Long turns, so that collecting the garbage counts.
    rows.push(await ratiosToFirst(tasks, { sets: 3, turns: 5, warmUp: 1000, turn: 200 }));
    printRow(name, rows.at(-1));
  }
  printTarget("one expression, worst", Math.max(...rows[0]), { atMost: 3 });
}

function reportMemory() {
  printRow("Lambdas made", ["200,000", "400,000", "600,000", "800,000", "1,000,000"]);
  const call = `JSON.stringify(require(${JSON.stringify(__filename)}).heapSizes(1_000_000, 5))`;
  printRow("heap in MB", JSON.parse(execFileSync(process.execPath, ["--expose-gc", "--print", call])));
}

module.exports = { faultyPrograms, heapSizes, OPS, prepare, report, reportMemory };
