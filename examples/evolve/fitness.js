const { lambda } = require("to-robust/lambda");

const ops = { add: (a, b) => a + b, sub: (a, b) => a - b, mul: (a, b) => a * b, div: (a, b) => a / b };

const MODES = ["none", "local", "global"];

function compile(program, mode) {
  if (mode === "none") return new Function("ops", `return (x) => ${program}`)(ops);
  return lambda(["x"], program, { mode, contexts: { ops } });
}

/** The sum of squared errors. A program that throws, or gives no number, gets the worst. */
function errorOf(compiled, points) {
  try {
    const sum = points.reduce((total, [x, y]) => total + (compiled(x) - y) ** 2, 0);
    return Number.isNaN(sum) ? Infinity : sum;
  } catch {
    return Infinity;
  }
}

const fitnessOf = (program, mode, points) => errorOf(compile(program, mode), points);

/** A Global lambda has repairs to show once it has run. */
function repairedSource(program, mode, points) {
  const compiled = compile(program, mode);
  errorOf(compiled, points);
  return compiled.source ?? program;
}

module.exports = { fitnessOf, MODES, repairedSource };
