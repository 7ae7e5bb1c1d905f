// Making a lambda of a faulty program and calling it on 20 points, against `new Function` on a correct one.
const { inFreshProcess, leastOfTurns, printRow, printTarget } = require("./support");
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

/** A comment of its own makes each program new to the engine's cache and to ours. */
function evaluate(body, mode) {
  const program = make(`${body}/*${made++}*/`, mode);
  for (const [x, y] of POINTS) program(x, y);
}

function time(mode) {
  const bodies = faultyPrograms().map(({ faulty, correct }) => (mode === "plain" ? correct : faulty));
  const rounds = (count) => {
    const start = performance.now();
    for (let round = 0; round < count; round++) for (const body of bodies) evaluate(body, mode);
    return performance.now() - start;
  };
  // A total, not the fastest round, so that collecting the garbage counts.
  rounds(30);
  return rounds(60);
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

function report() {
  const [plain, ...times] = leastOfTurns(["plain", ...MODES], (mode) =>
    inFreshProcess(__filename, "time", mode),
  );
  const ratios = times.map((each) => each / plain);
  printRow("Time against new Function", MODES);
  printRow("make, and call 20 times", ratios);
  printTarget("worst", Math.max(...ratios), { atMost: 8 });
}

function reportMemory() {
  printRow("Lambdas made", ["200,000", "400,000", "600,000", "800,000", "1,000,000"]);
  printRow("heap in MB", inFreshProcess(__filename, "heapSizes", 1_000_000, 5));
}

module.exports = { heapSizes, report, reportMemory, time };
