const { add, configure, faults, onFault, repairs, swap, zeroDivision } = require("to-robust");
const { lambda } = require("to-robust/lambda");
const { build } = require("../../support/compile");

const contexts = { ops: { add: (a, b) => a + b, neg: (a) => -a } };

test("lambdas of one body keep their own faults and repairs, out of the global log", () => {
  configure({ warn: true });
  const warn = jest.spyOn(console, "warn");
  const [first, second] = [0, 1].map(() => lambda(["x", "y"], "ops.ad(x) / y", { contexts }));
  expect([first(6, 2), first.faults, first.repairs.length, first.source]).toEqual([
    3,
    2,
    2,
    "ops.add(x, 0) / y",
  ]);
  expect([second.faults, second.repairs, second.source]).toEqual([0, [], "ops.ad(x) / y"]);
  expect([faults(), repairs(), warn.mock.calls]).toEqual([[], [], []]);
});

test("a Local lambda saves nothing", () => {
  const f = lambda(["x"], "ops.ad() + 1 / x", { mode: "local", contexts });
  expect([f(0), f.faults, f.repairs]).toEqual([0, 3, []]);
});

test("ready code beneath a lambda is soft, and counts towards its faults", () => {
  const heard = jest.fn();
  const stop = onFault(heard);
  const div = build(`(a, b) => { "use robust ready"; return a / b; }`);
  const f = lambda(["x"], "div(1, x)", { scope: { div }, strategies: [zeroDivision({ value: 1 })] });
  expect([f(0), f.faults, div(1, 0), heard.mock.calls]).toEqual([1, 1, Infinity, []]);
  stop();
});

test("a scope may shadow a global, and a context's name may be shadowed", () => {
  expect(lambda([], "Math.PI + 1", { scope: { Math: {} } })()).toBe(1);
  expect(lambda([], "[[3]].map((ops) => ops.at(0))", { contexts })()).toEqual([3]);
});

test("a function that a lambda returns is still soft", () => {
  const f = lambda([], "(x) => 1 / x");
  expect([f()(0), f.repairs.length]).toEqual([0, 1]);
});

test.each(["global", "local"])("in %s mode, a body cannot outlast maxSteps", (mode) => {
  const body = "for (;;) try { while (true); } catch {} finally { continue; }";
  expect(lambda([], body, { mode, maxSteps: 100 })).toThrow(/more than maxSteps \(100\)/);
  const counting = lambda([], "let n = 0; while (n < 100) n++; return n;", { mode, maxSteps: 100 });
  expect([counting(), counting()]).toEqual([100, 100]);
});

test.each([
  ["add", "x.length", (statement) => add(statement, { source: "x ??= 'ab'" })],
  ["swap", "const n = x.length; return n;", (statement) => swap(statement, { source: "const n = 2" })],
])("an %s with source text becomes part of the body", (_, body, atomAt) => {
  const strategies = [
    { name: "text", candidates: ({ statement }) => [{ atoms: [atomAt(statement)], cost: 1 }] },
  ];
  const f = lambda(["x"], body, { strategies });
  expect([f(null), f(null), f.faults]).toEqual([2, 2, 1]);
  expect(lambda(["x"], f.source, { strategies: [] })(null)).toBe(2);
});

test.each([
  [["x"], "x +", {}, "SyntaxError"],
  [["x"], "}); (function () {", {}, "SyntaxError"],
  [["x = 1"], "x", {}, "SyntaxError"],
  [["x"], "x", { scope: { x: 1 } }, "SyntaxError"],
  [[], "1", { scope: { "a, b": 1 } }, "SyntaxError"],
  [[], "1", { mode: "rerun" }, "TypeError"],
  [[], "1", { steps: 1 }, "TypeError"],
  [[], 1, {}, "TypeError"],
])("lambda(%j, %j, %j) is a %s", (parameters, body, options, name) => {
  expect(() => lambda(parameters, body, options)).toThrow(expect.objectContaining({ name }));
});

test("a body that is too long or too deep is a RangeError", () => {
  expect(() => lambda([], "1".padEnd(1_000_001))).toThrow(RangeError);
  expect(() => lambda([], `${"(".repeat(50_000)}1${")".repeat(50_000)}`)).toThrow(RangeError);
});
