const path = require("node:path");
const { checkPluginOptions, uncompiledDirective } = require("../../plugin/setup");
const { CHECKOUT, Project } = require("../support/project");

test("it loads neither Babel nor the runtime for a source with no directive", () => {
  const script = `require(process.argv[1]).uncompiledDirective("f();");
    console.log(Object.keys(require.cache).map((file) => path.basename(file)).join());`;
  const entry = path.join(CHECKOUT, "dist/cjs/plugin/setup.js");
  expect(new Project().node("-e", script, entry)).toBe("setup.js,near-directives.js\n");
});

test("a tool's own options are checked with the plugin's, under the tool's name", () => {
  const check = (options) => () => checkPluginOptions("tool", options, { size: [Number.isInteger, "whole"] });
  expect(check({ size: 1, wide: true })).not.toThrow();
  expect(check({ size: 0.5 })).toThrow('tool: "size" must be whole, not 0.5');
  expect(check({ keep: ["a.b", "a b"] })).toThrow(/^tool: "keep" must be .*, not "a b"$/);
  expect(check(null)).toThrow("tool: the options must be an object");
});

test.each([
  ["a.js", '"use robust";', 1, 1],
  ["a.js", "const f=()=>{'use strict';'use robust local wide';return 1}", 1, 27],
  ["a.ts", 'function f(a: number) {\n  /* why */ "use robust"\n}', 2, 13],
  ["a.js", 'import "a"; "use robust";', 1, 13],
  ["a.vue", '<template><p /></template>\n<script>"use robust";\n</script>', 2, 9],
  ["a.coffee", 'f = (a) ->\n  "use robust"\n  1 / a', 2, 3],
])("the directive of %s is found in %j", (file, source, line, column) => {
  expect(uncompiledDirective(source, file)).toEqual({
    text: expect.stringMatching(/^use robust/),
    line,
    column,
  });
});

test.each([
  '"use no robust"; function f() { "use robust"; }',
  '/*\n"use robust";\n*/',
  'const help = `{\n"use robust";\n}`;',
  'f(\n"use robust"\n);',
])("%j has none", (source) => expect(uncompiledDirective(source)).toBeUndefined());
