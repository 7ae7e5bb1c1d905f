const { ToolProject } = require("./installed");

const component = (directive) => `<script setup>${directive}
  const { size } = defineProps(["size"]);
  const half = size / 2;
  const share = (of) => (of > 0 ? half / of : half.toFixed());
  </script><template><p>{{ share(2) }}</p></template>`;

const FILES = {
  "vitest.config.mjs": `import robust from "to-robust/vite";
    import vue from "@vitejs/plugin-vue";
    export default { plugins: [robust(), vue()], test: { globals: true, coverage: { reporter: "json-summary" } } };`,
  "plain.vue": component(""),
  "marked.vue": component(`"use robust";`),
  "a.test.js": `import { createSSRApp } from "vue";
    import { renderToString } from "vue/server-renderer";
    import Marked from "./marked.vue";
    import Plain from "./plain.vue";
    test.each([[Plain, "<p>NaN</p>"], [Marked, "<p>0</p>"]])("renders", async (Part, html) => {
      expect(await renderToString(createSSRApp(Part))).toBe(html);
    });`,
};

function measure(...args) {
  const project = new ToolProject(FILES, "oldest");
  project.tool("vitest", "run", "--coverage", ...args);
  const summary = JSON.parse(project.read("coverage/coverage-summary.json"));
  const [plain, marked] = ["plain.vue", "marked.vue"].map((name) => summary[project.path(name)]);
  return { plain, marked, warnings: project.warnings };
}

test("under Vitest 2 with V8, coverage counts our branches, and a warning says so", () => {
  const { plain, marked, warnings } = measure();
  expect(marked.branches.total).toBeGreaterThan(plain.branches.total);
  expect(warnings).toMatch(/to-robust: with V8, Vitest 2.*"istanbul"/);
});

test("with Istanbul, it reads as for unmarked code", () => {
  const { plain, marked, warnings } = measure("--coverage.provider=istanbul");
  expect(marked).toEqual(plain);
  expect(warnings).not.toContain("coverage will read");
});
