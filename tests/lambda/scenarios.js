// Random lambdas, each with a life: calls, and between them changes to all that a remembered repair rests on.
const fc = require("fast-check");

const pick = fc.constantFrom;
const joined = (parts, join) => fc.tuple(...parts).map((values) => join(...values));

const LEAVES = ["x", "y", "x", "y", "0", "2", "0.5", "k", "undefined", "Math.PI", '"s"'];
const ON_CONTEXT = [
  "add",
  "div",
  "log",
  "fail",
  "again",
  "ad",
  "ad",
  "dv",
  "lg",
  "fial",
  "zzzzzzzzz",
  "size",
];
const CALLEES = [
  ...ON_CONTEXT.map((name) => `ops.${name}`),
  ...["half", "ready", "k", "util.twice", "util.twcie", "x.toFixd"],
  ...["x.toFixed", "y.trim", "util.join", "ops.join"],
  ...["Math.sqrt", "Math.log", "Math.max", "Math.sqtr"],
];
const OPERATORS = ["+", "-", "*", "/", "/", "%", "**", "<", "&&", "??"];

const { expression } = fc.letrec((tie) => {
  const inner = tie("expression");
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: "xlarge" },
      pick(...LEAVES),
      {
        weight: 4,
        arbitrary: joined(
          [pick(...CALLEES), fc.array(inner, { maxLength: 3 })],
          (f, args) => `${f}(${args})`,
        ),
      },
      { weight: 3, arbitrary: joined([inner, pick(...OPERATORS), inner], (a, op, b) => `(${a} ${op} ${b})`) },
      fc.oneof(
        joined([pick("-", "!", "void "), inner], (op, a) => `(${op}${a})`),
        joined([inner, inner], (a, b) => `(x ? ${a} :\n${b})`),
        inner.map((a) => `(${a}).length`),
      ),
    ),
  };
});

const body = fc.oneof(
  { weight: 5, arbitrary: expression },
  joined([expression, expression, fc.nat(10)], (a, b, shape) => {
    return [
      `return ${a};`,
      `const a = ${a}; const b = ${b}; return [a, b];`,
      `let sum; for (let i = 0; i < 2; i++) { sum += ${a}; x = y; } return [sum, ${b}];`,
      `const n = 2; let a = ${a};\nx = a; a = ${b}; return x - a / n; return 5;`,
      `const a = ${a}; y = ${b}; return a + y;`,
      `let a; if (x) { a = ${a}; } return [a, ${b}];`,
      `let a = 1; if (${a}) { a = ${b}; if (y) return a / x; } else if (x) a = y % x; return a;`,
      `try { return ${a}; } catch { return ${b}; }`,
      `[x, y].map((x) => ${a})`,
      `const o = {}; o.n++; return [o.n, ${a}];`,
      `for (const part of ${a}) x = part; return [x, ...${b}];`,
    ][shape];
  }),
);

const value = fc.oneof(
  { weight: 4, arbitrary: pick(0, 1, -2, 0.5) },
  pick(undefined, null, -0, Infinity, "3", 0n),
);

const CHANGES = ["define", "forget", "replace", "remove", "nearer", "register", "observe", "restrategise"];

const event = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.record({ call: fc.tuple(value, value), times: fc.integer({ min: 1, max: 4 }) }),
  },
  fc.record({ call: fc.tuple(value, value), within: pick("watch", "protect") }),
  { weight: 2, arbitrary: fc.record({ change: pick(...CHANGES), isDuringCall: fc.boolean() }) },
);

const scenario = fc.record({
  body,
  mode: pick("global", "global", "local"),
  wide: pick(false, false, true),
  strategies: pick("configured", "configured", "values", "custom"),
  events: fc.array(event, { minLength: 4, maxLength: 12 }),
});

module.exports = { scenario };
