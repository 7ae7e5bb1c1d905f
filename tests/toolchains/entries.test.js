// One production build for each entry, of a project with every language that the entries read, with the newest release
// of its bundler and with the oldest that the peer ranges admit.
const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { ENVIRONMENT, ToolProject } = require("./installed");
const { placeIn, PLACES } = require("./places");

const FILES = {
  "tsconfig.json": { compilerOptions: { experimentalDecorators: true, jsx: "react", target: "es2022" } },
  "src/typed.ts": `interface Row {
      count: number;
    }
    enum Unit { One = 1 }
    const seen = (..._: unknown[]) => {};
    @seen export class Table {
      constructor(@seen private rows: Row[]) {}
      @seen mean(): number {
        "use robust";
        return <number>Unit.One / this.rows.length;
      }
    }`,
  "src/tag.tsx": `import React from "./react.js";
    type Props<T> = { n: T };
    export const tag = <T extends number>({ n }: Props<T>) => { "use robust local"; return <b>{2 / n}</b>; };`,
  "src/badge.jsx": `/** @jsxRuntime classic */
    "use robust";
    import React from "./react.js";
    export const badge = (list) => <i>{list.indexof(7)}</i>;
    export function fail() { throw new Error("as written"); }`,
  "src/react.js": "export default { createElement: (tag, props, child) => `${tag} ${child}` };",
  "src/misspelt.js": `export function misspelt(n) {
      "use robsut";
      return 3 / n;
    }`,
  "src/vendor/excluded.js": `export function excluded(n) { "use robust"; return 4 / n; }`,
  "node_modules/dependency/package.json": { type: "module", main: "index.js" },
  "node_modules/dependency/index.js": `export function dependency(n) { "use robust"; return 5 / n; }`,
  "node_modules/dependency/whole.js": `"use robust local";\nexport const whole = (n) => 6 / n;`,
  "node_modules/dependency/prose.js": `// "use robust";\nexport const prose = () => '{ "use robust"; }'.length / 0;`,
  "src/main.js": `import { dependency } from "dependency";
    import { prose } from "dependency/prose.js";
    import { whole } from "dependency/whole.js";
    import { faults } from "to-robust";
    import { badge, fail } from "./badge.jsx";
    import { misspelt } from "./misspelt.js";
    import { tag } from "./tag.tsx";
    import { Table } from "./typed.ts";
    import { excluded } from "./vendor/excluded.js";
    const zero = process.argv.length - 2;
    const repaired = [new Table([]).mean(), tag({ n: zero }), badge([7])];
    const plain = [misspelt, excluded, dependency, whole, prose].map((divide) => String(divide(zero)));
    // A second use keeps minifiers from moving it here.
    globalThis.fail = fail;
    try {
      fail();
    } catch ({ stack }) {
      console.log(JSON.stringify({ repaired, plain, places: ${PLACES}, stack }));
    }`,
};

const entry = (name) => `const robust = require("to-robust/${name}")({ exclude: "src/vendor/**" });`;

const STRIP = `(code, id) => require("esbuild").transform(code, {
  loader: id.split(".").pop(), sourcemap: true, sourcefile: id, tsconfigRaw: require("./tsconfig.json"),
})`;

const webpackLike = (name) => ({
  "strip.js": `module.exports = function (source, map) {
    const done = this.async();
    const comment = map ? "\\n//# sourceMappingURL=data:application/json;base64," + btoa(JSON.stringify(map)) : "";
    (${STRIP})(source + comment, this.resourcePath).then(({ code, map }) => done(null, code, JSON.parse(map)), done);
  };`,
  [`${name}.config.js`]: `${entry(name)}
    module.exports = {
      mode: "production", target: "node", devtool: "source-map", entry: "./src/main.js", plugins: [robust],
      module: { rules: [{ test: /\\.(ts|[jt]sx)$/, loader: "./strip.js" }] },
    };`,
});

const BUILDS = {
  vite: {
    command: ["vite", "build"],
    "vite.config.js": `${entry("vite")}
      module.exports = {
        plugins: [robust],
        build: { sourcemap: true, lib: { entry: "src/main.js", formats: ["cjs"], fileName: "main" } },
      };`,
  },
  rollup: {
    command: ["rollup", "--config"],
    // Listed last, it still sees the source first.
    "rollup.config.cjs": `${entry("rollup")}
      module.exports = {
        input: "src/main.js",
        output: { file: "dist/main.js", format: "cjs", sourcemap: true },
        plugins: [{ transform: ${STRIP} }, require("@rollup/plugin-node-resolve").nodeResolve(), robust],
      };`,
  },
  webpack: { command: ["webpack"], ...webpackLike("webpack") },
  rspack: { command: ["rspack", "build"], ...webpackLike("rspack") },
  esbuild: {
    command: ["node", "build.js"],
    "build.js": `${entry("esbuild")}
      require("esbuild").build({
        entryPoints: ["src/main.js"], outdir: "dist", bundle: true, minify: true, sourcemap: true, plugins: [robust],
      });`,
  },
};

const CASES = ["tools", "oldest"].flatMap((installation) =>
  Object.keys(BUILDS).map((name) => [name, installation]),
);

describe.each(CASES)("to-robust/%s, among the %s", (bundler, installation) => {
  const {
    command: [name, ...args],
    ...config
  } = BUILDS[bundler];
  let project, build, result;
  beforeAll(() => {
    project = new ToolProject({ ...FILES, ...config }, installation);
    build = project.spawn(name === "node" ? process.execPath : project.bin(name), args, { env: ENVIRONMENT });
    if (build.status !== 0) throw new Error(build.stdout + build.stderr);
    result = JSON.parse(project.node("dist/main.js"));
  });

  test("repairs TypeScript, decorated classes and JSX, and names the places as written", () => {
    expect(result.repaired).toEqual([0, "b 0", "i 0"]);
    expect(result.places).toEqual([
      placeIn(FILES, "src/typed.ts", "<number>Unit"),
      placeIn(FILES, "src/tag.tsx", "2 / n"),
      placeIn(FILES, "src/badge.jsx", "list.indexof"),
    ]);
  });

  test("leaves unmarked code, excluded files and node_modules alone", () => {
    expect(result.plain).toEqual(Array(5).fill("Infinity"));
  });

  test("warns of a misspelt directive", () => {
    expect(build.stderr).toContain(
      `${placeIn(FILES, "src/misspelt.js", '"use')}: "use robsut" has no effect`,
    );
  });

  test("warns of each directive that reached the output, and of no mention of one", () => {
    expect(build.stderr.match(/^to-robust: (?!src.misspelt).*/gm).sort()).toEqual([
      expect.stringMatching(
        /: node_modules.dependency.index\.js: "use robust" was not compiled.*its own build/,
      ),
      expect.stringMatching(/: node_modules.dependency.whole\.js: "use robust local" was not compiled/),
      expect.stringMatching(/: src.vendor.excluded\.js: "use robust" was not compiled.*exclude/),
    ]);
  });

  test("gives a source map that leads to the source as written", () => {
    const [, line, column] = /main\.js:(\d+):(\d+)/.exec(result.stack);
    const map = new TraceMap(project.read("dist/main.js.map"));
    const found = originalPositionFor(map, { line: +line, column: column - 1 });
    const place = `${/src\/.*/.exec(found.source)}:${found.line}:${found.column + 1}`;
    expect(["throw", "new Error", "Error"].map((text) => placeIn(FILES, "src/badge.jsx", text))).toContain(
      place,
    );
    expect(map.sourcesContent).toContain(FILES["src/typed.ts"]);
  });
});
