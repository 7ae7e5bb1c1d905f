const fc = require("fast-check");
const { configure, context } = require("to-robust");
const { lambda } = require("to-robust/lambda");
const { build, evaluate } = require("../support/compile");
const { evaluateTree, OPERATORS, print } = require("./evaluator");
const { parameters } = require("./runs");

const ops = context({ max: (a, b) => (a > b ? a : b), neg: (a) => -a, one: () => 1 });

const name = fc.constantFrom("a", "b", "c");
const operator = fc.constantFrom(...OPERATORS);
const node = (type, fields) => fc.record({ type: fc.constant(type), ...fields });
const { trees } = fc.letrec((tie) => ({
  trees: fc.oneof(
    { maxDepth: 4, depthSize: "medium" },
    node("read", { name }),
    { weight: 3, arbitrary: node("binary", { operator, left: tie("trees"), right: tie("trees") }) },
    node("assign", { name, operator, right: tie("trees") }),
    node("increment", { name }),
    node("call", {
      name: fc.constantFrom("max", "neg", "one", "mx", "ne", "n", "once", "z", "qqqqqq"),
      args: fc.array(tie("trees"), { maxLength: 3 }),
    }),
  ),
}));
const value = fc.constantFrom(
  undefined,
  undefined,
  0,
  -0,
  1,
  2.5,
  -3,
  NaN,
  null,
  "0",
  "4",
  "",
  false,
  0n,
  5n,
);
const inputs = fc.record({ a: value, b: value, c: value });

function outcomeOf(run, input) {
  const values = { ...input };
  try {
    return { result: run(values), values };
  } catch (error) {
    return { error: error.name, values };
  }
}

test.each(["local", "global", "rerun"])("in %s mode, faults have the results that the rules give", (mode) => {
  configure({ maxAttempts: 100 });
  const property = fc.property(trees, fc.array(inputs, { minLength: 3, maxLength: 3 }), (tree, calls) => {
    let runs;
    const source = `(values) => { "use robust ${mode}"; countRun(); return ${print(tree)}; }`;
    const compiled = build(source, { ops, countRun: () => runs++ });
    for (const input of calls) {
      runs = 0;
      const expected = outcomeOf((values) => evaluateTree(tree, { values, ops, mode }), input);
      const outcome = outcomeOf(compiled, input);
      if (mode !== "rerun" || !expected.error) expect(outcome).toEqual(expected);
      // A function that throws may be run again with the next nearest method, which is saved if it helps.
      else if (!outcome.error && runs > 1) return;
      else expect(outcome.error).toBe(expected.error);
    }
  });
  fc.assert(property, parameters(300));
});

test("a lambda's source does what the lambda did, with no runtime", () => {
  const property = fc.property(trees, inputs, (tree, input) => {
    const repaired = lambda(["values"], print(tree), { contexts: { ops }, maxAttempts: 100 });
    const expected = outcomeOf(repaired, input);
    // A body that threw at first has had its effects twice.
    fc.pre(!outcomeOf((values) => evaluateTree(tree, { values, ops, mode: "rerun" }), input).error);
    expect(outcomeOf(evaluate(`return (values) => ${repaired.source}`, { ops }), input)).toEqual(expected);
  });
  fc.assert(property, parameters(500));
});
