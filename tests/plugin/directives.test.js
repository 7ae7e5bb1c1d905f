const { faults, protect, repairs } = require("to-robust");
const { build, compile, evaluate } = require("../support/compile");

describe.each(["use robust", "use robust global", "use robust local"])("%s", (directive) => {
  const body = `{ "${directive}"; result = 1 / zero; }`;
  test.each([
    `(function () ${body})()`,
    `(() => ${body})()`,
    `({ m() ${body} }).m()`,
    `({ get p() ${body} }).p`,
    `({ set p(v) ${body} }).p = 1`,
    `new (class { constructor() ${body} })()`,
    `(class { static #m() ${body} static { this.#m(); } })`,
    `(async () => ${body})()`,
    `(function* () ${body})().next()`,
    `(async function* () ${body})().next()`,
  ])("covers %s", (use) => {
    const code = compile(`let result, zero = 0; ${use}; return result;`);
    expect(code).not.toContain("use robust");
    expect(evaluate(code)).toBe(0);
  });
});

test("a directive covers nested functions, but for those that opt out", () => {
  const f = build(`function f(z) { "use robust local";
    return [(() => 1 / z)(), (() => { "use no robust"; return (() => { "use robust"; return 1 / z; })(); })()]; }`);
  expect(f(0)).toEqual([0, Infinity]);
});

test("at the top of a file, it makes outermost functions Global and other code Local", () => {
  expect(evaluate(compile(`"use robust";\nconst z = 0, a = 1 / z;\nreturn [a, (() => 2 / z)()];`))).toEqual([
    0, 0,
  ]);
  expect(faults().map(({ line }) => line)).toEqual([2, 3]);
  expect(repairs().map(({ place }) => place.line)).toEqual([3]);
});

test("ready code is soft only inside protect, and records nothing outside", () => {
  const f = build(`(z) => { "use robust ready"; return 1 / z; }`);
  expect([f(0), faults().length]).toEqual([Infinity, 0]);
  expect([protect(() => f(0)), faults().length]).toEqual([0, 1]);
});

test("an inherited rerun acts as global in a generator and a constructor", () => {
  const source = `function* g(z) { yield 1 / z; } class K { constructor(z) { this.v = 1 / z; } }
    return [g(0).next().value, new K(0).v];`;
  expect(evaluate(compile(source, { all: "rerun" }))).toEqual([0, 0]);
});

test.each([
  [`function f() { "use robust locally"; }`, /"use robust locally" is not a directive/],
  [`function f() { "use robust"; "use robust local"; }`, /Keep one of them/],
  [`function f() { g(); "use robust"; }`, /has no effect here/],
  [`if (a) { "use robust"; }`, /has no effect here/],
  ["function f() { `use robust`; }", /plain quotes/],
  [`function* f() { "use robust rerun"; }`, /A generator cannot run again/],
  [`class K { constructor() { "use robust rerun"; } }`, /A constructor cannot run again/],
])("%s is an error with a code frame", (source, message) => {
  expect(() => compile(source)).toThrow(message);
  expect(() => compile(source)).toThrow(`> 1 | ${source}`);
});

test.each([
  [{ mode: "local" }, /unknown option "mode"/],
  [{ all: "everything" }, /"all" must be one of .* not "everything"/],
  [{ runtime: 1 }, /"runtime" must be the name of a package/],
])("the options %j are an error", (options, message) => {
  expect(() => compile("", options)).toThrow(message);
});

test("the runtime option names the package to import", () => {
  expect(compile("a / b", { all: "local", runtime: "to-robust-runtime" })).toContain(
    '"to-robust-runtime/helpers"',
  );
});

test.each([
  ["no marked code", `const about = "use robust"; a.b(c / d);`, {}],
  ["a file that opts out", `"use no robust"; a.b(c / d);`, { all: "global" }],
  ["asm.js", `function m() { "use asm"; function f(a, b) { return a / b; } }`, { all: "global" }],
  ["compiled code", compile(`function f(a) { return a.b(1 / a); }`, { all: "global" }), { all: "global" }],
])("%s comes out unchanged", (_, source, options) => {
  expect(compile(source, options)).toBe(compile(source, null));
});

test.each([
  "import.meta.glob('./' + a)",
  "require.resolve(a + b)",
  "module.hot.accept(a / b)",
  "jest.mock('a')",
  "vi.fn().mockReset()",
  "React.useState(0)",
  "ns.used()",
  "o.m?.()",
  "Math.pow(a, 2)",
  "new o.K()",
  "o.tag`a`",
  "/*#__PURE__*/ o.m()",
])("%s keeps its shape", (expression) => {
  const source = `import * as ns from "ns"; export const f = () => ${expression};`;
  const asModule = { sourceType: "module" };
  expect(compile(source, { all: "global" }, asModule)).toBe(compile(source, null, asModule));
});

describe("wide", () => {
  const isWide = (source, options) => /_(beginM|m)issingAt/.test(compile(source, options));

  test.each(["", " global", " local", " ready", " rerun"])('may follow "use robust%s"', (mode) => {
    expect(isWide(`(o) => { "use robust${mode} wide"; return () => o.a; }`)).toBe(true);
    expect(isWide(`"use robust${mode} wide"; (o) => o.a;`)).toBe(true);
    expect(isWide(`(o) => { "use robust${mode}"; return o.a; }`)).toBe(false);
  });

  test("ends at a directive that does not repeat it", () => {
    expect(isWide(`"use robust wide"; (o) => { "use robust local"; return o.a; }`)).toBe(false);
  });

  test("as an option, covers marked code and no other", () => {
    expect(isWide(`(o) => { "use robust local"; return o.a; }`, { wide: true })).toBe(true);
    expect(isWide(`(o) => o.a;`, { wide: true, all: "global" })).toBe(true);
    expect(isWide(`(o) => o.a; () => { "use robust"; };`, { wide: true })).toBe(false);
    expect(() => compile("", { wide: "yes" })).toThrow(/"wide" must be true or false, not "yes"/);
  });

  test.each([
    "use robust wide local",
    "use robust wide wide",
    "use robust local wide wide",
    "use no robust wide",
  ])('"%s" is an error with a code frame', (text) => {
    expect(() => compile(`() => { "${text}"; }`)).toThrow(/"wide" goes last, and once[^]*> 1 \|/);
  });
});
