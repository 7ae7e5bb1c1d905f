const { lambda } = require("to-robust/lambda");

const MODES = ["none", "local", "global"];

/** The ways in which a run's programs are compiled. With no protection there is nothing to widen. */
function variantsOf({ ops, comparesWide }, { mode: only, wide }) {
  const widths = wide === undefined && comparesWide ? [false, true] : [!!wide];
  return (only ? [only] : MODES).flatMap((mode) =>
    (mode === "none" ? [false] : widths).map((wide) => ({
      name: wide ? `${mode}-wide` : mode,
      mode,
      wide,
      ops,
    })),
  );
}

function compile(program, { mode, wide, ops }) {
  if (mode === "none") return new Function("ops", `return (x) => ${program}`)(ops);
  return lambda(["x"], program, { mode, wide, contexts: { ops } });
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

const fitnessOf = (program, variant, points) => errorOf(compile(program, variant), points);

/** A Global lambda has repairs to show once it has run. */
function repairedSource(program, variant, points) {
  const compiled = compile(program, variant);
  errorOf(compiled, points);
  return compiled.source ?? program;
}

module.exports = { fitnessOf, MODES, repairedSource, variantsOf };
