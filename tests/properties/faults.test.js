const fc = require("fast-check");
const { configure, context } = require("to-robust");
const { lambda } = require("to-robust/lambda");
const { build, evaluate } = require("../support/compile");
const { evaluateTree, print } = require("./evaluator");
const { parameters } = require("./runs");
const { expressions, inputs, operations } = require("./trees");

const makeOps = (note) => ({
  max: (a, b) => (note("max"), a > b ? a : b),
  neg: (a) => (note("neg"), -a),
  one: () => (note("one"), 1),
});
const ops = context(makeOps(() => {}));

function outcomeOf(run, input) {
  const values = { ...input };
  try {
    return { result: run(values), values };
  } catch (error) {
    return { error: error.name, values };
  }
}

/**
 * What the rules give for a call under `rerun`, whose runs called the methods that `runs` lists. Only a run that
 * threw is followed by another, which may bind a name to a further candidate. `saved` holds the bindings that helped.
 */
function replay(tree, setting, runs, saved) {
  const errors = [];
  const broken = [];
  const tried = new Map();
  for (const [index, called] of runs.entries()) {
    const bound = new Map();
    const bind = (node, candidates) => {
      const method = called.shift();
      if (!(saved.get(node) ?? (index > 0 ? candidates : [candidates[0]])).includes(method))
        broken.push(method);
      bound.set(node, method);
      tried.set(node, [candidates[0], method]);
      return method;
    };
    let result;
    try {
      result = evaluateTree(tree, { ...setting, bind });
    } catch (error) {
      errors.push(error);
      continue;
    }
    // A binding whose call the last run did not reach may have been kept, or given up.
    for (const [node, methods] of tried)
      if (!saved.has(node) || bound.has(node)) saved.set(node, bound.has(node) ? [bound.get(node)] : methods);
    if (index < runs.length - 1) broken.push("a run after one that returned");
    return broken.length > 0 ? broken : result;
  }
  if (broken.length > 0) return broken;
  throw errors[0];
}

const SETTINGS = [false, true].flatMap((wide) =>
  ["local", "global", "rerun"].map((mode) => ({ mode, wide })),
);

test.each(SETTINGS)("with %j, faults have the results that the rules give", ({ mode, wide }) => {
  configure({ maxAttempts: 100 });
  let runs;
  const scope = {
    ops: context(makeOps((method) => runs.at(-1).push(method))),
    beginRun: () => runs.push([]),
  };
  const calls = fc.array(inputs, { minLength: 3, maxLength: 3 });
  const property = fc.property(fc.oneof(operations, expressions), calls, (tree, calls) => {
    const directive = `use robust ${mode}${wide ? " wide" : ""}`;
    const compiled = build(
      `(values) => { "${directive}"; beginRun(); let kept; return ${print(tree)}; }`,
      scope,
    );
    const saved = new Map();
    const byTheRules = (values) =>
      mode === "rerun"
        ? replay(tree, { values, ops, mode, wide }, runs, saved)
        : evaluateTree(tree, { values, ops, mode, wide });
    for (const input of calls) {
      runs = [];
      const outcome = outcomeOf(compiled, input);
      expect([print(tree), outcome]).toEqual([print(tree), outcomeOf(byTheRules, input)]);
    }
  });
  fc.assert(property, parameters(300, +wide));
});

test("a lambda's source does what the lambda did, with no runtime", () => {
  const property = fc.property(operations, inputs, (tree, input) => {
    const repaired = lambda(["values"], print(tree), { contexts: { ops }, maxAttempts: 100 });
    const expected = outcomeOf(repaired, input);
    // A body that threw at first has had its effects twice.
    fc.pre(!outcomeOf((values) => evaluateTree(tree, { values, ops, mode: "rerun" }), input).error);
    expect(outcomeOf(evaluate(`return (values) => ${repaired.source}`, { ops }), input)).toEqual(expected);
  });
  fc.assert(property, parameters(500));
});
