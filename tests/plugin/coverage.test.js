// tests/toolchains/readers-coverage.test.js has the real tools. These are what must hold beside them.
const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const vm = require("node:vm");
const { compile, evaluate, MODES, transform } = require("../support/compile");

function underVitest(work) {
  process.env.VITEST = "true";
  try {
    return work();
  } finally {
    delete process.env.VITEST;
  }
}

test("only a file that is rewritten, and may be measured, is changed for coverage", () => {
  const marked = `function f(a, b) { "use robust"; return a / b; }`;
  expect(compile(marked)).not.toContain("(0, ");
  expect(underVitest(() => compile(marked))).toContain("(0, ");
  const plain = `function f(a, b) { const c = a ? 1 : b, d = c || a; }`;
  expect(underVitest(() => compile(plain))).toBe(compile(plain, null));
});

describe.each(MODES)("measured code in %s mode", (all) => {
  test("gives the same values and names", () => {
    const source = `function f(o, named = () => o.n / 2) {
        function twice() {}
        function twice() {}
        const half = o.n / 2, either = o.m(o.none || half), arrow = () => {};
        return [half, either, o.none?.m().n, (o?.self().m)(1), named.name, twice.name, arrow.name];
      }
      return f({ n: 4, m(x) { return this.n + x; }, self() { return this; } });`;
    expect(evaluate(underVitest(() => compile(source, { all })))).toEqual(evaluate(source));
  });

  test.each(["a +\n 1n", "o\n.missingAltogether()", "o\n.fail()", "o.n /\n undeclared"])(
    "has the same place in the stack of %j",
    (expression) => {
      const source = `function f(a, o) {\nconst value =\n${expression};\n}\nf(1, { n: 1, fail: JSON.parse });`;
      const placeOfError = () => {
        const { code, map } = transform(source, { all }, { sourceMaps: true });
        try {
          vm.runInNewContext(code, { require }, "case.js");
        } catch (error) {
          const [, line, column] = /at f \(case\.js:(\d+):(\d+)/.exec(error.stack);
          return originalPositionFor(new TraceMap(map), { line: +line, column: column - 1 });
        }
      };
      expect(placeOfError().line).toBeGreaterThan(2);
      expect(underVitest(placeOfError)).toEqual(placeOfError());
    },
  );

  test("may have a long chain", () => {
    const source = `const o = { m() { return o; } }; return (() => o${"?.m()".repeat(500)} === o)();`;
    expect(evaluate(underVitest(() => compile(source, { all })))).toBe(true);
  });
});
