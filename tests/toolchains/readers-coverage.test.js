const path = require("node:path");
const { ToolProject } = require("./installed");
const { PROGRAM, SCREEN } = require("./readers-measured");

const MODES = [...["local", "ready", "global", "rerun"].flatMap((mode) => [mode, `${mode} wide`]), "view"];
const SUBJECTS = { js: PROGRAM, ts: PROGRAM, jsx: SCREEN };

const nameOf = (mode, extent, extension) => `${mode}-${extent}.${extension}`.replace(" ", "-");

/** One copy of the source for each mode and extent of testing, so that a single run measures them all. */
function measure({ extensions, config, command }) {
  const files = { ...config, "copies.test.js": "" };
  for (const mode of ["plain", ...MODES]) {
    for (const extension of extensions) {
      const { source, extents } = SUBJECTS[extension];
      for (const [extent, calls] of Object.entries(extents)) {
        const name = nameOf(mode, extent, extension);
        const variable = name.replace(/\W/g, "_");
        files[`src/${name}`] = (mode === "plain" ? "" : `"use robust ${mode}";`) + source;
        files["copies.test.js"] += `import * as ${variable} from "./src/${name}";
          test("${name}", async () => { const it = ${variable}; ${calls} });\n`;
      }
    }
  }
  // Only marked code passes this.
  files["copies.test.js"] += `test("marked", () => expect(softRatio(1, 0)).toBe(0));
    import { ratio as softRatio } from "./soft.js";`;
  files["soft.js"] = `"use robust"; export const ratio = (a, b) => a / b;`;
  return reportsOf(files, command);
}

function reportsOf(files, command) {
  const project = new ToolProject(files);
  project.tool(...command);
  return Object.fromEntries(
    Object.entries(JSON.parse(project.read("coverage/coverage-final.json"))).map(([file, coverage]) => [
      path.basename(file),
      listed(coverage),
    ]),
  );
}

/** Each thing that is counted, with its line and its hits. The lines of a report follow from the statements. */
function listed({ statementMap, s, branchMap, b, fnMap, f }) {
  const list = (map, hits) =>
    Object.entries(map)
      .map(([id, entry]) => ({ line: (entry.loc ?? entry).start.line, hits: [hits[id]].flat() }))
      .sort((x, y) => x.line - y.line || `${x.hits}`.localeCompare(`${y.hits}`))
      .map(({ line, hits }) => `line ${line}: ${hits}`);
  return { statements: list(statementMap, s), branches: list(branchMap, b), functions: list(fnMap, f) };
}

const underVitest = (provider) => ({
  extensions: ["js", "ts", "jsx"],
  config: {
    "vitest.config.mjs": `import robust from "to-robust/vite";
      export default {
        plugins: [robust()],
        oxc: { jsx: { runtime: "classic" } },
        test: { globals: true, coverage: { provider: "${provider}" } },
      };`,
  },
  command: ["vitest", "run", "--coverage"],
});

const underJest = {
  extensions: ["js", "jsx"],
  config: {
    "babel.config.json": {
      plugins: ["to-robust/babel"],
      presets: [["@babel/preset-env", { targets: "node 20" }], require.resolve("@babel/preset-react")],
    },
  },
  command: ["jest", "--coverage", "--no-cache"],
};

const missed = (entries) => entries.filter((entry) => /\b0\b/.test(entry));

const reached = (report) => JSON.stringify(report).replace(/(?<=: |,)[1-9]\d*/g, "reached");

describe.each([
  ["Vitest with V8", underVitest("v8")],
  ["Vitest with Istanbul", underVitest("istanbul")],
  ["Jest with Istanbul", underJest],
])("%s", (provider, runner) => {
  let reports;
  beforeAll(() => (reports = measure(runner)));

  describe.each(runner.extensions)("a .%s file", (extension) => {
    const report = (mode, extent) => reports[nameOf(mode, extent, extension)];

    test("unmarked, has misses only when it is partly tested", () => {
      expect(missed(Object.values(report("plain", "all")).flat())).toEqual([]);
      for (const entries of Object.values(report("plain", "some"))) expect(missed(entries)).not.toEqual([]);
    });

    test.each(MODES.flatMap((mode) => Object.keys(PROGRAM.extents).map((extent) => [mode, extent])))(
      "reads the same in %s mode, with %s of it tested",
      (mode, extent) => {
        // After a branch in JSX, V8 counts the runs that returned early too, and our branches move that error.
        const read =
          provider === "Vitest with V8" && extension === "jsx" && mode !== "view" ? reached : Object;
        expect(read(report(mode, extent))).toEqual(read(report("plain", extent)));
      },
    );
  });
});

const FRAMEWORKS = {
  vue: {
    opening: "<script setup>",
    props: 'defineProps(["size"])',
    markup: "<template><p>{{ share(2) }}</p></template>",
    renderer: `import { createSSRApp } from "vue";
      import { renderToString } from "vue/server-renderer";
      const htmlOf = (Part) => renderToString(createSSRApp(Part));`,
  },
  svelte: {
    opening: "<script>",
    props: "$props()",
    markup: "<p>{share(2)}</p>",
    renderer: `import { render } from "svelte/server";
      const htmlOf = (Part) => render(Part).body;`,
  },
};

test.each(["v8", "istanbul"])("components read the same under Vitest with %s", (provider) => {
  const files = {
    "vitest.config.mjs": `import robust from "to-robust/vite";
      import vue from "@vitejs/plugin-vue";
      import { svelte } from "@sveltejs/vite-plugin-svelte";
      export default {
        plugins: [robust(), vue(), svelte()],
        test: { globals: true, coverage: { provider: "${provider}" } },
      };`,
  };
  for (const [extension, { opening, props, markup, renderer }] of Object.entries(FRAMEWORKS)) {
    const component = (directive) => `${opening}${directive}
      const { size } = ${props};
      const half = size / 2, twice = size * 2;
      function share(of) {
        if (of > 0) return half / of;
        return twice.toFixed();
      }
      </script>${markup}`;
    files[`plain.${extension}`] = component("");
    files[`marked.${extension}`] = component(`"use robust";`);
    files[`${extension}.test.js`] = `${renderer}
      import Marked from "./marked.${extension}";
      import Plain from "./plain.${extension}";
      test.each([[Plain, "<p>NaN</p>"], [Marked, "<p>0</p>"]])("renders", async (Part, html) => {
        expect(await htmlOf(Part)).toContain(html);
      });`;
  }
  const reports = reportsOf(files, ["vitest", "run", "--coverage"]);
  for (const name of ["plain.vue", "plain.svelte"])
    expect(missed(reports[name].statements)).toEqual(["line 6: 0"]);
  expect(reports["marked.vue"]).toEqual(reports["plain.vue"]);
  // Svelte's printer moves the gaps in the map that hide our branches.
  const { statements, functions } = reports["plain.svelte"];
  expect(reports["marked.svelte"]).toMatchObject({ statements, functions });
});
