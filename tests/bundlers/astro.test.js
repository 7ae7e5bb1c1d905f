const { compileAstro } = require("../../bundlers/astro");
const { Project } = require("../support/project");

const compile = (source, rest) =>
  compileAstro({ source, file: "/site/a.astro", root: "/site", ...rest }, {})?.code;

test("a component with no frontmatter stays as it is", () => {
  expect(compile(`<p>--- "use robust" ---</p>`)).toBeUndefined();
});

test.each([
  ["on one line", `--- "use robust"; const a = 1 / b ---`],
  ["with a byte-order mark and CRLF", `\uFEFF---\r\n"use robust";\r\nconst a = 1 / b\r\n---`],
  [
    "with fences in comments and strings",
    `---\n"use robust"; // ---\n/*\n---\n*/ const a = "---".length / b;\n---`,
  ],
  ["with a URL before its fence", `---\n"use robust"; const a = "https://a".length / b; ---`],
])("a frontmatter %s is compiled, and the markup kept", (_, frontmatter) => {
  const markup = "\n<p>{1 / b} --- </p>";
  const code = compile(frontmatter + markup);
  expect(code).toMatch(/^export function _sites/m);
  expect(code.slice(code.indexOf("\n---\n", code.indexOf("function _sites")))).toBe(`\n---${markup}`);
});

test("a syntax error has its place in the component", () => {
  expect(() => compile(`---\n"use robust";\nconst = 1;\n---\n<p>---</p>`)).toThrow(/a\.astro.*\(3:6\)/);
});

test("text that only looks like a script is never compiled in a script's stead", () => {
  const file = new Project({
    "a.astro": "<Code code={`<script>sample()</script>`} /><script>real( )</script>",
  }).path("a.astro");
  expect(compile("real();", { file, scriptIndex: 0 })).toBe("real();");
});

test("a script that comes with a map is compiled from the file", () => {
  const script = `"use robust"; f(1 / n);`;
  const file = new Project({ "a.astro": `<p />\n\n<script>${script}</script>` }).path("a.astro");
  const source = `${script}\n//# sourceMappingURL=data:application/json;base64,e30=`;
  const { map } = compileAstro({ source, file, root: "/", scriptIndex: 0 }, {});
  expect(map.sourcesContent).toEqual([expect.stringMatching(/^<p/)]);
});
