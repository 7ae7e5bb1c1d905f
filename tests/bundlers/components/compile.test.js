const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { compileComponent } = require("../../../bundlers/components/compile");

const compile = (name, source) =>
  compileComponent({ source, file: `/project/${name}`, root: "/project", sourceType: "module" }, {});

function positionOf(text, code) {
  const lines = code.slice(0, code.indexOf(text)).split("\n");
  return { line: lines.length, column: lines.at(-1).length };
}

const SOURCE = `<template><p>{{ a / b }}</p></template>\r
<script setup>\r
"use robust";\r
const share = a / b;\r
const last = 1;\r
</script>\r
<style>p { color: red }</style>`;

test("all that is outside the scripts stays as it is", () => {
  const { code } = compile("a.vue", SOURCE);
  expect(code.startsWith(SOURCE.slice(0, SOURCE.indexOf("setup>")))).toBe(true);
  expect(code).toContain(SOURCE.slice(SOURCE.indexOf("</script>")));
});

test.each([
  ["{{", 1, 13],
  ["last", 5, 6],
  ["color", 7, 11],
])("the source map leads %s back", (text, line, column) => {
  const { code, map } = compile("a.vue", SOURCE);
  const found = originalPositionFor(new TraceMap(map), positionOf(text, code));
  expect(found).toMatchObject({ source: "/project/a.vue", line, column });
});

test.each([
  ["{before}", 1, 3],
  ["last", 5, 6],
  ["{after}", 7, 3],
  ["color", 8, 11],
])(
  "the map of a Svelte component leads %s back, and keeps it there when applied again",
  (text, line, column) => {
    const source = SOURCE.replace(/.*/, "<p>{before}</p>")
      .replace(" setup", "")
      .replace("<style>", "<p>{after}</p>\n<style>");
    const { code, map } = compile("a.svelte", source);
    const once = originalPositionFor(new TraceMap(map), positionOf(text, code));
    expect(once).toMatchObject({ line, column });
    expect(originalPositionFor(new TraceMap(map), once)).toMatchObject({ line, column });
  },
);

test("an error has its place in the component", () => {
  expect(() => compile("a.svelte", `<p />\n<script>"use robust";\nconst = 1;</script>`)).toThrow("(3:6)");
});

test("a script in another language, or in another file, is left alone", () => {
  const source = `<script lang="coffee">"use robust"; -> 1</script><script src="./a.js"></script>`;
  expect(compile("a.vue", source)).toBeUndefined();
});
