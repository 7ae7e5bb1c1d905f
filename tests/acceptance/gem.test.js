// gem-results.json holds generated programs, and what Chris Timperley's gem to_robust returned for them on Ruby 3.1.
const { lambda } = require("to-robust/lambda");
const { compile, evaluate } = require("../support/compile");
const { points, programs } = require("./gem-results.json");

const OPS =
  "return { add: (a, b) => a + b, sub: (a, b) => a - b, mul: (a, b) => a * b, div: (a, b) => a / b };";
// The gem's Local scheme reaches into the functions that a program calls, and its Global scheme does not.
const ops = { local: evaluate(compile(OPS, { all: "ready" })), global: evaluate(OPS) };

const make = (body, mode) => lambda(["x", "y"], body, { mode, contexts: { ops: ops[mode] } });

function resultsOf(program) {
  try {
    // Adding 0 drops the sign of a zero, which JSON did not keep.
    return points.map((point) => program(...point)).map((y) => (Number.isFinite(y) ? y + 0 : String(y)));
  } catch (error) {
    if (!error.fault) throw error;
    return "throws";
  }
}

test.each(["local", "global"])("%s lambdas give the gem's results", (mode) => {
  const known = programs.filter((program) => program[mode]);
  expect(known.length).toBeGreaterThan(250);
  expect(known.map(({ body }) => [body, resultsOf(make(body, mode))])).toEqual(
    known.map((program) => [program.body, program[mode]]),
  );
});

test("each repaired source gives the gem's results with no runtime", () => {
  const surviving = programs.filter((program) => Array.isArray(program.global));
  const results = surviving.map(({ body }) => {
    const repaired = make(body, "global");
    resultsOf(repaired);
    return [body, resultsOf(evaluate(`return (x, y) => ${repaired.source}`, { ops: ops.global }))];
  });
  expect(results).toEqual(surviving.map(({ body, global }) => [body, global]));
});
