const { add, configure, faults, onFault, repairs, swap, watch, zeroDivision } = require("to-robust");
const { lambda } = require("to-robust/lambda");
const { build } = require("../support/compile");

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

describe.each([{ mode: "global" }, { mode: "local" }, { wide: true }])("with %j", (options) => {
  const sumOf = (term) => Array.from({ length: 2000 }, (_, index) => term(index)).join(" + ");
  const polynomial = sumOf((index) => `${index}.1 * x ** ${index % 5}`);

  test.each([
    ["a polynomial", `return ${polynomial}`],
    ["a polynomial in a statement", `const sum = ${polynomial}; return sum;`],
    ["names and quotients", `const y = x; return ${sumOf((index) => (index % 70 ? `${index} / y` : "x"))}`],
  ])("a flat sum of 2,000 terms adds up as plain code does: %s", (_, body) => {
    expect(lambda(["x"], body, options)(0.3)).toBe(new Function("x", body)(0.3));
  });

  test("each term of a long sum is repaired", () => {
    const f = lambda(
      ["x", "y"],
      `const sum = ${sumOf((index) => (index % 2 ? "x" : "y"))}; return sum;`,
      options,
    );
    expect([f(1), f.faults]).toEqual([1000, 1000]);
  });
});

test.each([5, 700])("the repairs among three sums of %i terms are written where they belong", (count) => {
  const terms = Array(count).fill("2 * x").join(" - ");
  const f = lambda(["x", "y", "z"], `z + ${terms} + x / y +\n${terms} - z + ${terms}`);
  expect(f(1, 0)).toBe(6 * (2 - count));
  expect(f.source.replaceAll(terms, "…")).toBe("(z ?? 0) + … + (y === 0 ? 0 : x / y) +\n… - (z ?? 0) + …");
});

test.each([
  ["const a = 1; a = 2; return a;", "TypeError"],
  ["const a = k; const k = 1; return a;", "ReferenceError"],
  ["const a = b; const b = 1; return a;", "ReferenceError"],
  ["let x = 1; return x;", "SyntaxError"],
])("%s is a %s, as in plain code", (body, name) => {
  expect(() => lambda(["x"], body, { scope: { k: 1 } })()).toThrow(expect.objectContaining({ name }));
});

test("a wide lambda repairs missing values and results that are not finite", () => {
  const options = { contexts: { ops: { log: Math.log } } };
  const body = "ops.log(x) + Math.sqrt(x) + x ** 0.5";
  const [plain, wide] = [options, { ...options, wide: true }].map((each) => lambda(["x"], body, each));
  expect([plain(-1), plain.faults, wide(-1), wide.faults]).toEqual([NaN, 0, 0, 3]);
  expect(lambda(["xs"], "xs.length", { wide: true })(null)).toBe(0);
  expect(() => lambda([], "1", { wide: "yes" })).toThrow(/"wide" must be true or false/);
});

test("a hot lambda still counts its faults, shows them to watch, and calls the name as written", () => {
  const ops = { add: (a, b) => a + b };
  const f = lambda(["x"], "ops.ad(x)", { contexts: { ops } });
  for (let call = 0; call < 25_000; call++) f(call);
  expect([f(2), f.faults]).toEqual([2, 50_002]);
  expect(watch(() => f(2)).faults.map(({ kind }) => kind)).toEqual(["missing-method", "wrong-arity"]);
  ops.ad = (a) => -a;
  expect([f(2), f.faults]).toEqual([-2, 50_004]);
});

test("a fault that was met by its saved fix is not new when the body runs again", () => {
  const validate = jest.fn(() => false);
  const guard = {
    name: "guard",
    candidates: ({ kind, site }) =>
      kind === "thrown" ? [{ atoms: [swap(site, { result: 1 })], cost: 1, validate }] : [],
  };
  const options = { scope: { parse: JSON.parse }, strategies: [zeroDivision(), guard] };
  const f = lambda(["text"], "1 / 0 + parse(text)", options);
  expect([f("2"), f("2"), f("2"), f("{"), validate.mock.calls]).toEqual([2, 2, 2, 1, []]);
});
