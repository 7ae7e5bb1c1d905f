const { compile } = require("../../support/compile");
const { inEveryMode } = require("../../support/wide");

const isTested = (source) =>
  /_missingAt/.test(compile(source, { all: "local", wide: true }, { sourceType: "module" }));

test.each([
  "'a'.length; [1].map(String); `${1}`.trim(); /a/.test(''); new Map().size;",
  "class A { x = this.y; m() { return () => this.a; } static s = A.name; }",
  "function f(...rest) { return [rest.length, arguments.length, f.name]; }",
  "const list = [], text = list || 'a'; let n = 0; n++; list.length; text.length; n.toFixed();",
  "(o) => { if (o) o.a; o && o.a; !o || o.a; o != null ? o.a : 0; typeof o === 'string' && o.length; }",
  "(o) => { if (!o) return; o.a; return () => o.b; }",
  "(o) => { o.a = 1; return o.b; }",
  "(o) => { while (o) o = o.next; }",
  "Math.PI; JSON.parse('1'); Object.keys({}).length; process.env.MODE; Array.prototype.slice;",
  "import Kind from 'a'; import * as all from 'b'; Kind.One; all.two;",
  "const { a } = require('a'); const { b } = await import('b'); require('c').d;",
])("needs no test: %s", (source) => {
  expect(isTested(source)).toBe(false);
});

test.each([
  "(o) => { o.a; return o.b; }",
  "(o) => { if (!o) return o.a; }",
  "(o) => (o !== undefined ? o.a : undefined)",
  "(o) => (typeof o === 'object' ? o.a : undefined)",
  "() => { let o = {}; if (o) { o = null; return o.a; } }",
  "() => { let o = {}, a; if (o) for (let i = 0; i < 2; i++) { a = o.a; o = null; } return a; }",
  "() => { let o = {}; const clear = () => (o = null); if (o) { clear(); return o.a; } }",
  "() => { let o = {}, get; if (o) get = () => o.a; o = null; return get(); }",
  "(o) => { const a = get(); if (!o) return a; function get() { return o.a; } }",
  "() => { const a = o.a; var o = {}; return a; }",
  "(o) => (function () { 'use strict'; return this.a; }).call(o)",
  "(O) => O.a",
  "(o) => (!o === true ? o.a : 1)",
  "(o) => (!o instanceof Object ? 1 : o.a)",
  "(o) => (typeof !o === 'string' ? 1 : o.a)",
])("is tested: %s", (source) => {
  expect(inEveryMode(source, null)).toBe(undefined);
});

test("a value may be handed through thousands of variables", () => {
  const steps = Array.from({ length: 5000 }, (_, index) => `const v${index + 1} = v${index};`);
  expect(isTested(`(v0) => { ${steps.join("")} return v5000.a; }`)).toBe(true);
});
