const path = require("node:path");
const { createTransform } = require("../../bundlers/transform");

const ROOT = path.resolve("/project");
const MARKED = `function f(n) { "use robust"; return 1 / n; }`;

const compile = (name, source, options = {}, sourceType = "module") =>
  createTransform(options, ROOT)({ source, file: path.join(ROOT, name), sourceType })?.code;

test("a file with no marked code is not parsed", () => {
  expect(compile("a.js", "this is no JavaScript")).toBeUndefined();
  expect(() => compile("a.js", "this is no JavaScript", { all: "local" })).toThrow(/a\.js.*1:4/);
});

test.each(["use robsut", "use-robust", "Use Robust"])("%j gets its warning", (directive) => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  compile("a.vue", `<template />\n<script>\n"${directive}";\n</script>`);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`a.vue:3:1: "${directive}" has no effect`)]]);
});

test.each([
  ["src/a.js", {}, true],
  ["node_modules/b/a.js", {}, false],
  ["node_modules/b/a.js", { include: "**" }, false],
  ["my_node_modules/a.js", {}, true],
  ["src/a.js", { include: "src/**" }, true],
  ["lib/src/a.js", { include: "src/**" }, false],
  ["src/a.js", { include: [/other/, /a\.js$/g] }, true],
  ["src/a.js", { include: "src/**", exclude: "**/a.js" }, false],
])("%s with %p is compiled: %p", (name, options, isCompiled) => {
  expect(compile(name, MARKED, options) !== undefined).toBe(isCompiled);
});

test("the plugin's options are passed on", () => {
  const code = compile("a.js", "log.debug(1 / n);", { all: "local", keep: ["log.*"], runtime: "other" });
  expect(code).toContain('from "other/helpers"');
  expect(code).toContain("log.debug(");
});

test.each([
  ["a.js", "", "module", "import"],
  ["a.js", "", "script", "const"],
  ["a.js", "export {};", "script", "import"],
  ["a.js", "module.exports = f;", "module", "const"],
  ["a.mjs", "", "script", "import"],
  ["a.cjs", "", "module", "const"],
])("%s with %j, where a %s is presumed, takes its helpers by %s", (name, rest, sourceType, keyword) => {
  expect(compile(name, MARKED + rest, {}, sourceType).split(" ")[0]).toBe(keyword);
});

test.each([
  ["a.js", "const a = <b>c</b>;"],
  ["a.js", "const a: ?number = 1;"],
  ["a.js", 'import a from "./a.json" with { type: "json" };'],
  ["a.js", 'import(/* webpackChunkName: "a" */"./a.js");'],
  ["a.js", "export @a class B {}"],
  ["a.js", "class A {\n  @b\n  accessor c;\n}"],
  ["a.ts", "const a = <number> b satisfies C;"],
  ["a.ts", 'import a = require("a");'],
  ["a.ts", "declare const enum A {\n  B,\n}"],
  ["a.ts", "class A {\n  constructor(@b\n  private c: C) {}\n}"],
  ["a.tsx", "const a = <T,>(b: T) => <c />;"],
])("%s keeps %j for the bundler", (name, code) => {
  const bare = (text) => text.replace(/\s/g, "");
  expect(bare(compile(name, `${code}\n${MARKED}`))).toContain(bare(code));
});

test("a syntax error is named by the dialect that read furthest", () => {
  expect(() => compile("a.ts", `class A { b(@c d) {} }\n${MARKED}\nconst = 1;`)).toThrow("(3:6)");
});
