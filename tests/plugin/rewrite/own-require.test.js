const { buildSync } = require("esbuild");
const { compile, evaluate } = require("../../support/compile");

const MARKED = `function ratio(a, b) { "use robust"; return a / b; }`;

describe.each([
  [
    `const seen = [require(1), require.name]; function require(n) { return n ? require(0) : "own"; }`,
    ["own", "require"],
  ],
  [`function require() { return 1; } function require() { return 2; } const seen = require();`, 2],
  [`var require = (id) => id; const seen = [require("a"), require.name];`, ["a", "require"]],
  [`var require; const seen = typeof require;`, "function"],
  [`let require; require ??= function () {}; const seen = require.name;`, "require"],
  [`const { require = () => {} } = {}; const seen = require.name;`, "require"],
  [`class require { static self = require.name; } const seen = require.self;`, "require"],
  [
    `const require = 1, o = { require }; const seen = [o, o.require, { [require]: 2 }];`,
    [{ require: 1 }, 1, { 1: 2 }],
  ],
  [`const require = 1, _require = 2; const seen = [_require, ((require) => require)(3)];`, [2, 3]],
  [`const require = { m: () => 4 }; const seen = (() => { "use robust rerun"; return require.m(); })();`, 4],
])("%s", (script, expected) => {
  const code = compile(`${script} ${MARKED} report(seen, ratio(1, 0));`);

  test("keeps its own require, and gets the helpers", () => {
    const report = jest.fn();
    evaluate(code, { report });
    expect(report.mock.calls).toEqual([[expected, 0]]);
  });

  test("shows the import to a bundler", () => {
    const options = {
      stdin: { contents: code },
      bundle: true,
      external: ["to-robust"],
      metafile: true,
      write: false,
    };
    const { imports } = buildSync(options).metafile.inputs["<stdin>"];
    expect(imports.map(({ path }) => path)).toContain("to-robust/helpers");
  });
});

test("a module's own require keeps its name, since the helpers come by import", () => {
  const code = compile(`function require() {} ${MARKED}`, {}, { sourceType: "module" });
  expect(code).not.toContain("_require");
});
