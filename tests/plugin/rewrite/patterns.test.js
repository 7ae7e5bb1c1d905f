const { faults } = require("to-robust");
const { compile, evaluate } = require("../../support/compile");
const { inEveryMode, wideFunction } = require("../../support/wide");

const U = undefined;

test.each([
  ["(v) => { const { a, b = 2 } = v, [c, ...d] = v; return [a, b, c, d]; }", null, [U, 2, U, []]],
  ["(v) => { const { a: { b }, c: { d = 4 } } = v; return [b, d]; }", { a: null }, [U, 4]],
  ["(v) => { const { a: { b: { c } } = {}, d } = v; return [c, d]; }", { d: 1 }, [U, 1]],
  ["(v) => { const { a: { b } = { b: 1 }, c: { d } = v.none } = v; return [b, d]; }", { a: null }, [U, U]],
  [
    "(v) => { const { a: { b }, ...rest } = v; return [b, rest]; }",
    Object.freeze({ a: null, c: 1 }),
    [U, { c: 1 }],
  ],
  ["(v) => { const { ['a']: { b }, a } = v; return [b, a]; }", { a: null }, [U, null]],
  ["(v) => { const [{ a }, , [b], ...rest] = v; return [a, b, rest]; }", [null], [U, U, []]],
  ["(v) => { const [a, , b = 2, { c: [[d]] }] = v; return [a, b, d]; }", [1], [1, 2, U]],
  ["(v) => { const [a, { b } = { b: 2 }] = v; return [a, b]; }", [1], [1, 2]],
  ["(v) => { const [a, { b }] = v; return [a, b]; }", new Set([1, null]), [1, U]],
  ["(v) => { const [{ a }, ...rest] = v; return [a, rest]; }", [null, 1, 2], [U, [1, 2]]],
  ["(v) => { let a, b; return [({ a, c: { b } } = v), a, b]; }", null, [null, U, U]],
  ["(v) => { const o = {}; ({ a: { b: o.b }, c: [o.c] } = v); return o; }", {}, { b: U, c: U }],
  [
    "(v) => { const all = []; for (const { a } of v) all.push(() => a); return all.map((f) => f()); }",
    [null, { a: 1 }],
    [U, 1],
  ],
  ["(v) => { let a; for ([, { a }] of Object.entries(v)) { let a = 1; } return a; }", { k: null }, U],
  ["(v) => { let a; return ({ a } = v.point); }", null, U],
  ["(v) => { for (const { id } of v.filter((id) => id !== 0)) return [id]; }", [null], [U]],
  ["(v) => ((get = () => a, { a = 1 }) => get())(undefined, v)", null, 1],
  ["(v) => { try { throw v; } catch ({ message }) { return message; } }", null, U],
  ["({ a: { b }, c }, [d] = [1], e = d) => [b, c.length, d, e]", null, [U, 0, 1, 1]],
  ["({ a } = {}, f = () => {}) => [a, f.name]", null, [U, "f"]],
  ["({ a }, ...[b]) => [a, b]", null, [U, U]],
  ["(v) => [...(function* ({ a }, [b] = [2]) { yield a; yield b; })(v)]", null, [U, 2]],
  ["function ({ a }) { return [a, arguments.length]; }", null, [U, 1]],
  ["function ({ a }) { var a; return a; }", null, U],
  ["(v) => { let got = 1; ({ set x({ a }) { got = a; } }).x = v; return got; }", null, U],
  ["(v) => new (class { constructor({ a }) { this.a = a; } })(v).a", null, U],
])("%s", (source, value, result) => {
  expect(inEveryMode(source, value)).toStrictEqual(result);
});

test.each([
  "(function ({ a }, b, [c] = [], d) {}).length",
  "(function* ({ a }, b = 1) {}).length",
  "(function (x, { a }) { x = 2; return arguments[0]; })(1, {})",
  "{ const log = []; const run = (function* ({ a = log.push('default') }) {})({}); return log; }",
  "{ const b = 'outer'; return (({ a = b }) => { const b = 'inner'; return a; })({}); }",
  "(function ({ a }, get = () => a) { var a = 2; return [a, get()]; })({ a: 1 })",
  "(function ({ a }) { function a() {} return typeof a; })({ a: 1 })",
  "{ const a = 'outer'; return ((get = () => a, { a }) => get())(undefined, { a: 'own' }); }",
  "(({ a }, b = a, { c = b } = {}) => [a, b, c])({ a: 1 })",
  "{ const a = [{}]; try { (() => { for (const { a } of a); })(); } catch (error) { return error.name; } }",
  "{ const log = []; const [{ a }] = (function* () { try { yield {}; } finally { log.push('closed'); } })(); return log; }",
  "{ const log = []; const [, { a }] = (function* () { try { yield* [0, { get a() { log.push('read'); } }]; } finally { log.push('closed'); } })(); return log; }",
  "{ const log = [], seen = (o) => new Proxy(o, { get: (_, key) => (log.push(key), o[key]) }); const [a, , { b }] = seen([1, 2, seen({}), 4]); return log; }",
  "{ const { 0: { length }, ...rest } = 'ab'; return [length, rest]; }",
  "{ const { __proto__: { constructor }, x } = []; return constructor.name; }",
])("is as in plain code: %s", (body) => {
  const source = `() => ${body}`;
  expect([inEveryMode(source), faults()]).toEqual([wideFunction(source)(), []]);
});

test("an array whose last part is a pattern is taken without a view", () => {
  const helpers = { ...require("to-robust/helpers"), elements: undefined };
  const code = compile("return ([key, { a }]) => key + a;", { all: "local", wide: true });
  expect(evaluate(code, { require: () => helpers })([1, { a: 2 }])).toBe(3);
});

test("the code for a deep pattern does not double at each level", () => {
  const deep = `(${"[".repeat(30)}a${"]".repeat(30)}) => a`;
  expect(inEveryMode(deep, [[]])).toBe(U);
});

test("a parameter keeps its type and its property in TypeScript", () => {
  const source = `"use robust wide";
    class A { constructor({ a }: { a?: number } = {}, public b: number, [c]: number[] = []) { this.all = [a, b, c]; } }
    return new A(null, 2);`;
  const code = compile(source, {}, { filename: "case.ts", presets: ["@babel/preset-typescript"] });
  expect({ ...evaluate(code) }).toEqual({ b: 2, all: [U, 2, U] });
});

test("a JSX tag in a default does not come to mean a variable of the body", () => {
  const source = `(React, Icon) => (({ icon = <Icon /> }) => { const Icon = "inner"; return icon; })({})`;
  const f = wideFunction(source, "local", { presets: [["@babel/preset-react", { runtime: "classic" }]] });
  expect(f({ createElement: (tag) => tag }, "outer")).toBe("outer");
});

const LOOSELY = { iterableIsArray: true, objectRestNoSymbols: true, ignoreFunctionLength: true };

test.each([{}, LOOSELY])(
  "the patterns survive being lowered to ES5, with the assumptions %j",
  (assumptions) => {
    const source = "({ a: { b }, ...rest }, [[c], { d }, ...more]) => [b, rest, c, d, more]";
    const lowering = { assumptions, presets: [["@babel/preset-env", { targets: "ie 11" }]] };
    const f = wideFunction(source, "global", lowering);
    expect(f({ a: { b: 1 }, e: 2 }, [[3], { d: 4 }, 5])).toEqual([1, { e: 2 }, 3, 4, [5]]);
    const last = wideFunction("([a, [b, { c }]]) => [a, b, c]", "global", lowering);
    expect([last([1, [2, { c: 3 }]]), last([1])]).toEqual([
      [1, 2, 3],
      [1, U, U],
    ]);
    expect(f({ e: 1 }, [[3]])).toEqual([U, { e: 1 }, 3, U, []]);
  },
);
