const { Project } = require("../support/project");

const MARKED = `export default function (n) { "use robust"; return 1 / n; }`;

/** Returns the warnings, and the paths of the modules that the build loaded. */
function build(plugins, files) {
  const project = new Project({
    ...files,
    "build.js": `const robust = require("to-robust/esbuild");
      const giving = (filter, contents) => ({
        name: "other",
        setup(build) {
          build.onResolve({ filter: /^made$/ }, ({ path }) => ({ path, namespace: "made" }));
          build.onLoad({ filter }, () => ({ contents }));
        },
      });
      require(${JSON.stringify(require.resolve("esbuild"))})
        .build({ entryPoints: ["main.js"], outdir: "dist", bundle: true, format: "esm", plugins: [${plugins}] })
        .then(() => console.log(Object.keys(require.cache).join("\\n")));`,
  }).link();
  const { status, stdout, stderr } = project.spawn(process.execPath, ["build.js"]);
  expect(status).toBe(0);
  return { warnings: stderr, loaded: stdout };
}

test("a build with no marked code loads neither Babel nor the runtime", () => {
  const { warnings, loaded } = build("robust()", {
    "main.js": `export * from "prose";`,
    "node_modules/prose/index.js": "// We use robust predicates.\nexport const a = 1;",
  });
  expect(warnings).toBe("");
  expect(loaded).toContain("bundlers/esbuild.js");
  expect(loaded).not.toMatch(/@babel|cjs\/runtime\//);
});

test.each([
  [
    "a file that an earlier plugin loads",
    `giving(/a\\.js$/, '${MARKED}'), robust()`,
    "./a.js",
    /^to-robust: a\.js: .*List robust\(\) before/,
  ],
  [
    "a component",
    `robust(), giving(/svelte$/, "export default 1")`,
    "./b.svelte",
    /^to-robust: b\.svelte: .*Move that code/,
  ],
  [
    "a virtual module",
    `robust(), giving(/^made$/, '${MARKED}')`,
    "made",
    /^to-robust: dist\/main\.js: .*Another plugin/,
  ],
])("%s gets a warning", (_, plugins, request, warning) => {
  const files = {
    "main.js": `export { default } from "${request}";`,
    "a.js": MARKED,
    "b.svelte": `<script>\n"use robust";\n</script>`,
  };
  expect(build(plugins, files).warnings).toMatch(warning);
});

test.each([
  [
    "a second instance compiles",
    `robust({ exclude: "a.js" }), robust({ include: "a.js" })`,
    `export { default } from "./a.js";`,
  ],
  ["the bundle does not hold", `robust({ exclude: "a.js" })`, `import unused from "./a.js";`],
])("a file that %s gets none", (_, plugins, main) => {
  expect(build(plugins, { "main.js": main, "a.js": MARKED }).warnings).toBe("");
});
