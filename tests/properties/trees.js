// Generates the expression trees that evaluator.js knows, and values for them that bring on faults.
const fc = require("fast-check");
const { OPERATORS } = require("./evaluator");

const one = fc.constantFrom;
const name = one("a", "b", "c");
const operator = one(...OPERATORS);
const node = (type, fields) => fc.record({ type: fc.constant(type), ...fields });

const operationsOf = (tree) => [
  { weight: 6, arbitrary: node("binary", { operator, left: tree, right: tree }) },
  node("assign", { name, operator, right: tree }),
  node("increment", { name }),
  {
    weight: 2,
    arbitrary: node("call", {
      name: one("max", "neg", "one", "mx", "ne", "n", "once", "z", "qqqqqq"),
      args: fc.array(tree, { maxLength: 3 }),
    }),
  },
];

const provisionsOf = (tree) => [
  ...["fallback", "below", "notAtLeast", "bits"].map((type) => node(type, { left: tree, right: tree })),
  node("choice", { test: tree, left: tree, right: tree }),
  node("below", { left: tree, right: tree }).map((test) => ({
    ...structuredClone(test),
    type: "choice",
    test,
  })),
  node("stored", { value: tree }),
  node("check", { name: one("isNaN", "isFinite", "isInteger"), value: tree }),
  node("math", { name: one("min"), args: fc.tuple(tree, tree) }),
  {
    weight: 2,
    arbitrary: node("math", { name: one("atan", "exp", "log", "sin", "sqrt"), args: fc.tuple(tree) }),
  },
  node("member", { key: one("length", "absent"), value: tree }),
  node("method", { name: one("trim", "toFixed"), value: tree }),
];

const treesOf = (...families) =>
  fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4, depthSize: "medium" },
      node("read", { name }),
      ...families.flatMap((family) => family(tie("tree"))),
    ),
  })).tree;

const value = one(undefined, undefined, 0, 0, -0, 1, 2.5, -3, 1000, NaN, null, "0", "4", "", false, 0n, 5n);

module.exports = {
  operations: treesOf(operationsOf),
  expressions: treesOf(operationsOf, provisionsOf),
  inputs: fc.record({ a: value, b: value, c: value }),
};
