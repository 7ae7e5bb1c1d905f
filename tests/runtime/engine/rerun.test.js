const robust = require("to-robust");
const { build, compile, evaluate } = require("../../support/compile");

const { add, configure, faults, remove, repairs, returnEarly, skipStatement, swap } = robust;

const divide = (a, b) => a / b;
const fail = (message) => {
  throw new Error(message);
};
const onThrown = (candidates) => ({
  name: "own",
  candidates: (fault) => (fault.kind === "thrown" ? candidates(fault) : []),
});

test.each(["", "async"])(
  "guardCall yields 0n, and %s runs start from the original arguments",
  async (kind) => {
    const runs = [];
    const f = build(
      `${kind} function f(a, b, ...rest) { "use robust rerun"; var seen; runs.push([a, rest.pop(), seen]); seen = a += 1n;
       return a + divide(a, b); }`,
      { divide, runs },
    );
    expect(await f(1n, 0n, "last")).toBe(2n);
    expect(runs).toEqual(Array(2).fill([1n, "last", undefined]));
    expect([await f(1n, 0n), await f(3n, 2n), runs.length]).toEqual([2n, 6n, 4]);
    expect(faults()).toMatchObject([{ kind: "thrown", outcome: "repaired", line: 2, count: 2 }]);
  },
);

test.each([
  "(() => divide)()(1n, 0n)",
  "this.#divide(1n, 0n)",
  "super.divide(1n, 0n)",
  "divide?.(1n, 0n)",
  "this.divide?.(1n, 0n)",
])("guardCall guards %s", (call) => {
  class Base {}
  Base.prototype.divide = divide;
  const K = build(
    `class K extends Base { #divide = divide; m() { "use robust rerun"; return ${call} + 1n; } }`,
    { Base, divide },
  );
  expect(new K().m()).toBe(1n);
});

test("guardCall lets other errors through, and runs nothing again for them", () => {
  const call = jest.fn(() => fail("Division by zero"));
  expect(() => build(`(call) => { "use robust rerun"; call(); }`)(call)).toThrow("Division by zero");
  expect(call).toHaveBeenCalledTimes(1);
});

test("a saved skip applies only when the statement throws again", () => {
  configure({ strategies: [skipStatement()] });
  const f = build(
    `(text) => { "use robust rerun"; let value = "none"; value = JSON.parse(text); return value; }`,
  );
  expect([f("{"), f("1"), f("{")]).toEqual(["none", 1, "none"]);
});

test("returnEarly covers a returned promise that rejects", async () => {
  configure({ strategies: [returnEarly({ value: "fallback" })] });
  expect(await build(`async () => { "use robust rerun"; return Promise.reject(new Error()); }`)()).toBe(
    "fallback",
  );
});

test("a fix may hold several atoms, which address the original statements", () => {
  const steps = [];
  const fix = ({ statements: [first, second, third] }) => ({
    atoms: [
      add(first, { run: () => steps.push("added") }),
      remove(second),
      swap(third, { result: "swapped" }),
    ],
    cost: 1,
  });
  configure({ strategies: [onThrown((fault) => [fix(fault)])] });
  const f = build(`() => { "use robust rerun"; steps.push("first"); fail(); return "end"; }`, {
    fail,
    steps,
  });
  expect([f(), steps]).toEqual(["swapped", ["first", "added", "first"]]);
  expect(repairs()).toMatchObject([
    { writable: false, atoms: [{ type: "add" }, { type: "remove" }, { type: "swap" }] },
  ]);
});

test("it backs up to an earlier fix's next candidate", () => {
  const results =
    (...values) =>
    ({ site, error }) =>
      error.message === "first"
        ? values.map((result, cost) => ({ atoms: [swap(site, { result })], cost }))
        : [];
  configure({ strategies: [onThrown(results("bad", "good"))] });
  const f = build(
    `() => { "use robust rerun"; const v = fail("first"); if (v === "bad") fail("second"); return v; }`,
    { fail },
  );
  expect([f(), repairs().map(({ atoms }) => atoms[0].action)]).toEqual(["good", [{ result: "good" }]]);
});

test("when nothing helps, the caller gets the first error, within maxAttempts runs", () => {
  const useless = () => Array.from({ length: 50 }, (_, cost) => cost);
  configure({
    maxAttempts: 3,
    strategies: [
      onThrown(({ statement }) => useless().map((cost) => ({ atoms: [add(statement, { run() {} })], cost }))),
    ],
  });
  let runs = 0;
  const f = build(`(next) => { "use robust rerun"; fail("run " + next()); }`, { fail });
  expect(() => f(() => ++runs)).toThrow("run 1");
  expect([runs, repairs()]).toEqual([4, []]);
});

test("while observing, nothing runs again", () => {
  configure({ observe: true, strategies: [skipStatement()] });
  expect(build(`() => { "use robust rerun"; fail("plain"); }`, { fail })).toThrow("plain");
  expect(faults()).toMatchObject([{ kind: "thrown", outcome: "observed", count: 1 }]);
});

test("an exception that refuses to be looked at reaches the caller", async () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const raise = () => {
    throw proxy;
  };
  const f = build(`async () => { "use robust rerun"; raise(); }`, { raise });
  expect(await f().catch((error) => error === proxy)).toBe(true);
});

test("JSX that is evaluated after its call cannot make the body run again", () => {
  const candidates = ({ site }) => [{ atoms: [remove(site.statement)], cost: 1 }];
  configure({ strategies: [{ name: "skipping", candidates }] });
  // As Solid does, this makes a function of what is in the braces.
  const deferring = ({ types: t }) => ({
    visitor: {
      JSXElement: (path) =>
        void path.replaceWith(t.arrowFunctionExpression([], path.node.children[0].expression)),
    },
  });
  const source = `return (n) => { "use robust rerun"; let view; view = <p>{1 / n}</p>; return view; };`;
  const parserOpts = { allowReturnOutsideFunction: true, plugins: ["jsx"] };
  expect(evaluate(compile(source, {}, { parserOpts, plugins: [deferring] }))(0)()).toBe(Infinity);
  expect(faults()).toMatchObject([{ kind: "zero-division", outcome: "unrepaired" }]);
});
